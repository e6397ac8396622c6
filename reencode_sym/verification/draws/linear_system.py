"""Spaces of polynomials within degree bounds, and the linear systems that cut them out."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property

import numpy as np

from ..._kernels import bivariate, linear, vectors
from ..._kernels.arrays import Array, Indices, Matrix, Vector
from ...polynomials import Polynomial, PolynomialRing
from .dice import Dice

MAX_UNKNOWNS = 4000

Residuals = Callable[[Polynomial], Sequence[Array]]


class TooLarge(ValueError):
    """The options ask too much. That is no fault of the claim."""


class Box:
    """The monomials within degree bounds, from the lowest total degree up."""

    def __init__(self, ring: PolynomialRing, bounds: Sequence[int]) -> None:
        self.ring, self.K, self.bounds = ring, ring.domain.K, bounds
        self.size = sum(max(bound + 1, 0) for bound in bounds)
        if self.size > MAX_UNKNOWNS:
            raise TooLarge(
                f"the degree bounds leave {self.size:,} coefficients, and the verifier takes "
                f"{MAX_UNKNOWNS:,}; lower n, s or y_degree"
            )
        terms = sorted((i + j, j, i) for j, bound in enumerate(bounds) for i in range(bound + 1))
        _, self.j, self.i = np.array(terms, int).reshape(-1, 3).T
        self._shape = len(bounds), max([*bounds, -1]) + 1

    @cached_property
    def monomials(self) -> list[Polynomial]:
        corner = self.K.zeros(self._shape)
        corner[-1:, -1:] = self.K.one
        exponents = zip(self.j.tolist(), self.i.tolist(), strict=True)
        return [self.ring.from_rows(corner[-1 - j :, -1 - i :]) for j, i in exponents]

    def polynomial(self, coefficients: Vector) -> Polynomial:
        rows = self.K.zeros(self._shape)
        rows[self.j, self.i] = coefficients
        return self.ring.from_rows(rows)

    def coefficients(self, Q: Polynomial) -> Vector:
        return bivariate.pad(self.K, Q.rows, *self._shape)[self.j, self.i]

    def random(self, dice: Dice, size: int) -> Vector:
        """Return a nonzero vector, unless it is empty."""
        labels = [dice.pick(self.ring.domain.order) for _ in range(size)]
        return self.K.from_labels(labels if any(labels) else [int(not i) for i in range(size)])

    def mix(self, factors: Vector, rows: Matrix) -> Vector:
        mixed: Vector = vectors.matmul(self.K, factors[None], rows)[0]
        return mixed

    def tabulate(self, samples: Sequence[Sequence[Array]]) -> list[Matrix]:
        """Align the residuals of several polynomials: a matrix for each part, a row for each."""
        tables = []
        for arrays in itertools.zip_longest(*samples):
            present = [(u, array) for u, array in enumerate(arrays) if array is not None]
            present = [(u, array) for u, array in present if array.ndim == present[0][1].ndim]
            shape = tuple(map(max, zip(*(array.shape for _, array in present), strict=True)))
            table = self.K.zeros((len(samples), *shape))
            for u, array in present:
                table[u][tuple(map(slice, array.shape))] = array
            table = table.reshape(len(samples), -1)
            tables.append(table[:, ~self.K.is_zero(table).all(axis=0)])
        return tables

    def solve(self, residuals: Residuals, dice: Dice | None = None) -> tuple[Span, bool]:
        """Return the polynomials whose residuals are zero, and whether every part was used.

        Without dice the residuals are trusted to be linear. With dice each part is tested on random
        polynomials, more of them over a small field, and is left out unless it is affine.
        """
        K, size = self.K, self.size
        count = 2 + 24 // (self.ring.domain.order - 1).bit_length()
        tests = [self.random(dice, size) for _ in range(count)] if dice else []
        probes = [*self.monomials, *map(self.polynomial, [K.zeros(size), *tests])]
        tables, kept = self.tabulate(list(map(residuals, probes))), [K.zeros((size + 1, 0))]
        for table in tables:
            constant = table[size]
            table = vectors.subtract(K, table, constant[None].repeat(len(table), axis=0))
            predicted = (self.mix(test, table[:size]) for test in tests)
            if all(map(np.array_equal, predicted, table[size + 1 :])):
                kept.append(np.vstack([table[:size], constant]))
        return Span(self, np.hstack(kept).T), len(kept) > len(tables)


class Span:
    """The polynomials in a box whose coefficients v have ``system @ (v, 1) = 0``."""

    def __init__(self, box: Box, system: Matrix) -> None:
        self.box, self.K, self.system = box, box.K, system
        kernel = linear.null_space(self.K, system)
        self.feasible = bool(len(kernel) and not self.K.is_zero(kernel[-1, -1]))
        self.kernel: Matrix = kernel[: len(kernel) - self.feasible, :-1]
        self.offset: Vector = kernel[-1, :-1] if self.feasible else self.K.zeros(box.size)
        self.homogeneous = self.feasible and bool(self.K.is_zero(self.offset).all())

    def __bool__(self) -> bool:
        """Whether it has a polynomial other than 0."""
        return self.feasible and (len(self.kernel) > 0 or not self.homogeneous)

    def basis(self) -> list[Polynomial]:
        """Return polynomials that span the space, from the lowest degree up."""
        lowest = [] if self.homogeneous else [self.K.zeros(self.box.size)]
        return list(map(self._member, [*lowest, *self.kernel])) if self else []

    def uniform(self, dice: Dice) -> Polynomial:
        return self.combination(self.box.random(dice, len(self.kernel)))

    def combination(self, factors: Vector) -> Polynomial:
        """Return the member with these coordinates in the kernel."""
        return self._member(self.box.mix(factors, self.kernel))

    def least(self) -> Polynomial:
        """Return the member that interpolators find: the one that is furthest within the bounds."""
        box = self.box
        return self._member(self._echelon((box.j, box.i - np.array(box.bounds)[box.j]))[0])

    def special(self, dice: Dice) -> Iterator[Polynomial]:
        """Yield the least polynomial in several orders, a basis vector, and a sparse sum."""
        box, kernel = self.box, self.kernel
        if len(kernel) < 2 or not self.homogeneous:
            yield from self.basis()[:2]
        if len(kernel) < 2:
            return
        yield self._member(kernel[0])
        yield self.least()
        shuffled = np.array(dice.distinct(box.size, box.size))
        ranked = self._echelon(dice.one_of([(box.i, box.j), (box.j, box.i), (shuffled,)]))
        yield self._member(ranked[0])
        yield self._member(ranked[dice.pick(len(ranked))])
        yield self._member(box.mix(box.random(dice, 2), ranked[dice.distinct(len(ranked), 2)]))

    def near_miss(self, dice: Dice) -> Polynomial | None:
        """Return a polynomial that breaks one of a largest set of independent constraints."""
        if not self.feasible or not len(self._misses):
            return None
        miss = self.box.mix(self.box.random(dice, 1), self._misses[[dice.pick(len(self._misses))]])
        rest = self.box.mix(self.box.random(dice, len(self.kernel)), self.kernel)
        return self._member(miss if dice.special() else vectors.add(self.K, miss, rest))

    @cached_property
    def _misses(self) -> Matrix:
        """A right inverse of independent rows of the system."""
        K, rows = self.K, self.system[:, :-1]
        if len(rows) > self.box.size - len(self.kernel):
            rows = rows[linear.independent_rows(K, rows)]
        reduced, pivots = linear.echelon_form(K, np.hstack([rows, vectors.identity(K, len(rows))]))
        misses = K.zeros(rows.shape)
        misses[:, pivots] = reduced[:, self.box.size :].T
        return misses

    def _echelon(self, keys: tuple[Indices, ...]) -> Matrix:
        """Return the reduced basis for an order of the monomials, the least first.

        As in ``np.lexsort``, the last key decides first.
        """
        order = np.lexsort(keys)[::-1]
        reduced, _ = linear.echelon_form(self.K, np.ascontiguousarray(self.kernel[:, order]))
        ranked: Matrix = reduced[::-1, np.argsort(order)]
        return ranked

    def _member(self, vector: Vector) -> Polynomial:
        moved = vector if self.homogeneous else vectors.add(self.K, vector, self.offset)
        return self.box.polynomial(moved)
