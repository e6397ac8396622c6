"""The trials of information-set decoding. :doc:`/derivations/any_radius` explains them."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from .arrays import Array, Indices, Vector
from .contexts import Context
from .jit import kernel, spend
from .rows import Layout, next_sum

_SEARCH_WORK = 2**20  # stands for a search that was too short to poll for Ctrl-C itself


class Window(NamedTuple):
    """The first positions of an order, in three parts, and the errors that a trial allows there."""

    left: int
    right: int  # it is empty in Lee and Brickell's algorithm
    clean: int  # no error may lie here
    errors: int  # in each of the other two

    @property
    def size(self) -> int:
        return self.left + self.right + self.clean

    def times(self, width: int) -> Window:
        """Return the same window in entries, where each symbol has so many."""
        return Window(self.left * width, self.right * width, self.clean * width, self.errors)


def light_word(
    K: Context,
    layout: Layout,
    matrix: Array,
    batches: Iterable[Indices],
    window: Window,
    units: Vector,
    sums: int,
    radius: int,
) -> tuple[int, Array] | None:
    """Look for a word of weight at most the radius: the last row, plus a combination of the others.

    Return the number of trials that it took, and the word. The matrix is overwritten.

    :param batches: Matrices with an order of the positions in each row.
    :param sums: A bound on the number of sums of rows that the right part allows.
    """
    depth = min(window.errors + 1, len(matrix))
    stack, table = layout.blank(K, depth + 1, matrix), layout.blank(K, sums, matrix)
    state, trail = np.zeros((depth, 3), np.int64), np.zeros((len(matrix), 2), np.int64)
    chains, done = (np.zeros(2 << sums.bit_length(), np.int64), np.zeros(sums, np.int64)), 0
    scratch = trail, stack, state, table, *chains
    for orders in batches:
        if trials := _try_orders(K, layout, matrix, orders, window, units, radius, *scratch):
            return done + trials, stack[-1:]
        done += len(orders)
    return None


@kernel
def _try_orders(
    K: Context,
    layout: Layout,
    matrix: Array,
    orders: Indices,
    window: Window,
    units: Vector,
    radius: int,
    trail: Indices,
    stack: Array,
    state: Indices,
    table: Array,
    heads: Indices,
    links: Indices,
) -> int:
    # A row of the trail has the place of a pivot in the order, and the pivots passed over before.
    k, middle, work = len(matrix) - 1, window.left + window.right, 0
    size, wrong = middle + window.clean, radius * layout.width
    for trial in range(len(orders)):
        order, rank, place, passed, left, both = orders[trial], 0, 0, 0, 0, 0
        while True:
            while rank < k and place < len(order):
                if _pivot(K, layout, matrix, rank, order[place]):
                    trail[rank, 0], trail[rank, 1], rank = place, passed, rank + 1
                    left, both = left + (place < window.left), both + (place < middle)
                place, work = place + 1, spend(work, 10 * matrix.size)
            if rank == k:
                clean, most = order[middle:size], window.errors
                layout.copy_row(K, stack[0], table[0])
                rows = matrix[left:both]
                _tabulate(K, layout, rows, clean, units, most, stack, state, table, heads, links)
                layout.copy_row(K, stack[0], matrix[k])
                rows = matrix[:left]
                if _match(
                    K, layout, rows, clean, units, most, radius, stack, state, table, heads, links
                ):
                    return trial + 1
                work = spend(work, _SEARCH_WORK * (most > 0))
            # A pivot past the window may be an error. Take the next one in its place.
            while rank and trail[rank - 1, 0] >= size and trail[rank - 1, 1] == wrong:
                rank -= 1
            if rank == 0 or trail[rank - 1, 0] < size:
                break
            rank -= 1
            place, passed = trail[rank, 0] + 1, trail[rank, 1] + 1
    return 0


@kernel
def _pivot(K: Context, layout: Layout, matrix: Array, rank: int, column: int) -> bool:
    """Make a column that of the identity, unless it depends on the earlier pivots."""
    r, row = rank, matrix[rank]
    while r < len(matrix) - 1 and K.is_zero(layout.entry(K, matrix[r], column)):
        r += 1
    if r == len(matrix) - 1:
        return False
    if r != rank:
        layout.add_multiple(K, row, K.one, matrix[r])
    layout.add_multiple(K, row, K.add(K.inv(layout.entry(K, row, column)), K.neg(K.one)), row)
    for u in range(len(matrix)):
        if u != rank:
            layout.add_multiple(K, matrix[u], K.neg(layout.entry(K, matrix[u], column)), row)
    return True


@kernel
def _tabulate(
    K: Context,
    layout: Layout,
    rows: Array,
    clean: Indices,
    units: Vector,
    most: int,
    stack: Array,
    state: Indices,
    table: Array,
    heads: Indices,
    links: Indices,
) -> None:
    """Chain the sums of rows by their clean entries. Row 0 of the table is 0, and ends a chain."""
    for i in range(len(heads)):
        heads[i] = 0
    state[0, 0] = state[0, 1] = count = work = 0
    level = next_sum(K, layout, stack, state, 0, rows, units, 0, most)
    while level >= 0:
        count, key = count + 1, layout.key(K, stack[level], clean, len(heads) - 1)
        layout.copy_row(K, table[count], stack[level])
        links[count], heads[key] = heads[key], count
        level = next_sum(K, layout, stack, state, level, rows, units, 0, most)
        work = spend(work, 10 * stack.shape[1])


@kernel
def _match(
    K: Context,
    layout: Layout,
    rows: Array,
    clean: Indices,
    units: Vector,
    most: int,
    radius: int,
    stack: Array,
    state: Indices,
    table: Array,
    heads: Indices,
    links: Indices,
) -> bool:
    """Weigh each sum, and its differences from its chain. Leave a light one last in the stack."""
    state[0, 0] = state[0, 1] = level = work = 0
    out, minus = stack[len(stack) - 1], K.neg(K.one)
    while level >= 0:
        word = stack[level]
        if layout.weight(K, word) <= radius:
            layout.copy_row(K, out, word)
            return True
        other = heads[layout.key(K, word, clean, len(heads) - 1)]
        while other:
            layout.write_sum(K, out, word, minus, table[other])
            if layout.weight(K, out) <= radius:
                return True
            other, work = links[other], work + 10 * len(word)
        level = next_sum(K, layout, stack, state, level, rows, units, 0, most)
        work = spend(work, 10 * len(word))
    return False
