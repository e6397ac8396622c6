"""The "original" re-encoding (Proposition 2): subtract the polynomial through k points."""

from __future__ import annotations

import numpy as np

from .._kernels import bivariate, vectors
from .._kernels.arrays import Indices, Matrix, Vector
from .._kernels.barycentric import Extension, Nodes
from ..interpolation import Shape
from ..polynomials import Polynomial
from .plan import Plan, Reduction, Stage


class Translation(Plan):
    """Q solves the problem exactly when R = Q(X, Y + L_k) solves it for y - L_k(x)."""

    def __init__(self, shape: Shape, positions: Indices) -> None:
        super().__init__(shape)
        domain = shape.ring._domain
        self.positions, self.others = positions, np.delete(self.kept, positions)
        self._columns = _slice_or_indices(positions), _slice_or_indices(self.others)
        self.nodes = Nodes(shape.K, domain.order, shape.xs[positions])
        node_at = {x: i for i, x in enumerate(domain.labels(self.nodes.xs))}
        self.twins = np.array(
            [node_at.get(x, -1) for x in domain.labels(shape.xs[self.others])], int
        )
        """For each other point, the re-encoded point that has its abscissa, or -1."""
        self._extension = Extension(self.nodes, shape.xs[self.others[self.twins < 0]])
        # Where to read L_k at each other point, in its values at the targets and then at the nodes.
        apart = np.cumsum(self.twins < 0)
        targets = len(self._extension.targets)
        self._sources = np.where(self.twins < 0, apart - 1, targets + self.twins)
        self._shared = targets < len(self.others)

    def residuals(self, ys: Matrix) -> Matrix:
        """Return y - L_k(x) at the points that are not re-encoded."""
        at_nodes, at_others = (ys[:, columns] for columns in self._columns)
        values = self._extension.values(at_nodes)
        if self._shared:
            values = np.hstack([values, at_nodes]).take(self._sources, axis=1)
        return vectors.subtract(self.shape.K, at_others, values)

    def ordinates(self, ys: Matrix) -> Matrix:
        translated = self.shape.K.zeros(ys.shape)
        translated[:, self.others] = self.residuals(ys)
        return translated

    def reduce(self, ys: Vector) -> Reduction:
        K, ring = self.shape.K, self.shape.ring
        lagrange = self.nodes.interpolate(ys[self.positions])

        def translate_back(R: Polynomial) -> Polynomial:
            return Polynomial(ring, bivariate.shift_y(K, R._rows, vectors.negate(K, lagrange)))

        return Reduction(
            self.reduced.problem(self.ordinates(ys[None])[0]),
            tuple(self.positions.tolist()),
            ring._in_x(lagrange),
            (*self.stages(), Stage("R", translate_back)),
        )

    def stages(self) -> tuple[Stage, ...]:
        """Return the steps of the lift that come before the translation is undone."""
        return ()


def _slice_or_indices(indices: Indices) -> slice | Indices:
    """Return a slice for consecutive indices, which numpy then need not gather one by one."""
    consecutive = len(indices) and (np.diff(indices) == 1).all()
    return slice(indices[0], indices[-1] + 1) if consecutive else indices
