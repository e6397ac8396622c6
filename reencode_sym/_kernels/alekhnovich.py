"""Reduction of a nonsingular matrix over F[X], by divide and conquer.

The steps are those of Mulders and Storjohann. The first of them depend only on the highest terms of
each row, so they can be found on a truncated matrix and then applied with one fast product. See
Alekhnovich, "Linear Diophantine equations over polynomials and soft decoding of Reed-Solomon codes"
(2005).

A row is held as a *series* in 1 / X that starts at its shifted degree. A step subtracts one series
from another, and a series that starts with zero is multiplied by X, which lowers its degree and
uses up one term of precision.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from . import bivariate, popov, products
from .arrays import Array, Indices, Matrix
from .contexts import Context
from .jit import kernel, spend

_LEAF = 400  # sets the precision below which halving no longer pays


class _Steps(NamedTuple):
    """The matrix X^low * U that takes series to reduced ones."""

    U: Array
    low: int
    done: bool

    @property
    def loss(self) -> int:
        """The terms of precision that they use up."""
        return self.low + int(self.U.shape[-1]) - 1

    def apply(self, K: Context, series: Array) -> Array:
        transposed = series[None, ..., self.low :].swapaxes(1, 2), self.U[None].swapaxes(1, 2)
        product: Array = products.correlate(K, *transposed)[0]
        return product.swapaxes(0, 1)


def reduce(K: Context, matrix: Array, shifts: Indices) -> Array:
    """Return a matrix with the same row space whose rows have distinct leading positions."""
    count, width = len(matrix), matrix.shape[-1]
    shifts = popov.narrowed(shifts, count * width + 1)
    sizes = bivariate.row_lengths(K, matrix.reshape(-1, width)).reshape(count, count)
    degrees = np.where(sizes, sizes - 1 + shifts, 0).max(axis=1)
    series, done = _reflected(K, matrix, degrees[:, None] - shifts), False
    while not done:
        steps = _find(K, series, degrees)
        series = steps.apply(K, products.pad(K, series, series.shape[-1] + steps.loss))
        series, done = series[..., : degrees.max() + 1], steps.done
    return _reflected(K, series, degrees[:, None] - shifts)


def _reflected(K: Context, A: Array, tops: Indices) -> Array:
    """Reverse each entry, as a polynomial whose degree is given."""
    out = K.zeros((*tops.shape, int(tops.max()) + 1))
    for (i, j), top in np.ndenumerate(tops):
        entry = A[i, j, : max(top + 1, 0)]
        out[i, j, top + 1 - len(entry) : top + 1] = entry[::-1]
    return out


def _find(K: Context, series: Array, degrees: Indices) -> _Steps:
    """Take steps until the precision is used up or the rows are reduced. Lower the degrees."""
    precision = series.shape[-1]
    if precision <= max(_LEAF / max(K.pace, 0.1) ** 0.5, 32):
        return _find_directly(K, series, degrees)
    first = _find(K, series[..., : precision // 2], degrees)
    if first.done:
        return first
    second = _find(K, first.apply(K, series), degrees)
    U = products.matmul(K, second.U[None], first.U[None])[0]
    return _trimmed(K, U, first.low + second.low, second.done)


def _trimmed(K: Context, U: Array, low: int, done: bool) -> _Steps:
    used = np.flatnonzero(~K.is_zero(U).all(axis=(0, 1)))
    return _Steps(U[..., used[0] : used[-1] + 1], low + int(used[0]), done)


def _find_directly(K: Context, series: Array, degrees: Indices) -> _Steps:
    count, precision = len(series), series.shape[-1]
    rows = series[:, ::-1].swapaxes(1, 2).copy().reshape(count, -1)  # the terms, from the highest
    U, state = K.zeros((count, 2 * precision + 1, count)), np.zeros((3, count), np.int64)
    U[np.arange(count), precision, np.arange(count)] = K.one
    done = _step(K, rows, U.reshape(count, -1), degrees, state)
    starts = precision - state[0]
    aligned = np.stack([U[i, start : start + precision + 1].T for i, start in enumerate(starts)])
    return _trimmed(K, aligned, 0, done)


@kernel
def _step(K: Context, rows: Matrix, U: Matrix, degrees: Indices, state: Indices) -> bool:
    # Multiplying a row by X only moves its start, forward in the series and back in U.
    m, work = len(rows), 0
    precision, moved, losses, owners = rows.shape[1] // m, state[0], state[1], state[2]
    for j in range(m):
        owners[j] = -1
    for new in range(m):
        i, lead = new, 0
        while True:
            if lead == m:
                moved[i], losses[i], degrees[i], lead = (
                    moved[i] + 1,
                    losses[i] + 1,
                    degrees[i] - 1,
                    0,
                )
                if losses[i] == precision:
                    return False
            if not K.is_zero(rows[i, moved[i] * m + lead]):
                if owners[lead] < 0:
                    owners[lead] = i
                    break
                if degrees[i] < degrees[owners[lead]]:
                    i, owners[lead] = owners[lead], i
                h = owners[lead]
                row, other = rows[i][moved[i] * m :], rows[h][moved[h] * m :]
                factor = K.neg(K.mul(row[lead], K.inv(other[lead])))
                losses[i] = max(losses[i], losses[h])
                K.axpy(row, factor, other[: (precision - losses[i]) * m])
                source = U[h][(precision - moved[h]) * m :][: (losses[h] + 1) * m]
                K.axpy(U[i][(precision - moved[i]) * m :], factor, source)
                work = spend(work, precision * m)
            lead += 1
    return True
