"""A claim compiled to what a conjecture is: a statement that draws a value, and judges it."""

from __future__ import annotations

import random
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from ...polynomials import Polynomial
from ..conditions import Condition, condition, truth
from ..draws.dice import Dice
from ..draws.linear_system import TooLarge
from ..draws.ranges import Ranges
from ..engine.trial import Dropped, Trial
from ..instances.generation import Instances
from ..instances.instance import Instance, read_bounds
from ..instances.solving import LINEAR_ADVICE, Region, Solver
from ..reports.counterexample import Counterexample
from .claim import Claim, Direction, Side

_ATTEMPTS = 8  # uniform polynomials, of which one must meet a premise that is not linear


@dataclass
class CompiledClaim:
    """A claim with its options, as a statement that draws one instance.

    :param exact: Whether to test a basis of each premise, and not random polynomials.
    :param example: The instance and polynomial to test, in place of any that are drawn.
    """

    claim: Claim
    ranges: Ranges
    exact: bool
    example: Counterexample | None = None

    @property
    def name(self) -> str:
        return self.claim.name

    @property
    def watched(self) -> Sequence[Callable[..., Any]]:
        return self.claim.watched

    def pool(self, trial: Trial) -> Instances:
        solved = any(direction.premise for direction in self.claim.directions)
        return Instances(trial.ring, self.ranges, solved, self.claim.uses_radius)

    def run(self, trial: Trial) -> Counterexample | None:
        c: Instance = (self.example and self.example.instance) or trial.take(self.pool(trial))
        if self.claim.given is not None and not truth(self.claim.given(c)):
            raise Dropped
        test = _Test(self, trial, c)
        try:
            found = [test.direction(direction) for direction in self.claim.directions]
        except TooLarge:
            if self.example or (self.ranges.n and self.ranges.s):
                raise
            raise Dropped from None
        finally:
            c.memory.clear()
        return next(filter(None, found), None)

    def describe(self, trial: Trial) -> str:
        return repr(self.example.instance if self.example else trial.taken[0].value)


class _Test:
    def __init__(self, statement: CompiledClaim, trial: Trial, c: Instance) -> None:
        self.statement, self.claim, self.trial, self.c = statement, statement.claim, trial, c
        self.dice = Dice(random.Random(trial.seed).randrange, trial.dice.mood)

    def direction(self, direction: Direction) -> Counterexample | None:
        premise, conclusion, name = direction.premise, direction.conclusion, direction.name
        counts, found = self.trial.tally.counts, None
        if premise is None:
            verdict = condition(conclusion.test(self.c, self.c.X))
            checked = int(bool(verdict.parts or verdict.plain))
            counts[name, "exercised"] = counts[name, "instances"] = checked
            self.trial.tally.grounds.checked |= checked
            return None if verdict else self._refutation(name, None, verdict)
        self.trial.tally.grounds.checked = 1
        bounds, linear = read_bounds(self.c, direction.bounds), self.claim.function is not None
        solvers = [self.c.solver(side.test, bounds, linear) for side in (premise, conclusion)]
        for kind, Q in self._polynomials(direction, *solvers):
            left, right = (solver.judge(Q).holds for solver in solvers)
            missed = left if direction.converse else right
            counts[name, kind] += {"solutions": left, "near_misses": not missed}.get(kind, True)
            counts[name, "exercised"] += left
            counts[name, "instances"] |= left
            if found is None and left and not right:
                found = self._witness(premise, conclusion, solvers[0], solvers[1], Q)
            elif found is None and right and not left and direction.converse:
                found = self._witness(conclusion, premise, solvers[1], solvers[0], Q)
        return found

    def _polynomials(
        self, direction: Direction, premise: Solver, conclusion: Solver
    ) -> Iterator[tuple[str, Polynomial]]:
        dice, box, example = self.dice, premise.box, self.statement.example
        if example:
            if example.polynomial is not None and self.c.bounded(example.polynomial, box.bounds):
                yield "arbitrary", example.polynomial
            return
        if not box.size:
            return
        if self.statement.exact and not (premise.is_linear() and conclusion.is_linear()):
            raise TypeError(f"evidence='exact' needs sides that are linear; {LINEAR_ADVICE}")
        regions = [region for region in premise.regions if region.space]
        if self.statement.exact or self.trial.thorough:
            yield from (("solutions", Q) for region in regions for Q in region.space.basis())
        if self.statement.exact:
            return
        if premise.gave_up and not premise.regions:
            self._doubt(direction.name, "too many branches", False)
        for region in regions:
            drawn = [region.space.uniform(dice), *region.space.special(dice)]
            drawn += self._by_rejection(direction.name, premise, region) if region.doubt else []
            yield from (("solutions", Q) for Q in drawn if Q)
        # Without the converse, missing the premise would test nothing; missing the conclusion
        # tests the contrapositive.
        for region in (premise if direction.converse else conclusion).regions[:2]:
            if miss := region.space.near_miss(dice):
                yield "near_misses", miss
        yield "arbitrary", box.polynomial(box.random(dice, box.size))
        yield "arbitrary", self._structured(box.bounds) or dice.one_of(box.monomials)

    def _by_rejection(self, name: str, premise: Solver, region: Region) -> list[Polynomial]:
        """Draw from a region until the premise is met, which is uniform on the premise too."""
        uniform = (region.space.uniform(self.dice) for _ in range(_ATTEMPTS))
        scaled = (R for Q in uniform if Q for R in (Q, Q.monic()))
        met = next((Q for Q in scaled if premise.judge(Q)), None)
        self._doubt(name, str(region.doubt), met is not None)
        return [] if met is None else [met]

    def _doubt(self, name: str, reason: str, resolved: bool) -> None:
        tally = self.trial.tally
        tally.counts[name, "doubted"] = 1
        if not resolved:
            tally.counts[name, "missed"], tally.doubts[name] = 1, reason

    def _structured(self, bounds: Iterable[int]) -> Polynomial | None:
        """Return a product of the polynomials that the instance suggests, within the bounds."""
        c, dice, Q = self.c, self.dice, None
        for _ in range(dice.between(1, 2 * c.s + 2)):
            x, y = dice.one_of(c.P)
            root = dice.one_of([c.L, c.L_k, c.message, y, 0, dice.one_of([1, -1])])
            factor = dice.one_of([c.Y - root, c.Y - root, c.X - x, c.G, c.Z])
            product = factor if Q is None else Q * factor
            Q = product if c.bounded(product, bounds) else Q
        return Q

    def _witness(
        self, true: Side, false: Side, holds: Solver, fails: Solver, Q: Polynomial
    ) -> Counterexample:
        """Return a refutation, by a basis polynomial of low degree if one serves."""
        regions = [] if self.statement.example else holds.regions
        simpler = (B for region in regions for B in region.space.basis())
        Q = next((B for B in simpler if holds.judge(B) and not fails.judge(B)), Q)
        return self._refutation(f"{true.name} => {false.name}", Q, fails.judge(Q))

    def _refutation(self, name: str, Q: Polynomial | None, verdict: Condition) -> Counterexample:
        claim, reason = self.claim, repr(verdict).removeprefix("False: ")
        return Counterexample(self.c, Q, claim.name, name, reason, claim.function, claim.as_printed)
