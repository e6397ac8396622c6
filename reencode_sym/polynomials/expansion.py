"""What can be read off a polynomial's terms."""

from __future__ import annotations

import builtins
import functools
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, Self

from .._support import checks
from .algorithms import basics
from .algorithms import terms as view
from .element import Poly
from .orders import carried
from .sorting import sorted_terms


@functools.total_ordering
class Expansion(Poly):
    """The part of ``Polynomial`` that gives degrees, coefficients and terms."""

    __slots__ = ()

    # Degrees.

    def degree(self, variable: Poly | None = None) -> int:
        """Return the total degree, or the degree in one variable. That of zero is -1.

        >>> X, Y = GF(7)["X, Y"].gens()
        >>> Q = X**3 * Y + Y**2
        >>> Q.degree(), Q.degree(X), Q.degrees(), Q.weighted_degree(1, -1)
        (4, 3, (3, 2), 2)
        """
        if variable is None:
            return view.total_degree(self)
        return self.flat_degrees[self.ring.index("variable", variable)]

    def degrees(self) -> tuple[int, ...]:
        """Return the degree in each variable."""
        return self.flat_degrees[self.ring.split :]

    def total_degree(self) -> int:
        """Return the largest sum of the exponents of a term."""
        return view.total_degree(self)

    def weighted_degree(self, x_weight: Any, y_weight: Any = None, *others: int) -> int | float:
        """Return the largest ``i * x_weight + j * y_weight + ...`` over the terms X^i Y^j ...

        The weights may also be one list, or a dict. Zero gets -1, or minus infinity if a weight is
        negative and -1 is thus a true degree.
        """
        if isinstance(x_weight, Mapping):
            x_weight = [x_weight.get(V, 0) for V in self.ring.gens()]
        given = [x_weight, *[y_weight] * (y_weight is not None), *others]
        listed = len(given) == 1 and checks.is_list(x_weight)
        return view.weighted_degree(
            self, self.ring.for_each("weights", x_weight if listed else given)
        )

    def valuation(self, p: Any = None) -> int | float:
        """Return the largest e for which p^e divides it. By default p is X. Zero has infinity."""
        if p is None:
            return (view.greatest(self, lambda u: -u[0]) or [math.inf])[0]
        f, g = self._with("p", p)
        if basics.is_constant(g):
            raise ValueError(f"p is the constant {g}; give a polynomial of degree at least 1")
        return basics.valuation(f, g)[0] if f else math.inf

    def variables(self) -> tuple[Any, ...]:
        """Return the variables that occur in it."""
        return tuple(V for V, d in zip(self.ring.gens(), self.degrees(), strict=True) if d > 0)

    def nvariables(self) -> int:
        """Return the number of variables that occur in it."""
        return len(self.variables())

    def variable_name(self) -> str:
        """Return the name of its ring's first variable."""
        return self.ring.variable_name()

    def is_constant(self) -> bool:
        """Whether no variable occurs in it."""
        return not self.variables()

    def is_univariate(self) -> bool:
        """Whether at most one variable occurs in it."""
        return self.nvariables() <= 1

    def is_gen(self) -> bool:
        """Whether it is a variable."""
        return self in self.ring.gens()

    # Coefficients and terms.

    def coefficient(self, i: Any, j: int = 0, *others: int) -> Any:
        """Return the coefficient of X^i Y^j. Exponents that are left out are 0.

        For a monomial, or a dict from some variables to exponents, it is the polynomial in the
        other variables that multiplies exactly those powers.

        >>> X, Y = GF(7)["X, Y"].gens()
        >>> Q = 3 * X**2 * Y + Y + 1
        >>> Q.coefficient(2, 1), Q.coefficient({Y: 1}), Q.monomial_coefficient(Y), Q[2, 1]
        (3, 3*X^2 + 1, 1, 3)
        """
        ring = self.ring
        if isinstance(i, Poly | Mapping | list):
            return view.part(self, view.wanted_powers(ring, i))
        return view.coefficient(self, ring.exponents({"i": i, "j": j}, others))

    def monomial_coefficient(self, monomial: Any) -> Any:
        """Return the coefficient of a monomial."""
        return view.coefficient(self, view.monomial(self.ring, monomial))

    def constant_coefficient(self) -> Any:
        """Return the value at 0."""
        return view.coefficient(self, (0,) * self.ring.ngens())

    def list(self) -> builtins.list[Any]:
        """Return the ascending coefficients of a polynomial in X, zeros included.

        >>> f = GF(7)["x"]("3*x^2 + 1")
        >>> f.list(), f.padded_list(4), f.coefficients(), f.exponents(), f.monomials(), f.dict()
        ([1, 0, 3], [1, 0, 3, 0], [1, 3], [0, 2], [x^2, 1], {0: 1, 2: 3})
        """
        return view.dense_list(self)

    def padded_list(self, n: int | None = None) -> builtins.list[Any]:
        """Return :meth:`list`, with zeros added to make n coefficients."""
        found = self.list()
        n = len(found) if n is None else checks.integer("n", n, len(found), checks.MAX_ELEMENTS)
        return found + [self.ring.to_base(self.ring.zero())] * (n - len(found))

    def coefficients(self, sparse: bool = True) -> builtins.list[Any]:
        """Return the coefficients of :meth:`exponents`, or with ``sparse=False`` all of them."""
        return [self[u] for u in self.exponents()] if checks.flag("sparse", sparse) else self.list()

    def exponents(self) -> builtins.list[Any]:
        """Return the exponents of the terms: ascending integers, or descending tuples."""
        return [*self.dict()][:: 1 if self.ring.ngens() == 1 else -1]

    def monomials(self) -> builtins.list[Self]:
        """Return the monomials that occur, from the leading one down."""
        ascending = sorted(view.exponents(self), key=self.ring.sort_key)
        return [self.ring({u: 1}) for u in reversed(ascending)]

    def dict(self) -> builtins.dict[Any, Any]:
        """Return the nonzero coefficients by their exponents, as calling a ring takes them."""
        found = view.by_exponents(self)
        return found if self.ring.ngens() > 1 else {u[0]: c for u, c in found.items()}

    def number_of_terms(self) -> int:
        """Return the number of nonzero coefficients."""
        return len(view.exponents(self))

    def is_term(self) -> bool:
        """Whether it has exactly one term."""
        return self.number_of_terms() == 1

    def is_monomial(self) -> bool:
        """Whether it is a product of variables."""
        return self.is_term() and self.is_monic()

    def y_coefficients(self) -> builtins.list[Self]:
        """Return Q_0, Q_1, ...: what multiplies each power of Y, the second variable.

        >>> Q = GF(7)["X, Y"]("X*Y^2 + Y^2 + 3")
        >>> Q.y_coefficients(), Q.polynomial(Q.parent().gen(1)).parent()
        ([3, 0, X + 1], GF(7)[X][Y])
        """
        if len(degrees := self.flat_degrees) == 1:
            return [self] * (degrees[0] >= 0)
        return [
            self.ring.new(self.ring.backend.slice(self.data, 1, j)) for j in range(degrees[1] + 1)
        ]

    def polynomial(self, variable: Poly) -> Self:
        """Return it as a polynomial in one variable, over the ring of the others."""
        return view.in_one_variable(self, self.ring.index("variable", variable))

    def univariate_polynomial(self) -> Any:
        """Return a polynomial in which one variable occurs, in the ring of that variable alone."""
        if len((line := basics.Subring(self.ring.flat.new(self.data))).ring.letters) > 1:
            raise ValueError(f"{checks.brief(self)} has several variables; use f.polynomial(X)")
        return line.into(self)

    def change_variable_name(self, name: str) -> Any:
        """Return a polynomial in X with the same coefficients, in the ring of another variable."""
        return type(self.ring)(self.base_ring(), [name], self.ring.given_generator)(self.list())

    def leading_term(self, weights: Sequence[int] | None = None) -> Self:
        """Return the greatest term in the ring's order, or that of largest weighted degree.

        Among weights, ties go to the higher power of the last variable, then of the one before.
        The leading term of zero is zero.

        >>> Q = GF(7)["X, Y"]("3*X^4 + 2*X*Y + Y")
        >>> Q.leading_term(), Q.leading_term(weights=(0, 1)), Q.leading_monomial((1, 3))
        (3*X^4, 2*X*Y, X*Y)
        """
        powers = view.leading(self, weights)
        return self.ring({powers: view.coefficient(self, powers)})

    def leading_monomial(self, weights: Sequence[int] | None = None) -> Self:
        """Return :meth:`leading_term` without its coefficient."""
        return self.ring({view.leading(self, weights): 1} if self else {})

    def leading_coefficient(self, weights: Sequence[int] | None = None) -> Any:
        """Return the coefficient of :meth:`leading_term`."""
        return view.coefficient(self, view.leading(self, weights))

    def monic(self) -> Self:
        """Return the polynomial divided by its leading coefficient."""
        if self and self.ring.is_line:
            return basics.normal(self)
        return self.exact_quotient(self.ring(self.leading_coefficient()))

    def is_monic(self) -> bool:
        """Whether its leading coefficient is 1."""
        return bool(self.leading_coefficient() == 1)

    def homogeneous_components(self) -> builtins.dict[int, Any]:
        """Return the sum of the terms of each total degree.

        >>> GF(7)["X, Y"]("X^2 + X*Y + Y + 1").homogeneous_components()
        {0: 1, 1: Y, 2: X*Y + X^2}
        """
        return view.homogeneous_components(self)

    def is_homogeneous(self) -> bool:
        """Whether all its terms have one total degree."""
        return len(self.homogeneous_components()) <= 1

    def homogenize(self, var: Any = "h") -> Any:
        """Return it with each term brought up to the total degree by a variable, new or old."""
        ring = self.ring
        if isinstance(var, str) and var not in ring.letters:
            names = *ring.variables, var
            order = carried(ring.order, ring.variables, names)
            ring = type(ring)(ring.base_ring(), names, ring.given_generator, order=order)
        h, parts = ring.flat_gens[ring.variable(var)], self.homogeneous_components()
        return sum((f * h ** (max(parts) - d) for d, f in parts.items()), ring.zero())

    def truncate(self, n: Any, size: int | None = None) -> Self:
        """Return the polynomial modulo X^n or, for a variable and a size, modulo that power."""
        index = self.ring.split if size is None else self.ring.index("the variable", n)
        return basics.truncated(self, index, checks.integer("n", n if size is None else size, 0))

    def reverse(self, degree: int | None = None) -> Self:
        """Return X^degree f(1/X) for a polynomial f in X. By default ``degree`` is that of f.

        >>> f = GF(7)["x"]("3*x^2 + x")
        >>> f.reverse(3), f.shift(-2), f.truncate(2)
        (x^2 + 3*x, 3, x)
        """
        least = self.ring.in_x("the polynomial", self).degree()
        top = least if degree is None else checks.integer("degree", degree, max(least, 0))
        return view.moved_exponents(self, top, -1)

    def shift(self, n: int) -> Self:
        """Return the product by X^n or, for a negative n, the quotient by X^-n."""
        return view.moved_exponents(self, checks.integer("n", n), 1)

    def map_coefficients(self, function: Callable[[Any], Any]) -> Self:
        """Apply a function to each nonzero coefficient."""
        return self.ring({u: function(c) for u, c in view.by_exponents(self).items()})

    lt, lm, lc = leading_term, leading_monomial, leading_coefficient
    hamming_weight, monomial_coefficients, __lshift__ = number_of_terms, dict, shift

    def __rshift__(self, n: int) -> Self:
        return self.shift(-checks.integer("n", n))

    def __getitem__(self, key: Any) -> Any:
        return view.item(self, key)

    _iterable = False  # for sympy, which would take it apart for ever

    def __iter__(self) -> Iterator[Any]:
        """Yield the coefficients or, in several variables, pairs of coefficient and monomial."""
        if self.ring.ngens() == 1:
            return iter(self.list())
        return ((c, self.ring({u: 1})) for u, c in reversed(self.dict().items()))

    def __lt__(self, other: Any) -> bool:
        f, g = self._with("the other operand", other)
        return sorted_terms(f, f.ring.rank) < sorted_terms(g, f.ring.rank)

    def __reduce__(self) -> tuple[Any, ...]:
        ring = self.ring
        if ring.dense:
            return ring.from_labels, (self.labels(),)
        return ring, (view.by_exponents(self),)
