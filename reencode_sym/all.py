"""The whole package for mathematics: ``from reencode_sym.all import *``.

It adds ``conjecture``, ``Claim`` and SageMath's names to those of ``reencode_sym``.

>>> from reencode_sym.all import *
>>> F = GF(16, "a")
>>> x = F["x"].gen()
>>> gcd(x**5 - 1, x**3 - 1), prod(x - c for c in F), identity_matrix(F, 2).trace()
(x + 1, x^16 + x, 0)
"""

from __future__ import annotations

import functools
import math
import operator
from collections.abc import Iterable
from copy import copy
from math import ceil, factorial, floor
from typing import Any

from galois import divisors, egcd, euler_phi, factors, is_prime, is_prime_power, next_prime

import reencode_sym as _package
from reencode_sym import *  # noqa: F403

from . import _checks
from .catalog import channels, codes
from .display.derivation import written
from .fields import FiniteField
from .matrices.constructors import (
    block_diagonal_matrix,
    block_matrix,
    column_matrix,
    companion_matrix,
    diagonal_matrix,
    identity_matrix,
    ones_matrix,
    random_matrix,
    random_vector,
    span,
    zero_matrix,
    zero_vector,
)
from .matrices.matrix_space import MatrixSpace
from .polynomials import Polynomial, PolynomialRing
from .rings import RingElement, common_parent_of
from .verification import Claim, conjecture

__all__ = [
    "GF",
    "Claim",
    "MatrixSpace",
    "binomial",
    "block_diagonal_matrix",
    "block_matrix",
    "ceil",
    "channels",
    "codes",
    "column_matrix",
    "companion_matrix",
    "conjecture",
    "copy",
    "crt",
    "det",
    "diagonal_matrix",
    "divisors",
    "euler_phi",
    "factor",
    "factorial",
    "floor",
    "gcd",
    "identity_matrix",
    "inverse_mod",
    "is_prime",
    "is_prime_power",
    "latex",
    "lcm",
    "next_prime",
    "ones_matrix",
    "polygen",
    "power_mod",
    "prod",
    "random_matrix",
    "random_vector",
    "span",
    "xgcd",
    "zero_matrix",
    "zero_vector",
]
__all__ += _package.__all__


GF = FiniteField


def polygen(ring: Any, name: str = "x") -> Polynomial:
    """Return the variable of the ring of polynomials over a field or a ring."""
    return PolynomialRing(ring, name).gen()


def prod(values: Iterable[Any], start: Any = 1) -> Any:
    """Return the product, from left to right. That of nothing is 1."""
    return functools.reduce(operator.mul, values, start)


def binomial(n: int, k: int) -> int:
    """Return n (n - 1) ... (n - k + 1) / k!, for any integer n. It is 0 if k is negative."""
    n, k = _checks.integer("n", n), _checks.integer("k", k)
    if k < 0:
        return 0
    return math.comb(n, k) if n >= 0 else (-1) ** k * math.comb(k - n - 1, k)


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
    return f.xgcd(g) if isinstance(f, Polynomial) else egcd(f, g)


def inverse_mod(f: Any, modulus: Any) -> Any:
    """Return the inverse of a polynomial or an integer, modulo another."""
    return power_mod(f, -1, modulus)


def power_mod(f: Any, exponent: int, modulus: Any) -> Any:
    """Return a power of a polynomial or an integer, modulo another."""
    f, modulus = _alike((f, modulus))
    return pow(f, exponent, modulus)


def crt(residues: Iterable[Any], moduli: Iterable[Any]) -> Any:
    """Return the least polynomial, or natural number, with these remainders.

    >>> from reencode_sym.all import *
    >>> x = polygen(GF(7))
    >>> crt([1, 2], [x, x + 1])
    6*x + 1
    """
    given = _checks.sequence("residues", residues, "remainders")
    items = _alike([[*given, *_checks.sequence("moduli", moduli, "moduli")]])
    if len(items) != 2 * len(given):
        raise ValueError(f"residues has {len(given)} entries; give as many moduli")
    found, known = 0, 1
    for residue, modulus in zip(items, items[len(given) :], strict=False):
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
    return [*zip(*factors(n), strict=True)] if (n := _checks.integer("f", f, 1)) > 1 else []


def det(M: Any) -> Any:
    """Return the determinant of a matrix."""
    return _checks.instance("M", M, _package.Matrix).determinant()


def latex(value: Any) -> str:
    """Return LaTeX for an element, a polynomial, a vector, a matrix, or a list of them."""
    return written(value, latex=True)


def _alike(values: Any) -> list[Any]:
    """Return polynomials in their common parent, or else integers."""
    items = list(values[0] if len(values) == 1 and _checks.is_list(values[0]) else values)
    ring = common_parent_of("each value", (x.parent() for x in items if isinstance(x, RingElement)))
    if ring and ring.letters:
        return [ring.required(f"values[{i}]", x) for i, x in enumerate(items)]
    return _checks.integers("values", items)
