"""Exact lists at any radius, by searches whose cost does not depend on the Johnson bound.

:doc:`/derivations/any_radius` explains each.
"""

from __future__ import annotations

from functools import cached_property, partial

import numpy as np

from .._kernels import search
from .._kernels.arrays import Flags, Vector
from .algebraic import Sizes, first_step
from .explanation import Page
from .locators import Locators
from .method import Found, Plan, Task, by_erasures
from .planning.counts import HOPELESS, PER_SYMBOL, listing_work
from .planning.strategy import Strategy
from .welch_berlekamp import Division, Shortcut


class _ByErasing(Locators):
    """Finds sets of positions that may hold all the errors, and decodes with each set erased."""

    @staticmethod
    def trials(n: int, k: int, radius: int) -> int:
        """Count the guesses that the search makes for a word."""
        raise NotImplementedError

    @classmethod
    def plan_at(cls, sizes: Sizes, radius: int, strategy: Strategy) -> Plan:
        choice = strategy.cheapest_for(parameters := first_step(sizes, radius))
        work = min(PER_SYMBOL * sizes.n * cls.trials(sizes.n, sizes.k, radius), HOPELESS)
        return Plan(cls, radius, choice.time + work, parameters, choice)

    @classmethod
    def plan_for(cls, task: Task) -> Plan | None:
        """A search meets every near word of the cover, and not only those over a subfield."""
        plan, cover = super().plan_for(task), task.code.cover
        if plan is None or cover is None or not cover.alphabet:
            return plan
        met = listing_work(cover.code.domain.order, task.n, cover.code.k, task.radius)
        return plan._replace(work=plan.work + met)

    def decode(self, word: Vector, page: Page | None = None) -> Found:
        suspects = self._suspects(word, page)
        mask, ok = np.ones((len(suspects), self.code.n), bool), np.zeros(len(suspects), bool)
        mask[:, self.present] = suspects
        if page:
            note = "The search finds these sets of positions. Erase each in turn, and decode."
            page.add("suspects", note, [tuple(np.flatnonzero(row).tolist()) for row in mask])
        self._correct(words := self.cover.up(word)[None].repeat(len(mask), axis=0), ok, mask)
        return self.in_code(words[ok & (self.distances(words, word) <= self.radius)])

    def _suspects(self, word: Vector, page: Page | None) -> Flags:
        raise NotImplementedError

    @cached_property
    def _correct(self) -> Shortcut:
        plan = partial(Division.up_to_half, self.large, Strategy("auto", "auto", None))
        return Shortcut(by_erasures(self.large, plan))


class ErrorSearch(_ByErasing):
    """Guesses 2T - d of the error positions, and reads the rest off the ratios of Wu's decoder."""

    name = "error search"

    @staticmethod
    def trials(n: int, k: int, radius: int) -> int:
        return search.trials(n, radius, 2 * radius - (n - k + 1))

    def _suspects(self, word: Vector, page: Page | None) -> Flags:
        basis, xs = self.basis(word, page), self.pipeline.reencoding.source.xs
        return search.root_sets(self.large.raw.K, xs, basis.values, basis.degrees, self.radius)


class AgreementSearch(_ByErasing):
    """Guesses k - 1 of the correct positions, after which the message has one coefficient left."""

    name, interpolates = "agreement search", False

    @staticmethod
    def trials(n: int, k: int, radius: int) -> int:
        return search.trials(n, n - radius, k - 1)

    def _suspects(self, word: Vector, page: Page | None) -> Flags:
        K, ys, xs = self.large.raw.K, self.ordinates(word), self.large.raw.xs[self.present]
        values, degrees = np.array([K.ones(len(ys)), ys]), np.array([self.large.k - 1, 0])
        return ~search.root_sets(K, xs, values, degrees, len(ys) - self.radius)
