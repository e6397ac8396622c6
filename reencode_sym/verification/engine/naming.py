"""The names under which a counterexample shows the values of a trial."""

from __future__ import annotations

import dis
import functools
import itertools
from collections.abc import Iterator
from types import CodeType, FrameType
from typing import Any

from .trial import Trial

_STORES = ("STORE_FAST", "STORE_DEREF")
_ENDS = ("POP_TOP", "RETURN_VALUE", "YIELD_VALUE")
_MUTABLE = ("elements", "vector", "matrix", "word")


def names_of(trial: Trial) -> list[list[str]]:
    """Return the variables that each draw was assigned to, or else its number.

    A word has two, and a list has one for each element if it was unpacked, as in ``a, b = ...``.
    """
    found: list[list[str]] = []
    used: set[str] = set()
    for number, (pool, whole, callers, _) in enumerate(trial.taken, 1):
        held = [(name, let) for name, (let, after) in trial.named.items() if after == number]
        held = [*itertools.chain.from_iterable(itertools.starmap(_assigned, callers)), *held]
        pieces = [(pool.kind, whole)]
        if pool.kind == "word":
            pieces = [*zip(("message", "word"), whole, strict=True)]
        elif pool.kind == "elements" and held[1:] and [id(x) for _, x in held] == [*map(id, whole)]:
            pieces = [("element", x) for x in whole]
        found.append([])
        for kind, given in pieces:
            names = (name for name, other in held if other is given and name not in used)
            found[-1].append(next(names, f"draw {number} ({kind})"))
            used.add(found[-1][-1])
    return found


def named_values(trial: Trial) -> dict[str, Any]:
    """Return each value as it was drawn, and each that was named, by name."""
    values: dict[str, Any] = {}
    originals: dict[str, Any] = {}  # the objects that the statement got, and may have changed
    for names, (pool, whole, *_), plain in zip(
        names_of(trial), trial.taken, trial.tape, strict=False
    ):
        drawn = pool.value(plain) if pool.kind in _MUTABLE else whole
        values.update(zip(names, drawn if names[1:] else [drawn], strict=False))
        originals.update(zip(names, whole if names[1:] else [whole], strict=False))
    for name, (value, _) in trial.named.items():
        if originals.get(name, value) is not value:
            values[f"{name} (let)"] = value
        else:
            values.setdefault(name, value)
    return values


def _assigned(frame: FrameType, offset: int) -> Iterator[tuple[str, Any]]:
    """Yield the variables that the statement of a call assigns to, from the left, with values."""
    names = (name for name in _targets(frame.f_code, offset) if name in frame.f_locals)
    return ((name, frame.f_locals[name]) for name in names)


@functools.lru_cache(256)
def _targets(code: CodeType, offset: int) -> list[str]:
    steps = list(dis.get_instructions(code))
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
    return [name for _, name in sorted(found, key=lambda pair: [n or 0 for n in pair[0] or ()])]


def _line(step: dis.Instruction) -> int:
    return (step.positions and step.positions.lineno) or 0
