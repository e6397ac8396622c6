"""A conjecture: a function that draws what it needs, and returns a truth value or asserts."""

from __future__ import annotations

import traceback
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from ..conditions import Condition, condition
from ..engine.naming import named_values
from ..engine.trial import Trial
from ..inspection import guard
from ..reports.counterexample import Counterexample
from .draw import Draw


@dataclass
class Conjecture:
    name: str
    function: Callable[[Draw], object]
    examples: list[list[Any]] = field(default_factory=list)
    defaults: dict[str, Any] = field(default_factory=dict)
    orders: tuple[int, ...] = ()  # of the fields to try by default, if not the usual ones
    is_users = True

    def judge(self, trial: Trial) -> Condition:
        result = trial.version(self.function)(Draw(trial))
        verdict = condition(() if result is None else result)
        trial.tally.checked, trial.tally.silent = (
            bool(verdict.parts or verdict.plain),
            result is None,
        )
        return verdict

    def run(self, trial: Trial) -> Counterexample | None:
        try:
            if (verdict := self.judge(trial)).holds:
                return None
            reason = repr(verdict).removeprefix("False: ").replace("the test", "the conjecture")
        except AssertionError as error:
            reason = _failed_assertion(error)
        return Counterexample(
            None,
            claim=self.name,
            reason=reason,
            field=trial.ring.field,
            draws=trial.tape,
            values=named_values(trial),
        )

    def describe(self, trial: Trial) -> str:
        values = (f"{name} = {value}" for name, value in named_values(trial).items())
        return ", ".join([str(trial.ring.domain), *values])


def _failed_assertion(error: AssertionError) -> str:
    frames = traceback.extract_tb(error.__traceback__)
    theirs = next((f for f in frames if not guard.is_ours(f.filename)), frames[-1]).filename
    frame = next(f for f in reversed(frames) if f.filename == theirs)
    where = f"an assertion failed at {guard.describe_line(frame.filename, frame.lineno or 0)}"
    return f"{where}: {str(error).strip().splitlines()[0]}" if str(error).strip() else where
