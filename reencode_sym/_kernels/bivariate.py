"""Polynomials in X and Y, as matrices whose row j is the coefficient of Y^j."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from . import univariate, vectors
from .arrays import Array, Indices, Matrix, Vector
from .contexts import Context
from .jit import kernel, spend
from .vectors import length


def row_lengths(K: Context, Q: Matrix) -> Indices:
    """Return one more than the degree of each row."""
    lengths = np.empty(len(Q), np.int64)
    _row_lengths(K, lengths, np.ascontiguousarray(Q))
    return lengths


def trim(K: Context, Q: Matrix) -> Matrix:
    """Drop trailing zero rows and columns. The result may share memory with ``Q``."""
    lengths = row_lengths(K, Q).tolist()
    while lengths and not lengths[-1]:
        lengths.pop()
    return np.ascontiguousarray(Q[: len(lengths), : max(lengths, default=0)])


def pad(K: Context, Q: Matrix, height: int, width: int) -> Matrix:
    """Return a copy of ``Q`` with zeros added to give it this shape."""
    out = K.zeros((height, width))
    out[: Q.shape[0], : Q.shape[1]] = Q
    return out


def stack(K: Context, rows: Sequence[Vector]) -> Matrix:
    """Return the polynomial with these coefficients of Y^0, Y^1, ..."""
    out = K.zeros((len(rows), max(map(len, rows), default=0)))
    for j, row in enumerate(rows):
        out[j, : len(row)] = row
    return out


def multiply(K: Context, A: Matrix, B: Matrix) -> Matrix:
    """Return A * B."""
    if not A.size or not B.size:
        return K.zeros((0, 0))
    out = K.zeros((len(A) + len(B) - 1, A.shape[1] + B.shape[1] - 1))
    _multiply(K, out, np.ascontiguousarray(A), np.ascontiguousarray(B))
    return out


def compose(K: Context, coefficients: Sequence[Matrix], B: Matrix) -> Matrix:
    """Return the sum of ``coefficients[j] * B^j``, by Horner's rule."""
    total, (height, width) = K.zeros((0, 0)), B.shape
    for C in reversed(coefficients):
        shape = map(max, C.shape, (len(total) + height - 1, total.shape[1] + width - 1))
        total, previous = pad(K, C, *shape), total
        _multiply(K, total, previous, B)
    return total


def divide(K: Context, Q: Matrix, divisor: Vector) -> tuple[Matrix, Matrix]:
    """Return the quotient and remainder by a polynomial in X whose last coefficient is not 0."""
    remainder = Q.copy()
    quotient = K.zeros((len(Q), max(Q.shape[1] - len(divisor) + 1, 0)))
    _divide(K, quotient, remainder, divisor)
    return quotient, remainder


def shift_y(K: Context, Q: Matrix, L: Vector) -> Matrix:
    """Return Q(X, Y + L(X))."""
    lengths = row_lengths(K, Q)
    growth = max(len(L) - 1, 0) * np.arange(len(Q))
    out = pad(K, Q, len(Q), int((lengths + growth).max(initial=Q.shape[1])))
    _shift_y(K, out, L)
    return out


def evaluate(K: Context, Q: Matrix, xs: Vector, ys: Vector) -> Vector:
    """Return the value at each point (xs[i], ys[i])."""
    out = K.zeros(len(xs))
    for row in Q[::-1]:
        out = vectors.add(K, vectors.multiply(K, out, ys), univariate.evaluate(K, row, xs))
    return out


def hasse_values(K: Context, Q: Matrix, xs: Vector, ys: Vector, orders: int) -> Array:
    """Return ``values[b, a, i]``: Q^[a,b] at the i-th point, for a and b below ``orders``."""
    out = K.zeros((orders, orders, len(xs)))
    for row, size in zip(Q[::-1], row_lengths(K, Q)[::-1], strict=True):
        lower = np.concatenate([univariate.taylor(K, row[:size], xs, orders)[None], out[:-1]])
        out = vectors.add(K, vectors.multiply(K, out, ys), lower[:orders])
    return out


@kernel
def add_product(K: Context, out: Vector, u: Vector, v: Vector) -> int:
    """Add the product of two polynomials in X to ``out``, and return the work done."""
    u, v = u[: length(K, u)], v[: length(K, v)]
    if len(u) > len(v):
        u, v = v, u
    K.poly_mul(out, u, v)
    return len(u) * len(v) + len(out)


@kernel
def _row_lengths(K: Context, lengths: Indices, Q: Matrix) -> None:
    for j in range(len(Q)):
        lengths[j] = length(K, Q[j])


@kernel
def _multiply(K: Context, out: Matrix, A: Matrix, B: Matrix) -> None:
    work = 0
    for i in range(len(A)):
        row = A[i][: length(K, A[i])]
        for j in range(len(B) if len(row) else 0):
            work = spend(work, add_product(K, out[i + j], row, B[j]) + 16)


@kernel
def _divide(K: Context, quotient: Matrix, remainder: Matrix, divisor: Vector) -> None:
    inverse = K.inv(divisor[-1])
    work = 0
    for j in range(len(quotient)):
        for i in range(quotient.shape[1] - 1, -1, -1):
            leading = remainder[j, i + len(divisor) - 1]
            if not K.is_zero(leading):
                quotient[j, i] = K.mul(leading, inverse)
                K.axpy(remainder[j][i:], K.neg(quotient[j, i]), divisor)
                work = spend(work, len(divisor))


@kernel
def _shift_y(K: Context, Q: Matrix, L: Vector) -> None:
    work = 0
    for lowest in range(len(Q) - 1):
        for j in range(len(Q) - 2, lowest - 1, -1):
            work = spend(work, add_product(K, Q[j], Q[j + 1], L) + 16)
