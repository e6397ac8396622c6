"""The linear constraints of an interpolation problem, laid out for vector operations.

A constraint asks that Q^[a,b] vanish at a point. For one point and one b, the orders a form a
*chain*. Chains are sorted from the longest to the shortest, and constraints by a, then by chain.
So the constraints of each order a are one block, which lines up with the start of the block before.

The *residuals* of a polynomial are its values Q^[a,b](x, y), in that order. Multiplying Q by X - c
maps the block of order a to (x - c) * (that block) + (the block of order a - 1).
"""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from . import univariate, vectors
from .arrays import Array, Indices, Matrix, Vector
from .contexts import Context
from .jit import helper, kernel, spend
from .number_theory import binomials


class Constraints(NamedTuple):
    """All that is known of a problem's constraints before its ordinates are."""

    xs: Vector  # the abscissa of each chain
    blocks: Indices  # where the block of each order a starts, then the number of constraints
    points: Indices  # the point of each constraint
    orders: Indices  # its order b
    factors: Matrix  # row j: C(j, b) * P_j^[a](x), where P_j is the prefactor of Y^j
    degrees: Indices  # the power j of Y in each row; with 0 the factors are the residuals


def lay_out(
    K: Context, xs: Vector, multiplicities: Indices, prefactors: Sequence[Vector]
) -> Constraints:
    """Order the constraints of these points."""
    top = int(multiplicities.max(initial=0))
    firsts, a, points, orders = _chains(multiplicities, 1)
    height = len(prefactors)
    factors = np.take(_pascal(K, height, top), orders, axis=1)
    for j, prefactor in enumerate(prefactors):
        values = K.zeros((top, len(xs)))
        values[:1] = prefactor[0]
        if len(prefactor) > 1:
            values = univariate.taylor(K, prefactor, xs, top)
        factors[j] = vectors.multiply(K, factors[j], values[a, points])
    blocks = np.searchsorted(a, np.arange(top + 1))
    return Constraints(xs[firsts], blocks, points, orders, factors, np.arange(height))


def along_tangents(K: Context, xs: Vector, slopes: Vector, s: int, height: int) -> Constraints:
    """Ask for no term t^a U^b with a + 2 b < 2 s in Q(x + t, y + slope t + U), at each point.

    In Y^j that term has the coefficient C(j, a + b) C(a + b, a) slope^a y^(j - a - b), so a + b
    takes the place of the order.
    """
    firsts, a, points, b = _chains(np.full(len(xs), s), 2)
    powers = K.ones((2 * s, len(xs)))
    for i in range(1, 2 * s):
        powers[i] = vectors.multiply(K, powers[i - 1], slopes)
    pascal = _pascal(K, max(height, 2 * s), 2 * s)
    scales = vectors.multiply(K, pascal[a + b, a], powers[a, points])
    factors = vectors.multiply(K, np.take(pascal[:height], a + b, axis=1), scales)
    blocks = np.searchsorted(a, np.arange(2 * s + 1))
    return Constraints(xs[firsts], blocks, points, a + b, factors, np.arange(height))


def on_curve(K: Context, xs: Vector, series: Array, degrees: Indices) -> Constraints:
    """Ask for one multiplicity s in (X - x, Y - y), of the combinations of some P Y^j over F[X].

    ``series`` has the first s terms of each function P in powers of X - x, at each point.
    """
    s = series.shape[1]
    firsts, a, points, orders = _chains(np.full(len(xs), s), 1)
    pascal = _pascal(K, int(degrees.max()) + 1, s)[degrees[:, None], orders]
    factors = vectors.multiply(K, pascal.ravel(), series[:, a, points].ravel())
    blocks = np.searchsorted(a, np.arange(s + 1))
    return Constraints(xs[firsts], blocks, points, orders, factors.reshape(pascal.shape), degrees)


def _chains(multiplicities: Indices, stretch: int) -> tuple[Indices, Indices, Indices, Indices]:
    """Return the point of each chain, and then the a, the point and the b of each constraint."""
    top = int(multiplicities.max(initial=0))
    points, orders = np.nonzero(np.arange(top) < multiplicities[:, None])
    lengths = stretch * (multiplicities[points] - orders)
    by_length = np.argsort(-lengths, kind="stable")
    points, orders = points[by_length], orders[by_length]
    a, chains = np.nonzero(np.arange(stretch * top)[:, None] < lengths[by_length])
    return points, a, points[chains], orders[chains]


def _pascal(K: Context, height: int, width: int) -> Matrix:
    """Return the matrix of the C(j, b)."""
    columns = ([*[0] * b, *binomials(height, b)][:height] for b in range(width))
    return K.from_integers(itertools.chain.from_iterable(columns)).reshape(width, height).T


def residuals_of(K: Context, constraints: Constraints, bounds: Indices, ys: Vector) -> Matrix:
    """Return a row of residuals for each monomial within the bounds."""
    count, height = len(constraints.points), len(bounds)
    out = K.zeros((int(np.maximum(bounds + 1, 0).sum()), count))
    _system(K, out, constraints, bounds, ys, K.zeros((height, count)), K.zeros((height, len(ys))))
    return out


def system(K: Context, constraints: Constraints, bounds: Indices, ys: Vector) -> Matrix:
    """Return the residuals of each monomial in a column, sorted by point, b and a."""
    a = np.repeat(np.arange(len(constraints.blocks) - 1), np.diff(constraints.blocks))
    order = np.lexsort((a, constraints.orders, constraints.points))
    return residuals_of(K, constraints, bounds, ys).T[order]


class Taylor(NamedTuple):
    """The nonzero Taylor coefficients, at some points, of the entries of a matrix over F[X]."""

    places: Indices  # of each: the row, the column and the order
    values: Matrix


def expand(K: Context, matrix: Array, xs: Vector, orders: int) -> Taylor:
    places, values = [np.zeros((0, 3), np.int64)], [K.zeros((0, len(xs)))]
    for u, j in np.argwhere(~K.is_zero(matrix).all(axis=2)).tolist():
        series = univariate.taylor(K, matrix[u, j, : vectors.length(K, matrix[u, j])], xs, orders)
        used = np.flatnonzero(~K.is_zero(series).all(axis=1))
        places.append(np.array([(u, j, e) for e in used], np.int64).reshape(-1, 3))
        values.append(series[used])
    return Taylor(np.vstack(places), np.vstack(values))


def combined(K: Context, matrix: Taylor, height: int, residuals: Array, orders: Indices) -> Array:
    """Multiply by a matrix residuals that are held by polynomial, constraint and point.

    ``orders`` has the order a of each constraint, which follows that of order a - 1 in its chain.
    """
    out = K.zeros((height, *residuals.shape[1:]))
    arguments = np.ascontiguousarray(residuals), np.ascontiguousarray(orders)
    _combine(K, out, matrix, *arguments, K.zeros(out.shape[2]))
    return out


@kernel
def _combine(
    K: Context, out: Array, matrix: Taylor, residuals: Array, orders: Indices, spare: Vector
) -> None:
    work = 0
    for i in range(len(matrix.places)):
        u, j, e = matrix.places[i, 0], matrix.places[i, 1], matrix.places[i, 2]
        for c in range(len(orders)):
            if orders[c] >= e:
                K.assign(spare, residuals[j, c - e])
                K.multiply(spare, matrix.values[i])
                K.accumulate(out[u, c], spare)
        work = spend(work, len(orders) * len(spare))


@kernel
def _system(
    K: Context,
    out: Matrix,
    constraints: Constraints,
    bounds: Indices,
    ys: Vector,
    rows: Matrix,
    powers: Matrix,
) -> None:
    first_residuals(K, rows, constraints, ys, powers)
    u = 0
    for j in range(len(bounds)):
        for _ in range(bounds[j] + 1):
            K.assign(out[u], rows[j])
            times_linear(K, rows[j], constraints.blocks, constraints.xs, 0)
            u += 1


@helper
def first_residuals(
    K: Context, rows: Matrix, constraints: Constraints, ys: Vector, powers: Matrix
) -> None:
    """Write the residuals of each P * Y^j to the start of its row. ``powers`` is scratch."""
    K.fill(powers[0], K.one)
    known = 0
    for r in range(len(powers)):
        row, j = rows[r], constraints.degrees[r]
        while known < j:
            known += 1
            K.assign(powers[known], powers[known - 1])
            K.multiply(powers[known], ys)
        for c in range(len(constraints.points)):
            row[c] = powers[max(j - constraints.orders[c], 0), constraints.points[c]]
        K.multiply(row, constraints.factors[r])


@helper
def times_linear(K: Context, residuals: Vector, blocks: Indices, values: Vector, done: int) -> None:
    """Update residuals for a product by X - c, given its value on each chain.

    The first ``done`` residuals are zero and stay so, and are skipped.
    """
    for a in range(len(blocks) - 2, -1, -1):
        start, stop = max(blocks[a], done), blocks[a + 1]
        if start >= stop:
            break
        first, last = start - blocks[a], stop - blocks[a]
        K.multiply(residuals[start:stop], values[first:last])
        if a:
            K.accumulate(residuals[start:stop], residuals[blocks[a - 1] :][first:last])
