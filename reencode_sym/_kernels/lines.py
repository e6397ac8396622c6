"""Where a line of syndromes meets the span of a few columns, and orbits of subspaces."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .arrays import Array, Flags, Indices, Matrix, Vector
from .contexts import Context
from .jit import kernel, spend
from .linear import reduce_rows
from .search import collected


class Meetings(NamedTuple):
    """How each line s_0 + g s_1 meets the spans. Two spans may give the same g."""

    gs: Vector  # where it crosses one that does not hold it
    owners: Indices  # the line of each g
    inside: Flags  # whether one holds the whole line
    parallel: Flags  # whether one holds s_1 and not s_0


def meetings(K: Context, checks: Matrix, pairs: Array, size: int) -> Meetings:
    """Try each set of so many columns. The cost does not depend on the order of the field."""
    stack, state = (
        K.zeros((size + 1, len(checks), checks.shape[1] + 2)),
        np.zeros((size + 1, 2), np.int64),
    )
    stack[0, :, :-2] = checks
    counts, flags, pairs = (
        np.zeros(len(pairs), np.int64),
        np.zeros((len(pairs), 2), bool),
        pairs.copy(),
    )
    found = collected(
        lambda out: _walk(K, out, counts, flags, pairs, stack, state),
        lambda rows: K.zeros((rows, 1)),
        2**14 + 64 * len(pairs),
    )
    return Meetings(found[:, 0], np.arange(len(pairs)).repeat(counts), *flags.T)


def least_in_orbit(K: Context, spaces: Array, maps: Array) -> Flags:
    """Say which subspaces, in reduced echelon form, no map takes to an earlier one."""
    keep, pivots = np.ones(len(spaces), bool), np.zeros(spaces.shape[1], np.int64)
    _compare(K, keep, spaces, maps, K.zeros(spaces.shape[1:]), pivots)
    return keep


@kernel
def _walk(
    K: Context,
    out: Matrix,
    counts: Indices,
    flags: Flags,
    pairs: Array,
    stack: Array,
    state: Indices,
) -> int:
    # Each level eliminates one more column. Its state is the next to try, and the rows left.
    size, n, found, work = len(stack) - 1, stack.shape[2] - 2, 0, 0
    for line in range(len(pairs)):
        for u in range(stack.shape[1]):
            stack[0, u, n], stack[0, u, n + 1] = pairs[line, 0, u], pairs[line, 1, u]
        level, before, state[0, 0], state[0, 1] = 0, found, 0, stack.shape[1]
        while level >= 0:
            i, rows = state[level, 0], state[level, 1]
            if level == size:
                found = _cross(K, out, found, flags[line], stack[level][:rows])
            if level == size or i > n - size + level:
                level -= 1
                continue
            start = i + 1 if level + 1 < size else n
            state[level, 0] = state[level + 1, 0] = i + 1
            state[level + 1, 1] = _eliminate(K, stack[level + 1], stack[level][:rows], i, start)
            level, work = level + 1, spend(work, 40 * rows * (n + 2 - start) + 100)
        counts[line] = found - before
    return found


@kernel
def _eliminate(K: Context, out: Matrix, M: Matrix, column: int, start: int) -> int:
    """Write the combinations of rows that are 0 in a column, with no division. Count them."""
    pivot, count = 0, 0
    while pivot < len(M) and K.is_zero(M[pivot, column]):
        pivot += 1
    for u in range(len(M)):
        if u < pivot:
            for j in range(start, M.shape[1]):
                out[count, j] = M[u, j]
        elif u > pivot:
            a, b = M[pivot, column], K.neg(M[u, column])
            for j in range(start, M.shape[1]):
                out[count, j] = K.add(K.mul(a, M[u, j]), K.mul(b, M[pivot, j]))
        count += u != pivot
    return count


@kernel
def _cross(K: Context, out: Matrix, found: int, flags: Flags, M: Matrix) -> int:
    """Note the g for which the last two columns have s_0 + g s_1 = 0."""
    first, is_zero = -1, True
    for u in range(len(M)):
        first = first if K.is_zero(M[u, -1]) else u
        is_zero &= K.is_zero(M[u, -2])
    if first < 0:
        flags[0 if is_zero else 1] = True
        return found
    minus = K.neg(M[first, -2])
    for u in range(len(M)):
        if not K.is_zero(K.add(K.mul(M[u, -2], M[first, -1]), K.mul(minus, M[u, -1]))):
            return found
    if found < len(out):
        out[found, 0] = K.mul(minus, K.inv(M[first, -1]))
    return found + 1


@kernel
def _compare(
    K: Context, keep: Flags, spaces: Array, maps: Array, image: Matrix, pivots: Indices
) -> None:
    work = 0
    for s in range(len(spaces)):
        for g in range(len(maps)):
            for u in range(len(image)):
                K.fill(image[u], K.zero)
                K.combine(image[u], spaces[s, u], maps[g])
            reduce_rows(K, image, pivots, True)
            order = 0
            for u in range(len(image)):
                for j in range(image.shape[1]):
                    a, b = K.digest(image[u, j]), K.digest(spaces[s, u, j])
                    order = order or (1 if a > b else -1 if a < b else 0)
            work = spend(work, 40 * maps[g].size)
            if order < 0:
                keep[s] = False
                break
