"""The table of re-encodings: the steps of each, and the constraints that it leaves."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple, Protocol

import numpy as np

from .._kernels.arrays import Indices, Matrix, Vector
from ..interpolation import PlaneShape
from ..polynomials import Polynomial
from .inversion import Inversion
from .translation import Translation
from .zero_removal import ZeroRemoval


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


class Recipe(NamedTuple):
    """A named re-encoding."""

    steps: Callable[[PlaneShape, Indices], tuple[Change, ...]]  # given the positions to re-encode
    constraints: Callable[[int, int, int, int], int]  # left of a decoding with (n, k, s, l)
    plain: bool = True  # whether its problems are free of prefactors
    shared_abscissas: bool = True  # whether other points may have the x of a re-encoded one


def _remove_zeros(shape: PlaneShape, positions: Indices) -> tuple[Translation, ZeroRemoval]:
    translation = Translation(shape, positions)
    return translation, ZeroRemoval(translation)


def _revisited(shape: PlaneShape, positions: Indices) -> tuple[Change, ...]:
    translation = Translation(shape, positions)
    if (translation.twins >= 0).any():
        raise ValueError(
            "another point shares its x with a re-encoded one, which 'revisited' cannot take; "
            "use 'prefactor', or other positions"
        )
    if (shape.multiplicities[positions] >= len(shape.bounds) - 1).all():
        return translation, ZeroRemoval(translation)
    weight, *others = set((-np.diff(shape.bounds)).tolist())
    if others or weight > len(positions):
        raise ValueError(
            "past the assumption s >= deg_Y, 'revisited' needs degree bounds that fall by the same "
            f"step each time, and that many positions; the bounds are "
            f"{tuple(shape.bounds.tolist())} with {len(positions)} positions, so use 'prefactor'"
        )
    if not weight:
        return ()
    translation, removal = _remove_zeros(shape, positions[:weight])
    return translation, removal, Inversion(removal)


def _count(points: int, s: int) -> int:
    return points * s * (s + 1) // 2


def _all(n: int, k: int, s: int, y_degree: int) -> int:
    return _count(n, s)


def _kept(n: int, k: int, s: int, y_degree: int) -> int:
    return _count(n - k, s)


def _inverted(n: int, k: int, s: int, y_degree: int) -> int:
    return _count(n - k, s) if y_degree <= s else _count(n - k + 1, s) + _count(k - 1, y_degree - s)


REENCODINGS = {
    "none": Recipe(lambda shape, positions: (), _all),
    "original": Recipe(lambda shape, positions: (Translation(shape, positions),), _all),
    "revisited": Recipe(_revisited, _inverted, shared_abscissas=False),
    "prefactor": Recipe(_remove_zeros, _kept, plain=False),
}
