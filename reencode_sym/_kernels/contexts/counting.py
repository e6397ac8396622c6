"""A context that counts the multiplications of another."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..arrays import Array, Element, Indices, Vector
from .base import Context


class _CountingData(NamedTuple):
    zero: Element
    one: Element
    inner: Context
    tally: Indices


class Counting(_CountingData, Context):
    """Adds every product to ``tally[0]``, even by 0 or 1. An inverse counts as one."""

    def add(self, a: Element, b: Element) -> Element:
        return self.inner.add(a, b)

    def neg(self, a: Element) -> Element:
        return self.inner.neg(a)

    def mul(self, a: Element, b: Element) -> Element:
        self.tally[0] += 1
        return self.inner.mul(a, b)

    def inv(self, a: Element) -> Element:
        self.tally[0] += 1
        return self.inner.inv(a)

    def digest(self, a: Element) -> Any:
        return self.inner.digest(a)

    def invert(self, y: Vector, x: Vector) -> None:
        self.tally[0] += len(x)
        self.inner.invert(y, x)

    @property
    def compiled(self) -> bool:
        return self.inner.compiled

    @property
    def field_size(self) -> tuple[int, int]:
        return self.inner.field_size

    @property
    def dtype(self) -> np.dtype[Any]:
        return self.inner.dtype

    def zeros(self, shape: int | tuple[int, ...]) -> Array:
        return self.inner.zeros(shape)

    def from_labels(self, labels: Any) -> Array:
        return self.inner.from_labels(labels)

    def to_labels(self, raw: Array) -> Array:
        return self.inner.to_labels(raw)


def counting(K: Context) -> Counting:
    """Wrap ``K`` with a tally of zero."""
    K = K.uncompiled
    return Counting(K.zero, K.one, K, np.zeros(1, np.int64))
