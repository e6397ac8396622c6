"""The parts of a user's function that a trial may skip, and a record of those that it ran.

A *part* is a stretch of bytecode without jumps that computes something. It is none if it lies in an
exception handler, if every way on from it fails, or if it only takes note of a failure. This file
needs nothing of the package.
"""

from __future__ import annotations

import contextlib
import dis
import inspect
import itertools
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from dis import Instruction
from types import CodeType, FrameType
from typing import Any, NamedTuple

_JUMPS = frozenset([*dis.hasjrel, *dis.hasjabs])
_RAISES = ("RAISE_VARARGS", "RERAISE")
_RETURNS = ("RETURN_VALUE", "RETURN_CONST")
_ALWAYS_JUMPS = ("JUMP_FORWARD", "JUMP_BACKWARD", "JUMP_BACKWARD_NO_INTERRUPT")
_TESTS = ("COMPARE_OP", "CONTAINS_OP", "UNARY_NOT")
_COLLECTS = ("LIST_APPEND", "SET_ADD", "MAP_ADD")
_LOADS = ("LOAD_FAST", "LOAD_DEREF", "LOAD_GLOBAL", "STORE_FAST_LOAD_FAST")
_NOTES = frozenset(["add", "append", "assume", "debug", "fail", "info", "let", "print", "warn"])
_ZERO_TESTS = frozenset(["__bool__", "__eq__", "__ne__", "degree", "is_zero", "hamming_weight"])


class Place(NamedTuple):
    """An instruction, by what it stands for in the source. The compiler may repeat one."""

    filename: str
    line: int
    span: tuple[Any, ...]
    operation: str


class Record:
    """What one trial ran."""

    def __init__(self) -> None:
        self.places: dict[Place, Any] = {}
        """Each place, with the value that was tested for zero on its line, or just before it."""
        self.judges: set[Place] = set()
        """The entries of the functions that returned a truth value, or nothing."""
        self.failed: tuple[str, int] | None = None
        """The file and the line of the first assertion that failed."""


class Parts:
    """The parts of some functions, and of the functions that they name if those judge something.

    :param groups: What :func:`codes_of` returns for each of the main functions.
    """

    def __init__(self, groups: Sequence[Sequence[CodeType]]) -> None:
        self._places: dict[CodeType, dict[int, Place]] = {}
        self._blocks: dict[CodeType, list[list[Instruction]]] = {}
        self._owners: dict[CodeType, CodeType] = {}
        self._main = {codes[0] for codes in groups if codes}
        for code in itertools.chain(*groups):
            owner = self._owners.setdefault(code, code)
            self._owners |= {c: owner for c in code.co_consts if isinstance(c, CodeType)}
            steps = list(dis.get_instructions(code))
            self._places[code] = {step.offset: _place(code, step) for step in steps}
            self._blocks[code] = list(_hopeful(steps))

    def __bool__(self) -> bool:
        """Whether a trial can skip anything."""
        return any(len(b) > 1 or code.co_exceptiontable for code, b in self._blocks.items())

    @contextlib.contextmanager
    def recording(self) -> Iterator[Record]:
        record, outer, tested = Record(), sys.gettrace(), [None]

        def on_call(frame: FrameType, event: str, argument: Any) -> Any:
            if frame.f_code in self._places:
                frame.f_trace_opcodes, frame.f_trace_lines, tested[0] = True, False, None
                return on_step
            if frame.f_back and frame.f_back.f_trace is on_step:
                tested[0] = value = _tested_for_zero(frame)
                if value is not None and frame.f_code.co_name != "degree":
                    line = frame.f_back.f_code.co_filename, frame.f_back.f_lineno
                    record.places |= {place: value for place in record.places if place[:2] == line}
            return None

        def on_step(frame: FrameType, event: str, argument: Any) -> Any:
            if event == "opcode" and (place := self._places[frame.f_code].get(frame.f_lasti)):
                record.places.setdefault(place, tested[0])
            elif event == "return" and _is_verdict(argument):
                record.judges.add(self._entry(frame.f_code))
            elif event == "exception" and argument[0] is AssertionError:
                record.failed = record.failed or (frame.f_code.co_filename, frame.f_lineno)
            return on_step

        sys._getframe().f_trace_opcodes = True  # noqa: SLF001 (Python 3.12 needs it set first)
        sys.settrace(on_call)
        try:
            yield record
        finally:
            sys.settrace(outer)

    def lacking(
        self, ran: Callable[[Place], bool], enough: Callable[[Place], bool], judges: set[Place]
    ) -> Iterator[Place]:
        """Yield a place in each part that has not run enough, in the functions that were called."""
        for code, blocks in self._blocks.items():
            owner, places = self._owners[code], self._places[code]
            if any(map(ran, places.values())) and (
                owner in self._main or self._entry(owner) in judges
            ):
                for block in blocks:
                    left = [step for step in block if not enough(places[step.offset])]
                    if _computes(left, collects=code.co_name == "<genexpr>"):
                        yield places[
                            next(s for s in left if _loads(s) or s.opname in _TESTS).offset
                        ]

    def _entry(self, code: CodeType) -> Place:
        return Place(code.co_filename, code.co_firstlineno, (), code.co_name)


@contextlib.contextmanager
def unrecorded() -> Iterator[None]:
    """Run code whose parts do not count as having run."""
    outer = sys.gettrace()
    sys.settrace(None)
    try:
        yield
    finally:
        sys.settrace(outer)


def codes_of(function: Any, is_ours: Callable[[str], bool]) -> list[CodeType]:
    """Return the code of a function, and of the user's functions that it names."""
    found: dict[CodeType, None] = {}
    for named in (pending := [function]):
        plain = inspect.unwrap(getattr(named, "func", named))
        if not inspect.isroutine(plain) and callable(plain):
            plain = type(plain).__call__
        code = getattr(plain, "__code__", None)
        if not isinstance(code, CodeType) or code in found or is_ours(code.co_filename):
            continue
        for inner in (codes := [code]):
            codes += [constant for constant in inner.co_consts if isinstance(constant, CodeType)]
        found |= dict.fromkeys(codes)
        others = [plain.__globals__.get(name) for inner in codes for name in inner.co_names]
        others += inspect.getclosurevars(plain).nonlocals.values()
        pending += filter(inspect.isfunction, others)
    return list(found)


def _tested_for_zero(frame: FrameType) -> Any:
    """Return the value of which a call asks whether it is zero, if it does."""
    if frame.f_code.co_name not in _ZERO_TESTS:
        return None
    other = frame.f_locals.get("other", 0)
    return frame.f_locals.get("self") if type(other) is int and other == 0 else None


def _is_verdict(value: Any) -> bool:
    return type(value).__name__ in ("bool", "bool_", "Condition", "NoneType")


def _place(code: CodeType, step: Instruction) -> Place:
    line, *span = step.positions or (None,)
    return Place(code.co_filename, line or code.co_firstlineno, tuple(span), step.opname)


def _hopeful(steps: list[Instruction]) -> Iterator[list[Instruction]]:
    """Yield the blocks that are reached without an exception, and from which it may not fail."""
    ends = (*_RAISES, *_RETURNS)
    starts = {0, *(step.argval for step in steps if step.opcode in _JUMPS)}
    starts |= {
        b.offset for a, b in itertools.pairwise(steps) if a.opcode in _JUMPS or a.opname in ends
    }
    blocks: dict[int, list[Instruction]] = {}
    for step in steps:
        if step.offset in starts:
            block = blocks[step.offset] = []
        block.append(step)
    onward: dict[int, list[int]] = {}
    for start, following in itertools.zip_longest(blocks, list(blocks)[1:]):
        last = blocks[start][-1]
        falls = following is not None and last.opname not in (*ends, *_ALWAYS_JUMPS)
        onward[start] = [following] * falls + [last.argval] * (last.opcode in _JUMPS)
    back = {start: [a for a in blocks if start in onward[a]] for start in blocks}
    passing = _closure((start for start in blocks if _may_pass(blocks[start])), back)
    yield from (blocks[start] for start in sorted(_closure([0], onward) & passing))


def _may_pass(block: list[Instruction]) -> bool:
    """Whether a block returns, and something other than False."""
    if block[-1].opname not in _RETURNS:
        return False
    given = block[-1] if block[-1].opname == "RETURN_CONST" or len(block) < 2 else block[-2]
    return not (given.opname.endswith("_CONST") and given.argval is False)


def _closure(starts: Iterable[int], edges: dict[int, list[int]]) -> set[int]:
    found = set(pending := list(starts))
    for start in pending:
        new = set(edges[start]) - found
        found |= new
        pending += new
    return found


def _loads(step: Instruction) -> bool:
    return step.opname.startswith(_LOADS) and step.opname != "LOAD_FAST_AND_CLEAR"


def _computes(steps: list[Instruction], collects: bool) -> bool:
    """Whether these test something, or use a variable for more than a note.

    ``bad.append(x)``, ``n += 1`` and the bare item of a comprehension are notes. ``collects`` says
    that the steps are in a generator expression.
    """
    if any(step.opname in _TESTS for step in steps):
        return True
    if not any(map(_loads, steps)):
        return False
    collects |= any(step.opname in _COLLECTS for step in steps)
    calls = sum(step.opname in ("CALL", "CALL_KW", "CALL_FUNCTION_EX") for step in steps)
    notes = sum(step.opname.startswith("LOAD") and str(step.argval) in _NOTES for step in steps)
    counts = any(
        b.opname == "BINARY_OP" and b.argrepr == "+=" and not _loads(a) and a.argval == 1
        for a, b in itertools.pairwise(steps)
    )
    return calls > notes or not (calls or counts or collects)
