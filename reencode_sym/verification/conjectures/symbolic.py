"""Run a conjecture with indeterminates for its coefficients, once for each choice of integers."""

from __future__ import annotations

import functools
import traceback
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, NoReturn

from ..._support import checks
from ...fields import Domain
from ...polynomials import Polynomial, PolynomialRing
from ..conditions import condition
from ..draws import special
from ..draws.pools import Plain
from ..engine.search import every_source
from ..engine.tally import Tally
from ..engine.trial import Dropped, Refusal, Trial
from ..inspection import guard
from .conjecture import SILENT, Conjecture, failed_assertion
from .draw import Draw, variables
from .generic import Indeterminate, Question, Scalars, TooFew, Undecided
from .opaque import Opaque, generic_ring

MAX_CASES, _MAX_INDETERMINATES = 20_000, 4096


@dataclass
class Finding:
    """The cases that were checked, and what stopped the check, if anything did."""

    tally: Tally
    reason: str | None = None
    failed: list[Plain] | None = None  # the integers drawn in a case whose identity fails


def check(statement: Conjecture, ring: PolynomialRing, field: Domain | None) -> Finding:
    """Check each case until one fails or cannot be decided. ``ring`` is only a placeholder."""
    total, count = Tally(), 32
    for source in every_source():
        if total.trials == MAX_CASES:
            return Finding(total, f"its integers and choices give more than {MAX_CASES:,} cases")
        while True:
            trial, scalars = Trial(ring, 0, source), Scalars(field, count, Opaque)
            try:
                with trial.listening():
                    failure, kept = _run(statement, trial, scalars), True
            except Dropped:
                failure, kept = None, False
            except TooFew:
                if (count := 2 * count) > _MAX_INDETERMINATES:
                    return Finding(total, f"it draws more than {count // 2:,} coefficients")
                continue
            break
        trial.tally.kept = int(kept)
        total.add(trial.tally if kept else Tally(trials=1))
        scalars.doubt = scalars.doubt or trial.tally.undrawn
        if failure or scalars.doubt:
            reason = scalars.doubt or f"a failure that no field was found to show: {failure}"
            return Finding(total, reason, trial.tape if failure else None)
    return Finding(total)


def _run(statement: Conjecture, trial: Trial, scalars: Scalars) -> str | None:
    """Return why the identity fails, if it does. Anything undecided is noted in the scalars."""
    try:
        result = statement.function(_SymbolicDraw(trial, scalars))
        items = [] if result is None else list(checks.leaves(result))
        trial.tally.grounds.checked = int(bool(items or statement.asserts))
        if result is None:
            scalars.doubt = scalars.doubt or (None if statement.asserts else SILENT)
            return None
        questions = [item for item in items if isinstance(item, Question)]
        holds = condition([item for item in items if not isinstance(item, Question)])
        return None if holds and not questions else "the identity fails"
    except AssertionError as error:
        return failed_assertion(error)
    except Undecided:
        return None
    except Refusal as refusal:
        scalars.doubt = str(refusal.args[0]).partition(";")[0].replace("'exhaustive'", "'symbolic'")
    except Exception as error:
        frames = traceback.extract_tb(error.__traceback__)
        frame = [f for f in frames if not guard.is_ours(f.filename)][:1] or frames
        where = guard.describe_line(frame[0].filename, frame[0].lineno or 0)
        scalars.doubt = scalars.doubt or f"{where}: it raises {error!r} on indeterminates"
    return None


class _SymbolicDraw(Draw):
    """An identity for all values holds for the nonzero and the distinct ones too."""

    def __init__(self, trial: Trial, scalars: Scalars) -> None:
        super().__init__(trial)
        self._scalars = scalars
        self._rings = functools.cache(lambda count: generic_ring(scalars, variables(count)))

    @property
    def field(self) -> Any:
        return self._scalars.field

    def element(self, nonzero: bool = False) -> Any:
        return Indeterminate(self._scalars, self._scalars.fresh())

    def elements(self, n: int, distinct: bool = False) -> list[Any]:
        return [self.element() for _ in range(checks.integer("n", n, 0))]

    def polynomial(
        self, x_degree: int, y_degree: int = 0, nonzero: bool = False, *, others: Iterable[int] = ()
    ) -> Polynomial:
        degrees = self._degrees(x_degree, y_degree, others)
        ring = self._ring(len(degrees))
        self._trial.tally.note(
            {f"degrees in {V}": d for V, d in zip(ring.variables, degrees, strict=True)}
        )
        return ring.from_terms({u: self._scalars.fresh() for u in special.box(degrees)})

    def assume(self, condition: object) -> None:
        """An assumption that is undecided is left out, which only asks for more."""
        super().assume(
            [item for item in map(_certain, checks.leaves(condition)) if item is not None]
        )

    def _concrete(self, *_: Any, **__: Any) -> NoReturn:
        self._scalars.refuse(
            "it draws a code, a vector, a matrix or a solution, which have no symbolic form"
        )

    solution = code = linear_code = word = vector = matrix = _concrete

    def _ring(self, count: int) -> PolynomialRing:
        return self._rings(count)


def _certain(item: Any) -> bool | None:
    if isinstance(item, Polynomial | Indeterminate):
        item = item != 0
    return None if isinstance(item, Question) else bool(item)
