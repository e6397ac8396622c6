"""The built-in interpolators. Each gives the same least solution, and has a cost."""

from __future__ import annotations

import functools
import math
from collections.abc import Callable

from .._kernels import koetter as iterative
from .._kernels import linear as elimination
from .._kernels.arrays import Array, Flags, Matrix
from ..polynomials import Polynomial
from . import module
from .problem import Cost, InterpolationProblem, PlaneShape, SolveMany, least_solution


def _by_koetter(shape: PlaneShape, ordinates: Matrix) -> tuple[Array, Flags]:
    return iterative.solve(shape.K, shape.constraints, shape.search_bounds, ordinates)


def _by_linear(shape: PlaneShape, ordinates: Matrix) -> tuple[Array, Flags]:
    return elimination.solve(shape.K, shape.constraints, shape.search_bounds, ordinates)


_by_lee_osullivan = functools.partial(module.solve_many, halving=False)
_by_alekhnovich = functools.partial(module.solve_many, halving=True)


def koetter(problem: InterpolationProblem) -> Polynomial:
    """Return the least solution of ``problem``, by Koetter's algorithm.

    A term X^i Y^j is ranked by ``i - degree_bounds[j]``, then by j. The least solution has the
    lowest leading term, with coefficient 1, and all built-in interpolators return that same one.
    N constraints at Y-degree l cost from 0.5 l N^2 to 1.5 l N^2 multiplications.

    :raises InterpolationError: if there is no solution.

    >>> koetter(InterpolationProblem(GF(7), [(0, 1), (1, 3), (2, 5)], 1, [2, 1]))
    Y + 5*X + 6
    """
    return least_solution(problem, _by_koetter)


def _koetter_cost(constraints: int, y_degree: int, essential: int) -> Cost:
    return Cost(3 * (y_degree + 1) * constraints**2 // 2, 3 * (y_degree + 1) * constraints)


def linear(problem: InterpolationProblem) -> Polynomial:
    """Return the least solution of ``problem`` (see :func:`koetter`), by Gaussian elimination.

    N constraints cost about N^3 / 3 multiplications and N^2 elements of memory.

    :raises InterpolationError: if there is no solution.

    >>> linear(InterpolationProblem(GF(7), [(0, 1), (1, 3), (2, 5)], 1, [2, 1]))
    Y + 5*X + 6
    """
    return least_solution(problem, _by_linear)


def _linear_cost(constraints: int, y_degree: int, essential: int) -> Cost:
    return Cost(constraints**3 // 3 + 3 * constraints**2, constraints * (constraints + 1))


def lee_osullivan(problem: InterpolationProblem) -> Polynomial:
    """Return the least solution of ``problem`` (see :func:`koetter`), by module reduction.

    The polynomials that meet the multiplicities form a module over F[X] with a triangular basis.
    In weak Popov form, one row of that basis is the answer.

    :raises InterpolationError: if there is no solution.

    >>> lee_osullivan(InterpolationProblem(GF(7), [(0, 1), (1, 3), (2, 5)], 1, [2, 1]))
    Y + 5*X + 6
    """
    return least_solution(problem, _by_lee_osullivan)


def _lee_osullivan_cost(constraints: int, y_degree: int, essential: int) -> Cost:
    # The basis starts reduced but for about as many steps as there are essential constraints.
    height = y_degree + 1
    work = 2 * height * constraints * max(essential, 1)
    return Cost(work, 4 * height * constraints, overhead=10**7 * height)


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
    return least_solution(problem, _by_alekhnovich)


def _alekhnovich_cost(constraints: int, y_degree: int, essential: int) -> Cost:
    # The constant puts the crossover with Koetter's algorithm where the benchmark finds it.
    height = y_degree + 1
    work = 4 * height**3 * constraints * math.log2(constraints + 2) ** 2
    return Cost(int(work), 16 * height * constraints, overhead=2 * 10**6 * height)


BUILT_IN: list[tuple[Callable[..., Polynomial], Callable[..., Cost], SolveMany]] = [
    (koetter, _koetter_cost, _by_koetter),
    (linear, _linear_cost, _by_linear),
    (lee_osullivan, _lee_osullivan_cost, _by_lee_osullivan),
    (alekhnovich, _alekhnovich_cost, _by_alekhnovich),
]
"""For each: the function, its cost, and its form for many words at once."""
