"""Maps from lists of k symbols to the words of a space and back, on raw arrays."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from .._kernels import bivariate
from .._kernels.arrays import Matrix, Vector
from ..polynomials import Polynomial
from .spaces import Space


class DataMap:
    """The systematic map: a codeword repeats its data at the information positions."""

    def encode(self, space: Space, data: Matrix) -> Matrix:
        return space.complete(data)

    def data(self, space: Space, codewords: Matrix) -> Matrix:
        return codewords[:, space.information]


@dataclass
class ByFactor(DataMap):
    """A codeword is its data times a polynomial, and both list their coefficients in one order."""

    factor: Polynomial
    ascending: bool

    def encode(self, space: Space, data: Matrix) -> Matrix:
        if not data.size:
            return space.complete(data)
        taps = self.factor.vector("factor")[None, :: 1 if self.ascending else -1]
        return bivariate.multiply(space.domain.K, data, taps)

    def data(self, space: Space, codewords: Matrix) -> Matrix:
        step, factor = 1 if self.ascending else -1, self.factor.vector("factor")
        return bivariate.divide(space.domain.K, codewords[:, ::step], factor)[0][:, ::step]


def read_polynomial(ring: Any, name: str, message: Any, k: int) -> Vector:
    """Check a message in a ring of polynomials or of skew ones. Return at most k coefficients."""
    found: Vector = ring.read_x(name, message)
    if len(found) > k:
        raise ValueError(
            f"{name} has degree {len(found) - 1}; give a polynomial of degree below k = {k}"
        )
    return found
