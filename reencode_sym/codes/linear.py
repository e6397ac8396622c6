"""A linear code: a subspace, with the questions and the constructions that every code has."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, partial
from typing import Any

import numpy as np

from .._kernels import vectors
from .._kernels.arrays import Matrix, Vector
from .._support import checks
from .._support.checks import Seed
from ..fields import Domain, Field, Word, domain_of_value, embedding, inputs
from ..finite_field import native
from ..matrices.tabular import Tabular
from ..rings import builders
from . import constructions, invariants
from .cover import Cover, around_product, around_same, around_subcode
from .encoders import Encoder
from .invariants import MAX_WORK, Budget
from .sage_names import MAX_LISTED, SageNames
from .spaces import OverSubfield, Space, Systematic

_HASHED_ROWS = 8


class LinearCode(SageNames):
    """The span of the rows of a matrix over a finite field. The other codes derive from this class.

    Codes with the same words are equal, whatever built them. A message is a list of k symbols,
    which its codeword repeats at the first k independent positions. A code with at most 2^24
    codewords can be iterated.

    >>> code = LinearCode(matrix(GF(2), [[1, 1, 0], [0, 1, 1]]))
    >>> code, code.minimum_distance(), list(code.dual_code())
    (Linear[3, 2] over GF(2), 2, [(0, 0, 0), (1, 1, 1)])
    >>> code.syndrome([1, 0, 0]), code.punctured([0]).k, code.shortened([0]).k
    ((1), 2, 1)
    """

    encoder = Encoder()  # of messages that are lists
    data_encoder = Encoder()  # of encode_systematic

    def __init__(self, generator_matrix: Word) -> None:
        given = generator_matrix
        self.raw: Space = given if isinstance(given, Space) else _span(native(given))
        self.domain: Domain = self.raw.domain
        self._inherited: Callable[[], Any] | None = None  # finds a Reed-Solomon code around it
        self._known: dict[str, Any] = {}

    @property
    def field(self) -> Any:
        """The field of symbols."""
        return self.domain.field

    @property
    def n(self) -> int:
        """The length."""
        return self.raw.n

    @property
    def k(self) -> int:
        """The dimension."""
        return self.raw.k

    # Words.

    def encode(self, message: Any) -> Word:
        """Return the codeword of a message."""
        return self._for_each("message", message, "k", partial(self.encoder.encode, self.raw))

    def message(self, codeword: Any) -> Any:
        """Return the message that :meth:`encode` maps to ``codeword``."""
        symbols = inputs.word(self.domain, "codeword", codeword, self.n)
        return self.message_of(self._checked(symbols[None])[0])

    def encode_systematic(self, data: Any) -> Word:
        """Return the codeword that has these k symbols at its first independent positions.

        In a Reed-Solomon or a cyclic code, those are the first k. The exception is a code taken
        from one of galois's that is not systematic, which keeps galois's own map.

        >>> code = ReedSolomonCode(GF(7), 6, 2)
        >>> word = code.encode_systematic([1, 2])
        >>> word, code.data(word)
        ((1, 2, 5, 0, 6, 3), (1, 2))
        """
        return self._for_each("data", data, "k", partial(self.data_encoder.encode, self.raw))

    def data(self, codeword: Any) -> Word:
        """Return the k symbols that :meth:`encode_systematic` maps to ``codeword``."""
        return self._for_each(
            "codeword", codeword, "n", lambda c: self.data_encoder.data(self.raw, self._checked(c))
        )

    def random_codewords(self, count: int, seed: Seed = None) -> Word:
        """Return a matrix of uniform codewords. A seed, or a numpy generator, fixes them."""
        shape = checks.integer("count", count, 0), self.k
        checks.room(f"count={checks.brief(count)}", count * self.n, 2**31, "symbols")
        return self.domain.wrap(self.raw.complete(self.domain.random(checks.rng(seed), shape)))

    def random_element(self, seed: Seed = None) -> Word:
        """Return one uniform codeword."""
        return self.random_codewords(1, seed)[0].copy()

    def generator_matrix(self, systematic: bool = False) -> Word:
        """Return the k by n matrix of :meth:`encode`, or the one in reduced echelon form."""
        self.raw.require_room(self.k)
        return self.domain.wrap(self.raw.basis() if systematic else self._generator())

    def parity_check_matrix(self) -> Word:
        """Return an n - k by n matrix H with ``H @ word`` zero exactly for the codewords."""
        return self.domain.wrap(self._parity_checks)

    def syndrome(self, word: Any) -> Word:
        """Return the product of :meth:`parity_check_matrix` and a word, or each of several."""
        K = self.domain.K
        return self._for_each(
            "word", word, "n", lambda w: vectors.matmul(K, w, self._parity_checks.T)
        )

    # Invariants.

    def minimum_distance(
        self, *, max_work: float | None = MAX_WORK, progress: bool | None = None
    ) -> int:
        """Return the least weight of a nonzero codeword. The zero code gets n + 1.

        The algorithm is Brouwer and Zimmermann's, unless :meth:`weight_distribution` is cheaper,
        and the options are that method's. A refusal gives the bounds that were quick to find.
        """
        return int(self._once(invariants.minimum_distance, max_work, progress))

    def weight_distribution(
        self, *, max_work: float | None = MAX_WORK, progress: bool | None = None
    ) -> list[int]:
        """Return the number of codewords of each weight from 0 to n.

        :param max_work: Refuse what is estimated at more operations. None is no limit.
        :param progress: Whether to show a bar. By default, for long runs in a terminal or notebook.

        >>> HammingCode(GF(2), 3).weight_distribution()
        [1, 0, 0, 7, 7, 0, 0, 1]
        """
        return list(self._once(invariants.weight_distribution, max_work, progress))

    def covering_radius(
        self, *, max_work: float | None = MAX_WORK, progress: bool | None = None
    ) -> int:
        """Return the largest distance from a word to the code.

        It takes a byte for each syndrome. The options are those of :meth:`weight_distribution`.
        """
        return int(self._once(invariants.covering_radius, max_work, progress))

    def is_subcode(self, other: LinearCode) -> bool:
        """Whether each codeword is one of ``other``, which may be over an extension field."""
        large, small = checks.instance("other", other, LinearCode).domain, self.domain
        if large.order <= small.order:
            small.require("other", large)
        elif not embedding.has_copy(large.key, small.key):
            raise small.mismatch("other", large)
        return self.n == other.n and self.k <= other.k and self.raw.lies_in(other.raw)

    def as_reed_solomon(self) -> Any:
        """Return the same code as a :class:`ReedSolomonCode`, or None if it is no such code.

        Its support and multipliers are one choice of many. A code that is longer than the order of
        its field needs the point at infinity, and gives None.

        >>> code = ReedSolomonCode(GF(11), [3, 1, 4, 5, 9, 2], 3)
        >>> LinearCode(code.generator_matrix()).as_reed_solomon() == code
        True
        """
        return builders.reed_solomon_form(self)

    # Constructions.

    def dual_code(self) -> LinearCode:
        """Return the code of the words that are orthogonal to every codeword."""
        return LinearCode(constructions.dual(self.raw))

    def punctured(self, positions: Iterable[int]) -> LinearCode:
        """Return the code whose words are the codewords without these positions."""
        dropped = self._dropped(positions)
        return self._derived(constructions.punctured(self.raw, dropped), "punctured", dropped)

    def shortened(self, positions: Iterable[int]) -> LinearCode:
        """Return the code of the codewords that are 0 at these positions, without them."""
        dropped = self._dropped(positions)
        return self._derived(constructions.shortened(self.raw, dropped), "shortened", dropped)

    def extended_code(self) -> LinearCode:
        """Return the code with one more position, the last, that makes each codeword sum to 0."""
        return self._derived(constructions.extended(self.raw), "extended_code")

    def subfield_subcode(self, subfield: Field | None = None) -> LinearCode:
        """Return the code of the codewords over a subfield: by default, the prime field."""
        small = constructions.read_subfield(self.domain, subfield)
        code = LinearCode(OverSubfield(self, small))
        code._inherited = partial(around_subcode, self)
        return code

    def schur_product(self, other: LinearCode) -> LinearCode:
        """Return the span of the products, position by position, of a codeword of each code.

        >>> code = ReedSolomonCode(GF(101), 40, 8)
        >>> code.schur_product(code)
        RS[40, 15] over GF(101)
        """
        self.domain.require("other", checks.instance("other", other, LinearCode).domain)
        if other.n != self.n:
            raise ValueError(f"other has length {other.n}; give a code of length {self.n}")
        code = LinearCode(constructions.schur_product(self.raw, other.raw))
        code._inherited = partial(around_product, self, other)
        return code

    def __contains__(self, word: object) -> bool:
        """Whether ``word`` is a codeword. What is not a word of this code is an error."""
        return bool(self.raw.accepts(inputs.word(self.domain, "word", word, self.n)[None])[0])

    def __iter__(self) -> Iterator[Word]:
        q, K = self.domain.order, self.domain.K
        if self.k * (q.bit_length() - 1) > 24 or q**self.k > MAX_LISTED:
            raise ValueError(
                f"{self} has {q}^{self.k} codewords, and at most {MAX_LISTED:,} can be listed; "
                "use random_codewords, or weight_distribution"
            )
        rows = self._generator()[::-1]
        messages = itertools.product(range(q), repeat=self.k)
        while some := list(itertools.islice(messages, 4096)):
            data = K.from_labels(some).reshape(len(some), self.k)
            yield from map(self.domain.wrap, vectors.matmul(K, data, rows))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, LinearCode) or (self.domain, self.n) != (other.domain, other.n):
            return False
        return self is other or (self.k == other.k and self.raw.lies_in(other.raw))

    def __hash__(self) -> int:
        return self._hash

    def __repr__(self) -> str:
        return f"{type(self).__name__.removesuffix('Code')}[{self.n}, {self.k}] over {self.domain}"

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_parity_checks"}

    # The raw layer: see the architecture page of the manual.

    @cached_property
    def cover(self) -> Cover | None:
        """A Reed-Solomon code around it: from the code it was built from, or from its words."""
        larger = self._inherited and self._inherited()
        if larger is None:
            found: Cover | None = builders.cover(self)
            return found
        return Cover(larger, self.domain, self.raw)

    @property
    def redundancy(self) -> int:
        return self.n - self.k

    def message_of(self, codeword: Vector) -> Any:
        return self.domain.wrap(self.encoder.data(self.raw, codeword[None])[0])

    @cached_property
    def _parity_checks(self) -> Matrix:
        return self.raw.checks()

    @cached_property
    def _hash(self) -> int:
        """Equal codes share their first rows in echelon form, and others seldom do."""
        count = min(self.k, _HASHED_ROWS, 2**12 // self.n)
        labels = self.domain.labels(self.raw.rows(0, count).ravel()) if count else []
        return hash((self.domain.key, self.n, self.k, *labels))

    def _generator(self) -> Matrix:
        return self.encoder.encode(self.raw, vectors.identity(self.domain.K, self.k))

    def _for_each(self, name: str, given: Any, letter: str, apply: Any) -> Word:
        """Apply a map of rows to one list of n or of k symbols, or to a matrix of them."""
        rows, many = inputs.rows(self.domain, name, given, getattr(self, letter), letter)
        return self.domain.wrap(apply(rows) if many else apply(rows)[0])

    def _checked(self, codewords: Matrix) -> Matrix:
        if not self.raw.accepts(codewords).all():
            raise ValueError(f"codeword is not in {self}; correct it with a decoder first")
        return codewords

    def _once(self, invariant: Callable[..., Any], max_work: Any, progress: Any) -> Any:
        name = invariant.__name__
        budget = Budget(f"the {name.replace('_', ' ')}", self, max_work, progress)
        if name not in self._known:
            self._known[name] = invariant(self.raw, self._distance_bound, budget)
        return self._known[name]

    def _distance_bound(self) -> int:
        """Return a lower bound on the minimum distance: that of the cover."""
        return self.n - self.cover.code.k + 1 if self.cover else 1

    def _dropped(self, positions: Iterable[int]) -> list[int]:
        if len(dropped := checks.marked("positions", positions, self.n)) == self.n:
            raise ValueError(f"positions has all {self.n} positions; leave at least one")
        return dropped

    def _derived(self, space: Space, construction: str, *arguments: Any) -> LinearCode:
        code = LinearCode(space)
        code._inherited = partial(around_same, self, construction, *arguments)
        return code


def _span(matrix: Word) -> Systematic:
    domain = matrix.ring.ground.domain if isinstance(matrix, Tabular) else domain_of_value(matrix)
    if domain is None or getattr(matrix, "ndim", 0) != 2:
        raise TypeError(
            "generator_matrix must be a matrix over a field, such as matrix(F, [[1, 1]]), "
            f"not {checks.brief(matrix)}"
        )
    n = checks.integer("the length of the code", matrix.shape[1], 1)
    rows = inputs.rows(domain, "generator_matrix", matrix, n)[0]
    return Systematic.spanned_by(domain, np.reshape(rows, matrix.shape))
