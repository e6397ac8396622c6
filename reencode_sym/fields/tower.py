"""A field that is given as F(b), where b is a root of a polynomial over an extension F.

It computes as the standard field of its order, in which F already lies. So all that a tower adds
is the choice of b, and a way to write elements in b and the generators of F.
"""

from __future__ import annotations

import functools
from dataclasses import dataclass
from typing import Any

from .._kernels import contexts
from .._text.names import latex_name, look
from . import embedding, moduli
from .coordinates import Coordinates
from .moduli import Key
from .printing import Notation, Printer


@dataclass(frozen=True)
class Tower:
    """What defines F(b)."""

    base: Any  # the ``Domain`` of F
    modulus: tuple[int, ...]  # the ascending labels of a monic irreducible polynomial over F
    name: str  # of b

    def __post_init__(self) -> None:
        if look(latex_name(self.name)) in (look(latex_name(x)) for x in self.base.generators()):
            raise ValueError(
                f"name is {self.name!r}, which is written like a generator of {self.base}; "
                "give another"
            )

    @functools.cached_property
    def key(self) -> Key:
        return embedding.standard(*moduli.split(self.base.order ** (len(self.modulus) - 1)))

    @functools.cached_property
    def root(self) -> int:
        """The label of b, which is the least among the roots."""
        up = embedding.embedding(self.base.key, self.key).up
        return min(contexts.flint_context(*self.key).roots(list(map(up, self.modulus))))

    @functools.cached_property
    def generators(self) -> dict[str, int]:
        """The label of each generator, from the lowest to b."""
        up = embedding.embedding(self.base.key, self.key).up
        return {name: up(x) for name, x in self.base.generators().items()} | {self.name: self.root}

    @functools.cached_property
    def coefficients(self) -> Coordinates:
        """The map from an element to its coefficients in 1, b, b^2, ..."""
        K = contexts.flint_context(*self.key)
        powers = (K.label(K.element(self.root) ** i) for i in range(len(self.modulus) - 1))
        return Coordinates(self.base.key, self.key, tuple(powers))

    @property
    def standard_name(self) -> str:
        """A name for the generator of the standard field, such as z4, that no other has."""
        taken, degree = (
            {look(latex_name(x)) for x in (*self.base.generators(), self.name)},
            self.key[1],
        )
        names = (f"{'z' * count}{degree}" for count in range(1, len(taken) + 2))
        return next(name for name in names if look(latex_name(name)) not in taken)

    def written(self, coefficients: Any, variables: tuple[str, ...], latex: bool) -> list[str]:
        """Return the summands of a polynomial in b, given the labels of its coefficients."""
        inner = self.base.printer(latex, (*variables, self.name, self.base.name))
        terms: Any = {(e,): inner.parts(c) for e, c in enumerate(coefficients) if c}
        names = (*variables, *self.base.generators(), self.name)
        return Notation(names, latex).summands(terms, range(len(names) - 1, len(names)))


@dataclass(frozen=True)
class TowerPrinter(Printer):
    """Writes an element as a polynomial in b, whose coefficients are written as F writes them."""

    tower: Tower

    def parts(self, label: int) -> list[str]:
        return self.tower.written(self.tower.coefficients(int(label)), self.names[:-1], self.latex)
