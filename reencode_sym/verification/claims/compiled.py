"""A claim as a statement: one that solves each premise, and one that draws a polynomial for it."""

from __future__ import annotations

import random
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from ...polynomials import Polynomial
from ..conditions import Condition, condition, truth
from ..draws.dice import Dice
from ..draws.linear_system import TooLarge
from ..draws.pools import Choices, Plain, Unknowns, Within
from ..draws.ranges import Ranges
from ..engine.trial import Dropped, Trial
from ..instances.generation import Instances
from ..instances.instance import Instance, read_bounds
from ..instances.solving import BRANCH, LINEAR_ADVICE, Solver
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
    def is_users(self) -> bool:
        return self.claim.function is None

    @property
    def solved(self) -> bool:
        """Whether it has a premise to solve."""
        return any(direction.premise for direction in self.claim.directions)

    def pool(self, trial: Trial) -> Instances:
        return Instances(trial.ring, self.ranges, self.solved, self.claim.uses_radius)

    def instance(self, trial: Trial) -> Instance:
        c: Instance = (self.example and self.example.instance) or trial.take(self.pool(trial))
        if self.claim.given is not None and not truth(self.claim.given(c)):
            raise Dropped
        return c

    def run(self, trial: Trial) -> Counterexample | None:
        test = _Test(self, trial, c := self.instance(trial))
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


class DrawnClaim(CompiledClaim):
    """A claim as a conjecture: draw an instance, a direction and a polynomial; assume the premise.

    On unknowns, to assume the premise is to solve it.
    """

    def judge(self, trial: Trial) -> Condition:
        c = self.instance(trial)
        premise, conclusion, bounds, _ = trial.take(_Directions(self.claim.directions))
        if premise is None:
            verdict = condition(trial.version(conclusion.test)(c))
        else:
            Q = trial.take(Within(c.ring, read_bounds(c, bounds)))
            trial.assume(condition(trial.version(premise.test)(c, Q)))
            verdict = condition(trial.version(conclusion.test)(c, Q))
        trial.tally.checked = bool(premise or verdict.parts or verdict.plain)
        return verdict

    def run(self, trial: Trial) -> Counterexample | None:
        if (verdict := self.judge(trial)).holds:
            return None
        c, direction, Q, *_ = *(taken.value for taken in trial.taken), None
        return _refutation(self.claim, c, direction.name, Q, verdict)


class _Directions(Choices):
    def generic(self, unknowns: Unknowns) -> Plain:
        index = unknowns.choose("", range(len(self.options)))
        if len(self.options) > 1:
            unknowns.remark("direction", repr(self.options[index].name))
        return index


class _Test:
    def __init__(self, statement: CompiledClaim, trial: Trial, c: Instance) -> None:
        self.statement, self.claim, self.trial, self.c = statement, statement.claim, trial, c
        self.dice = Dice(random.Random(trial.seed).randrange, trial.dice.mood)

    def direction(self, direction: Direction) -> Counterexample | None:
        premise, conclusion, name = direction.premise, direction.conclusion, direction.name
        counts, found = self.trial.tally.counts, None
        if premise is None:
            verdict = condition(self.trial.version(conclusion.test)(self.c))
            checked = int(bool(verdict.parts or verdict.plain))
            counts[name, "exercised"] = counts[name, "instances"] = checked
            self.trial.tally.checked |= checked
            return None if verdict else _refutation(self.claim, self.c, name, None, verdict)
        self.trial.tally.checked = 1
        bounds, linear = read_bounds(self.c, direction.bounds), self.claim.function is not None
        solvers = [self.c.solver(side.test, bounds, linear) for side in (premise, conclusion)]
        sides = [self.trial.version(side.test) for side in (premise, conclusion)]
        for kind, Q in self._polynomials(direction, *solvers):
            left, right = (condition(side(self.c, Q)).holds for side in sides)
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
        if (space := premise.space) and (self.statement.exact or self.trial.thorough):
            yield from (("solutions", Q) for Q in space.basis())
        if self.statement.exact:
            return
        drawn = [space.uniform(dice), *space.special(dice)] if space else []
        if premise.doubt == BRANCH or (space and premise.doubt):
            drawn += self._by_rejection(direction.name, premise)
        yield from (("solutions", Q) for Q in drawn if Q)
        # Without the converse, missing the premise would test nothing; missing the conclusion
        # tests the contrapositive.
        if miss := (premise if direction.converse else conclusion).space.near_miss(dice):
            yield "near_misses", miss
        yield "arbitrary", box.polynomial(box.random(dice, box.size))
        yield "arbitrary", self._structured(box.bounds) or dice.one_of(box.monomials)

    def _by_rejection(self, name: str, premise: Solver) -> list[Polynomial]:
        """Draw from its space until the premise is met, which is uniform on the premise too."""
        uniform = (premise.space.uniform(self.dice) for _ in range(_ATTEMPTS) if premise.space)
        scaled = (R for Q in uniform if Q for R in (Q, Q.monic()))
        met, tally = next((Q for Q in scaled if premise.judge(Q).holds), None), self.trial.tally
        tally.counts[name, "doubted"] = 1
        if met is None or premise.doubt == BRANCH:
            tally.counts[name, "missed"], tally.doubts[name] = 1, str(premise.doubt)
        return [] if met is None else [met]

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
        simpler = [] if self.statement.example else holds.space.basis()
        Q = next((B for B in simpler if holds.judge(B).holds and not fails.judge(B).holds), Q)
        return _refutation(self.claim, self.c, f"{true.name} => {false.name}", Q, fails.judge(Q))


def _refutation(
    claim: Claim, c: Instance, name: str, Q: Polynomial | None, verdict: Condition
) -> Counterexample:
    reason = repr(verdict).removeprefix("False: ")
    return Counterexample(c, Q, claim.name, name, reason, claim.function, claim.as_printed)
