"""Reduction of a matrix over F[X] to weak Popov form, after Mulders and Storjohann."""

from __future__ import annotations

import numpy as np

from .._support import checks
from . import bivariate, vectors
from .arrays import Array, Indices
from .contexts import Context
from .jit import helper, kernel, spend
from .vectors import length


def weak_popov(K: Context, rows: Array, shifts: Indices) -> tuple[Array, Indices]:
    """Reduce the rows, and return them with the leading position of each, or -1 for a zero row.

    Entry j of a row is a polynomial in X, whose *shifted degree* is its degree plus ``shifts[j]``.
    The leading position is the last of largest shifted degree. In the result no two are equal.
    """
    sizes = bivariate.row_lengths(K, rows.reshape(-1, rows.shape[2])).reshape(rows.shape[:2])
    shifts = narrowed(shifts, min(sizes.shape) * int(sizes.max(initial=0)) + 1)
    # Reduction never raises a row's shifted degree, which bounds every entry that will appear.
    width = int((sizes + shifts)[sizes > 0].max(initial=0))
    checks.room("reducing this matrix", len(rows) * len(shifts) * width)
    matrix = vectors.widened(K, rows[..., :width], width)
    owners, leads = np.full(len(shifts), -1, np.int64), np.full(len(rows), -1, np.int64)
    _reduce(K, matrix, sizes, shifts, owners)
    leads[owners[owners >= 0]] = np.flatnonzero(owners >= 0)
    return matrix, leads


def narrowed(shifts: Indices, widest: int) -> Indices:
    """Close up the gaps between shifts that no degree of a pivot could bridge in any case."""
    order, narrowed = np.argsort(shifts), np.zeros(len(shifts), np.int64)
    narrowed[order[1:]] = np.minimum(np.diff(shifts[order]), widest).cumsum()
    return narrowed


@kernel
def _reduce(K: Context, matrix: Array, sizes: Indices, shifts: Indices, owners: Indices) -> None:
    work = 0
    for new in range(len(matrix)):
        row = new
        lead = _leading(sizes[row], shifts)
        while lead >= 0 and owners[lead] >= 0:
            if sizes[row, lead] < sizes[owners[lead], lead]:
                row, owners[lead] = owners[lead], row
            other = owners[lead]
            gap = sizes[row, lead] - sizes[other, lead]
            top, bottom = sizes[row, lead] - 1, sizes[other, lead] - 1
            factor = K.neg(K.mul(matrix[row, lead, top], K.inv(matrix[other, lead, bottom])))
            for j in range(len(shifts)):
                if sizes[other, j]:
                    entry = matrix[row, j][: max(sizes[row, j], sizes[other, j] + gap)]
                    K.axpy(entry[gap:], factor, matrix[other, j][: sizes[other, j]])
                    sizes[row, j] = length(K, entry)
                    work = spend(work, len(entry) + 16)
            lead = _leading(sizes[row], shifts)
        if lead >= 0:
            owners[lead] = row


@helper
def _leading(sizes: Indices, shifts: Indices) -> int:
    lead = -1
    for j in range(len(sizes)):
        if sizes[j] and (lead < 0 or sizes[j] + shifts[j] >= sizes[lead] + shifts[lead]):
            lead = j
    return lead
