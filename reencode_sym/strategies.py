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

from collections.abc import Callable

from hypothesis import assume
from hypothesis import strategies as st

from . import _checks
from .fields import Field
from .polynomials import Polynomial
from .verification.conditions import condition
from .verification.generation import picker, within
from .verification.instance import Bounds, Instance, Test, read_bounds, roomy_bounds
from .verification.ranges import Ranges
from .verification.space import Pick, Space

__all__ = ["instances", "near_misses", "polynomials", "solutions"]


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


def polynomials(c: Instance, degree_bounds: Bounds = roomy_bounds) -> st.SearchStrategy[Polynomial]:
    """Draw any nonzero polynomial within the bounds, which default to those of a claim."""
    return _from_space(c, lambda c, Q: True, degree_bounds, Space.arbitrary)


def solutions(
    c: Instance, side: Test, degree_bounds: Bounds = roomy_bounds
) -> st.SearchStrategy[Polynomial]:
    """Draw a nonzero Q for which ``side(c, Q)`` holds. If there is none, reject the example."""
    return _from_space(c, side, degree_bounds, Space.solution).filter(
        lambda Q: condition(side(c, Q))
    )


def near_misses(
    c: Instance, side: Test, degree_bounds: Bounds = roomy_bounds
) -> st.SearchStrategy[Polynomial]:
    """Draw a Q that breaks one independent constraint of ``side(c, Q)`` and meets the others."""
    misses = _from_space(c, side, degree_bounds, Space.near_miss)
    return misses.filter(lambda Q: not condition(side(c, Q)))


def _from_space(
    c: Instance,
    side: Test,
    degree_bounds: Bounds,
    sample: Callable[[Space, Pick], Polynomial | None],
) -> st.SearchStrategy[Polynomial]:
    _checks.instance("c", c, Instance)
    space = c.space(side, read_bounds(c, degree_bounds))

    @st.composite
    def polynomial(draw: st.DrawFn) -> Polynomial:
        Q = sample(space, picker(draw)) if space.size else None
        assume(Q is not None)
        assert Q is not None
        return Q

    return polynomial()
