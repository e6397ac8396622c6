"""FLINT's sparse polynomials, for several variables over a prime field.

FLINT's first variable is its greatest, so exponents are reversed on the way in and out.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from ... import _checks
from ..._kernels import multivariate
from ..._terms import Powers, Terms
from ...fields import Domain
from .base import MAX_TERMS, Backend

_LARGEST_DEGREE = 2**16  # in a gcd or a factorization, where FLINT may make a variable dense


class Multivariate(Backend):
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

    def multiply(self, f: Any, g: Any) -> Any:
        if (pairs := len(f) * len(g)) > MAX_TERMS:
            box = math.prod(
                a + b + 1 for a, b in zip(self.degrees(f), self.degrees(g), strict=True)
            )
            _checks.room(
                "this product", pairs, MAX_TERMS << 8 * (box < MAX_TERMS), "products of terms"
            )
        return f * g

    def divide(self, f: Any, g: Any, exact: bool) -> tuple[Any, Any]:
        if math.prod(degree + 1 for degree in self.degrees(f)) > _checks.MAX_ELEMENTS:
            return super().divide(f, g, exact)  # which Ctrl-C can stop, however long the quotient
        return divmod(f, g)

    def evaluate(self, f: Any, point: Sequence[Any]) -> Any:
        return self.ground.of_label(int(f(*(x.value for x in reversed(point)))))

    def gcd(self, f: Any, g: Any) -> Any:
        self._require_room("this gcd", f, g)
        return f.gcd(g)

    def factor(self, f: Any) -> list[tuple[Any, int]] | None:
        """Return the irreducible factors and their exponents, or None if FLINT cannot give them."""
        self._require_room("this factorization", f)
        try:
            return [(g, int(exponent)) for g, exponent in f.factor()[1]]
        except OverflowError:  # python-flint sorts the factors as words of 32 bits
            return None

    def _require_room(self, what: str, *polynomials: Any) -> None:
        degree = max(max(self.degrees(f)) for f in polynomials)
        _checks.room(what, degree, _LARGEST_DEGREE, "powers of one variable")
