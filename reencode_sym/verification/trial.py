"""Test a claim on one instance."""

from __future__ import annotations

import dataclasses
import random
import traceback
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path

from ..polynomials import Polynomial
from .claim import Claim, Direction, Side
from .conditions import Condition, condition
from .counterexample import Counterexample
from .instance import Instance, read_bounds
from .space import LINEAR_ADVICE, Space, TooLarge

_HERE = Path(__file__).parent


@dataclasses.dataclass
class Outcome:
    """What one instance showed. ``counts`` is by direction, then by a field of ``Counts``."""

    counts: Counter[tuple[str, str]] = dataclasses.field(default_factory=Counter)
    counterexample: Counterexample | None = None
    error: str | None = None
    given: bool = True  # whether the claim speaks of this instance at all

    @property
    def verdict(self) -> str | None:
        return "error" if self.error else "refuted" if self.counterexample else None


def run_trial(claim: Claim, c: Instance, using: str | Polynomial, seed: int) -> Outcome:
    """Test each direction on one given polynomial, or on those that ``using`` names.

    "random" draws one of each kind, "exact" takes a basis of the solutions, and "both" does both,
    so that shrinking does not depend on the luck of a draw.
    """
    trial = _Trial(claim, c, using, seed)
    try:
        given = True if claim.given is None else claim.given(c)
        trial.outcome.given = bool(condition(given) if isinstance(given, Iterable) else given)
        for direction in claim.directions if trial.outcome.given else ():
            trial.test(direction)
    except TooLarge:
        raise
    except Exception as error:
        frames = traceback.extract_tb(error.__traceback__)
        theirs = [frame for frame in frames if Path(frame.filename).parent != _HERE]
        lines = [*traceback.format_list(theirs), *traceback.format_exception_only(error)]
        trial.outcome.error = f"On {c!r}:\n{''.join(lines)}".rstrip()
    c.spaces.clear()
    return trial.outcome


class _Trial:
    def __init__(self, claim: Claim, c: Instance, using: str | Polynomial, seed: int) -> None:
        self.claim, self.c, self.using = claim, c, using
        self.pick, self.outcome = random.Random(seed).randrange, Outcome()

    def test(self, direction: Direction) -> None:
        premise, conclusion, name = direction.premise, direction.conclusion, direction.name
        if premise is None:
            self.outcome.counts[name, "exercised"] += 1
            if not (verdict := condition(conclusion.test(self.c, self.c.X))):
                self._refute(name, None, verdict)
            return
        bounds = read_bounds(self.c, direction.bounds)
        spaces = self.c.space(premise.test, bounds), self.c.space(conclusion.test, bounds)
        for kind, Q in self._polynomials(direction, *spaces):
            left, right = (space.judge(Q) for space in spaces)
            missed = left if direction.converse else right
            if {"solutions": left, "near_misses": not missed}.get(kind, True):
                self.outcome.counts[name, kind] += 1
            self.outcome.counts[name, "exercised"] += bool(left)
            if left and not right:
                self._witness(premise, conclusion, bounds, Q)
            elif right and not left and direction.converse:
                self._witness(conclusion, premise, bounds, Q)

    def _polynomials(
        self, direction: Direction, premise: Space, conclusion: Space
    ) -> Iterator[tuple[str, Polynomial]]:
        if isinstance(self.using, Polynomial):
            if self.c.bounded(self.using, premise.bounds):
                yield "arbitrary", self.using
            return
        if not premise.size:
            return
        if self.using == "exact" and not all(s.is_linear(self.pick) for s in (premise, conclusion)):
            raise TypeError(f"evidence='exact' needs sides that are linear; {LINEAR_ADVICE}")
        if self.using != "random":
            yield from (("solutions", Q) for Q in premise.basis())
        if self.using != "exact":
            # Without the converse, missing the premise would test nothing; missing the conclusion
            # tests the contrapositive.
            missed = premise if direction.converse else conclusion
            drawn = {
                "solutions": premise.solution(self.pick),
                "near_misses": missed.near_miss(self.pick),
                "arbitrary": premise.arbitrary(self.pick),
            }
            yield from ((kind, Q) for kind, Q in drawn.items() if Q)

    def _witness(self, true: Side, false: Side, bounds: list[int], Q: Polynomial) -> None:
        """Record a refutation, by a basis polynomial of low degree if one serves."""
        if self.outcome.counterexample is None:
            holds, fails = (self.c.space(side.test, bounds) for side in (true, false))
            simpler = holds.basis() if isinstance(self.using, str) else []
            Q = next((B for B in simpler if holds.judge(B) and not fails.judge(B)), Q)
            self._refute(f"{true.name} => {false.name}", Q, fails.judge(Q))

    def _refute(self, direction: str, Q: Polynomial | None, verdict: Condition) -> None:
        claim, reason = self.claim, repr(verdict).removeprefix("False: ")
        self.outcome.counterexample = Counterexample(
            self.c, Q, claim.name, direction, reason, claim.function, claim.as_printed
        )
