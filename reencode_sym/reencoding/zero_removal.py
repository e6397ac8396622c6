"""The "revisited" re-encoding (Proposition 3), and "prefactor" past its assumption.

After the translation, multiplicity s at (x, 0) says that (X - x)^(s - j) divides R_j. So
R_j = S_j * Z^(s - j), and S has only the other points to meet, with ordinates r / Z(x). For j > s
this makes Z^(j - s) a prefactor of S_j. If the Y-degree is at most s, the problem is a plain one.

Another point may share its abscissa with a re-encoded one, and then Z would vanish there. Such a
re-encoded point is left out of Z, and its factor (X - x)^(s - j) joins the prefactor instead.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np

from .._kernels import bivariate, univariate, vectors
from .._kernels.arrays import Indices, Matrix, Vector
from .._kernels.barycentric import differences
from ..interpolation import Shape
from ..polynomials import Polynomial
from .plan import Stage
from .translation import Translation


class ZeroRemoval(Translation):
    """Translate, then drop the points whose ordinate has become zero."""

    def __init__(self, shape: Shape, positions: Indices) -> None:
        super().__init__(shape, positions)
        K, self.kept = shape.K, self.others
        self._in_z = ~np.isin(np.arange(len(positions)), self.twins)
        # Row j: the power of each X - x by which R_j exceeds S_j, were every point in Z.
        self._exponents = shape.multiplicities[positions] - np.arange(len(shape.bounds))[:, None]
        self._z_values = differences(K, shape.xs[self.kept], self.nodes.xs[self._in_z])
        self._z_inverses = vectors.invert(K, self._z_values)
        self.reduced = Shape(
            shape.ring,
            shape.xs[self.kept],
            shape.multiplicities[self.kept],
            shape.bounds - self._exponents[:, self._in_z].sum(axis=1),
            [self._product(np.where(self._in_z, -row, row)) for row in self._exponents],
        )

    def ordinates(self, ys: Matrix) -> Matrix:
        K = self.shape.K
        if self._shared:
            return vectors.multiply(K, self.residuals(ys), self._z_inverses)
        at_nodes, at_others = (ys[:, columns] for columns in self._columns)
        scaled = vectors.multiply(K, at_others, self._z_inverses)
        return vectors.subtract(K, scaled, self._extension.quotients(at_nodes))

    def scales(self) -> Vector:
        scales = super().scales()
        scales[self.kept] = self._z_values
        scales[self.positions] = vectors.invert(self.shape.K, self.nodes.weights)
        return scales

    def stages(self) -> tuple[Stage, ...]:
        return (Stage("S", self._restore_zeros),)

    def _restore_zeros(self, S: Polynomial) -> Polynomial:
        K, (factors, divisors) = self.shape.K, self._fractions
        rows = bivariate.multiply_rows(K, S._rows, factors)
        for row, divisor in zip(rows, divisors, strict=False):
            if len(divisor) > 1:
                quotient, _ = bivariate.divide(K, bivariate.trim(K, row[None]), divisor)
                row[:] = bivariate.pad(K, quotient, 1, len(row))[0]
        return Polynomial(S.ring, rows)

    @cached_property
    def _fractions(self) -> tuple[Matrix, list[Vector]]:
        """The numerator and the denominator of each R_j / S_j."""
        exponents = self._exponents * self._in_z
        numerators = bivariate.stack(self.shape.K, list(map(self._product, exponents)))
        return numerators, list(map(self._product, -exponents))

    def _product(self, exponents: Indices) -> Vector:
        """Return the product of (X - x)^e over the re-encoded points whose e is positive."""
        K, roots = self.shape.K, self.nodes.xs.repeat(np.maximum(exponents, 0))
        return univariate.vanishing(K, roots) if len(roots) else K.ones(1)
