"""A re-encoding prepared for a shape, and applied to one problem."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any

import numpy as np

from .._kernels.arrays import Indices, Vector
from .._support import checks
from .._support.files import PathLike
from ..interpolation import InterpolationProblem, PlaneShape
from ..interpolation.hermitian import CurveShape
from ..polynomials import Polynomial
from . import hermitian, local
from .methods import REENCODINGS

if TYPE_CHECKING:
    from matplotlib.figure import Figure


class Reencoding:
    """The steps of a named method, on positions that are known to suit the shape."""

    def __init__(self, shape: Any, method: str, positions: Indices) -> None:
        self.source, self.method, self.positions = shape, method, positions
        if isinstance(shape, PlaneShape):
            self.steps = REENCODINGS[method].steps(shape, positions)
        else:
            kind = hermitian if isinstance(shape, CurveShape) else local
            self.steps = kind.steps(shape, method, positions)
        self.target: Any = self.steps[-1].target if self.steps else shape
        self.translation: Any = self.steps[0] if self.steps else None


class Reduction:
    """A re-encoded problem and the way back. :func:`reencode` makes one.

    >>> problem = InterpolationProblem(GF(7), [(0, 1), (1, 3), (2, 6)], 1, [2, 1])
    >>> reduction = reencode(problem, positions=[0, 2])
    >>> reduction
    Reduction 'revisited' at positions (0, 2): from 3 constraints to 1
    >>> reduction.problem.points.rows(), reduction.lift(problem.ring("Y + 1"))
    ([(1, 4)], Y + X^2 + 6*X + 6)
    """

    problem: InterpolationProblem
    """The problem to hand to an interpolator."""

    def __init__(self, reencoding: Reencoding, ys: Vector) -> None:
        self.reencoding, self.ordinates = reencoding, [ys]  # before each step, and after the last
        for step in reencoding.steps:
            self.ordinates.append(step.forward(self.ordinates[-1][None])[0])
        self.problem = InterpolationProblem.of(reencoding.target, self.ordinates[-1])

    @property
    def positions(self) -> tuple[int, ...]:
        """The indices of the points that were re-encoded."""
        translation = self.reencoding.translation
        return tuple(translation.positions.tolist()) if translation else ()

    @property
    def lagrange(self) -> Any:
        """L_k, the polynomial through those points. With several Y, a tuple of one for each."""
        translation = self.reencoding.translation
        return translation.lagrange(self.ordinates[0]) if translation else self.problem.ring(0)

    def lift(
        self, solution: Polynomial, record: Callable[[str, Any], None] | None = None
    ) -> Polynomial:
        """Map the solutions of :attr:`problem` one to one to those of the original.

        The map is linear and takes any polynomial. One that lacks a prefactor, or has too high a
        Y-degree, may map to a fraction, and then the polynomial part is returned.

        :param record: It is called with the name and value of the polynomial before each step.
        """
        Q = self.problem.ring.convert("solution", checks.instance("solution", solution, Polynomial))
        for step, ys in reversed(list(zip(self.reencoding.steps, self.ordinates, strict=False))):
            if record:
                record(step.symbol, Q)
            Q = step.backward(Q, ys)
        return Q

    def plot(self, path: PathLike | None = None) -> Figure:
        """Return a figure of the points after each step, and save it if a path is given.

        Each point shows its multiplicity, by its number and its size.
        """
        self.problem.in_plane("plot")
        from ..display.figures import saved
        from .plot import points

        return saved(points(self), path)

    def __repr__(self) -> str:
        before, after = self.reencoding.source.constraint_count, self.problem.constraint_count
        return (
            f"Reduction {self.reencoding.method!r} at positions {self.positions}: from {before} "
            f"constraints to {after}" + (", which is more" if after > before else "")
        )

    def __reduce__(self) -> tuple[Any, ...]:
        made = self.reencoding
        return reencode, (
            InterpolationProblem.of(made.source, self.ordinates[0]),
            made.method,
            made.positions,
        )


def reencode(
    problem: InterpolationProblem, method: str = "revisited", positions: Iterable[int] | None = None
) -> Reduction:
    """Reduce a plain problem to one that, as a rule, is quicker to solve.

    :param method: ``"none"``; ``"original"``, the translation alone; ``"revisited"``, another
        plain problem; or ``"prefactor"``, the smallest problem, which may have prefactors.
    :param positions: The indices of the points to re-encode, whose x must differ. If the degree
        bounds fall by k - 1 with each power of Y, there may be at most k. By default, the first k.

    Where the Y-degree l exceeds a multiplicity s, ``"revisited"`` needs bounds that fall by exactly
    k - 1 each time, and re-encodes the first k - 1 of the positions. Its problem is then smaller
    only if l < 2s, and has *more* constraints if l > 2s. A reduction prints both counts.

    With several Y, each is translated by its own L. ``"revisited"`` and ``"prefactor"`` then both
    replace the monomials by :attr:`~InterpolationProblem.generators` that meet the re-encoded
    conditions. With no directions, the last position may be re-encoded only up to a lower order.

    For the problem of a :class:`HermitianCode`, the positions are whole fibres.

    >>> points = [(0, 1), (1, 3), (2, 5), (3, 6), (4, 2)]
    >>> problem = InterpolationProblem(GF(7), points, 1, degree_bounds=[3, 2])
    >>> reduction = reencode(problem)
    >>> reduction.problem.constraint_count, reduction.lagrange
    (3, 2*X + 1)
    >>> problem.is_solution(reduction.lift(koetter(reduction.problem)))
    True
    """
    shape: Any = checks.instance("problem", problem, InterpolationProblem).shape
    method = checks.option("method", method, REENCODINGS)
    if method == "none":
        return Reduction(Reencoding(shape, method, np.arange(0)), problem.ys)
    if not shape.plain:
        raise ValueError(
            "problem has prefactors or is reduced; re-encode the plain problem that it came from"
        )
    xs = shape.ring.domain.labels(shape.xs)
    if isinstance(shape, CurveShape):
        given = None if positions is None else checks.positions("positions", positions, len(xs))
        return Reduction(
            Reencoding(shape, method, hermitian.read_positions(shape, given)), problem.ys
        )
    if positions is None:
        chosen = list(range(len(xs)))
        if not shape.ring.domain.are_distinct(shape.xs):
            chosen = sorted({x: i for i, x in reversed(list(enumerate(xs)))}.values())
    else:
        chosen = checks.positions("positions", positions, len(xs))
        shape.ring.domain.require_distinct("the x at positions", [xs[i] for i in chosen])
    if isinstance(shape, PlaneShape):
        most = max(int((-np.diff(shape.bounds)).min(initial=len(xs))) + 1, 0)
    else:
        most = local.most_positions(shape, np.array(chosen, np.int64), problem.ys)
    chosen = chosen[:most] if positions is None else chosen
    if len(chosen) > most:
        raise ValueError(
            f"positions has {len(chosen)} entries, but the degree bounds {problem.degree_bounds} "
            f"survive a translation through at most {most} points; give fewer"
        )
    return Reduction(Reencoding(shape, method, np.array(chosen, np.int64)), problem.ys)
