"""The decorator that makes a function a conjecture."""

from __future__ import annotations

import functools
import inspect
from collections.abc import Callable, Iterable
from typing import Any

from .._support import checks
from .conjectures.conjecture import Conjecture
from .conjectures.draw import Draw
from .runner import verify


def conjecture(
    function: Callable[[Draw], object] | None = None,
    *,
    name: str | None = None,
    examples: Iterable[Iterable[Any]] = (),
    field: Any = None,
    trials: int | None = None,
) -> Any:
    """Mark a function of a :class:`Draw` as a conjecture, for :func:`verify`.

    The function returns a truth value or a list of them, or it asserts. Called with no argument,
    the conjecture verifies itself and raises ``AssertionError`` unless it holds. So pytest runs one
    whose name starts with ``test``.

    :param name: The title of the report; the function's name by default.
    :param examples: Lists of values, one for each draw, that are tried before any random ones.
        An example is tried in the field of its values or, if they name none, wherever it fits.
    :param field: The default of :func:`verify`'s option, for this conjecture.
    :param trials: Likewise.

    >>> @conjecture
    ... def degrees_add(draw):
    ...     f, g = draw.polynomial(3), draw.polynomial(3)
    ...     return (f * g).degree() == f.degree() + g.degree()
    >>> verify(degrees_add).counterexample
    Counterexample to degrees_add
      over:    GF(2)
      f:       0
      g:       0
      because: the conjecture returned False
    """
    if function is None:
        return functools.partial(
            conjecture, name=name, examples=examples, field=field, trials=trials
        )
    if not callable(function):
        raise TypeError(f"function must be a function of draw, not {checks.brief(function)}")
    if not isinstance(name, str | None):
        raise TypeError(f"name must be a string, not {checks.brief(name)}")
    listed = enumerate(checks.sequence("examples", examples, "lists of drawn values"))
    statement = Conjecture(
        name or getattr(function, "__name__", "Your conjecture"),
        function,
        [checks.sequence(f"examples[{i}]", example, "drawn values") for i, example in listed],
        {"field": field, "trials": trials},
    )

    @functools.wraps(function)
    def test(draw: Draw | None = None) -> Any:
        __tracebackhide__ = True
        if draw is not None:
            return function(draw)
        if not (report := verify(test)):
            raise AssertionError(f"\n{report}")
        return None

    vars(test).update(conjecture=statement, __signature__=inspect.Signature())
    return test
