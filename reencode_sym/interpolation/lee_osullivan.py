"""Interpolation by reducing a basis of the module of solutions, after Lee and O'Sullivan."""

from __future__ import annotations

import itertools
from collections.abc import Iterator

import numpy as np

from .. import _checks
from .._kernels import bivariate, popov, univariate
from .._kernels.arrays import Array, Flags, Matrix, Vector
from .._kernels.barycentric import Nodes
from ..polynomials import Polynomial
from .problem import Cost, InterpolationProblem, Shape


def lee_osullivan(problem: InterpolationProblem) -> Polynomial:
    """Return the least solution of ``problem`` (see :func:`koetter`), by module reduction.

    The polynomials that meet the multiplicities form a module over F[X] with a triangular basis.
    In weak Popov form, one row of that basis is the answer.

    :raises InterpolationError: if there is no solution.

    >>> rs.lee_osullivan(rs.InterpolationProblem(rs.GF(7), [(0, 1), (1, 3), (2, 5)], 1, [2, 1]))
    Y + 5*X + 6
    """
    return _checks.instance("problem", problem, InterpolationProblem)._solve(solve_many)


def solve_many(shape: Shape, ordinates: Matrix) -> tuple[Array, Flags]:
    K, height = shape.K, len(shape.bounds)
    solutions = K.zeros((len(ordinates), height, int(shape.search_bounds.max()) + 1))
    found = np.zeros(len(ordinates), bool)
    prefactors = list(map(shape.ring._in_x, shape.prefactors))
    bounds = shape.search_bounds + shape.bounds - shape.cofactor_bounds
    nested = shape.plain or _nested_and_coprime(shape, prefactors)
    if not nested:
        bounds = np.concatenate([bounds, np.full(height, -1)])
    for word, ys in enumerate(ordinates):
        basis = list(_basis(shape, ys))
        if nested:
            rows = [(row * factor)._rows for row, factor in zip(basis, prefactors, strict=True)]
        else:
            rows = _with_remainders(shape, basis)
        least = popov.least_row(K, rows, bounds)
        if least is not None:
            found[word] = True
            for j, prefactor in enumerate(prefactors):
                cofactor = (shape.ring._in_x(least[j]) / prefactor)._in_x("cofactor")
                solutions[word, j, : len(cofactor)] = cofactor
    return solutions, found


def cost(constraints: int, y_degree: int, essential: int) -> Cost:
    # The basis starts reduced but for about as many steps as there are essential constraints.
    height = y_degree + 1
    work = 2 * height * constraints * max(essential, 1)
    return Cost(work, 4 * height * constraints, overhead=10**7 * height)


def _basis(shape: Shape, ys: Vector) -> Iterator[Polynomial]:
    """Yield G_j * (Y - h_0) ... (Y - h_(j-1)) for each j.

    At each stage, h passes through the point of each abscissa that still lacks the most
    multiplicity, and G supplies what that point lacks. For distinct abscissas and one multiplicity
    s this is the familiar G^(s-j) (Y - L)^j, continued by powers of Y.
    """
    ring, domain = shape.ring, shape.ring._domain
    _, columns = np.unique(domain.K.to_labels(shape.xs), return_inverse=True)
    lacking = shape.multiplicities.copy()
    product, Y, h, previous = ring(1), ring.gens()[1], ring(0), None
    for j in range(len(shape.bounds)):
        if j:
            product *= Y - h
        order = np.argsort(-lacking, kind="stable")[: np.count_nonzero(lacking)]
        chosen = order[np.unique(columns[order], return_index=True)[1]]
        xs = shape.xs[chosen]
        yield product * ring._in_x(univariate.vanishing(domain.K, np.repeat(xs, lacking[chosen])))
        if previous is None or not np.array_equal(chosen, previous):
            h = ring._in_x(Nodes(domain.K, domain.order, xs).interpolate(ys[chosen]))
        lacking[chosen] -= 1
        previous = chosen


def _nested_and_coprime(shape: Shape, prefactors: list[Polynomial]) -> bool:
    """Whether multiplying row j by prefactor j gives a basis of the solutions."""
    values = univariate.evaluate(shape.K, shape.prefactors[-1], shape.xs)
    nested = all(low.divides(high) for low, high in itertools.pairwise(prefactors))
    return nested and bool((values != shape.K.zero).all())


def _with_remainders(shape: Shape, basis: list[Polynomial]) -> list[Matrix]:
    """Append to each row its entries modulo the prefactors; a bound of -1 makes those vanish."""
    K, height, empty = shape.K, len(basis), shape.K.zeros(0)
    rows = []
    for polynomial in basis:
        entries = [*polynomial._rows, *[empty] * (height - len(polynomial._rows))]
        pairs = zip(entries, shape.prefactors, strict=True)
        rests = [bivariate.divide(K, entry[None], divisor)[1][0] for entry, divisor in pairs]
        rows.append(bivariate.stack(K, entries + rests))
    for j, prefactor in enumerate(shape.prefactors):
        rows.append(bivariate.stack(K, [empty] * (height + j) + [prefactor]))
    return rows
