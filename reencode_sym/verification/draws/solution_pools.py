"""The pools of the polynomials that meet linear conditions."""

from __future__ import annotations

import itertools
import random
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Any

import numpy as np

from ..._kernels import linear, vectors
from ..._kernels.arrays import Array
from ..._support import checks
from ..._terms import Powers, rank
from ...fields import inputs
from ...interpolation import InterpolationProblem
from ...polynomials import Polynomial, PolynomialRing
from . import special
from .dice import Dice
from .linear_system import Box, Span
from .pools import Facts, Plain, Polynomials, Unknowns


class Solutions(Polynomials):
    """The nonzero polynomials of a space."""

    kind = "solution"

    @property
    def space(self) -> Span:
        raise NotImplementedError

    @property
    def least(self) -> Polynomial | None:
        """The least member, or None if there is none. Then ``space`` must not be asked for."""
        raise NotImplementedError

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
        self.problem = problem

    @cached_property
    def space(self) -> Span:
        problem, box = self.problem, Box(self.ring, bounds := self.problem.degree_bounds)
        if problem.shape.plain:
            starts = np.cumsum([0, *(max(d + 1, 0) for d in bounds)])
            system = problem.matrix().data[:, starts[box.j] + box.i]
        else:
            basis = [box.coefficients(self.ring.convert("", Q)) for Q in problem.basis()]
            system = linear.null_space(box.K, np.array(basis))
        return Span(box, np.hstack([system, box.K.zeros((len(system), 1))]))

    @cached_property
    def least(self) -> Polynomial | None:
        plain = self.problem.shape.plain
        some = max(self.problem.degree_bounds) >= 0 if plain else self.problem.dimension
        return self.space.least() if some and self.space else None

    def generic(self, unknowns: Unknowns) -> Plain:
        """Take any combination of the problem's unknowns, and require what the problem does."""
        problem, K = self.problem, self.ring.domain.K
        rooms = enumerate(problem.shape.cofactor_bounds.tolist())
        box = ((i, j) for j, bound in rooms for i in range(bound + 1))
        factors = [term[-1] for term in self._generic(unknowns, box, True)]
        residuals = vectors.matmul(K, problem.matrix().data, K.from_labels(factors)[:, None])
        unknowns.require_zero(residuals.flat)
        pairs = zip(problem.unknowns(), map(self.ring.domain.of_label, factors), strict=True)
        Q = sum((self.ring.convert("", B) * c for B, c in pairs), self.ring.zero())
        return [(*u, c.to_integer()) for u, c in self.ring.backend.summands(Q.data).items()]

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
        self._conditions = conditions

    @cached_property
    def space(self) -> Span:
        box = Box(self.ring, [self.degrees[0]] * (self.degrees[1] + 1))
        space, affine = box.solve(self._residuals, Dice(random.Random(0).randrange))
        self._require(affine)
        return space

    @cached_property
    def least(self) -> Polynomial | None:
        return next(iter(self.space.basis()), None) if min(self.degrees) >= 0 else None

    def generic(self, unknowns: Unknowns) -> Plain:
        plain = self._generic(unknowns, sorted(special.box(self.degrees), key=rank), True)
        for part in self._residuals(super().value(plain)):
            unknowns.require_zero(part.flat)
        return plain

    def meets(self, Q: Polynomial) -> bool:
        return all(self.ring.domain.K.is_zero(part).all() for part in self._residuals(Q))

    def value(self, plain: Plain) -> Any:
        Q = super().value(plain)
        self._require(self.ring.ground.is_unknown or self.meets(Q))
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
            self.ring.convert("a condition", v).padded_rows
            for v in values
            if isinstance(v, Polynomial)
        )
        return [inputs.vector(domain, "what conditions returns", elements), *rows]

    @staticmethod
    def _require(affine: bool) -> None:
        if not affine:
            raise ValueError(
                "conditions returns a value that is not affine in the polynomial; leave out "
                "products, powers and branches of it, and test those with draw.assume"
            )
