"""A matrix over F[X], whose rows span a module."""

from __future__ import annotations

import functools
from collections.abc import Sequence
from typing import Any, Self, cast

from .._support import checks
from .._support.checks import Method
from . import forms
from .entries import is_polynomial
from .forms import Shifts
from .grid import Grid
from .series import Series


def _by_rows(method: Method) -> Method:
    """Give a method SageMath's option ``row_wise=False``, with which it works on the columns."""

    def transposed(found: Any) -> Any:
        if isinstance(found, tuple):
            return tuple(map(transposed, found))
        return found.transpose() if isinstance(found, Grid) else found

    @functools.wraps(method)
    def either(self: Grid, *arguments: Any, row_wise: bool = True, **named: Any) -> Any:
        if checks.flag("row_wise", row_wise):
            return method(self, *arguments, **named)
        return transposed(method(self.transpose(), *arguments, **named))

    return cast(Method, either)


class ModuleBasis(Series):
    """The part of ``Matrix`` that reduces rows of polynomials."""

    def degree(self) -> int:
        """Return the largest degree of an entry."""
        return (
            max((f.degree() for f in self.list()), default=-1)
            if is_polynomial(self.ring)
            else bool(self) - 1
        )

    @_by_rows
    def degree_matrix(self, shifts: Shifts = None) -> Any:
        """Return the shifted degrees, over ZZ. That of 0 is one below the least shift.

        >>> matrix(GF(7)["x"], [["x^2", 0, 1]]).degree_matrix([0, 0, 5])
        [2  -1  5]
        """
        return forms.degree_matrix(self, shifts)

    def row_degrees(self, shifts: Shifts = None) -> Any:
        """Return the degree of each row. That of a zero row is one below the least shift."""
        return forms.row_degrees(self, shifts)

    def column_degrees(self, shifts: Shifts = None) -> Any:
        """Return the degree of each column, with a shift for each row."""
        return self.transpose().row_degrees(shifts)

    @_by_rows
    def leading_positions(self, shifts: Shifts = None, *, return_degree: bool = False) -> Any:
        """Return the column of each row's pivot, or -1 for a zero row, and if asked its degree."""
        leads = forms.leading_positions(self, shifts)
        if not checks.flag("return_degree", return_degree):
            return leads
        return leads, [self[i, j].degree() if j >= 0 else -1 for i, j in enumerate(leads)]

    @_by_rows
    def leading_matrix(self, shifts: Shifts = None) -> Self:
        """Return the leading coefficients of the entries that reach their rows' degrees, or 0."""
        return forms.leading_matrix(self, shifts)

    def is_reduced(
        self, shifts: Shifts = None, row_wise: bool = True, include_zero_vectors: bool = True
    ) -> bool:
        """Whether its nonzero rows have the least degrees that a basis of their span can have."""
        M = self.oriented(row_wise)
        independent = M.leading_matrix(shifts).rank() == sum(map(any, M.rows()))
        return forms.has_allowed_rows(M, include_zero_vectors) and independent

    @_by_rows
    def is_weak_popov(
        self, shifts: Shifts = None, *, ordered: bool = False, include_zero_vectors: bool = True
    ) -> bool:
        """Whether its pivots lie in different columns or, if ``ordered``, in ascending ones."""
        found = forms.is_weak_popov(self, shifts, checks.flag("ordered", ordered))
        return forms.has_allowed_rows(self, include_zero_vectors) and found

    def is_popov(
        self,
        shifts: Shifts = None,
        row_wise: bool = True,
        up_to_permutation: bool = False,
        include_zero_vectors: bool = True,
    ) -> bool:
        """Whether it is its :meth:`popov_form`, or if asked a permutation of that form's rows."""
        M, ordered = (
            self.oriented(row_wise),
            not checks.flag("up_to_permutation", up_to_permutation),
        )
        weak = M.is_weak_popov(shifts, ordered=ordered, include_zero_vectors=include_zero_vectors)
        return weak and forms.has_normal_pivots(M, shifts)

    def is_hermite(
        self, row_wise: bool = True, lower_echelon: bool = False, include_zero_vectors: bool = True
    ) -> bool:
        """Whether it is an echelon form whose pivots are monic, and highest in their columns.

        The form is upper, by rows and by columns alike, unless ``lower_echelon`` is true. Zero rows
        come last. By columns, the pivots are highest in their rows.
        """
        M = self.oriented(row_wise)
        step = (M.degree() + 1) * (
            -1 if checks.flag("lower_echelon", lower_echelon) != row_wise else 1
        )
        shifts = [j * step for j in range(M.ncols())]
        return M.is_popov(shifts, include_zero_vectors=include_zero_vectors)

    @_by_rows
    def weak_popov_form(
        self,
        shifts: Shifts = None,
        transformation: bool = False,
        *,
        ordered: bool = True,
        include_zero_vectors: bool = True,
    ) -> Any:
        """Return a matrix with the same row space whose pivots lie in ascending columns.

        Its rows then have the least degrees possible. Zero rows come last. The algorithm is that of
        Mulders and Storjohann, "On lattice reduction for polynomial matrices" (2003).

        :param transformation: Return also a unimodular U for which U * M is the result. As
            in SageMath, it may also come before the shifts.
        :param ordered: SageMath's option. The pivots ascend whatever it is.
        :param include_zero_vectors: If false, leave out the zero rows. U keeps all its rows.
        """
        checks.flag("ordered", ordered)
        return forms.weak_popov_form(self, shifts, transformation, False, include_zero_vectors)

    @_by_rows
    def popov_form(
        self,
        shifts: Shifts = None,
        transformation: bool = False,
        *,
        include_zero_vectors: bool = True,
    ) -> Any:
        """Return the one weak Popov form whose pivots are monic, and highest in their columns."""
        return forms.weak_popov_form(self, shifts, transformation, True, include_zero_vectors)

    @_by_rows
    def hermite_form(self, *, include_zero_rows: bool = True, transformation: bool = False) -> Any:
        """Return the one echelon form whose first entries are monic, and highest in their columns.

        By columns it is the transpose of such a form, and so a lower echelon form.

        >>> matrix(GF(7)["x"], [["x^2", 1], ["x", "x"]]).hermite_form()
        [x        x]
        [0  x^2 + 6]
        """
        found = forms.hermite_form(self, transformation)
        if checks.flag("include_zero_rows", include_zero_rows):
            return found
        rank = self.rank()
        return tuple(part[:rank, :] for part in found) if transformation else found[:rank, :]

    def smith_form(self, transformation: bool = True) -> Any:
        """Return a diagonal D, each of whose entries divides the next, and U and V with U M V = D.

        U and V are unimodular. The entries of D are monic, but for the last of a square matrix of
        full rank, which makes det D equal to det M. Without ``transformation``, return D alone.

        >>> M = matrix(GF(7)["x"], [["x", 0], [0, "2*x + 2"]])
        >>> M.smith_form()[0].diagonal(), M.elementary_divisors()
        ([1, 2*x^2 + 2*x], [1, x^2 + x])
        """
        found = forms.smith_form(self)
        return found if checks.flag("transformation", transformation) else found[0]

    def elementary_divisors(self) -> Any:
        """Return the diagonal of :meth:`smith_form`, with each nonzero entry made monic."""
        return [f and f.monic() for f in self.smith_form(False).diagonal()]

    @_by_rows
    def minimal_kernel_basis(self, shifts: Shifts = None, *, normal_form: bool = False) -> Self:
        """Return a basis K, in weak Popov form, of the rows with K * M = 0.

        :param shifts: Those of K, so there is one for each row of M.
        :param normal_form: Return the basis in Popov form.

        >>> matrix(GF(7)["X"], [["X^2"], ["X + 1"]]).minimal_kernel_basis()
        [6*X + 6  X^2]
        """
        return forms.relations(self, None, shifts, normal_form)

    @_by_rows
    def minimal_approximant_basis(
        self, order: int | Sequence[int], shifts: Shifts = None, *, normal_form: bool = False
    ) -> Self:
        """Like :meth:`minimal_kernel_basis`, for the rows with P * M = 0 modulo X^order.

        :param order: One number, or one for each column.

        >>> ring = GF(7)["X"]
        >>> fibonacci = matrix(ring, [[ring([1, 1, 2, 3, 5, 1])], [-1]])
        >>> fibonacci.minimal_approximant_basis(6, normal_form=True)[0]
        (X^2 + X + 6, 6)
        """
        return forms.relations(self, [] if order is None else order, shifts, normal_form)

    def is_minimal_approximant_basis(
        self,
        pmat: Any,
        order: int | Sequence[int],
        shifts: Shifts = None,
        row_wise: bool = True,
        normal_form: bool = False,
    ) -> bool:
        """Whether it is a basis of the approximants of ``pmat``, in ordered weak Popov form.

        The options are those of :meth:`minimal_approximant_basis`.

        >>> M = matrix(GF(7)["x"], [["x + 1"], [1]])
        >>> P = M.minimal_approximant_basis(3)
        >>> P.is_minimal_approximant_basis(M, 3), P.is_minimal_approximant_basis(M, 2)
        (True, False)
        """
        pair = self.beside(checks.instance("pmat", pmat, type(self)), "pmat")
        P, M = (part.oriented(row_wise) for part in pair)
        if P.ncols() != M.nrows():
            raise ValueError(
                f"pmat is {pmat.described()}, which does not fit {self.described()}; give one "
                f"with {P.ncols()} {'rows' if row_wise else 'columns'}"
            )
        basis = M.minimal_approximant_basis(order, shifts, normal_form=True)
        if checks.flag("normal_form", normal_form):
            return bool(basis == P)
        return bool(P.is_weak_popov(shifts, ordered=True) and P.popov_form(shifts) == basis)

    reduced_form = weak_popov_form
