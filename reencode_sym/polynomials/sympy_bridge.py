"""Polynomials to and from sympy, which is imported only when it is used."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from .._kernels.number_theory import digits
from .._terms import Terms
from ..fields.foreign import sympy_characteristic
from . import reading
from .element import Poly
from .raw import RawRing

if TYPE_CHECKING:
    import sympy


def specialised(f: Poly, new: RawRing[Any], given: dict[str, Any]) -> Terms:
    """Map the coefficients of a polynomial over sympy's domain, given values for its symbols."""
    known = ({} if new.ground.p else new.ground.constants("")) | given

    def image(e: Any) -> Any:
        if e.is_Integer:
            return new.ground.integer(int(e))
        if e.is_Symbol:
            if e.name not in known:
                raise ValueError(
                    f"{e} is not in {new.ground}; give it a value, as in values={{{e}: 1}}"
                )
            return known[e.name]
        if e.is_Pow:
            return image(e.base) ** int(e.exp)
        total, *others = map(image, e.args)
        for other in others:
            total = total + other if e.is_Add else total * other
        return total

    terms = {}
    for u, coefficient in f.terms.items():
        c = f.ring.ground.show(coefficient)
        numerator, denominator = map(image, c.as_numer_denom())
        terms[u] = new.ground.quotient(numerator, denominator) if denominator else None
        if terms[u] is None:
            raise ValueError(
                f"the coefficient {c} has no value in {new.ground}; choose another field"
            )
    return terms


def is_sympy(value: object) -> bool:
    return type(value).__module__.startswith("sympy.") and hasattr(value, "as_expr")


def to_sympy(f: Poly) -> sympy.Poly:
    import sympy

    ring, domain = f.ring, f.ring.ground.domain
    if domain is None:
        return sympy.Poly.from_dict(
            f.terms, *map(sympy.Symbol, ring.letters), domain=ring.ground.field
        )
    names = ring.names if domain.degree > 1 else ring.letters
    terms = {
        (*u, e)[: len(names)]: digit
        for u, c in f.terms.items()
        for e, digit in enumerate(digits(c.to_integer(), domain.p))
    }
    return sympy.Poly.from_dict(
        terms, *map(sympy.Symbol, names), domain=sympy.GF(domain.p, symmetric=False)
    )


def from_sympy(ring: RawRing[Any], value: Any) -> Poly:
    """Convert an expression or a polynomial. Its integers are multiples of 1."""
    import sympy

    coefficients = getattr(getattr(value, "ring", value), "domain", None)
    if getattr(coefficients, "is_FiniteField", False):
        p = sympy_characteristic("the polynomial", coefficients)
        if p != ring.ground.p:
            raise TypeError(
                f"the polynomial is over sympy's GF({p}), not {ring.ground}; "
                "build both over the same field"
            )
    expression, language = value.as_expr(), reading.language(ring)
    for symbol in sorted(expression.free_symbols, key=str):
        if str(symbol) not in language.spellings():
            raise ValueError(language.unknown(str(symbol)))
    constants = () if ring.ground.p else ring.ground.constants("")
    for number in expression.atoms(sympy.NumberSymbol, type(sympy.I)):
        if str(number) not in constants or number not in ring.ground.field.symbols:
            raise ValueError(
                f"{expression} has sympy's number {number}, which is not in {ring}; for a name, "
                f"write sympy.Symbol('{number}')"
            )
    variables = [symbol for symbol in expression.free_symbols if str(symbol) not in constants]
    if (variables and not expression.is_polynomial(*variables)) or expression.atoms(
        sympy.Float, sympy.Function
    ):
        raise ValueError(f"{expression} is not a polynomial with exact coefficients")
    return reading.read(ring, sympy.sstr(expression, order="none"))
