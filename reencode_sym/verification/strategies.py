"""The verifier's generators, as Hypothesis strategies for your own tests.

>>> from hypothesis import given, settings, strategies as st
>>> @settings(max_examples=20, deadline=None, database=None)
... @given(rs.strategies.instances(), st.data())
... def test_products_add_multiplicities(c, data):
...     Q = data.draw(rs.strategies.solutions(c, lambda c, Q: c.vanishes(Q, c.P, c.s)))
...     assert c.vanishes(Q * (c.Y - c.L), c.P, c.s + 1)
>>> test_products_add_multiplicities()
"""

from __future__ import annotations

import random
from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

from hypothesis import assume
from hypothesis import strategies as st

from .. import _checks
from ..fields import Field
from ..polynomials import Polynomial
from .instance import Instance, Test, roomy_bounds
from .ranges import Ranges
from .space import Pick, Space

__all__ = ["instances", "near_misses", "polynomials", "solutions"]

T = TypeVar("T")

# Hypothesis mixes constants of 100 and more from the modules loaded into what it draws. Drawing
# only smaller integers keeps a seed's instances the same in every process.
_DIGIT = 64


def instances(
    *,
    field: Field | None = None,
    n: int | None = None,
    k: int | None = None,
    s: int | None = None,
    y_degree: int | None = None,
) -> st.SearchStrategy[Instance]:
    """Draw an :class:`~reencode_sym.Instance`. The options are those of ``verify``."""
    return within(Ranges(field, n, k, s, y_degree))


def polynomials(
    c: Instance, degree_bounds: Iterable[int] | None = None
) -> st.SearchStrategy[Polynomial]:
    """Draw any nonzero polynomial within the bounds, which default to those of a claim."""
    return _from_space(c, lambda c, Q: True, degree_bounds, Space.arbitrary)


def solutions(
    c: Instance, side: Test, degree_bounds: Iterable[int] | None = None
) -> st.SearchStrategy[Polynomial]:
    """Draw a nonzero Q for which ``side(c, Q)`` holds. If there is none, reject the example."""
    return _from_space(c, side, degree_bounds, Space.solution).filter(lambda Q: _holds(c, side, Q))


def near_misses(
    c: Instance, side: Test, degree_bounds: Iterable[int] | None = None
) -> st.SearchStrategy[Polynomial]:
    """Draw a Q that breaks one independent constraint of ``side(c, Q)`` and meets the others."""
    misses = _from_space(c, side, degree_bounds, Space.near_miss)
    return misses.filter(lambda Q: not _holds(c, side, Q))


def within(ranges: Ranges) -> st.SearchStrategy[Instance]:
    """Draw a codeword on any support, with errors.

    Longer codes, inner values of k and exactly t errors are the likelier. Each choice shrinks to
    its first value.
    """
    rings = ranges.rings()

    @st.composite
    def instance(draw: st.DrawFn) -> Instance:
        pick = _picker(draw)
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


def _picker(draw: st.DrawFn) -> Pick:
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


def _holds(c: Instance, side: Test, Q: Polynomial) -> bool:
    return bool(c._space(side, ()).judge(Q))


def _from_space(
    c: Instance,
    side: Test,
    degree_bounds: Iterable[int] | None,
    sample: Callable[[Space, Pick], Polynomial | None],
) -> st.SearchStrategy[Polynomial]:
    _checks.instance("c", c, Instance)
    bounds = roomy_bounds(c) if degree_bounds is None else degree_bounds
    space = c._space(side, _checks.integers("degree_bounds", bounds))

    @st.composite
    def polynomial(draw: st.DrawFn) -> Polynomial:
        Q = sample(space, _picker(draw)) if space.size else None
        assume(Q is not None)
        assert Q is not None
        return Q

    return polynomial()
