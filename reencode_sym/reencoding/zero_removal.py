"""The zero removal of Proposition 3, with prefactors past its assumption.

After the translation, multiplicity s at (x, 0) says that (X - x)^(s - j) divides R_j. So
R_j = S_j * Z^(s - j), and S has only the other points to meet, with ordinates r / Z(x). For j > s
this makes Z^(j - s) a prefactor of S_j. If the Y-degree is at most s, the problem is a plain one.

Another point may share its abscissa with a re-encoded one, and then Z would vanish there. Such a
re-encoded point is left out of Z, and its factor (X - x)^(s - j) joins the prefactor instead.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from .._kernels import bivariate, multipoint, products, vectors
from .._kernels.arrays import Indices, Matrix, Vector
from .._kernels.barycentric import differences
from .._kernels.contexts import Context
from .._support import checks
from ..interpolation import PlaneShape
from ..polynomials import Polynomial, PolynomialRing
from .translation import Translation


def restored(S_j: Any, j: Any, Z: Any, s: Any) -> Any:
    """Return R_j: the map of Proposition 3. The arguments are polynomials, or sympy's symbols."""
    return S_j * Z ** (s - j)


def restore_zeros(R: Polynomial, Z: Polynomial, s: int) -> Polynomial:
    """Return the sum of R_j Z^(s-j) Y^j: the map of Proposition 3, over any coefficients.

    For j > s it is a division, which must be exact.

    >>> import sympy
    >>> b = sympy.Symbol("b")
    >>> X, Y = PolynomialRing(sympy.ZZ[b]).gens()
    >>> Q = restore_zeros(Y**2 + b * Y + 1, X - b, 2)
    >>> Q, Q.multiplicity(b, 0), remove_zeros(Q, X - b, 2)
    (Y^2 + (b*X - b^2)*Y + X^2 - 2*b*X + b^2, 2, Y^2 + b*Y + 1)
    """
    return _by_rows(checks.instance("R", R, Polynomial), Z, s, 1)


def remove_zeros(Q: Polynomial, Z: Polynomial, s: int) -> Polynomial:
    """Return Z^(-s) Q(X, Z Y), which undoes :func:`restore_zeros`. Each division must be exact.

    >>> X, Y = PolynomialRing(GF(7)).gens()
    >>> remove_zeros(X * Y + X**2 + X, X, 1)
    X*Y + X + 1
    """
    return _by_rows(checks.instance("Q", Q, Polynomial), Z, s, -1)


def _by_rows(Q: Polynomial, Z: Polynomial, s: int, sign: int) -> Polynomial:
    base, s = _Exact(Q.ring.in_x("Z", Q.ring.required("Z", Z)), sign), checks.integer("s", s, 0)
    ring: PolynomialRing = Q.ring
    return ring.from_y_coefficients(
        restored(f, j, base, s) for j, f in enumerate(Q.y_coefficients())
    )


@dataclass
class _Exact:
    """Z to an exponent of either sign, by which a polynomial is multiplied or exactly divided."""

    Z: Polynomial
    exponent: int

    def __pow__(self, exponent: int) -> _Exact:
        return _Exact(self.Z, self.exponent * exponent)

    def __rmul__(self, f: Polynomial) -> Polynomial:
        power: Polynomial = self.Z ** abs(self.exponent)
        return f * power if self.exponent >= 0 else f.exact_quotient(power)


class ZeroRemoval:
    """After a translation, drop the points whose ordinate has become zero."""

    symbol = "S"
    way_there = "P_{n-k}", "The reduced points: the others, divided by $Z$."
    way_back = "Multiply the coefficient of $Y^j$ by $Z^{s-j}$."

    def __init__(self, translation: Translation) -> None:
        self.translation, shape, xs = translation, translation.target, translation.nodes.xs
        K, kept, orders = shape.K, translation.others, shape.multiplicities[translation.positions]
        in_z = np.bincount(translation.twins + 1, minlength=len(xs) + 1)[1:] == 0
        self._roots, self._s = xs[in_z], orders[in_z]
        self._known: dict[int, tuple[Matrix, dict[int, Vector]]] = {}
        Z = (
            translation.extension.vanishing
            if in_z.all()
            else differences(K, shape.xs[kept], xs[in_z])
        )
        self.z_inverses = vectors.invert(K, Z)
        self._exponents = exponents = orders - np.arange(len(shape.bounds))[:, None]
        self.target = PlaneShape(
            shape.ring,
            shape.xs[kept],
            shape.multiplicities[kept],
            shape.bounds - exponents[:, in_z].sum(axis=1),
            [vanishing(K, xs, np.where(in_z, -row, row)) for row in exponents],
        )

    def forward(self, ys: Matrix) -> Matrix:
        return vectors.multiply(self.target.K, ys[:, self.translation.columns[1]], self.z_inverses)

    def fused(self, ys: Matrix) -> Matrix:
        """Translate and divide in one pass, as y / Z - L_k / Z, unless points share an abscissa."""
        if len(self._roots) < len(self.translation.positions):
            return self.forward(self.translation.forward(ys))
        K, at_nodes = self.target.K, ys[:, self.translation.columns[0]]
        return vectors.subtract(K, self.forward(ys), self.translation.extension.quotients(at_nodes))

    def backward(self, S: Polynomial, ys: Vector) -> Polynomial:
        K, (numerators, denominators) = self.target.K, self._fractions(len(rows := S.padded_rows))
        rows = products.multiply_rows(K, rows, numerators)
        for j, divisor in denominators.items():
            quotient, _ = bivariate.divide(K, bivariate.trim(K, rows[j, None]), divisor)
            rows[j] = products.pad(K, quotient.ravel(), rows.shape[1])
        lifted: Polynomial = S.ring.from_rows(rows)
        return lifted

    def from_cofactors(self, cofactors: Matrix) -> Polynomial:
        """Return R for the S that has these cofactors. Its prefactors cancel all the divisions."""
        rows = products.multiply_rows(self.target.K, cofactors, self._zeros)
        lifted: Polynomial = self.target.ring.from_rows(rows)
        return lifted

    @cached_property
    def _zeros(self) -> Matrix:
        """Row j is the factor that the re-encoded points force on R_j."""
        K, xs = self.target.K, self.translation.nodes.xs
        return bivariate.stack(K, [vanishing(K, xs, row) for row in self._exponents])

    def _fractions(self, height: int) -> tuple[Matrix, dict[int, Vector]]:
        """Return the numerator of each R_j / S_j, and the denominators that are not 1."""
        if height not in self._known:
            K, Z = self.target.K, _Factored(np.ones(len(self._roots), np.int64))
            powers = [restored(1, j, Z, self._s).exponents for j in range(height)]
            numerators = bivariate.stack(K, [vanishing(K, self._roots, e) for e in powers])
            below = {
                j: vanishing(K, self._roots, -e) for j, e in enumerate(powers) if (e < 0).any()
            }
            self._known[height] = numerators, below
        return self._known[height]


@dataclass
class _Factored:
    """A product of powers of the X - x, so that each point may have its own multiplicity."""

    exponents: Indices

    def __pow__(self, exponents: Indices) -> _Factored:
        return _Factored(self.exponents * exponents)

    def __rmul__(self, one: int) -> _Factored:
        return self


def vanishing(K: Context, xs: Vector, exponents: Indices | int) -> Vector:
    """Return the product of (X - x)^e over the x whose e is positive."""
    roots = xs.repeat(np.maximum(exponents, 0))
    return multipoint.points(K, roots).vanishing if len(roots) else K.ones(1)
