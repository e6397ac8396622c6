"""Run one Python source compiled on small fields and uncompiled on big ones.

Kernels never allocate: their callers pass every array. That lets numba drop reference counting,
which would otherwise cost more than a short vector operation, and nothing leaks on Ctrl-C.
"""

from __future__ import annotations

import functools
import hashlib
import inspect
import logging
from collections.abc import Callable
from pathlib import Path
from types import FunctionType
from typing import Any, TypeVar, cast

import numba
from llvmlite import ir
from numba.core import cgutils, event, types
from numba.extending import intrinsic, overload, overload_method

Function = TypeVar("Function", bound=Callable[..., Any])

_OPTIONS = {"_nrt": False, "error_model": "numpy"}
_INLINED = {**_OPTIONS, "forceinline": True}
_WORK_BETWEEN_SIGNALS = 1 << 25


def kernel(function: Function) -> Function:
    """Compile ``function(K, ...)`` when ``K`` allows it. Other kernels may call the result."""
    compiled = functools.cache(lambda: _compile(function))

    @functools.wraps(function)
    def run(K: Any, *arguments: Any) -> Any:
        return (compiled() if K.compiled else function)(K, *arguments)

    overload(run, _OPTIONS, strict=False)(_like(function, lambda *_: function))
    return cast(Function, run)


def helper(function: Function) -> Function:
    """Let kernels call a small function, which is inlined into them."""
    overload(function, _INLINED, strict=False)(_like(function, lambda *_: function))
    return function


def expose_methods(base: type, *names: str) -> None:
    """Let kernels call these methods on any named tuple that derives from ``base``."""

    def expose(name: str) -> None:
        def resolve(context: Any, *arguments: Any) -> Any:
            kind = context.instance_class
            return getattr(kind, name, None) if issubclass(kind, base) else None

        register = overload_method(types.BaseNamedTuple, name, jit_options=_INLINED, strict=False)
        register(_like(getattr(base, name), resolve))

    for name in names:
        expose(name)


def _like(model: Callable[..., Any], resolver: Any) -> Any:
    """Give a resolver the parameters of ``model``: numba binds arguments by them."""
    resolver.__signature__ = inspect.signature(model)
    return resolver


@helper
def spend(work: int, amount: int) -> int:
    """Add to a count of field operations, and let Ctrl-C through when it has grown large."""
    if work + amount < _WORK_BETWEEN_SIGNALS:
        return work + amount
    _handle_signals()
    return 0


def _handle_signals() -> None:
    """Do nothing: the interpreter handles signals itself."""


@intrinsic
def _check_signals(typing_context: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        python = context.get_python_api(builder)
        check = cgutils.get_or_insert_function(
            builder.module, ir.FunctionType(ir.IntType(32), []), "PyErr_CheckSignals"
        )
        lock = python.gil_ensure()
        raised = builder.call(check, [])
        python.gil_release(lock)
        with builder.if_then(cgutils.is_not_null(builder, raised), likely=False):
            context.call_conv.return_exc(builder)
        return context.get_dummy_value()

    return types.none(), generate


overload(_handle_signals, jit_options=_OPTIONS)(lambda: lambda: _check_signals())


def _compile(function: Any) -> Any:
    # numba names a cache file after the function and watches only the file that defines it.
    # A digest in the name makes an edit to any helper, or bounds checking, miss the cache.
    named = FunctionType(function.__code__, function.__globals__)
    named.__qualname__ = f"{function.__name__}_{_digest()}"
    try:
        return numba.njit(named, cache=True, nogil=True, **_OPTIONS)
    except RuntimeError:  # neither the package's folder nor the user's cache is writable
        return numba.njit(named, nogil=True, **_OPTIONS)


@functools.cache
def _digest() -> str:
    digest = hashlib.sha256(repr(bool(numba.config.BOUNDSCHECK)).encode())
    for path in sorted(Path(__file__).parent.rglob("*.py")):
        digest.update(path.read_bytes())
    return digest.hexdigest()[:12]


class _Announcer(event.Listener):  # type: ignore[misc]
    """Explains the pause the first time that a kernel is not in the cache."""

    announced = False

    def on_start(self, started: Any) -> None:
        module = started.data["dispatcher"].py_func.__module__ or ""
        if module.startswith(__package__) and not self.announced:
            self.announced = True
            logging.getLogger("reencode_sym").warning(
                "reencode_sym: compiling kernels for this kind of field; later runs reuse them."
            )

    def on_end(self, ended: Any) -> None:
        pass


event.register("numba:compile", _Announcer())
