"""Count words by their weight, in one of two ways.

The weight of a - b is the distance between a and b, which needs no arithmetic. So each bit of the
labels is packed into a plane of its own, and one kernel serves every field. Over a large field it
is cheaper to run through the independent sets of positions.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from .arrays import Array, Indices, Matrix
from .contexts import Context, context
from .jit import kernel, popcount, spend

_BLOCK = 1024  # words that stay in the fastest cache
_SETS = 2**16  # between two reports of progress


def comparisons(q: int, n: int) -> int:
    """Count the integers that hold one packed word."""
    return (q - 1).bit_length() * -(-n // 64)


def packed(labels: Array, q: int) -> Array:
    """Return the bits of rows of labels, indexed by group of 64 positions, by plane and by row."""
    (count, n), planes = labels.shape, (q - 1).bit_length()
    out = np.zeros((planes, count, 8 * -(-n // 64)), np.uint8)
    for plane in range(planes):
        out[plane, :, : -(-n // 8)] = np.packbits((labels & (1 << plane)) != 0, axis=1)
    return np.ascontiguousarray(out.view(np.uint64).transpose(2, 0, 1))


def distances(
    left: Array, right: Array, n: int, starts: Indices | None = None, below: int | None = None
) -> Indices:
    """Count the pairs of packed words at each distance up to n.

    :param starts: For each word on the left, the first on the right that it is compared with.
    :param below: A distance from which on the counts may fall short, which is faster.
    """
    counts = np.zeros(n + 1, np.int64)
    starts = np.zeros(left.shape[2], np.int64) if starts is None else starts
    scratch = np.zeros(_BLOCK, np.uint64), np.zeros(_BLOCK, np.int64)
    limit = n + 1 if below is None else below
    _distances(context(2, 1, 2), counts, left, right, starts, limit, *scratch)
    return counts


def independent_sets(K: Context, rows: Matrix, advance: Callable[[int], None]) -> Indices:
    """Count the independent sets of columns by their size, and by the other columns that they span.

    A column counts only if the members to its left span it. ``advance`` is told of the sets found.
    """
    (k, n), level = rows.shape, 0
    counts, state = np.zeros((k + 1, n + 1), np.int64), np.zeros((k + 1, 2), np.int64)
    stack = K.zeros((k + 1, k, n))
    stack[0] = rows
    while level >= 0:
        level = _contract(K, counts, stack, state, level)
        advance(_SETS)
    return counts


@kernel
def _distances(
    K: Context,
    counts: Indices,
    left: Array,
    right: Array,
    starts: Indices,
    below: int,
    differ: Array,
    found: Indices,
) -> None:
    work = 0
    for block in range(0, right.shape[2], len(found)):
        stop = min(block + len(found), right.shape[2])
        for i in range(left.shape[2]):
            start = max(starts[i], block)
            size = stop - start
            if size <= 0:
                continue
            for j in range(size):
                found[j] = 0
            for group in range(len(left)):
                bits, others = left[group, 0, i], right[group, 0][start:stop]
                for j in range(size):
                    differ[j] = bits ^ others[j]
                for plane in range(1, left.shape[1]):
                    bits, others = left[group, plane, i], right[group, plane][start:stop]
                    for j in range(size):
                        differ[j] |= bits ^ others[j]
                for j in range(size):
                    found[j] += popcount(differ[j])
            near = 0
            for j in range(size):
                near |= found[j] - below
            for j in range(size if near < 0 else 0):
                counts[np.uint64(found[j])] += 1
            work = spend(work, size * len(left) * left.shape[1])


@kernel
def _contract(K: Context, counts: Indices, stack: Array, state: Indices, level: int) -> int:
    # A level holds the rows that vanish on its set, its next column, and how many it has spanned.
    k, n, work, sets = stack.shape[1], stack.shape[2], 0, 0
    while level >= 0 and sets < _SETS:
        rows, height, j, spanned = stack[level], k - level, state[level, 0], state[level, 1]
        if height == 0 or j == n:
            counts[level, spanned + n - j] += 1
            level, sets = level - 1, sets + 1
            continue
        pivot, state[level, 0] = 0, j + 1
        while pivot < height and K.is_zero(rows[pivot, j]):
            pivot += 1
        if pivot == height:
            state[level, 1] += 1
            continue
        factor = K.neg(K.inv(rows[pivot, j])) if height > 1 else K.zero
        for r in range(height):
            if r != pivot:
                row = stack[level + 1, r - (r > pivot)][j + 1 :]
                K.assign(row, rows[r][j + 1 :])
                K.axpy(row, K.mul(factor, rows[r, j]), rows[pivot][j + 1 :])
        level, work = level + 1, spend(work, height * n)
        state[level, 0], state[level, 1] = j + 1, spanned
    return level
