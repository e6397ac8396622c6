"""The common zeros of polynomials, one coordinate at a time, from bases in the order lex.

See Cox, Little and O'Shea, "Ideals, Varieties, and Algorithms", chapter 3.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from ... import _terms
from ..._terms import Terms
from .basis import reduced_basis
from .packed import Packing


def zeros(line: Any, count: int, generators: Sequence[Terms]) -> Iterator[tuple[Any, ...]]:
    """Yield the zeros over the field of ``line``, which is a ring in one variable.

    A coordinate that no polynomial restricts runs through the field, which must then be finite.
    """
    ground = line.ground
    rings = {n: Packing(ground, n, _terms.ORDERS["lex"]) for n in range(1, count + 1)}

    def extend(system: Sequence[Terms], known: tuple[Any, ...]) -> Iterator[tuple[Any, ...]]:
        if len(known) == count:
            yield known
            return
        basis = reduced_basis(rings[count - len(known)], system)
        if basis and not any(any(u[:-1]) for u in basis[0]):
            values = line.from_terms({u[-1:]: c for u, c in basis.pop(0).items()}).roots(False)
        else:
            values = sorted(line.field)
        for value in values:
            x = ground.read("a root", value)
            yield from extend([_at_last(g, x) for g in basis], (value, *known))

    return extend(generators, ())


def _at_last(f: Terms, x: Any) -> Terms:
    return _terms.collect((u[:-1], c * x ** u[-1] if u[-1] else c) for u, c in f.items())
