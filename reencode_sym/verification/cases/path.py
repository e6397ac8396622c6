"""One run of a statement on unknowns, and the queue of the runs that are left.

No state is copied at a fork. The statement runs again from its start, and is given the earlier
answers again, as Hypothesis replays its choices.
"""

from __future__ import annotations

import heapq
import itertools
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple, NoReturn, TypeVar

from ..inspection import guard
from .algebra import Form, TooBig
from .case import Case

T = TypeVar("T")

GENERATOR = "F.gen()"
_MOST_UNKNOWNS = 512  # each term takes room for all of them
_FORK, _NEXT_CHOICE = 8, 1  # what each adds to the rank of a path in the queue


class Undecided(BaseException):
    """The statement did what cannot be done to unknowns. ``except Exception`` does not stop it."""


class Empty(BaseException):
    """No point follows this path."""


class Step(NamedTuple):
    """A question that was put, its answer, and the case that was left."""

    question: Any
    case: Case
    answer: Any


class Fork(NamedTuple):
    """The answers that are left to try at one step. The rarer they are, the higher its rank."""

    rank: int
    number: int
    steps: list[Step]  # of the path that found it
    place: int
    answers: Iterator[tuple[Case, Any]]


class Path:
    """Answers a statement's questions: as the script says, and then in the first possible way."""

    def __init__(self, root: Case, script: Sequence[Step], rank: int, queue: Queue) -> None:
        self.case, self.rank, self._queue = root, rank, queue
        self._script, self._steps = script, list[Step]()
        self.draw: int | None = None  # the number of the draw that is being made
        self.names: list[tuple[int | None, str]] = [(None, GENERATOR)] * bool(root.generator)
        """For each unknown, its draw and its name, in which {0} stands for that of the draw."""
        self.ranked: list[Any] = []  # the values that were sorted, in the order of their labels
        self.given: set[str] = set()  # the nonzero factors that the draws themselves asked for
        self.formal = False  # whether tests only save work, so that "not zero" is always safe
        self.doubt: str | None = None  # kept here, where the statement's ``except`` cannot hide it
        self.choices: list[tuple[int | None, str, Any]] = []
        self._not_all_zero: list[Sequence[Form]] = []

    def fresh(self, name: str) -> Form:
        """Return a new unknown."""
        if len(self.names) == _MOST_UNKNOWNS:
            self.refuse(f"it needs more than {_MOST_UNKNOWNS} unknowns")
        if len(self.names) == self.case.ring.nvars():
            self._ask("room", lambda case: iter([(case.widened(), None)]))
        self.case.algebra.spend(10 + len(self.names) // 4)
        self.names.append((self.draw, name))
        return self.case.ring.gen(len(self.names) - 1)

    def is_zero(self, f: Form) -> bool:
        """Test a polynomial of the present case's ring, and fork if it may go either way."""
        return bool(self._ask(("test", f), lambda case: case.split(f)))

    def choose(self, name: str, options: Sequence[T]) -> T:
        """Fork on some options. A range may be longer than ``len`` can tell."""
        count = max(options.stop - options.start, 0) if type(options) is range else len(options)
        chosen = options[self._ask(count, lambda case: ((case, i) for i in range(count)))]
        if name and count > 1:
            self.remark(name, chosen)
        return chosen  # type: ignore[no-any-return]

    def remark(self, name: str, value: Any) -> None:
        """Show a value among the conditions of the case."""
        self.choices.append((self.draw, name, value))

    def require_zero(self, f: Form) -> None:
        """Go on only where f is zero."""
        self._ask(("zero", f), lambda case: ((part, True) for part in case.where_zero(f)))

    def require_nonzero(self, forms: Sequence[Form]) -> None:
        """Go on only where none of these is zero."""
        before = self.case.nonzero
        self._ask(
            ("nonzero", forms),
            lambda case: ((part, False) for part in [case.where_nonzero(forms)] if part),
        )
        self.given |= self.case.nonzero.keys() - before.keys()

    def require_some(self, forms: Sequence[Form]) -> None:
        """Leave out the points at which all these are zero. The forks wait for :meth:`settle`."""
        self._not_all_zero.append(forms)
        self._prune()

    def settle(self) -> None:
        """Fork until each list from :meth:`require_some` has a member that is not zero."""
        for forms in self._not_all_zero:
            if all(self.is_zero(self.case.reduced(f)) for f in reversed(forms)):
                raise Empty

    def finish(self) -> None:
        """Note that the statement has returned."""
        if len(self._steps) < len(self._script):
            self.note(_UNSTEADY, located=False)

    def note(self, what: str, located: bool = True) -> None:
        """Record why this path cannot be part of a proof."""
        self.doubt = self.doubt or (f"{guard.users_line()}: {what}" if located else what)

    def refuse(self, what: str) -> NoReturn:
        self.note(what)
        raise Undecided

    def _ask(self, question: Any, answers: Callable[[Case], Iterator[tuple[Case, Any]]]) -> Any:
        self.case.algebra.spend(4)
        if (place := len(self._steps)) < len(self._script):
            if not _is_same(question, (step := self._script[place]).question):
                self.refuse(_UNSTEADY)
        else:
            if (first := self._first(rest := answers(self.case))) is None:
                raise Empty
            step = Step(question, *first)
            if step.case is not self.case or type(question) is int:
                self._queue.add(self.rank + _FORK, self._steps, place, rest)
        self._steps.append(step)
        changed, self.case = step.case is not self.case, step.case
        if changed and step.answer is True and place + 1 >= len(self._script):
            self._prune()
        return step.answer

    def _first(self, answers: Iterator[tuple[Case, Any]]) -> tuple[Case, Any] | None:
        try:
            return _next(answers)
        except TooBig as reason:
            self.refuse(f"it meets {reason}")

    def _prune(self) -> None:
        if any(not any(map(self.case.reduced, forms)) for forms in self._not_all_zero):
            raise Empty


_UNSTEADY = "it did not run in the same way twice; let it depend on nothing but what it draws"


def _next(answers: Iterator[tuple[Case, Any]]) -> tuple[Case, Any] | None:
    """Keep a failure of FLINT's from the statement, which might catch it as its own."""
    try:
        return next(answers, None)
    except Exception as error:
        raise TooBig(f"a step on which the algebra fails with {error!r}") from error


def _is_same(question: Any, earlier: Any) -> bool:
    if isinstance(question, list | tuple):
        alike = type(earlier) is type(question) and len(earlier) == len(question)
        return alike and all(map(_is_same, question, earlier))
    return type(question) is type(earlier) and bool(question == earlier)


class Queue:
    """The paths that are left. Those with the fewest equations come first."""

    def __init__(self, root: Case) -> None:
        self._root, self._numbers = root, itertools.count()
        self._forks: list[Fork] = []
        self.doubt: str | None = None  # why some answers of a fork could not be listed

    def add(self, rank: int, steps: list[Step], place: int, answers: Iterator[Any]) -> None:
        heapq.heappush(self._forks, Fork(rank, next(self._numbers), steps, place, answers))

    def __iter__(self) -> Iterator[Path]:
        """Yield each path. It must be run before the next is asked for."""
        yield Path(self._root, (), 0, self)
        while self._forks:
            rank, _, steps, place, answers = heapq.heappop(self._forks)
            try:
                if (found := _next(answers)) is None:
                    continue
            except TooBig as reason:
                self.doubt = self.doubt or str(reason)
                continue
            question = steps[place].question
            self.add(rank + _NEXT_CHOICE * (type(question) is int), steps, place, answers)
            yield Path(self._root, [*steps[:place], Step(question, *found)], rank, self)
