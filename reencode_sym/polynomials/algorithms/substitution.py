"""Values and substitutions. The result lies in the common parent of what is substituted."""

from __future__ import annotations

import functools
import math
from collections.abc import Mapping, Sequence
from typing import Any

from ..._kernels import bivariate, multipoint
from ..._support import checks
from ...fields import FieldElement, inputs
from ...rings import common_parent_of
from ..backends import backend_for
from ..covered import CoveredElement
from ..element import P, Poly
from .terms import by_exponents

Given = dict[int, tuple[str, Any]]
"""By the place of a letter: what an error calls its value, and the value."""


def call(f: Poly, values: Sequence[Any], named: Mapping[str, Any]) -> Any:
    ring = f.ring
    if len(values) == 1 < ring.ngens() and checks.is_list(values[0]):
        values = _listed_point(ring, values[0])
    if named and len(values) > ring.ngens():
        raise TypeError(f"{len(values)} values are given, and {ring} has {ring.ngens()} variables")
    if named:
        return subs(f, dict(zip(ring.gens(), values, strict=False)), named)
    if any(isinstance(value, CoveredElement) for value in values):
        return _term_by_term(f, values)
    given = point(ring, values)
    for i in range(ring.split + len(values), len(ring.letters)):
        if ring.backend.degree_bounds(f.data)[i] > 0 and f.flat_degrees[i] > 0:
            raise TypeError(f"{given[i][0]} is missing, and {checks.brief(f)} depends on it")
    if any(isinstance(value, inputs.Elements) and value.ndim == 2 for value in values):
        return _at_matrix(f, *values)
    if any(map(checks.is_list, values)):
        return _at_many(f, given, len(values))
    return substitute(f, given, ring.base if len(given) < len(ring.letters) else None)


def _term_by_term(f: Any, values: Sequence[Any]) -> Any:
    """Evaluate at residues or fractions, with their own arithmetic."""
    if len(values) != f.ring.ngens():
        raise TypeError(f"{len(values)} values are given; give one for each variable of {f.ring}")
    zero = sum((value * 0 for value in values[1:]), values[0] * 0)
    values = [zero + value for value in values]
    terms = (math.prod(map(pow, values, u)) * c for u, c in by_exponents(f).items())
    return sum(terms, zero)


def subs(f: Poly, values: Any, named: Mapping[str, Any]) -> Any:
    ring = f.ring
    if ring.ngens() == 1 and not isinstance(values, Mapping | None):
        values = {ring.gen(): values}
    if not isinstance(values, Mapping | None):
        raise TypeError(f"values must be a dict such as {{X: Y}}, not {checks.brief(values)}")
    pairs = [(ring.variable(key), v) for key, v in [*(values or {}).items(), *named.items()]]
    checks.distinct("the variables", [ring.letters[i] for i, _ in pairs])
    given = {i: (ring.letters[i], value) for i, value in pairs}
    if ring.ngens() == 1 and given.keys() == {ring.split}:
        return call(f, [given[ring.split][1]], {})
    if any(isinstance(value, CoveredElement) for _, value in pairs):
        g = f if min(given) >= ring.split else ring.flat.new(f.data)
        images = [given[i][1] if i in given else V for i, V in enumerate(ring.flat_gens)]
        return _term_by_term(g, images[g.ring.split :])
    rings = [v.ring for _, v in given.values() if isinstance(v, Poly)]
    foreign = any(not set(theirs.letters) & set(ring.letters) for theirs in rings)
    return substitute(f, given, None if foreign and len(given) == len(ring.letters) else ring)


def point(ring: Any, values: Sequence[Any]) -> Given:
    """Pair values with the ring's variables, and then with its base's. Those left out are 0."""
    count = ring.ngens()
    if len(values) > count and len(values) != len(ring.letters):
        raise TypeError(f"{len(values)} values are given, and {ring} has {count} variables")
    places = [*range(ring.split, len(ring.letters)), *range(ring.split)][: max(count, len(values))]
    names = ["x", "y"][:count] + [
        f"the value of {ring.letters[i]}" for i in places[min(count, 2) :]
    ]
    return dict(zip(places, zip(names, [*values, *[0] * count], strict=False), strict=True))


def substitute(f: P, given: Given, within: Any) -> Any:
    """Substitute for some letters. The others stay, in a ring that ``within`` goes into."""
    ring, ground = f.ring, f.ring.ground
    if ground.domain:  # an integer is a multiple of 1, as on paper
        given = {
            i: (name, ground.integer(int(v)) if checks.is_integer(v) else v)
            for i, (name, v) in given.items()
        }
    rings = [value.ring for _, value in given.values() if isinstance(value, Poly)]
    for name, value in given.values():
        if isinstance(value, Poly) or type(value) is FieldElement:
            if ground.contains(theirs := value.parent().ground):
                continue
            if theirs.contains(ground):
                ground = theirs
            elif isinstance(value, Poly):
                raise ground.mismatch(name, theirs)
    backend, data = ring.backend, f.data
    if ground is not ring.ground:
        backend = backend_for(ground, len(ring.letters))
        data = backend.from_terms(
            {u: ground.read("c", ring.ground.show(c)) for u, c in f.terms.items()}
        )
    if (target := common_parent_of("each value", [within] * bool(within) + rings)) is None:
        value = backend.evaluate(data, [ground.read(*given[i]) for i in range(len(given))])
        return ground.show(value)
    target = target if target.ground == ground else target.over(ground)
    target, images = ring if ground is ring.ground and target == ring else target, []
    for i, key in enumerate(ring.letters):
        name, value = given.get(i) or ("", target.flat_gens[target.letters.index(key)])
        known = isinstance(value, Poly)
        images.append(target.coerce(value) if known else target.constant(ground.read(name, value)))
    return target.new(target.backend.compose(data, backend, [image.data for image in images]))


def taylor(f: P, values: Sequence[Any]) -> P:
    ring = f.ring
    shifted = {
        i: (name, ring.flat_gens[i] + (v if isinstance(v, Poly) else _constant(ring, name, v)))
        for i, (name, v) in point(ring, values).items()
    }
    return substitute(f, shifted, ring)


def multiplicity(f: Poly, values: Sequence[Any]) -> int | float:
    ring = f.ring
    if not ring.base:
        values = [_constant(ring, *pair) for pair in point(ring, values).values()]
    if not ring.dense or any(x.ring is not ring for x in values):
        shifted = taylor(f, values)
        lowest = shifted.ring.backend.greatest(shifted.data, lambda u: -sum(u[ring.split :]))
        return math.inf if lowest is None else sum(lowest[ring.split :])
    K, rows, orders = ring.domain.K, f.padded_rows, 0
    xs, ys = (bivariate.pad(K, x.padded_rows, 1, 1)[0] for x in values)
    for total in range(sum(rows.shape) - 1):
        if total == orders:
            table = bivariate.hasse_values(K, rows, xs, ys, orders := max(2 * orders, 4))
        if not K.all_zero(table[total::-1, : total + 1, 0].diagonal()):
            return total
    return math.inf


def _listed_point(ring: Any, given: Any) -> list[Any]:
    """Read one list as a point. As in any list, an integer must not be able to be a label."""
    if len(values := checks.sequence("the point", given, "coordinates")) != ring.ngens():
        raise TypeError(
            f"the point has {len(values)} coordinates, and {ring} has {ring.ngens()} variables; "
            "to evaluate at many points, give a list for each variable"
        )
    return [
        ring.ground.show(ring.ground.read("a coordinate", x)) if checks.is_integer(x) else x
        for x in values
    ]


def _constant(ring: Any, name: str, value: Any) -> Any:
    """Read a coordinate as a constant. One from an extension takes the ring along."""
    if type(value) is FieldElement and value.parent().ground.contains(ring.ground):
        return ring.zero() + value
    return ring.constant(ring.ground.read(name, value))


def _at_matrix(f: Any, matrix: Any, *others: Any) -> Any:
    if others or matrix.nrows() != matrix.ncols():
        raise ValueError("x is a matrix; give one that is square, to a polynomial in one variable")
    total = matrix * 0
    for c in reversed(f.list()):
        total = total * matrix + c
    return total


def _at_many(f: Poly, given: Given, count: int) -> Any:
    ring, domain = f.ring, f.ring.ground.domain
    direct = domain and not ring.base and len(ring.letters) <= 2
    read = functools.partial(inputs.vector, domain) if direct else lambda name, values: list(values)
    lists: dict[str, Any] = {name: read(name, v) for name, v in given.values() if checks.is_list(v)}
    (first, size), *others = ((name, len(values)) for name, values in lists.items())
    for name, other in others:
        if other != size:
            raise ValueError(
                f"{first} has {size} elements and {name} has {other}; give as many of each"
            )
    if not direct:
        pairs = list(given.values())[:count]
        return [f(*(lists[n][i] if n in lists else v for n, v in pairs)) for i in range(size)]
    xs, *ys = (
        lists[name] if name in lists else domain.K.from_labels([domain.label(name, v)] * size)
        for name, v in given.values()
    )
    if ys:
        return domain.adopt(bivariate.evaluate(domain.K, f.padded_rows, xs, *ys))
    return domain.adopt(multipoint.points(domain.K, xs).evaluate(ring.backend.vector(f.data)))
