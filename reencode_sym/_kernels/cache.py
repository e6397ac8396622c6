"""Keep compiled kernels on disk, in a way that no damage or race can break.

numba's own cache has one index for all the signatures of a function, which it rewrites without a
lock. Here each signature has a file of its own, with a checksum, and the file appears atomically.
One that cannot be read or written only costs a compilation.
"""

from __future__ import annotations

import contextlib
import functools
import hashlib
import importlib
import pickle
import sys
from pathlib import Path
from typing import Any

import numba
from numba.core import caching, dispatcher, serialize

from .._files import write_atomically

_CHECKSUM = hashlib.sha256().digest_size


class Cache(caching.FunctionCache):  # type: ignore[misc]
    def has(self, signature: Any, context: Any) -> bool:
        return self._path(signature, context.codegen()).exists()

    def load_overload(self, signature: Any, context: Any) -> Any:
        context.refresh()
        with contextlib.suppress(Exception):
            path = self._path(signature, context.codegen())
            content = path.read_bytes()
            if content[:_CHECKSUM] == _checksum(path, content[_CHECKSUM:]):
                return self._impl.rebuild(context, pickle.loads(content[_CHECKSUM:]))
        return None

    def save_overload(self, signature: Any, compiled: Any) -> None:
        with contextlib.suppress(OSError, ValueError):
            if self._impl.check_cachable(compiled):
                self._impl.locator.ensure_cache_path()
                path = self._path(signature, compiled.codegen)
                content = serialize.dumps(self._impl.reduce(compiled))
                write_atomically(path, _checksum(path, content) + content)

    def _path(self, signature: Any, codegen: Any) -> Path:
        source = Path(self._py_func.__code__.co_filename).read_bytes()
        key = repr((_digest(), str(signature), codegen.magic_tuple())).encode() + source
        name = f"{self._py_func.__module__.rpartition('.')[2]}.{self._py_func.__name__}"
        return Path(self.cache_path, f"{name}-{hashlib.sha256(key).hexdigest()[:24]}.nbc")


def import_galois() -> None:
    """Import galois with this cache. It compiles a function on import, and would fail on damage."""
    theirs, dispatcher.FunctionCache = dispatcher.FunctionCache, Cache
    try:
        importlib.import_module("galois")
    finally:
        dispatcher.FunctionCache = theirs


def _checksum(path: Path, content: bytes) -> bytes:
    return hashlib.sha256(path.name.encode() + content).digest()


@functools.cache
def _digest() -> str:
    """Sum up all that compiled code depends on. numba would miss an edit to a helper's file."""
    settings = sys.version, numba.__version__, numba.config.BOUNDSCHECK, int(numba.config.OPT)
    digest = hashlib.sha256(repr(settings).encode())
    for path in sorted(Path(__file__).parent.rglob("*.py")):
        digest.update(path.read_bytes())
    return digest.hexdigest()
