"""A picture of the monomials that a problem allows."""

from __future__ import annotations

from typing import Any

from matplotlib.ticker import MaxNLocator

from .._support import checks
from ..display import figures
from ..display.figures import COLOURS, Figure


def monomials(problem: Any) -> Figure:
    bounds = problem.degree_bounds
    checks.room("this picture", sum(max(bound + 1, 0) for bound in bounds), 10**6, "monomials")
    leads = [Q.y_coefficients()[j].degree() for j, Q in enumerate(problem.groebner_basis())]
    box = [(i, j) for j, bound in enumerate(bounds) for i in range(bound + 1)]
    size = min(36, 4e4 / (max(*bounds, *leads, len(bounds)) + 2) ** 2 + 1)
    kinds = {
        "within the bounds": ([(i, j) for i, j in box if i < leads[j]], "0.7", "o", size),
        "leads a solution": ([(i, j) for i, j in box if i >= leads[j]], COLOURS[0], "o", size),
        "leads a basis polynomial": ([(i, j) for j, i in enumerate(leads)], "none", "s", 90),
    }
    figure = figures.new(6.4, 3.4)
    axes, entries = figure.subplots(), []
    for name, (points, colour, marker, area) in kinds.items():
        edge = COLOURS[1] if colour == "none" else "none"
        xs, ys = [i for i, _ in points], [j for _, j in points]
        entries.append((axes.scatter(xs, ys, area, colour, marker=marker, edgecolors=edge), name))
    axes.set(xlabel="degree in $X$", ylabel="degree in $Y$", ylim=(-0.5, len(bounds) - 0.5))
    counts = f"{problem.unknown_count} unknowns, {problem.constraint_count} constraints"
    axes.set_title(f"{counts}, solutions of dimension {problem.dimension}", fontsize=10)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1))
    figures.legend(figure, entries, loc="outside lower center", ncols=3, frameon=False)
    return figure
