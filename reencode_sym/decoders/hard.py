"""What the decoders of hard decisions share: erasures, and a set-up for each pattern of them."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterable
from typing import Any

from .. import _checks
from .._parallel import local_workers, on_threads
from ..codes import LinearCode
from ..display import Derivation
from ..errors import DecodingError
from ..fields import Word
from .base import AlgebraicDecoder, cover_of
from .explanation import Page
from .parameters import Parameters
from .results import Batch, Decoding, of_lists
from .setups import Algebraic, Found, Setup
from .strategy import Choice, Strategy
from .words import Erasures, patterns, read_word, read_words

_SETUPS_KEPT = 8


class HardDecoder(AlgebraicDecoder):
    """A subclass gives its parameters at each length, and the set-up that holds its algorithm."""

    _shown: tuple[str, ...] = ("radius", "interpolator", "reencoding")
    _setup_type: type[Algebraic]

    def __init__(
        self, code: LinearCode, strategy: Strategy, positions: Iterable[int] | None
    ) -> None:
        self._code, self._cover, self._strategy = code, cover_of(code), strategy
        self._preferred = (
            [] if positions is None else _checks.positions("positions", positions, code.n)
        )
        if positions is not None and len(self._preferred) != (k := self._cover.code.k):
            raise ValueError(
                f"positions has {len(self._preferred)} entries; give k = {k} positions"
            )
        self._parameters: Parameters = self._setup(()).parameters
        self._choice = self._setup(()).choice

    @property
    def radius(self) -> int:
        """The number of errors that it corrects in a word with no erasures."""
        return int(self._setup(()).radius)

    def decoding_radius(self, erasures: int = 0) -> int:
        """Return the number of errors corrected among the other positions, beside so many erasures.

        >>> rs.WelchBerlekamp(rs.ReedSolomonCode(rs.GF(16), 15, 7)).decoding_radius(erasures=3)
        2
        """
        return self._punctured(_checks.integer("erasures", erasures, 0, self._code.n)).radius

    def explain(
        self, word: Any, erasures: Iterable[int] | None = None, *, steps: bool = False
    ) -> Derivation:
        """Run the algorithm and return every object that it made. A failure is not raised.

        :param steps: Also follow Koetter's algorithm and the search for Y-roots, step by step.
        """
        symbols, erased = read_word(self._code, word, erasures)
        page = Page(
            self._code.cover.code if self._code.cover else self._code, _checks.flag("steps", steps)
        )
        found = (setup := self._setup(erased)).decode(symbols, page.record)
        return page.finish(
            f"{setup.method}, at radius {setup.radius}",
            self._code,
            list(map(self._code.message_of, found)),
        )

    def _parameters_at(self, n: int) -> Parameters:
        """Return the parameters for the code punctured to length ``n``, which is at least k."""
        raise NotImplementedError

    def _choose(self, parameters: Parameters) -> Choice:
        return self._strategy.choose(parameters, self._cover.code.domain.element_bytes)

    def _punctured(self, erased: int) -> Parameters:
        require_few(self._cover.code, erased)
        return self._parameters_at(self._code.n - erased)

    @functools.cached_property
    def _setup(self) -> Callable[[Erasures], Any]:
        return functools.lru_cache(_SETUPS_KEPT)(self._prepared)

    def _prepared(self, erasures: Erasures) -> Setup:
        try:
            return self._prepare(erasures)
        except ValueError as refusal:
            if erasures:
                raise DecodingError(f"with {len(erasures)} erasures, {refusal}") from None
            raise

    def _prepare(self, erasures: Erasures) -> Setup:
        parameters = self._punctured(len(erasures))
        choice = self._choose(parameters)
        return self._setup_type(self._cover, erasures, parameters, choice, self._preferred)


class Lister(HardDecoder):
    """A hard decoder that returns lists. All are sorted by the labels of the codewords."""

    def decode_to_code(self, word: Any, erasures: Iterable[int] | None = None) -> list[Word]:
        """Return the codewords."""
        return list(map(self._code.domain.wrap, self._decode(word, erasures)))

    def decode_to_message(self, word: Any, erasures: Iterable[int] | None = None) -> list[Any]:
        """Return their messages, which for a Reed-Solomon code are polynomials."""
        return list(map(self._code.message_of, self._decode(word, erasures)))

    def decode(self, word: Any, erasures: Iterable[int] | None = None) -> list[Decoding]:
        """Return each codeword with its data, and the positions and values of its errors."""
        symbols, erased = read_word(self._code, word, erasures)
        return [self._decoding(c, symbols, erased) for c in self._setup(erased).decode(symbols)]

    def decode_many(
        self, words: Any, erasures: Any = None, *, n_jobs: int = 1
    ) -> Batch[list[list[Word]]]:
        """Decode many words; see :meth:`WelchBerlekamp.decode_many`. A failure is an empty list."""
        matrix, mask = read_words(self._code, words, erasures)
        erased = patterns(mask, len(matrix))

        def work(i: int) -> list[Word]:
            try:
                setup = self._setup(erased[i])
            except DecodingError:
                return []
            return list(map(self._code.domain.wrap, setup.decode(matrix[i])))

        order = sorted(range(len(matrix)), key=erased.__getitem__)  # so that set-ups are reused
        found = dict(zip(order, on_threads(work, order, local_workers(n_jobs)), strict=True))
        return of_lists([found[i] for i in range(len(matrix))])

    def _decode(self, word: Any, erasures: Iterable[int] | None) -> Found:
        symbols, erased = read_word(self._code, word, erasures)
        found: Found = self._setup(erased).decode(symbols)
        return found


def require_few(code: LinearCode, erased: int) -> None:
    """Refuse more erasures than the code has checks."""
    if erased > (most := code.n - code.k):
        raise DecodingError(f"{erased} symbols are erased, and at most n - k = {most} may be")
