"""Check the arguments of an interpolation problem, and choose its shape by what they hold."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from .. import _terms
from .._kernels import products, univariate
from .._kernels.arrays import Array, Indices, Vector
from .._support import checks
from .._terms import Powers
from ..fields import Field, inputs
from ..polynomials import Polynomial, PolynomialRing, ring_of
from .local import Conditions, axes
from .local_shape import LocalShape
from .shape import PlaneShape, Shape

_MAX_BOUND = 2**24
_ORDERS = 0, 10_000  # the least and the largest multiplicity


def read(
    field: Any,
    points: Any,
    multiplicities: Any,
    degree_bounds: Any,
    prefactors: Any,
    directions: Any,
) -> tuple[Shape, Array]:
    """Return the shape and the raw ordinates. One Y with no directions gets the faster shape."""
    if isinstance(degree_bounds, Mapping) or directions is not None:
        given = _read_bounds(degree_bounds)
        if directions is not None or len(next(iter(given))) > 1:
            if prefactors is not None:
                raise ValueError("prefactors are for one Y and no directions; leave them out")
            return _local(field, points, multiplicities, given, directions)
        checks.room("degree_bounds", height := max(given)[0] + 1, 2**14)
        degree_bounds = [given.get((j,), -1) for j in range(height)]
    ring = ring_of(field)
    xs, ys = inputs.points(ring.domain, points)
    labels = map(ring.domain.labels, (xs, ys))
    ring.domain.require_distinct("points", zip(*labels, strict=True))
    orders = _read_orders(multiplicities, len(xs))
    bounds = checks.integers("degree_bounds", degree_bounds, -(2**60), 2**60)
    if not bounds:
        raise ValueError("degree_bounds is empty; give a bound for each power of Y, from Y^0 up")
    divisors = None if prefactors is None else _read_prefactors(ring, prefactors, len(bounds))
    return PlaneShape(ring, xs, orders, np.array(bounds, np.int64), divisors), ys


def _local(
    field: Any, points: Any, multiplicities: Any, bounds: dict[Powers, int], directions: Any
) -> tuple[Shape, Array]:
    monomials, count = sorted(bounds, key=_terms.rank), len(next(iter(bounds)))
    ring = ring_in_several(field, count)
    plane, K = ring.relative(variables=ring.letters[:2]), ring.domain.K
    listed = _tuples("points", points, count + 1, "x and each ordinate")
    xs = K.from_labels([ring.domain.label(f"points[{i}][0]", p[0]) for i, p in enumerate(listed)])
    orders = _read_orders(multiplicities, len(xs))
    top = int(orders.max(initial=1))
    checks.room("this problem", (count * top) ** 2 + count * top * len(xs), 2**24)
    raw = axes(K, count) if directions is None else _read_directions(plane, directions, count, top)
    ys = K.zeros((len(xs), top, count))
    for i, point in enumerate(listed):
        for j in range(count):
            y = _read_polynomial(plane, f"points[{i}][{j + 1}]", point[j + 1])
            ys[i, :, j] = univariate.taylor(K, y, xs[i : i + 1], top)[:, 0]
    conditions = Conditions(ring.domain, monomials, raw, top)
    shape = LocalShape(ring, conditions, xs, orders, np.array([bounds[u] for u in monomials]))
    return shape, conditions.shortest(ys)


def ring_in_several(field: Field | PolynomialRing, count: int) -> PolynomialRing:
    """Return a ring with so many Y: the given one if it has them, and else one in X, Y1, Y2, ..."""
    if isinstance(field, PolynomialRing) and len(field.letters) == count + 1:
        return field.flat
    ring = ring_of(field)
    X, Y = ring.letters
    names = (X, *(f"{Y}{i + 1}" for i in range(count)))
    return ring.relative(variables=names).distinctly_named() if count > 1 else ring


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


def _read_orders(multiplicities: Any, count: int) -> Indices:
    if not checks.is_list(multiplicities):
        multiplicities = [checks.integer("multiplicities", multiplicities, *_ORDERS)] * count
    orders = checks.integers("multiplicities", multiplicities, *_ORDERS)
    if len(orders) != count:
        raise ValueError(
            f"multiplicities has {len(orders)} entries for {count} points; "
            "give one for each point, or a single number"
        )
    return np.array(orders, np.int64)


def _read_prefactors(ring: PolynomialRing, prefactors: Iterable[Any], count: int) -> list[Vector]:
    items = checks.sequence("prefactors", prefactors, "polynomials in X")
    if len(items) != count:
        raise ValueError(
            f"prefactors has {len(items)} entries for {count} degree bounds; give one for each"
        )
    divisors = []
    for j, item in enumerate(items):
        divisors.append(ring.read_x(f"prefactors[{j}]", item))
        if not len(divisors[j]):
            raise ValueError(f"prefactors[{j}] is 0; to make Q_{j} zero, give it a negative bound")
    return divisors
