"""The counts of a simulation, as rates, a table, CSV and a plot."""

from __future__ import annotations

import dataclasses
import itertools
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

from .. import _checks
from .._display import Table
from .._files import PathLike
from ..codes import Channel, Code
from .block import Tally

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True)
class Point:
    """One decoder on one channel.

    >>> decoder = rs.WelchBerlekamp(rs.ReedSolomonCode(rs.GF(16), 15, 9))
    >>> (point,) = rs.simulate(decoder, rs.FixedErrors(3), max_words=1000)
    >>> point.rate, round(point.high, 4)
    (0.0, 0.003)
    """

    decoder: str
    """Its name."""

    channel: Channel
    """The channel. Its ``parameter`` is the abscissa in a plot."""

    words: int
    """The number of words sent."""

    failures: int
    """The words for which no codeword was returned."""

    miscorrections: int
    """The words for which the answer was wrong."""

    rate: float
    """The frame error rate: failures and miscorrections, over words."""

    low: float
    """The lower end of the Clopper-Pearson interval."""

    high: float
    """Its upper end. Where no error was seen, this is a one-sided bound."""

    mean_list_size: float
    """The mean number of codewords returned."""

    max_list_size: int
    """The largest number."""

    seconds_per_word: float = dataclasses.field(compare=False)
    """The time in the decoder alone."""
    list_sizes: Mapping[int, int] = dataclasses.field(default_factory=dict, hash=False)
    """For each length of a list, the number of words that got one so long. It is empty for a point
    that was loaded from a file without that column."""


def point_of(decoder: str, channel: Channel, tally: Tally, confidence: float) -> Point:
    """Turn counts into rates, with the interval of Clopper and Pearson."""
    from scipy.special import betaincinv

    words, errors = tally.words, tally.failures + tally.miscorrections
    tail = (1 - confidence) / (2 if errors else 1)
    return Point(
        *(decoder, channel, words, tally.failures, tally.miscorrections, errors / words),
        low=float(betaincinv(errors, words - errors + 1, tail)) if errors else 0.0,
        high=float(betaincinv(errors + 1, words - errors, 1 - tail)) if errors < words else 1.0,
        mean_list_size=sum(size * count for size, count in tally.sizes.items()) / words,
        max_list_size=max(tally.sizes),
        list_sizes=dict(sorted(tally.sizes.items())),
        seconds_per_word=tally.seconds / words,
    )


@dataclass(frozen=True, repr=False)
class Simulation:
    """The result of :func:`simulate`: a sequence of :class:`Point` that prints as a table.

    >>> decoder = rs.WelchBerlekamp(rs.ReedSolomonCode(rs.GF(16), 15, 9))
    >>> result = rs.simulate({"WB": decoder}, [rs.SymmetricChannel(p) for p in (0.1, 0.15, 0.2)])
    >>> round(result.crossing("WB", 0.1), 1)
    0.1
    >>> result.plot().axes[0].get_xlabel()
    'symbol error probability'
    """

    code: Code | str
    """The code or, in a simulation that was loaded, its name."""

    points: tuple[Point, ...]
    """The points, by decoder and then by channel."""

    confidence: float
    """The level of the intervals."""

    seed: int
    """The seed that gives these counts again."""

    interrupted: bool = False
    """Whether Ctrl-C cut the run short."""

    def curve(self, decoder: str) -> list[Point]:
        """Return the points of the decoder with this name."""
        _checks.option("decoder", decoder, self._names())
        return [point for point in self if point.decoder == decoder]

    def crossing(self, decoder: str, rate: float) -> float:
        """Return the channel parameter at which a curve passes a rate, on a logarithmic scale."""
        rate = _checks.real("rate", rate, 0, 1)
        seen = sorted((p.channel.parameter, p.rate) for p in self.curve(decoder) if p.rate)
        for (x, first), (y, second) in itertools.pairwise(seen):
            if first != second and min(first, second) <= rate <= max(first, second):
                return x + (y - x) * math.log(rate / first) / math.log(second / first)
        raise ValueError(
            f"the curve of {decoder} has no errors counted on both sides of rate={rate}; "
            "simulate more channels or more words"
        )

    def to_csv(self, path: PathLike) -> None:
        """Write a row for each point, atomically. :doc:`/reference/files` lists the columns."""
        from . import storage

        storage.write(self, path)

    @classmethod
    def from_csv(cls, path: PathLike) -> Simulation:
        """Read a file that :meth:`to_csv` wrote, in any release, to print or plot it again."""
        from . import storage

        return storage.read(path)

    def plot(self, path: PathLike | None = None) -> Figure:
        """Return a matplotlib figure of the curves, and save it if a PDF, SVG or PNG is named.

        Bars are the intervals. A downward arrow is the upper bound where no error was seen.
        """
        from .._figures import saved
        from .plot import error_rates

        return saved(error_rates(str(self.code), self._curves()), path)

    def plot_list_sizes(self, path: PathLike | None = None) -> Figure:
        """Return a figure of how often a list had each length, and save it likewise."""
        from .._figures import saved
        from .plot import list_sizes

        if not self.points or not all(point.list_sizes for point in self):
            raise ValueError(
                "this simulation has no list sizes, as its file had none; run it again"
            )
        return saved(list_sizes(str(self.code), self._curves()), path)

    def __iter__(self) -> Iterator[Point]:
        return iter(self.points)

    def __len__(self) -> int:
        return len(self.points)

    def __getitem__(self, index: int) -> Point:
        return self.points[index]

    def __repr__(self) -> str:
        return str(self._table())

    def _repr_html_(self) -> str:
        return self._table().html()

    def _curves(self) -> dict[str, list[Point]]:
        return {name: self.curve(name) for name in self._names()}

    def _names(self) -> list[str]:
        return list(dict.fromkeys(point.decoder for point in self))

    def _table(self) -> Table:
        rows = tuple(
            (
                *(
                    p.decoder,
                    p.channel.label(),
                    *(f"{n:,}" for n in (p.words, p.failures, p.miscorrections)),
                ),
                f"{p.rate:.2e}" if p.rate else "-",
                f"{p.low:.1e} to {p.high:.1e}" if p.rate else f"below {p.high:.1e}",
                f"{p.mean_list_size:.2f}",
                f"{p.seconds_per_word * 1e3:.3f}",
            )
            for p in self
        )
        counts = "words", "failures", "miscorrections"
        columns = "decoder", "channel", *counts, "rate", f"{self.confidence * 100:g}% interval"
        title = f"Frame error rates of {self.code}, seed {self.seed}"
        cut = " (interrupted)" if self.interrupted else ""
        return Table(title + cut, (*columns, "list", "ms"), rows, text_columns=2)
