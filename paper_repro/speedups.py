"""The plot of our speed-ups beside the paper's."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullFormatter

_TITLES = {"linear": "Table 1: linear system", "koetter": "Table 2: Koetter's algorithm"}
_SERIES = [
    ("ours, in time", "#0072B2", "o-"),
    ("ours, in multiplications", "#009E73", "s--"),
    ("the paper, in time", "#D55E00", "^:"),
]


def plot(path: Path, tables: Mapping[str, Mapping[tuple[int, int], tuple[float, ...]]]) -> None:
    """Draw, for each interpolator and each code (n, k), one ratio for each series."""
    figure = Figure(figsize=(10.5, 4), layout="constrained")
    panels = figure.subplots(1, len(tables), sharey=True)
    for axes, (name, ratios) in zip(panels, tables.items(), strict=True):
        codes, lengths = list(ratios), sorted({n for n, _ in ratios})
        groups = [[i for i, code in enumerate(codes) if code[0] == n] for n in lengths]
        for series, (label, colour, style) in enumerate(_SERIES):
            for group in groups:
                values = [ratios[codes[i]][series] for i in group]
                legend = label if group is groups[0] else None
                axes.plot(group, values, style, color=colour, markersize=5, label=legend)
        axes.set(title=_TITLES[name], yscale="log")
        axes.set_xticks(range(len(codes)), [str(k) for _, k in codes], fontsize=6.5)
        below = axes.secondary_xaxis(-0.07)
        below.set_xticks([sum(g) / len(g) for g in groups], [f"n = {n}" for n in lengths])
        below.tick_params(length=0)
        below.spines[:].set_visible(False)
        below.set_xlabel("dimension k, for each length n")
        axes.yaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
        axes.yaxis.set_major_formatter("{x:g}")
        axes.yaxis.set_minor_formatter(NullFormatter())
        axes.grid(axis="y", alpha=0.3)
        axes.spines[["top", "right"]].set_visible(False)
    panels[0].set_ylabel("speed-up from the revisited re-encoding")
    panels[-1].legend(frameon=False, loc="upper left")
    figure.savefig(path, dpi=130)
