"""A line of words, and which of its points are close to a code.

The definitions are those of ArkLib, after Arnon, Boneh and Fenzi.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from .._kernels import linear, lines, vectors
from .._kernels.arrays import Flags, Matrix
from .._support import checks
from .._support.files import PathLike
from .._support.values import Value
from .._text import prose
from ..codes.base import require_hamming
from ..decoders import ListDecoder
from ..decoders.lists import METHODS
from ..decoders.method import Task
from ..decoders.planning.counts import HOPELESS, PER_CALL, PER_SYMBOL, listing_work
from ..decoders.planning.strategy import MAX_WORK, Strategy
from ..display import Derivation, Step
from ..families import InterleavedCode, LinearCode
from ..fields import FieldElement, Word

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_SHOWN, _CHUNK = 20, 4096


class Witness(NamedTuple):
    """A codeword near one word of a :class:`Line`.

    >>> Line(ReedSolomonCode(GF(5), 4, 1), [0, 0, 1, 1], [0, 0, 1, 2], 1).witnesses(4)
    [Witness(codeword=(0, 0, 0, 0), agreement=(0, 1, 2), explained=False)]
    """

    codeword: Word
    """The codeword."""

    agreement: tuple[int, ...]
    """All the positions at which it equals the word."""

    explained: bool
    """Whether those positions explain the pair."""


class Line(Value):
    """The words u0 + g u1, for g in the field, beside a linear code.

    g is *close* if a codeword lies within the radius of its word. A set of positions *explains* the
    pair if u0 and u1 each equal a codeword on it. g is *unexplained* if its word equals a codeword
    on a set of at least n - radius positions that does not explain the pair.

    :param method: ``"lists"`` decodes each word. ``"sets"`` tries each set of n - radius positions,
        at a cost that does not depend on the field. ``"auto"`` takes the cheaper. All are exact.
    :param max_work: Refuse what is estimated at more multiplications. None is no limit.

    >>> code = ReedSolomonCode(GF(5), 4, 1)
    >>> Line(code, [0, 0, 1, 1], [0, 0, 1, 2], 1)
    A line of RS[4, 1] over GF(5) at radius 1, not jointly close
      u0:          (0, 0, 1, 1)
      u1:          (0, 0, 1, 2)
      close:       2 of 5: 2, 4
      unexplained: 2 of 5: 2, 4
    """

    def __init__(
        self,
        code: LinearCode,
        u0: Any,
        u1: Any,
        radius: int,
        *,
        method: str = "auto",
        max_work: float | None = MAX_WORK,
    ) -> None:
        self.code, self._domain = checks.instance("code", code, LinearCode), code.domain
        require_hamming(code)
        self._pair = code.domain.adopt(np.stack([code.read("u0", u0), code.read("u1", u1)]))
        self.radius = checks.integer("radius", radius, 0, code.n)
        self._limit = checks.limit("max_work", max_work)
        self.method, work = cheaper(
            code, self.radius, checks.option("method", method, ["auto", "sets", "lists"])
        )
        if work > self._limit:
            raise ValueError(
                f"a line of {code} at radius {radius} needs about {work:.1e} multiplications by "
                f"the method {self.method!r}, past max_work={self._limit:.1e}; lower the radius, "
                "or lift the limit with max_work=None"
            )

    @property
    def u0(self) -> Word:
        """The word at g = 0."""
        return self._pair.row(0)

    @property
    def u1(self) -> Word:
        """The direction."""
        return self._pair.row(1)

    @property
    def close(self) -> Any:
        """The close g, by their labels. If all are close, it is the field itself."""
        _, count, gs = self._parts[0]
        return self._domain.field if count == self._domain.order else list(gs)

    @property
    def unexplained(self) -> list[Any]:
        """The unexplained g, by their labels."""
        return list(self._found[1])

    @property
    def jointly_close(self) -> bool:
        """Whether some n - radius positions explain the pair. Then every g is close."""
        return self._found[2]

    def word(self, g: Any) -> Word:
        """Return u0 + g u1."""
        return self._words([self._domain.label("g", g)]).row(0)

    def witnesses(self, g: Any) -> list[Witness]:
        """Return each codeword within the radius of the word at g, with where the two agree."""
        found = self._decoder.decode_to_code(word := self.word(g))
        sets = [c.data == word.data for c in found]
        return [
            Witness(c, tuple(np.flatnonzero(equal).tolist()), self._explains(equal))
            for c, equal in zip(found, sets, strict=True)
        ]

    def latex(self) -> str:
        """Return the line and its points in LaTeX, for the body of an article. It needs amsmath."""
        steps = [
            Step.of("pair", "The words are $u_0 + g u_1$.", None, {"u_0": self.u0, "u_1": self.u1})
        ]
        for name, count, gs in self._parts:
            note = f"Of {self._domain.order} values of $g$, {count} are {name}."
            steps.append(Step.of(name, note, gs) if count == len(gs) > 0 else Step(name, note))
        return Derivation(prose.with_fields(self._title()), tuple(steps)).latex()

    def plot(self, path: PathLike | None = None) -> Figure:
        """Return a figure of the agreement sets of the first close g. A path saves it."""
        from ..display.figures import saved
        from .plot import agreements

        close, unexplained, joint = self._found
        gs = sorted({*unexplained, *([self._domain.zero] if joint else close)})
        rows = [(g, witness) for g in gs[: 2 * _SHOWN] for witness in self.witnesses(g)]
        return saved(agreements(self.code.n, self.radius, rows), path)

    def __repr__(self) -> str:
        facts = {"u0": str(self.u0), "u1": str(self.u1)}
        for name, count, gs in self._parts:
            facts[name] = f"{count:,} of {self._domain.order:,}"
            if 0 < count < self._domain.order:
                facts[name] += ": " + ", ".join(map(str, gs[:_SHOWN])) + ", ..." * (count > _SHOWN)
        return "\n".join(
            [self._title(), *(f"  {name + ':':<13}{fact}" for name, fact in facts.items())]
        )

    def __getstate__(self) -> dict[str, Any]:
        return {name: v for name, v in vars(self).items() if name not in ("_basis", "_decoder")}

    def _identity(self) -> tuple[Any, ...]:
        return self.radius, self._pair, self.code

    def _title(self) -> str:
        joint = "jointly close" if self.jointly_close else "not jointly close"
        return f"A line of {self.code} at radius {self.radius}, {joint}"

    @property
    def _parts(self) -> list[tuple[str, int, list[FieldElement]]]:
        """The two kinds of g, each with its number and those that are known."""
        close, unexplained, joint = self._found
        count = self._domain.order if joint else len(close)
        return [("close", count, close), ("unexplained", len(unexplained), unexplained)]

    @cached_property
    def _found(self) -> tuple[list[FieldElement], list[FieldElement], bool]:
        """The close g, which may lack some if it is jointly close; the unexplained; that."""
        domain, code = self._domain, self.code
        if self.method == "sets":
            checks = code.raw.checks()
            pair = vectors.matmul(domain.K, self._pair.data, checks.T)[None]
            met = [
                lines.meetings(domain.K, checks, pair, size)
                for size in set_sizes(code, self.radius)
            ]
            labels = sorted({g for each in met for g in domain.labels(each.gs)})
            gs = list(map(domain.of_label, labels))
            return gs, gs, any(each.inside[0] for each in met)
        close = list(self._by_lists())
        both = ListDecoder(InterleavedCode(code, 2), self.radius, max_work=None)
        joint = len(close) == domain.order and bool(both.decode_to_code(self._pair.T))
        return [g for g, _ in close], [g for g, explained in close if not explained], joint

    def _by_lists(self) -> Iterator[tuple[FieldElement, bool]]:
        domain = self._domain
        for start in range(0, domain.order, _CHUNK):
            words = self._words(labels := range(start, min(start + _CHUNK, domain.order)))
            lists = self._decoder.decode_many(words).codewords
            for g, word, found in zip(labels, words.data, lists, strict=True):
                if found:
                    yield domain.of_label(g), all(self._explains(c.data == word) for c in found)

    def _explains(self, positions: Flags) -> bool:
        """Where a word of the line equals a codeword, u0 does if u1 does."""
        rows = np.vstack([self._basis, self._pair.data[1]])[:, positions]
        return self.code.k not in linear.independent_rows(self._domain.K, rows)

    def _words(self, labels: Any) -> Word:
        return self._domain.from_labels([(1, g) for g in labels]) @ self._pair

    @cached_property
    def _basis(self) -> Matrix:
        return self.code.raw.basis()

    @cached_property
    def _decoder(self) -> ListDecoder:
        return ListDecoder(self.code, self.radius, max_work=self._limit)


def set_sizes(code: LinearCode, radius: int) -> range:
    """Return how many positions to leave out. A set that fails to explain has k + 1 that fail."""
    return range(min(radius, max(code.redundancy - 1, 0)), radius + 1)


def work_of_sets(code: LinearCode, radius: int) -> float:
    nodes = sum(
        math.comb(code.n + 1, min(size, code.n + 1 - size, 200))
        for size in set_sizes(code, radius)[:2000]
    )
    columns = 2 + code.n // max(code.n - radius, 1) + code.n // (radius + 1)
    rows = max(code.redundancy - radius, 0) + code.n // max(code.n - radius, 1) + 1
    return min(nodes * PER_SYMBOL * rows * columns + code.n * code.redundancy**2, HOPELESS)


def work_of_list(code: LinearCode, radius: int) -> float:
    plan = Task(code, code.n, radius, Strategy("auto", "auto", None), METHODS).cheapest()
    listing = listing_work(code.domain.order, code.n, code.k, radius)
    return (plan.work if plan else HOPELESS) + listing + PER_CALL


def cheaper(code: LinearCode, radius: int, method: str) -> tuple[str, float]:
    """Return the method for a line, and its estimated work."""
    costs = {"sets": work_of_sets(code, radius)} if method != "lists" else {}
    # Decoding each word cannot win where the calls alone cost more.
    if method != "sets" and costs.get("sets", math.inf) > code.domain.order * PER_CALL:
        costs["lists"] = min(code.domain.order * int(work_of_list(code, radius)), HOPELESS)
    return min(costs.items(), key=lambda pair: pair[1])
