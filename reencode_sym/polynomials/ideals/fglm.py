"""Ideals of dimension 0 in another order, and their intersection, by linear algebra.

See Faugère, Gianni, Lazard and Mora, "Efficient computation of zero-dimensional Gröbner bases by
change of ordering" (1993). Marinari, Möller and Mora extend it to any linear conditions in "Gröbner
bases of ideals defined by functionals with an application to ideals of projective points" (1993).
"""

from __future__ import annotations

import heapq
from collections.abc import Generator, Sequence

from .packed import Monic, Packed, Packing


def fglm(
    old: Packing, bases: Sequence[list[Monic]], new: Packing
) -> Generator[None, None, list[Monic]]:
    """Return the reduced basis, in the new order, of what lies in all the ideals. Yield often.

    A row holds a polynomial's remainders by the bases, interleaved. Beside them is the polynomial
    itself, whose monomial m in the new order has the negative key ~m.
    """
    found: list[Monic] = []
    rows: list[Monic] = []
    pending, count = [0], len(bases)
    # For each pending monomial, the remainders of one of its divisors, and the cofactor.
    origins: dict[int, tuple[list[Packed], int]] = {0: ([{0: old.one}] * count, 0)}
    while pending:
        known, factor = origins.pop(monomial := heapq.heappop(pending))
        if any(new.divides(lead, monomial) for lead, _ in found):
            continue
        rests = [
            old.remainder({m + factor: c for m, c in f.items()}, basis)
            for f, basis in zip(known, bases, strict=True)
        ]
        row = {m * count + i: c for i, rest in enumerate(rests) for m, c in rest.items()}
        row[~monomial] = old.one
        for pivot, tail in rows:
            if pivot in row:
                old.subtract(row, row.pop(pivot), 0, tail)
        if max(row) < 0:
            found.append(new.monic({~m: c for m, c in row.items()}))
        else:
            rows.append(old.monic(row))
            for step, factor in zip(new.variables, old.variables, strict=True):
                if monomial + step not in origins:
                    origins[monomial + step] = rests, factor
                    heapq.heappush(pending, monomial + step)
        yield
    return found
