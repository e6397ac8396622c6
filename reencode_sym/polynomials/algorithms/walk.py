"""The search for Y-roots of Roth and Ruckenstein, written out for a reader."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from typing import Any

from ..._support import checks
from ...display import Step

_MOST = 2000  # nodes


def y_root_steps(Q: Any, max_degree: int) -> Iterator[Step]:
    """Yield a step for each node of the search tree, and for each candidate at its leaves."""
    ring, (X, Y, *_) = Q.ring, Q.ring.flat_gens
    checks.room("following the search for roots", (max_degree + 1) * Q.degree(Y), _MOST, "steps")
    pending, numbers = [(Q, ring.zero(), 0)], itertools.count(1)
    while pending:
        T, f, i = pending.pop()
        if i > max_degree:
            verdict = "is not" if Q.subs({Y: f}) else "is"
            note = f"Every coefficient is known. Substitution shows that this {verdict} a root."
            yield Step.of(f"candidate {next(numbers)}", note, f, {"f": f})
            continue
        T /= X ** min(powers[0] for powers in T.terms)
        choices = [ring(c) for c in T.subs({X: 0, Y: X}).roots(multiplicities=False)]
        start = f"With $f = {f.latex()} + X^{{{i}}} Y$ in $Q$" if i else "From $Q$"
        note = (
            f"{start}, remove all factors $X$ to get $T$. The coefficient of $X^{{{i}}}$ is a "
            f"root of $T(0, Y)$."
        )
        facts = {"T(0, Y)": T.subs({X: 0}), "choices": choices}
        yield Step.of(
            f"node {next(numbers)}", note, {"prefix": f, "T": T, "choices": choices}, facts
        )
        pending += [(T.subs({Y: c + X * Y}), f + c * X**i, i + 1) for c in reversed(choices)]
