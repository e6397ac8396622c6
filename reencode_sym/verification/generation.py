"""Make instances from the choices that Hypothesis draws."""

from __future__ import annotations

import random
from collections.abc import Sequence
from typing import TypeVar

from hypothesis import strategies as st

from .instance import Instance
from .ranges import Ranges
from .space import Pick

T = TypeVar("T")

# Hypothesis mixes constants of 100 and more from the modules loaded into what it draws. Drawing
# only smaller integers keeps a seed's instances the same in every process.
_DIGIT = 64


def within(ranges: Ranges) -> st.SearchStrategy[Instance]:
    """Draw a codeword on any support, with errors.

    Longer codes, inner values of k and exactly t errors are the likelier. Each choice shrinks to
    its first value.
    """
    rings = ranges.rings()

    @st.composite
    def instance(draw: st.DrawFn) -> Instance:
        pick = picker(draw)
        ring = _one_of(pick, rings)
        q = ring.field.order
        n = _one_of(pick, [n for i, n in enumerate(ranges.lengths(q), 1) for _ in range(i)])
        k = _one_of(pick, [k for k in ranges.dimensions(n) for _ in range(2 if 1 < k < n else 1)])
        s = _one_of(pick, sorted({s for s, _ in ranges.pairs}))
        y_degree = _one_of(pick, [y_degree for order, y_degree in ranges.pairs if order == s])
        radius, errors = (
            n - 1 - pick(n),
            _one_of(pick, sorted([*range(n + 1), *[(n - k) // 2] * (n // 2)])),
        )
        xs, message = _distinct(pick, q, n), ring([pick(q) for _ in range(k)])
        ys = message(xs).tolist()
        for i in _distinct(pick, n, errors):
            ys[i] = (ys[i] + 1 + pick(q - 1)) % q
        return Instance(ring, zip(xs, ys, strict=True), k, s, y_degree, radius, message)

    return instance()


def picker(draw: st.DrawFn) -> Pick:
    """Return a function that draws below any bound, in at most two small digits."""
    count = 0

    def pick(bound: int) -> int:
        nonlocal count
        count += 1
        if bound <= _DIGIT:
            return draw(st.integers(0, bound - 1))
        high, low = (draw(st.integers(0, _DIGIT - 1)) for _ in range(2))
        if not high:
            return low
        return random.Random(f"{count} {high} {low}").randrange(bound)

    return pick


def _one_of(pick: Pick, values: Sequence[T]) -> T:
    return values[pick(len(values))]


def _distinct(pick: Pick, bound: int, count: int) -> list[int]:
    chosen: dict[int, None] = {}
    for _ in range(count):
        value = pick(bound)
        while value in chosen:
            value = (value + 1) % bound
        chosen[value] = None
    return list(chosen)
