"""The record of a decoding, written out in the notation of Section 4.1 of the paper."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from .._kernels.arrays import Flags, Matrix, Vector
from .._text import prose
from ..codes import LinearCode
from ..display import Derivation, Step
from ..display.derivation import symbol
from ..interpolation import InterpolationProblem
from ..interpolation.walk import koetter_steps
from ..polynomials import Polynomial, PolynomialRing
from ..polynomials.algorithms.walk import y_root_steps
from ..reencoding import Reduction


class Page:
    """Collects what a decoding records. Each kind of record has a method of its name."""

    def __init__(self, code: Any, in_detail: bool) -> None:
        self.code, self.in_detail = code, in_detail
        self.ring = getattr(code, "ring", None) or PolynomialRing(code.field)
        self.steps: list[Step] = []
        self.notes: list[str] = []  # for the polynomials of the lift that are still to come
        self.failure = "No codeword was found."

    def record(self, name: str, value: Any) -> None:
        if name.isupper():
            self.add(name, self.notes.pop() if self.notes else "The solution.", value)
        else:
            getattr(self, name)(value)

    def finish(self, method: str, code: LinearCode, messages: list[Any]) -> Derivation:
        title = prose.with_fields(f"Decoding of {code} by {method}")
        self.add("messages", "The result." if messages else self.failure, messages)
        return Derivation(title, tuple(self.steps))

    def add(self, name: str, note: str, value: object) -> None:
        self.steps.append(Step.of(name, note, value))

    def reduction(self, reduction: Reduction) -> None:
        self.reencode(reduction)
        before = reduction.reencoding.source.constraint_count
        self.problem(reduction.problem, before)
        self.notes = [step.way_back for step in reduction.reencoding.steps]
        self.notes.append("The solution that the interpolator returns.")

    def reencode(self, reduction: Reduction) -> None:
        """Write the points after each step. Only a reader needs L_n and L_{n-k}."""
        ring, steps, source = self.ring, reduction.reencoding.steps, reduction.reencoding.source
        divided = "" if self.code.raw.multipliers is None else ", each divided by its multiplier"
        self.points("P", f"The received points{divided}.", source.xs, reduction.ordinates[0])
        Z = ring.vanishing(ring.domain.adopt(source.xs[list(reduction.positions)]))
        for step, ys in zip(steps, reduction.ordinates[1:], strict=True):
            if step.symbol == "R":
                note = f"The polynomial through the {Z.degree()} re-encoded points."
                self.add("L_k", note, reduction.lagrange)
                self.add("Z", "The polynomial that vanishes on their abscissas.", Z)
            if step.symbol == "S" and len(set(ring.domain.labels(source.xs))) == len(source.xs):
                L_n = ring.lagrange(self.steps[-1].value)
                self.add("L_n", "The polynomial through the translated points.", L_n)
                self.add("L_{n-k}", "Its quotient by $Z$.", L_n / Z)
            self.points(*step.way_there, step.target.xs, ys)

    def problem(self, problem: InterpolationProblem, before: float) -> None:
        orders = " and ".join(map(str, dict.fromkeys(problem.multiplicities)))
        note = (
            f"The interpolator gets {len(problem.multiplicities)} points"
            + (f" of multiplicity {orders}" if orders else "")
            + f": {problem.constraint_count} constraints on {problem.unknown_count} unknowns."
        )
        if problem.constraint_count > before:
            note += rf" That is more than the {before} before re-encoding, as $\ell$ exceeds $2s$."
        facts = {"degree bounds": problem.degree_bounds}
        if problem.prefactors:
            facts["degrees of the prefactors"] = tuple(f.degree() for f in problem.prefactors)
        self.steps.append(Step.of("problem", note, problem, facts))
        self.steps += koetter_steps(problem) if self.in_detail else ()

    def quotient(self, roots: list[Polynomial]) -> None:
        note = (
            f"Divide to find the $Y$-root of $Q$: it must be exact, and of degree below "
            f"{self.code.k}."
        )
        self.add("roots", note, roots)

    def roots(self, roots: list[Polynomial]) -> None:
        self.steps += y_root_steps(self.steps[-1].value, self.code.k - 1) if self.in_detail else ()
        self.add("roots", f"The $Y$-roots of $Q$ of degree below {self.code.k}.", roots)

    def distances(self, record: tuple[list[Polynomial], list[int], int]) -> None:
        roots, distances, radius = record
        self.radius(radius)
        found = dict(zip(roots, distances, strict=True))
        fates = {
            f: f"distance {d}, {'kept' if d <= radius else 'dropped'}" for f, d in found.items()
        }
        text = "\n".join(f"{f}: {fate}" for f, fate in fates.items())
        latex = "\n".join(rf"{f.latex()} \quad \text{{{fate}}}" for f, fate in fates.items())
        if roots:
            note = f"Keep each root whose codeword is within distance {radius} of the word."
            self.steps.append(Step("distances", note, text, latex, found))

    def radius(self, radius: int) -> None:
        self.failure = f"No codeword lies within distance {radius} of the word."

    def basis(self, basis: Any) -> None:
        self.reencode(basis.reduction)
        h = list(map(self.ring.from_rows, basis.rows))
        note = "A reduced basis of the polynomials of $Y$-degree 1 through those points."
        self.steps.append(Step.of("basis", note, h, {"h_1": h[0], "h_2": h[1]}))
        note = (
            "Each error locator is the coefficient of $Y$ in some $f_1 h_1 + f_2 h_2$, where "
            "the $f_i$ have at most these degrees."
        )
        self.add("degrees", note, tuple(basis.degrees.tolist()))

    def curve(self, record: tuple[InterpolationProblem, Polynomial, Sequence[Matrix]]) -> None:
        problem, Q, pairs = record
        note = (
            "Change the basis so that no ratio is infinite. At an error, $f_1 / f_2$ "
            "equals the ratio."
        )
        self.points("ratios", note, problem.shape.xs, problem.ys)
        self.problem(problem, np.inf)
        self.add("Q", "The solution that the interpolator returns.", Q)
        fractions = [tuple(map(self.ring.from_vector, pair)) for pair in pairs]
        self.add(
            "fractions",
            "The pairs $(f_1, f_2)$ for which $f_1 / f_2$ may be a root of $Q$.",
            fractions,
        )

    def locators(self, record: tuple[Matrix, int]) -> None:
        self.radius(record[1])
        found = dict.fromkeys(self.ring.from_vector(row).monic() for row in record[0])
        self.add("locators", "The locators that have all their roots in the support.", list(found))

    def suspects(self, record: tuple[Flags, int]) -> None:
        self.radius(record[1])
        sets = [tuple(np.flatnonzero(row).tolist()) for row in record[0]]
        self.add(
            "suspects",
            "The search finds these sets of positions. Erase each in turn, and decode.",
            sets,
        )

    def points(self, name: str, note: str, xs: Vector, ys: Vector) -> None:
        pairs = self.ring.domain.pairs(xs, ys)
        labels = [self.ring.domain.labels(column) for column in (xs, ys)]
        text, latex = (self.ring.printer(latex).points(*labels) for latex in (False, True))
        self.steps.append(Step(name, note, f"{name} = {text}", f"{symbol(name)} = {latex}", pairs))
