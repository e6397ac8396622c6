"""Bases of a field over a subfield: the usual one, a user's, and the dual of each."""

from __future__ import annotations

from typing import Any

from .._support import checks
from . import inputs
from .coordinates import coordinates
from .domain import Domain
from .element import FieldElement


class Basis:
    """A basis of the large field over the small one. It is the usual one unless one is given."""

    def __init__(self, large: Domain, small: Domain, given: Any = None) -> None:
        self._large, self._small, n = large, small, large.degree // small.degree
        if given is None:
            self.elements = _usual(large, small)
        else:
            self.elements = large.elements(inputs.vector(large, "basis", given))
            if len(self.elements) != n:
                raise ValueError(
                    f"basis has length {len(self.elements)}, and {large} has degree {n} over "
                    f"{small}; give {n} elements"
                )
        self._map = coordinates(small.key, large.key, tuple(x.to_integer() for x in self.elements))
        if not self._map.is_basis:
            raise ValueError(
                f"basis is {checks.brief(self.elements)}, which is dependent over {small}; "
                "give independent elements"
            )

    def coordinates(self, x: Any) -> list[FieldElement]:
        """Return the coefficients of an element."""
        return list(map(self._small.of_label, self._map(self._large.field(x).to_integer())))

    def combination(self, v: Any) -> FieldElement:
        """Return the element with these coefficients."""
        factors = self._small.elements(inputs.word(self._small, "v", v, len(self.elements)))
        return self._sum(factors, self.elements)

    def dual(self) -> list[FieldElement]:
        """Return the d_j for which the trace of d_j x is the j-th coordinate of x.

        If g has the minimal polynomial f, the dual of 1, g, g^2, ... is the coefficients of
        f(X) / ((X - g) f'(g)), which is Euler's lemma. A change of basis does the rest.
        """
        large = self._large
        g, quotient = large.of_label(large.root), [large.integer(1)]
        for conjugate in g.conjugates(self._small.field)[1:]:
            pairs = zip([large.zero, *quotient], [*quotient, large.zero], strict=True)
            quotient = [shifted - conjugate * c for shifted, c in pairs]
        powers = [g**i for i in range(len(quotient))]
        slope = self._sum(quotient, powers)
        columns = zip(*map(self.coordinates, powers), strict=True)
        return [self._sum(column, quotient) / slope for column in columns]

    def _sum(self, factors: Any, elements: list[FieldElement]) -> FieldElement:
        read, pairs = self._large.read, zip(factors, elements, strict=True)
        return sum((read("a coefficient", c) * x for c, x in pairs if c), self._large.zero)


def _usual(large: Domain, small: Domain) -> list[FieldElement]:
    """Return the powers of a generator. Below a tower's base, multiply them by a basis of that."""
    tower, n = large.tower, large.degree // small.degree
    g: FieldElement = large.field.gen()
    if tower and tower.base.degree % small.degree == 0:
        lower = [large.read("the basis", x) for x in _usual(tower.base, small)]
        return [x * g**j for j in range(n // len(lower)) for x in lower]
    if tower and len(set(g.conjugates(small.field))) < n:
        g = large.of_label(large.root)
    return [g**j for j in range(n)]
