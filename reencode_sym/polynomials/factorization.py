"""The result of factoring."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

from .. import _terms

if TYPE_CHECKING:
    from .polynomial import Polynomial


class Factorization:
    """A sequence of pairs (irreducible factor, exponent), and a constant. It prints as a product.

    >>> found = rs.PolynomialRing(rs.GF(7))("3*X^3 + 3*X^2").factor()
    >>> found, list(found), found.unit(), found.value()
    (3 * X^2 * (X + 1), [(X, 2), (X + 1, 1)], 3, 3*X^3 + 3*X^2)
    """

    def __init__(self, whole: Polynomial, factors: Sequence[tuple[Polynomial, int]]) -> None:
        self._whole, self._factors = whole, sorted(factors, key=lambda pair: simplicity(pair[0]))

    def unit(self) -> Any:
        """Return the constant factor. Over a ring such as ZZ it is the content, with its sign."""
        constant = self._whole.ring(self._whole.leading_coefficient())
        for factor, exponent in self:
            constant /= factor.leading_coefficient() ** exponent
        return constant.leading_coefficient()

    def value(self) -> Polynomial:
        """Return the product."""
        return self._whole

    def latex(self) -> str:
        """Return the product in LaTeX."""
        return " ".join(self._pieces(lambda f: f.latex(), "^{{{}}}"))

    def __iter__(self) -> Iterator[tuple[Polynomial, int]]:
        return iter(self._factors)

    def __len__(self) -> int:
        return len(self._factors)

    def __getitem__(self, index: int) -> tuple[Polynomial, int]:
        return self._factors[index]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Factorization) and self.value() == other.value()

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
            bare = " " not in str(f) or (len(pairs), exponent) == (1, 1)
            yield (write(f) if bare else f"({write(f)})") + (
                power.format(exponent) if exponent > 1 else ""
            )


def simplicity(f: Polynomial) -> tuple[Any, ...]:
    """Return what sorts polynomials: by degree, then by their terms from the leading one down."""
    terms = ((_terms.rank(u), int(c) if f.ring.scalars.p else str(c)) for u, c in f.terms.items())
    return f.degree(), sorted(terms, reverse=True)
