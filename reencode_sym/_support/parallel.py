"""Run jobs on threads, or through joblib so that its backends, Dask among them, all work."""

from __future__ import annotations

import contextlib
import copy
import functools
import itertools
import sys
import traceback
from collections.abc import Callable, Iterable, Iterator
from typing import Any, TypeVar

from . import checks
from .process import start_method_left_open

T = TypeVar("T")


def local_workers(n_jobs: object) -> int:
    """Return the number of threads that ``n_jobs`` asks for."""
    count = checks.jobs(n_jobs) or 1
    if count > 0:
        return count
    with start_method_left_open():
        import joblib

    return max(int(joblib.cpu_count()) + 1 + count, 1)


def on_threads(function: Callable[[Any], T], items: Iterable[Any], workers: int) -> Iterator[T]:
    """Map in order. The threads are daemons, so that after Ctrl-C nothing waits for a kernel."""
    if workers == 1:
        yield from map(function, items)
        return
    from multiprocessing.pool import ThreadPool

    with start_method_left_open():
        pool = ThreadPool(workers)
    with pool:
        yield from pool.imap(function, items)


@contextlib.contextmanager
def in_order(
    function: Callable[..., T], jobs: Iterable[tuple[Any, ...]], n_jobs: int | None
) -> Iterator[Iterator[T]]:
    """Give ``function(*job)`` for each job in turn, and cancel the jobs that are left on leaving.

    With ``n_jobs=None``, ``joblib.parallel_config`` decides on the workers.
    """
    if n_jobs in (None, 1) and "joblib" not in sys.modules:  # its import changes os.environ
        yield (function(*job) for job in jobs)
        return
    with start_method_left_open():
        import joblib

        backend, _ = joblib.parallel.get_active_backend()
        if not getattr(backend, "supports_return_generator", True):
            yield _in_batches(function, jobs, n_jobs)
            return
        calls = (joblib.delayed(function)(*job) for job in jobs)
        results = joblib.Parallel(n_jobs, return_as="generator")(calls)
        try:
            yield results
        finally:
            with contextlib.suppress(_Cancel):
                results.throw(_Cancel())


class _Cancel(Exception):
    """Makes joblib cancel its jobs. It would warn if its generator were closed instead."""


class Failure:
    """A job's exception, as its result. joblib would raise it at once, and drop earlier results."""

    def __init__(self, error: Exception) -> None:
        self.error = error

    def __reduce__(self) -> tuple[Any, ...]:
        error, trace = self.error, "".join(traceback.format_exception(self.error))
        try:
            whole = error if copy.copy(error).args == error.args else None
        except Exception:  # pickle would likewise call its class with the wrong arguments
            whole = None
        return _arrived, (whole, type(error), error.args, vars(error), trace)


def _arrived(whole: Any, kind: Any, args: Any, members: dict[str, Any], trace: str) -> Failure:
    error = kind.__new__(kind, *args) if whole is None else whole
    vars(error).update(members)
    error.__cause__ = RuntimeError(f"in a worker:\n{trace}")
    return Failure(error)


def attempt(function: Callable[..., T], *job: Any) -> T | Failure:
    try:
        return function(*job)
    except Exception as error:
        return Failure(error)


def _in_batches(
    function: Callable[..., T], jobs: Iterable[tuple[Any, ...]], n_jobs: int | None
) -> Iterator[T]:
    """Serve a backend that returns only whole lists, and whose pickles may not hold a lambda."""
    import joblib

    calls = (joblib.wrap_non_picklable_objects(functools.partial(function, *job)) for job in jobs)
    with joblib.Parallel(n_jobs) as parallel:
        while batch := list(itertools.islice(calls, 2 * joblib.effective_n_jobs(n_jobs))):
            yield from parallel((call, (), {}) for call in batch)
