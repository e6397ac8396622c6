"""Conversions to and from sympy, which is imported only when it is used."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from .._kernels.number_theory import digits
from ..fields.domain import sympy_characteristic
from . import parsing, tokens

if TYPE_CHECKING:
    import sympy

    from .polynomial import Polynomial
    from .ring import PolynomialRing


def is_sympy(value: object) -> bool:
    return type(value).__module__.startswith("sympy.") and hasattr(value, "as_expr")


def to_sympy(ring: PolynomialRing, rows: list[list[int]]) -> sympy.Poly:
    import sympy

    domain = ring.domain
    count = 3 if domain.degree > 1 else 2
    terms = {
        (i, j, e)[:count]: digit
        for j, row in enumerate(rows)
        for i, label in enumerate(row)
        for e, digit in enumerate(digits(label, domain.p))
    }
    symbols = [sympy.Symbol(name) for name in ring.names[:count]]
    return sympy.Poly.from_dict(terms, *symbols, domain=sympy.GF(domain.p, symmetric=False))


def from_sympy(ring: PolynomialRing, value: Any) -> Polynomial:
    """Convert an expression or a polynomial. Its integers are multiples of 1."""
    import sympy

    coefficients = getattr(getattr(value, "ring", value), "domain", None)
    if getattr(coefficients, "is_FiniteField", False):
        p = sympy_characteristic("the polynomial", coefficients)
        if p != ring.domain.p:
            raise TypeError(
                f"the polynomial is over sympy's GF({p}), not {ring.domain}; "
                "build both over the same field"
            )
    expression = value.as_expr()
    known = tokens.spellings(ring)
    for symbol in sorted(map(str, expression.free_symbols)):
        if symbol not in known:
            raise ValueError(tokens.unknown_name(ring, symbol))
    if not expression.is_polynomial() or expression.atoms(sympy.Float, sympy.Function):
        raise ValueError(f"{expression} is not a polynomial with exact coefficients")
    return parsing.parse(ring, sympy.sstr(expression, order="none"), labels_possible=False)
