"""Re-encoding in the rank metric. :doc:`/derivations/gabidulin` has the argument."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np

from .._kernels import gabidulin, linear, vectors
from .._kernels.arrays import Vector
from ..polynomials import SkewPolynomial, SkewPolynomialRing

Pair: TypeAlias = tuple[SkewPolynomial, SkewPolynomial]


class SkewReencoding:
    """Removes the conditions Q_0(g) + Q_1(y) = 0 at some positions, by Q_0 + Q_1 L = S_0 Z.

    Its maps take one word through the kernels that decode a batch. With no positions, each is
    the identity.

    :param xs: The points g of a code of dimension k.
    """

    def __init__(
        self, ring: SkewPolynomialRing, xs: Vector, k: int, positions: Sequence[int]
    ) -> None:
        K, n, removed = ring.domain.K, len(xs), len(positions)
        self.ring, self._K, self._removed = ring, K, removed
        self.order = np.array([*positions, *np.delete(np.arange(n), positions)], np.int64)
        """The positions, with the re-encoded ones first. The tables are in this order."""
        self._xs = xs = xs[self.order]
        self.Z = ring.newton(xs[:removed], xs[:removed])[0]
        generator, top = ring.conjugates(xs, k), n - (n - k) // 2
        extension = linear.left_quotient(K, *np.hsplit(generator[:removed], [removed]))
        self.tables = gabidulin.Tables(
            ring.sigma,
            vectors.negate(K, extension),
            ring.values(self.Z.data, xs[removed:]),
            np.array([top - 1 - removed, top - k]),
            ring.conjugates(self.Z.data, top - removed),
            generator,
        )

    def lagrange(self, word: Vector) -> SkewPolynomial:
        """Return the L through the re-encoded points. Only a reader needs it."""
        removed = self._removed
        return self.ring.newton(self._xs[:removed], word[self.order[:removed]])[1]

    def ordinates(self, word: Vector) -> Vector:
        """Return y - L(g) at the other positions. They go with ``tables.points``."""
        out = self._K.zeros(len(word) - self._removed)
        gabidulin.translate(self._K, out, word[self.order], self.tables.extension)
        return out

    def lift(self, S: Pair, L: SkewPolynomial) -> Pair:
        """Return the solution Q of the whole problem, for a solution S of the reduced one."""
        return self.ring.from_vector(self._numerator(S)) - S[1] * L, S[1]

    def quotient(self, S: Pair) -> Any:
        """For the least S, return the u of degree below k with S_0 Z = S_1 u, or else None."""
        K, u = self._K, self._K.zeros(len(self.tables.generator))
        exact = gabidulin.left_quotient(K, u, self._numerator(S), S[1].data, self.ring.sigma)
        return self.ring.from_vector(u) if exact else None

    def _numerator(self, S: Pair) -> Vector:
        out = self._K.zeros(len(self._xs) + 1)
        gabidulin.times_vanishing(self._K, out, S[0].data, self.tables.conjugates)
        return out
