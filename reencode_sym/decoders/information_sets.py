"""Information-set decoding. :doc:`/derivations/any_radius` proves its chance of a miss."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from .._kernels import information_sets, linear, vectors
from .._kernels.arrays import Array, Indices, Matrix
from .._kernels.rows import layout_for, sum_work
from .._support import checks
from ..codes import Linear, OfVectors
from ..codes.base import any_code, require_hamming
from ..codes.reed_muller import require_length
from .explanation import Page
from .front import UniqueDecoder
from .method import Found, Method, Plan, require_few
from .planning import windows
from .planning.counts import HOPELESS
from .planning.strategy import MAX_WORK, Strategy, largest_that_fits
from .words import Erasures

_SAMPLES, _SAMPLING_WORK = 16, 10**10
_BATCH = 2**16  # positions in the orders that are drawn at once


class _Options(NamedTuple):
    miss: float
    algorithm: str
    errors: int | None
    seed: int


class RandomSets(Method):
    """Looks for one codeword, on information sets from random orders of the positions."""

    name = "information sets"

    def __init__(self, code: Linear | OfVectors, erasures: Erasures, plan: Plan) -> None:
        super().__init__(code, erasures, plan)
        K, n, width = code.domain.K, len(self.present), code.width
        self._order, self._layout = (
            self._entries(np.r_[self.present, erasures]),
            layout_for(K, n, width),
        )
        self._k = len(self._basis) if erasures else code.dimension()
        self.trials = self._affordable(plan.strategy.max_work)
        self._rows = self._layout.pack(self._basis)
        self._units = K.from_labels(np.arange(1, K.order if self.trials.window.errors else 1))
        self.plan = plan._replace(work=self.trials.work)

    def decode(self, word: Array, page: Page | None = None) -> Found:
        domain, layout, window = self.code.domain, self._layout, self.trials.window
        K, entries = domain.K, word.reshape(1, -1)[:, self._order]
        # Each word has trials of its own, so that the misses of different words are independent.
        digest = hash(tuple(domain.labels(entries[0, : layout.counted]))) % 2**64
        orders = self._orders(np.random.default_rng([self.plan.parameters.seed, digest]))
        matrix = np.concatenate([self._rows, layout.pack(entries)])
        sums = windows.table_size(K.order, self._k, window)
        found = information_sets.light_word(
            K, layout, matrix, orders, window.times(layout.width), self._units, sums, self.radius
        )
        if page:
            self._describe(page)
        if found is None:
            return []
        error = layout.unpack(K, found[1], word.size)[0, np.argsort(self._order)].reshape(
            word.shape
        )
        if page:
            page.add("trial", "The number of the trial that succeeded.", found[0])
            page.add("error", "It found this light word of the coset.", domain.wrap(error))
        return [vectors.subtract(K, word, error)]

    def explained(self, word: Any, page: Page) -> tuple[str, Found]:
        page.failure = f"The {self.failure}."
        return f"{self.name} ({self.trials.algorithm})", self.decode(word, page)

    @property
    def failure(self) -> str:
        return (
            f"search found no codeword within distance {self.radius} of the word; if there is one, "
            f"the chance of missing it was at most {self.plan.parameters.miss:g}"
        )

    @cached_property
    def _basis(self) -> Matrix:
        """Codewords that are independent outside the erasures, which come last."""
        code = self.code
        basis = code.basis() if isinstance(code, OfVectors) else code.raw.basis()
        basis = basis.reshape(len(basis), len(self._order))[:, self._order]
        if len(self.present) == code.n:
            return np.asarray(basis)
        return np.asarray(
            basis[linear.independent_rows(code.domain.K, basis[:, : self._layout.counted])]
        )

    def _affordable(self, limit: float) -> windows.Trials:
        K, n, k, width = self.code.domain.K, len(self.present), self._k, self.code.width
        per_sum, rng = sum_work(K, self.code.n, width), np.random.default_rng(0)
        count = min(_SAMPLING_WORK // (k * k * sum_work(K, n, width) + 1), _SAMPLES)
        shuffled = (self._basis[:, self._entries(rng.permutation(n))] for _ in range(count))
        samples = [(linear.pivots(K, rows) // width).tolist() for rows in shuffled]
        profile = windows.Profile(K.order, n, k, width, per_sum, samples)

        def at(radius: int) -> windows.Trials:
            return windows.cheapest(profile, radius, *self.plan.parameters[:3])

        most = min(limit, HOPELESS / 2)
        if (trials := at(self.radius)).work <= most:
            return trials
        reason = "is out of reach with these options"
        if trials.work <= HOPELESS / 2:
            reason = (
                f"needs about {trials.work:.1e} multiplications a word, past max_work={limit:.1e}; "
                "lower the radius, raise miss_chance, or lift the limit with max_work=None"
            )
        largest = largest_that_fits(min(self.radius, n), lambda t: at(t).work <= most)
        raise ValueError(f"radius {self.radius} on {self.code} {reason}; {largest}")

    def _orders(self, rng: np.random.Generator) -> Iterator[Indices]:
        """Yield batches of uniform orders. They start small, since most words need few."""
        n, left, size = len(self.present), self.trials.repeats, 4
        while left:
            orders = np.tile(np.arange(n), (min(size, left), 1))
            yield self._entries(rng.permuted(orders, axis=1, out=orders))
            left, size = left - len(orders), min(2 * size, _BATCH // max(n, 1) + 1)

    def _entries(self, symbols: Indices) -> Indices:
        """Replace each position of a symbol by those of its entries."""
        if (width := self.code.width) == 1:
            return symbols.astype(np.int64, copy=False)
        entries: Indices = symbols.astype(np.int64)[..., None] * width + np.arange(width)
        return entries.reshape(*symbols.shape[:-1], -1)

    def _describe(self, page: Page) -> None:
        left, right, clean, most = self.trials.window
        if self.trials.success == 1:
            page.add("trials", "One trial is sure to find a codeword, if any is near.", 1)
            return
        where = f"each of the first {left} and the next {right}, and 0 on the next {clean}"
        note = (
            f"A trial shuffles the positions. It succeeds if the error weighs at most {most} on "
            f"{where if right else f'the first {left}'}, which has at least this chance."
        )
        page.add("chance", note, self.trials.success)
        page.add("trials", "It stops after so many trials.", self.trials.repeats)


class InformationSetDecoder(UniqueDecoder):
    """Finds one codeword within a radius, in any linear code, by trying random information sets.

    What it returns is always a codeword within the radius, though not always the nearest. A
    :class:`DecodingError` does not show that there is none, as an empty list from
    :class:`ListDecoder` does. With erasures the radius counts errors among the other positions.

    :param algorithm: ``"Lee-Brickell"`` or ``"Stern"``; by default, the one estimated cheaper.
    :param search_size: The errors that a trial allows on its set, or for Stern's algorithm on each
        half of it. By default it is chosen by cost.
    :param miss_chance: A bound on the chance of finding nothing although a codeword lies within
        the radius. It is proved for every code and word. With 0, the search is exhaustive.
    :param seed: With the word, it fixes the trials. None draws a seed.
    :param max_work: Refuse a radius at which all the trials for one word are estimated at more
        multiplications.

    >>> code = codes.GolayCode(GF(2))
    >>> decoder = InformationSetDecoder(code, radius=3)
    >>> decoder.decode([1] * 21 + [0] * 3).error_positions, decoder.miss_chance
    ((21, 22, 23), 1e-09)
    >>> decoder.decode([1] * 4 + [0] * 20)
    Traceback (most recent call last):
    reencode_sym.errors.DecodingError: the search found no codeword within distance 3 of the word;
    if there is one, the chance of missing it was at most 1e-09
    """

    _shown = "radius", "algorithm", "miss_chance"

    def __init__(
        self,
        code: Linear | OfVectors,
        radius: int,
        algorithm: str = "auto",
        *,
        search_size: int | None = None,
        miss_chance: float = 1e-9,
        seed: int | None = 0,
        max_work: float | None = MAX_WORK,
    ) -> None:
        require_hamming(any_code("code", code))
        require_length(code.n)
        self._wanted = checks.integer("radius", radius, 0, code.n)
        checks.option("algorithm", algorithm, ["auto", *windows.ALGORITHMS])
        if search_size is not None:
            search_size = checks.integer("search_size", search_size, 0, self._wanted)
        if (algorithm == "Stern" or search_size) and not windows.can_search(
            code.domain.order, code.width
        ):
            given = f"search_size={search_size}" if search_size else "algorithm='Stern'"
            raise ValueError(
                f"{given} runs through the values of a symbol, which {code} does not allow; "
                "leave it out"
            )
        if algorithm == "Stern" and search_size == 0:
            raise ValueError("search_size is 0; Stern's algorithm needs at least 1")
        miss = checks.real("miss_chance", miss_chance, 0, 1)
        self._options = _Options(miss, algorithm, search_size, checks.seed(seed))
        super().__init__(code, Strategy("auto", "auto", max_work))

    @property
    def algorithm(self) -> str:
        """The name of the algorithm in use for a word with no erasures."""
        return str(self._method(()).trials.algorithm)

    @property
    def miss_chance(self) -> float:
        """A bound on the chance that it finds nothing for a word that is near a codeword."""
        return self._options.miss

    @property
    def seed(self) -> int:
        """The seed of its trials."""
        return self._options.seed

    def _radius(self, erased: int) -> int:
        require_few(self._code, erased)
        return self._wanted

    def _plan(self, erased: int) -> Plan:
        radius = self._radius(erased)
        return Plan(RandomSets, radius, 0, self._options, strategy=self._strategy)

    def _failure(self, erasures: Erasures) -> str:
        return f"the {self._method(erasures).failure}"


class LinearCodeInformationSetDecoder(InformationSetDecoder):
    """:class:`InformationSetDecoder` with SageMath's arguments.

    :param number_errors: The radius, or a pair of the fewest and the most errors to expect. A
        codeword that is nearer than expected may still be returned.

    >>> codes.GolayCode(GF(3)).decoder("InformationSet", (1, 2)).decoding_interval()
    (1, 2)
    """

    def __init__(
        self, code: Linear, number_errors: Any = None, algorithm: str | None = None, **options: Any
    ) -> None:
        n = any_code("code", code).n
        if checks.is_list(number_errors):
            pair = checks.integers("number_errors", number_errors, 0, n)
        else:
            pair = [0, checks.integer("number_errors", number_errors, 0, n)]
        if len(pair) != 2 or pair[0] > pair[1]:
            raise ValueError(
                f"number_errors is {checks.brief(number_errors)}; give a number, or a pair of the "
                "fewest and the most errors"
            )
        self._fewest = pair[0]
        super().__init__(code, pair[1], "auto" if algorithm is None else algorithm, **options)

    def decoding_interval(self) -> tuple[int, int]:
        """Return the fewest and the most errors that it expects."""
        return self._fewest, self.radius
