"""The one class of polynomials. Its methods check their arguments, and call ``algorithms``."""

from __future__ import annotations

import builtins
import functools
import math
import operator
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any

import galois

from .. import _checks, _terms
from .._kernels.arrays import Matrix, Vector
from .._terms import Powers, Terms
from ..display import Derivation, Step
from ..errors import Incomparable
from ..fields import FieldElement
from ..fields.printing import Notation
from ..rings import RingElement, mixed, unify
from . import conversion, sympy_bridge
from .algorithms import basics, elimination, factoring, gcd, modular, roots, substitution, walk
from .algorithms import terms as view
from .algorithms.basics import inward
from .factorization import Factorization, sorted_terms
from .raw import no_operand
from .sage_names import SageNames

if TYPE_CHECKING:
    import sympy


@functools.total_ordering
class Polynomial(SageNames, RingElement):
    """An immutable polynomial. A :class:`PolynomialRing` makes them.

    ``+``, ``-``, ``*`` and ``**`` take polynomials, coefficients and integers. ``/`` divides
    exactly, or raises. ``divmod``, ``//`` and ``%`` leave a remainder of which no term is a
    multiple of the divisor's first printed term, and ``pow(f, e, g)`` is a power modulo g.
    ``f[i]`` and ``Q[i, j]`` are coefficients. Polynomials sort by their terms, in the ring's order.

    Below, X and Y are the first two variables. A method for polynomials *in X* also takes one from
    a larger ring, if no other variable occurs in it.

    >>> X, Y = GF(7)["X, Y"].gens()
    >>> (Y - X) ** 2 * (X + 1)
    (X + 1)*Y^2 + (5*X^2 + 5*X)*Y + X^3 + X^2
    >>> divmod(X**2 * Y + 3, X + 1), (Y**2 - X**2) / (Y - X), pow(X, 10**20, X**2 + 1)
    (((X + 6)*Y, Y + 3), Y + X, 1)
    >>> X / (X + 1)
    Traceback (most recent call last):
    ValueError: X + 1 does not divide X; use divmod for a quotient and a remainder
    """

    __slots__ = ("data", "ring")

    ring: Any
    """The :class:`PolynomialRing` that the polynomial belongs to."""
    data: Any  # as the ring's backend holds it

    def __init__(self, *_: object) -> None:
        raise TypeError("a polynomial is made by its ring; write ring([1, 2]) or ring('X + 1')")

    def parent(self) -> Any:
        """Return :attr:`ring`."""
        return self.ring

    def base_ring(self) -> Any:
        """Return the ring of its coefficients."""
        return self.ring.base_ring()

    @property
    def field(self) -> Any:
        """The field of the constants, or their domain of sympy's."""
        return self.ring.field

    # Degrees and coefficients.

    def degree(self, variable: Polynomial | None = None) -> int:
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

    def weighted_degree(self, x_weight: Any, y_weight: Any = None, *others: int) -> int | float:
        """Return the largest ``i * x_weight + j * y_weight + ...`` over the terms X^i Y^j ...

        The weights may also be one list, or a dict. Zero gets -1, or minus infinity if a weight is
        negative and -1 is thus a true degree.
        """
        if isinstance(x_weight, Mapping):
            x_weight = [x_weight.get(V, 0) for V in self.ring.gens()]
        given = [x_weight, *[y_weight] * (y_weight is not None), *others]
        listed = len(given) == 1 and _checks.is_list(x_weight)
        return view.weighted_degree(
            self, self.ring.for_each("weights", x_weight if listed else given)
        )

    def valuation(self, p: Any = None) -> int | float:
        """Return the largest e for which p^e divides it. By default p is X. Zero has infinity."""
        if p is None:
            return min((u[0] for u in view.exponents(self)), default=math.inf)
        f, g = self._with("p", p)
        if basics.is_constant(g):
            raise ValueError(f"p is the constant {g}; give a polynomial of degree at least 1")
        return basics.valuation(f, g)[0] if f else math.inf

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
        if isinstance(i, Polynomial | Mapping | list):
            return view.part(self, view.wanted_powers(ring, i))
        return view.coefficient(self, ring.exponents({"i": i, "j": j}, others))

    def list(self) -> builtins.list[Any]:
        """Return the ascending coefficients of a polynomial in X, zeros included.

        >>> f = GF(7)["x"]("3*x^2 + 1")
        >>> f.list(), f.padded_list(4), f.coefficients(), f.exponents(), f.monomials(), f.dict()
        ([1, 0, 3], [1, 0, 3, 0], [1, 3], [0, 2], [x^2, 1], {0: 1, 2: 3})
        """
        return view.dense_list(self)

    def coefficients(self, sparse: bool = True) -> builtins.list[Any]:
        """Return the coefficients of :meth:`exponents`, or with ``sparse=False`` all of them."""
        return (
            [self[u] for u in self.exponents()] if _checks.flag("sparse", sparse) else self.list()
        )

    def exponents(self) -> builtins.list[Any]:
        """Return the exponents of the terms: ascending integers, or descending tuples."""
        return [*self.dict()][:: 1 if self.ring.ngens() == 1 else -1]

    def monomials(self) -> builtins.list[Polynomial]:
        """Return the monomials that occur, from the leading one down."""
        ascending = sorted(view.exponents(self), key=_terms.ORDERS[self.ring.order])
        return [self.ring({u: 1}) for u in reversed(ascending)]

    def dict(self) -> builtins.dict[Any, Any]:
        """Return the nonzero coefficients by their exponents, as calling a ring takes them."""
        found = view.by_exponents(self)
        return found if self.ring.ngens() > 1 else {u[0]: c for u, c in found.items()}

    def y_coefficients(self) -> builtins.list[Polynomial]:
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

    def polynomial(self, variable: Polynomial) -> Polynomial:
        """Return it as a polynomial in one variable, over the ring of the others."""
        return view.in_one_variable(self, self.ring.index("variable", variable))

    def leading_term(self, weights: Sequence[int] | None = None) -> Polynomial:
        """Return the greatest term in the ring's order, or that of largest weighted degree.

        Among weights, ties go to the higher power of the last variable, then of the one before.
        The leading term of zero is zero.

        >>> Q = GF(7)["X, Y"]("3*X^4 + 2*X*Y + Y")
        >>> Q.leading_term(), Q.leading_term(weights=(0, 1)), Q.leading_monomial((1, 3))
        (3*X^4, 2*X*Y, X*Y)
        """
        powers = view.leading(self, weights)
        return self.ring({powers: view.coefficient(self, powers)})

    def leading_monomial(self, weights: Sequence[int] | None = None) -> Polynomial:
        """Return :meth:`leading_term` without its coefficient."""
        return self.ring({view.leading(self, weights): 1} if self else {})

    def leading_coefficient(self, weights: Sequence[int] | None = None) -> Any:
        """Return the coefficient of :meth:`leading_term`."""
        return view.coefficient(self, view.leading(self, weights))

    def monic(self) -> Polynomial:
        """Return the polynomial divided by its leading coefficient."""
        return self / self.ring(self.leading_coefficient())

    def is_unit(self) -> bool:
        """Whether it divides 1."""
        return basics.divides(self, self.ring.one())

    def homogeneous_components(self) -> builtins.dict[int, Any]:
        """Return the sum of the terms of each total degree.

        >>> GF(7)["X, Y"]("X^2 + X*Y + Y + 1").homogeneous_components()
        {0: 1, 1: Y, 2: X*Y + X^2}
        """
        return view.homogeneous_components(self)

    def truncate(self, n: Any, size: int | None = None) -> Polynomial:
        """Return the polynomial modulo X^n or, for a variable and a size, modulo that power."""
        index = self.ring.split if size is None else self.ring.index("the variable", n)
        return basics.truncated(self, index, _checks.integer("n", n if size is None else size, 0))

    def reverse(self, degree: int | None = None) -> Polynomial:
        """Return X^degree f(1/X) for a polynomial f in X. By default ``degree`` is that of f.

        >>> f = GF(7)["x"]("3*x^2 + x")
        >>> f.reverse(3), f.shift(-2), f.truncate(2)
        (x^2 + 3*x, 3, x)
        """
        least = self.ring.in_x("the polynomial", self).degree()
        top = least if degree is None else _checks.integer("degree", degree, max(least, 0))
        return view.moved_exponents(self, top, -1)

    def shift(self, n: int) -> Polynomial:
        """Return the product by X^n or, for a negative n, the quotient by X^-n."""
        return view.moved_exponents(self, _checks.integer("n", n), 1)

    def map_coefficients(self, function: Callable[[Any], Any]) -> Polynomial:
        """Apply a function to each nonzero coefficient."""
        return self.ring({u: function(c) for u, c in view.by_exponents(self).items()})

    # Values and derivatives.

    def __call__(self, /, *values: Any, **named: Any) -> Any:
        """Evaluate at elements, lists of elements or a matrix, or substitute polynomials.

        The last variables may be left out if they do not occur. Values by name are for
        :meth:`subs`.

        >>> X, Y = GF(7)["X, Y"].gens()
        >>> Q = Y**2 + X
        >>> Q(1, 2), Q([1, 2], [2, 2]), Q(X, Y + X), Q(Y=-1)
        (5, (5, 6), Y^2 + 2*X*Y + X^2 + X, X + 1)
        """
        ring = self.ring
        if len(values) == len(ring.letters) and not named and not ring.base:
            for x in values:
                if type(x) is not FieldElement or x.table.field.ground is not ring.ground:
                    break
            else:
                return ring.backend.evaluate(self.data, values)
            if all(isinstance(g, Polynomial) and g.ring is ring for g in values):
                images = [g.data for g in values]
                return ring.new(ring.backend.compose(self.data, ring.backend, images))
        return substitution.call(self, values, named)

    def subs(self, values: Any = None, /, **named: Any) -> Any:
        """Substitute for some variables, all at once. They are given by name or as keys.

        >>> X, Y = GF(7)["X, Y"].gens()
        >>> (X**2 * Y).subs(Y=X + 1), (X**2 * Y).subs({X: Y, Y: X})
        (X^3 + X^2, X*Y^2)
        """
        return substitution.subs(self, values, named)

    def taylor(self, x: Any, y: Any = None, *others: Any) -> Polynomial:
        """Return Q(X + x, Y + y), whose coefficients are the Hasse derivatives at that point.

        >>> GF(7)["X, Y"]("X*Y").taylor(1, 2)
        (X + 1)*Y + 2*X + 2
        """
        return substitution.taylor(self, [x] if y is None else [x, y, *others])

    def hasse(self, a: int, b: int = 0, *others: int) -> Polynomial:
        """Return the Hasse derivative Q^[a,b]: the coefficient of U^a V^b in Q(X + U, Y + V).

        With more variables it takes more orders. Those that are left out are 0.

        >>> X, Y = GF(2)["X, Y"].gens()
        >>> (Y**2).hasse(0, 1), (Y**2).hasse(0, 2)
        (0, 1)
        """
        ring = self.ring
        orders = ring.origin[: ring.split] + ring.exponents({"a": a, "b": b}, others)
        return ring.new(ring.backend.hasse(self.data, orders))

    def derivative(self, variable: Any = None, times: Any = 1, *more: Any) -> Polynomial:
        """Return an ordinary derivative. ``variable`` may be left out for a polynomial in X.

        >>> X, Y = GF(7)["X, Y"].gens()
        >>> (X**3 * Y).derivative(X, 2), (X**3 * Y).derivative(X, Y), (X**3).derivative(2)
        (6*X*Y, 3*X^2, 6*X)
        """
        if _checks.is_integer(variable):
            return self.derivative(None, variable)
        if isinstance(times, Polynomial):
            return self.derivative(variable).derivative(times, *more)
        found: Any = basics.derivative(
            self, self._index(variable), _checks.integer("times", times, 0)
        )
        return found.derivative(*more) if more else found

    def multiplicity(self, x: Any, y: Any = None, *others: Any) -> int | float:
        """Return the least a + b with Q^[a,b](x, y) != 0. That of zero is infinity.

        >>> X, Y = GF(7)["X, Y"].gens()
        >>> Q = (Y - X) ** 2 * (X - 1)
        >>> Q.multiplicity(1, 1), Q.multiplicity(2, 2), Q.multiplicity(2, 3)
        (3, 2, 0)
        """
        return substitution.multiplicity(self, [x] if y is None else [x, y, *others])

    # Divisibility.

    def divides(self, other: Any) -> bool:
        """Whether ``other`` is a multiple of this polynomial.

        >>> X, Y = GF(7)["X, Y"].gens()
        >>> (Y - X).divides(Y**2 - X**2), (X + 1).divides(Y)
        (True, False)
        """
        return basics.divides(*self._with("other", other))

    def quo_rem(self, other: Any) -> tuple[Polynomial, Polynomial]:
        """Return the quotient and the remainder, as ``divmod`` does."""
        return self._divide(other, exact=False)

    def gcd(self, other: Any) -> Polynomial:
        """Return the greatest common divisor. Over a field it is monic.

        >>> X, Y = GF(4)["X, Y"].gens()
        >>> (X * Y**2 + X**3).gcd(X**2 * Y + X**3), (X * Y).lcm(X + X * Y)
        (X*Y + X^2, X*Y^2 + X*Y)
        """
        f, g = self._with("other", other)
        if (ring := f.ring).is_line:
            return ring.new(ring.backend.gcd(f.data, g.data))
        found = ring.new(gcd.gcd(inward(f), inward(g)).data)
        return found if len(f.ring.letters) == 1 else basics.normal(found)

    def lcm(self, other: Any) -> Polynomial:
        """Return the least common multiple. Over a field it is monic."""
        f, g = self._with("other", other)
        return basics.normal(f / f.gcd(g) * g) if f and g else f.ring.zero()

    def factor(self) -> Factorization:
        """Return the irreducible factors with their exponents.

        Over a field, the term of each that is printed first has the coefficient 1.

        >>> X, Y = GF(4)["X, Y"].gens()
        >>> ((Y**2 + X * Y + X**2) * (X * Y + 1) ** 2).factor()
        (Y + a*X) * (Y + a^2*X) * (X*Y + 1)^2
        """
        if not self:
            raise ValueError("the polynomial is 0, which has no factorization; give a nonzero one")
        found = factoring.factor(inward(self))
        return Factorization(self, [(self.ring.new(g.data), exponent) for g, exponent in found])

    def is_irreducible(self) -> bool:
        """Whether the polynomial is neither a unit, nor zero, nor a product of two non-units."""
        if not self:
            return False
        factors = self.factor()
        return [exponent for _, exponent in factors] == [1] and self.ring(factors.unit()).is_unit()

    def is_squarefree(self) -> bool:
        """Whether it is not zero, and has no repeated factor of positive degree."""
        return factoring.is_squarefree(inward(self))

    def is_primitive(self) -> bool:
        """Whether a polynomial in X is irreducible, and its roots generate their field's units."""
        self.vector("the polynomial")
        return self.is_irreducible() and modular.is_primitive(self)

    def pseudo_divmod(
        self, other: Any, variable: Polynomial | None = None
    ) -> tuple[Polynomial, Polynomial]:
        """Return q and r with c^e f = q g + r, where r has lower degree than g in the variable.

        Here f is this polynomial, g is ``other``, c is the coefficient of g's highest power of the
        variable, and e is deg f - deg g + 1, or 0 if that is negative.

        >>> X, Y = GF(7)["X, Y"].gens()
        >>> (Y**2).pseudo_divmod(X * Y + 1, Y)
        (X*Y + 6, 1)
        """
        f, g = self._with("other", other)
        if not g:
            raise ZeroDivisionError("division by the zero polynomial")
        q, r = elimination.pseudo_divmod(inward(f), inward(g), _eliminated(variable, f))
        return f.ring.new(q.data), f.ring.new(r.data)

    def resultant(self, other: Any, variable: Polynomial | None = None) -> Any:
        """Return the determinant of Sylvester's matrix, which eliminates the variable.

        In a ring of one variable, it lies in the base ring.

        >>> X, Y = GF(7)["X, Y"].gens()
        >>> (Y**2 - X).resultant(Y - X, Y), (Y**2 - X).discriminant(Y)
        (X^2 + 6*X, 4*X)
        """
        f, g = self._with("other", other)
        index = _eliminated(variable, f)
        return f._without(index, elimination.resultant(inward(f), inward(g), index))  # noqa: SLF001

    def discriminant(self, variable: Polynomial | None = None) -> Any:
        """Return the discriminant in a variable, which vanishes where there is a repeated root."""
        index = self._index(variable)
        return self._without(index, elimination.discriminant(inward(self), index))

    def roots(self, multiplicities: Any = True, ring: Any = None) -> builtins.list[Any]:
        """Return the roots of a polynomial in X, in order, as pairs with their multiplicities.

        :param ring: A larger field to look in. As in SageMath, it may also be the first argument.

        >>> f = GF(8)["X"]("(X + a^3)^2 * X * (X^2 + X + 1)")
        >>> f.roots(), f.roots(multiplicities=False), len(f.roots(GF(64)))
        ([(0, 1), (a^3, 2)], [0, a^3], 4)
        """
        if hasattr(multiplicities, "characteristic"):
            multiplicities, ring = True if ring is None else ring, multiplicities
        if not self:
            raise ValueError("every element is a root of 0; give a nonzero polynomial")
        f = self if ring is None else self.change_ring(ring)
        found = roots.roots(f.ring.in_x("the polynomial", f))
        return found if _checks.flag("multiplicities", multiplicities) else [x for x, _ in found]

    def y_roots(self, max_degree: int | None = None) -> builtins.list[Polynomial]:
        """Return each polynomial f in X with Q(X, f) = 0 once, sorted by degree.

        >>> X, Y = GF(7)["X, Y"].gens()
        >>> Q = (Y - X**2) ** 2 * (Y - 3) * (X * Y + 1)
        >>> Q.y_roots(), Q.y_roots(max_degree=1)
        ([3, X^2], [3])
        """
        if not self:
            raise ValueError("every polynomial is a Y-root of 0; give a nonzero polynomial")
        if len((ring := self.ring.flat).letters) < 2:
            raise ValueError(f"{ring} has no second variable to find roots in; use roots()")
        top = (
            self.flat_degrees[0]
            if max_degree is None
            else _checks.integer("max_degree", max_degree, 0)
        )
        found: Any = roots.y_roots(ring.new(self.data), top)
        return [ring.line(f) for f in found] if len(ring.letters) == 2 else found

    def explain_y_roots(self, max_degree: int) -> Derivation:
        """Follow the search of Roth and Ruckenstein, which finds one coefficient at each node.

        >>> steps = GF(7)["X, Y"]("Y^2 - X^2").explain_y_roots(1)
        >>> steps["node 2"]["choices"], steps["roots"]
        ([1, 6], [X, 6*X])
        """
        found = self.y_roots(_checks.integer("max_degree", max_degree, 0))
        first = Step.of("Q", f"Look for the $Y$-roots $f$ of degree at most {max_degree}.", self)
        nodes = walk.y_root_steps(self.ring.flat.new(self.data), max_degree)
        steps = first, *nodes, Step.of("roots", "The result.", found)
        return Derivation("The search for $Y$-roots", steps)

    def xgcd(self, other: Any) -> tuple[Any, Any, Any]:
        """Return d, u and v with d = u f + v g the monic gcd, for f and g in X over a field.

        >>> X = GF(7)["X"].gen()
        >>> (X**2).xgcd(X + 1), (X + 1).inverse_mod(X**2), (1 - X).inverse_series_trunc(3)
        ((1, 1, 6*X + 1), 6*X + 1, X^2 + X + 1)
        """
        return modular.xgcd(*self._in_x("other", other))

    def inverse_mod(self, modulus: Any) -> Polynomial:
        """Return the inverse modulo a polynomial in X."""
        return modular.inverse_mod(*self._in_x("modulus", modulus))

    def inverse_series_trunc(self, n: int) -> Polynomial:
        """Return the first n terms of the power series 1 / f."""
        f = self.ring.in_x("the polynomial", self)
        return modular.inverse_series(f, self.ring.split, _checks.integer("n", n, 0))

    def rational_reconstruction(
        self, modulus: Any, n_deg: int | None = None, d_deg: int | None = None
    ) -> tuple[Any, Any]:
        """Return coprime n and monic d with f = n / d modulo a polynomial in X, or raise.

        Their degrees are at most ``n_deg`` and ``d_deg``, whose sum must be below the degree of
        the modulus. By default each has about half of it.

        >>> X = GF(7)["X"].gen()
        >>> (1 + X + 2 * X**2 + 3 * X**3).rational_reconstruction(X**4, 1, 2)
        (6, X^2 + X + 6)
        """
        return modular.rational_reconstruction(*self._in_x("modulus", modulus), n_deg, d_deg)

    # Conversions.

    def change_ring(self, field: Any, values: Mapping[Any, Any] | None = None) -> Polynomial:
        """Return the polynomial with its coefficients mapped into another field or domain.

        Between finite fields the map is an embedding, or its inverse. From sympy's domains it is
        reduction modulo p, and ``values`` gives an element for each indeterminate. A ring of
        polynomials in other variables becomes the base ring.

        >>> GF(4)["X"]("X + a").change_ring(GF(16))
        X + a^5
        >>> import sympy
        >>> b = sympy.Symbol("b")
        >>> PolynomialRing(sympy.QQ[b])("X/2 + b^2").change_ring(GF(7), {b: 3})
        4*X + 2
        """
        return conversion.change_ring(self, field, values)

    def to_sympy(self) -> sympy.Poly:
        """Return a ``sympy.Poly``. Over an extension of GF(p), ``a`` is one more variable.

        >>> ring = GF(8)["X, Y"]
        >>> ring("a^3*X + Y").to_sympy()
        Poly(X*a + X + Y, X, Y, a, modulus=2)
        >>> ring(_)
        Y + a^3*X
        """
        return sympy_bridge.to_sympy(self)

    def to_galois(self) -> galois.Poly:
        """Return a polynomial in X as a ``galois.Poly``.

        >>> GF(7)["X"]("3*X^2 + 1").to_galois()
        Poly(3x^2 + 1, GF(7))
        """
        domain = self.ring.domain
        return galois.Poly(domain.labels(self.vector("the polynomial"))[::-1] or [0], domain.galois)

    def latex(self) -> str:
        r"""Return the LaTeX that a notebook shows.

        >>> print(GF(8)["X, Y"]("a^5*X^2*Y + 1").latex())
        \alpha^{5} X^{2} Y + 1
        """
        return self._written(latex=True)

    diff, substitute, pseudo_quo_rem, monomial_coefficients = derivative, subs, pseudo_divmod, dict

    # Operators.

    def __add__(self, other: Any) -> Polynomial:
        ring = self.ring
        if isinstance(other, Polynomial) and other.ring is ring:
            return ring.new(ring.backend.add(self.data, other.data))
        return mixed(operator.add, self, other)

    def __sub__(self, other: Any) -> Polynomial:
        ring = self.ring
        if isinstance(other, Polynomial) and other.ring is ring:
            return ring.new(ring.backend.subtract(self.data, other.data))
        return mixed(operator.sub, self, other)

    def __mul__(self, other: Any) -> Polynomial:
        ring = self.ring
        if isinstance(other, Polynomial) and other.ring is ring:
            return ring.new(ring.backend.multiply(self.data, other.data))
        return mixed(operator.mul, self, other)

    __radd__, __rmul__, __divmod__, __lshift__ = __add__, __mul__, quo_rem, shift

    def __rsub__(self, other: Any) -> Polynomial:
        return mixed(operator.sub, self, other, swap=True)

    def __neg__(self) -> Polynomial:
        return self.ring.zero() - self

    def __pow__(self, exponent: int, modulus: Any = None) -> Polynomial:
        unit = modulus is not None or (
            _checks.is_integer(exponent) and exponent < 0 and self.is_unit()
        )
        exponent = _checks.integer("the exponent", exponent, None if unit else 0)
        if modulus is not None:
            f, g = self._with("the modulus", modulus)
            return modular.power(f.inverse_mod(g) if exponent < 0 else f, abs(exponent), g)
        base = self if exponent >= 0 else 1 / self
        return self.ring.new(self.ring.backend.power(base.data, abs(exponent)))

    def __floordiv__(self, other: Any) -> Polynomial:
        return self._divide(other, exact=False)[0]

    def __mod__(self, other: Any) -> Polynomial:
        return self._divide(other, exact=False)[1]

    def __truediv__(self, other: Any) -> Polynomial:
        quotient, remainder = self._divide(other, exact=True)
        if remainder:
            raise ValueError(
                f"{_checks.brief(other)} does not divide {_checks.brief(self)}; "
                "use divmod for a quotient and a remainder"
            )
        return quotient

    def __rtruediv__(self, other: Any) -> Polynomial:
        return mixed(operator.truediv, self, other, swap=True)

    def __rfloordiv__(self, other: Any) -> Polynomial:
        return mixed(operator.floordiv, self, other, swap=True)

    def __rmod__(self, other: Any) -> Polynomial:
        return mixed(operator.mod, self, other, swap=True)

    def __rshift__(self, n: int) -> Polynomial:
        return self.shift(-_checks.integer("n", n))

    def __getitem__(self, key: Any) -> Any:
        return view.item(self, key)

    def __iter__(self) -> Iterator[Any]:
        """Yield the coefficients or, in several variables, pairs of coefficient and monomial."""
        if self.ring.ngens() == 1:
            return iter(self.list())
        return ((c, self.ring({u: 1})) for u, c in reversed(self.dict().items()))

    def __bool__(self) -> bool:
        return not self.ring.backend.is_zero(self.data)

    def __eq__(self, other: object) -> bool:
        f, g = self, other
        if not isinstance(g, Polynomial) or g.ring is not f.ring:
            try:
                if (pair := unify(f, g)) is None:
                    return NotImplemented
            except (TypeError, ValueError, ZeroDivisionError) as error:  # no common parent
                if isinstance(g, RingElement):
                    return f.ring.ground.p == g.parent().ground.p and _named(f) == _named(g)
                if isinstance(error, Incomparable):
                    raise
                return False
            f, g = pair
        return f.ring.backend.equal(f.data, g.data)

    def __lt__(self, other: Any) -> bool:
        f, g = self._with("the other operand", other)
        return sorted_terms(f, f.ring.rank) < sorted_terms(g, f.ring.rank)

    def __hash__(self) -> int:
        ring, show = self.ring, self.ring.ground.show
        if basics.is_constant(self):
            return hash(show(ring.backend.coefficient(self.data, ring.origin)))
        weights, terms = ring.hash_weights, self.terms.items()
        return hash(frozenset((sum(map(operator.mul, u, weights)), show(c)) for u, c in terms))

    def __repr__(self) -> str:
        return self._written(latex=False)

    def __reduce__(self) -> tuple[Any, ...]:
        ring = self.ring
        if ring.dense:
            return ring.from_labels, (self.labels(),)
        return ring, (view.by_exponents(self),)

    # The raw layer: see the architecture page of the manual.

    @property
    def terms(self) -> Terms:
        return self.ring.backend.terms(self.data)

    @property
    def flat_degrees(self) -> Powers:
        return self.ring.backend.degrees(self.data)

    @property
    def rows(self) -> Matrix:
        if not self.ring.dense:
            self.ring.refuse_sparse("this operation")
        return self.data

    def labels(self) -> builtins.list[builtins.list[int]]:
        return self.ring.domain.labels(self.rows)

    def vector(self, name: str) -> Vector:
        """Return the raw coefficients of a polynomial that must be in X alone, over a field."""
        ring = self.ring.flat
        ring.domain  # noqa: B018 (it refuses any ground but a finite field)
        f = ring.in_x(name, self)
        f = f if len(ring.letters) <= 2 else ring.line(f)
        return f.ring.backend.vector(f.data)

    def _written(self, latex: bool) -> str:
        names, parts = self.ring.names, self.ring.ground.parts
        terms = {u: parts(c, names, latex) for u, c in self.terms.items()}
        return Notation(names, latex).polynomial(terms)

    def _with(self, name: str, other: Any) -> tuple[Polynomial, Polynomial]:
        """Return this polynomial and an argument in their common parent."""
        if isinstance(other, Polynomial) and other.ring is self.ring:
            return self, other
        if (pair := unify(self, other, name)) is None:
            raise no_operand(name, other)
        return pair

    def _in_x(self, name: str, other: Any) -> tuple[Polynomial, Polynomial]:
        f, g = self._with(name, other)
        return f.ring.in_x("the polynomial", f), f.ring.in_x(name, g)

    def _divide(self, other: Any, exact: bool) -> tuple[Any, Any]:
        f, g = self._with("the divisor", other)
        if not g:
            raise ZeroDivisionError("division by the zero polynomial")
        quotient, remainder = basics.divide(f, g, exact)
        in_tower = f.ring.base and not exact and f.ring.ngens() == 1
        if in_tower and remainder.flat_degrees[-1] >= g.degree() > 0:
            raise ValueError(
                f"the leading coefficient of the divisor {_checks.brief(g)} is no unit, and the "
                "division stops short; use pseudo_divmod"
            )
        return quotient, remainder

    def _index(self, variable: Polynomial | None) -> int:
        if variable is not None:
            return self.ring.index("variable", variable)
        self.ring.in_x("with no variable given, the polynomial", self)
        return self.ring.split

    def _without(self, index: int, found: Any) -> Any:
        """Return what an elimination found: in the base ring, if no variable is left."""
        ring, f = self.ring, self.ring.new(found.data)
        return ring.to_base(f) if ring.ngens() == 1 and index == ring.split else f


def _eliminated(variable: Polynomial | None, f: Polynomial) -> int:
    return f.ring.split if variable is None else f.ring.index("variable", variable)


def _named(f: RingElement) -> dict[frozenset[tuple[str, int]], Any]:
    """Return the coefficients by monomials that mean the same in every ring."""
    ring = f.parent()
    terms = f.terms if isinstance(f, Polynomial) else {(): f} if f else {}
    pairs = ((zip(ring.letters, u, strict=True), c) for u, c in terms.items())
    return {frozenset(x for x in powers if x[1]): ring.ground.show(c) for powers, c in pairs}
