"""What the runs of claims and of conjectures share: the search, the shrinking and the verdict."""

from __future__ import annotations

import sys
from abc import ABC, abstractmethod
from typing import Any, NamedTuple

from ..draws.ranges import Ranges
from ..inspection import guard
from ..reports.counterexample import Counterexample
from ..reports.report import Report
from .by_cases import Exploration, Provable
from .search import Search
from .shrinking import Shrinker
from .tally import Tally
from .trial import Statement, Trial

_PATIENCE = 20  # how many times the usual number of trials may be drawn, to keep that many
_ENOUGH = 10
MAX_WORK = 40_000_000


class Settings(NamedTuple):
    """The options of :func:`verify`, checked."""

    ranges: Ranges
    evidence: str
    trials: int | None
    seed: int
    n_jobs: int | None
    progress: bool | None
    max_work: float | None


class Run(ABC):
    """One call of :func:`verify`. A subclass says what each evidence means for its statements."""

    kind, unit, assumptions = "conjecture", "trials", "its assumptions"
    is_exhaustible = True  # whether exhaustive evidence leaves no value out
    share = 150  # of work on cases, for each random trial that was asked for

    def __init__(self, statement: Statement, provable: Provable, settings: Settings) -> None:
        self.statement, self.provable, self.settings = statement, provable, settings
        n_jobs = 1 if sys.flags.optimize else settings.n_jobs  # a worker may lack the source
        rings = settings.ranges.rings()
        self.search = Search(statement, rings, settings.seed, n_jobs, settings.progress)
        self.tally, self.wanted = Tally(), 0
        self.cases: Exploration | None = None
        self.enough = 1  # the trials that must exercise the statement for it to hold

    def report(self, replay: Counterexample | None) -> Report:
        """Gather the evidence that was asked for, and judge it."""
        evidence = self.settings.evidence
        if replay is not None:
            self.tally = (trial := self.replayed(replay)).tally
            spared = f"This example does not refute the {self.kind}."
            reason = None if self.tally.failure else spared
            return self.conclude("exact", "one given example", trial, reason=reason)
        if evidence == "symbolic":
            return self.symbolic()
        if evidence == "exhaustive":
            return self.conclude(evidence, self.exhaustive())
        scope, limit = self.sampled(), self.settings.max_work
        if evidence == "random" and not self.tally.failure and limit != 0:
            scope += f"; then {self.by_cases(limit or self.share * self.wanted, proof=False)}"
        return self.conclude(evidence, scope)

    @abstractmethod
    def replayed(self, example: Counterexample) -> Trial:
        """Run the one trial of a counterexample."""

    @abstractmethod
    def sampled(self) -> str:
        """Run the trials of random or exact evidence, and return their scope."""

    @abstractmethod
    def exhaustive(self) -> str:
        """Run a trial for every draw, and return their scope."""

    @abstractmethod
    def symbolic(self) -> Report:
        """Try for a proof."""

    def at_random(self, usual: int) -> str:
        """Run random trials, and say how they were drawn."""
        trials = self.settings.trials
        self.wanted = trials or usual
        self.enough = max(min(self.wanted // 10, _ENOUGH), 1)
        self.search.at_random(self.tally, self.wanted, trials or _PATIENCE * usual, self.enough)
        return f"drawn with seed {self.settings.seed}"

    def by_cases(self, limit: float, proof: bool) -> str:
        """Run the statement on unknowns, and say how far that got."""
        search, fixed = self.search, self.settings.ranges.domain
        grounds = search.grounds if proof else None
        cases = self.cases = Exploration(self.provable, fixed, search.rings, search.seed, grounds)
        cases.run(limit, search.progress if proof else False)
        self.tally.failure = cases.tally.failure
        count = cases.outcomes.total()
        scope = f"{count:,} case{'s' * (count != 1)} on unknowns"
        if cases.tally.failure:
            return f"{scope}, up to the first failure"
        if not cases.is_complete:
            why = cases.doubt or cases.tally.undrawn or (not cases.finished and "the limit of work")
            scope += f", which leave{'s' * (count == 1)} some values open"
            return f"{scope}, because of {why}" if why and not proof else scope
        where = fixed or "every finite field"
        return f"{scope}, which cover{'s' * (count == 1)} {where} at these sizes" + (
            "" if proof else ", so that evidence='symbolic' can prove it"
        )

    def prove(self) -> str:
        """Like :meth:`by_cases`, with all the work that a proof may take."""
        limit = self.settings.max_work
        return self.by_cases(MAX_WORK if limit is None else limit, proof=True)

    def unproved(self) -> str | None:
        """Say why the cases are no proof, unless they are one."""
        assert self.cases is not None
        cases, counts = self.cases, self.cases.outcomes
        if cases.is_complete:
            return None
        if why := cases.doubt or cases.tally.undrawn:
            return f"The proof by cases cannot decide, because of {why}."
        if not cases.finished:
            return (
                f"The proof by cases reached its limit of work, after {counts['true']:,} cases "
                f"that were true and {counts['set aside']:,} that were set aside. Draw smaller "
                "sizes, or raise max_work=."
            )
        return f"No values were found that meet {self.assumptions}, so there is nothing to prove."

    def scope(self, source: str) -> str:
        tally = self.tally
        scope = f"{tally.trials:,} {self.unit[: -1 if tally.trials == 1 else None]} {source}"
        if tally.kept < tally.trials:
            scope += f", of which {tally.kept:,} met {self.assumptions}"
        if 0 < len(tally.distinct) < tally.kept:
            scope += f" ({len(tally.distinct):,} distinct)"
        return scope + ", up to the first failure" * bool(tally.failure)

    def doubt(self) -> str | None:
        """Say why a run without a failure does not show that the statement holds."""
        tally, grounds, evidence = self.tally, self.search.grounds, self.settings.evidence
        covered = self.cases.tally if self.cases and self.cases.is_complete else None
        if tally.undrawn and evidence in ("exhaustive", "symbolic"):
            return f"Not every case is covered, because of {tally.undrawn}."
        if tally.kept < self.enough and not covered:
            return (
                f"Only {tally.kept} of {tally.trials:,} {self.unit} met {self.assumptions}, and at "
                f"least {self.enough} must. Draw values that meet them, or choose the field and "
                f"the sizes.{f' {tally.empty}' if tally.empty and not tally.kept else ''}"
            )
        if grounds.swallowed:
            return (
                f"An assertion failed at {guard.describe_line(*grounds.swallowed[:2])}, and the "
                "statement caught that and went on. Catch only the errors that it expects."
            )
        if sys.flags.optimize and grounds.probe.unread:
            return (
                f"Python's option -O has dropped any assertion in {grounds.probe.unread}, whose "
                "source is not found. Leave that option out, or put the statement in a file."
            )
        if not grounds.probe.asserts and (idle := self._idle(covered)):
            return idle
        return (
            grounds.doubt(self.enough) if evidence in ("random", "exact") and not covered else None
        )

    def _idle(self, covered: Tally | None) -> str | None:
        """Say how a statement that never asserts checks nothing, if it does."""
        if self.tally.silent or (covered and covered.silent):
            return (
                f"The {self.kind} checks nothing: on some draws it returns None and asserts "
                "nothing; return a truth value, or end with return True."
            )
        if (count := self.tally.checked) >= self.enough or (covered and covered.checked):
            return None
        return (
            f"It checks nothing: it returned an empty list in "
            f"{f'all but {count} trials' if count else 'every trial'}. Draw values for which there "
            "is something to check."
        )

    def conclude(
        self, evidence: str, scope: str, shown: Trial | None = None, **more: Any
    ) -> Report:
        """Write the report. A failure is shrunk, unless the trial to show is given."""
        tally, typical, false = self.tally, None, self.cases and self.cases.false
        if tally.failure and shown is None:
            shrinker = Shrinker(
                self.provable if false else self.statement, self.search.rings, tally.failure
            )
            shown = shrinker.smallest()
            typical = shrinker.typical() if shown and shown.counterexample else None
        if tally.failure and shown is None:
            more["reason"] = (
                "A trial failed, and did not fail again on the same values. Let the statement "
                "depend on nothing but what it draws."
            )
        reason = more.pop("reason", None) or (None if tally.failure else self.doubt())
        found = shown.counterexample if shown else None
        failure = tally.failure.verdict if tally.failure and shown else None
        verdict = failure or ("inconclusive" if reason else "holds")
        is_exhausted = evidence == "exhaustive" and self.is_exhaustible
        complete = evidence == "symbolic" and self.cases and self.cases.is_complete
        unread = self.search.grounds.probe.unread
        if unread and verdict == "holds" and evidence in ("random", "exact"):
            scope += f". The source of {unread} was not found, so its branches were not counted"
        return Report(
            self.statement.name,
            verdict,
            evidence,
            scope,
            tally.trials,
            self.settings.seed,
            coverage=dict(tally.features),
            counterexample=found,
            error=shown.error if shown else None,
            typical=typical.counterexample if typical and typical.counterexample != found else None,
            reason=reason,
            fields=tuple(sorted(tally.fields)),
            ranges=tally.ranges,
            proved=verdict == "holds" and bool(complete or is_exhausted),
            cases=tuple(self.cases.lines) if self.cases else (),
            case_count=self.cases.outcomes.total() if self.cases else 0,
            condition=false if failure and false else None,
            **more,
        )
