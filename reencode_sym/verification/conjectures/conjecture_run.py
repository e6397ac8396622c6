"""Verify a conjecture."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...fields import domain_of_value
from ...finite_field import native
from ...polynomials import PolynomialRing, ring_of
from ..draws.ranges import NotApplicable
from ..engine import search
from ..engine.run import Run, Settings
from ..engine.tally import Tally
from ..engine.trial import Trial
from ..reports.counterexample import Counterexample
from ..reports.report import Report
from .conjecture import Conjecture

_TRIALS, _CROSS_CHECKS = 2000, 40
_NEEDS_FIELD = "evidence='exhaustive' needs field=, such as field=GF(2)"


class ConjectureRun(Run):
    statement: Conjecture

    def __init__(self, statement: Conjecture, settings: Settings) -> None:
        super().__init__(statement, statement, settings)

    def sampled(self) -> str:
        if self.settings.evidence == "exact":
            raise NotApplicable("evidence='exact' is for a Claim; use 'exhaustive' or 'symbolic'")
        examples = self._examples()
        source = "" if self.tally.failure else self.at_random(_TRIALS)
        return self.scope(" and ".join(filter(None, [examples, source])))

    def exhaustive(self) -> str:
        domain = self.settings.ranges.domain
        probes = () if domain else self.search.probes()
        # A failure names its field, even if the statement does not.
        if any(trial.uses_field and not trial.tally.failure for trial in probes):
            raise ValueError(_NEEDS_FIELD)
        self.search.exhaustively(self.tally)
        if not domain and self.tally.uses_field and not self.tally.failure:
            raise ValueError(_NEEDS_FIELD)
        tally, grounds = self.tally, self.search.grounds
        idle = tally.silent or (tally.kept > 0 and not tally.checked)
        # Only the twin shows whether it asserts, and whether an assertion was caught or dropped.
        for seed in range(0 if tally.failure else _TRIALS):
            if seed < _CROSS_CHECKS or (idle and not grounds.probe.asserts):
                grounds.count(Trial(self.search.rings[0], seed))
        where = f" over {self.search.rings[0].domain}" if self.tally.fields else ""
        return self.scope(f"on every draw{where}")

    def _examples(self) -> str:
        """Try the examples, and say how many were."""
        tried, fixed = 0, self.settings.ranges.domain
        for i, values in enumerate(self.statement.examples):
            own, misfits = next(_rings(native(values)), None), []
            rings = self.search.rings if own is None else [own] * (fixed in (None, own.domain))
            for ring in rings:
                try:
                    trial = search.given(self.statement, ring, f"examples[{i}]", values, False)
                except search.Misfit as misfit:
                    misfits.append(misfit)
                else:
                    self.tally.add(trial.tally)
            if rings and len(misfits) == len(rings):
                raise ValueError(str(misfits[-1]))
            tried += bool(rings)
        total = len(self.statement.examples)
        return f"from {tried} of {total} examples" if total else ""

    def replayed(self, example: Counterexample) -> Trial:
        if example.field is None:
            raise ValueError(f"replay is of a claim, and {self.statement.name} is a conjecture")
        return search.given(
            self.statement, ring_of(example.field), "replay.draws", example.draws, True
        )

    def symbolic(self) -> Report:
        scope = self.prove()
        if not self.tally.failure:  # a statement may tell unknowns apart, as by their type
            self.search.at_random(self.tally, _CROSS_CHECKS, _CROSS_CHECKS)
        assert self.cases is not None
        count, failure = self.cases.outcomes.total(), self.tally.failure
        self.tally = Tally(count, failure=failure, undrawn=self.tally.undrawn)
        return self.conclude("symbolic", scope, reason=None if failure else self.unproved())


def _rings(values: Any) -> Iterator[PolynomialRing]:
    """Yield a ring for each value that knows its field."""
    for value in values:
        if isinstance(value, list | tuple):
            yield from _rings(value)
        elif field := domain_of_value(value) or getattr(value, "field", None):
            yield ring_of(field)
