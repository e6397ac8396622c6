"""Run a long call to FLINT in a copy of this process.

FLINT does not hear Ctrl-C, and it aborts the process when memory runs out. The copy can be lost.

FLINT also holds the GIL, so the copy cannot notice that its caller has gone. A *keeper* stands
between the two, and ends the copy when the caller hangs up or dies. Only the keeper sends a signal,
and only to a child that it has not reaped, so no handler of SIGCHLD can free that pid first.
"""

from __future__ import annotations

import contextlib
import functools
import gc
import os
import pickle
import select
import signal
import socket
import subprocess
from collections.abc import Callable
from typing import Any, NoReturn, TypeVar

T = TypeVar("T")

_POLL_SECONDS = 0.05


def apart(what: str, work: Callable[[], T]) -> T:
    """Return ``work()``, which must pickle. Where there is no ``fork``, it runs here."""
    if not hasattr(os, "fork"):
        return work()
    ours, theirs = socket.socketpair()
    with ours, theirs, ours.makefile("rb") as answer:
        for end in (ours, theirs):
            end.setblocking(True)  # whatever the default timeout is
        keeper, mask = None, signal.pthread_sigmask(signal.SIG_BLOCK, ())
        try:
            try:
                signal.pthread_sigmask(signal.SIG_BLOCK, signal.valid_signals())
                # This forks, and never reaches the command. os.fork would warn of other threads,
                # whose locks the copy does not need, and a filter would hold for every thread.
                keeper = subprocess.Popen(
                    ["false"],
                    stdin=theirs.fileno(),
                    stdout=subprocess.DEVNULL,
                    stderr=subprocess.DEVNULL,
                    preexec_fn=functools.partial(_keep, os.getpid(), work),
                )
            finally:
                signal.pthread_sigmask(signal.SIG_SETMASK, mask)
            theirs.close()
            result: T
            result, failure = pickle.load(answer)
        except (EOFError, pickle.UnpicklingError):
            failure = MemoryError(
                f"{what} stopped FLINT, as a lack of memory does; lower the degrees"
            )
        finally:
            with contextlib.suppress(OSError):  # the keeper may have hung up first
                ours.shutdown(socket.SHUT_WR)
            if keeper:
                keeper.wait()
    if failure:
        raise failure
    return result


def _keep(caller: int, work: Callable[[], Any]) -> NoReturn:
    """Start the copy and outlast it. Signals are blocked, and descriptor 0 leads to the caller."""
    try:
        gc.freeze()  # the caller's garbage is the caller's to finalize
        os.closerange(3, os.sysconf("SC_OPEN_MAX"))  # this also lets Popen return
        signal.signal(signal.SIGCHLD, signal.SIG_DFL)
        if not (copy := os.fork()):
            _answer(work)
        while not os.waitpid(copy, os.WNOHANG)[0]:
            if select.select([0], [], [], _POLL_SECONDS)[0] or os.getppid() != caller:
                os.kill(copy, signal.SIGKILL)
                os.waitpid(copy, 0)
                break
        socket.socket(fileno=0).shutdown(socket.SHUT_WR)  # another fork may hold this end too
    finally:
        os._exit(0)


def _answer(work: Callable[[], Any]) -> NoReturn:
    try:
        signal.signal(signal.SIGABRT, signal.SIG_DFL)  # abort() unblocks it
        for number in (signal.SIGTERM, signal.SIGTSTP):  # so that kill and Ctrl-Z work as usual
            if signal.signal(number, signal.SIG_DFL) == signal.SIG_DFL:
                signal.pthread_sigmask(signal.SIG_UNBLOCK, [number])
        try:
            message = pickle.dumps((work(), None))
        except Exception as error:
            message = pickle.dumps((None, error))
        with open(0, "wb") as line:
            line.write(message)
    finally:
        os._exit(0)
