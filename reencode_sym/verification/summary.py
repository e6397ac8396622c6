"""Every claim in one run."""

from __future__ import annotations

import functools
import html
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Unpack

from .._display import Table
from . import paper
from .extension import verify_prop_general_reencoding
from .ranges import NotApplicable
from .report import Report
from .runner import Options, verify

_FUNCTIONS: tuple[Callable[..., Report], ...] = (
    paper.verify_lemma_multiplicity,
    paper.verify_prop_divisibility,
    paper.verify_prop_lagrange_translation,
    paper.verify_prop_remove_zeros,
    functools.partial(verify, paper.corollary()),
    paper.verify_prop_lift,
    verify_prop_general_reencoding,
)


def verify_all(**options: Unpack[Options]) -> Summary:
    """Check every claim, as corrected, with the options of :func:`verify`.

    A claim is skipped, and the summary says so, if the options break its assumption or ask for a
    symbolic check that it lacks.

    >>> summary = rs.verify_all(field=rs.GF(5), n=4, k=2, s=2, trials=20)
    >>> summary.holds, len(summary), summary.skipped
    (True, 6, ('Section 4.1 assumes s = y_degree = 1, which rules out s=2',))
    """
    if options.get("replay") is not None:
        raise ValueError("replay= is for one claim; pass it to the function that found it")
    reports, skipped = [], []
    for function in _FUNCTIONS:
        try:
            reports.append(function(**options))
        except NotApplicable as reason:
            skipped.append(str(reason))
    return Summary(tuple(reports), tuple(skipped))


@dataclass(frozen=True, repr=False)
class Summary:
    """The result of :func:`verify_all`: a sequence of reports, true if all of them hold.

    >>> summary = rs.verify_all(evidence="symbolic", s=1)
    >>> [report.verdict for report in summary]
    ['holds', 'holds', 'holds', 'holds']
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
        return "".join([self._table()._repr_html_(), *notes])

    def _table(self) -> Table:
        title = f"{sum(map(bool, self))} of {len(self)} claims hold"
        columns = ("claim", "verdict", "evidence")
        if any(report.derivation for report in self):
            scopes = tuple((r.claim, r.verdict, r.evidence, r.scope) for r in self)
            return Table(title, (*columns, "scope"), scopes, text_columns=4)
        rows = []
        for r in self:
            totals = [sum(counts[kind] for counts in r.counts.values()) for kind in range(3)]
            rows.append((r.claim, r.verdict, r.evidence, *map(str, (r.trials, *totals))))
        kinds = ("instances", "solutions", "near misses", "arbitrary")
        return Table(title, (*columns, *kinds), tuple(rows), text_columns=3)

    def _notes(self) -> list[str]:
        failures = [str(report) for report in self if not report]
        skipped = "\n".join(f"Skipped: {reason}." for reason in self.skipped)
        return [*failures, skipped] if skipped else failures
