"""Polynomials with indeterminate coefficients, which answer only what is certain."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from types import SimpleNamespace
from typing import Any, NoReturn

from ... import _terms
from ..._terms import Powers, Terms
from ...polynomials import Polynomial, PolynomialRing
from ...polynomials.backends import Backend, Sparse
from .generic import Scalars, negated


class _Hidden:
    """The data of a generic polynomial."""

    __slots__ = ("_scalars", "_summands")

    def __init__(self, scalars: Scalars, summands: Terms) -> None:
        self._scalars, self._summands = scalars, summands

    def _undecided(self, *_: Any) -> NoReturn:
        self._scalars.undecided()

    __len__ = __iter__ = __getitem__ = __eq__ = __hash__ = __repr__ = _undecided


class Opaque(Backend):
    """Computes what commutes with every substitution, and tells only what holds after each.

    A coefficient that is not identically zero may vanish, unless it is a unit.
    """

    def __init__(self, scalars: Scalars, count: int) -> None:
        formal = SimpleNamespace(
            domain=None, p=scalars.modulus, integer=scalars.integer, quotient=scalars.quotient
        )
        super().__init__(formal, count)
        self._scalars, self._plain = scalars, Sparse(formal, count)

    # Operations.

    def from_terms(self, terms: Terms) -> _Hidden:
        return _Hidden(self._scalars, terms)

    def summands(self, f: _Hidden) -> Terms:
        return f._summands  # noqa: SLF001

    def add(self, f: _Hidden, g: _Hidden) -> _Hidden:
        return self.from_terms(self._plain.add(self.summands(f), self.summands(g)))

    def subtract(self, f: _Hidden, g: _Hidden) -> _Hidden:
        return self.from_terms(self._plain.subtract(self.summands(f), self.summands(g)))

    def multiply(self, f: _Hidden, g: _Hidden) -> _Hidden:
        return self.from_terms(self._plain.multiply(self.summands(f), self.summands(g)))

    def power(self, f: _Hidden, exponent: int) -> _Hidden:
        return self.from_terms(self._plain.power(self.summands(f), exponent))

    def divide(self, f: _Hidden, g: _Hidden, exact: bool) -> tuple[_Hidden, _Hidden]:
        divisor = self.summands(g)
        if not self._scalars.is_unit(divisor[self._plain.leading(divisor)]):
            self._scalars.refuse("it divides by a polynomial whose leading coefficient may be 0")
        q, r = self._plain.divide(self.summands(f), divisor, False)
        return self.from_terms(q), self.from_terms(r)

    def hasse(self, f: _Hidden, orders: Powers) -> _Hidden:
        return self.from_terms(self._plain.hasse(self.summands(f), orders))

    def slice(self, f: _Hidden, variable: int, exponent: int) -> _Hidden:
        return self.from_terms(self._plain.slice(self.summands(f), variable, exponent))

    def truncate(self, f: _Hidden, variable: int, size: int) -> _Hidden:
        return self.from_terms(self._plain.truncate(self.summands(f), variable, size))

    def coefficient(self, f: _Hidden, powers: Powers) -> Any:
        return self._plain.coefficient(self.summands(f), powers)

    def evaluate(self, f: _Hidden, point: Sequence[Any]) -> Any:
        return self._plain.evaluate(self.summands(f), point)

    def degree_bounds(self, f: _Hidden) -> Powers:
        return self._plain.degrees(self.summands(f))

    # Questions.

    def is_zero(self, f: _Hidden) -> Any:
        return self._scalars.all_zero(self.summands(f).values())

    def equal(self, f: _Hidden, g: _Hidden) -> Any:
        return self.is_zero(self.subtract(f, g))

    def support(self, f: _Hidden) -> Iterable[Powers]:
        if not all(map(self._scalars.is_unit, self.summands(f).values())):
            self._scalars.undecided()
        return list(self.summands(f))

    def degrees(self, f: _Hidden) -> Powers:
        certain = {u: c for u, c in self.summands(f).items() if self._scalars.is_unit(c)}
        if _terms.degrees(certain, self.count) != self.degree_bounds(f):
            self._scalars.undecided()
        return self.degree_bounds(f)

    def leading(self, f: _Hidden) -> Powers:
        top = self._plain.leading(self.summands(f))
        if not self._scalars.is_unit(self.coefficient(f, top)):
            self._scalars.undecided()
        return top

    def terms(self, f: _Hidden) -> Terms:
        """Over the integers only 1 is given out, since -1 is 1 in some fields and not in others."""
        terms = {u: self.coefficient(f, u) for u in self.support(f)}
        if not self._scalars.modulus and not all(c.is_one() for c in terms.values()):
            self._scalars.undecided()
        return terms


class Generic(Polynomial):
    """A polynomial over :class:`Scalars`, whose usual questions stay open until they are used."""

    __slots__ = ()

    def is_zero(self) -> Any:
        return self == 0

    def divides(self, other: Any) -> Any:
        f, g = self._with("other", other)
        return (g % f if f else g) == 0

    def __ne__(self, other: object) -> Any:
        return negated(self.__eq__(other))


def generic_ring(scalars: Scalars, variables: list[str]) -> PolynomialRing:
    return PolynomialRing(scalars, variables).relative(kind=Generic)
