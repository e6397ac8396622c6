"""Interpolation by reducing a basis of the module of solutions, after Lee and O'Sullivan."""

from __future__ import annotations

import itertools
from collections.abc import Iterator

import numpy as np

from .._kernels import bivariate, popov, univariate
from .._kernels.arrays import Array, Flags, Matrix, Vector
from .._kernels.barycentric import Nodes
from ..polynomials import Polynomial
from .problem import Cost, InterpolationProblem, Shape, least_solution


def lee_osullivan(problem: InterpolationProblem) -> Polynomial:
    """Return the least solution of ``problem`` (see :func:`koetter`), by module reduction.

    The polynomials that meet the multiplicities form a module over F[X] with a triangular basis.
    In weak Popov form, one row of that basis is the answer.

    :raises InterpolationError: if there is no solution.

    >>> rs.lee_osullivan(rs.InterpolationProblem(rs.GF(7), [(0, 1), (1, 3), (2, 5)], 1, [2, 1]))
    Y + 5*X + 6
    """
    return least_solution(problem, solve_many)


def solve_many(shape: Shape, ordinates: Matrix) -> tuple[Array, Flags]:
    K, height = shape.K, len(shape.bounds)
    solutions = K.zeros((len(ordinates), height, int(shape.search_bounds.max()) + 1))
    found = np.zeros(len(ordinates), bool)
    for word, ys in enumerate(ordinates):
        basis = reduced_basis(shape, ys)
        excess = [_excess(shape, Q, j) for j, Q in enumerate(basis)]
        found[word] = min(excess) <= 0
        for j, row in enumerate(basis[np.argmin(excess)].rows if found[word] else ()):
            cofactor = bivariate.trim(K, bivariate.divide(K, row[None], shape.prefactors[j])[0])
            solutions[word, j, : cofactor.size] = cofactor.ravel()
    return solutions, found


def reduced_basis(shape: Shape, ys: Vector) -> list[Polynomial]:
    """Return a reduced basis over F[X] of the polynomials that meet all but the degree bounds.

    The leading term of its polynomial j, in the order of :func:`koetter`, is a multiple of Y^j.
    """
    basis, height = list(_basis(shape, ys)), len(shape.bounds)
    prefactors = list(map(shape.ring.from_vector, shape.prefactors))
    shifts = 1 - np.array(list(map(len, shape.prefactors)), np.int64) - shape.search_bounds
    if shape.plain or _nested_and_coprime(shape, prefactors):
        rows = [(row * factor).rows for row, factor in zip(basis, prefactors, strict=True)]
    else:
        rows = _with_remainders(shape, basis)
        beyond = shape.constraint_count + sum(map(len, shape.prefactors)) + shifts.max()
        shifts = np.concatenate([shifts, np.full(height, beyond)])
    matrix, leads = popov.weak_popov(shape.K, rows, shifts)
    return [shape.ring.from_rows(matrix[i]) for i in np.argsort(leads)[:height]]


def _excess(shape: Shape, Q: Polynomial, j: int) -> int:
    """Return how far the degree of Q_j is above the bound of the search."""
    degree = bivariate.row_lengths(shape.K, Q.rows)[j] - len(shape.prefactors[j])
    return int(degree - shape.search_bounds[j])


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
    ring, domain = shape.ring, shape.ring.domain
    _, columns = np.unique(domain.K.to_labels(shape.xs), return_inverse=True)
    lacking = shape.multiplicities.copy()
    product, Y, h, previous = ring(1), ring.gens()[1], ring(0), None
    for j in range(len(shape.bounds)):
        if j:
            product *= Y - h
        order = np.argsort(-lacking, kind="stable")[: np.count_nonzero(lacking)]
        chosen = order[np.unique(columns[order], return_index=True)[1]]
        xs = shape.xs[chosen]
        yield product * ring.from_vector(
            univariate.vanishing(domain.K, np.repeat(xs, lacking[chosen]))
        )
        if previous is None or not np.array_equal(chosen, previous):
            h = ring.from_vector(Nodes(domain.K, domain.order, xs).interpolate(ys[chosen]))
        lacking[chosen] -= 1
        previous = chosen


def _nested_and_coprime(shape: Shape, prefactors: list[Polynomial]) -> bool:
    """Whether multiplying row j by prefactor j gives a basis of the solutions."""
    values = univariate.evaluate(shape.K, shape.prefactors[-1], shape.xs)
    nested = all(low.divides(high) for low, high in itertools.pairwise(prefactors))
    return nested and not shape.K.is_zero(values).any()


def _with_remainders(shape: Shape, basis: list[Polynomial]) -> list[Matrix]:
    """Append to each row its entries modulo the prefactors; a large shift makes those vanish."""
    K, height, empty = shape.K, len(basis), shape.K.zeros(0)
    rows = []
    for polynomial in basis:
        entries = [*polynomial.rows, *[empty] * (height - len(polynomial.rows))]
        pairs = zip(entries, shape.prefactors, strict=True)
        rests = [bivariate.divide(K, entry[None], divisor)[1][0] for entry, divisor in pairs]
        rows.append(bivariate.stack(K, entries + rests))
    for j, prefactor in enumerate(shape.prefactors):
        rows.append(bivariate.stack(K, [empty] * (height + j) + [prefactor]))
    return rows
