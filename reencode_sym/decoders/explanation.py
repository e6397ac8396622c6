"""The record of a decoding, written out in the notation of Section 4.1 of the paper."""

from __future__ import annotations

from typing import Any

from .._kernels.arrays import Matrix, Vector
from .._text import prose
from ..codes import Linear
from ..display import Derivation, Step
from ..display.derivation import symbol
from ..interpolation import InterpolationProblem
from ..interpolation.walk import koetter_steps
from ..polynomials import Polynomial, PolynomialRing
from ..polynomials.algorithms.walk import y_root_steps
from ..reencoding import Reduction

SOLVED = "The solution that the interpolator returns."


class Page:
    """The steps that a method writes as it decodes, with the wording that methods share."""

    def __init__(self, code: Linear, in_detail: bool) -> None:
        self.code, self.in_detail = code, in_detail
        self.ring = code.cover.code.ring if code.cover else PolynomialRing(code.field)
        self.steps: list[Step] = []
        self.failure = "No codeword was found."

    def finish(self, method: str, messages: list[Any]) -> Derivation:
        title = prose.with_fields(f"Decoding of {self.code} by {method}")
        small, large, shown = self.code.domain, self.ring.domain, messages
        if 1 < small.degree < large.degree:  # the other steps print the large field's generator
            shown = [message.change_ring(large.field) for message in messages]
        note = "The result." if messages else self.failure
        self.steps.append(Step.of("messages", note, messages, {"messages": shown}))
        return Derivation(title, tuple(self.steps))

    def add(self, name: str, note: str, value: object) -> None:
        self.steps.append(Step.of(name, note, value))

    def lift(self, reduction: Reduction, solution: Polynomial) -> Polynomial:
        """Write the way to the reduced problem, and lift its solution one step at a time."""
        self.reencode(reduction)
        self.problem(reduction.problem, reduction.reencoding.source.constraint_count)
        return self.lifted(reduction, solution)

    def lifted(self, reduction: Reduction, solution: Polynomial) -> Polynomial:
        notes = [*(step.way_back for step in reduction.reencoding.steps), SOLVED]
        Q = reduction.lift(solution, lambda name, R: self.add(name, notes.pop(), R))
        self.add("Q", notes.pop(), Q)
        return Q

    def lift_rows(self, reduction: Reduction, R: Matrix, Q: Matrix) -> None:
        """Likewise for several Y, given the rows of the solution and of its lift."""
        problem, shape = reduction.problem, reduction.reencoding.source
        if translation := reduction.reencoding.translation:
            note = "Subtract these from the ordinates, so that the re-encoded ones become 0."
            self.add("L", note, reduction.lagrange)
        if not problem.shape.plain:
            note = "The solutions of the re-encoded conditions are the combinations of these."
            self.add("generators", note, problem.generators)
        self.reduced(reduction)
        if translation:
            self.add("R", SOLVED, shape.polynomial(R))
        self.add("Q", translation.way_back if translation else SOLVED, shape.polynomial(Q))

    def reduced(self, reduction: Reduction) -> None:
        """Write a reduced problem that is not in the plane, with its share of the constraints."""
        problem, source = reduction.problem, reduction.reencoding.source
        counts = f"{problem.constraint_count} of the {source.constraint_count}"
        self.add("problem", f"The interpolator gets {counts} constraints.", problem)

    def reencode(self, reduction: Reduction) -> None:
        """Write the points after each step. Only a reader needs L_n and L_{n-k}."""
        ring, steps, source = self.ring, reduction.reencoding.steps, reduction.reencoding.source
        scaled = self.code.cover and self.code.cover.code.raw.multipliers is not None
        divided = ", each divided by its multiplier" if scaled else ""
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

    def roots(self, Q: Polynomial, roots: list[Polynomial], k: int) -> None:
        self.steps += y_root_steps(Q, k - 1) if self.in_detail else ()
        self.add(
            "roots", f"The $Y$-roots of $Q$ of degree below {k}.", list(map(Q.ring.line, roots))
        )

    def distances(self, roots: list[Polynomial], distances: list[int], radius: int) -> None:
        found = dict(zip(roots, distances, strict=True))
        fates = {
            f: f"distance {d}, {'kept' if d <= radius else 'dropped'}" for f, d in found.items()
        }
        text = "\n".join(f"{f}: {fate}" for f, fate in fates.items())
        latex = "\n".join(rf"{f.latex()} \quad \text{{{fate}}}" for f, fate in fates.items())
        note = f"Keep each root whose codeword is within distance {radius} of the word."
        self.steps.append(Step("distances", note, text, latex, found))

    def points(self, name: str, note: str, xs: Vector, ys: Vector) -> None:
        pairs = self.ring.domain.pairs(xs, ys)
        labels = [self.ring.domain.labels(column) for column in (xs, ys)]
        text, latex = (self.ring.printer(latex).points(*labels) for latex in (False, True))
        self.steps.append(Step(name, note, f"{name} = {text}", f"{symbol(name)} = {latex}", pairs))
