"""The methods for Hermitian codes. :doc:`/derivations/hermitian` explains them."""

from __future__ import annotations

import itertools
from collections.abc import Iterable
from functools import cached_property, partial
from typing import Any, TypeAlias

import numpy as np

from .._kernels import hermitian, koetter, vectors
from .._kernels.arrays import Array, Indices, Matrix, Vector
from .._support import checks
from ..display import Step
from ..interpolation import solvers
from ..interpolation.hermitian import CurveShape
from ..polynomials import Polynomial
from ..reencoding import Reduction
from ..reencoding.hermitian import FibreRemoval, most_fibres, require_fibres, whole_fibres
from .algebraic import Interpolating, Sizes
from .explanation import Page
from .guruswami_sudan import UpToJohnson
from .method import Found, Plan, in_order, require_few
from .pipeline import Pipeline
from .planning.hermitian import OnCurve
from .planning.strategy import Strategy
from .welch_berlekamp import UpToHalf
from .words import Erasures

_CHUNK = 2**20  # entries of the tables of a batch
Solved: TypeAlias = tuple[Indices, Matrix]


class ByFibres(Interpolating):
    """Re-encode on whole fibres, interpolate, and find the roots of Q among the functions."""

    margin = 0  # how many times the genus is added to the bound on Q

    def __init__(self, code: Any, erasures: Erasures, plan: Plan) -> None:
        super().__init__(code, erasures, plan)
        assert plan.choice is not None
        self.curve, self.m, self.K = code.raw.curve, code.raw.m, code.domain.K
        poles = np.array(plan.parameters.degree_bounds()) + self.margin * self.curve.genus
        shape = CurveShape(self.curve, self.present, plan.parameters.multiplicity, poles)
        order = np.argsort(~np.isin(self.present, plan.positions), kind="stable")
        fibres = most_fibres(self.curve.q, self.m)
        positions = whole_fibres(self.curve.q, self.present, order, fibres)
        self.pipeline = Pipeline.of(shape, plan.choice, positions)
        self._poles, self._width = self.curve.poles(self.m), int(poles[0]) + 1
        self._chunk = _CHUNK // (self._width * len(shape.bounds)) + 1

    @classmethod
    def sizes(cls, code: Any, erased: int) -> Sizes:
        k, make = code.raw.m + 1, partial(OnCurve, alphabet=code.domain.order)
        require_few(code, erased, code.n - k)
        return Sizes(code.n - erased, k, None, code.domain.element_bytes, code, make)

    @classmethod
    def read_positions(cls, code: Any, positions: Iterable[int] | None) -> list[int]:
        if positions is None:
            return []
        chosen, q = checks.positions("positions", positions, code.n), code.raw.curve.q
        require_fibres(q, np.arange(code.n), chosen, most_fibres(q, code.raw.m))
        return chosen

    @classmethod
    def plan_at(cls, sizes: Sizes, radius: int, strategy: Strategy) -> Plan | None:
        return super().plan_at(sizes, radius, _iterative(strategy))

    @classmethod
    def affordable(cls, sizes: Sizes, parameters: Any, strategy: Strategy) -> Plan:
        return super().affordable(sizes, parameters, _iterative(strategy))

    def decode(self, word: Vector, page: Page | None = None) -> Found:
        if not page:
            return self.decode_all(word[None])[0]
        return self.by_polynomials(word, page)

    def by_polynomials(self, word: Vector, page: Page | None = None) -> Found:
        """Build Q itself, as a reader and a user's interpolator need."""
        reduction = Reduction(self.pipeline.reencoding, word[self.present])
        solution = self.pipeline.interpolator(reduction.problem)
        Q = _write_lift(page, reduction, solution) if page else reduction.lift(solution)
        table = self.curve.table(Q, self.m)
        roots, _ = hermitian.roots(self.K, self.curve.q, table[None], self._poles)
        codewords = self.code.raw.evaluate(roots)
        if page:
            self._write_roots(page, codewords, word)
        return in_order(
            self.code.domain, codewords[self._distances(codewords, word) <= self.radius]
        )

    def decode_all(self, words: Matrix) -> list[Found]:
        lists: list[Found] = [[] for _ in words]
        for owner, codeword in zip(*self.correct(words), strict=True):
            lists[owner].append(codeword)
        return [in_order(self.code.domain, found) for found in lists]

    def correct(self, words: Matrix) -> Solved:
        """Return every near codeword, after the index of the word of each."""
        if len(words) <= self._chunk:
            return self._correct(words)
        starts = range(0, len(words), self._chunk)
        parts = [self._correct(words[i : i + self._chunk]) for i in starts]
        owners = [i + part[0] for i, part in zip(starts, parts, strict=True)]
        return np.concatenate(owners), np.concatenate([part[1] for part in parts])

    def reencoded(self, words: Matrix) -> tuple[Matrix, Matrix]:
        """Return for each word the codeword of L, and the ordinates that the interpolator gets."""
        ys, steps = words.take(self.present, axis=1), self.pipeline.reencoding.steps
        if not (translation := self.pipeline.reencoding.translation):
            return self.K.zeros(words.shape), ys
        ys = translation.forward(ys, known := translation.codewords(ys))
        return known, steps[1].forward(ys) if steps[1:] else ys

    def tables(self, cofactors: Array, width: int) -> Array:
        """Return the table of Q(Y + L) for each solution of the interpolator's problem."""
        return hermitian.tables(self.K, cofactors, self._layout, width)

    def near(self, words: Matrix, known: Matrix, owners: Indices, roots: Matrix) -> Solved:
        """Add the codeword of L to that of each root of Q(Y + L), and keep those that are near."""
        codewords = vectors.add(self.K, self.code.raw.evaluate(roots), known[owners])
        kept = self._distances(codewords, words[owners]) <= self.radius
        return owners[kept], codewords[kept]

    def _correct(self, words: Matrix) -> Solved:
        reencoding, interpolator = self.pipeline
        if not interpolator.solve_many:
            lists = list(map(self.by_polynomials, words))
            owners = np.arange(len(words)).repeat(list(map(len, lists)))
            return owners, np.vstack([words[:0], *itertools.chain(*lists)])
        known, ordinates = self.reencoded(words)
        solutions, _ = interpolator.solve_many(reencoding.target.listed, ordinates)
        tables = self.tables(solutions, self._width)
        roots, owners = hermitian.roots(self.K, self.curve.q, tables, self._poles)
        return self.near(words, known, owners, roots)

    def _distances(self, codewords: Matrix, words: Array) -> Indices:
        return np.asarray((codewords != words).take(self.present, axis=1).sum(axis=1))

    @cached_property
    def _layout(self) -> hermitian.Layout:
        shape, steps = self.pipeline.reencoding.target, self.pipeline.reencoding.steps
        removal = steps[-1] if steps else None
        factors = removal.factors if isinstance(removal, FibreRemoval) else shape.prefactors
        layout: hermitian.Layout = shape.layout(factors)
        return layout

    def _write_roots(self, page: Page, codewords: Matrix, word: Vector) -> None:
        roots = list(map(self.code.message_of, codewords))
        page.add("roots", f"The $Y$-roots of $Q$ of pole order at most {self.m}.", roots)
        if roots:
            page.distances(roots, self._distances(codewords, word).tolist(), self.radius)


class CurveInterpolation(ByFibres, UpToJohnson):
    """Guruswami and Sudan's decoder."""


class Voting(ByFibres, UpToHalf):
    """Tries the root of the least solution, and where that fails lets a reduced basis vote."""

    margin = 1  # so that there is a solution

    def decode(self, word: Vector, page: Page | None = None) -> Found:
        found = super().decode(word, page)
        if page and (page.in_detail or not found):
            return list(self.elected(word[None], page)[1])
        return found

    def elected(self, words: Matrix, page: Page | None = None) -> Solved:
        """Decode by votes alone. Whatever the interpolator, Koetter's algorithm gives the basis."""
        K, q, shape = self.K, self.curve.q, self.pipeline.reencoding.target
        (known, ordinates), (bounds, order, width) = self.reencoded(words), self._for_bases
        cofactors, found = koetter.bases(K, shape.listed.constraints, bounds, ordinates)
        owners = np.flatnonzero(found)  # the other words are too far
        bases = self.tables(
            cofactors[owners[:, None], order].reshape(-1, *cofactors.shape[2:]), width
        )
        agreement = 0 if page else len(self.present) - self.radius  # a reader sees every vote
        ballots = hermitian.vote(K, q, bases.reshape(-1, 2 * q, 2, width), self.m, agreement)
        roots = ballots.winners.take(self._poles, axis=1)
        if page and found[0]:
            self._write_votes(page, ballots.choices[0], ballots.weights[0])
            f = self.curve.polynomial(ballots.winners[0]) + self.code.message_of(known[0])
            page.add("elected", "The winners are the coefficients of $f - L$. This is $f$.", f)
        return self.near(words, known, owners, roots)

    def _correct(self, words: Matrix) -> Solved:
        if self._must_vote:
            return self.elected(words)
        owners, codewords = super()._correct(words)
        if len(owners) == len(words):
            return owners, codewords
        left = np.delete(np.arange(len(words)), owners)
        solved, more = self.elected(words[left])
        return np.concatenate([owners, left[solved]]), np.concatenate([codewords, more])

    @cached_property
    def _must_vote(self) -> bool:
        """Whether x^(q^2) - x, which has no root, is less than the usual locator times Y."""
        locator = self.curve.poles(self.radius + self.curve.genus)[self.radius]
        is_koetter = self.pipeline.interpolator.function is solvers.koetter
        return is_koetter and bool(locator + self.m >= self.code.n)

    @cached_property
    def _for_bases(self) -> tuple[Indices, Indices, int]:
        """The bounds on the basis of a near word, its order for a vote, and the width of a table.

        By Riemann and Roch, the functions that vanish at r points have a basis over F[x] of pole
        orders below r + q^2. That bounds the basis by way of the errors, and of all the points.
        """
        shape, q = self.pipeline.reencoding.target, self.curve.q
        more = -((self._width - len(self.present) - q * q) // q)
        bs, js = shape.monomials.T
        return shape.cofactor_bounds + more, np.lexsort((bs, -js)), self._width + q * more

    def _write_votes(self, page: Page, choices: Matrix, weights: Indices) -> None:
        votes: dict[Polynomial, dict[Any, int]] = {}
        for u in self._poles[::-1].tolist():
            tally = votes[self.curve.ring.monomial(*self.curve.exponents(u))] = {}
            for c, count in zip(self.code.domain.elements(choices[u]), weights[u], strict=True):
                if count:
                    tally[c] = tally.get(c, 0) + int(count)
        rows = [(monomial, *tally.items()) for monomial, tally in votes.items()]
        note = "A reduced basis votes on each coefficient. Each pair is a value and its votes."
        page.steps.append(Step.of("votes", note, votes, {"votes": rows}))


def _iterative(strategy: Strategy) -> Strategy:
    """Prefer Koetter's algorithm. The others first spend much on a basis of this module."""
    return strategy.among(solvers.koetter) or strategy


def _write_lift(page: Page, reduction: Reduction, solution: Polynomial) -> Polynomial:
    source, steps = reduction.reencoding.source, reduction.reencoding.steps
    note = "The points of the curve, each with the received symbol as its ordinate."
    page.add("P", note, list(source.points(reduction.ordinates[0])))
    for step, ys in zip(steps, reduction.ordinates[1:], strict=True):
        if isinstance(step, FibreRemoval):
            page.add(
                "Z", "The polynomial that vanishes on those fibres.", source.curve.in_x(step.Z)
            )
        else:
            count = len(reduction.positions)
            note = f"The function that agrees with the word on whole fibres, at {count} points."
            page.add("L", note, reduction.lagrange)
        page.add(*step.way_there, list(step.target.points(ys)))
    page.reduced(reduction)
    return page.lifted(reduction, solution)
