"""Whether random trials put a statement to the test, or only went round it.

Some of the trials that passed are run again, on the twin of the statement. That always happens in
the caller's process, where the source is, so the counts do not depend on the workers.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from ..inspection import guard
from ..inspection.parts import Probe, Record
from ..inspection.rewriting import Place
from .trial import ELEMENTS, Site, Statement, Trial

_MOSTLY = 3  # a draw is degenerate if it is zero this many times as often as not
_LEAST = 30  # trials that are counted, or in a short run three times enough


class Grounds:
    """Counts of the trials that were run again. The place None stands for the whole statement."""

    def __init__(self, statement: Statement) -> None:
        self.statement, self.probe, self.counted = statement, Probe(), 0
        self.swallowed: Place | None = None  # an assertion that failed
        self.ran = Counter[Place]()
        self.zero, self.nonzero = (Counter[tuple[Place | None, Site]]() for _ in range(2))

    def count(self, trial: Trial) -> None:
        """Count a trial that has not run yet. The statement itself passed on its values."""
        record = self.probe.record = Record()
        trial.probe = self.probe
        if trial.run(self.statement).tally.failure:  # so the source is not that of the statement
            self.probe.unread = self.probe.unread or self.statement.name
        if trial.tally.failure or not trial.tally.kept:
            return
        self.counted += 1
        self.swallowed = self.swallowed or record.failed
        self.ran.update(record.places.keys())
        for site, (value, is_zero) in trial.zeros().items():
            counts = self.zero if is_zero else self.nonzero
            counts[None, site] += 1
            if site is not ELEMENTS:  # a part behind a test of f == 0 is meant for zero
                counts.update(
                    (place, site)
                    for place, tested in record.places.items()
                    if not is_zero or not any(x is value for x in tested)
                )

    def wants_more(self, enough: int) -> bool:
        """Whether further trials should be counted."""
        if not self.statement.is_users:
            return False
        is_early = self.counted < (min(3 * enough, _LEAST) or _LEAST)
        return is_early or self.is_degenerate(enough) or bool(self.lacking(enough))

    def is_degenerate(self, enough: int) -> bool:
        """Whether some draw is zero in nearly every trial."""
        return any(place is None for place, _ in self._degenerate(enough))

    def lacking(self, enough: int) -> list[Place]:
        """Return the parts that have not had enough trials that are not degenerate."""
        degenerate = {place for place, _ in self._degenerate(enough)}
        parts = self.probe.parts(self.ran.__contains__)
        return [place for place in parts if self.ran[place] < enough or place in degenerate]

    def doubt(self, enough: int) -> str | None:
        """Say which part of the statement was not put to the test, if any."""
        degenerate = dict(self._degenerate(enough))
        if site := degenerate.get(None):
            return f"The trials that met its assumptions are degenerate: {self._zeros(None, site)}"
        for place in self.lacking(enough):
            where = f"A part of {guard.describe_line(*place[:2])}"
            if site := degenerate.get(place):
                return f"{where} ran only in degenerate trials: {self._zeros(place, site)}"
            count = self.ran[place]
            return (
                f"{where} {f'ran in only {count}' if count else 'ran in none'} of "
                f"{self.counted:,} trials, and it takes {enough} to put it to the test. {_REMEDY}"
            )
        return None

    def _degenerate(self, enough: int) -> Iterator[tuple[Place | None, Site]]:
        for key, zeros in self.zero.items():
            nonzeros = self.nonzero[key]
            if nonzeros < enough <= zeros + nonzeros and _MOSTLY * nonzeros < zeros:
                yield key

    def _zeros(self, place: Place | None, site: Site) -> str:
        what = "every element that it draws"
        if site != ELEMENTS:
            what = f"the {site.kind} drawn at {guard.describe_line(site.filename, site.line)}"
        zeros = self.zero[place, site]
        total = zeros + self.nonzero[place, site]
        return f"{what} is 0 in {zeros:,} of {total:,}. {_REMEDY} {_ONLY_ZERO}"


_REMEDY = (
    "Draw values that meet the premise, as draw.solution does, or choose a smaller field or "
    "smaller sizes."
)
_ONLY_ZERO = "To claim that only 0 meets it, write `if premise: return f == 0`."
