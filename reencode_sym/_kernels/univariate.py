"""Polynomials in X, as vectors of ascending coefficients."""

from __future__ import annotations

import numpy as np

from .arrays import Element, Matrix, Vector
from .contexts import Context
from .jit import helper, kernel, spend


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
    _vanishing(K, out, roots, K.zeros(len(roots)))
    return out


def sum_fractions(K: Context, residues: Vector, poles: Vector) -> Vector:
    """Return the numerator of the sum of residues[i] / (X - poles[i])."""
    size = len(poles) + 1
    numerator = K.zeros(size)
    _sum_fractions(K, numerator, residues, poles, K.zeros(size), K.zeros(size))
    return numerator[1:]


@kernel
def horner(K: Context, out: Vector, coefficients: Vector, xs: Vector) -> None:
    """Write the polynomial's value at each of ``xs`` to ``out``."""
    K.fill(out, coefficients[-1] if len(coefficients) else K.zero)
    work = 0
    for i in range(len(coefficients) - 2, -1, -1):
        K.multiply(out, xs)
        K.offset(out, out, coefficients[i])
        work = spend(work, len(xs))


@kernel
def slopes(K: Context, out: Vector, coefficients: Vector, xs: Vector, spare: Vector) -> None:
    """Write the value of the polynomial's derivative at each of ``xs`` to ``out``."""
    factor = K.zero
    for i in range(1, len(coefficients)):
        factor = K.add(factor, K.one)
        spare[i - 1] = K.mul(factor, coefficients[i])
    horner(K, out, spare[: max(len(coefficients) - 1, 0)], xs)


@helper
def _grow(K: Context, buffer: Vector, size: int, root: Element, spare: Vector) -> None:
    """Multiply the polynomial in the last ``size`` entries of ``buffer`` by X - root."""
    start = len(buffer) - size
    K.assign(spare, buffer[start:])
    K.axpy(buffer[start - 1 :], K.neg(root), spare[:size])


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
    K: Context,
    numerator: Vector,
    residues: Vector,
    poles: Vector,
    denominator: Vector,
    spare: Vector,
) -> None:
    denominator[-1] = K.one
    work = 0
    for i in range(len(poles)):
        start = len(poles) - i
        _grow(K, numerator, i, poles[i], spare)
        K.axpy(numerator[start:], residues[i], denominator[start:])
        _grow(K, denominator, i + 1, poles[i], spare)
        work = spend(work, 3 * i)


@kernel
def _vanishing(K: Context, out: Vector, roots: Vector, spare: Vector) -> None:
    out[-1] = K.one
    work = 0
    for i in range(len(roots)):
        _grow(K, out, i + 1, roots[i], spare)
        work = spend(work, i)
