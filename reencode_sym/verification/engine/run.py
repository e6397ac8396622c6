"""What the runs of claims and of conjectures share: the search, the shrinking and the verdict."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Any, NamedTuple

from ..draws.ranges import Ranges
from ..reports.counterexample import Counterexample
from ..reports.report import Report
from .search import Search
from .shrinking import Shrinker
from .tally import Tally
from .trial import Statement, Trial

_PATIENCE = 20  # how many times the usual number of trials may be drawn, to keep that many
_ENOUGH = 10


class Settings(NamedTuple):
    """The options of :func:`verify`, checked."""

    ranges: Ranges
    evidence: str
    trials: int | None
    seed: int
    n_jobs: int | None
    progress: bool | None


class Run(ABC):
    """One call of :func:`verify`. A subclass says what each evidence means for its statements."""

    kind, unit, assumptions = "conjecture", "trials", "its assumptions"

    def __init__(self, statement: Statement, settings: Settings) -> None:
        self.statement, self.settings, self.tally = statement, settings, Tally()
        ranges, _, _, seed, n_jobs, progress = settings
        self.search = Search(statement, ranges.rings(), seed, n_jobs, progress)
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
        return self.conclude(
            evidence, self.exhaustive() if evidence == "exhaustive" else self.sampled()
        )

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
        """Check identities with indeterminate coefficients."""

    def at_random(self, usual: int) -> str:
        """Run random trials, and say how they were drawn."""
        trials = self.settings.trials
        self.enough = max(min((trials or usual) // 10, _ENOUGH), 1)
        self.search.at_random(self.tally, trials or usual, trials or _PATIENCE * usual, self.enough)
        return f"drawn with seed {self.settings.seed}"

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
        tally, random = self.tally, self.settings.evidence in ("random", "exact")
        if tally.undrawn and not random:
            return f"Not every case is covered, because of {tally.undrawn}."
        if self.tally.kept < self.enough:
            return (
                f"Only {self.tally.kept} of {self.tally.trials:,} {self.unit} met "
                f"{self.assumptions}, "
                f"and at least {self.enough} must. Draw values that meet them, or choose the field "
                f"and the sizes.{f' {tally.empty}' if tally.empty and not tally.kept else ''}"
            )
        if random:
            return tally.grounds.doubt(self.search.parts, self.enough)
        return tally.grounds.unchecked(1)

    def conclude(
        self, evidence: str, scope: str, shown: Trial | None = None, **more: Any
    ) -> Report:
        """Write the report. A failure is shrunk, unless the trial to show is given."""
        tally, typical = self.tally, None
        if tally.failure and shown is None:
            shrinker = Shrinker(self.statement, self.search.rings, tally.failure)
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
        return Report(
            self.statement.name,
            failure or ("inconclusive" if reason else "holds"),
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
            **more,
        )
