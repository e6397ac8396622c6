"""Skew polynomials, in which X a = sigma(a) X, on ascending coefficients.

The automorphism sigma is a power. It is passed as the bits of its exponent, from the highest down.
A polynomial acts on the field as f(a) = sum f_i sigma^i(a), so X - sigma(z) / z takes z to 0.
"""

from __future__ import annotations

import numpy as np

from .arrays import Element, Indices, Matrix, Vector
from .contexts import Context
from .jit import helper, kernel, spend


def power_map(exponent: int) -> Indices:
    """Return the form in which kernels take the map from a to a^exponent."""
    return np.array(list(map(int, f"{exponent:b}")), np.int64)


def moore(K: Context, x: Vector, count: int, sigma: Indices) -> Matrix:
    """Return the rows x, sigma(x), sigma^2(x), ..."""
    rows = K.zeros((count, len(x)))
    rows[:1] = x
    _moore(K, rows, sigma)
    return rows


def ranks(K: Context, words: Matrix, sigma: Indices) -> Indices:
    """Return the dimension of the span of each row's entries, over the field that sigma fixes."""
    found = np.zeros(len(words), np.int64)
    _ranks(K, found, words.copy(), sigma, K.zeros(words.shape[1]))
    return found


def newton(K: Context, xs: Vector, ys: Vector, sigma: Indices) -> tuple[Vector, Vector]:
    """Return the least monic Z that vanishes on the xs, and an L of lower degree with L(x) = y.

    L ignores each point whose x depends on the earlier ones.
    """
    Z, L, spare = K.zeros((3, len(xs) + 1))
    degree = _newton(K, Z, L, xs.copy(), ys.copy(), sigma, spare)
    return Z[: degree + 1], L[:degree]


@helper
def twisted(K: Context, a: Element, sigma: Indices) -> Element:
    """Return sigma(a)."""
    power = a
    for i in range(1, len(sigma)):
        power = K.mul(power, power)
        if sigma[i]:
            power = K.mul(power, a)
    return power


@kernel
def twist(K: Context, y: Vector, x: Vector, sigma: Indices) -> None:
    """y = sigma(x). They have one length, and do not overlap."""
    K.assign(y, x)
    for i in range(1, len(sigma)):
        K.multiply(y, y)
        if sigma[i]:
            K.multiply(y, x)


@helper
def annihilate(
    K: Context, values: Vector, inverse: Element, sigma: Indices, spare: Vector
) -> Element:
    """Apply to some values the X + c that takes the first to 0, given its inverse. Return c."""
    image = spare[: len(values)]
    twist(K, image, values, sigma)
    c = K.neg(K.mul(image[0], inverse))
    K.axpy(image, c, values)
    K.assign(values, image)
    return c


@helper
def times_linear(K: Context, f: Vector, c: Element, sigma: Indices, spare: Vector) -> None:
    """f = (X + c) f, for an f whose last entry is 0."""
    product, old = spare[: len(f)], f[: len(f) - 1]
    product[0] = K.zero
    twist(K, product[1:], old, sigma)
    K.axpy(product, c, old)
    K.assign(f, product)


@kernel
def add_product(K: Context, out: Vector, f: Vector, conjugates: Matrix) -> None:
    """out += f g, given the rows sigma^i(g): one for each term of f, or a whole period."""
    work = 0
    for i in range(len(f)):
        if not K.is_zero(f[i]):
            K.axpy(out[i:], f[i], conjugates[i % len(conjugates)])
            work = spend(work, conjugates.shape[1])


@kernel
def divide(K: Context, quotient: Vector, f: Vector, conjugates: Matrix, inverses: Vector) -> None:
    """Leave in f the r with f = quotient g + r, given such rows, and 1 over the end of each."""
    work, degree = 0, conjugates.shape[1] - 1
    for i in range(len(quotient) - 1, -1, -1):
        if not K.is_zero(f[i + degree]):
            quotient[i] = K.mul(f[i + degree], inverses[i % len(inverses)])
            K.axpy(f[i:], K.neg(quotient[i]), conjugates[i % len(inverses)])
            work = spend(work, degree + 1)


@kernel
def _moore(K: Context, rows: Matrix, sigma: Indices) -> None:
    work = 0
    for i in range(1, len(rows)):
        twist(K, rows[i], rows[i - 1], sigma)
        work = spend(work, rows.shape[1] * len(sigma))


@kernel
def _ranks(K: Context, found: Indices, words: Matrix, sigma: Indices, spare: Vector) -> None:
    work = 0
    for w in range(len(words)):
        for i in range(words.shape[1]):
            if not K.is_zero(words[w, i]):
                annihilate(K, words[w][i:], K.inv(words[w, i]), sigma, spare)
                found[w] += 1
                work = spend(work, len(spare) * len(sigma))


@kernel
def _newton(
    K: Context, Z: Vector, L: Vector, xs: Vector, ys: Vector, sigma: Indices, spare: Vector
) -> int:
    """Keep the values of Z in xs, and what L still misses in ys. Return the degree of Z."""
    Z[0] = K.one
    degree = work = 0
    for i in range(len(xs)):
        if not K.is_zero(xs[i]):
            inverse = K.inv(xs[i])
            step = K.mul(ys[i], inverse)
            degree += 1
            K.axpy(L, step, Z[:degree])
            K.axpy(ys[i:], K.neg(step), xs[i:])
            c = annihilate(K, xs[i:], inverse, sigma, spare)
            times_linear(K, Z[: degree + 1], c, sigma, spare)
            work = spend(work, len(xs) * len(sigma))
    return degree
