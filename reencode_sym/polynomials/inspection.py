"""Degrees, coefficients and terms: the second of the four parts of a polynomial."""

from __future__ import annotations

import builtins
import math
import operator
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from .. import _checks, _terms
from .._terms import Powers
from .arithmetic import Arithmetic

if TYPE_CHECKING:
    from .polynomial import Polynomial


class Inspection(Arithmetic):
    __slots__ = ()

    def degree(self, variable: Polynomial | None = None) -> int:
        """Return the total degree, or the degree in one variable. That of zero is -1.

        >>> X, Y = rs.PolynomialRing(rs.GF(7)).gens()
        >>> Q = X**3 * Y + Y**2
        >>> Q.degree(), Q.degree(X), Q.degree(Y), Q.degrees()
        (4, 3, 2, (3, 2))
        """
        degrees = self.ring.form.degrees(self.data)
        if variable is not None:
            return degrees[self.ring.index("variable", variable)]
        return degrees[0] if max(degrees[1:]) <= 0 else max(map(sum, self.terms))

    def degrees(self) -> tuple[int, ...]:
        """Return the degree in each variable."""
        return self.ring.form.degrees(self.data)

    def weighted_degree(self, x_weight: int, y_weight: int, *others: int) -> int | float:
        """Return the largest ``i * x_weight + j * y_weight + ...`` over the terms X^i Y^j ...

        Zero gets -1, or minus infinity if a weight is negative and -1 is thus a true degree.

        >>> X, Y = rs.PolynomialRing(rs.GF(7)).gens()
        >>> (X**3 * Y + X).weighted_degree(1, -1)
        2
        """
        first = _checks.integer("x_weight", x_weight), _checks.integer("y_weight", y_weight)
        weights = self.ring.for_each("weights", (*first, *others))
        degrees = (_weight(u, weights) for u in self.terms)
        return max(degrees, default=-1 if min(weights) >= 0 else -math.inf)

    def coefficient(self, i: int, j: int = 0, *others: int) -> Any:
        """Return the coefficient of X^i Y^j. Exponents that are left out are 0.

        >>> rs.PolynomialRing(rs.GF(8))("a^3*X^2*Y + 1").coefficient(2, 1)
        a^3
        """
        powers = self.ring.exponents({"i": i, "j": j}, others)
        return self.ring.value(self.ring.form.coefficient(self.data, powers))

    def coefficients(self, sparse: bool = False) -> Any:
        """Return the ascending coefficients of a polynomial in X, zeros included.

        :param sparse: Return instead the coefficients of :meth:`monomials`, for any polynomial.

        >>> f = rs.PolynomialRing(rs.GF(7))("3*X^2 + 1")
        >>> f.coefficients(), f.coefficients(sparse=True), f.monomials()
        (GF([1, 0, 3], order=7), GF([1, 3], order=7), [1, X^2])
        """
        if _checks.flag("sparse", sparse):
            values = list(self.dict().values())
            return (
                self.ring.domain.wrap(self.ring.domain.vector("c", values))
                if self.ring.dense
                else values
            )
        if self.ring.dense:
            return self.ring.domain.wrap(self.vector("the polynomial"))
        return list(
            map(self.coefficient, range(self.ring.in_x("the polynomial", self).degree() + 1))
        )

    def y_coefficients(self) -> list[Polynomial]:
        """Return Q_0, Q_1, ...: what multiplies each power of Y, the second variable.

        >>> rs.PolynomialRing(rs.GF(7))("X*Y^2 + Y^2 + 3").y_coefficients()
        [3, 0, X + 1]
        """
        form = self.ring.form
        return [
            self.ring.new(form.slice(self.data, 1, j))
            for j in range(form.degrees(self.data)[1] + 1)
        ]

    def monomials(self) -> list[Polynomial]:
        """Return the monomials that occur, from the least up: the reverse of the printed order."""
        return [self.ring({u: 1}) for u in self.dict()]

    def dict(self) -> builtins.dict[tuple[int, ...], Any]:
        """Return the nonzero coefficients by their exponents, as calling a ring takes them.

        >>> rs.PolynomialRing(rs.GF(8))("a*X^2*Y + 1").dict()
        {(0, 0): 1, (2, 1): a}
        """
        terms = self.terms
        return {u: self.ring.scalars.show(terms[u]) for u in sorted(terms, key=_terms.rank)}

    def leading_term(self, weights: Sequence[int] | None = None) -> Polynomial:
        """Return the term of largest weighted degree. That of zero is zero.

        Ties go to the higher power of the last variable, then of the one before. With no weights
        that rule alone decides, so the leading term is the one that is printed first.

        >>> Q = rs.PolynomialRing(rs.GF(7))("3*X^4 + 2*X*Y + Y")
        >>> Q.leading_term(), Q.leading_term(weights=(1, 2)), Q.leading_monomial((1, 3))
        (2*X*Y, 3*X^4, X*Y)
        """
        return self.ring({self._leading(weights): self.leading_coefficient(weights)})

    def leading_monomial(self, weights: Sequence[int] | None = None) -> Polynomial:
        """Return :meth:`leading_term` without its coefficient."""
        return self.ring({self._leading(weights): 1} if self else {})

    def leading_coefficient(self, weights: Sequence[int] | None = None) -> Any:
        """Return the coefficient of :meth:`leading_term`."""
        return self.ring.scalars.show(self.ring.form.coefficient(self.data, self._leading(weights)))

    def monic(self) -> Polynomial:
        """Return the polynomial divided by its leading coefficient."""
        return self / self.ring(self.leading_coefficient())

    def homogeneous_components(self) -> builtins.dict[int, Polynomial]:
        """Return the sum of the terms of each total degree.

        >>> rs.PolynomialRing(rs.GF(7))("X^2 + X*Y + Y + 1").homogeneous_components()
        {0: 1, 1: Y, 2: X*Y + X^2}
        """
        groups: builtins.dict[int, Any] = {}
        for u, c in self.terms.items():
            groups.setdefault(sum(u), {})[u] = c
        return {degree: self.ring.from_terms(groups[degree]) for degree in sorted(groups)}

    def truncate(self, n: int) -> Polynomial:
        """Return the polynomial modulo X^n."""
        return self.ring.new(self.ring.form.truncate(self.data, _checks.integer("n", n, 0)))

    def reverse(self, degree: int | None = None) -> Polynomial:
        """Return X^degree f(1/X) for a polynomial f in X. By default ``degree`` is that of f.

        >>> rs.PolynomialRing(rs.GF(7))("3*X^2 + X").reverse(3)
        X^2 + 3*X
        """
        least = self.ring.in_x("the polynomial", self).degree()
        top = least if degree is None else _checks.integer("degree", degree, max(least, 0))
        return self.ring.from_terms({(top - u[0], *u[1:]): c for u, c in self.terms.items()})

    def _leading(self, weights: Sequence[int] | None) -> Powers:
        if weights is None and self.ring.dense and self:
            j = len(self.data) - 1
            return self.ring.form.trim(self.data[j:]).size - 1, j
        chosen = self.ring.origin if weights is None else self.ring.for_each("weights", weights)
        return max(
            self.terms, key=lambda u: (_weight(u, chosen), _terms.rank(u)), default=self.ring.origin
        )


def _weight(powers: Powers, weights: Powers) -> int:
    return int(sum(map(operator.mul, powers, weights)))
