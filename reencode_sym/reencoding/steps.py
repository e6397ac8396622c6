"""What each step of a re-encoding provides."""

from __future__ import annotations

from typing import Protocol

from .._kernels.arrays import Matrix, Vector
from ..interpolation import PlaneShape
from ..polynomials import Polynomial


class Change(Protocol):
    """A change of variables from the problems of one shape to those of another."""

    target: PlaneShape
    symbol: str  # the letter for a solution of the target
    way_there: tuple[str, str]  # the name of the points after ``forward``, and a sentence on them
    way_back: str  # a sentence that says what ``backward`` does

    def forward(self, ys: Matrix) -> Matrix:
        """Return the ordinates in the target, for each row of ordinates."""

    def backward(self, Q: Polynomial, ys: Vector) -> Polynomial:
        """Map the solutions of the target to those of the problem with these ordinates.

        It is linear and takes any polynomial. Of a fraction it keeps the polynomial part.
        """
