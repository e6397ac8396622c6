"""The columns of a table as curves."""

from __future__ import annotations

import itertools
import textwrap
from collections.abc import Mapping, Sequence
from typing import Any

from matplotlib.ticker import MaxNLocator

from . import figures
from .figures import COLOURS, STYLES, Figure

_WIDE = 30  # a ratio of values past which the scale is logarithmic


def curves(
    title: str,
    rows: Sequence[Mapping[str, Any]],
    x: str,
    is_numeric: bool,
    ys: Sequence[str],
    by: str | None,
) -> Figure:
    """Draw a curve for each y and each value of ``by``. Abscissas that are no numbers are named."""
    rows = [row for row in rows if row[x] is not None]
    names = list(dict.fromkeys(str(row[x]) for row in rows))
    groups: dict[str, list[tuple[float, float]]] = {}
    for y, row in itertools.product(ys, rows):
        parts = [y] * (len(ys) > 1 or not by) + ([str(row[by])] if by else [])
        if row[y] is not None:
            place = float(row[x]) if is_numeric else names.index(str(row[x]))
            groups.setdefault(", ".join(parts), []).append((place, float(row[y])))
    figure = figures.new(6)
    axes, entries = figure.subplots(), []
    styles = zip(groups.items(), itertools.cycle(COLOURS), itertools.cycle(STYLES))
    for (name, points), colour, style in styles:
        places, values = zip(*sorted(points), strict=True)
        is_function = len(set(places)) == len(places)  # else a line would zigzag
        axes.plot(places, values, style if is_function else style[0], color=colour, markersize=4)
        entries.append((axes.lines[-1], name))
    every = [value for points in groups.values() for _, value in points]
    if every and 0 < _WIDE * min(every) < max(every):
        axes.set_yscale("log")
    if not is_numeric:
        options: Any = {"rotation": 30, "ha": "right", "fontsize": 8, "parse_math": False}
        axes.set_xticks(range(len(names)), names, **options)
    elif all(row[x] % 1 == 0 for row in rows):
        axes.xaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1))
    axes.set_xlabel(x, parse_math=False)
    axes.set_ylabel(ys[0] if len(ys) == 1 else "", parse_math=False)
    # matplotlib's own wrapping reads dollar signs as mathematics, whatever parse_math is.
    axes.set_title(textwrap.fill(title, 70), fontsize=10, parse_math=False)
    axes.grid(alpha=0.3)
    if len(entries) > 1:
        figures.legend(axes, entries)
    return figure
