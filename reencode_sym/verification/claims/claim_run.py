"""Verify a :class:`Claim`."""

from __future__ import annotations

import dataclasses
from collections import Counter
from typing import Any

from ..draws.ranges import NotApplicable, Ranges
from ..engine.run import Run, Settings
from ..engine.trial import Trial
from ..instances.solving import BRANCH, TRUTH
from ..reports.counterexample import Counterexample
from ..reports.report import Counts, Report
from .claim import Claim
from .compiled import CompiledClaim, DrawnClaim

_SOLVED, _UNSOLVED, _SPOT_CHECKS = 200, 1000, 42  # numbers of instances
_MISSES_BORNE = 0.1  # the share of instances on which a premise may have proved too rare to draw


class ClaimRun(Run):
    kind, unit, assumptions = "claim", "instances", "given="
    is_exhaustible = False  # it takes one support, and one message for each word
    share = 1000
    statement: CompiledClaim

    def __init__(self, claim: Claim, settings: Settings, all_words: bool) -> None:
        exact = settings.evidence != "random" and (settings.evidence != "symbolic" or claim.prove)
        statement = CompiledClaim(claim, settings.ranges, bool(exact))
        super().__init__(statement, DrawnClaim(claim, settings.ranges, False), settings)
        self.claim, self.all_words, self.solved = claim, all_words, statement.solved

    def sampled(self) -> str:
        if self.settings.evidence == "exact" and not self.solved:
            raise NotApplicable(
                f"{self.claim.name} has no solution space to compare; use all_words=True"
            )
        usual = self.claim.trials or (_SOLVED if self.solved else _UNSOLVED)
        return self._within_bounds(self.at_random(usual))

    def exhaustive(self) -> str:
        ranges = self.settings.ranges
        if not ranges.domain or not ranges.n:
            raise ValueError("every word needs field= and n=, such as field=GF(3), n=3")
        self.search.exhaustively(self.tally, self.statement.pool(Trial(self.search.rings[0], 0)))
        return self._within_bounds(
            f"with every word over {ranges.domain} at x = 0 to {ranges.n - 1}, "
            "taking a nearest codeword as sent"
        )

    def conclude(
        self, evidence: str, scope: str, shown: Trial | None = None, **more: Any
    ) -> Report:
        if evidence != "symbolic":
            more["counts"] = self._counts()
        report = super().conclude("exact" if self.all_words else evidence, scope, shown, **more)
        if report.verdict != "inconclusive" or not (name := self._unsolved(BRANCH, TRUTH)):
            return report
        error = (
            f"The verifier cannot solve the premise in {name!r}, because of "
            f"{self.tally.doubts[name]}. State it with c.vanishes, c.divides, c.bounded and "
            "c.equal, joined by & or in a list, and make a claim for each side of an 'or'. Or fix "
            "small sizes, and give evidence='symbolic'."
        )
        return dataclasses.replace(report, verdict="error", error=error, reason=None)

    def _unsolved(self, *doubts: str) -> str | None:
        """Return a direction whose premise was too seldom met, for one of these reasons or any."""
        counts, is_random = self.tally.counts, self.settings.evidence == "random"
        for name, doubt in self.tally.doubts.items():
            often = counts[name, "missed"] > _MISSES_BORNE * counts[name, "doubted"]
            if is_random and (doubt == BRANCH or often) and doubt in (doubts or [doubt]):
                return name
        return None

    def doubt(self) -> str | None:
        if few := super().doubt():
            return few
        if self.cases and self.cases.is_complete:
            return None
        counts = self.tally.counts
        if name := self._unsolved():
            return (
                f"The verifier cannot draw from all of the premise in {name!r}, because of "
                f"{self.tally.doubts[name]}. On {counts[name, 'missed']} instances it found no "
                "random polynomial that meets that part. State it with linear conditions, or "
                "write a conjecture that builds its polynomials."
            )
        for name in (direction.name for direction in self.claim.directions):
            if counts[name, "instances"] < self.enough:
                return (
                    f"The premise of {name} was met on {counts[name, 'instances']} instances, and "
                    f"at least {self.enough} are needed. Try more trials, other options or larger "
                    "degree bounds."
                )
        return None

    def _within_bounds(self, source: str) -> str:
        scope = self.scope(source)
        if self.statement.exact and self.solved:
            scope = f"every polynomial within the degree bounds, on {scope}"
            scope += "" if self.claim.function else ", if both sides are linear as they seem"
        return scope

    def _counts(self) -> dict[str, Counts]:
        names = (direction.name for direction in self.claim.directions)
        return {n: Counts(*(self.tally.counts[n, kind] for kind in Counts._fields)) for n in names}

    def replayed(self, example: Counterexample) -> Trial:
        if (c := example.instance) is None:
            raise ValueError(f"replay is of a conjecture, and {self.claim.name} is a claim")
        Ranges(s=c.s, y_degree=c.y_degree, assumption=self.claim.assumption)
        if example.polynomial is None and all(d.premise for d in self.claim.directions):
            raise ValueError(f"replay has no polynomial, and {self.claim.name} speaks of one")
        return Trial(c.ring, 0).run(dataclasses.replace(self.statement, example=example))

    def symbolic(self) -> Report:
        """Prove it by cases, or for a built-in claim check its identities, or both."""
        ranges, trials = self.settings.ranges, self.settings.trials or _SPOT_CHECKS
        if self.claim.prove is None:
            if not self.statement.is_users:
                raise NotApplicable(f"{self.claim.name} has no symbolic check")
            scope = self.prove()
            if not self.tally.failure:
                self.search.at_random(self.tally, trials, trials)
            failure, self.tally.features, self.tally.ranges = self.tally.failure, Counter(), {}
            self.tally.fields = {}
            return self.conclude("symbolic", scope, reason=None if failure else self.unproved())
        proof = self.claim.prove(ranges)
        self.search.at_random(self.tally, trials, trials)
        if (not proof.holds or self.doubt()) and not self.tally.failure:
            self.search.at_random(self.tally, _SOLVED, _UNSOLVED)
        scope = f"{proof.scope}; and the code that the decoders run, exactly, on "
        scope += self.scope("drawn at random")
        if ranges.n and len(ranges.pairs) == 1 and not self.tally.failure:
            scope += f"; and that code in {self.prove()}"
            if not self.tally.failure and (why := self.unproved()):
                scope += f". {why.removesuffix('.')}"
        failed = not proof.holds and not self.tally.failure
        return self.conclude(
            "symbolic",
            scope,
            derivation=proof.derivation,
            argued=proof.argued,
            reason="A step fails, but no counterexample was found." if failed else None,
        )
