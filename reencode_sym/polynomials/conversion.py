"""Conversions between rings, and to and from sympy, which is imported only when it is used."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from .. import _checks
from .._kernels.number_theory import digits
from .._terms import Terms
from ..fields import embedding
from ..fields.domain import sympy_characteristic
from . import reading

if TYPE_CHECKING:
    import sympy

    from .polynomial import Polynomial
    from .ring import PolynomialRing


class Plane:
    """The dense ring in two of the variables of a larger one, whose algorithms it lends."""

    def __init__(self, ring: PolynomialRing, used: list[int]) -> None:
        self._ring, self._dense, self._used = ring, type(ring)(ring.domain), used

    @classmethod
    def of(cls, *polynomials: Polynomial) -> Plane | None:
        """Return a plane that holds these polynomials over a finite field, if there is one."""
        ring = polynomials[0].ring
        degrees = list(map(max, zip(*(f.degrees() for f in polynomials), strict=True)))
        used = sorted(sorted(range(len(degrees)), key=lambda i: degrees[i] <= 0)[:2])
        return cls(ring, used) if ring.scalars.domain and sum(d > 0 for d in degrees) <= 2 else None

    def into(self, f: Polynomial) -> Polynomial:
        return self._dense.from_terms(
            {tuple(u[i] for i in self._used): c for u, c in f.terms.items()}
        )

    def back(self, f: Polynomial) -> Polynomial:
        places, terms = range(len(self._ring.origin)), {}
        for u, c in f.terms.items():
            exponents = dict(zip(self._used, u, strict=True))
            terms[tuple(exponents.get(i, 0) for i in places)] = c
        return self._ring.from_terms(terms)


def change_ring(f: Polynomial, field: Any, values: Mapping[Any, Any] | None) -> Polynomial:
    old = f.ring
    new = field if isinstance(field, type(old)) else type(old)(field, old.variables, old.names[-1])
    if len(new.origin) != len(old.origin):
        raise ValueError(f"field is {new}, which has not as many variables as {old}; use subs")
    if not isinstance(values, Mapping | None):
        raise TypeError(f"values must be a dict such as {{b: 3}}, not {_checks.brief(values)}")
    given = {str(key): new.scalars.read(f"values[{key}]", v) for key, v in (values or {}).items()}
    if unknown := set(given) - set(() if old.scalars.p else old.scalars.constants("")):
        raise ValueError(f"values has {sorted(unknown)}, which are no indeterminates of {old}")
    image = _embedded(f, new) if old.scalars.p else _specialised(f, new, given)
    return new.from_terms({u: c for u, c in image.items() if c})


def _embedded(f: Polynomial, new: PolynomialRing) -> Terms:
    source, target = f.ring.domain, new.scalars.domain
    if target and embedding.contains(target, source):
        labels: Terms = {u: embedding.embedding(source, target).up(c) for u, c in f.terms.items()}
    elif target and embedding.contains(source, target):
        labels = {u: embedding.embedding(target, source).down(c) for u, c in f.terms.items()}
    else:
        raise ValueError(
            f"field is {new.scalars}, which neither contains {source} nor lies in it; "
            f"give GF({source.p}^m) for a multiple or a divisor m of {source.degree}"
        )
    for u in (u for u, label in labels.items() if label is None):
        raise ValueError(f"the coefficient {f.terms[u]} is not in {target}; give a larger field")
    return {u: target.Element(label) for u, label in labels.items()}


def _specialised(f: Polynomial, new: PolynomialRing, given: dict[str, Any]) -> Terms:
    known = ({} if new.scalars.p else new.scalars.constants("")) | given

    def image(e: Any) -> Any:
        if e.is_Integer:
            return new.scalars.operand("the coefficient", int(e))
        if e.is_Symbol:
            if e.name not in known:
                raise ValueError(
                    f"{e} is not in {new.scalars}; give it a value, as in values={{{e}: 1}}"
                )
            return known[e.name]
        if e.is_Pow:
            return image(e.base) ** int(e.exp)
        total, *others = map(image, e.args)
        for other in others:
            total = total + other if e.is_Add else total * other
        return total

    terms = {}
    for u, c in f.dict().items():
        numerator, denominator = map(image, c.as_numer_denom())
        terms[u] = new.scalars.quotient(numerator, denominator) if denominator else None
        if terms[u] is None:
            raise ValueError(
                f"the coefficient {c} has no value in {new.scalars}; choose another field"
            )
    return terms


def is_sympy(value: object) -> bool:
    return type(value).__module__.startswith("sympy.") and hasattr(value, "as_expr")


def to_sympy(f: Polynomial) -> sympy.Poly:
    import sympy

    ring, domain = f.ring, f.ring.scalars.domain
    if domain is None:
        return sympy.Poly.from_dict(f.terms, *map(sympy.Symbol, ring.variables), domain=ring.field)
    names = ring.names if domain.degree > 1 else ring.variables
    terms = {
        (*u, e)[: len(names)]: digit
        for u, c in f.terms.items()
        for e, digit in enumerate(digits(int(c), domain.p))
    }
    return sympy.Poly.from_dict(
        terms, *map(sympy.Symbol, names), domain=sympy.GF(domain.p, symmetric=False)
    )


def from_sympy(ring: PolynomialRing, value: Any) -> Polynomial:
    """Convert an expression or a polynomial. Its integers are multiples of 1."""
    import sympy

    coefficients = getattr(getattr(value, "ring", value), "domain", None)
    if getattr(coefficients, "is_FiniteField", False):
        p = sympy_characteristic("the polynomial", coefficients)
        if p != ring.scalars.p:
            raise TypeError(
                f"the polynomial is over sympy's GF({p}), not {ring.scalars}; "
                "build both over the same field"
            )
    expression, language = value.as_expr(), reading.language(ring, labels_possible=False)
    for symbol in sorted(expression.free_symbols, key=str):
        if str(symbol) not in language.names:
            raise ValueError(language.unknown(str(symbol)))
    constants = () if ring.scalars.p else ring.scalars.constants("")
    variables = [symbol for symbol in expression.free_symbols if str(symbol) not in constants]
    if (variables and not expression.is_polynomial(*variables)) or expression.atoms(
        sympy.Float, sympy.Function
    ):
        raise ValueError(f"{expression} is not a polynomial with exact coefficients")
    return reading.read(ring, sympy.sstr(expression, order="none"), labels_possible=False)
