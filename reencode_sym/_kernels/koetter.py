"""Koetter's interpolation algorithm.

There is one basis polynomial for each power of Y. Constraints are met one at a time: the least
polynomial that fails the constraint clears it from the others, and is then multiplied by X - x.

Only the residuals of the polynomials are updated, and each step is noted in a log. Reading the log
backwards then builds the one polynomial that is wanted, for the price of one row and not of all.
Very short polynomials are carried behind their residuals instead, where they cost next to nothing.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from .arrays import Array, Flags, Indices, Matrix, Vector
from .constraints import Constraints, first_residuals, times_linear
from .contexts import Context
from .jit import helper, kernel, spend

_SHORT = 3  # vector instructions for all the cofactors of a row


class Scratch(NamedTuple):
    rows: Matrix  # the residuals of each basis polynomial, and later the cofactors of one
    slack: Indices  # how far each is below the bounds; one that is past them is abandoned
    pivots: Indices  # the log: the pivot for each constraint, or -1
    multiples: Matrix  # and the multiple of it that was added to each row
    powers: Matrix
    spare: Vector
    alignment: int


def scratch_for(K: Context, constraints: Constraints, height: int, width: int, n: int) -> Scratch:
    """Make room for so many cofactors of a length up to ``width``, and for n ordinates."""
    count = len(constraints.points)
    return Scratch(
        K.aligned_zeros(height, max(count + _SHORT * K.alignment, width)),
        np.zeros(height, np.int64),
        np.zeros(count, np.int64),
        K.zeros((count, height)),
        K.zeros((height, n)),
        K.zeros(len(constraints.xs)),
        K.alignment,
    )


def solve(
    K: Context, constraints: Constraints, bounds: Indices, ordinates: Matrix
) -> tuple[Array, Flags]:
    """Return the least solution for each row of ordinates, and whether there is one.

    A solution is the matrix of its cofactors, whose degrees are at most ``bounds``.
    """
    height, width = len(bounds), max(int(bounds.max()) + 1, 0)
    solutions, found = K.zeros((len(ordinates), height, width)), np.zeros(len(ordinates), bool)
    scratch = scratch_for(K, constraints, height, width, ordinates.shape[1])
    solve_into(K, solutions, found, constraints, bounds, ordinates, scratch)
    return solutions, found


def basis(
    K: Context, constraints: Constraints, bounds: Indices, ys: Vector
) -> Iterator[tuple[int, int, Matrix]]:
    """Yield the basis polynomials that are within the bounds, from the least up.

    Each comes as its leading position, how far it is below the bounds, and its cofactors.
    """
    height, width = len(bounds), max(int(bounds.max()) + 1, 0)
    scratch = scratch_for(K, constraints, height, width, len(ys))
    _log(K, constraints, bounds, ys, scratch)
    slack = scratch.slack.copy()
    for row in np.argsort(-slack, kind="stable")[: np.count_nonzero(slack >= 0)].tolist():
        scratch.slack[:] = slack
        _build(K, cofactors := K.zeros((height, width)), row, constraints, scratch)
        yield row, int(slack[row]), cofactors


def bases(
    K: Context, constraints: Constraints, bounds: Indices, ordinates: Matrix
) -> tuple[Array, Flags]:
    """Return the cofactors of a whole basis for each word, and whether it is within the bounds.

    Its polynomials are by leading position. All are carried, or the log would be read for each.
    """
    height, carried = len(bounds), int((bounds + 1).clip(0).sum())
    out = K.zeros((len(ordinates), height, height, int(bounds.max()) + 1))
    found, width = np.ones(len(ordinates), bool), len(constraints.points) + carried
    scratch = scratch_for(K, constraints, height, width, ordinates.shape[1])
    _bases(K, out, found, constraints, bounds, ordinates, scratch, carried)
    return out, found


@kernel
def solve_into(
    K: Context,
    solutions: Array,
    found: Flags,
    constraints: Constraints,
    bounds: Indices,
    ordinates: Matrix,
    scratch: Scratch,
) -> None:
    unknowns = work = 0
    for j in range(len(bounds)):
        unknowns += max(bounds[j] + 1, 0)
    carried = unknowns if unknowns <= _SHORT * scratch.alignment else 0
    for word in range(len(ordinates)):
        _eliminate(K, constraints, bounds, ordinates[word], scratch, carried)
        best = _least(K, scratch.rows, scratch.slack, -1)
        found[word] = best >= 0
        if best >= 0 and not carried:
            _build(K, solutions[word], best, constraints, scratch)
        elif best >= 0:
            _unpack(solutions[word], scratch.rows[best], len(constraints.points), bounds)
        work = spend(work, scratch.rows.size * len(scratch.pivots))


@kernel
def _bases(
    K: Context,
    out: Array,
    found: Flags,
    constraints: Constraints,
    bounds: Indices,
    ordinates: Matrix,
    scratch: Scratch,
    carried: int,
) -> None:
    work = 0
    for word in range(len(ordinates)):
        _eliminate(K, constraints, bounds, ordinates[word], scratch, carried)
        for j in range(len(bounds)):
            found[word] &= scratch.slack[j] >= 0
            _unpack(out[word, j], scratch.rows[j], len(constraints.points), bounds)
        work = spend(work, scratch.rows.size * len(scratch.pivots))


@helper
def _unpack(cofactors: Matrix, row: Vector, end: int, bounds: Indices) -> None:
    """Read the cofactors that a row carries behind so many residuals."""
    for j in range(len(bounds)):
        end += max(bounds[j] + 1, 0)
        for i in range(bounds[j] + 1):
            cofactors[j, i] = row[end - 1 - i]


@kernel
def _log(K: Context, constraints: Constraints, bounds: Indices, ys: Vector, room: Scratch) -> None:
    _eliminate(K, constraints, bounds, ys, room, 0)


@helper  # a call would add a tenth to the time of a short word
def _eliminate(
    K: Context,
    constraints: Constraints,
    bounds: Indices,
    ys: Vector,
    scratch: Scratch,
    carried: int,
) -> None:
    """Meet the constraints. ``carried`` places behind the residuals hold descending cofactors."""
    rows, slack, blocks, xs = scratch.rows, scratch.slack, constraints.blocks, constraints.xs
    count, mask, work = len(constraints.points), -scratch.alignment, 0
    stop, end = -(-(count + carried) & mask), count
    first_residuals(K, rows, constraints, ys, scratch.powers)
    for j in range(len(rows)):
        slack[j] = bounds[j]
        if carried and bounds[j] >= 0:
            K.fill(rows[j][count:stop], K.zero)
            end += bounds[j] + 1
            rows[j, end - 1] = K.one
    for a in range(len(blocks) - 1):
        for c in range(blocks[a], blocks[a + 1]):
            pivot = scratch.pivots[c] = _least(K, rows, slack, c)
            if pivot < 0:
                continue
            row, multiples = rows[pivot], scratch.multiples[c]
            factor = K.neg(K.inv(row[c]))
            for j in range(len(rows)):
                multiples[j] = K.zero
                if j != pivot and slack[j] >= 0 and not K.is_zero(rows[j, c]):
                    multiples[j] = K.mul(rows[j, c], factor)
                    K.axpy(rows[j][c & mask :], multiples[j], row[c & mask : stop])
            slack[pivot] -= 1
            if slack[pivot] >= 0:
                first = c & mask if len(blocks) == 2 else 0  # the row is 0 before c
                minus_x = K.neg(xs[c - blocks[a]])
                K.offset(scratch.spare[first:], xs[first:], minus_x)
                times_linear(K, row, blocks, scratch.spare, c & mask)
                if carried:  # with slack left each cofactor starts with 0, so one shift serves all
                    K.grow(row[count:stop], minus_x)
            work = spend(work, rows.size)


@kernel
def _build(K: Context, out: Matrix, best: int, constraints: Constraints, scratch: Scratch) -> None:
    """Write a polynomial of the last basis in terms of each earlier one, down to the first."""
    rows, slack, blocks, mask = scratch.rows, scratch.slack, constraints.blocks, -scratch.alignment
    # Cofactors descend, and end at the end of their rows. That of row j has slack[j] - spent terms.
    end, spent, work = rows.shape[1], slack[best] - 1, 0
    for j in range(len(rows)):
        K.fill(rows[j], K.zero)
    rows[best, end - 1] = K.one
    for a in range(len(blocks) - 2, -1, -1):
        for c in range(blocks[a + 1] - 1, blocks[a] - 1, -1):
            pivot = scratch.pivots[c]
            if pivot < 0:
                continue
            slack[pivot] += 1
            if slack[pivot] - spent > 1:
                start = (end - slack[pivot] + spent) & mask
                K.grow(rows[pivot][start:], K.neg(constraints.xs[c - blocks[a]]))
            for j in range(len(rows)):
                if slack[j] > spent and not K.is_zero(scratch.multiples[c, j]):
                    start = (end - slack[j] + spent) & mask
                    K.axpy(rows[pivot][start:], scratch.multiples[c, j], rows[j][start:])
            work = spend(work, out.size)
    for j in range(len(rows)):
        for i in range(slack[j] - spent):
            out[j, i] = rows[j, end - 1 - i]


@helper
def _least(K: Context, basis: Matrix, slack: Indices, constraint: int) -> int:
    """Return the least row within the bounds that fails a constraint, or of all if that is -1."""
    least, most = -1, -1
    for j in range(len(basis)):
        if slack[j] > most and (constraint < 0 or not K.is_zero(basis[j, constraint])):
            least, most = j, slack[j]
    return least
