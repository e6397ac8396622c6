"""What a verification found, and how strong the evidence is."""

from __future__ import annotations

import html
import textwrap
from dataclasses import dataclass, field
from typing import NamedTuple

from .._display import Table
from ..polynomials import Derivation
from .counterexample import Counterexample
from .space import LINEAR_ADVICE


class Counts(NamedTuple):
    """The polynomials of each kind that tested a direction, and how many met its premise."""

    solutions: int
    near_misses: int
    arbitrary: int
    exercised: int


@dataclass(frozen=True, repr=False)
class Report:
    """The result of a verification. It prints as a table, and is true if the claim holds.

    >>> report = rs.verify_prop_remove_zeros(field=rs.GF(9), n=5, k=2, trials=30)
    >>> report.verdict, report.evidence, report.trials
    ('holds', 'random', 30)
    >>> report.counts["R solves P_{n-k} => Q solves P_n"].solutions
    30
    """

    claim: str
    """The name of the claim."""

    verdict: str
    """``"holds"``, ``"refuted"``, ``"inconclusive"`` if a direction was never exercised, or
    ``"error"`` if the claim raised an exception."""

    evidence: str
    """``"random"``, ``"exact"`` or ``"symbolic"``."""

    scope: str
    """What was checked, in words."""

    trials: int = 0
    """The number of instances drawn, even if ``given=`` set them aside. A failure ends a run."""

    seed: int | None = None
    """The seed that gives this report again."""

    counts: dict[str, Counts] = field(default_factory=dict)
    """For each direction: its ``solutions``, ``near_misses`` and ``arbitrary`` polynomials, and
    how many of them ``exercised`` it by meeting its premise."""

    coverage: dict[str, int] = field(default_factory=dict)
    """The number of instances with each feature, such as ``"s > p"``."""

    counterexample: Counterexample | None = None
    """A small refutation, if there is one and the evidence is not symbolic."""

    error: str | None = None
    """The exception and a small instance that raises it."""

    derivation: Derivation | None = None
    """The steps of a symbolic check."""

    @property
    def holds(self) -> bool:
        """Whether every direction was exercised and none failed."""
        return self.verdict == "holds"

    def __bool__(self) -> bool:
        return self.holds

    def __repr__(self) -> str:
        blocks = [self._table() if self.counts else self._title(), self._fill(self._evidence())]
        return "\n".join(map(str, [*blocks, *self._details()]))

    def _repr_html_(self) -> str | None:
        if self.derivation:
            return None
        details = (f"<pre>{html.escape(str(detail))}</pre>" for detail in self._details())
        evidence = f"<p>{html.escape(self._evidence())}</p>"
        return "".join([self._table().html(), evidence, *details])

    def _repr_markdown_(self) -> str | None:
        if not self.derivation:
            return None
        return f"**{self._title()}**\n\n{self._evidence()}\n\n$${self.derivation.latex()}$$"

    def _title(self) -> str:
        return f"{self.claim}: {self.verdict}"

    def _table(self) -> Table:
        rows = tuple((name, *map(str, counts)) for name, counts in self.counts.items())
        columns = ("direction", "solutions", "near misses", "arbitrary", "exercised")
        return Table(self._title(), columns, rows, text_columns=1)

    def _evidence(self) -> str:
        features = ", ".join(f"{name}: {count}" for name, count in self.coverage.items())
        return f"Evidence: {self.evidence}; {self.scope}." + (
            f" Instances with {features}." if features else ""
        )

    def _details(self) -> list[object]:
        idle = [name for name, counts in self.counts.items() if not counts.exercised]
        advice = None
        if self.verdict == "inconclusive":
            advice = "This does not refute the claim."
            if not self.coverage and self.trials > 1:
                advice = "No instance met given=. Widen it, or choose the field, n, k and s."
            elif idle:
                advice = self._fill(
                    f"Nothing met the premise of: {'; '.join(idle)}. Try more trials or other "
                    f"options. For its solutions to be drawn, a side must {LINEAR_ADVICE}."
                )
        return [item for item in (self.counterexample, self.error, self.derivation, advice) if item]

    @staticmethod
    def _fill(text: str) -> str:
        return textwrap.fill(text, 96, break_on_hyphens=False)
