"""A picture of the points of a problem, before and after each step of a re-encoding."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.ticker import MaxNLocator

from ..display import figures
from ..display.figures import COLOURS, Figure


def points(reduction: Any) -> Figure:
    source, steps = reduction.reencoding.source, reduction.reencoding.steps
    stages = [("P", source), *((step.way_there[0], step.target) for step in steps)]
    domain, figure = source.ring.domain, figures.new(1 + 2.3 * len(stages), 3.2)
    chosen = set(domain.labels(source.xs[list(reduction.positions)]))
    scale = max(domain.order.bit_length() - 60, 0)  # a float must hold each label
    entries: dict[str, object] = {}
    panels = figure.subplots(1, len(stages), sharex=True, sharey=True, squeeze=False)[0]
    for axes, (name, shape), ys in zip(panels, stages, reduction.ordinates, strict=True):
        places = np.array([[c >> scale for c in domain.labels(v)] for v in (shape.xs, ys)], float)
        marked = np.array([x in chosen for x in domain.labels(shape.xs)], bool)
        few = len(source.xs) <= 40
        areas = (
            (90 if few else 8)
            * (1 + shape.multiplicities / max(source.multiplicities.max(initial=1), 1))
            / 2
        )
        for which, label, colour, marker in (
            (marked, "re-encoded", 1, "s"),
            (~marked, "other", 0, "o"),
        ):
            dots = axes.scatter(*places[:, which], areas[which], COLOURS[colour], marker=marker)
            entries.setdefault(f"{label} positions", dots)
        for x, y, s in zip(*places, shape.multiplicities, strict=True) if few else ():
            axes.text(x, y, str(s), color="white", fontsize=7, ha="center", va="center_baseline")
        axes.set_title(f"${name}$: {shape.constraint_count} constraints", fontsize=10)
        axes.set_xlabel("label of $x$")
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_locator(MaxNLocator(5, integer=True))
    panels[0].set_ylabel("label of $y$")
    handles = ((dots, label) for label, dots in entries.items())
    figures.legend(figure, handles, loc="outside lower center", ncols=2, frameon=False)
    return figure
