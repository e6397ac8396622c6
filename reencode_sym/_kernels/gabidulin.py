"""The steps of Welch and Berlekamp's algorithm in the rank metric, and one kernel for them all.

The re-encoded positions come first in a word. Without re-encoding there are none, and the same
steps run with Z = 1. The interpolation is Koetter's, with X - sigma(z) / z in the place of X - x:
see Xie, Yan and Suter, "General linearized polynomial interpolation and its applications" (2011).
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from .arrays import Array, Flags, Indices, Matrix, Vector
from .contexts import Context
from .jit import bind, kernel, spend
from .skew import add_product, annihilate, times_linear, twisted
from .vectors import length


class Tables(NamedTuple):
    """What all the words of a code share."""

    sigma: Indices
    extension: Matrix  # from the re-encoded symbols to minus the values of L at the other points
    points: Vector  # the values of Z there
    bounds: Indices  # on the degrees of S_0 and S_1
    conjugates: Matrix  # of Z
    generator: Matrix  # the rows sigma^i(g), for i below k


class Scratch(NamedTuple):
    basis: Array  # two pairs of polynomials
    slack: Indices  # how far each is below the bounds; one that is past them is abandoned
    rows: Matrix  # the residuals of each, a spare row, and three for the steps after interpolation


def scratch_for(K: Context, n: int) -> Scratch:
    """Make room for the words of a code of length n."""
    return Scratch(K.zeros((2, 2, n + 1)), np.zeros(2, np.int64), K.zeros((6, n + 1)))


class Corrector:
    """Runs all the steps in one kernel. Threads may share it."""

    def __init__(self, K: Context, tables: Tables, radius: int) -> None:
        self._K, self._tables, self._radius = K, tables, radius
        self._bound: Any = None

    def __call__(self, words: Matrix) -> Flags:
        """Correct the rows of a C-contiguous matrix in place, and say which it could."""
        ok, scratch = np.zeros(len(words), bool), scratch_for(self._K, words.shape[1])
        arguments = self._K, words, ok, self._radius, self._tables, scratch
        self._bound = self._bound or bind(_correct, *arguments)
        (self._bound or _correct)(*arguments)
        return ok


@kernel
def _correct(
    K: Context,
    words: Matrix,
    ok: Flags,
    radius: int,
    tables: Tables,
    scratch: Scratch,
) -> None:
    (k, n), count, work = tables.generator.shape, len(tables.points), 0
    error, numerator, u = scratch.rows[3][:n], scratch.rows[4], scratch.rows[5][:k]
    for w in range(len(words)):
        K.fill(error, K.zero)
        translate(K, error[n - count :], words[w], tables.extension)
        S = scratch.basis[interpolate(K, error[n - count :], tables, scratch)]
        locator = S[1][: length(K, S[1])]
        if len(locator) <= radius + 1:  # its degree is the rank of what would be left
            times_vanishing(K, numerator, S[0][: tables.bounds[0] + 1], tables.conjugates)
            if left_quotient(K, u, numerator, locator, tables.sigma):
                K.combine(error, u, tables.generator)
                K.subtract(words[w], error)
                ok[w] = True
        work = spend(work, n * n * len(tables.sigma))


@kernel
def translate(K: Context, out: Vector, word: Vector, extension: Matrix) -> None:
    """Write y - L(g) at the positions that are not re-encoded."""
    K.assign(out, word[len(extension) :])
    K.combine(out, word[: len(extension)], extension)


@kernel
def interpolate(K: Context, ordinates: Vector, tables: Tables, scratch: Scratch) -> int:
    """Find the least S with S_0(x) + S_1(y) = 0 at each point. Return its place in the basis."""
    basis, slack, rows = scratch
    bounds, sigma, count, spare = tables.bounds, tables.sigma, len(ordinates), rows[2]
    for j in range(2):
        K.fill(basis[j, 0], K.zero)
        K.fill(basis[j, 1], K.zero)
        basis[j, j, 0], slack[j] = K.one, bounds[j]
        K.assign(rows[j], ordinates if j else tables.points)
    for i in range(count):
        pivot = 1 if slack[1] > slack[0] else 0
        if K.is_zero(rows[pivot, i]):
            pivot = 1 - pivot
        if slack[pivot] < 0 or K.is_zero(rows[pivot, i]):
            continue
        other, values, inverse = 1 - pivot, rows[pivot][i:count], K.inv(rows[pivot, i])
        if slack[other] >= 0 and not K.is_zero(rows[other, i]):
            factor = K.neg(K.mul(rows[other, i], inverse))
            K.axpy(rows[other][i:], factor, values)
            for j in range(2):
                size = max(bounds[j] + 1 - slack[pivot], 0)
                K.axpy(basis[other, j], factor, basis[pivot, j][:size])
        slack[pivot] -= 1
        if slack[pivot] >= 0:
            c = annihilate(K, values, inverse, sigma, spare)
            for j in range(2):
                size = bounds[j] + 1 - slack[pivot]
                if size > 1:
                    times_linear(K, basis[pivot, j][:size], c, sigma, spare)
    return 1 if slack[1] > slack[0] else 0


@kernel
def times_vanishing(K: Context, out: Vector, f: Vector, conjugates: Matrix) -> None:
    """out = f Z."""
    K.fill(out, K.zero)
    if conjugates.shape[1] == 1:
        K.assign(out, f)
    else:
        add_product(K, out, f, conjugates)


@kernel
def left_quotient(K: Context, u: Vector, f: Vector, divisor: Vector, sigma: Indices) -> bool:
    """Solve f = divisor u for a u of this length, and say if that is possible. It spoils f.

    It starts at the constant terms, and so needs no inverse of sigma. It refuses a divisor without
    one, since the least polynomial that vanishes on an error always has one.
    """
    if len(divisor) == 0 or K.is_zero(divisor[0]):
        return False
    inverse = K.inv(divisor[0])
    for j in range(len(u)):
        u[j] = K.mul(f[j], inverse)
        c = K.neg(u[j])
        for i in range(1, len(divisor)):
            c = twisted(K, c, sigma)
            f[j + i] = K.add(f[j + i], K.mul(divisor[i], c))
    return length(K, f[len(u) :]) == 0
