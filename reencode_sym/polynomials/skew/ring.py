"""Rings of skew polynomials over a finite field."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any, NoReturn

import numpy as np

from ..._kernels import skew, vectors
from ..._kernels.arrays import Matrix, Vector
from ..._support import checks
from ..._support.checks import Seed
from ..._terms import Terms, collect
from ..._text import parsing
from ...fields import Field, FieldElement, FieldHomomorphism, domain_of, inputs
from ...rings import Ring, RingElement
from .. import reading
from ..ring import PolynomialRing
from .polynomial import SkewPolynomial


class SkewPolynomialRing(Ring):
    """The polynomials in which x a = sigma(a) x. ``F["x", sigma]`` is short for it.

    :param twist: Any automorphism sigma of the field, such as ``F.frobenius_endomorphism(e)``.
    :param names: The name of the variable.

    Calling it on coefficients or on text makes a :class:`SkewPolynomial`. Those mix with elements
    of the field and with integers, and with no other polynomials, even if sigma is the identity.

    >>> F = GF(16)
    >>> S = F["x", F.frobenius_endomorphism(2)]
    >>> S, S("x*a"), S("a*x"), S([1, 0, "a"])
    (GF(2^4)[x; a -> a^4], a^4*x, a*x, a*x^2 + 1)
    """

    commutes = False

    def __init__(self, base_ring: Field, twist: FieldHomomorphism, names: Any = "x") -> None:
        self.ground = self.domain = domain = domain_of(base_ring, "base_ring")
        self._step = exponent_of("twist", twist, domain.field)
        self.commutative = PolynomialRing(domain, names)  # it has the names, and reads lists
        self.letters = self.commutative.letters
        if len(self.letters) != 1:
            raise ValueError(f"names is {checks.brief(names)}; give one variable, such as 'x'")
        self.identity = id(domain), self._step, self.letters
        self.sigma, self.period = skew.power_map(domain.p**self._step), twist.order()

    def base_ring(self) -> Any:
        """Return the field of the coefficients."""
        return self.domain.field

    def twisting_morphism(self, n: int = 1) -> FieldHomomorphism:
        """Return sigma^n."""
        return self.base_ring().frobenius_endomorphism(self._step * checks.integer("n", n))

    def gen(self, i: int = 0) -> SkewPolynomial:
        """Return the variable."""
        checks.integer("i", i, 0, 0)
        return self.from_vector(self.domain.K.from_labels([0, 1]))

    def gens(self) -> tuple[SkewPolynomial]:
        """Return :meth:`gen` in a tuple."""
        return (self.gen(),)

    def ngens(self) -> int:
        """Return 1."""
        return 1

    def variable_name(self) -> str:
        """Return the name of the variable."""
        return self.letters[0]

    def is_field(self) -> bool:
        """Return False."""
        return False

    def is_commutative(self) -> bool:
        """Whether sigma is the identity."""
        return not self._step

    def random_element(
        self, degree: Any = (-1, 2), monic: bool = False, *, seed: Seed = None
    ) -> SkewPolynomial:
        """Return a uniform polynomial of this degree, or of one from the least to the largest."""
        return self(self.commutative.random_element(degree, monic=monic, seed=seed).list())

    def minimal_vanishing_polynomial(self, eval_pts: Iterable[Any]) -> SkewPolynomial:
        """Return the monic polynomial of least degree whose value at each point is 0.

        Its roots are the span of the points over the field that sigma fixes.

        >>> F = GF(16)
        >>> F["x", F.frobenius_endomorphism()].minimal_vanishing_polynomial([1, "a", "a + 1"])
        x^2 + a^10*x + a^5
        """
        xs = inputs.vector(self.domain, "eval_pts", eval_pts)
        return self.newton(xs, xs)[0]

    def lagrange_polynomial(self, points: Iterable[Any]) -> SkewPolynomial:
        """Return the f of degree below n with f(x) = y at each of n points (x, y).

        The x must be independent over the field that sigma fixes.

        >>> F = GF(16)
        >>> f = F["x", F.frobenius_endomorphism()].lagrange_polynomial([(1, "a"), ("a", 1)])
        >>> f, f(1), f("a")
        (a^3*x + a^9, a, 1)
        """
        xs, ys = inputs.points(self.domain, points)
        self.require_independent("the abscissas of points", xs)
        return self.newton(xs, ys)[1]

    def __repr__(self) -> str:
        images = str(self.twisting_morphism()).partition(", ")[2]
        return f"{self.domain}[{self.letters[0]}; {images or 'the identity'}]"

    def __reduce__(self) -> tuple[Any, ...]:
        return SkewPolynomialRing, (self.base_ring(), self.twisting_morphism(), self.letters)

    # The raw layer: see the architecture page of the manual.

    @cached_property
    def opposite(self) -> SkewPolynomialRing:
        return SkewPolynomialRing(self.base_ring(), self.twisting_morphism(-1), self.letters)

    def twisted(self, c: FieldElement, n: int) -> FieldElement:
        return c.frobenius(self._step * n)

    def conjugates(self, x: Vector, count: int) -> Matrix:
        """Return so many rows sigma^i(x), or one period of them if that is less."""
        return skew.moore(self.domain.K, x, min(count, self.period), self.sigma)

    def powers(self, xs: Vector, count: int) -> Matrix:
        """Return the values of so many powers of the variable, in rows."""
        return self.conjugates(xs, count)[np.arange(count) % self.period]

    def values(self, f: Vector, xs: Vector) -> Vector:
        """Evaluate raw coefficients."""
        return vectors.matmul(self.domain.K, f[None], self.powers(xs, len(f)))[0]

    def newton(self, xs: Vector, ys: Vector) -> tuple[SkewPolynomial, SkewPolynomial]:
        """Return the polynomial that vanishes on the xs, and that through the points."""
        Z, L = skew.newton(self.domain.K, xs, ys, self.sigma)
        return self.from_vector(Z), self.from_vector(L)

    def rank(self, xs: Vector) -> int:
        """Return the dimension of the span of some elements, over the field that sigma fixes."""
        return int(skew.ranks(self.domain.K, xs[None], self.sigma)[0])

    def require_independent(self, name: str, xs: Vector) -> None:
        if (rank := self.rank(xs)) < len(xs):
            raise ValueError(
                f"{name} are {checks.brief(self.domain.elements(xs))}, which have rank {rank} over "
                f"{self.twisting_morphism().fixed_field()[0]}; give independent elements"
            )

    def from_vector(self, coefficients: Vector) -> SkewPolynomial:
        f = object.__new__(SkewPolynomial)
        f.ring, f.data = self, coefficients[: vectors.length(self.domain.K, coefficients)]
        return f

    def read_x(self, name: str, value: Any) -> Vector:
        return self.convert(name, value).data

    def convert(self, name: str, value: Any) -> SkewPolynomial:
        is_skew = isinstance(value, SkewPolynomial)
        if is_skew and value.ring.twisting_morphism() == self.twisting_morphism():
            return self.from_vector(value.data)
        if isinstance(value, RingElement) and value.as_constant() is None:
            raise self.mismatch(name, value.parent())
        if isinstance(value, str) and checks.bare_integer(value) is None:
            language = reading.language(self.commutative)
            language = language._replace(title=str(self), product=self._product)
            value = self.commutative.from_terms(parsing.parse(language, value))
        elif not (checks.is_list(value) or isinstance(value, Mapping)):
            return self.constant(self.ground.read(name, value))
        return self.from_vector(self.commutative.read_x(name, value))

    def constant(self, c: FieldElement) -> SkewPolynomial:
        return self.from_vector(self.domain.raw([c]))

    def coerce(self, element: Any) -> SkewPolynomial:
        is_own = element.parent() is self
        return element if is_own else self.constant(self.ground.read("the element", element))

    def beside(self, other: Ring, name: str) -> SkewPolynomialRing:
        if other.letters:
            raise self.mismatch(name, other)
        if not self.ground.contains(other.ground):
            raise self.ground.mismatch(name, other.ground)
        return self

    def mismatch(self, name: str, other: Ring) -> TypeError:
        return TypeError(
            f"{name} mixes {other} with the skew polynomials {self}; build both in one ring, or "
            "carry the coefficients over with ring(f.list())"
        )

    def polynomial_ring(self, variables: Any) -> NoReturn:
        raise TypeError(f"there are no polynomials over {self}, whose elements do not commute")

    def _product(self, u: Terms, v: Terms) -> Terms:
        pairs = ((i, c, j, d) for (i,), c in u.items() for (j,), d in v.items())
        return collect(((i + j,), c * self.twisted(d, i)) for i, c, j, d in pairs)


def exponent_of(name: str, twist: Any, field: Any) -> int:
    """Check an automorphism of a field, and return the e for which it takes a to a^(p^e)."""
    if field.domain.is_unknown:
        field.domain.K.refuse("it twists by an automorphism of its field")
    if not isinstance(twist, FieldHomomorphism):
        raise TypeError(
            f"{name} must be an automorphism such as F.frobenius_endomorphism(), "
            f"not {checks.brief(twist)}"
        )
    if twist.domain() is not field or twist.codomain() is not field:
        raise ValueError(
            f"{name} is {twist}, which is no automorphism of this {field}; "
            "give F.frobenius_endomorphism(e) for the same field F"
        )
    return twist.power()
