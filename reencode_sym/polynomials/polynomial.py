"""The polynomial class: a matrix of coefficients under mathematical notation."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any, NoReturn, TypeAlias

import galois
import numpy as np

from .. import _checks
from .._kernels import bivariate, number_theory, roots, vectors
from .._kernels.arrays import Matrix, Vector
from ..fields import Field
from . import conversion

if TYPE_CHECKING:
    import sympy

    from .ring import PolynomialRing

Operand: TypeAlias = "Polynomial | galois.FieldArray | int"

_LARGEST_POWER = 2**26  # coefficients


class Polynomial:
    """An immutable element of F[X, Y]. A :class:`PolynomialRing` makes them.

    ``+``, ``-``, ``*`` and ``**`` take polynomials, field elements and integers, and there an
    integer is a multiple of 1. ``divmod``, ``//`` and ``%`` divide by a polynomial in X, and ``/``
    does so exactly or raises.

    >>> X, Y = rs.PolynomialRing(rs.GF(7)).gens()
    >>> (Y - X) ** 2 * (X + 1)
    (X + 1)*Y^2 + (5*X^2 + 5*X)*Y + X^3 + X^2
    >>> divmod(X**2 * Y + 3, X + 1)
    ((X + 6)*Y, Y + 3)
    >>> X / (X + 1)
    Traceback (most recent call last):
    ValueError: X + 1 does not divide X; use divmod for a quotient and a remainder
    """

    __slots__ = ("ring", "rows")
    __array_ufunc__ = None  # so that numpy leaves ``a * X`` to this class

    ring: PolynomialRing
    """The ring that the polynomial belongs to."""
    rows: Matrix

    def __init__(self, ring: PolynomialRing, rows: Any) -> None:
        if not hasattr(ring, "from_rows"):
            raise TypeError(f"ring must be an rs.PolynomialRing, not {_checks.brief(ring)}")
        self.ring, self.rows = ring, ring.convert("rows", rows).rows

    @property
    def field(self) -> Field:
        """The field of its coefficients."""
        return self.ring.field

    def degree(self, variable: Polynomial | None = None) -> int:
        """Return the total degree, or the degree in X or in Y. That of zero is -1.

        >>> X, Y = rs.PolynomialRing(rs.GF(7)).gens()
        >>> Q = X**3 * Y + Y**2
        >>> Q.degree(), Q.degree(X), Q.degree(Y)
        (4, 3, 2)
        """
        if variable is None:
            return int(self.weighted_degree(1, 1))
        X, Y = self.ring.gens()
        if not isinstance(variable, Polynomial) or variable not in (X, Y):
            raise ValueError(f"variable must be one of ring.gens(), not {_checks.brief(variable)}")
        return int(self.rows.shape[1 if variable == X else 0]) - 1

    def weighted_degree(self, x_weight: int, y_weight: int) -> int | float:
        """Return the largest ``i * x_weight + j * y_weight`` over the terms X^i Y^j.

        Zero gets -1, or minus infinity if a weight is negative and -1 is thus a true degree.

        >>> X, Y = rs.PolynomialRing(rs.GF(7)).gens()
        >>> (X**3 * Y + X).weighted_degree(1, -1)
        2
        """
        u, v = _checks.integer("x_weight", x_weight), _checks.integer("y_weight", y_weight)
        js, degrees = np.nonzero(~self.ring.domain.K.is_zero(self.rows))
        weights = (i * u + j * v for i, j in zip(degrees.tolist(), js.tolist(), strict=True))
        return max(weights, default=-1 if min(u, v) >= 0 else -math.inf)

    def coefficient(self, i: int, j: int = 0) -> galois.FieldArray:
        """Return the coefficient of X^i Y^j.

        >>> int(rs.PolynomialRing(rs.GF(7))("3*X^2*Y + 1").coefficient(2, 1))
        3
        """
        i, j = _checks.integer("i", i, 0), _checks.integer("j", j, 0)
        domain, (height, width) = self.ring.domain, self.rows.shape
        return domain.wrap(self.rows[j, i] if j < height and i < width else domain.K.zero)

    def coefficients(self) -> galois.FieldArray:
        """Return the ascending coefficients of a polynomial in X.

        >>> rs.PolynomialRing(rs.GF(7))("3*X^2 + 1").coefficients()
        GF([1, 0, 3], order=7)
        """
        return self.ring.domain.wrap(self.vector("the polynomial"))

    def y_coefficients(self) -> list[Polynomial]:
        """Return Q_0, Q_1, ...: the polynomials in X that multiply the powers of Y.

        >>> rs.PolynomialRing(rs.GF(7))("X*Y^2 + Y^2 + 3").y_coefficients()
        [3, 0, X + 1]
        """
        return [self.ring.from_rows(row[None]) for row in self.rows]

    def __call__(self, x: Any, y: Any = None) -> Any:
        """Evaluate at elements or lists of elements, or substitute polynomials.

        An integer is a label here, as in a list of points. Leave ``y`` out if Y does not occur.

        >>> X, Y = rs.PolynomialRing(rs.GF(7)).gens()
        >>> Q = Y**2 + X
        >>> Q(1, 2), Q([1, 2], [2, 2])
        (GF(5, order=7), GF([5, 6], order=7))
        >>> Q(X, Y + X)
        Y^2 + 2*X*Y + X^2 + X
        """
        if y is None:
            if len(self.rows) > 1:
                raise TypeError(f"y is missing, and {_checks.brief(self)} depends on it")
            y = 0
        domain = self.ring.domain
        if isinstance(x, Polynomial) or isinstance(y, Polynomial):
            return self._substitute(self._argument("x", x), self._argument("y", y))
        xs, ys = (
            domain.vector(name, value)
            if np.iterable(value)
            else np.array(domain.element(name, value), domain.K.dtype)
            for name, value in (("x", x), ("y", y))
        )
        if xs.ndim and ys.ndim and len(xs) != len(ys):
            raise ValueError(f"x has {len(xs)} elements and y has {len(ys)}; give as many of each")
        xs, ys = np.broadcast_arrays(xs, ys)
        values = bivariate.evaluate(domain.K, self.rows, xs.flatten(), ys.flatten())
        return domain.wrap(values.reshape(xs.shape))

    def hasse(self, a: int, b: int = 0) -> Polynomial:
        """Return the Hasse derivative Q^[a,b]: the coefficient of U^a V^b in Q(X + U, Y + V).

        >>> X, Y = rs.PolynomialRing(rs.GF(2)).gens()
        >>> (Y**2).hasse(0, 1), (Y**2).hasse(0, 2)
        (0, 1)
        """
        a, b = _checks.integer("a", a, 0), _checks.integer("b", b, 0)
        domain, rows = self.ring.domain, self.rows[b:, a:]
        for order in (a, b):
            if order and rows.size:
                factors = number_theory.binomials(rows.shape[1], order, domain.p)
                rows = vectors.multiply(domain.K, rows, domain.K.from_labels(factors))
            rows = rows.T
        return self.ring.from_rows(rows)

    def multiplicity(self, x: Any, y: Any = 0) -> int | float:
        """Return the least a + b with Q^[a,b](x, y) != 0. That of zero is infinity.

        >>> X, Y = rs.PolynomialRing(rs.GF(7)).gens()
        >>> Q = (Y - X) ** 2 * (X - 1)
        >>> Q.multiplicity(1, 1), Q.multiplicity(2, 2), Q.multiplicity(2, 3)
        (3, 2, 0)
        """
        domain = self.ring.domain
        xs, ys = (domain.K.from_labels([domain.label(*pair)]) for pair in (("x", x), ("y", y)))
        if not self:
            return math.inf
        orders = 4
        while True:
            values = bivariate.hasse_values(domain.K, self.rows, xs, ys, orders)
            b, a, _ = np.nonzero(~domain.K.is_zero(values))
            if (least := int((a + b).min(initial=orders))) < orders:
                return least
            orders *= 2

    def y_roots(self, max_degree: int | None = None) -> list[Polynomial]:
        """Return each polynomial f in X with Q(X, f) = 0 once, sorted by degree.

        >>> X, Y = rs.PolynomialRing(rs.GF(7)).gens()
        >>> Q = (Y - X**2) ** 2 * (Y - 3) * (X * Y + 1)
        >>> Q.y_roots(), Q.y_roots(max_degree=1)
        ([3, X^2], [3])
        """
        if not self:
            raise ValueError("every polynomial is a Y-root of 0; give a nonzero polynomial")
        domain, count = self.ring.domain, self.rows.shape[1]
        if max_degree is not None:
            count = min(count, _checks.integer("max_degree", max_degree, 0) + 1)
        X, _ = self.ring.gens()
        # Two terms too many show at little cost most of the series that are no polynomials.
        series = roots.candidates(domain.K, self.rows, count + 2, domain.roots)
        short = (self.ring.from_vector(s) for s in series if domain.K.is_zero(s[count:]).all())
        found = [f for f in short if not self._substitute(X, f)]
        return sorted(found, key=lambda f: (f.rows.size, domain.labels(f.rows[:, ::-1])))

    def divides(self, other: Operand) -> bool:
        """Whether this polynomial in X divides ``other``.

        >>> X, Y = rs.PolynomialRing(rs.GF(7)).gens()
        >>> (X + 1).divides(Y * (X**2 - 1))
        True
        """
        dividend = self._required("other", other)
        return not (dividend % self if self else dividend)

    def latex(self) -> str:
        r"""Return the LaTeX that a notebook shows.

        >>> print(rs.PolynomialRing(rs.GF(8))("a^5*X^2*Y + 1").latex())
        \alpha^{5} X^{2} Y + 1
        """
        return self.ring.printer(latex=True).polynomial(self.labels())

    def to_sympy(self) -> sympy.Poly:
        """Return a ``sympy.Poly`` modulo p. Over an extension, ``a`` is a third variable.

        >>> ring = rs.PolynomialRing(rs.GF(8))
        >>> ring("a^3*X + Y").to_sympy()
        Poly(X*a + X + Y, X, Y, a, modulus=2)
        >>> ring(_)
        Y + a^3*X
        """
        return conversion.to_sympy(self.ring, self.labels())

    def to_galois(self) -> galois.Poly:
        """Return a polynomial in X as a ``galois.Poly``.

        >>> rs.PolynomialRing(rs.GF(7))("3*X^2 + 1").to_galois()
        Poly(3x^2 + 1, GF(7))
        """
        return galois.Poly(self.coefficients()[::-1]) if self else galois.Poly.Zero(self.field)

    def __add__(self, other: Operand) -> Polynomial:
        return self._combine(vectors.add, other)

    def __sub__(self, other: Operand) -> Polynomial:
        return self._combine(vectors.subtract, other)

    def __rsub__(self, other: Operand) -> Polynomial:
        return (-self).__add__(other)

    def __neg__(self) -> Polynomial:
        return self.ring.from_rows(vectors.negate(self.ring.domain.K, self.rows))

    def __pos__(self) -> Polynomial:
        return self

    def __mul__(self, other: Operand) -> Polynomial:
        if (factor := self._operand(other)) is None:
            return NotImplemented
        return self.ring.from_rows(bivariate.multiply(self.ring.domain.K, self.rows, factor.rows))

    __radd__, __rmul__ = __add__, __mul__

    def __pow__(self, exponent: int) -> Polynomial:
        exponent = _checks.integer("the exponent", exponent, 0)
        if self and math.prod((n - 1) * exponent + 1 for n in self.rows.shape) > _LARGEST_POWER:
            raise ValueError(
                f"the exponent {_checks.brief(exponent)} gives more than {_LARGEST_POWER:,} "
                "coefficients; use a smaller one"
            )
        result = self if exponent else self.ring(1)
        for bit in bin(exponent)[3:]:
            result = result * result * self if bit == "1" else result * result
        return result

    def __xor__(self, other: object) -> NoReturn:
        raise TypeError("^ is not a power in Python; write X**2, or read text with ring('X^2')")

    def __divmod__(self, other: Operand) -> tuple[Polynomial, Polynomial]:
        divisor = self._required("the divisor", other)
        if not divisor:
            raise ZeroDivisionError("division by the zero polynomial")
        parts = bivariate.divide(self.ring.domain.K, self.rows, divisor.vector("the divisor"))
        return self.ring.from_rows(parts[0]), self.ring.from_rows(parts[1])

    def __floordiv__(self, other: Operand) -> Polynomial:
        return divmod(self, other)[0]

    def __mod__(self, other: Operand) -> Polynomial:
        return divmod(self, other)[1]

    def __truediv__(self, other: Operand) -> Polynomial:
        quotient, remainder = divmod(self, other)
        if remainder:
            raise ValueError(
                f"{_checks.brief(other)} does not divide {_checks.brief(self)}; "
                "use divmod for a quotient and a remainder"
            )
        return quotient

    def __bool__(self) -> bool:
        return bool(self.rows.size)

    def __eq__(self, other: object) -> bool:
        try:
            polynomial = self._operand(other)
        except TypeError:  # another field
            return False
        if polynomial is None:
            return NotImplemented
        return np.array_equal(self.rows, polynomial.rows)

    def __hash__(self) -> int:
        rows = self.labels()
        return hash(sum(map(sum, rows)) if self.rows.size <= 1 else tuple(map(tuple, rows)))

    def __repr__(self) -> str:
        return self.ring.printer(latex=False).polynomial(self.labels())

    def _repr_latex_(self) -> str:
        return f"${self.latex()}$"

    def __reduce__(self) -> tuple[Any, ...]:
        return self.ring, (self.labels(),)

    def labels(self) -> list[list[int]]:
        """Return the labels of the raw matrix."""
        rows: list[list[int]] = self.ring.domain.labels(self.rows)
        return rows

    def vector(self, name: str) -> Vector:
        """Return the raw coefficients of a polynomial that must not involve Y."""
        if len(self.rows) > 1:
            x, y = self.ring.variables
            raise ValueError(f"{name} must be in {x} alone, but {_checks.brief(self)} involves {y}")
        return self.rows.reshape(-1)

    def _operand(self, other: object) -> Polynomial | None:
        domain = self.ring.domain
        if isinstance(other, Polynomial):
            domain.require("the other polynomial", other.ring.domain)
            return other
        if isinstance(other, galois.FieldArray):
            return self._argument("the other operand", other) if other.ndim == 0 else None
        if _checks.is_integer(other):
            return self.ring.from_rows(
                domain.K.from_labels([[_checks.integer("other", other) % domain.p]])
            )
        return None

    def _required(self, name: str, other: object) -> Polynomial:
        if (polynomial := self._operand(other)) is None:
            raise TypeError(
                f"{name} must be a polynomial, a field element or an integer, "
                f"not {_checks.brief(other)}"
            )
        return polynomial

    def _argument(self, name: str, value: object) -> Polynomial:
        domain = self.ring.domain
        if isinstance(value, Polynomial):
            domain.require(name, value.ring.domain)
            return value
        return self.ring.from_rows(domain.K.from_labels([[domain.label(name, value)]]))

    def _combine(self, operation: Any, other: Operand) -> Polynomial:
        if (term := self._operand(other)) is None:
            return NotImplemented  # type: ignore[no-any-return]
        K, shape = self.ring.domain.K, list(map(max, self.rows.shape, term.rows.shape))
        return self.ring.from_rows(
            operation(K, *(bivariate.pad(K, f.rows, *shape) for f in (self, term)))
        )

    def _substitute(self, x: Polynomial, y: Polynomial) -> Polynomial:
        K, rows = self.ring.domain.K, list(self.rows[:, None])
        if x != self.ring.gens()[0]:
            rows = [bivariate.compose(K, list(row.reshape(-1, 1, 1)), x.rows) for row in rows]
        elif len(y.rows) == 2 and self.ring.from_vector(y.rows[1]) == 1:
            return self.ring.from_rows(bivariate.shift_y(K, self.rows, y.rows[0]))
        return self.ring.from_rows(bivariate.compose(K, rows, y.rows))
