"""A page on which sympy checks identities and writes them down. sympy is imported on first use."""

from __future__ import annotations

import functools
from typing import Any

from ..display import Derivation, Step
from ..display.derivation import symbol
from ..verification.claims.claim import Proof
from ..verification.draws.ranges import Ranges


class Worksheet:
    """Works over the integers, or modulo the characteristic if the options name a field.

    Every symbol counts as a natural number, so that it can serve as an exponent. An identity
    between polynomials that holds for all natural numbers holds for indeterminates too.
    """

    def __init__(self, ranges: Ranges, scope: str) -> None:
        import sympy

        self.sympy, self._p = sympy, ranges.domain.p if ranges.domain else 0
        where = f"in characteristic {self._p}" if self._p else "over the integers"
        self._degrees, self._scope = scope, f"identities {where}, for {scope}"
        self._steps: list[Step] = []
        self._holds = True
        self.X, self.Y = self.symbols("X Y")

    def symbols(self, names: str) -> list[Any]:
        return [self.sympy.Symbol(name, integer=True, nonnegative=True) for name in names.split()]

    def function(self, Q: Any) -> Any:
        """Return Q as something to call, like a polynomial of the package."""
        return lambda x, y: Q.xreplace({self.X: x, self.Y: y})

    def hasse(self, Q: Any, b: Any) -> Any:
        """Return Q^[0,b], for a sum of terms that each have one power of Y + constant."""
        terms = []
        for term in self.sympy.Add.make_args(Q):
            c, power = term.as_independent(self.Y, as_Add=False)
            base, j = power.as_base_exp() if power != 1 else (self.Y, 0)
            terms.append(c * self.sympy.binomial(j, b) * base ** (j - b))
        return self.sympy.Add(*terms)

    def degree(self, term: Any, base: Any = None) -> Any:
        """Return the exponent of X, or of another base, in a product of powers."""
        (factor,) = self._powers(self.X if base is None else base)[1]
        return self._powers(term)[1].get(factor, self.sympy.S.Zero)

    def latex(self, value: Any) -> str:
        names = {s: symbol(s.name) for s in self.sympy.S(value).free_symbols}
        return str(_printers()[1]({"symbol_names": names}).doprint(value))

    def define(self, name: str, note: str, value: Any) -> None:
        self._write(name, note, "=", value)

    def check(self, name: str, note: str, left: Any, right: Any) -> None:
        """Check that ``left``, which is computed, is ``right``, which is shown."""
        self._judge(self._equal(left, right), name, note, "=", right, left)

    def check_at_most(self, name: str, note: str, value: Any, bound: Any) -> None:
        """Check an inequality between integers, for all natural values of the symbols."""
        holds = self.sympy.expand(bound - value).is_nonnegative
        self._judge(bool(holds), name, note, "<=", bound, value)

    def conclude(self, title: str, *argued: str) -> Proof:
        """End with the steps from the identities to the claim, which nothing checks."""
        note = " ".join(argued) if self._holds else "A step fails, so the claim does not follow."
        steps = (*self._steps, Step("conclusion", note, "", "", self._holds))
        derivation = Derivation(f"{title}, for {self._degrees}", steps)
        plain = tuple(Step("", sentence).note for sentence in argued)
        return Proof(self._holds, self._scope, derivation, plain)

    def _judge(self, holds: bool, name: str, note: str, sign: str, shown: Any, found: Any) -> None:
        self._holds &= holds
        if holds:
            self._write(name, note, sign, shown)
        else:
            relation = r"\le" if sign == "<=" else sign
            wanted = f"${symbol(name)} {relation} {self.latex(shown)}$"
            self._write(name, f"{note} This fails: {wanted} is needed.", "=", found)

    def _equal(self, left: Any, right: Any) -> bool:
        if self._powers(left) == self._powers(right):
            return True
        difference = self.sympy.together(left - right).as_numer_denom()[0]
        coefficients = difference.expand().as_coefficients_dict().values()
        return not any(c % self._p if self._p else c for c in coefficients)

    def _powers(self, term: Any) -> tuple[Any, dict[Any, Any]]:
        """Return the constant of a product, and the exponent of each irreducible factor."""
        constant, exponents = self.sympy.S.One, dict[Any, Any]()
        for power in self.sympy.Mul.make_args(self.sympy.S(term)):
            base, exponent = power.as_base_exp()
            for part, sign in zip(self.sympy.cancel(base).as_numer_denom(), (1, -1), strict=True):
                unit, factors = self.sympy.factor_list(part.expand())
                if exponent.is_number:
                    constant, unit = constant * unit ** (sign * exponent), 1
                for inner, times in [(unit, 1)] * (unit != 1) + factors:
                    exponents[inner] = (exponents.get(inner, 0) + sign * times * exponent).expand()
        return constant, {base: e for base, e in exponents.items() if e != 0}

    def _write(self, name: str, note: str, relation: str, value: Any) -> None:
        value = self.sympy.S(value)
        plain = value.xreplace({s: self.sympy.Symbol(s.name) for s in value.free_symbols})
        text = _printers()[0]().doprint(plain).replace("**", "^")
        sign = r"\le" if relation == "<=" else relation
        formulas = f"{name} {relation} {text}", f"{symbol(name)} {sign} {self.latex(plain)}"
        self._steps.append(Step(name, note, *formulas, plain))


@functools.cache
def _printers() -> list[Any]:
    """Return sympy's printers of text and of LaTeX, changed to write s - j and not -j + s.

    The method is private. A sympy without it prints the same sums in its own order.
    """
    from sympy.printing.latex import LatexPrinter
    from sympy.printing.str import StrPrinter

    def ordered(printer: object, expr: Any, order: Any = None) -> list[Any]:
        return sorted(expr.as_ordered_terms(), key=lambda term: term.could_extract_minus_sign())

    kinds = StrPrinter, LatexPrinter
    return [type("Printer", (kind,), {"_as_ordered_terms": ordered}) for kind in kinds]
