"""The raw side of a field, which checks nothing: its labels, raw arrays and elements."""

from __future__ import annotations

import functools
from collections.abc import Iterable
from typing import Any

import numpy as np

from .._kernels import contexts, univariate, vectors
from .._kernels.arrays import Array, Vector
from .._kernels.arrays import Element as Raw
from .._support import checks
from . import embedding, printing, units
from .element import FieldElement
from .moduli import Key
from .tower import Tower

_LARGEST_SCAN = 2**12, 2**16  # for roots in a prime field, and in an extension


class RawField:
    """A field with its arithmetic context ``K``."""

    def __init__(self, field: Any, key: Key, name: str, tower: Tower | None = None) -> None:
        self.field, self.tower = field, tower
        self.key, self.name = key, name  # the name is that of the root of the modulus
        self.p, self.degree, self.modulus = key
        self.order: int = self.p**self.degree

    @functools.cached_property
    def K(self) -> contexts.Context:
        return contexts.context(*self.key)

    @functools.cached_property
    def generator(self) -> int:
        """The label of the primitive element."""
        return units.generator(*self.key)

    @property
    def has_generator(self) -> bool:
        """Whether the root of its modulus has a name."""
        return self.degree > 1

    @property
    def root(self) -> int:
        """The label of the root of the modulus in its key. A tower has another generator."""
        return self.p if self.degree > 1 else 1

    def generators(self) -> dict[str, int]:
        """Return the label of each generator that its elements are written in, by name."""
        if not self.has_generator:
            return {}
        return self.tower.generators if self.tower else {self.name: self.p}

    def free_name(self, stem: str) -> str:
        """Return a name for a variable that is no generator's."""
        while stem in self.generators():
            stem += stem
        return stem

    @property
    def element_bytes(self) -> int:
        return 128 if self.K.dtype.hasobject else self.K.dtype.itemsize

    @property
    def zero(self) -> FieldElement:
        return self.of_label(0)

    def of_label(self, label: int) -> FieldElement:
        """Return the coefficient with a label that is known to be in range."""
        table = self.field.table
        return table.wrap(table.value(label))

    def element(self, label: int) -> Raw:
        """Return the raw element with a label that is known to be in range."""
        return self.K.from_labels([label])[0]

    def labels(self, raw: Array) -> Any:
        """Return nested lists of integer labels."""
        return self.K.to_labels(raw).tolist()

    def elements(self, raw: Vector) -> list[FieldElement]:
        """Return the coefficients that a raw vector holds."""
        table = self.field.table
        return list(map(table.wrap, map(table.value, self.labels(raw))))

    def raw(self, elements: Iterable[FieldElement]) -> Vector:
        """Undo :meth:`elements`."""
        return self.K.from_labels([c.to_integer() for c in elements])

    def are_distinct(self, xs: Vector) -> bool:
        return bool(np.diff(np.sort(self.K.to_labels(xs))).all())

    def require_distinct(self, name: str, values: Iterable[Any]) -> None:
        """Refuse a list of elements, of labels, or of tuples of those, that holds one twice."""
        checks.distinct(name, values)

    def pairs(self, xs: Vector, ys: Vector) -> list[tuple[Any, Any]]:
        """Return points for a user, given their raw coordinates."""
        return list(zip(self.elements(xs), self.elements(ys), strict=True))

    def adopt(self, raw: Array) -> Any:
        """Return a word, or a matrix of them, for raw elements. It may keep their memory."""
        if raw.ndim > 2:
            return list(map(self.adopt, raw))
        if self.K is not (K := self.field.domain.K):
            raw = K.from_labels(self.K.to_labels(raw))
        return self.field.array(raw)

    def wrap(self, raw: Array) -> Any:
        """Like :meth:`adopt`, on a copy."""
        return self.adopt(raw.copy())

    def from_labels(self, labels: Any) -> Any:
        """Return a word, or a matrix of them, for labels that are known to be in range."""
        return self.adopt(self.K.from_labels(labels))

    def carried(self, source: RawField, raw: Array) -> Array:
        """Return the raw elements of another field in this one, as ``change_ring`` does."""
        if source is self:
            return raw.copy()
        labels = source.K.to_labels(raw)
        if source.p != self.p:
            raise ValueError(
                f"field is {self}, and the values are in {source}; give GF({source.p}^m)"
            )

        def moved(label: int) -> int:
            if (found := embedding.moved(source.key, self.key, label)) is None:
                raise ValueError(f"{source.of_label(label)} is not in {self}; give a larger field")
            return found

        same = source.degree == 1 or source.key == self.key
        return self.K.from_labels(labels if same else embedding.mapped(moved, labels))

    def roots(self, coefficients: Vector) -> Vector:
        """Return the distinct roots of a nonzero polynomial."""
        K = self.K
        coefficients = coefficients[: vectors.length(K, coefficients)]
        if len(coefficients) <= 1:
            return K.zeros(0)
        if self.order <= _LARGEST_SCAN[self.degree > 1]:
            everything = K.from_labels(np.arange(self.order))
            roots: Vector = everything[K.is_zero(univariate.evaluate(K, coefficients, everything))]
            return roots
        return K.from_labels(contexts.flint_context(*self.key).roots(self.labels(coefficients)))

    def random(
        self, rng: np.random.Generator, shape: int | tuple[int, ...], least: int = 0
    ) -> Array:
        """Return uniform raw elements whose labels are at least ``least``."""
        if self.order <= 2**63:
            return self.K.from_labels(rng.integers(least, self.order, shape))
        size = self.order.bit_length() // 8 + 16  # the spare bytes make the bias negligible
        draws = [int.from_bytes(rng.bytes(size), "little") for _ in range(int(np.prod(shape)))]
        labels = [least + draw % (self.order - least) for draw in draws]
        return self.K.from_labels(labels).reshape(shape)

    @property
    def title(self) -> str:
        """Its name in a message."""
        return f"{self.tower.base}({self.tower.name})" if self.tower else printing.title(self.key)

    def __str__(self) -> str:
        return self.title
