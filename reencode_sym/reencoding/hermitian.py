"""Re-encoding on the Hermitian curve, by whole fibres. :doc:`/derivations/hermitian` derives it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from .._kernels import hermitian, multipoint, vectors
from .._kernels.arrays import Indices, Matrix, Vector
from .._kernels.barycentric import Extension, Nodes
from .._support import checks
from ..interpolation.hermitian import CurveShape
from ..polynomials import Polynomial
from .zero_removal import vanishing


def most_fibres(q: int, m: int) -> int:
    """Return on how many fibres any word is the values of a function of pole order at most m."""
    return max((m + 1 - q * (q - 1)) // q, 0)


def whole_fibres(q: int, places: Indices, order: Sequence[int] | Indices, most: int) -> Indices:
    """Return the indices in ``places`` of the first whole fibres that an order of them meets."""
    counts, fibres = np.bincount(places // q), (places[order] // q).tolist()
    chosen = [f for f in dict.fromkeys(fibres) if counts[f] == q][:most]
    return np.searchsorted(places, (np.array(chosen, np.int64)[:, None] * q + np.arange(q)).ravel())


def require_fibres(q: int, places: Indices, positions: Sequence[int], most: int) -> None:
    """Refuse positions that are not so many whole fibres."""
    if len(positions) != q * most or len(set(places[list(positions)] // q)) != most:
        raise ValueError(
            f"positions is {checks.brief(positions)}; give {q * most} positions that make up "
            f"whole fibres, each of which is the {q} consecutive points that share an x"
        )


class FibreTranslation:
    """Q solves the problem exactly when Q(Y + L) solves it for the word less the values of L.

    On a fibre, (y - beta)^(q-1) + 1 is 1 at beta and 0 at the other points. L combines those with
    Lagrange's polynomials in x.
    """

    symbol = "R"
    way_there = "P_n", "Subtract $L$ from the word: those ordinates become 0."
    way_back = "Undo the translation: put $Y - L$ for $Y$."

    def __init__(self, shape: CurveShape, positions: Indices) -> None:
        self.target: Any = shape
        self.curve, self.positions, self._own = shape.curve, positions, shape.places[positions]
        K, q, xs, ys = shape.K, shape.curve.q, shape.curve.xs, shape.curve.ys
        self._others = others = np.delete(np.arange(len(xs)), self._own)
        checks.room("this re-encoding", len(others) * len(positions), 2**28)
        self.nodes = Nodes(K, xs[self._own[::q]])
        extension = Extension(self.nodes, xs[others[::q]])
        in_x = extension.values(vectors.identity(K, len(positions) // q)).repeat(q, 0).repeat(q, 1)
        gaps = vectors.subtract(
            K, np.tile(ys[others], len(positions)), ys[self._own].repeat(len(others))
        )
        in_y = vectors.add(K, vectors.power(K, gaps, q - 1), K.ones(len(gaps)))
        self._matrix = vectors.multiply(K, in_x.ravel(), in_y).reshape(in_x.shape)

    def function(self, ys: Vector) -> Vector:
        """Return the coefficients of L, by pole order."""
        K, q, betas = self.curve.K, self.curve.q, self.curve.ys[self._own]
        L, terms, ones = K.zeros(len(betas) + q * q), ys[self.positions], K.ones((q, 1))
        on_fibres = [vectors.matmul(K, terms.reshape(-1, q), ones).ravel()]
        for _ in range(q - 1):  # the coefficient of y^b in (y - beta)^(q-1) is beta^(q-1-b)
            terms = vectors.multiply(K, terms, betas)
            on_fibres.insert(0, vectors.matmul(K, terms.reshape(-1, q), ones).ravel())
        on_fibres[0] = vectors.add(K, on_fibres[0], on_fibres[-1])
        for b, row in enumerate(self.nodes.interpolate(np.array(on_fibres))):
            L[b * (q + 1) :: q][: len(row)] = row
        return L

    def lagrange(self, ys: Vector) -> Polynomial:
        """Return L."""
        return self.curve.polynomial(self.function(ys))

    def codewords(self, ys: Matrix) -> Matrix:
        """Return the values of L at all the points of the curve, for each row of ordinates."""
        K, given = self.curve.K, ys[:, self.positions]
        values = K.zeros((len(ys), len(self.curve.xs)))
        values[:, self._own], values[:, self._others] = (
            given,
            vectors.matmul(K, given, self._matrix),
        )
        return values

    def forward(self, ys: Matrix, codewords: Matrix | None = None) -> Matrix:
        codewords = self.codewords(ys) if codewords is None else codewords
        return vectors.subtract(self.curve.K, ys, codewords[:, self.target.places])

    def backward(self, R: Polynomial, ys: Vector) -> Polynomial:
        curve, minus = self.curve, vectors.negate(self.curve.K, self.function(ys))
        return curve.polynomial(hermitian.translated(curve.K, curve.q, curve.table(R), minus))


class FibreRemoval:
    """After a translation, drop its fibres. Z vanishes on them, and Z^(s-j) divides R_j."""

    symbol = "S"
    way_there = "P_{n-qw}", "The reduced points: the others, with their ordinates divided by $Z$."
    way_back = "Multiply the coefficient of $Y^j$ by $Z^{s-j}$."

    def __init__(self, translation: FibreTranslation) -> None:
        shape, roots = translation.target, translation.nodes.xs
        K, s, js = shape.K, shape.multiplicity, np.arange(len(shape.poles))
        power = partial(vanishing, K, roots)
        self.Z, self.factors = power(1), [power(s - j) for j in js]
        self._kept = np.delete(np.arange(len(shape.xs)), translation.positions)
        values = multipoint.points(K, shape.xs[self._kept]).evaluate(self.Z)
        self._inverses = vectors.invert(K, values)
        self.target: Any = CurveShape(
            shape.curve,
            shape.places[self._kept],
            s,
            shape.poles - (s - js) * len(translation.positions),
            [power(j - s) for j in js],
        )

    def forward(self, ys: Matrix) -> Matrix:
        return vectors.multiply(self.target.K, ys[:, self._kept], self._inverses)

    def backward(self, S: Polynomial, ys: Vector) -> Polynomial:
        if (top := len(self.factors) - 1) < S.flat_degrees[2]:
            raise ValueError(f"solution has a degree above {top} in Y; give one within the bounds")
        R: Polynomial = self.target.combination(self.target.cofactors(S)[0], self.factors)
        return R


def steps(shape: CurveShape, method: str, positions: Indices) -> tuple[Any, ...]:
    """Return the changes of a named method. With no fibre to re-encode there are none."""
    if method == "none" or not len(positions):
        return ()
    translation = FibreTranslation(shape, positions)
    return (translation,) if method == "original" else (translation, FibreRemoval(translation))


def read_positions(shape: CurveShape, positions: Sequence[int] | None) -> Indices:
    """Check the positions at which to re-encode a problem. By default they are the most."""
    q, places = shape.curve.q, shape.places
    most = most_fibres(q, int(shape.poles[0] - shape.poles[1]))
    if positions is not None:
        require_fibres(q, places, positions, most := min(most, -(-len(positions) // q)))
    return whole_fibres(q, places, np.arange(len(places)) if positions is None else positions, most)
