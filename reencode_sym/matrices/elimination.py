"""Determinants, ranks, linear systems and characteristic polynomials."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from .._kernels import linear, vectors
from .._kernels.arrays import Array, Matrix, Vector
from .._kernels.contexts import Context
from .._support import checks


def fraction_free(ring: Any, data: Array) -> tuple[int, Any]:
    """Return the rank of a matrix of polynomials, and the determinant if it is square.

    This is Bareiss's elimination, from "Sylvester's identity and multistep integer-preserving
    Gaussian elimination" (1968), in which every division is exact.
    """
    degree = max((max(f.flat_degrees) for f in data.ravel().tolist()), default=0)
    checks.room("this elimination", data.size * degree * bool(ring.dense or len(ring.letters) == 1))
    rows, pivot, sign, rank = data.tolist(), ring.one(), 1, 0
    while rows and rows[0]:
        if (i := next((i for i, row in enumerate(rows) if row[0]), None)) is None:
            rows, sign = [row[1:] for row in rows], 0
            continue
        previous, (pivot, *top), sign, rank = pivot, rows.pop(i), sign * (-1) ** i, rank + 1
        rows = [
            [(pivot * f - row[0] * g) / previous for f, g in zip(row[1:], top, strict=True)]
            for row in rows
        ]
    return rank, pivot * sign


def solve(K: Context, A: Matrix, B: Matrix) -> Matrix | None:
    """Return the X with A X = B whose free rows are 0, or None if there is no X."""
    width = A.shape[1]
    reduced, pivots = linear.echelon_form(K, np.hstack([A, B]))
    if (pivots >= width).any():
        return None
    X = K.zeros((width, B.shape[1]))
    X[pivots] = reduced[: len(pivots), width:]
    return X


def factors(rows: list[list[Any]], one: Any) -> tuple[list[int], list[list[Any]], list[list[Any]]]:
    """Return an order of the rows, and the L and U whose product they then are."""
    U, order = [list(row) for row in rows], list(range(len(rows)))
    L = [[one * 0] * len(rows) for _ in rows]
    for k in range(min(len(rows), len(rows[0]) if rows else 0)):
        pivot = next((i for i in range(k, len(U)) if U[i][k]), k)
        order[k], order[pivot] = order[pivot], order[k]
        L[k], L[pivot], U[k], U[pivot] = L[pivot], L[k], U[pivot], U[k]
        for i in range(k + 1, len(U)) if U[k][k] else ():
            L[i][k] = factor = U[i][k] / U[k][k]
            U[i] = [x - factor * y for x, y in zip(U[i], U[k], strict=True)]
    return order, [[*row[:i], one, *row[i + 1 :]] for i, row in enumerate(L)], U


def characteristic(ring: Any, M: Matrix) -> Any:
    """Return the characteristic polynomial, as the product of those of Krylov's blocks."""
    return math.prod((f for _, f in _blocks(ring, M)), start=ring.one())


def minimal(ring: Any, M: Matrix) -> Any:
    """Return the minimal polynomial, from those of the vectors that start Krylov's blocks."""
    found = ring.one()
    for start, _ in _blocks(ring, M):
        found = found.lcm(_orbit(ring, M, M[:0], start)[1])
    return found


def _blocks(ring: Any, M: Matrix) -> Iterator[tuple[Vector, Any]]:
    """Yield unit vectors whose orbits span the space, each with its relation to those before."""
    K, known = ring.domain.K, M[:0]
    while len(known) < len(M):
        free = np.delete(np.arange(len(M)), linear.pivots(K, known))[0]
        start = vectors.identity(K, len(M))[free]
        known, f = _orbit(ring, M, known, start)
        yield start, f


def _orbit(ring: Any, M: Matrix, known: Matrix, v: Vector) -> tuple[Matrix, Any]:
    """Add v, v M, ... to independent rows while they stay so. Return them, and the relation."""
    K, orbit = ring.domain.K, [v[None]]
    for _ in range(len(M) - len(known)):
        orbit.append(vectors.matmul(K, orbit[-1], M))
    rows = np.vstack([known, *orbit])
    reduced, pivots = linear.echelon_form(K, rows.T)
    rank = len(pivots)
    lower = ring.from_vector(reduced[len(known) : rank, rank])
    return rows[:rank], ring.gen() ** (rank - len(known)) - lower
