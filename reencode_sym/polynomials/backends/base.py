"""The protocol of the backends, with what can be written once for all of them."""

from __future__ import annotations

import functools
import math
import operator
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from ... import _terms
from ..._kernels import number_theory
from ..._terms import Powers, Terms

MAX_TERMS = 2**22  # pairs of terms in a sparse product


class Backend:
    """Operations on the ``data`` of polynomials, which they never modify.

    A backend gives what raises here, and replaces the rest where it must or can be faster. Terms
    are ordered by the exponent of the last variable, then by that of the one before, and so on.
    """

    def __init__(self, ground: Any, count: int) -> None:
        self.ground, self.count, self.origin = ground, count, (0,) * count

    def from_terms(self, terms: Terms) -> Any:
        raise NotImplementedError

    def terms(self, f: Any) -> Terms:
        raise NotImplementedError

    add: Callable[..., Any] = operator.add
    subtract: Callable[..., Any] = operator.sub
    trim: Callable[[Any], Any] | None = None
    """It gives the result of an operation the one form that ``is_zero`` and ``equal`` need."""

    def multiply(self, f: Any, g: Any) -> Any:
        raise NotImplementedError

    def is_zero(self, f: Any) -> bool:
        return not len(f)

    def equal(self, f: Any, g: Any) -> bool:
        return bool(f == g)

    def degrees(self, f: Any) -> Powers:
        return _terms.degrees(self.terms(f), self.count)

    def summands(self, f: Any) -> Terms:
        """Return terms whose sum is f, for a linear map. Unlike ``terms``, some may be zero."""
        return self.terms(f)

    def degree_bounds(self, f: Any) -> Powers:
        """Return upper bounds on ``degrees``, which are enough to allow a shortcut."""
        return self.degrees(f)

    def support(self, f: Any) -> Iterable[Powers]:
        """Return the exponents of the terms."""
        return self.terms(f)

    def greatest(self, f: Any, key: Callable[[Powers], Any]) -> Powers | None:
        """Return the exponents of a term whose key is the greatest, or None if f is zero."""
        return max(self.support(f), key=key, default=None)

    def constant(self, c: Any) -> Any:
        return self.from_terms({self.origin: c} if c else {})

    def coefficient(self, f: Any, powers: Powers) -> Any:
        return self.terms(f).get(powers, self.ground.integer(0))

    def leading(self, f: Any) -> Powers:
        """Return the exponents of the leading term of a polynomial that is not zero."""
        return max(self.terms(f), key=_terms.rank)

    def slice(self, f: Any, variable: int, exponent: int) -> Any:
        """Return the coefficient of a power of one variable."""
        terms = ((u, c) for u, c in self.terms(f).items() if u[variable] == exponent)
        return self.from_terms({(*u[:variable], 0, *u[variable + 1 :]): c for u, c in terms})

    def truncate(self, f: Any, variable: int, size: int) -> Any:
        return self.from_terms({u: c for u, c in self.terms(f).items() if u[variable] < size})

    def power(self, f: Any, exponent: int) -> Any:
        if not exponent:
            return self.constant(self.ground.integer(1))
        return _terms.power(self.multiply, f, exponent)

    def terms_of_power(self, terms: int, exponent: int) -> int:
        """Bound the number of terms of a power. In characteristic p, each digit counts apart."""
        if terms <= 1:
            return 1
        digits = number_theory.digits(exponent, self.ground.p) if self.ground.domain else [exponent]
        if min(terms, max(digits, default=0)) > 100:
            return 2**200
        return math.prod(math.comb(digit + terms - 1, digit) for digit in digits)

    def divide(self, f: Any, g: Any, exact: bool) -> tuple[Any, Any]:
        """Return a quotient and a remainder. If ``exact``, give up once there is a remainder."""
        q, r = _terms.divide(self.terms(f), self.terms(g), self.ground.quotient, exact)
        return self.from_terms(q), self.from_terms(r)

    def hasse(self, f: Any, orders: Powers) -> Any:
        return self.from_terms(_terms.hasse(self.terms(f), orders))

    def evaluate(self, f: Any, point: Sequence[Any]) -> Any:
        """Return the value where each variable is a coefficient."""
        power = functools.cache(lambda variable, exponent: point[variable] ** exponent)
        terms = self.terms(f).items()
        values = (math.prod((power(i, e) for i, e in enumerate(u) if e), start=c) for u, c in terms)
        return sum(values, self.ground.integer(0))

    def compose(self, f: Any, source: Backend, values: Sequence[Any]) -> Any:
        """Substitute one of this backend's polynomials for each variable of one of the source's."""
        power = functools.cache(lambda variable, exponent: self.power(values[variable], exponent))

        def horner(terms: Terms, variable: int) -> Any:
            if variable < 0:
                return self.constant(terms[source.origin])
            groups, total = _terms.grouped(terms, variable), self.from_terms({})
            exponents = sorted(groups, reverse=True)
            for exponent, lower in zip(exponents, [*exponents[1:], 0], strict=False):
                total = self.add(total, horner(groups[exponent], variable - 1))
                if exponent > lower:
                    total = self.multiply(total, power(variable, exponent - lower))
            return total

        return horner(source.summands(f), source.count - 1)
