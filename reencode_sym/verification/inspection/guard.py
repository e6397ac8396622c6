"""Polynomials that notice when a user's code looks at them.

The search through the branches of a premise needs that. The package's own calls always go straight
through.
"""

from __future__ import annotations

import linecache
import sys
from collections.abc import Callable, Collection
from pathlib import Path
from types import FrameType
from typing import Any

from ...polynomials import Polynomial

_PACKAGE = str(Path(__file__).parents[2] / "_")[:-1]
_SPECIAL = (
    "__bool__",
    "__eq__",
    "__hash__",
    "__call__",
    "__repr__",
    "__getitem__",
    "__iter__",
    "__lt__",
)
FREE = (  # the methods that look at no coefficient
    *("parent", "base_ring", "hasse", "derivative", "diff", "gradient"),
    *("subs", "substitute", "taylor", "truncate", "shift", "quo_rem"),
)


def is_ours(filename: str) -> bool:
    return filename.startswith(_PACKAGE)


def called_by_user() -> bool:
    """Whether the function that asks was called by a user's code."""
    return not is_ours(sys._getframe(2).f_code.co_filename)  # noqa: SLF001


def users_frame() -> FrameType:
    """Return the innermost frame that runs a user's code, or else the outermost one."""
    frame = sys._getframe(1)  # noqa: SLF001
    while frame.f_back and is_ours(frame.f_code.co_filename):
        frame = frame.f_back
    return frame


def callers(frame: FrameType | None) -> list[tuple[FrameType, int]]:
    """Return a user's frame and those of theirs that called it, each with where it stands."""
    found = []
    while frame and not is_ours(frame.f_code.co_filename):
        found.append((frame, frame.f_lasti))
        frame = frame.f_back
    return found


def method_in_use() -> str:
    """Name the function of the package's that a user's code called, for a message."""
    frame = sys._getframe(1)  # noqa: SLF001
    while frame.f_back and is_ours(frame.f_back.f_code.co_filename):
        frame = frame.f_back
    return frame.f_code.co_name


def users_line() -> str:
    """Say which line of a user's code is running."""
    frame = users_frame()
    return describe_line(frame.f_code.co_filename, frame.f_lineno)


def describe_line(filename: str, number: int) -> str:
    text = linecache.getline(filename, number).strip()
    return f"line {number} of {Path(filename).name}" + (f", `{text}`" if text else "")


def guarded(free: Collection[str], handle: Callable[..., Any]) -> type[Polynomial]:
    """Return a kind of polynomial whose methods, but for the free ones, a user reaches indirectly.

    Such a call becomes ``handle(name, polynomial, *arguments)``.
    """

    def intercept(name: str) -> Callable[..., Any]:
        def method(*arguments: Any, **named: Any) -> Any:
            if not called_by_user():
                return getattr(Polynomial, name)(*arguments, **named)
            return handle(name, *arguments, **named)

        return method

    public = [n for n in dir(Polynomial) if n[0] != "_" and callable(getattr(Polynomial, n))]
    methods = {name: intercept(name) for name in (*public, *_SPECIAL) if name not in free}
    return type("Polynomial", (Polynomial,), {"__slots__": (), **methods})
