"""The one class of matrices, over any of the package's rings."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterator, Sequence
from typing import Any, TypeVar, cast

import numpy as np

from .. import _checks
from .._kernels import linear
from . import elimination, forms, reading
from .entries import in_x
from .forms import Shifts
from .matrix_space import MatrixSpace
from .sage_names import SageNames
from .subspace import VectorSpace, spanned_by
from .tabular import Tabular

Method = TypeVar("Method", bound=Callable[..., Any])

_WIDEST_PMATRIX = 10  # amsmath's default limit


def _by_rows(method: Method) -> Method:
    """Give a method SageMath's option ``row_wise=False``, with which it works on the columns."""

    def transposed(found: Any) -> Any:
        if isinstance(found, tuple):
            return tuple(map(transposed, found))
        return found.transpose() if isinstance(found, Tabular) else found  # type: ignore[attr-defined]

    @functools.wraps(method)
    def either(self: Any, *arguments: Any, row_wise: bool = True, **named: Any) -> Any:
        if _checks.flag("row_wise", row_wise):
            return method(self, *arguments, **named)
        return transposed(method(self.transpose(), *arguments, **named))

    return cast(Method, either)


class Matrix(SageNames, Tabular):
    """A matrix over a :class:`FiniteField` or a ring of polynomials. :func:`matrix` makes one.

    ``+``, ``-``, ``*`` and ``**`` are those of matrices, and a scalar in a sum is a multiple of the
    identity. ``M[i, j]`` is an entry, ``M[i]`` is a row, and slices or lists give a submatrix.
    Entries can be assigned to, until the matrix is hashed. ``M(x)`` evaluates the entries.

    >>> F = GF(13)
    >>> M = matrix(F, [[1, 2, 3], [2, 4, 6], [1, 0, -1]])
    >>> M.rank(), M.det(), M.right_kernel().basis(), M.charpoly()(M) == 0
    (2, 0, [(1, 11, 1)], True)

    The forms over F[X] work on the rows, or with ``row_wise=False`` on the columns. ``shifts`` are
    added to the degrees of the columns, and are 0 by default. The *degree* of a row is the largest
    shifted degree of an entry, and its *pivot* is the last entry that reaches it.

    >>> M = matrix(F["x"], [["x^3", "x^2"], ["x^2 + 1", "x"]])
    >>> M.det(), M.row_degrees(), M.popov_form().row_degrees()
    (12*x^2, [3, 2], [1, 1])
    """

    ndim = 2

    def __init__(self, *arguments: Any, nrows: int | None = None, ncols: int | None = None) -> None:
        self.ring, self.data = reading.matrix(*arguments, nrows=nrows, ncols=ncols)

    # Shape and parts.

    def parent(self) -> MatrixSpace:
        """Return the set of the matrices of its shape over its ring."""
        return MatrixSpace(self.ring, *self.shape)

    def nrows(self) -> int:
        """Return the number of rows."""
        return len(self.data)

    def ncols(self) -> int:
        """Return the number of columns."""
        return int(self.data.shape[1])

    def row(self, i: int) -> Any:
        """Return a copy of a row."""
        return self.like(self.data[self._key(i)].copy())

    def column(self, j: int) -> Any:
        """Return a copy of a column."""
        return self.transpose().row(j)

    def rows(self) -> Any:
        """Return the list of its rows."""
        return [self[i] for i in range(self.nrows())]

    def columns(self) -> Any:
        """Return the list of its columns."""
        return self.transpose().rows()

    def diagonal(self) -> Any:
        """Return the list of the entries on its diagonal."""
        return self.entries.unpack(self.data.diagonal())

    def transpose(self) -> Matrix:
        """Return the transpose, which ``M.T`` is too."""
        return self.like(self.data.T.copy())

    T = property(transpose, doc="The transpose.")

    def stack(self, other: Any) -> Matrix:
        """Return the matrix with the rows of another, or a vector, below it."""
        return self._joined("stack", other, 0)

    def augment(self, other: Any) -> Matrix:
        """Return the matrix with the columns of another, or a vector, to its right."""
        return self._joined("augment", other, 1)

    def tensor_product(self, other: Matrix) -> Matrix:
        """Return Kronecker's product, whose blocks are the entries times the other matrix."""
        A, B = self.beside(_checks.instance("other", other, Matrix), "other")
        products = A.entries.matmul(A.data.reshape(-1, 1), B.data.reshape(1, -1))
        blocks = products.reshape(*A.shape, *B.shape).swapaxes(1, 2)
        return A.like(blocks.reshape(A.nrows() * B.nrows(), A.ncols() * B.ncols()))

    # Over any ring.

    def trace(self) -> Any:
        """Return the sum of the diagonal."""
        return sum(self._square().diagonal(), self.ring.zero())

    def determinant(self) -> Any:
        """Return the determinant, which ``det`` does too."""
        if domain := self._square().entries_domain:
            return domain.elements(linear.determinant(domain.K, self.data))[0]
        return elimination.fraction_free(self.ring, self.data)[1]

    def rank(self) -> int:
        """Return the rank. That of a matrix of polynomials is taken over their fractions."""
        if self.entries_domain:
            return len(self.pivots())
        if self.ring.ground.domain and in_x(self.data):
            return forms.rank(self)
        return elimination.fraction_free(self.ring, self.data)[0]

    def adjugate(self) -> Matrix:
        """Return the matrix of cofactors, whose product with it is the determinant."""
        size = self._square().nrows()
        minors = self.minors(size - 1)[::-1] if size else []
        return Matrix(self.ring, size, size, lambda i, j: (-1) ** (i + j) * minors[j * size + i])

    def is_invertible(self) -> bool:
        """Whether it is square, and its determinant is a unit."""
        return self.is_square() and self.determinant().is_unit()

    def inverse(self) -> Matrix:
        """Return the inverse, which must have its entries in the same ring."""
        if not self._square().is_invertible():
            raise ZeroDivisionError(
                f"the matrix has the determinant {_checks.brief(self.determinant())}, which is no "
                "unit, and so has no inverse; use adjugate"
                + ", or solve_right"
                * bool(self.entries_domain)
            )
        return self.solve_right(self**0) if self.entries_domain else self.adjugate() / self.det()

    def charpoly(self, var: str = "x") -> Any:
        """Return the characteristic polynomial det(x - M)."""
        if var in getattr(self.ring, "names", ()):
            raise ValueError(f"var is {var!r}, which {self.ring} uses; give another, as in var='t'")
        ring = self._square().ring[var]
        if self.entries_domain:
            return elimination.characteristic(ring, self.data)
        return (ring.gen() - self).determinant()

    def echelon_form(self) -> Matrix:
        """Return :meth:`rref` over a field, and :meth:`hermite_form` over F[X]."""
        return self.rref() if self.entries_domain else self.hermite_form()

    # Over a field.

    def rref(self) -> Matrix:
        """Return the reduced row echelon form."""
        return self.like(linear.echelon_form(self.field_domain("rref").K, self.data)[0])

    def pivots(self) -> tuple[int, ...]:
        """Return the columns that do not depend on earlier ones."""
        return tuple(linear.pivots(self.field_domain("pivots").K, self.data).tolist())

    def row_space(self) -> VectorSpace:
        """Return the span of the rows."""
        return spanned_by(self.field_domain("a row space").field, self.data)

    def column_space(self) -> VectorSpace:
        """Return the span of the columns."""
        return self.transpose().row_space()

    def right_kernel(self) -> VectorSpace:
        """Return the space of the v with ``M * v == 0``."""
        K = self.field_domain("a kernel, other than minimal_kernel_basis,").K
        return spanned_by(self.ring, linear.null_space(K, self.data))

    def left_kernel(self) -> VectorSpace:
        """Return the space of the v with ``v * M == 0``, which ``kernel`` does too."""
        return self.transpose().right_kernel()

    def solve_right(self, B: Any) -> Any:
        """Return a vector or a matrix X with ``M * X == B``. Its free entries are 0."""
        A, B = self.beside(B, "B")
        if len(B.data) != A.nrows():
            raise ValueError(f"B is {B.described()}, which does not fit {A.described()}")
        columns = B.data if B.ndim == 2 else B.data[:, None]
        if (X := elimination.solve(A.field_domain("solving"), A.data, columns)) is None:
            raise ValueError(f"the system has no solution for B = {_checks.brief(B)}")
        return A.like(X if B.ndim == 2 else X[:, 0])

    def solve_left(self, B: Any) -> Any:
        """Return a vector or a matrix X with ``X * M == B``."""
        if self.beside(B, "B")[1].shape[-1] != self.ncols():
            raise ValueError(f"B is {B.described()}, which does not fit {self.described()}")
        if isinstance(B, Matrix):
            return self.transpose().solve_right(B.transpose()).transpose()
        return self.transpose().solve_right(B)

    def minpoly(self, var: str = "x") -> Any:
        """Return the monic polynomial of least degree that vanishes at it."""
        return elimination.minimal(self._square().field_domain("minpoly").field[var], self.data)

    # Over F[X].

    def degree(self) -> int:
        """Return the largest degree of an entry."""
        return (
            max((f.degree() for f in self.list()), default=-1)
            if self.ring.letters
            else bool(self) - 1
        )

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
        if not _checks.flag("return_degree", return_degree):
            return leads
        return leads, [self[i, j].degree() if j >= 0 else -1 for i, j in enumerate(leads)]

    @_by_rows
    def leading_matrix(self, shifts: Shifts = None) -> Matrix:
        """Return the leading coefficients of the entries that reach their rows' degrees, or 0."""
        return forms.leading_matrix(self, shifts)

    @_by_rows
    def is_reduced(self, shifts: Shifts = None) -> bool:
        """Whether its nonzero rows have the least degrees that a basis of their span can have."""
        return self.leading_matrix(shifts).rank() == sum(map(any, self.rows()))

    @_by_rows
    def is_weak_popov(self, shifts: Shifts = None, ordered: bool = False) -> bool:
        """Whether its pivots lie in different columns or, if ``ordered``, in ascending ones."""
        return forms.is_weak_popov(self, shifts, _checks.flag("ordered", ordered))

    @_by_rows
    def is_popov(self, shifts: Shifts = None) -> bool:
        """Whether it is its :meth:`popov_form`."""
        return self == self.popov_form(shifts)

    @_by_rows
    def is_hermite(self) -> bool:
        """Whether it is its :meth:`hermite_form`."""
        return self == self.hermite_form()

    @_by_rows
    def weak_popov_form(
        self, shifts: Shifts = None, transformation: bool = False, *, ordered: bool = True
    ) -> Any:
        """Return a matrix with the same row space whose pivots lie in ascending columns.

        Its rows then have the least degrees possible. Zero rows come last. The algorithm is that of
        Mulders and Storjohann, "On lattice reduction for polynomial matrices" (2003).

        :param transformation: Return also a unimodular U for which U * M is the result. As
            in SageMath, it may also come before the shifts.
        :param ordered: SageMath's option. The pivots ascend whatever it is.
        """
        _checks.flag("ordered", ordered)
        return forms.weak_popov_form(self, shifts, transformation, normal=False)

    @_by_rows
    def popov_form(self, shifts: Shifts = None, transformation: bool = False) -> Any:
        """Return the one weak Popov form whose pivots are monic, and highest in their columns."""
        return forms.weak_popov_form(self, shifts, transformation, normal=True)

    @_by_rows
    def hermite_form(self, *, include_zero_rows: bool = True, transformation: bool = False) -> Any:
        """Return the one echelon form whose first entries are monic, and highest in their columns.

        >>> matrix(GF(7)["x"], [["x^2", 1], ["x", "x"]]).hermite_form()
        [x        x]
        [0  x^2 + 6]
        """
        found = forms.hermite_form(self, transformation)
        if _checks.flag("include_zero_rows", include_zero_rows):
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
        return found if _checks.flag("transformation", transformation) else found[0]

    def elementary_divisors(self) -> Any:
        """Return the diagonal of :meth:`smith_form`, with each nonzero entry made monic."""
        return [f and f.monic() for f in self.smith_form(False).diagonal()]

    @_by_rows
    def minimal_kernel_basis(self, shifts: Shifts = None, *, normal_form: bool = False) -> Matrix:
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
    ) -> Matrix:
        """Like :meth:`minimal_kernel_basis`, for the rows with P * M = 0 modulo X^order.

        :param order: One number, or one for each column.

        >>> ring = GF(7)["X"]
        >>> fibonacci = matrix(ring, [[ring([1, 1, 2, 3, 5, 1])], [-1]])
        >>> fibonacci.minimal_approximant_basis(6, normal_form=True)[0]
        (X^2 + X + 6, 6)
        """
        return forms.relations(self, [] if order is None else order, shifts, normal_form)

    def latex(self) -> str:
        """Return the matrix in LaTeX. It needs the package amsmath."""
        body = r" \\ ".join(" & ".join(f.latex() for f in row) for row in self.rows())
        if self.ncols() <= _WIDEST_PMATRIX:
            return rf"\begin{{pmatrix}} {body} \end{{pmatrix}}"
        return rf"\left(\begin{{array}}{{{'c' * self.ncols()}}} {body} \end{{array}}\right)"

    # SageMath's other names.

    det, kernel, image = determinant, left_kernel, row_space
    characteristic_polynomial, minimal_polynomial = charpoly, minpoly
    reduced_form, __invert__ = weak_popov_form, inverse

    def __getitem__(self, key: Any) -> Any:
        part = super().__getitem__(key)
        if not isinstance(part, Tabular) or part.ndim == 2:
            return part
        if isinstance(key, tuple):
            return part.row() if _checks.is_integer(key[0]) else part.column()  # type: ignore[attr-defined]
        part.set_immutable()  # or M[i][j] = x would silently change a copy
        return part

    def __iter__(self) -> Iterator[Any]:
        return iter(self.rows())

    def __truediv__(self, other: Any) -> Any:
        return self @ other.inverse() if isinstance(other, Matrix) else super().__truediv__(other)

    def __rtruediv__(self, other: Any) -> Any:
        return self.inverse().__rmul__(other)

    def __pow__(self, exponent: int) -> Matrix:
        exponent = _checks.integer("the exponent", exponent)
        base, result = self._square() if exponent >= 0 else self.inverse(), self * 0 + 1
        for bit in bin(abs(exponent))[2:]:
            result = result @ result @ base if bit == "1" else result @ result
        return result

    def __repr__(self) -> str:
        cells = [list(map(str, row)) for row in self.rows()]
        widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
        return "\n".join(f"[{'  '.join(map(str.rjust, row, widths))}]" for row in cells) or "[]"

    def _square(self) -> Matrix:
        if not self.is_square():
            raise ValueError(f"this is {self.described()}; give a square one")
        return self

    def _joined(self, verb: str, other: Any, axis: int) -> Matrix:
        A, B = self.beside(other, "other")
        added = B.data if B.ndim == 2 else np.expand_dims(B.data, axis)
        if added.shape[1 - axis] != A.shape[1 - axis]:
            raise ValueError(
                f"cannot {verb} {A.described()} and {B.described()}; match their sizes"
            )
        return A.like(np.concatenate([A.data, added], axis))
