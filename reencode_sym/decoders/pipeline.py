"""The one way in which every decoder gets its polynomial Q."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple, TypeAlias

from .._kernels.arrays import Vector
from ..interpolation import Interpolator
from ..polynomials import Polynomial
from ..reencoding import Reduction, Reencoding

Record: TypeAlias = Callable[[str, Any], None]
"""It is told the name and value of each object as a decoding makes it."""


def ignore(name: str, value: object) -> None:
    """Record nothing."""


class Pipeline(NamedTuple):
    """A re-encoding for the shape of a problem, and the interpolator that follows it."""

    reencoding: Reencoding
    interpolator: Interpolator

    def interpolate(self, ys: Vector, record: Record = ignore) -> Polynomial:
        """Solve the problem that has these ordinates: re-encode, interpolate and lift."""
        reduction = Reduction(self.reencoding, ys)
        record("reduction", reduction)
        Q = reduction.lift(self.interpolator(reduction.problem), record)
        record("Q", Q)
        return Q
