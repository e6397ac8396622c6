"""Equality for objects that stand for their parts."""

from __future__ import annotations

from collections.abc import Hashable


class Value:
    """It equals another of its kind that has equal parts. A kind is a class that lists parts."""

    def _identity(self) -> tuple[Hashable, ...]:
        raise NotImplementedError

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Value) or type(self)._identity is not type(other)._identity:
            return NotImplemented
        return self._identity() == other._identity()

    def __hash__(self) -> int:
        return hash(self._identity())
