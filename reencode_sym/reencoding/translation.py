"""The translation of Proposition 2: subtract the polynomial L_k through k of the points."""

from __future__ import annotations

from typing import Any

import numpy as np

from .._kernels import vectors
from .._kernels.arrays import Array, Indices, Matrix, Vector
from .._kernels.barycentric import Extension, Nodes
from ..interpolation import PlaneShape
from ..polynomials import Polynomial


def translate_back(R: Any, X: Any, Y: Any, L: Any) -> Any:
    """Return Q, given R = Q(X, Y + L). The arguments are polynomials, or sympy's symbols."""
    return R(X, Y - L)


class Translation:
    """Q solves the problem exactly when R = Q(X, Y + L_k) solves it for y - L_k(x)."""

    symbol = "R"
    way_there = "P_n", "Subtract $L_k$ from the word: those ordinates become 0."
    way_back = "Undo the translation: put $Y - L_k$ for $Y$."

    def __init__(self, shape: PlaneShape, positions: Indices) -> None:
        domain, self.target = shape.ring.domain, shape
        self.positions, self.others = positions, np.delete(np.arange(len(shape.xs)), positions)
        self.columns = _slice_or_indices(positions), _slice_or_indices(self.others)
        self.nodes = Nodes(shape.K, shape.xs[positions])
        self.twins = np.full(len(self.others), -1)
        """For each other point, the re-encoded point that has its abscissa, or -1."""
        if len(positions) and not domain.are_distinct(shape.xs):
            self.twins = _places(*(shape.K.to_labels(shape.xs[some]) for some in self.columns))
        self.extension = Extension(self.nodes, shape.xs[self.others[self.twins < 0]])

    def lagrange(self, ys: Vector) -> Polynomial:
        """Return L_k, which only the way back needs."""
        return self.target.ring.from_vector(self.nodes.interpolate(ys[self.positions][None])[0])

    def forward(self, ys: Matrix) -> Matrix:
        K, (at_nodes, at_others) = self.target.K, (ys[:, columns] for columns in self.columns)
        values = self.extension.values(at_nodes)
        if values.shape != at_others.shape:  # at a twin, L_k is the ordinate of its node
            apart, values = values, at_nodes[:, self.twins]
            values[:, self.twins < 0] = apart
        translated = K.zeros(ys.shape)
        translated[:, self.columns[1]] = vectors.subtract(K, at_others, values)
        return translated

    def backward(self, R: Polynomial, ys: Vector) -> Polynomial:
        X, Y = R.ring.gens()
        Q: Polynomial = translate_back(R, X, Y, self.lagrange(ys))
        return Q


def _slice_or_indices(indices: Indices) -> slice | Indices:
    """Return a slice for consecutive indices, which numpy then need not gather one by one."""
    consecutive = len(indices) and (np.diff(indices) == 1).all()
    return slice(indices[0], indices[-1] + 1) if consecutive else indices


def _places(labels: Array, wanted: Array) -> Indices:
    """Return the index among the labels of each one wanted, or -1."""
    order = np.argsort(labels)
    nearest = order[np.searchsorted(labels[order], wanted).clip(0, len(labels) - 1)]
    return np.where(labels[nearest] == wanted, nearest, -1)
