"""The public table: rows of values, which it prints, draws and saves."""

from __future__ import annotations

import csv
import io
import math
import numbers
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from typing import TYPE_CHECKING, Any

import numpy as np

from .._support import checks
from .._support.files import PathLike, write_atomically
from .._text import prose
from .grid import Grid

if TYPE_CHECKING:
    from matplotlib.figure import Figure

FORMULA = re.compile(r"'*\s*[=+\-@]|'*[\t\r]")
"""What a spreadsheet would run, with any apostrophes before it."""

_FIGURE = re.compile(r"[-\d]|$")
_FIELD = re.compile(r"(GF\(\d+\^\d+\))")
_LARGEST_DRAWN = 10**300

Row = dict[str, Any]


class Table:
    """Rows of values. It prints, shows in a notebook, plots, saves as CSV, and has LaTeX.

    :func:`gains` and :func:`parameter_table` return one, and a :class:`Simulation` is one. To
    filter or to add a column, make another from its rows.

    :param rows: Dicts from the names of columns to values. None is a missing value.
    :param formats: For some columns, a function that writes a value for a reader.

    >>> table = Table([{"n": n, "ball": 4**n, "share": 1 / n} for n in (3, 7)], "Sizes")
    >>> table
    Sizes
    n    ball  share
    ----------------
    3      64  0.333
    7  16,384  0.143
    >>> table.column("ball"), table.rows[0]["n"]
    ([64, 16384], 3)
    """

    interrupted = False
    """Whether Ctrl-C or an exception cut short the run that made it."""

    def __init__(
        self,
        rows: Iterable[Mapping[str, Any]],
        title: str = "",
        *,
        formats: Mapping[str, Callable[[Any], str]] | None = None,
    ) -> None:
        given = checks.sequence("rows", rows, "dicts")
        for i, row in enumerate(given):
            if not isinstance(row, Mapping) or not all(isinstance(key, str) for key in row):
                raise TypeError(
                    f"rows[{i}] is {checks.brief(row)}; give a dict from names to values"
                )
        names = dict.fromkeys(key for row in given for key in row)
        self._rows = [names | dict(row) for row in given]
        self._title = checks.instance("title", title, str)
        if not isinstance(formats, Mapping | None):
            raise TypeError(f"formats is {checks.brief(formats)}; give a dict of functions")
        self._formats = dict(formats or {})
        for name, write in self._formats.items():
            if names:
                checks.option("a key of formats", name, names)
            if not callable(write):
                raise TypeError(
                    f"formats[{name!r}] is {checks.brief(write)}; give a function, such as "
                    "'{:.2f}'.format"
                )

    @property
    def title(self) -> str:
        """The line that it prints first."""
        return self._title + " (interrupted)" * self.interrupted

    @property
    def rows(self) -> list[Row]:
        """A new dict for each row, with the values in full."""
        return list(map(dict, self._rows))

    @property
    def columns(self) -> tuple[str, ...]:
        """The names of the columns."""
        return tuple(next(iter(self.rows), ()))

    def column(self, name: str) -> list[Any]:
        """Return the values in one column. A table with no rows has none in any."""
        if len(self):
            checks.option("name", name, self.columns)
        return [row[name] for row in self.rows]

    def to_csv(self, path: PathLike) -> None:
        """Write the names and then the rows, atomically, with numbers in full."""
        writer = csv.writer(out := io.StringIO())
        for line in (self.columns, *(row.values() for row in self.rows)):
            writer.writerow(map(_saved, line))
        write_atomically(path, out.getvalue())

    def latex(self) -> str:
        """Return it in LaTeX, without its title."""
        return self.grid().latex(_typeset) if self.columns else ""

    def plot(
        self,
        path: PathLike | None = None,
        *,
        x: str | None = None,
        y: str | Sequence[str] | None = None,
        by: str | None = None,
    ) -> Figure:
        """Return a matplotlib figure, and save it if a PDF, SVG or PNG is named.

        :param x: The column along the horizontal axis.
        :param y: The column of numbers to draw, or several.
        :param by: A column whose values each get a curve. By default the package's tables choose
            all three, and yours draws its last column of numbers against its first column.
        """
        from .curves import curves
        from .figures import saved

        rows, names = [_finite(row) for row in self.rows], self.columns
        if not (drawable := [name for name in names if _has_numbers(row[name] for row in rows)]):
            raise ValueError("this table has no column of numbers to draw")
        usual = self.axes or (names[0], drawable[-1:], None)
        wanted = [y] if isinstance(y, str) else y
        if y is None:
            wanted = [name for name in usual[1] if name in drawable] or drawable[-1:]
        ys = [checks.option("y", name, drawable) for name in checks.sequence("y", wanted, "names")]
        if not ys:
            raise ValueError(f"y is empty; give a column, such as {drawable[-1]!r}")
        x = usual[0] if x is None else checks.option("x", x, names)
        by = usual[2] if by is None else checks.option("by", by, names)
        for name in {x, *ys} & set(drawable):
            if any(abs(row[name] or 0) > _LARGEST_DRAWN for row in rows):
                raise ValueError(f"the column {name!r} is too large to draw; take its logarithms")
        return saved(curves(self.title, rows, x, x in drawable, ys, by), path)

    def __iter__(self) -> Iterator[Any]:
        return iter(self.rows)

    def __len__(self) -> int:
        return len(self._rows)

    def __getitem__(self, index: int) -> Any:
        if isinstance(index, str):
            raise TypeError(f"a table is indexed by its rows; write column({index!r})")
        found = self._rows[index]
        return list(map(dict, found)) if isinstance(found, list) else dict(found)

    def __eq__(self, other: object) -> bool:
        if type(other) is not type(self):
            return NotImplemented
        return (self.title, self.rows) == (other.title, other.rows)

    def __hash__(self) -> int:
        return hash((self.title, self.columns))

    def __repr__(self) -> str:
        return repr(self.grid())

    def _repr_html_(self) -> str:
        return self.grid().html()

    # The raw layer: see the architecture page of the manual.

    axes: tuple[str, Sequence[str], str | None] | None = None  # the x, y and by of its usual plot

    def grid(self) -> Grid:
        """Return it as text. The columns before the first of figures are set to the left."""
        cells = tuple(
            tuple(
                "-" if x is None else str(self._formats.get(key, _shown)(x))
                for key, x in row.items()
            )
            for row in self._rows
        )
        columns = enumerate(zip(*cells, strict=True))
        counts = (i for i, texts in columns if all(_FIGURE.match(text) for text in texts))
        return Grid(self.title, self.columns, cells, next(counts, len(self.columns)))


def _shown(value: Any) -> str:
    """Write a count in full, and a measurement with three significant digits or as a count."""
    if isinstance(value, float | np.floating):
        return f"{value:,.0f}" if 99.95 <= abs(float(value)) < 1e12 else f"{value:#.3g}"
    # An int would refuse to write more than 4,300 digits.
    return f"{Decimal(int(value)):,}" if checks.is_integer(value) else str(value)


def as_text(value: object) -> str:
    """Return a cell that a spreadsheet does not run."""
    return "'" * bool(FORMULA.match(text := str(value))) + text


def _saved(value: Any) -> object:
    if checks.is_integer(value):
        return Decimal(int(value))
    is_plain = value is None or isinstance(value, float | np.floating | Decimal)
    return value if is_plain else as_text(value)


def _typeset(text: str) -> str:
    """Set each name of a field alone, so that no text between two can become a formula."""
    parts = enumerate(_FIELD.split(text))
    return "".join(prose.with_fields(part) if i % 2 else prose.escape(part) for i, part in parts)


def _finite(row: Row) -> Row:
    """Take an infinity or a NaN for a missing value."""
    return {
        name: None if isinstance(x, float | np.floating) and not math.isfinite(x) else x
        for name, x in row.items()
    }


def _has_numbers(values: Iterable[Any]) -> bool:
    given = [x for x in values if x is not None]
    return bool(given) and all(isinstance(x, numbers.Real) for x in given)
