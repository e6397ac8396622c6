"""Euclid's algorithm on short polynomials, and arithmetic modulo one."""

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
    """Return the monic gcd of all the rows."""
    rows = rows[::-1].copy()  # the last are as a rule the shortest
    gcd: Vector = rows[0, : _content(K, rows)]
    return gcd


def first_squarefree(K: Context, rows: Matrix) -> int:
    """Return the first row that ends in no zero and has no repeated factor, or else -1."""
    return _first_squarefree(K, np.ascontiguousarray(rows), K.zeros((2, rows.shape[1])))


@kernel
def _first_squarefree(K: Context, rows: Matrix, spare: Matrix) -> int:
    for r in range(len(rows)):
        K.assign(spare[0], rows[r])
        factor = spare[1, -1] = K.zero
        for i in range(1, rows.shape[1]):
            factor = K.add(factor, K.one)
            spare[1, i - 1] = K.mul(factor, rows[r, i])
        if not K.is_zero(rows[r, -1]) and gcd_into(K, spare[0], spare[1]) == 1:
            return r
    return -1


@kernel
def _gcds(K: Context, A: Matrix, B: Matrix, sizes: Indices) -> None:
    for r in range(len(A)):
        sizes[r] = gcd_into(K, A[r], B[r])


@kernel
def _content(K: Context, rows: Matrix) -> int:
    size = gcd_into(K, rows[0], rows[0][:0])
    for r in range(1, len(rows)):
        if size != 1:
            size = gcd_into(K, rows[0], rows[r])
    return size


@kernel
def gcd_into(K: Context, out: Vector, other: Vector) -> int:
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


@kernel
def inverse_into(K: Context, out: Vector, u: Vector, f: Vector, spare: Matrix) -> None:
    """Write the inverse of u modulo f to ``out``. It needs four spare rows that hold either."""
    for row in range(4):
        K.fill(spare[row], K.zero)
    K.assign(spare[0], u)
    K.assign(spare[1], f)
    a, b, s, t = spare[0][: length(K, u)], spare[1][: len(f)], spare[2], spare[3]
    s[0] = K.one
    while len(b) > 1:  # a = s u and b = t u, modulo f
        factor = K.neg(K.inv(b[-1]))
        while len(a) >= len(b):
            c, shift = K.mul(a[-1], factor), len(a) - len(b)
            K.axpy(a[shift:], c, b)
            K.axpy(s[shift:], c, t[: length(K, t)])
            a = a[: length(K, a)]
        a, b, s, t = b, a, t, s
    K.assign(out, t[: len(out)])
    rescale(K, out, K.inv(b[0]))


@kernel
def multiply_into(K: Context, u: Vector, v: Vector, f: Vector, spare: Vector) -> None:
    """Multiply u by v modulo a monic f, whose degree is the length of u."""
    v = v[: length(K, v)]
    product = spare[: len(u) + len(v)]
    K.fill(product, K.zero)
    K.poly_mul(product, v, u)
    divide_into(K, product, f)
    K.assign(u, product[: len(u)])


@kernel
def divide_into(K: Context, u: Vector, f: Vector) -> None:
    """Replace u by its remainder by a monic f, followed by the quotient."""
    n = len(f) - 1
    for i in range(len(u) - 1, n - 1, -1):
        if not K.is_zero(u[i]):
            K.axpy(u[i - n :], K.neg(u[i]), f[:n])
