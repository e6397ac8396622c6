"""Long products over GF(2^m), by the additive transform.

A polynomial is cut into blocks, which become the coefficients of a polynomial in a new variable.
That is evaluated on a subspace of the field, the values are multiplied as short polynomials, and
the result is interpolated. Each step is then a vector operation on whole blocks. The transform is
that of Cantor, "On arithmetical algorithms over finite fields" (1989), on any basis as in von zur
Gathen and Gerhard, "Arithmetic and factorization of polynomials over F_2" (1996).
"""

from __future__ import annotations

import functools
import math
from collections.abc import Callable

import numpy as np

from . import vectors
from .arrays import Array, Matrix
from .contexts import Context, context
from .contexts.tables import Binary
from .jit import helper, kernel, spend
from .vectors import rescale

_BLOCK_BYTES = 128


def cost(K: Context, entries: float, products: float, total: int) -> float:
    """Estimate the nanoseconds to transform so many entries, for products of this length."""
    if not isinstance(K, Binary):
        return math.inf
    levels, block = _layout(K, total)
    transforms = entries * 1.4 * K.pace * (levels**2 / 4 + 2 * levels + 8)
    return 100_000 + (block << levels) * (transforms + products * (K.pace * block + 4))


def product(K: Context, A: Array, B: Array, short: Callable[[Array, Array], Array]) -> Array:
    """Multiply batches of polynomial matrices, given a product that pads to twice the length."""
    assert isinstance(K, Binary)
    levels, block = _layout(K, A.shape[-1] + B.shape[-1])
    tables, count, values = _tables(K.modulus, levels), 1 << levels, []
    for factor in (A,) if A is B else (A, B):
        rows = vectors.widened(K, factor, count * block)
        _transform(K, rows.reshape(-1, count * block), block, *tables, False)
        spread = np.moveaxis(rows.reshape(*rows.shape[:-1], count, block), 3, 1)
        values.append(spread.reshape(-1, *spread.shape[2:]))
    out = short(values[0], values[-1])
    out = np.moveaxis(out.reshape(len(A), count, *out.shape[1:]), 1, 3).copy()
    _transform(K, out.reshape(-1, 2 * count * block), 2 * block, *tables, True)
    out[..., 1:, :block] ^= out[..., :-1, block:]
    return out[..., :block].reshape(*out.shape[:3], -1)


def _layout(K: Binary, total: int) -> tuple[int, int]:
    """Return the dimension of the subspace and the length of a block."""
    step = _BLOCK_BYTES // K.dtype.itemsize
    levels = max(min((total // step).bit_length() - 1, K.units.bit_length()), 1)
    block = -(-total // ((1 << levels) - 1))
    return levels, -(-4 * block // step) * step // 4


@functools.lru_cache(64)
def _tables(modulus: int, levels: int) -> tuple[Matrix, Matrix]:
    """Row i holds the coefficients of X^(2^j) in s_i, and the values of s_i on the subspace.

    The polynomial s_i vanishes on the first 2^i labels.
    """
    K = context(2, modulus.bit_length() - 1, modulus)
    coefficients, values = K.zeros((levels, levels)), K.zeros((levels, 1 << levels))
    coefficients[0, 0], values[0] = 1, np.arange(1 << levels)
    for i in range(levels - 1):
        row, gap = coefficients[i], values[i, 1 << i]
        coefficients[i + 1] = np.roll(vectors.multiply(K, row, row), 1) ^ vectors.scale(K, row, gap)
        values[i + 1] = vectors.multiply(K, values[i], values[i] ^ gap)
    return coefficients, values


@kernel
def _transform(
    K: Context, rows: Matrix, block: int, coefficients: Matrix, values: Matrix, inverse: bool
) -> None:
    levels, work = len(values), 0
    for r in range(len(rows)):
        for step in range(levels):
            i = step if inverse else levels - 1 - step
            size, gap = block << i, values[i, 1 << i]
            for first in range(0, 1 << levels, 2 << i):
                x = rows[r][first * block :][: 2 * size]
                low, high = x[:size], x[size:]
                if inverse:
                    K.accumulate(high, low)
                    rescale(K, high, K.inv(gap))
                    K.axpy(low, values[i, first], high)
                _divide(K, x, block, coefficients[i][:i], inverse)
                if not inverse:
                    K.axpy(low, values[i, first], high)
                    rescale(K, high, gap)
                    K.accumulate(high, low)
            work = spend(work, len(rows[r]) * (i + 3))


@helper
def _divide(K: Context, x: Array, block: int, lower: Array, undo: bool) -> None:
    """Replace x by its remainder and quotient by s_i, half of the quotient at a time."""
    quarter = len(x) // 4
    for turn in range(2):
        start = quarter * (turn if undo else 1 - turn)
        for j in range(len(lower)):
            K.axpy(x[start + (block << j) :], lower[j], x[2 * quarter + start :][:quarter])
