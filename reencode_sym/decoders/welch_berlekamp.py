"""Unique decoding: Algorithm 1 of the paper, with its failure branch."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property
from typing import Any

import numpy as np

from .._kernels import correction, products, unique, vectors
from .._kernels.arrays import Flags, Matrix, Vector
from .._parallel import local_workers, on_threads
from ..codes import LinearCode
from ..errors import DecodingError
from ..fields import Word
from ..interpolation.koetter import koetter
from ..reencoding.translation import Translation
from ..reencoding.zero_removal import ZeroRemoval
from .base import InterpolatorChoice
from .hard import HardDecoder
from .parameters import Parameters
from .pipeline import Record, ignore
from .results import Batch, Decoding
from .setups import Algebraic, Found
from .strategy import MAX_WORK, Strategy
from .words import Erasures, patterns, read_word, read_words

_CHUNK_SYMBOLS = 1 << 18
_KNOWN = (), (Translation,), (Translation, ZeroRemoval)  # the steps that the shortcut can undo


def algorithm_1(setup: Algebraic, word: Vector, record: Record = ignore) -> Found:
    """Interpolate Q = Q_0 + Q_1 Y through the received points, and return -Q_0 / Q_1.

    The paper leaves out the three ways to fail, each of which gives an empty list here.
    """
    Q = setup.pipeline.interpolate(setup.ordinates(word), record)
    Q_0, Q_1 = Q.y_coefficients()  # were Q_1 zero, Q_0 would have more roots than its degree
    f, remainder = divmod(-Q_0, Q_1)
    roots = [] if remainder or f.degree() >= setup.code.k else [f]
    record("quotient", roots)
    return setup.near(roots, word, record)


class Shortcut(Algebraic):
    """Algorithm 1, and a shortcut for batches that skips its lift and division.

    A built-in interpolator returns the least S, whose S_1 is the error locator, so only the error
    positions need a value. :func:`verify_batch_shortcut` checks that the two agree.
    """

    method, decode = "Welch-Berlekamp", algorithm_1

    def correct(self, words: Matrix) -> tuple[Matrix, Flags]:
        """Return a codeword for each word, and for which words it is the answer."""
        raw, (reencoding, interpolator) = self.code.raw, self.pipeline
        known = tuple(map(type, reencoding.steps)) in _KNOWN
        if (
            not interpolator.solve_many
            or not known
            or products.is_long(raw.K, raw.n, self.radius, 8)
        ):
            lists = [algorithm_1(self, word) for word in words]
            pairs = zip(lists, words, strict=True)
            corrected = np.array([found[0] if found else word for found, word in pairs])
            return corrected, np.array(list(map(bool, lists)))
        ys = ordinates = raw.to_values(self.cover.up(words))
        if len(self.present) < raw.n:
            ys = ordinates = ys.take(self.present, axis=1)
        for step in reencoding.steps[-1:]:
            ordinates = step.fused(ys) if isinstance(step, ZeroRemoval) else step.forward(ys)
        solutions, _ = interpolator.solve_many(reencoding.target, ordinates)
        ok = correction.correct(raw.K, ys, solutions, ordinates, self.positions)
        corrected, inside = self.cover.down(self.refilled(ys))
        return corrected, ok & inside

    def in_one_kernel(self) -> unique.Corrector | None:
        """Return the shortcut as one kernel, which also takes erasures, for the default choices."""
        raw, (reencoding, interpolator) = self.code.raw, self.pipeline
        removal = reencoding.steps[-1] if reencoding.steps else None
        if interpolator.function is not koetter or not isinstance(removal, ZeroRemoval):
            return None
        extension, K = removal.translation.extension, raw.K
        if extension.is_long or (reencoding.positions != np.arange(raw.k)).any():
            return None
        divisors, (xs, slots, scales, *_) = raw.to_values(K.ones(raw.n)), self.positions
        matrix = vectors.multiply(
            K, extension.matrix.T, vectors.negate(K, divisors[: raw.k])
        ).T.copy()
        factors = vectors.multiply(K, removal.z_inverses, divisors[raw.k :])
        constraints = reencoding.target.constraints
        return unique.Corrector(
            K, unique.Plan(matrix, factors, constraints, xs, slots, raw.to_symbols(scales))
        )


class WelchBerlekamp(HardDecoder):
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

    >>> code = rs.ReedSolomonCode(rs.GF(8), 7, 2)
    >>> decoder = rs.WelchBerlekamp(code)
    >>> decoder
    WelchBerlekamp(RS[7, 2] over GF(2^3), radius=2, interpolator='koetter', reencoding='revisited')
    >>> decoder.decode_to_code([7, 6, 5, 3, 3, 1, 0])
    GF([2, 6, 5, 3, 4, 1, 0], order=2^3)
    >>> decoder.decode_to_message([7, 6, None, 3, 4, 1, 0], erasures=[3])
    a^6*X + a^5
    """

    _setup_type = Shortcut

    def __init__(
        self,
        code: LinearCode,
        *,
        interpolator: InterpolatorChoice = "auto",
        reencoding: str = "auto",
        positions: Iterable[int] | None = None,
        max_work: float | None = MAX_WORK,
    ) -> None:
        super().__init__(code, Strategy(interpolator, reencoding, max_work), positions)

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
        return Batch(self._code.domain.adopt(matrix), ok)

    def _parameters_at(self, n: int) -> Parameters:
        k = self._cover.code.k
        return Parameters(n, k, (n - k) // 2, 1, 1)

    @cached_property
    def _corrector(self) -> unique.Corrector | None:
        setup: Shortcut = self._setup(())
        return setup.in_one_kernel()

    def _correct(self, words: Matrix, ok: Flags, mask: Flags | None) -> None:
        """Correct words in place where that is possible, and set ``ok`` there."""
        corrector, cover = self._corrector, self._cover
        if corrector and cover.code is self._code:
            corrector(words, ok, mask)
        elif corrector:
            corrector(lifted := cover.up(words).copy(), ok, mask)
            corrected, inside = cover.down(lifted)
            ok &= inside
            words[ok] = corrected[ok]
        else:
            groups: dict[Erasures, list[int]] = {}
            for i, erasures in enumerate(patterns(mask, len(words))):
                groups.setdefault(erasures, []).append(i)
            for erasures, rows in groups.items():
                try:
                    setup = self._setup(erasures)
                except DecodingError:
                    continue
                corrected, ok[rows] = setup.correct(words[rows])
                words[rows] = np.where(ok[rows, None], corrected, words[rows])

    def _decode(self, word: Vector, erasures: Erasures) -> Vector:
        """Correct one word in place, or raise."""
        words, ok, mask = word[None], np.zeros(1, bool), None
        if erasures:
            mask = np.zeros(words.shape, bool)
            mask[0, list(erasures)] = True
        self._correct(words, ok, mask)
        if not ok[0]:
            radius = (
                self._punctured(len(erasures)) if self._corrector else self._setup(erasures)
            ).radius
            aside = f", its {len(erasures)} erasures aside" if erasures else ""
            raise DecodingError(f"no codeword lies within distance {radius} of the word{aside}")
        return word
