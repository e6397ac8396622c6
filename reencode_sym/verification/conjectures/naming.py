"""The names under which a counterexample shows the values of a trial."""

from __future__ import annotations

import dis
import itertools
from collections.abc import Iterator
from types import FrameType
from typing import Any

from ..engine.trial import Trial

_STORES = ("STORE_FAST", "STORE_DEREF")
_ENDS = ("POP_TOP", "RETURN_VALUE", "YIELD_VALUE")
_MUTABLE = ("elements", "vector", "matrix", "word")


def named_values(trial: Trial) -> dict[str, Any]:
    """Return each value as it was drawn, under the variable it was assigned to, or its number."""
    values: dict[str, Any] = {}
    originals: dict[str, Any] = {}  # the objects that the statement got, and may have changed
    for number, (pool, whole, callers, _) in enumerate(trial.taken, 1):
        held = [(name, let) for name, (let, after) in trial.named.items() if after == number]
        held = [*itertools.chain.from_iterable(itertools.starmap(_assigned, callers)), *held]
        drawn = pool.value(trial.tape[number - 1]) if pool.kind in _MUTABLE else whole
        pieces = [(pool.kind, whole, drawn)]
        if pool.kind == "word":
            pieces = [*zip(("message", "word"), whole, drawn, strict=True)]
        elif pool.kind == "elements" and 1 < len(held) == len(drawn):  # as in a, b = ...
            unpacked = [*zip(itertools.repeat("element"), whole, drawn)]
            pieces = unpacked if [id(x) for _, x in held] == [*map(id, whole)] else pieces
        for kind, given, value in pieces:
            names = (name for name, other in held if other is given and name not in values)
            values[name := next(names, f"draw {number} ({kind})")] = value
            originals[name] = given
    for name, (value, _) in trial.named.items():
        if originals.get(name, value) is not value:
            values[f"{name} (let)"] = value
        else:
            values.setdefault(name, value)
    return values


def _assigned(frame: FrameType, offset: int) -> Iterator[tuple[str, Any]]:
    """Yield the variables that the statement of a call assigns to, from the left, with values."""
    steps = list(dis.get_instructions(frame.f_code))
    call = max(i for i, step in enumerate(steps) if step.offset <= offset)
    line, found = _line(steps[call]), list[tuple[Any, str]]()
    for before, step in itertools.pairwise(steps[call - 1 :]):
        if step.opname.startswith(_STORES) and _line(step) <= line:  # a target precedes its value
            names = [step.argval] if isinstance(step.argval, str) else step.argval
            names = names[: 2 - ("LOAD" in step.opname)]
            if not found and before.opname not in ("UNPACK_SEQUENCE", "SWAP"):
                names = names[::-1]  # Python 3.13 stores x, y = u, v in one step, from the right
            found += [(step.positions, name) for name in names]
        elif step.opname in _ENDS or (found and step.opname != "UNPACK_SEQUENCE"):
            break
    for _, name in sorted(found, key=lambda pair: [n or 0 for n in pair[0] or ()]):
        if name in frame.f_locals:
            yield name, frame.f_locals[name]


def _line(step: dis.Instruction) -> int:
    return (step.positions and step.positions.lineno) or 0
