"""Keep what a long run has finished, however it ends."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

from .._support.files import PathLike
from ..display.table import Table

Result = TypeVar("Result", bound=Table)


def kept(
    run: Callable[[], None], so_far: Callable[[bool], Result], path: PathLike | None, name: str
) -> Result:
    """Return the table after a run, and save it. Ctrl-C only cuts the run short.

    :param so_far: It makes the table, given whether the run was cut short.
    :param name: The attribute under which any other exception carries the table.
    """
    try:
        run()
    except KeyboardInterrupt:
        return _saved(so_far(True), path, name)
    except BaseException as error:
        _attach(error, finished := so_far(True), name)
        try:
            _saved(finished, path, name)
        except Exception as reason:
            error.add_note(f"The counts could not be saved: {reason}")
        raise
    return _saved(so_far(False), path, name)


def _saved(table: Result, path: PathLike | None, name: str) -> Result:
    if path is not None and len(table):  # no counts are no reason to replace a file
        try:
            table.to_csv(path)
        except BaseException as error:
            _attach(error, table, name)
            raise
    return table


def _attach(error: BaseException, table: Table, name: str) -> None:
    """Put the counts on an exception, and in its traceback for a script that does not catch it."""
    vars(error)[name] = table
    if len(table):
        error.add_note(f"The attribute {name} of this exception holds:\n{table}")
