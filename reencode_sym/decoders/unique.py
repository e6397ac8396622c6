"""The decoders that return one codeword."""

from __future__ import annotations

import contextlib
from collections.abc import Iterable
from functools import cached_property
from typing import Any

import numpy as np

from .._kernels.arrays import Flags, Matrix, Vector
from .._support.parallel import local_workers, on_threads
from ..codes import Linear
from ..errors import DecodingError
from ..fields import Word
from .algebraic import sizes_of
from .front import HardDecoder, read_positions
from .method import Plan
from .planning.strategy import MAX_WORK, InterpolatorChoice, Strategy
from .results import Batch, Decoding
from .shortcut import Shortcut
from .welch_berlekamp import Division
from .words import Erasures, patterns, read_word, read_words

_CHUNK_SYMBOLS = 1 << 18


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
                for i, found in zip(
                    rows, self._method(erasures).decode_all(words[rows]), strict=True
                ):
                    if found:
                        words[i], ok[i] = found[0], True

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


class WelchBerlekamp(UniqueDecoder):
    """Corrects e erasures and up to (n - k - e) // 2 errors among the other positions.

    Each method returns the one codeword within that radius, or raises :class:`DecodingError`.
    A symbol is erased if it is None, or if ``erasures`` lists or marks its position. For an
    :class:`AlternantCode`, n - k is the designed distance less 1.

    :param interpolator: ``"koetter"``, ``"linear"``, ``"lee_osullivan"``, ``"alekhnovich"``,
        ``"auto"``, or a function from an :class:`InterpolationProblem` to a solution.
    :param reencoding: ``"none"``, ``"original"``, ``"revisited"``, ``"prefactor"`` or ``"auto"``.
    :param positions: The k positions to re-encode; the first k by default. An erased one gives way
        to the first position that is free.
    :param max_work: Refuse a problem estimated at more multiplications a word. None is no limit.

    >>> code = ReedSolomonCode(GF(8), 7, 2)
    >>> decoder = WelchBerlekamp(code)
    >>> decoder
    WelchBerlekamp(RS[7, 2] over GF(2^3), radius=2, interpolator='koetter', reencoding='revisited')
    >>> decoder.decode_to_code(bytes([7, 6, 5, 3, 3, 1, 0]))
    (a, a^4, a^6, a^3, a^2, 1, 0)
    >>> decoder.decode_to_message(["a^5", "a^4", None, 0, "a^2", 1, 0], erasures=[3])
    a^6*X + a^5
    """

    def __init__(
        self,
        code: Linear,
        *,
        interpolator: InterpolatorChoice = "auto",
        reencoding: str = "auto",
        positions: Iterable[int] | None = None,
        max_work: float | None = MAX_WORK,
    ) -> None:
        self._positions = read_positions(code, positions)
        super().__init__(code, Strategy(interpolator, reencoding, max_work))

    def _radius(self, erased: int) -> int:
        n, k, *_ = sizes_of(self._code, erased)
        return (n - k) // 2

    def _plan(self, erased: int) -> Plan:
        plan = Division.up_to_half(self._code, self._strategy, erased)
        return plan._replace(positions=self._positions)

    @cached_property
    def _correct(self) -> Shortcut:
        return Shortcut(self._method)

    def _failure(self, erasures: Erasures) -> str:
        plain = self._correct.kernel  # else the method says why it could not be prepared
        radius = self._radius(len(erasures)) if plain else self._method(erasures).radius
        return f"no codeword lies within distance {radius} of the word"
