"""Local conditions on a polynomial Q(X, Y_1, ..., Y_r), as chains of linear constraints.

At a point x with ordinates y(t) and order m, the condition is that

    Q(x + t, y(t) + U_1 d_1(t) + ... + U_v d_v(t)) = 0  modulo t^m,  identically in the U.

The *directions* d are vectors of r polynomials. The coefficient of each monomial in the U is a
series in t, which multiplying Q by X only multiplies by x + t. So it is a chain in the sense of
``_kernels/constraints.py``, and the kernels for one Y serve unchanged.
"""

from __future__ import annotations

import functools
import itertools
import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

import numpy as np

from .. import _terms
from .._kernels import linear, products, vectors
from .._kernels.arrays import Array, Indices, Matrix
from .._kernels.contexts import Context
from .._support import checks
from .._terms import Powers, Terms
from ..fields import Domain

_LARGEST = 2**28  # entries of an array


class Conditions:
    """What is the same at every point: the monomials in the Y, the directions, and the top order.

    Ordinates are held in an array by point, power of t and variable.

    :param directions: A raw array by direction, variable and power of t.
    """

    def __init__(
        self, domain: Domain, monomials: Sequence[Powers], directions: Array, top: int
    ) -> None:
        self.domain, self.K, self.monomials, self.top = domain, domain.K, list(monomials), top
        self.directions, self.count = products.pad(self.K, directions, top), len(monomials[0])
        self._below = {u: i for i, u in enumerate(closure(monomials))}
        self._tests: dict[int, tuple[Matrix, Indices]] = {}

    def tests(self, order: int) -> tuple[Matrix, Indices]:
        """Return in echelon form the linear forms that vanish on the directions, and the pivots.

        Two lists of ordinates give one condition of this order if these forms agree on them.
        """
        if order not in self._tests:
            span = self.K.zeros((order, len(self.directions), order, self.count))
            for e in range(order):
                span[e, :, e:] = self.directions[..., : order - e].swapaxes(1, 2)
            forms = linear.null_space(self.K, span.reshape(-1, order * self.count))
            self._tests[order] = linear.echelon_form(self.K, forms)
        return self._tests[order]

    @cached_property
    def depth(self) -> int:
        """The number of powers of t that ordinates need."""
        return int(self.tests(self.top)[1].max(initial=0)) // self.count + 1

    def shortest(self, ys: Array) -> Array:
        """Return ordinates of that depth which give the same conditions."""
        if not len(self.directions) and ys.shape[1] == self.depth:
            return ys
        (forms, pivots), size = self.tests(self.top), ys.shape[1] * self.count
        out = self.K.zeros((len(ys), self.depth * self.count))
        out[:, pivots] = vectors.matmul(self.K, ys.reshape(len(ys), size), forms.T[:size])
        return out.reshape(len(ys), self.depth, self.count)

    @cached_property
    def lengths(self) -> Indices:
        """The length of each chain at the top order. At a lower one, each is that much shorter."""
        return np.array([chain.shape[1] for chain in self._chains], np.int64)

    @cached_property
    def places(self) -> Indices:
        """The power of t of each constraint at a point, chain after chain."""
        return np.nonzero(np.arange(self.top) < self.lengths[:, None])[1]

    def residuals(self, ys: Array) -> Array:
        """Return the value of each constraint, by monomial, constraint and point."""
        K, n, size = self.K, len(ys), len(self._table) // len(self._below)
        powers = K.zeros((len(self._below), size, n))
        powers[0, 0] = K.one
        for u, row in itertools.islice(self._below.items(), 1, None):
            i, lower = _lowered(u)
            series = ys[:, :, i].T
            if any(lower):
                series = self._times(powers[self._below[lower]], series)
            powers[row, : len(series)] = series
        values = vectors.matmul(K, powers.reshape(len(self._table), n).T, self._table)
        return values.T.reshape(len(self.monomials), len(self.places), n)

    def _times(self, u: Matrix, v: Matrix) -> Matrix:
        """Multiply series whose terms are rows, point by point."""
        out = vectors.multiply(self.K, u, v[0])
        for e in range(1, len(v)):
            out[e:] = vectors.add(self.K, out[e:], vectors.multiply(self.K, u[:-e], v[e]))
        return out

    @cached_property
    def _table(self) -> Matrix:
        """The map from the terms of the powers of the ordinates to the residuals at that point."""
        K, size, count = self.K, self.top if self.depth > 1 else 1, len(self.places)
        shape = len(self._below), size, len(self.monomials), count
        checks.room("this problem", math.prod(shape), _LARGEST)
        table, shifted = K.zeros(shape), K.zeros((len(self._below), size, count))
        chains = np.hstack([K.zeros((len(self._below), 0)), *self._chains])
        for e in range(size):
            late = np.flatnonzero(self.places >= e)
            shifted[:, e, late] = chains[:, late - e]
        used = ~K.is_zero(chains).all(axis=1)
        for j, u in enumerate(self.monomials):
            for b in (b for b in _divisors(u) if used[self._below[b]]):  # the binomial theorem
                c = self.domain.element(math.prod(map(math.comb, u, b)) % self.domain.p)
                rest = self._below[tuple(e - d for e, d in zip(u, b, strict=True))]
                table[rest, :, j] = vectors.scale(K, shifted[self._below[b]], c)
        return table.reshape(len(self._below) * size, -1)

    @cached_property
    def _chains(self) -> list[Matrix]:
        """Independent chains. Each has a series for each Hasse derivative in the Y."""
        return list(_independent(self.K, self._expansions()))

    def _expansions(self) -> Array:
        """Return the products of the displacements, by monomials in Y and U, and power of t."""
        domain, v = self.domain, len(self.directions)
        steps: list[Terms] = [{} for _ in range(self.count)]
        for d, i, e in np.argwhere(~self.K.is_zero(self.directions)).tolist():
            (c,) = domain.elements(self.directions[d, i, e : e + 1])
            steps[i][(e, *(int(d == other) for other in range(v)))] = c
        found: list[Terms] = [{(0,) * (v + 1): domain.integer(1)}]
        for u in itertools.islice(self._below, 1, None):
            i, lower = _lowered(u)
            product = _terms.multiply(found[self._below[lower]], steps[i])
            found.append({w: c for w, c in product.items() if w[0] < self.top})
        columns = {w: i for i, w in enumerate(sorted({w[1:] for terms in found for w in terms}))}
        checks.room("this problem", len(found) * len(columns) * self.top, _LARGEST // 16)
        out = self.K.zeros((len(found), len(columns), self.top))
        for row, terms in zip(out, found, strict=True):
            row[[columns[w[1:]] for w in terms], [w[0] for w in terms]] = domain.raw(terms.values())
        return out


def closure(monomials: Iterable[Powers]) -> list[Powers]:
    """Return the monomials that divide one of these, in ascending order."""
    monomials = list(monomials)
    checks.room("these monomials", max(math.prod(e + 1 for e in u) for u in monomials), 2**14)
    return sorted({b for u in monomials for b in _divisors(u)}, key=_terms.rank)


def of_total_degree(count: int, most: int) -> list[Powers]:
    """Return the monomials in so many variables up to a total degree, in ascending order."""
    choices = itertools.combinations_with_replacement(range(count + 1), most)
    return sorted((tuple(map(each.count, range(count))) for each in choices), key=_terms.rank)


def axes(K: Context, count: int) -> Array:
    """Return the directions t e_i, with which a condition is an ordinary multiplicity."""
    return np.stack([K.zeros((count, count)), vectors.identity(K, count)], axis=2)


@functools.lru_cache(2**12)
def _divisors(u: Powers) -> list[Powers]:
    return list(itertools.product(*(range(e + 1) for e in u)))


@functools.lru_cache(2**12)
def _lowered(u: Powers) -> tuple[int, Powers]:
    """Return the first variable that divides a monomial, and the quotient."""
    i = next(i for i, e in enumerate(u) if e)
    return i, (*u[:i], u[i] - 1, *u[i + 1 :])


def _independent(K: Context, series: Array) -> Iterator[Matrix]:
    """Eliminate columns of series as for Smith's form, and yield each without its power of t."""
    top = series.shape[2]
    while (live := ~K.is_zero(series).transpose(2, 0, 1)).any():
        v, row, column = map(int, np.unravel_index(live.argmax(), live.shape))
        yield series[:, column, v:].copy()
        others = np.flatnonzero(live[:, row].any(axis=0))
        if len(others) == 1:
            series[:, column] = K.zero
            continue
        inverse = products.inverse_series(K, series[row, column, None, v:], top - v)[None, None]
        factors = products.matmul(K, inverse, series[row, others, v:][None, None], 0, top - v)
        multiples = products.matmul(K, series[None, :, column, None], factors, 0, top)[0]
        series[:, others] = vectors.subtract(K, series[:, others], multiples)
