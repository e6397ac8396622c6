"""Reduced bases of modules over F[X], on raw arrays by row, column and power of X.

*Shifts* are added to the degrees of the columns. The *degree* of a row is the largest shifted
degree of an entry, and its *pivot* is the last entry that reaches it.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from .._kernels import popov, products
from .._kernels.arrays import Array, Indices
from .._kernels.contexts import Context
from .._support import checks

MAX_SHIFT = 2**60


def weak_form(K: Context, data: Array, shifts: Indices) -> tuple[Array, Indices]:
    """Return a weak Popov form with ascending pivots, and their columns, or -1 for a zero row."""
    if K.is_zero(data).all():
        return data, np.full(len(data), -1)
    reduced, leads = popov.weak_popov(K, data, shifts)
    order = np.argsort(np.where(leads < 0, data.shape[1], leads))
    return reduced[order], leads[order]


def weak_form_with_transformation(
    K: Context, data: Array, shifts: Indices
) -> tuple[Array, Indices]:
    """Return [W | U], where W = U M is a weak Popov form, and the columns of its pivots."""
    height = len(data)
    both, leads = _with_identity(K, data, shifts, np.zeros(height, np.int64))
    order = np.roll(np.arange(height), int((leads >= height).sum()))
    return np.roll(both[order], -height, axis=1), np.where(leads < height, -1, leads - height)[
        order
    ]


def normalised(ring: Any, data: Array, leads: Indices, shifts: Indices) -> list[list[Any]]:
    """Make the pivots of a weak Popov form monic, and the highest in their columns."""
    rows = [list(map(ring.line.from_vector, row)) for row in data]
    pivots = [(i, j) for i, j in enumerate(leads.tolist()) if j >= 0]
    for i, lead in pivots:
        row = rows[i] = [f / rows[i][lead].leading_coefficient() for f in rows[i]]
        while high := [
            (row[j].degree() + int(shifts[j]), j, u)
            for u, j in pivots
            if u != i and row[j].degree() >= rows[u][j].degree()
        ]:
            _, j, u = max(high)
            quotient = row[j] // rows[u][j]
            row[:] = [f - quotient * g for f, g in zip(row, rows[u], strict=True)]
    return [list(map(ring.coerce, row)) for row in rows]


def kernel_basis(K: Context, data: Array, shifts: Indices) -> Array:
    """Return a weak Popov basis of the rows p with p M = 0, cut to as many columns as shifts."""
    both, leads = _with_identity(K, data, np.zeros(data.shape[1], np.int64), shifts)
    return both[np.flatnonzero(leads < len(shifts)), : len(shifts)]


def approximant_basis(K: Context, data: Array, orders: list[int], shifts: Indices) -> Array:
    """Return a weak Popov basis of the rows p for which X^orders[j] divides entry j of p M."""
    height, count, size = len(data), len(orders), max(orders, default=0) + 1
    checks.room("this matrix", (height + count) * count * size)
    tall = K.zeros((height + count, count, size))
    for j, order in enumerate(orders):
        tall[:height, j, :order] = products.pad(K, data[:, j], order)
        tall[height + j, j, order] = K.one
    return kernel_basis(K, tall, shifts)


def _with_identity(K: Context, data: Array, own: Indices, added: Indices) -> tuple[Array, Indices]:
    """Reduce [I | M], with the columns of M shifted so far that they are cleared first."""
    identity = K.from_labels(np.eye(len(data), len(added), dtype=int))[..., None]
    far = 2 * MAX_SHIFT - (own.min() if len(own) else 0)
    shifts = np.concatenate([added - (added.max() if len(added) else 0), own + far])
    parts = [products.pad(K, part, max(data.shape[2], 1)) for part in (identity, data)]
    return weak_form(K, np.concatenate(parts, axis=1), shifts)
