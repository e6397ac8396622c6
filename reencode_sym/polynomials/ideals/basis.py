"""The reduced Gröbner basis of some polynomials, by the quicker of two routes."""

from __future__ import annotations

import time
from collections.abc import Collection, Generator, Sequence
from typing import TypeAlias

from ... import _terms
from ..._terms import Terms
from ...rings import Ground
from . import footprint
from .buchberger import buchberger
from .fglm import fglm
from .packed import Monic, Packing, Rank

Route: TypeAlias = Generator[None, None, list[Monic] | None]

_HEAD_START = 0.002  # seconds, within which the direct route settles most small ideals


def reduced_basis(ring: Packing, generators: Sequence[Terms]) -> list[Terms]:
    """Return it from the least polynomial up, each with its leading term first.

    In an order such as lex, either route may be far slower than the other, so they take turns. The
    answer is unique, and thus does not depend on the clock.
    """
    routes: dict[Route, float] = {buchberger(ring, map(ring.pack, generators)): -_HEAD_START}
    graded = all(ring.rank(ring.powers(x))[0] > 0 for x in ring.variables)
    if not graded and not ring.ground.is_unknown:  # a proof by cases must repeat its steps exactly
        routes[_through_degrevlex(ring, generators)] = 0
    return _race(ring, routes)


def eliminated(
    ground: Ground, count: int, rank: Rank, generators: Sequence[Terms], places: Collection[int]
) -> list[Terms]:
    """Return the reduced basis, under ``rank``, of the members that lack some variables.

    See Cox, Little and O'Shea, "Ideals, Varieties, and Algorithms", chapter 3.
    """
    ring = Packing(ground, count, lambda u: (sum(u[i] for i in places), *rank(u)))
    basis = reduced_basis(ring, generators)
    return [g for g in basis if not any(u[i] for u in g for i in places)]


def intersection(ring: Packing, first: Sequence[Terms], second: Sequence[Terms]) -> list[Terms]:
    """Return the reduced basis of what two ideals share, by eliminating t from t I + (1 - t) J."""
    mixed = [{(1, *u): c for u, c in f.items()} for f in first]
    mixed += [{(t, *u): -c if t else c for u, c in g.items() for t in (0, 1)} for g in second]
    basis = eliminated(ring.ground, ring.count + 1, lambda u: ring.rank(u[1:]), mixed, [0])
    return [{u[1:]: c for u, c in g.items()} for g in basis]


def finite_intersection(ring: Packing, bases: Sequence[list[Monic]]) -> list[Terms]:
    """Return the same for any number of ideals with finite footprints, given their bases."""
    return _race(ring, {fglm(ring, bases, ring): 0})


def _race(ring: Packing, routes: dict[Route, float]) -> list[Terms]:
    """Advance whichever route has used the least time, until one has a basis."""
    while True:
        route, start = min(routes, key=routes.__getitem__), time.perf_counter()
        try:
            next(route)
            routes[route] += time.perf_counter() - start
        except StopIteration as end:
            if end.value is not None:
                return [ring.unpack(ring.whole(g)) for g in end.value]
            del routes[route]


def _through_degrevlex(ring: Packing, generators: Sequence[Terms]) -> Route:
    """Find the basis in the easiest order and change it, or give up if the dimension is not 0."""
    easy = Packing(ring.ground, ring.count, _terms.ORDERS["degrevlex"])
    basis = yield from buchberger(easy, map(easy.pack, generators))
    if not footprint.is_finite([easy.powers(lead) for lead, _ in basis], ring.count):
        return None
    return (yield from fglm(easy, [basis], ring))
