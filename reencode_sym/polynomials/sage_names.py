"""SageMath's further methods of a polynomial. Each is defined by those of ``Polynomial``."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any

from .. import _checks, _terms
from .algorithms import basics
from .algorithms import terms as view


class SageNames:
    __slots__ = ()

    def total_degree(self: Any) -> int:
        """Return the largest sum of the exponents of a term."""
        return view.total_degree(self)

    def variables(self: Any) -> tuple[Any, ...]:
        """Return the variables that occur in it."""
        return tuple(V for V, d in zip(self.ring.gens(), self.degrees(), strict=True) if d > 0)

    def nvariables(self: Any) -> int:
        """Return the number of variables that occur in it."""
        return len(self.variables())

    def variable_name(self: Any) -> str:
        """Return the name of its ring's first variable."""
        return self.ring.variable_name()

    def number_of_terms(self: Any) -> int:
        """Return the number of nonzero coefficients."""
        return len(view.exponents(self))

    def monomial_coefficient(self: Any, monomial: Any) -> Any:
        """Return the coefficient of a monomial."""
        return view.coefficient(self, view.monomial(self.ring, monomial))

    def constant_coefficient(self: Any) -> Any:
        """Return the value at 0."""
        return view.coefficient(self, (0,) * self.ring.ngens())

    def padded_list(self: Any, n: int | None = None) -> list[Any]:
        """Return :meth:`list`, with zeros added to make n coefficients."""
        found = self.list()
        n = len(found) if n is None else _checks.integer("n", n, len(found), _checks.MAX_ELEMENTS)
        return found + [self.ring.to_base(self.ring.zero())] * (n - len(found))

    def lt(self: Any) -> Any:
        """Return :meth:`leading_term`."""
        return self.leading_term()

    def lm(self: Any) -> Any:
        """Return :meth:`leading_monomial`."""
        return self.leading_monomial()

    def lc(self: Any) -> Any:
        """Return :meth:`leading_coefficient`."""
        return self.leading_coefficient()

    def is_monic(self: Any) -> bool:
        """Whether its leading coefficient is 1."""
        return bool(self.lc() == 1)

    def is_constant(self: Any) -> bool:
        """Whether no variable occurs in it."""
        return not self.variables()

    def is_univariate(self: Any) -> bool:
        """Whether at most one variable occurs in it."""
        return self.nvariables() <= 1

    def is_gen(self: Any) -> bool:
        """Whether it is a variable."""
        return self in self.ring.gens()

    def is_term(self: Any) -> bool:
        """Whether it has exactly one term."""
        return self.number_of_terms() == 1

    def is_monomial(self: Any) -> bool:
        """Whether it is a product of variables."""
        return self.is_term() and self.is_monic()

    def is_homogeneous(self: Any) -> bool:
        """Whether all its terms have one total degree."""
        return len(self.homogeneous_components()) <= 1

    def homogenize(self: Any, var: Any = "h") -> Any:
        """Return it with each term brought up to the total degree by a variable, new or old."""
        ring = self.ring
        if isinstance(var, str) and var not in ring.letters:
            ring = type(ring)(ring.base_ring(), (*ring.variables, var), order=ring.order)
        h, parts = ring.flat_gens[ring.variable(var)], self.homogeneous_components()
        return sum((f * h ** (max(parts) - d) for d, f in parts.items()), ring.zero())

    def univariate_polynomial(self: Any) -> Any:
        """Return a polynomial in which one variable occurs, in the ring of that variable alone."""
        if len((line := basics.Subring(self.ring.flat.new(self.data))).ring.letters) > 1:
            raise ValueError(f"{_checks.brief(self)} has several variables; use f.polynomial(X)")
        return line.into(self)

    def change_variable_name(self: Any, name: str) -> Any:
        """Return a polynomial in X with the same coefficients, in the ring of another variable."""
        return type(self.ring)(self.base_ring(), [name])(self.list())

    def gradient(self: Any) -> list[Any]:
        """Return the derivative in each variable."""
        return [self.derivative(variable) for variable in self.ring.gens()]

    def mod(self: Any, other: Any) -> Any:
        """Return :meth:`reduce` by one polynomial."""
        return self.reduce([other])

    def reduce(self: Any, divisors: Iterable[Any]) -> Any:
        """Divide by a list of polynomials until no :meth:`leading_term` of theirs divides a term.

        The result depends on their order, unless they are a Gröbner basis.

        >>> x, y = GF(7)["x, y"].gens()
        >>> (x**2 * y).reduce([x - y, y**2 - 2])
        2*y
        """
        ring, items = self.ring, enumerate(_checks.sequence("divisors", divisors, "polynomials"))
        listed, rest = [ring.required(f"divisors[{i}]", g).terms for i, g in items], self.terms
        while True:
            before = rest
            for g in filter(None, listed):
                rest = _terms.divide(rest, g, ring.ground.quotient, False, ring.rank)[1]
            if rest == before:
                return ring.from_terms(rest)

    def radical(self: Any) -> Any:
        """Return the product of its distinct irreducible factors."""
        return math.prod((g for g, _ in self.factor()), start=self.ring.one())

    def squarefree_decomposition(self: Any) -> Any:
        """Return, for each exponent in :meth:`factor`, the product of the factors that have it."""
        factors, products = self.factor(), dict[int, Any]()
        for g, exponent in factors:
            products[exponent] = products.get(exponent, 1) * g
        return type(factors)(self, [(g, exponent) for exponent, g in products.items()])

    def is_square(self: Any) -> bool:
        """Whether a polynomial over a finite field is the square of one."""
        return _square_root(self) is not None

    def sqrt(self: Any) -> Any:
        """Return a square root of a polynomial over a finite field."""
        if (root := _square_root(self)) is None:
            raise ValueError(f"{_checks.brief(self)} is no square; test it with is_square()")
        return root

    def any_root(self: Any, ring: Any = None) -> Any:
        """Return the first of its :meth:`roots`."""
        if not (found := self.roots(False, ring)):
            raise ValueError(f"{_checks.brief(self)} has no root; use roots(K) for a larger field")
        return found[0]

    hamming_weight = number_of_terms


def _square_root(f: Any) -> Any:
    f.ring.domain  # noqa: B018 (it refuses any ground but a finite field)
    if not f:
        return f
    factors, backend = f.factor(), f.ring.backend
    unit = backend.coefficient(f.data, backend.leading(f.data))
    if not unit.is_square() or any(exponent % 2 for _, exponent in factors):
        return None
    return math.prod((g ** (e // 2) for g, e in factors), start=f.ring.constant(unit.sqrt()))
