"""A picture of where the codewords near a line agree with its words."""

from __future__ import annotations

from typing import Any

from matplotlib.ticker import MaxNLocator

from ..display import figures

_MOST_ROWS = 40


def agreements(n: int, radius: int, rows: list[tuple[Any, Any]]) -> figures.Figure:
    """Draw a row for each pair of a g and a witness."""
    title = f"Agreement sets at radius {radius}" + f", the first {_MOST_ROWS}" * (
        len(rows) > _MOST_ROWS
    )
    rows = rows[:_MOST_ROWS]
    figure = figures.new(7, 1.6 + 0.2 * len(rows))
    axes, entries = figure.subplots(), []
    for explained, name in enumerate(["does not explain the pair", "explains the pair"]):
        points = [
            (i, y) for y, (_, w) in enumerate(rows) if w.explained == explained for i in w.agreement
        ]
        if points:
            style: Any = {"color": figures.COLOURS[1 - explained], "markersize": min(6, 350 / n)}
            entries.append(
                (axes.plot(*zip(*points, strict=True), "so"[explained], **style)[0], name)
            )
    axes.set_yticks(range(len(rows)), [str(g) for g, _ in rows], fontsize=8)
    axes.set(
        xlabel="position",
        ylabel="$g$",
        xlim=(-0.5, n - 0.5),
        title=title if rows else "No $g$ is close",
    )
    axes.set_ylim(max(len(rows), 1) - 0.5, -0.5)
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    if entries:
        figures.legend(figure, entries, loc="outside lower center", ncols=2, frameon=False)
    return figure
