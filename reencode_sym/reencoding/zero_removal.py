"""The zero removal of Proposition 3, with prefactors past its assumption.

After the translation, multiplicity s at (x, 0) says that (X - x)^(s - j) divides R_j. So
R_j = S_j * Z^(s - j), and S has only the other points to meet, with ordinates r / Z(x). For j > s
this makes Z^(j - s) a prefactor of S_j. If the Y-degree is at most s, the problem is a plain one.

Another point may share its abscissa with a re-encoded one, and then Z would vanish there. Such a
re-encoded point is left out of Z, and its factor (X - x)^(s - j) joins the prefactor instead.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from .._kernels import univariate, vectors
from .._kernels.arrays import Indices, Matrix, Vector
from .._kernels.barycentric import differences
from ..interpolation import Shape
from ..polynomials import Polynomial, PolynomialRing
from .translation import Translation


def restore_zeros(S_j: Any, j: Any, Z: Any, s: Any) -> Any:
    """Return R_j: the map of Proposition 3. The arguments are polynomials, or sympy's symbols."""
    return S_j * Z ** (s - j)


class ZeroRemoval:
    """After a translation, drop the points whose ordinate has become zero."""

    symbol = "S"
    way_there = "P_{n-k}", "The reduced points: the others, divided by Z."
    way_back = "Multiply the coefficient of each power j of Y by Z to the power s - j."

    def __init__(self, translation: Translation) -> None:
        self.translation, shape, xs = translation, translation.target, translation.nodes.xs
        K, kept, orders = shape.K, translation.others, shape.multiplicities[translation.positions]
        in_z = ~np.isin(np.arange(len(xs)), translation.twins)
        self._Z, self._s = _Factored(shape.ring, xs[in_z]), orders[in_z]
        self._z_inverses = vectors.invert(K, differences(K, shape.xs[kept], xs[in_z]))
        exponents = orders - np.arange(len(shape.bounds))[:, None]
        self.target = Shape(
            shape.ring,
            shape.xs[kept],
            shape.multiplicities[kept],
            shape.bounds - exponents[:, in_z].sum(axis=1),
            [_product(shape.ring, xs, np.where(in_z, -row, row)) for row in exponents],
        )

    def forward(self, ys: Matrix) -> Matrix:
        return vectors.multiply(self.target.K, ys[:, self.translation.columns[1]], self._z_inverses)

    def fused(self, ys: Matrix) -> Matrix:
        """Translate and divide in one pass, as y / Z - L_k / Z. No point may share an abscissa."""
        K, at_nodes = self.target.K, ys[:, self.translation.columns[0]]
        return vectors.subtract(K, self.forward(ys), self.translation.extension.quotients(at_nodes))

    def backward(self, S: Polynomial, ys: Vector) -> Polynomial:
        rows = enumerate(S.y_coefficients())
        return S.ring.from_y_coefficients(restore_zeros(f, j, self._Z, self._s) for j, f in rows)


class _Fraction(NamedTuple):
    numerator: Polynomial
    denominator: Polynomial

    def __rmul__(self, f: Polynomial) -> Polynomial:  # type: ignore[override]
        f = f * self.numerator if self.numerator.rows.size > 1 else f
        return f // self.denominator if self.denominator.rows.size > 1 else f


class _Factored:
    """Z as its roots, so that each may have its own exponent, of either sign."""

    def __init__(self, ring: PolynomialRing, roots: Vector) -> None:
        self._ring, self._roots = ring, roots
        self._powers: dict[bytes, _Fraction] = {}

    def __pow__(self, exponents: Indices) -> _Fraction:
        if (key := exponents.tobytes()) not in self._powers:
            parts = (_product(self._ring, self._roots, e) for e in (exponents, -exponents))
            self._powers[key] = _Fraction(*map(self._ring.from_vector, parts))
        return self._powers[key]


def _product(ring: PolynomialRing, xs: Vector, exponents: Indices) -> Vector:
    """Return the product of (X - x)^e over the x whose e is positive."""
    K, roots = ring.domain.K, xs.repeat(np.maximum(exponents, 0))
    return univariate.vanishing(K, roots) if len(roots) else K.ones(1)
