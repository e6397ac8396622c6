"""The ring F[X, Y], which makes polynomials from whatever a user has."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any

import galois
import numpy as np

from .. import _checks
from .._kernels import bivariate, univariate
from .._kernels.arrays import Vector
from .._kernels.barycentric import Nodes
from ..fields import Domain, Field, domain_of
from . import conversion, parsing
from .polynomial import Polynomial
from .printing import Printer

_NAME = r"[^\W\d_]+_?\d*|(?:\$|[A-Za-z]+)\.\d"  # such as z8, or Magma's F.1 and $.1


class PolynomialRing:
    r"""The polynomials in two variables over a finite field.

    :param field: A class from :func:`GF` or ``galois.GF``.
    :param variables: The names of X and Y.
    :param generator: The name of the root of the modulus.

    Names affect only printing and reading: polynomials over one field mix whatever their names.

    >>> ring = rs.PolynomialRing(rs.GF(8))
    >>> X, Y = ring.gens()
    >>> a = ring.field.primitive_element
    >>> ring(r"\alpha^2 X Y + 1") == a**2 * X * Y + 1
    True
    >>> rs.PolynomialRing(rs.GF(9), variables=("t", "u"), generator="z2")("(u + z2*t)^3")
    u^3 + z2^3*t^3
    """

    def __init__(
        self, field: Field, variables: Sequence[str] = ("X", "Y"), generator: str = "a"
    ) -> None:
        self._domain = domain_of(field)
        if isinstance(variables, str):
            variables = variables.replace(",", " ").split()
        names = [*_checks.sequence("variables", variables, "two names"), generator]
        readable = all(isinstance(n, str) and re.fullmatch(_NAME, n) for n in names)
        if not readable or len(names) != 3 or len(set(names)) != 3:
            raise ValueError(
                f"variables={_checks.brief(variables)} and generator={_checks.brief(generator)} "
                "must be three different names, each letters then digits, "
                "such as ('x', 'y') and 'z8'"
            )
        self._names: tuple[str, str, str] = (names[0], names[1], names[2])

    @property
    def field(self) -> Field:
        """The field of coefficients."""
        return self._domain.field

    @property
    def variables(self) -> tuple[str, str]:
        """The names of the two variables."""
        return self._names[:2]

    def gens(self) -> tuple[Polynomial, Polynomial]:
        """Return X and Y."""
        return self._gens

    def __call__(self, value: Any) -> Polynomial:
        """Make a polynomial from text, coefficients, or a polynomial of galois's or sympy's.

        A list holds the ascending coefficients in X, and a list of lists holds one such list for
        each power of Y. An integer there, or on its own, is a label. Text is parsed and never run;
        :doc:`/reference/text` gives the notation and its limits.

        >>> ring = rs.PolynomialRing(rs.GF(8))
        >>> ring([7, 5]), ring([[1], [0, 2]]), ring("(x + α)²")
        (a^6*X + a^5, a*X*Y + 1, X^2 + a^2)
        >>> ring("X + 3")
        Traceback (most recent call last):
        ValueError: 3 is ambiguous over GF(2^3): write a^3 for the element with label 3, ...
        """
        return self._convert("value", value)

    def lagrange(self, points: Iterable[Any]) -> Polynomial:
        """Return the polynomial in X of least degree through pairs (x, y) whose x differ.

        >>> rs.PolynomialRing(rs.GF(7)).lagrange([(0, 1), (1, 2), (2, 5)])
        X^2 + 1
        """
        xs, ys = self._points(points)
        _checks.distinct("the x of points", self._domain.labels(xs))
        return self._in_x(Nodes(self._domain.K, self._domain.order, xs).interpolate(ys))

    def vanishing(self, roots: Iterable[Any]) -> Polynomial:
        """Return the product of X - x over the given elements.

        >>> rs.PolynomialRing(rs.GF(7)).vanishing([1, 6])
        X^2 + 6
        """
        return self._in_x(univariate.vanishing(self._domain.K, self._domain.vector("roots", roots)))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, PolynomialRing) and self._domain == other._domain

    def __hash__(self) -> int:
        return hash(self._domain)

    def __repr__(self) -> str:
        return f"{self._domain}[{', '.join(self.variables)}]"

    def __getstate__(self) -> dict[str, Any]:
        return {"_domain": self._domain, "_names": self._names}

    @cached_property
    def _gens(self) -> tuple[Polynomial, Polynomial]:
        return self([0, 1]), self([[0], [1]])

    def _printer(self, latex: bool) -> Printer:
        return Printer(self._domain, self._names, latex)

    def _in_x(self, coefficients: Vector) -> Polynomial:
        return Polynomial(self, coefficients[None])

    def _points(self, points: Iterable[Any]) -> tuple[Vector, Vector]:
        """Check a list of pairs, and return their raw abscissas and ordinates."""
        pairs = []
        for i, point in enumerate(_checks.sequence("points", points, "pairs (x, y)")):
            pair = _checks.sequence(f"points[{i}]", point, "two elements")
            if len(pair) != 2:
                raise ValueError(f"points[{i}] must be a pair (x, y), not {_checks.brief(point)}")
            pairs.append([self._domain.label(f"points[{i}][{c}]", pair[c]) for c in (0, 1)])
        xs, ys = self._domain.K.from_labels(pairs).reshape(-1, 2).T
        return xs.copy(), ys.copy()

    def _convert(self, name: str, value: Any) -> Polynomial:
        domain = self._domain
        if isinstance(value, Polynomial):
            domain.require(name, value._ring._domain)
            return value if value._ring is self else Polynomial(self, value._rows)
        if isinstance(value, str):
            return parsing.parse(self, value)
        if isinstance(value, galois.Poly):
            return self._in_x(domain.vector(name, value.coeffs[::-1]))
        if conversion.is_sympy(value):
            return conversion.from_sympy(self, value)
        if not np.iterable(value):
            return self._in_x(domain.K.from_labels([domain.label(name, value)]))
        nested = (
            isinstance(value, list | tuple | np.ndarray) and len(value) and np.iterable(value[0])
        )
        if not nested:
            return self._in_x(domain.vector(name, value))
        rows = [domain.vector(f"{name}[{j}]", row) for j, row in enumerate(value)]
        return Polynomial(self, bivariate.stack(domain.K, rows))


def ring_of(field: Field | PolynomialRing | Domain) -> PolynomialRing:
    """Return the given ring, or the ring with the usual names over the given field."""
    if isinstance(field, PolynomialRing):
        return field
    if not isinstance(field, Domain):
        return PolynomialRing(field)
    ring = PolynomialRing(field.field)
    ring._domain = field
    return ring
