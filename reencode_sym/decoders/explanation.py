"""A decoding written out step by step, in the notation of Section 4.1 of the paper."""

from __future__ import annotations

from .._kernels import univariate
from .._kernels.arrays import Vector
from ..interpolation import InterpolationProblem
from ..polynomials import Derivation, Polynomial, PolynomialRing, Step
from ..reencoding import Reduction
from .preparation import Setup

_LIFTS = {
    "W": "Undo the change of variable, to get a solution for the reduced points.",
    "S": "Multiply the coefficient of each power j of Y by Z to the power s - j.",
    "R": "Undo the translation: subtract the polynomial through the re-encoded points from Y.",
}


def explain(title: str, setup: Setup, word: Vector) -> Derivation:
    """Decode a word that has been divided by the multipliers, and record every object."""
    page, ys = _Page(setup.code.ring), word[setup.present]
    divided = "" if setup.code._multipliers is None else ", each divided by its multiplier"
    page.points("P", f"The received points{divided}.", setup.plan.shape.xs, ys)
    reduction = setup.plan.reduce(ys)
    if reduction.positions:
        _reencode(page, reduction, setup.plan.shape.xs, ys)
    page.problem(reduction.problem, setup.parameters.multiplicity)

    names = [*(stage.name for stage in reduction._stages), "Q"]
    Q = setup.interpolator(reduction.problem)
    page.polynomial(names[0], "The solution that the interpolator returns.", Q)
    for stage, name in zip(reduction._stages, names[1:], strict=True):
        Q = stage.apply(Q)
        page.polynomial(name, _LIFTS[stage.name], Q)
    _judge(page, setup, word, Q)
    return Derivation(title, tuple(page.steps))


def _reencode(page: _Page, reduction: Reduction, xs: Vector, ys: Vector) -> None:
    ring, positions = page.ring, list(reduction.positions)
    domain = ring._domain
    L_k, Z = reduction.lagrange, ring.vanishing(domain.labels(xs[positions]))
    L_n = ring.lagrange(zip(domain.labels(xs), domain.labels(ys), strict=True)) - L_k
    page.polynomial("L_k", f"The polynomial through the {len(positions)} re-encoded points.", L_k)
    page.polynomial("Z", "The polynomial that vanishes on their abscissas.", Z)
    page.graph("P_n", "Subtract the first from the word: those ordinates become 0.", xs, L_n)
    if len(reduction._stages) > 1:
        others = xs[sorted(set(range(len(xs))) - set(positions))]
        page.polynomial("L_n", "The polynomial through the translated points.", L_n)
        page.polynomial("L_{n-k}", "Its quotient by Z.", L_n / Z)
        page.graph("P_{n-k}", "The reduced points: the others, divided by Z.", others, L_n / Z)
    if len(reduction._stages) > 2:
        page.points(
            "P_W",
            "The Y-degree exceeds s. Send each ordinate v to 1/(v - c), where c is the first "
            "element that is no ordinate, and add the re-encoded abscissas with ordinate 0.",
            reduction.problem._shape.xs,
            reduction.problem._ys,
        )


def _judge(page: _Page, setup: Setup, word: Vector, Q: Polynomial) -> None:
    code, radius = setup.code, setup.parameters.radius
    roots = Q.y_roots(code.k - 1)
    note = f"The Y-roots of Q of degree below {code.k}."
    if setup.parameters.list_size == 1:
        note = f"Divide to find the Y-root of Q: it must be exact, and of degree below {code.k}."
    page.polynomials("roots", note, roots)
    kept, text, latex, distances = [], [], [], {}
    for f in roots:
        codeword = univariate.evaluate(code._domain.K, f._in_x("root"), code._xs)
        distances[f] = distance = setup.distance(codeword, word)
        verdict = f"distance {distance}, {'kept' if distance <= radius else 'dropped'}"
        text.append(f"{f}: {verdict}")
        latex.append(rf"{f.latex()} \quad \text{{{verdict}}}")
        if distance <= radius:
            kept.append(f)
    if roots:
        note = f"Keep each root whose codeword is within distance {radius} of the word."
        page.steps.append(Step("distances", note, "\n".join(text), "\n".join(latex), distances))
    kept.sort(key=lambda f: code.encode(f).tolist())
    outcome = "The result." if kept else f"No codeword lies within distance {radius} of the word."
    page.polynomials("messages", outcome, kept)


class _Page:
    """Collects steps, writing each object in both notations."""

    def __init__(self, ring: PolynomialRing) -> None:
        self.ring = ring
        self.steps: list[Step] = []

    def add(self, name: str, note: str, text: str, latex: str, value: object) -> None:
        symbol = rf"\text{{{name}}}" if name.islower() else name
        self.steps.append(Step(name, note, f"{name} = {text}", f"{symbol} = {latex}", value))

    def polynomial(self, name: str, note: str, value: Polynomial) -> None:
        self.add(name, note, str(value), value.latex(), value)

    def polynomials(self, name: str, note: str, values: list[Polynomial]) -> None:
        self.add(name, note, str(values), f"[{', '.join(f.latex() for f in values)}]", values)

    def points(self, name: str, note: str, xs: Vector, ys: Vector) -> None:
        labels = [self.ring._domain.labels(column) for column in (xs, ys)]
        text, latex = (self.ring._printer(latex).points(*labels) for latex in (False, True))
        self.add(name, note, text, latex, list(zip(*labels, strict=True)))

    def graph(self, name: str, note: str, xs: Vector, f: Polynomial) -> None:
        self.points(name, note, xs, univariate.evaluate(self.ring._domain.K, f._in_x(name), xs))

    def problem(self, problem: InterpolationProblem, s: int) -> None:
        orders = " and ".join(map(str, dict.fromkeys(problem.multiplicities)))
        note = (
            f"The interpolator gets {len(problem.multiplicities)} points"
            + (f" of multiplicity {orders}" if orders else "")
            + f": {problem.constraint_count} constraints on {problem.unknown_count} unknowns."
        )
        text = [f"degree bounds = {problem.degree_bounds}"]
        latex = [rf"\text{{degree bounds}} = {problem.degree_bounds}"]
        if problem.prefactors:
            excess = [max(j - s, 0) for j in range(len(problem.prefactors))]
            text.append(f"prefactors = ({', '.join(f'Z^{e}' for e in excess)})")
            latex.append(rf"\text{{prefactors}} = ({', '.join(f'Z^{{{e}}}' for e in excess)})")
        self.steps.append(Step("problem", note, "\n".join(text), "\n".join(latex), problem))
