"""Koetter's iterative interpolation."""

from __future__ import annotations

from .._kernels import koetter as kernel
from .._kernels.arrays import Array, Flags, Matrix
from ..polynomials import Polynomial
from .problem import Cost, InterpolationProblem, PlaneShape, least_solution


def koetter(problem: InterpolationProblem) -> Polynomial:
    """Return the least solution of ``problem``, by Koetter's algorithm.

    A term X^i Y^j is ranked by ``i - degree_bounds[j]``, then by j. The least solution has the
    lowest leading term, with coefficient 1, and all built-in interpolators return that same one.
    N constraints at Y-degree l cost from 0.5 l N^2 to 1.5 l N^2 multiplications.

    :raises InterpolationError: if there is no solution.

    >>> koetter(InterpolationProblem(GF(7), [(0, 1), (1, 3), (2, 5)], 1, [2, 1]))
    Y + 5*X + 6
    """
    return least_solution(problem, solve_many)


def solve_many(shape: PlaneShape, ordinates: Matrix) -> tuple[Array, Flags]:
    return kernel.solve(shape.K, shape.constraints, shape.search_bounds, ordinates)


def cost(constraints: int, y_degree: int, essential: int) -> Cost:
    return Cost(3 * (y_degree + 1) * constraints**2 // 2, 3 * (y_degree + 1) * constraints)
