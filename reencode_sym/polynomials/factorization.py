"""The result of factoring."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from ..rings import unify
from .element import Poly
from .sorting import simplicity


class Factorization:
    """A sequence of pairs (irreducible factor, exponent), and a constant. It prints as a product.

    Two are equal if they have one product and, up to order and constants, the same factors.

    >>> found = GF(7)["X"]("3*X^3 + 3*X^2").factor()
    >>> found, list(found), found.unit(), found.value()
    (3 * X^2 * (X + 1), [(X, 2), (X + 1, 1)], 3, 3*X^3 + 3*X^2)
    """

    def __init__(self, whole: Poly, factors: Sequence[tuple[Poly, int]]) -> None:
        self._whole, self._factors = whole, sorted(factors, key=lambda pair: simplicity(pair[0]))

    def unit(self) -> Any:
        """Return the constant factor. Over a ring such as ZZ it is the content, with its sign."""
        ring = self._whole.ring
        constant = ring.constant(_lead(self._whole))
        for factor, exponent in self:
            constant /= ring.constant(_lead(factor) ** exponent)
        return constant if ring.ngens() > 1 else ring.to_base(constant)

    def value(self) -> Poly:
        """Return the product."""
        return self._whole

    prod = expand = value

    def latex(self) -> str:
        """Return the product in LaTeX."""
        return " ".join(self._pieces(lambda f: f.latex(), "^{{{}}}"))

    def __iter__(self) -> Iterator[tuple[Poly, int]]:
        return iter(self._factors)

    def __len__(self) -> int:
        return len(self._factors)

    def __getitem__(self, index: int) -> tuple[Poly, int]:
        return self._factors[index]

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Factorization) or self.value() != other.value():
            return False
        return len(self) == len(other) and all(
            any(d == e and _are_associates(f, g) for g, e in other) for f, d in self
        )

    def __hash__(self) -> int:
        return hash(self._whole)

    def __repr__(self) -> str:
        return " * ".join(self._pieces(str, "^{}"))

    def _repr_latex_(self) -> str:
        return f"${self.latex()}$"

    def _pieces(self, write: Any, power: str) -> Iterator[str]:
        unit = self._whole.ring(self.unit())
        pairs = self._factors if unit == 1 and self._factors else [(unit, 1), *self._factors]
        for f, exponent in pairs:
            signs = " *" if exponent > 1 else " " if len(pairs) > 1 else ""  # that need brackets
            bare = not any(sign in str(f) for sign in signs)
            yield (write(f) if bare else f"({write(f)})") + (
                power.format(exponent) if exponent > 1 else ""
            )


def _are_associates(f: Poly, g: Poly) -> bool:
    """Whether two polynomials differ by a constant factor."""
    try:
        f, g = unify(f, g) or (f, g)
    except TypeError:  # no ring has both
        return f == g
    return f * f.ring.constant(_lead(g)) == g * g.ring.constant(_lead(f))


def _lead(f: Poly) -> Any:
    return f.ring.backend.coefficient(f.data, f.ring.backend.leading(f.data))
