"""Lagrange interpolation on fixed nodes, prepared once for many lists of values."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from . import multipoint, products, vectors
from .arrays import Array, Matrix, Vector
from .contexts import Context
from .jit import kernel, spend
from .vectors import rescale

_LARGEST_MATRIX = 1 << 27  # bytes


class Nodes:
    """Distinct abscissas. Z is their vanishing polynomial."""

    def __init__(self, K: Context, xs: Vector) -> None:
        self.K, self.xs = K, np.ascontiguousarray(xs)
        self.points = multipoint.points(K, self.xs)
        self._last: tuple[Array, Array] | None = None

    @cached_property
    def weights(self) -> Vector:
        """1 / Z'(x) at each node."""
        K, xs, order = self.K, self.xs, self.K.order
        if self.points.is_fast(min(len(xs), order - len(xs))):
            return vectors.invert(K, self.points.slopes)
        if order >= 2 * len(xs):
            return vectors.invert(K, differences(K, xs, xs))
        # The nodes fill most of the field, and the product of x - y over all y != x is -1.
        unused = np.ones(order, bool)
        unused[K.to_labels(xs).astype(np.int64)] = False
        return vectors.negate(K, differences(K, xs, K.from_labels(np.flatnonzero(unused))))

    def interpolate(self, values: Array) -> Array:
        """Return the Lagrange polynomial through these values, or through each row of them."""
        # A long word's L_k is wanted twice: to re-encode it, and on the way back.
        if (last := self._last) and np.array_equal(last[0], values):
            return last[1]
        found = self.points.sum_fractions(vectors.multiply(self.K, values, self.weights))
        if self.points.products and len(values) == 1:
            self._last = values.copy(), found
        return found


class Extension:
    """Evaluates Lagrange polynomials at targets that are not nodes.

    That is a product by a Cauchy matrix or, for long lists, an interpolation and an evaluation.
    """

    def __init__(self, nodes: Nodes, targets: Vector) -> None:
        K, k = nodes.K, len(nodes.xs)
        self.nodes, self.targets = nodes, multipoint.points(K, targets)
        size = k * len(targets) * (K.dtype.itemsize if K.compiled else 128)
        self.is_long = size > _LARGEST_MATRIX or (
            K.compiled and products.is_long(K, k, len(targets), 6)
        )
        self.vanishing = (
            self.targets.evaluate(nodes.points.vanishing)
            if self.is_long
            else differences(K, self.targets.xs, nodes.xs)
        )
        """Z at each target."""

    @cached_property
    def matrix(self) -> Matrix:
        """The matrix of :meth:`quotients`, for lists that are not long."""
        K, xs, targets = self.nodes.K, self.nodes.xs, self.targets.xs
        out = K.zeros((len(xs), len(targets)))
        _fill_cauchy(K, out, xs, self.nodes.weights, targets, K.zeros(len(targets)))
        return out

    def quotients(self, values: Matrix) -> Matrix:
        """Return L / Z at the targets, for each row of values at the nodes."""
        K = self.nodes.K
        if self.is_long:
            return vectors.multiply(K, self.values(values), vectors.invert(K, self.vanishing))
        return vectors.matmul(K, values, self.matrix)

    def values(self, values: Matrix) -> Matrix:
        """Return L at the targets, for each row of values at the nodes."""
        if self.is_long:
            return self.targets.evaluate(self.nodes.interpolate(values))
        return vectors.multiply(self.nodes.K, self.quotients(values), self.vanishing)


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
