"""Exhaustive searches, for lists at any radius."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from .._support import checks
from .arrays import Array, Flags, Indices, Matrix, Vector
from .contexts import Context
from .jit import kernel, spend
from .rows import Layout, next_sum


def blocks(n: int, roots: int, chosen: int) -> list[int]:
    """Cut range(n) so that, of any so many roots, ``chosen`` lie in one block. Return the cuts."""
    if chosen <= 1:
        return [0, n - roots + 1]
    count = max((roots - 1) // (chosen - 1), 1)
    used = n - max(roots - 1 - count * (chosen - 1), 0)
    return [used * i // count for i in range(count + 1)]


def trials(n: int, roots: int, chosen: int) -> int:
    """Count the subsets that :func:`root_sets` tries."""
    cuts = blocks(n, roots, chosen)
    size, chosen = int(np.diff(cuts).max()) + 1, max(chosen, 0)
    if min(chosen, size // 2) > 500:  # beyond any limit, and slow to count
        return 2**1000
    if 2 * chosen > size:  # the smaller subsets are tried on the way, and now they are the most
        return int((len(cuts) - 1) * 2 ** min(size, 1001))
    return (len(cuts) - 1) * max(math.comb(size, chosen), size)


def root_sets(K: Context, xs: Vector, values: Matrix, degrees: Indices, roots: int) -> Flags:
    """Find the zeros of each f_0 h_0 + f_1 h_1 that has so many, where deg f_i <= degrees[i].

    ``values`` holds h_0 and h_1, which never vanish together. A combination that is d below the
    degrees needs d fewer roots. Each root that is guessed is one step of Koetter's algorithm, and
    when only constants f_i are left, their ratio is a frequent value of h_1 / h_0.
    """
    n, depth = len(xs), max(int(degrees.sum()), 0)
    cuts = np.array(blocks(n, roots, depth))
    stack, state = K.zeros((depth + 1, 2, n)), np.zeros((depth + 1, 3), np.int64)
    counts = np.zeros(2 << (2 * n).bit_length(), np.int64)

    def run(out: Flags) -> int:
        stack[0], state[0, :2] = values, degrees
        scratch = K.zeros((2, n)), np.zeros(n, np.int64), counts
        return _guess(K, out, xs, stack, state, cuts, roots, *scratch)

    return np.unique(collected(run, lambda rows: np.zeros((rows, n), bool)), axis=0)


def light_words(
    K: Context,
    layout: Layout,
    start: Array,
    rows: Array,
    units: Vector,
    free: int,
    most: int,
    radius: int,
) -> Array:
    """Return each ``start`` + a combination of rows whose weight is at most the radius.

    A combination takes any of the first ``free`` rows, and at most so many others.
    """
    depth = min(free + most, len(rows)) + 1
    stack, state = layout.blank(K, depth, rows), np.zeros((depth, 3), np.int64)
    stack[0] = start
    return collected(
        lambda out: _combine(K, layout, out, stack, state, rows, units, free, most, radius),
        lambda count: layout.blank(K, count, rows),
    )


def collected(
    run: Callable[[Array], int], empty: Callable[[int], Array], room: int = 1024
) -> Array:
    """Run a search that counts all that it finds, and again if there was too little room."""
    if (count := run(out := empty(room))) > len(out):
        checks.room("the list for this word", count * out.shape[1], 2**30, "symbols")
        run(out := empty(count))
    return out[:count]


@kernel
def _guess(
    K: Context,
    out: Flags,
    xs: Vector,
    stack: Array,
    state: Indices,
    cuts: Indices,
    roots: int,
    spare: Matrix,
    keys: Indices,
    counts: Indices,
) -> int:
    # A row of the state has the degrees left for f_0 and f_1, and the next point to guess.
    found = _inspect(K, out, 0, stack[0], state[0], roots, spare, keys, counts)
    work = 0
    for block in range(len(cuts) - 1):
        level, state[0, 2] = 0, cuts[block]
        while level >= 0:
            left, i = state[level], state[level, 2]
            if i >= cuts[block + 1] or min(left[0], left[1]) < 0 or left[0] + left[1] == 0:
                level -= 1
                continue
            left[2] = i + 1
            h, new, below = stack[level], stack[level + 1], state[level + 1]
            j = 0 if left[0] >= left[1] else 1
            j = 1 - j if K.is_zero(h[j, i]) else j
            K.assign(new[1 - j], h[1 - j])
            K.axpy(new[1 - j], K.neg(K.mul(h[1 - j, i], K.inv(h[j, i]))), h[j])
            K.offset(new[j], xs, K.neg(xs[i]))
            K.multiply(new[j], h[j])
            below[j], below[1 - j], below[2] = left[j] - 1, left[1 - j], i + 1
            found = _inspect(K, out, found, new, below, roots, spare, keys, counts)
            level, work = level + 1, spend(work, 40 * len(xs))
    return found


@kernel
def _inspect(
    K: Context,
    out: Flags,
    found: int,
    h: Matrix,
    left: Indices,
    roots: int,
    spare: Matrix,
    keys: Indices,
    counts: Indices,
) -> int:
    """Write the zeros of the lesser h_j, and of each sum if constants are left. Count them."""
    j, n, zeros, shared = 0 if left[0] >= left[1] else 1, h.shape[1], 0, 0
    for i in range(n):
        zeros += K.is_zero(h[j, i])
    if left[j] >= 0 and zeros >= roots - left[j]:
        for i in range(n if found < len(out) else 0):
            out[found, i] = K.is_zero(h[j, i])
        found += 1
    if left[0] or left[1]:
        return found
    ratios, mask, most = spare[1], len(counts) - 1, 0
    for i in range(n):
        spare[0, i] = K.one if K.is_zero(h[0, i]) else h[0, i]
    K.invert(ratios, spare[0])
    K.multiply(ratios, h[1])
    for i in range(n):
        keys[i] = K.digest(ratios[i]) & mask
        if K.is_zero(h[0, i]):
            keys[i], shared = -1, shared + K.is_zero(h[1, i])
        else:
            counts[keys[i]] += 1
            most = max(most, counts[keys[i]])
    for i in range(n if most + shared >= roots else 0):
        if keys[i] >= 0 and counts[keys[i]] + shared >= roots:
            size, minus = 0, K.neg(ratios[i])
            for u in range(n):
                root = K.is_zero(K.add(K.mul(minus, h[0, u]), h[1, u]))
                size += root
                if root and keys[u] >= 0:
                    counts[keys[u]], keys[u] = counts[keys[u]] - 1, -1
                if found < len(out):
                    out[found, u] = root
            found += size >= roots
    for i in range(n):
        counts[keys[i]] = 0
    return found


@kernel
def _combine(
    K: Context,
    layout: Layout,
    out: Array,
    stack: Array,
    state: Indices,
    rows: Array,
    units: Vector,
    free: int,
    most: int,
    radius: int,
) -> int:
    state[0, 0] = state[0, 1] = level = found = work = 0
    while level >= 0:
        word = stack[level]
        if layout.weight(K, word) <= radius:
            if found < len(out):
                layout.copy_row(K, out[found], word)
            found += 1
        level = next_sum(K, layout, stack, state, level, rows, units, free, most)
        work = spend(work, 10 * len(word))
    return found
