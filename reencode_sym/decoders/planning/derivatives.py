"""The parameters of decoding with a hidden derivative."""

from __future__ import annotations

import functools
from typing import NamedTuple

from ..._terms import Powers

LARGEST = 40, 8, 400  # m, M and mu


class Derivatives(NamedTuple):
    """Order m at each point, for the monomials Y_0^a Y_1^b with b <= M and a + b <= mu."""

    n: int
    k: int
    radius: int
    m: int
    M: int
    mu: int

    def bound(self, a: int, b: int) -> int:
        """Return the largest degree in X that leaves a near message too many roots."""
        return self.m * (self.n - self.radius) - 1 - a * (self.k - 1) - b * max(self.k - 2, 0)

    def bounds(self) -> dict[Powers, int]:
        pairs = ((a, b) for b in range(self.M + 1) for a in range(self.mu - b + 1))
        return {u: bound for u in pairs if (bound := self.bound(*u)) >= 0}

    def unknowns(self) -> int:
        return sum(bound + 1 for bound in self.bounds().values())

    def rank(self) -> int:
        """Count the independent conditions at one point."""
        return sum(removed(self.m, a, b) for b in range(self.M + 1) for a in range(self.mu - b + 1))


def removed(m: int, a: int, b: int) -> int:
    """Count the conditions at a point that fall on the coefficient of Y_0^a Y_1^b."""
    r = max(m - a, 0)
    return r - min(b, r // 2)


@functools.lru_cache(1024)
def cheapest(n: int, k: int, radius: int) -> Derivatives | None:
    """Return the parameters of least cost that leave two spare unknowns, if there are any."""
    best, least = None, float("inf")
    for m in range(1, LARGEST[0] + 1):
        for M in range(min(m // 2, LARGEST[1]) + 1):
            found, unknowns, rank, height = Derivatives(n, k, radius, m, M, 0), 0, 0, 0
            for mu in range(LARGEST[2] + 1):
                layer = [(mu - b, b) for b in range(min(M, mu) + 1)]
                gained = sum(max(found.bound(a, b) + 1, 0) for a, b in layer)
                unknowns, height = unknowns + gained, height + len(layer)
                rank += sum(removed(m, a, b) for a, b in layer)
                if not gained or (cost := height * rank**2) >= least:
                    break
                if unknowns >= n * rank + 1 + (M > 0) and mu >= M:
                    best, least = found._replace(mu=mu), cost
                    break
        if m**4 > 16 * least:  # a greater m costs more, whatever the rest
            break
    return best
