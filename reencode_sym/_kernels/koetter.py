"""Koetter's interpolation algorithm.

There is one basis polynomial for each power of Y. Constraints are met one at a time: the least
polynomial that fails the constraint clears it from the others, and is then multiplied by X - x.
Each polynomial carries its residuals, which are updated with it and never evaluated again.
"""

from __future__ import annotations

import itertools

import numpy as np

from .arrays import Array, Flags, Indices, Matrix, Vector
from .constraints import Constraints, first_residuals, times_linear
from .contexts import Context
from .jit import helper, kernel, spend


def solve(
    K: Context, constraints: Constraints, bounds: Indices, ordinates: Matrix
) -> tuple[Array, Flags]:
    """Return the least solution for each row of ordinates, and whether there is one.

    A solution is the matrix of its cofactors, whose degrees are at most ``bounds``.
    """
    return _run(K, constraints, bounds, ordinates)[:2]


def whole_basis(
    K: Context, constraints: Constraints, bounds: Indices, ys: Vector
) -> tuple[Array, Indices]:
    """Return every basis polynomial, and how far each is below the bounds, which none may pass."""
    _, _, basis, starts, slack = _run(K, constraints, bounds, ys[None])
    out = K.zeros((len(bounds), len(bounds), int(bounds.max()) + 1))
    for j, (start, stop) in enumerate(itertools.pairwise(starts + len(constraints.points))):
        out[:, j, : stop - start] = basis[:, start:stop][:, ::-1]
    return out, slack


def _run(
    K: Context, constraints: Constraints, bounds: Indices, ordinates: Matrix
) -> tuple[Array, Flags, Matrix, Indices, Indices]:
    sizes = [max(bound + 1, 0) for bound in bounds.tolist()]
    starts = np.array([0, *itertools.accumulate(sizes)])
    height, unknowns = len(bounds), int(starts[-1])
    solutions = K.zeros((len(ordinates), height, max(sizes)))
    found = np.zeros(len(ordinates), bool)
    basis = K.aligned_zeros(height, len(constraints.points) + unknowns)
    scratch = K.zeros((height, ordinates.shape[1])), K.zeros(len(constraints.xs))
    slack = bounds.copy()
    arguments = constraints, starts, ordinates, basis, slack, *scratch, K.alignment
    solve_into(K, solutions, found, *arguments)
    return solutions, found, basis, starts, slack


@kernel
def solve_into(
    K: Context,
    solutions: Array,
    found: Flags,
    constraints: Constraints,
    starts: Indices,
    ordinates: Matrix,
    basis: Matrix,
    slack: Indices,
    powers: Matrix,
    spare: Vector,
    alignment: int,
) -> None:
    # A row of the basis is its residuals, then its cofactors, each from its highest power down.
    # Its slack is how far it is below the bounds. A row past them cannot affect the others, and is
    # abandoned.
    count, blocks, xs = len(constraints.points), constraints.blocks, constraints.xs
    # The top of each cofactor is still zero. Skipping that pays where elements are wide.
    work, pieces = 0, len(basis) * (basis.itemsize >= 4)
    for word in range(len(ordinates)):
        first_residuals(K, basis, constraints, ordinates[word], powers)
        for j in range(len(basis)):
            K.fill(basis[j][count:], K.zero)
            slack[j] = starts[j + 1] - starts[j] - 1
            if slack[j] >= 0:
                basis[j, count + starts[j + 1] - 1] = K.one

        for a in range(len(blocks) - 1):
            for c in range(blocks[a], blocks[a + 1]):
                pivot = _least(K, basis, slack, c)
                if pivot < 0:
                    continue
                row = basis[pivot]
                factor, first = K.neg(K.inv(row[c])), c & -alignment  # the row is 0 before c
                for j in range(len(basis)):
                    if j != pivot and slack[j] >= 0 and not K.is_zero(basis[j, c]):
                        multiple = K.mul(basis[j, c], factor)
                        K.axpy(
                            basis[j][first:], multiple, row[first : count if pieces else len(row)]
                        )
                        for u in range(pieces):
                            start = count + starts[u] + slack[pivot]
                            K.axpy(basis[j][start:], multiple, row[start : count + starts[u + 1]])
                slack[pivot] -= 1
                if slack[pivot] >= 0:
                    minus_x = K.neg(xs[c - blocks[a]])
                    K.offset(spare, xs, minus_x)
                    times_linear(K, row, blocks, spare, c)
                    # With slack left, each cofactor starts with 0, so one shift serves them all.
                    for u in range(max(pieces, 1)):
                        start = count + starts[u] + slack[pivot]
                        stop = count + starts[u + 1] if pieces else len(row)
                        if pieces == 0 or start < stop:
                            K.grow(row[start if pieces else count : stop], minus_x)
                work = spend(work, basis.size)

        best = _least(K, basis, slack, -1)
        found[word] = best >= 0
        for j in range(len(basis) if best >= 0 else 0):
            for i in range(starts[j + 1] - starts[j]):
                solutions[word, j, i] = basis[best, count + starts[j + 1] - 1 - i]


@helper
def _least(K: Context, basis: Matrix, slack: Indices, constraint: int) -> int:
    """Return the least row within the bounds that fails a constraint, or of all if that is -1."""
    least, most = -1, -1
    for j in range(len(basis)):
        if slack[j] > most and (constraint < 0 or not K.is_zero(basis[j, constraint])):
            least, most = j, slack[j]
    return least
