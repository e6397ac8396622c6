"""The raw side of a Gabidulin code: the span of the rows of a Moore matrix."""

from __future__ import annotations

import math
from typing import Any

from .._kernels import linear, skew, vectors
from .._kernels.arrays import Matrix, Vector
from ..polynomials import SkewPolynomialRing
from .encoders import read_polynomial
from .functions import Functions


class Moore(Functions):
    """The values, at independent points, of the skew polynomials of degree below k.

    :param small: The field that the twist of the ring fixes.
    """

    ring: SkewPolynomialRing

    def __init__(self, ring: SkewPolynomialRing, small: Any, xs: Vector, k: int) -> None:
        self.ring, self.domain, self.small = ring, ring.domain, small
        self.xs, self.n, self.k = xs, len(xs), k

    def values(self) -> Matrix:
        return self.ring.conjugates(self.xs, self.k)

    def read(self, name: str, message: Any, ring: Any) -> Vector:
        return vectors.widened(self.domain.K, read_polynomial(ring, name, message, self.k), self.k)

    def message(self, coefficients: Vector, ring: Any) -> Any:
        return ring.from_vector(coefficients)

    def dual_points(self) -> Vector:
        """Return the points h of the dual, of which the first is 1.

        They are orthogonal to sigma^i(g) for k - n < i < k, which are n - 1 independent words.
        """
        ring, domain = self.ring, self.domain
        (shifted,) = linear.null_space(domain.K, ring.conjugates(self.xs, self.n - 1))
        h = domain.elements(shifted)
        return domain.raw(ring.twisted(x / h[0], self.k + 1 - self.n) for x in h)

    def ranks(self, words: Matrix) -> Any:
        return skew.ranks(self.domain.K, words, self.ring.sigma)

    def rank_distribution(self) -> list[int]:
        """Count the codewords of each rank, which depends only on the sizes.

        The words whose rows span part of a given space of dimension s over the small field form a
        code of dimension k - (n - s), and Moebius inversion over the subspaces does the rest.
        """
        q, n = self.small.order(), self.n
        inside = [self.domain.order ** max(self.k - n + s, 0) for s in range(n + 1)]
        signs = [(-1) ** j * q ** math.comb(j, 2) for j in range(n + 1)]
        return [
            subspaces(q, n, r)[r]
            * sum(signs[j] * ways * inside[r - j] for j, ways in enumerate(subspaces(q, r, r)))
            for r in range(n + 1)
        ]


def subspaces(q: int, n: int, most: int) -> list[int]:
    """Count the subspaces of GF(q)^n of each dimension up to the given one."""
    counts = [1]
    for r in range(most):
        counts.append(counts[-1] * (q ** max(n - r, 0) - 1) // (q ** (r + 1) - 1))
    return counts
