"""Polynomials in one variable, modulo one of them."""

from __future__ import annotations

import functools
from collections.abc import Iterator
from typing import Any, cast

from .._support import checks
from .._support.checks import Seed
from ..rings import Ring, common_parent
from .covered import Covered, CoveredElement
from .raw import RawIdeal


class QuotientRing(Covered):
    """The ring R / (modulus), for a ring R in one variable. ``R.quotient(modulus)`` makes one.

    :param modulus: A polynomial of positive degree, whose leading coefficient is a unit, or its
        ideal.
    :param name: How the image of the variable prints. For x it is ``xbar`` by default.

    Polynomials of R go into it, and a division is by a unit. Calling it makes a :class:`Residue`.

    >>> x = GF(2)["x"].gen()
    >>> S = x.parent().quotient(x**7 - 1, "t")
    >>> t = S.gen()
    >>> t**9, 1 / t, (t + t**2 + t**4) ** 2, S.cardinality(), S.is_field()
    (t^2, t^6, t^4 + t^2 + t, 128, False)
    """

    def __init__(self, ring: Any, modulus: Any, name: str | None = None) -> None:
        super().__init__(ring)
        if ring.ngens() != 1:
            raise TypeError(f"{ring} has several variables; reduce modulo ring.ideal(...) instead")
        is_ideal = isinstance(modulus, RawIdeal)
        f = ring.convert("modulus", cast(Any, modulus).gen() if is_ideal else modulus)
        if f.degree() < 1 or not ring(f.leading_coefficient()).is_unit():
            raise ValueError(
                f"modulus is {checks.brief(f)}; give a polynomial of degree at least 1 whose "
                "leading coefficient is a unit"
            )
        self._modulus = f.monic()
        variable = ring.variables[0]
        stem = variable.rstrip("0123456789_")
        name = f"{stem}bar{variable.removeprefix(stem)}" if name is None else name
        generator = None if name == ring.generator else ring.generator
        self.shown = type(ring)(ring.base_ring(), [name], generator)
        # A hash of the modulus would stop a proof by cases.
        known = object() if self.ground.is_unknown else self._modulus
        self.identity = id(ring), known, self.shown.variables

    def modulus(self) -> Any:
        """Return the monic modulus."""
        return self._modulus

    def cover_ring(self) -> Any:
        """Return R."""
        return self.cover

    def degree(self) -> int:
        """Return the degree of the modulus, which is the dimension over the coefficients."""
        return self._modulus.degree()

    def variable_name(self) -> str:
        """Return the name of :meth:`gen`."""
        return self.shown.variable_name()

    def cardinality(self) -> int:
        """Return the number of elements, over a finite field."""
        self._require_finite("cardinality")
        return self.cover.domain.order ** self.degree()

    def is_finite(self) -> bool:
        """Whether the coefficients are a finite field."""
        return not self.cover.base and bool(self.ground.domain)

    def is_field(self) -> bool:
        """Whether the coefficients are a field, and the modulus is irreducible."""
        return self._is_field

    def random_element(self, seed: Seed = None) -> Residue:
        """Return a random element, which over a finite field is uniform."""
        return self.image(self.cover.random_element((-1, self.degree() - 1), seed=seed))

    order = cardinality

    def __call__(self, value: Any = 0) -> Residue:
        return self.convert("value", value)

    def __iter__(self) -> Iterator[Residue]:
        self._require_finite("a list of the elements")
        return map(self.image, self.cover.polynomials(max_degree=self.degree() - 1))

    def __repr__(self) -> str:
        return f"{self.cover} / ({self._modulus})"

    def __reduce__(self) -> tuple[Any, ...]:
        return QuotientRing, (self.cover, self._modulus, self.variable_name())

    # The raw layer: see the architecture page of the manual.

    def image(self, f: Any) -> Residue:
        return self.reduced(f % self._modulus)

    def reduced(self, f: Any) -> Residue:
        """Return the residue of a polynomial whose degree is below that of the modulus."""
        x = object.__new__(Residue)
        x.ring, x.polynomial = self, f
        return x

    def convert(self, name: str, value: Any) -> Residue:
        if isinstance(value, Residue) and value.ring is self:
            return value
        if isinstance(value, Residue) and not self._modulus.divides(value.ring.modulus()):
            raise TypeError(
                f"{name} is in {value.ring}, which has no map to {self}; give its lift()"
            )
        if isinstance(value, CoveredElement):
            top, *bottom = (self.convert(name, f) for f in value.parts)
            return top / bottom[0] if bottom else top
        if isinstance(value, str) and self._has_own_name(value):
            value = self.shown.convert(name, value).list()
        return self.image(self.cover.convert(name, value))

    def coerce(self, element: Any) -> Residue:
        return element if element.parent() is self else self.image(self.cover.coerce(element))

    def beside(self, other: Ring, name: str) -> QuotientRing:
        if other.cover or common_parent(self.cover, other, name) is not self.cover:
            raise TypeError(
                f"{name} does not lie in one ring with the rest: they are in {self} and {other}; "
                "use lift(), and build both in the same ring"
            )
        return self

    @functools.cached_property
    def _is_field(self) -> bool:
        return not self.cover.base and self.ground.is_field and self._modulus.is_irreducible()

    def _has_own_name(self, text: str) -> bool:
        """Whether a text has the name of :meth:`gen`, other than inside that of the variable."""
        own, variable = self.variable_name(), self.cover.variable_name()
        return own in (text if variable in own else text.replace(variable, " "))

    def _require_finite(self, what: str) -> None:
        if not self.is_finite():
            raise ValueError(f"{self} is infinite, and {what} needs a quotient over a finite field")


class Residue(CoveredElement):
    """An element of a :class:`QuotientRing`. ``x[i]`` is a coefficient of its :meth:`lift`.

    >>> t = GF(5)["x"].quotient("x^2 + 2").gen()
    >>> t**3, t.list(), t.is_unit()
    (3*xbar, [0, 1], True)
    """

    __slots__ = ("polynomial",)
    polynomial: Any

    def lift(self) -> Any:
        """Return the polynomial of least degree that it is the image of.

        >>> GF(5)["x"].quotient("x^2 + 2")("x^3").lift()
        3*x
        """
        return self.polynomial

    def list(self) -> Any:
        """Return the coefficients of :meth:`lift`, as many as the degree of the modulus."""
        return self.polynomial.padded_list(self.ring.degree())

    def is_unit(self) -> bool:
        """Whether it has an inverse. The coefficients must be a field."""
        return bool(self.polynomial.xgcd(self.ring.modulus())[0] == 1)

    def inverse(self) -> Residue:
        """Return 1 / x. The coefficients must be a field."""
        d, u, _ = self.polynomial.xgcd(self.ring.modulus())
        if d != 1:
            raise ZeroDivisionError(
                f"{checks.brief(self)} is no unit, since it shares the factor {checks.brief(d)} "
                "with the modulus; test it with is_unit()"
            )
        return self.ring.image(u)

    def latex(self) -> str:
        """Return the LaTeX that a notebook shows."""
        return self._shown().latex()

    def __getitem__(self, i: int) -> Any:
        return self.polynomial[checks.integer("i", i)]

    def __iter__(self) -> Iterator[Any]:
        return iter(self.list())

    def __hash__(self) -> int:
        return hash(self.polynomial)

    def __repr__(self) -> str:
        return str(self._shown())

    # The raw layer: see the architecture page of the manual.

    @property
    def parts(self) -> tuple[Any, ...]:
        return (self.polynomial,)

    def plus(self, other: Residue) -> Residue:
        return self.ring.reduced(self.polynomial + other.polynomial)

    def minus(self, other: Residue) -> Residue:
        return self.ring.reduced(self.polynomial - other.polynomial)

    def times(self, other: Residue) -> Residue:
        return self.ring.image(self.polynomial * other.polynomial)

    def power(self, exponent: int) -> Residue:
        return self.ring.reduced(pow(self.polynomial, exponent, self.ring.modulus()))

    def as_constant(self) -> Any:
        return self.polynomial.as_constant()

    def as_polynomial(self, name: str) -> Any:
        return self.polynomial

    def _shown(self) -> Any:
        return self.ring.shown.new(self.polynomial.data)
