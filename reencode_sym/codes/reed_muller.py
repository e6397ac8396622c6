"""The raw side of a Reed-Muller code. Each map is one small matrix, applied along every axis."""

from __future__ import annotations

import math
from functools import cached_property
from typing import Any

import numpy as np

from .._kernels import linear, vectors
from .._kernels.arrays import Indices, Matrix, Vector
from .._support import checks
from .._terms import Powers
from ..fields import Domain
from ..polynomials import Polynomial, PolynomialRing
from .functions import Monomials
from .spaces import Space, Systematic

LONGEST = 2**24


class OnGrid(Monomials):
    """The polynomials of total degree at most ``order`` on all the points of F^m.

    The digits of a position in base q, from the lowest up, are the places of its coordinates on
    :attr:`axis`. The digits of an index of coefficients are likewise the exponents.
    """

    def __init__(self, domain: Domain, order: int, m: int) -> None:
        self.domain, self.order, self.m, q = domain, order, m, domain.order
        self.ring = PolynomialRing(domain, [f"x{i}" for i in range(m)])
        self.n = q**m
        self.k = sum(  # by inclusion and exclusion, over the exponents that pass q - 1
            (-1) ** i * math.comb(m, i) * math.comb(order - i * q + m, m)
            for i in range(min(order // q, m) + 1)
        )

    @cached_property
    def axis(self) -> Vector:
        """The elements in SageMath's order: in an extension, 0 and then the powers a, ..., 1."""
        domain, q = self.domain, self.domain.order
        require_length(self.n)
        if domain.degree == 1:
            return domain.K.from_labels(np.arange(q))
        xs = vectors.powers(domain.K, domain.element(domain.generator), q)
        xs[0] = domain.K.zero
        return xs

    @cached_property
    def information(self) -> Indices:
        """The indices whose digits sum to at most the order."""
        require_length(self.n)
        sums = np.zeros(1, np.int32)
        for _ in range(self.m):
            sums = (np.arange(self.domain.order, dtype=np.int32)[:, None] + sums).ravel()
        return np.flatnonzero(sums <= self.order)

    @cached_property
    def monomials(self) -> list[Powers]:  # type: ignore[override]
        return list(map(tuple, self.digits(self._indices).tolist()))

    def digits(self, indices: Indices) -> Indices:
        q = self.domain.order
        return np.asarray(indices[:, None] // q ** np.arange(self.m) % q)

    def values(self) -> Matrix:
        return self.evaluate(vectors.identity(self.domain.K, self.k))

    def evaluate(self, coefficients: Matrix) -> Matrix:
        return self._along_axes(self._placed(coefficients, self._indices), self._powers)

    def coefficients(self, codewords: Matrix) -> Matrix:
        found = self._along_axes(self._corner(codewords), _inverse(self.domain, self._powers))
        return found[:, self._narrowed(self._indices)]

    def complete(self, data: Matrix) -> Matrix:
        """Newton's basis is triangular, so the data alone settle the coefficients in it."""
        differences = self._along_axes(self._placed(data, self.information), self._differences)
        kept = differences[:, self._narrowed(self.information)]
        return self._along_axes(self._placed(kept, self.information), self._newton)

    def checks(self) -> Matrix:
        K, order = self.domain.K, self.m * (self.domain.order - 1) - self.order - 1
        return OnGrid(self.domain, order, self.m).generator if order >= 0 else K.zeros((0, self.n))

    def lies_in(self, other: Space) -> bool:
        if isinstance(other, OnGrid) and other.domain is self.domain:
            return self.order <= other.order
        return super().lies_in(other)

    def systematic(self) -> Systematic:
        return Space.systematic(self)

    def reduced(self, name: str, f: Polynomial) -> Polynomial:
        if (degree := max(map(sum, f.terms), default=0)) > self.order:
            raise ValueError(
                f"{name} has total degree {degree}; give one of degree at most {self.order}"
            )
        terms: dict[Powers, Any] = {}
        for u, c in f.terms.items():  # x^q and x have the same values
            low = tuple(e and (e - 1) % (self.domain.order - 1) + 1 for e in u)
            terms[low] = terms.get(low, 0) + c
        g: Polynomial = self.ring.from_terms({u: c for u, c in terms.items() if c})
        return g

    def __reduce__(self) -> tuple[Any, ...]:
        return OnGrid, (self.domain, self.order, self.m)

    @property
    def _side(self) -> int:
        """The number of exponents that a variable can have. Coefficients fill a cube this wide."""
        return min(self.order + 1, self.domain.order)

    @cached_property
    def _indices(self) -> Indices:
        """The monomials by their degree, and then with the highest powers of x0, x1, ... first."""
        exponents = self.digits(self.information)
        return self.information[np.lexsort([*-exponents.T[::-1], exponents.sum(axis=1)])]

    @cached_property
    def _powers(self) -> Matrix:
        """The values on the axis of 1, x, x^2, ..."""
        return self._products(self.domain.K.zeros(self._side))

    @cached_property
    def _newton(self) -> Matrix:
        """Those of 1, x - p_0, (x - p_0) (x - p_1), ..."""
        return self._products(self.axis[: self._side])

    @cached_property
    def _differences(self) -> Matrix:
        return _inverse(self.domain, self._newton)

    def _products(self, roots: Vector) -> Matrix:
        K, xs = self.domain.K, self.axis
        self.require_room(len(roots) * len(xs) // self.n)
        rows = K.ones((len(roots), len(xs)))
        for e in range(1, len(roots)):
            factor = vectors.subtract(K, xs, roots[e - 1 : e].repeat(len(xs)))
            rows[e] = vectors.multiply(K, rows[e - 1], factor)
        return rows

    def _narrowed(self, indices: Indices) -> Indices:
        """Return the places in the cube of coefficients."""
        if self._side == self.domain.order:
            return indices
        return np.asarray(self.digits(indices) @ self._side ** np.arange(self.m))

    def _placed(self, entries: Matrix, indices: Indices) -> Matrix:
        self.require_room(len(entries))
        cubes = self.domain.K.zeros((len(entries), self._side**self.m))
        cubes[:, self._narrowed(indices)] = entries
        return cubes

    def _corner(self, words: Matrix) -> Matrix:
        """Return the values on the cube of the first points of each axis."""
        cubes = words.reshape(len(words), *[self.domain.order] * self.m)
        corner: Any = (..., *[slice(self._side)] * self.m)
        return np.reshape(cubes[corner], (len(words), self._side**self.m))

    def _along_axes(self, rows: Matrix, matrix: Matrix) -> Matrix:
        """Multiply by a matrix along each of the m axes of each row."""
        K, (before, after), left = self.domain.K, matrix.shape, matrix.T.copy()
        if not len(rows):
            return K.zeros((0, after**self.m))
        data = rows
        for _ in range(self.m):  # the last axis becomes the first, so that vectors are long
            data = vectors.matmul(K, left, data.reshape(-1, before).T)
        return np.ascontiguousarray(data.reshape(-1, len(rows)).T)


def require_length(n: int) -> None:
    """Refuse to make words this long. Only a Reed-Muller code can exist at such a length."""
    checks.room("a word of this code", n, LONGEST, "symbols")


def _inverse(domain: Domain, rows: Matrix) -> Matrix:
    """Return the inverse of the square that the first columns make."""
    return linear.inverse(domain.K, rows[:, : len(rows)])
