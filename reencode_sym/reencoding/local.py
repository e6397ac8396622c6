"""Re-encoding for several Y: translate each by its own L_i, and then change the basis.

The L_i are chosen so that the ordinates at the re-encoded points become 0. The conditions there are
then the same for every word, so a basis of their solutions is found once, and takes the place of
the monomials. For an ordinary multiplicity s it is Z^(s-|j|) Y^j, as in Proposition 3.
"""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence
from typing import Any

import numpy as np

from .._kernels import bivariate, linear, univariate, vectors
from .._kernels.arrays import Array, Indices, Matrix
from .._support import checks
from .._terms import Powers
from ..interpolation.local import closure
from ..interpolation.local_shape import LocalShape
from ..polynomials import Polynomial


class Translations:
    """Q solves the problem exactly when Q(X, Y + L) solves it for the ordinates y - L(x + t)."""

    symbol = "R"
    way_there = "P_n", "Subtract from each ordinate its $L$: those that were re-encoded become 0."
    way_back = "Undo the translation: put $Y_i - L_i$ for each $Y_i$."

    def __init__(self, shape: LocalShape, positions: Indices) -> None:
        self.target: Any = shape
        self._last: tuple[Array, Matrix] | None = None
        K, conditions = shape.K, shape.conditions
        self.positions, self._sizes = positions, sizes(shape)
        self.orders = orders = np.zeros_like(shape.orders)
        orders[positions] = shape.orders[positions]
        if not len(conditions.directions):  # the last point may be re-encoded in part
            ends = orders[positions].cumsum()
            orders[positions] -= (ends - min(self._sizes)).clip(0, orders[positions])
        width, unknowns = max(self._sizes), sum(self._sizes)
        checks.room("this re-encoding", 2 * unknowns**2 + width * conditions.top * len(shape.xs))
        self._taylor = univariate.taylor_table(K, shape.xs, width, conditions.top)
        # Each test must take the same value on the ordinates as on the Taylor series of the L.
        known = conditions.depth * conditions.count
        blocks = [K.zeros((0, unknowns + len(positions) * known))]
        for place, i in enumerate(positions.tolist()):
            if m := int(orders[i]):
                tests = conditions.tests(m)[0]
                given = K.zeros((len(tests), len(positions) * known))
                given[:, place * known :][:, : min(known, tests.shape[1])] = tests[:, :known]
                sought = (
                    vectors.matmul(K, tests[:, j :: conditions.count], self._taylor[:size, :m, i].T)
                    for j, size in enumerate(self._sizes)
                )
                blocks.append(np.hstack([*sought, given]))
        reduced, pivots = linear.echelon_form(K, np.vstack(blocks))
        self._solver = reduced[: len(pivots), unknowns:].T.copy()
        pivots = pivots[pivots < unknowns]
        self._places = np.flatnonzero(np.arange(width) < np.array(self._sizes)[:, None])[pivots]

    def coefficients(self, ys: Array) -> Matrix | None:
        """Return those of each L_i, or None if no polynomials of their degrees pass."""
        K, count = self.target.K, len(self._places)
        values = vectors.matmul(K, ys[self.positions].reshape(1, -1), self._solver)[0]
        out = K.zeros((len(self._sizes), len(self._taylor)))
        out.ravel()[self._places] = values[:count]
        return out if K.is_zero(values[count:]).all() else None

    def lagrange(self, ys: Array) -> Any:
        return tuple(map(self.target.ring.from_vector, self._passing(ys)))

    def forward(self, words: Array) -> Array:
        K, conditions, (size, top, n) = self.target.K, self.target.conditions, self._taylor.shape
        out = words.copy()
        for ys in out:
            values = vectors.matmul(K, self._passing(ys), self._taylor.reshape(size, top * n))
            ys[...] = vectors.subtract(
                K, ys, conditions.shortest(values.reshape(conditions.count, top, n).T)
            )
        return out

    def backward(self, R: Polynomial, ys: Array) -> Polynomial:
        monomials = closure([(0,) * len(self._sizes), *(u[1:] for u in R.terms)])
        rows = self.lift(self.target.rows(R, monomials), ys, monomials)
        Q: Polynomial = self.target.polynomial(rows, monomials)
        return Q

    def lift(self, rows: Matrix, ys: Array, monomials: Sequence[Powers]) -> Matrix:
        """Return the rows of R(X, Y - L), one variable at a time."""
        K, parts = self.target.K, list(rows)
        for i, L in enumerate(vectors.negate(K, self._passing(ys))):
            fibres: dict[Powers, list[int]] = {}
            for j, u in enumerate(monomials):
                fibres.setdefault(u[:i] + u[i + 1 :], []).append(j)
            L = L[: vectors.length(K, L)]
            for fibre in (fibre for fibre in fibres.values() if len(fibre) > 1 and len(L)):
                R = bivariate.trim(K, bivariate.stack(K, [parts[j] for j in fibre]))
                for j, row in zip(fibre, bivariate.shift_y(K, R, L), strict=False):
                    parts[j] = row
        return bivariate.stack(K, parts)

    def _passing(self, ys: Array) -> Matrix:
        """The L of a word are wanted twice: to re-encode it, and on the way back."""
        if (last := self._last) is None or not np.array_equal(last[0], ys):
            found = self.coefficients(ys)
            assert found is not None  # the positions were chosen so
            last = self._last = ys.copy(), found
        return last[1]


class ChangeOfBasis:
    """After the translations, seek Q among the solutions at the re-encoded points."""

    symbol = "S"
    way_there = "P_{n-k}", "The other points."
    way_back = "It is a combination of the generators, which meet the re-encoded conditions."

    def __init__(self, translations: Translations) -> None:
        self.target: Any = dataclasses.replace(translations.target, met=translations.orders)

    def forward(self, words: Array) -> Array:
        return words

    def backward(self, S: Polynomial, ys: Array) -> Polynomial:
        return S


def sizes(shape: LocalShape) -> list[int]:
    """Return for each Y_i how many coefficients L_i may have, if Q is to keep its bounds."""
    bounds = dict(zip(shape.conditions.monomials, shape.bounds.tolist(), strict=True))
    enough = int(shape.orders.sum())

    def size(i: int) -> int:
        gaps = (
            bounds.get((*u[:i], u[i] - 1, *u[i + 1 :]), -1) - d for u, d in bounds.items() if u[i]
        )
        return min(max(min(gaps, default=enough) + 1, 0), enough)

    return list(map(size, range(shape.conditions.count)))


def most_positions(shape: LocalShape, positions: Indices, ys: Array) -> int:
    """Return how many of these points, from the first on, the L can pass through."""
    if not len(shape.conditions.directions):
        orders = shape.orders[positions]
        return int(np.count_nonzero(orders.cumsum() - orders < min(sizes(shape))))
    counts = sorted({0, *(min(size, len(positions)) for size in sizes(shape))}, reverse=True)
    return next(
        k for k in counts if Translations(shape, positions[:k]).coefficients(ys) is not None
    )


def steps(shape: LocalShape, method: str, positions: Indices) -> tuple[Any, ...]:
    """Return the steps of a method. ``"revisited"`` and ``"prefactor"`` are one here."""
    if method == "none":
        return ()
    translations = Translations(shape, positions)
    return (translations,) if method == "original" else (translations, ChangeOfBasis(translations))
