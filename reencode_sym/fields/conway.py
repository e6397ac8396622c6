"""Look up Conway polynomials in galois's table, without waiting for galois to be imported."""

from __future__ import annotations

import contextlib
import importlib.util
import sqlite3
from pathlib import Path

from .._kernels.numba_internals import import_galois
from .classes import galois_class

_TABLE = "_databases/conway_polys.db"
_QUERY = "SELECT nonzero_degrees, nonzero_coeffs FROM polys WHERE characteristic=? AND degree=?"


def tabulated(p: int, degree: int) -> int | None:
    """Return the integer whose digits in base p are the coefficients, if the table has them."""
    try:
        return _from_file(p, degree)
    except sqlite3.Error:  # the file is private to galois, which may move it
        return _from_galois(p, degree)


def _from_file(p: int, degree: int) -> int | None:
    package = importlib.util.find_spec("galois")
    path = Path((package and package.origin) or "").absolute().parent / _TABLE
    address = f"{path.as_uri()}?mode=ro&immutable=1"
    with contextlib.closing(sqlite3.connect(address, uri=True)) as table:
        row = table.execute(_QUERY, (p, degree)).fetchone()
    if row is None:
        return None
    exponents, coefficients = (map(int, column.split(",")) for column in row)
    return sum(c * p**e for e, c in zip(exponents, coefficients, strict=True))


def _from_galois(p: int, degree: int) -> int | None:
    galois_class(p, 1, p)  # galois would otherwise create the prime field the slow way
    try:
        return int(import_galois().conway_poly(p, degree))
    except (LookupError, OverflowError):
        return None
