"""What a decoding method is: it states its radius and cost, decodes, and explains."""

from __future__ import annotations

import functools
import math
from collections.abc import Callable, Iterable, Sequence
from typing import Any, ClassVar, NamedTuple, TypeAlias

import numpy as np

from .._kernels.arrays import Indices, Matrix, Vector
from ..errors import DecodingError
from ..fields import Domain
from .explanation import Page
from .planning.strategy import Choice, Strategy, largest_that_fits
from .words import Erasures

Found: TypeAlias = list[Vector]
"""Raw codewords. Those of a hard decision are sorted by their labels."""

_KEPT = 8  # patterns of erasures


class Task(NamedTuple):
    """A radius to reach on a code, among the n positions that are not erased."""

    code: Any  # a LinearCode or a VectorCode
    n: int
    radius: int
    strategy: Strategy
    kinds: Sequence[type[Method]] = ()  # the methods that it, or a part of it, may take
    ceiling: float = math.inf  # the work of the best plan so far

    def cheapest(self, kinds: Iterable[type[Method]] | None = None) -> Plan | None:
        """Return the plan of least work, by one of these methods or by any of its own."""
        best = None
        for kind in self.kinds if kinds is None else kinds:
            plan = kind.plan_for(self._replace(ceiling=best.work) if best else self)
            best = plan if plan and (not best or plan.work < best.work) else best
        return best


class Plan(NamedTuple):
    """How a method would decode, settled without any preparation."""

    method: type[Method]
    radius: int
    work: float  # the estimated multiplications for one word
    parameters: Any = None
    choice: Choice | None = None  # of an interpolator and a re-encoding
    positions: Sequence[int] = ()  # those to re-encode first
    setup: float = 0  # the estimated multiplications to prepare, where they matter
    strategy: Any = None  # for a method that may have to plan again

    @property
    def in_use(self) -> Choice | None:
        """The choice, if the method runs it."""
        inner = self.parameters if isinstance(self.parameters, Plan) else self
        return self.choice if inner.method.interpolates else None


class Method:
    """A way to list the codewords near a word, prepared for a code and a pattern of erasures."""

    name: ClassVar[str]
    interpolates: ClassVar[bool] = True  # if its plan has a choice

    def __init__(self, code: Any, erasures: Erasures, plan: Plan) -> None:
        self.code, self.plan, self.radius = code, plan, plan.radius
        self.present = np.delete(np.arange(code.n), erasures)

    @classmethod
    def on(cls, code: Any) -> Any:
        """Return the method of this name that the code's family has, or else this one."""
        return next((own for own in getattr(code, "methods", ()) if own.name == cls.name), cls)

    @classmethod
    def plan_for(cls, task: Task) -> Plan | None:
        """Return a plan that lists exactly the codewords within the radius, if it has one."""
        return None

    def decode(self, word: Any, page: Page | None = None) -> Found:
        """Decode a raw word, whose erased symbols mean nothing. Write each step on the page."""
        raise NotImplementedError

    def decode_all(self, words: Matrix) -> list[Found]:
        """Decode words that all have these erasures."""
        return list(map(self.decode, words))

    def correct(self, words: Matrix) -> tuple[Indices, Matrix]:
        """Return the indices of those words that have a codeword, and the first of each."""
        lists = self.decode_all(words)
        rows = np.flatnonzero(list(map(bool, lists)))
        return rows, np.array([lists[i][0] for i in rows]).reshape(len(rows), *words.shape[1:])

    def explained(self, word: Any, page: Page) -> tuple[str, Found]:
        """Decode onto a page. Return what the title says of the method, and the codewords."""
        return self.heading(page, self.name), self.decode(word, page)

    def heading(self, page: Page, algorithm: str) -> str:
        """Write what finding nothing means, and return what the title says of an algorithm."""
        distance, radius = (in_metric(self.code, noun) for noun in ("distance", "radius"))
        page.failure = f"No codeword lies within {distance} {self.radius} of the word."
        return f"{algorithm}, at {radius} {self.radius}"


def in_metric(code: Any, noun: str) -> str:
    """Put the name of a code's metric before a noun, unless it is Hamming's."""
    return noun if code.metric == "Hamming" else f"{code.metric} {noun}"


def by_erasures(code: Any, plan: Callable[[int], Plan]) -> Callable[[Erasures], Any]:
    """Return a function that prepares the method for a pattern of erasures, and keeps the latest.

    :param plan: It gets the number of erasures.
    """

    @functools.lru_cache(_KEPT)
    def prepared(erasures: Erasures) -> Method:
        try:
            chosen = plan(len(erasures))
            return chosen.method(code, erasures, chosen)
        except ValueError as refusal:
            if erasures:
                raise DecodingError(f"with {len(erasures)} erasures, {refusal}") from None
            raise

    return prepared


def require_few(code: Any, erased: int, most: int | None = None) -> None:
    """Refuse more erasures than a method can take, which is at most the code's number of checks."""
    if erased and erased > (most := code.redundancy if most is None else most):
        bound = "n - k = " * (most == code.n - code.k)
        raise DecodingError(f"{erased} symbols are erased, and at most {bound}{most} may be")


def in_order(domain: Domain, codewords: Matrix | Found) -> Found:
    """Return the distinct codewords, sorted by their labels."""
    if len(codewords) < 2:
        return list(codewords)
    rows = domain.labels(np.reshape(codewords, (len(codewords), -1)))
    distinct = dict(zip(map(tuple, rows), codewords, strict=True))
    return [distinct[labels] for labels in sorted(distinct)]


def within_limit(code: Any, strategy: Strategy, plan: Any, radius: int) -> Plan:
    """Return the plan for a radius, or refuse with the largest radius that has one."""

    def fits(radius: int) -> bool:
        return (found := plan(radius)) is not None and found.work <= strategy.max_work

    found: Plan | None = plan(radius)
    if found and found.work <= strategy.max_work:
        return found
    reason = "is out of reach"
    if found:
        reason = f"needs about {found.work:.1e} multiplications a word, "
        reason += f"past max_work={strategy.max_work:.1e}"
    raise ValueError(f"radius {radius} on {code} {reason}; {largest_that_fits(radius, fits)}")
