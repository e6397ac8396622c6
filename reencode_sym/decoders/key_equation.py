"""The syndromes of a word, and the polynomials that describe its errors.

See Roth, *Introduction to Coding Theory*, chapter 6. Our polynomials are the reverses of that
book's, so that 0 may be in the support.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from .._kernels import univariate, vectors
from .._kernels.arrays import Vector
from .._kernels.barycentric import differences
from ..codes import Linear
from ..fields import Domain
from ..polynomials import Polynomial, PolynomialRing
from .words import Erasures


class Checks:
    """The parity checks, sums of u_i c_i x_i^j, of a code's cover without the erased positions.

    An erased position has u_i = 0.
    """

    def __init__(self, code: Any, erasures: Erasures) -> None:
        if not isinstance(code, Linear) or code.cover is None:
            raise TypeError(
                f"{code} lies in no known Reed-Solomon code, so its errors have no locator, "
                "evaluator or power sums; use error_positions and error_values"
            )
        large = code.cover.code
        self.domain: Domain = large.domain
        self.ring: PolynomialRing = large.ring.line
        self.K, self.up = self.domain.K, code.cover.up
        self.count = max(large.n - large.k - len(erasures), 0)
        self.xs, self.us = code.check_form()
        if erasures:
            factors = differences(self.K, self.xs, self.xs[list(erasures)])
            self.us = vectors.multiply(self.K, self.us, factors)
            self.us[list(erasures)] = self.K.zero

    def syndromes(self, positions: Sequence[int], symbols: Vector) -> Vector:
        """Return those of the word that has these symbols at these positions, and 0 elsewhere."""
        K, sums = self.K, self.K.zeros(self.count)
        if len(positions):
            terms, xs = self._weighted(positions, symbols), self.xs[list(positions)]
            ones = K.ones((len(xs), 1))
            for j in range(self.count):
                sums[j : j + 1] = vectors.matmul(K, terms[None], ones)[0]
                terms = vectors.multiply(K, terms, xs)
        return np.asarray(sums)

    def locator(self, positions: Sequence[int]) -> Polynomial:
        """Return the product of X - x_i."""
        return self.ring.from_vector(univariate.vanishing(self.K, self.xs[list(positions)]))

    def evaluator(self, positions: Sequence[int], errors: Vector) -> Polynomial:
        """Return the numerator of the sum of u_i e_i / (X - x_i)."""
        if not len(positions):
            return self.ring.zero()
        residues, poles = self._weighted(positions, errors), self.xs[list(positions)]
        return self.ring.from_vector(univariate.sum_fractions(self.K, residues, poles))

    def roots(self, locator: Polynomial) -> list[int]:
        """Return the positions, erasures aside, at whose x_i a polynomial vanishes."""
        zero = self.K.is_zero(self._at(locator, self.xs)) & ~self.K.is_zero(self.us)
        positions: list[int] = np.flatnonzero(zero).tolist()
        return positions

    def errors(self, positions: list[int], locator: Polynomial, evaluator: Polynomial) -> Vector:
        """Return the errors at the locator's roots, by Forney's formula."""
        K, xs = self.K, self.xs[positions]
        if not positions:
            return np.asarray(K.zeros(0))
        below = vectors.multiply(K, self.us[positions], self._at(locator.derivative(), xs))
        return vectors.multiply(K, self._at(evaluator, xs), vectors.invert(K, below))

    def _at(self, f: Polynomial, xs: Vector) -> Vector:
        return univariate.evaluate(self.K, f.vector("f"), xs)

    def _weighted(self, positions: Sequence[int], symbols: Vector) -> Vector:
        return vectors.multiply(self.K, self.up(symbols), self.us[list(positions)])
