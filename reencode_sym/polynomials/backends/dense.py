"""A raw matrix whose row j is the coefficient of Y^j, for two variables over a finite field."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ... import _terms
from ..._kernels import bivariate, number_theory, vectors
from ..._kernels.arrays import Matrix, Vector
from ..._support import checks
from ..._terms import Powers, Terms
from ...fields import Domain
from .base import Backend

_MAX_FULL = 2**23  # coefficients of a product, unless one factor has few terms
_FEW = 2**12
_SHORT = 64  # coefficients, which Python evaluates modulo p faster than it calls a kernel


class Dense(Backend):
    def __init__(self, domain: Domain, count: int) -> None:
        super().__init__(domain, count)
        self.domain, self.K = domain, domain.K
        is_plain = not domain.is_unknown and domain is domain.field.domain  # a twin counts products
        self._most_in_python = _SHORT if is_plain and domain.degree == 1 else -1

    def from_vector(self, coefficients: Vector) -> Matrix:
        return coefficients[None]

    def vector(self, f: Matrix) -> Vector:
        return f.reshape(-1)

    def rows(self, f: Matrix, padded: bool = False) -> Matrix:
        """Return the matrix. If ``padded``, the caller does not mind zeros at its ends."""
        return f

    def from_terms(self, terms: Terms) -> Matrix:
        if not terms:
            return self.K.zeros((0, 0))
        width, height = (degree + 1 for degree in _terms.degrees(terms, 2))
        self.room("this polynomial", height * width)
        rows, (i, j) = self.K.zeros((height, width)), np.array(list(terms), int).reshape(-1, 2).T
        rows[j, i] = self.domain.raw(terms.values())
        return rows

    def terms(self, f: Matrix) -> Terms:
        j, i = np.nonzero(~self.K.is_zero(f))
        values = self.domain.elements(f[j, i])
        return dict(zip(zip(i.tolist(), j.tolist(), strict=True), values, strict=True))

    def constant(self, c: Any) -> Matrix:
        return self.K.from_labels([[c.to_integer()]])

    def trim(self, f: Matrix) -> Matrix:
        return bivariate.trim(self.K, f)

    def equal(self, f: Matrix, g: Matrix) -> bool:
        return f.shape == g.shape and bool((f == g).all())

    def degrees(self, f: Matrix) -> Powers:
        return f.shape[1] - 1, len(f) - 1

    def coefficient(self, f: Matrix, powers: Powers) -> Any:
        i, j = powers
        return self.domain.of_label(*self.domain.labels(f[j : j + 1, i : i + 1].ravel()) or [0])

    def leading(self, f: Matrix) -> Powers:
        return vectors.length(self.K, f[-1]) - 1, len(f) - 1

    def row_ends(self, f: Matrix) -> list[Powers]:
        """Return the last term of each row. One of them leads, in any order of terms."""
        return [(n - 1, j) for j, n in enumerate(bivariate.row_lengths(self.K, f).tolist()) if n]

    def slice(self, f: Matrix, variable: int, exponent: int) -> Matrix:
        return f[exponent : exponent + 1] if variable else f[:, exponent : exponent + 1]

    def truncate(self, f: Matrix, variable: int, size: int) -> Matrix:
        return f[:size] if variable else f[:, :size]

    def add(self, f: Matrix, g: Matrix, negated: bool = False) -> Matrix:
        if f.size + g.size > _FEW:
            self.room("this sum", max(len(f), len(g)) * max(f.shape[1], g.shape[1]))
        return bivariate.add(self.K, f, g, negated)

    def subtract(self, f: Matrix, g: Matrix) -> Matrix:
        return self.add(f, g, negated=True)

    def multiply(self, f: Matrix, g: Matrix) -> Matrix:
        if (size := (len(f) + len(g) - 1) * (f.shape[1] + g.shape[1] - 1)) > _FEW:
            self.room("this product", size, min(map(self._count, (f, g))))
        return bivariate.multiply(self.K, f, g)

    def power(self, f: Matrix, exponent: int) -> Any:
        if (size := math.prod((n - 1) * exponent + 1 for n in f.shape)) > _FEW and f.size:
            terms = self.terms_of_power(self._count(f), exponent // 2)
            self.room(f"the exponent {checks.brief(exponent)}", size, terms)
        return super().power(f, exponent)

    def divide(self, f: Matrix, g: Matrix, exact: bool) -> tuple[Matrix, Matrix]:
        K = self.K
        if len(g) == 1:
            return bivariate.divide(K, f, g[0])
        if g.shape[1] == 1:
            quotient, remainder = bivariate.divide(K, f.T, g[:, 0])
            return quotient.T, remainder.T
        if exact:
            found = bivariate.divide_exactly(K, f, g)
            return (f[:0], K.ones((1, 1))) if found is None else (found, f[:0])
        lead, rows = self.trim(g[-1:])[0], []
        for j in range(len(f) - len(g), -1, -1):
            row = self.trim(bivariate.divide(K, f[j + len(g) - 1][None], lead)[0])
            rows.append(row.ravel())
            if row.size:
                product = self.multiply(row, g)
                self.room("this division", len(f) * product.shape[1])
                f = bivariate.pad(K, f, len(f), max(f.shape[1], product.shape[1]))
                f[j : j + len(g)] = bivariate.add(K, f[j : j + len(g)], product, True)
        return bivariate.stack(K, rows[::-1]), f

    def hasse(self, f: Matrix, orders: Powers) -> Matrix:
        rows = f[orders[1] :, orders[0] :]
        for order in orders:
            if order and rows.size:
                factors = number_theory.binomials(rows.shape[1], order)
                rows = vectors.multiply(self.K, rows, self.K.from_integers(factors))
            rows = rows.T
        return rows

    def evaluate(self, f: Matrix, point: Sequence[Any]) -> Any:
        domain = self.domain
        if f.size > self._most_in_python:
            return domain.elements(bivariate.value(self.K, f, domain.raw(point)))[0]
        x, y, p, total = point[0].value, point[1].value, domain.p, 0
        for row in reversed(domain.labels(f)):
            value = 0
            for c in reversed(row):
                value = (value * x + c) % p
            total = (total * y + value) % p
        return domain.of_label(total)

    def compose(self, f: Any, source: Backend, values: Sequence[Matrix]) -> Any:
        if source.count > 2:
            return super().compose(f, source, values)
        if source.count == 1:
            f = self.from_terms({(i, 0): c for (i,), c in source.terms(f).items()})
            values = [values[0], self.K.zeros((0, 0))]
        K, (x, y) = self.K, values
        if (
            math.prod(len(f) * b + f.shape[1] * a for a, b in zip(x.shape, y.shape, strict=True))
            > _MAX_FULL // 8
        ):
            self._check_composition(f, x, y)
        if x.shape == (1, 2) and x[0, 1] == K.one and K.is_zero(x[0, 0]):
            if self._is_shift(y):
                return bivariate.shift_y(K, f, y[0])
            rows = list(f[:, None])
        elif len(x) == 1 and self._is_shift(x.T) and f.shape[1] < 2000:
            rows = list(bivariate.shift_y(K, f.T, x[0, :1]).T[:, None])
        else:
            rows = [bivariate.compose(K, list(row.reshape(-1, 1, 1)), x) for row in f]
        return bivariate.compose(K, rows, y)

    def room(self, what: str, size: int, terms: int = 0) -> None:
        """Refuse a result that is too large to hold, or to compute if it has many terms."""
        limit = _MAX_FULL if terms > _FEW else checks.MAX_ELEMENTS
        checks.room(what, size, limit if self.K.compiled else limit // 8)

    def _count(self, f: Matrix) -> int:
        return int(np.count_nonzero(~self.K.is_zero(f)))

    def _is_shift(self, g: Matrix) -> bool:
        """Whether g is Y plus a polynomial in X."""
        return len(g) == 2 and g[1, 0] == self.K.one and vectors.length(self.K, g[1]) == 1

    def _check_composition(self, f: Matrix, x: Matrix, y: Matrix) -> None:
        i, j = bivariate.row_lengths(self.K, f) - 1, np.arange(len(f))
        sides = [
            int((i * (a - 1) + j * (b - 1)).max()) + 1
            for a, b in zip(x.shape, y.shape, strict=True)
        ]
        full = max(self._count(x), self._count(y)) > 1
        self.room("this substitution", math.prod(max(side, 1) for side in sides), _MAX_FULL * full)
