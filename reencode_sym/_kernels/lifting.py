"""Hensel's lemma, one power of X at a time. It is quadratic in the precision.

Here row t of a polynomial is its coefficient of X^t, so that vector operations run along Y.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .arrays import Array, Indices, Matrix, Vector
from .contexts import Context
from .euclid import divide_into, inverse_into, multiply_into
from .jit import kernel, spend


def lift(K: Context, F: Matrix, local: Sequence[Vector], precision: int) -> tuple[Array, Array]:
    """Lift the monic factors of f(0, Y) to series g. Return each g, and each f g' / g.

    ``F`` and the results have the usual layout, in which row j is the coefficient of Y^j.
    """
    height, sizes = len(F), np.array(list(map(len, local)))
    lifts = K.zeros((2, len(local), precision, height))
    for i, g in enumerate(local):
        lifts[0, i, 0, : len(g)] = g
    series, spare = K.zeros((2, precision, height)), K.zeros((6, 2 * height))
    series[0, : F.shape[1]] = F.T
    _lift(K, lifts[0], lifts[1], sizes, series[0], series[1], spare)
    return lifts[0].swapaxes(1, 2), lifts[1].swapaxes(1, 2)


@kernel
def _lift(
    K: Context, lifts: Array, sums: Array, sizes: Indices, f: Matrix, h: Matrix, spare: Matrix
) -> None:
    """Solve f = g h for the next row of g and of h, for each factor g in turn."""
    height, work = f.shape[1], 0
    error, known = spare[0][:height], spare[0][height:]
    for r in range(len(lifts)):
        g, n = lifts[r], sizes[r] - 1
        g_0, inverse, slope = g[0][: n + 1], spare[1][:n], spare[2][:n]
        for t in range(len(f)):
            K.fill(known, K.zero)
            for i in range(1, t):
                K.poly_mul(known, g[i][:n], h[t - i][: height - n])
            K.assign(error, f[t])
            K.axpy(error, K.neg(K.one), known)
            if t:
                K.assign(g[t], inverse)
                multiply_into(K, g[t][:n], error, g_0, spare[2])
                for i in range(n):
                    K.axpy(error[i:], K.neg(g[t, i]), h[0][: height - n])
            divide_into(K, error, g_0)
            K.assign(h[t], error[n:])
            if not t:
                inverse_into(K, inverse, h[0][: height - n], g_0, spare[2:])
            work = spend(work, (t + 4) * n * height)
        for t in range(len(f)):
            factor = K.zero
            for i in range(n):
                factor = K.add(factor, K.one)
                slope[i] = K.mul(factor, g[t, i + 1])
            for i in range(len(f) - t):
                K.poly_mul(sums[r, t + i], slope, h[i][: height - n])
            work = spend(work, len(f) * n * height)
