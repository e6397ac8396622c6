"""What the codes whose symbols are vectors have in common."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from .._kernels import vectors
from .._kernels.arrays import Array, Matrix, Vector
from .._support import checks
from ..fields import Domain, Word, inputs
from ..polynomials import Polynomial, PolynomialRing
from .base import BaseCode
from .encoders import read_polynomial
from .linear import Linear


class OfVectors(BaseCode):
    """The part of ``VectorCode`` that builds no other code and no decoder."""

    n: int
    """The number of symbols in a word."""

    k: int
    """The number of coefficients of a message, or of each one if it is a tuple."""

    width: int
    """The number of entries in a symbol."""

    def __init__(self, domain: Domain, n: int, k: int, width: int) -> None:
        if type(self).from_data is BaseCode.from_data:
            raise TypeError("VectorCode is only a base; build one of its three families")
        checks.room("a word of this code", n * width, unit="entries")
        self.domain, self.n, self.k, self.width = domain, n, k, width

    def encode(self, message: Any) -> Word:
        """Return the codeword of a message."""
        return self.domain.adopt(self.encoded("message", message))

    def encode_systematic(self, data: Any) -> Word:
        """Return the codeword that has these entries at its first independent places, row by row.

        The data are one flat list, as long as the dimension. A matrix gives a list of codewords.

        >>> code = FoldedReedSolomonCode(GF(7), 3, 3, 2)
        >>> word = code.encode_systematic([1, 2, 3])
        >>> word.rows(), code.data(word)
        ([(1, 2), (3, 2), (5, 5)], (1, 2, 3))
        """
        rows, many = inputs.rows(self.domain, "data", data, self.dimension(), "dimension")
        words = self.unfolded().raw.complete(rows).reshape(len(rows), self.n, self.width)
        return self.domain.wrap(words if many else words[0])

    def data(self, codeword: Any) -> Word:
        """Return the entries that :meth:`encode_systematic` maps to ``codeword``.

        A list of codewords gives a matrix.
        """
        many = _depth(codeword) > 2
        given = checks.sequence("codeword", codeword, "codewords") if many else [codeword]
        words = self._checked(np.array([self.read("codeword", word) for word in given]))
        data = words.reshape(len(words), -1)[:, self.unfolded().raw.information]
        return self.domain.wrap(data if many else data[0])

    def unfolded(self) -> Linear:
        raise NotImplementedError

    def __iter__(self) -> Iterator[Word]:
        words = (inputs.vector(self.domain, "word", word) for word in self.unfolded())
        return (self.domain.adopt(word.reshape(self.n, self.width)) for word in words)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, OfVectors) or self._sizes != other._sizes:
            return False
        return self is other or self.unfolded() == other.unfolded()

    def __hash__(self) -> int:
        return hash((self.domain.key, self.domain.name, self._sizes))

    # The raw layer: see the architecture page of the manual.

    def read(self, name: str, word: Any, gaps: list[int] | None = None) -> Matrix:
        domain, shape = self.domain, (self.n, self.width)
        if (raw := inputs.plain_array(domain, name, word)) is not None and raw.shape == shape:
            return raw
        masked = isinstance(word, np.ma.MaskedArray)  # tolist writes None for a masked entry
        rows = checks.sequence(name, word.tolist() if masked else word, "symbols")
        rows = [None if masked and row == [None] * self.width else row for row in rows]
        if len(rows) != self.n or not all(row is None or checks.is_list(row) for row in rows):
            raise ValueError(
                f"{name} is {checks.brief(word)}; give n = {self.n} rows of {self.width} entries, "
                "one for each symbol"
            )
        symbols = domain.K.zeros(shape)
        for i, row in enumerate(rows):
            if row is None and gaps is not None:
                gaps.append(i)
            else:
                symbols[i] = inputs.word(domain, f"{name}[{i}]", row, self.width, "width")
        return symbols

    def basis(self) -> Array:
        """Return a basis of raw codewords."""
        checks.room("a basis of this code", self.dimension() * self.n * self.width, 2**28)
        return self.from_data(vectors.identity(self.domain.K, self.dimension()))

    def to_data(self, codeword: Matrix) -> Vector:
        """Undo :meth:`from_data`."""
        raise NotImplementedError

    def encoded(self, name: str, message: Any) -> Matrix:
        """Check a message, and return its raw codeword."""
        raise NotImplementedError

    @property
    def _sizes(self) -> tuple[Any, ...]:
        return self.domain.order, self.n, self.width, self.dimension()

    def _accepts(self, words: Array) -> bool:
        return np.array_equal(self.from_data(np.array(list(map(self.to_data, words)))), words)


class Interleaved(OfVectors):
    """Each column of a codeword is a codeword of ``base``."""

    base: Linear
    """The code of each column."""


class PolynomialCode(OfVectors):
    """A message is a polynomial of degree below k, and its data are its coefficients."""

    def __init__(self, ring: PolynomialRing, n: int, k: int, width: int) -> None:
        super().__init__(ring.domain, n, checks.integer("k", k, 1, n * width), width)
        self.ring = ring

    def minimum_distance(self) -> int:
        """Return n - (k - 1) // width."""
        return self.redundancy + 1

    def encoded(self, name: str, message: Any) -> Matrix:
        f = read_polynomial(self.ring, name, message, self.k)
        codeword: Matrix = self.from_data(f[None])[0]
        return codeword

    def message_of(self, codeword: Matrix) -> Polynomial:
        return self.ring.line.from_vector(self.to_data(codeword))


class Folded(PolynomialCode):
    """The entries of a codeword, row after row, are one of the Reed-Solomon code ``unfolded()``."""


def _depth(value: Any) -> int:
    """Count the levels of nested lists, along their first items."""
    if isinstance(value, list | tuple):
        return 1 + _depth(value[0]) if value else 1
    return int(getattr(value, "ndim", 0))
