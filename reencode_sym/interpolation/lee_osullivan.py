"""Interpolation by reducing a basis of the module of solutions, after Lee and O'Sullivan."""

from __future__ import annotations

from .._kernels.arrays import Array, Flags, Matrix
from ..polynomials import Polynomial
from . import module
from .problem import Cost, InterpolationProblem, PlaneShape, least_solution


def lee_osullivan(problem: InterpolationProblem) -> Polynomial:
    """Return the least solution of ``problem`` (see :func:`koetter`), by module reduction.

    The polynomials that meet the multiplicities form a module over F[X] with a triangular basis.
    In weak Popov form, one row of that basis is the answer.

    :raises InterpolationError: if there is no solution.

    >>> lee_osullivan(InterpolationProblem(GF(7), [(0, 1), (1, 3), (2, 5)], 1, [2, 1]))
    Y + 5*X + 6
    """
    return least_solution(problem, solve_many)


def solve_many(shape: PlaneShape, ordinates: Matrix) -> tuple[Array, Flags]:
    return module.solve_many(shape, ordinates, halving=False)


def cost(constraints: int, y_degree: int, essential: int) -> Cost:
    # The basis starts reduced but for about as many steps as there are essential constraints.
    height = y_degree + 1
    work = 2 * height * constraints * max(essential, 1)
    return Cost(work, 4 * height * constraints, overhead=10**7 * height)
