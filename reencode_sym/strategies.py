"""The verifier's generators, as Hypothesis strategies for your own tests.

>>> from hypothesis import given, settings, strategies as st
>>> @settings(max_examples=20, deadline=None, database=None)
... @given(strategies.instances(), st.data())
... def test_products_add_multiplicities(c, data):
...     Q = data.draw(strategies.solutions(c, lambda c, Q: c.vanishes(Q, c.P, c.s)))
...     assert c.vanishes(Q * (c.Y - c.L), c.P, c.s + 1)
>>> test_products_add_multiplicities()
"""

from __future__ import annotations

import random
from collections.abc import Callable
from typing import TYPE_CHECKING

from ._support import checks
from .fields import Field
from .polynomials import Polynomial
from .verification.conditions import condition
from .verification.draws.dice import Dice
from .verification.draws.linear_system import Span
from .verification.draws.ranges import Ranges
from .verification.instances.generation import Instances
from .verification.instances.instance import Bounds, Instance, Test, read_bounds, roomy_bounds
from .verification.instances.solving import BRANCH, LINEAR_ADVICE

if TYPE_CHECKING:  # a star import brings in this module, and should not wait for Hypothesis
    from hypothesis import strategies as st

__all__ = ["instances", "near_misses", "polynomials", "solutions"]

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
    from hypothesis import strategies as st

    ranges = Ranges(field, n, k, s, y_degree)
    pools = [Instances(ring, ranges) for ring in ranges.rings()]

    @st.composite
    def instance(draw: st.DrawFn) -> Instance:
        dice = _dice(draw)
        pool = dice.one_of(pools)
        c: Instance = pool.value(pool.sample(dice))
        return c

    return instance()


def polynomials(c: Instance, degree_bounds: Bounds = roomy_bounds) -> st.SearchStrategy[Polynomial]:
    """Draw any nonzero polynomial within the bounds, which default to those of a claim."""
    return _from_space(c, lambda c, Q: True, degree_bounds, Span.uniform)


def solutions(
    c: Instance, side: Test, degree_bounds: Bounds = roomy_bounds
) -> st.SearchStrategy[Polynomial]:
    """Draw a nonzero Q for which ``side(c, Q)`` holds. If there is none, reject the example."""
    return _from_space(c, side, degree_bounds, _solution).filter(lambda Q: condition(side(c, Q)))


def near_misses(
    c: Instance, side: Test, degree_bounds: Bounds = roomy_bounds
) -> st.SearchStrategy[Polynomial]:
    """Draw a Q that breaks one independent constraint of ``side(c, Q)`` and meets the others."""
    misses = _from_space(c, side, degree_bounds, Span.near_miss)
    return misses.filter(lambda Q: not condition(side(c, Q)))


def _from_space(
    c: Instance,
    side: Test,
    degree_bounds: Bounds,
    sample: Callable[[Span, Dice], Polynomial | None],
) -> st.SearchStrategy[Polynomial]:
    from hypothesis import assume
    from hypothesis import strategies as st

    checks.instance("c", c, Instance)
    solver = c.solver(side, read_bounds(c, degree_bounds))
    if solver.doubt == BRANCH:
        raise TypeError(f"side must not branch on Q; {LINEAR_ADVICE}")

    @st.composite
    def polynomial(draw: st.DrawFn) -> Polynomial:
        dice = _dice(draw)
        assume(solver.box.size)
        Q = sample(solver.space, dice)
        assume(Q)
        assert Q is not None
        return Q

    return polynomial()


def _solution(space: Span, dice: Dice) -> Polynomial | None:
    return dice.one_of([space.uniform(dice), *space.special(dice)]) if space else None


def _dice(draw: st.DrawFn) -> Dice:
    """Let Hypothesis make each choice, in at most two small digits, so that it can shrink them."""
    from hypothesis import strategies as st

    count = 0

    def pick(bound: int) -> int:
        nonlocal count
        count += 1
        if bound <= _DIGIT:
            return draw(st.integers(0, bound - 1))
        high, low = (draw(st.integers(0, _DIGIT - 1)) for _ in range(2))
        return random.Random(f"{count} {high} {low}").randrange(bound) if high else low

    return Dice(pick)
