"""What the methods that interpolate share, and those of them that work in a code's cover."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from .._kernels import correction, vectors
from .._kernels.arrays import Matrix, Vector
from .._kernels.barycentric import Extension, Nodes
from .._support import checks
from ..codes import Linear, OfVectors
from ..codes.cover import Cover
from ..interpolation import PlaneShape
from ..polynomials import Polynomial
from .explanation import Page
from .method import Found, Method, Plan, Task, in_order, require_few
from .pipeline import Pipeline
from .planning.parameters import Maker, Parameters, johnson_radius, numbered
from .planning.strategy import Strategy, largest_that_fits
from .words import Erasures


class Sizes(NamedTuple):
    """All that a plan needs of a cover: its positions that are present, and its dimension."""

    n: int
    k: int
    alphabet: int | None = None  # the order of the code's field, if the cover's is larger
    element_bytes: int = 1
    title: object = ""  # what a message prints for the code; printing one finds its dimension
    make: Maker = Parameters


class Interpolating(Method):
    """A method that is planned from sizes alone. A family that has no cover gives its own sizes."""

    @classmethod
    def sizes(cls, code: Any, erased: int) -> Sizes:
        """Return the sizes, or raise if the erasures leave too few positions."""
        return sizes_of(code, erased)

    @classmethod
    def read_positions(cls, code: Any, positions: Iterable[int] | None) -> list[int]:
        """Check the positions to re-encode. A BCH code's cover may need only the first of them."""
        k = cls.sizes(code, 0).k
        if positions is None:
            return []
        chosen = checks.positions("positions", positions, code.n)
        if len(chosen) != k and not (
            hasattr(code, "supercode") and len(chosen) == code.supercode.k
        ):
            wanted = "k = " * (k == code.k) + str(k)
            raise ValueError(f"positions has {len(chosen)} entries; give {wanted} positions")
        return chosen

    @classmethod
    def plan_for(cls, task: Task) -> Plan | None:
        code = task.code
        if not (cls in code.methods or code.cover) or task.radius > task.n - cls.sizes(code, 0).k:
            return None
        return cls.plan_at(cls.sizes(code, code.n - task.n), task.radius, task.strategy)

    @classmethod
    def plan_at(cls, sizes: Sizes, radius: int, strategy: Strategy) -> Plan | None:
        """Return the cheapest plan for a radius of at most n - k, if there is one."""
        raise NotImplementedError

    @classmethod
    def affordable(cls, sizes: Sizes, parameters: Any, strategy: Strategy) -> Plan:
        """Return the plan for given parameters, or raise with its cost and the ways out."""
        if strategy.fits(choice := strategy.cheapest_for(parameters)):
            return Plan(cls, parameters.radius, choice.time, parameters, choice)
        raise ValueError(
            f"radius {parameters.radius} on {sizes.title} with (s, l) = "
            f"({parameters.multiplicity}, {parameters.list_size}) "
            f"{strategy.refusal(choice, sizes.element_bytes)}; {cls.way_out(sizes, strategy)} with "
            "this interpolator and re-encoding, and max_work=None lifts the limit; ListDecoder may "
            "have a cheaper method"
        )

    @classmethod
    def way_out(cls, sizes: Sizes, strategy: Strategy) -> str:
        """Say which is the largest radius that it reaches within the limit on work."""

        def fits(radius: int) -> bool:
            plan = cls.plan_at(sizes, radius, strategy)
            return bool(plan and plan.choice and strategy.fits(plan.choice))

        return largest_that_fits(johnson_radius(sizes.n, sizes.k, sizes.alphabet) + 1, fits)


class Algebraic(Interpolating):
    """The interpolation problem of the cover, punctured at the erasures, and its pipeline."""

    def __init__(self, code: Linear, erasures: Erasures, plan: Plan) -> None:
        super().__init__(code, erasures, plan)
        assert plan.choice is not None
        self.cover, self.parameters, self.choice = cover_of(code), plan.parameters, plan.choice
        self.large = self.cover.code
        rank = np.full(code.n, code.n)
        rank[list(plan.positions)] = np.arange(len(plan.positions))
        positions = np.argsort(rank[self.present], kind="stable")[: self.large.k]
        self.pipeline = Pipeline.of(self._shape(), self.choice, positions)

    def ordinates(self, word: Vector) -> Vector:
        """Return the y of the received points."""
        return np.asarray(self.large.raw.to_values(self.cover.up(word))[self.present])

    def near(self, messages: list[Polynomial], word: Vector, page: Page | None) -> Found:
        """Return the codewords of those messages that are near enough."""
        if not messages:
            return []
        codewords = np.array([self.large.raw.encode(f) for f in messages])
        distances = self.distances(codewords, word)
        if page:
            page.distances(list(map(page.ring.line, messages)), distances.tolist(), self.radius)
        return self.in_code(codewords[distances <= self.radius])

    def distances(self, codewords: Matrix, word: Vector) -> Vector:
        """Count the present positions where each codeword of the cover differs from the word."""
        return np.asarray((codewords != self.cover.up(word))[:, self.present].sum(axis=1))

    def in_code(self, codewords: Matrix) -> Found:
        """Return, once each, those codewords of the cover that lie in the code itself."""
        rows, ok = self.cover.down(codewords)
        return in_order(self.cover.small, rows[ok])

    @cached_property
    def positions(self) -> correction.Positions:
        """How the positions appear after a re-encoding with multiplicity 1."""
        K, reencoding, n, k = (
            self.large.raw.K,
            self.pipeline.reencoding,
            len(self.present),
            self.large.k,
        )
        slots, scales, degree = np.arange(n), K.ones(n), k - 1
        if (made := reencoding.translation) and reencoding.target is not reencoding.source:
            slots[made.positions], slots[made.others], degree = -1, np.arange(n - k), -1
            scales[made.positions] = vectors.invert(K, made.nodes.weights)
            scales[made.others] = made.extension.vanishing
        return correction.Positions(reencoding.source.xs, slots, scales, self.radius, degree)

    def refilled(self, values: Matrix) -> Matrix:
        """Return whole codewords, given their values at the positions that are present."""
        raw = self.large.raw
        if len(self.present) < raw.n:
            known, values = values, raw.K.zeros((len(values), raw.n))
            values[:, self.present] = known
            values[:, np.delete(np.arange(raw.n), self.present)] = self._refill.values(
                known[:, : raw.k]
            )
        return np.asarray(raw.to_symbols(values))

    @cached_property
    def _refill(self) -> Extension:
        raw = self.large.raw
        nodes = Nodes(raw.K, raw.xs[self.present[: raw.k]])
        return Extension(nodes, np.delete(raw.xs, self.present))

    def _shape(self) -> Any:
        xs, bounds = self.large.raw.xs[self.present], np.array(self.parameters.degree_bounds())
        return PlaneShape(
            self.large.ring, xs, np.full(len(xs), self.parameters.multiplicity), bounds
        )


def first_step(sizes: Sizes, radius: int) -> Parameters:
    """Return the parameters of Welch and Berlekamp's problem, from which several methods start."""
    return sizes.make(sizes.n, sizes.k, radius, 1, 1)


def sizes_of(code: Linear, erased: int) -> Sizes:
    """Return the sizes of the code's cover, or raise if the erasures leave too few positions."""
    cover = cover_of(code)
    large, n = cover.code, code.n - erased
    require_few(code, erased, large.redundancy)
    title = numbered(n, large.k) if large is code else code
    return Sizes(n, large.k, cover.alphabet, large.domain.element_bytes, title)


def cover_of(code: Linear) -> Cover:
    """Return the Reed-Solomon code in which a code is decoded."""
    if not isinstance(code, Linear):
        raise TypeError(
            "code must be a ReedSolomonCode or an AlternantCode, "
            f"not {checks.brief(code)} ({type(code).__name__})"
            + "; ListDecoder takes it"
            * isinstance(code, OfVectors)
        )
    if code.cover is None:
        raise TypeError(
            f"code is {code}, which lies in no known Reed-Solomon code; use ListDecoder"
        )
    return code.cover
