"""The public class of ideals. Its methods check their arguments, and call the algorithms."""

from __future__ import annotations

import functools
import math
from collections.abc import Iterable, Sequence
from typing import Any

from ..._support import checks
from ..._support.notices import unrelated
from ..._terms import Powers, Terms, power
from ...errors import Incomparable
from ...rings import RingElement
from ..polynomial import Polynomial
from ..raw import RawIdeal, RawRing
from . import basis, footprint, variety
from .packed import Monic, Packing

_MOST_LISTED = 2**20  # monomials of a footprint, or points of a variety
_MOST_ROWS = 2**11  # the total size of the footprints, up to which linear algebra intersects
_FEW = 12  # generators, above which a product starts from the Gröbner basis if that is shorter


class Ideal(RawIdeal):
    """An ideal of polynomials over a field. :meth:`PolynomialRing.ideal` makes them.

    ``f in I`` is membership, ``I <= J`` is inclusion, and ``I == J`` says that they have the same
    members. ``+``, ``*`` and ``**`` give sums, products and powers, and ``&`` the intersection. As
    an operand of those, a polynomial stands for the ideal that it generates.

    As on paper, ``I == 0`` and ``I == R`` ask whether it is zero or the whole ring. The Gröbner
    basis is found when it is first needed. That can take very long, and Ctrl-C stops it.

    >>> R = GF(7)["x, y"]
    >>> x, y = R.gens()
    >>> I = R.ideal(x**2 - y, y**2 - 1)
    >>> I, x**4 - 1 in I, I**2 < I, I + (x - 2) == R
    (Ideal (6*y + x^2, y^2 + 6) of GF(7)[x, y], True, True, True)
    """

    __array_ufunc__ = None

    def __init__(self, ring: Any, generators: Iterable[Any]) -> None:
        if ring.base or not ring.ground.is_field:
            remedy = f"use {ring.flat}" if ring.base else "use change_ring to reach one, such as QQ"
            raise TypeError(f"an ideal needs polynomials over a field, not {ring}; {remedy}")
        self._ring = ring
        given = enumerate(checks.sequence("generators", generators, "polynomials"))
        found = [self._member(f"generators[{i}]", f) for i, f in given] or [ring.zero()]
        if ring.ngens() == 1:
            common = ring.zero()
            for f in found:
                common = common.gcd(f)
            found = [common.monic() if common else common]
        self._gens = tuple(found)

    def ring(self) -> Any:
        """Return the ring that it lies in."""
        return self._ring

    def gens(self) -> tuple[Polynomial, ...]:
        """Return the generators as they were given or, in one variable, their monic gcd alone."""
        return self._gens

    def gen(self, i: int = 0) -> Polynomial:
        """Return one of :meth:`gens`."""
        return self._gens[checks.integer("i", i, 0, self.ngens() - 1)]

    def ngens(self) -> int:
        """Return the number of :meth:`gens`."""
        return len(self._gens)

    def is_zero(self) -> bool:
        """Whether 0 is its only member."""
        return not self

    def is_one(self) -> bool:
        """Whether it is the whole ring."""
        return 1 in self

    def change_ring(self, ring: Any) -> Ideal:
        """Return the ideal of the same generators over another field, or in another ring."""
        ring = ring if getattr(ring, "letters", ()) else self._ring.change_ring(ring)
        return Ideal(
            ring, [ring.convert("a generator", f.change_ring(ring.field)) for f in self._gens]
        )

    def groebner_basis(self) -> list[Polynomial]:
        """Return the reduced Gröbner basis in the ring's order, from the greatest polynomial down.

        It comes from Buchberger's algorithm with the criteria of Gebauer and Möller or, in an
        order such as lex, from the change of order of Faugère, Gianni, Lazard and Mora.

        >>> R = PolynomialRing(GF(7), "y, x", order="lex")
        >>> I = R.ideal("y^2 - x", "x*y - 1")
        >>> I.groebner_basis(), I.reduce("y^2 + y")
        ([6*x^2 + y, x^3 + 6], x^2 + x)
        """
        return [self._ring.from_terms(g) for g in reversed(self._basis)]

    def reduce(self, f: Any) -> Polynomial:
        """Return the one polynomial that is congruent to f and has its terms in the footprint."""
        f, packing = self._member("f", f), self._packing
        if self._ring.ngens() == 1:
            return f % self.gen() if self else f
        rest = packing.remainder(packing.pack(f.terms), self._divisors)
        return self._ring.from_terms(packing.unpack(rest))

    def intersection(self, *others: Any) -> Ideal:
        """Return the ideal of the polynomials that also lie in each of the others.

        >>> R = GF(7)["x, y"]
        >>> R.ideal("x", "y").intersection(R.ideal("x - 1", "y - 1"))
        Ideal (y^2 + 6*y, 6*y + x) of GF(7)[x, y]
        """
        ideals = [self, *(self._operand(f"others[{i}]", J) for i, J in enumerate(others))]
        if self._ring.ngens() == 1:
            return Ideal(self._ring, [functools.reduce(Polynomial.lcm, map(Ideal.gen, ideals))])
        if sum(map(Ideal.vector_space_dimension, ideals)) <= _MOST_ROWS:
            bases = [J._divisors for J in ideals]  # noqa: SLF001
            return self._with_basis(basis.finite_intersection(self._packing, bases))
        common = functools.partial(basis.intersection, self._packing)
        return self._with_basis(functools.reduce(common, [J._basis for J in ideals]))  # noqa: SLF001

    def elimination_ideal(self, variables: Any) -> Ideal:
        """Return the ideal, in the same ring, of the members that lack one or several variables.

        >>> R = GF(7)["t, x, y"]
        >>> R.ideal("x - t^2", "y - t^3").elimination_ideal("t")
        Ideal (6*y^2 + x^3) of GF(7)[t, x, y]
        """
        ring = self._ring
        listed = list(variables) if checks.is_list(variables) else [variables]
        places = {
            ring.variable(V) if isinstance(V, str) else ring.index(f"variables[{i}]", V)
            for i, V in enumerate(listed)
        }
        given = [f.terms for f in self._gens]
        return self._with_basis(
            basis.eliminated(ring.ground, ring.ngens(), ring.sort_key, given, places)
        )

    def dimension(self) -> int:
        """Return Krull's dimension: 0 for points, 1 for a curve, and -1 for the whole ring."""
        return footprint.dimension(self._leads, self._ring.ngens())

    def vector_space_dimension(self) -> int | float:
        """Return the dimension over the field of the ring modulo the ideal. It may be infinity."""
        finite = footprint.is_finite(self._leads, self._ring.ngens())
        return footprint.size(self._leads) if finite else math.inf

    def normal_basis(self) -> list[Polynomial]:
        """Return the *footprint*: the monomials that lead no member, from the least up.

        >>> I = GF(7)["x, y"].ideal("x^2 - y", "y^2")
        >>> I.normal_basis(), I.vector_space_dimension(), I.dimension()
        ([1, y, x, x*y], 4, 0)
        """
        ring, size = self._ring, self.vector_space_dimension()
        if size == math.inf:
            raise self._infinite("footprint")
        checks.room("this footprint", int(size), _MOST_LISTED, "monomials")
        ascending = sorted(footprint.monomials(self._leads), key=ring.sort_key)
        return [ring.from_terms({u: ring.ground.integer(1)}) for u in ascending]

    def variety(self, ring: Any = None) -> list[dict[Polynomial, Any]]:
        """Return the common zeros in the field, each once, as dicts from variables to values.

        They are sorted by their last coordinate, then by the one before. Over a finite field the
        ideal may have any dimension, and over the rationals it must have dimension 0.

        :param ring: A larger field to look in.

        >>> I = GF(3)["x, y"].ideal("x^2 - y", "y^2 - 1")
        >>> I.variety(), len(I.variety(GF(9)))
        ([{x: 1, y: 1}, {x: 2, y: 1}], 4)
        """
        if ring is not None:
            return self.change_ring(ring).variety()
        ring = self._ring
        if (dimension := self.dimension()) > 0:
            if not ring.ground.domain:
                raise self._infinite("variety")
            checks.room("this variety", ring.field.order() ** dimension, _MOST_LISTED, "points")
        points = variety.zeros(ring.line, ring.ngens(), self._basis)
        return [dict(zip(ring.gens(), point, strict=True)) for point in points]

    def latex(self) -> str:
        """Return the LaTeX that a notebook shows."""
        return rf"\left\langle {', '.join(f.latex() for f in self._gens)} \right\rangle"

    def __contains__(self, f: Any) -> bool:
        return not self.reduce(f)

    def __bool__(self) -> bool:
        return any(self._gens)

    def __add__(self, other: Any) -> Ideal:
        both = *self._gens, *self._operand("the other operand", other).gens()
        return Ideal(self._ring, [f for f in both if f])

    def __mul__(self, other: Any) -> Ideal:
        ours, theirs = map(Ideal._few_gens, (self, self._operand("the other operand", other)))
        checks.room("this product", len(ours) * len(theirs), _MOST_LISTED, "generators")
        products = [f * g for f in ours for g in theirs]
        unknown = self._ring.ground.is_unknown  # such polynomials have no hash
        return Ideal(self._ring, products if unknown else [*dict.fromkeys(products)])

    def __and__(self, other: Any) -> Ideal:
        return self.intersection(other)

    __radd__, __rmul__, __rand__ = __add__, __mul__, __and__

    def __pow__(self, exponent: int) -> Ideal:
        exponent = checks.integer("the exponent", exponent, 0)
        return power(Ideal.__mul__, self, exponent) if exponent else Ideal(self._ring, [1])

    def __le__(self, other: Ideal) -> bool:
        self._require_ring("the other operand", checks.instance("the other operand", other, Ideal))
        return all(f in other for f in self._gens)

    def __lt__(self, other: Ideal) -> bool:
        return self <= other and not other <= self

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Ideal) and self._is_over(other.ring()):
            return self <= other and other <= self
        if isinstance(other, RawRing) and self._is_over(other):
            return self.is_one()
        if isinstance(other, RingElement) or checks.is_integer(other):
            if other:
                raise Incomparable(
                    f"an ideal is compared with the element {checks.brief(other)}; compare it with "
                    "ring.ideal(f), or ask whether f in I"
                )
            return self.is_zero()
        return unrelated(self, other)

    def __hash__(self) -> int:
        return hash((frozenset(self._ring.letters), self.vector_space_dimension())) if self else 0

    def __repr__(self) -> str:
        return f"Ideal ({', '.join(map(str, self._gens))}) of {self._ring}"

    def __reduce__(self) -> tuple[Any, ...]:
        return Ideal, (self._ring, self._gens)

    def _repr_latex_(self) -> str:
        return f"${self.latex()}$"

    @functools.cached_property
    def _packing(self) -> Packing:
        return Packing(self._ring.ground, self._ring.ngens(), self._ring.sort_key)

    @functools.cached_property
    def _basis(self) -> Sequence[Terms]:
        return basis.reduced_basis(self._packing, [f.terms for f in self._gens])

    @functools.cached_property
    def _divisors(self) -> list[Monic]:
        return [self._packing.monic(self._packing.pack(g)) for g in self._basis]

    @functools.cached_property
    def _leads(self) -> list[Powers]:
        return [max(g, key=self._ring.sort_key) for g in self._basis]

    def _few_gens(self) -> Sequence[Polynomial]:
        """Return generators for a product, lest their number grow exponentially in a long one."""
        return (
            min(self._gens, self.groebner_basis(), key=len) if self.ngens() > _FEW else self._gens
        )

    def _with_basis(self, reduced: Sequence[Terms]) -> Ideal:
        found = Ideal(self._ring, [self._ring.from_terms(g) for g in reversed(reduced)])
        vars(found)["_basis"] = reduced
        return found

    def _member(self, name: str, f: Any) -> Polynomial:
        if isinstance(f, Ideal):
            raise TypeError(f"{name} is an ideal, not a polynomial; use I + J, I <= J or I.gens()")
        return self._ring.convert(name, f) if isinstance(f, str) else self._ring.required(name, f)

    def _is_over(self, ring: Any) -> bool:
        """Whether a ring differs from its own at most in the order of terms or of variables."""
        return self._ring.ground == ring.ground and set(self._ring.letters) == set(ring.letters)

    def _require_ring(self, name: str, other: Ideal) -> None:
        if not self._is_over(other.ring()):
            raise TypeError(
                f"{name} is an ideal of {other.ring()}, not of {self._ring}; "
                "bring both into one ring with change_ring"
            )

    def _operand(self, name: str, other: Any) -> Ideal:
        if not isinstance(other, Ideal):
            return Ideal(self._ring, [self._member(name, other)])
        self._require_ring(name, other)
        return other if other.ring() is self._ring else Ideal(self._ring, other.gens())

    def _infinite(self, what: str) -> ValueError:
        return ValueError(
            f"the ideal has dimension {self.dimension()}, so its {what} cannot be listed; "
            "add generators until it has dimension 0"
        )
