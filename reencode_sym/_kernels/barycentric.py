"""Lagrange interpolation on fixed nodes, prepared once for many lists of values."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from . import univariate, vectors
from .arrays import Array, Matrix, Vector
from .contexts import Context
from .jit import kernel, spend
from .vectors import rescale

_LARGEST_MATRIX = 1 << 27  # bytes; a larger one is computed again, in blocks, for each use


class Nodes:
    """Distinct abscissas in a field of ``order`` elements. Z is their vanishing polynomial."""

    def __init__(self, K: Context, order: int, xs: Vector) -> None:
        self.K, self.order, self.xs = K, order, np.ascontiguousarray(xs)

    @cached_property
    def vanishing(self) -> Vector:
        return univariate.vanishing(self.K, self.xs)

    @cached_property
    def weights(self) -> Vector:
        """1 / Z'(x) at each node."""
        K, xs = self.K, self.xs
        if self.order >= 2 * len(xs):
            return vectors.invert(K, differences(K, xs, xs))
        # The nodes fill most of the field, and the product of x - y over all y != x is -1.
        unused = np.ones(self.order, bool)
        unused[K.to_labels(xs).astype(np.int64)] = False
        return vectors.negate(K, differences(K, xs, K.from_labels(np.flatnonzero(unused))))

    def interpolate(self, values: Array) -> Array:
        """Return the Lagrange polynomial through these values, or through each row of them."""
        residues = vectors.multiply(self.K, values, self.weights)
        return univariate.sum_fractions(self.K, residues, self.xs)


class Extension:
    """Evaluates Lagrange polynomials at targets that are not nodes, without computing them."""

    def __init__(self, nodes: Nodes, targets: Vector) -> None:
        K = nodes.K
        self.nodes, self.targets = nodes, np.ascontiguousarray(targets)
        self.vanishing = differences(K, self.targets, nodes.xs)
        """Z at each target."""
        entry = K.dtype.itemsize if K.compiled else 128
        self._block = max(_LARGEST_MATRIX // (entry * max(len(targets), 1)), 1)
        self._matrix = self._cauchy(0) if len(nodes.xs) <= self._block else None

    def quotients(self, values: Matrix) -> Matrix:
        """Return L / Z at the targets, for each row of values at the nodes."""
        K = self.nodes.K
        if self._matrix is not None:
            return vectors.matmul(K, values, self._matrix)
        total = K.zeros((len(values), len(self.targets)))
        for start in range(0, len(self.nodes.xs), self._block):
            part = vectors.matmul(K, values[:, start : start + self._block], self._cauchy(start))
            total = vectors.add(K, total, part)
        return total

    def values(self, values: Matrix) -> Matrix:
        """Return L at the targets, for each row of values at the nodes."""
        return vectors.multiply(self.nodes.K, self.quotients(values), self.vanishing)

    def _cauchy(self, start: int) -> Matrix:
        K, block = self.nodes.K, slice(start, start + self._block)
        xs, targets = self.nodes.xs[block], self.targets
        out = K.zeros((len(xs), len(targets)))
        _fill_cauchy(K, out, xs, self.nodes.weights[block], targets, K.zeros(len(targets)))
        return out


def differences(K: Context, xs: Vector, roots: Vector) -> Vector:
    """Return the product of x - root over the roots, for each x. Among ``xs``, skip x itself."""
    out = K.ones(len(xs))
    _multiply_differences(K, out, xs, roots, roots is xs, K.zeros(len(xs)))
    return out


@kernel
def _multiply_differences(
    K: Context, out: Vector, xs: Vector, roots: Vector, skip: bool, spare: Vector
) -> None:
    work = 0
    for i in range(len(roots)):
        K.offset(spare, xs, K.neg(roots[i]))
        if skip:
            spare[i] = K.one
        K.multiply(out, spare)
        work = spend(work, len(xs))


@kernel
def _fill_cauchy(
    K: Context, out: Matrix, xs: Vector, weights: Vector, targets: Vector, spare: Vector
) -> None:
    work = 0
    for i in range(len(xs)):
        K.offset(spare, targets, K.neg(xs[i]))
        K.invert(out[i], spare)
        rescale(K, out[i], weights[i])
        work = spend(work, 4 * len(targets))
