"""What the quotients and the fractions of a ring of polynomials, their *cover*, share."""

from __future__ import annotations

import operator
from typing import Any, NoReturn, Self

from .._support import checks
from .._support.notices import unrelated
from ..errors import Incomparable
from ..rings import Ring, RingElement, binary, mixed


class Covered(Ring):
    """A ring that a ring of polynomials goes into."""

    def __init__(self, cover: Any) -> None:
        if not (isinstance(cover, Ring) and cover.letters and cover.commutes) or cover.cover:
            raise TypeError(f"ring must be a PolynomialRing, not {checks.brief(cover)}")
        self.cover, self.ground, self.letters = cover, cover.ground, cover.letters

    def base_ring(self) -> Any:
        """Return the ring of the coefficients."""
        return self.cover.base_ring()

    def gens(self) -> tuple[Any, ...]:
        """Return the images of the variables."""
        return tuple(map(self.image, self.cover.gens()))

    def gen(self, i: int = 0) -> Any:
        """Return the image of one variable."""
        return self.image(self.cover.gen(i))

    def ngens(self) -> int:
        """Return the number of variables."""
        return self.cover.ngens()

    # The raw layer: see the architecture page of the manual.

    def image(self, f: Any) -> Any:
        """Return the element for a polynomial of the cover."""
        raise NotImplementedError

    def constant(self, c: Any) -> Any:
        return self.image(self.cover.constant(c))

    def polynomial_ring(self, variables: Any) -> NoReturn:
        raise TypeError(
            f"there are no polynomials over {self}; use a ring in several variables over "
            f"{self.base_ring()}, or a field from extension"
        )


class CoveredElement(RingElement):
    """A subclass gives the arithmetic of two elements of one ring."""

    __slots__ = ("ring",)
    ring: Any

    def __init__(self, *_: object) -> None:
        raise TypeError("an element is made by its ring; write ring(f)")

    def parent(self) -> Any:
        """Return its ring."""
        return self.ring

    def inverse(self) -> Self:
        raise NotImplementedError

    __add__, __radd__ = binary(operator.add, "plus"), binary(operator.add)
    __sub__, __rsub__ = binary(operator.sub, "minus"), binary(operator.sub)
    __mul__, __rmul__ = binary(operator.mul, "times"), binary(operator.mul)
    __truediv__, __rtruediv__ = binary(operator.truediv, "over"), binary(operator.truediv)

    def __invert__(self) -> Self:
        return self.inverse()

    def __neg__(self) -> Any:
        return self.ring.zero() - self

    def __pow__(self, exponent: int) -> Any:
        exponent = checks.integer("the exponent", exponent)
        return (self if exponent >= 0 else self.inverse()).power(abs(exponent))

    def __eq__(self, other: object) -> Any:
        if type(other) is type(self) and other.ring is self.ring:
            return self.parts == other.parts
        if isinstance(other, RingElement) and not other.parent().commutes:
            return NotImplemented
        try:
            found = mixed(operator.eq, self, other)
        except Incomparable:
            raise
        except (TypeError, ValueError, ZeroDivisionError):  # it is in no ring with this one
            return unrelated(self, other, False)
        return unrelated(self, other) if found is NotImplemented else found

    def __bool__(self) -> bool:
        return bool(self.parts[0])

    def __reduce__(self) -> tuple[Any, ...]:
        return self.ring, self.parts

    # The raw layer: see the architecture page of the manual.

    @property
    def parts(self) -> tuple[Any, ...]:
        """The polynomials that determine it, in their normal form."""
        raise NotImplementedError

    def power(self, exponent: int) -> Any:
        raise NotImplementedError

    def over(self, other: Self) -> Any:
        return self * other.inverse()

    def as_polynomial(self, name: str) -> Any:
        """Return what a ring of polynomials makes of it."""
        raise NotImplementedError
