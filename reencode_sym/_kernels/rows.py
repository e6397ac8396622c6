"""The rows that a search adds and weighs. Over GF(2) they hold 64 entries in each integer."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .arrays import Array, Element, Indices, Matrix, Vector
from .contexts import Context
from .jit import expose_methods, helper, popcount


class Layout(NamedTuple):
    """A row is a raw vector. Only its first entries have weight, since the rest are erased."""

    counted: int
    width: int  # the entries in a symbol

    def entry(self, K: Context, row: Vector, i: int) -> Element:
        return row[i]

    def copy_row(self, K: Context, out: Vector, x: Vector) -> None:
        K.assign(out, x)

    def add_multiple(self, K: Context, y: Vector, c: Element, x: Vector) -> None:
        """y += c * x."""
        if not K.is_zero(c):
            K.axpy(y, c, x)

    def write_sum(self, K: Context, out: Vector, y: Vector, c: Element, x: Vector) -> None:
        """out = y + c * x, where c is not 0."""
        K.assign(out, y)
        K.axpy(out, c, x)

    def weight(self, K: Context, row: Vector) -> int:
        """Count the symbols that are not zero."""
        total = 0
        if self.width == 1:
            for i in range(self.counted):
                total += not K.is_zero(row[i])
            return total
        for start in range(0, self.counted, self.width):
            is_wrong = False
            for i in range(start, start + self.width):
                is_wrong |= not K.is_zero(row[i])
            total += is_wrong
        return total

    def key(self, K: Context, row: Vector, columns: Indices, mask: int) -> int:
        """Return a hash of some entries, within a mask of at most 32 bits."""
        key = 0
        for i in range(len(columns)):
            key = (key * 1000003 + (K.digest(row[columns[i]]) & mask)) & mask
        return key

    # The rest is for Python callers only.

    def pack(self, rows: Matrix) -> Array:
        return np.array(rows, order="C")

    def unpack(self, K: Context, rows: Array, length: int) -> Matrix:
        return rows

    def blank(self, K: Context, count: int, like: Array) -> Array:
        """Return so many zero rows, as long as those of a packed matrix."""
        return K.zeros((count, like.shape[1]))


class Bits(Layout):
    """A row is packed, and its erased entries start in a new integer."""

    __slots__ = ()

    def entry(self, K: Context, row: Vector, i: int) -> Element:
        return K.one if row[i >> 6] >> np.uint64(i & 63) & np.uint64(1) else K.zero

    def copy_row(self, K: Context, out: Vector, x: Vector) -> None:
        for i in range(len(x)):
            out[i] = x[i]

    def add_multiple(self, K: Context, y: Vector, c: Element, x: Vector) -> None:
        factor = np.uint64(not K.is_zero(c))  # a branch would be mispredicted half the time
        for i in range(len(x)):
            y[i] ^= factor * x[i]

    def write_sum(self, K: Context, out: Vector, y: Vector, c: Element, x: Vector) -> None:
        for i in range(len(x)):
            out[i] = y[i] ^ x[i]

    def weight(self, K: Context, row: Vector) -> int:
        total = 0
        for i in range(self.counted + 63 >> 6):
            total += popcount(row[i])
        return total

    def key(self, K: Context, row: Vector, columns: Indices, mask: int) -> int:
        key, one = np.uint64(0), np.uint64(1)
        for i in range(min(len(columns), 31)):
            key = key << one | row[np.uint64(columns[i] >> 6)] >> np.uint64(columns[i] & 63) & one
        return int(np.int64(key) * 2654435761 >> 16 & mask)

    def pack(self, rows: Matrix) -> Array:
        bits = np.zeros((len(rows), self._gap + rows.shape[1] + 63 & -64), np.uint8)
        bits[:, : self.counted] = rows[:, : self.counted]
        bits[:, self.counted + self._gap : rows.shape[1] + self._gap] = rows[:, self.counted :]
        return np.packbits(bits, axis=1, bitorder="little").view(np.uint64)

    def unpack(self, K: Context, rows: Array, length: int) -> Matrix:
        bits = np.unpackbits(rows.view(np.uint8), 1, length + self._gap, "little")
        return K.from_labels(
            np.hstack([bits[:, : self.counted], bits[:, self.counted + self._gap :]])
        )

    def blank(self, K: Context, count: int, like: Array) -> Array:
        return np.zeros((count, like.shape[1]), np.uint64)

    @property
    def _gap(self) -> int:
        return -self.counted % 64


expose_methods(Layout, "entry", "copy_row", "add_multiple", "write_sum", "weight", "key")


def layout_for(K: Context, symbols: int, width: int = 1) -> Layout:
    """Return the fastest layout for rows in which so many symbols have weight."""
    return (Bits if K.compiled and K.order == 2 and width == 1 else Layout)(symbols * width, width)


def sum_work(K: Context, length: int, width: int = 1) -> int:
    """Estimate the multiplications that take as long as making a sum of rows and weighing it."""
    return 150 + (length // 4 if isinstance(layout_for(K, 0, width), Bits) else 6 * length * width)


@helper
def next_sum(
    K: Context,
    layout: Layout,
    stack: Array,
    state: Indices,
    level: int,
    rows: Array,
    units: Vector,
    free: int,
    most: int,
) -> int:
    """Step through the sums of ``stack[0]`` and multiples of rows. Return where the next one is.

    A sum takes any of the first ``free`` rows, and at most so many others. The walk starts at
    level 0 with zeros in ``state[0]``, and ends at level -1.
    """
    while level >= 0:
        # A row of the state has the next row to add, its next factor, and the rows counted so far.
        i, u = state[level, 0], state[level, 1]
        taken = state[level, 2] + (i >= free)
        if i < len(rows) and taken <= most:
            last = u + 1 == len(units)
            state[level, 0], state[level, 1] = i + last, 0 if last else u + 1
            state[level + 1, 0], state[level + 1, 1], state[level + 1, 2] = i + 1, 0, taken
            layout.write_sum(K, stack[level + 1], stack[level], units[u], rows[i])
            return level + 1
        level -= 1
    return level
