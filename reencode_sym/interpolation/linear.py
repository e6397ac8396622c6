"""Interpolation by solving the linear system."""

from __future__ import annotations

from .._kernels import linear as kernel
from .._kernels.arrays import Array, Flags, Matrix
from ..polynomials import Polynomial
from .problem import Cost, InterpolationProblem, PlaneShape, least_solution


def linear(problem: InterpolationProblem) -> Polynomial:
    """Return the least solution of ``problem`` (see :func:`koetter`), by Gaussian elimination.

    N constraints cost about N^3 / 3 multiplications and N^2 elements of memory.

    :raises InterpolationError: if there is no solution.

    >>> linear(InterpolationProblem(GF(7), [(0, 1), (1, 3), (2, 5)], 1, [2, 1]))
    Y + 5*X + 6
    """
    return least_solution(problem, solve_many)


def solve_many(shape: PlaneShape, ordinates: Matrix) -> tuple[Array, Flags]:
    return kernel.solve(shape.K, shape.constraints, shape.search_bounds, ordinates)


def cost(constraints: int, y_degree: int, essential: int) -> Cost:
    return Cost(constraints**3 // 3 + 3 * constraints**2, constraints * (constraints + 1))
