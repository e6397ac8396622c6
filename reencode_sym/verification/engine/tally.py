"""The totals of a run."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ...polynomials import PolynomialRing
from ..draws.pools import Facts, Plain


class Failure(NamedTuple):
    """A trial that failed, with what is needed to run it again."""

    verdict: str  # "refuted" or "error"
    ring: PolynomialRing
    tape: list[Plain]  # the plain form of each value drawn
    seed: int


@dataclass
class Tally:
    """What one trial showed, or several. Adding in order makes a report the same on any workers."""

    trials: int = 0
    kept: int = 0  # those that no assumption set aside
    counts: Counter[tuple[str, str]] = field(default_factory=Counter)  # by direction and kind
    features: Counter[str] = field(default_factory=Counter)
    ranges: dict[str, tuple[int, int]] = field(default_factory=dict)
    fields: dict[int, None] = field(default_factory=dict)  # their orders
    distinct: set[int] = field(default_factory=set)
    doubts: dict[str, str] = field(default_factory=dict)  # a reason for each direction
    checked: int = 0  # those in which it returned a truth value
    uses_field: bool = False  # whether any did, even one that was set aside
    silent: bool = False  # whether it ever returned None
    empty: str | None = None  # the first draw that had nothing to give
    undrawn: str | None = None  # the first use of randomness that was not drawn
    failure: Failure | None = None

    def note(self, facts: Facts) -> None:
        """Record the sizes and features of a value in one trial."""
        for name, fact in facts.items():
            if isinstance(fact, bool):
                self.features[name] = max(self.features[name], int(fact))
            else:
                self._widen(name, fact, fact)

    def add(self, other: Tally) -> None:
        self.trials += other.trials
        self.kept += other.kept
        self.counts.update(other.counts)
        self.features.update(other.features)
        self.fields |= other.fields
        self.distinct |= other.distinct
        self.doubts = other.doubts | self.doubts
        self.checked += other.checked
        self.silent |= other.silent
        self.uses_field |= other.uses_field
        self.empty = self.empty or other.empty
        self.undrawn = self.undrawn or other.undrawn
        self.failure = self.failure or other.failure
        for name, (low, high) in other.ranges.items():
            self._widen(name, low, high)

    def _widen(self, name: str, low: Any, high: Any) -> None:
        least, most = self.ranges.get(name, (low, high))
        self.ranges[name] = min(least, low), max(most, high)
