"""Run many trials: at random, on every draw, or on given values."""

from __future__ import annotations

import functools
import itertools
import json
import math
import random
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from ..._support import checks
from ..._support.parallel import in_order
from ..._support.progress import progress_bar
from ...polynomials import PolynomialRing
from ..draws.dice import Dice, Mood
from ..draws.pools import Plain, Pool
from .grounds import Grounds
from .tally import Tally
from .trial import Refusal, Source, Statement, Trial, generators_watched

MAX_DRAWS = 1_000_000
_CHUNK, _PROBES = 10, 12
_LONGEST = 5  # times the usual number of trials, for the sake of a rare part or a nonzero value
_MOODS: tuple[Mood, ...] = ("small", "usual", "usual", "large", "usual", "usual", "usual")


class Misfit(ValueError):
    """Given values are not ones that the statement could have drawn."""


@dataclass
class Search:
    """A statement, the rings to try it in, and how to run its trials."""

    statement: Statement
    rings: list[PolynomialRing]
    seed: int
    n_jobs: int | None = None
    progress: bool | None = None

    @functools.cached_property
    def grounds(self) -> Grounds:
        return Grounds(self.statement)

    def at_random(self, tally: Tally, wanted: int, most: int, enough: int = 0) -> None:
        """Add trials until one fails, or so many are kept, or ``most`` are drawn.

        :param enough: How often each part of the statement must run. More trials are drawn for a
            part that is rare but has run.
        """
        rng, start = random.Random(self.seed), tally.trials
        tiny = [ring for ring in self.rings if ring.domain.order <= 8]  # coincidences live there
        rounds = (Dice(rng.randrange).shuffled(self.rings + tiny) for _ in itertools.count())
        rings = itertools.chain.from_iterable(rounds)
        moods = itertools.cycle(_MOODS)
        wanted, most = wanted + tally.kept, most + start
        with progress_bar(self.statement.name, wanted, self.progress) as advance:
            while not tally.failure and tally.trials < most:
                if tally.kept >= wanted and not self._promising(tally, wanted, enough):
                    return
                if tally.trials >= _LONGEST * wanted and self.grounds.is_degenerate(enough):
                    return
                batch = min(max(wanted - tally.kept, 50), most - tally.trials)
                plans = [(next(rings), rng.getrandbits(64), next(moods)) for _ in range(batch)]
                chunks = list(_chunks(plans, _CHUNK))
                jobs = [(self.statement, chunk) for chunk in chunks]
                with in_order(_random_chunk, jobs, self.n_jobs) as results:
                    for chunk, (part, kept) in zip(chunks, results, strict=False):
                        tally.add(part)
                        advance(part.kept)
                        if tally.failure:
                            return
                        for ring, seed, mood in itertools.compress(chunk, kept):
                            if not self.grounds.wants_more(enough):
                                break
                            self.grounds.count(Trial(ring, seed, mood=mood))

    def _promising(self, tally: Tally, wanted: int, enough: int) -> bool:
        """Whether some parts lack trials, and at their rate so far each would get them in time."""
        counts = [self.grounds.ran[place] for place in self.grounds.lacking(enough)]
        longest = _LONGEST * wanted
        return bool(counts) and max(counts) < enough <= min(counts) * longest / tally.kept

    def exhaustively(self, tally: Tally, only: Pool | None = None) -> None:
        """Add a trial for every draw, in the one ring, or refuse if they are too many.

        :param only: The pool of the one draw that the statement makes, if that is known.
        """
        ring, probes = self.rings[0], [] if only else self.probes()
        total = only.count() if only else self._estimate(probes)
        first = only or next((taken.pool for taken in probes[0].taken), None)
        firsts = [[value] for value in first.every()] if first else [[]]
        size = max(min(200 * len(firsts) // max(total, 1), len(firsts) // 8), 1)
        work = functools.partial(_exhaustive_chunk, ring=ring, seed=self.seed)
        jobs = [(self.statement, chunk) for chunk in _chunks(firsts, size)]
        with (
            progress_bar(self.statement.name, max(total, 1), self.progress) as advance,
            in_order(work, jobs, self.n_jobs) as results,
        ):
            for part in results:
                tally.add(part)
                advance(part.kept)
                if tally.failure:
                    return
                if tally.trials > 2 * MAX_DRAWS:
                    raise too_many(tally.trials, "at least ")

    def probes(self) -> list[Trial]:
        """Return a few random trials, which show what the statement draws."""
        return [
            Trial(self.rings[0], seed, mood="typical").run(self.statement)
            for seed in range(_PROBES)
        ]

    def _estimate(self, probes: list[Trial]) -> int:
        """Count the draws, as in Knuth's "Estimating the efficiency of backtrack programs"."""
        counts = [math.prod(taken.pool.count() for taken in trial.taken) for trial in probes]
        total = sum(counts) // len(counts)
        if total > MAX_DRAWS:
            raise too_many(total, "" if len(set(counts)) == 1 else "about ")
        return total


def too_many(count: int, qualifier: str) -> ValueError:
    size = qualifier + checks.amount(count).removeprefix(qualifier)
    return ValueError(
        f"evidence='exhaustive' needs {size} draws here, and the limit is {MAX_DRAWS:,}; "
        "use a smaller field or smaller degrees, or evidence='random'"
    )


def every_source(start: Sequence[Plain] = ()) -> Iterator[Source]:
    """Yield a source for each way to go on from these values. Run each before the next."""
    values, rests = list(start), [iter(()) for _ in start]

    def source(position: int, pool: Pool, dice: Dice) -> Plain:
        if position == len(values):
            if pool.count() > 2 * MAX_DRAWS:
                raise Refusal(too_many(pool.count(), "at least "))
            rests.append(iter(pool.every()))
            values.append(next(rests[-1]))
        return values[position]

    while True:
        yield source
        while values and (following := next(rests[-1], None)) is None:
            del values[-1], rests[-1]
        if not values:
            return
        values[-1] = following


def given(
    statement: Statement, ring: PolynomialRing, name: str, values: Sequence[Any], plain: bool
) -> Trial:
    """Run one trial on a user's values, or on plain ones, or raise :class:`Misfit`."""

    def source(position: int, pool: Pool, dice: Dice) -> Plain:
        try:
            if position == len(values):
                raise ValueError(f"{name} has {len(values)} values, and more are drawn")
            where, value = f"{name}[{position}]", values[position]
            wanted = value if plain else pool.plain(where, value)
            if json.dumps(found := pool.fit(wanted)) != json.dumps(wanted):
                raise ValueError(f"{where} is {checks.brief(value)}, which that draw cannot give")
        except (ValueError, TypeError) as error:
            misfit = Misfit(f"{error}; give one value for each draw, within its bounds")
            raise Refusal(misfit) from None
        return found

    trial = Trial(ring, 0, source).run(statement)
    if trial.tally.kept and not trial.tally.failure and len(trial.tape) < len(values):
        raise Misfit(f"{name} has {len(values)} values, and only {len(trial.tape)} are drawn")
    return trial


def _chunks(items: list[Any], size: int) -> Iterator[list[Any]]:
    return (items[i : i + size] for i in range(0, len(items), size))


def _random_chunk(
    statement: Statement, plans: list[tuple[PolynomialRing, int, Mood]]
) -> tuple[Tally, list[int]]:
    """Return the tally up to the first failure, and whether each trial was kept."""
    tally, kept = Tally(), []
    for ring, seed, mood in plans:
        tally.add(part := Trial(ring, seed, mood=mood).run(statement).tally)
        kept.append(part.kept)
        if tally.failure:
            break
    return tally, kept


def _exhaustive_chunk(
    statement: Statement, starts: list[Plain], ring: PolynomialRing, seed: int
) -> Tally:
    tally = Tally()
    with generators_watched(tally):
        for source in itertools.chain.from_iterable(map(every_source, starts)):
            tally.add(Trial(ring, seed, source).run(statement).tally)
            if tally.failure or tally.trials > 2 * MAX_DRAWS:
                break
    return tally
