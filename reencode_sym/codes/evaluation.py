"""The raw side of a Reed-Solomon code, which decoders work on."""

from __future__ import annotations

from functools import cached_property
from typing import Any, TypeGuard, cast

import numpy as np

from .._kernels import multipoint, vectors
from .._kernels.arrays import Array, Matrix, Vector
from .._kernels.barycentric import Extension, Nodes
from ..fields import Domain
from ..polynomials import Polynomial, PolynomialRing
from .spaces import Space


class Evaluation(Space):
    """The values of polynomials of degree below k, with the map from those messages.

    The *values* of a word are its symbols divided by the multipliers.
    """

    def __init__(
        self, ring: PolynomialRing, xs: Vector, k: int, multipliers: Vector | None
    ) -> None:
        self.ring, self.K, self.xs, self.k = ring, ring.domain.K, xs, k
        self.domain, self.n, self.information = ring.domain, len(xs), slice(k)
        self.multipliers = (
            None if multipliers is None or _are_ones(ring.domain, multipliers) else multipliers
        )
        self.divisors = (
            None if self.multipliers is None else vectors.invert(self.K, self.multipliers)
        )
        self._information = Nodes(self.K, xs[:k])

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
        return self.evaluate(message.vector("message"))

    def evaluate(self, f: Array) -> Array:
        """Return the codeword of some coefficients, or of each row of them."""
        return self.to_symbols(np.concatenate([part.evaluate(f) for part in self._parts], axis=-1))

    def message(self, codeword: Vector) -> Polynomial:
        return self.ring.line.from_vector(self.coefficients(codeword))

    def coefficients(self, codeword: Vector) -> Vector:
        return self._information.interpolate(self.to_values(codeword[: self.k]))

    def complete(self, data: Matrix) -> Matrix:
        """Return the codeword that starts with each row of k symbols."""
        values = self.to_values(data)
        return self.to_symbols(np.hstack([values, self._redundancy.values(values)]))

    def generator(self) -> Matrix:
        return self._vandermonde(self.column, self.k)

    def checks(self) -> Matrix:
        return self._vandermonde(self.dual_multipliers, self.n - self.k)

    def without(self, dropped: list[int], k: int, multipliers: Vector) -> Evaluation:
        """Return the code of this dimension on the other positions, given multipliers for all."""
        return Evaluation(
            self.ring, np.delete(self.xs, dropped), k, np.delete(multipliers, dropped)
        )

    def is_beside(self, other: Space) -> TypeGuard[Evaluation]:
        """Whether another space is a Reed-Solomon code on the same support."""
        alike = isinstance(other, Evaluation) and other.domain == self.domain
        return alike and self.n == other.n and self.K.equal(self.xs, cast(Evaluation, other).xs)

    def lies_in(self, other: Space) -> bool:
        """On one support, the multipliers must be a codeword of a message of low enough degree."""
        if not self.is_beside(other) or other.k == self.n:
            return super().lies_in(other)
        inside = bool(other.accepts(self.column[None])[0])
        return inside and other.message(self.column).degree() + self.k <= other.k

    @property
    def column(self) -> Vector:
        """The multipliers, even where all are 1."""
        return self.to_symbols(self.K.ones(self.n))

    def __reduce__(self) -> tuple[Any, ...]:
        column = None if self.multipliers is None else self.K.to_labels(self.multipliers)
        return _restore, (self.ring, self.K.to_labels(self.xs), self.k, column)

    @cached_property
    def dual_multipliers(self) -> Vector:
        return self.to_values(Nodes(self.K, self.xs).weights)

    def _vandermonde(self, first: Vector, height: int) -> Matrix:
        self.require_room(height)
        rows = self.K.zeros((height, self.n))
        for j in range(height):
            rows[j] = vectors.multiply(self.K, rows[j - 1], self.xs) if j else first
        return rows

    @cached_property
    def _parts(self) -> list[multipoint.Points]:
        """The support, split where a long code's decoder splits it, so that they share trees."""
        first = self._information.points
        if first.is_fast(self.k):
            return [first, multipoint.points(self.K, self.xs[self.k :])]
        return [multipoint.points(self.K, self.xs)]

    @cached_property
    def _redundancy(self) -> Extension:
        return Extension(self._information, self.xs[self.k :])


def _are_ones(domain: Domain, multipliers: Vector) -> bool:
    """Whether they can be left out, which only saves work, and so is not worth a fork."""
    return not domain.is_unknown and bool((multipliers == domain.K.one).all())


def usual_support(domain: Domain, n: int) -> Vector:
    """Return the first powers of the generator, and then 0 if n is the order of the field."""
    xs = vectors.powers(domain.K, domain.element(domain.generator), n)
    xs[domain.order - 1 :] = domain.K.zero
    return xs


def cyclic_form(domain: Domain, n: int, first_root: int, alpha: int) -> tuple[Vector, Vector]:
    """Return the support and the multipliers of the descending words with roots from a power on.

    ``alpha`` is the label of an element whose order is at least n.
    """
    K, xs = domain.K, vectors.powers(domain.K, domain.element(alpha), n)[::-1].copy()
    if alpha == 0 or len(set(domain.labels(xs))) < n:
        raise ValueError(
            f"alpha={domain.written(alpha)} does not have {n} distinct nonzero powers; "
            "give an element of order at least n"
        )
    shifts = vectors.power(K, xs, -first_root % (domain.order - 1))
    return xs, vectors.multiply(K, Nodes(K, xs).weights, shifts)


def _restore(ring: PolynomialRing, xs: Array, k: int, column: Array | None) -> Evaluation:
    raw = ring.domain.K.from_labels
    return Evaluation(ring, raw(xs), k, None if column is None else raw(column))
