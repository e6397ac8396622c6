"""A conjecture: a function that draws what it needs, and returns a truth value or asserts."""

from __future__ import annotations

import dis
import functools
import traceback
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from ..conditions import condition
from ..engine.trial import Trial
from ..inspection import guard
from ..inspection.parts import codes_of
from ..reports.counterexample import Counterexample
from .draw import Draw
from .naming import named_values


@dataclass
class Conjecture:
    name: str
    function: Callable[[Draw], object]
    examples: list[list[Any]] = field(default_factory=list)
    defaults: dict[str, Any] = field(default_factory=dict)

    def run(self, trial: Trial) -> Counterexample | None:
        try:
            result = self.function(Draw(trial))
            if result is None and not self.asserts:
                trial.tally.doubts[self.name] = SILENT
            verdict = condition(() if result is None else result)
            trial.tally.grounds.checked = int(bool(verdict.parts or verdict.plain or self.asserts))
            if verdict:
                return None
            reason = repr(verdict).removeprefix("False: ").replace("the test", "the conjecture")
        except AssertionError as error:
            reason = failed_assertion(error)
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

    @property
    def watched(self) -> list[Callable[..., Any]]:
        return [self.function]

    @functools.cached_property
    def asserts(self) -> bool:
        """Whether the function, or one that it names, may assert. Returning None then passes."""
        codes = codes_of(self.function, guard.is_ours)
        names = (name for code in codes for name in code.co_names)
        steps = (
            step.argrepr + step.opname for code in codes for step in dis.get_instructions(code)
        )
        return any("assert" in word.lower() or word == "raises" for word in (*names, *steps))


SILENT = (
    "on some draws it returns None and asserts nothing; return a truth value, or end with "
    "return True"
)


def failed_assertion(error: AssertionError) -> str:
    frames = traceback.extract_tb(error.__traceback__)
    theirs = next((f for f in frames if not guard.is_ours(f.filename)), frames[-1]).filename
    frame = next(f for f in reversed(frames) if f.filename == theirs)
    where = f"an assertion failed at {guard.describe_line(frame.filename, frame.lineno or 0)}"
    return f"{where}: {str(error).strip().splitlines()[0]}" if str(error).strip() else where
