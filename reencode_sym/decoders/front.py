"""The front of every decoder: it reads words, batches them and reports, over a method."""

from __future__ import annotations

import collections
import contextlib
import copy
import functools
from collections.abc import Callable, Iterable, Iterator
from typing import Any, ClassVar, Self

import numpy as np

from .._kernels import vectors
from .._kernels.arrays import Flags, Matrix, Vector
from .._kernels.contexts.counting import counting
from .._support import checks
from .._support.parallel import local_workers, on_threads
from .._support.values import Value
from ..codes.linear import linear_code
from ..codes.messages import Encoder, own_encoder
from ..display import Derivation
from ..errors import DecodingError
from ..fields import Word
from .explanation import Page
from .method import Found, Method, Plan, by_erasures
from .planning.counts import PER_CALL
from .planning.strategy import Strategy
from .results import Batch, Decoding
from .words import Erasures, patterns, read_word, read_words

_CACHES = "_method", "_correct", "_searcher"
_CHUNK, _CHUNK_WORK = 2048, 10**9  # the words and multiplications that a thread takes at once

_CHUNK_SYMBOLS = 2**18


class Front:
    """A code and a choice of algorithms. Nothing but caches changes, so threads may share one.

    A subclass gives a plan for each number of erasures.
    """

    _shown: ClassVar[tuple[str, ...]]  # the attributes that it prints
    decode_many: Callable[..., Any]

    def __init__(self, code: Any, strategy: Strategy) -> None:
        self._code, self._strategy = code, strategy
        self._usual: Plan = self._method(()).plan

    @property
    def code(self) -> Any:
        """The code that it decodes."""
        return self._code

    @property
    def interpolator(self) -> str:
        """The name of the interpolator in use for a word with no erasures, or "none"."""
        return choice.interpolator.name if (choice := self._usual.in_use) else "none"

    @property
    def reencoding(self) -> str:
        """The name of the re-encoding in use for a word with no erasures."""
        return choice.reencoding if (choice := self._usual.in_use) else "none"

    @property
    def constraint_count(self) -> int:
        """The number of linear conditions that it solves for such a word, after re-encoding."""
        return choice.constraints if (choice := self._usual.in_use) else 0

    def connected_encoder(self) -> Encoder:
        """Return the encoder whose messages ``decode_to_message`` returns."""
        return own_encoder(self._code)

    def message_space(self) -> Any:
        """Return the space, or the ring, in which those messages lie."""
        return self.connected_encoder().message_space()

    def input_space(self) -> Any:
        """Return the space of all words."""
        return linear_code("code", self._code).ambient_space()

    def count_multiplications(self, words: Any, erasures: Any = None) -> int:
        """Return the field multiplications that ``decode_many`` performs on these words.

        An inversion counts as one, and so does a product by 0 or 1 inside a vector operation.
        Set-up is left out, as far as it is kept between words.

        >>> code = ReedSolomonCode(GF(16), 15, 11)
        >>> words = [bytes([0] * 13 + [3, 7])]
        >>> plain = WelchBerlekamp(code, reencoding="none").count_multiplications(words)
        >>> plain > 2 * WelchBerlekamp(code).count_multiplications(words)
        True
        """
        twin = self.counting_twin()
        arguments = [checks.sequence("words", words, "words")]
        arguments += [] if erasures is None else [erasures]
        return twin.tally(functools.partial(twin.decode_many, *arguments))

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name not in _CACHES}

    def __repr__(self) -> str:
        details = ", ".join(f"{name}={getattr(self, name)!r}" for name in self._shown)
        return f"{type(self).__name__}({self._code}, {details})"

    # The raw layer: see the architecture page of the manual.

    @property
    def work(self) -> float:
        """The estimated multiplications for a word with no erasures."""
        return self._usual.work

    def counting_twin(self) -> Self:
        """Return a copy that computes in a context that counts, for :meth:`tally`."""
        large = self._computing_code()
        code = large.in_context(counting(large.domain.K))
        if large is not self._code:
            cover, code = self._code.cover._replace(code=code), copy.copy(self._code)
            code.cover = cover
        vars(twin := copy.copy(self))["_code"] = code
        return twin

    def tally(self, call: Callable[[], object]) -> int:
        """Count the multiplications of a call that this twin computes in, without its set-up."""
        K = self._computing_code().domain.K
        for _ in range(2):  # the first run fills the caches
            K.tally[0] = 0
            call()
        return int(K.tally[0])

    def _computing_code(self) -> Any:
        """Return the code in whose field its methods multiply: its own, or else its cover."""
        if self._code.methods:
            return self._code
        if self._code.cover is None:
            raise TypeError(
                f"{self} does not decode by evaluating polynomials, and only then are "
                "multiplications counted; compare constraint_count instead"
            )
        return self._code.cover.code

    def _plan(self, erased: int) -> Plan:
        raise NotImplementedError

    @functools.cached_property
    def _method(self) -> Callable[[Erasures], Any]:
        return by_erasures(self._code, self._plan)

    def _words(self, found: Found) -> list[Word]:
        return list(map(self._code.domain.wrap, found))

    def _messages(self, found: Found) -> list[Any]:
        return list(map(self._code.message_of, found))

    def _decoding(self, codeword: Vector, word: Vector, erasures: Erasures = ()) -> Decoding:
        domain, wrong = self._code.domain, (codeword != word).reshape(len(word), -1).any(axis=1)
        wrong[list(erasures)] = False
        errors = domain.wrap(vectors.subtract(domain.K, word[wrong], codeword[wrong]))
        positions = tuple(np.flatnonzero(wrong).tolist())
        return Decoding(self._code, domain.wrap(codeword), positions, errors, erasures)

    def _explained(self, word: Any, erasures: Erasures, steps: bool) -> Derivation:
        page = Page(self._code, checks.flag("steps", steps))
        title, found = self._method(erasures).explained(word, page)
        return page.finish(title, self._messages(found))


class SameByEncoder(Value, Front):
    """A decoder whose answers its class and its encoder settle, and which is compared by those."""

    def _identity(self) -> tuple[Any, ...]:
        return type(self), self.connected_encoder()


class HardDecoder(Front):
    """A decoder of words, in which symbols may be erased."""

    _shown: ClassVar[tuple[str, ...]] = "radius", "interpolator", "reencoding"

    @property
    def radius(self) -> int:
        """The number of errors that it corrects in a word with no erasures."""
        return self._usual.radius

    def decoding_radius(self, erasures: int = 0) -> int:
        """Return the number of errors corrected among the other positions, beside so many erasures.

        >>> WelchBerlekamp(ReedSolomonCode(GF(16), 15, 7)).decoding_radius(erasures=3)
        2
        """
        return self._radius(checks.integer("erasures", erasures, 0, self._code.n))

    def explain(
        self, word: Any, erasures: Iterable[int] | None = None, *, steps: bool = False
    ) -> Derivation:
        """Run the algorithm and return every object that it made. A failure is not raised.

        :param steps: Also follow Koetter's algorithm and the search for Y-roots, or Euclid's
            algorithm, step by step.
        """
        return self._explained(*read_word(self._code, word, erasures), steps)

    def _radius(self, erased: int) -> int:
        """Return the radius beside so many erasures, whatever that would cost."""
        raise NotImplementedError


class Lister(HardDecoder):
    """A hard decoder that returns lists. All are sorted by the labels of the codewords."""

    def decode_to_code(self, word: Any, erasures: Iterable[int] | None = None) -> list[Word]:
        """Return the codewords."""
        return self._words(self._decode(word, erasures))

    def decode_to_message(self, word: Any, erasures: Iterable[int] | None = None) -> list[Any]:
        """Return their messages, which for a Reed-Solomon code are polynomials."""
        return self._messages(self._decode(word, erasures))

    def decode(self, word: Any, erasures: Iterable[int] | None = None) -> list[Decoding]:
        """Return each codeword with its data, and the positions and values of its errors."""
        symbols, erased = read_word(self._code, word, erasures)
        return [self._decoding(c, symbols, erased) for c in self._method(erased).decode(symbols)]

    def decode_many(
        self, words: Any, erasures: Any = None, *, n_jobs: int = 1
    ) -> Batch[list[list[Word]]]:
        """Decode many words; see :meth:`WelchBerlekamp.decode_many`. A failure is an empty list."""
        matrix, mask = read_words(self._code, words, erasures)
        workers, groups = local_workers(n_jobs), patterns(mask, len(matrix))

        most = min(max(_CHUNK_WORK // (int(self._usual.work) + PER_CALL), 1), _CHUNK)

        def jobs() -> Iterator[tuple[Erasures, list[int]]]:
            for erasures, rows in groups.items():
                size = min(-(-len(rows) // workers), most)
                yield from ((erasures, rows[i : i + size]) for i in range(0, len(rows), size))

        def decode(job: tuple[Erasures, list[int]]) -> None:
            erasures, rows = job
            try:
                method = self._for_batch(erasures, len(groups[erasures]))
            except DecodingError:
                return
            for i, found in zip(rows, method.decode_all(matrix[rows]), strict=True):
                lists[i] = self._words(found)

        lists: list[list[Word]] = [[] for _ in range(len(matrix))]
        collections.deque(on_threads(decode, jobs(), workers), 0)
        return Batch.of_lists(lists)

    def _for_batch(self, erasures: Erasures, count: int) -> Method:
        """Return the method for so many words with these erasures."""
        method: Method = self._method(erasures)
        return method

    def _decode(self, word: Any, erasures: Iterable[int] | None) -> Found:
        symbols, erased = read_word(self._code, word, erasures)
        found: Found = self._method(erased).decode(symbols)
        return found


class UniqueDecoder(HardDecoder):
    """A hard decoder that returns one codeword, or raises :class:`DecodingError`."""

    def decode_to_code(self, word: Any, erasures: Iterable[int] | None = None) -> Word:
        """Return the codeword."""
        return self._code.domain.adopt(self._decode(*read_word(self._code, word, erasures)))

    def decode_to_message(self, word: Any, erasures: Iterable[int] | None = None) -> Any:
        """Return its message, which for a Reed-Solomon code is a polynomial."""
        return self._code.message_of(self._decode(*read_word(self._code, word, erasures)))

    def decode(self, word: Any, erasures: Iterable[int] | None = None) -> Decoding:
        """Return the codeword with its data symbols, and the positions and values of the errors."""
        symbols, erased = read_word(self._code, word, erasures)
        return self._decoding(self._decode(symbols.copy(), erased), symbols, erased)

    def decode_many(self, words: Any, erasures: Any = None, *, n_jobs: int = 1) -> Batch[Word]:
        """Decode a list or matrix of words, far faster than one by one. A failure is not raised.

        :param erasures: One list of positions for all words, or a list for each, or a boolean mask.
        :param n_jobs: The number of threads; -1 is one for each core.
        """
        matrix, mask = read_words(self._code, words, erasures)
        ok, workers = np.zeros(len(matrix), bool), local_workers(n_jobs)
        size = max(min(_CHUNK_SYMBOLS // self._code.n, -(-len(matrix) // workers)), 1)

        def work(start: int) -> None:
            rows = slice(start, start + size)
            self._correct(matrix[rows], ok[rows], None if mask is None else mask[rows])

        for _ in on_threads(work, range(0, len(matrix), size), workers):
            pass
        return Batch.of_rows(self._code.domain.adopt(matrix), ok)

    def _correct(self, words: Matrix, ok: Flags, mask: Flags | None) -> None:
        """Correct words in place where that is possible, and set ``ok`` there."""
        for erasures, rows in patterns(mask, len(words)).items():
            with contextlib.suppress(DecodingError):
                solved, codewords = self._method(erasures).correct(words[rows])
                solved = np.take(rows, solved)
                words[solved], ok[solved] = codewords, True

    def _decode(self, word: Vector, erasures: Erasures) -> Vector:
        """Correct one word in place, or raise."""
        words, ok, mask = word[None], np.zeros(1, bool), None
        if erasures:
            mask = np.zeros((1, len(word)), bool)
            mask[0, list(erasures)] = True
        self._correct(words, ok, mask)
        if not ok[0]:
            aside = f", its {len(erasures)} erasures aside" if erasures else ""
            raise DecodingError(self._failure(erasures) + aside)
        return word

    def _failure(self, erasures: Erasures) -> str:
        return f"no codeword was found within distance {self._method(erasures).radius} of the word"
