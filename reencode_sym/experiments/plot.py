"""Error-rate curves, sized for one column of a paper and legible in grey."""

from __future__ import annotations

import itertools
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from matplotlib.ticker import MaxNLocator

from ..display import figures
from ..display.figures import COLOURS, STYLES, Figure
from .point import Point

_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def error_rates(title: str, axis: str, curves: Mapping[str, Sequence[Point]]) -> Figure:
    figure = figures.new(5)
    axes, entries = figure.subplots(), []
    # Decoders share their words, so their bounds coincide. Each arrow is shorter than the last.
    arrows = Counter(p.channel.parameter for curve in curves.values() for p in curve if not p.rate)
    styles = zip(curves.items(), itertools.cycle(COLOURS), itertools.cycle(STYLES))
    for (name, curve), colour, style in styles:
        seen = sorted((p for p in curve if p.rate), key=lambda p: p.channel.parameter)
        xs, rates = [p.channel.parameter for p in seen], [p.rate for p in seen]
        axes.plot(xs, rates, style, color=colour, label=name, markersize=4, linewidth=1.2)
        entries.append((axes.lines[-1], name))
        axes.vlines(xs, [p.low for p in seen], [p.high for p in seen], colour, linewidth=1)
        for x, high in ((p.channel.parameter, p.high) for p in curve if not p.rate):
            axes.errorbar(x, high, high * (1 - 0.6 ** arrows[x]), uplims=True, color=colour)
            arrows[x] -= 1
    axes.set(ylabel="frame error rate", yscale="log")
    axes.set_xlabel(axis, parse_math=False)
    _title(axes, title)
    axes.grid(which="major", alpha=0.4)
    axes.grid(which="minor", alpha=0.12)
    figures.legend(axes, entries)
    return figure


def list_sizes(title: str, curves: Mapping[str, Sequence[Point]]) -> Figure:
    """Draw a panel for each decoder, with a group of bars for each length of a list."""
    figure = figures.new(5, 1 + 2 * len(curves))
    panels = figure.subplots(len(curves), sharex=True, squeeze=False)[:, 0]
    for axes, (name, curve) in zip(panels, curves.items(), strict=True):
        width, entries = 0.8 / len(curve), []
        for i, (point, colour) in enumerate(zip(curve, itertools.cycle(COLOURS))):
            places = [size - 0.4 + (i + 0.5) * width for size in point.list_sizes]
            shares = [count / point.words for count in point.list_sizes.values()]
            entries.append((axes.bar(places, shares, width, color=colour), point.channel.label()))
        axes.set(
            ylabel="share of words", yscale="log", ylim=(0.5 / max(p.words for p in curve), 1.2)
        )
        axes.xaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1))
        _title(axes, f"{name}, on {title}")
        figures.legend(axes, entries)
    panels[-1].set_xlabel("codewords in the list")
    return figure


def _title(axes: Any, text: str) -> None:
    raised = re.sub(r"(GF\(\d+)\^(\d+)", lambda m: m[1] + m[2].translate(_RAISED), text)
    axes.set_title(raised, fontsize=10, parse_math=False)
