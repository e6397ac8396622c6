"""FLINT's polynomials in the unknowns, with a count of the work that is done on them.

A unit of work takes about a microsecond. It is counted, so that no verdict depends on the clock.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Iterable
from typing import Any, NoReturn, TypeAlias

from ..._kernels import multivariate, number_theory

Form: TypeAlias = Any
"""A polynomial in the unknowns, over the integers or modulo a prime."""

Factor: TypeAlias = "tuple[str, Form]"
"""A factor under its text, which identifies it. It is a prime, or a polynomial."""

_MOST_PAIRS, _MOST_TERMS, _HIGHEST_DEGREE, _MOST_BITS = 4_000_000, 10_000, 128, 10_000
_MOST_FACTORED = 300  # bits
_LARGEST_MODULUS = 2**31  # beyond it, python-flint overflows when it sorts factors


class OutOfWork(BaseException):
    """The run has done all the work that it may."""


class TooBig(BaseException):
    """One step would take too long. Other cases may still be decided."""


class Algebra:
    """The arithmetic of one run."""

    def __init__(self, limit: float) -> None:
        self.limit, self.spent = limit, 0
        self.obstacle: str | None = None  # kept here, where a statement's ``except`` cannot hide it
        self._factors: dict[tuple[int, int, str], tuple[int, list[Factor]]] = {}

    def spend(self, work: int) -> None:
        self.spent += work
        if self.spent > self.limit:
            raise OutOfWork

    def give_up(self, what: str) -> NoReturn:
        self.obstacle = self.obstacle or what
        raise TooBig(what)

    def forget(self) -> None:
        """Free the factors that were kept."""
        self._factors.clear()

    def product(self, f: Form, g: Form) -> Form:
        pairs = len(f) * len(g)
        if pairs > _MOST_PAIRS or (pairs and f.total_degree() > 8 * _HIGHEST_DEGREE):
            self.give_up("a product with too many terms, or too high a degree")
        if pairs and int(f.leading_coefficient()).bit_length() > _MOST_BITS:
            self.give_up("an integer that grows too large")
        self.spend(3 + pairs // 16)
        return f * g

    def cancelled(self, f: Form, g: Form) -> tuple[Form, Form]:
        """Return the fraction f / g in lowest terms."""
        if g.is_one():
            return f, g
        self._charge(f, g, 1)
        common = f.gcd(g)
        return (f, g) if common.is_one() else (f / common, g / common)

    def without(self, f: Form, g: Form) -> Form:
        """Return a nonzero f with the factor g divided out, as often as it goes."""
        while len(g) <= len(f) and all(map(operator.le, g.degrees(), f.degrees())):
            self.spend(10 + len(f) * len(g) // 8)
            try:
                f = f / g
            except multivariate.Inexact:
                break
        return f

    def factors(self, f: Form, p: int) -> tuple[int, list[Factor]]:
        """Return the content of a nonzero f, or modulo p just 1, and its factors from the least."""
        self.spend(5 + len(f))
        if (key := (p, f.context().nvars(), str(f))) not in self._factors:
            self._charge(f, f, 10)
            content, found = multivariate.factor(f if p < _LARGEST_MODULUS else lifted(f, p))
            found = [moved(g, f.context()) for g in found]
            found = [g / g.leading_coefficient() if p else g for g in found if not g.is_constant()]
            named = sorted(((str(g), g) for g in found), key=lambda x: (len(x[0]), x[0]))
            self._factors[key] = 1 if p else abs(content), named
        return self._factors[key]

    def primes(self, n: int, known: Iterable[int]) -> list[Factor]:
        """Return the primes that divide a positive integer, but for some that are known."""
        for prime in known:
            while n % prime == 0:
                n //= prime
        if (bits := n.bit_length()) > _MOST_FACTORED:
            self.give_up(f"an integer of {bits:,} bits, whose primes are needed")
        self.spend(bits if bits <= 64 else bits**3 // 40)
        primes, complete = number_theory.prime_factors(n)
        if not complete:
            self.give_up(f"an integer of {bits:,} bits, whose primes are needed")
        return [(str(prime), prime) for prime in sorted(primes)]

    def _charge(self, f: Form, g: Form, rate: int) -> None:
        terms, degree = len(f) + len(g), max(f.total_degree(), g.total_degree())
        if terms > 2 * _MOST_TERMS or degree > _HIGHEST_DEGREE:
            self.give_up("a polynomial that is too large to factor")
        self.spend(rate * (8 + terms))


def moved(f: Form, ring: Any) -> Form:
    """Return f in a ring with another modulus, or with more unknowns."""
    if f.context() is ring:
        return f
    if f.is_constant():
        return ring.constant(_residue(int(f.leading_coefficient()), ring))
    more = (0,) * (ring.nvars() - f.context().nvars())
    return ring.from_dict({u + more: _residue(int(c), ring) for u, c in f.terms()})


def lifted(f: Form, p: int) -> Form:
    """Return a polynomial over the integers that is a nonzero multiple of f modulo p.

    Its coefficients are small if they can be, by Wang's reconstruction of fractions.
    """
    terms, scale = {u: int(c) for u, c in f.terms()}, 1
    for c in terms.values():
        scale = scale * _denominator(c * scale % p, p) % p

    def centred(factor: int) -> dict[Any, int]:
        return {u: (c * factor + p // 2) % p - p // 2 for u, c in terms.items()}

    is_small = max(map(abs, centred(scale).values())) ** 2 < p
    return multivariate.ring(0, f.context().nvars()).from_dict(centred(scale if is_small else 1))


def _denominator(c: int, p: int) -> int:
    """Return a d below p for which c d is, modulo p, no larger than the square root of p."""
    (r, s), (d, e) = (p, c), (0, 1)
    while s > math.isqrt(p // 2):
        quotient = r // s
        (r, s), (d, e) = (s, r - quotient * s), (e, d - quotient * e)
    return abs(e) if s else 1


def _residue(n: int, ring: Any) -> int:
    return n % int(ring.modulus()) if hasattr(ring, "modulus") else n
