"""Operators, comparison and printing: the first of the four parts of a polynomial."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, NoReturn

from .. import _checks
from .._kernels.arrays import Matrix, Vector
from .._terms import Terms
from ..fields.printing import Notation

if TYPE_CHECKING:
    from .polynomial import Polynomial
    from .ring import PolynomialRing


class Arithmetic:
    __slots__ = ("data", "ring")
    __array_ufunc__ = None  # so that numpy leaves ``a * X`` to this class

    ring: PolynomialRing
    """The ring that the polynomial belongs to."""
    data: Any  # as the ring's form holds it

    @property
    def field(self) -> Any:
        """The field of its coefficients, or their domain of sympy's."""
        return self.ring.field

    def latex(self) -> str:
        r"""Return the LaTeX that a notebook shows.

        >>> print(rs.PolynomialRing(rs.GF(8))("a^5*X^2*Y + 1").latex())
        \alpha^{5} X^{2} Y + 1
        """
        return self._written(latex=True)

    def __add__(self, other: Any) -> Polynomial:
        if (g := self.ring.operand(other)) is None:
            return NotImplemented
        return self.ring.new(self.ring.form.add(self.data, g.data))

    def __sub__(self, other: Any) -> Polynomial:
        if (g := self.ring.operand(other)) is None:
            return NotImplemented
        return self.ring.new(self.ring.form.add(self.data, g.data, True))

    def __rsub__(self, other: Any) -> Polynomial:
        return (-self).__add__(other)

    def __neg__(self) -> Polynomial:
        return self.ring.zero() - self

    def __pos__(self) -> Polynomial:
        return self.ring.new(self.data)

    def __mul__(self, other: Any) -> Polynomial:
        if (g := self.ring.operand(other)) is None:
            return NotImplemented
        return self.ring.new(self.ring.form.multiply(self.data, g.data))

    __radd__, __rmul__ = __add__, __mul__

    def __pow__(self, exponent: int, modulus: Any = None) -> Polynomial:
        exponent = _checks.integer("the exponent", exponent, 0 if modulus is None else None)
        base = +self
        if modulus is None:
            self.ring.form.check_power(self.data, exponent)
        else:
            base = base.inverse_mod(modulus) if exponent < 0 else base % modulus
        result = base if exponent else self.ring.one()
        for bit in bin(abs(exponent))[3:]:
            result = result * result * base if bit == "1" else result * result
            result = result if modulus is None else result % modulus
        return result if modulus is None else result % modulus

    def __xor__(self, other: object) -> NoReturn:
        raise TypeError("^ is not a power in Python; write X**2, or read text with ring('X^2')")

    def __divmod__(self, other: Any) -> tuple[Polynomial, Polynomial]:
        return self._divide(other, exact=False)

    def __floordiv__(self, other: Any) -> Polynomial:
        return self._divide(other, exact=False)[0]

    def __mod__(self, other: Any) -> Polynomial:
        return self._divide(other, exact=False)[1]

    def __truediv__(self, other: Any) -> Polynomial:
        quotient, remainder = self._divide(other, exact=True)
        if remainder:
            raise ValueError(
                f"{_checks.brief(other)} does not divide {_checks.brief(self)}; "
                "use divmod for a quotient and a remainder"
            )
        return quotient

    def __rtruediv__(self, other: Any) -> Polynomial:
        return self.ring.required("the dividend", other) / self

    def __bool__(self) -> bool:
        return bool(len(self.data))

    def __eq__(self, other: object) -> bool:
        try:
            g = self.ring.operand(other)
        except (TypeError, ValueError):  # of another ring
            return False
        return NotImplemented if g is None else self.ring.form.equal(self.data, g.data)

    def __hash__(self) -> int:
        if max(self.ring.form.degrees(self.data)) > 0:
            return hash(frozenset((u, self.ring.scalars.show(c)) for u, c in self.terms.items()))
        return hash(self.ring.scalars.show(self.ring.form.coefficient(self.data, self.ring.origin)))

    def __repr__(self) -> str:
        return self._written(latex=False)

    def _repr_latex_(self) -> str:
        return f"${self.latex()}$"

    def __reduce__(self) -> tuple[Any, ...]:
        show = self.ring.scalars.show
        return self.ring, (
            self.labels() if self.ring.dense else {u: show(c) for u, c in self.terms.items()},
        )

    def _written(self, latex: bool) -> str:
        names, parts = self.ring.names, self.ring.scalars.parts
        return Notation(names, latex).polynomial(
            {u: parts(c, names, latex) for u, c in self.terms.items()}
        )

    def _divide(self, other: Any, exact: bool) -> tuple[Polynomial, Polynomial]:
        if not (divisor := self.ring.required("the divisor", other)):
            raise ZeroDivisionError("division by the zero polynomial")
        quotient, remainder = self.ring.form.divide(self.data, divisor.data, exact)
        return self.ring.new(quotient), self.ring.new(remainder)

    # The raw layer: see the architecture page of the manual.

    @property
    def terms(self) -> Terms:
        return self.ring.form.terms(self.data)

    @property
    def rows(self) -> Matrix:
        if not self.ring.dense:
            self.ring.refuse_sparse("this operation")
        rows: Matrix = self.data
        return rows

    def labels(self) -> list[list[int]]:
        rows: list[list[int]] = self.ring.domain.labels(self.rows)
        return rows

    def vector(self, name: str) -> Vector:
        """Return the raw coefficients of a polynomial that must be in X alone."""
        return self.ring.in_x(name, self).rows.reshape(-1)
