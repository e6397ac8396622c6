"""Euclid's algorithm on short polynomials."""

from __future__ import annotations

import numpy as np

from . import products
from .arrays import Indices, Matrix, Vector
from .contexts import Context
from .jit import kernel, spend
from .vectors import length, rescale


def gcds(K: Context, A: Matrix, B: Matrix) -> tuple[Matrix, Indices]:
    """Return the monic gcd of each row of ``A`` with the same row of ``B``, and its length."""
    width = max(A.shape[1], B.shape[1])
    out, sizes = products.pad(K, A, width).copy(), np.zeros(len(A), np.int64)
    _gcds(K, out, products.pad(K, B, width).copy(), sizes)
    return out, sizes


def content(K: Context, rows: Matrix) -> Vector:
    """Return the monic gcd of all the rows, with zeros after it."""
    rows = rows[::-1].copy()  # the last are as a rule the shortest
    _content(K, rows)
    gcd: Vector = rows[0]
    return gcd


@kernel
def _gcds(K: Context, A: Matrix, B: Matrix, sizes: Indices) -> None:
    for r in range(len(A)):
        sizes[r] = _gcd(K, A[r], B[r])


@kernel
def _content(K: Context, rows: Matrix) -> None:
    for r in range(1, len(rows)):
        if _gcd(K, rows[0], rows[r]) == 1:
            break


@kernel
def _gcd(K: Context, out: Vector, other: Vector) -> int:
    """Replace the first polynomial by the monic gcd, spoil the second, and return the length."""
    u, v, work = out[: length(K, out)], other[: length(K, other)], 0
    while len(v):
        factor = K.neg(K.inv(v[-1]))
        while len(u) >= len(v):
            K.axpy(u[len(u) - len(v) :], K.mul(u[-1], factor), v)
            u = u[: length(K, u)]
            work = spend(work, len(v))
        u, v = v, u
    if len(u):
        rescale(K, u, K.inv(u[-1]))
        K.assign(out, u)  # if u is in the other, then Euclid has left zeros in this one
    return len(u)
