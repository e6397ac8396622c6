"""Exact lists at any radius, by searches whose cost does not depend on the Johnson bound.

:doc:`/derivations/any_radius` explains each.
"""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from .. import _checks
from .._kernels import linear, search, vectors
from .._kernels.arrays import Flags, Vector
from ..codes import LinearCode
from .pipeline import Record, ignore
from .setups import Found, Setup, in_order
from .welch_berlekamp import WelchBerlekamp
from .words import Erasures
from .wu import Locators

_PER_SYMBOL = 40  # a search works symbol by symbol, at the cost of about so many vector products


class _ByErasing(Locators):
    """Finds sets of positions that may hold all the errors, and decodes with each set erased."""

    @staticmethod
    def trials(n: int, k: int, radius: int) -> int:
        """Count the guesses that the search makes for a word."""
        raise NotImplementedError

    @classmethod
    def work(cls, n: int, k: int, radius: int) -> int:
        return _PER_SYMBOL * n * cls.trials(n, k, radius)

    def decode(self, word: Vector, record: Record = ignore) -> Found:
        suspects, lifted = self._suspects(word, record), self.cover.up(word)
        mask = np.ones((len(suspects), self.code.n), bool)
        mask[:, self.present] = suspects
        record("suspects", (mask, self.radius))
        domain = self.code.domain
        batch = self._unique.decode_many(domain.wrap(lifted[None].repeat(len(mask), axis=0)), mask)
        codewords = domain.array("codewords", batch.codewords)[batch.ok]
        return self.in_code(codewords[self.distances(codewords, word) <= self.radius])

    def _suspects(self, word: Vector, record: Record) -> Flags:
        raise NotImplementedError

    @cached_property
    def _unique(self) -> WelchBerlekamp:
        return WelchBerlekamp(self.code, max_work=None)


class ErrorSearch(_ByErasing):
    """Guesses 2T - d of the error positions, and reads the rest off the ratios of Wu's decoder."""

    method = "error search"

    @staticmethod
    def trials(n: int, k: int, radius: int) -> int:
        return search.trials(n, radius, 2 * radius - (n - k + 1))

    def _suspects(self, word: Vector, record: Record) -> Flags:
        basis, xs = self.basis(word, record), self.pipeline.reencoding.source.xs
        return search.root_sets(self.code.raw.K, xs, basis.values, basis.degrees, self.radius)


class AgreementSearch(_ByErasing):
    """Guesses k - 1 of the correct positions, after which the message has one coefficient left."""

    method = "agreement search"

    @staticmethod
    def trials(n: int, k: int, radius: int) -> int:
        return search.trials(n, n - radius, k - 1)

    def _suspects(self, word: Vector, record: Record) -> Flags:
        K, ys, xs = self.code.raw.K, self.ordinates(word), self.code.raw.xs[self.present]
        values, degrees = np.array([K.ones(len(ys)), ys]), np.array([self.code.k - 1, 0])
        return ~search.root_sets(K, xs, values, degrees, len(ys) - self.radius)


class Enumeration(Setup):
    """Tries every error of weight at most T on one information set. It serves any linear code."""

    method = "enumeration"

    def __init__(self, code: LinearCode, erasures: Erasures, radius: int) -> None:
        super().__init__(code.n, erasures, radius)
        order, self._domain = np.array([*self.present, *erasures]), code.domain
        rows, pivots = linear.echelon_form(code.domain.K, code.raw.basis()[:, order])
        information = order[pivots]
        varies = bool(len(rows) and (radius or np.isin(information, erasures).any()))
        _checks.room("enumeration", code.domain.order * varies, unit="field elements")
        self._units = code.domain.K.from_labels(np.arange(1, code.domain.order if varies else 1))
        # The search takes the information set first.
        self._order = np.concatenate([information, np.delete(np.arange(code.n), information)])
        self._rows = rows[:, np.argsort(order)[self._order]].copy()
        self._weights = np.isin(self._order, self.present).astype(np.int64)

    @staticmethod
    def work(q: int, n: int, k: int, radius: int) -> int:
        return _PER_SYMBOL * n * ball(q, k, radius) // 4

    def decode(self, word: Vector, record: Record = ignore) -> Found:
        K, rows, order = self._domain.K, self._rows, self._order
        codeword = vectors.matmul(K, word[None, order[: len(rows)]], rows)[0]
        start = vectors.subtract(K, codeword, word[order])
        errors = search.light_words(K, start, rows, self._units, self._weights, self.radius)
        record("radius", self.radius)
        errors = errors[:, np.argsort(order)]
        return in_order(
            self._domain, vectors.add(K, errors, word[None].repeat(len(errors), axis=0))
        )


def ball(q: int, n: int, radius: int) -> int:
    """Count the words of length n and weight at most the radius, up to 2^1000."""
    total = term = 1
    for i in range(min(radius, n)):
        term = term * (n - i) * (q - 1) // (i + 1)
        if (total := total + term) > 2**1000:
            return 2**1000
    return total


def expected_list(q: int, n: int, k: int, radius: int) -> float:
    """Return a lower bound, within a factor n, on the mean length of the list of a random word."""
    i = min(radius, n * (q - 1) // q)
    choices = math.lgamma(n + 1) - math.lgamma(i + 1) - math.lgamma(n - i + 1)
    return math.exp(min(choices + i * math.log(max(q - 1, 1)) - (n - k) * math.log(q), 600))
