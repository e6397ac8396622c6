"""Reduction of a matrix over F[X] to weak Popov form, after Mulders and Storjohann."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from . import bivariate
from .arrays import Array, Indices, Matrix
from .contexts import Context
from .jit import helper, kernel, spend
from .vectors import length


def least_row(K: Context, rows: Sequence[Matrix], bounds: Indices) -> Matrix | None:
    """Return the least vector of the module spanned by independent rows, if it is within bounds.

    Entry j of a row is a polynomial in X, and its *excess* is its degree minus ``bounds[j]``.
    Rows are compared by their largest excess, then by the last entry that has it.
    """
    sizes = np.zeros((len(rows), len(bounds)), np.int64)
    for i, row in enumerate(rows):
        sizes[i, : len(row)] = bivariate.row_lengths(K, row)
    # Reduction never raises a row's excess, which bounds every entry that will appear.
    width = int((sizes - bounds)[sizes > 0].max() + bounds.max())
    matrix = np.stack([bivariate.pad(K, row[:, :width], len(bounds), width) for row in rows])
    best = _reduce(K, matrix, sizes, bounds, np.full(len(bounds), -1, np.int64))
    return matrix[best] if best >= 0 else None


@kernel
def _reduce(K: Context, matrix: Array, sizes: Indices, bounds: Indices, owners: Indices) -> int:
    work = 0
    for new in range(len(matrix)):
        row = new
        lead = _leading(sizes[row], bounds)
        while owners[lead] >= 0:
            if sizes[row, lead] < sizes[owners[lead], lead]:
                row, owners[lead] = owners[lead], row
            other = owners[lead]
            gap = sizes[row, lead] - sizes[other, lead]
            top, bottom = sizes[row, lead] - 1, sizes[other, lead] - 1
            factor = K.neg(K.mul(matrix[row, lead, top], K.inv(matrix[other, lead, bottom])))
            for j in range(len(bounds)):
                if sizes[other, j]:
                    entry = matrix[row, j][: max(sizes[row, j], sizes[other, j] + gap)]
                    K.axpy(entry[gap:], factor, matrix[other, j][: sizes[other, j]])
                    sizes[row, j] = length(K, entry)
                    work = spend(work, len(entry) + 16)
            lead = _leading(sizes[row], bounds)
        owners[lead] = row

    best, least = -1, 1
    for j in range(len(bounds)):
        if owners[j] >= 0 and sizes[owners[j], j] - 1 - bounds[j] < least:
            best, least = owners[j], sizes[owners[j], j] - 1 - bounds[j]
    return best


@helper
def _leading(sizes: Indices, bounds: Indices) -> int:
    lead = -1
    for j in range(len(sizes)):
        if sizes[j] and (lead < 0 or sizes[j] - bounds[j] >= sizes[lead] - bounds[lead]):
            lead = j
    return lead
