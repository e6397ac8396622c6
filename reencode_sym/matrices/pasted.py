"""The one meaning of the text of a vector or a matrix, or an error that names two."""

from __future__ import annotations

import re
from fractions import Fraction
from typing import Any

import numpy as np

from .._kernels.arrays import Array
from .._support import checks
from .._text import frames, parsing, tables
from ..fields import Field
from ..fields.reading import read_elements
from ..polynomials.reading import language
from .entries import entries_for, is_polynomial

_WHOLE = re.compile(r"[-+]?[0-9]{1,700}")
_FLOAT = re.compile(  # 1.000 may be a thousand
    r"[-+]?[0-9]{1,15}(?:\.(?!000\Z)([0-9]{0,30})|(?=[eE]\+0[0-9]))(?:[eE]\+?([01]?[0-9]))?"
)


def read(ring: Any, text: str, is_vector: bool) -> Array:
    """Return the array of a matrix, or that of a vector, which may be a row or a column."""
    if ring is None:
        raise TypeError("text names no field; give it first, as in matrix(F, text)")
    domain = ring.ground.domain
    frame = frames.unframe(text, domain.order if domain else 0)
    found: list[tuple[Array, str]] = []
    errors: list[ValueError] = []
    for rows, how in tables.readings(frame.body, ring.ground.p, is_vector):
        try:
            data = _shaped(_array(ring, rows, frame.order, is_vector), frame.sizes, is_vector)
        except ValueError as error:
            errors.append(error)
            continue
        if not any(np.array_equal(data, other) for other, _ in found):
            found.append((data, how))
    if not found:
        raise errors[-1]
    if len(found) > 1:
        sizes = [f"{' by '.join(map(str, data.shape))} entries {how}" for data, how in found]
        raise ValueError(
            f"the text {checks.brief(text)} has {sizes[0]}, or {sizes[1]}; put commas between the "
            f"reduced entries, and {frames.HOW}"
        )
    return found[0][0]


def _array(ring: Any, rows: list[list[str]], order: str, is_vector: bool) -> Array:
    width = max(map(len, rows), default=0)
    for i, row in enumerate(rows):
        if len(row) < width:
            raise ValueError(
                f"row {i} of the text, {checks.brief(row)}, has {len(row)} entries; give {width}, "
                "as in the longest row"
            )
    cells = [cell for row in rows for cell in row]
    places = {cell: i for i, cell in enumerate(dict.fromkeys(cells))}
    values = list(map(_plain, places))
    if order:
        values = [checks.Byte(x) if type(x) is int else f"GF({x}, {order})" for x in values]

    def name_of(value: Any) -> str:
        first = cells.index(list(places)[values.index(value)])
        return f"entries[{first}]" if is_vector else "rows[{}][{}]".format(*divmod(first, width))

    texts = [x for x in values if isinstance(x, str)]
    if is_polynomial(ring):
        terms = parsing.parse_all(language(ring), texts, lambda text: f"in {name_of(text)}, ")
        parsed = iter([ring.from_terms(f) for f in terms])
    elif isinstance(ring, Field):
        parsed = iter(read_elements(ring.domain, texts, name_of))
    else:
        parsed = iter(texts)
    entries, items = entries_for(ring), [next(parsed) if isinstance(x, str) else x for x in values]
    try:
        distinct = entries.read("an entry", items)
    except ValueError:  # an integer may be a label, and the error must say where
        for x, item in zip(values, items, strict=True):
            if x is item:
                ring.convert(name_of(x), x)
        raise
    return distinct[list(map(places.__getitem__, cells))].reshape(len(rows), width)


def _plain(cell: str) -> int | str:
    """Return the integer that a cell is, however it is written, and otherwise its text."""
    if _WHOLE.fullmatch(cell):
        return int(cell)
    if cell[:1].isalpha():
        return cell
    if len(cell := cell.strip()) > 1 and cell[0] == cell[-1] in "'\"":
        cell = cell[1:-1]
    if cell in (".", "⋅"):  # GAP's and Julia's 0
        return 0
    if re.fullmatch(r"[-+]?[0-9]{1,700}|0x[0-9a-f]{2,500}", cell):
        return int(cell, 16 if "x" in cell else 10)
    if not (found := _FLOAT.fullmatch(cell)) or (n := Fraction(cell)).denominator != 1:
        return cell
    if len(found[1] or "") < int(found[2] or 0) or abs(n) >= 2**53:
        raise ValueError(f"the entry {cell} may have been rounded; write it as an integer")
    return int(n)


def _shaped(data: Array, sizes: tuple[int, ...], is_vector: bool) -> Array:
    """Give the array the sizes that the text states."""
    shape = data.shape
    if is_vector:
        if min(data.shape) > 1:
            raise ValueError(f"the text has {len(data)} rows; give one, or use matrix(F, text)")
        data = data.ravel()
    elif len(sizes) == 2 and data.shape == (1, sizes[0] * sizes[1]):
        return data.reshape(sizes)
    if sizes not in ((), shape, (data.size,) * (1 in shape), shape[:1] * (shape[0] == shape[1])):
        raise ValueError(
            f"the text states the sizes {sizes}, and its entries have the shape {shape}; "
            f"{frames.HOW}"
        )
    return data
