"""Rational functions."""

from __future__ import annotations

import re
from typing import Any

from .._support import checks
from .._support.checks import Seed
from .._text.frames import masked
from ..rings import Ring, common_parent
from .algorithms import basics
from .covered import Covered, CoveredElement
from .sympy_ground import SympyGround, expression

_QUOTIENT = re.compile(r"\s*(-?[^-+/]+)/\s*(\(_*\)|(\w+)(?:\^\d+)?)\s*")  # as it prints


class FractionField(Covered):
    """The fractions of a ring R of polynomials. ``R.fraction_field()`` makes it.

    Calling it makes a :class:`RationalFunction`, from a numerator and perhaps a denominator.

    >>> K = GF(7)["x"].fraction_field()
    >>> K, K("x^2 - 1", "2*x + 2"), K.gen() ** -2
    (Frac(GF(7)[x]), 4*x + 3, 1/x^2)
    """

    def __init__(self, ring: Any) -> None:
        super().__init__(ring)
        self.identity, self._one = id(ring), ring.one()

    def ring(self) -> Any:
        """Return R."""
        return self.cover

    def is_field(self) -> bool:
        """Return True."""
        return True

    def random_element(self, degree: int = 2, seed: Seed = None) -> RationalFunction:
        """Return the quotient of two random polynomials of this degree."""
        degree, rng = checks.integer("degree", degree, 0), checks.rng(seed)
        top = self.cover.random_element(degree, seed=rng)
        while not (bottom := self.cover.random_element(degree, seed=rng)):
            pass
        return self.fraction(top, bottom)

    def __call__(self, value: Any = 0, denominator: Any = 1) -> RationalFunction:
        top, bottom = self.convert("value", value), self.convert("denominator", denominator)
        return top / bottom

    def __repr__(self) -> str:
        return f"Frac({self.cover})"

    def __reduce__(self) -> tuple[Any, ...]:
        return FractionField, (self.cover,)

    # The raw layer: see the architecture page of the manual.

    def image(self, f: Any) -> RationalFunction:
        return self.lowest(f, self._one)

    def fraction(self, top: Any, bottom: Any) -> RationalFunction:
        """Return the quotient of two polynomials of the cover."""
        if not bottom:
            raise ZeroDivisionError("division by the zero polynomial")
        return self.coprime(*self.cancelled(top, bottom)[:2])

    def cancelled(self, f: Any, g: Any) -> tuple[Any, Any, Any]:
        """Return f and g divided by their gcd, and that gcd. A normal polynomial stays normal."""
        if (common := f.gcd(g)) == self._one:
            return f, g, common
        return f.exact_quotient(common), g.exact_quotient(common), common

    def coprime(self, top: Any, bottom: Any) -> RationalFunction:
        if (normal := basics.normal(bottom)) is not bottom:
            top = top.exact_quotient(bottom.exact_quotient(normal))
        return self.lowest(top, normal)

    def lowest(self, top: Any, bottom: Any) -> RationalFunction:
        r = object.__new__(RationalFunction)
        r.ring, r.top, r.bottom = self, top, bottom
        return r

    def convert(self, name: str, value: Any) -> RationalFunction:
        if isinstance(value, RationalFunction):
            if value.ring is self:
                return value
            return self.convert(name, value.top) / self.convert(name, value.bottom)
        if isinstance(value, CoveredElement):
            raise TypeError(f"{name} is in {value.ring}, which has no map to {self}; use lift()")
        if isinstance(value, str):
            return self.read(name, value)
        if isinstance(value, self.cover.kind) and not self.ground.is_field:  # it may be over QQ
            parts = value.numerator(), value.denominator()
            return self.fraction(*(self.cover.convert(name, f) for f in parts))
        if isinstance(getattr(value, "denominator", None), int) and value.denominator != 1:
            return self.fraction(self.cover(value.numerator), self.cover(value.denominator))
        return self.image(self.cover.convert(name, value))

    def read(self, name: str, text: str) -> RationalFunction:
        """Read a polynomial, or one quotient whose denominator is in brackets or is a power."""
        try:
            found = _QUOTIENT.fullmatch(masked(text))
        except ValueError:  # the reader of polynomials points at the bracket that has no match
            found = None
        if found and (found[3] is None or self._is_denominator(found[3])):
            parts = (text[slice(*found.span(i))] for i in (1, 2))
            return self.fraction(*(self.cover.convert(name, part) for part in parts))
        try:
            return self.image(self.cover.convert(name, text))
        except ValueError as reason:
            if "/" not in text and "remainder" not in str(reason):
                raise
            raise ValueError(
                f"{reason}\nWrite a fraction as '(f)/(g)', or compute it from gens()"
            ) from None

    def coerce(self, element: Any) -> RationalFunction:
        if element.parent() is self:
            return element
        if isinstance(element, RationalFunction):
            return self.coprime(*map(self.cover.coerce, element.parts))
        return self.image(self.cover.coerce(element))

    def beside(self, other: Ring, name: str) -> Any:
        if other.cover and not isinstance(other, FractionField):
            return other.beside(self, name)
        cover = common_parent(self.cover, other.cover or other, name)
        return self if cover is self.cover else FractionField(cover)

    def _is_denominator(self, word: str) -> bool:
        """Whether a word is one factor, by which the cover may be unable to divide."""
        if word in self.letters or self.ground.is_field:
            return word in self.letters
        return word.isdecimal() or word in self.ground.constants("")


class RationalFunction(CoveredElement):
    """A quotient of two polynomials, in lowest terms. Over a field the denominator is monic.

    >>> x = GF(11)["x"].gen()
    >>> r = 1 / (1 - 2 * x) + 3 / (1 - 5 * x)
    >>> r, r(3), r.series(4)
    (7/(x^2 + 7*x + 10), 1, 9*x^3 + 2*x^2 + 6*x + 4)
    >>> r.partial_fraction_decomposition()
    (0, [6/(x + 2), 5/(x + 5)])
    """

    __slots__ = ("bottom", "top")
    top: Any
    bottom: Any

    def numerator(self) -> Any:
        """Return the numerator."""
        return self.top

    def denominator(self) -> Any:
        """Return the denominator."""
        return self.bottom

    def is_unit(self) -> bool:
        """Whether it is not 0."""
        return bool(self)

    def inverse(self) -> RationalFunction:
        """Return 1 / r."""
        if not self:
            raise ZeroDivisionError("division by the zero polynomial")
        return self.ring.coprime(self.bottom, self.top)

    def valuation(self, p: Any = None) -> int | float:
        """Return the exponent in it of a polynomial p, by default X. At a pole it is negative."""
        return self.top.valuation(p) - self.bottom.valuation(p)

    def derivative(self, variable: Any = None) -> RationalFunction:
        """Return the derivative. ``variable`` may be left out for a function of X."""
        variable = variable.as_polynomial("variable") if type(variable) is type(self) else variable
        u, v = (f.derivative(variable) for f in self.parts)
        return self.ring.fraction(u * self.bottom - self.top * v, self.bottom**2)

    def series(self, n: int) -> Any:
        """Return the first n terms of its power series in X, which needs that 0 is no pole."""
        return (self.top * self.bottom.inverse_series_trunc(n)).truncate(n)

    def partial_fraction_decomposition(self) -> tuple[Any, list[RationalFunction]]:
        """Return a polynomial and fractions whose sum it is, for a function of X over a field.

        Each is over a power of an irreducible p, and its numerator has a lower degree than p.
        """
        self.ring.cover.in_x("the numerator", self.top).xgcd(self.bottom)  # it refuses other rings
        whole, rest = divmod(self.top, self.bottom)
        parts = []
        for p, exponent in self.bottom.factor():
            power = p**exponent
            digits = rest * self.bottom.exact_quotient(power).inverse_mod(power) % power
            own = []
            for e in range(exponent, 0, -1):
                digits, digit = divmod(digits, p)
                own += [self.ring.coprime(digit, p**e)] if digit else []
            parts += reversed(own)
        return whole, parts

    def subs(self, values: Any = None, /, **named: Any) -> Any:
        """Substitute for some variables, as :meth:`Polynomial.subs` does."""
        if isinstance(values, dict):
            values = {self.ring.cover(key): value for key, value in values.items()}
        return self._quotient(*(f.subs(values, **named) for f in self.parts))

    def latex(self) -> str:
        """Return the LaTeX that a notebook shows."""
        top, bottom = (f.latex() for f in self.parts)
        return top if self.bottom == 1 else rf"\frac{{{top}}}{{{bottom}}}"

    def __call__(self, /, *values: Any, **named: Any) -> Any:
        """Evaluate it, or substitute in it. A pole is a ``ZeroDivisionError``."""
        if any(map(checks.is_list, values)):
            raise TypeError("a rational function takes one point; write [r(x) for x in points]")
        return self._quotient(*(f(*values, **named) for f in self.parts))

    def __hash__(self) -> int:
        if self.bottom == 1:
            return hash(self.top)
        if type(self.ring.ground) is SympyGround:  # over QQ or QQ(b) it may be a polynomial
            top, bottom = map(expression, self.parts)
            return 0 if self.bottom.as_constant() is None else hash((top / bottom).cancel())
        degrees = zip(
            self.ring.letters, self.top.flat_degrees, self.bottom.flat_degrees, strict=True
        )
        return hash(frozenset(triple for triple in degrees if any(triple[1:])))

    def __repr__(self) -> str:
        if self.bottom == 1:
            return str(self.top)
        top, bottom = map(str, self.parts)
        top = f"({top})" if " " in top or "/" in top else top
        return f"{top}/({bottom})" if " " in bottom or "*" in bottom else f"{top}/{bottom}"

    # The raw layer: see the architecture page of the manual.

    @property
    def parts(self) -> tuple[Any, ...]:
        return self.top, self.bottom

    def plus(self, other: RationalFunction) -> RationalFunction:
        """Add with gcds of small polynomials, as in Knuth's Seminumerical Algorithms, 4.5.1."""
        b, d, common = self.ring.cancelled(self.bottom, other.bottom)
        top, common, _ = self.ring.cancelled(self.top * d + other.top * b, common)
        return self.ring.lowest(top, b * d * common)

    def minus(self, other: RationalFunction) -> RationalFunction:
        return self.plus(self.ring.lowest(-other.top, other.bottom))

    def times(self, other: RationalFunction) -> RationalFunction:
        a, d, _ = self.ring.cancelled(self.top, other.bottom)
        c, b, _ = self.ring.cancelled(other.top, self.bottom)
        return self.ring.lowest(a * c, b * d)

    def power(self, exponent: int) -> RationalFunction:
        return self.ring.lowest(self.top**exponent, self.bottom**exponent)

    def as_constant(self) -> Any:
        return self.top.as_constant() if self.bottom == 1 else None

    def as_polynomial(self, name: str) -> Any:
        if self.bottom != 1:
            raise TypeError(
                f"{name} is {checks.brief(self)}, which is no polynomial; use its numerator() and "
                "denominator(), or divmod in place of /"
            )
        return self.top

    def _quotient(self, top: Any, bottom: Any) -> Any:
        if not bottom:
            raise ZeroDivisionError(
                f"{checks.brief(self)} has a pole there; test its denominator()"
            )
        return top / bottom
