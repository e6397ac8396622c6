"""Whether random trials put a statement to the test, or only went round it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..inspection import guard
from ..inspection.parts import Parts, Place, Record

_MOSTLY = 3  # a draw is degenerate if it is zero this many times as often as not


class Site(NamedTuple):
    """One draw of a statement: the same in every trial that makes it."""

    filename: str
    line: int
    offset: int
    repeat: int  # how many draws the same call made before it
    kind: str


ELEMENTS = Site("", 0, 0, 0, "element")
"""Stands for all the single elements of a trial, which are degenerate only if all are zero."""


@dataclass
class Grounds:
    """Counts of the trials that were kept. The place None stands for the whole statement."""

    checked: int = 0  # those in which it returned a truth value, or may have asserted
    watched: int = 0  # those whose places were recorded
    swallowed: tuple[str, int] | None = None  # where an assertion failed
    ran: Counter[Place] = field(default_factory=Counter)
    judges: set[Place] = field(default_factory=set)
    zero: Counter[tuple[Place | None, Site]] = field(default_factory=Counter)
    nonzero: Counter[tuple[Place | None, Site]] = field(default_factory=Counter)

    def note(self, values: dict[Site, tuple[Any, bool]], record: Record | None) -> None:
        """Count a trial, given each value that it drew and whether that is zero."""
        places = record.places if record else {}
        self.watched += bool(record)
        self.ran.update(places.keys())
        if record:
            self.judges |= record.judges
            self.swallowed = record.failed
        for site, (value, is_zero) in values.items():
            counts = self.zero if is_zero else self.nonzero
            counts[None, site] += 1
            if site is not ELEMENTS:  # a part that asks whether f == 0 is meant for zero
                counts.update((p, site) for p in places if not is_zero or places[p] is not value)

    def add(self, other: Grounds) -> None:
        self.checked += other.checked
        self.watched += other.watched
        self.judges |= other.judges
        self.swallowed = self.swallowed or other.swallowed
        for name in ("ran", "zero", "nonzero"):
            getattr(self, name).update(getattr(other, name))

    def is_degenerate(self, enough: int) -> bool:
        """Whether some draw is zero in nearly every trial."""
        return any(place is None for place, _ in self._degenerate(enough))

    def lacking(self, parts: Parts, enough: int) -> list[Place]:
        """Return a place in each part that has not had enough trials that are not degenerate."""
        degenerate = {place for place, _ in self._degenerate(enough)}
        return list(
            parts.lacking(
                self.ran.__contains__,
                lambda place: self.ran[place] >= enough and place not in degenerate,
                self.judges,
            )
        )

    def doubt(self, parts: Parts, enough: int) -> str | None:
        """Say why the trials are no grounds for "holds", if they are none."""
        if reason := self.unchecked(enough):
            return reason
        if self.swallowed:
            return (
                f"An assertion failed at {guard.describe_line(*self.swallowed)}, and the statement "
                "caught that and went on. Catch only the errors that it expects."
            )
        degenerate = dict(self._degenerate(enough))
        if site := degenerate.get(None):
            return f"The trials that met its assumptions are degenerate: {self._zeros(None, site)}"
        for place in self.lacking(parts, enough):
            where = f"A part of {guard.describe_line(place.filename, place.line)}"
            if site := degenerate.get(place):
                return f"{where} ran only in degenerate trials: {self._zeros(place, site)}"
            count = self.ran[place]
            return (
                f"{where} {f'ran in only {count}' if count else 'ran in none'} of "
                f"{self.watched:,} trials, and it takes {enough} to put it to the test. {_REMEDY}"
            )
        return None

    def unchecked(self, enough: int) -> str | None:
        if self.checked >= enough:
            return None
        trials = f"all but {self.checked} trials" if self.checked else "every trial"
        return (
            f"It checks nothing: it returned an empty list in {trials}. Draw values for which "
            "there is something to check."
        )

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
