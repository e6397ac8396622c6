"""Matrices of polynomials in X."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from .. import _checks
from .._kernels import popov, products, vectors
from .._kernels.arrays import Array, Indices
from ..fields import Field
from .polynomial import Polynomial
from .ring import PolynomialRing, ring_of

Shifts = Sequence[int] | None

_MAX_SHIFT = 2**60


def matrix(ring: PolynomialRing | Field, rows: Iterable[Any]) -> PolynomialMatrix:
    """Return the matrix with these rows of polynomials in X.

    An entry is anything that the ring takes. A polynomial in place of a row stands for its
    coefficients of Y^0, Y^1, ...

    >>> ring = rs.PolynomialRing(rs.GF(7))
    >>> X, Y = ring.gens()
    >>> rs.matrix(ring, [[X**2, 1], X * Y + X + 1])
    [  X^2  1]
    [X + 1  X]
    """
    ring, items = ring_of(ring), _checks.sequence("rows", rows, "rows")
    lists = [
        row.y_coefficients()
        if isinstance(row, Polynomial)
        else _checks.sequence(f"rows[{i}]", row, "polynomials")
        for i, row in enumerate(items)
    ]
    count, entries = max(map(len, lists), default=0), {}
    for i, row in enumerate(lists):
        if len(row) < count and not isinstance(items[i], Polynomial):
            raise ValueError(
                f"rows[{i}] has {len(row)} entries; give {count}, as in the longest row"
            )
        for j, entry in enumerate(row):
            entries[i, j] = ring.convert(f"rows[{i}][{j}]", entry).vector(f"rows[{i}][{j}]")
    data = _zeros(ring, len(lists), count, max(map(len, entries.values()), default=0))
    for place, entry in entries.items():
        data[place][: len(entry)] = entry
    return PolynomialMatrix(ring, data)


class PolynomialMatrix:
    """An immutable matrix over F[X], which :func:`matrix` makes. Its methods work on rows.

    ``+``, ``-`` and ``*`` are those of matrices, and ``*`` also takes a polynomial or an element.
    ``M[i, j]`` is an entry, ``M[i]`` is a row, and slices give a submatrix.

    ``shifts`` are added to the degrees of the columns, and are 0 by default. The *degree* of a row
    is the largest shifted degree of an entry, and its *pivot* is the last entry that reaches it.

    >>> ring = rs.PolynomialRing(rs.GF(7))
    >>> M = rs.matrix(ring, [["X^3", "X^2"], ["X^2 + 1", "X"]])
    >>> M.determinant(), M.row_degrees(), M.popov_form().row_degrees()
    (6*X^2, [3, 2], [1, 1])
    """

    __array_ufunc__ = None  # so that numpy leaves ``a * M`` to this class

    def __init__(self, ring: PolynomialRing, data: Array) -> None:
        self.ring = ring
        """The ring of the entries."""
        used = np.flatnonzero(~ring.domain.K.is_zero(data).all(axis=(0, 1)))
        self.data = data[..., : used[-1] + 1 if len(used) else 0]  # by row, column and power of X

    def nrows(self) -> int:
        """Return the number of rows."""
        return len(self.data)

    def ncols(self) -> int:
        """Return the number of columns."""
        return int(self.data.shape[1])

    def rows(self) -> list[list[Polynomial]]:
        """Return the entries, as a list of rows."""
        return [list(map(self.ring.from_vector, row)) for row in self.data]

    def transpose(self) -> PolynomialMatrix:
        """Return the transpose, for working on columns."""
        return self._new(self.data.swapaxes(0, 1))

    def stack(self, other: PolynomialMatrix) -> PolynomialMatrix:
        """Return the matrix with the rows of another below it."""
        return self._new(np.concatenate(self._aligned("stack", other, 1)))

    def augment(self, other: PolynomialMatrix) -> PolynomialMatrix:
        """Return the matrix with the columns of another to its right."""
        return self._new(np.concatenate(self._aligned("augment", other, 0), axis=1))

    def degree(self) -> int:
        """Return the largest degree of an entry."""
        return int(self.data.shape[2]) - 1

    def row_degrees(self, shifts: Shifts = None) -> list[int]:
        """Return the degree of each row. That of a zero row is one below the least shift."""
        degrees, floor = self._shifted(shifts)
        return [int(degree) for degree in degrees.max(axis=1, initial=floor)]

    def leading_positions(self, shifts: Shifts = None) -> list[int]:
        """Return the column of each row's pivot, or -1 for a zero row."""
        degrees, floor = self._shifted(shifts)
        return [
            max([(floor, 0), *((d, j + 1) for j, d in enumerate(row) if d > floor)])[1] - 1
            for row in degrees.tolist()
        ]

    def weak_popov_form(self, shifts: Shifts = None, transformation: bool = False) -> Any:
        """Return a matrix with the same row space whose pivots lie in ascending columns.

        Its rows then have the least degrees possible. Zero rows come last. The algorithm is that of
        Mulders and Storjohann, "On lattice reduction for polynomial matrices" (2003).

        :param transformation: Return also a unimodular U for which U * M is the result.
        """
        if not _checks.flag("transformation", transformation):
            return self._reduced(self._shifts(shifts))[0]
        both, _ = self._with_identity(self._shifts(shifts), np.zeros(self.nrows(), np.int64))
        both = both[np.roll(np.arange(self.nrows()), self.rank()), :]
        return both[:, self.nrows() :], both[:, : self.nrows()]

    def popov_form(self, shifts: Shifts = None) -> PolynomialMatrix:
        """Return the one weak Popov form whose pivots are monic, and highest in their columns."""
        offsets = self._shifts(shifts)
        weak, leads = self._reduced(offsets)
        rows, pivots = weak.rows(), [(i, j) for i, j in enumerate(leads.tolist()) if j >= 0]
        for i, lead in pivots:
            row = rows[i] = [f / rows[i][lead].leading_coefficient() for f in rows[i]]
            while high := [
                (row[j].degree() + offsets[j], j, u)
                for u, j in pivots
                if u != i and row[j].degree() >= rows[u][j].degree()
            ]:
                _, j, u = max(high)
                quotient = row[j] // rows[u][j]
                row[:] = [f - quotient * g for f, g in zip(row, rows[u], strict=True)]
        return matrix(self.ring, rows) if pivots else weak

    def rank(self) -> int:
        """Return the rank."""
        return int((self._reduced(self._shifts(None))[1] >= 0).sum())

    def determinant(self) -> Polynomial:
        """Return the determinant, by Bareiss's elimination without fractions."""
        if self.nrows() != self.ncols():
            raise ValueError(f"the matrix is {self._size()}; give a square one")
        _checks.room("this determinant", self.nrows() ** 2 * self.degree())
        rows, pivot, sign = self.rows(), self.ring.one(), 1
        while rows:
            if (i := next((i for i, row in enumerate(rows) if row[0]), None)) is None:
                return self.ring.zero()
            previous, (pivot, *top), sign = pivot, rows.pop(i), sign * (-1) ** i
            rows = [
                [(pivot * f - row[0] * g) / previous for f, g in zip(row[1:], top, strict=True)]
                for row in rows
            ]
        return pivot * sign

    def minimal_kernel_basis(self, shifts: Shifts = None) -> PolynomialMatrix:
        """Return a basis K, in weak Popov form, of the rows with K * M = 0.

        The shifts are those of K, so there is one for each row of M.

        >>> rs.matrix(rs.PolynomialRing(rs.GF(7)), [["X^2"], ["X + 1"]]).minimal_kernel_basis()
        [6*X + 6  X^2]
        """
        both, leads = self._with_identity(self._shifts(None), self._shifts(shifts, self.nrows()))
        return both[np.flatnonzero(leads < self.nrows()), : self.nrows()]  # type: ignore[no-any-return]

    def minimal_approximant_basis(
        self, order: int | Sequence[int], shifts: Shifts = None
    ) -> PolynomialMatrix:
        """Return a basis P, in weak Popov form, of the rows with P * M = 0 modulo X^order.

        :param order: One number, or one for each column.
        :param shifts: Those of P, so there is one for each row of M.

        >>> ring = rs.PolynomialRing(rs.GF(7))
        >>> fibonacci = rs.matrix(ring, [[ring([1, 1, 2, 3, 5, 1])], [ring("-1")]])
        >>> fibonacci.minimal_approximant_basis(6).popov_form()[0]
        [X^2 + X + 6, 6]
        """
        count = self.ncols()
        orders = (
            _checks.integers("order", order, 0)
            if np.iterable(order)
            else [_checks.integer("order", order, 0)] * count
        )
        if len(orders) != count:
            raise ValueError(
                f"order has {len(orders)} entries for {count} columns; give one for each"
            )
        data = _zeros(self.ring, self.nrows() + count, count, max(orders, default=0) + 1)
        for j, size in enumerate(orders):
            data[: self.nrows(), j, :size] = products.pad(self._K, self.data[:, j], size)
            data[self.nrows() + j, j, size] = self._K.one
        offsets = self._shifts(shifts, self.nrows())
        both, leads = PolynomialMatrix._with_identity(self._new(data), self._shifts(None), offsets)
        return both[np.flatnonzero(leads < self.nrows()), : self.nrows()]  # type: ignore[no-any-return]

    def latex(self) -> str:
        """Return the matrix in LaTeX. It needs the package amsmath."""
        body = r" \\ ".join(" & ".join(f.latex() for f in row) for row in self.rows())
        return rf"\begin{{pmatrix}} {body} \end{{pmatrix}}"

    def __getitem__(self, key: Any) -> Any:
        rows, columns = key if isinstance(key, tuple) else (key, slice(None))
        part = self.data[rows][..., columns, :]
        if part.ndim == 3:
            return self._new(part)
        return (
            self.ring.from_vector(part)
            if part.ndim == 1
            else list(map(self.ring.from_vector, part))
        )

    def __add__(self, other: PolynomialMatrix) -> PolynomialMatrix:
        return self._new(vectors.add(self._K, *self._aligned("add", other, 0, 1)))

    def __sub__(self, other: PolynomialMatrix) -> PolynomialMatrix:
        return self._new(vectors.subtract(self._K, *self._aligned("subtract", other, 0, 1)))

    def __neg__(self) -> PolynomialMatrix:
        return self * -1

    def __mul__(self, other: Any) -> PolynomialMatrix:
        if isinstance(other, PolynomialMatrix):
            self.ring.domain.require("the other matrix", other.ring.domain)
            if self.ncols() != other.nrows():
                raise ValueError(
                    f"cannot multiply a {self._size()} matrix by a {other._size()} one"
                    "; transpose one"
                )
            left, right, shape = self.data, other.data, (self.nrows(), other.ncols())
        elif (factor := self.ring.operand(other)) is not None:
            shape, right = self.data.shape[:2], factor.vector("the factor")[None, None]
            left = self.data.reshape(shape[0] * shape[1], 1, self.degree() + 1)
        else:
            return NotImplemented
        _checks.room("this product", shape[0] * shape[1] * (left.shape[2] + right.shape[2]))
        product = products.matmul(self._K, left[None], right[None])
        return self._new(product.reshape(*shape, product.shape[-1]))

    __rmul__ = __matmul__ = __mul__

    def __bool__(self) -> bool:
        return bool(self.data.size)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, PolynomialMatrix):
            return not self if other == 0 else NotImplemented
        return self.ring == other.ring and np.array_equal(self.data, other.data)

    def __hash__(self) -> int:
        return hash(tuple(map(tuple, self.rows()))) if self else 0

    def __repr__(self) -> str:
        cells = [list(map(str, row)) for row in self.rows()]
        widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
        return "\n".join(f"[{'  '.join(map(str.rjust, row, widths))}]" for row in cells) or "[]"

    def _repr_latex_(self) -> str:
        return f"${self.latex()}$"

    def __reduce__(self) -> tuple[Any, ...]:
        return _restore, (self.ring, self._K.to_labels(self.data))

    @property
    def _K(self) -> Any:
        return self.ring.domain.K

    def _new(self, data: Array) -> PolynomialMatrix:
        return PolynomialMatrix(self.ring, data)

    def _size(self) -> str:
        return f"{self.nrows()} by {self.ncols()}"

    def _aligned(self, verb: str, other: PolynomialMatrix, *axes: int) -> list[Array]:
        self.ring.domain.require(
            "other", _checks.instance("other", other, PolynomialMatrix).ring.domain
        )
        if any(self.data.shape[axis] != other.data.shape[axis] for axis in axes):
            raise ValueError(
                f"cannot {verb} a {self._size()} matrix and a {other._size()} one"
                "; match their sizes"
            )
        size = max(self.degree(), other.degree()) + 1
        return [products.pad(self._K, M.data, size) for M in (self, other)]

    def _shifts(self, shifts: Shifts, count: int | None = None) -> Indices:
        wanted, kind = (self.ncols(), "column") if count is None else (count, "row")
        given = (
            [0] * wanted
            if shifts is None
            else _checks.integers("shifts", shifts, -_MAX_SHIFT, _MAX_SHIFT)
        )
        if len(given) != wanted:
            raise ValueError(f"shifts has {len(given)} entries; give {wanted}, one for each {kind}")
        return np.array(given, np.int64)

    def _shifted(self, shifts: Shifts) -> tuple[Indices, int]:
        """Return the shifted degree of each entry, and the lesser number that stands for zero."""
        offsets = self._shifts(shifts)
        sizes = (~self._K.is_zero(self.data) * np.arange(1, self.degree() + 2)).max(
            axis=2, initial=0
        )
        floor = int(offsets.min()) - 1 if len(offsets) else -1
        return np.where(sizes, sizes - 1 + offsets, floor), floor

    def _reduced(self, shifts: Indices) -> tuple[PolynomialMatrix, Indices]:
        """Return the ordered weak Popov form, and its leading positions."""
        if not self:
            return self, np.full(self.nrows(), -1)
        data, leads = popov.weak_popov(self._K, list(self.data), shifts)
        order = np.argsort(np.where(leads < 0, self.ncols(), leads))
        return self._new(data[order]), leads[order]

    def _with_identity(self, own: Indices, added: Indices) -> tuple[PolynomialMatrix, Indices]:
        """Reduce [I | M], with the columns of M shifted so far that they are cleared first."""
        identity = self._K.from_labels(np.eye(self.nrows(), len(added), dtype=int))[..., None]
        far = 2 * _MAX_SHIFT - (own.min() if len(own) else 0)
        shifts = np.concatenate([added - (added.max() if len(added) else 0), own + far])
        return PolynomialMatrix._reduced(self._new(identity).augment(self), shifts)


def _zeros(ring: PolynomialRing, *shape: int) -> Array:
    _checks.room("this matrix", shape[0] * shape[1] * shape[2])
    return ring.domain.K.zeros(shape)


def _restore(ring: PolynomialRing, labels: Array) -> PolynomialMatrix:
    return PolynomialMatrix(ring, ring.domain.K.from_labels(labels))
