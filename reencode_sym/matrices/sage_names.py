"""SageMath's further methods of a matrix. Each is defined by those of ``Matrix``."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from typing import Any

from .. import _checks


class SageNames:
    def dimensions(self: Any) -> tuple[int, int]:
        """Return the numbers of rows and of columns."""
        return self.nrows(), self.ncols()

    def is_square(self: Any) -> bool:
        """Whether it has as many rows as columns."""
        return self.nrows() == self.ncols()

    def is_one(self: Any) -> bool:
        """Whether it is the identity."""
        return self.is_square() and self == 1

    def is_symmetric(self: Any) -> bool:
        """Whether it is its transpose."""
        return self == self.transpose()

    def is_singular(self: Any) -> bool:
        """Whether its determinant is 0."""
        return not self.determinant()

    def matrix_from_rows(self: Any, rows: Sequence[int]) -> Any:
        """Return the submatrix of these rows."""
        return self[[*rows], :]

    def matrix_from_columns(self: Any, columns: Sequence[int]) -> Any:
        """Return the submatrix of these columns."""
        return self[:, [*columns]]

    def matrix_from_rows_and_columns(self: Any, rows: Sequence[int], columns: Sequence[int]) -> Any:
        """Return the submatrix of these rows and columns."""
        return self[[*rows], [*columns]]

    def submatrix(self: Any, row: int = 0, col: int = 0, nrows: int = -1, ncols: int = -1) -> Any:
        """Return so many rows and columns from a corner on, or by default all that are left."""
        rows = range(row, self.nrows() if nrows < 0 else row + nrows)
        return self[rows, range(col, self.ncols() if ncols < 0 else col + ncols)]

    def delete_rows(self: Any, rows: Sequence[int]) -> Any:
        """Return the matrix without these rows."""
        dropped = set(_checks.integers("the positions", rows, 0, self.nrows() - 1))
        return self[[i for i in range(self.nrows()) if i not in dropped], :]

    def delete_columns(self: Any, columns: Sequence[int]) -> Any:
        """Return the matrix without these columns."""
        return self.transpose().delete_rows(columns).transpose()

    def set_row(self: Any, i: int, entries: Any) -> None:
        """Replace a row, in place."""
        self[i, :] = entries

    def set_column(self: Any, j: int, entries: Any) -> None:
        """Replace a column, in place."""
        self[:, j] = entries

    def swap_rows(self: Any, i: int, j: int) -> None:
        """Exchange two rows, in place."""
        self[[i, j], :] = self[[j, i], :]

    def swap_columns(self: Any, i: int, j: int) -> None:
        """Exchange two columns, in place."""
        self[:, [i, j]] = self[:, [j, i]]

    def rescale_row(self: Any, i: int, c: Any) -> None:
        """Multiply a row by a scalar, in place."""
        self[[i], :] *= c

    def add_multiple_of_row(self: Any, i: int, j: int, c: Any) -> None:
        """Add c times row j to row i, in place."""
        self[[i], :] += self[[j], :] * c

    def echelonize(self: Any) -> None:
        """Replace it by its :meth:`echelon_form`, in place."""
        self[:, :] = self.echelon_form()

    def extended_echelon_form(self: Any) -> Any:
        """Return :meth:`echelon_form` of the matrix with the identity to its right."""
        size = self.nrows()
        return self.augment(type(self)(self.ring, size, size, 1)).echelon_form()

    def minors(self: Any, k: int) -> list[Any]:
        """Return the determinants of its k by k submatrices, in lexicographic order."""
        k = _checks.integer("k", k, 0)
        rows, columns = (itertools.combinations(range(size), k) for size in self.shape)
        return [self[[*i], [*j]].determinant() for i, j in itertools.product(rows, columns)]

    def nonpivots(self: Any) -> tuple[int, ...]:
        """Return the columns that are not among :meth:`pivots`."""
        return tuple(sorted(set(range(self.ncols())) - set(self.pivots())))

    def pivot_rows(self: Any) -> tuple[int, ...]:
        """Return the rows that do not depend on earlier ones."""
        return self.transpose().pivots()

    def right_kernel_matrix(self: Any) -> Any:
        """Return the basis of :meth:`right_kernel`, in rows."""
        return self.right_kernel().basis_matrix()

    def left_kernel_matrix(self: Any) -> Any:
        """Return the basis of :meth:`left_kernel`, in rows."""
        return self.left_kernel().basis_matrix()

    def right_nullity(self: Any) -> int:
        """Return the number of columns less the rank."""
        return self.ncols() - self.rank()

    def left_nullity(self: Any) -> int:
        """Return the number of rows less the rank."""
        return self.nrows() - self.rank()

    def coefficient_matrix(self: Any, d: int) -> Any:
        """Return the coefficient of X^d in each entry."""
        return self.of_polynomials("a coefficient").apply_map(lambda f: f[d])

    def constant_matrix(self: Any) -> Any:
        """Return the constant term of each entry."""
        return self.coefficient_matrix(0)

    def truncate(self: Any, d: int) -> Any:
        """Return each entry modulo X^d."""
        return self.of_polynomials("truncate").apply_map(lambda f: f.truncate(d))

    def shift(self: Any, d: int) -> Any:
        """Return each entry times X^d or, for a negative d, its quotient by X^-d."""
        return self.of_polynomials("shift").apply_map(lambda f: f.shift(d))

    nullity = left_nullity
