"""Run jobs in a *helper*: a new Python process of low priority, which ends when this one does.

Nothing here waits for it. A shell starts it and leaves, so it is no child of this process and needs
no reaping, and it ignores Ctrl-C. It watches a pipe, its *lifeline*, which the system closes
however this process ends. It runs this file as a script, so the file imports none of the package.
"""

from __future__ import annotations

import contextlib
import gc
import os
import pickle
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

_NICENESS = 10  # so that where no core is idle, the caller keeps nine tenths of its own

_lifelines: dict[Path, int] = {}  # our ends, by the folder that each helper writes in


def start(jobs: Sequence[Callable[[], object]], folder: Path, settings: Mapping[str, str]) -> None:
    """Start a helper that calls the jobs in order, with these variables in its environment.

    A folder has one helper at a time among all processes, and ``BlockingIOError`` says that it has
    one now. Any other ``OSError`` says that there can be none.
    """
    if os.name != "posix" or not sys.executable or getattr(sys, "frozen", False):
        raise OSError("a helper needs a shell, and an interpreter to start")
    import fcntl

    with contextlib.ExitStack() as handed_over:
        handed_over.callback(os.close, lock := os.open(folder, os.O_RDONLY))
        fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        orders = handed_over.enter_context(tempfile.TemporaryFile())
        pickle.dump(sys.path, orders)
        pickle.dump(jobs, orders)
        orders.seek(0)
        if (old := _lifelines.pop(folder, None)) is not None:
            os.close(old)
        lifeline, _lifelines[folder] = os.pipe()
        handed_over.callback(os.close, lifeline)
        command = sys.executable, "-P", __file__, str(lifeline), str(orders.fileno())
        subprocess.run(
            ["/bin/sh", "-c", '"$@" &', "sh", *command],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            pass_fds=(lock, lifeline, orders.fileno()),
            env={**os.environ, **settings},
            check=False,
        )


def _serve(lifeline: int, orders: int) -> None:
    def end_with_the_caller() -> None:
        os.read(lifeline, 1)
        os._exit(0)

    threading.Thread(target=end_with_the_caller, daemon=True).start()
    os.nice(_NICENESS)
    gc.set_threshold(50_000)  # an import or a compiler makes many objects, and little garbage
    with open(orders, "rb") as file:
        sys.path[:] = pickle.load(file)
        jobs = pickle.load(file)
    for job in jobs:
        job()


if __name__ == "__main__":
    _serve(*map(int, sys.argv[1:]))
