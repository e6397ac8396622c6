"""The cosets of a code, as re-encoded words: every one up to symmetry, or a promising sample.

A word is *re-encoded* if it is 0 on the information positions. Its other symbols are then its
syndrome. A list depends only on a subspace of dimension 1 of the syndromes, and a line on one of 2.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from .._kernels import linear, lines, univariate, vectors
from .._kernels.arrays import Array, Matrix
from ..codes.evaluation import Evaluation
from ..codes.moore import subspaces
from ..families import LinearCode

_MOST_SYMMETRIES, _LONGEST = 256, 128  # any subset of the symmetries may serve


class Block(NamedTuple):
    """Some of the subspaces whose echelon forms have these pivots."""

    pivots: tuple[int, ...]
    numbers: range


class Cosets:
    def __init__(self, code: LinearCode) -> None:
        self.code, self.K, self.q, self.r = code, code.domain.K, code.domain.order, code.redundancy
        self._others = np.delete(np.arange(code.n), code.raw.information)

    @cached_property
    def checks(self) -> Matrix:
        return self.code.raw.systematic().checks()

    def words(self, syndromes: Array) -> Array:
        out = self.K.zeros((*syndromes.shape[:-1], self.code.n))
        out[..., self._others] = syndromes
        return out

    def count(self, dimension: int) -> int:
        """Count the subspaces, or give a lower bound of at least 2^1000."""
        return subspaces(self.q, min(self.r, 1002), dimension)[-1]

    def blocks(self, dimension: int, size: int) -> Iterator[Block]:
        for pivots in itertools.combinations(range(self.r), dimension):
            count = self.q ** len(self._free(pivots))
            yield from (
                Block(pivots, range(i, min(i + size, count))) for i in range(0, count, size)
            )

    def representatives(self, block: Block) -> Array:
        """Return the echelon forms in a block, without most of those that a symmetry repeats."""
        labels = np.zeros((len(block.numbers), len(block.pivots), self.r), np.int64)
        labels[:, range(len(block.pivots)), block.pivots] = 1
        numbers = np.arange(block.numbers.start, block.numbers.stop)
        for u, j in self._free(block.pivots):
            numbers, labels[:, u, j] = np.divmod(numbers, self.q)
        spaces = self.K.from_labels(labels)
        kept: Array = spaces[lines.least_in_orbit(self.K, spaces, self.symmetries)]
        return kept

    @cached_property
    def symmetries(self) -> Array:
        """Maps of the syndromes that keep all distances to the code, without the identity."""
        raw, units = self.code.raw, self.words(vectors.identity(self.K, self.r))
        if isinstance(raw, Evaluation):
            moves = itertools.islice(_affine_maps(raw), _MOST_SYMMETRIES)
            images = [raw.to_symbols(raw.to_values(units)[:, move]) for move in moves]
        else:
            shifts = range(1, min(raw.n, _MOST_SYMMETRIES) if raw.is_cyclic() else 1)
            images = [np.roll(units, shift, axis=1) for shift in shifts]
        rows = np.vstack([units[:0], *images])
        return vectors.matmul(self.K, rows, self.checks.T).reshape(len(images), self.r, self.r)

    def constructions(self, dimension: int) -> Iterator[Matrix]:
        """Yield the words X^a, or the pairs (X^(r m), X^(r m - m)), of a Reed-Solomon code.

        On a subgroup they are the constructions of Krachun, Kazanin and Haböck.
        """
        raw, n = self.code.raw, self.code.n
        if isinstance(raw, Evaluation):
            powers = raw.to_symbols(univariate.taylor_table(self.K, raw.xs, n + 1, 1)[:, 0])
            steps = [m for m in range(1, n + 1) if n % m == 0][: 1 if dimension == 1 else None]
            for m in steps:
                tops = (a for a in range(m, n + 1, m) if a - m * (dimension - 1) >= raw.k)
                yield from (powers[[a, a - m][:dimension]] for a in tops)

    def planted(self, dimension: int, radius: int, rng: np.random.Generator) -> Matrix:
        """Return a word or a pair that is close on as many random sets as a solution allows."""
        K, domain, space = self.K, self.code.domain, vectors.identity(self.K, dimension * self.r)
        for _ in range(len(space)):
            forms = linear.null_space(K, self.checks[:, rng.permutation(self.code.n)[:radius]].T)
            if dimension == 2:
                forms = np.hstack([forms, vectors.scale(K, forms, domain.random(rng, 1)[0])])
            if not len(kernel := linear.null_space(K, vectors.matmul(K, forms, space.T))):
                break
            space = vectors.matmul(K, kernel, space)
        mixed = vectors.matmul(K, domain.random(rng, (1, len(space))), space)
        return self.words(mixed.reshape(dimension, self.r))

    def _free(self, pivots: tuple[int, ...]) -> list[tuple[int, int]]:
        return [
            (u, j) for u, i in enumerate(pivots) for j in range(i + 1, self.r) if j not in pivots
        ]


def _affine_maps(raw: Evaluation) -> Iterator[list[int]]:
    """Yield the permutations of the support that some x -> a x + b makes, but for the identity."""
    xs = raw.domain.elements(raw.xs) if 2 <= raw.n <= _LONGEST else []
    places = {x: i for i, x in enumerate(xs)}
    for u, v in itertools.islice(itertools.permutations(xs, 2), 1, None):
        a = (v - u) / (xs[1] - xs[0])
        images = (places.get(u + a * (x - xs[0]), -1) for x in xs)
        if len(move := list(itertools.takewhile(lambda i: i >= 0, images))) == len(xs):
            yield move
