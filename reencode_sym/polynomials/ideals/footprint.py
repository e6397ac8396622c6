"""What the leading monomials of a Gröbner basis tell. The footprint is all that none divides.

See Cox, Little and O'Shea, "Ideals, Varieties, and Algorithms", chapters 5 and 9.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence

from ..._terms import Powers


def is_finite(leads: Sequence[Powers], count: int) -> bool:
    """Whether a power of each of so many variables leads."""
    return all(any(u[i] == sum(u) for u in leads) for i in range(count))


def dimension(leads: Sequence[Powers], count: int) -> int:
    """Return the most variables whose monomials all lie in the footprint, or -1 if it is empty."""
    supports = [frozenset(i for i, e in enumerate(u) if e) for u in leads]
    if not all(supports):
        return -1
    return count - next(size for size in itertools.count() if _can_meet(supports, size))


def size(leads: Sequence[Powers]) -> int:
    """Count a finite footprint, without listing it."""
    if not all(map(any, leads)):
        return 0
    return sum(len(span) * size(rest) for span, rest in _slabs(leads)) if leads else 1


def monomials(leads: Sequence[Powers]) -> list[Powers]:
    """List a finite footprint."""
    if not all(map(any, leads)):
        return []
    if not leads:
        return [()]
    return [(e, *u) for span, rest in _slabs(leads) for u in monomials(rest) for e in span]


def _slabs(leads: Sequence[Powers]) -> Iterator[tuple[range, list[Powers]]]:
    """Yield each range of first exponents over which the same leads apply, and the rest of them."""
    for low, high in itertools.pairwise(sorted({0, *(u[0] for u in leads)})):
        yield range(low, high), [u[1:] for u in leads if u[0] <= low]


def _can_meet(sets: list[frozenset[int]], size: int) -> bool:
    """Whether so many elements are enough to have one in each set."""
    if not sets or not size:
        return not sets
    return any(_can_meet([s for s in sets if i not in s], size - 1) for i in min(sets, key=len))
