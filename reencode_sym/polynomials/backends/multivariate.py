"""FLINT's sparse polynomials, for several variables over a prime field.

FLINT's first variable is its greatest, so exponents are reversed on the way in and out.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from ..._kernels import multivariate
from ..._support import checks
from ..._support.apart import apart
from ..._terms import Powers, Terms
from ...fields import Domain
from .base import MAX_TERMS
from .termwise import Termwise, reach

_LARGEST_DEGREE = 2**16  # in a gcd or a factorization, where FLINT may make a variable dense
_QUICK = 2**21  # the size up to which FLINT factors within a second or so


class Multivariate(Termwise):
    most_work = 2**30

    def __init__(self, domain: Domain, count: int) -> None:
        super().__init__(domain, count)
        self._ring = multivariate.ring(domain.p, count)

    def from_terms(self, terms: Terms) -> Any:
        return self._ring.from_dict({u[::-1]: c.value for u, c in terms.items()})

    def terms(self, f: Any) -> Terms:
        element = self.ground.of_label
        return {tuple(map(int, u[::-1])): element(int(c)) for u, c in f.terms()}

    def degrees(self, f: Any) -> Powers:
        return tuple(map(int, f.degrees()[::-1]))

    def coefficient(self, f: Any, powers: Powers) -> Any:
        return self.ground.of_label(int(f[powers[::-1]]))

    def leading(self, f: Any) -> Powers:
        return tuple(map(int, f.monomial(0)[::-1]))

    def multiply(self, f: Any, g: Any, checked: bool = True) -> Any:
        if (pairs := len(f) * len(g)) > MAX_TERMS and checked:
            box = math.prod(
                a + b + 1 for a, b in zip(self.degrees(f), self.degrees(g), strict=True)
            )
            checks.room("this product", pairs, self.most_pairs(pairs, box), "products of terms")
            if box > MAX_TERMS:
                supports = [[tuple(map(int, u)) for u in h.monoms()] for h in (f, g)]
                size = min(pairs, reach(supports, [[1, 1]]))
                checks.room("this product", size, MAX_TERMS, "terms")
        return f * g

    def most_pairs(self, pairs: int, box: int) -> int:
        return 2**30 if box <= MAX_TERMS else 2**28

    def frobenius(self, f: Any) -> Any:
        return f.inflate([self.ground.p] * self.count)

    def divide(self, f: Any, g: Any, exact: bool) -> tuple[Any, Any]:
        if (box := math.prod(degree + 1 for degree in self.degrees(f))) > checks.MAX_ELEMENTS:
            return super().divide(f, g, exact)  # which Ctrl-C can stop, however long the quotient
        if box * len(g) > 2**10 * _QUICK:
            q, r = apart("this division", lambda: list(map(_plain, divmod(f, g))))
            return self._ring.from_dict(q), self._ring.from_dict(r)
        return divmod(f, g)

    def evaluate(self, f: Any, point: Sequence[Any]) -> Any:
        return self.ground.of_label(int(f(*(x.value for x in reversed(point)))))

    def gcd(self, f: Any, g: Any) -> Any:
        if self._size("this gcd", f, g) > 8 * _QUICK:
            return self._ring.from_dict(apart("this gcd", lambda: _plain(f.gcd(g))))
        return f.gcd(g)

    def factor(self, f: Any) -> list[tuple[Any, int]] | None:
        """Return the irreducible factors and their exponents, or None if FLINT cannot give them."""
        what = "this factorization"
        try:
            if self._size(what, f) <= _QUICK:
                return [(g, int(exponent)) for g, exponent in f.factor()[1]]
            found = apart(what, lambda: [(_plain(g), int(e)) for g, e in f.factor()[1]])
        except OverflowError:  # python-flint sorts the factors as words of 32 bits
            return None
        return [(self._ring.from_dict(g), exponent) for g, exponent in found]

    def _size(self, what: str, *polynomials: Any) -> int:
        """Return the number of terms that the degrees allow, times the greatest degree."""
        degrees = list(map(max, zip(*map(self.degrees, polynomials), strict=True)))
        checks.room(what, max(degrees), _LARGEST_DEGREE, "powers of one variable")
        return int(math.prod(degree + 1 for degree in degrees) * max(degrees))


def _plain(f: Any) -> dict[Powers, int]:
    return {tuple(map(int, u)): int(c) for u, c in f.terms()}
