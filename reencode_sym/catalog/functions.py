"""SageMath's functions on polynomials and integers alike."""

from __future__ import annotations

import functools
import math
import operator
from collections.abc import Iterable
from typing import Any

from .._kernels import number_theory
from .._support import checks
from ..display.derivation import written
from ..finite_field import native
from ..matrices import Matrix
from ..polynomials import Polynomial, PolynomialRing, TermOrder
from ..rings import RingElement, common_parent_of

__all__ = [
    "TermOrder",
    "crt",
    "det",
    "factor",
    "gcd",
    "inverse_mod",
    "latex",
    "lcm",
    "polygen",
    "power_mod",
    "prod",
    "xgcd",
]


def polygen(ring: Any, name: str = "x") -> Polynomial:
    """Return the variable of the ring of polynomials over a field or a ring."""
    return PolynomialRing(ring, name).gen()


def prod(values: Iterable[Any], start: Any = 1) -> Any:
    """Return the product, from left to right. That of nothing is 1."""
    return functools.reduce(operator.mul, values, start)


def gcd(*values: Any) -> Any:
    """Return the greatest common divisor of polynomials or of integers, or of a list of them."""
    items = _alike(values)
    if items and isinstance(items[0], Polynomial):
        return functools.reduce(Polynomial.gcd, items, items[0] * 0)
    return math.gcd(*items)


def lcm(*values: Any) -> Any:
    """Return the least common multiple, likewise."""
    items = _alike(values)
    if items and isinstance(items[0], Polynomial):
        return functools.reduce(Polynomial.lcm, items, items[0] ** 0)
    return math.lcm(*items)


def xgcd(f: Any, g: Any) -> tuple[Any, Any, Any]:
    """Return d, u and v with d = u f + v g the greatest common divisor."""
    f, g = _alike((f, g))
    return f.xgcd(g) if isinstance(f, Polynomial) else number_theory.xgcd(f, g)


def inverse_mod(f: Any, modulus: Any) -> Any:
    """Return the inverse of a polynomial or an integer, modulo another."""
    return power_mod(f, -1, modulus)


def power_mod(f: Any, exponent: int, modulus: Any) -> Any:
    """Return a power of a polynomial or an integer, modulo another."""
    f, modulus = _alike((f, modulus))
    return pow(f, checks.integer("exponent", exponent), modulus)


def crt(residues: Iterable[Any], moduli: Iterable[Any]) -> Any:
    """Return the least polynomial, or natural number, with these remainders.

    >>> from reencode_sym.all import *
    >>> x = polygen(GF(7))
    >>> crt([1, 2], [x, x + 1])
    6*x + 1
    """
    given = checks.sequence("residues", residues, "remainders")
    items = _alike([[*given, *checks.sequence("moduli", moduli, "moduli")]])
    if len(items) != 2 * len(given):
        raise ValueError(f"residues has {len(given)} entries; give as many moduli")
    if not all(items[len(given) :]):
        raise ValueError("moduli has the entry 0; give moduli that are not zero")
    found, known = 0, 1
    for residue, modulus in zip(items, items[len(given) :], strict=False):
        modulus = abs(modulus) if isinstance(modulus, int) else modulus
        d, u, _ = xgcd(known, modulus)
        if (residue - found) % d:
            raise ValueError(f"the residue {residue} modulo {modulus} contradicts those before it")
        found, known = found + (residue - found) // d * u * known, known * modulus // d
        found %= known
    return found


def factor(f: Any) -> Any:
    """Return the factorization of a polynomial or, for an integer, pairs (prime, exponent)."""
    if isinstance(f, Polynomial):
        return f.factor()
    return number_theory.factors(checks.integer("f", f, 1))


def det(M: Any) -> Any:
    """Return the determinant of a matrix."""
    return checks.instance("M", M, Matrix).determinant()


def latex(value: Any) -> str:
    """Return LaTeX for an element, a polynomial, a vector, a matrix, or a list of them."""
    return written(native(value), latex=True)


def _alike(values: Any) -> list[Any]:
    """Return polynomials in their common parent, or else integers."""
    items = list(values[0] if len(values) == 1 and checks.is_list(values[0]) else values)
    ring = common_parent_of("each value", (x.parent() for x in items if isinstance(x, RingElement)))
    if ring and not ring.commutes:
        raise TypeError(f"the values are in {ring}; choose a side, as in f.right_gcd(g)")
    if ring and ring.letters:
        return [ring.required(f"values[{i}]", x) for i, x in enumerate(items)]
    return checks.integers("values", items)
