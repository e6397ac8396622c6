"""Unique decoding: Algorithm 1 of the paper, with its failure branch."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import galois
import numpy as np

from .. import _checks
from .._kernels.arrays import Flags, Matrix, Vector
from ..codes import ReedSolomonCode
from ..errors import DecodingError
from ..polynomials import Polynomial
from .base import Decoder, InterpolatorChoice
from .parameters import Parameters
from .preparation import Setup
from .results import Batch, Decoding
from .strategy import MAX_WORK, Strategy
from .words import Erasures, read_word, read_words

_CHUNK_SYMBOLS = 1 << 18


class WelchBerlekamp(Decoder):
    """Corrects e erasures and up to (n - k - e) // 2 errors among the other positions.

    Each method returns the one codeword within that radius, or raises :class:`DecodingError`.
    A symbol is erased if it is None, or if ``erasures`` lists its position.

    :param interpolator: ``"koetter"``, ``"linear"``, ``"lee_osullivan"``, ``"auto"``, or a function
        from an :class:`InterpolationProblem` to a solution.
    :param reencoding: ``"none"``, ``"original"``, ``"revisited"``, ``"prefactor"`` or ``"auto"``.
    :param positions: The k positions to re-encode; the first k by default. An erased one gives way
        to the first position that is free.
    :param max_work: Refuse a problem estimated at more multiplications a word. None is no limit.

    >>> code = rs.ReedSolomonCode(rs.GF(8), 7, 2)
    >>> decoder = rs.WelchBerlekamp(code)
    >>> decoder
    WelchBerlekamp(RS[7, 2] over GF(2^3), radius=2, interpolator='koetter', reencoding='revisited')
    >>> decoder.decode_to_code([7, 6, 5, 3, 3, 1, 0])
    GF([2, 6, 5, 3, 4, 1, 0], order=2^3)
    >>> decoder.decode_to_message([7, 6, None, 3, 4, 1, 0], erasures=[3])
    a^6*X + a^5
    """

    def __init__(
        self,
        code: ReedSolomonCode,
        *,
        interpolator: InterpolatorChoice = "auto",
        reencoding: str = "auto",
        positions: Iterable[int] | None = None,
        max_work: float | None = MAX_WORK,
    ) -> None:
        _checks.instance("code", code, ReedSolomonCode)
        super().__init__(code, Strategy(interpolator, reencoding, max_work), positions)

    def decode_to_code(self, word: Any, erasures: Iterable[int] | None = None) -> galois.FieldArray:
        """Return the codeword."""
        return self._code._domain.wrap(self._decode(*read_word(self._code, word, erasures)))

    def decode_to_message(self, word: Any, erasures: Iterable[int] | None = None) -> Polynomial:
        """Return the polynomial whose codeword it is."""
        return self._code._message(self._decode(*read_word(self._code, word, erasures)))

    def decode(self, word: Any, erasures: Iterable[int] | None = None) -> Decoding:
        """Return the codeword with its data symbols, and the positions and values of the errors."""
        symbols, erased = read_word(self._code, word, erasures)
        return self._decoding(self._decode(symbols, erased), symbols, erased)

    def decode_many(
        self, words: Any, erasures: Any = None, *, n_jobs: int = 1
    ) -> Batch[galois.FieldArray]:
        """Decode a list or matrix of words, far faster than one by one. A failure is not raised.

        :param erasures: One list of positions for all words, or a list for each.
        :param n_jobs: The number of threads; -1 is one for each core.
        """
        matrix, groups = read_words(self._code, words, erasures)
        ok, size = np.zeros(len(matrix), bool), _CHUNK_SYMBOLS // self._code.n
        for rows, (corrected, found) in self._in_chunks(
            self._correct, matrix, groups, size, n_jobs
        ):
            matrix[rows], ok[rows] = corrected, found
        return Batch(self._code._domain.wrap(matrix), ok)

    def _parameters_at(self, n: int) -> Parameters:
        return Parameters(n, self._code.k, (n - self._code.k) // 2, 1, 1)

    def _correct(self, setup: Setup, words: Matrix) -> tuple[Matrix, Flags]:
        values = self._code._to_values(words)
        ok = setup.correct(values)
        return self._code._to_symbols(values), ok

    def _decode(self, word: Vector, erasures: Erasures) -> Vector:
        setup = self._setup(erasures)
        corrected, ok = self._correct(setup, word[None].copy())
        if not ok[0]:
            aside = f", its {len(erasures)} erasures aside" if erasures else ""
            raise DecodingError(
                f"no codeword lies within distance {setup.parameters.radius} of the word{aside}"
            )
        codeword: Vector = corrected[0]
        return codeword
