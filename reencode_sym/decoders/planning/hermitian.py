"""Parameters of Guruswami-Sudan decoding on the Hermitian curve."""

from __future__ import annotations

import bisect
import math
from typing import Self

from ...polynomials.hermitian import dimension
from ...reencoding.hermitian import most_fibres
from .parameters import Parameters


class OnCurve(Parameters):
    """Here k is m + 1, the alphabet is q^2, and degrees are pole orders."""

    @property
    def q(self) -> int:
        return math.isqrt(self.alphabet)

    @property
    def height(self) -> int:
        return self.q * (self.y_degree + 1)

    def constraint_count(self, reencoding: str = "none") -> int:
        """Count the constraints, if each erasure spoils another fibre."""
        q, s = self.q, self.multiplicity
        fibres = min(most_fibres(q, self.k - 1), max(q * q - (q**3 - self.n), 0))
        return (self.n - q * fibres * (reencoding in ("revisited", "prefactor"))) * s * (s + 1) // 2

    def solvable(self) -> bool:
        q, m, top, terms = self.q, self.k - 1, self.x_degree, self.list_size + 1
        if not m:
            return terms * dimension(q, top) > self.constraint_count()
        # From twice the genus on, a function has every pole order.
        full = min(max((top - q * (q - 1)) // m + 1, 0), terms)
        unknowns = full * (top + 1 - q * (q - 1) // 2) - m * full * (full - 1) // 2
        rest = (dimension(q, top - j * m) for j in range(full, min(terms, top // m + 1)))
        return unknowns + sum(rest) > self.constraint_count()

    def least(self) -> Self:
        def best(size: int) -> Self | None:
            near = (size + 1) * (self.n - self.radius) // self.n  # where the surplus is the largest
            pairs = (
                self._replace(multiplicity=s, list_size=size)
                for s in range(max(near - 1, 1), near + 3)
            )
            return next((each for each in pairs if each.solvable()), None)

        high = 1
        while not best(high):
            high *= 2
        found = best(1 + bisect.bisect(range(1, high), False, key=lambda size: bool(best(size))))
        assert found is not None
        lower = (found._replace(multiplicity=s) for s in range(1, found.multiplicity))
        return next((each for each in lower if each.solvable()), found)
