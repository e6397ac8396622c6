"""Koetter's algorithm on symbolic polynomials, written out for a reader."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from .._support import checks
from ..display import Step
from ..polynomials import Polynomial

_MOST = 400  # constraints


def koetter_steps(problem: Any) -> Iterator[Step]:
    """Yield a step for each constraint, whose value has its discrepancies, pivot and basis."""
    checks.room("following Koetter's algorithm", problem.constraint_count, _MOST, "steps")
    ring, bounds, (X, Y) = problem.ring, problem.degree_bounds, problem.ring.gens()
    basis = [Y**j * f for j, f in enumerate(problem.prefactors or [ring.one()] * len(bounds))]

    def rank(j: int) -> tuple[int, int]:
        return basis[j].y_coefficients()[j].degree() - bounds[j], j

    note = (
        "Start from one polynomial for each power of $Y$. The least is the one with most room "
        "below its degree bound."
    )
    yield Step.of("start", note, list(basis), _named(basis))
    points = zip(problem.points, problem.multiplicities, strict=True)
    constraints = ((x, y, a, b) for (x, y), s in points for a in range(s) for b in range(s - a))
    for number, (x, y, a, b) in enumerate(constraints, 1):
        misses = [ring(g.hasse(a, b)(x, y)) for g in basis]
        pivot = min((j for j, miss in enumerate(misses) if miss), key=rank, default=None)
        note = f"The derivative $g^{{[{a},{b}]}}$ must vanish at $({x.latex()}, {y.latex()})$."
        if pivot is None:
            note += " It already does for every $g$."
        else:
            g = basis[pivot]
            basis = [h - g * miss / misses[pivot] for h, miss in zip(basis, misses, strict=True)]
            basis[pivot] = g * (X - x)
            note += (
                f" The pivot $g_{{{pivot}}}$ is the least that fails. Clear the others "
                f"with it, and "
                f"multiply it by ${(X - x).latex()}$."
            )
        value = {
            "constraint": (x, y, a, b),
            "discrepancies": misses,
            "pivot": pivot,
            "basis": basis,
        }
        yield Step.of(
            f"constraint {number}", note, value, {"discrepancies": tuple(misses), **_named(basis)}
        )
    best = min(range(len(basis)), key=rank)
    if rank(best)[0] > 0:
        yield Step("least", "Every polynomial is past the degree bounds, so there is no solution.")
    else:
        least = basis[best] / basis[best].y_coefficients()[best].leading_coefficient()
        yield Step.of("least", f"The least polynomial is $g_{{{best}}}$. Make it monic.", least)


def _named(basis: list[Polynomial]) -> dict[str, Polynomial]:
    return {f"g_{j}": g for j, g in enumerate(basis)}
