"""Vectors."""

from __future__ import annotations

import functools
from collections.abc import Iterator
from typing import Any

import numpy as np

from ..rings import builders
from . import reading
from .tabular import Tabular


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

    ndim = 1

    def __init__(self, *arguments: Any) -> None:
        self.ring, self.data = reading.vector(*arguments)

    def parent(self) -> Any:
        """Return the space of all the vectors of its length."""
        return builders.vector_space(self.ring, len(self))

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
        return self.column() @ self.beside(other, "other")[1].row()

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
        return rf"\left({', '.join(x.latex() for x in self)}\right)"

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
