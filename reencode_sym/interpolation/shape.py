"""What a problem asks of its shape, and the shapes for one Y."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any, Protocol

import numpy as np

from .._kernels import bivariate
from .._kernels.arrays import Array, Indices, Vector
from .._kernels.constraints import Constraints, along_tangents, lay_out
from .._support import checks
from ..polynomials import Polynomial, PolynomialRing


class Shape(Protocol):
    """A problem without its ordinates: the part that all the words of a code share. Unchecked."""

    ring: PolynomialRing
    xs: Vector
    bounds: Indices

    @property
    def plain(self) -> bool:
        """Whether its generators are the monomials in the Y."""

    @property
    def constraint_count(self) -> int: ...
    @property
    def cofactor_bounds(self) -> Indices:
        """The bound on the polynomial in X that multiplies each generator."""

    def generators(self) -> list[Polynomial]: ...
    def points(self, ys: Array) -> Any: ...
    def described(self) -> tuple[tuple[int, ...], Any]:
        """Return the multiplicities and the degree bounds, for a user."""

    def flat(self, ys: Array) -> tuple[PlaneShape, Vector]:
        """Return the problem in one Y that the built-in interpolators solve in its place."""

    def expanded(self, Q: Polynomial) -> Polynomial:
        """Map the solutions of that problem to those of this one."""

    def fault(self, Q: Polynomial, ys: Array) -> str | None:
        """Say why a nonzero Q is not a solution."""


class PlaneShape:
    """The shape for one Y and ordinary multiplicities, which needs no change to be solved."""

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

    def generators(self) -> list[Polynomial]:
        Y, factors = self.ring.gens()[1], map(self.ring.from_vector, self.prefactors)
        return [f * Y**j for j, f in enumerate(factors)]

    def points(self, ys: Vector) -> Any:
        return self.ring.domain.wrap(np.stack([self.xs, ys], axis=1))

    def described(self) -> tuple[tuple[int, ...], Any]:
        return tuple(self.multiplicities.tolist()), tuple(self.bounds.tolist())

    def flat(self, ys: Vector) -> tuple[PlaneShape, Vector]:
        return self, ys

    def expanded(self, Q: Polynomial) -> Polynomial:
        return Q

    def fault(self, Q: Polynomial, ys: Vector) -> str | None:
        K = self.K
        if len(Q.rows) > len(self.bounds):
            return f"its Y-degree is {len(Q.rows) - 1}, above {len(self.bounds) - 1}"
        for j, row in enumerate(Q.y_coefficients()):
            if row and row.rows.size - 1 > self.bounds[j]:
                return f"Q_{j} has degree {row.rows.size - 1}, above {self.bounds[j]}"
            if not self.plain and not self.ring.from_vector(self.prefactors[j]).divides(row):
                return f"Q_{j} is not divisible by its prefactor"
        # No multiplicity exceeds the total degree, so higher orders need no look.
        top = min(int(self.multiplicities.max(initial=0)), sum(Q.rows.shape))
        b, a, i = np.nonzero(~K.is_zero(bivariate.hasse_values(K, Q.rows, self.xs, ys, top)))
        if len(failed := i[a + b < self.multiplicities[i]]):
            i = failed.min()
            return f"its multiplicity at point {i} is below {self.multiplicities[i]}"
        return None

    def _laid_out(self) -> Constraints:
        return lay_out(self.K, self.xs, self.multiplicities, self.prefactors)


class Tangents(PlaneShape):
    """A plain shape of one multiplicity s, with a slope at each point.

    Q must vanish to order 2 s on every curve that has this slope there. Only the interpolators that
    work from :attr:`constraints` can take it, so no user is given a problem of this shape.
    """

    def __init__(self, shape: PlaneShape, slopes: Vector) -> None:
        super().__init__(shape.ring, shape.xs, shape.multiplicities, shape.bounds)
        self.slopes, self.constraint_count = slopes, 2 * shape.constraint_count

    def _laid_out(self) -> Constraints:
        s = int(self.multiplicities[0])
        return along_tangents(self.K, self.xs, self.slopes, s, len(self.bounds))


class Listed(PlaneShape):
    """A shape whose constraints are given outright. A problem in several Y is solved as one."""

    def __init__(
        self, ring: PolynomialRing, xs: Vector, bounds: Indices, constraints: Constraints
    ) -> None:
        super().__init__(ring, xs, np.zeros(len(xs), np.int64), bounds)
        self.constraint_count, self._given = len(constraints.points), constraints

    def _laid_out(self) -> Constraints:
        return self._given
