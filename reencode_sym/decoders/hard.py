"""What the decoders of hard decisions share: erasures, and a set-up for each pattern of them."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterable, Iterator
from typing import Any, TypeVar

import numpy as np

from .. import _checks
from .._kernels.arrays import Indices, Matrix, Vector
from .._parallel import local_workers, on_threads
from ..codes import ReedSolomonCode
from ..errors import DecodingError
from ..interpolation import Shape
from ..polynomials import Derivation, Polynomial
from ..reencoding import Reencoding
from .base import AlgebraicDecoder
from .explanation import Page
from .parameters import Parameters
from .pipeline import Pipeline, Record
from .strategy import Choice, Strategy
from .words import Erasures, read_word

T = TypeVar("T")
Found = list[tuple[Polynomial, Vector]]
"""Messages, each with its raw codeword."""

_SETUPS_KEPT = 8


class Setup:
    """What is prepared once to decode the code punctured at some erasures."""

    def __init__(
        self,
        code: ReedSolomonCode,
        erasures: Erasures,
        parameters: Parameters,
        choice: Choice,
        preferred: list[int],
    ) -> None:
        self.code, self.parameters, self.choice = code, parameters, choice
        self.present = np.delete(np.arange(code.n), erasures)
        rank = np.full(code.n, code.k)
        rank[preferred] = np.arange(len(preferred))
        orders, bounds = np.full(parameters.n, parameters.multiplicity), parameters.degree_bounds()
        shape = Shape(code.ring, code.raw.xs[self.present], orders, np.array(bounds))
        positions = np.argsort(rank[self.present], kind="stable")[: code.k]
        self.pipeline = Pipeline(
            Reencoding(shape, choice.reencoding, positions), choice.interpolator
        )

    def ordinates(self, word: Vector) -> Vector:
        """Return the y of the received points."""
        return self.code.raw.to_values(word)[self.present]

    def within_radius(self, messages: list[Polynomial], word: Vector, record: Record) -> Found:
        """Keep the messages whose codewords are near enough, sorted by their labels."""
        found = [(f, self.code.raw.encode(f)) for f in messages]
        distances = [int(np.count_nonzero((c != word)[self.present])) for _, c in found]
        record("distances", (messages, distances, self.parameters.radius))
        kept = [x for x, d in zip(found, distances, strict=True) if d <= self.parameters.radius]
        return sorted(kept, key=lambda pair: self.code.domain.labels(pair[1]))


class HardDecoder(AlgebraicDecoder):
    """A subclass gives its parameters at each length, and its algorithm."""

    _shown: tuple[str, ...] = ("radius",)
    _setup_type = Setup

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
        self._parameters: Parameters = self._setup(()).parameters
        self._choice = self._setup(()).choice

    @property
    def radius(self) -> int:
        """The number of errors that it corrects in a word with no erasures."""
        return self._parameters.radius

    def decoding_radius(self, erasures: int = 0) -> int:
        """Return the number of errors corrected among the other positions, beside so many erasures.

        >>> rs.WelchBerlekamp(rs.ReedSolomonCode(rs.GF(16), 15, 7)).decoding_radius(erasures=3)
        2
        """
        return self._punctured(_checks.integer("erasures", erasures, 0, self._code.n)).radius

    def explain(self, word: Any, erasures: Iterable[int] | None = None) -> Derivation:
        """Run the algorithm and return every object that it made. A failure is not raised."""
        symbols, erased = read_word(self._code, word, erasures)
        page = Page(self._code)
        found = self._algorithm(self._setup(erased), symbols, page.record)
        return page.finish(repr(self), [message for message, _ in found])

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_setup"}

    def _parameters_at(self, n: int) -> Parameters:
        """Return the parameters for the code punctured to length ``n``, which is at least k."""
        raise NotImplementedError

    def _algorithm(self, setup: Setup, word: Vector, record: Record) -> Found:
        raise NotImplementedError

    def _punctured(self, erased: int) -> Parameters:
        n, k = self._code.n, self._code.k
        if erased > n - k:
            raise DecodingError(f"{erased} symbols are erased, and at most n - k = {n - k} may be")
        return self._parameters_at(n - erased)

    @functools.cached_property
    def _setup(self) -> Callable[[Erasures], Any]:
        return functools.lru_cache(_SETUPS_KEPT)(self._prepare)

    def _prepare(self, erasures: Erasures) -> Setup:
        parameters = self._punctured(len(erasures))
        try:
            choice = self._strategy.choose(parameters, self._code.domain.element_bytes)
        except ValueError as refusal:
            if erasures:
                raise DecodingError(f"with {len(erasures)} erasures, {refusal}") from None
            raise
        return self._setup_type(self._code, erasures, parameters, choice, self._preferred)

    def _in_chunks(
        self,
        work: Callable[[Any, Matrix], T],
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
