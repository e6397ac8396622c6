"""Unique decoding: Algorithm 1 of the paper, with its failure branch."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property
from typing import Any

import galois
import numpy as np

from .. import _checks
from .._kernels import correction, vectors
from .._kernels.arrays import Flags, Matrix, Vector
from .._kernels.barycentric import Extension, Nodes
from ..codes import ReedSolomonCode
from ..errors import DecodingError
from ..polynomials import Polynomial
from ..reencoding.translation import Translation
from ..reencoding.zero_removal import ZeroRemoval
from .base import InterpolatorChoice
from .hard import Found, HardDecoder, Setup
from .parameters import Parameters
from .pipeline import Record, ignore
from .results import Batch, Decoding
from .strategy import MAX_WORK, Strategy
from .words import Erasures, read_word, read_words

_CHUNK_SYMBOLS = 1 << 18
_KNOWN = (), (Translation,), (Translation, ZeroRemoval)  # the steps that the shortcut can undo


def algorithm_1(setup: Setup, word: Vector, record: Record = ignore) -> Found:
    """Interpolate Q = Q_0 + Q_1 Y through the received points, and return -Q_0 / Q_1.

    The paper leaves out the three ways to fail, each of which gives an empty list here.
    """
    Q = setup.pipeline.interpolate(setup.ordinates(word), record)
    Q_0, Q_1 = Q.y_coefficients()  # were Q_1 zero, Q_0 would have more roots than its degree
    f, remainder = divmod(-Q_0, Q_1)
    roots = [] if remainder or f.degree() >= setup.code.k else [f]
    record("quotient", roots)
    return setup.within_radius(roots, word, record)


class Shortcut(Setup):
    """Algorithm 1 on a batch, without its lift and division.

    A built-in interpolator returns the least S, whose S_1 is the error locator, so only the error
    positions need a value. :func:`verify_batch_shortcut` checks that the two agree.
    """

    def correct(self, words: Matrix) -> tuple[Matrix, Flags]:
        """Return the words, corrected where that is possible, and where it was."""
        raw, (reencoding, interpolator) = self.code.raw, self.pipeline
        if interpolator.solve_many is None or tuple(map(type, reencoding.steps)) not in _KNOWN:
            lists = [algorithm_1(self, word) for word in words]
            pairs = zip(lists, words, strict=True)
            corrected = np.array([found[0][1] if found else word for found, word in pairs])
            return corrected, np.array(list(map(bool, lists)))
        values, erasures = raw.to_values(words), len(self.present) < len(raw.xs)
        ys = ordinates = values.take(self.present, axis=1) if erasures else values
        for step in reencoding.steps[-1:]:
            ordinates = step.fused(ys) if isinstance(step, ZeroRemoval) else step.forward(ys)
        solutions, _ = interpolator.solve_many(reencoding.target, ordinates)
        ok = correction.correct(raw.K, ys, solutions, ordinates, self._positions)
        if erasures:
            erased, refill = self._refill
            values[:, self.present] = ys
            values[np.ix_(ok, erased)] = refill.values(ys[ok, : raw.k])
        return raw.to_symbols(values), ok

    @cached_property
    def _positions(self) -> correction.Positions:
        K, reencoding, (n, k, radius, _, _) = (
            self.code.raw.K,
            self.pipeline.reencoding,
            self.parameters,
        )
        slots, scales, degree = np.arange(n), K.ones(n), k - 1
        if (made := reencoding.translation) and reencoding.target is not reencoding.source:
            slots[made.positions], slots[made.others], degree = -1, np.arange(n - k), -1
            scales[made.positions] = vectors.invert(K, made.nodes.weights)
            scales[made.others] = made.extension.vanishing
        return correction.Positions(reencoding.source.xs, slots, scales, radius, degree)

    @cached_property
    def _refill(self) -> tuple[Vector, Extension]:
        raw, erased = self.code.raw, np.delete(np.arange(self.code.n), self.present)
        nodes = Nodes(raw.K, self.code.domain.order, raw.xs[self.present[: raw.k]])
        return erased, Extension(nodes, raw.xs[erased])


class WelchBerlekamp(HardDecoder):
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

    _algorithm, _setup_type = staticmethod(algorithm_1), Shortcut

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
        return self._code.domain.wrap(self._decode(*read_word(self._code, word, erasures)))

    def decode_to_message(self, word: Any, erasures: Iterable[int] | None = None) -> Polynomial:
        """Return the polynomial whose codeword it is."""
        return self._code.raw.message(self._decode(*read_word(self._code, word, erasures)))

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
            Shortcut.correct, matrix, groups, size, n_jobs
        ):
            matrix[rows], ok[rows] = corrected, found
        return Batch(self._code.domain.wrap(matrix), ok)

    def _parameters_at(self, n: int) -> Parameters:
        return Parameters(n, self._code.k, (n - self._code.k) // 2, 1, 1)

    def _decode(self, word: Vector, erasures: Erasures) -> Vector:
        setup = self._setup(erasures)
        corrected, ok = setup.correct(word[None].copy())
        if not ok[0]:
            aside = f", its {len(erasures)} erasures aside" if erasures else ""
            raise DecodingError(
                f"no codeword lies within distance {setup.parameters.radius} of the word{aside}"
            )
        codeword: Vector = corrected[0]
        return codeword
