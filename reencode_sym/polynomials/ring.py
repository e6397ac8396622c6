"""The ring, which makes polynomials from whatever a user has."""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import galois
import numpy as np

from .. import _checks
from .._checks import Seed
from .._kernels import bivariate, multipoint
from .._kernels.barycentric import Nodes
from .._text.names import NAME
from ..fields import Domain, Field
from . import conversion, reading
from .polynomial import Polynomial
from .raw import RawRing
from .scalars import scalars_of


class PolynomialRing(RawRing):
    r"""The polynomials in two or more variables, over a finite field or a domain of sympy's.

    :param field: A class from :func:`GF` or ``galois.GF``; or sympy's ``ZZ`` or ``QQ``, alone or
        with indeterminates, as in ``ZZ[b, c]`` and ``QQ.frac_field(b)``.
    :param variables: The names of the variables. The first two play the parts of X and Y.
    :param generator: The name of the root of the modulus.

    Names affect only printing and reading: polynomials with the same coefficients and as many
    variables mix whatever their names.

    >>> ring = rs.PolynomialRing(rs.GF(8))
    >>> X, Y = ring.gens()
    >>> a = ring.field.primitive_element
    >>> ring(r"\alpha^2 X Y + 1") == a**2 * X * Y + 1
    True
    >>> rs.PolynomialRing(rs.GF(9), variables="t, u, v", generator="z2")("(u*v + z2*t)^3")
    u^3*v^3 + z2^3*t^3
    """

    def __init__(
        self, field: Any, variables: Sequence[str] = ("X", "Y"), generator: str = "a"
    ) -> None:
        scalars = scalars_of(field)
        if isinstance(variables, str):
            variables = variables.replace(",", " ").split()
        names = _checks.sequence("variables", variables, "names")
        taken = [*names, *([generator] if scalars.p else scalars.constants(generator))]
        readable = all(isinstance(n, str) and re.fullmatch(NAME, n) for n in [*names, generator])
        if not readable or len(names) < 2 or len(set(taken)) != len(taken):
            others = f"generator={_checks.brief(generator)}" if scalars.p else f"those of {scalars}"
            raise ValueError(
                f"variables={_checks.brief(variables)} and {others} must be different names, at "
                "least two for the variables, each letters then digits, such as ('x', 'y') and 'z8'"
            )
        super().__init__(scalars, (*names, generator), Polynomial)

    @property
    def field(self) -> Any:
        """The field of coefficients, or their domain of sympy's."""
        return self.scalars.base

    def __call__(self, value: Any) -> Polynomial:
        """Make a polynomial from text, coefficients, or a polynomial of galois's or sympy's.

        A list holds the ascending coefficients in X, and a list of lists holds one such list for
        each power of Y. A dict maps exponents to coefficients. Over a finite field an integer
        there, or on its own, is a label. Text is parsed and never run; :doc:`/reference/text` gives
        the notation and its limits.

        >>> ring = rs.PolynomialRing(rs.GF(8))
        >>> ring([7, 5]), ring([[1], [0, 2]]), ring({(2, 1): 1, (0, 0): 3}), ring("(x + α)²")
        (a^6*X + a^5, a*X*Y + 1, X^2*Y + a^3, X^2 + a^2)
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
        if self.dense:
            xs, ys = self.domain.points(points)
            _checks.distinct("the x of points", self.domain.labels(xs))
            return self.from_vector(Nodes(self.domain.K, self.domain.order, xs).interpolate(ys))
        pairs = _checks.pairs("points", points, self.scalars.read)
        _checks.distinct("the x of points", [x for x, _ in pairs])
        L, Z, X = self.zero(), self.one(), self.gens()[0]
        for x, y in pairs:  # Newton's form
            L, Z = L + Z * (self(y) - L(x)) / Z(x), Z * (X - x)
        return L

    def vanishing(self, roots: Iterable[Any]) -> Polynomial:
        """Return the product of X - x over the given elements.

        >>> rs.PolynomialRing(rs.GF(7)).vanishing([1, 6])
        X^2 + 6
        """
        if self.dense:
            return self.from_vector(
                multipoint.points(self.domain.K, self.domain.vector("roots", roots)).vanishing
            )
        items = enumerate(_checks.sequence("roots", roots, "elements"))
        factors = (self.gens()[0] - self.scalars.read(f"roots[{i}]", x) for i, x in items)
        return math.prod(factors, start=self.one())

    def from_y_coefficients(self, coefficients: Iterable[Any]) -> Polynomial:
        """Return Q_0 + Q_1 Y + ..., which undoes :meth:`Polynomial.y_coefficients`.

        >>> rs.PolynomialRing(rs.GF(7)).from_y_coefficients([3, 0, "X + 1"])
        (X + 1)*Y^2 + 3
        """
        items = enumerate(_checks.sequence("coefficients", coefficients, "polynomials in X"))
        rows = [self.convert(f"coefficients[{j}]", item) for j, item in items]
        if self.dense and all(len(f.data) <= 1 for f in rows):
            return self.from_rows(bivariate.stack(self.domain.K, [f.data.ravel() for f in rows]))
        return sum((f * self.gens()[1] ** j for j, f in enumerate(rows)), self.zero())

    def random_element(self, degree: int | Sequence[int] = 2, seed: Seed = None) -> Polynomial:
        """Return a polynomial with uniform coefficients, or over sympy's domains ones from -9 to 9.

        :param degree: A bound on the total degree, or one for each variable.
        :param seed: An integer or a numpy generator, which fixes the polynomial.

        >>> ring = rs.PolynomialRing(rs.GF(101))
        >>> ring.random_element(4, seed=1).degree(), ring.random_element((9, 0), seed=1).degrees()
        (4, (9, 0))
        """
        if np.iterable(degree):
            bounds = self.for_each("degree", _checks.integers("degree", degree, -1))
            total = sum(bounds)
        else:
            bounds = (total := _checks.integer("degree", degree, -1),) * len(self.origin)
        size, rng = math.prod(bound + 1 for bound in bounds), _checks.rng(seed)
        _checks.room(f"degree={_checks.brief(degree)}", size, 2**26 if self.dense else 2**22)
        if self.dense:
            rows = self.domain.random(rng, (bounds[1] + 1, bounds[0] + 1))
            for j in range(max(total - bounds[0] + 1, 0), len(rows)):
                rows[j, total - j + 1 :] = self.domain.K.zero
            return self.from_rows(rows)
        box = [u for u in itertools.product(*(range(b + 1) for b in bounds)) if sum(u) <= total]
        domain = self.scalars.domain
        values = (
            domain.labels(domain.random(rng, len(box)))
            if domain
            else rng.integers(-9, 10, len(box))
        )
        return self(dict(zip(box, values, strict=True)))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, PolynomialRing) and (self.scalars, self.origin) == (
            other.scalars,
            other.origin,
        )

    def __hash__(self) -> int:
        return hash(self.scalars)

    def __reduce__(self) -> tuple[Any, ...]:
        return PolynomialRing, (self.scalars, self.variables, self.names[-1])

    def convert(self, name: str, value: Any) -> Polynomial:
        """Do what calling the ring does, and call the value ``name`` in an error."""
        if isinstance(value, Polynomial):
            return self.argument(name, value)
        if isinstance(value, str):
            return reading.read(self, value)
        if isinstance(value, Mapping) and not conversion.is_sympy(value):
            return self._from_dict(name, value)
        if isinstance(value, galois.Poly):
            value = value.coeffs[::-1]
        if conversion.is_sympy(value):
            return conversion.from_sympy(self, value)
        if not _checks.is_list(value):
            return self.argument(name, value)
        nested = (
            isinstance(value, list | tuple | np.ndarray)
            and len(value)
            and _checks.is_list(value[0])
        )
        rows = [(f"{name}[{j}]", row) for j, row in enumerate(value)] if nested else [(name, value)]
        if self.dense:
            return self.from_rows(
                bivariate.stack(self.domain.K, [self.domain.vector(*row) for row in rows])
            )
        items = (enumerate(_checks.sequence(where, row, "coefficients")) for where, row in rows)
        return self._from_dict(
            name, {(i, j, *self.origin[2:]): c for j, row in enumerate(items) for i, c in row}
        )

    def _from_dict(self, name: str, value: Mapping[Any, Any]) -> Polynomial:
        terms = {}
        for key, c in value.items():
            powers = _checks.integers(f"the key {_checks.brief(key)} of {name}", key, 0)
            terms[self.for_each(f"a key of {name}", powers)] = self.scalars.read(
                f"{name}[{key}]", c
            )
        return self.from_terms({u: c for u, c in terms.items() if c})


def ring_of(field: Field | PolynomialRing | Domain) -> PolynomialRing:
    """Return the given ring, or that with the usual names over the field. It must be dense."""
    ring = field if isinstance(field, PolynomialRing) else PolynomialRing(field)
    if not ring.dense:
        ring.refuse_sparse("field")
    return ring
