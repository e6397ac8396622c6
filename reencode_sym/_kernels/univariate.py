"""Polynomials in X, as vectors of ascending coefficients."""

from __future__ import annotations

import numpy as np

from .arrays import Matrix, Vector
from .contexts import Context
from .jit import kernel, spend


def evaluate(K: Context, coefficients: Vector, xs: Vector) -> Vector:
    """Return the polynomial's value at each of ``xs``."""
    out = K.zeros(len(xs))
    horner(K, out, np.ascontiguousarray(coefficients), xs)
    return out


def taylor(K: Context, coefficients: Vector, xs: Vector, orders: int) -> Matrix:
    """Return a matrix whose row a holds the values of the a-th Hasse derivative at ``xs``."""
    out = K.zeros((orders, len(xs)))
    if orders:
        _taylor(K, out, np.ascontiguousarray(coefficients), xs)
    return out


def vanishing(K: Context, roots: Vector) -> Vector:
    """Return the monic polynomial with these roots, which may repeat."""
    out = K.zeros(len(roots) + 1)
    _vanishing(K, out, roots)
    return out[::-1].copy()


def sum_fractions(K: Context, residues: Vector, poles: Vector) -> Vector:
    """Return the numerator of the sum of residues[i] / (X - poles[i])."""
    size = len(poles) + 1
    numerator = K.zeros(size)
    _sum_fractions(K, numerator, residues, poles, K.zeros(size))
    return numerator[:0:-1].copy()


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
def _taylor(K: Context, out: Matrix, coefficients: Vector, xs: Vector) -> None:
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
    K: Context, numerator: Vector, residues: Vector, poles: Vector, denominator: Vector
) -> None:
    denominator[-1] = K.one
    work = 0
    for i in range(len(poles)):
        start = len(poles) - i
        K.grow(numerator[start:], K.neg(poles[i]))
        K.axpy(numerator[start:], residues[i], denominator[start:])
        K.grow(denominator[start - 1 :], K.neg(poles[i]))
        work = spend(work, 3 * i)


@kernel
def _vanishing(K: Context, out: Vector, roots: Vector) -> None:
    out[-1] = K.one
    work = 0
    for i in range(len(roots)):
        K.grow(out[len(roots) - 1 - i :], K.neg(roots[i]))
        work = spend(work, i)
