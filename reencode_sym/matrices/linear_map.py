"""The linear algebra of a matrix."""

from __future__ import annotations

import builtins
import itertools
from typing import Any, Self

import numpy as np

from .. import _terms
from .._kernels import linear
from .._support import checks
from . import elimination, forms
from .entries import in_x
from .grid import Grid
from .subspace import VectorSpace, spanned_by


class LinearMap(Grid):
    """The part of ``Matrix`` that gives determinants, ranks, kernels and solutions."""

    # Over any ring.

    def trace(self) -> Any:
        """Return the sum of the diagonal."""
        return sum(self._square().diagonal(), self.ring.zero())

    @checks.also_takes(algorithm=(None,))
    def determinant(self) -> Any:
        """Return the determinant, which ``det`` does too."""
        if self._square().ring.ground.is_unknown:  # elimination would fork at each pivot
            return _terms.determinant([dict(enumerate(row)) for row in self], self.ring.one())
        if domain := self.entries_domain:
            return domain.elements(linear.determinant(domain.K, self.data))[0]
        return elimination.fraction_free(self.ring, self.data)[1]

    def is_singular(self) -> bool:
        """Whether its determinant is 0."""
        return not self.determinant()

    def minors(self, k: int) -> builtins.list[Any]:
        """Return the determinants of its k by k submatrices, in lexicographic order."""
        k = checks.integer("k", k, 0)
        rows, columns = (itertools.combinations(range(size), k) for size in self.shape)
        return [self[[*i], [*j]].determinant() for i, j in itertools.product(rows, columns)]

    @checks.also_takes(algorithm=(None,))
    def rank(self) -> int:
        """Return the rank. That of a matrix of polynomials is taken over their fractions."""
        if self.entries_domain:
            return len(self.pivots())
        if self.ring.ground.domain and in_x(self.data):
            return forms.rank(self)
        return elimination.fraction_free(self.ring, self.data)[0]

    def right_nullity(self) -> int:
        """Return the number of columns less the rank."""
        return self.ncols() - self.rank()

    def left_nullity(self) -> int:
        """Return the number of rows less the rank."""
        return self.nrows() - self.rank()

    def adjugate(self) -> Self:
        """Return the matrix of cofactors, whose product with it is the determinant."""
        size = self._square().nrows()
        minors = self.minors(size - 1)[::-1] if size else []
        cofactors = ((-1) ** (i + j) * minors[j * size + i] for i, j in np.ndindex(size, size))
        return self.like(self.entries.pack(cofactors).reshape(size, size))

    def is_invertible(self) -> bool:
        """Whether it is square, and its determinant is a unit."""
        return self.is_square() and self.determinant().is_unit()

    def inverse(self) -> Self:
        """Return the inverse, which must have its entries in the same ring."""
        if not self._square().is_invertible():
            raise ZeroDivisionError(
                f"the matrix has the determinant {checks.brief(self.determinant())}, which is no "
                "unit, and so has no inverse; use adjugate"
                + ", or solve_right"
                * bool(self.entries_domain)
            )
        return self.solve_right(self**0) if self.entries_domain else self.adjugate() / self.det()

    @checks.also_takes(algorithm=(None,))
    def charpoly(self, var: str = "x") -> Any:
        """Return the characteristic polynomial det(x - M)."""
        if var in (self.ring.names if self.ring.letters else ()):
            raise ValueError(f"var is {var!r}, which {self.ring} uses; give another, as in var='t'")
        ring = self._square().ring[var]
        if self.entries_domain:
            return elimination.characteristic(ring, self.data)
        return (ring.gen() - self).determinant()

    @checks.also_takes(algorithm=(None, "default"), transformation=(False,))
    def echelon_form(self) -> Self:
        """Return :meth:`rref` over a field, and :meth:`hermite_form` over F[X]."""
        return self.rref() if self.entries_domain else forms.hermite_form(self, False)

    @checks.also_takes(algorithm=(None, "default"))
    def echelonize(self) -> None:
        """Replace it by its :meth:`echelon_form`, in place."""
        self[:, :] = self.echelon_form()

    def extended_echelon_form(self) -> Any:
        """Return :meth:`echelon_form` of the matrix with the identity to its right."""
        identity = self.like(self.entries.scalar(self.nrows(), self.ring.one()))
        return self.augment(identity).echelon_form()

    # Over a field.

    @checks.also_takes(algorithm=(None, "default"))
    def rref(self) -> Self:
        """Return the reduced row echelon form."""
        return self.like(linear.echelon_form(self.field_domain("rref").K, self.data)[0])

    def pivots(self) -> tuple[int, ...]:
        """Return the columns that do not depend on earlier ones."""
        return tuple(linear.pivots(self.field_domain("pivots").K, self.data).tolist())

    def nonpivots(self) -> tuple[int, ...]:
        """Return the columns that are not among :meth:`pivots`."""
        return tuple(sorted(set(range(self.ncols())) - set(self.pivots())))

    def pivot_rows(self) -> tuple[int, ...]:
        """Return the rows that do not depend on earlier ones."""
        return self.transpose().pivots()

    def row_space(self) -> VectorSpace:
        """Return the span of the rows."""
        return spanned_by(self.field_domain("a row space").field, self.data)

    def column_space(self) -> VectorSpace:
        """Return the span of the columns."""
        return self.transpose().row_space()

    @checks.also_takes(algorithm=(None, "default"), basis=("echelon", "default", "computed"))
    def right_kernel(self) -> VectorSpace:
        """Return the space of the v with ``M * v == 0``."""
        K = self.field_domain("a kernel, other than minimal_kernel_basis,").K
        return spanned_by(self.ring, linear.null_space(K, self.data))

    @checks.also_takes(algorithm=(None, "default"), basis=("echelon", "default", "computed"))
    def left_kernel(self) -> VectorSpace:
        """Return the space of the v with ``v * M == 0``, which ``kernel`` does too."""
        return self.transpose().right_kernel()

    @checks.also_takes(algorithm=(None, "default"), basis=("echelon", "default", "computed"))
    def right_kernel_matrix(self) -> Any:
        """Return the basis of :meth:`right_kernel`, in rows."""
        return self.right_kernel().basis_matrix()

    @checks.also_takes(algorithm=(None, "default"), basis=("echelon", "default", "computed"))
    def left_kernel_matrix(self) -> Any:
        """Return the basis of :meth:`left_kernel`, in rows."""
        return self.left_kernel().basis_matrix()

    @checks.also_takes(check=(True, False), extend=(True, False))
    def solve_right(self, B: Any) -> Any:
        """Return a vector or a matrix X with ``M * X == B``. Its free entries are 0."""
        A, B = self.beside(B, "B")
        if len(B.data) != A.nrows():
            raise ValueError(f"B is {B.described()}, which does not fit {A.described()}")
        columns = B.data if B.ndim == 2 else B.data[:, None]
        if (X := elimination.solve(A.field_domain("solving"), A.data, columns)) is None:
            raise ValueError(f"the system has no solution for B = {checks.brief(B)}")
        return A.like(X if B.ndim == 2 else X[:, 0])

    @checks.also_takes(check=(True, False), extend=(True, False))
    def solve_left(self, B: Any) -> Any:
        """Return a vector or a matrix X with ``X * M == B``."""
        if self.beside(B, "B")[1].shape[-1] != self.ncols():
            raise ValueError(f"B is {B.described()}, which does not fit {self.described()}")
        if isinstance(B, Grid):
            return self.transpose().solve_right(B.transpose()).transpose()
        return self.transpose().solve_right(B)

    @checks.also_takes(algorithm=(None,))
    def minpoly(self, var: str = "x") -> Any:
        """Return the monic polynomial of least degree that vanishes at it."""
        return elimination.minimal(self._square().field_domain("minpoly").field[var], self.data)

    det, kernel, image, nullity = determinant, left_kernel, row_space, left_nullity
    characteristic_polynomial, minimal_polynomial, __invert__ = charpoly, minpoly, inverse

    def __truediv__(self, other: Any) -> Any:
        return (
            self @ other.inverse() if isinstance(other, LinearMap) else super().__truediv__(other)
        )

    def __rtruediv__(self, other: Any) -> Any:
        return self.inverse().__rmul__(other)

    def __pow__(self, exponent: int) -> Self:
        exponent = checks.integer("the exponent", exponent)
        base, result = self._square() if exponent >= 0 else self.inverse(), self * 0 + 1
        for bit in bin(abs(exponent))[2:]:
            result = result @ result @ base if bit == "1" else result @ result
        return result

    def _square(self) -> Self:
        if not self.is_square():
            raise ValueError(f"this is {self.described()}; give a square one")
        return self
