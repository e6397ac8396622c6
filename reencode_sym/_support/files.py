"""Write files so that a reader never sees half of one."""

from __future__ import annotations

import os
import shutil
import uuid
from pathlib import Path
from typing import TypeAlias

from . import checks

PathLike: TypeAlias = str | os.PathLike[str]


def checked_path(path: object) -> Path:
    if not isinstance(path, str | os.PathLike):
        raise TypeError(f"path must be a string or a Path, not {checks.brief(path)}")
    return Path(path)


def write_atomically(path: PathLike, content: str | bytes) -> None:
    """Replace the file by this content, or leave it as it was."""
    target = checked_path(path).resolve()
    if not target.parent.is_dir():
        raise FileNotFoundError(f"path is {os.fspath(path)!r}, but its folder does not exist")
    if target.exists() and not target.is_file():
        raise ValueError(f"path is {os.fspath(path)!r}, which is no regular file; give a file name")
    draft = target.with_name(f".{uuid.uuid4().hex}.tmp")
    try:
        with draft.open("xb") as file:
            file.write(content.encode() if isinstance(content, str) else content)
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
