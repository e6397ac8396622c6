"""Find light errors from a syndrome, by trying each set of positions that may hold them.

For each set, row operations turn its columns of the parity-check matrix into an identity above
zeros. The same operations turn a syndrome into the error values, above entries that must vanish.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .arrays import Array, Indices, Matrix, Vector
from .contexts import Context
from .jit import kernel, spend
from .linear import reduce_rows
from .search import collected


class Table(NamedTuple):
    columns: Matrix  # those of the parity-check matrix, as rows
    sets: Indices  # each starts with the erasures, and then ascends
    least: Indices  # the first of the sets
    erased: int
    solvers: Array  # the row operations for each set, transposed
    sieve: Matrix  # for each set a column, whose product with the syndrome must vanish


def table(K: Context, checks: Matrix, sets: Indices, erased: int) -> Table:
    """Prepare for sets in lexicographic order. The columns of each must be independent."""
    (count, size), r, columns = sets.shape, len(checks), checks.T.copy()
    solvers = K.zeros((count, r, r))
    _tabulate(K, solvers, columns, sets, K.zeros((r, size + r)), np.zeros(r, np.int64))
    sieve = solvers[:, :, -1].T.copy() if size < r else K.zeros((r, count))
    return Table(columns, sets, sets[0], erased, solvers, sieve)


def codewords(K: Context, table: Table, words: Matrix) -> tuple[Matrix, Indices]:
    """Return the codewords that differ from each word only within a set, and how many each has."""
    r, count = table.sieve.shape
    counts, scratch = np.zeros(len(words), np.int64), (K.zeros((2, r)), K.zeros(count))
    found = collected(
        lambda out: _search(K, out, counts, table, words, *scratch),
        lambda rows: K.zeros((rows, words.shape[1])),
        4 * len(words),
    )
    return found, counts


def sizes(K: Context, table: Table, words: Matrix) -> Indices:
    """Return only how many codewords each word has."""
    counts, (r, count) = np.zeros(len(words), np.int64), table.sieve.shape
    _search(K, words[:0], counts, table, words, K.zeros((2, r)), K.zeros(count))
    return counts


@kernel
def _tabulate(
    K: Context, solvers: Array, columns: Matrix, sets: Indices, system: Matrix, pivots: Indices
) -> None:
    r, size, work = len(system), sets.shape[1], 0
    for s in range(len(sets)):
        for i in range(r):
            for j in range(size):
                system[i, j] = columns[sets[s, j], i]
            for j in range(r):
                system[i, size + j] = K.one if i == j else K.zero
        reduce_rows(K, system, pivots, True)
        for i in range(r):
            for j in range(r):
                solvers[s, j, i] = system[i, size + j]
        work = spend(work, 40 * r * system.size)


@kernel
def _search(
    K: Context,
    out: Matrix,
    sizes: Indices,
    table: Table,
    words: Matrix,
    spare: Matrix,
    sifted: Vector,
) -> int:
    syndrome, values, size, found, work = spare[0], spare[1], table.sets.shape[1], 0, 0
    for w in range(len(words)):
        K.fill(syndrome, K.zero)
        K.combine(syndrome, words[w], table.columns)
        K.fill(sifted, K.zero)
        K.combine(sifted, syndrome, table.sieve)
        sizes[w] = 0
        for s in range(len(sifted)):
            if not K.is_zero(sifted[s]):
                continue
            K.fill(values, K.zero)
            K.combine(values, syndrome, table.solvers[s])
            # A lighter error lies in many sets. Take it from the first of them.
            fits = True
            for j in range(table.erased, size):
                fits &= table.sets[s, j] == table.least[j] or not K.is_zero(values[j])
            for j in range(size, len(values)):
                fits &= K.is_zero(values[j])
            if fits and found < len(out):
                K.assign(out[found], words[w])
                for j in range(size):
                    i = table.sets[s, j]
                    out[found, i] = K.add(out[found, i], K.neg(values[j]))
            found, sizes[w] = found + fits, sizes[w] + fits
        work = spend(work, 10 * table.sieve.size)
    return found
