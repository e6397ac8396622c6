"""A polynomial as its ring sees it: in the ring's own variables, with coefficients in its base."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from ... import _terms
from ..._support import checks
from ..._terms import Powers, Terms
from ..element import P, Poly
from . import basics


def by_exponents(f: Poly) -> dict[Powers, Any]:
    """Return the coefficients for a user, from the least term up."""
    ring, terms = f.ring, f.terms
    ascending = sorted(terms, key=ring.rank)
    if not ring.base:
        return {u: ring.ground.show(terms[u]) for u in ascending}
    groups: dict[Powers, Terms] = {}
    for u in ascending:
        groups.setdefault(u[ring.split :], {})[u[: ring.split]] = terms[u]
    return {u: ring.base.from_terms(group) for u, group in groups.items()}


def exponents(f: Poly) -> set[Powers]:
    return {u[f.ring.split :] for u in f.ring.backend.support(f.data)}


def greatest(f: Poly, key: Callable[[Powers], Any]) -> Powers | None:
    """Return those of its :func:`exponents` whose key is the greatest, or None if f is zero."""
    split = f.ring.split
    top = f.ring.backend.greatest(f.data, (lambda u: key(u[split:])) if split else key)
    return None if top is None else top[split:]


def coefficient(f: Poly, powers: Powers) -> Any:
    """Return the coefficient of one monomial, for a user."""
    ring = f.ring
    if not ring.base:
        return ring.ground.show(ring.backend.coefficient(f.data, powers))
    return ring.to_base(part(f, dict(enumerate(powers, ring.split))))


def part(f: P, wanted: Mapping[int, int]) -> P:
    """Return the polynomial in the other letters that multiplies these powers of some."""
    for index, exponent in wanted.items():
        f = basics.coefficient(f, index, exponent)
    return f


def wanted_powers(ring: Any, given: Any) -> dict[int, int]:
    """Read the exponents of some variables: from a dict, a list with None, or a monomial."""
    if isinstance(given, Poly):
        pairs = [(i, e) for i, e in enumerate(monomial(ring, given), ring.split) if e]
    elif isinstance(given, Mapping):
        pairs = [(ring.variable(key), e) for key, e in given.items()]
    else:
        ring.for_each("the list of exponents", [e or 0 for e in given])
        pairs = [(i, e) for i, e in enumerate(given, ring.split) if e is not None]
    return {i: checks.integer(f"the exponent of {ring.letters[i]}", e, 0) for i, e in pairs}


def monomial(ring: Any, given: Any) -> Powers:
    """Return the exponents of a monomial."""
    terms = by_exponents(ring.required("monomial", given))
    if list(terms.values()) != [1]:
        raise ValueError(f"monomial is {checks.brief(given)}; give a product of variables")
    return next(iter(terms))


def item(f: Poly, key: Any) -> Any:
    ring = f.ring
    if isinstance(key, slice):
        if key.start is not None or key.step is not None:
            raise ValueError(f"the slice is {key}; only f[:n] has a meaning, or slice f.list()")
        return basics.truncated(f, ring.split, checks.integer("n", key.stop, 0))
    if isinstance(key, Poly):
        return coefficient(f, monomial(ring, key))
    if not isinstance(key, tuple):
        ring.in_x("with one exponent, the polynomial", f)
        key = checks.integer("the exponent", key), *ring.origin[ring.split + 1 :]
    powers = ring.for_each("the exponents", key)
    return coefficient(f, powers) if min(powers) >= 0 else ring.to_base(ring.zero())


def dense_list(f: Poly) -> list[Any]:
    """Return the ascending coefficients of a polynomial in X, zeros included."""
    ring = f.ring
    size = ring.in_x("the polynomial", f).flat_degrees[ring.split] + 1
    checks.room("this list", size)
    found = [ring.to_base(ring.zero())] * size
    if ring.base:
        for u, c in by_exponents(f).items():
            found[u[0]] = c
        return found
    for u, c in ring.backend.summands(f.data).items():
        if u[0] < size and not any(u[1:]):
            found[u[0]] = ring.ground.show(c)
    return found


def total_degree(f: Poly) -> int:
    if max(f.ring.backend.degree_bounds(f.data)[f.ring.split + 1 :], default=0) <= 0:
        return f.flat_degrees[f.ring.split]
    return -1 if (top := greatest(f, sum)) is None else sum(top)


def weighted_degree(f: Poly, weights: Powers) -> int | float:
    if (top := greatest(f, lambda u: _weight(u, weights))) is None:
        return -1 if min(weights) >= 0 else -math.inf
    return _weight(top, weights)


def leading(f: Poly, weights: Sequence[int] | None) -> Powers:
    """Return the exponents of the leading term, which for zero are those of 1."""
    ring = f.ring
    if weights is not None:
        chosen = ring.for_each("weights", weights)
        top = greatest(f, lambda u: (_weight(u, chosen), _terms.rank(u)))
        return ring.origin[ring.split :] if top is None else top
    if not f:
        return ring.origin[ring.split :]
    return ring.leading(f)[ring.split :]


def homogeneous_components(f: Poly) -> dict[int, Poly]:
    groups: dict[int, Terms] = {}
    for u, c in f.terms.items():
        groups.setdefault(sum(u[f.ring.split :]), {})[u] = c
    return {degree: f.ring.from_terms(groups[degree]) for degree in sorted(groups)}


def moved_exponents(f: P, start: int, sign: int) -> P:
    """Change each exponent i of X to start + sign * i, and drop the term if that is negative."""
    k, terms = f.ring.split, f.ring.backend.summands(f.data).items()
    moved = (((*u[:k], start + sign * u[k], *u[k + 1 :]), c) for u, c in terms)
    return f.ring.from_terms({u: c for u, c in moved if u[k] >= 0})


def in_one_variable(f: P, index: int) -> P:
    """Return f in one variable, over the ring of the other letters."""
    ring = f.ring
    others = ring.letters[:index] + ring.letters[index + 1 :]
    base = ring.relative(base=None, variables=others) if others else None
    places = [len(others) if i == index else i - (i > index) for i in range(len(ring.letters))]
    return ring.relative(base=base, variables=(ring.letters[index],)).moved(f, places)


def _weight(powers: Powers, weights: Powers) -> int:
    return int(sum(map(operator.mul, powers, weights)))
