"""The names under which a counterexample shows the values of a trial."""

from __future__ import annotations

import dis
import itertools
from collections.abc import Iterator
from types import FrameType
from typing import Any

from ..engine.trial import Trial

_STORES = ("STORE_FAST", "STORE_DEREF")


def named_values(trial: Trial) -> dict[str, Any]:
    """Return each drawn value, under the variable that it was assigned to or else its number."""
    values: dict[str, Any] = {}
    for number, (pool, whole, callers, _) in enumerate(trial.taken, 1):
        pair = zip(("message", "word"), whole, strict=True) if pool.kind == "word" else None
        for kind, value in pair or [(pool.kind, whole)]:
            held = [(name, let) for name, (let, after) in trial.named.items() if after == number]
            held = [*itertools.chain.from_iterable(itertools.starmap(_assigned, callers)), *held]
            names = (name for name, other in held if other is value and name not in values)
            values[next(names, f"draw {number} ({kind})")] = value
    for name, (value, _) in trial.named.items():
        values[name if values.get(name, value) is value else f"{name} (let)"] = value
    return values


def _assigned(frame: FrameType, offset: int) -> Iterator[tuple[str, Any]]:
    """Yield the variables that the statement of a call assigns to, from the left, with values."""
    steps = list(dis.get_instructions(frame.f_code))
    call = max(i for i, step in enumerate(steps) if step.offset <= offset)
    line, found = _line(steps[call]), []
    for step in steps[call:]:
        if step.opname.startswith(_STORES) and _line(step) <= line:  # a target precedes its value
            names = [step.argval] if isinstance(step.argval, str) else step.argval
            found += [(step.positions, name) for name in names[: 2 - ("LOAD" in step.opname)]]
        elif found or step.opname in ("POP_TOP", "RETURN_VALUE", "YIELD_VALUE"):
            break
    for _, name in sorted(found, key=lambda pair: [n or 0 for n in pair[0] or ()]):
        if name in frame.f_locals:
            yield name, frame.f_locals[name]


def _line(step: dis.Instruction) -> int:
    return (step.positions and step.positions.lineno) or 0
