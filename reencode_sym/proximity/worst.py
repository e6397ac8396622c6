"""Searches for the largest list and for the worst line of a code."""

from __future__ import annotations

import functools
import itertools
import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from .._kernels import lines, vectors
from .._kernels.arrays import Array, Indices, Matrix
from .._support import checks
from .._support.checks import Seed
from .._support.parallel import local_workers, on_threads
from .._support.progress import progress_bar
from .._support.values import Value
from ..codes.base import require_hamming
from ..decoders import ListDecoder
from ..decoders.method import Task
from ..decoders.planning.counts import HOPELESS, PER_CALL
from ..decoders.planning.strategy import MAX_WORK, Strategy
from ..decoders.syndromes import SyndromeSearch
from ..families import LinearCode
from ..fields import Word
from .cosets import Block, Cosets
from .line import Line, cheaper, set_sizes, work_of_list, work_of_sets

_BLOCK_WORK = 10**9
Scores = Callable[[Array], Indices]


@dataclass(frozen=True, eq=False, repr=False)
class LargestList(Value):
    """What :func:`largest_list` found. Its length is that of the list.

    >>> largest_list(ReedSolomonCode(GF(101), 10, 3), 5, samples=10)
    The largest list of RS[10, 3] over GF(101) at radius 5 has at least ... codewords
    """

    code: LinearCode
    """The code."""

    radius: int
    """The radius."""

    word: Word
    """A word with that list."""

    codewords: list[Word]
    """All the codewords within the radius of it."""

    exact: bool
    """Whether no word has a longer list. If it is false, this is only a lower bound."""

    def __len__(self) -> int:
        return len(self.codewords)

    def __repr__(self) -> str:
        count = f"{'' if self.exact else 'at least '}{len(self):,} codeword{'s' * (len(self) != 1)}"
        return f"The largest list of {self.code} at radius {self.radius} has {count}"

    def _identity(self) -> tuple[Any, ...]:
        return self.radius, self.exact, self.word, self.code


class WorstLine(Line):
    exact: bool

    def _title(self) -> str:
        count = f"{'' if self.exact else 'at least '}{len(self.unexplained):,}"
        return (
            f"The worst line of {self.code} at radius {self.radius} has {count} unexplained points"
        )


def largest_list(
    code: LinearCode,
    radius: int,
    *,
    samples: int | None = None,
    seed: Seed = 0,
    n_jobs: int = -1,
    max_work: float | None = MAX_WORK,
    progress: bool | None = None,
) -> LargestList:
    """Find a word that has the most codewords within a radius.

    It runs through the re-encoded words, up to scaling and up to the affine maps of a Reed-Solomon
    code's support, or the rotations of a cyclic code.

    :param samples: If that is past ``max_work``, try instead the known constructions and so many
        random words, each made close to several codewords. The result is then a lower bound.
    :param n_jobs: The number of threads; -1 is one for each core. The result does not depend on it.
    :param max_work: The most multiplications that the search may be estimated at. None is no limit.
    :param progress: Whether to show a bar. By default, for long runs in a terminal or notebook.

    >>> largest_list(ReedSolomonCode.on_subgroup(GF(17), 8, 4), 3)
    The largest list of RS[8, 4] over GF(17) at radius 3 has 7 codewords
    """
    search = _Search("largest list", code, radius, samples, seed, n_jobs, max_work, progress)
    domain, radius = code.domain, search.radius
    decoder = functools.cache(lambda: ListDecoder(code, radius, max_work=None))  # after any refusal
    plan = SyndromeSearch.plan_for(Task(code, code.n, radius, Strategy("auto", "auto", None)))
    work = work_of_list(code, radius)
    table = SyndromeSearch(code, (), plan) if plan and plan.work < work else None

    def sizes(words: Array) -> Indices:
        if table:
            return table.sizes(words[:, 0].copy())
        return np.array(list(map(len, decoder().decode_many(domain.wrap(words[:, 0])).codewords)))

    work = table.plan.work if table else work
    (word,), exact = search.run(domain.K.zeros((1, code.n)), (sizes, work), (sizes, work))
    found = decoder().decode_to_code(domain.wrap(word))
    return LargestList(code, radius, domain.wrap(word), found, exact)


def worst_line(
    code: LinearCode,
    radius: int,
    *,
    samples: int | None = None,
    seed: Seed = 0,
    n_jobs: int = -1,
    max_work: float | None = MAX_WORK,
    progress: bool | None = None,
) -> Line:
    """Find a :class:`Line` with the most unexplained g. The options are :func:`largest_list`'s.

    That number, over the order of the field, is the error of mutual correlated agreement. The line
    has the attribute ``exact``, which is false if it is only the worst of a sample.

    >>> line = worst_line(ReedSolomonCode(GF(9), 5, 3), 1)
    >>> len(line.unexplained), line.exact
    (5, True)
    """
    search = _Search("worst line", code, radius, samples, seed, n_jobs, max_work, progress)
    domain, radius, q = code.domain, search.radius, code.domain.order

    def line(pair: Matrix) -> WorstLine:
        u0, u1 = map(domain.wrap, pair)
        return WorstLine(code, u0, u1, radius, max_work=None)

    def one_by_one(pairs: Array) -> Indices:
        return np.array([len(line(pair).unexplained) for pair in pairs])

    def projective(pairs: Array) -> Indices:
        """Count the direction too, since another choice of u1 makes it a point of the line."""
        checks, bad = search.cosets.checks, np.zeros((len(pairs), q + 1), bool)
        syndromes = vectors.matmul(domain.K, pairs.reshape(-1, code.n), checks.T)
        for size in set_sizes(code, radius):
            met = lines.meetings(domain.K, checks, syndromes.reshape(len(pairs), 2, -1), size)
            bad[met.owners, domain.K.to_labels(met.gs).astype(np.int64)] = True
            bad[:, q] |= met.parallel
        return np.asarray(np.minimum(bad.sum(axis=1), q))

    # A line through a codeword has one unexplained point, unless every word is a codeword.
    start = domain.K.zeros((2, code.n))
    start[1] = search.cosets.words(domain.K.ones(code.redundancy))
    sampled = one_by_one, cheaper(code, radius, "auto")[1] + 10 * PER_CALL
    pair, exact = search.run(start, (projective, work_of_sets(code, radius) + 20 * q), sampled)
    found = line(pair)
    if (
        exact
        and (pair != start).any()
        and len(bad := found.unexplained) < projective(pair[None])[0]
    ):
        good = next(g for g in map(domain.of_label, itertools.count()) if g not in bad)
        found = WorstLine(code, found.u1, found.word(good), radius, max_work=None)
    found.exact = exact
    return found


class _Search:
    """The checked options, and the loop that both searches share."""

    def __init__(
        self,
        what: str,
        code: Any,
        radius: Any,
        samples: Any,
        seed: Any,
        n_jobs: Any,
        max_work: Any,
        progress: Any,
    ) -> None:
        require_hamming(checks.instance("code", code, LinearCode))
        self.cosets = Cosets(code)
        self.radius = checks.integer("radius", radius, 0, code.n)
        self._samples = None if samples is None else checks.integer("samples", samples, 0)
        self._rng, self._workers = checks.rng(seed), local_workers(n_jobs)
        self._limit = checks.limit("max_work", max_work)
        self._progress = None if progress is None else checks.flag("progress", progress)
        self._what = f"the {what} of {code} at radius {radius}"

    def run(
        self, start: Matrix, whole: tuple[Scores, float], sampled: tuple[Scores, float]
    ) -> tuple[Matrix, bool]:
        """Return the best word or pair, and if that is certain.

        Each way to search is a function that scores some of them, and its work for one.
        """
        cosets, dimension = self.cosets, len(start)
        total = self._exhaustive_work(count := cosets.count(dimension), whole[1])
        if total <= self._limit and count < 2**62:
            size = int(min(max(_BLOCK_WORK // whole[1], 1), 2**13))

            def block(some: Block) -> tuple[Array, int]:
                return cosets.words(cosets.representatives(some)), len(some.numbers)

            first = int(sampled[0](start[None])[0]), start
            return self._best(
                first, whole[0], block, cosets.blocks(dimension, size), count, total
            ), True
        if self._samples is None:
            raise ValueError(
                f"{self._what} needs about {total:.1e} multiplications, past "
                f"max_work={self._limit:.1e}; give samples= for a lower bound, or raise max_work"
            )
        each = sampled[1] + dimension * cosets.r * (PER_CALL + cosets.r**2 * cosets.code.n)
        if (total := min((self._samples + cosets.code.n) * int(each), HOPELESS)) > self._limit:
            raise ValueError(
                f"samples={self._samples} for {self._what} needs about {total:.1e} "
                f"multiplications, past max_work={self._limit:.1e}; give fewer, lower the radius, "
                "or raise max_work"
            )
        known, seed = list(cosets.constructions(dimension)), int(self._rng.integers(2**62))

        def sample(i: int) -> tuple[Array, int]:
            if i < len(known):
                return known[i][None], 1
            return cosets.planted(dimension, self.radius, np.random.default_rng([seed, i]))[None], 1

        first, count = (int(sampled[0](start[None])[0]), start), len(known) + self._samples
        return self._best(first, sampled[0], sample, range(count), count, total), False

    def _exhaustive_work(self, count: int, each: float) -> float:
        if count > min(self._limit, 2**62):  # so that no symmetry is sought in a hopeless case
            return min(count * int(each), HOPELESS)
        filtering = 500 * self.cosets.r * math.log2(2 + len(self.cosets.symmetries))
        return count * (filtering + each / (1 + len(self.cosets.symmetries)))

    def _best(
        self,
        best: tuple[int, Matrix],
        score: Scores,
        make: Callable[[Any], tuple[Array, int]],
        jobs: Iterable[Any],
        count: int,
        work: float,
    ) -> Matrix:
        def attempt(job: Any) -> tuple[int, int, Any]:
            candidates, done = make(job)
            if not len(candidates):
                return done, 0, None
            scores = score(candidates)
            return done, int(scores.max()), candidates[scores.argmax()].copy()

        jobs, workers = iter(jobs), self._workers if work > _BLOCK_WORK else 1
        with progress_bar(f"Finding {self._what}", max(count, 1), self._progress) as advance:
            while some := list(itertools.islice(jobs, 64 * workers)):
                for done, top, candidate in on_threads(attempt, some, workers):
                    best = (top, candidate) if top > best[0] else best
                    advance(done)
        return best[1]
