"""The polynomials that meet the multiplicities of a problem, as a module over F[X].

See Lee and O'Sullivan, "List decoding of Reed-Solomon codes from a Gröbner basis perspective"
(2008).
"""

from __future__ import annotations

import itertools
import operator
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np

from .._kernels import alekhnovich, bivariate, linear, multipoint, univariate
from .._kernels.arrays import Array, Flags, Matrix, Vector
from .._kernels.barycentric import Nodes
from .._kernels.constraints import residuals_of
from .._support import checks
from ..matrices import popov
from ..polynomials import Polynomial
from .shape import Listed, PlaneShape


def reduced_basis(shape: PlaneShape, ys: Vector, halving: bool = False) -> list[Polynomial]:
    """Return a reduced basis over F[X] of the polynomials that meet all but the degree bounds.

    The leading term of its polynomial j, in the order of :func:`koetter`, is a multiple of Y^j.
    With ``halving``, the reduction is by divide and conquer.
    """
    _require_room(shape)
    rows, height, shifts = _spanning(shape, ys), len(shape.bounds), -shape.bounds
    if extra := len(rows) - height:  # a large shift makes the further entries vanish
        shifts = np.concatenate([shifts - shifts.max(), np.full(extra, 2**60)]).clip(-(2**60))
    data = _coefficients(shape, rows)
    if halving:
        data = alekhnovich.reduce(shape.K, data, shifts)
    reduced, _ = popov.weak_form(shape.K, data, shifts)
    return [shape.ring.from_rows(row[:height]) for row in reduced[:height]]


def popov_basis(shape: PlaneShape, ys: Vector) -> list[Polynomial]:
    """Return the one :func:`reduced_basis` whose leading terms are monic, and divide no other."""
    data, leads = _coefficients(shape, reduced_basis(shape, ys)), np.arange(len(shape.bounds))
    rows = popov.normalised(shape.ring, data, leads, -shape.bounds)
    return list(map(shape.ring.from_y_coefficients, rows))


def _coefficients(shape: PlaneShape, polynomials: list[Polynomial]) -> Array:
    """Return the raw array of some polynomials, by polynomial, power of Y and power of X."""
    height, width = (max(Q.rows.shape[axis] for Q in polynomials) for axis in range(2))
    checks.room("this matrix", len(polynomials) * height * width)
    return np.stack([bivariate.pad(shape.K, Q.rows, height, width) for Q in polynomials])


def solve_many(shape: PlaneShape, ordinates: Matrix, halving: bool) -> tuple[Array, Flags]:
    """For each row of ordinates: the cofactors of the least solution, and if there is one."""
    _require_room(shape)
    K, height = shape.K, len(shape.bounds)
    solutions = K.zeros((len(ordinates), height, int(shape.search_bounds.max()) + 1))
    found = np.zeros(len(ordinates), bool)
    for word, ys in enumerate(ordinates):
        basis = reduced_basis(shape, ys, halving)
        excesses = [excess(shape, Q, j) for j, Q in enumerate(basis)]
        found[word] = min(excesses) <= 0
        for j, row in enumerate(basis[np.argmin(excesses)].rows if found[word] else ()):
            cofactor = bivariate.trim(K, bivariate.divide(K, row[None], shape.prefactors[j])[0])
            solutions[word, j, : cofactor.size] = cofactor.ravel()
    return solutions, found


def excess(shape: PlaneShape, Q: Polynomial, j: int) -> int:
    """Return how far the degree of Q_j is above its bound."""
    return int(bivariate.row_lengths(shape.K, Q.rows)[j] - 1 - shape.bounds[j])


def _require_room(shape: PlaneShape) -> None:
    degrees = shape.constraint_count + sum(map(len, shape.prefactors))
    checks.room("the basis of this module", len(shape.bounds) * degrees, 2**28)


def _spanning(shape: PlaneShape, ys: Vector) -> list[Polynomial]:
    """Return a square matrix. The module is what it spans, where any further entries are 0."""
    if isinstance(shape, Listed):
        return _with_congruences(shape, ys)
    basis, prefactors = list(_basis(shape, ys)), list(map(shape.ring.from_vector, shape.prefactors))
    if shape.plain or _nested_and_coprime(shape, prefactors):
        return [row * factor for row, factor in zip(basis, prefactors, strict=True)]
    return _with_remainders(basis, prefactors)


def _with_congruences(shape: Listed, ys: Vector) -> list[Polynomial]:
    """Join chains with distinct abscissas into congruences, by Hermite interpolation."""
    K, ring, height, (xs, blocks, *_) = shape.K, shape.ring, len(shape.bounds), shape.constraints
    factors = residuals_of(K, shape.constraints, np.zeros(height, np.int64), ys)
    orders = np.arange(len(blocks) - 1).repeat(np.diff(blocks))
    chains, counters = (
        np.arange(len(orders)) - blocks[orders],
        defaultdict[int, Any](itertools.count),
    )
    columns = np.array([next(counters[x]) for x in ring.domain.labels(xs)], np.int64)[chains]
    Y, moduli = ring.gens()[1], []
    rows = [Y**j for j in range(height)]
    for column in range(int(columns.max(initial=-1)) + 1):
        chosen, place = np.flatnonzero(columns == column), Y ** (height + column)
        own, which = np.unique(chains[chosen], return_inverse=True)
        checks.room("the basis of this module", len(chosen) * (len(blocks) - 1) * len(own))
        table = univariate.taylor_table(K, xs[own], len(chosen), len(blocks) - 1)
        found = linear.left_quotient(K, table[:, orders[chosen], which].T, factors[:, chosen].T)
        rows = [row + place * ring.from_vector(W) for row, W in zip(rows, found.T, strict=True)]
        moduli.append(place * ring.from_vector(multipoint.points(K, xs[chains[chosen]]).vanishing))
    return rows + moduli


def _basis(shape: PlaneShape, ys: Vector) -> Iterator[Polynomial]:
    """Yield G_j * (Y - h_0) ... (Y - h_(j-1)) for each j.

    At each stage, h passes through the point of each abscissa that still lacks the most
    multiplicity, and G supplies what that point lacks. For distinct abscissas and one multiplicity
    s this is the familiar G^(s-j) (Y - L)^j, continued by powers of Y.
    """
    ring, domain = shape.ring, shape.ring.domain
    labels = domain.K.to_labels(shape.xs)
    distinct = domain.are_distinct(shape.xs)
    lacking = shape.multiplicities.copy()
    product, Y, h, previous = ring(1), ring.gens()[1], ring(0), None
    for j in range(len(shape.bounds)):
        if j:
            product *= Y - h
        chosen = np.flatnonzero(lacking)
        if not distinct:
            order = chosen[np.argsort(-lacking[chosen], kind="stable")]
            chosen = np.sort(order[np.unique(labels[order], return_index=True)[1]])
        xs = shape.xs[chosen]
        yield product * ring.from_vector(
            multipoint.points(domain.K, np.repeat(xs, lacking[chosen])).vanishing
        )
        if previous is None or not np.array_equal(chosen, previous):
            h = ring.from_vector(Nodes(domain.K, xs).interpolate(ys[chosen]))
        lacking[chosen] -= 1
        previous = chosen


def _nested_and_coprime(shape: PlaneShape, prefactors: list[Polynomial]) -> bool:
    """Whether multiplying row j by prefactor j gives a basis of the solutions."""
    values = univariate.evaluate(shape.K, shape.prefactors[-1], shape.xs)
    nested = all(low.divides(high) for low, high in itertools.pairwise(prefactors))
    return nested and not shape.K.is_zero(values).any()


def _with_remainders(basis: list[Polynomial], prefactors: list[Polynomial]) -> list[Any]:
    """Append to each row its entries modulo the prefactors."""
    Y, height = basis[0].ring.gens()[1], len(basis)
    rests = (map(operator.mod, Q.y_coefficients(), prefactors) for Q in basis)
    rows = [
        Q + Y**height * Q.ring.from_y_coefficients(rest)
        for Q, rest in zip(basis, rests, strict=True)
    ]
    return rows + [Y ** (height + j) * prefactor for j, prefactor in enumerate(prefactors)]
