"""Error-rate curves, sized for one column of a paper and legible in grey."""

from __future__ import annotations

import io
import itertools
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from matplotlib.figure import Figure

if TYPE_CHECKING:
    from .results import Point

_COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#000000", "#E69F00", "#56B4E9")
_STYLES = ("o-", "s--", "^-.", "D:", "P-", "X--")


class _Figure(Figure):
    """A figure that a notebook shows even if pyplot was never imported."""

    def _repr_png_(self) -> bytes:
        self.savefig(out := io.BytesIO(), format="png", dpi=110)
        return out.getvalue()


def error_rates(title: str, curves: Mapping[str, Sequence[Point]]) -> Figure:
    labels = {point.channel.axis for curve in curves.values() for point in curve}
    if len(labels) != 1:
        raise ValueError(f"a plot needs channels of one kind, and this has {len(labels)} kinds")
    figure = _Figure(figsize=(5, 3.8), layout="constrained")
    axes = figure.subplots()
    # Decoders share their words, so their bounds coincide. Each arrow is shorter than the last.
    arrows = Counter(p.channel.parameter for curve in curves.values() for p in curve if not p.rate)
    styles = zip(curves.items(), itertools.cycle(_COLOURS), itertools.cycle(_STYLES))
    for (name, curve), colour, style in styles:
        seen = sorted((p for p in curve if p.rate), key=lambda p: p.channel.parameter)
        xs, rates = [p.channel.parameter for p in seen], [p.rate for p in seen]
        axes.plot(xs, rates, style, color=colour, label=name, markersize=4, linewidth=1.2)
        axes.vlines(xs, [p.low for p in seen], [p.high for p in seen], colour, linewidth=1)
        for x, high in ((p.channel.parameter, p.high) for p in curve if not p.rate):
            axes.errorbar(x, high, high * (1 - 0.6 ** arrows[x]), uplims=True, color=colour)
            arrows[x] -= 1
    axes.set(xlabel=labels.pop(), ylabel="frame error rate", yscale="log")
    axes.set_title(re.sub(r"\^(\d+)", r"$^{\1}$", title), fontsize=10)
    axes.grid(which="major", alpha=0.4)
    axes.grid(which="minor", alpha=0.12)
    axes.legend(fontsize=8.5)
    return figure
