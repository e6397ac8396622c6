"""Tell a user's frames from the package's, and name their lines."""

from __future__ import annotations

import linecache
import sys
from pathlib import Path
from types import FrameType

_PACKAGE = str(Path(__file__).parents[2] / "_")[:-1]


def is_ours(filename: str) -> bool:
    return filename.startswith(_PACKAGE)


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
