"""The public class of skew polynomials: their coefficients and their values."""

from __future__ import annotations

import builtins
from collections.abc import Iterator
from typing import Any, Self

from ..._support import checks
from ...fields import FieldElement, inputs
from .euclid import Euclidean


class SkewPolynomial(Euclidean):
    """A sum of terms f_i x^i, where x a = sigma(a) x. ``f[i]`` is a coefficient.

    Calling it gives the sum of the f_i sigma^i(a), so that a product is a composition. Each
    division has a left and a right form, and ``/``, ``//`` and ``%`` divide on the right.

    >>> F = GF(27)
    >>> a, x = F.gen(), F["x", F.frobenius_endomorphism()].gen()
    >>> x * a, a * x, (x + a) ** 2
    (a^3*x, a*x, x^2 + a^22*x + a^2)
    >>> f, g = x**2 + a, a * x + 1
    >>> f(a) == a**9 + a * a, (f * g)(a) == f(g(a)), f * g / g == f
    (True, True, True)
    """

    __slots__ = ()

    def base_ring(self) -> Any:
        """Return the field of its coefficients."""
        return self.ring.base_ring()

    def variable_name(self) -> str:
        """Return the name of the variable."""
        return self.ring.variable_name()

    def degree(self) -> int:
        """Return the degree, which is -1 for 0."""
        return len(self.data) - 1

    def list(self) -> builtins.list[FieldElement]:
        """Return the ascending coefficients, which stand to the left of the powers."""
        return self.ring.domain.elements(self.data)

    def padded_list(self, n: int | None = None) -> builtins.list[FieldElement]:
        """Return the first n coefficients, zeros included."""
        n = len(self.data) if n is None else checks.integer("n", n, 0, checks.MAX_ELEMENTS)
        return self.list()[:n] + [self.ring.domain.zero] * (n - len(self.data))

    def coefficients(self, sparse: bool = True) -> builtins.list[FieldElement]:
        """Return the ascending coefficients: if ``sparse``, only those that are not 0."""
        return [*self.terms.values()] if checks.flag("sparse", sparse) else self.list()

    def exponents(self) -> builtins.list[int]:
        """Return the exponents of its terms, in ascending order."""
        return [i for (i,) in self.terms]

    def monomial_coefficients(self) -> dict[int, FieldElement]:
        """Return the coefficient of each term, by its exponent."""
        return {i: c for (i,), c in self.terms.items()}

    def number_of_terms(self) -> int:
        """Return the number of coefficients that are not 0."""
        return len(self.terms)

    def leading_coefficient(self) -> FieldElement:
        """Return the coefficient of the highest power, or 0 for 0."""
        return self[self.degree()]

    def constant_coefficient(self) -> FieldElement:
        """Return ``f[0]``. It is not ``f(0)``, which is always 0."""
        return self[0]

    def is_monic(self) -> bool:
        """Whether the leading coefficient is 1."""
        return bool(self.leading_coefficient() == 1)

    def is_constant(self) -> bool:
        """Whether the variable does not occur."""
        return self.degree() <= 0

    def is_unit(self) -> bool:
        """Whether it is a constant other than 0."""
        return self.degree() == 0

    def truncate(self, n: int) -> Self:
        """Return the terms of degree below n."""
        return self.ring.from_vector(self.data[: checks.integer("n", n, 0)])

    def shift(self, n: int) -> Self:
        """Return f x^n. A negative n drops the terms of degree below -n."""
        if (n := checks.integer("n", n)) < 0:
            return self.ring.from_vector(self.data[-n:])
        return self * self.ring.gen() ** n

    def conjugate(self, n: int) -> Self:
        """Return x^n f x^-n, whose coefficients are the sigma^n(f_i)."""
        ring, n = self.ring, checks.integer("n", n)
        return ring.from_vector(ring.domain.raw(ring.twisted(c, n) for c in self))

    def operator_eval(self, eval_pt: Any) -> FieldElement:
        """Return the sum of the f_i sigma^i(eval_pt), as calling it does."""
        domain = self.ring.domain
        point = domain.raw([domain.read("eval_pt", eval_pt)])
        return domain.elements(self.ring.values(self.data, point))[0]

    def multi_point_evaluation(self, eval_pts: Any) -> builtins.list[FieldElement]:
        """Return its value at each point."""
        domain = self.ring.domain
        points = inputs.vector(domain, "eval_pts", eval_pts)
        return domain.elements(self.ring.values(self.data, points))

    __call__ = operator_eval

    def __getitem__(self, i: int) -> FieldElement:
        domain, i = self.ring.domain, checks.integer("i", i)
        return domain.elements(self.data[i : i + 1])[0] if 0 <= i <= self.degree() else domain.zero

    def __iter__(self) -> Iterator[FieldElement]:
        return iter(self.list())
