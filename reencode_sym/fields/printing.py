"""Write field elements and polynomials as text or LaTeX."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from .._kernels import contexts
from .._kernels.contexts.tables import Logarithmic
from .._kernels.number_theory import digits
from .._text.names import latex_names
from .moduli import Key


@dataclass(frozen=True)
class Notation:
    """Writes polynomials in named variables, as text or as LaTeX."""

    names: tuple[str, ...]  # the variables, then the root of the modulus
    latex: bool

    def polynomial(self, terms: Mapping[tuple[int, ...], list[str]]) -> str:
        """Write by descending powers of the last variable, given each coefficient's summands."""
        return join(self.summands(terms, range(len(self.names) - 1)))

    def summands(self, terms: Mapping[tuple[int, ...], list[str]], variables: range) -> list[str]:
        if not variables:
            return terms.get((), [])
        groups: dict[int, dict[tuple[int, ...], list[str]]] = {}
        for powers, coefficient in terms.items():
            groups.setdefault(powers[-1], {})[powers[:-1]] = coefficient
        summands = []
        for exponent in sorted(groups, reverse=True):
            parts = self.summands(groups[exponent], variables[:-1])
            if exponent:
                factor = parts[0] if len(parts) == 1 else f"({join(parts)})"
                prefix = {"1": "", "-1": "-"}.get(factor, factor + (" " if self.latex else "*"))
                parts = [prefix + self.power(variables[-1], exponent)]
            summands += parts
        return summands

    def power(self, variable: int, exponent: int) -> str:
        name = (latex_names(self.names) if self.latex else self.names)[variable]
        if exponent == 1:
            return name
        return f"{name}^{{{exponent}}}" if self.latex else f"{name}^{exponent}"


@dataclass(frozen=True)
class Printer(Notation):
    """Writes the labels of one field too.

    An element of an extension is a power of the root of the modulus where that root is primitive
    and the field is tabulated, and a polynomial in the root otherwise.
    """

    key: Key

    def element(self, label: int) -> str:
        return join(self.parts(int(label)))

    def elements(self, labels: Sequence[int]) -> str:
        return "(" + ", ".join(map(self.element, labels)) + ")"

    def points(self, xs: Sequence[int], ys: Sequence[int]) -> str:
        pairs = ", ".join(self.elements(point) for point in zip(xs, ys, strict=True))
        return rf"\{{{pairs}\}}" if self.latex else f"{{{pairs}}}"

    def parts(self, label: int) -> list[str]:
        """Return the summands of an element."""
        root = len(self.names) - 1
        if label < self.key[0]:
            return [str(label)] if label else []
        if (exponent := _root_logarithm(self.key, label)) is not None:
            return [self.power(root, exponent)]
        terms = {(e,): [str(c)] for e, c in enumerate(digits(label, self.key[0])) if c}
        return self.summands(terms, range(root, root + 1))  # type: ignore[arg-type]


def join(summands: list[str]) -> str:
    return " + ".join(summands).replace("+ -", "- ") or "0"


def title(key: Key, in_full: bool = False) -> str:
    """Return the name of a field, or that with its modulus."""
    p, degree, modulus = key
    if degree == 1:
        return f"GF({p})"
    if not in_full:
        return f"GF({p}^{degree})"
    terms: dict[Any, Any] = {(e,): [str(c)] for e, c in enumerate(digits(modulus, p)) if c}
    written = Notation(("x", ""), False).polynomial(terms)
    return f"GF({p}^{degree}) with modulus {written}"


def _root_logarithm(key: Key, label: int) -> int | None:
    """Return e with label = a^e, where the root a of the modulus is primitive and tabulated."""
    K = contexts.fastest(*key)
    return int(K.log[label]) if isinstance(K, Logarithmic) and K.exp[1] == key[0] else None
