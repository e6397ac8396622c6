"""The raw side of a Reed-Solomon code, which decoders work on."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from .._kernels import univariate, vectors
from .._kernels.arrays import Array, Matrix, Vector
from .._kernels.barycentric import Extension, Nodes
from ..polynomials import Polynomial, PolynomialRing


class Evaluation:
    """The map from messages to codewords, on raw arrays and unchecked.

    The *values* of a word are its symbols divided by the multipliers.
    """

    def __init__(
        self, ring: PolynomialRing, xs: Vector, k: int, multipliers: Vector | None
    ) -> None:
        self.ring, self.K, self.xs, self.k = ring, ring.domain.K, xs, k
        self.multipliers = multipliers
        self.divisors = None if multipliers is None else vectors.invert(self.K, multipliers)
        self._information = Nodes(self.K, ring.domain.order, xs[:k])

    def to_values(self, symbols: Array) -> Array:
        """Divide words, or their first symbols, by the multipliers."""
        if self.divisors is None:
            return symbols
        return vectors.multiply(self.K, symbols, self.divisors[: symbols.shape[-1]])

    def to_symbols(self, values: Array) -> Array:
        if self.multipliers is None:
            return values
        return vectors.multiply(self.K, values, self.multipliers)

    def encode(self, message: Polynomial) -> Vector:
        return self.to_symbols(univariate.evaluate(self.K, message.vector("message"), self.xs))

    def message(self, codeword: Vector) -> Polynomial:
        values = self.to_values(codeword[: self.k])
        return self.ring.from_vector(self._information.interpolate(values))

    def complete(self, data: Matrix) -> Matrix:
        """Return the codeword that starts with each row of k symbols."""
        values = self.to_values(data)
        return self.to_symbols(np.hstack([values, self._redundancy.values(values)]))

    @cached_property
    def _redundancy(self) -> Extension:
        return Extension(self._information, self.xs[self.k :])
