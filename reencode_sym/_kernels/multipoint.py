"""Evaluation and interpolation on many points, in quasi-linear time where that pays.

Arbitrary points use the tree of products and its transpose, after Bostan, Lecerf and Schost,
"Tellegen's principle into practice" (2003). Points in geometric progression, such as a subgroup in
its natural order, need only one or two products, by Bluestein's identity.
"""

from __future__ import annotations

import weakref
from functools import cached_property

import numpy as np

from . import products, univariate, vectors
from .arrays import Array, Matrix, Vector
from .contexts import Context

_LEAF_BYTES, _FEWEST = 256, 128
_shared: weakref.WeakValueDictionary[tuple[int, bytes], Points] = weakref.WeakValueDictionary()


def points(K: Context, xs: Vector) -> Points:
    """Prepare these points, which may repeat. Those who hold the same long list share the work."""
    xs = np.ascontiguousarray(xs)
    if len(xs) < _FEWEST or not products.is_long(K, len(xs), len(xs), 1):
        return Points(K, xs)
    key = id(K), xs.tobytes() if K.compiled else repr(K.to_labels(xs).tolist()).encode()
    if (found := _shared.get(key)) is None:
        found = _shared[key] = (_Progression if _is_geometric(K, xs) else _Tree)(K, xs.copy())
    return found


class Points:
    """A list of points, with the quadratic algorithms. Z is the product of the X - x."""

    products = 0  # how many long products the fast form of an operation costs

    def __init__(self, K: Context, xs: Vector) -> None:
        self.K, self.xs = K, xs

    def is_fast(self, length: int) -> bool:
        """Whether the fast form pays, on a polynomial of this length."""
        return bool(self.products) and products.is_long(self.K, len(self.xs), length, self.products)

    @cached_property
    def vanishing(self) -> Vector:
        """The coefficients of Z."""
        if self.is_fast(len(self.xs)):
            return self._reversed()[len(self.xs) :: -1].copy()
        return univariate.vanishing(self.K, self.xs)

    @cached_property
    def slopes(self) -> Vector:
        """Z' at each point."""
        K, Z = self.K, self.vanishing
        return self.evaluate(vectors.multiply(K, Z[1:], vectors.multiples(K, len(Z))[1:]))

    def evaluate(self, f: Array) -> Array:
        """Return the values of a polynomial, or of each row of a matrix."""
        if not f.size or not self.is_fast(f.shape[-1]):
            return univariate.evaluate(self.K, f, self.xs)
        values = self._evaluate(f.reshape(-1, f.shape[-1]))
        return np.ascontiguousarray(values).reshape(*f.shape[:-1], -1)

    def sum_fractions(self, residues: Array) -> Array:
        """Return the numerator of the sum of residues[i] / (X - xs[i]), row by row."""
        if not residues.size or not self.is_fast(len(self.xs)):
            return univariate.sum_fractions(self.K, residues, self.xs)
        backwards = self._numerators(residues.reshape(-1, len(self.xs)))
        return backwards[:, len(self.xs) - 1 :: -1].copy().reshape(residues.shape)

    # The fast forms work with reversed polynomials, in T = 1 / X.

    def _reversed(self) -> Vector:
        """Return the product of the 1 - x T."""
        raise NotImplementedError

    def _evaluate(self, rows: Matrix) -> Matrix:
        raise NotImplementedError

    def _numerators(self, residues: Matrix) -> Matrix:
        raise NotImplementedError


class _Tree(Points):
    """Zeros pad the points until they fill the leaves, since 1 - 0 T changes no product."""

    def __init__(self, K: Context, xs: Vector) -> None:
        super().__init__(K, xs)
        depth = ((len(xs) - 1) // max(_LEAF_BYTES // K.dtype.itemsize, 32)).bit_length()
        self._leaves = products.pad(K, xs, -(-len(xs) >> depth) << depth).reshape(1 << depth, -1)
        self.products = max(depth // 2, 1)

    @cached_property
    def _levels(self) -> list[Matrix]:
        levels = [univariate.leaf_products(self.K, self._leaves)]
        while len(below := levels[-1][:, None, None]) > 1:
            levels.append(products.matmul(self.K, below[::2], below[1::2])[:, 0, 0])
        return levels

    def _reversed(self) -> Vector:
        root: Vector = self._levels[-1][0]
        return root

    def _evaluate(self, rows: Matrix) -> Matrix:
        K, size = self.K, rows.shape[1]
        series = products.inverse_series(K, self._levels[-1], size)[None, None]
        u = products.matmul(K, rows[None, :, None, ::-1], series, 0, size)[..., ::-1]
        u = products.pad(K, u, self._leaves.size)
        for level in self._levels[-2::-1]:
            halves = products.correlate(K, u, _siblings(level)[:, None])
            u = halves.swapaxes(1, 2).reshape(len(level), len(rows), 1, -1)
        leaves = self._levels[0][:, None, None]
        rests = products.correlate(K, products.pad(K, u, 2 * u.shape[-1]), leaves)[:, :, 0]
        values = univariate.leaf_values(K, rests, self._leaves)
        return values.swapaxes(0, 1).reshape(len(rows), -1)[:, : len(self.xs)]

    def _numerators(self, residues: Matrix) -> Matrix:
        K, count = self.K, len(residues)
        spread = products.pad(K, residues, self._leaves.size).reshape(count, *self._leaves.shape)
        u = univariate.leaf_numerators(K, spread.swapaxes(0, 1), self._leaves)
        for level in self._levels[:-1]:
            pairs = u.reshape(len(u) // 2, 2, count, -1).swapaxes(1, 2)
            u = products.matmul(K, pairs, _siblings(level)[:, :, None])[:, :, 0]
        root: Matrix = u[0]
        return root


def _siblings(level: Matrix) -> Array:
    return level.reshape(len(level) // 2, 2, -1)[:, ::-1]


class _Progression(Points):
    """The points x r^i, perhaps followed by 0. It uses i j = C(i + j, 2) - C(i, 2) - C(j, 2)."""

    products = 1

    def __init__(self, K: Context, xs: Vector) -> None:
        super().__init__(K, xs)
        self._count = len(xs) - int(K.is_zero(xs[-1]))
        self._ratio = vectors.multiply(K, xs[1:2], vectors.invert(K, xs[:1]))
        self._chirps = [K.ones(1)] * 2

    def _reversed(self) -> Vector:
        return self._product

    @cached_property
    def _product(self) -> Vector:
        K = self.K
        shift = max(self._count.bit_length() - 8, 0)
        done = self._count >> shift
        P = univariate.vanishing(K, self.xs[:done])[::-1].copy()
        for bit in reversed(range(shift)):  # the second half is the first, at r^done T
            step = vectors.powers(K, vectors.power(K, self._ratio, done)[0], len(P))
            P, done = products.multiply(K, P, vectors.multiply(K, P, step)), 2 * done
            if self._count >> bit & 1:
                factor = np.concatenate([K.ones(1), vectors.negate(K, self.xs[done : done + 1])])
                P, done = products.multiply(K, P, factor), done + 1
        return products.pad(K, P, len(self.xs) + 1)

    @cached_property
    def slopes(self) -> Vector:
        """Z' at each point, from the products A_i of r^j - 1 for j from 1 to i."""
        K, n = self.K, self._count
        if n < len(self.xs):
            return super().slopes
        gaps = vectors.subtract(K, powers := vectors.powers(K, self._ratio[0], n), K.ones(n))
        gaps[0] = K.one
        A = vectors.running_products(K, gaps)
        minus = vectors.negate(K, K.ones(1))
        # The points before x r^i give x^i r^C(i,2) A_i, and the m after it (-x r^i)^m A_m.
        step = vectors.multiply(
            K, vectors.multiply(K, minus, powers[-1:]), vectors.invert(K, self._ratio)
        )
        first = vectors.power(K, vectors.negate(K, self.xs[:1]), n - 1)
        scales = vectors.multiply(K, self._chirp(True, n), vectors.powers(K, step[0], n))
        return vectors.scale(
            K, vectors.multiply(K, vectors.multiply(K, A, A[::-1]), scales), first[0]
        )

    def _evaluate(self, rows: Matrix) -> Matrix:
        scaled = vectors.multiply(self.K, rows, vectors.powers(self.K, self.xs[0], rows.shape[1]))
        return np.hstack([self._sums(scaled, self._count), rows[:, : len(self.xs) - self._count]])

    def _numerators(self, residues: Matrix) -> Matrix:
        K, n = self.K, len(self.xs)
        sums = self._sums(residues[:, : self._count], n)
        sums = vectors.multiply(K, sums, vectors.powers(K, self.xs[0], n))
        if n > self._count:
            sums[:, 0] = vectors.add(K, sums[:, 0], residues[:, -1])
        return products.matmul(K, sums[None, :, None], self._product[None, None, None], 0, n)[
            0, :, 0
        ]

    def _sums(self, rows: Matrix, count: int) -> Matrix:
        """Return the sum over j of row[j] r^(i j), for each i below the count."""
        K, size = self.K, rows.shape[1]
        chirp, back = self._chirp(False, size + count - 1), self._chirp(True, max(size, count))
        weighted = vectors.multiply(K, rows, back[:size])
        sums = products.correlate(K, chirp[None, None, None], weighted[None, None])[0, 0]
        return vectors.multiply(K, sums, back[:count])

    def _chirp(self, inverse: bool, size: int) -> Vector:
        """Return r^C(i, 2), or its inverse, for i below the size. What is known is doubled."""
        K, known = self.K, self._chirps[inverse]
        ratio = vectors.invert(K, self._ratio) if inverse else self._ratio
        if len(known) < min(size, 1024):
            known = vectors.running_products(
                K, np.concatenate([K.ones(1), vectors.powers(K, ratio[0], 1024)])
            )
        while (m := len(known) - 1) + 1 < size:
            more = known[: min(size - m, m + 1)]
            steps = vectors.powers(K, vectors.power(K, ratio, m)[0], len(more))
            known = np.concatenate(
                [known[:m], vectors.scale(K, vectors.multiply(K, more, steps), known[m])]
            )
        self._chirps[inverse] = known
        return known[:size]


def _is_geometric(K: Context, xs: Vector) -> bool:
    xs = xs[:-1] if K.is_zero(xs[-1]) else xs
    if K.is_zero(xs[:2]).any():
        return False
    return np.array_equal(vectors.scale(K, xs[1:], xs[0]), vectors.scale(K, xs[:-1], xs[1]))
