"""The linear algebra of a matrix."""

from __future__ import annotations

import builtins
import itertools
import operator
from typing import Any, Self

import numpy as np

from .. import _terms
from .._kernels import linear
from .._support import checks
from ..polynomials import ZZ, QuotientRing
from . import elimination, forms
from .entries import in_x, is_polynomial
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
        if isinstance(ring := self.ring, QuotientRing):
            return ring(self.change_ring(ring.cover).determinant())
        if not is_polynomial(ring):
            return linear.determinant(self.over_a_field().entries.K, self.data)[0]
        return elimination.fraction_free(ring, self.data)[1]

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
        """Return the rank. Over ZZ or a ring of polynomials, it is taken over the fractions."""
        if not is_polynomial(self.ring):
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
        if not self.is_square():
            return False
        d = self.determinant()
        return bool(d if self.ring.is_field() else abs(d) == 1 if self.ring is ZZ else d.is_unit())

    def inverse(self) -> Self:
        """Return the inverse. If the determinant is no unit, it is over the fractions."""
        d, ring = self._square().determinant(), self.ring
        if not d or (isinstance(ring, QuotientRing) and not d.is_unit()):
            raise ZeroDivisionError(
                f"the matrix has the determinant {checks.brief(d)}, which is no unit, and so has "
                "no inverse; use adjugate" + ", or solve_right" * ring.is_field()
            )
        return self.solve_right(self**0) if ring.is_field() else self.adjugate() / d

    @checks.also_takes(algorithm=(None,))
    def charpoly(self, var: str = "x") -> Any:
        """Return the characteristic polynomial det(x - M)."""
        if var in (self.ring.names if is_polynomial(self.ring) else ()):
            raise ValueError(f"var is {var!r}, which {self.ring} uses; give another, as in var='t'")
        ring = self._square().ring[var]
        if self.entries_domain:
            return elimination.characteristic(ring, self.data)
        return (ring.gen() - self).determinant()

    @checks.also_takes(algorithm=(None, "default"), transformation=(False,))
    def echelon_form(self) -> Self:
        """Return :meth:`rref` over a field, and :meth:`hermite_form` over F[X]."""
        return self.rref() if self.ring.is_field() else forms.hermite_form(self, False)

    @checks.also_takes(algorithm=(None, "default"))
    def echelonize(self) -> None:
        """Replace it by its :meth:`echelon_form`, in place."""
        self[:, :] = self.echelon_form()

    def extended_echelon_form(self) -> Any:
        """Return :meth:`echelon_form` of the matrix with the identity to its right."""
        identity = self.like(self.entries.scalar(self.nrows(), self.ring.one()))
        return self.augment(identity).echelon_form()

    # Over a field. A matrix over ZZ or over polynomials is first taken to their fractions.

    @checks.also_takes(algorithm=(None, "default"))
    def rref(self) -> Self:
        """Return the reduced row echelon form."""
        M = self.over_a_field()
        return M.like(linear.echelon_form(M.entries.K, M.data)[0])

    def pivots(self) -> tuple[int, ...]:
        """Return the columns that do not depend on earlier ones."""
        M = self.over_a_field()
        return tuple(linear.pivots(M.entries.K, M.data).tolist())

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
        K = self.field_domain("a kernel, other than right_kernel_matrix or minimal_kernel_basis,").K
        return spanned_by(self.ring, linear.null_space(K, self.data))

    @checks.also_takes(algorithm=(None, "default"), basis=("echelon", "default", "computed"))
    def left_kernel(self) -> VectorSpace:
        """Return the space of the v with ``v * M == 0``, which ``kernel`` does too."""
        return self.transpose().right_kernel()

    @checks.also_takes(algorithm=(None, "default"), basis=("echelon", "default", "computed"))
    def right_kernel_matrix(self) -> Any:
        """Return the basis of :meth:`right_kernel`, in rows. It takes any field."""
        if not self.ring.is_field():
            self.right_kernel()  # it refuses: a basis over the fractions is none over the ring
        return self.like(linear.null_space(self.entries.K, self.data)).rref()

    @checks.also_takes(algorithm=(None, "default"), basis=("echelon", "default", "computed"))
    def left_kernel_matrix(self) -> Any:
        """Return the basis of :meth:`left_kernel`, in rows."""
        return self.transpose().right_kernel_matrix()

    @checks.also_takes(check=(True, False), extend=(True, False))
    def solve_right(self, B: Any) -> Any:
        """Return a vector or a matrix X with ``M * X == B``. Its free entries are 0."""
        A, B = (M.over_a_field() for M in self.beside(B, "B"))
        if len(B.data) != A.nrows():
            raise ValueError(f"B is {B.described()}, which does not fit {A.described()}")
        columns = B.data if B.ndim == 2 else B.data[:, None]
        if (X := elimination.solve(A.entries.K, A.data, columns)) is None:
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

    def LU(self) -> tuple[Any, Any, Any]:
        """Return P, L and U whose product it is. Each pivot is the first entry that is not 0.

        P is a permutation, L is lower triangular with a diagonal of 1, and U is upper triangular.
        """
        M, height = self.over_a_field(), self.nrows()
        one = M.ring.one()
        order, L, U = elimination.factors([row.list() for row in M.rows()], one)
        lower, upper = (M.entries.pack(itertools.chain(*rows)) for rows in (L, U))
        P = M.entries.scalar(height, one)[:, order]
        return M.like(P), M.like(lower.reshape(height, height)), M.like(upper.reshape(self.shape))

    def eigenvalues(self, extend: bool = True) -> builtins.list[Any]:
        """Return the roots of :meth:`charpoly`, each as often as its multiplicity.

        Over a finite field, they are in the least extension that has them all. With
        ``extend=False``, they are only those in the field itself.

        >>> M = matrix(GF(3), [[0, 1, 0], [2, 0, 0], [0, 0, 1]])
        >>> M.eigenvalues(), M.eigenvalues(extend=False), M.eigenvectors_right(extend=False)
        ([1, a^2, a^6], [1], [(1, [(0, 0, 1)], 1)])
        """
        return [x for x, exponent in self._spectrum(extend)[1] for _ in range(exponent)]

    def eigenvectors_right(self, extend: bool = True) -> builtins.list[tuple[Any, Any, int]]:
        """Return each eigenvalue x, a basis of the v with ``M * v == x * v``, and its exponent."""
        M, roots = self._spectrum(extend)
        return [(x, (M - x).right_kernel_matrix().rows(), exponent) for x, exponent in roots]

    def eigenvectors_left(self, extend: bool = True) -> builtins.list[tuple[Any, Any, int]]:
        """Likewise for ``v * M == x * v``."""
        return self.transpose().eigenvectors_right(extend)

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
        base: Any = self._square() if exponent >= 0 else self.inverse()
        return _terms.power(operator.matmul, base, abs(exponent)) if exponent else base * 0 + 1

    def _spectrum(self, extend: bool) -> tuple[Any, builtins.list[tuple[Any, int]]]:
        """Return the matrix over the field of its eigenvalues, and those with their exponents."""
        if self.ring.letters:
            self.field_domain("an eigenvalue")
        M, extend = self.over_a_field(), checks.flag("extend", extend)
        domain = M.entries_domain
        roots = (f := M.charpoly(domain.free_name("x") if domain else "x")).roots()
        if sum(exponent for _, exponent in roots) == f.degree() or not extend:
            return M, roots
        if not domain:
            raise ValueError(
                f"{checks.brief(f)} has roots that are not rational; give extend=False for those "
                "that are, or use charpoly()"
            )
        return M.change_ring(field := f.splitting_field()), f.roots(field)

    def _square(self) -> Self:
        if not self.is_square():
            raise ValueError(f"this is {self.described()}; give a square one")
        return self
