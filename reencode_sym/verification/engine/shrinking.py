"""From the trial that failed first, find a small one and a typical one."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator, Sequence

from ...polynomials import PolynomialRing
from ..draws.dice import Mood
from ..draws.linear_system import TooLarge
from ..draws.pools import Plain
from .tally import Failure
from .trial import Statement, Trial, like

_RUNS, _FRESH, _TYPICAL = (
    600,
    12,
    48,
)  # trials: in all, in each smaller field, and for a typical one


class Shrinker:
    """Changes the values of a failed trial one at a time, and keeps what still fails."""

    def __init__(self, statement: Statement, rings: list[PolynomialRing], failure: Failure) -> None:
        self.statement, self.rings, self.failure = statement, rings, failure
        self.first = self._attempt(failure.ring, failure.tape)
        self._tried: set[str] = set()

    def smallest(self) -> Trial | None:
        """Return a small failure, or None if the statement does not fail the same way again."""
        if self.first is None:
            return None
        best = self._descend(self.first)
        smaller = [
            ring for ring in self.rings if ring.domain.order < self.failure.ring.domain.order
        ]
        for ring in smaller[:8]:
            fresh = (self._attempt(ring, (), seed, "small") for seed in range(_FRESH))
            if found := self._attempt(ring, best.tape) or next(filter(None, fresh), None):
                return self._descend(found)
        return best

    def typical(self) -> Trial | None:
        """Return a failure with middling sizes and generic values, or else the first one."""
        rings = [ring for ring in self.rings if ring.domain.order >= 7][:4] or self.rings
        fresh = (self._attempt(rings[i % len(rings)], (), i, "typical") for i in range(_TYPICAL))
        return next(filter(None, fresh), self.first)

    def _descend(self, best: Trial) -> Trial:
        while True:
            for tape in _changed(best.tape):
                key = repr((best.ring.domain.order, tape))
                if key not in self._tried and len(self._tried) < _RUNS:
                    self._tried.add(key)
                    found = self._attempt(best.ring, tape, best.seed)
                    if found and _size(found.tape) < _size(best.tape):
                        best = found
                        break
            else:
                return best

    def _attempt(
        self,
        ring: PolynomialRing,
        tape: Sequence[Plain],
        seed: int | None = None,
        mood: Mood = "usual",
    ) -> Trial | None:
        """Run on the nearest values that fit, and return the trial if it fails as the first did."""
        trial = Trial(ring, self.failure.seed if seed is None else seed, like(tape), mood, True)
        with contextlib.suppress(TooLarge):
            trial.run(self.statement)
        failure = trial.tally.failure
        return trial if failure and failure.verdict == self.failure.verdict else None


def _changed(items: Sequence[Plain]) -> Iterator[list[Plain]]:
    """Yield the list with one item simpler. The boldest change of each item comes first."""
    streams = [(i, _simpler(item)) for i, item in enumerate(items)]
    while streams:
        alive = []
        for i, stream in streams:
            if (item := next(stream, None)) is not None:
                alive.append((i, stream))
                yield [*items[:i], item, *items[i + 1 :]]
        streams = alive


def _simpler(plain: Plain) -> Iterator[Plain]:
    if isinstance(plain, int):
        sign, size = (1 if plain > 0 else -1), abs(plain)
        steps = dict.fromkeys([0, 1, 2, *(size - (size >> i) for i in (1, 2, 4)), size - 1])
        yield from (sign * step for step in steps if 0 <= step < size)
        return
    if isinstance(plain, list) and plain:
        half = len(plain) // 2
        yield from ([], plain[:half], plain[half:])
        yield from (plain[:i] + plain[i + 1 :] for i in reversed(range(len(plain))))
    yield from map(type(plain), _changed(plain))


def _size(plain: Plain) -> tuple[int, int]:
    """Return the number of integers, and the sum of their sizes."""
    if isinstance(plain, int):
        return 1, abs(plain)
    sizes = list(map(_size, plain))
    return sum(count for count, _ in sizes), sum(total for _, total in sizes)
