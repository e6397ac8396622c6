"""A problem without its ordinates."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np

from .._kernels.arrays import Indices, Vector
from .._kernels.constraints import Constraints, along_tangents, lay_out
from .._support import checks
from ..polynomials import PolynomialRing


class Shape:
    """A problem without its ordinates: the part that all the words of a code share. Unchecked."""

    def __init__(
        self,
        ring: PolynomialRing,
        xs: Vector,
        multiplicities: Indices,
        bounds: Indices,
        prefactors: Sequence[Vector] | None = None,
    ) -> None:
        self.ring, self.K, self.xs = ring, ring.domain.K, xs
        self.multiplicities, self.bounds = multiplicities, bounds
        self.plain = all(len(prefactor) == 1 for prefactor in prefactors or ())
        self.prefactors = (
            prefactors if prefactors and not self.plain else [self.K.ones(1)] * len(bounds)
        )
        self.cofactor_bounds: Any = bounds + 1 - [len(prefactor) for prefactor in self.prefactors]
        self.constraint_count = int((multiplicities * (multiplicities + 1) // 2).sum())

    @cached_property
    def constraints(self) -> Constraints:
        checks.room("this problem", 3 * self.constraint_count * (len(self.bounds) + 16), 2**31)
        return self._laid_out()

    @cached_property
    def search_bounds(self) -> Indices:
        """Bounds on the cofactors that give the same least solution, and are never huge.

        One cofactor with more coefficients than there are constraints already yields a solution.
        """
        surplus = max(int(self.cofactor_bounds.max()) - self.constraint_count, 0)
        return np.array(self.cofactor_bounds - surplus).clip(-1)

    def _laid_out(self) -> Constraints:
        p = self.ring.domain.p
        return lay_out(self.K, p, self.xs, self.multiplicities, self.prefactors)


class Tangents(Shape):
    """A plain shape of one multiplicity s, with a slope at each point.

    Q must vanish to order 2 s on every curve that has this slope there. Only the interpolators that
    work from :attr:`constraints` can take it, so no user is given a problem of this shape.
    """

    def __init__(self, shape: Shape, slopes: Vector) -> None:
        super().__init__(shape.ring, shape.xs, shape.multiplicities, shape.bounds)
        self.slopes, self.constraint_count = slopes, 2 * shape.constraint_count

    def _laid_out(self) -> Constraints:
        p, s = self.ring.domain.p, int(self.multiplicities[0])
        return along_tangents(self.K, p, self.xs, self.slopes, s, len(self.bounds))


class Listed(Shape):
    """A shape whose constraints are given outright. A problem in several Y is solved as one."""

    def __init__(
        self, ring: PolynomialRing, xs: Vector, bounds: Indices, constraints: Constraints
    ) -> None:
        super().__init__(ring, xs, np.zeros(len(xs), np.int64), bounds)
        self.constraint_count, self._given = len(constraints.points), constraints

    def _laid_out(self) -> Constraints:
        return self._given
