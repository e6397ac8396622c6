"""Re-encoding for several Y: translate each by its own L_i, and then change the basis.

The L_i are chosen so that the ordinates at the re-encoded points become 0. The conditions there are
then the same for every word, so a basis of their solutions is found once, and takes the place of
the monomials. For an ordinary multiplicity s it is Z^(s-|j|) Y^j, as in Proposition 3.
"""

from __future__ import annotations

import dataclasses
import functools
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
        # With no directions and equal sizes, one small system serves each variable in turn.
        self._apart = not len(conditions.directions) and len(set(self._sizes)) == 1
        joint = self._sizes[:1] if self._apart else self._sizes
        width, unknowns = max(joint), sum(joint)
        checks.room("this re-encoding", 2 * unknowns**2 + width * conditions.top * len(shape.xs))
        taylor = univariate.taylor_table(K, shape.xs, width, conditions.top)
        # Each test must take the same value on the ordinates as on the Taylor series of the L.
        known = conditions.depth * len(joint)
        blocks = [K.zeros((0, unknowns + len(positions) * known))]
        for place, i in enumerate(positions.tolist()):
            if m := int(orders[i]):
                tests = vectors.identity(K, m) if self._apart else conditions.tests(m)[0]
                given = K.zeros((len(tests), len(positions) * known))
                given[:, place * known :][:, : min(known, tests.shape[1])] = tests[:, :known]
                sought = (
                    vectors.matmul(K, tests[:, j :: len(joint)], taylor[:size, :m, i].T)
                    for j, size in enumerate(joint)
                )
                blocks.append(np.hstack([*sought, given]))
        reduced, pivots = linear.echelon_form(K, np.vstack(blocks))
        self._solver = reduced[: len(pivots), unknowns:].T.copy()
        pivots = pivots[pivots < unknowns]
        self._places = np.flatnonzero(np.arange(width) < np.array(joint)[:, None])[pivots]
        self._others = np.flatnonzero(orders < conditions.top)  # whose ordinates do not become 0
        self._taylor = np.ascontiguousarray(taylor[..., self._others])

    def coefficients(self, ys: Array) -> Matrix | None:
        """Return those of each L_i, or None if no polynomials of their degrees pass."""
        K, count = self.target.K, len(self._places)
        systems = len(self._sizes) if self._apart else 1
        values = vectors.matmul(K, ys[self.positions].reshape(-1, systems).T, self._solver)
        out = K.zeros((len(self._sizes), len(self._taylor)))
        out.reshape(systems, -1)[:, self._places] = values[:, :count]
        return out if K.is_zero(values[:, count:]).all() else None

    def lagrange(self, ys: Array) -> Any:
        return tuple(map(self.target.ring.from_vector, self._passing(ys)))

    def forward(self, words: Array) -> Array:
        K, conditions, (size, top, n) = self.target.K, self.target.conditions, self._taylor.shape
        out: Array = K.zeros(words.shape)
        for translated, ys in zip(out, words, strict=True):
            values = vectors.matmul(K, self._passing(ys), self._taylor.reshape(size, top * n))
            series = conditions.shortest(values.reshape(conditions.count, top, n).T)
            translated[self._others] = vectors.subtract(K, ys[self._others], series)
        return out

    def backward(self, R: Polynomial, ys: Array) -> Polynomial:
        monomials = closure({(0,) * len(self._sizes), *(u[1:] for u in R.terms)})
        rows = self.lift(self.target.rows(R, monomials), ys, monomials)
        Q: Polynomial = self.target.polynomial(rows, monomials)
        return Q

    def lift(self, rows: Matrix, ys: Array, monomials: Sequence[Powers]) -> Matrix:
        """Return the rows of R(X, Y - L), one variable at a time."""
        K = self.target.K
        Ls = vectors.negate(K, self._passing(ys))
        return bivariate.shift_several(K, rows, Ls, *_horner(tuple(monomials)))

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


@functools.lru_cache(16)
def _horner(monomials: tuple[Powers, ...]) -> tuple[Indices, Indices]:
    """Return ascending monomials as an array, and the steps that shift each variable in turn."""
    steps = []
    for i in range(len(monomials[0])):
        fibres: dict[Powers, list[int]] = {}
        for j, u in enumerate(monomials):
            fibres.setdefault(u[:i] + u[i + 1 :], []).append(j)
        for fibre in fibres.values():
            for lowest in range(len(fibre) - 1):
                steps += [(i, *fibre[j : j + 2]) for j in range(len(fibre) - 2, lowest - 1, -1)]
    return np.array(monomials), np.array(steps, np.int64).reshape(-1, 3)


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
