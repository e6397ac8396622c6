"""The methods of a matrix over F[X]: check the arguments, and call ``popov`` or ``hermite``."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np

from .._kernels.arrays import Array, Indices
from .._support import checks
from ..fields import inputs
from ..polynomials import ZZ
from . import hermite, popov
from .entries import entries_for, from_coefficients, is_polynomial, to_coefficients
from .tabular import Tabular

Shifts: TypeAlias = Sequence[int] | None


def degrees(M: Tabular) -> Indices:
    """Return the degree of each entry, which must be in X alone."""
    return np.array([f.degree() for row in _rows(M) for f in row], np.int64).reshape(M.shape)


def degree_matrix(M: Tabular, shifts: Shifts) -> Any:
    found = _shifted(M, shifts)[0].ravel().tolist()
    return M.made(ZZ, entries_for(ZZ).read("the degrees", found).reshape(M.shape))


def coefficient_field(M: Tabular) -> Any:
    """Return F, and refuse a matrix that is not over F[X] with F finite."""
    if is_polynomial(M.ring) and M.ring.base:  # its series would be in the outer variable
        raise TypeError(
            f"this is for matrices over F[X] with F a finite field, and the entries are in "
            f"{M.ring}; use change_ring"
        )
    _rows(M)
    return M.ring.domain.field


def constant_terms(M: Tabular) -> Any:
    """Return M(0) over F, even if it is empty or its ring has further variables."""
    field = coefficient_field(M)
    terms = entries_for(field).pack(f[0] for row in _rows(M) for f in row)
    return M.made(field, terms.reshape(M.shape))


def one_for_each(name: str, given: Any, count: int, kind: str) -> list[int]:
    """Read a number, or one for each row or column. None may be negative."""
    listed = given if checks.is_list(given) else [checks.integer(name, given, 0)] * count
    if len(found := checks.integers(name, listed, 0)) != count:
        raise ValueError(f"{name} has {len(found)} entries for {count} {kind}s; give one for each")
    return found


def row_degrees(M: Tabular, shifts: Shifts) -> list[int]:
    shifted, floor = _shifted(M, shifts)
    return shifted.max(axis=1, initial=floor).tolist()


def leading_positions(M: Tabular, shifts: Shifts) -> list[int]:
    shifted, floor = _shifted(M, shifts)
    return [
        max([(floor, -1), *((d, j) for j, d in enumerate(row) if d > floor)])[1]
        for row in shifted.tolist()
    ]


def leading_matrix(M: Tabular, shifts: Shifts) -> Any:
    shifted, floor = _shifted(M, shifts)
    reached = (shifted == shifted.max(axis=1, initial=floor)[:, None]).ravel()
    domain, pairs = M.ring.domain, zip(M.list(), reached, strict=True)
    raw = inputs.vector(domain, "M", [f.leading_coefficient() if top else 0 for f, top in pairs])
    return domain.adopt(raw.reshape(M.shape))


def weak_popov_form(
    M: Tabular, shifts: Any, transformation: Any, normal: bool, zeros: bool = True
) -> Any:
    if isinstance(shifts, bool):  # SageMath's order
        shifts, transformation = None if transformation is False else transformation, shifts
    ring, offsets, raw = M.ring, _shifts(shifts, M.shape[1], "column"), _raw(M)
    carried = checks.flag("transformation", transformation)
    reduce = popov.weak_form_with_transformation if carried else popov.weak_form
    data, leads = reduce(ring.domain.K, raw, offsets)
    both = (
        _from_rows(M, popov.normalised(ring, data, leads, offsets), data.shape[1])
        if normal
        else M.like(from_coefficients(ring, data))
    )
    height = len(M) if checks.flag("include_zero_vectors", zeros) else int((leads >= 0).sum())
    form = both[:height, : M.shape[1]]
    return (form, both[:, M.shape[1] :]) if carried else form


def rank(M: Tabular) -> int:
    leads = popov.weak_form(M.ring.domain.K, _raw(M), np.zeros(M.shape[1], np.int64))[1]
    return int((leads >= 0).sum())


def relations(M: Tabular, order: Any, shifts: Shifts, normal: bool) -> Any:
    """Return a basis of the left kernel or, given an order, of the approximants."""
    (height, width), raw = M.shape, _raw(M)
    K, offsets = M.ring.domain.K, _shifts(shifts, height, "row")
    if order is None:
        data = popov.kernel_basis(K, raw, offsets)
    else:
        orders = one_for_each("order", order, width, "column")
        data = popov.approximant_basis(K, raw, orders, offsets)
    return _basis(M, data, shifts, normal)


def relations_modulo(M: Tabular, mod: Tabular, shifts: Shifts, normal: bool) -> Any:
    """Return a basis of the p with p M in the span of ``mod``, whose rows are independent."""
    raw = _raw(M.like(np.vstack([M.data, mod.data])))
    data = popov.kernel_basis(M.ring.domain.K, raw, _shifts(shifts, len(M), "row"))
    return _basis(M, data, shifts, normal)


def is_weak_popov(M: Tabular, shifts: Shifts, ordered: bool) -> bool:
    leads = leading_positions(M, shifts)
    pivots = [j for j in leads if j >= 0]
    if ordered:
        return leads[: len(pivots)] == sorted(set(pivots))
    return len(set(pivots)) == len(pivots)


def has_allowed_rows(M: Tabular, zeros: bool) -> bool:
    return checks.flag("include_zero_vectors", zeros) or all(M)


def has_normal_pivots(M: Tabular, shifts: Shifts) -> bool:
    """Whether each pivot is monic, and alone has the highest degree in its column."""
    found, rows = degrees(M), _rows(M)
    return all(
        rows[i][j].is_monic() and (found[:, j] >= found[i, j]).sum() == 1
        for i, j in enumerate(leading_positions(M, shifts))
        if j >= 0
    )


def hermite_form(M: Tabular, transformation: bool) -> Any:
    (height, width), rows = M.shape, _rows(M)
    if carried := checks.flag("transformation", transformation):
        rows = [row + unit for row, unit in zip(rows, _identity(M, height), strict=True)]
    hermite.hermite(rows, width)
    both = _from_rows(M, rows, width + height * carried)
    return (both[:, :width], both[:, width:]) if carried else both


def smith_form(M: Tabular) -> tuple[Any, Any, Any]:
    height, width = M.shape
    D, U, Vt, determinant = hermite.smith(_rows(M), _identity(M, height), _identity(M, width))
    if height == width > 0 and D[-1][-1]:
        D[-1], U[-1] = ([f / determinant for f in row] for row in (D[-1], U[-1]))
    V = _from_rows(M, Vt, width).transpose()
    return _from_rows(M, D, width), _from_rows(M, U, height), V


def _basis(M: Tabular, data: Array, shifts: Shifts, normal: bool) -> Any:
    basis = M.like(from_coefficients(M.ring, data))
    return (
        weak_popov_form(basis, shifts, False, True) if checks.flag("normal_form", normal) else basis
    )


def _rows(M: Tabular) -> hermite.Rows:
    """Return the entries in the ring of X alone, over a field."""
    ring = M.ring
    if not is_polynomial(ring) or not ring.ground.is_field:
        raise TypeError(
            f"this is for matrices over F[X] with F a field, and the entries are in {ring}; "
            "use change_ring"
        )
    for (i, j), f in np.ndenumerate(M.data):
        ring.flat.in_x(f"the entry [{i}, {j}]", f)
    return [list(map(ring.line, row)) for row in M.data.tolist()]


def _raw(M: Tabular) -> Array:
    if not is_polynomial(M.ring):
        _rows(M)
    return to_coefficients(M.ring, M.data)


def _identity(M: Tabular, size: int) -> hermite.Rows:
    return [[M.ring.line(int(i == j)) for j in range(size)] for i in range(size)]


def _from_rows(M: Tabular, rows: hermite.Rows, width: int) -> Any:
    entries = map(M.ring.coerce, itertools.chain.from_iterable(rows))
    return M.like(np.fromiter(entries, object).reshape(len(rows), width))


def _shifts(shifts: Shifts, wanted: int, kind: str) -> Indices:
    bounds = -popov.MAX_SHIFT, popov.MAX_SHIFT
    given = [0] * wanted if shifts is None else checks.integers("shifts", shifts, *bounds)
    if len(given) != wanted:
        raise ValueError(f"shifts has {len(given)} entries; give {wanted}, one for each {kind}")
    return np.array(given, np.int64)


def _shifted(M: Tabular, shifts: Shifts) -> tuple[Indices, int]:
    """Return the shifted degree of each entry, and the lesser number that stands for zero."""
    offsets, found = _shifts(shifts, M.shape[1], "column"), degrees(M)
    floor = int(offsets.min()) - 1 if len(offsets) else -1
    return np.where(found >= 0, found + offsets, floor), floor
