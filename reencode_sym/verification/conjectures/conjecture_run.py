"""Verify a conjecture."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from ...fields import domain_of_value
from ...finite_field import native
from ...polynomials import PolynomialRing, ring_of
from ..draws.dice import Dice
from ..draws.pools import Integers, Plain, Pool
from ..draws.ranges import NotApplicable
from ..engine import search
from ..engine.run import Run
from ..engine.trial import Source, Trial
from ..reports.counterexample import Counterexample
from ..reports.report import Report
from . import symbolic
from .conjecture import Conjecture

_TRIALS, _SPECIALISATIONS, _CROSS_CHECKS = 2000, 400, 40


class ConjectureRun(Run):
    statement: Conjecture

    def sampled(self) -> str:
        if self.settings.evidence == "exact":
            raise NotApplicable("evidence='exact' is for a Claim; use 'exhaustive' or 'symbolic'")
        examples = self._examples()
        source = "" if self.tally.failure else self.at_random(_TRIALS)
        return self.scope(" and ".join(filter(None, [examples, source])))

    def exhaustive(self) -> str:
        domain = self.settings.ranges.domain
        if not domain and any(trial.uses_field for trial in self.search.probes()):
            raise ValueError("evidence='exhaustive' needs field=, such as field=GF(2)")
        self.search.exhaustively(self.tally)
        where = f" over {self.search.rings[0].domain}" if self.tally.fields else ""
        return self.scope(f"on every draw{where}")

    def doubt(self) -> str | None:
        silent = self.tally.doubts.get(self.statement.name)
        return f"The conjecture checks nothing: {silent}." if silent else super().doubt()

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
        domain = self.settings.ranges.domain
        finding = symbolic.check(self.statement, self.search.rings[0], domain)
        self.tally, self.unit = finding.tally, "cases"
        where = f"in characteristic {domain.p}" if domain else "over the integers"
        scope = f"identities {where} with indeterminate coefficients, in "
        scope += self.scope("of its integers and choices")
        if finding.failed is not None:
            self._specialise(finding.failed, _SPECIALISATIONS)
        elif not finding.reason:  # a statement may tell indeterminates apart, as by their type
            self._specialise([], _CROSS_CHECKS)
        undecided = finding.reason and not self.tally.failure
        reason = (
            f"The symbolic check cannot decide, because of {finding.reason}." if undecided else None
        )
        return self.conclude("symbolic", scope, reason=reason)

    def _specialise(self, integers: Sequence[Plain], trials: int) -> None:
        """Look for field elements on which a case that begins with these integers fails."""
        rings = self.search.rings
        for seed in range(trials):
            trial = Trial(rings[seed % len(rings)], seed, _with_integers(integers))
            self.tally.failure = trial.run(self.statement).tally.failure
            if self.tally.failure:
                return


def _with_integers(integers: Sequence[Plain]) -> Source:
    left = list(integers)

    def source(position: int, pool: Pool, dice: Dice) -> Plain:
        known = left and pool.kind in (Integers.kind, "choice")
        return pool.fit(left.pop(0)) if known else pool.sample(dice)

    return source


def _rings(values: Any) -> Iterator[PolynomialRing]:
    """Yield a ring for each value that knows its field."""
    for value in values:
        if isinstance(value, list | tuple):
            yield from _rings(value)
        elif field := domain_of_value(value) or getattr(value, "field", None):
            yield ring_of(field)
