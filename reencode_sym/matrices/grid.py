"""A matrix as a table: its shape, its parts, and changes in place."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, Self

import numpy as np

from .._support import checks
from ..display.derivation import written
from .tabular import Tabular

_WIDEST_PMATRIX = 10  # amsmath's default limit


class Grid(Tabular):
    """The part of ``Matrix`` that needs no elimination."""

    ndim = 2

    def nrows(self) -> int:
        """Return the number of rows."""
        return len(self.data)

    def ncols(self) -> int:
        """Return the number of columns."""
        return int(self.data.shape[1])

    def dimensions(self) -> tuple[int, int]:
        """Return the numbers of rows and of columns."""
        return self.nrows(), self.ncols()

    def is_square(self) -> bool:
        """Whether it has as many rows as columns."""
        return self.nrows() == self.ncols()

    def row(self, i: int) -> Any:
        """Return a copy of a row."""
        return self.like(self.data[self._key(i)].copy())

    def column(self, j: int) -> Any:
        """Return a copy of a column."""
        return self.transpose().row(j)

    def rows(self) -> Any:
        """Return the list of its rows."""
        return [self[i] for i in range(self.nrows())]

    def columns(self) -> Any:
        """Return the list of its columns."""
        return self.transpose().rows()

    def diagonal(self) -> Any:
        """Return the list of the entries on its diagonal."""
        return self.entries.unpack(self.data.diagonal())

    def transpose(self) -> Self:
        """Return the transpose, which ``M.T`` is too."""
        return self.like(self.data.T.copy())

    T = property(transpose, doc="The transpose.")

    def is_one(self) -> bool:
        """Whether it is the identity."""
        return self.is_square() and self == 1

    def is_symmetric(self) -> bool:
        """Whether it is its transpose."""
        return self == self.transpose()

    def matrix_from_rows(self, rows: Sequence[int]) -> Any:
        """Return the submatrix of these rows."""
        return self[[*rows], :]

    def matrix_from_columns(self, columns: Sequence[int]) -> Any:
        """Return the submatrix of these columns."""
        return self[:, [*columns]]

    def matrix_from_rows_and_columns(self, rows: Sequence[int], columns: Sequence[int]) -> Any:
        """Return the submatrix of these rows and columns."""
        return self[[*rows], [*columns]]

    def submatrix(self, row: int = 0, col: int = 0, nrows: int = -1, ncols: int = -1) -> Any:
        """Return so many rows and columns from a corner on, or by default all that are left."""
        row, col = checks.integer("row", row, 0), checks.integer("col", col, 0)
        rows = range(row, self.nrows() if nrows < 0 else row + nrows)
        return self[rows, range(col, self.ncols() if ncols < 0 else col + ncols)]

    def delete_rows(self, rows: Sequence[int]) -> Any:
        """Return the matrix without these rows."""
        dropped = set(checks.integers("the positions", rows, 0, self.nrows() - 1))
        return self[[i for i in range(self.nrows()) if i not in dropped], :]

    def delete_columns(self, columns: Sequence[int]) -> Any:
        """Return the matrix without these columns."""
        return self.transpose().delete_rows(columns).transpose()

    def stack(self, other: Any) -> Self:
        """Return the matrix with the rows of another, or a vector, below it."""
        return self._joined("stack", other, 0)

    def augment(self, other: Any) -> Self:
        """Return the matrix with the columns of another, or a vector, to its right."""
        return self._joined("augment", other, 1)

    def tensor_product(self, other: Self) -> Self:
        """Return Kronecker's product, whose blocks are the entries times the other matrix."""
        A, B = self.beside(checks.instance("other", other, type(self)), "other")
        products = A.entries.matmul(A.data.reshape(-1, 1), B.data.reshape(1, -1))
        blocks = products.reshape(*A.shape, *B.shape).swapaxes(1, 2)
        return A.like(blocks.reshape(A.nrows() * B.nrows(), A.ncols() * B.ncols()))

    def set_row(self, i: int, entries: Any) -> None:
        """Replace a row, in place."""
        self[i, :] = entries

    def set_column(self, j: int, entries: Any) -> None:
        """Replace a column, in place."""
        self[:, j] = entries

    def swap_rows(self, i: int, j: int) -> None:
        """Exchange two rows, in place."""
        self[[i, j], :] = self[[j, i], :]

    def swap_columns(self, i: int, j: int) -> None:
        """Exchange two columns, in place."""
        self[:, [i, j]] = self[:, [j, i]]

    def rescale_row(self, i: int, c: Any) -> None:
        """Multiply a row by a scalar, in place."""
        self[[i], :] *= c

    def add_multiple_of_row(self, i: int, j: int, c: Any) -> None:
        """Add c times row j to row i, in place."""
        self[[i], :] += self[[j], :] * c

    def latex(self) -> str:
        """Return the matrix in LaTeX. It needs the package amsmath."""
        body = r" \\ ".join(" & ".join(written(f, True) for f in row) for row in self.rows())
        if self.ncols() <= _WIDEST_PMATRIX:
            return rf"\begin{{pmatrix}} {body} \end{{pmatrix}}"
        return rf"\left(\begin{{array}}{{{'c' * self.ncols()}}} {body} \end{{array}}\right)"

    def __getitem__(self, key: Any) -> Any:
        part = super().__getitem__(key)
        if not isinstance(part, Tabular) or part.ndim == 2:
            return part
        if isinstance(key, tuple):
            return part.row() if checks.is_integer(key[0]) else part.column()  # type: ignore[attr-defined]
        part.set_immutable()  # or M[i][j] = x would silently change a copy
        return part

    def __iter__(self) -> Iterator[Any]:
        return iter(self.rows())

    def __repr__(self) -> str:
        cells = [list(map(str, row)) for row in self.rows()]
        widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
        return "\n".join(f"[{'  '.join(map(str.rjust, row, widths))}]" for row in cells) or "[]"

    def _joined(self, verb: str, other: Any, axis: int) -> Self:
        A, B = self.beside(other, "other")
        added = B.data if B.ndim == 2 else np.expand_dims(B.data, axis)
        if added.shape[1 - axis] != A.shape[1 - axis]:
            raise ValueError(
                f"cannot {verb} {A.described()} and {B.described()}; match their sizes"
            )
        return A.like(np.concatenate([A.data, added], axis))
