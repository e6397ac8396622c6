"""Run one Python source compiled on small fields and uncompiled on big ones.

Kernels never allocate: their callers pass every array. That lets numba drop reference counting,
which would otherwise cost more than a short vector operation, and nothing leaks on Ctrl-C.
"""

from __future__ import annotations

import contextlib
import functools
import inspect
import signal
import threading
from collections.abc import Callable, Iterator
from typing import Any, TypeVar, cast

import numba
from llvmlite import ir
from numba import types
from numba.core import event
from numba.extending import intrinsic, overload, overload_method

from .._support.process import set_python_handler
from . import numba_internals, patience
from .numba_internals import cgutils

Function = TypeVar("Function", bound=Callable[..., Any])

_OPTIONS = {**numba_internals.OPTIONS, "error_model": "numpy"}
_INLINED = {**_OPTIONS, "forceinline": True}
_WORK_BETWEEN_SIGNALS = 1 << 25


def kernel(function: Function) -> Function:
    """Compile ``function(K, ...)`` when ``K`` allows it. Other kernels may call the result."""

    if numba.config.DISABLE_JIT:
        return function
    compiled = _dispatcher(function)

    @functools.wraps(function)
    def run(K: Any, *arguments: Any) -> Any:
        if not K.compiled:
            return K.interpret(function, arguments)
        if patience.seconds_left > 0 and (account := _postponed(compiled, K, arguments)):
            for result in patience.attempt(account, function, K, arguments):
                return result
        return compiled(K, *arguments)

    numba_internals.share(run, compiled)
    return cast(Function, run)


def formal(function: Function) -> Function:
    """Mark a kernel that tests for zero only to save work. A proof by cases does not fork there."""
    vars(function)["is_formal"] = True
    return function


_accounts: dict[tuple[Any, ...], patience.Account | None] = {}  # by kernel and kind of field


def _postponed(compiled: Any, K: Any, arguments: tuple[Any, ...]) -> patience.Account | None:
    """Return the kernel's account if a call needs the compiler, and the field can do without."""
    if (key := (compiled, type(K), K.dtype)) not in _accounts:
        signature = tuple(map(numba.typeof, (K, *arguments)))
        file = numba_internals.file_of(compiled, signature)
        account = patience.Account(functools.partial(compiled.compile, signature), file)
        _accounts[key] = None if K.interpreted is None or account.is_cached() else account
    return _accounts[key]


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


def spend(work: int, amount: int) -> int:
    """Add to a count of field operations, and let Ctrl-C through when it has grown large."""
    patience.check()  # the interpreter handles signals itself
    return 0


def _spend(work: int, amount: int) -> int:
    if work + amount < _WORK_BETWEEN_SIGNALS:
        return work + amount
    _handle_signals()
    return 0


def _handle_signals() -> None:
    """Stand for the call to Python in compiled code."""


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


overload(spend, _INLINED, strict=False)(_like(spend, lambda *_: _spend))
overload(_handle_signals, jit_options=_OPTIONS)(lambda: lambda: _check_signals())


def popcount(bits: Any) -> int:
    """Count the ones of an unsigned 64-bit integer."""
    return int(bits).bit_count()


@intrinsic
def _count_ones(typing_context: Any, bits: Any) -> Any:
    return types.int64(types.uint64), lambda context, builder, _, values: builder.ctpop(values[0])


overload(popcount, jit_options=_INLINED, strict=False)(lambda bits: lambda bits: _count_ones(bits))


def bind(function: Callable[..., Any], K: Any, *arguments: Any) -> Any:
    """Return the kernel for arguments of exactly these types, which it then does not check.

    That saves several microseconds a call, which matters for a single short word. The result is
    None if it is too early to compile.
    """
    if not K.compiled:
        return function
    compiled = _dispatcher(vars(function)["__wrapped__"])
    if patience.seconds_left > 0 and _postponed(compiled, K, arguments):
        return None
    return compiled.compile(tuple(map(numba.typeof, (K, *arguments))))


@functools.cache
def _dispatcher(function: Any) -> Any:
    dispatcher = numba.njit(function, nogil=True, **_OPTIONS)
    numba_internals.keep_on_disk(dispatcher)
    build = _holding_interrupts()(dispatcher.compile)
    # numba would compile a kernel again for each constant that another one passes to it.
    dispatcher.compile = lambda kinds: build(tuple(map(types.unliteral, kinds)))
    return dispatcher


_held: list[Callable[[], object]] = []


@contextlib.contextmanager
def _holding_interrupts() -> Iterator[None]:
    """Put Ctrl-C off until the next pass of the compiler. Inside LLVM's callbacks it is lost."""
    handler = signal.getsignal(signal.SIGINT)
    if threading.current_thread() is not threading.main_thread() or not callable(handler):
        yield
        return
    set_python_handler(signal.SIGINT, lambda *details: _held.append(lambda: handler(*details)))
    try:
        yield
    finally:
        set_python_handler(signal.SIGINT, handler)
        _release_interrupts()


def _release_interrupts() -> None:
    if _held and threading.current_thread() is threading.main_thread():
        handle, _held[:] = _held[0], []
        handle()


class _Listener(event.Listener):  # type: ignore[misc]
    def __init__(self, action: Callable[[Any], None]) -> None:
        self.action = action

    def on_start(self, started: Any) -> None:
        self.action(started.data)

    def on_end(self, ended: Any) -> None:
        pass


def _on_compile(data: Any) -> None:
    """Explain the pause the first time that a kernel is not in the cache."""
    if (data["dispatcher"].py_func.__module__ or "").startswith(__package__):
        patience.announce("compiling kernels for this kind of field; later runs reuse them.")


event.register("numba:compile", _Listener(_on_compile))
event.register("numba:run_pass", _Listener(lambda _: _release_interrupts()))
