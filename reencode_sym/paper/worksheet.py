"""A page on which sympy checks identities and writes them down. sympy is imported on first use."""

from __future__ import annotations

import re
from typing import Any

from ..polynomials import Derivation, Step
from ..verification.claim import Proof
from ..verification.ranges import NotApplicable, Ranges


def size(name: str, given: int | None, default: int, most: int) -> int:
    value = default if given is None else given
    if value > most:
        raise NotApplicable(
            f"{name}={value} is too large for this symbolic check; give at most {most}"
        )
    return value


class Worksheet:
    """Works over the integers, or modulo the characteristic if the options name a field."""

    def __init__(self, ranges: Ranges, degrees: str) -> None:
        import sympy

        self._sympy, self._p = sympy, ranges.domain.p if ranges.domain else 0
        where = f"in characteristic {self._p}" if self._p else "over the integers"
        self._degrees, self._scope = degrees, f"identities {where}, for {degrees}"
        self._steps: list[Step] = []
        self._holds = True

    def symbol(self, name: str) -> Any:
        return self._sympy.Symbol(name)

    def symbols(self, names: str) -> list[Any]:
        return list(map(self.symbol, names.split()))

    def generic(self, stem: str, degree: int) -> Any:
        """Return a polynomial in X whose coefficients are indeterminates."""
        terms = (self.symbol(f"{stem}{i}") * self.symbol("X") ** i for i in range(degree + 1))
        return self._sympy.Add(*terms)

    def hasse(self, Q: Any, a: int, b: int) -> Any:
        """Return Q^[a,b], which over the integers is a derivative divided by a! b!."""
        X, Y = self.symbols("X Y")
        return Q.diff((X, a), (Y, b)) / (self._sympy.factorial(a) * self._sympy.factorial(b))

    def define(self, name: str, note: str, value: Any, collect: Any = None) -> None:
        self._write(name, note, "=", value.expand().collect(collect) if collect else value)

    def check(self, name: str, note: str, left: Any, right: Any, meanings: Any = ()) -> None:
        """Check that ``left`` is ``right``, in which symbols may stand for their meanings."""
        if difference := self._reduced(left - right.xreplace(dict(meanings))):
            self._holds = False
            note += " This fails: the last term should not be there."
            right = self._sympy.Add(right, difference, evaluate=False)
        self._write(name, note, "=", right, ordered=not difference)

    def check_degree(self, name: str, note: str, value: Any, bound: int) -> None:
        degree = max(self._sympy.degree(self._reduced(value), self.symbol("X")), -1)
        self._holds &= bool(degree <= bound)
        self._write(f"deg {name}", note, "<=" if degree <= bound else ">", bound)

    def conclude(self, title: str, conclusion: str) -> Proof:
        note = conclusion if self._holds else "A step fails, so the claim does not follow."
        steps = (*self._steps, Step("conclusion", note, "", "", self._holds))
        return Proof(self._holds, self._scope, Derivation(f"{title}, for {self._degrees}", steps))

    def _reduced(self, value: Any) -> Any:
        """Expand, in sympy's sparse rings for speed, and reduce modulo the characteristic."""
        if any(power.exp < 0 for power in value.atoms(self._sympy.Pow)):
            value = value.expand().as_numer_denom()[0]
        ring = self._sympy.QQ.poly_ring(*sorted(value.free_symbols | {self.symbol("X")}, key=str))
        polynomial = ring.from_sympy(value).set_ring(ring.ring.clone(domain=self._sympy.ZZ))
        return (polynomial.trunc_ground(self._p) if self._p else polynomial).as_expr()

    def _write(self, name: str, note: str, relation: str, value: Any, ordered: bool = True) -> None:
        order = None if ordered else "none"
        names = {s: _latex(s.name) for s in self._sympy.S(value).free_symbols}
        text = self._sympy.sstr(value, order=order).replace("**", "^")
        latex = self._sympy.latex(value, symbol_names=names, order=order)
        sign = r"\le" if relation == "<=" else relation
        self._steps.append(
            Step(name, note, f"{name} {relation} {text}", f"{_latex(name)} {sign} {latex}", value)
        )


def _latex(name: str) -> str:
    braced = re.sub(r"_(\w+)", r"_{\1}", re.sub(r"\^(\[.*?\])", r"^{\1}", name))
    return braced.replace("deg ", r"\deg ")
