"""Division on either side, and what Euclid's algorithm makes of it.

Each method for one side is the method for the other in the opposite ring, whose twist is the
inverse. As in SageMath, a *right* divisor of f is a g with f = q g, and f is its *left* multiple.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Self

from ..._support import checks
from .element import SkewElement


class Euclidean(SkewElement):
    """The part of ``SkewPolynomial`` that has a left and a right form."""

    __slots__ = ()

    def right_quo_rem(self, other: Any) -> tuple[Self, Self]:
        """Return q and r with f = q other + r, as ``divmod``, ``//`` and ``%`` do.

        >>> F = GF(8)
        >>> S = F["x", F.frobenius_endomorphism()]
        >>> S("a*x^2").right_quo_rem(S("x + 1")), S("a*x^2").left_quo_rem(S("x + 1"))
        ((a*x + a, a), (a^4*x + a^2, a^2))
        """
        return self.divided(self._like("other", other))

    def left_quo_rem(self, other: Any) -> tuple[Self, Self]:
        """Return q and r with f = other q + r."""
        return self._mirrored(Euclidean.right_quo_rem, other)

    def right_mod(self, other: Any) -> Self:
        """Return the remainder of :meth:`right_quo_rem`."""
        return self.right_quo_rem(other)[1]

    def left_mod(self, other: Any) -> Self:
        """Return the remainder of :meth:`left_quo_rem`."""
        return self.left_quo_rem(other)[1]

    def is_right_divisible_by(self, other: Any) -> bool:
        """Whether f = q other for some q. Only 0 is divisible by 0."""
        return not (self.right_mod(other) if self._like("other", other) else self)

    def is_left_divisible_by(self, other: Any) -> bool:
        """Whether f = other q for some q."""
        return not (self.left_mod(other) if self._like("other", other) else self)

    def right_divides(self, other: Any) -> bool:
        """Whether other = q f for some q."""
        return self._like("other", other).is_right_divisible_by(self)

    def left_divides(self, other: Any) -> bool:
        """Whether other = f q for some q."""
        return self._like("other", other).is_left_divisible_by(self)

    def right_monic(self) -> Self:
        """Return the monic c f, for a constant c. It has the same right divisors. 0 stays 0."""
        return self._unit() * self

    def left_monic(self) -> Self:
        """Return the monic f c, which has the same left divisors."""
        return Euclidean._mirror(self._mirror().right_monic())

    def right_gcd(self, other: Any, monic: bool = True) -> Self:
        """Return the common right divisor of the largest degree.

        >>> F = GF(8)
        >>> S = F["x", F.frobenius_endomorphism()]
        >>> f, g = S("(x + 1)*(x + a)"), S("x*(x + a)")
        >>> f.right_gcd(g), f.left_gcd(g), f.left_lcm(g).degree()
        (x + a, 1, 3)
        """
        f, g = self, self._like("other", other)
        while g:
            f, g = g, f % g
        return f.right_monic() if checks.flag("monic", monic) else f

    def left_gcd(self, other: Any, monic: bool = True) -> Self:
        """Return the common left divisor of the largest degree."""
        return self._mirrored(Euclidean.right_gcd, other, monic)

    def right_xgcd(self, other: Any, monic: bool = True) -> tuple[Self, Self, Self]:
        """Return d, u and v, where d = u f + v other is the :meth:`right_gcd`."""
        return self._scaled(self._last_rows(other)[0], monic)

    def left_xgcd(self, other: Any, monic: bool = True) -> tuple[Self, Self, Self]:
        """Return d, u and v, where d = f u + other v is the :meth:`left_gcd`."""
        return self._mirrored(Euclidean.right_xgcd, other, monic)

    def left_xlcm(self, other: Any, monic: bool = True) -> tuple[Self, Self, Self]:
        """Return m, u and v, where m = u f = v other is the :meth:`left_lcm`."""
        _, u, v = self._last_rows(other)[1]
        return self._scaled((u * self, u, -v), monic)

    def right_xlcm(self, other: Any, monic: bool = True) -> tuple[Self, Self, Self]:
        """Return m, u and v, where m = f u = other v is the :meth:`right_lcm`."""
        return self._mirrored(Euclidean.left_xlcm, other, monic)

    def left_lcm(self, other: Any, monic: bool = True) -> Self:
        """Return the least polynomial that both divide on the right. It is 0 if either is."""
        return self.left_xlcm(other, monic)[0]

    def right_lcm(self, other: Any, monic: bool = True) -> Self:
        """Return the least polynomial that both divide on the left."""
        return self.right_xlcm(other, monic)[0]

    def _last_rows(self, other: Any) -> tuple[Any, Any]:
        """Return the last two (r, u, v) with r = u f + v other. The second r is 0."""
        zero, one = self.ring.zero(), self.ring.one()
        old, new = (self, one, zero), (self._like("other", other), zero, one)
        while new[0]:
            q, r = divmod(old[0], new[0])
            old, new = new, (r, old[1] - q * new[1], old[2] - q * new[2])
        return old, new

    @staticmethod
    def _scaled(row: Any, monic: bool) -> Any:
        unit = Euclidean._unit(row[0]) if checks.flag("monic", monic) else 1
        return tuple(unit * f for f in row)

    def _unit(self) -> Any:
        """Return the inverse of the leading coefficient, or 1 for 0."""
        return self.ring.domain.elements(self.data[-1:])[0] ** -1 if self else 1

    def _mirror(self) -> Any:
        """Return the sum of the X^i f_i in the opposite ring. This map reverses products."""
        ring = self.ring
        terms = enumerate(ring.domain.elements(self.data))
        return ring.opposite.from_vector(ring.domain.raw(ring.twisted(c, -i) for i, c in terms))

    def _mirrored(self, method: Callable[..., Any], other: Any, *options: Any) -> Any:
        mirror = Euclidean._mirror
        found = method(mirror(self), mirror(self._like("other", other)), *options)
        return tuple(map(mirror, found)) if isinstance(found, tuple) else mirror(found)
