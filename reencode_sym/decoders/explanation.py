"""The record of a decoding, written out in the notation of Section 4.1 of the paper."""

from __future__ import annotations

from typing import Any

from .._kernels.arrays import Vector
from ..codes import ReedSolomonCode
from ..polynomials import Derivation, Polynomial, Step
from ..reencoding import Reduction


class Page:
    """Collects what a decoding records, writing each object as text and as LaTeX."""

    def __init__(self, code: ReedSolomonCode) -> None:
        self.code, self.ring = code, code.ring
        self.steps: list[Step] = []
        self.notes: list[str] = []  # for the polynomials of the lift that are still to come
        self.failure = "No codeword was found."

    def record(self, name: str, value: Any) -> None:
        small = f"of degree below {self.code.k}"
        if name == "reduction":
            self.reduction(value)
        elif name == "distances":
            self.distances(*value)
        elif name == "quotient":
            note = f"Divide to find the Y-root of Q: it must be exact, and {small}."
            self.polynomials("roots", note, value)
        elif name == "roots":
            self.polynomials(name, f"The Y-roots of Q {small}.", value)
        else:
            self.polynomial(name, self.notes.pop(), value)

    def finish(self, title: str, messages: list[Polynomial]) -> Derivation:
        self.polynomials("messages", "The result." if messages else self.failure, messages)
        return Derivation(title, tuple(self.steps))

    def reduction(self, reduction: Reduction) -> None:
        """Write the points after each step. Only a reader needs L_n and L_{n-k}."""
        ring, steps, source = self.ring, reduction.reencoding.steps, reduction.reencoding.source
        divided = "" if self.code.raw.multipliers is None else ", each divided by its multiplier"
        self.points("P", f"The received points{divided}.", source.xs, reduction.ordinates[0])
        Z = ring.vanishing(ring.domain.labels(source.xs[list(reduction.positions)]))
        for step, ys in zip(steps, reduction.ordinates[1:], strict=True):
            if step.symbol == "R":
                note = f"The polynomial through the {Z.degree()} re-encoded points."
                self.polynomial("L_k", note, reduction.lagrange)
                self.polynomial("Z", "The polynomial that vanishes on their abscissas.", Z)
            if step.symbol == "S" and len(set(ring.domain.labels(source.xs))) == len(source.xs):
                L_n = ring.lagrange(self.steps[-1].value)
                self.polynomial("L_n", "The polynomial through the translated points.", L_n)
                self.polynomial("L_{n-k}", "Its quotient by Z.", L_n / Z)
            self.points(*step.way_there, step.target.xs, ys)
        self.problem(reduction)
        self.notes = [
            *(step.way_back for step in steps),
            "The solution that the interpolator returns.",
        ]

    def distances(self, roots: list[Polynomial], distances: list[int], radius: int) -> None:
        self.failure = f"No codeword lies within distance {radius} of the word."
        found = dict(zip(roots, distances, strict=True))
        fates = {
            f: f"distance {d}, {'kept' if d <= radius else 'dropped'}" for f, d in found.items()
        }
        text = "\n".join(f"{f}: {fate}" for f, fate in fates.items())
        latex = "\n".join(rf"{f.latex()} \quad \text{{{fate}}}" for f, fate in fates.items())
        if roots:
            note = f"Keep each root whose codeword is within distance {radius} of the word."
            self.steps.append(Step("distances", note, text, latex, found))

    def add(self, name: str, note: str, text: str, latex: str, value: object) -> None:
        symbol = rf"\text{{{name}}}" if name.islower() else name
        self.steps.append(Step(name, note, f"{name} = {text}", f"{symbol} = {latex}", value))

    def polynomial(self, name: str, note: str, value: Polynomial) -> None:
        self.add(name, note, str(value), value.latex(), value)

    def polynomials(self, name: str, note: str, values: list[Polynomial]) -> None:
        self.add(name, note, str(values), f"[{', '.join(f.latex() for f in values)}]", values)

    def points(self, name: str, note: str, xs: Vector, ys: Vector) -> None:
        labels = [self.ring.domain.labels(column) for column in (xs, ys)]
        text, latex = (self.ring.printer(latex).points(*labels) for latex in (False, True))
        self.add(name, note, text, latex, self.ring.domain.pairs(xs, ys))

    def problem(self, reduction: Reduction) -> None:
        problem, before = reduction.problem, reduction.reencoding.source.constraint_count
        orders = " and ".join(map(str, dict.fromkeys(problem.multiplicities)))
        note = (
            f"The interpolator gets {len(problem.multiplicities)} points"
            + (f" of multiplicity {orders}" if orders else "")
            + f": {problem.constraint_count} constraints on {problem.unknown_count} unknowns."
        )
        if problem.constraint_count > before:
            note += f" That is more than the {before} before re-encoding, as l exceeds 2s."
        facts = {"degree bounds": problem.degree_bounds}
        if problem.prefactors:
            facts["degrees of the prefactors"] = tuple(f.degree() for f in problem.prefactors)
        text = "\n".join(f"{name} = {value}" for name, value in facts.items())
        latex = "\n".join(rf"\text{{{name}}} = {value}" for name, value in facts.items())
        self.steps.append(Step("problem", note, text, latex, problem))
