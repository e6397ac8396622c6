"""The two ways to hold a polynomial, behind the same few operations on its ``data``."""

from __future__ import annotations

import functools
import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from .. import _checks, _terms
from .._kernels import bivariate, number_theory, vectors
from .._kernels.arrays import Matrix
from .._terms import Powers, Terms
from ..fields import Domain
from .scalars import Scalars

_MAX_TERMS = 2**22  # pairs of terms in a sparse product
_MAX_FULL = 2**23  # coefficients of a dense product, unless one factor has few terms
_FEW = 2**12


class Sparse:
    """A dict of terms, for any number of variables and any coefficients."""

    def __init__(self, scalars: Scalars, count: int) -> None:
        self.scalars, self.count = scalars, count

    def from_terms(self, terms: Terms) -> Any:
        return terms

    def terms(self, f: Any) -> Terms:
        return f  # type: ignore[no-any-return]

    def constant(self, c: Any) -> Any:
        return {(0,) * self.count: c} if c else {}

    def trim(self, f: Any) -> Any:
        return f

    def equal(self, f: Any, g: Any) -> bool:
        return bool(f == g)

    def degrees(self, f: Any) -> Powers:
        return _terms.degrees(f, self.count)

    def coefficient(self, f: Any, powers: Powers) -> Any:
        return f.get(powers, self.scalars.operand("0", 0))

    def slice(self, f: Any, variable: int, exponent: int) -> Any:
        """Return the coefficient of a power of one variable."""
        terms = ((u, c) for u, c in f.items() if u[variable] == exponent)
        return {(*u[:variable], 0, *u[variable + 1 :]): c for u, c in terms}

    def truncate(self, f: Any, size: int) -> Any:
        return {u: c for u, c in f.items() if u[0] < size}

    def add(self, f: Any, g: Any, negated: bool = False) -> Any:
        return _terms.collect([*f.items(), *((u, -c if negated else c) for u, c in g.items())])

    def multiply(self, f: Any, g: Any) -> Any:
        _checks.room("this product", len(f) * len(g), _MAX_TERMS, "products of terms")
        return _terms.multiply(f, g)

    def check_power(self, f: Any, exponent: int) -> None:
        """Refuse a power before any of it is computed, if its last product would be refused."""
        what, half = f"the exponent {_checks.brief(exponent)}", exponent // 2
        box = math.prod(degree * half + 1 for degree in self.degrees(f))
        terms = min(box, self._terms_of_power(len(f), half))
        _checks.room(what, terms**2, _MAX_TERMS, "products of terms")
        if not self.scalars.p and any(c not in (1, -1) for c in f.values()):
            _checks.room(what, exponent, _MAX_TERMS, "factors in a coefficient")

    def divide(self, f: Any, g: Any, exact: bool) -> tuple[Any, Any]:
        """Return a quotient and a remainder. If ``exact``, give up once there is a remainder."""
        return _terms.divide(f, g, self.scalars.quotient, exact)

    def hasse(self, f: Any, orders: Powers) -> Any:
        return _terms.hasse(f, orders)

    def compose(self, f: Any, values: Sequence[Any]) -> Any:
        """Substitute a polynomial for each variable."""

        @functools.cache
        def power(variable: int, exponent: int) -> Any:
            if exponent == 1:
                return values[variable]
            self.check_power(values[variable], exponent)
            return self.multiply(power(variable, exponent // 2), power(variable, -(-exponent // 2)))

        def horner(terms: Terms, variable: int) -> Any:
            if variable < 0:
                return self.constant(terms[()])
            groups: dict[int, Terms] = {}
            for u, c in terms.items():
                groups.setdefault(u[-1], {})[u[:-1]] = c
            total, exponents = self.constant(0), sorted(groups, reverse=True)
            for exponent, lower in zip(exponents, [*exponents[1:], 0], strict=False):
                total = self.add(total, horner(groups[exponent], variable - 1))
                if exponent > lower:
                    total = self.multiply(total, power(variable, exponent - lower))
            return total

        return horner(f, self.count - 1)

    def _terms_of_power(self, terms: int, exponent: int) -> int:
        """Bound the number of terms of a power. In characteristic p, each digit counts apart."""
        digits = number_theory.digits(exponent, self.scalars.p) if self.scalars.p else [exponent]
        if terms > 1 and min(terms, max(digits, default=0)) > 100:
            return 2**200
        return math.prod(math.comb(digit + terms - 1, digit) for digit in digits) if terms else 1


class Dense(Sparse):
    """A raw matrix whose row j is the coefficient of Y^j, for two variables over a finite field."""

    def __init__(self, scalars: Scalars, domain: Domain) -> None:
        super().__init__(scalars, 2)
        self.domain, self.K = domain, domain.K

    def from_terms(self, terms: Terms) -> Matrix:
        width, height = (degree + 1 for degree in _terms.degrees(terms, 2))
        self.room("this polynomial", height * width)
        rows, (i, j) = self.K.zeros((height, width)), np.array(list(terms), int).reshape(-1, 2).T
        rows[j, i] = self.K.from_labels(list(map(int, terms.values())))
        return rows

    def terms(self, f: Matrix) -> Terms:
        j, i = np.nonzero(~self.K.is_zero(f))
        values = map(self.domain.Element, self.domain.labels(f[j, i]))
        return dict(zip(zip(i.tolist(), j.tolist(), strict=True), values, strict=True))

    def constant(self, c: Any) -> Matrix:
        return self.K.from_labels([[int(c)]])

    def trim(self, f: Matrix) -> Matrix:
        return bivariate.trim(self.K, f)

    def equal(self, f: Matrix, g: Matrix) -> bool:
        return f.shape == g.shape and bool((f == g).all())

    def degrees(self, f: Matrix) -> Powers:
        return f.shape[1] - 1, len(f) - 1

    def coefficient(self, f: Matrix, powers: Powers) -> Any:
        i, j = powers
        return self.domain.Element(sum(self.domain.labels(f[j : j + 1, i : i + 1].ravel())))

    def slice(self, f: Matrix, variable: int, exponent: int) -> Matrix:
        return f[exponent : exponent + 1] if variable else f[:, exponent : exponent + 1]

    def truncate(self, f: Matrix, size: int) -> Matrix:
        return f[:, :size]

    def add(self, f: Matrix, g: Matrix, negated: bool = False) -> Matrix:
        self.room("this sum", max(len(f), len(g)) * max(f.shape[1], g.shape[1]))
        return bivariate.add(self.K, f, g, negated)

    def multiply(self, f: Matrix, g: Matrix) -> Matrix:
        if (size := (len(f) + len(g) - 1) * (f.shape[1] + g.shape[1] - 1)) > _FEW:
            self.room("this product", size, min(map(self._count, (f, g))))
        return bivariate.multiply(self.K, f, g)

    def check_power(self, f: Matrix, exponent: int) -> None:
        if (size := math.prod((n - 1) * exponent + 1 for n in f.shape)) > _FEW and f.size:
            terms = self._terms_of_power(self._count(f), exponent // 2)
            self.room(f"the exponent {_checks.brief(exponent)}", size, terms)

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
                factors = number_theory.binomials(rows.shape[1], order, self.domain.p)
                rows = vectors.multiply(self.K, rows, self.K.from_labels(factors))
            rows = rows.T
        return rows

    def compose(self, f: Matrix, values: Sequence[Matrix]) -> Matrix:
        K, (x, y) = self.K, values
        if f.size * (x.size + 1) * (y.size + 1) > _FEW:
            self._check_composition(f, x, y)
        if self._is_shift(x.T) and K.is_zero(x[0, 0]) and len(x) == 1:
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
        limit = _MAX_FULL if terms > _FEW else _checks.MAX_ELEMENTS
        _checks.room(what, size, limit if self.K.compiled else limit // 8)

    def _count(self, f: Matrix) -> int:
        return int(np.count_nonzero(~self.K.is_zero(f)))

    def _is_shift(self, g: Matrix) -> bool:
        """Whether g is Y plus a polynomial in X."""
        return len(g) == 2 and g[1, 0] == self.K.one and bool(self.K.is_zero(g[1, 1:]).all())

    def _check_composition(self, f: Matrix, x: Matrix, y: Matrix) -> None:
        i, j = bivariate.row_lengths(self.K, f) - 1, np.arange(len(f))
        sides = [
            int((i * (a - 1) + j * (b - 1)).max()) + 1
            for a, b in zip(x.shape, y.shape, strict=True)
        ]
        full = max(self._count(x), self._count(y)) > 1
        self.room("this substitution", math.prod(max(side, 1) for side in sides), _MAX_FULL * full)
