"""The options that every ``verify_*`` function shares with :func:`verify`."""

from __future__ import annotations

import functools
import inspect
from collections.abc import Callable
from typing import Any, TypedDict, TypeVar, cast

from .reports.counterexample import Counterexample
from .runner import verify

Function = TypeVar("Function", bound=Callable[..., Any])


class Options(TypedDict, total=False):
    field: Any
    n: int | None
    k: int | None
    s: int | None
    y_degree: int | None
    trials: int | None
    seed: int | None
    n_jobs: int | None
    evidence: str | None
    all_words: bool
    replay: Counterexample | None
    progress: bool | None
    max_work: float | None


def with_options(function: Function) -> Function:
    """Spell out ``**options`` in a function's signature, and refuse any other name."""
    signature, shared = (
        inspect.signature(function),
        list(inspect.signature(verify).parameters.values()),
    )
    own = [p for p in signature.parameters.values() if p.kind is not p.VAR_KEYWORD]
    signature = signature.replace(parameters=own + shared[1:])

    @functools.wraps(function)
    def checked(*arguments: Any, **options: Any) -> Any:
        if unknown := [name for name in options if name not in signature.parameters]:
            known = ", ".join(signature.parameters)
            raise TypeError(
                f"{unknown[0]}= is no option of {function.__name__}, which takes {known}"
            )
        return function(*arguments, **options)

    vars(checked)["__signature__"] = signature
    del vars(checked)["__wrapped__"]  # or Sphinx would match its defaults to this signature
    return cast(Function, checked)
