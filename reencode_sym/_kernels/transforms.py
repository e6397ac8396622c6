"""The number-theoretic transform, over a prime field with enough roots of unity.

Each level splits every residue modulo X^m - w^2 into those modulo X^(m/2) - w and X^(m/2) + w. The
data move as in Pease's constant-geometry form, so that every level is one long vector loop.
"""

from __future__ import annotations

import functools
import itertools

import numpy as np

from . import vectors
from .arrays import Array, Matrix, Vector
from .contexts.prime import Prime
from .jit import helper, kernel, spend
from .vectors import rescale

_CHUNK, _CHUNK_BITS = 256, 8
_CACHED = 1024  # so many values of every row fit in the cache


def cyclic_product(K: Prime, A: Array, B: Array, size: int) -> Array:
    """Multiply batches of matrices of polynomials in T and X, modulo X^size - 1.

    The arrays are by batch, row, column, power of T and power of X. The size must divide p - 1.
    """
    forward, backward, scale = _twiddles(K, size)
    spare, spectra = K.zeros(size), []
    for factor in (A,) if A is B else (A, B):
        spectra.append(vectors.widened(K, factor, size))
        _transform(K, spectra[-1].reshape(-1, size), spare, forward, scale, False)
    out = K.zeros((*A.shape[:2], B.shape[2], A.shape[3] + B.shape[3] - 1, size))
    _pointwise(K, out, spectra[0], spectra[-1])
    _transform(K, out.reshape(-1, size), spare, backward, scale, True)
    return out


@functools.lru_cache(64)
def _twiddles(K: Prime, size: int) -> tuple[Vector, Vector, Vector]:
    """Return the tables of both directions, and R / size.

    A table has a chunk of repeated twiddles for each early level, then all in bit-reversed order.
    """
    p = int(K.p)
    non_square = next(g for g in itertools.count(2) if pow(g, p // 2, p) != 1)
    tables = []
    for base in (non_square, pow(non_square, -1, p)):
        table = K.from_labels([256**K.dtype.itemsize % p])
        while 2 * len(table) < size:
            root = K.from_labels([pow(base, (p - 1) // (4 * len(table)), p)])[0]
            table = np.concatenate([table, vectors.scale(K, table, root)])
        early = [np.resize(table[: 1 << level], _CHUNK) for level in range(_CHUNK_BITS)]
        tables.append(np.concatenate([*early, table]))
    return tables[0], tables[1], K.from_labels([pow(size, -1, p) * int(table[0]) % p])


@helper
def _place(level: int, start: int) -> int:
    early = level < _CHUNK_BITS
    return level * _CHUNK if early else _CHUNK_BITS * _CHUNK + (start & ((1 << level) - 1))


@kernel
def _transform(
    K: Prime, rows: Matrix, spare: Vector, table: Vector, scale: Vector, inverse: bool
) -> None:
    half, levels, work = len(spare) // 2, 0, 0
    chunk = min(half, _CHUNK)
    while 1 << levels <= half:
        levels += 1
    for r in range(len(rows)):
        x, y = rows[r], spare
        for step in range(levels):
            for start in range(0, half, chunk):
                stop = start + chunk
                if inverse:
                    twiddles = table[_place(levels - 1 - step, start) :]
                    K.unweave(x[2 * start :], y[start:stop], y[half + start :], twiddles)
                else:
                    twiddles = table[_place(step, start) :]
                    K.butterflies(y[2 * start :], x[start:stop], x[half + start :], twiddles)
            x, y = y, x
            work = spend(work, half)
        if levels & 1:
            K.assign(y, x)
        if inverse:
            rescale(K, rows[r], scale[0])


@kernel
def _pointwise(K: Prime, out: Array, A: Array, B: Array) -> None:
    """Add the products of matrices of polynomials in T with vectors of values, divided by R."""
    for b in range(len(out)):
        for i in range(A.shape[1]):
            for j in range(B.shape[2]):
                for u in range(A.shape[2]):
                    _add_convolution(K, out[b, i, j], A[b, i, u], B[b, u, j])


@helper
def _add_convolution(K: Prime, out: Matrix, u: Matrix, v: Matrix) -> None:
    for start in range(0, out.shape[1], _CACHED):
        for d in range(len(u)):
            for e in range(len(v)):
                K.add_products(out[d + e][start : start + _CACHED], u[d][start:], v[e][start:])
