"""The fields and sizes that instances range over."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from ..._kernels.number_theory import is_prime
from ..._support import checks
from ...fields import domain_of
from ...finite_field import FiniteField
from ...polynomials import PolynomialRing, ring_of
from .dice import Dice

# Every field up to 32 elements, and some larger ones. All use the three narrowest kinds of kernel.
_ORDERS = (2, 3, 4, 5, 7, 8, 9, 11, 13, 16, 17, 19, 23, 25, 27, 29, 31, 32)
_ORDERS_BEYOND = (37, 49, 64, 81, 101, 125, 256, 257)
_LONGEST, _HIGHEST_S, _HIGHEST_Y_DEGREE = 16, 8, 9
_MAX_LENGTH = 500
MAX_ORDER = 100  # of a multiplicity or a Y-degree


class Assumption(NamedTuple):
    """What a claim needs of s and the Y-degree."""

    text: str
    holds: Callable[[int, int], bool]


class NotApplicable(ValueError):
    """The options are valid, but not for this claim."""


class Ranges:
    """The options ``field``, ``n``, ``k``, ``s`` and ``y_degree``, checked. None is any value."""

    def __init__(
        self,
        field: Any = None,
        n: Any = None,
        k: Any = None,
        s: Any = None,
        y_degree: Any = None,
        assumption: Assumption | None = None,
        orders: tuple[int, ...] = (),
    ) -> None:
        self._orders = orders or _ORDERS + _ORDERS_BEYOND
        self.domain = None if field is None else domain_of(field)
        longest = min(self.domain.order if self.domain else _MAX_LENGTH, _MAX_LENGTH)
        self.n = None if n is None else checks.integer("n", n, 1, longest)
        self.k = None if k is None else checks.integer("k", k, 1, self.n or longest)
        self.s = None if s is None else checks.integer("s", s, 1, MAX_ORDER)
        self.y_degree = (
            None if y_degree is None else checks.integer("y_degree", y_degree, 0, MAX_ORDER)
        )
        self.pairs = [
            pair for pair in self._pairs() if assumption is None or assumption.holds(*pair)
        ]
        """The pairs (s, Y-degree) to draw from, the simplest first."""
        if assumption and not self.pairs:
            given = {"s": self.s, "y_degree": self.y_degree}
            shown = " and ".join(f"{name}={v}" for name, v in given.items() if v is not None)
            raise NotApplicable(f"{assumption.text}, which rules out {shown}")

    def rings(self) -> list[PolynomialRing]:
        """Return a ring for each field that is large enough, the smallest first."""
        if self.domain:
            return [ring_of(self.domain)]
        least = self.n or self.k or 1
        orders = {order for order in self._orders if order >= least}
        if least > 125:  # keep a field of each kind
            powers = (next(p**m for m in itertools.count() if p**m >= least) for p in (2, 3))
            orders |= {next(filter(is_prime, itertools.count(least))), *powers}
        return [PolynomialRing(FiniteField(order)) for order in sorted(orders)]

    def lengths(self, order: int) -> range:
        if self.n:
            return range(self.n, min(self.n, order) + 1)
        least = self.k or 1
        return range(least, min(least - 1 + _LONGEST, order) + 1)

    def dimensions(self, n: int) -> range:
        return range(self.k, self.k + 1) if self.k else range(1, n + 1)

    def sample_code(self, dice: Dice, order: int) -> tuple[int, int]:
        """Return a length and a dimension. Most leave room for two errors or more."""
        lengths = self.lengths(order)
        usual = lengths[4:12] if dice.pick(4) else lengths[:10]
        window = {"small": lengths[:3], "typical": lengths[4:7], "large": lengths[-5:]}
        n = dice.one_of(window.get(dice.mood, usual) or lengths[-2:])
        if dice.mood != "small" and dice.special() and order in lengths[-1:]:
            n = order if dice.pick(2) or order <= 8 else n
        every = self.dimensions(n)
        inner = every[1:-4] or every[:-4] or every[:-1] or every
        odd = dice.one_of([every, every, every, every[-1:], inner, inner])
        return n, dice.one_of(odd if dice.special() else inner)

    def _pairs(self) -> Iterator[tuple[int, int]]:
        orders = range(1, max(_HIGHEST_S, self.y_degree or 0) + 1) if self.s is None else [self.s]
        degrees = range(1, max(_HIGHEST_Y_DEGREE, (self.s or 0) + 1) + 1)
        return itertools.product(orders, degrees if self.y_degree is None else [self.y_degree])
