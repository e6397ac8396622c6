"""The change of order for an ideal of dimension 0, by linear algebra on its footprint.

See Faugère, Gianni, Lazard and Mora, "Efficient computation of zero-dimensional Gröbner bases by
change of ordering" (1993).
"""

from __future__ import annotations

import heapq
from collections.abc import Generator

from .packed import Monic, Packed, Packing


def fglm(old: Packing, basis: list[Monic], new: Packing) -> Generator[None, None, list[Monic]]:
    """Return the reduced basis in the new order. Yield after each monomial.

    A row holds a polynomial's remainder in the old order, and beside it the polynomial itself,
    whose monomial m in the new order has the negative key ~m.
    """
    found: list[Monic] = []
    rows: list[Monic] = []
    pending = [0]
    origins: dict[int, tuple[Packed, int]] = {0: ({0: old.one}, 0)}  # a remainder, and a factor
    while pending:
        known, factor = origins.pop(monomial := heapq.heappop(pending))
        if any(new.divides(lead, monomial) for lead, _ in found):
            continue
        rest = old.remainder({m + factor: c for m, c in known.items()}, basis)
        row = {**rest, ~monomial: old.one}
        for pivot, tail in rows:
            if pivot in row:
                old.subtract(row, row.pop(pivot), 0, tail)
        if max(row) < 0:
            found.append(new.monic({~m: c for m, c in row.items()}))
        else:
            rows.append(old.monic(row))
            for step, factor in zip(new.variables, old.variables, strict=True):
                if monomial + step not in origins:
                    origins[monomial + step] = rest, factor
                    heapq.heappush(pending, monomial + step)
        yield
    return found
