"""Write files so that a reader never sees half of one."""

from __future__ import annotations

import os
import shutil
import tempfile
import uuid
from pathlib import Path
from typing import TypeAlias

from . import checks

PathLike: TypeAlias = str | os.PathLike[str]


def checked_path(path: object) -> Path:
    if not isinstance(path, str | os.PathLike):
        raise TypeError(f"path must be a string or a Path, not {checks.brief(path)}")
    return Path(path)


def writable_path(path: PathLike) -> Path:
    """Return the file that a save would write, behind any symbolic link, or say why it cannot."""
    target, given = checked_path(path).resolve(), f"path is {os.fspath(path)!r}"
    if not target.parent.is_dir():
        raise FileNotFoundError(f"{given}, but its folder does not exist")
    if target.exists() and not target.is_file():
        raise ValueError(f"{given}, which is no regular file; give a file name")
    part = "folder"
    try:
        tempfile.TemporaryFile(dir=target.parent).close()
        if target.exists():  # to replace a file, the system asks only about its folder
            part = "file"
            os.close(os.open(target, os.O_WRONLY))
    except PermissionError:
        raise PermissionError(
            f"{given}, but that {part} is write-protected; make it writable, or give another path"
        ) from None
    return target


def write_atomically(path: PathLike, content: str | bytes) -> None:
    """Give the file this content, or leave it as it was. It keeps its owner, mode and links."""
    target, data = writable_path(path), content.encode() if isinstance(content, str) else content
    draft = target.with_name(f".{uuid.uuid4().hex}.tmp")
    try:
        with draft.open("xb") as file:
            if target.exists() and not _can_stand_for(draft, target):
                return _overwrite(target, data)
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)


def _can_stand_for(draft: Path, target: Path) -> bool:
    """Give the draft the target's owner and permissions, and say whether nothing else differs."""
    old, new = target.stat(), draft.stat()
    try:
        if (old.st_uid, old.st_gid) != (new.st_uid, new.st_gid):
            os.chown(draft, old.st_uid, old.st_gid)
        shutil.copystat(target, draft)
    except OSError:
        return False
    return old.st_nlink <= 1


def _overwrite(target: Path, data: bytes) -> None:
    """Write in place. The file is cut last, so the old content fits again even on a full disk."""

    def put(content: bytes) -> None:
        with target.open("r+b") as file:
            file.write(content)
            file.truncate()
            os.fsync(file.fileno())

    old = target.read_bytes()
    try:
        put(data)
    except BaseException:
        put(old)
        raise
