"""The raw side of a code whose words are the values of polynomials of some kind."""

from __future__ import annotations

from functools import cached_property
from typing import Any

from .._kernels import linear, vectors
from .._kernels.arrays import Matrix, Vector
from .._terms import Powers
from ..polynomials import Polynomial
from .encoders import DataMap
from .spaces import Deferred, Space, Systematic


class Functions(Deferred):
    """The values of the combinations of k functions. A subclass sets n, k and the domain."""

    ring: Any  # of the messages

    def values(self) -> Matrix:
        """Return a row of values for each function."""
        raise NotImplementedError

    def read(self, name: str, message: Any, ring: Any) -> Vector:
        """Return the k coefficients of a message that is given in a ring like its own, or raise."""
        raise NotImplementedError

    def message(self, coefficients: Vector, ring: Any) -> Any:
        """Undo :meth:`read`."""
        raise NotImplementedError

    def evaluate(self, coefficients: Matrix) -> Matrix:
        """Return the codeword of each row of k coefficients."""
        return vectors.matmul(self.domain.K, coefficients, self.generator)

    def coefficients(self, codewords: Matrix) -> Matrix:
        """Undo :meth:`evaluate`."""
        return vectors.matmul(self.domain.K, codewords[:, self.information], self._inverse)

    @cached_property
    def generator(self) -> Matrix:
        self.require_room(self.k)
        return self.values()

    @cached_property
    def _solved(self) -> Systematic:
        return Systematic.spanned_by(self.domain, self.generator)

    @cached_property
    def _inverse(self) -> Matrix:
        return linear.inverse(self.domain.K, self.generator[:, self.information])


class Monomials(Functions):
    """The functions are monomials, in a ring that obeys some relations on the points."""

    monomials: list[Powers]

    def reduced(self, name: str, f: Polynomial) -> Polynomial:
        """Return the combination of the monomials that has the same values, or raise."""
        raise NotImplementedError

    def read(self, name: str, message: Any, ring: Any) -> Vector:
        f = self.reduced(name, self.ring.from_terms(ring.convert(name, message).terms))
        terms, zero = f.terms, self.domain.zero
        return self.domain.raw(terms.get(u, zero) for u in self.monomials)

    def message(self, coefficients: Vector, ring: Any) -> Any:
        pairs = zip(self.monomials, self.domain.elements(coefficients), strict=True)
        return ring.from_terms({u: c for u, c in pairs if c})


class ByValues(DataMap):
    """The k symbols are the coefficients of the functions."""

    def encode(self, space: Space, data: Matrix) -> Matrix:
        assert isinstance(space, Functions)
        return space.evaluate(data)

    def data(self, space: Space, codewords: Matrix) -> Matrix:
        assert isinstance(space, Functions)
        return space.coefficients(codewords)
