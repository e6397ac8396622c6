"""A matrix over F[X] modulo the rows of another: remainders, congruences and relations."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Self

from .._support import checks
from ..fields import inputs
from . import forms
from .forms import Shifts
from .module_basis import ModuleBasis


class Dividend(ModuleBasis):
    """The part of ``Matrix`` that computes modulo another matrix of polynomials."""

    def reduce(
        self, B: Any, shifts: Shifts = None, row_wise: bool = True, return_quotient: bool = False
    ) -> Any:
        """Return the normal form R of its rows, modulo the module that the rows of B span.

        In a column with a pivot of ``B.popov_form(shifts)``, R has a lower degree than that pivot.
        So a row of R is 0 just if that of M is in the module.

        :param return_quotient: Return Q and R, with M = Q B + R, or by columns M = B Q + R.

        >>> ring = GF(7)["x"]
        >>> matrix(ring, [["x^3", 0]]).reduce(matrix(ring, [["x^2", 1]]), return_quotient=True)
        ([x], [0  6*x])
        """
        A, B = self._by_rows_with("B", B, row_wise)
        if carried := checks.flag("return_quotient", return_quotient):
            P, U = B.popov_form(shifts, True, include_zero_vectors=False)
        else:
            P = B.popov_form(shifts, include_zero_vectors=False)
        pivots = P.leading_positions(shifts)
        Q = _quotient(A[:, pivots], P[:, pivots])
        R = (A - Q @ P).oriented(row_wise)
        return ((Q @ U[: len(P), :]).oriented(row_wise), R) if carried else R

    def right_quo_rem(self, B: Any) -> tuple[Any, Any]:
        """Return Q and R with M = Q B + R, where each column of R has a lower degree than B's.

        If B is square and not singular, Q is the polynomial part of M / B. If its columns are
        reduced too, no other pair exists. For any other B there may be none, which is an error.

        >>> ring = GF(7)["x"]
        >>> B = matrix(ring, [["x", 1], [0, "x"]])
        >>> matrix(ring, [["x^2 + 3", 5]]).right_quo_rem(B)
        ([x  6], [3  5])
        """
        return self._quo_rem(B, True)

    def left_quo_rem(self, B: Any) -> tuple[Any, Any]:
        """Like :meth:`right_quo_rem`, with M = B Q + R and the degrees of the rows.

        >>> ring = GF(7)["x"]
        >>> matrix(ring, [["x^2", "x + 3"]]).left_quo_rem(matrix(ring, [["x + 1"]]))
        ([x + 6  1], [1  2])
        """
        return self._quo_rem(B, False)

    def solve_left_series_trunc(self, B: Any, d: int) -> Any:
        """Return a vector or a matrix S, of degree below d, with S M = B modulo X^d.

        There is exactly one if M(0) is invertible. If there is none, it is an error.

        >>> ring = GF(7)["x"]
        >>> matrix(ring, [["x - x^2"]]).solve_left_series_trunc(vector(ring, ["x"]), 4)
        (x^2 + x + 1)
        """
        return self._solved(B, d, True)

    def solve_right_series_trunc(self, B: Any, d: int) -> Any:
        """Like :meth:`solve_left_series_trunc`, with M S = B modulo X^d.

        >>> ring = GF(7)["x"]
        >>> matrix(ring, [[1, "x"], [0, 1]]).solve_right_series_trunc(vector(ring, [0, 1]), 2)
        (6*x, 1)
        """
        return self._solved(B, d, False)

    def minimal_relation_basis(
        self,
        mod: Any,
        shifts: Shifts = None,
        row_wise: bool = True,
        normal_form: bool = False,
        reduced_input: bool = False,
    ) -> Self:
        """Like :meth:`minimal_kernel_basis`, for the rows p with p M in the row span of ``mod``.

        :param mod: A square matrix that is not singular.
        :param reduced_input: SageMath's option. The result is the same whatever it is.

        >>> ring = GF(7)["x"]
        >>> M = matrix(ring, [["x"], [1]])
        >>> M.minimal_relation_basis(matrix(ring, [["x^2 + 1"]]), normal_form=True)
        [x  1]
        [6  x]
        """
        checks.flag("reduced_input", reduced_input)
        A, B = self._by_rows_with("mod", mod, row_wise)
        if not B.is_square() or B.rank() < len(B):
            raise ValueError(
                f"mod is {mod.described()} of rank {B.rank()}; give a square one of full rank"
            )
        return forms.relations_modulo(A, B, shifts, normal_form).oriented(row_wise)

    def minimal_interpolant_basis(
        self,
        points: Sequence[Any],
        shifts: Shifts = None,
        row_wise: bool = True,
        normal_form: bool = False,
    ) -> Self:
        """Like :meth:`minimal_kernel_basis`, for the rows p for which p M vanishes at the points.

        :param points: One list, or one for each column. A point that is listed s times is to be a
            root of multiplicity s at least.
        :param normal_form: SageMath's option. The basis is in Popov form whatever it is.

        >>> matrix(GF(7)["x"], [["x^2"], [-1]]).minimal_interpolant_basis([1, 1])
        [x + 2      3]
        [    4  x + 3]
        """
        checks.flag("normal_form", normal_form)
        M, kind = self.oriented(row_wise), "column" if row_wise else "row"
        field, lists = forms.coefficient_field(M), checks.sequence("points", points, "elements")
        if not (nested := any(map(checks.is_list, lists))):
            lists = [lists] * M.ncols()
        if len(lists) != M.ncols():
            raise ValueError(
                f"points has {len(lists)} lists; give {M.ncols()}, one for each {kind}"
            )
        mod = M.like(M.entries.zeros(len(lists), len(lists)))
        for j, own in enumerate(lists):
            roots = inputs.vector(field.domain, "points" + f"[{j}]" * nested, own)
            mod[j, j] = M.ring.line.vanishing(field.domain.elements(roots))
        return forms.relations_modulo(M, mod, shifts, True).oriented(row_wise)

    def _by_rows_with(self, name: str, other: Any, row_wise: bool) -> tuple[Any, Any]:
        """Return it and another matrix over one ring, turned so that their rows are as long."""
        pair = self.beside(checks.instance(name, other, type(self)), name)
        A, B = (M.oriented(row_wise) for M in pair)
        if A.ncols() != B.ncols():
            raise ValueError(
                f"{name} is {other.described()}, which does not fit {self.described()}; give one "
                f"with as many {'columns' if row_wise else 'rows'}"
            )
        for M in pair:
            forms.coefficient_field(M)
        return A, B

    def _quo_rem(self, divisor: Any, row_wise: bool) -> tuple[Any, Any]:
        A, B = self._by_rows_with("B", divisor, row_wise)
        if not B.is_square() or B.rank() < len(B):
            shifts = [-d for d in B.column_degrees()]  # the normal form is least under these
            Q, R = A.reduce(B, shifts, return_quotient=True)
            if R and max(R.row_degrees(shifts)) >= 0:
                raise ValueError(
                    f"no remainder has lower {'column' if row_wise else 'row'} degrees than B, "
                    f"which has {B.column_degrees()}; use reduce"
                )
        else:
            reduced, U = B.reduced_form(transformation=True, row_wise=False)
            Q = _quotient(A @ U, reduced)
        return Q.oriented(row_wise), (A - Q @ B).oriented(row_wise)

    def _solved(self, given: Any, d: int, row_wise: bool) -> Any:
        d, given = checks.integer("d", d, 1), self.beside(given, "B")[1]
        table = given if given.ndim == 2 else given.row().oriented(row_wise)
        A, B = (M.truncate(d) for M in self._by_rows_with("B", table, row_wise))
        if forms.constant_terms(A).is_invertible():
            S = B @ A.inverse_series_trunc(d)
        else:
            checks.room(f"a series with d = {checks.brief(d)}", A.data.size * d)
            powers = A.like(A.entries.scalar(A.ncols(), A.ring.one().shift(d)))
            Q, R = B.reduce(A.stack(powers), return_quotient=True)
            if R:
                raise ValueError(
                    f"the system has no solution modulo {A.ring.gen()}^{d} for "
                    f"B = {checks.brief(given)}; give another B, or a lower d"
                )
            S = Q[:, : len(A)]
        return S.truncate(d).oriented(row_wise) if given.ndim == 2 else S.truncate(d).row(0)


def _quotient(A: Any, B: Any) -> Any:
    """Return the polynomial part of A / B, for a B that is not singular and has reduced columns.

    With its columns reversed, B is invertible as a power series, as in the division of polynomials.
    """
    degrees = B.column_degrees()
    top = max([0, *(a - b for a, b in zip(A.column_degrees(), degrees, strict=True))])
    inverse = B.reverse(degrees, row_wise=False).inverse_series_trunc(top + 1)
    high = A.reverse([d + top for d in degrees], row_wise=False).truncate(top + 1)
    return (high @ inverse).reverse(top)
