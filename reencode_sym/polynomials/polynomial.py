"""The public class of polynomials. Its methods check their arguments, and call ``algorithms``."""

from __future__ import annotations

import builtins
import math
import operator
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, cast

from .. import _terms
from .._kernels.numba_internals import import_galois
from .._support import checks
from ..display import Derivation, Step
from ..fields import FieldElement
from ..rings import Ring, mixed
from . import conversion, sympy_bridge
from .algorithms import (
    basics,
    elimination,
    factoring,
    gcd,
    modular,
    powers,
    roots,
    substitution,
    walk,
)
from .algorithms.basics import inward
from .covered import CoveredElement
from .expansion import Expansion
from .factorization import Factorization
from .rational import FractionField
from .raw import RawIdeal

if TYPE_CHECKING:
    import galois
    import sympy


class Polynomial(Expansion):
    """An immutable polynomial. A :class:`PolynomialRing` makes them.

    ``+``, ``-``, ``*`` and ``**`` take polynomials, coefficients and integers. ``/`` gives a
    polynomial if the division is exact, and otherwise a :class:`RationalFunction`.
    ``divmod``, ``//`` and ``%`` leave a remainder of which no term is a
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
    X/(X + 1)
    """

    __slots__ = ()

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
        if checks.is_integer(variable):
            return self.derivative(None, variable)
        if isinstance(times, Polynomial):
            return self.derivative(variable).derivative(times, *more)
        found: Any = basics.derivative(
            self, self._index(variable), checks.integer("times", times, 0)
        )
        return found.derivative(*more) if more else found

    def integral(self, variable: Any = None) -> Any:
        """Return the antiderivative with no constant term. In characteristic p, X^(p-1) has none.

        >>> x = GF(7)["x"].gen()
        >>> (3 * x**2 + 1).integral(), (x + 1).power_trunc(10**20, 3), (x**7 + 2).nth_root(7)
        (x^3 + x, x^2 + 2*x + 1, x + 2)
        """
        ring, i = self.ring, self._index(variable)
        terms = [(u[i] + 1, ring.from_terms({u: c})) for u, c in self.terms.items()]
        if stuck := [term for e, term in terms if not ring(e)]:
            raise ZeroDivisionError(f"the term {stuck[0]} is no derivative in {ring}; take it out")
        return sum((term * ring.flat_gens[i] / e for e, term in terms), ring.zero())

    def power_trunc(self, exponent: int, n: int) -> Polynomial:
        """Return a power modulo X^n, without the rest of it."""
        exponent, n = checks.integer("exponent", exponent, 0), checks.integer("n", n, 0)
        return powers.truncated_power(self, exponent, self.ring.split, n)

    def multiplicity(self, x: Any, y: Any = None, *others: Any) -> int | float:
        """Return the least a + b with Q^[a,b](x, y) != 0. That of zero is infinity.

        >>> X, Y = GF(7)["X, Y"].gens()
        >>> Q = (Y - X) ** 2 * (X - 1)
        >>> Q.multiplicity(1, 1), Q.multiplicity(2, 2), Q.multiplicity(2, 3)
        (3, 2, 0)
        """
        return substitution.multiplicity(self, [x] if y is None else [x, y, *others])

    def gradient(self) -> builtins.list[Any]:
        """Return the derivative in each variable."""
        return [self.derivative(variable) for variable in self.ring.gens()]

    # Divisibility.

    def is_unit(self) -> bool:
        """Whether it divides 1."""
        return basics.divides(self, self.ring.one())

    def divides(self, other: Any) -> bool:
        """Whether ``other`` is a multiple of this polynomial.

        >>> X, Y = GF(7)["X, Y"].gens()
        >>> (Y - X).divides(Y**2 - X**2), (X + 1).divides(Y)
        (True, False)
        """
        return basics.divides(*self._with("other", other))

    def mod(self, other: Any) -> Any:
        """Return :meth:`reduce` by one polynomial."""
        return self.reduce(other if isinstance(other, RawIdeal) else [other])

    def reduce(self, divisors: Any) -> Any:
        """Divide by a list of polynomials until no :meth:`leading_term` of theirs divides a term.

        The result depends on their order, unless they are a Gröbner basis. For an
        :class:`Ideal` it is the normal form.

        >>> x, y = GF(7)["x, y"].gens()
        >>> (x**2 * y).reduce([x - y, y**2 - 2])
        2*y
        """
        if isinstance(divisors, RawIdeal):
            return cast(Any, divisors).reduce(self)
        ring, items = self.ring, enumerate(checks.sequence("divisors", divisors, "polynomials"))
        listed, rest = [ring.required(f"divisors[{i}]", g).terms for i, g in items], self.terms
        while True:
            before = rest
            for g in filter(None, listed):
                rest = _terms.divide(rest, g, ring.ground.quotient, False, ring.rank)[1]
            if rest == before:
                return ring.from_terms(rest)

    @checks.also_takes(algorithm=(None,))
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

    @checks.also_takes(proof=(None, True, False))
    def factor(self) -> Factorization:
        """Return the irreducible factors with their exponents.

        Over a field, the term of each that is printed first has the coefficient 1. Over a ring such
        as ZZ, the content stays whole in ``unit()``.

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
        if (c := self.as_constant()) is not None:
            return bool(self.ring.ground.is_irreducible(c))
        factors = self.factor()
        return [exponent for _, exponent in factors] == [1] and self.ring(factors.unit()).is_unit()

    def is_squarefree(self) -> bool:
        """Whether it is not zero, and has no repeated factor of positive degree."""
        return factoring.is_squarefree(inward(self))

    def radical(self) -> Any:
        """Return the product of its distinct irreducible factors."""
        return math.prod((g for g, _ in self.factor()), start=self.ring.one())

    def squarefree_decomposition(self) -> Any:
        """Return, for each exponent in :meth:`factor`, the product of the factors that have it."""
        factors, products = self.factor(), builtins.dict[int, Any]()
        for g, exponent in factors:
            products[exponent] = products.get(exponent, 1) * g
        return Factorization(self, [(g, exponent) for exponent, g in products.items()])

    def is_square(self, root: bool = False) -> Any:
        """Whether it is a square, as for :meth:`nth_root`. ``root`` adds a root, or None."""
        found = powers.nth_root(self, 2)
        return (found is not None, found) if checks.flag("root", root) else found is not None

    def sqrt(self, extend: bool = False, all: bool = False) -> Any:
        """Return a square root, as :meth:`nth_root` does, or with ``all`` every one."""
        extend, all = checks.flag("extend", extend), checks.flag("all", all)
        if (root := powers.nth_root(self, 2)) is not None:
            return sorted({root, -root}) if all else root
        if extend or not all:
            raise ValueError(
                f"{checks.brief(self)} is no square in {self.ring}"
                f"{', and extend=True builds no larger ring' * extend}; test it with is_square()"
            )
        return []

    def nth_root(self, n: int) -> Any:
        """Return a polynomial whose power n it is, over a finite field, ZZ or QQ."""
        if (root := powers.nth_root(self, n := checks.integer("n", n, 1))) is None:
            raise ValueError(f"{checks.brief(self)} has no root of order {n}; look at its factor()")
        return root

    def splitting_field(self, name: str | None = None) -> Any:
        """Return the least extension of its finite field in which it has all its roots.

        >>> GF(2)["x"]("x^15 - 1").splitting_field()
        GF(2^4)
        """
        self.vector("the polynomial")
        degree = math.lcm(*(g.flat_degrees[0] for g, _ in self.factor()))
        return self.field.extension(degree, name) if degree > 1 else self.field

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

    @checks.also_takes(algorithm=(None,))
    def roots(self, multiplicities: Any = True, ring: Any = None) -> builtins.list[Any]:
        """Return the roots of a polynomial in X, in order, as pairs with their multiplicities.

        :param ring: A larger field to look in. As in SageMath, it may also be the first argument.

        >>> f = GF(8)["X"]("(X + a^3)^2 * X * (X^2 + X + 1)")
        >>> f.roots(), f.roots(multiplicities=False), len(f.roots(GF(64)))
        ([(0, 1), (a^3, 2)], [0, a^3], 4)
        """
        if isinstance(multiplicities, Ring):
            multiplicities, ring = True if ring is None else ring, multiplicities
        if not self:
            raise ValueError("every element is a root of 0; give a nonzero polynomial")
        f = self if ring is None else self.change_ring(ring)
        found = roots.roots(f.ring.in_x("the polynomial", f))
        return found if checks.flag("multiplicities", multiplicities) else [x for x, _ in found]

    @checks.also_takes(degree=(None,), assume_squarefree=(False, True))
    def any_root(self, ring: Any = None) -> Any:
        """Return the first of its :meth:`roots`."""
        if not (found := self.roots(False, ring)):
            raise ValueError(f"{checks.brief(self)} has no root; use roots(K) for a larger field")
        return found[0]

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
            else checks.integer("max_degree", max_degree, 0)
        )
        found: Any = roots.y_roots(ring.new(self.data), top)
        return [ring.line(f) for f in found] if len(ring.letters) == 2 else found

    def explain_y_roots(self, max_degree: int) -> Derivation:
        """Follow the search of Roth and Ruckenstein, which finds one coefficient at each node.

        >>> steps = GF(7)["X, Y"]("Y^2 - X^2").explain_y_roots(1)
        >>> steps["node 2"]["choices"], steps["roots"]
        ([1, 6], [X, 6*X])
        """
        found = self.y_roots(checks.integer("max_degree", max_degree, 0))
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
        return modular.inverse_series(f, self.ring.split, checks.integer("n", n, 0))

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

    def pade(self, m: int, n: int) -> Any:
        """Return the fraction of degrees at most m over n that agrees with it modulo X^(m + n + 1).

        That is the Padé approximant of a power series in X. If there is none, it raises.

        >>> x = QQ["x"].gen()
        >>> (1 + x + x**2 / 2).pade(1, 1)
        (-x - 2)/(x - 2)
        """
        m, n = checks.integer("m", m, 0), checks.integer("n", n, 0)
        f = self.ring.in_x("the polynomial", self)
        return FractionField(self.ring).fraction(*modular.pade(f, m, n))

    def numerator(self) -> Polynomial:
        """Return its product by :meth:`denominator`, so that any result of ``/`` has both."""
        return self * self.denominator()

    def denominator(self) -> Polynomial:
        """Return 1 or, over QQ, the least common denominator of its coefficients."""
        rational = getattr(self.field, "is_QQ", False)
        return self.ring(math.lcm(*(int(c.denominator) for c in self.terms.values() if rational)))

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

        >>> GF(7)["X"]("3*X^2 + 1").to_galois().coeffs
        GF([3, 0, 1], order=7)
        """
        domain = self.ring.domain
        return import_galois().Poly(
            domain.labels(self.vector("the polynomial"))[::-1] or [0], self.field.galois
        )

    diff, substitute, pseudo_quo_rem = derivative, subs, pseudo_divmod

    def __truediv__(self, other: Any) -> Any:
        if isinstance(other, CoveredElement):
            return mixed(operator.truediv, self, other)
        f, g = self._with("the divisor", other)
        quotient, remainder = f._divide(g, exact=True)
        if remainder and g.as_constant() is not None and getattr(f.field, "is_ZZ", False):
            return f.change_ring(f.field.get_field()) / g
        return FractionField(f.ring).fraction(f, g) if remainder else quotient

    def __pow__(self, exponent: int, modulus: Any = None) -> Polynomial:
        exponent = checks.integer("the exponent", exponent)
        if modulus is not None:
            f, g = self._with("the modulus", modulus)
            return modular.power(f.inverse_mod(g) if exponent < 0 else f, abs(exponent), g)
        power = self.ring.new(self.ring.backend.power(self.data, abs(exponent)))
        return power if exponent >= 0 else 1 / power

    def _in_x(self, name: str, other: Any) -> tuple[Polynomial, Polynomial]:
        f, g = self._with(name, other)
        return f.ring.in_x("the polynomial", f), f.ring.in_x(name, g)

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
