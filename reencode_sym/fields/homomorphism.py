"""The homomorphisms between finite fields."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from .._support import checks
from .element import FieldElement


@dataclass(frozen=True, repr=False)
class FieldHomomorphism:
    """A map from a finite field into another. Call it on an element; ``f * g`` applies g first.

    Fields make these, as in ``F.embeddings(L)``. Each is the usual embedding followed by a power of
    Frobenius's map, since that map generates the automorphisms of a finite field.

    >>> usual, other = GF(4, "w").embeddings(GF(16))
    >>> other, GF(16).frobenius_endomorphism() * usual == other
    (GF(2^2) -> GF(2^4), w -> a^10, True)
    """

    _source: Any
    _target: Any
    _twist: int  # the power of Frobenius's map, below the degree of the source

    def domain(self) -> Any:
        """Return the field that it maps from."""
        return self._source

    def codomain(self) -> Any:
        """Return the field that it maps into."""
        return self._target

    def preimage(self, y: Any) -> FieldElement:
        """Return the element that it maps to y."""
        y = self._target.convert("y", y)
        if y.frobenius(self._source.degree()) != y:
            raise ValueError(f"y is {y}, which is not in the image of {self}; give one that is")
        x: FieldElement = y.change_ring(self._source)
        return x.frobenius(-self._twist)

    def order(self) -> int:
        """Return the least e > 0 for which the e-th power of an automorphism is the identity."""
        degree = self._automorphism("order").degree()
        return int(degree // math.gcd(degree, self._twist))

    def power(self) -> int:
        """Return the least e for which an automorphism takes x to x^(p^e)."""
        self._automorphism("power")
        return self._twist

    def fixed_field(self) -> tuple[Any, FieldHomomorphism]:
        """Return the subfield that an automorphism fixes, and its embedding.

        >>> GF(64).frobenius_endomorphism(4).fixed_field()[0]
        GF(2^2)
        """
        field = self._automorphism("fixed_field")
        small = field.subfield(field.degree() // self.order())
        return small, FieldHomomorphism(small, field, 0)

    def __call__(self, x: Any) -> FieldElement:
        """Return the image of an element."""
        y: FieldElement = self._source.convert("x", x).frobenius(self._twist)
        return y if self._target is self._source else y.change_ring(self._target)

    def __mul__(self, other: FieldHomomorphism) -> FieldHomomorphism:
        if not isinstance(other, FieldHomomorphism):
            return NotImplemented
        self._source.domain.require("the image of the map on the right", other._target.domain)
        x = other._source.from_integer(other._source.domain.root)
        maps, image = other._source.embeddings(self._target), self(other(x))
        found: FieldHomomorphism = next(each for each in maps if each(x) == image)
        return found

    def __pow__(self, exponent: int) -> FieldHomomorphism:
        field, twist = self._automorphism("a power"), self._twist
        twist *= checks.integer("the exponent", exponent)
        return FieldHomomorphism(field, field, twist % field.degree())

    def __repr__(self) -> str:
        source = self._source.domain
        images = (
            f", {name} -> {self(source.of_label(x))}" for name, x in source.generators().items()
        )
        return f"{self._source} -> {self._target}{''.join(images)}"

    def _automorphism(self, name: str) -> Any:
        if self._source is not self._target:
            raise ValueError(f"{name} needs a map from a field to itself, not {self}")
        return self._source
