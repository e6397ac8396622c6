"""Spaces of vectors over a finite field."""

from __future__ import annotations

import functools
import itertools
import sys
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from .._kernels import linear, vectors
from .._kernels.arrays import Indices
from .._kernels.arrays import Matrix as Rows
from .._support import checks
from .._support.checks import Seed
from ..fields import Domain, Field, Word, domain_of
from . import reading
from .tabular import Tabular

_MOST_LISTED, _HASHED_ROWS = 2**24, 8


class VectorSpace:
    """The vectors of length n over a :class:`FiniteField`, which ``F**n`` is too, or a subspace.

    A space is known by its basis in reduced echelon form. ``+`` is the sum of two spaces, ``<=``
    is inclusion, and calling a space makes one of its vectors.

    >>> F = GF(5)
    >>> U = (F**3).subspace([[1, 2, 3], [2, 4, 1]])
    >>> U
    Vector space of degree 3 and dimension 1 over GF(5)
    Basis matrix:
    [1  2  3]
    >>> vector(F, [3, 1, 4]) in U, U.complement().dimension(), U + U.complement() == F**3
    (True, 2, True)
    """

    def __init__(self, field: Field, n: int) -> None:
        self._field: Field = domain_of(field).field
        self._n = checks.integer("n", n, 0, checks.MAX_ELEMENTS)
        self._dimension = self._n

    def base_ring(self) -> Field:
        """Return the field."""
        return self._field

    def degree(self) -> int:
        """Return the length of its vectors."""
        return self._n

    def dimension(self) -> int:
        """Return the number of vectors in a basis."""
        return self._dimension

    def cardinality(self) -> int:
        """Return the number of vectors."""
        return self._field.order() ** self._dimension

    def basis_matrix(self) -> Any:
        """Return the matrix in reduced echelon form whose rows span it."""
        return self._field.array(self.rows.copy())

    def basis(self) -> Any:
        """Return the rows of :meth:`basis_matrix`."""
        return self.basis_matrix().rows()

    def gen(self, i: int = 0) -> Word:
        """Return one vector of :meth:`basis`."""
        return self.basis_matrix().row(i)

    def ambient_vector_space(self) -> VectorSpace:
        """Return the space of all the vectors of this length."""
        return VectorSpace(self._field, self._n)

    def zero(self) -> Word:
        """Return the vector 0."""
        return self._field.array(self._field.domain.K.zeros(self._n))

    def random_element(self, seed: Seed = None) -> Word:
        """Return a uniform vector. A seed, or a numpy generator, fixes it."""
        factors = self._field.domain.random(checks.rng(seed), (1, self._dimension))
        return self._field.array(self._combined(factors)[0])

    def span(self, generators: Any) -> VectorSpace:
        """Return the span of some vectors of this length. They may be a matrix, or text."""
        rows = reading.matrix(self._field, generators, ncols=self._n)[1]
        return spanned_by(self._field, rows)

    def subspace(self, generators: Any) -> VectorSpace:
        """Return :meth:`span`, which must lie in this space."""
        if not (found := self.span(generators)) <= self:
            raise ValueError("generators has a vector outside this space; use span")
        return found

    def complement(self) -> VectorSpace:
        """Return the vectors that are orthogonal to all of it. The two spaces may meet."""
        return spanned_by(self._field, linear.null_space(self._field.domain.K, self.rows))

    def intersection(self, other: VectorSpace) -> VectorSpace:
        """Return the vectors that lie in both."""
        return (self.complement() + self._matched(other).complement()).complement()

    def is_subspace(self, other: VectorSpace) -> bool:
        """Whether it lies in the other."""
        return self._matched(other).holds(self.rows)

    def coordinate_vector(self, v: Any) -> Word:
        """Return the coefficients of a vector in :meth:`basis`."""
        return self._field.array(self(v).data[self._pivots])

    def coordinates(self, v: Any) -> Any:
        """Return :meth:`coordinate_vector` as a list."""
        return self.coordinate_vector(v).list()

    def list(self) -> Any:
        """Return all its vectors. The first coordinate in the basis varies the fastest."""
        return [*self]

    def latex(self) -> str:
        """Return it in LaTeX, as the row space of its basis. It needs the package amsmath."""
        whole = rf"\mathrm{{GF}}({self._field.order()})^{{{self._n}}}"
        if self._dimension in (0, self._n):
            return whole if self._dimension else r"\{0\}"
        return rf"\operatorname{{rowspace}} {self.basis_matrix().latex()} \subseteq {whole}"

    base_field, rank, gens, matrix, zero_vector = base_ring, dimension, basis, basis_matrix, zero
    echelonized_basis, echelonized_basis_matrix = basis, basis_matrix

    def __call__(self, value: Any = 0) -> Word:
        v = (
            self.zero()
            if isinstance(value, int) and not value
            else self._field.array(reading.vector(self._field, self._n, value)[1])
        )
        if not self.holds(v.data[None]):
            raise ValueError(f"value is {checks.brief(v)}, which is not in this subspace")
        return v

    def __contains__(self, v: object) -> bool:
        if not isinstance(v, Tabular):
            return (
                type(v) is int and v == 0
                if not checks.is_list(v)
                else self._field.array(reading.vector(self._field, v)[1]) in self
            )
        try:
            return bool(self(v.change_ring(self._field)) == v)
        except (TypeError, ValueError):
            return False

    def __iter__(self) -> Iterator[Word]:
        field, K = self._field, self._field.domain.K
        self._check_listing()
        labels = [x.to_integer() for x in field] if self._dimension else []
        factors = itertools.product(labels, repeat=self._dimension)
        while some := [*itertools.islice(factors, 4096)]:
            rows = K.from_labels(some).reshape(len(some), self._dimension)[:, ::-1]
            yield from (field.array(row.copy()) for row in self._combined(rows))

    def __len__(self) -> int:
        if self.cardinality() > sys.maxsize:  # list() asks for the length first
            self._check_listing()
        return self.cardinality()

    def __bool__(self) -> bool:
        return self._dimension > 0

    def __add__(self, other: VectorSpace) -> VectorSpace:
        return spanned_by(self._field, np.vstack([self.rows, self._matched(other).rows]))

    def __le__(self, other: VectorSpace) -> bool:
        return self.is_subspace(other)

    def __lt__(self, other: VectorSpace) -> bool:
        return self <= other and self != other

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, VectorSpace):
            return NotImplemented
        if self._sizes != other._sizes or not self._field.domain.is_same(other._field.domain):
            return False
        return self._dimension == self._n or bool((self.rows == other.rows).all())

    def __hash__(self) -> int:
        return hash_of_span(self._field.domain, *self._sizes, lambda count: self.rows[:count])

    def __repr__(self) -> str:
        if self._dimension == self._n:
            return f"Vector space of dimension {self._n} over {self._field}"
        return (
            f"Vector space of degree {self._n} and dimension {self._dimension} over {self._field}\n"
            f"Basis matrix:\n{self.basis_matrix()}"
        )

    def _repr_latex_(self) -> str:
        return f"${self.latex()}$"

    def __reduce__(self) -> tuple[Any, ...]:
        whole = VectorSpace, (self._field, self._n)
        return (
            whole
            if self._dimension == self._n
            else (self.ambient_vector_space().span, (self.basis_matrix(),))
        )

    # The raw layer: see the architecture page of the manual.

    @functools.cached_property
    def rows(self) -> Rows:
        checks.room("the basis of this space", self._n**2, unit="entries")
        return vectors.identity(self._field.domain.K, self._n)

    def holds(self, rows: Rows) -> bool:
        return bool((self._combined(rows[:, self._pivots]) == rows).all())

    @functools.cached_property
    def _pivots(self) -> Indices:
        return np.arange(self._n)

    @property
    def _sizes(self) -> tuple[int, int]:
        return self._n, self._dimension

    def _check_listing(self) -> None:
        q, k = self._field.order(), self._dimension
        if q ** min(k, _MOST_LISTED.bit_length()) > _MOST_LISTED:
            raise ValueError(
                f"listing this space needs {q}^{k} vectors, and the limit is {_MOST_LISTED:,}; "
                "use random_element, or a smaller space"
            )

    def _combined(self, factors: Rows) -> Rows:
        if self._dimension == self._n:
            return factors
        return self.zero().entries.matmul(factors, self.rows)

    def _matched(self, other: VectorSpace) -> VectorSpace:
        theirs = checks.instance("other", other, VectorSpace)
        self._field.domain.require("other", theirs.base_ring().domain)
        if theirs.degree() != self._n:
            raise ValueError(
                f"other has vectors of length {theirs.degree()}; give length {self._n}"
            )
        return theirs


def hash_of_span(domain: Domain, n: int, k: int, first: Callable[[int], Rows]) -> int:
    """Equal spaces and codes share their first rows in echelon form, and others seldom do."""
    count = min(k, _HASHED_ROWS, 2**12 // n) if k < n else 0
    labels = domain.labels(first(count).ravel()) if count else []
    return hash((domain.key, domain.name, n, k, *labels))


def spanned_by(field: Field, rows: Rows) -> VectorSpace:
    """Return the span of some raw rows."""
    space, (reduced, pivots) = (
        VectorSpace(field, rows.shape[1]),
        linear.echelon_form(field.domain.K, rows),
    )
    vars(space).update(rows=reduced[: len(pivots)], _pivots=pivots, _dimension=len(pivots))
    return space
