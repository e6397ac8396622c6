"""A picture of how far each decoder reaches, and at what cost."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np

from .._support import checks
from .._support.files import PathLike
from .lists import plans_in_general
from .planning.parameters import complete, johnson_radius
from .planning.strategy import MAX_WORK

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_SAMPLES, _HIGHEST = 120, 1e18


def plot_decoders(n: int, k: int, path: PathLike | None = None) -> Figure:
    """Return a figure of the radius against the rate at length n, and of the cost for one [n, k].

    The cost is the estimate by which :class:`ListDecoder` chooses. A path saves the figure.

    >>> [axes.get_xlabel() for axes in plot_decoders(63, 31).axes]
    ['rate $k/n$', 'radius']
    """
    from matplotlib.ticker import MaxNLocator

    from ..display import figures

    largest = johnson_radius(checks.integer("n", n, 1, 2**16), k)
    figure = figures.new(9)
    reach, cost = figure.subplots(1, 2)
    ks = _spread(1, n)
    radii = {
        "Welch-Berlekamp": [(n - d) // 2 for d in ks],
        "Guruswami-Sudan and Wu": [johnson_radius(n, d) for d in ks],
        "Sudan": [found.radius if (found := complete(n, d, None, 1, None)) else 0 for d in ks],
        "searches, at any cost": [n - d for d in ks],
    }
    lines = [
        reach.plot(np.array(ks) / n, np.array(values) / n, style[1:], color=colour)[0]
        for values, colour, style in zip(
            radii.values(), figures.COLOURS, figures.STYLES, strict=False
        )
    ]
    reach.axvline(k / n, color="0.6", linewidth=0.8)
    reach.set(
        xlabel="rate $k/n$", ylabel="radius / $n$", xlim=(0, 1), ylim=(0, 1), title=f"Length {n}"
    )
    figures.legend(reach, zip(lines, radii, strict=True))

    curves: dict[str, list[tuple[int, float]]] = {}
    for radius in _spread((n - k) // 2, min(largest + 3, n - k)):
        for kind, _, work, *_ in plans_in_general(n, k, radius):
            if work < _HIGHEST:
                curves.setdefault(kind.name, []).append((radius, max(work, 1)))
    entries = [
        (cost.plot(*zip(*curve, strict=True), style, color=colour, markersize=4)[0], name)
        for (name, curve), colour, style in zip(
            curves.items(), figures.COLOURS, figures.STYLES, strict=False
        )
    ]
    entries.append((cost.axhline(MAX_WORK, color="0.6", linewidth=0.8), "default max_work"))
    entries.append(
        (cost.axvline(n - math.sqrt(n * (k - 1)), color="0.3", linestyle=":"), "Johnson bound")
    )
    cost.set(
        xlabel="radius",
        ylabel="estimated multiplications",
        yscale="log",
        title=f"A [{n}, {k}] code",
    )
    cost.xaxis.set_major_locator(MaxNLocator(integer=True))
    figures.legend(cost, entries)
    return figures.saved(figure, path)


def _spread(low: int, high: int) -> list[int]:
    return sorted({round(x) for x in np.linspace(low, high, _SAMPLES).tolist()})
