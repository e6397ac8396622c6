"""Random choices, all made through one function, so that Hypothesis can make them too."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, Literal, TypeAlias, TypeVar

T = TypeVar("T")

Pick: TypeAlias = Callable[[int], int]
"""Chooses an integer from 0 up to, and without, its argument."""

Mood: TypeAlias = Literal["small", "usual", "large", "typical"]
"""The sizes that a trial prefers. A typical one has middling sizes and no special values."""


class Dice:
    """The choices of one trial, and the values that later draws may repeat or build on."""

    def __init__(self, pick: Pick, mood: Mood = "usual") -> None:
        self.pick, self.mood = pick, mood
        # One coincidence often needs another, so some trials are special throughout.
        self._eighths = 0 if mood == "typical" else self.one_of([4, 1, 4, 7])
        self.elements: list[Any] = []
        self.polynomials: list[Any] = []

    def special(self) -> bool:
        """Whether the next value should be a special one, and not uniform."""
        return self.pick(8) < self._eighths

    def between(self, low: int, high: int) -> int:
        return low + self.pick(high - low + 1)

    def one_of(self, values: Sequence[T]) -> T:
        return values[self.pick(len(values))]

    def distinct(self, bound: int, count: int) -> list[int]:
        """Return different integers below the bound, by a Fisher-Yates shuffle cut short."""
        moved: dict[int, int] = {}
        for i in range(count):
            j = self.between(i, bound - 1)
            moved[i], moved[j] = moved.get(j, j), moved.get(i, i)
        return [moved[i] for i in range(count)]

    def shuffled(self, values: Sequence[T]) -> list[T]:
        return [values[i] for i in self.distinct(len(values), len(values))]
