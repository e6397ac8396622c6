"""Complete decoding: the nearest codeword, whose error is the leader of the word's coset."""

from __future__ import annotations

import functools
from typing import Any

from .._kernels import vectors
from .._kernels.arrays import Vector
from .._support import checks
from ..codes import Linear
from ..codes.linear import linear_code
from .explanation import Page
from .front import SameByEncoder, UniqueDecoder
from .lists import ListDecoder
from .method import Found, Method, Plan, require_few
from .planning.strategy import Strategy
from .words import Erasures


class GrowingRadius(Method):
    """Lists the codewords at each radius in turn, and takes the first that it meets."""

    name = "the leader of the coset"

    def __init__(self, code: Linear, erasures: Erasures, plan: Plan) -> None:
        super().__init__(code, erasures, plan)
        self._erasures, self._at = erasures, functools.cache(functools.partial(ListDecoder, code))

    def decode(self, word: Vector, page: Page | None = None) -> Found:
        code, given = self.code, self.code.domain.wrap(word)
        lists = (self._at(t).decode_to_code(given, self._erasures) for t in range(self.radius + 1))
        found = [code.read("codeword", c) for c in next(filter(None, lists), [])[:1]]
        if page:
            note = "The syndrome, which all words of a coset share."
            page.add("syndrome", note, code.syndrome(given))
            for codeword in found:
                note = "Subtract a word with that syndrome, of least weight outside any erasures."
                page.add(
                    "leader",
                    note,
                    code.domain.wrap(vectors.subtract(code.domain.K, word, codeword)),
                )
        return found


class NearestCodeword(SameByEncoder, UniqueDecoder):
    """Returns a nearest codeword: the first of them by its labels, if there are several.

    That is what a table of coset leaders gives, but no table is built. Its radius is half the
    minimum distance, within which the nearest codeword is the one that was sent.

    :param maximum_error_weight: Raise :class:`DecodingError` if no codeword is so near.

    >>> decoder = HammingCode(GF(3), 2).decoder("Syndrome")
    >>> decoder.decode_to_code([0, 0, 2, 0]), decoder.decoding_radius()
    ((0, 0, 0, 0), 1)
    """

    _shown = ("maximum_error_weight",)

    def __init__(self, code: Linear, maximum_error_weight: int | None = None) -> None:
        most = linear_code("code", code).redundancy  # no word is farther from the code
        if maximum_error_weight is not None:
            most = min(most, checks.integer("maximum_error_weight", maximum_error_weight, 0))
        self._most = most
        super().__init__(code, Strategy("auto", "auto", None))

    @property
    def maximum_error_weight(self) -> int:
        """The largest distance at which it looks for a codeword."""
        return self._most

    @property
    def radius(self) -> int:
        """The number of errors that it always corrects. It needs the minimum distance."""
        return self._radius(0)

    def _radius(self, erased: int) -> int:
        spare = self._code.minimum_distance() - 1
        require_few(self._code, erased, spare)
        return int(min((spare - erased) // 2, self._most))

    def _plan(self, erased: int) -> Plan:
        require_few(self._code, erased)
        return Plan(GrowingRadius, self._most, 0)

    def _identity(self) -> tuple[Any, ...]:
        return *super()._identity(), self._most
