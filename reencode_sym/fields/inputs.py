"""Check the lists and arrays of elements that a user gives, and return them as raw arrays."""

from __future__ import annotations

from collections.abc import Sequence, Set
from typing import Any, ClassVar

import numpy as np

from .._kernels import bivariate
from .._kernels.arrays import Array, Matrix, Vector
from .._support import checks
from .._support.libraries import is_galois
from . import foreign
from .domain import Domain
from .element import FieldElement

_WHOLE_BYTES = {bytes, bytearray}


class Elements:
    """What the readers know of a vector or a matrix."""

    ndim: ClassVar[int]
    data: Array  # as its backend holds the entries. No other object changes it.

    # The raw layer: see the architecture page of the manual.

    @property
    def entries_domain(self) -> Domain | None:
        """The domain of the entries, unless they are polynomials."""
        raise NotImplementedError


def word(
    domain: Domain,
    name: str,
    values: Any,
    length: int,
    letter: str = "n",
    gaps: list[int] | None = None,
) -> Vector:
    """Like :func:`vector`, for a list whose length is known by a letter."""
    symbols = vector(domain, name, values, gaps)
    if len(symbols) != length:
        raise ValueError(f"{name} has length {len(symbols)}; give {letter} = {length} symbols")
    return symbols


def vector(domain: Domain, name: str, values: Any, gaps: list[int] | None = None) -> Vector:
    """Check a list of elements, and return a new raw vector.

    If ``gaps`` is given, None is read as 0 and its position is added to that list.
    """
    if getattr(values, "ndim", 1) > 1:
        raise ValueError(f"{name} must be one-dimensional, not of shape {values.shape}")
    if (raw := plain_array(domain, name, values)) is not None:
        return raw
    if isinstance(values, Set):
        raise TypeError(f"{name} must be in order, not a set; give a list")
    if isinstance(values, np.ndarray) and values.ndim:
        values = values.tolist()  # a masked entry becomes None
    items = checks.sequence(name, values, "elements", domain)
    if (raw := _plain_list(domain, items)) is not None:
        return raw
    for i, item in enumerate(items):
        if item is None and gaps is not None:
            gaps.append(i)
            items[i] = 0
        else:
            items[i] = domain.label(f"{name}[{i}]", item)
    return domain.K.from_labels(items)


def rows(
    domain: Domain, name: str, values: Any, length: int | None = None, letter: str = "n"
) -> tuple[Matrix, bool]:
    """Check one list of elements or several. Return a raw matrix, and if there were several."""
    first = values[0] if isinstance(values, list | tuple) and len(values) else None
    many = getattr(values, "ndim", 1) == 2 or checks.is_list(first)
    raw = plain_array(domain, name, values) if many else None
    if raw is not None and length in (None, raw.shape[1]):
        return raw, True
    items = [(f"{name}[{i}]", row) for i, row in enumerate(values)] if many else [(name, values)]
    found = [
        vector(domain, *item) if length is None else word(domain, *item, length, letter)
        for item in items
    ]
    return bivariate.stack(domain.K, found), many


def array(domain: Domain, name: str, values: Any) -> Array:
    """Check an array, or nested lists, of any dimension, and return a new raw array."""
    if (raw := plain_array(domain, name, values)) is not None:
        return raw
    items = checks.sequence(name, values, "elements", domain)
    if not items or not checks.is_list(items[0]):
        return vector(domain, name, items)
    return np.stack([array(domain, f"{name}[{i}]", item) for i, item in enumerate(items)])


def points(domain: Domain, points: Any) -> tuple[Vector, Vector]:
    """Check a list of pairs, and return their raw abscissas and ordinates."""
    pairs = checks.pairs("points", points, domain.label)
    xs, ys = domain.K.from_labels(pairs).reshape(-1, 2).T
    return xs.copy(), ys.copy()


def of_labels(domain: Domain, name: str, labels: Any) -> Array:
    """Check labels, in an array or in nested lists, and return a new raw array."""
    if (found := _of_bytes(labels)) is None:
        if is_galois(labels, "FieldArray"):
            if (key := foreign.galois_key(labels.__class__)) != domain.key:
                domain.require_related(name, key)
                raise TypeError(
                    f"{name} has elements of GF({key[0]}^{key[1]}), with their own labels; map "
                    "them with vector(...).change_ring(F), or give numpy.asarray(...) of them"
                )
            labels = np.asarray(labels)
        plain = type(labels) is np.ndarray and labels.dtype.kind in "iub" and labels.ndim
        empty = type(labels) is np.ndarray and not labels.size  # lists would lose its shape
        found = labels if plain or empty else _integers(name, labels)
    return _in_range(domain, name, found)


def plain_array(domain: Domain, name: str, values: Any) -> Array | None:
    """Return a raw copy of an array that needs no look at each entry, and otherwise None."""
    if (labels := _of_bytes(values)) is not None:
        return _in_range(domain, name, labels)
    if is_galois(values, "FieldArray"):
        key = foreign.galois_key(values.__class__)
        return domain.raw_from(name, key, np.asarray(values)) if values.ndim else None
    if type(values) is np.ndarray and values.dtype.kind in "iub" and values.ndim:
        values = values.view(np.uint8) if values.dtype == bool else values
        if domain.degree > 1 and ((values >= domain.p) | (values <= -domain.p)).any():
            return None  # so that the error names the entry
        wide = np.int64 if np.can_cast(values.dtype, np.int64) and domain.p < 2**63 else object
        return domain.K.from_labels(values.astype(wide) % domain.p)
    if not isinstance(values, Elements) or (theirs := values.entries_domain) is None:
        return None
    if theirs.K is domain.K:
        return values.data.copy()
    return domain.raw_from(name, theirs.key, theirs.K.to_labels(values.data))


def plain_lists(domain: Domain, lists: Sequence[Sequence[Any]]) -> Matrix | None:
    """Return the raw matrix of lists of one length with only our elements, or else None."""
    table = domain.field.table
    try:
        values = [x.value for row in lists for x in row if x.table is table]
    except AttributeError:
        return None
    if set(map(len, lists)) != {len(lists[0])} or len(values) != len(lists) * len(lists[0]):
        return None
    labels: Any = values if table.label is int else list(map(table.label, values))
    if table.label is int and domain.order <= 256:  # numpy takes bytes far faster than a list
        labels = np.frombuffer(bytes(labels), np.uint8)
    return domain.K.from_labels(labels).reshape(len(lists), -1)


def _plain_list(domain: Domain, items: list[Any]) -> Vector | None:
    """Return the raw vector of a list that has only our elements, or only residues."""
    if items and type(items[0]) is FieldElement:
        return None if (raw := plain_lists(domain, [items])) is None else raw[0]
    if set(map(type, items)) == {int} and min(items) >= 0 and max(items) < domain.p:
        return domain.K.from_labels(items)
    return None


def _of_bytes(values: Any) -> Array | None:
    """Return a view of some bytes, or a matrix for a list of them that all have one length."""
    if isinstance(values, checks.BYTES):
        if type(values) is not memoryview:
            return np.frombuffer(values, np.uint8)
        if (labels := np.asarray(values)).dtype.kind not in "iu":
            raise TypeError(f"a memoryview has items of type {labels.dtype}; give bytes")
        return labels
    if type(values) not in (list, tuple) or not values or type(values[0]) not in _WHOLE_BYTES:
        return None
    if set(map(type, values)) <= _WHOLE_BYTES and len(set(map(len, values))) == 1:
        return np.frombuffer(b"".join(values), np.uint8).reshape(len(values), len(values[0]))
    return None


def _integers(name: str, values: Any) -> Array:
    """Check nested lists of integers, and return them as an array of objects."""
    if isinstance(values, Set):
        raise TypeError(f"{name} must be in order, not a set; give a list")
    items = checks.sequence(name, values, "labels")
    if not items or not checks.is_list(items[0]):
        plain = set(map(type, items)) <= {int}
        return np.array(items if plain else checks.integers(name, items), object)
    parts = [_integers(f"{name}[{i}]", item) for i, item in enumerate(items)]
    for i, part in enumerate(parts):
        if part.shape != parts[0].shape:
            raise ValueError(f"{name}[{i}] has the shape {part.shape}; give {parts[0].shape}")
    return np.stack(parts)


def _in_range(domain: Domain, name: str, labels: Array) -> Array:
    """Return a new raw array for an array of integers, which must all be labels."""
    if (labels.dtype.kind != "u" or 256**labels.itemsize > domain.order) and labels.size:
        for place in (labels.argmin(), labels.argmax()):
            if not 0 <= (label := int(labels.flat[place])) < domain.order:
                indices = "".join(f"[{i}]" for i in np.unravel_index(place, labels.shape))
                domain.checked_label(name + indices, label)
    return domain.K.from_labels(labels)
