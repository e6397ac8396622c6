"""sympy's domains as the ground of a ring. sympy is imported only when one is used."""

from __future__ import annotations

import functools
import math
from typing import Any

from .._kernels.number_theory import is_prime
from .._terms import Terms
from ..rings import Ground, RingElement


class SympyGround(Ground):
    """ZZ, QQ, or a ring or field of indeterminates over them. A user sees sympy's expressions."""

    p = 0

    def __init__(self, base: Any) -> None:
        ground = base.dom if base.is_PolynomialRing or base.is_FractionField else base
        if not (ground.is_ZZ or ground.is_QQ):
            raise TypeError(
                f"field is sympy's {base}; give ZZ, QQ, or indeterminates over them, as in ZZ[b, c]"
            )
        self.field, self.is_field = base, bool(base.is_Field)

    def integer(self, n: int) -> Any:
        return self.field(n)

    def operand(self, name: str, value: Any) -> Any:
        import sympy
        from sympy.polys.polyerrors import BasePolynomialError

        if self.field.of_type(value):
            return value
        if isinstance(value, RingElement):
            return None
        if hasattr(value, "denominator") and not isinstance(value, sympy.Basic | bool):
            value = sympy.Rational(int(value.numerator), int(value.denominator))
        if not isinstance(value, sympy.Expr):
            return None
        try:
            if not value.atoms(sympy.Float):
                return self.field.from_sympy(value) * self.field.one  # which normalises a sign
        except (BasePolynomialError, ValueError):
            pass
        raise TypeError(f"{name} is {value}, which is not in {self}; use a domain that has it")

    def show(self, c: Any) -> Any:
        return self.field.to_sympy(c)

    def contains(self, other: Ground) -> bool:
        if not isinstance(other, SympyGround):
            return False
        ours, theirs = self.field, other.field
        symbols = getattr(theirs, "symbols", ())
        if not set(symbols) <= set(getattr(ours, "symbols", ())):
            return False
        if self.is_field or theirs.is_FractionField:
            return self.is_field
        return bool(getattr(ours, "dom", ours).is_QQ or getattr(theirs, "dom", theirs).is_ZZ)

    def quotient(self, c: Any, d: Any) -> Any:
        quotient, remainder = self.field.div(c, d)
        return None if remainder else quotient

    def unit(self, c: Any) -> Any:
        if self.field.is_Field:
            return c
        if self.field.is_PolynomialRing and self.field.dom.is_Field:
            return self.field.convert(c.LC, self.field.dom)
        return -self.field.one if self.field.is_negative(c) else self.field.one

    def is_irreducible(self, c: Any) -> bool:
        if self.is_field:
            return False
        content, factors = c.factor_list() if self.field.is_PolynomialRing else (c, [])
        size = abs(int(content)) if getattr(self.field, "dom", self.field).is_ZZ else 1
        return [e for _, e in factors] == [1] and size == 1 if factors else is_prime(size)

    def parts(self, c: Any, names: tuple[str, ...], latex: bool) -> list[str]:
        import sympy

        write = sympy.latex if latex else lambda term: str(term).replace("**", "^")
        return [
            write(term).replace("- ", "-", term.could_extract_minus_sign())
            for term in self.show(c).as_ordered_terms()
        ]

    def constants(self, generator: str) -> dict[str, Any]:
        symbols = getattr(self.field, "symbols", ())
        return {str(symbol): self.field.from_sympy(symbol) for symbol in symbols}

    def symbols(self, generator: str) -> list[tuple[str, str]]:
        import sympy

        return [(str(b), sympy.latex(b)) for b in getattr(self.field, "symbols", ())]

    def flattened(self, f: Terms) -> tuple[Terms, int]:
        """Return f with its indeterminates as variables, and the bits that a factor f adds."""
        if self.field.is_FractionField:
            f = {
                (*u, i): part
                for u, c in f.items()
                for i, part in enumerate([c.numer, c.denom][: 1 + (len(c.denom) > 1)])
            }
        if self.field.is_Composite:
            f = {(*u, *v): number for u, c in f.items() for v, number in c.items()}
        scale = math.lcm(*(int(c.denominator) for c in f.values()))
        norm = scale * sum(abs(int(c.numerator)) for c in f.values())
        return f, max(norm - 1, 0).bit_length()

    def gcd(self, f: Terms, g: Terms, count: int) -> Terms:
        ring = self._ring(count)
        return dict(ring.from_dict(f).gcd(ring.from_dict(g)))

    def factor(self, f: Terms, count: int) -> list[tuple[Terms, int]]:
        return [(dict(g), e) for g, e in self._ring(count).from_dict(f).factor_list()[1]]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, SympyGround) and self.field == other.field

    def __hash__(self) -> int:
        return hash(self.field)

    def __str__(self) -> str:
        return str(self.field)

    def __reduce__(self) -> tuple[Any, ...]:  # sympy's rings of polynomials do not pickle
        base = self.field
        return _restore, (
            getattr(base, "dom", base).is_QQ,
            getattr(base, "symbols", ()),
            base.is_Field,
        )

    def _ring(self, count: int) -> Any:
        import sympy

        return sympy.ring([sympy.Dummy() for _ in range(count)], self.field)[0]


def expression(f: Any) -> Any:
    """Return a polynomial as sympy's expression, in a form that does not depend on its ring."""
    return _expression(f.ring.ground, f.ring.letters, frozenset(f.terms.items()))


@functools.lru_cache(1024)
def _expression(ground: SympyGround, letters: tuple[str, ...], terms: frozenset[Any]) -> Any:
    import sympy

    symbols = list(map(sympy.Symbol, letters))
    total = sympy.Add(
        *(
            sympy.Mul(part, *map(pow, symbols, u))
            for u, c in terms
            for part in sympy.Add.make_args(ground.show(c))
        )
    )
    return sympy.cancel(total) if ground.field.is_FractionField else total


def _restore(rational: bool, symbols: tuple[Any, ...], fractions: bool) -> SympyGround:
    import sympy

    base = sympy.QQ if rational else sympy.ZZ
    return sympy_ground(
        (base.frac_field if fractions else base.poly_ring)(*symbols) if symbols else base
    )


sympy_ground = functools.lru_cache(64)(SympyGround)
