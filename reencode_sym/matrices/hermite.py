"""The forms of Hermite and Smith over F[X], by Euclid's algorithm on the rows and the columns.

See Kailath, *Linear Systems*, section 6.3. A matrix is a list of rows here. Entries to the right of
the given width only follow the row operations, and so record the transformation.
"""

from __future__ import annotations

import itertools
from typing import Any, TypeAlias

Rows: TypeAlias = list[list[Any]]


def hermite(rows: Rows, width: int) -> Any:
    """Bring the rows to Hermite's form in place, and return the determinant of that change."""
    rank, determinant = 0, 1
    for j in range(width):
        while live := [i for i in range(rank, len(rows)) if rows[i][j]]:
            least = min(live, key=lambda i: rows[i][j].degree())
            if least != rank:
                rows[rank], rows[least], determinant = rows[least], rows[rank], -determinant
            if len(live) == 1:
                c = 1 / rows[rank][j].leading_coefficient()
                rows[rank], determinant = [f * c for f in rows[rank]], determinant * c
                _reduce(rows, range(rank), rank, j)
                rank += 1
                break
            _reduce(rows, range(rank + 1, len(rows)), rank, j)
    return determinant


def smith(D: Rows, U: Rows, Vt: Rows) -> tuple[Rows, Rows, Rows, Any]:
    """Diagonalise D, and change U and the transpose of V alike. Return them, and det U det V.

    The diagonal is monic, and each of its entries divides the next.
    """
    height, width, determinant = len(U), len(Vt), 1
    while True:
        for _ in range(2):  # the rows, then the columns
            rows = [d + u for d, u in zip(D, U, strict=True)]
            determinant *= hermite(rows, width)
            D = [[row[j] for row in rows] for j in range(width)]
            U, Vt, height, width = Vt, [row[width:] for row in rows], width, height
        if any(f for i, row in enumerate(D) for j, f in enumerate(row) if i != j):
            continue
        pairs = itertools.combinations(range(min(height, width)), 2)
        if not (bad := next(((i, j) for i, j in pairs if not D[i][i].divides(D[j][j])), None)):
            return D, U, Vt, determinant
        i, j = bad  # adding column j to column i lets the next round find their gcd
        D[j][i], Vt[i] = D[j][j], [f + g for f, g in zip(Vt[i], Vt[j], strict=True)]


def _reduce(rows: Rows, others: range, pivot: int, j: int) -> None:
    for i in others:
        if quotient := rows[i][j] // rows[pivot][j]:
            rows[i] = [f - quotient * g for f, g in zip(rows[i], rows[pivot], strict=True)]
