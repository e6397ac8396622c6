"""The arithmetic of a polynomial, which is all that the algorithms may ask of one."""

from __future__ import annotations

import operator
from typing import Any, Self, TypeVar

from .._kernels.arrays import Matrix, Vector
from .._support import checks
from .._support.notices import unrelated
from .._terms import Powers, Terms
from ..errors import Incomparable
from ..fields.printing import Notation
from ..rings import RingElement, mixed, unify
from .covered import CoveredElement
from .sympy_ground import SympyGround, expression

blank: Any = object.__new__  # a lookup would cost a tenth of a short sum


class Poly(RingElement):
    """The base of ``Polynomial``. In a tower, the base's exponents come first in its terms."""

    __slots__ = ("data", "ring")

    ring: Any
    """The :class:`PolynomialRing` that the polynomial belongs to."""
    data: Any  # as the ring's backend holds it

    def __init__(self, *_: object) -> None:
        raise TypeError("a polynomial is made by its ring; write ring([1, 2]) or ring('X + 1')")

    def parent(self) -> Any:
        """Return its ring."""
        return self.ring

    def base_ring(self) -> Any:
        """Return the ring of its coefficients."""
        return self.ring.base_ring()

    @property
    def field(self) -> Any:
        """The field of the constants, or their domain of sympy's."""
        return self.ring.field

    def latex(self) -> str:
        r"""Return the LaTeX that a notebook shows.

        >>> print(GF(8)["X, Y"]("a^5*X^2*Y + 1").latex())
        \alpha^{5} X^{2} Y + 1
        """
        return self._written(latex=True)

    # In one variable over a finite field, the calls to ``ring.new`` and to the backend would cost
    # as much as FLINT's work on short operands. So the three busiest operations go without them.

    def quo_rem(self, other: Any) -> tuple[Self, Self]:
        """Return the quotient and the remainder, as ``divmod`` does."""
        ring, kind = self.ring, type(self)
        if type(other) is kind and other.ring is ring and ring.is_line:
            f, g = self.data, other.data
            if len(g) and len(f) <= ring.backend.quick_product:
                quotient, remainder = blank(kind), blank(kind)
                quotient.ring = remainder.ring = ring
                quotient.data, remainder.data = divmod(f, g)
                return quotient, remainder
        return self._divide(other, exact=False)

    def __add__(self, other: Any) -> Self:
        ring = self.ring
        if type(other) is not type(self) or other.ring is not ring:
            return mixed(operator.add, self, other)
        if not ring.is_line:
            return ring.new(ring.backend.add(self.data, other.data))
        total = blank(type(self))
        total.ring, total.data = ring, self.data + other.data
        return total

    def __sub__(self, other: Any) -> Self:
        ring = self.ring
        if isinstance(other, Poly) and other.ring is ring:
            return ring.new(ring.backend.subtract(self.data, other.data))
        return mixed(operator.sub, self, other)

    def __mul__(self, other: Any) -> Self:
        ring = self.ring
        if type(other) is not type(self) or other.ring is not ring:
            return mixed(operator.mul, self, other)
        f, g = self.data, other.data
        if not ring.is_line or len(f) + len(g) > ring.backend.quick_product:
            return ring.new(ring.backend.multiply(f, g))
        product = blank(type(self))
        product.ring, product.data = ring, f * g
        return product

    __radd__, __rmul__, __divmod__ = __add__, __mul__, quo_rem

    def __rsub__(self, other: Any) -> Self:
        return mixed(operator.sub, self, other, swap=True)

    def __neg__(self) -> Self:
        return self.ring.zero() - self

    def __pow__(self, exponent: int) -> Self:
        return self.ring.new(self.ring.backend.power(self.data, exponent))

    def __call__(self, /, *values: Any, **named: Any) -> Any:
        raise NotImplementedError

    def __floordiv__(self, other: Any) -> Self:
        return self.quo_rem(other)[0]

    def __mod__(self, other: Any) -> Self:
        return self.quo_rem(other)[1]

    def __truediv__(self, other: Any) -> Self:
        return self.exact_quotient(other)

    def __rtruediv__(self, other: Any) -> Self:
        return mixed(operator.truediv, self, other, swap=True)

    def __rfloordiv__(self, other: Any) -> Self:
        return mixed(operator.floordiv, self, other, swap=True)

    def __rmod__(self, other: Any) -> Self:
        return mixed(operator.mod, self, other, swap=True)

    def __bool__(self) -> bool:
        return not self.ring.backend.is_zero(self.data)

    def __eq__(self, other: object) -> bool:
        f, g = self, other
        if not isinstance(g, Poly) or g.ring is not f.ring:
            if isinstance(g, RingElement) and (g.parent().cover or not g.parent().commutes):
                return NotImplemented
            try:
                pair = unify(f, g)
            except (TypeError, ValueError, ZeroDivisionError) as error:  # no common parent
                if type(f.ring.ground) is SympyGround:
                    return _equals_in_sympy(f, g)
                if isinstance(g, RingElement):
                    alike = f.ring.ground.p == g.parent().ground.p and _named(f) == _named(g)
                    return alike or unrelated(f, g, False)
                if isinstance(error, Incomparable):
                    raise
                return unrelated(f, g, False)
            if pair is None:
                return unrelated(f, g)
            f, g = pair
        return f.ring.backend.equal(f.data, g.data)

    def __hash__(self) -> int:
        ring, show = self.ring, self.ring.ground.show
        if type(ring.ground) is SympyGround:  # a variable of one ring may be a constant of another
            return hash(expression(self))
        if (c := self.as_constant()) is not None:
            return hash(show(c))
        weights, terms = ring.hash_weights, self.terms.items()
        return hash(frozenset((sum(map(operator.mul, u, weights)), show(c)) for u, c in terms))

    def __repr__(self) -> str:
        return self._written(latex=False)

    # The raw layer: see the architecture page of the manual.

    def exact_quotient(self, other: Any) -> Self:
        quotient, remainder = self._divide(other, exact=True)
        if remainder:
            raise ValueError(
                f"{checks.brief(other)} does not divide {checks.brief(self)}; "
                "use divmod for a quotient and a remainder"
            )
        return quotient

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
        return self.ring.backend.rows(self.data)

    @property
    def padded_rows(self) -> Matrix:
        """Like ``rows``, for a linear map: the last rows and columns may be zero."""
        return self.ring.backend.rows(self.data, padded=True)

    def labels(self) -> list[list[int]]:
        return self.ring.domain.labels(self.rows)

    def vector(self, name: str) -> Vector:
        """Return the raw coefficients of a polynomial that must be in X alone, over a field."""
        ring = self.ring.flat
        ring.domain  # noqa: B018 (it refuses any ground but a finite field)
        f = ring.in_x(name, self)
        f = f if len(ring.letters) <= 2 else ring.line(f)
        return f.ring.backend.vector(f.data)

    def as_constant(self) -> Any:
        return (
            self.ring.backend.coefficient(self.data, self.ring.origin)
            if max(self.flat_degrees) <= 0
            else None
        )

    def _written(self, latex: bool) -> str:
        names, parts = self.ring.names, self.ring.ground.parts
        terms = {u: parts(c, names, latex) for u, c in self.terms.items()}
        return Notation(names, latex).polynomial(terms)

    def _with(self, name: str, other: Any) -> tuple[Any, Any]:
        """Return this polynomial and an argument in their common parent."""
        if isinstance(other, Poly) and other.ring is self.ring:
            return self, other
        if isinstance(other, CoveredElement):
            if len(other.parts) == 1:
                raise TypeError(
                    f"{name} is in {other.ring}; give its lift(), which is a polynomial"
                )
            other = other.as_polynomial(name)
        if (pair := unify(self, other, name)) is None:
            raise no_operand(name, other)
        return pair

    def _divide(self, other: Any, exact: bool) -> tuple[Any, Any]:
        f, g = self._with("the divisor", other)
        if not g:
            raise ZeroDivisionError("division by the zero polynomial")
        quotient, remainder = map(f.ring.new, f.ring.backend.divide(f.data, g.data, exact))
        in_tower = f.ring.base and not exact and f.ring.ngens() == 1
        if in_tower and remainder.flat_degrees[-1] >= g.flat_degrees[-1] > 0:
            raise ValueError(
                f"the leading coefficient of the divisor {checks.brief(g)} is no unit, and the "
                "division stops short; use pseudo_divmod"
            )
        return quotient, remainder


P = TypeVar("P", bound=Poly)


def no_operand(name: str, value: object) -> TypeError:
    return TypeError(
        f"{name} must be a polynomial, a field element or an integer, not {checks.brief(value)}"
    )


def _equals_in_sympy(f: Poly, g: object) -> bool:
    """Compare with what lies in no ring with f. Variables and indeterminates match by name."""
    import sympy

    if isinstance(g, Poly):
        return type(g.ring.ground) is SympyGround and bool(expression(f) == expression(g))
    exact = isinstance(g, sympy.Expr) and not g.atoms(sympy.Float)
    return exact and bool(sympy.cancel(expression(f) - g) == 0)


def _named(f: RingElement) -> dict[frozenset[tuple[str, int]], Any]:
    """Return the coefficients by monomials that mean the same in every ring."""
    ring = f.parent()
    terms = f.terms if isinstance(f, Poly) else {(): f} if f else {}
    pairs = ((zip(ring.letters, u, strict=True), c) for u, c in terms.items())
    return {frozenset(x for x in powers if x[1]): ring.ground.show(c) for powers, c in pairs}
