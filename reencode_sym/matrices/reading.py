"""Read the arguments of ``vector`` and ``matrix``. Each reader returns the ring and the array."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from .._kernels.arrays import Array
from .._support import checks
from ..fields import Field, FieldElement, domain_of_value, inputs
from ..polynomials import QQ, ZZ, Polynomial, Residue
from ..polynomials.conversion import ground_of
from ..rings import Ring, RingElement, common_parent_of
from . import pasted
from .entries import Entries, entries_for


def entry_ring(given: Any) -> Any:
    """Return the ring of the entries, for a ring or a field that a user names."""
    if isinstance(given, Ring):
        return given
    if given in (ZZ, QQ):
        return ZZ if given == ZZ else QQ
    if (ground := ground_of(given)).domain is None:
        raise TypeError(f"the ring is sympy's {ground}; give PolynomialRing({ground}) in its place")
    return ground.field


def is_ring(value: Any) -> bool:
    foreign = type(value).__module__.startswith(("sympy.polys.domains", "sage.rings"))
    return isinstance(value, Ring | type) or (foreign and hasattr(value, "characteristic"))


def ring_of_entries(values: Iterable[Any], default: Any = None) -> Any:
    """Return the common parent of some entries."""
    values = list(values)
    ring = common_parent_of("an entry", (x.parent() for x in values if isinstance(x, RingElement)))
    if (ring := ring or default) is None:
        raise TypeError(
            f"the entries {checks.brief(values)} do not all name a field; give it first, as in "
            "vector(F, entries) or matrix(F, rows)"
        )
    return ring


def vector(*arguments: Any) -> tuple[Any, Array]:
    given = list(arguments)
    if len(given) == 2 and is_ring(given[1]):
        given.reverse()
    ring = entry_ring(given.pop(0)) if given and is_ring(given[0]) else None
    size = (
        _size("the length", given.pop(0))
        if ring and given and checks.is_integer(given[0])
        else None
    )
    if len(given) > 1 or (not given and size is None):
        raise TypeError("give a vector as vector(F, entries), vector(entries) or vector(F, length)")
    values: Any = given[0] if given else {}
    if isinstance(values, FieldElement | Residue) or (
        isinstance(values, Polynomial) and values.ring.ngens() == 1
    ):
        values = values.list()
    elif isinstance(values, str):
        return ring, _of_length(size, pasted.read(ring, values, is_vector=True))
    elif isinstance(values, Mapping):
        size = (
            max(checks.integers("the keys", [*values], 0), default=-1) + 1 if size is None else size
        )
        ring = ring or ring_of_entries(values.values())
        return ring, _placed(entries_for(ring), (size,), {(i,): x for i, x in values.items()})
    if ring is None:
        if domain := domain_of_value(values):
            ring = domain.field
        else:
            values = checks.sequence("entries", values, "elements")
            ring = ring_of_entries(values)
    return ring, _of_length(size, entries_for(ring).read("entries", values))


def _of_length(size: int | None, data: Array) -> Array:
    if size not in (None, len(data)):
        raise ValueError(f"entries has length {len(data)}; give {size}")
    return data


def matrix(*arguments: Any, nrows: Any = None, ncols: Any = None) -> tuple[Any, Array]:
    given = list(arguments)
    ring = entry_ring(given.pop(0)) if given and is_ring(given[0]) else None
    if nrows is None and given and checks.is_integer(given[0]):
        nrows = given.pop(0)
        ncols = given.pop(0) if ncols is None and given and checks.is_integer(given[0]) else ncols
    if len(given) > 1 or not (given or ring):
        raise TypeError("give a matrix as matrix(F, rows), or as matrix(F, nrows, ncols, entries)")
    height = None if nrows is None else _size("nrows", nrows)
    width = None if ncols is None else _size("ncols", ncols)
    values = given[0] if given else {}
    if isinstance(values, str):
        data = pasted.read(ring, values, is_vector=False)
    elif isinstance(values, Mapping) or not checks.is_list(values):
        return _from_rule(ring, height, width, values)
    else:
        ring, data = _from_rows(ring, values)
    if data.ndim == 1:
        if height is None and width is None:
            height = int(len(data) > 0)
        height = len(data) // (width or 1) if height is None else height
        width = len(data) // (height or 1) if width is None else width
        if height * width == len(data):
            return ring, data.reshape(height, width)
    elif height in (None, len(data)) and width in (None, data.shape[1]):
        return ring, data
    raise ValueError(f"rows has the shape {data.shape}, which makes no {height} by {width} matrix")


def _from_rows(ring: Any, values: Any) -> tuple[Any, Array]:
    """Return an array of two dimensions for a list of rows, and one of one for a flat list."""
    if ring is None and (domain := domain_of_value(values)):
        ring = domain.field
    plain = isinstance(ring, Field) and getattr(values, "ndim", 1) <= 2
    if plain and (raw := inputs.plain_array(ring.domain, "rows", values)) is not None:
        return ring, raw
    lists = plain and type(values) is list and set(map(type, values)) == {list}
    if lists and (raw := inputs.plain_lists(ring.domain, values)) is not None:
        return ring, raw
    values = values.to_Matrix() if hasattr(values, "to_Matrix") else values  # sympy's DomainMatrix
    shape = getattr(values, "shape", ())
    foreign = len(shape) == 2 and not isinstance(values, np.ndarray) and hasattr(values, "tolist")
    items = checks.sequence("rows", values.tolist() if foreign else values, "rows")
    nested = any(map(checks.is_list, items))
    if not nested:
        ring = ring or getattr(values, "ring", None) or ring_of_entries(items)
        data = entries_for(ring).read("rows", items)
        return ring, data.reshape(shape) if len(shape) == 2 else data
    rows = [_row(f"rows[{i}]", item) for i, item in enumerate(items)]
    if ring is None:
        known = [domain_of_value(row) for row in rows]
        parts = ([d.zero] if d else row for d, row in zip(known, rows, strict=True))
        ring = ring_of_entries(itertools.chain.from_iterable(parts))
    entries, width = entries_for(ring), max(map(len, rows))
    data = entries.zeros(len(rows), width)
    for i, row in enumerate(rows):
        if len(row) < width and not isinstance(items[i], Polynomial):
            raise ValueError(
                f"rows[{i}] has {len(row)} entries; give {width}, as in the longest row"
            )
        data[i, : len(row)] = entries.read(f"rows[{i}]", row)
    return ring, data


def _row(name: str, item: Any) -> Any:
    if isinstance(item, Polynomial) and len(item.ring.letters) > 1:
        return item.y_coefficients()
    return (
        item
        if checks.is_list(item) and hasattr(item, "__len__")
        else checks.sequence(name, item, "entries")
    )


def _from_rule(ring: Any, height: int | None, width: int | None, rule: Any) -> tuple[Any, Array]:
    """Read a dict of entries, a function of the indices, or a scalar for the diagonal."""
    if isinstance(rule, Mapping) and height is None:
        places = checks.pairs("the keys", [*rule], _size)
        height, reached = (max((place[i] for place in places), default=-1) + 1 for i in range(2))
        width = reached if width is None else width
    if height is None:
        raise TypeError(f"rows must be a list of rows, not {checks.brief(rule)}; or give nrows")
    shape = height, height if width is None else width
    checks.room("this matrix", shape[0] * shape[1], unit="entries")
    if callable(rule) and not isinstance(rule, RingElement):
        rule = {(i, j): rule(i, j) for i in range(shape[0]) for j in range(shape[1])}
    elif not isinstance(rule, Mapping):
        if rule != 0 and shape[0] != shape[1]:
            raise ValueError(f"the scalar {rule} makes a square matrix only; give all the entries")
        rule = {(i, i): rule for i in range(min(shape))}
    ring = ring or ring_of_entries(rule.values())
    return ring, _placed(entries_for(ring), shape, rule)


def _placed(entries: Entries, shape: tuple[int, ...], values: Mapping[Any, Any]) -> Array:
    data = entries.zeros(*shape)
    for key in values:
        place = checks.integers(f"the key {checks.brief(key)}", key, 0)
        if len(place) != len(shape) or any(i >= size for i, size in zip(place, shape, strict=True)):
            raise ValueError(f"the key {key} is no place in the shape {shape}; give a larger one")
    places = np.array([*values], int).reshape(-1, len(shape)).T
    data[tuple(places)] = entries.read("entries", [*values.values()])
    return data


def _size(name: str, value: Any) -> int:
    return checks.integer(name, value, 0, checks.MAX_ELEMENTS)
