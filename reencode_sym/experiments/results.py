"""The counts of a simulation, as a table, CSV and a plot."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from .._support import checks
from .._support.files import PathLike
from ..codes import Code
from ..display import Grid
from ..display.table import Row, Table
from . import storage
from .point import Point

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True, repr=False)
class Simulation(Table):
    """The result of :func:`simulate`: a sequence of :class:`Point`, and a :class:`Table` of them.

    >>> decoder = WelchBerlekamp(ReedSolomonCode(GF(16), 15, 9))
    >>> result = simulate({"WB": decoder}, [SymmetricChannel(p) for p in (0.1, 0.15, 0.2)])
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
    """Whether Ctrl-C or an exception cut the run short."""

    @property
    def title(self) -> str:
        """The line that it prints first."""
        cut = " (interrupted)" if self.interrupted else ""
        return f"Frame error rates of {self.code}, seed {self.seed}{cut}"

    @property
    def rows(self) -> list[Row]:
        """A dict for each point, of its attributes and its channel's ``parameter``."""
        start = ({"decoder": 0, "channel": 0, "parameter": p.channel.parameter} for p in self)
        return [first | vars(p) for first, p in zip(start, self, strict=True)]

    def curve(self, decoder: str) -> list[Point]:
        """Return the points of the decoder with this name."""
        curves = self._curves()
        return curves[checks.option("decoder", decoder, curves)]

    def crossing(self, decoder: str, rate: float) -> float:
        """Return the channel parameter at which a curve passes a rate, on a logarithmic scale."""
        rate = checks.real("rate", rate, 0, 1)
        seen = sorted((p.channel.parameter, p.rate) for p in self.curve(decoder) if p.rate)
        self._axis()
        for (x, first), (y, second) in itertools.pairwise(seen):
            if first != second and min(first, second) <= rate <= max(first, second):
                return x + (y - x) * math.log(rate / first) / math.log(second / first)
        raise ValueError(
            f"the curve of {decoder} has no errors counted on both sides of rate={rate}; "
            "simulate more channels or more words"
        )

    def to_csv(self, path: PathLike) -> None:
        """Write a row for each point, atomically. :doc:`/reference/files` lists the columns."""
        storage.write(self, path)

    @classmethod
    def from_csv(cls, path: PathLike, *, encoding: str = "utf-8") -> Simulation:
        """Read a file that :meth:`to_csv` wrote, in any release, to print or plot it again.

        :param encoding: That of the file, if a spreadsheet saved it in another.
        """
        return cls(*storage.read(path, encoding))

    def plot(self, path: PathLike | None = None, **columns: Any) -> Figure:
        """Return a matplotlib figure of the curves, and save it if a PDF, SVG or PNG is named.

        Bars are the intervals. A downward arrow is the upper bound where no error was seen. With
        ``x``, ``y`` or ``by``, it draws other columns as :meth:`Table.plot` does.
        """
        from ..display.figures import saved
        from .plot import error_rates

        if columns:
            if columns.get("x") in (None, "parameter"):
                self._axis()
            return super().plot(path, **columns)
        return saved(error_rates(str(self.code), self._axis(), self._curves()), path)

    def plot_list_sizes(self, path: PathLike | None = None) -> Figure:
        """Return a figure of how often a list had each length, and save it likewise."""
        from ..display.figures import saved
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
        return super().__getitem__(index) if isinstance(index, str) else self.points[index]

    # The raw layer: see the architecture page of the manual.

    axes = "parameter", ["rate"], "decoder"

    def grid(self) -> Grid:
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
        return Grid(self.title, (*columns, "list", "ms"), rows, text_columns=2)

    def _axis(self) -> str:
        """Return what the parameter of every channel measures, if that is one thing."""
        if not self.points:
            raise ValueError("this simulation has no points; run it again")
        kinds = dict.fromkeys(storage.kind_of(point.channel) for point in self)
        if len(kinds) > 1:
            raise ValueError(
                f"curves need channels of one kind, and these have {len(kinds)} kinds: "
                f"{', '.join(map(repr, kinds))}; simulate each kind apart, or give your own "
                "channels the same axis if their parameters measure the same thing"
            )
        return self[0].channel.axis

    def _curves(self) -> dict[str, list[Point]]:
        names = dict.fromkeys(point.decoder for point in self)
        return {name: [point for point in self if point.decoder == name] for name in names}
