"""The polynomial class. Its fourth and last part is here: divisibility, roots and conversions."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import galois

from .. import _checks
from . import conversion, elimination, factoring, gcd, modular, roots, walk
from .calculus import Calculus
from .derivation import Derivation, Step
from .factorization import Factorization

if TYPE_CHECKING:
    import sympy

    from .ring import PolynomialRing


class Polynomial(Calculus):
    """An immutable polynomial. A :class:`PolynomialRing` makes them.

    ``+``, ``-``, ``*`` and ``**`` take polynomials, coefficients and integers, and there an integer
    is a multiple of 1. ``/`` divides exactly, or raises. ``divmod``, ``//`` and ``%`` leave a
    remainder of which no term is a multiple of the divisor's :meth:`leading_term`, and
    ``pow(f, e, g)`` is a power modulo g.

    >>> X, Y = rs.PolynomialRing(rs.GF(7)).gens()
    >>> (Y - X) ** 2 * (X + 1)
    (X + 1)*Y^2 + (5*X^2 + 5*X)*Y + X^3 + X^2
    >>> divmod(X**2 * Y + 3, X + 1), (Y**2 - X**2) / (Y - X), pow(X, 10**20, X**2 + 1)
    (((X + 6)*Y, Y + 3), Y + X, 1)
    >>> X / (X + 1)
    Traceback (most recent call last):
    ValueError: X + 1 does not divide X; use divmod for a quotient and a remainder
    """

    __slots__ = ()

    def __init__(self, ring: PolynomialRing, rows: Any) -> None:
        if not hasattr(ring, "from_rows"):
            raise TypeError(f"ring must be an rs.PolynomialRing, not {_checks.brief(ring)}")
        self.ring, self.data = ring, ring.convert("rows", rows).data

    def divides(self, other: Any) -> bool:
        """Whether ``other`` is a multiple of this polynomial.

        >>> X, Y = rs.PolynomialRing(rs.GF(7)).gens()
        >>> (Y - X).divides(Y**2 - X**2), (X + 1).divides(Y)
        (True, False)
        """
        dividend = self.ring.required("other", other)
        if not self:
            return not dividend
        return not self.ring.new(self.ring.form.divide(dividend.data, self.data, exact=True)[1])

    def gcd(self, other: Any) -> Polynomial:
        """Return the greatest common divisor. Over a field it is monic.

        >>> X, Y = rs.PolynomialRing(rs.GF(4)).gens()
        >>> (X * Y**2 + X**3).gcd(X**2 * Y + X**3), (X * Y).lcm(X + X * Y)
        (X*Y + X^2, X*Y^2 + X*Y)
        """
        return gcd.gcd(self, self.ring.required("other", other))

    def lcm(self, other: Any) -> Polynomial:
        """Return the least common multiple. Over a field it is monic."""
        g = self.ring.required("other", other)
        return gcd.normal(self / self.gcd(g) * g) if self and g else self.ring.zero()

    def factor(self) -> Factorization:
        """Return the irreducible factors with their exponents. Over a field they are monic.

        >>> X, Y = rs.PolynomialRing(rs.GF(4)).gens()
        >>> ((Y**2 + X * Y + X**2) * (X * Y + 1) ** 2).factor()
        (Y + a*X) * (Y + a^2*X) * (X*Y + 1)^2
        """
        if not self:
            raise ValueError("the polynomial is 0, which has no factorization; give a nonzero one")
        return Factorization(self, factoring.factor(self))

    def is_irreducible(self) -> bool:
        """Whether the polynomial is neither a unit, nor zero, nor a product of two non-units."""
        if not self:
            return False
        factors = self.factor()
        content = self.ring(factors.unit())
        return [exponent for _, exponent in factors] == [1] and content.divides(1)

    def pseudo_divmod(
        self, other: Any, variable: Polynomial | None = None
    ) -> tuple[Polynomial, Polynomial]:
        """Return q and r with c^e f = q g + r, where r has lower degree than g in the variable.

        Here f is this polynomial, g is ``other``, c is the coefficient of g's highest power of the
        variable, and e is deg f - deg g + 1, or 0 if that is negative.

        >>> X, Y = rs.PolynomialRing(rs.GF(7)).gens()
        >>> (Y**2).pseudo_divmod(X * Y + 1, Y)
        (X*Y + 6, 1)
        """
        if not (g := self.ring.required("other", other)):
            raise ZeroDivisionError("division by the zero polynomial")
        return elimination.pseudo_divmod(self, g, self._common_index(g, variable))

    def resultant(self, other: Any, variable: Polynomial | None = None) -> Polynomial:
        """Return the determinant of Sylvester's matrix, which eliminates the variable.

        >>> X, Y = rs.PolynomialRing(rs.GF(7)).gens()
        >>> (Y**2 - X).resultant(Y - X, Y), (Y**2 - X).discriminant(Y)
        (X^2 + 6*X, 4*X)
        """
        g = self.ring.required("other", other)
        return elimination.resultant(self, g, self._common_index(g, variable))

    def discriminant(self, variable: Polynomial | None = None) -> Polynomial:
        """Return the discriminant in a variable, which vanishes where there is a repeated root."""
        return elimination.discriminant(self, self._index(variable))

    def y_roots(self, max_degree: int | None = None) -> list[Polynomial]:
        """Return each polynomial f in X with Q(X, f) = 0 once, sorted by degree.

        >>> X, Y = rs.PolynomialRing(rs.GF(7)).gens()
        >>> Q = (Y - X**2) ** 2 * (Y - 3) * (X * Y + 1)
        >>> Q.y_roots(), Q.y_roots(max_degree=1)
        ([3, X^2], [3])
        """
        if not self:
            raise ValueError("every polynomial is a Y-root of 0; give a nonzero polynomial")
        top = (
            self.degrees()[0]
            if max_degree is None
            else _checks.integer("max_degree", max_degree, 0)
        )
        return roots.y_roots(self, top)

    def explain_y_roots(self, max_degree: int) -> Derivation:
        """Follow the search of Roth and Ruckenstein, which finds one coefficient at each node.

        >>> steps = rs.PolynomialRing(rs.GF(7))("Y^2 - X^2").explain_y_roots(1)
        >>> steps["node 2"]["choices"], steps["roots"]
        ([1, 6], [X, 6*X])
        """
        found = self.y_roots(_checks.integer("max_degree", max_degree, 0))
        first = Step.of("Q", f"Look for the $Y$-roots $f$ of degree at most {max_degree}.", self)
        steps = first, *walk.y_root_steps(self, max_degree), Step.of("roots", "The result.", found)
        return Derivation("The search for $Y$-roots", steps)

    def roots(self, multiplicities: bool = True) -> list[Any]:
        """Return the roots of a polynomial in X, in order, as pairs with their multiplicities.

        >>> f = rs.PolynomialRing(rs.GF(8))("(X + a^3)^2 * X * (X^2 + X + 1)")
        >>> f.roots(), f.roots(multiplicities=False)
        ([(0, 1), (a^3, 2)], [0, a^3])
        """
        if not self:
            raise ValueError("every element is a root of 0; give a nonzero polynomial")
        found = roots.roots(self.ring.in_x("the polynomial", self))
        return found if _checks.flag("multiplicities", multiplicities) else [x for x, _ in found]

    def xgcd(self, other: Any) -> tuple[Polynomial, Polynomial, Polynomial]:
        """Return d, u and v with d = u f + v g the monic gcd, for f and g in X over a field.

        >>> X, _ = rs.PolynomialRing(rs.GF(7)).gens()
        >>> (X**2).xgcd(X + 1), (X + 1).inverse_mod(X**2), (1 - X).inverse_series_trunc(3)
        ((1, 1, 6*X + 1), 6*X + 1, X^2 + X + 1)
        """
        return modular.xgcd(*self._in_x("other", other))

    def inverse_mod(self, modulus: Any) -> Polynomial:
        """Return the inverse modulo a polynomial in X."""
        return modular.inverse_mod(*self._in_x("modulus", modulus))

    def inverse_series_trunc(self, n: int) -> Polynomial:
        """Return the first n terms of the power series 1 / f."""
        return modular.inverse_series(
            self.ring.in_x("the polynomial", self), _checks.integer("n", n, 0)
        )

    def rational_reconstruction(
        self, modulus: Any, n_deg: int | None = None, d_deg: int | None = None
    ) -> tuple[Polynomial, Polynomial]:
        """Return coprime n and monic d with f = n / d modulo a polynomial in X, or raise.

        Their degrees are at most ``n_deg`` and ``d_deg``, whose sum must be below the degree of
        the modulus. By default each has about half of it.

        >>> X, _ = rs.PolynomialRing(rs.GF(7)).gens()
        >>> (1 + X + 2 * X**2 + 3 * X**3).rational_reconstruction(X**4, 1, 2)
        (6, X^2 + X + 6)
        """
        return modular.rational_reconstruction(*self._in_x("modulus", modulus), n_deg, d_deg)

    def change_ring(self, field: Any, values: Mapping[Any, Any] | None = None) -> Polynomial:
        """Return the polynomial with its coefficients mapped into another field or domain.

        Between finite fields the map is an embedding, or its inverse. From sympy's domains it is
        reduction modulo p, and ``values`` gives an element for each indeterminate.

        >>> rs.PolynomialRing(rs.GF(4))("X + a").change_ring(rs.GF(16))
        X + a^5
        >>> import sympy
        >>> b = sympy.Symbol("b")
        >>> rs.PolynomialRing(sympy.QQ[b])("X/2 + b^2").change_ring(rs.GF(7), {b: 3})
        4*X + 2
        """
        return conversion.change_ring(self, field, values)

    def to_sympy(self) -> sympy.Poly:
        """Return a ``sympy.Poly``. Over an extension of GF(p), ``a`` is one more variable.

        >>> ring = rs.PolynomialRing(rs.GF(8))
        >>> ring("a^3*X + Y").to_sympy()
        Poly(X*a + X + Y, X, Y, a, modulus=2)
        >>> ring(_)
        Y + a^3*X
        """
        return conversion.to_sympy(self)

    def to_galois(self) -> galois.Poly:
        """Return a polynomial in X as a ``galois.Poly``.

        >>> rs.PolynomialRing(rs.GF(7))("3*X^2 + 1").to_galois()
        Poly(3x^2 + 1, GF(7))
        """
        field = self.ring.domain.field
        return galois.Poly(field(self.coefficients())[::-1]) if self else galois.Poly.Zero(field)

    def _in_x(self, name: str, other: Any) -> tuple[Polynomial, Polynomial]:
        ring = self.ring
        return ring.in_x("the polynomial", self), ring.in_x(name, ring.required(name, other))

    def _common_index(self, other: Polynomial, variable: Polynomial | None) -> int:
        if variable is None:
            self.ring.in_x("with no variable given, other", other)
        return self._index(variable)
