"""Values, substitutions and derivatives: the third of the four parts of a polynomial."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

from .. import _checks
from .._kernels import bivariate
from .inspection import Inspection

if TYPE_CHECKING:
    from .polynomial import Polynomial


class Calculus(Inspection):
    __slots__ = ()

    def __call__(self, x: Any, y: Any = None, *others: Any) -> Any:
        """Evaluate at elements or lists of elements, or substitute polynomials.

        Over a finite field an integer is a label here, as in a list of points. The last variables
        may be left out if they do not occur.

        >>> X, Y = rs.PolynomialRing(rs.GF(7)).gens()
        >>> Q = Y**2 + X
        >>> Q(1, 2), Q([1, 2], [2, 2])
        (5, GF([5, 6], order=7))
        >>> Q(X, Y + X)
        Y^2 + 2*X*Y + X^2 + X
        """
        ring, given = self.ring, [x] if y is None and not others else [x, y, *others]
        named = self._named(given)
        for name, degree in list(zip(named, ring.form.degrees(self.data), strict=True))[
            len(given) :
        ]:
            if degree > 0:
                raise TypeError(f"{name} is missing, and {_checks.brief(self)} depends on it")
        if any(isinstance(value, Calculus) for value in given):
            return self._compose([ring.argument(*pair) for pair in named.items()])
        lists = {name: value for name, value in named.items() if _checks.is_list(value)}
        if ring.dense:
            values = self._values(named)
            return ring.domain.wrap(values) if lists else ring.value(*ring.domain.labels(values))
        if lists:
            size = _common_length({name: list(value) for name, value in lists.items()})
            return [
                self(*(v[i] if k in lists else v for k, v in named.items())) for i in range(size)
            ]
        constant = self._compose([ring.argument(*pair) for pair in named.items()])
        return ring.value(ring.form.coefficient(constant.data, ring.origin))

    def subs(self, values: Mapping[Any, Any] | None = None, /, **named: Any) -> Polynomial:
        """Substitute for some variables, all at once. They are given by name or as keys.

        >>> X, Y = rs.PolynomialRing(rs.GF(7)).gens()
        >>> (X**2 * Y).subs(Y=X + 1), (X**2 * Y).subs({X: Y, Y: X})
        (X^3 + X^2, X*Y^2)
        """
        if not isinstance(values, Mapping | None):
            raise TypeError(f"values must be a dict such as {{X: Y}}, not {_checks.brief(values)}")
        ring, images = self.ring, list(self.ring.gens())
        pairs = [
            (ring.variable(key), value) for key, value in [*(values or {}).items(), *named.items()]
        ]
        _checks.distinct("the variables", [ring.variables[i] for i, _ in pairs])
        for i, value in pairs:
            images[i] = ring.argument(ring.variables[i], value)
        return self._compose(images)

    def taylor(self, x: Any, y: Any = 0, *others: Any) -> Polynomial:
        """Return Q(X + x, Y + y), whose coefficients are the Hasse derivatives at that point.

        >>> rs.PolynomialRing(rs.GF(7))("X*Y").taylor(1, 2)
        (X + 1)*Y + 2*X + 2
        """
        pairs = zip(self.ring.gens(), self._named([x, y, *others]).items(), strict=True)
        return self._compose([variable + self.ring.argument(*pair) for variable, pair in pairs])

    def hasse(self, a: int, b: int = 0, *others: int) -> Polynomial:
        """Return the Hasse derivative Q^[a,b]: the coefficient of U^a V^b in Q(X + U, Y + V).

        With more variables it takes more orders. Those that are left out are 0.

        >>> X, Y = rs.PolynomialRing(rs.GF(2)).gens()
        >>> (Y**2).hasse(0, 1), (Y**2).hasse(0, 2)
        (0, 1)
        """
        orders = self.ring.exponents({"a": a, "b": b}, others)
        return self.ring.new(self.ring.form.hasse(self.data, orders))

    def derivative(self, variable: Polynomial | None = None, times: int = 1) -> Polynomial:
        """Return the ordinary derivative. ``variable`` may be left out for a polynomial in X.

        >>> X, Y = rs.PolynomialRing(rs.GF(7)).gens()
        >>> (X**3 * Y).derivative(X), (X**3 * Y).derivative(X, 2)
        (3*X^2*Y, 6*X*Y)
        """
        index, times = self._index(variable), _checks.integer("times", times, 0)
        orders = tuple(times * (i == index) for i in range(len(self.ring.origin)))
        result = self.ring.new(self.ring.form.hasse(self.data, orders))
        return result * math.factorial(times) if len(result.data) else result

    def multiplicity(self, x: Any, y: Any = 0, *others: Any) -> int | float:
        """Return the least a + b with Q^[a,b](x, y) != 0. That of zero is infinity.

        >>> X, Y = rs.PolynomialRing(rs.GF(7)).gens()
        >>> Q = (Y - X) ** 2 * (X - 1)
        >>> Q.multiplicity(1, 1), Q.multiplicity(2, 2), Q.multiplicity(2, 3)
        (3, 2, 0)
        """
        point = [self.ring.scalars.read(*pair) for pair in self._named([x, y, *others]).items()]
        if not self.ring.dense or not self:
            return min(map(sum, self.taylor(*point).terms), default=math.inf)
        K, orders = self.ring.domain.K, 4
        xs, ys = (K.from_labels([int(c)]) for c in point)
        while True:
            b, a, _ = np.nonzero(~K.is_zero(bivariate.hasse_values(K, self.data, xs, ys, orders)))
            if (least := int((a + b).min(initial=orders))) < orders:
                return least
            orders *= 2

    def _index(self, variable: Polynomial | None) -> int:
        if variable is None:
            self.ring.in_x("with no variable given, the polynomial", self)
        return 0 if variable is None else self.ring.index("variable", variable)

    def _named(self, given: list[Any]) -> dict[str, Any]:
        """Return a coordinate for each variable, under the name that an error calls it."""
        names = ["x", "y", *(f"the value of {name}" for name in self.ring.variables[2:])]
        if len(given) > len(names):
            raise TypeError(
                f"{len(given)} values are given, and {self.ring} has {len(names)} variables"
            )
        return dict(zip(names, [*given, *[0] * len(names)], strict=False))

    def _compose(self, values: list[Polynomial]) -> Polynomial:
        return self.ring.new(self.ring.form.compose(self.data, [f.data for f in values]))

    def _values(self, named: dict[str, Any]) -> Any:
        domain = self.ring.domain
        lists = {name: domain.vector(name, v) for name, v in named.items() if _checks.is_list(v)}
        size = _common_length(lists) if lists else 1
        xs, ys = (
            lists[name] if name in lists else domain.K.from_labels([domain.label(name, v)] * size)
            for name, v in named.items()
        )
        return bivariate.evaluate(domain.K, self.data, xs, ys)


def _common_length(lists: dict[str, Any]) -> int:
    (first, size), *others = ((name, len(values)) for name, values in lists.items())
    for name, other in others:
        if other != size:
            raise ValueError(
                f"{first} has {size} elements and {name} has {other}; give as many of each"
            )
    return size
