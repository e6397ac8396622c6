"""Find the polynomials that meet a side of a claim."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ...polynomials import Polynomial, PolynomialRing
from ..conditions import Condition, Judgement, branches_noted, condition
from ..draws.dice import Dice
from ..draws.linear_system import Box, Span

LINEAR_ADVICE = (
    "return conditions such as c.vanishes(...) that 0 meets, joined by & or in a list, "
    "with no bool, 'and', 'or' or 'if', and no product or power of the polynomial"
)
BRANCH, TRUTH = "a branch on the polynomial", "a truth value"
"""The doubts about a premise that a user can remove."""


class _Solved(NamedTuple):
    space: Span
    doubt: str | None  # what may make the side's polynomials rare in the space, or lie outside it
    plain: bool  # whether the side returned a truth value


class Solver:
    """One side of a claim on one instance, within degree bounds.

    :param dice: They test whether the side is linear. None says that it is.
    """

    def __init__(
        self,
        ring: PolynomialRing,
        bounds: Sequence[int],
        test: Callable[[Polynomial], Judgement],
        dice: Dice | None,
    ) -> None:
        self.box, self._test, self._dice = Box(ring, bounds), test, dice

    def judge(self, Q: Polynomial) -> Condition:
        """Run the side itself. Only this decides whether a polynomial meets it."""
        return condition(self._test(Q))

    @property
    def space(self) -> Span:
        """The polynomials that meet its linear conditions."""
        return self._solved.space

    @property
    def doubt(self) -> str | None:
        """What else the side asks of them, if anything."""
        return self._solved.doubt

    def is_linear(self) -> bool:
        """Whether the side is one linear system, which predicts it at every Y-degree."""
        box, K = self.box, self.box.K
        if self._dice is None or not box.size:
            return True
        self.judge(box.polynomial(K.ones(box.size)))  # so that an error in the side shows as it is
        if any(self._solved[1:]) or not self.space.homogeneous:
            return False
        for height in range(len(box.bounds)):
            v = np.where(box.j > height, K.zero, box.random(self._dice, box.size))
            predicted = box.mix(v, self.space.system[:, :-1].T)
            found = np.array(list(self.judge(box.polynomial(v)).residuals().values()), K.dtype)
            labels = box.ring.domain.labels
            if sorted(filter(None, labels(predicted))) != sorted(labels(found)):
                return False
        return True

    @cached_property
    def _solved(self) -> _Solved:
        if self._dice is None:
            space, _ = self.box.solve(lambda Q: [part.residuals for part in self.judge(Q).parts])
            return _Solved(space, None, False)
        verdicts: list[Condition] = []
        slots: dict[tuple[Any, int], int] = {}  # since the number of parts may depend on Q

        def residuals(Q: Polynomial) -> list[Any]:
            try:
                verdicts.append(self.judge(Q))
            except Exception:  # such as a division by Q = 0; the trial itself shows a real error
                verdicts.append(Condition(plain=(False,)))
            found, seen = {}, Counter[Any]()
            for part in verdicts[-1].parts:
                seen[part.site] += 1
                found[slots.setdefault((part.site, seen[part.site]), len(slots))] = part.residuals
            return list(map(found.get, range(len(slots))))

        with branches_noted() as branches:
            space, whole = self.box.solve(residuals, self._dice)
        doubt = None if whole else "a condition that is not linear in the polynomial"
        if not all(all(verdict.plain) for verdict in verdicts):
            doubt = TRUTH
        bypassed = any(v.plain and all(v.plain) and not v.parts for v in verdicts)
        bypassed = bypassed and any(verdict.parts for verdict in verdicts)
        doubt = BRANCH if branches or bypassed else doubt
        return _Solved(space, doubt, any(verdict.plain for verdict in verdicts))
