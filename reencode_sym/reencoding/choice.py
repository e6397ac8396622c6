"""Re-encodings by name."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

import numpy as np

from .. import _checks
from .._kernels.arrays import Indices
from ..interpolation import InterpolationProblem, Shape
from .inversion import Inversion
from .plan import Plan, Reduction
from .translation import Translation
from .zero_removal import ZeroRemoval

METHODS = ("none", "original", "revisited", "prefactor")


def reencode(
    problem: InterpolationProblem,
    method: str = "revisited",
    positions: Iterable[int] | None = None,
) -> Reduction:
    """Reduce a plain problem to one that is quicker to solve.

    :param method: ``"none"``; ``"original"``, the translation alone; ``"revisited"``, a smaller
        plain problem; or ``"prefactor"``, the smallest problem, which may have prefactors.
    :param positions: The indices of the points to re-encode, whose x must differ. If the degree
        bounds fall by k - 1 with each power of Y, there may be at most k. By default, the first k.

    Where the Y-degree exceeds a multiplicity, ``"revisited"`` needs bounds that fall by exactly
    k - 1 each time, and re-encodes the first k - 1 of the positions.

    >>> points = [(0, 1), (1, 3), (2, 5), (3, 6), (4, 2)]
    >>> problem = rs.InterpolationProblem(rs.GF(7), points, 1, degree_bounds=[3, 2])
    >>> reduction = rs.reencode(problem)
    >>> reduction.problem.constraint_count, reduction.lagrange
    (3, 2*X + 1)
    >>> problem.is_solution(reduction.lift(rs.koetter(reduction.problem)))
    True
    """
    shape = _checks.instance("problem", problem, InterpolationProblem)._shape
    method = _checks.option("method", method, METHODS)
    if method == "none":
        return Plan(shape).reduce(problem._ys)
    if not shape.plain:
        raise ValueError("problem has prefactors; re-encode the plain problem that it came from")
    xs = shape.ring._domain.labels(shape.xs)
    most = max(int((-np.diff(shape.bounds)).min(initial=len(xs))) + 1, 0)
    if positions is None:
        chosen = sorted({x: i for i, x in reversed(list(enumerate(xs)))}.values())[:most]
    else:
        chosen = _checks.positions("positions", positions, len(xs))
        _checks.distinct("the x at positions", [xs[i] for i in chosen])
    if len(chosen) > most:
        raise ValueError(
            f"positions has {len(chosen)} entries, but the degree bounds {problem.degree_bounds} "
            f"survive a translation through at most {most} points; give fewer"
        )
    return make_plan(shape, method, np.array(chosen, np.int64)).reduce(problem._ys)


def make_plan(shape: Shape, method: str, positions: Indices) -> Plan:
    """Prepare a re-encoding on positions that are known to suit the shape."""
    if method == "none":
        return Plan(shape)
    if method == "original":
        return Translation(shape, positions)
    if method == "revisited":
        columns = shape.ring._domain.labels(shape.xs)
        counts = Counter(columns)
        if any(counts[columns[i]] > 1 for i in positions.tolist()):
            raise ValueError(
                "another point shares its x with a re-encoded one, which 'revisited' cannot take; "
                "use 'prefactor', or other positions"
            )
    if method == "prefactor" or (shape.multiplicities[positions] >= len(shape.bounds) - 1).all():
        return ZeroRemoval(shape, positions)
    steps = set((-np.diff(shape.bounds)).tolist())
    if len(steps) > 1 or max(steps) > len(positions):
        raise ValueError(
            "past the assumption s >= deg_Y, 'revisited' needs degree bounds that fall by the same "
            f"step each time, and that many positions; the bounds are "
            f"{tuple(shape.bounds.tolist())} with {len(positions)} positions, so use 'prefactor'"
        )
    step = steps.pop()
    return Inversion(shape, positions[:step]) if step else Plan(shape)
