"""The public classes of vectors and matrices. They stand together, since each makes the other."""

from __future__ import annotations

import functools
from collections.abc import Iterator
from typing import Any

import numpy as np

from .._kernels.arrays import Array
from .._support import checks
from .._support.checks import Seed
from .._support.values import Value
from ..display.derivation import written
from . import reading
from .division import Dividend
from .subspace import VectorSpace
from .tabular import Tabular


def made(ring: Any, data: Array) -> Any:
    """Return the vector or the matrix that takes over this array."""
    found = object.__new__(Vector if data.ndim == 1 else Matrix)
    found.ring, found.data = ring, np.ascontiguousarray(data)
    return found


@functools.total_ordering
class Vector(Tabular):
    """A word over a :class:`FiniteField`, or a row of polynomials. :func:`vector` makes one.

    ``+`` and ``-`` take a vector, and ``*`` takes a scalar, a matrix, or a vector for the dot
    product. Entries can be assigned to, until the vector is hashed.

    >>> F = GF(13)
    >>> u, v = vector(F, [1, -2, 0]), vector(F, [0, 1, 5])
    >>> u - 2 * v, u * v, u[1] == -2, u.hamming_weight(), u.support()
    ((1, 9, 3), 11, True, 2, [0, 1])
    """

    ndim, made = 1, staticmethod(made)

    def __init__(self, *arguments: Any) -> None:
        self.ring, self.data = reading.vector(*arguments)

    def parent(self) -> Any:
        """Return the space of all the vectors of its length."""
        return VectorSpace(self.ring, len(self))

    def degree(self) -> int:
        """Return its length."""
        return len(self)

    def support(self) -> Any:
        """Return the positions of its nonzero entries."""
        return np.flatnonzero(~self.entries.is_zero(self.data)).tolist()

    def hamming_weight(self) -> int:
        """Return the number of its nonzero entries."""
        return len(self.support())

    def dict(self) -> Any:
        """Return its nonzero entries by their positions."""
        return {i: x for i, x in enumerate(self) if x}

    def dot_product(self, other: Vector) -> Any:
        """Return the sum of the products of their entries."""
        return self @ self._matched(other)[1]

    def pairwise_product(self, other: Vector) -> Vector:
        """Return the vector of the products of their entries, which is their Schur product."""
        u, v = self._matched(other)
        return u.like(u.entries.multiply(u.data, v.data))

    def outer_product(self, other: Vector) -> Any:
        """Return the matrix of the products of an entry of each."""
        return self.column() @ checks.instance("other", other, Vector).row()

    def concatenate(self, other: Any) -> Vector:
        """Return it followed by the entries of another vector, or of a list."""
        u, v = self.beside(other if isinstance(other, Vector) else Vector(self.ring, other))
        return u.like(np.concatenate([u.data, v.data]))

    def row(self) -> Any:
        """Return it as a matrix of one row."""
        return self.like(self.data[None].copy())

    def column(self) -> Any:
        """Return it as a matrix of one column."""
        return self.like(self.data[:, None].copy())

    def latex(self) -> str:
        """Return it in LaTeX, as a tuple."""
        return rf"\left({', '.join(written(x, True) for x in self)}\right)"

    length, nonzero_positions, inner_product = degree, support, dot_product

    def __iter__(self) -> Iterator[Any]:
        return iter(self.list())

    def __lt__(self, other: Vector) -> bool:
        u, v = self._matched(other)
        return bool(u.list() < v.list())

    def __repr__(self) -> str:
        return f"({', '.join(map(str, self))})"

    def _matched(self, other: Any) -> tuple[Vector, Vector]:
        u, v = self.beside(other, "other")
        if u.shape != v.shape:
            raise ValueError(f"other is {v.described()}; give {u.described()}")
        return u, v


class Matrix(Dividend):
    """A matrix over any of the package's rings. :func:`matrix` makes one.

    ``+``, ``-``, ``*`` and ``**`` are those of matrices, and a scalar in a sum is a multiple of the
    identity. ``M[i, j]`` is an entry, ``M[i]`` is a row, and slices or lists give a submatrix.
    Entries can be assigned to, until the matrix is hashed. ``M(x)`` evaluates the entries.

    >>> F = GF(13)
    >>> M = matrix(F, [[1, 2, 3], [2, 4, 6], [1, 0, -1]])
    >>> M.rank(), M.det(), M.right_kernel().basis(), M.charpoly()(M) == 0
    (2, 0, [(1, 11, 1)], True)

    The forms over F[X] work on the rows, or with ``row_wise=False`` on the columns. ``shifts`` are
    added to the degrees of the columns, and are 0 by default. The *degree* of a row is the largest
    shifted degree of an entry, and its *pivot* is the last entry that reaches it. A test with
    ``include_zero_vectors=False`` fails if a row is zero.

    >>> M = matrix(F["x"], [["x^3", "x^2"], ["x^2 + 1", "x"]])
    >>> M.det(), M.row_degrees(), M.popov_form().row_degrees()
    (12*x^2, [3, 2], [1, 1])
    """

    made = staticmethod(made)

    def __init__(self, *arguments: Any, nrows: int | None = None, ncols: int | None = None) -> None:
        self.ring, self.data = reading.matrix(*arguments, nrows=nrows, ncols=ncols)

    def parent(self) -> MatrixSpace:
        """Return the set of the matrices of its shape over its ring."""
        return MatrixSpace(self.ring, *self.shape)


class MatrixSpace(Value):
    """The matrices of one shape over a ring, square by default. Calling it makes one."""

    def __init__(self, ring: Any, nrows: int, ncols: int | None = None) -> None:
        self.ring, height = reading.entry_ring(ring), checks.integer("nrows", nrows, 0)
        self._shape = height, height if ncols is None else checks.integer("ncols", ncols, 0)

    def __call__(self, entries: Any = 0) -> Any:
        return made(*reading.matrix(self.ring, *self._shape, entries))

    def __contains__(self, M: object) -> bool:
        same = isinstance(M, Tabular) and M.shape == self._shape
        return same and all(x in self.ring for x in M.list())  # type: ignore[attr-defined]

    def __repr__(self) -> str:
        return f"The {self.nrows()} by {self.ncols()} matrices over {self.ring}"

    def base_ring(self) -> Any:
        """Return the ring of the entries."""
        return self.ring

    def nrows(self) -> int:
        """Return the number of rows."""
        return self._shape[0]

    def ncols(self) -> int:
        """Return the number of columns."""
        return self._shape[1]

    def zero(self) -> Any:
        """Return the matrix 0."""
        return self(0)

    def one(self) -> Any:
        """Return the identity."""
        return self(1)

    def random_element(self, seed: Seed = None) -> Any:
        """Return a matrix of random elements. A seed, or a numpy generator, fixes it."""
        M, rng = self(0), checks.rng(seed)
        if domain := M.entries_domain:
            return M.like(domain.random(rng, M.shape))
        return M.apply_map(lambda _: self.ring.random_element(seed=rng))

    identity_matrix, zero_matrix = one, zero

    def _identity(self) -> tuple[Any, ...]:
        return self.ring, self._shape
