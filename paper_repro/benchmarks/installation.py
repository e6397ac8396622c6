"""Install each peer into an environment of its own, beside the checkout's ``.venv``."""

from __future__ import annotations

import contextlib
import ctypes.util
import re
import subprocess
import sys
from pathlib import Path

_HERE = Path(__file__).resolve().parent
_ROOT = _HERE.parent.parent
_LIGHT = ["passagemath-modules", "passagemath-pari"]
_PARTS = "flint", "ntl", "linbox", "singular", "gap", "groups"
_FULL = [*_LIGHT, *(f"passagemath-{part}" for part in _PARTS)]
# NTL slows SageMath over GF(2^m) and FLINT speeds it up over prime fields, so try both installs.
_PACKAGES = {
    "galois": ["galois"],
    "reedsolo": ["reedsolo"],
    "sage-light": _LIGHT,
    "sage-full": _FULL,
}
PEERS = ["libfec", "flint", *_PACKAGES]


class Missing(Exception):
    """A peer cannot be installed here. The message says why."""


def worker(name: str) -> list[str]:
    """Return the command that times a peer, or this package. Install the peer if need be."""
    script = str(_HERE / "peers" / f"with_{name.partition('-')[0]}.py")
    folder = _ROOT / f".venv-{name}"
    if name in ("reencode_sym", "flint"):
        return [sys.executable, script]
    if name == "libfec":
        return [sys.executable, script, ctypes.util.find_library("fec") or _unpack_libfec(folder)]
    python = str(folder / "bin" / "python")
    if not (folder / "installed").exists():
        _run(sys.executable, "-m", "venv", str(folder))
        _run(python, "-m", "pip", "install", "-q", "--prefer-binary", *_PACKAGES[name])
        (folder / "installed").touch()
    return [python, script]


def earlier(commit: str) -> list[str]:
    """Return the command that times the package as it was at a commit, with today's libraries.

    It runs that commit's own script, which knows the names that the package had then.
    """
    folder = _ROOT / f".venv-commit-{re.sub(r'[^0-9A-Za-z]', '_', commit)}"
    folder.mkdir(exist_ok=True)
    archive, peers = str(folder / "package.tar"), _HERE.relative_to(_ROOT) / "peers"
    paths = "reencode_sym", str(peers)
    _run("git", "archive", "-o", archive, "--end-of-options", commit, *paths, folder=_ROOT)
    _run("tar", "-xf", archive, folder=folder)
    script = folder / peers / "with_reencode_sym.py"
    return ["env", f"PYTHONPATH={folder}", sys.executable, str(script)]


def _unpack_libfec(folder: Path) -> str:
    """Unpack the library behind Debian's libfec-dev, which needs no administrator."""
    folder.mkdir(exist_ok=True)
    if not any(folder.rglob("libfec.so*")):
        with contextlib.suppress(Missing):
            _run("apt-get", "download", "libfec0", folder=folder)
            _run("dpkg", "-x", str(next(folder.glob("*.deb"))), ".", folder=folder)
    for library in folder.rglob("libfec.so*"):
        return str(library)
    raise Missing("install Debian's libfec-dev, or libfec from another source")


def _run(*command: str, folder: Path | None = None) -> None:
    try:
        subprocess.run(command, cwd=folder, check=True, capture_output=True, text=True)
    except subprocess.CalledProcessError as error:
        raise Missing((error.stderr.strip().splitlines() or [str(error)])[-1]) from None
    except OSError as error:
        raise Missing(str(error)) from None
