"""From reliabilities to multiplicities and degree bounds, after Koetter and Vardy."""

from __future__ import annotations

import bisect
from typing import Any

import numpy as np

from ..._kernels.arrays import Array, Indices
from ..._support import checks
from ..._support.libraries import is_galois
from ...codes import Received


def read_reliabilities(name: str, values: Any, q: int, n: int) -> Array:
    """Return a new q by n matrix of probabilities, each of whose columns sums to 1."""
    if isinstance(values, Received):
        raise TypeError(f"{name} must be a matrix, not a Received; pass its .reliabilities")
    wanted = f"give a row for each of the {q} symbols and a column for each of the {n} positions"
    try:
        matrix = np.asarray(values)
    except ValueError:
        raise ValueError(f"{name} has rows of different lengths; {wanted}") from None
    if matrix.shape != (q, n):
        hint = ", so transpose it" if matrix.shape == (n, q) else ""
        raise ValueError(f"{name} has shape {matrix.shape}; {wanted}{hint}")
    numeric = matrix.dtype.kind in "fiub" and not is_galois(values, "FieldArray")
    if not numeric or np.ma.is_masked(values):
        raise TypeError(f"{name} must hold floats or integers, not {checks.brief(values)}")
    matrix = matrix.astype(float)
    peaks = matrix.max(axis=0)
    if not (matrix.min() >= 0 and peaks.max() < np.inf):
        y, i = np.argwhere(~((matrix >= 0) & (matrix < np.inf)))[0]
        raise ValueError(
            f"{name}[{y}, {i}] is {matrix[y, i]}; give finite probabilities that are not negative, "
            "and no logarithms"
        )
    if not peaks.all():
        raise ValueError(
            f"column {peaks.argmin()} of {name} is all 0; give an erased position equal values"
        )
    matrix /= peaks  # first, so that the sum cannot overflow
    matrix /= matrix.sum(axis=0)
    return matrix


def assign(probabilities: Array, budget: int) -> Indices:
    """Raise by 1 the multiplicity m with the largest p / (m + 1), until the budget would be passed.

    That step costs m + 1 constraints. Ties go to the lowest symbol, then the lowest position.
    """
    flat = probabilities.reshape(-1)
    # No step is taken whose priority is below that of the unaffordable step of the largest entry.
    entries = np.flatnonzero(flat * (np.sqrt(2 * budget) + 1) >= flat.max())
    values, scale = flat[entries], 1 / flat.max()
    while ((steps := (values * scale).astype(np.int64)) * (steps + 1)).sum() <= 2 * budget:
        scale *= 1.5
    taken, costs = np.nonzero(np.arange(steps.max() + 1) <= steps[:, None])
    costs += 1
    order = np.argsort(-values[taken] / costs, kind="stable")
    affordable = order[costs[order].cumsum() <= budget]
    counts = np.bincount(entries[taken[affordable]], minlength=flat.size)
    return counts.reshape(probabilities.shape)


def degree_bounds(constraints: int, k: int) -> list[int]:
    """Return the least bounds of weight k - 1 > 0 that leave more unknowns than constraints."""

    def bounds(top: int) -> range:
        return range(top, -1, 1 - k)

    def unknowns(top: int) -> int:
        return (top + bounds(top)[-1] + 2) * len(bounds(top)) // 2

    return list(bounds(bisect.bisect(range(constraints + 1), constraints, key=unknowns)))
