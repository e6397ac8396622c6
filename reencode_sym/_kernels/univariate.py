"""Polynomials in X, as vectors of ascending coefficients."""

from __future__ import annotations

import numpy as np

from .arrays import Array, Matrix, Vector
from .contexts import Context
from .jit import kernel, spend


def evaluate(K: Context, coefficients: Array, xs: Vector) -> Array:
    """Return the value at each of ``xs`` of a polynomial, or of each row of a matrix."""
    rows = np.ascontiguousarray(coefficients if coefficients.ndim == 2 else coefficients[None])
    out = K.zeros((len(rows), len(xs)))
    _evaluate(K, out, rows, xs)
    return out if coefficients.ndim == 2 else out[0]


def taylor(K: Context, coefficients: Vector, xs: Vector, orders: int) -> Matrix:
    """Return a matrix whose row a holds the values of the a-th Hasse derivative at ``xs``."""
    out = K.zeros((orders, len(xs)))
    if orders:
        add_taylor(K, out, np.ascontiguousarray(coefficients), xs)
    return out


def taylor_table(K: Context, xs: Vector, size: int, orders: int) -> Array:
    """Return, at ``[i, a]``, the values at ``xs`` of the a-th Hasse derivative of X^i."""
    out = K.zeros((size, orders, len(xs)))
    out[:1, :1] = K.one
    _taylor_table(K, out, np.ascontiguousarray(xs))
    return out


def vanishing(K: Context, roots: Vector) -> Vector:
    """Return the monic polynomial with these roots, which may repeat."""
    out = K.zeros(len(roots) + 1)
    vanishing_into(K, out, roots)
    return out[::-1].copy()


def sum_fractions(K: Context, residues: Array, poles: Vector) -> Array:
    """Return the numerator of the sum of residues[i] / (X - poles[i]), row by row."""
    rows = np.ascontiguousarray(residues if residues.ndim == 2 else residues[None])
    numerators = K.zeros((len(rows), len(poles) + 1))
    _sum_fractions(K, numerators, rows, poles, K.zeros(len(poles) + 1))
    return numerators[:, :0:-1].copy().reshape(residues.shape)


def leaf_products(K: Context, xs: Matrix) -> Matrix:
    """For each row of points, return :func:`vanishing` with its coefficients reversed."""
    out = K.zeros((len(xs), xs.shape[1] + 1))
    _leaf_products(K, out, xs)
    return out


def leaf_values(K: Context, rows: Array, xs: Matrix) -> Array:
    """Evaluate each matrix of polynomials at its own row of points."""
    out = K.zeros((*rows.shape[:2], xs.shape[1]))
    _leaf_values(K, out, np.ascontiguousarray(rows), xs)
    return out


def leaf_numerators(K: Context, residues: Array, poles: Matrix) -> Array:
    """For each row of poles, return :func:`sum_fractions` with its coefficients reversed."""
    size = poles.shape[1] + 1
    out = K.zeros((*residues.shape[:2], size))
    _leaf_numerators(K, out, np.ascontiguousarray(residues), poles, K.zeros((len(poles), size)))
    return out[..., 1:]


@kernel
def _taylor_table(K: Context, out: Array, xs: Vector) -> None:
    for i in range(1, len(out)):
        for a in range(out.shape[1]):
            K.assign(out[i, a], out[i - 1, a])
            K.multiply(out[i, a], xs)
            if a:
                K.accumulate(out[i, a], out[i - 1, a - 1])


@kernel
def _leaf_products(K: Context, out: Matrix, xs: Matrix) -> None:
    for b in range(len(xs)):
        vanishing_into(K, out[b], xs[b])


@kernel
def _leaf_values(K: Context, out: Array, rows: Array, xs: Matrix) -> None:
    for b in range(len(xs)):
        _evaluate(K, out[b], rows[b], xs[b])


@kernel
def _leaf_numerators(K: Context, out: Array, residues: Array, poles: Matrix, spare: Matrix) -> None:
    for b in range(len(poles)):
        _sum_fractions(K, out[b], residues[b], poles[b], spare[b])


@kernel
def _evaluate(K: Context, out: Matrix, rows: Matrix, xs: Vector) -> None:
    for j in range(len(rows)):
        horner(K, out[j], rows[j], xs)


@kernel
def horner(K: Context, out: Vector, coefficients: Vector, xs: Vector) -> None:
    """Write the polynomial's value at each of ``xs`` to ``out``."""
    K.fill(out, coefficients[-1] if len(coefficients) else K.zero)
    work, step = 0, 1 + (1 << 24) // (len(xs) + 1)  # in pieces, so that Ctrl-C gets through
    for stop in range(len(coefficients) - 1, 0, -step):
        piece = coefficients[max(stop - step, 0) : stop]
        K.horner(out, piece, xs)
        work = spend(work, len(piece) * len(xs))


@kernel
def slopes(K: Context, out: Vector, coefficients: Vector, xs: Vector, spare: Vector) -> None:
    """Write the value of the polynomial's derivative at each of ``xs`` to ``out``."""
    factor = K.zero
    for i in range(1, len(coefficients)):
        factor = K.add(factor, K.one)
        spare[i - 1] = K.mul(factor, coefficients[i])
    horner(K, out, spare[: max(len(coefficients) - 1, 0)], xs)


@kernel
def add_taylor(K: Context, out: Matrix, coefficients: Vector, xs: Vector) -> None:
    work = 0
    for i in range(len(coefficients) - 1, -1, -1):
        for order in range(len(out) - 1, -1, -1):
            K.multiply(out[order], xs)
            if order:
                K.accumulate(out[order], out[order - 1])
        K.offset(out[0], out[0], coefficients[i])
        work = spend(work, out.size + 16 * len(out))


@kernel
def _sum_fractions(
    K: Context, numerators: Matrix, residues: Matrix, poles: Vector, denominator: Vector
) -> None:
    denominator[-1] = K.one
    work = 0
    for i in range(len(poles)):
        start = len(poles) - i
        for j in range(len(numerators)):
            K.grow(numerators[j][start:], K.neg(poles[i]))
            K.axpy(numerators[j][start:], residues[j, i], denominator[start:])
        K.grow(denominator[start - 1 :], K.neg(poles[i]))
        work = spend(work, 3 * i)


@kernel
def vanishing_into(K: Context, out: Vector, roots: Vector) -> None:
    """Write :func:`vanishing`, with its coefficients reversed, over zeros."""
    out[-1] = K.one
    work = 0
    for i in range(len(roots)):
        K.grow(out[len(roots) - 1 - i :], K.neg(roots[i]))
        work = spend(work, i)
