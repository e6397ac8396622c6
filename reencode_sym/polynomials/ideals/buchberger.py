"""Buchberger's algorithm.

It drops pairs by the criteria of Gebauer and Möller, "On an installation of Buchberger's algorithm"
(1988), and takes the pair with the least lcm first, which is Buchberger's normal strategy.
"""

from __future__ import annotations

import operator
from collections.abc import Generator, Iterable
from typing import TypeAlias

from .packed import Monic, Packed, Packing

Pair: TypeAlias = tuple[int, Monic, Monic]  # the lcm of two leading monomials, and their owners

_first = operator.itemgetter(0)


def buchberger(ring: Packing, generators: Iterable[Packed]) -> Generator[None, None, list[Monic]]:
    """Return the reduced basis, from the least polynomial up. Yield after each division."""
    waiting = sorted(filter(None, generators), key=max, reverse=True)
    basis: list[Monic] = []
    pairs: list[Pair] = []  # both lists of work have their least item last
    while waiting or pairs:
        if waiting and (not pairs or max(waiting[-1]) <= pairs[-1][0]):
            f = waiting.pop()
        else:
            f = _s_polynomial(ring, *pairs.pop())
        if rest := ring.remainder(f, basis):
            h = ring.monic(rest)
            pairs = sorted(_updated(ring, pairs, basis, h), key=_first, reverse=True)
            basis = sorted([h, *(g for g in basis if not ring.divides(h[0], g[0]))], key=_first)
        yield
    for i, (lead, tail) in enumerate(basis):
        basis[i] = lead, list(ring.remainder(dict(tail), basis[:i]).items())
        yield
    return basis


def _s_polynomial(ring: Packing, lcm: int, f: Monic, g: Monic) -> Packed:
    difference = {m + lcm - f[0]: c for m, c in f[1]}
    ring.subtract(difference, ring.one, lcm - g[0], g[1])
    return difference


def _updated(ring: Packing, pairs: list[Pair], basis: list[Monic], h: Monic) -> list[Pair]:
    """Return the pairs that are still needed once h joins the basis."""
    lead = h[0]
    old = [
        (lcm, f, g)
        for lcm, f, g in pairs
        if not ring.divides(lead, lcm) or lcm in (ring.lcm(f[0], lead), ring.lcm(g[0], lead))
    ]
    # Of equal lcms a coprime pair comes first, so that it removes the others before it goes itself.
    lcms = ((ring.lcm(g[0], lead), g) for g in basis)
    new: list[Pair] = []
    for lcm, g in sorted(lcms, key=lambda pair: (pair[0], pair[0] != pair[1][0] + lead)):
        if not any(ring.divides(lesser, lcm) for lesser, _, _ in new):
            new.append((lcm, g, h))
    return old + [(lcm, g, h) for lcm, g, _ in new if lcm != g[0] + lead]
