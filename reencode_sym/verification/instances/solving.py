"""Find the polynomials that meet a side of a claim."""

from __future__ import annotations

import functools
import itertools
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...polynomials import Polynomial, PolynomialRing
from ..conditions import Condition, Judgement, condition
from ..draws.dice import Dice
from ..draws.linear_system import Box, Span
from .watching import Ending, Fork, Route, follow

LINEAR_ADVICE = (
    "return conditions such as c.vanishes(...) that 0 meets, joined by & or in a list, "
    "with no bool, 'and', 'or' or 'if', and no product or power of the polynomial"
)
_STEPS, _ROUTES = 300, 3  # for each search through the branches


class Region(NamedTuple):
    """A space that holds every polynomial that meets a side by one route."""

    space: Span
    doubt: str | None  # what, if anything, may make those polynomials rare in it


class Solver:
    """One side of a claim on one instance, within degree bounds.

    :param watched: The side on a copy of the instance whose polynomials are watched, and the ring
        of that copy. It is None for a side that is known to be linear.
    """

    def __init__(
        self,
        ring: PolynomialRing,
        bounds: Sequence[int],
        test: Callable[[Polynomial], Judgement],
        watched: tuple[Callable[[Polynomial], Judgement], PolynomialRing] | None,
        dice: Dice,
    ) -> None:
        self.box, self._test, self._watched, self._dice = Box(ring, bounds), test, watched, dice
        self.gave_up = False  # whether the branches were too many to search

    def judge(self, Q: Polynomial) -> Condition:
        """Run the side itself. Only this decides whether a polynomial meets it."""
        return condition(self._test(Q))

    @cached_property
    def regions(self) -> list[Region]:
        """A region for the likeliest route to success, and for a few more that are random."""
        if self._watched is None:
            space, _ = self.box.solve(lambda Q: [p.residuals for p in self.judge(Q).parts])
            return [Region(space, None)]
        routes = itertools.chain(
            itertools.islice(self._routes(greedy=True), 1),
            itertools.islice(self._routes(greedy=False), _ROUTES),
        )
        return [self._region(route) for route in dict.fromkeys(routes)]

    @property
    def space(self) -> Span | None:
        """The first region's space."""
        return self.regions[0].space if self.regions else None

    def is_linear(self) -> bool:
        """Whether the side is one linear system, which predicts it at every Y-degree."""
        box, K = self.box, self.box.K
        if self._watched is None or not box.size:
            return True
        if not self.regions or self.regions[0].doubt or not self.regions[0].space.homogeneous:
            return False
        ending = self._follow(self._probes[0], next(self._routes(greedy=True)))
        if ending is None or ending.branched or ending.plain:
            return False
        for height in range(len(box.bounds)):
            v = np.where(box.j > height, K.zero, box.random(self._dice, box.size))
            predicted = box.mix(v, self.regions[0].space.system[:, :-1].T)
            found = np.array(list(self.judge(box.polynomial(v)).residuals().values()), K.dtype)
            labels = box.ring.domain.labels
            if sorted(filter(None, labels(predicted))) != sorted(labels(found)):
                return False
        return True

    @cached_property
    def _probes(self) -> list[Polynomial]:
        box = self.box
        vectors = [box.K.ones(box.size), *(box.random(self._dice, box.size) for _ in range(3))]
        return [*map(box.polynomial, vectors), box.ring.zero()]

    def _step(self, Q: Polynomial, route: Route) -> Ending | Fork:
        assert self._watched is not None
        side, ring = self._watched
        try:
            return follow(side, ring.new(Q.data), route)
        except Fork as fork:
            return fork

    def _follow(self, Q: Polynomial, route: Route) -> Ending | None:
        step = self._step(Q, route)
        return None if isinstance(step, Fork) else step

    def _routes(self, greedy: bool) -> Iterator[Route]:
        """Yield the routes on which the side may succeed, depth first."""
        pending: list[Route] = [()]
        for _ in range(_STEPS):
            if not pending:
                return
            route = pending.pop()
            steps = map(functools.partial(self._step, route=route), self._probes)
            if isinstance(first := next(steps), Ending):
                if any(
                    isinstance(s, Fork) or all(s.plain) for s in itertools.chain([first], steps)
                ):
                    yield route
                continue
            turns = [0, 1]
            if first.kind != "branch":
                forks = (s for s in (first, *steps) if isinstance(s, Fork))
                offers = {fork.offer for fork in forks if fork.kind == first.kind}
                turns = [len(offers) > 1] if first.kind == "varies" else [*range(max(offers) + 1)]
            pending += [
                (*route, turn) for turn in (turns if greedy else self._dice.shuffled(turns))
            ]
        self.gave_up = True

    def _region(self, route: Route) -> Region:
        doubts: list[str | None] = []

        def residuals(Q: Polynomial) -> list[np.ndarray]:
            if (ending := self._follow(Q, route)) is None or not all(ending.plain):
                doubts.append("a test of the polynomial that the verifier cannot follow")
            doubts.append(ending and ending.unread)
            return [part.residuals for part in ending.parts] if ending else []

        space, whole = self.box.solve(residuals, self._dice)
        doubts.append(None if whole else "a condition that is not linear in the polynomial")
        return Region(space, next(filter(None, doubts), None))
