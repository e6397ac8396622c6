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
from .._kernels.arrays import Matrix, Vector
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
        self, field: Field | Domain, variables: Sequence[str] = ("X", "Y"), generator: str = "a"
    ) -> None:
        self.domain = domain_of(field)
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
        self.names: tuple[str, str, str] = (names[0], names[1], names[2])

    @property
    def field(self) -> Field:
        """The field of coefficients."""
        return self.domain.field

    @property
    def variables(self) -> tuple[str, str]:
        """The names of the two variables."""
        return self.names[:2]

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
        return self.convert("value", value)

    def lagrange(self, points: Iterable[Any]) -> Polynomial:
        """Return the polynomial in X of least degree through pairs (x, y) whose x differ.

        >>> rs.PolynomialRing(rs.GF(7)).lagrange([(0, 1), (1, 2), (2, 5)])
        X^2 + 1
        """
        xs, ys = self.domain.points(points)
        _checks.distinct("the x of points", self.domain.labels(xs))
        return self.from_vector(Nodes(self.domain.K, self.domain.order, xs).interpolate(ys))

    def vanishing(self, roots: Iterable[Any]) -> Polynomial:
        """Return the product of X - x over the given elements.

        >>> rs.PolynomialRing(rs.GF(7)).vanishing([1, 6])
        X^2 + 6
        """
        return self.from_vector(
            univariate.vanishing(self.domain.K, self.domain.vector("roots", roots))
        )

    def from_y_coefficients(self, coefficients: Iterable[Any]) -> Polynomial:
        """Return Q_0 + Q_1 Y + ... for polynomials Q_j in X.

        >>> rs.PolynomialRing(rs.GF(7)).from_y_coefficients([3, 0, "X + 1"])
        (X + 1)*Y^2 + 3
        """
        items = _checks.sequence("coefficients", coefficients, "polynomials in X")
        named = ((f"coefficients[{j}]", item) for j, item in enumerate(items))
        rows = [self.convert(name, item).vector(name) for name, item in named]
        return self.from_rows(bivariate.stack(self.domain.K, rows))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, PolynomialRing) and self.domain == other.domain

    def __hash__(self) -> int:
        return hash(self.domain)

    def __repr__(self) -> str:
        return f"{self.domain}[{', '.join(self.variables)}]"

    def __getstate__(self) -> dict[str, Any]:
        return {"domain": self.domain, "names": self.names}

    @cached_property
    def _gens(self) -> tuple[Polynomial, Polynomial]:
        return self([0, 1]), self([[0], [1]])

    # The raw layer: see the architecture page of the manual.

    def printer(self, latex: bool) -> Printer:
        """Return what writes labels with this ring's names."""
        return Printer(self.domain, self.names, latex)

    def from_rows(self, rows: Matrix) -> Polynomial:
        """Return the polynomial with this raw matrix, which is neither checked nor copied."""
        polynomial = object.__new__(Polynomial)
        polynomial.ring, polynomial.rows = self, bivariate.trim(self.domain.K, rows)
        return polynomial

    def from_vector(self, coefficients: Vector) -> Polynomial:
        """Return the polynomial in X with these raw coefficients."""
        return self.from_rows(coefficients[None])

    def convert(self, name: str, value: Any) -> Polynomial:
        """Do what calling the ring does, and call the value ``name`` in an error."""
        domain = self.domain
        if isinstance(value, Polynomial):
            domain.require(name, value.ring.domain)
            return value if value.ring is self else self.from_rows(value.rows)
        if isinstance(value, str):
            return parsing.parse(self, value)
        if isinstance(value, galois.Poly):
            return self.from_vector(domain.vector(name, value.coeffs[::-1]))
        if conversion.is_sympy(value):
            return conversion.from_sympy(self, value)
        if not np.iterable(value):
            return self.from_vector(domain.K.from_labels([domain.label(name, value)]))
        nested = (
            isinstance(value, list | tuple | np.ndarray) and len(value) and np.iterable(value[0])
        )
        if not nested:
            return self.from_vector(domain.vector(name, value))
        rows = [domain.vector(f"{name}[{j}]", row) for j, row in enumerate(value)]
        return self.from_rows(bivariate.stack(domain.K, rows))


def ring_of(field: Field | PolynomialRing | Domain) -> PolynomialRing:
    """Return the given ring, or the ring with the usual names over the given field."""
    return field if isinstance(field, PolynomialRing) else PolynomialRing(field)
