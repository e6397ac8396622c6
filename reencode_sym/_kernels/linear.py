"""Gaussian elimination: the interpolation problem as a linear system, and null spaces."""

from __future__ import annotations

import numpy as np

from .._support import checks
from . import vectors
from .arrays import Array, Flags, Indices, Matrix, Vector
from .constraints import Constraints, first_residuals, times_linear
from .contexts import Context
from .jit import kernel, spend
from .vectors import rescale


def solve(
    K: Context, constraints: Constraints, bounds: Indices, ordinates: Matrix
) -> tuple[Array, Flags]:
    """Return the least solution for each row of ordinates, and whether there is one.

    A solution is the matrix of its cofactors, whose degrees are at most ``bounds``. The system has
    one row for each monomial, from the least upwards, and its first dependent row gives the answer.
    """
    count, width = len(constraints.points), max(int(bounds.max()) + 1, 0)
    js, degrees = np.nonzero(np.arange(min(width, count + 1)) <= bounds[:, None])
    chosen = np.lexsort((js, degrees - bounds[js]))[: count + 1]
    monomials = np.stack([js[chosen], degrees[chosen]], axis=1)
    solutions = K.zeros((len(ordinates), len(bounds), width))
    found = np.zeros(len(ordinates), bool)
    checks.room(
        "the linear system",
        len(chosen) * count,
        2**31 // max(K.dtype.itemsize, 1 if K.compiled else 128),
    )
    system, weights = K.zeros((len(chosen), count)), K.zeros(len(chosen))
    scratch = K.zeros((len(bounds), count)), K.zeros((len(bounds), ordinates.shape[1]))
    _solve(K, solutions, found, constraints, monomials, ordinates, system, weights, *scratch)
    return solutions, found


def null_space(K: Context, matrix: Matrix) -> Matrix:
    """Return a basis, in rows, of the vectors v with ``matrix @ v = 0``."""
    reduced, pivots = echelon_form(K, matrix)
    free = np.flatnonzero(np.bincount(pivots, minlength=matrix.shape[1]) == 0)
    basis = K.zeros((len(free), matrix.shape[1]))
    basis[np.arange(len(free)), free] = K.one
    basis[:, pivots] = vectors.negate(K, reduced[: len(pivots), free].T)
    return basis


def relations(K: Context, rows: Matrix) -> Matrix:
    """Return the null space of the transpose, quickly if the rows are nearly in echelon form."""
    width, leads = rows.shape[1], np.zeros(len(rows), np.int64)
    marked = vectors.widened(K, rows, width + len(rows))
    np.fill_diagonal(marked[:, width:], K.one)
    reduce_rows(K, marked, leads, False)
    return echelon_form(K, marked[leads >= width, width:][:, ::-1])[0][::-1, ::-1].copy()


def left_quotient(K: Context, A: Matrix, B: Matrix) -> Matrix:
    """Return the inverse of a square matrix A, times B."""
    return echelon_form(K, np.hstack([A, B]))[0][:, len(A) :].copy()


def inverse(K: Context, A: Matrix) -> Matrix:
    """Return the inverse of a square matrix that has one."""
    return left_quotient(K, A, vectors.identity(K, len(A)))


def independent_rows(K: Context, matrix: Matrix) -> Indices:
    """Return the indices of the rows that do not depend on earlier ones."""
    return pivots(K, matrix.T)


def pivots(K: Context, matrix: Matrix) -> Indices:
    """Return the indices of the columns that do not depend on earlier ones."""
    found = np.zeros(len(matrix), np.int64)
    return found[: reduce_rows(K, matrix.copy(), found, False)]


def echelon_form(K: Context, matrix: Matrix) -> tuple[Matrix, Indices]:
    """Return the reduced row echelon form, and its pivot columns."""
    reduced, found = matrix.copy(), np.zeros(len(matrix), np.int64)
    return reduced, found[: reduce_rows(K, reduced, found, True)]


def determinant(K: Context, matrix: Matrix) -> Vector:
    """Return the determinant of a square matrix, as a vector of one entry."""
    product = K.ones(1)
    _triangulate(K, matrix.copy(), product)
    return product


@kernel
def _triangulate(K: Context, matrix: Matrix, product: Vector) -> None:
    """Multiply the product by each pivot. Adding a row, in place of a swap, changes no sign."""
    work = 0
    for column in range(len(matrix)):
        r = column
        while r < len(matrix) and K.is_zero(matrix[r, column]):
            r += 1
        if r == len(matrix):
            product[0] = K.zero
            return
        row = matrix[column][column:]
        if r != column:
            K.accumulate(row, matrix[r][column:])
        product[0] = K.mul(product[0], row[0])
        rescale(K, row, K.inv(row[0]))
        K.clear(matrix[column + 1 :], column, row)
        work = spend(work, matrix.size)


@kernel
def _solve(
    K: Context,
    solutions: Array,
    found: Flags,
    constraints: Constraints,
    monomials: Indices,
    ordinates: Matrix,
    system: Matrix,
    weights: Vector,
    residuals: Matrix,
    powers: Matrix,
) -> None:
    work = 0
    for word in range(len(ordinates)):
        first_residuals(K, residuals, constraints, ordinates[word], powers)
        for u in range(len(system)):
            row = residuals[monomials[u, 0]]
            K.assign(system[u], row)
            times_linear(K, row, constraints.blocks, constraints.xs, 0)
            work = spend(work, len(row))
        dependent = _eliminate(K, system)
        found[word] = dependent < len(system)
        if found[word]:
            K.fill(weights, K.zero)
            weights[dependent] = K.one
            for u in range(dependent, -1, -1):
                K.axpy(weights, weights[u], system[u][:u])
                solutions[word, monomials[u, 0], monomials[u, 1]] = weights[u]
        work = spend(work, system.size * len(system))


@kernel
def _eliminate(K: Context, system: Matrix) -> int:
    """Return the first row that depends on earlier ones. Leave multipliers below the diagonal."""
    work = 0
    for r in range(len(system)):
        column = r
        while column < system.shape[1] and K.is_zero(system[r, column]):
            column += 1
        if column == system.shape[1]:
            return r
        for u in range(r, len(system) if column != r else r):
            system[u, r], system[u, column] = system[u, column], system[u, r]
        factor, rest = K.neg(K.inv(system[r, r])), system[r][r + 1 :]
        for u in range(r + 1, len(system)):
            if not K.is_zero(system[u, r]):
                system[u, r] = K.mul(system[u, r], factor)
                K.axpy(system[u][r + 1 :], system[u, r], rest)
        work = spend(work, len(rest) * (len(system) - r))
    return len(system)


@kernel
def reduce_rows(K: Context, matrix: Matrix, pivots: Indices, fully: bool) -> int:
    """Bring it to echelon form, reduced if ``fully``. Note the pivots, and return the rank."""
    rank = work = 0
    for column in range(matrix.shape[1]):
        r = rank
        while r < len(matrix) and K.is_zero(matrix[r, column]):
            r += 1
        if r == len(matrix):
            continue
        row = matrix[rank][column:]
        if r != rank:
            K.accumulate(row, matrix[r][column:])
        rescale(K, row, K.inv(row[0]))
        K.clear(matrix[: rank if fully else 0], column, row)
        K.clear(matrix[rank + 1 :], column, row)
        pivots[rank] = column
        rank += 1
        work = spend(work, matrix.size)
    return rank
