"""What the claims beyond the paper share. Those that draw their own sizes are conjectures."""

from __future__ import annotations

import functools
from collections.abc import Callable, Sequence
from typing import Any

from .._support import checks
from ..matrices import Matrix
from ..polynomials import Polynomial
from ..verification import Draw, Report, conjecture, verify
from ..verification.draws.ranges import NotApplicable
from ..verification.options import Options

_TRIALS = 200
_WORK = 10**8  # the most that one decoding in a check may cost


def run(
    what: str,
    statement: Callable[..., Any],
    options: Options,
    tempting: Any = False,
    variants: Sequence[str] = (),
    orders: tuple[int, ...] = (),
) -> Report:
    """Verify the claim of re-encoding for something, or a false variant of it.

    :param variants: The names that ``tempting`` may be, if there are several. True is the first.
    :param orders: Those of the default fields, if most of the usual ones have no such code.
    """
    name = f"Re-encoding for {what}"
    sizes = [key for key in ("n", "k", "s", "y_degree") if options.get(key) is not None]
    if given := sizes + ["all_words"] * bool(options.get("all_words")):
        raise NotApplicable(f"{name} draws its own sizes, which rules out {given[0]}=")
    if (evidence := options.get("evidence")) in ("exact", "exhaustive", "symbolic"):
        raise NotApplicable(f"{name} offers only random evidence, not {evidence!r}")
    if variants and isinstance(tempting, str):
        tempting = checks.option("tempting", tempting, variants, " or a boolean")
    elif checks.flag("tempting", tempting):
        tempting = variants[0] if variants else True
    if tempting:
        name += f" (the tempting variant {tempting!r})" if variants else " (a tempting variant)"
        statement = functools.partial(statement, tempting=tempting)
    claim: Any = conjecture(statement, name=name, trials=_TRIALS)
    claim.conjecture.orders = orders
    return verify(claim, **options)


def size(draw: Draw, name: str, low: int, high: int) -> int:
    """Draw an integer that a counterexample shows under this name."""
    return draw.let(name, draw.integer(low, high))


def same_span(first: list[Polynomial], second: list[Polynomial]) -> bool:
    """Whether two lists of polynomials span one space over the field."""
    if not (both := first + second):
        return True
    terms = [Q.terms for Q in both]
    monomials = list({u for each in terms for u in each})
    M = Matrix(both[0].ring.field, [[each.get(u, 0) for u in monomials] for each in terms])
    return len({part.rank() for part in (M, M[: len(first)], M[len(first) :])}) == 1


def affordable(build: Callable[..., Any], required: bool) -> Any:
    """Return a decoder, or None if it is not required and refuses for its cost alone."""
    try:
        return build(max_work=None if required else _WORK)
    except ValueError as refusal:
        if required or "past max_work" not in str(refusal):
            raise
        return None
