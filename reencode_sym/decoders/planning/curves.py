"""Parameters of Wu's decoder."""

from __future__ import annotations

import bisect
from typing import Any, NamedTuple

from .parameters import (
    LONGEST_LIST,
    MAX_PARAMETER,
    Given,
    gs_parameters,
    johnson_radius,
    largest_radius,
)


class Curve(NamedTuple):
    """A length and dimension, with a radius and a pair (s, l) by which a curve reaches it.

    The *contact* is 1 if each position gives a point of the curve, and 2 if it gives a tangent too.
    """

    n: int
    k: int
    radius: int
    multiplicity: int
    list_size: int
    contact: int = 1

    def constraint_count(self) -> int:
        return self.contact * self.n * self.multiplicity * (self.multiplicity + 1) // 2

    def bound(self, w_1: Any, w_2: Any, j: Any) -> Any:
        """Return the bound on the degree of Q_j, where f_1 and f_2 have degrees up to these."""
        roots = self.contact * self.multiplicity * self.radius
        return roots - 1 - j * w_1 - (self.list_size - j) * w_2

    def solvable(self) -> bool:
        """Whether unknowns outnumber constraints, and nearer codewords are found too."""
        n, k, radius, s, size, contact = self
        unknowns = (size + 1) * (2 * contact * s * radius - size * (2 * radius - (n - k + 1)))
        return contact * s <= size and 2 * self.constraint_count() < unknowns


def through_points(n: int, k: int, given: Given) -> Curve | None:
    """Fill in what is None with the largest radius and the cheapest pair (s, l), if any fit."""
    radius, s, size = given
    if radius is None:
        radius = largest_radius(n, k, lambda t: bool(through_points(n, k, Given(t, s, size))))
    if not 0 <= radius <= johnson_radius(n, k):
        return None
    if (w := 2 * radius - (n - k + 1)) < 0:
        return Curve(n, k, radius, s or 1, size or 1)
    if size is None:  # for a given s, take the least l that works, or else the best one
        sizes = range(s, min(s * radius // w if w else n * s, MAX_PARAMETER) + 1) if s else ()
        fitting = (j for j in sizes if s and Curve(n, k, radius, s, j).solvable())
        size = next(fitting, s) if s else gs_parameters(n, k, radius)[1]
    curves = (Curve(n, k, radius, order, size) for order in ([s] if s else range(1, size + 1)))
    return next(filter(Curve.solvable, curves), None)


def along_tangents(n: int, k: int, radius: int) -> Curve | None:
    """Return the least l, and then the least s, for a radius within the binary Johnson bound."""
    for size in range(2, LONGEST_LIST if n - k < 2 * radius <= 2 * johnson_radius(n, k, 2) else 0):
        # The surplus of unknowns rises with s up to this value.
        best = Curve(n, k, radius, min(max((size + 1) * radius // n, 1), size // 2), size, 2)
        if best.solvable():
            curves = [best._replace(multiplicity=s + 1) for s in range(best.multiplicity)]
            return curves[bisect.bisect(curves, False, key=Curve.solvable)]
    return None
