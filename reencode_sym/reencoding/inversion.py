"""The last step of "revisited" for a Y-degree l above the multiplicity s.

The prefactors that zero removal leaves say that S has multiplicity l - s at the points
(x, infinity). The change of variable Y -> 1 / (Y - c) brings those to (x, 0), which gives a plain
problem again. It keeps the degree bounds only if they are all equal, so one point fewer is
re-encoded: k - 1 for a code of dimension k.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from .._kernels import vectors
from .._kernels.arrays import Matrix, Vector
from ..interpolation import PlaneShape
from ..polynomials import Polynomial
from .translation import translate_back
from .zero_removal import ZeroRemoval


def reflect(j: Any, y_degree: Any) -> Any:
    """Return the power of Y - c in S whose coefficient is that of Y^j in W."""
    return y_degree - j


class Inversion:
    """After a zero removal, turn the prefactors into points."""

    symbol = "W"
    way_there = (
        "P_W",
        (
            "The $Y$-degree exceeds $s$. Send each ordinate $v$ to $1/(v - c)$, where $c$ "
            "is the first "
            "element that is no ordinate, and add the re-encoded abscissas with ordinate 0."
        ),
    )
    way_back = "Undo the change of variable, to get a solution for the reduced points."

    def __init__(self, removal: ZeroRemoval) -> None:
        shape, translation = removal.target, removal.translation
        orders = translation.target.multiplicities[translation.positions]
        self.target = PlaneShape(
            shape.ring,
            np.concatenate([shape.xs, translation.nodes.xs]),
            np.concatenate([shape.multiplicities, np.maximum(len(shape.bounds) - 1 - orders, 0)]),
            shape.bounds,
        )

    def centre(self, ys: Vector) -> Vector:
        """Return c, the first element that is no ordinate, as a vector of one entry."""
        domain = self.target.ring.domain
        c = min(set(range(len(ys) + 1)) - set(domain.labels(ys)))
        if c >= domain.order:
            raise ValueError(
                "the reduced ordinates fill the field, so 'revisited' has no element to send to "
                "infinity; use 'prefactor'"
            )
        return domain.K.from_labels([c])

    def forward(self, ys: Matrix) -> Matrix:
        K = self.target.K
        inverted = K.zeros((len(ys), len(self.target.xs)))
        for out, row in zip(inverted, ys, strict=True):
            shifted = vectors.subtract(K, row, self.centre(row).repeat(len(row)))
            out[: len(row)] = vectors.invert(K, shifted)
        return inverted

    def backward(self, W: Polynomial, ys: Vector) -> Polynomial:
        ring, top = W.ring, len(self.target.bounds) - 1
        kept = W.rows[: top + 1]
        rows = self.target.K.zeros((top + 1, kept.shape[1]))
        rows[reflect(np.arange(len(kept)), top)] = kept
        X, Y = ring.gens()
        S: Polynomial = translate_back(
            ring.from_rows(rows), X, Y, ring.from_vector(self.centre(ys))
        )
        return S
