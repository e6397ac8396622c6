"""Linear codes: what Reed-Solomon and alternant codes share, and the codes derived from them."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any, TypeVar

import galois
import numpy as np

from .. import _checks
from .._checks import Seed
from .._kernels import bivariate, linear, vectors
from .._kernels.arrays import Matrix, Vector
from ..fields import Domain, Field, Word, domain_of_value
from ..matrices.tabular import Tabular
from ..polynomials import Polynomial, PolynomialRing
from ..rings.conventions import query
from .cover import Cover
from .systematic import Systematic

_MAX_LISTED = 2**24
SomeCode = TypeVar("SomeCode", bound="LinearCode")


class LinearCode:
    """The span of the rows of a matrix over a finite field. The other codes derive from this class.

    A message is a list of k symbols, which its codeword repeats at the first k independent
    positions. A code with at most 2^24 codewords can be iterated.

    >>> F = rs.GF(2)
    >>> code = rs.LinearCode(F([[1, 1, 0], [0, 1, 1]]))
    >>> code, code.minimum_distance, [word.tolist() for word in code.dual_code()]
    (Linear[3, 2] over GF(2), 2, [[0, 0, 0], [1, 1, 1]])
    >>> code.syndrome([1, 0, 0]), code.punctured([0]).k, code.shortened([0]).k
    (GF([1], order=2), 2, 1)
    """

    domain: Domain
    raw: Any  # its maps on raw arrays: n, k, information, complete and checks
    cover: Cover | None = None  # a Reed-Solomon code that contains it
    factor: Polynomial | None = None  # if set, a codeword is its data times this, as polynomials

    def __init__(self, generator_matrix: Word) -> None:
        given = generator_matrix
        domain = given.ring.ground.domain if isinstance(given, Tabular) else domain_of_value(given)
        if domain is None or getattr(given, "ndim", 0) != 2:
            raise TypeError(
                "generator_matrix must be a matrix over a field, such as matrix(F, [[1, 1]]) or "
                f"rs.GF(2)([[1, 1]]), not {_checks.brief(given)}"
            )
        _checks.integer("the length of the code", given.shape[1], 1)
        self.domain = domain
        self.raw = Systematic.spanned_by(
            domain, domain.rows("generator_matrix", given, given.shape[1])[0].reshape(given.shape)
        )

    @property
    def field(self) -> Field:
        """The field of symbols."""
        return self.domain.field

    @property
    def n(self) -> int:
        """The length."""
        return int(self.raw.n)

    @property
    def k(self) -> int:
        """The dimension."""
        return int(self.raw.k)

    @query
    def minimum_distance(self) -> int:
        """Return the least weight of a nonzero codeword. With no formula, it lists them all.

        The zero code gets n + 1. Over galois's fields this is a property, and not a method.
        """
        weights = (
            np.count_nonzero(~self.domain.K.is_zero(rows), axis=1) for rows in self._listed()
        )
        return min(int(some[some > 0].min(initial=self.n + 1)) for some in weights)

    def encode(self, message: Any) -> Word:
        """Return the codeword of a message."""
        return self._for_each("message", message, self.k, "k", self._codewords)

    def message(self, codeword: Any) -> Any:
        """Return the message that :meth:`encode` maps to ``codeword``."""
        return self.message_of(self._codeword(codeword))

    def unencode(self, codeword: Any) -> Any:
        """Return :meth:`message`, under SageMath's name."""
        return self.message(codeword)

    def encode_systematic(self, data: Any) -> Word:
        """Return the codeword that has these k symbols at its first independent positions.

        In a Reed-Solomon or a BCH code, those are the first k. The exception is a code taken from
        one of galois's that is not systematic, which keeps galois's own map.

        >>> code = rs.ReedSolomonCode(rs.GF(7), 6, 2)
        >>> word = code.encode_systematic([1, 2])
        >>> word, code.data(word)
        (GF([1, 2, 5, 0, 6, 3], order=7), GF([1, 2], order=7))
        """
        return self._for_each("data", data, self.k, "k", self._codewords)

    def data(self, codeword: Any) -> Word:
        """Return the k symbols that :meth:`encode_systematic` maps to ``codeword``."""
        return self._for_each("codeword", codeword, self.n, "n", self._data)

    def random_codewords(self, count: int, seed: Seed = None) -> Word:
        """Return a matrix of uniform codewords. A seed, or a numpy generator, fixes them."""
        shape = _checks.integer("count", count, 0), self.k
        _checks.room(f"count={_checks.brief(count)}", count * self.n, 2**31, "symbols")
        return self.domain.wrap(self.raw.complete(self.domain.random(_checks.rng(seed), shape)))

    def random_element(self, seed: Seed = None) -> Word:
        """Return one uniform codeword."""
        return self.random_codewords(1, seed)[0].copy()

    def generator_matrix(self, systematic: bool = False) -> Word:
        """Return the k by n matrix of :meth:`encode`, or of :meth:`encode_systematic`."""
        self._room(self.k)
        complete = self.raw.complete if systematic else self._codewords
        return self.domain.wrap(complete(vectors.identity(self.domain.K, self.k)))

    def parity_check_matrix(self) -> Word:
        """Return an n - k by n matrix H with ``H @ word`` zero exactly for the codewords."""
        return self.domain.wrap(self._parity_checks)

    def syndrome(self, word: Any) -> Word:
        """Return the product of :meth:`parity_check_matrix` and a word, or each of several."""
        K = self.domain.K
        return self._for_each(
            "word", word, self.n, "n", lambda w: vectors.matmul(K, w, self._parity_checks.T)
        )

    def dual_code(self) -> LinearCode:
        """Return the code of the words that are orthogonal to every codeword."""
        return LinearCode(self.parity_check_matrix())

    def punctured(self, positions: Iterable[int]) -> LinearCode:
        """Return the code whose words are the codewords without these positions."""
        return self._derived(self.basis(), self._dropped(positions), "punctured")

    def shortened(self, positions: Iterable[int]) -> LinearCode:
        """Return the code of the codewords that are 0 at these positions, without them."""
        dropped, K, basis = self._dropped(positions), self.domain.K, self.basis()
        rows = vectors.matmul(K, linear.null_space(K, basis[:, dropped].T), basis)
        return self._derived(rows, dropped, "shortened")

    def __contains__(self, word: object) -> bool:
        """Whether ``word`` is a codeword. What is not a word of this code is an error."""
        return bool(self.accepts(self.domain.word("word", word, self.n)[None])[0])

    def __iter__(self) -> Iterator[Word]:
        for rows in self._listed():
            yield from map(self.domain.wrap, rows)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, LinearCode) or type(other.raw) is not type(self.raw):
            return False
        same = (self.domain, self.n, self.k) == (other.domain, other.n, other.k)
        return same and bool(self.accepts(other.basis()).all())

    def __hash__(self) -> int:
        return hash((self.domain, self.n, self.k))

    def __repr__(self) -> str:
        return f"{type(self).__name__.removesuffix('Code')}[{self.n}, {self.k}] over {self.domain}"

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_parity_checks"}

    # The raw layer: see the architecture page of the manual.

    def basis(self) -> Matrix:
        self._room(self.k)
        rows: Matrix = self.raw.complete(vectors.identity(self.domain.K, self.k))
        return rows

    def message_of(self, codeword: Vector) -> Any:
        return self.domain.wrap(self._data(codeword[None])[0])

    def accepts(self, words: Matrix) -> Any:
        return (self.raw.complete(words[:, self.raw.information]) == words).all(axis=1)

    @cached_property
    def _parity_checks(self) -> Matrix:
        self._room(self.n - self.k)
        checks: Matrix = self.raw.checks()
        return checks

    def _room(self, height: int) -> None:
        _checks.room(
            "a matrix of this code", height * self.n, 2**31 // self.domain.element_bytes, "entries"
        )

    def _for_each(self, name: str, given: Any, length: int, letter: str, apply: Any) -> Word:
        """Apply a map of rows to one list of symbols, or to a matrix of them."""
        rows, many = self.domain.rows(name, given, length, letter)
        return self.domain.wrap(apply(rows) if many else apply(rows)[0])

    def _data(self, codewords: Matrix) -> Matrix:
        if not self.accepts(codewords).all():
            raise ValueError(f"codeword is not in {self}; correct it with a decoder first")
        if self.factor is None:
            return codewords[:, self.raw.information]
        return bivariate.divide(self.domain.K, codewords[:, ::-1], self.factor.rows[0])[0][:, ::-1]

    def _codewords(self, data: Matrix) -> Any:
        if self.factor is None:
            return self.raw.complete(data)
        return bivariate.multiply(self.domain.K, data, self.factor.rows[:, ::-1])

    def _codeword(self, codeword: Any) -> Vector:
        symbols = self.domain.word("codeword", codeword, self.n)
        self._data(symbols[None])
        return symbols

    def _dropped(self, positions: Iterable[int]) -> list[int]:
        if len(dropped := _checks.marked("positions", positions, self.n)) == self.n:
            raise ValueError(f"positions has all {self.n} positions; leave at least one")
        return dropped

    def _derived(self, rows: Matrix, dropped: list[int], operation: str) -> LinearCode:
        """Return the span of some rows without some columns, with a cover if this code has one."""
        code = LinearCode(self.domain.wrap(np.delete(rows, dropped, axis=1)))
        if self.cover and self.cover.code is not self:
            larger = getattr(self.cover.code, operation)(dropped)
            code.cover = Cover(larger, code.domain, code) if larger.cover else None
        return code

    def _listed(self) -> Iterator[Matrix]:
        q, K = self.domain.order, self.domain.K
        if self.k * (q.bit_length() - 1) > 24 or q**self.k > _MAX_LISTED:
            raise ValueError(
                f"{self} has {q}^{self.k} codewords, and at most {_MAX_LISTED:,} can be listed; "
                "use random_codewords, or designed_distance if the code has one"
            )
        messages = itertools.product(range(q), repeat=self.k)
        while some := list(itertools.islice(messages, 4096)):
            yield self.raw.complete(K.from_labels(some).reshape(len(some), self.k))


def follow_galois(code: SomeCode, theirs: galois.ReedSolomon | galois.BCH) -> SomeCode:
    """Give a cyclic code the same map from data to codewords as galois's has."""
    if not theirs.is_systematic:
        code.factor = PolynomialRing(code.field)(theirs.generator_poly)
    return code
