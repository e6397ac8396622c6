"""Interpolation by reducing the module of solutions in quasi-linear time, after Alekhnovich."""

from __future__ import annotations

import math

from .._kernels.arrays import Array, Flags, Matrix
from ..polynomials import Polynomial
from . import module
from .problem import Cost, InterpolationProblem, PlaneShape, least_solution


def alekhnovich(problem: InterpolationProblem) -> Polynomial:
    """Return the least solution of ``problem`` (see :func:`koetter`), by divide and conquer.

    It reduces the same basis as :func:`lee_osullivan`, with fast products of polynomial matrices.
    The time is quasi-linear in the number of points, and grows quickly with the Y-degree. See
    Alekhnovich, "Linear Diophantine equations over polynomials and soft decoding of Reed-Solomon
    codes" (2005).

    :raises InterpolationError: if there is no solution.

    >>> alekhnovich(InterpolationProblem(GF(7), [(0, 1), (1, 3), (2, 5)], 1, [2, 1]))
    Y + 5*X + 6
    """
    return least_solution(problem, solve_many)


def solve_many(shape: PlaneShape, ordinates: Matrix) -> tuple[Array, Flags]:
    return module.solve_many(shape, ordinates, halving=True)


def cost(constraints: int, y_degree: int, essential: int) -> Cost:
    # The constant puts the crossover with Koetter's algorithm where the benchmark finds it.
    height = y_degree + 1
    work = 4 * height**3 * constraints * math.log2(constraints + 2) ** 2
    return Cost(int(work), 16 * height * constraints, overhead=2 * 10**6 * height)
