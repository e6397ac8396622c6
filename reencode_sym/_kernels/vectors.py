"""Arithmetic on whole arrays. Each function without an underscore returns a new array."""

from __future__ import annotations

import numpy as np

from .arrays import Array, Element, Matrix, Vector
from .contexts import Context
from .jit import helper, kernel, spend

_SERIAL = 1024


@helper
def length(K: Context, x: Vector) -> int:
    """Return the length of ``x`` without its trailing zeros."""
    size = len(x)
    while size > 0 and K.is_zero(x[size - 1]):
        size -= 1
    return size


@helper
def rescale(K: Context, y: Vector, c: Element) -> None:
    """y *= c."""
    K.axpy(y, K.add(c, K.neg(K.one)), y)


def single(K: Context, c: Element) -> Vector:
    """Return the vector that holds c alone. That is how an element is passed to a kernel."""
    out = K.zeros(1)
    out[0] = c
    return out


def scale(K: Context, x: Array, c: Element) -> Array:
    """Return c * x."""
    out = K.zeros(x.shape)
    _axpy(K, out.reshape(-1), single(K, c), x.ravel())
    return out


def negate(K: Context, x: Array) -> Array:
    return subtract(K, K.zeros(x.shape), x)


def add(K: Context, x: Array, y: Array) -> Array:
    """Return x + y, for arrays of one shape."""
    out = x.copy()
    _accumulate(K, out.reshape(-1), y.ravel(), False)
    return out


def subtract(K: Context, x: Array, y: Array) -> Array:
    """Return x - y, for arrays of one shape."""
    out = x.copy()
    _accumulate(K, out.reshape(-1), y.ravel(), True)
    return out


def multiply(K: Context, x: Array, y: Vector) -> Array:
    """Return ``x`` with each of its rows multiplied by ``y``, entry by entry."""
    out = x.copy()
    if out.size:
        _multiply(K, out.reshape(-1, len(y)), np.ascontiguousarray(y))
    return out


def invert(K: Context, x: Vector) -> Vector:
    """Return the inverse of each entry. None may be zero."""
    out = K.zeros(len(x))
    _invert(K, out, np.ascontiguousarray(x))
    return out


def powers(K: Context, base: Element, count: int) -> Vector:
    """Return base^0, ..., base^(count - 1)."""
    factors = K.ones(min(count, _SERIAL))
    factors[1:] = base
    out = running_products(K, factors)
    while len(out) < count:  # each product of a running product must wait for the last
        out = np.concatenate([out, scale(K, out[: count - len(out)], scale(K, out[-1:], base)[0])])
    return out


def widened(K: Context, A: Array, size: int) -> Array:
    """Return a new array in which zeros bring the last axis to this size."""
    out = K.zeros((*A.shape[:-1], size))
    out[..., : A.shape[-1]] = A
    return out


def identity(K: Context, size: int) -> Matrix:
    out = K.zeros((size, size))
    np.fill_diagonal(out, K.one)
    return out


def multiples(K: Context, count: int) -> Vector:
    """Return 0, 1, 1 + 1, ..."""
    out = K.zeros(1)
    while len(out) < count:
        top = add(K, out[-1:], K.ones(1))
        out = np.concatenate([out, add(K, out, top.repeat(len(out)))])
    return out[:count]


def running_products(K: Context, x: Vector) -> Vector:
    """Return x[0], x[0] x[1], ..."""
    out = x.copy()
    _running_products(K, out)
    return out


def power(K: Context, x: Vector, exponent: int) -> Vector:
    """Return each entry to a power that is not negative."""
    out = K.ones(len(x))
    for bit in bin(exponent)[2:]:
        out = multiply(K, out, out)
        if bit == "1":
            out = multiply(K, out, x)
    return out


def matmul(K: Context, left: Matrix, right: Matrix) -> Matrix:
    """Return the product of two matrices."""
    out = K.zeros((len(left), right.shape[1]))
    _matmul(K, out, np.ascontiguousarray(left), np.ascontiguousarray(right))
    return out


@kernel
def _axpy(K: Context, y: Vector, c: Vector, x: Vector) -> None:
    K.axpy(y, c[0], x)


@kernel
def _accumulate(K: Context, y: Vector, x: Vector, negated: bool) -> None:
    if negated:
        K.subtract(y, x)
    else:
        K.accumulate(y, x)


@kernel
def _multiply(K: Context, rows: Matrix, x: Vector) -> None:
    for i in range(len(rows)):
        K.multiply(rows[i], x)


@kernel
def _invert(K: Context, y: Vector, x: Vector) -> None:
    K.invert(y, x)


@kernel
def _running_products(K: Context, out: Vector) -> None:
    for i in range(1, len(out)):
        out[i] = K.mul(out[i - 1], out[i])


@kernel
def _matmul(K: Context, out: Matrix, left: Matrix, right: Matrix) -> None:
    work = 0
    for i in range(len(left)):
        K.combine(out[i], left[i], right)
        work = spend(work, right.size)
