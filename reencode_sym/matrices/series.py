"""A matrix over F[X] as a power series, whose coefficients are matrices over F."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from typing import Any, Self

from .._support import checks
from . import forms
from .linear_map import LinearMap


class Series(LinearMap):
    """The part of ``Matrix`` that takes, moves and inverts the coefficients of the powers of X."""

    def is_constant(self) -> bool:
        """Whether no variable occurs in an entry.

        >>> M = matrix(GF(7)["x"], [["x + 1", 2]])
        >>> M.is_constant(), M.truncate(1).is_constant()
        (False, True)
        """
        return not self.ring.letters or all(f.as_constant() is not None for f in self.list())

    def coefficient_matrix(self, d: int) -> Any:
        """Return the coefficient of X^d in each entry."""
        return self.of_polynomials("a coefficient").apply_map(lambda f: f[d])

    def constant_matrix(self) -> Any:
        """Return the constant term of each entry."""
        return self.coefficient_matrix(0)

    def truncate(self, d: int) -> Any:
        """Return each entry modulo X^d."""
        return self.of_polynomials("truncate").apply_map(lambda f: f.truncate(d))

    def shift(self, d: int) -> Any:
        """Return each entry times X^d or, for a negative d, its quotient by X^-d."""
        return self.of_polynomials("shift").apply_map(lambda f: f.shift(d))

    def reverse(
        self,
        degree: int | Sequence[int] | None = None,
        row_wise: bool = True,
        entry_wise: bool = False,
    ) -> Self:
        """Return X^degree f(1/X) for each entry f, whose terms above that degree are dropped.

        :param degree: One number, or one for each row. By default it is the degree of the matrix.
        :param row_wise: If false, a list has a degree for each column.
        :param entry_wise: Reverse each entry at its own degree, whatever ``degree`` is.

        >>> M = matrix(GF(7)["x"], [["x^2 + 3", "2*x + 1"]])
        >>> M.reverse(), M.reverse(1), M.reverse(entry_wise=True)
        ([3*x^2 + 1  x^2 + 2*x], [3*x  x + 2], [3*x^2 + 1  x + 2])
        """
        forms.coefficient_field(M := self.oriented(row_wise))
        tops = (own := forms.degrees(M).clip(0)).tolist()
        if not checks.flag("entry_wise", entry_wise):
            given = int(own.max(initial=0)) if degree is None else degree
            listed = forms.one_for_each("degree", given, len(M), "row" if row_wise else "column")
            tops = [[d] * M.ncols() for d in listed]
        pairs = zip(M.list(), itertools.chain(*tops), strict=True)
        entries = M.entries.pack(f.truncate(d + 1).reverse(d) for f, d in pairs)
        return M.like(entries.reshape(M.shape)).oriented(row_wise)

    def inverse_series_trunc(self, d: int) -> Self:
        """Return the inverse modulo X^d, by Newton's iteration. M(0) must be invertible.

        >>> matrix(GF(7)["x"], [[1, "x"], ["x", 1]]).inverse_series_trunc(4)
        [    x^2 + 1  6*x^3 + 6*x]
        [6*x^3 + 6*x      x^2 + 1]
        """
        d, start = checks.integer("d", d, 1), forms.constant_terms(self._square())
        checks.room(f"a series with d = {checks.brief(d)}", self.data.size * d)
        if start.is_singular():
            raise ZeroDivisionError(
                "the constant terms form a singular matrix, so no power series is the inverse; "
                "use inverse, or solve_right_series_trunc"
            )
        found, known = start.inverse().over(self.ring), 1
        while known < d:
            step = min(known, d - known)
            error = (self.truncate(known + step) @ found).shift(-known).truncate(step)
            found -= (found.truncate(step) @ error).truncate(step).shift(known)
            known += step
        return found

    # The raw layer: see the architecture page of the manual.

    def oriented(self, row_wise: bool) -> Self:
        return self if checks.flag("row_wise", row_wise) else self.transpose()
