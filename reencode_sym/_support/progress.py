"""Progress bars for terminals and notebooks."""

from __future__ import annotations

import contextlib
import html
import time
from collections.abc import Callable, Iterator

from . import checks
from .process import import_rich

_QUIET_SECONDS, _REDRAW_SECONDS = 2.0, 0.2


@contextlib.contextmanager
def progress_bar(title: str, total: int, show: bool | None) -> Iterator[Callable[[float], None]]:
    """Yield a function that advances a bar, on standard error or in a notebook's cell.

    If ``show`` is None, the bar appears in a terminal or a notebook once the run has proved long.
    """
    import_rich()
    from rich.console import Console

    console = Console(stderr=True)
    wanted = console.is_terminal or console.is_jupyter
    wanted = wanted if show is None else checks.flag("progress", show)
    due, done = time.monotonic() + (_QUIET_SECONDS if show is None else 0), 0.0
    draw: Callable[[float], None] | None = None

    with contextlib.ExitStack() as stack:

        def advance(amount: float) -> None:
            nonlocal done, draw, due
            done += amount
            if wanted and time.monotonic() >= due:
                bar = _notebook_bar if console.is_jupyter else _terminal_bar
                draw = draw or stack.enter_context(bar(title))
                draw(done / total)
                due = time.monotonic() + _REDRAW_SECONDS

        advance(0)
        yield advance


@contextlib.contextmanager
def _terminal_bar(title: str) -> Iterator[Callable[[float], None]]:
    from rich.console import Console
    from rich.markup import escape
    from rich.progress import Progress

    console = Console(stderr=True)
    with Progress(console=console, transient=console.is_terminal, redirect_stdout=False) as bar:
        task = bar.add_task(escape(title), total=1)
        yield lambda share: bar.update(task, completed=share)
        bar.update(task, completed=1)


@contextlib.contextmanager
def _notebook_bar(title: str) -> Iterator[Callable[[float], None]]:
    """rich would need ipywidgets here."""
    from IPython.display import display

    def page(text: str) -> dict[str, str]:
        return {"text/html": text}

    name, handle = html.escape(title), display(page(""), raw=True, display_id=True)
    try:
        yield lambda share: handle.update(
            page(f'{name} <progress value="{share}"></progress>'), raw=True
        )
    finally:
        handle.update(page(""), raw=True)
