"""All that this package uses of numba's private names, most of it to keep kernels on disk.

numba's own cache has one index for all the signatures of a function, which it rewrites without a
lock. Here each signature has a file of its own, with a checksum, and the file appears atomically.
One that cannot be read or written only costs a compilation, and so does a numba whose cache has
changed inside. Any other change to these names stops the import, with a message.
"""

from __future__ import annotations

import contextlib
import functools
import hashlib
import importlib
import pickle
import sys
import threading
from pathlib import Path
from typing import Any

import numba

from .._support.files import write_atomically

_UNSUPPORTED = (
    f"numba {numba.__version__} has changed a private name that reencode_sym relies on; "
    'upgrade reencode_sym, or run: pip install "numba<0.69"'
)
try:
    from numba.core import caching, cpu, dispatcher, serialize
    from numba.core import cgutils as cgutils
except ImportError as error:
    raise ImportError(_UNSUPPORTED) from error

OPTIONS = {"_nrt": False, "no_cfunc_wrapper": True}
"""No reference counts, and no entry point for C."""

_CHECKSUM = hashlib.sha256().digest_size
_IMPORTING = threading.Lock()


def share(wrapper: Any, compiled: Any) -> None:
    """Let a kernel that calls ``wrapper`` call ``compiled``, so that it is compiled only once."""
    vars(wrapper)["_numba_type_"] = numba.types.Dispatcher(compiled)


def keep_on_disk(compiled: Any) -> None:
    vars(compiled)["_cache"] = _Unopened(compiled.py_func)


def file_of(compiled: Any, signature: Any) -> Path | None:
    """Return where the cache holds a kernel or would hold it, or None if there is no cache."""
    with contextlib.suppress(AttributeError, KeyError):
        return Path(vars(compiled)["_cache"].path(signature, compiled.targetctx.codegen()))
    return None


@functools.cache
def import_galois() -> Any:
    """Import galois with this cache. It compiles a function on import, and would fail on damage."""
    with _IMPORTING:
        theirs, dispatcher.FunctionCache = dispatcher.FunctionCache, _Cache
        try:
            return importlib.import_module("galois")
        finally:
            dispatcher.FunctionCache = theirs


def _require_support() -> None:
    def wrapper() -> None:
        pass

    if not numba.config.DISABLE_JIT:
        share(wrapper, compiled := numba.njit(lambda: None))
        if numba.extending.typeof_impl(wrapper, None) != numba.typeof(compiled):
            raise ImportError(_UNSUPPORTED)
    options = getattr(cpu, "CPUTargetOptions", None)
    needed = [(caching, "FunctionCache"), (caching, "NullCache"), (dispatcher, "FunctionCache")]
    if not all(hasattr(*pair) for pair in needed + [(options, name) for name in OPTIONS]):
        raise ImportError(_UNSUPPORTED)


_require_support()


class _Cache(caching.FunctionCache):  # type: ignore[misc]
    def load_overload(self, signature: Any, context: Any) -> Any:
        with contextlib.suppress(Exception):
            path = self.path(signature, context.codegen())
            content = path.read_bytes()
            if content[:_CHECKSUM] == _checksum(path, content[_CHECKSUM:]):
                # A refresh is slow, but without it LLVM aborts on a symbol of numba's runtime.
                if b"NRT_" in content or not self._py_func.__module__.startswith(__package__):
                    context.refresh()
                return self._impl.rebuild(context, pickle.loads(content[_CHECKSUM:]))
        return None

    def save_overload(self, signature: Any, compiled: Any) -> None:
        with contextlib.suppress(OSError, ValueError, AttributeError):
            if self._impl.check_cachable(compiled):
                self._impl.locator.ensure_cache_path()
                path = self.path(signature, compiled.codegen)
                content = serialize.dumps(self._impl.reduce(compiled))
                write_atomically(path, _checksum(path, content) + content)

    def path(self, signature: Any, codegen: Any) -> Path:
        source = Path(self._py_func.__code__.co_filename).read_bytes()
        key = repr((_digest(), str(signature), codegen.magic_tuple())).encode() + source
        name = f"{self._py_func.__module__.rpartition('.')[2]}.{self._py_func.__name__}"
        return Path(self.cache_path, f"{name}-{hashlib.sha256(key).hexdigest()[:24]}.nbc")


class _Unopened:
    """Stands for a kernel's cache. To open each would slow the import, and few are ever used."""

    def __init__(self, function: Any) -> None:
        self._function = function

    def __getattr__(self, name: str) -> Any:
        return getattr(_open(self._function), name)


@functools.cache
def _open(function: Any) -> Any:
    with contextlib.suppress(RuntimeError, OSError, TypeError):  # as when no folder is writable
        return _Cache(function)
    return caching.NullCache()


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
