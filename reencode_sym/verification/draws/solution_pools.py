"""The pools of the polynomials that meet linear conditions."""

from __future__ import annotations

import itertools
import random
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from ..._kernels import linear
from ..._kernels.arrays import Array
from ..._support import checks
from ..._terms import Powers
from ...fields import inputs
from ...interpolation import InterpolationProblem
from ...polynomials import Polynomial, PolynomialRing
from .dice import Dice
from .linear_system import Box, Span
from .pools import Facts, Plain, Polynomials


class Solutions(Polynomials):
    """The nonzero polynomials of a space. A subclass sets it, and its least member."""

    kind = "solution"
    space: Span
    least: Polynomial | None

    def meets(self, Q: Polynomial) -> bool:
        """Whether Q is a solution, by the definition and not by the space."""
        raise NotImplementedError

    def count(self) -> int:
        if self.least is None:
            return 0
        return int(self.ring.domain.order ** len(self.space.kernel) - self.space.homogeneous)

    def every(self) -> Iterator[Plain]:
        lists = itertools.product(range(self.ring.domain.order), repeat=len(self.space.kernel))
        for factors in itertools.islice(lists, self.space.homogeneous, None):
            yield self.plain("", self.space.combination(self.space.K.from_labels(factors)))

    def sample(self, dice: Dice) -> Plain:
        space = self.space
        Q: Polynomial = (
            dice.one_of(list(space.special(dice))) if dice.special() else space.uniform(dice)
        )
        dice.polynomials.append(Q)
        return self.plain("", Q)

    def fit(self, plain: Plain) -> Plain:
        plain = super().fit(plain)
        found = plain and self.meets(super().value(plain))
        return plain if found else self.plain("", self.least)

    def facts(self, value: Any) -> Facts:
        return {"the least solution": value == self.least}


class OfProblem(Solutions):
    def __init__(self, ring: PolynomialRing, problem: InterpolationProblem) -> None:
        bounds = problem.degree_bounds
        super().__init__(ring, (max(bounds), len(bounds) - 1), False)
        self.problem, self.least = problem, None
        if problem.shape.plain and max(bounds) >= 0:
            box, starts = Box(ring, bounds), np.cumsum([0, *(max(d + 1, 0) for d in bounds)])
            system = problem.matrix().data[:, starts[box.j] + box.i]
        elif basis := [ring.convert("", Q) for Q in problem.basis()]:
            box = Box(ring, bounds)
            system = linear.null_space(box.K, np.array(list(map(box.coefficients, basis))))
        else:
            return
        self.space = Span(box, np.hstack([system, box.K.zeros((len(system), 1))]))
        self.least = self.space.least() if self.space else None

    def meets(self, Q: Polynomial) -> bool:
        return self.problem.is_solution(Q)

    def facts(self, value: Any) -> Facts:
        return {"constraints": self.problem.constraint_count, **super().facts(value)}


class OfConditions(Solutions):
    """Those at which all the values that a user's function returns are 0."""

    def __init__(
        self, ring: PolynomialRing, conditions: Callable[[Polynomial], Any], degrees: Powers
    ) -> None:
        super().__init__(ring, degrees, False)
        self._conditions, self.least = conditions, None
        if min(degrees) >= 0:
            box = Box(ring, [degrees[0]] * (degrees[1] + 1))
            self.space, affine = box.solve(self._residuals, Dice(random.Random(0).randrange))
            self._require(affine)
            self.least = next(iter(self.space.basis()), None)

    def meets(self, Q: Polynomial) -> bool:
        return all(self.ring.domain.K.is_zero(part).all() for part in self._residuals(Q))

    def value(self, plain: Plain) -> Any:
        self._require(self.meets(Q := super().value(plain)))
        return Q

    def _residuals(self, Q: Polynomial) -> list[Array]:
        """Return the elements in one array, and then the coefficients of each polynomial."""
        values, domain = list(checks.leaves(self._conditions(Q))), self.ring.domain
        if wrong := [v for v in values if v is None or isinstance(v, bool | np.bool_)]:
            raise TypeError(
                f"conditions returned {wrong[0]}; return the values that must be 0, as in "
                "Q(x, y) - 1 for Q(x, y) == 1"
            )
        elements = [v for v in values if not isinstance(v, Polynomial)]
        rows = (
            self.ring.convert("a condition", v).rows for v in values if isinstance(v, Polynomial)
        )
        return [inputs.vector(domain, "what conditions returns", elements), *rows]

    @staticmethod
    def _require(affine: bool) -> None:
        if not affine:
            raise ValueError(
                "conditions returns a value that is not affine in the polynomial; leave out "
                "products, powers and branches of it, and test those with draw.assume"
            )
