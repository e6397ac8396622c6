"""What a verification found, and how strong the evidence is."""

from __future__ import annotations

import html
import textwrap
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from ..._text import prose
from ...display import Derivation, Grid
from ...display.grid import verbatim
from .cases import CaseLine
from .counterexample import Counterexample

_SHOWN = 12  # cases
_FOUND = "The failure was found in the case:"


class Counts(NamedTuple):
    """The polynomials of each kind that tested a direction, and how many met its premise."""

    solutions: int
    near_misses: int
    arbitrary: int
    exercised: int


@dataclass(frozen=True, repr=False)
class Report:
    """The result of a verification. It prints as a table, and is true if the claim holds.

    >>> report = verify_prop_remove_zeros(field=GF(9), n=5, k=2, trials=30)
    >>> report.verdict, report.evidence, report.trials
    ('holds', 'random', 30)
    >>> report.fields, report.ranges["n"], report.coverage["s > p"] > 0
    ((9,), (5, 5), True)
    """

    claim: str
    """The name of the claim."""

    verdict: str
    """``"holds"``, ``"refuted"``, ``"inconclusive"`` if the run cannot tell, for the
    :attr:`reason` given, or ``"error"`` if the claim raised an exception."""

    evidence: str
    """``"random"``, ``"exact"``, ``"exhaustive"`` or ``"symbolic"``."""

    scope: str
    """What was checked, in words."""

    trials: int = 0
    """The number of trials, even those that an assumption set aside. A failure ends a run."""

    seed: int | None = None
    """The seed that gives this report again."""

    counts: dict[str, Counts] = field(default_factory=dict)
    """For each direction of a claim: its ``solutions``, ``near_misses`` and ``arbitrary``
    polynomials, and how many of them ``exercised`` it by meeting its premise."""

    coverage: dict[str, int] = field(default_factory=dict)
    """The number of trials with each feature, such as ``"s > p"``."""

    counterexample: Counterexample | None = None
    """A small refutation, if there is one."""

    error: str | None = None
    """The exception and a small instance that raises it."""

    derivation: Derivation | None = None
    """The steps of the symbolic check of a built-in claim."""

    argued: tuple[str, ...] = ()
    """The steps from those identities to the claim, which are argued and not checked."""

    typical: Counterexample | None = None
    """A refutation of middling size, which often shows the cause better than the smallest."""

    reason: str | None = None
    """Why the verdict is inconclusive."""

    fields: tuple[int, ...] = ()
    """The orders of the fields that the trials were in."""

    ranges: dict[str, tuple[int, int]] = field(default_factory=dict)
    """The least and the largest value that each size took, such as ``"n"``."""

    proved: bool = False
    """Whether symbolic or exhaustive evidence covered every value of the statement.
    :doc:`/guides/proofs` says what that means."""

    cases: tuple[CaseLine, ...] = ()
    """The first 100 cases of a proof. Each has its ``conditions``, their ``latex``, and an
    ``outcome``: ``"true"``, ``"false"``, ``"set aside"`` or ``"undecided"``."""

    case_count: int = 0
    """The number of cases that were run."""

    condition: CaseLine | None = None
    """The case in which a failure was found, if it was the cases that found it."""

    @property
    def holds(self) -> bool:
        """Whether the statement was well exercised and never failed."""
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
        head = (
            self._table().html() if self.counts else f"<p><b>{html.escape(self._title())}</b></p>"
        )
        return verbatim("".join([head, evidence, *details]))

    def _repr_markdown_(self) -> str | None:
        if not self.derivation:
            return None
        rest = (f"```\n{d}\n```" for d in self._details() if d is not self.derivation)
        head = [f"**{prose.markdown(self._title())}**", prose.markdown(self._evidence())]
        head.append(self.derivation.markdown())
        return "\n\n".join([*head, *rest])

    def latex(self) -> str:
        """Return LaTeX for the body of an article. It needs the package amsmath."""

        def typeset(text: str) -> str:
            return prose.latex(prose.marked(text))

        blocks = [
            self._table().latex(typeset) if self.counts else "",
            prose.paragraph(self._evidence(typeset)),
            prose.environment("itemize", [rf"\item {line}" for line in self._cases(latex=True)]),
            prose.paragraph(f"{_FOUND} {self.condition.latex}.") if self.condition else "",
            self.counterexample.latex() if self.counterexample else "",
            self.typical.latex("A typical counterexample") if self.typical else "",
            self.derivation.latex() if self.derivation else "",
            *(prose.paragraph(prose.escape(text)) for text in (self.reason, self.error) if text),
        ]
        return prose.section(prose.escape(self._title()), *blocks)

    def _title(self) -> str:
        strength = "and is proved for the values below" if self.proved else "but this is no proof"
        return f"{self.claim}: {self.verdict}" + f", {strength}" * self.holds

    def _cases(self, latex: bool = False) -> list[str]:
        """Return a line for each case that is shown, and one for the rest."""
        shown = () if self.condition or self.derivation else self.cases[:_SHOWN]
        lines = [f"{case.outcome}: {case.latex if latex else case.conditions}" for case in shown]
        more = self.case_count - len(shown)
        return lines + [f"and {more:,} more case{'s' * (more > 1)}"] * bool(shown and more)

    def _table(self) -> Grid:
        rows = tuple((name, *map(str, counts)) for name, counts in self.counts.items())
        columns = ("direction", "solutions", "near misses", "arbitrary", "exercised")
        return Grid(self._title(), columns, rows, text_columns=1)

    def _evidence(self, write: Callable[[str], str] = str) -> str:
        """Say what was checked, and where the trials stopped. Each phrase is written apart."""
        sentences = [write(f"Evidence: {self.evidence}; {self.scope}.")]
        sizes = (f"{write(n)} {a}" + f" to {b}" * (a < b) for n, (a, b) in self.ranges.items())
        orders = ["fields of order " + ", ".join(map(str, self.fields))] * bool(self.fields)
        if covered := [*orders, *sizes]:
            sentences.append(f"Covered: {'; '.join(covered)}.")
        if self.coverage and not self.derivation:
            features = (f"{write(name)}: {count}" for name, count in self.coverage.items())
            sentences.append(f"Trials with {', '.join(features)}.")
        if self.argued and self.holds:
            sentences.append(write(f"Argued, and not checked: {' '.join(self.argued)}"))
        return " ".join(sentences)

    def _details(self) -> list[object]:
        typical = self.typical and "A typical one\n" + str(self.typical).partition("\n")[2]
        reason = self.reason and self._fill(self.reason)
        cases = "\n".join(self._fill(f"  {line}", "    ") for line in self._cases())
        found = self.condition and self._fill(f"{_FOUND} {self.condition.conditions}.")
        items = cases, found, self.counterexample, typical, self.error, self.derivation, reason
        return [item for item in items if item]

    @staticmethod
    def _fill(text: str, indent: str = "") -> str:
        return textwrap.fill(text, 96, subsequent_indent=indent, break_on_hyphens=False)
