"""The kind of :class:`InterpolationProblem` that has several Y, or directions."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any, NoReturn

import numpy as np

from .. import _terms
from .._kernels import bivariate, constraints, koetter, products, univariate, vectors
from .._kernels.arrays import Array
from .._support import checks
from .._terms import Powers
from ..fields import Field, Word
from ..polynomials import Polynomial, PolynomialRing, ring_of
from ..rings import builders
from .local import Conditions, axes
from .local_shape import LocalShape
from .problem import InterpolationProblem, read_orders

_MAX_BOUND = 2**24


class LocalProblem(InterpolationProblem):
    """It answers through :attr:`flat`, in which a power of Y stands for each generator."""

    shape: Any  # a LocalShape

    def __init__(
        self,
        field: Field | PolynomialRing,
        points: Iterable[Any],
        multiplicities: int | Iterable[int] = 1,
        degree_bounds: Any = (),
        prefactors: None = None,
        *,
        directions: Iterable[Any] | None = None,
    ) -> None:
        if prefactors is not None:
            raise ValueError("prefactors are for one Y and no directions; leave them out")
        bounds = _read_bounds(degree_bounds)
        monomials, count = sorted(bounds, key=_terms.rank), len(next(iter(bounds)))
        ring = ring_in_several(field, count)
        plane, K = ring.relative(variables=ring.letters[:2]), ring.domain.K
        listed = _tuples("points", points, count + 1, "x and each ordinate")
        xs = K.from_labels(
            [ring.domain.label(f"points[{i}][0]", p[0]) for i, p in enumerate(listed)]
        )
        orders = read_orders(multiplicities, len(xs))
        top = int(orders.max(initial=1))
        checks.room("this problem", (count * top) ** 2 + count * top * len(xs), 2**24)
        raw = (
            axes(K, count)
            if directions is None
            else _read_directions(plane, directions, count, top)
        )
        ys = K.zeros((len(xs), top, count))
        for i, point in enumerate(listed):
            for j in range(count):
                y = _read_polynomial(plane, f"points[{i}][{j + 1}]", point[j + 1])
                ys[i, :, j] = univariate.taylor(K, y, xs[i : i + 1], top)[:, 0]
        conditions = Conditions(ring.domain, monomials, raw, top)
        self.shape = LocalShape(
            ring, conditions, xs, orders, np.array([bounds[u] for u in monomials])
        )
        self.ys = conditions.shortest(ys)

    @property
    def points(self) -> Any:
        shape, domain = self.shape, self.ring.domain
        xs, ys = shape.xs[shape.kept], self.ys[shape.kept]
        if shape.conditions.depth == 1:
            return domain.wrap(np.hstack([xs[:, None], ys[:, 0]]))
        back = vectors.negate(shape.K, xs)
        return [
            (x, *map(self.ring.from_vector, bivariate.shift_y(shape.K, y, back[i : i + 1]).T))
            for i, (x, y) in enumerate(
                zip(map(domain.of_label, domain.labels(xs)), ys, strict=True)
            )
        ]

    @property
    def multiplicities(self) -> tuple[int, ...]:
        return tuple(self.shape.orders[self.shape.kept].tolist())

    @property
    def degree_bounds(self) -> Any:
        return dict(zip(self.shape.conditions.monomials, self.shape.bounds.tolist(), strict=True))

    @property
    def prefactors(self) -> None:
        return None

    @property
    def generators(self) -> list[Polynomial]:
        return [Q for Q in map(self.shape.polynomial, self.shape.basis[0]) if Q]

    @property
    def unknown_count(self) -> int:
        return int((self.shape.basis[1] + 1).clip(0).sum())

    def groebner_basis(self) -> list[Polynomial]:
        whole = LocalProblem.of(dataclasses.replace(self.shape, met=None), self.ys)
        return list(map(whole.expanded, whole.flat.groebner_basis()))

    def unknowns(self) -> list[Polynomial]:
        return list(map(self.expanded, self.flat.unknowns()))

    def matrix(self) -> Word:
        return self.flat.matrix()

    def explain(self) -> NoReturn:
        raise TypeError("explain is for one Y and no directions; see matrix() and generators")

    def plot(self, path: Any = None) -> NoReturn:
        raise TypeError("plot is for one Y and no directions; see degree_bounds")

    def __repr__(self) -> str:
        return (
            f"InterpolationProblem in {self.ring}: {len(self.shape.kept)} points, "
            f"{self.constraint_count} constraints, {self.unknown_count} unknowns"
        )

    def __reduce__(self) -> tuple[Any, ...]:
        shape, conditions = self.shape, self.shape.conditions
        labels = map(shape.K.to_labels, (shape.xs, self.ys, conditions.directions))
        return _restore, (
            self.ring,
            conditions.monomials,
            shape.orders,
            shape.bounds,
            shape.met,
            *labels,
        )

    # The raw layer: see the architecture page of the manual.

    @cached_property
    def flat(self) -> InterpolationProblem:
        listed = self.shape.flat(self.ys)
        return InterpolationProblem.of(listed, listed.xs)

    @cached_property
    def _reduced(self) -> list[tuple[Polynomial, int]]:
        shape, flat = self.shape, self.flat.shape
        found = sorted(koetter.basis(shape.K, flat.constraints, flat.bounds, flat.xs))
        return [(shape.polynomial(shape.expanded(rows)), slack + 1) for _, slack, rows in found]

    def expanded(self, Q: Polynomial) -> Polynomial:
        expanded: Polynomial = self.shape.polynomial(self.shape.expanded(Q.rows))
        return expanded

    def fault(self, Q: Polynomial) -> str | None:
        shape, K, bounds = self.shape, self.shape.K, self.degree_bounds
        if not Q:
            return "it is zero"
        if past := [u for u in Q.terms if u[0] > bounds.get(u[1:], -1)]:
            return f"its term {self.ring({past[0]: 1})} is past the degree bounds"
        # The generators of a reduced problem stand for the conditions that it has lost.
        conditions, places = shape.conditions, shape.conditions.places
        series = constraints.expand(K, shape.rows(Q)[None], shape.xs, conditions.top)
        (total,) = constraints.combined(K, series, 1, conditions.residuals(self.ys), places)
        needed = places + conditions.top - conditions.lengths.repeat(conditions.lengths)
        failed = np.flatnonzero((~K.is_zero(total) & (needed[:, None] < shape.orders)).any(axis=0))
        return f"it fails the condition at point {failed[0]}" if len(failed) else None


def ring_in_several(field: Field | PolynomialRing, count: int) -> PolynomialRing:
    """Return a ring with so many Y: the given one if it has them, and else one in X, Y1, Y2, ..."""
    if isinstance(field, PolynomialRing) and len(field.letters) == count + 1:
        return field.flat
    ring = ring_of(field)
    X, Y = ring.letters
    return (
        ring.relative(variables=(X, *(f"{Y}{i + 1}" for i in range(count)))) if count > 1 else ring
    )


def _read_bounds(given: Any) -> dict[Powers, int]:
    if not isinstance(given, Mapping):
        given = dict(enumerate(checks.integers("degree_bounds", given)))
    bounds = {}
    for key, bound in given.items():
        name = f"the key {checks.brief(key)} of degree_bounds"
        u = tuple(checks.integers(name, [key] if checks.is_integer(key) else key, 0))
        bounds[u] = checks.integer(f"degree_bounds[{key}]", bound, -(2**60), _MAX_BOUND)
    if len(set(map(len, bounds))) != 1 or () in bounds or max(bounds.values()) < 0:
        raise ValueError(
            f"degree_bounds is {checks.brief(given)}; give each key an exponent for each Y, and "
            "some key a bound of at least 0, as in {(0, 0): 5, (1, 0): 2, (0, 1): 2}"
        )
    return {u: bound for u, bound in bounds.items() if bound >= 0}


def _tuples(name: str, values: Any, size: int, of: str) -> list[list[Any]]:
    rows = checks.sequence(name, values, "tuples")
    found = [checks.sequence(f"{name}[{i}]", row, of) for i, row in enumerate(rows)]
    for i, row in enumerate(found):
        if len(row) != size:
            raise ValueError(f"{name}[{i}] has {len(row)} entries; give {size}: {of}")
    return found


def _read_polynomial(plane: PolynomialRing, name: str, value: Any) -> Array:
    """Read an element, as a point's would be, or else a polynomial in X."""
    if isinstance(value, Polynomial | str):
        return plane.read_x(name, value)
    return plane.domain.K.from_labels([plane.domain.label(name, value)])


def _read_directions(plane: PolynomialRing, given: Any, count: int, top: int) -> Array:
    K, listed = plane.domain.K, _tuples("directions", given, count, "one for each Y")
    out = K.zeros((len(listed), count, top))
    for d, direction in enumerate(listed):
        for i, entry in enumerate(direction):
            out[d, i] = products.pad(
                K, _read_polynomial(plane, f"directions[{d}][{i}]", entry), top
            )
    return out


def _restore(
    ring: PolynomialRing, monomials: list[Powers], orders: Any, bounds: Any, met: Any, *labels: Any
) -> InterpolationProblem:
    xs, ys, directions = map(ring.domain.K.from_labels, labels)
    conditions = Conditions(ring.domain, monomials, directions, directions.shape[2])
    return LocalProblem.of(LocalShape(ring, conditions, xs, orders, bounds, met), ys)


builders.local_problem = LocalProblem
