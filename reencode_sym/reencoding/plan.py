"""What every re-encoding provides, and the one that does nothing."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from .. import _checks
from .._kernels.arrays import Indices, Matrix, Vector
from ..interpolation import InterpolationProblem, Shape
from ..polynomials import Polynomial


class Stage(NamedTuple):
    """One step of a lift: the name of the polynomial that it takes, and the map."""

    name: str
    apply: Callable[[Polynomial], Polynomial]


@dataclass(frozen=True)
class Reduction:
    """A re-encoded problem and the way back. :func:`reencode` makes one.

    >>> problem = rs.InterpolationProblem(rs.GF(7), [(0, 1), (1, 3), (2, 6)], 1, [2, 1])
    >>> reduction = rs.reencode(problem, positions=[0, 2])
    >>> reduction.positions, reduction.problem.points.tolist()
    ((0, 2), [[1, 4]])
    """

    problem: InterpolationProblem
    """The problem to hand to an interpolator."""

    positions: tuple[int, ...]
    """The indices of the points that were re-encoded."""

    lagrange: Polynomial
    """L_k, the polynomial through those points."""

    _stages: tuple[Stage, ...] = field(default=(), repr=False)  # the last undoes the translation

    def lift(self, solution: Polynomial) -> Polynomial:
        """Map a solution of :attr:`problem` to one of the original, linearly and one to one."""
        _checks.instance("solution", solution, Polynomial)
        if not self.problem.is_solution(solution):
            raise ValueError(
                f"solution does not solve reduction.problem: {self.problem._fault(solution)}"
            )
        for stage in self._stages:
            solution = stage.apply(solution)
        return solution


class Plan:
    """The part of a re-encoding that depends on a problem's shape alone, prepared once.

    This base class is the re-encoding "none".
    """

    def __init__(self, shape: Shape) -> None:
        self.shape = self.reduced = shape
        self.kept: Indices = np.arange(len(shape.xs))
        """The points that remain in the reduced problem."""

    def ordinates(self, ys: Matrix) -> Matrix:
        """Return the reduced ordinates for each row of ordinates."""
        return ys

    def scales(self) -> Vector:
        """Return Z(x) at each kept point and Z'(x) at the others, which are the roots of Z."""
        return self.shape.K.ones(len(self.shape.xs))

    def reduce(self, ys: Vector) -> Reduction:
        return Reduction(self.shape.problem(ys), (), self.shape.ring._in_x(ys[:0]))
