"""Unique decoding: Algorithm 1 of the paper, with its failure branch."""

from __future__ import annotations

from .._kernels.arrays import Vector
from ..codes import Linear
from .algebraic import Algebraic, Sizes, first_step, sizes_of
from .explanation import Page
from .method import Found, Plan
from .planning.strategy import Strategy

_DIVIDE = "Divide to find the $Y$-root of $Q$: it must be exact, and of degree below {}."


def algorithm_1(method: Algebraic, word: Vector, page: Page | None = None) -> Found:
    """Interpolate Q = Q_0 + Q_1 Y through the received points, and return -Q_0 / Q_1.

    The paper leaves out the three ways to fail, each of which gives an empty list here.
    """
    Q = method.pipeline.interpolate(method.ordinates(word), page)
    Q_0, Q_1 = Q.y_coefficients()  # were Q_1 zero, Q_0 would have more roots than its degree
    f, remainder = divmod(-Q_0, Q_1)
    roots = [] if remainder or f.degree() >= method.large.k else [f]
    if page:
        page.add("roots", _DIVIDE.format(method.large.k), roots)
    return method.near(roots, word, page)


class Division(Algebraic):
    name, decode = "Welch-Berlekamp", algorithm_1

    @classmethod
    def plan_at(cls, sizes: Sizes, radius: int, strategy: Strategy) -> Plan | None:
        if 2 * radius > sizes.n - sizes.k:
            return None
        choice = strategy.cheapest_for(parameters := first_step(sizes, radius))
        return Plan(cls, radius, choice.time, parameters, choice)

    @classmethod
    def up_to_half(cls, code: Linear, strategy: Strategy, erased: int) -> Plan:
        """Return the plan for half the distance that the erasures leave."""
        sizes = sizes_of(code, erased)
        return cls.affordable(sizes, first_step(sizes, (sizes.n - sizes.k) // 2), strategy)
