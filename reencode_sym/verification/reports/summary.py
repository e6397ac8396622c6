"""The reports of several claims."""

from __future__ import annotations

import html
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass

from ..._text import prose
from ...display import Grid
from .report import Report


@dataclass(frozen=True, repr=False)
class Summary:
    """The result of :func:`verify_all`: a sequence of reports, true if all of them hold.

    >>> summary = verify_all(field=GF(7), trials=10)
    >>> summary.holds, summary[0].claim
    (True, 'Lemma 1 (multiplicity)')
    """

    reports: tuple[Report, ...]
    """A report for each claim that was checked."""

    skipped: tuple[str, ...] = ()
    """Why each other claim was not."""

    @property
    def holds(self) -> bool:
        """Whether every report holds."""
        return bool(self.reports) and all(self.reports)

    def __bool__(self) -> bool:
        return self.holds

    def __iter__(self) -> Iterator[Report]:
        return iter(self.reports)

    def __len__(self) -> int:
        return len(self.reports)

    def __getitem__(self, index: int) -> Report:
        return self.reports[index]

    def __repr__(self) -> str:
        return "\n\n".join([str(self._table()), *self._notes()])

    def _repr_html_(self) -> str:
        notes = (f"<pre>{html.escape(note)}</pre>" for note in self._notes())
        return "".join([self._table().html(), *notes])

    def latex(self) -> str:
        """Return the verdicts, and each report that does not hold, in LaTeX."""
        rows = tuple((r.claim, r.verdict, r.evidence, f"{r.trials:,}") for r in self)
        table = Grid(self._table().title, ("claim", "verdict", "evidence", "trials"), rows, 1)
        skipped = (
            prose.paragraph(prose.latex(prose.marked(f"Skipped: {why}."))) for why in self.skipped
        )
        argued = (prose.paragraph(prose.latex(prose.marked(text))) for text in self._argued())
        return prose.section(
            table.title, table.latex(), *argued, *skipped, *(r.latex() for r in self if not r)
        )

    def _table(self) -> Grid:
        title = f"{sum(map(bool, self))} of {len(self)} claims hold"
        columns = ("claim", "verdict", "evidence")
        if any(report.derivation for report in self):
            scopes = tuple(
                (r.claim, r.verdict, r.evidence, r.scope.partition("; and")[0]) for r in self
            )
            return Grid(title, (*columns, "scope"), scopes, text_columns=4)
        rows = []
        for r in self:
            totals = [sum(counts[kind] for counts in r.counts.values()) for kind in range(3)]
            rows.append((r.claim, r.verdict, r.evidence, *map(str, (r.trials, *totals))))
        kinds = ("instances", "solutions", "near misses", "arbitrary")
        return Grid(title, (*columns, *kinds), tuple(rows), text_columns=3)

    def _notes(self) -> list[str]:
        failures = [str(report) for report in self if not report]
        skipped = "\n".join(f"Skipped: {reason}." for reason in self.skipped)
        argued = [textwrap.fill(text, 96, subsequent_indent="  ") for text in self._argued()]
        return [*failures, *filter(None, ["\n".join(argued), skipped])]

    def _argued(self) -> list[str]:
        """Return the steps that a symbolic "holds" rests on, and that nothing checked."""
        steps = [f"{r.claim}: {' '.join(r.argued)}" for r in self if r and r.argued]
        return ["These steps are argued, and not checked.", *steps] if steps else []
