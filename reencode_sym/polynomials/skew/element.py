"""The arithmetic of a skew polynomial, in which the order of the factors matters."""

from __future__ import annotations

import operator
from typing import Any, Self

from ..._kernels import skew, vectors
from ..._kernels.arrays import Vector
from ..._support import checks
from ..._support.notices import unrelated
from ..._terms import Terms, power
from ...errors import Incomparable
from ...fields.printing import Notation
from ...rings import RingElement, binary, unify
from ..element import no_operand


class SkewElement(RingElement):
    """The base of ``SkewPolynomial``."""

    __slots__ = ("data", "ring")

    ring: Any
    data: Vector  # the ascending coefficients, of which the last is not zero

    def __init__(self, *_: object) -> None:
        raise TypeError("a skew polynomial is made by its ring; write S([1, 2]) or S('x + 1')")

    def parent(self) -> Any:
        """Return its ring."""
        return self.ring

    def latex(self) -> str:
        """Return the LaTeX that a notebook shows."""
        return self._written(latex=True)

    __add__, __radd__ = binary(operator.add, "plus"), binary(operator.add)
    __sub__, __rsub__ = binary(operator.sub, "minus"), binary(operator.sub)
    __mul__, __rmul__ = binary(operator.mul, "times"), binary(operator.mul)
    __truediv__, __rtruediv__ = binary(operator.truediv, "over"), binary(operator.truediv)
    __divmod__, __rdivmod__ = binary(divmod, "divided"), binary(divmod)
    __rfloordiv__, __rmod__ = binary(operator.floordiv), binary(operator.mod)

    def __floordiv__(self, other: Any) -> Self:
        return self.divided(self._like("the divisor", other))[0]

    def __mod__(self, other: Any) -> Self:
        return self.divided(self._like("the divisor", other))[1]

    def __neg__(self) -> Self:
        return self.ring.from_vector(vectors.negate(self.ring.domain.K, self.data))

    def __pow__(self, exponent: int) -> Self:
        exponent = checks.integer("the exponent", exponent)
        if (c := self.as_constant()) is not None:
            return self.ring.constant(c**exponent)
        checks.integer("the exponent", exponent, 0)
        checks.room(f"the exponent {checks.brief(exponent)}", exponent * (len(self.data) - 1))
        return power(operator.mul, self, exponent) if exponent else self.ring.one()

    def __bool__(self) -> bool:
        return len(self.data) > 0

    def __eq__(self, other: object) -> Any:
        if isinstance(other, SkewElement) and other.ring is self.ring:
            alike = len(self.data) == len(other.data)
            return alike and self.ring.domain.K.equal(self.data, other.data)
        if (c := self.as_constant()) is not None:
            return c == other
        if not isinstance(other, RingElement):
            is_scalar = self.ring.ground.operand("the other operand", other) is not None
            return False if is_scalar else unrelated(self, other)
        if other.as_constant() is None:
            raise Incomparable(*self.ring.mismatch("the other operand", other.parent()).args)
        return False

    def __hash__(self) -> int:
        if (c := self.as_constant()) is not None:
            return hash(c)
        return hash((self.ring, *self.ring.domain.labels(self.data)))

    def __repr__(self) -> str:
        return self._written(latex=False)

    def __reduce__(self) -> tuple[Any, ...]:
        return self.ring, (self.ring.domain.elements(self.data),)

    # The raw layer: see the architecture page of the manual.

    @property
    def terms(self) -> Terms:
        return {(i,): c for i, c in enumerate(self.ring.domain.elements(self.data)) if c}

    def as_constant(self) -> Any:
        domain = self.ring.domain
        return None if len(self.data) > 1 else (*domain.elements(self.data), domain.zero)[0]

    def plus(self, other: Self, combine: Any = vectors.add) -> Self:
        K, size = self.ring.domain.K, max(len(self.data), len(other.data))
        padded = (vectors.widened(K, f.data, size) for f in (self, other))
        return self.ring.from_vector(combine(K, *padded))

    def minus(self, other: Self) -> Self:
        return self.plus(other, vectors.subtract)

    def times(self, other: Self) -> Self:
        ring, f, g = self.ring, self.data, other.data
        if not (self and other):
            return ring.zero()
        product = ring.domain.K.zeros(len(f) + len(g) - 1)
        skew.add_product(ring.domain.K, product, f, ring.conjugates(g, len(f)))
        return ring.from_vector(product)

    def over(self, other: Self) -> Self:
        quotient, remainder = self.divided(other)
        if remainder:
            raise ValueError(
                f"{checks.brief(other)} does not divide {checks.brief(self)} on the right; "
                "use right_quo_rem or left_quo_rem"
            )
        return quotient

    def divided(self, other: Self) -> tuple[Self, Self]:
        """Return q and r with self = q other + r."""
        if not other:
            raise ZeroDivisionError("division by the zero polynomial")
        ring, K, size = self.ring, self.ring.domain.K, len(self.data) - len(other.data) + 1
        if size <= 0:
            return ring.zero(), self
        quotient, rest, rows = K.zeros(size), self.data.copy(), ring.conjugates(other.data, size)
        skew.divide(K, quotient, rest, rows, vectors.invert(K, rows[:, -1]))
        return ring.from_vector(quotient), ring.from_vector(rest[: len(other.data) - 1])

    def _like(self, name: str, other: Any) -> Self:
        """Return an argument in this ring."""
        if (pair := unify(self, other, name)) is None:
            raise no_operand(name, other)
        return pair[1]

    def _written(self, latex: bool) -> str:
        names, parts = self.ring.commutative.names, self.ring.ground.parts
        terms = {u: parts(c, names, latex) for u, c in self.terms.items()}
        return Notation(names, latex).polynomial(terms)
