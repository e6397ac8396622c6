"""The "revisited" re-encoding for a Y-degree l above the multiplicity s.

The prefactors that zero removal leaves say that S has multiplicity l - s at the points
(x, infinity). The change of variable Y -> 1 / (Y - c) brings those to (x, 0), which gives a plain
problem again. It keeps the degree bounds only if they are all equal, so one point fewer is
re-encoded: k - 1 for a code of dimension k.
"""

from __future__ import annotations

import numpy as np

from .._kernels import bivariate, vectors
from .._kernels.arrays import Indices, Vector
from ..interpolation import Shape
from ..polynomials import Polynomial
from .plan import Plan, Reduction, Stage
from .zero_removal import ZeroRemoval


class Inversion(Plan):
    """Remove zeros, then turn the prefactors into points. It reduces one word at a time."""

    def __init__(self, shape: Shape, positions: Indices) -> None:
        super().__init__(shape)
        self._removal = removal = ZeroRemoval(shape, positions)
        at_infinity = np.maximum(len(shape.bounds) - 1 - shape.multiplicities[positions], 0)
        self.reduced = Shape(
            shape.ring,
            np.concatenate([removal.reduced.xs, removal.nodes.xs]),
            np.concatenate([removal.reduced.multiplicities, at_infinity]),
            removal.reduced.bounds,
        )

    def reduce(self, ys: Vector) -> Reduction:
        K, ring, height = self.shape.K, self.shape.ring, len(self.shape.bounds)
        inner = self._removal.reduce(ys)
        ordinates = inner.problem._ys
        c = min(set(range(len(ordinates) + 1)) - set(ring._domain.labels(ordinates)))
        if c >= ring._domain.order:
            raise ValueError(
                "the reduced ordinates fill the field, so 'revisited' has no element to send to "
                "infinity; use 'prefactor'"
            )
        inverted = K.zeros(len(self.reduced.xs))
        centre = K.from_labels([c])
        inverted[: len(ordinates)] = vectors.invert(
            K, vectors.subtract(K, ordinates, centre.repeat(len(ordinates)))
        )

        def invert_back(W: Polynomial) -> Polynomial:
            reversed_rows = bivariate.pad(K, W._rows, height, W._rows.shape[1])[::-1]
            return Polynomial(ring, bivariate.shift_y(K, reversed_rows, vectors.negate(K, centre)))

        stages = (Stage("W", invert_back), *inner._stages)
        return Reduction(self.reduced.problem(inverted), inner.positions, inner.lagrange, stages)
