"""Write field elements and polynomials as text or LaTeX."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from .._kernels.number_theory import digits
from ..fields import Domain

_GREEK = "alpha beta gamma delta zeta eta theta kappa lambda mu nu xi rho sigma tau phi psi omega"


def latex_name(name: str) -> str:
    """Spell a variable in LaTeX: ``z3`` as ``z_{3}`` and ``beta`` as ``\\beta``."""
    if "." in name:
        return name.replace("$", r"\$")
    stem, index = re.findall(r"(.*?)_?(\d*)$", name)[0]
    if stem in _GREEK.split():
        stem = "\\" + stem
    return f"{stem}_{{{index}}}" if index else stem


@dataclass(frozen=True)
class Printer:
    """Writes labels of one field in one notation.

    An element of an extension is a power of the root of the modulus where that root is primitive
    and the field is tabulated, and a polynomial in the root otherwise.
    """

    domain: Domain
    names: tuple[str, str, str]  # the two variables and the root
    latex: bool

    def element(self, label: int) -> str:
        return _sum(self._element(label))

    def elements(self, labels: Sequence[int]) -> str:
        return "(" + ", ".join(map(self.element, labels)) + ")"

    def points(self, xs: Sequence[int], ys: Sequence[int]) -> str:
        pairs = ", ".join(self.elements(point) for point in zip(xs, ys, strict=True))
        return rf"\{{{pairs}\}}" if self.latex else f"{{{pairs}}}"

    def polynomial(self, rows: Sequence[Sequence[int]]) -> str:
        """Write the polynomial by descending powers of Y, each with its coefficient in X."""
        inner = [self._series([self._element(c) for c in row], 0) for row in rows]
        return _sum(self._series(inner, 1))

    def _element(self, label: int) -> list[str]:
        if label < self.domain.p:
            return [str(label)] if label else []
        if (exponent := self.domain.root_logarithm(label)) is not None:
            return [self._power(2, exponent)]
        return self._series([self._element(c) for c in digits(label, self.domain.p)], 2)

    def _series(self, coefficients: list[list[str]], variable: int) -> list[str]:
        """Return the terms of a polynomial whose ascending coefficients are lists of terms."""
        terms = []
        for exponent in range(len(coefficients) - 1, 0, -1):
            if parts := coefficients[exponent]:
                factor = parts[0] if len(parts) == 1 else f"({_sum(parts)})"
                prefix = "" if factor == "1" else factor + (" " if self.latex else "*")
                terms.append(prefix + self._power(variable, exponent))
        return terms + (coefficients[0] if coefficients else [])

    def _power(self, variable: int, exponent: int) -> str:
        name = self.names[variable]
        if self.latex:
            name = r"\alpha" if (variable, name) == (2, "a") else latex_name(name)
        if exponent == 1:
            return name
        return f"{name}^{{{exponent}}}" if self.latex else f"{name}^{exponent}"


def _sum(terms: list[str]) -> str:
    return " + ".join(terms) or "0"
