"""The fields and sizes that instances range over."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import galois
import numpy as np

from .. import _checks
from ..codes import ReedSolomonCode
from ..fields import GF, domain_of
from ..polynomials import PolynomialRing, ring_of
from .instance import MAX_ORDER, Instance

_ORDERS = (2, 3, 4, 5, 7, 8, 9, 11, 16, 27, 101, 256)
_LONGEST, _HIGHEST_S, _HIGHEST_Y_DEGREE = 7, 4, 5
_MAX_LENGTH, _MAX_CONSTRAINTS, _MAX_WORDS = 500, 1500, 100_000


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
    ) -> None:
        self.domain = None if field is None else domain_of(field)
        longest = min(self.domain.order if self.domain else _MAX_LENGTH, _MAX_LENGTH)
        self.n = None if n is None else _checks.integer("n", n, 1, longest)
        self.k = None if k is None else _checks.integer("k", k, 1, self.n or longest)
        self.s = None if s is None else _checks.integer("s", s, 1, MAX_ORDER)
        self.y_degree = (
            None if y_degree is None else _checks.integer("y_degree", y_degree, 0, MAX_ORDER)
        )
        self.pairs = [
            pair for pair in self._pairs() if assumption is None or assumption.holds(*pair)
        ]
        """The pairs (s, Y-degree) to draw from, the simplest first."""
        self.key = self.domain and self.domain.field, self.n, self.k, tuple(self.pairs)
        if assumption and not self.pairs:
            given = {"s": self.s, "y_degree": self.y_degree}
            shown = " and ".join(f"{name}={v}" for name, v in given.items() if v is not None)
            raise NotApplicable(f"{assumption.text}, which rules out {shown}")

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Ranges) and self.key == other.key

    def __hash__(self) -> int:
        return hash(self.key)

    def rings(self) -> list[PolynomialRing]:
        """Return a ring for each field, the smallest first, if instances are of a usable size."""
        n, s = self.lengths(_MAX_LENGTH)[-1], max(s for s, _ in self.pairs)
        if (constraints := n * s * (s + 1) // 2) > _MAX_CONSTRAINTS:
            raise ValueError(
                f"n={n} with s={s} gives {constraints:,} constraints, and the verifier takes "
                f"{_MAX_CONSTRAINTS:,}; give a smaller n or s"
            )
        if self.domain:
            return [ring_of(self.domain)]
        least = self.n or self.k or 1
        orders = {order for order in _ORDERS if order >= least}
        if least > 27:  # keep a field of each kind
            powers = (next(p**m for m in itertools.count() if p**m >= least) for p in (2, 3))
            orders |= {galois.next_prime(least - 1), *powers}
        return [PolynomialRing(GF(order)) for order in sorted(orders)]

    def lengths(self, order: int) -> range:
        if self.n:
            return range(self.n, self.n + 1)
        least = self.k or 1
        return range(least, min(least - 1 + _LONGEST, order) + 1)

    def dimensions(self, n: int) -> range:
        return range(self.k, self.k + 1) if self.k else range(1, n + 1)

    def every_word(self, radii: bool) -> list[Instance]:
        """Return an instance for each word, k, pair and perhaps radius, on the support 0, 1, ..."""
        if not self.domain or not self.n:
            raise ValueError("all_words=True needs field= and n=, such as field=rs.GF(3), n=3")
        (ring,), n, q = self.rings(), self.n, self.domain.order
        rest = list(itertools.product(self.pairs, range(n if radii else 1)))
        if (count := q**n * len(self.dimensions(n)) * len(rest)) > _MAX_WORDS:
            raise ValueError(
                f"all_words=True gives {_checks.brief(count)} instances here, and the limit is "
                f"{_MAX_WORDS:,}; use a smaller field or n, or fix k, s and y_degree"
            )
        return [
            Instance(ring, enumerate(word), k, *pair, radius, message)
            for k in self.dimensions(n)
            for word, message in _with_nearest_message(ReedSolomonCode(ring, range(n), k))
            for pair, radius in rest
        ]

    def _pairs(self) -> Iterator[tuple[int, int]]:
        orders = range(1, max(_HIGHEST_S, self.y_degree or 0) + 1) if self.s is None else [self.s]
        degrees = range(1, max(_HIGHEST_Y_DEGREE, (self.s or 0) + 1) + 1)
        return itertools.product(orders, degrees if self.y_degree is None else [self.y_degree])


def _with_nearest_message(code: ReedSolomonCode) -> Iterator[tuple[tuple[int, ...], list[int]]]:
    """Yield each word, with a message whose codeword is nearest by brute force."""
    labels = range(code.field.order)
    messages = [list(message) for message in itertools.product(labels, repeat=code.k)]
    book = np.array([code.encode(message).tolist() for message in messages])
    for word in itertools.product(labels, repeat=code.n):
        yield word, messages[(book != word).sum(axis=1).argmin()]
