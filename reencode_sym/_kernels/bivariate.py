"""Polynomials in X and Y, as matrices whose row j is the coefficient of Y^j."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from . import multipoint, products, vectors
from .arrays import Array, Indices, Matrix, Vector
from .contexts import Context
from .jit import formal, kernel, spend
from .products import add_product
from .univariate import add_taylor
from .vectors import length, rescale


def row_lengths(K: Context, Q: Matrix) -> Indices:
    """Return one more than the degree of each row."""
    lengths = np.empty(len(Q), np.int64)
    _row_lengths(K, lengths, np.ascontiguousarray(Q))
    return lengths


def leading_place(K: Context, Q: Matrix, bounds: Indices) -> tuple[int, int]:
    """Return the (j, i) of the term X^i Y^j with the largest ``i - bounds[j]``, and then j."""
    sizes = row_lengths(K, Q)
    j = max(np.flatnonzero(sizes).tolist(), key=lambda j: (sizes[j] - bounds[j], j))
    return j, int(sizes[j]) - 1


def trim(K: Context, Q: Matrix) -> Matrix:
    """Drop trailing zero rows and columns. The result may share memory with ``Q``."""
    if Q.size and not (K.is_zero(Q[-1, -1]) and (K.is_zero(Q[-1, 0]) or K.is_zero(Q[0, -1]))):
        return np.ascontiguousarray(Q)
    height, width = _extent(K, Q := np.ascontiguousarray(Q))
    return np.ascontiguousarray(Q[:height, :width])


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


def add(K: Context, A: Matrix, B: Matrix, negated: bool = False) -> Matrix:
    """Return A + B, or A - B."""
    out = pad(K, A, *map(max, A.shape, B.shape))
    _add(K, out, np.ascontiguousarray(B), negated)
    return out


def multiply(K: Context, A: Matrix, B: Matrix) -> Matrix:
    """Return A * B."""
    if not A.size or not B.size:
        return K.zeros((0, 0))
    height, width = len(A) + len(B) - 1, A.shape[1] + B.shape[1] - 1
    if height > 8 * width:  # vector operations want long rows
        return multiply(K, A.T, B.T).T
    if products.is_long(K, A.size, B.size, 2 if height > 1 else 1):
        u = products.pad(K, A, width).ravel()[: (len(A) - 1) * width + A.shape[1]]
        v = u if A is B else products.pad(K, B, width).ravel()[: (len(B) - 1) * width + B.shape[1]]
        return products.multiply(K, u, v).reshape(height, width)  # Y stood for X^width
    out = K.zeros((height, width))
    _multiply(K, out, np.ascontiguousarray(A), np.ascontiguousarray(B))
    return out


def monic(K: Context, Q: Matrix) -> Matrix:
    """Divide by the last nonzero entry of the last row."""
    out = Q.copy()
    _monic(K, out.reshape(-1))
    return out


def compose(K: Context, coefficients: Sequence[Matrix], B: Matrix) -> Matrix:
    """Return the sum of ``coefficients[j] * B^j``, by Horner's rule on halves of a long list."""
    while len(coefficients) > 32:
        pairs = [coefficients[j : j + 2] for j in range(0, len(coefficients), 2)]
        coefficients, B = [compose(K, pair, B) for pair in pairs], multiply(K, B, B)
    total = K.zeros((0, 0))
    for C in reversed(coefficients):
        total = add(K, multiply(K, total, B), C)
    return total


def divide(K: Context, Q: Matrix, divisor: Vector) -> tuple[Matrix, Matrix]:
    """Return the quotient and remainder by a polynomial in X whose last coefficient is not 0."""
    count = max(Q.shape[1] - len(divisor) + 1, 0)
    if len(Q) and products.is_long(K, count, len(divisor), 3):
        # Reversed, the quotient is a product of power series.
        inverse = products.inverse_series(K, divisor[None, ::-1], count)[None, None]
        quotient = products.matmul(K, Q[None, :, None, ::-1], inverse, 0, count)[..., ::-1]
        low = products.matmul(K, quotient, divisor[None, None, None], 0, len(divisor) - 1)[0, :, 0]
        return quotient[0, :, 0], vectors.subtract(K, Q[:, : len(divisor) - 1], low)
    quotient, remainder = K.zeros((len(Q), count)), Q.copy()
    _divide(K, quotient, remainder, np.ascontiguousarray(divisor))
    return quotient, remainder[:, : len(divisor) - 1]


def divide_exactly(K: Context, Q: Matrix, G: Matrix) -> Matrix | None:
    """Return Q / G for a nonzero G with no spare zeros, or None if that is no polynomial."""
    width = Q.shape[1]
    if len(Q) < len(G) or width < G.shape[1]:
        return None if Q.size else Q
    # With X^width for Y, the division is one in X. Its quotient must then leave room for G.
    divisor = trim(K, products.pad(K, G, width).reshape(1, -1))[0]
    quotient, remainder = divide(K, Q.reshape(1, -1), divisor)
    rows = products.pad(K, quotient, (len(Q) - len(G) + 1) * width).reshape(-1, width)
    exact = K.is_zero(remainder).all() and K.is_zero(rows[:, width - G.shape[1] + 1 :]).all()
    return rows if exact else None


def pseudo_remainder(K: Context, Q: Matrix, G: Matrix) -> Matrix:
    """Return c^e Q modulo G in Y, where c leads G and e is one more than the gap in Y-degree."""
    rows = pad(K, Q, len(Q) + 1, Q.shape[1] + (len(Q) - len(G) + 1) * (G.shape[1] - 1))
    _pseudo_divide(K, rows[:-1], G, rows[-1])
    return rows[: len(G) - 1]


def divide_series(K: Context, Q: Matrix, G: Matrix, precision: int) -> tuple[Matrix, Matrix]:
    """Return the quotient and remainder by a G that is monic in Y, modulo X^precision."""
    rows, degree = pad(K, Q[:, :precision], len(Q), 2 * precision), len(G) - 1
    lower = vectors.negate(K, G[:degree, :precision])
    if not products.is_long(K, precision, lower.shape[1], 1):
        _divide_series(K, rows, lower, precision)
        return rows[degree:, :precision], rows[:degree, :precision]
    for j in range(len(Q) - 1, degree - 1, -1):  # a row that is final belongs to the quotient
        rows[j - degree : j] = add(
            K, rows[j - degree : j], multiply(K, rows[j, None, :precision], lower)
        )
    return rows[degree:, :precision], rows[:degree, :precision]


def shift_y(K: Context, Q: Matrix, L: Vector) -> Matrix:
    """Return Q(X, Y + L(X))."""
    if len(Q) > 1 and products.is_long(K, len(L), Q.shape[1], 4):
        return compose(K, list(Q[:, None]), stack(K, [L, K.ones(1)]))
    Q = np.ascontiguousarray(Q)
    out = Q.copy() if len(L) <= 1 else pad(K, Q, len(Q), _reach(K, Q, len(L) - 1))
    _shift_y(K, out, L)
    return out


def shift_several(K: Context, Q: Matrix, Ls: Matrix, powers: Indices, steps: Indices) -> Matrix:
    """Return Q(X, Y_1 + L_1, ..., Y_r + L_r), where row j of Q goes with Y^powers[j].

    A step (i, low, high) of Horner's rule adds L_i times one row to another.
    """
    sizes, lengths = row_lengths(K, Q), row_lengths(K, Ls)
    width = int((sizes + powers @ np.maximum(lengths - 1, 0)).max())
    out = pad(K, Q[:, :width], len(Q), width)
    _shift_several(K, out, sizes, Ls, lengths, steps)
    return out


def evaluate(K: Context, Q: Matrix, xs: Vector, ys: Vector) -> Vector:
    """Return the value at each point (xs[i], ys[i])."""
    out = K.zeros(len(xs))
    for values in multipoint.points(K, xs).evaluate(Q)[::-1]:
        out = vectors.add(K, vectors.multiply(K, out, ys), values)
    return out


def value(K: Context, Q: Matrix, point: Vector) -> Vector:
    """Return the value at one point (x, y), as a vector of one entry."""
    out = K.zeros(Q.shape[1] + 1)
    _value(K, out, Q, point)
    return out[-1:]


def hasse_values(K: Context, Q: Matrix, xs: Vector, ys: Vector, orders: int) -> Array:
    """Return ``values[b, a, i]``: Q^[a,b] at the i-th point, for a and b below ``orders``."""
    out = K.zeros((orders, orders, len(xs)))
    if orders:
        _hasse_values(K, out, np.ascontiguousarray(Q), xs, ys, K.zeros((orders, len(xs))))
    return out


@kernel
def _value(K: Context, out: Vector, Q: Matrix, point: Vector) -> None:
    power = K.one
    for j in range(len(Q)):
        K.axpy(out, power, Q[j])
        power = K.mul(power, point[1])
    for i in range(Q.shape[1] - 1, -1, -1):
        out[-1] = K.add(K.mul(out[-1], point[0]), out[i])


@kernel
@formal
def _hasse_values(K: Context, out: Array, Q: Matrix, xs: Vector, ys: Vector, spare: Matrix) -> None:
    for j in range(len(Q) - 1, -1, -1):
        for a in range(len(spare)):
            K.fill(spare[a], K.zero)
        add_taylor(K, spare, Q[j][: length(K, Q[j])], xs)
        for b in range(len(out) - 1, -1, -1):
            for a in range(len(spare)):
                K.multiply(out[b, a], ys)
                K.accumulate(out[b, a], out[b - 1, a] if b else spare[a])


@kernel
def _monic(K: Context, entries: Vector) -> None:
    rescale(K, entries, K.inv(entries[length(K, entries) - 1]))


@kernel
def _extent(K: Context, Q: Matrix) -> tuple[int, int]:
    height = width = 0
    for j in range(len(Q)):
        size = length(K, Q[j])
        height = j + 1 if size else height
        width = size if size > width else width
    return height, width


@kernel
@formal
def _reach(K: Context, Q: Matrix, weight: int) -> int:
    """Return one more than the (1, weight)-weighted degree, or the width if that is more."""
    most: int = Q.shape[1]
    for j in range(len(Q)):
        most = max(most, length(K, Q[j]) + j * weight)
    return most


@kernel
def _row_lengths(K: Context, lengths: Indices, Q: Matrix) -> None:
    for j in range(len(Q)):
        lengths[j] = length(K, Q[j])


@kernel
def _add(K: Context, out: Matrix, B: Matrix, negated: bool) -> None:
    for j in range(len(B)):
        if negated:
            K.axpy(out[j], K.neg(K.one), B[j])
        else:
            K.accumulate(out[j], B[j])


@kernel
@formal
def _multiply(K: Context, out: Matrix, A: Matrix, B: Matrix) -> None:
    work = 0
    for i in range(len(A)):
        row = A[i][: length(K, A[i])]
        for j in range(len(B) if len(row) else 0):
            work = spend(work, add_product(K, out[i + j], row, B[j]))


@kernel
@formal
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
def _pseudo_divide(K: Context, rows: Matrix, G: Matrix, spare: Vector) -> None:
    work = 0
    for top in range(len(rows) - 1, len(G) - 2, -1):
        rescale(K, rows[top], K.neg(K.one))
        for j in range(top):
            K.fill(spare, K.zero)
            work = spend(work, add_product(K, spare, rows[j], G[-1]))
            if top - j < len(G):
                add_product(K, spare, rows[top], G[len(G) - 1 - top + j])
            K.assign(rows[j], spare)


@kernel
@formal
def _shift_y(K: Context, Q: Matrix, L: Vector) -> None:
    work = 0
    for lowest in range(len(Q) - 1):
        for j in range(len(Q) - 2, lowest - 1, -1):
            work = spend(work, add_product(K, Q[j], Q[j + 1], L))


@kernel
@formal
def _shift_several(
    K: Context, Q: Matrix, sizes: Indices, Ls: Matrix, lengths: Indices, steps: Indices
) -> None:
    work = 0
    for step in range(len(steps)):
        i, low, high = steps[step, 0], steps[step, 1], steps[step, 2]
        if sizes[high] and lengths[i]:
            work = spend(work, add_product(K, Q[low], Q[high][: sizes[high]], Ls[i][: lengths[i]]))
            sizes[low] = max(sizes[low], sizes[high] + lengths[i] - 1)


@kernel
def _divide_series(K: Context, rows: Matrix, lower: Matrix, precision: int) -> None:
    work = 0
    for j in range(len(rows) - 1, len(lower) - 1, -1):
        for i in range(len(lower)):
            work = spend(
                work, add_product(K, rows[j - len(lower) + i], rows[j][:precision], lower[i])
            )
