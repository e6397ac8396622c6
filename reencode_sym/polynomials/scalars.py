"""The coefficients of a ring: a finite field, or one of sympy's domains."""

from __future__ import annotations

from typing import Any, Protocol

from .. import _checks
from .._kernels import multivariate
from .._terms import Terms
from ..fields import Domain, domain_of
from ..fields.printing import Printer


class Scalars(Protocol):
    """What polynomials ask of their coefficients, beside Python's operators."""

    base: Any  # what the user calls the ring of coefficients
    p: int  # the characteristic
    domain: Domain | None  # if it is a finite field

    def operand(self, name: str, value: Any) -> Any:
        """Return an operand of arithmetic as a coefficient, or None if it is of another kind."""

    def read(self, name: str, value: Any) -> Any:
        """Return an argument as a coefficient."""

    def show(self, c: Any) -> Any:
        """Return a coefficient for a user."""

    def quotient(self, c: Any, d: Any) -> Any:
        """Return c / d, or None if it is not in the ring."""

    def unit(self, c: Any) -> Any:
        """Return the unit to divide a polynomial by, if c leads it, to get its normal form."""

    def parts(self, c: Any, names: tuple[str, ...], latex: bool) -> list[str]:
        """Return the summands of a coefficient, as text."""

    def constants(self, generator: str) -> dict[str, Any]:
        """Return the coefficients that have names."""

    def gcd(self, f: Terms, g: Terms, count: int) -> Terms: ...

    def factor(self, f: Terms, count: int) -> list[tuple[Terms, int]]: ...


class FiniteScalars:
    """A finite field, whose coefficients are :class:`Element` objects."""

    def __init__(self, domain: Domain) -> None:
        self.domain: Any = domain
        self.base, self.p = domain.field, domain.p

    def operand(self, name: str, value: Any) -> Any:
        return self.domain.operand(name, value)

    def read(self, name: str, value: Any) -> Any:
        return self.domain.read(name, value)

    def show(self, c: Any) -> Any:
        return c

    def quotient(self, c: Any, d: Any) -> Any:
        return c / d

    def unit(self, c: Any) -> Any:
        return c

    def parts(self, c: Any, names: tuple[str, ...], latex: bool) -> list[str]:
        return Printer(names, latex, self.domain).parts(int(c))

    def constants(self, generator: str) -> dict[str, Any]:
        return {generator: self.domain.Element(self.p)} if self.domain.degree > 1 else {}

    def gcd(self, f: Terms, g: Terms, count: int) -> Terms:
        return self._elements(
            multivariate.gcd(self.p, count, *(self._labels("gcd", h) for h in (f, g)))
        )

    def factor(self, f: Terms, count: int) -> list[tuple[Terms, int]]:
        found = multivariate.factor(self.p, count, self._labels("factor", f))
        return [(self._elements(g), exponent) for g, exponent in found]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, FiniteScalars) and self.domain == other.domain

    def __hash__(self) -> int:
        return hash(self.domain)

    def __str__(self) -> str:
        return str(self.domain)

    def __reduce__(self) -> tuple[Any, ...]:
        return FiniteScalars, (self.domain,)

    def _labels(self, operation: str, f: Terms) -> Terms:
        if self.domain.degree > 1:
            raise NotImplementedError(
                f"{operation} is not available in more than two variables over {self.domain}; "
                "use a prime field, or substitute for the other variables"
            )
        return {powers: int(c) for powers, c in f.items()}

    def _elements(self, f: Terms) -> Terms:
        return {powers: self.domain.Element(c) for powers, c in f.items()}


class SympyScalars:
    """ZZ, QQ, or a ring or field of indeterminates over them. A user sees sympy's expressions."""

    p = 0
    domain: Domain | None = None

    def __init__(self, base: Any) -> None:
        ground = getattr(base, "dom", base)
        if not (ground.is_ZZ or ground.is_QQ):
            raise TypeError(
                f"field is sympy's {base}; give ZZ, QQ, or indeterminates over them, as in ZZ[b, c]"
            )
        self.base = base

    def operand(self, name: str, value: Any) -> Any:
        import sympy
        from sympy.polys.polyerrors import BasePolynomialError

        if self.base.of_type(value):
            return value
        if hasattr(value, "domain") and isinstance(value, int):  # a finite field's element
            return None
        if hasattr(value, "denominator") and not isinstance(value, sympy.Basic | bool):
            value = sympy.Rational(int(value.numerator), int(value.denominator))
        if not isinstance(value, sympy.Expr):
            return None
        try:
            if not value.atoms(sympy.Float):
                return self.base.from_sympy(value)
        except (BasePolynomialError, ValueError):
            pass
        raise TypeError(f"{name} is {value}, which is not in {self}; use a domain that has it")

    def read(self, name: str, value: Any) -> Any:
        if (c := self.operand(name, value)) is None:
            raise TypeError(f"{name} must be an element of {self}, not {_checks.brief(value)}")
        return c

    def show(self, c: Any) -> Any:
        return self.base.to_sympy(c)

    def quotient(self, c: Any, d: Any) -> Any:
        quotient, remainder = self.base.div(c, d)
        return None if remainder else quotient

    def unit(self, c: Any) -> Any:
        if self.base.is_Field:
            return c
        if self.base.is_PolynomialRing and self.base.dom.is_Field:
            return self.base.convert(c.LC, self.base.dom)
        return -self.base.one if self.base.is_negative(c) else self.base.one

    def parts(self, c: Any, names: tuple[str, ...], latex: bool) -> list[str]:
        import sympy

        write = sympy.latex if latex else lambda term: str(term).replace("**", "^")
        return [
            write(term).replace("- ", "-", term.could_extract_minus_sign())
            for term in self.show(c).as_ordered_terms()
        ]

    def constants(self, generator: str) -> dict[str, Any]:
        symbols = getattr(self.base, "symbols", ())
        return {str(symbol): self.base.from_sympy(symbol) for symbol in symbols}

    def gcd(self, f: Terms, g: Terms, count: int) -> Terms:
        ring = self._ring(count)
        return dict(ring.from_dict(f).gcd(ring.from_dict(g)))

    def factor(self, f: Terms, count: int) -> list[tuple[Terms, int]]:
        return [(dict(g), e) for g, e in self._ring(count).from_dict(f).factor_list()[1]]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, SympyScalars) and self.base == other.base

    def __hash__(self) -> int:
        return hash(self.base)

    def __str__(self) -> str:
        return str(self.base)

    def __reduce__(self) -> tuple[Any, ...]:  # sympy's rings of polynomials do not pickle
        base = self.base
        return _restore, (
            getattr(base, "dom", base).is_QQ,
            getattr(base, "symbols", ()),
            base.is_Field,
        )

    def _ring(self, count: int) -> Any:
        import sympy

        return sympy.ring([sympy.Dummy() for _ in range(count)], self.base)[0]


def _restore(rational: bool, symbols: tuple[Any, ...], fractions: bool) -> SympyScalars:
    import sympy

    base = sympy.QQ if rational else sympy.ZZ
    return SympyScalars(
        (base.frac_field if fractions else base.poly_ring)(*symbols) if symbols else base
    )


def scalars_of(field: Any) -> Scalars:
    """Return the scalars for the first argument of a ring."""
    if hasattr(field, "operand") and not isinstance(field, Domain):
        return field  # type: ignore[no-any-return]
    if type(field).__module__.startswith("sympy.polys.domains") and not field.is_FiniteField:
        return SympyScalars(field)
    return FiniteScalars(domain_of(field))
