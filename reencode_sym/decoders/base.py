"""What the decoders of hard decisions share."""

from __future__ import annotations

import copy
import functools
from collections.abc import Callable, Iterable, Iterator
from typing import Any, TypeAlias, TypeVar

import numpy as np

from .. import _checks
from .._kernels import vectors
from .._kernels.arrays import Indices, Matrix, Vector
from .._parallel import local_workers, on_threads
from ..codes import ReedSolomonCode
from ..errors import DecodingError
from ..interpolation import InterpolationProblem
from ..polynomials import Derivation, Polynomial, ring_of
from .explanation import explain
from .parameters import Parameters
from .preparation import Setup
from .results import Batch, Decoding
from .strategy import Strategy
from .words import Erasures, read_word

T = TypeVar("T")
InterpolatorChoice: TypeAlias = str | Callable[[InterpolationProblem], Polynomial]

_SETUPS_KEPT = 8


class Decoder:
    """A code, a strategy and a cache of set-ups. Nothing else changes, so threads may share one."""

    def __init__(
        self, code: ReedSolomonCode, strategy: Strategy, positions: Iterable[int] | None
    ) -> None:
        self._code, self._strategy = code, strategy
        self._preferred = (
            [] if positions is None else _checks.positions("positions", positions, code.n)
        )
        if positions is not None and len(self._preferred) != code.k:
            raise ValueError(
                f"positions has {len(self._preferred)} entries; give k = {code.k} positions"
            )
        self._setup = functools.lru_cache(_SETUPS_KEPT)(self._prepare)
        setup = self._setup(())
        self._parameters, self._picked = (
            setup.parameters,
            (setup.interpolator.name, setup.reencoding),
        )

    @property
    def code(self) -> ReedSolomonCode:
        """The code that it decodes."""
        return self._code

    @property
    def radius(self) -> int:
        """The number of errors that it corrects in a word with no erasures."""
        return self._parameters.radius

    @property
    def interpolator(self) -> str:
        """The name of the interpolator in use for a word with no erasures."""
        return self._picked[0]

    @property
    def reencoding(self) -> str:
        """The name of the re-encoding in use for a word with no erasures."""
        return self._picked[1]

    def decoding_radius(self, erasures: int = 0) -> int:
        """Return the number of errors corrected among the other positions, beside so many erasures.

        >>> rs.WelchBerlekamp(rs.ReedSolomonCode(rs.GF(16), 15, 7)).decoding_radius(erasures=3)
        2
        """
        return self._punctured(_checks.integer("erasures", erasures, 0, self._code.n)).radius

    def explain(self, word: Any, erasures: Iterable[int] | None = None) -> Derivation:
        """Return every object of the decoding, step by step. A failure is explained, not raised."""
        symbols, erased = read_word(self._code, word, erasures)
        return explain(repr(self), self._setup(erased), self._code._to_values(symbols))

    def decode_many(self, words: Any, erasures: Any = None, *, n_jobs: int = 1) -> Batch[Any]:
        raise NotImplementedError

    def count_multiplications(self, words: Any, erasures: Any = None) -> int:
        """Return the field multiplications that :meth:`decode_many` performs on these words.

        An inversion counts as one, and so does a product by 0 or 1 inside a vector operation.
        Set-up is left out, as far as it is kept between words.

        >>> code = rs.ReedSolomonCode(rs.GF(16), 15, 11)
        >>> words = [[0] * 13 + [3, 7]]
        >>> plain = rs.WelchBerlekamp(code, reencoding="none").count_multiplications(words)
        >>> plain > 2 * rs.WelchBerlekamp(code).count_multiplications(words)
        True
        """
        domain, K = self._code._domain.counting()
        words = _checks.sequence("words", words, "words")
        twin = copy.copy(self)
        twin._code = ReedSolomonCode(ring_of(domain), *self._code._definition[1:])
        for _ in range(2):  # the first run fills the caches
            K.tally[0] = 0
            twin.decode_many(words, erasures)
        return int(K.tally[0])

    def __repr__(self) -> str:
        details = ", ".join(f"{name}={value!r}" for name, value in self._details().items())
        return f"{type(self).__name__}({self._code}, {details})"

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_setup"}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self._setup = functools.lru_cache(_SETUPS_KEPT)(self._prepare)

    def _details(self) -> dict[str, object]:
        return {
            "radius": self.radius,
            "interpolator": self.interpolator,
            "reencoding": self.reencoding,
        }

    def _parameters_at(self, n: int) -> Parameters:
        """Return the parameters for the code punctured to length ``n``, which is at least k."""
        raise NotImplementedError

    def _punctured(self, erased: int) -> Parameters:
        n, k = self._code.n, self._code.k
        if erased > n - k:
            raise DecodingError(f"{erased} symbols are erased, and at most n - k = {n - k} may be")
        return self._parameters_at(n - erased)

    def _prepare(self, erasures: Erasures) -> Setup:
        parameters = self._punctured(len(erasures))
        try:
            choice = self._strategy.choose(parameters, self._code._domain.element_bytes)
        except ValueError as refusal:
            if erasures:
                raise DecodingError(f"with {len(erasures)} erasures, {refusal}") from None
            raise
        return Setup(self._code, erasures, parameters, choice, self._preferred)

    def _decoding(self, codeword: Vector, word: Vector, erasures: Erasures) -> Decoding:
        domain, wrong = self._code._domain, codeword != word
        wrong[list(erasures)] = False
        errors = domain.wrap(vectors.subtract(domain.K, word[wrong], codeword[wrong]))
        positions = tuple(np.flatnonzero(wrong).tolist())
        return Decoding(self._code, domain.wrap(codeword), positions, errors, erasures)

    def _in_chunks(
        self,
        work: Callable[[Setup, Matrix], T],
        words: Matrix,
        groups: dict[Erasures, Indices],
        size: int,
        n_jobs: int,
    ) -> Iterator[tuple[Indices, T]]:
        """Apply ``work`` to copies of rows with the same erasures, unless those are too many."""

        def run(chunk: tuple[Erasures, Indices]) -> list[tuple[Indices, T]]:
            erasures, rows = chunk
            try:
                setup = self._setup(erasures)
            except DecodingError:
                return []
            return [(rows, work(setup, words.take(rows, axis=0)))]

        workers = local_workers(n_jobs)
        size = max(min(size, -(-len(words) // workers)), 1)
        chunks = [
            (erasures, rows[start : start + size])
            for erasures, rows in groups.items()
            for start in range(0, len(rows), size)
        ]
        for results in on_threads(run, chunks, workers):
            yield from results
