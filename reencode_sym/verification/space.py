"""The solutions of a condition among the polynomials within degree bounds."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import TypeAlias

import numpy as np

from .._kernels import linear, vectors
from .._kernels.arrays import Matrix, Vector
from ..polynomials import Polynomial, PolynomialRing
from .conditions import BRANCHES, Condition, Judgement, Key, condition

Pick: TypeAlias = Callable[[int], int]
"""Chooses an integer from 0 up to, and without, its argument."""

MAX_UNKNOWNS = 4000
LINEAR_ADVICE = (
    "return conditions such as c.vanishes(...) that 0 meets, joined by & or in a list, "
    "with no bool, 'and', 'or' or 'if'"
)


class TooLarge(ValueError):
    """The options ask too much. That is no fault of the claim."""


class Space:
    """A box of monomials and a test. Judging each monomial gives the test's linear system.

    Nothing here decides whether a polynomial passes: :meth:`judge` does, for each one drawn.
    """

    def __init__(
        self, ring: PolynomialRing, bounds: Sequence[int], test: Callable[[Polynomial], Judgement]
    ) -> None:
        self._ring, self._K, self._test = ring, ring.domain.K, test
        self._branched = False
        self.bounds, self.size = bounds, sum(max(bound + 1, 0) for bound in bounds)
        if self.size > MAX_UNKNOWNS:
            raise TooLarge(
                f"the degree bounds leave {self.size:,} coefficients, and the verifier takes "
                f"{MAX_UNKNOWNS:,}; lower n, s or y_degree"
            )
        terms = sorted((i + j, j, i) for j, bound in enumerate(bounds) for i in range(bound + 1))
        _, self._js, self._is = np.array(terms, int).reshape(-1, 3).T

    def judge(self, Q: Polynomial) -> Condition:
        before = BRANCHES.count
        verdict = condition(self._test(Q))
        self._branched |= BRANCHES.count != before
        return verdict

    def basis(self) -> list[Polynomial]:
        """Return a basis of the solutions, from the lowest degree up."""
        return list(map(self._polynomial, self._kernel))

    def arbitrary(self, pick: Pick) -> Polynomial:
        """Return any nonzero polynomial in the box, which must not be empty."""
        return self._polynomial(self._nonzero(self.size, pick))

    def solution(self, pick: Pick) -> Polynomial | None:
        """Return a nonzero solution, if there is one."""
        if not len(self._kernel):
            return None
        return self._polynomial(self._mix(self._nonzero(len(self._kernel), pick), self._kernel))

    def near_miss(self, pick: Pick) -> Polynomial | None:
        """Return a polynomial that breaks one of a largest set of independent constraints."""
        if self._system is None or not len(self._system):
            return None
        K, rows = self._K, self._system[linear.independent_rows(self._K, self._system)]
        # Solve rows @ v = -e_i. The last basis vector is the only one that uses the extra column.
        target = K.zeros((len(rows), 1))
        target[pick(len(rows))] = K.one
        basis = linear.null_space(K, np.hstack([rows, target]))[:, :-1]
        factors = np.concatenate([self._random(len(basis) - 1, pick), self._nonzero(1, pick)])
        return self._polynomial(self._mix(factors, basis))

    def is_linear(self, pick: Pick) -> bool:
        """Whether the system predicts the test on random inputs: more over a small field."""
        if self._system is None:
            return False
        for _ in range(1 + 32 // (self._ring.domain.order - 1).bit_length()):
            coefficients = self._nonzero(self.size, pick)
            values = zip(self._keys, self._mix(coefficients, self._system.T), strict=True)
            expected = {key: value for key, value in values if not self._K.is_zero(value)}
            if self.judge(self._polynomial(coefficients)).residuals() != expected:
                return False
        return not self._branched

    @cached_property
    def _columns(self) -> list[Condition]:
        """The judgement of each monomial. It stops at the first that is a mere truth value."""
        columns: list[Condition] = []
        for j, i in zip(self._js, self._is, strict=True):
            rows = self._K.zeros((j + 1, i + 1))
            rows[j, i] = self._K.one
            columns.append(self.judge(self._ring.from_rows(rows)))
            if not columns[-1].linear:
                break
        return columns

    @cached_property
    def _keys(self) -> dict[Key, int]:
        keys = dict.fromkeys(key for column in self._columns for key in column.residuals())
        return {key: row for row, key in enumerate(keys)}

    @cached_property
    def _system(self) -> Matrix | None:
        """A row for each constraint and a column for each monomial, if the test is linear."""
        if not all(column.linear for column in self._columns):
            return None
        system = self._K.zeros((len(self._keys), self.size))
        for u, column in enumerate(self._columns):
            for key, value in column.residuals().items():
                system[self._keys[key], u] = value
        return system

    @cached_property
    def _kernel(self) -> Matrix:
        if self._system is None:
            return self._K.zeros((0, self.size))
        return linear.null_space(self._K, self._system)

    def _polynomial(self, coefficients: Vector) -> Polynomial:
        rows = self._K.zeros((len(self.bounds), max(self.bounds) + 1))
        rows[self._js, self._is] = coefficients
        return self._ring.from_rows(rows)

    def _mix(self, factors: Vector, rows: Matrix) -> Vector:
        mixed: Vector = vectors.matmul(self._K, factors[None], np.ascontiguousarray(rows))[0]
        return mixed

    def _random(self, size: int, pick: Pick) -> Vector:
        return self._K.from_labels([pick(self._ring.domain.order) for _ in range(size)])

    def _nonzero(self, size: int, pick: Pick) -> Vector:
        vector = self._random(size, pick)
        if self._K.is_zero(vector).all():
            vector[0] = self._K.one
        return vector
