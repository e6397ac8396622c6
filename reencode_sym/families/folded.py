"""Codes in which a symbol holds several values of one polynomial, or of its derivatives."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property
from typing import Any

from .._kernels import linear, univariate, vectors
from .._kernels.arrays import Array, Matrix, Vector
from .._support import checks
from ..codes.vector_code import Folded, PolynomialCode
from ..fields import Field, Word
from ..finite_field import field_of
from ..polynomials import PolynomialRing, ring_of
from .linear import MAX_LENGTH, ReedSolomonCode, read_support
from .vector_code import VectorCode


class FoldedReedSolomonCode(VectorCode, Folded):
    """Symbol i holds f(gamma^(i m + j)) for j < m, where m is the folding and deg f < k.

    :param n: The number of symbols.
    :param gamma: An element of order at least n m; the primitive element by default.

    >>> code = FoldedReedSolomonCode(GF(7), 3, 2, 2)
    >>> code, code.encode("X").rows()
    (2-folded RS[3, 2] over GF(7), [(1, 3), (2, 6), (4, 5)])
    """

    def __init__(
        self, field: Field | PolynomialRing, n: int, k: int, folding: int, gamma: Any = None
    ) -> None:
        ring, m = ring_of(field), checks.integer("folding", folding, 1)
        domain, n = ring.domain, checks.integer("n", n, 1)
        if n * m > (most := min(domain.order - 1, MAX_LENGTH)):
            raise ValueError(
                f"n={checks.brief(n)} and folding={checks.brief(m)} need more than the {most} "
                f"points that a code over {domain} can have; lower them, or take a larger field"
            )
        super().__init__(ring, n, k, m)
        label = domain.generator if gamma is None else domain.label("gamma", gamma)
        xs = vectors.powers(domain.K, domain.element(label), n * m)
        if not label or (xs[1:] == xs[0]).any():
            raise ValueError(
                f"gamma={domain.written(label)} does not have {n * m} distinct nonzero powers; "
                "give an element of order at least n * folding"
            )
        self._label, self._plain = label, ReedSolomonCode(ring, domain.adopt(xs), self.k)

    @property
    def gamma(self) -> Any:
        """The element whose powers are the points."""
        return self.domain.of_label(self._label)

    def unfolded(self) -> ReedSolomonCode:
        """Return the Reed-Solomon code on the n m powers of gamma."""
        return self._plain

    def __repr__(self) -> str:
        return f"{self.width}-folded RS[{self.n}, {self.k}] over {self.domain}"

    def __reduce__(self) -> tuple[Any, ...]:
        return FoldedReedSolomonCode, (self.ring, self.n, self.k, self.width, self.gamma)

    def from_data(self, data: Matrix) -> Array:
        return self._plain.raw.evaluate(data).reshape(len(data), self.n, self.width)

    def to_data(self, codeword: Matrix) -> Vector:
        return self._plain.raw.coefficients(codeword.ravel())


class MultiplicityCode(VectorCode, PolynomialCode):
    """Symbol i holds the Hasse derivatives f^[j] at point i, for j < order, where deg f < k.

    :param points: Distinct elements of a field.

    >>> code = MultiplicityCode(vector(GF(7), [0, 1, 2]), 3, 2)
    >>> code, code.encode("X^2").rows()
    (Multiplicity[3, 3] of order 2 over GF(7), [(0, 0), (1, 2), (4, 4)])
    """

    def __init__(self, points: Iterable[Any], k: int, order: int) -> None:
        items = checks.sequence("points", points, "elements of a field")
        ring = ring_of(field_of("points", items))
        self.xs = read_support(ring.domain, items, "points")
        super().__init__(ring, len(items), k, checks.integer("order", order, 1))
        checks.room("the generator of this code", self.k * self.n * self.width, 2**28)

    @property
    def support(self) -> Word:
        """The points."""
        return self.domain.wrap(self.xs)

    def __repr__(self) -> str:
        return f"Multiplicity[{self.n}, {self.k}] of order {self.width} over {self.domain}"

    def __reduce__(self) -> tuple[Any, ...]:
        return MultiplicityCode, (self.support, self.k, self.width)

    def from_data(self, data: Matrix) -> Array:
        words = vectors.matmul(self.domain.K, data, self._generator[: data.shape[1]])
        return words.reshape(len(data), self.n, self.width)

    def to_data(self, codeword: Matrix) -> Vector:
        data: Vector = vectors.matmul(
            self.domain.K, codeword.reshape(1, -1)[:, : self.k], self._hermite
        )[0]
        return data

    @cached_property
    def _generator(self) -> Matrix:
        table = univariate.taylor_table(self.domain.K, self.xs, self.k, self.width)
        return table.swapaxes(1, 2).reshape(self.k, -1)

    @cached_property
    def _hermite(self) -> Matrix:
        """The map from the first k entries to the coefficients."""
        return linear.inverse(self.domain.K, self._generator[:, : self.k])
