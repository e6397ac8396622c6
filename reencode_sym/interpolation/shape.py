"""A problem without its ordinates."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np

from .. import _checks
from .._kernels import constraints
from .._kernels.arrays import Indices, Vector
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
    def constraints(self) -> constraints.Constraints:
        p = self.ring.domain.p
        _checks.room("this problem", 3 * self.constraint_count * (len(self.bounds) + 16), 2**31)
        return constraints.lay_out(self.K, p, self.xs, self.multiplicities, self.prefactors)

    @cached_property
    def search_bounds(self) -> Indices:
        """Bounds on the cofactors that give the same least solution, and are never huge.

        One cofactor with more coefficients than there are constraints already yields a solution.
        """
        surplus = max(int(self.cofactor_bounds.max()) - self.constraint_count, 0)
        return np.array(self.cofactor_bounds - surplus).clip(-1)
