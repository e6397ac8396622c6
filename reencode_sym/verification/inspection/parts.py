"""Run the *twins* of a user's functions: copies that report which of their parts ran."""

from __future__ import annotations

import dis
import functools
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from types import CellType, CodeType, FunctionType, MethodType
from typing import Any

from . import guard
from .rewriting import PROBE, Place, Rewritten, rewritten

_TESTING = ("_pytest", "pytest", "unittest", "numpy.testing", "pandas._testing")
_VERDICTS = ("bool", "bool_", "Condition", "NoneType")


@dataclass
class Record:
    """What one trial ran."""

    places: dict[Place, tuple[Any, ...]] = field(default_factory=dict)
    """Each place, with the values that had been tested for zero when it first ran."""
    tested: dict[int, Any] = field(default_factory=dict)
    failed: Place | None = None  # the first assertion that failed


class Probe:
    """Makes the twins, and hears from them. They call the twins of the user's other functions."""

    def __init__(self) -> None:
        self.record = Record()
        self.asserts = False  # whether a function that was called may assert
        self.unread: str | None = None  # the first one that has no source
        self._known: dict[tuple[str, CodeType], Rewritten | None] = {}
        self._judges: set[Place] = set()  # the entries of the functions whose parts must run

    def main(self, function: Any) -> Any:
        """Return the twin of a statement or of a side, all of whose parts must run."""
        return self.twin(function, is_main=True)

    def parts(self, entered: Callable[[Place], object]) -> Iterator[Place]:
        """Yield the parts that must run, in the functions that were entered."""
        for found in self._known.values():
            if found and (found.entry in self._judges or found.asserts):
                yield from sorted(part for part, entry in found.parts.items() if entered(entry))

    # What the twins call.

    def twin(self, function: Any, is_main: bool = False) -> Any:
        kind = type(function)
        if kind is MethodType:
            return MethodType(self.twin(function.__func__, is_main), function.__self__)
        if kind is functools.partial:
            return kind(self.twin(function.func, is_main), *function.args, **function.keywords)
        if kind is not FunctionType:
            self.asserts |= _is_testing(function if isinstance(function, type) else kind)
            is_own = callable(function) and type(kind.__call__) is FunctionType
            return self.twin(function.__call__, is_main) if is_own else function
        code = function.__code__
        if (key := (code.co_filename, code)) not in self._known:
            self._known[key] = self._read(function, is_main)
        if (found := self._known[key]) is None:
            marked = vars(function).get("conjecture")
            return self.twin(marked.function) if marked else function
        if is_main:
            self._judges.add(found.entry)
        cells = dict(zip(code.co_freevars, function.__closure__ or (), strict=True))
        closure = tuple((cells | {PROBE: CellType(self)})[name] for name in found.code.co_freevars)
        twin = FunctionType(found.code, function.__globals__, None, function.__defaults__, closure)
        twin.__kwdefaults__ = function.__kwdefaults__
        return twin

    def ran(self, place: Place, value: Any = None) -> Any:
        if place not in self.record.places:
            self.record.places[place] = tuple(self.record.tested.values())
        return value

    def tested(self, value: Any) -> Any:
        if not isinstance(value, int):
            self.record.tested[id(value)] = value
        return value

    def returned(self, entry: Place, value: Any) -> Any:
        if type(value).__name__ in _VERDICTS:
            self._judges.add(entry)
        return value

    def asserted(self, place: Place, value: Any) -> bool:
        if not (holds := bool(value)):
            self.record.failed = self.record.failed or place
        return holds

    def _read(self, function: FunctionType, is_main: bool) -> Rewritten | None:
        code = function.__code__
        self.asserts |= _is_testing(function)
        beside = any(name == code.co_filename and found for (name, _), found in self._known.items())
        if PROBE in code.co_freevars or guard.is_ours(code.co_filename):
            return None
        if guard.is_library(code.co_filename) and not (is_main or beside):
            return None
        if found := rewritten(function):
            self.asserts |= found.asserts
            return found
        self.unread, self.asserts = self.unread or code.co_name, self.asserts or _asserts(code)
        return None


def _is_testing(function: Any) -> bool:
    """Whether it is from a library whose functions assert."""
    return f"{function.__module__}.".startswith(tuple(f"{name}." for name in _TESTING))


def _asserts(code: CodeType) -> bool:
    """Whether code that has no source may raise an ``AssertionError`` itself."""
    words = (step.opname.replace("_", "") + step.argrepr for step in dis.get_instructions(code))
    inner = (constant for constant in code.co_consts if isinstance(constant, CodeType))
    return any("assertionerror" in word.lower() for word in words) or any(map(_asserts, inner))
