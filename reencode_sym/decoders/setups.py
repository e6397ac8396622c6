"""What a decoder prepares once for a pattern of erasures."""

from __future__ import annotations

from functools import cached_property
from typing import TypeAlias

import numpy as np

from .._kernels import correction, vectors
from .._kernels.arrays import Matrix, Vector
from .._kernels.barycentric import Extension, Nodes
from ..codes import ReedSolomonCode
from ..codes.cover import Cover
from ..fields import Domain
from ..interpolation import Shape
from ..polynomials import Polynomial
from ..reencoding import Reencoding
from .parameters import Parameters
from .pipeline import Pipeline, Record, ignore
from .strategy import Choice
from .words import Erasures

Found: TypeAlias = list[Vector]
"""Raw codewords, sorted by their labels."""


class Setup:
    """A way to list the codewords within a radius of a word, on the positions that are present."""

    method: str

    def __init__(self, n: int, erasures: Erasures, radius: int) -> None:
        self.present, self.radius = np.delete(np.arange(n), erasures), radius

    def decode(self, word: Vector, record: Record = ignore) -> Found:
        raise NotImplementedError


class Algebraic(Setup):
    """The interpolation problem of the cover, punctured at the erasures, and its pipeline.

    Where the parameters give a multiplicity to the symbols that were not received, each position
    has one more point for each of them.
    """

    def __init__(
        self,
        cover: Cover,
        erasures: Erasures,
        parameters: Parameters,
        choice: Choice,
        preferred: list[int],
    ) -> None:
        super().__init__(cover.code.n, erasures, parameters.radius)
        self.cover, self.parameters, self.choice = cover, parameters, choice
        self.code: ReedSolomonCode = cover.code
        rank = np.full(self.code.n, self.code.k)
        rank[preferred] = np.arange(len(preferred))
        positions = np.argsort(rank[self.present], kind="stable")[: self.code.k]
        reencoding = Reencoding(self._shape(), choice.reencoding, positions)
        self.pipeline = Pipeline(reencoding, choice.interpolator)

    def ordinates(self, word: Vector) -> Vector:
        """Return the y of the received points."""
        rows, copies = word[None], self.parameters.points // self.parameters.n
        if copies > 1:
            K = self.cover.small.K
            offsets = K.from_labels(np.arange(copies)).repeat(len(word)).reshape(copies, -1)
            rows = vectors.add(K, offsets, rows.repeat(copies, axis=0))
        return self.code.raw.to_values(self.cover.up(rows)).take(self.present, axis=1).ravel()

    def near(self, messages: list[Polynomial], word: Vector, record: Record) -> Found:
        """Return the codewords of those messages that are near enough."""
        if not messages:
            record("distances", ([], [], self.radius))
            return []
        codewords = np.array([self.code.raw.encode(f) for f in messages])
        distances = self.distances(codewords, word)
        record("distances", (messages, distances.tolist(), self.radius))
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
            self.code.raw.K,
            self.pipeline.reencoding,
            len(self.present),
            self.code.k,
        )
        slots, scales, degree = np.arange(n), K.ones(n), k - 1
        if (made := reencoding.translation) and reencoding.target is not reencoding.source:
            slots[made.positions], slots[made.others], degree = -1, np.arange(n - k), -1
            scales[made.positions] = vectors.invert(K, made.nodes.weights)
            scales[made.others] = made.extension.vanishing
        return correction.Positions(reencoding.source.xs, slots, scales, self.radius, degree)

    def refilled(self, values: Matrix) -> Matrix:
        """Return whole codewords, given their values at the positions that are present."""
        raw = self.code.raw
        if len(self.present) < raw.n:
            known, values = values, raw.K.zeros((len(values), raw.n))
            values[:, self.present] = known
            values[:, np.delete(np.arange(raw.n), self.present)] = self._refill.values(
                known[:, : raw.k]
            )
        return raw.to_symbols(values)

    @cached_property
    def _refill(self) -> Extension:
        raw = self.code.raw
        nodes = Nodes(raw.K, self.code.domain.order, raw.xs[self.present[: raw.k]])
        return Extension(nodes, np.delete(raw.xs, self.present))

    def _shape(self) -> Shape:
        parameters, xs = self.parameters, self.code.raw.xs[self.present]
        orders = np.full(parameters.points, parameters.other)
        orders[: parameters.n] = parameters.multiplicity
        xs, bounds = np.tile(xs, parameters.points // len(xs)), parameters.degree_bounds()
        return Shape(self.code.ring, xs, orders, np.array(bounds))


def in_order(domain: Domain, codewords: Matrix) -> Found:
    """Return the distinct rows, sorted by their labels."""
    if len(codewords) < 2:
        return list(codewords)
    distinct = dict(zip(map(tuple, domain.labels(codewords)), codewords, strict=True))
    return [distinct[labels] for labels in sorted(distinct)]
