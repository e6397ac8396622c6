"""Irreducible factors in one variable, by linear algebra.

The v with v^q = v modulo f form a space whose dimension is the number of factors, and a random one
splits f. See von zur Gathen and Gerhard, *Modern Computer Algebra*, section 14.8. The work is
cubic, and all in vector operations.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .arrays import Indices, Matrix, Vector
from .contexts import Context
from .euclid import divide_into, gcd_into, multiply_into
from .jit import kernel, spend
from .vectors import length, rescale


class Field(NamedTuple):
    """What the algorithm needs of a field, beyond its arithmetic."""

    bits: Indices  # those of its order, from the highest
    dice: Vector  # some random elements


def factors(K: Context, field: Field, f: Vector) -> list[Vector]:
    """Return the monic irreducible factors of a polynomial with no repeated one."""
    n = len(f) - 1
    system, found, sizes = K.zeros((n, 2 * n)), K.zeros((n, n + 1)), np.zeros(n, np.int64)
    found[0] = f
    count = _factor(K, field, found, sizes, system, K.zeros((5, 2 * n + 1)))
    return [found[i, :size] for i, size in enumerate(sizes[:count].tolist())]


@kernel
def _factor(
    K: Context, field: Field, found: Matrix, sizes: Indices, system: Matrix, spare: Matrix
) -> int:
    n, dice, v = len(system), field.dice, spare[4]
    rescale(K, found[0], K.inv(found[0, n]))
    total = _fixed_space(K, system, found[0], field.bits, spare)
    sizes[0], count, state = n + 1, 1, 1
    while count < total:
        K.fill(v, K.zero)
        for i in range(total):
            state = state * 48271 % 2147483647
            K.axpy(v, dice[state % len(dice)], system[i][n:])
        for i in range(count):
            g = found[i][: sizes[i]]
            d = spare[0][: _divisor(K, spare, v[:n], g, field.bits)]
            if 1 < len(d) < len(g):
                divide_into(K, g, d)
                sizes[i], sizes[count] = len(d), len(g) - len(d) + 1
                K.assign(found[count], g[len(d) - 1 :])
                K.assign(g, d)
                count += 1
    return count


@kernel
def _fixed_space(K: Context, system: Matrix, f: Vector, bits: Indices, spare: Matrix) -> int:
    """Write a basis of the v to the right half of the first rows, and return its size."""
    n, work, count = len(system), 0, 0
    power, x = spare[0][:n], spare[1][:2]
    x[1] = K.one
    _power(K, power, x, bits, f, spare[2])
    system[0, 0] = K.one
    for i in range(1, n):
        K.assign(system[i], system[i - 1][:n])
        multiply_into(K, system[i][:n], power, f, spare[2])
        work = spend(work, 2 * n * n)
    for i in range(n):
        system[i, i], system[i, n + i] = K.add(system[i, i], K.neg(K.one)), K.one
    for i in range(n):
        row, column = system[i], 0
        while column < n and K.is_zero(row[column]):
            column += 1
        if column == n:
            K.assign(system[count], row)
            count += 1
            continue
        factor, rest = K.neg(K.inv(row[column])), row[column : n + i + 1]
        for u in range(i + 1, n):
            K.axpy(system[u][column:], K.mul(factor, system[u, column]), rest)
        work = spend(work, n * n)
    return count


@kernel
def _divisor(K: Context, spare: Matrix, v: Vector, g: Vector, bits: Indices) -> int:
    """Write to the first row the part of g where v is a square, or has trace 0. Return its size."""
    n = len(g) - 1
    K.assign(spare[1], v)
    divide_into(K, spare[1][: len(v)], g)
    test, w = spare[0][: n + 1], spare[1][:n]
    if length(K, w) <= 1:
        return 0
    K.fill(test, K.zero)
    if bits[-1]:
        _power(K, test[:n], w, bits[:-1], g, spare[2])
        test[0] = K.add(test[0], K.neg(K.one))
    else:
        for _ in range(len(bits) - 1):
            K.accumulate(test, w)
            multiply_into(K, w, w, g, spare[2])
    K.assign(spare[3], g)
    return gcd_into(K, test, spare[3][: n + 1])


@kernel
def _power(K: Context, out: Vector, u: Vector, bits: Indices, f: Vector, spare: Vector) -> None:
    K.fill(out, K.zero)
    out[0], work = K.one, 0
    for bit in bits:
        multiply_into(K, out, out, f, spare)
        if bit:
            multiply_into(K, out, u, f, spare)
        work = spend(work, 4 * len(f) ** 2)
