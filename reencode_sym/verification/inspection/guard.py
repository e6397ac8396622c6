"""Tell a user's frames from the package's, and name their lines."""

from __future__ import annotations

import linecache
import sys
from pathlib import Path
from types import FrameType

_PACKAGE = __file__.rpartition("verification")[0]  # as the import spelt it, which pathlib would not
_PYTHON = linecache.__file__.rpartition("linecache")[0]
_CALLED = frozenset(["contextlib", "functools", "numpy", "reprlib"])


def is_ours(filename: str) -> bool:
    return filename.startswith(_PACKAGE)


def is_library(filename: str) -> bool:
    """Whether a file is the package's, Python's own, or in an installed package."""
    installed = not {"site-packages", "dist-packages"}.isdisjoint(Path(filename).parts)
    return installed or filename.startswith((_PACKAGE, _PYTHON, "<frozen"))


def users_frame() -> FrameType:
    """Return the innermost frame that runs a user's code, or else the outermost one."""
    frame = sys._getframe(1)  # noqa: SLF001
    while frame.f_back and _is_between(frame):
        frame = frame.f_back
    return frame


def _is_between(frame: FrameType) -> bool:
    """Whether a frame is the package's, or that of a library which the package may call."""
    name = frame.f_globals.get("__name__") or ""
    return is_ours(frame.f_code.co_filename) or name.partition(".")[0] in _CALLED


def callers(frame: FrameType | None) -> list[tuple[FrameType, int]]:
    """Return a user's frame and those of theirs that called it, each with where it stands."""
    found = []
    while frame and not is_ours(frame.f_code.co_filename):
        found.append((frame, frame.f_lasti))
        frame = frame.f_back
    return found


def method_in_use() -> str:
    """Name the public function of the package's that a user's code called, for a message."""
    frame, name = sys._getframe(1), "a step"  # noqa: SLF001
    while frame.f_back and _is_between(frame):
        own = frame.f_code.co_name
        if is_ours(frame.f_code.co_filename) and own[0] not in "_<" and own != "taking":
            name = own
        frame = frame.f_back
    return name


def users_line() -> str:
    """Say which line of a user's code is running."""
    frame = users_frame()
    return describe_line(frame.f_code.co_filename, frame.f_lineno)


def describe_line(filename: str, number: int) -> str:
    text = linecache.getline(filename, number).strip()
    return f"line {number} of {Path(filename).name}" + (f", `{text}`" if text else "")
