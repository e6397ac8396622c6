"""Decoding in the rank metric.

See Loidreau, "A Welch-Berlekamp like algorithm for decoding Gabidulin codes" (2006), and Augot,
Loidreau and Robert, "Generalized Gabidulin codes over fields of any characteristic" (2018).
"""

from __future__ import annotations

import itertools
from typing import Any

import numpy as np

from .._kernels import gabidulin, linear, vectors
from .._kernels.arrays import Indices, Matrix, Vector
from .._support import checks
from ..codes.moore import Moore
from ..display import Derivation, Step
from ..interpolation import Cost, solvers
from ..reencoding.skew import Pair, SkewReencoding
from .algebraic import Sizes
from .explanation import SOLVED, Page
from .front import SameByEncoder
from .method import Found, Method, Plan, Task, in_order
from .planning.counts import HOPELESS, PER_SYMBOL
from .planning.strategy import Choice, Strategy
from .welch_berlekamp import UpToHalf, WelchBerlekamp
from .words import Erasures

_AT_ONCE = 4096  # codewords


class InRank(Method):
    """A method whose radius counts rank. Its code is a Gabidulin code."""

    def near(self, codewords: Matrix, word: Vector) -> Found:
        """Return those within the radius of a word."""
        raw = self.code.raw
        errors = vectors.subtract(raw.domain.K, word[None].repeat(len(codewords), 0), codewords)
        return list(codewords[raw.ranks(errors) <= self.radius])

    def judged(self, f: Any, word: Vector, page: Page | None) -> Found:
        """Return the codeword of a message, if it is within the radius."""
        code = self.code
        codeword = code.encode(f)
        if page:
            error = code.domain.wrap(word) - codeword
            page.add("e", "The word, less the values of that polynomial.", error)
            note = f"Keep the polynomial if the rank of that error is at most {self.radius}."
            page.add("rank", note, code.rank_weight_of_vector(error))
        return self.near(codeword.data[None], word)


class SkewDivision(InRank, UpToHalf):
    """Interpolates Q_0(g) + Q_1(y) = 0 by skew polynomials, and solves Q_0 = -Q_1 f."""

    def __init__(self, code: Any, erasures: Erasures, plan: Plan) -> None:
        super().__init__(code, erasures, plan)
        assert plan.choice is not None
        self._reencodes = plan.choice.reencoding != "none"
        self._by_koetter = plan.choice.interpolator.function is solvers.koetter
        positions = (plan.positions or range(code.k)) if self._reencodes else ()
        self.reencoding = SkewReencoding(code.ring, code.raw.xs, code.k, positions)
        self._correct = gabidulin.Corrector(code.domain.K, self.reencoding.tables, plan.radius)
        self._is_in_order = bool((self.reencoding.order == self.present).all())

    @classmethod
    def sizes(cls, code: Any, erased: int) -> Sizes:
        _require_none(code, erased)
        return Sizes(code.n, code.k)

    @classmethod
    def up_to_half(cls, code: Any, strategy: Strategy, erased: int) -> Plan:
        plan = cls._plan(code, cls.half_radius(code, erased), strategy)
        if plan.choice and not strategy.fits(plan.choice):
            reason = strategy.refusal(plan.choice, code.domain.element_bytes)
            raise ValueError(f"{code} {reason}; max_work=None lifts the limit")
        return plan

    @classmethod
    def plan_for(cls, task: Task) -> Plan | None:
        half = cls.half_radius(task.code, task.code.n - task.n)
        return cls._plan(task.code, task.radius, task.strategy) if task.radius <= half else None

    @classmethod
    def _plan(cls, code: Any, radius: int, strategy: Strategy) -> Plan:
        usable = strategy.among(solvers.koetter) or strategy.among(solvers.linear)
        if usable is None:
            raise ValueError(
                f"interpolator={strategy.interpolators[0].name!r} is for polynomials that commute, "
                f"and those of {code} do not; use 'koetter' or 'linear'"
            )
        known = [name for name in ("revisited", "none") if name in strategy.methods]
        if not known:
            raise ValueError(
                f"reencoding={strategy.methods[0]!r} has no form in the rank metric; "
                "use 'revisited' or 'none'"
            )
        interpolator, count = usable.interpolators[0], code.n - code.k * (known[0] != "none")
        cost = interpolator.cost(count, 1, count)
        cost = Cost(cost.multiplications + 2 * code.n * code.k, cost.elements)
        choice = Choice(interpolator, known[0], count, cost)
        return Plan(cls, radius, choice.time, choice=choice)

    def correct(self, words: Matrix) -> tuple[Indices, Matrix]:
        if not self._by_koetter:
            return super().correct(words)
        order = self.reencoding.order
        found = words.copy() if self._is_in_order else words.take(order, axis=1)
        solved = self._correct(found).nonzero()[0]
        return solved, found[solved] if self._is_in_order else found[solved][:, np.argsort(order)]

    def decode(self, word: Vector, page: Page | None = None) -> Found:
        if self._by_koetter and not page:
            return list(np.ascontiguousarray(self.correct(word[None])[1]))
        reencoding = self.reencoding
        ordinates, L = reencoding.ordinates(word), reencoding.lagrange(word)
        u = reencoding.quotient(S := self.solve(ordinates))
        if page:
            self._write(page, word, ordinates, S, u)
        return [] if u is None else self.judged(L - u, word, page)

    def solve(self, ordinates: Vector) -> Pair:
        """Return the least solution of the reduced problem, with leading coefficient 1."""
        ring, tables = self.code.ring, self.reencoding.tables
        K, bounds = ring.domain.K, tables.bounds.tolist()
        # From the least up: by how far a term is below its bound, and then by its polynomial.
        terms = sorted(
            (i - bound, j, i) for j, bound in enumerate(bounds) for i in range(bound + 1)
        )
        if self._by_koetter:
            scratch = gabidulin.scratch_for(K, self.code.n)
            rows = scratch.basis[gabidulin.interpolate(K, ordinates, tables, scratch)]
        else:
            powers = [ring.powers(xs, max(bounds) + 1) for xs in (tables.points, ordinates)]
            system = np.array([powers[j][i] for _, j, i in terms], K.dtype).T
            rows = K.zeros((2, max(bounds) + 1))
            for (_, j, i), c in zip(terms, linear.null_space(K, system)[0], strict=True):
                rows[j, i] = c
        S_0, S_1 = S = tuple(map(ring.from_vector, rows))
        unit = next(1 / S[j][i] for _, j, i in reversed(terms) if S[j][i])
        return unit * S_0, unit * S_1

    def _write(self, page: Page, word: Vector, ordinates: Vector, S: Pair, u: Any) -> None:
        code, reencoding, tables = self.code, self.reencoding, self.reencoding.tables
        L, name = reencoding.lagrange(word), "S" if self._reencodes else "Q"
        page.points("P", "The received points.", code.raw.xs, word)
        if self._reencodes:
            page.add("L_k", "The skew polynomial through the re-encoded points.", L)
            page.add("Z", "The skew polynomial that vanishes on their abscissas.", reencoding.Z)
            note = "Move each other point $(g, y)$ to $(Z(g), y - L_k(g))$."
            page.points("P_S", note, tables.points, ordinates)
        note = (
            f"The interpolator gets {len(ordinates)} constraints ${name}_0(x) + {name}_1(y) = 0$ "
            f"on {tables.bounds.sum() + 2} unknowns."
        )
        page.add("degree bounds", note, tuple(tables.bounds.tolist()))
        for i in range(1, len(ordinates) + 1) if page.in_detail else ():
            scratch = gabidulin.scratch_for(code.domain.K, code.n)
            gabidulin.interpolate(code.domain.K, ordinates[:i], tables, scratch)
            kept = scratch.basis[scratch.slack >= 0]
            note = f"Koetter's pairs after point {i}, without any that is past the bounds."
            basis = [tuple(map(code.ring.from_vector, pair)) for pair in kept]
            page.steps.append(Step.of(f"constraint {i}", note, basis, {"basis": basis}))
        page.add(name, SOLVED, S)
        divide = "Solve $Q_0 + Q_1 f = 0$"
        if self._reencodes:
            page.add("Q", "Lift it to $(S_0 Z - S_1 L_k, S_1)$.", reencoding.lift(S, L))
            divide = "Solve $S_0 Z = S_1 u$, and put $f = L_k - u$"
        note = f"{divide}: the division must be exact, and the degree below {code.k}."
        page.add("roots", note, [] if u is None else [L - u])


class EveryCodeword(InRank):
    """Takes the rank distance to each codeword, which serves tiny codes at any radius."""

    name = "enumeration"

    @classmethod
    def plan_for(cls, task: Task) -> Plan:
        _require_none(code := task.code, code.n - task.n)
        return Plan(cls, task.radius, min(PER_SYMBOL * code.n**2 * code.cardinality(), HOPELESS))

    def decode(self, word: Vector, page: Page | None = None) -> Found:
        domain, k, found = self.code.domain, self.code.k, []
        labels = range(domain.order if k else 0)
        checks.room("enumeration", len(labels), unit="field elements")
        messages = itertools.product(labels, repeat=k)
        while some := list(itertools.islice(messages, _AT_ONCE)):
            rows = domain.K.from_labels(some).reshape(len(some), k)
            found += self.near(self.code.raw.evaluate(rows), word)
        return in_order(domain, found)


class GabidulinGaoDecoder(SameByEncoder, WelchBerlekamp):
    """Returns what :class:`~reencode_sym.WelchBerlekamp` does, and explains it by Gao's algorithm.

    See Wachter-Zeh, "Decoding of block and convolutional codes in rank metric" (2013).

    >>> code = codes.GabidulinCode(GF(8), 3, 1)
    >>> code.decoder("Gao").decode_to_message([1, "a", 0])
    1
    """

    _shown = ("radius",)

    def __init__(self, code: Any) -> None:
        if not isinstance(getattr(code, "raw", None), Moore):
            raise ValueError(f"code is {checks.brief(code)}; give a Gabidulin code")
        super().__init__(code)

    def _explained(self, word: Any, erasures: Erasures, steps: bool) -> Derivation:
        code, method = self._code, self._method(erasures)
        page = Page(code, checks.flag("steps", steps))
        Z, L = code.ring.newton(code.raw.xs, word)
        page.add("Z_n", "The skew polynomial that vanishes on all the abscissas.", Z)
        page.add("L_n", "The skew polynomial through the received points.", L)
        (old, w), (r, v) = (Z, code.ring.zero()), (L, code.ring.one())
        while 2 * r.degree() >= code.n + code.k:
            quotient, remainder = old.right_quo_rem(r)
            (old, w), (r, v) = (r, v), (remainder, w - quotient * v)
        page.add("r", "The first right remainder of degree below $(n + k) / 2$.", r)
        page.add("v", "Its cofactor: $Z_n$ divides $r - v L_n$ on the right.", v)
        f, remainder = r.left_quo_rem(v)
        roots = [] if remainder or f.degree() >= code.k else [f]
        page.add("roots", f"Solve $r = v f$ exactly, in a degree below {code.k}.", roots)
        found = method.judged(f, word, page) if roots else []
        return page.finish(method.heading(page, "Gao"), self._messages(found))


def _require_none(code: Any, erased: int) -> None:
    if erased:  # this is no DecodingError, which a batch would take for a word that is too far
        raise TypeError(
            f"erasures has {erased} of the positions, and the decoders of {code} count rank and "
            "take no erasures; drop those symbols, and decode in code.punctured(erasures)"
        )
