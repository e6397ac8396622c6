"""What the codes whose symbols are vectors have in common."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from functools import cached_property
from typing import Any

import numpy as np

from .._kernels import vectors
from .._kernels.arrays import Array, Matrix, Vector
from .._support import checks
from .._support.checks import Seed
from ..fields import Domain, Word, inputs
from ..rings import builders
from .linear import LinearCode
from .spaces import Systematic


class VectorCode:
    """A linear code whose n symbols are vectors. A word is a matrix with a row for each symbol.

    Errors, erasures and distances count whole symbols. Codes with the same words are equal. This is
    the base of :class:`InterleavedCode`, :class:`FoldedReedSolomonCode` and
    :class:`MultiplicityCode`.

    >>> code = MultiplicityCode(vector(GF(5), [0, 1, 2]), 3, 2)
    >>> code.n, code.width, code.dimension(), code.minimum_distance(), code.unfolded()
    (3, 2, 3, 2, Linear[6, 3] over GF(5))
    """

    n: int
    """The number of symbols in a word."""

    k: int
    """The number of coefficients of a message, or of each one if it is a tuple."""

    width: int
    """The number of entries in a symbol."""

    cover = None  # no decoder of Reed-Solomon codes takes it as it is

    def __init__(self, domain: Domain, n: int, k: int, width: int) -> None:
        if type(self) is VectorCode:
            raise TypeError("VectorCode is only a base; build one of its three families")
        checks.room("a word of this code", n * width, unit="entries")
        self.domain, self.n, self.k, self.width = domain, n, k, width

    @property
    def field(self) -> Any:
        """The field of the entries."""
        return self.domain.field

    def length(self) -> int:
        """Return n."""
        return self.n

    def dimension(self) -> int:
        """Return the dimension over the field of the entries."""
        return self.k

    def rate(self) -> Fraction:
        """Return the dimension over the number of entries in a word."""
        return Fraction(self.dimension(), self.n * self.width)

    def cardinality(self) -> int:
        """Return the number of codewords."""
        return int(self.domain.order ** self.dimension())

    def encode(self, message: Any) -> Word:
        """Return the codeword of a message."""
        return self.domain.adopt(self.encoded("message", message))

    def message(self, codeword: Any) -> Any:
        """Return the message that :meth:`encode` maps to ``codeword``."""
        if not self._accepts(symbols := self.read("codeword", codeword)):
            raise ValueError(f"codeword is not in {self}; correct it with a decoder first")
        return self.message_of(symbols)

    def data(self, codeword: Any) -> Word:
        """Return the first entries of a codeword that determine it, row after row."""
        return self.unfolded().data(self.domain.adopt(self.read("codeword", codeword).ravel()))

    def random_codewords(self, count: int, seed: Seed = None) -> Word:
        """Return so many uniform codewords. A seed, or a numpy generator, fixes them."""
        shape = checks.integer("count", count, 0), self.dimension()
        checks.room(f"count={checks.brief(count)}", count * self.n * self.width, 2**31, "entries")
        return self.domain.wrap(self.from_data(self.domain.random(checks.rng(seed), shape)))

    def random_element(self, seed: Seed = None) -> Word:
        """Return one uniform codeword."""
        return self.random_codewords(1, seed)[0].copy()

    def unfolded(self) -> LinearCode:
        """Return the code of single entries whose words are these codewords, row after row."""
        return self._unfolded

    def decode_to_code(self, word: Any) -> Word:
        """Return a nearest codeword: the first of them by its labels, if there are several."""
        return builders.decoded(self, word)

    def decode_to_message(self, word: Any) -> Any:
        """Return the message of :meth:`decode_to_code`."""
        return self.message(self.decode_to_code(word))

    def __contains__(self, word: object) -> bool:
        return self._accepts(self.read("word", word))

    def __iter__(self) -> Iterator[Word]:
        words = (inputs.vector(self.domain, "word", word) for word in self.unfolded())
        return (self.domain.adopt(word.reshape(self.n, self.width)) for word in words)

    def __eq__(self, other: object) -> bool:
        alike = isinstance(other, VectorCode) and self._sizes == other._sizes
        return alike and (self is other or self.unfolded() == other.unfolded())  # type: ignore[attr-defined]

    def __hash__(self) -> int:
        return hash(self._sizes)

    # The raw layer: see the architecture page of the manual.

    @property
    def redundancy(self) -> int:
        """The number of symbols beyond the fewest that can determine a codeword."""
        return self.n + -self.dimension() // self.width

    def read(self, name: str, word: Any, gaps: list[int] | None = None) -> Matrix:
        """Check a word. If ``gaps`` is given, a symbol may be None, and is then listed there."""
        domain, shape = self.domain, (self.n, self.width)
        if (
            getattr(word, "shape", None) == shape
            and (raw := inputs.plain_array(domain, name, word)) is not None
        ):
            return raw
        rows = checks.sequence(name, word, "symbols")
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

    def from_data(self, data: Matrix) -> Array:
        """Map each row of as many entries as the dimension to a raw codeword, linearly."""
        raise NotImplementedError

    def to_data(self, codeword: Matrix) -> Vector:
        """Undo :meth:`from_data`."""
        raise NotImplementedError

    def encoded(self, name: str, message: Any) -> Matrix:
        """Check a message, and return its raw codeword."""
        raise NotImplementedError

    def message_of(self, codeword: Matrix) -> Any:
        raise NotImplementedError

    @cached_property
    def _unfolded(self) -> LinearCode:
        rows = self.basis().reshape(-1, self.n * self.width)
        return LinearCode(Systematic.spanned_by(self.domain, rows))

    @property
    def _sizes(self) -> tuple[Any, ...]:
        return self.domain, self.n, self.width, self.dimension()

    def _accepts(self, word: Matrix) -> bool:
        return np.array_equal(self.from_data(self.to_data(word)[None])[0], word)


def any_code(name: str, code: Any) -> LinearCode | VectorCode:
    """Return ``code`` if it is one of the package's, whatever its symbols are."""
    return code if isinstance(code, VectorCode) else checks.instance(name, code, LinearCode)
