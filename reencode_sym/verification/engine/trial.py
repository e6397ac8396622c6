"""One run of a statement, on values that are random, given or enumerated."""

from __future__ import annotations

import contextlib
import pickle
import random
import sys
import traceback
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from types import FrameType
from typing import Any, NamedTuple, Protocol, TypeAlias, TypeVar

import numpy as np

from ..._support import checks
from ..._support.notices import LISTENER
from ...errors import Incomparable
from ...polynomials import PolynomialRing
from ..conditions import Condition
from ..draws.dice import Dice, Mood
from ..draws.linear_system import TooLarge
from ..draws.pools import Plain, Pool
from ..inspection import guard
from ..inspection.parts import Probe, Record
from ..reports.counterexample import Counterexample
from .tally import Failure, Tally

_VERIFIER = Path(__file__).parents[1]
_RESTORER = Probe()  # python -O drops assertions, and a twin has them

T = TypeVar("T")

Source: TypeAlias = Callable[[int, Pool, Dice], Plain]
"""Gives the value of a trial's first, second, ... draw."""


class Dropped(BaseException):
    """The statement says nothing of this trial. A user's ``except Exception`` does not stop it."""


class Refusal(BaseException):
    """Carries an error in the verifier's options out through a user's code."""


class Statement(Protocol):
    """A claim or a conjecture, with its options."""

    @property
    def name(self) -> str:
        """The title of its report."""

    @property
    def is_users(self) -> bool:
        """Whether a user wrote it, so that the parts which run are counted."""

    def run(self, trial: Trial) -> Counterexample | None:
        """Draw from the trial, and return a refutation if there is one."""

    def describe(self, trial: Trial) -> str:
        """Say what a trial has drawn."""


class Site(NamedTuple):
    """One draw of a statement: the same in every trial that makes it."""

    filename: str
    line: int
    offset: int
    repeat: int  # how many draws the same call made before it
    kind: str


ELEMENTS = Site("", 0, 0, 0, "element")
"""Stands for all the single elements of a trial, which are degenerate only if all are zero."""


class Taken(NamedTuple):
    pool: Pool
    value: Any
    callers: list[tuple[FrameType, int]]  # the user's frames, each with the offset of its call
    line: int


def like(tape: Sequence[Plain]) -> Source:
    """Return the source of the values nearest to these that fit, and then of random ones."""

    def source(position: int, pool: Pool, dice: Dice) -> Plain:
        with contextlib.suppress(IndexError, TypeError, ValueError):  # it is another draw now
            return pool.fit(tape[position])
        return pool.sample(dice)

    return source


def at_random(position: int, pool: Pool, dice: Dice) -> Plain:
    return pool.sample(dice)


class Trial:
    """Hands out values, and records them.

    :param thorough: Whether a claim should spare no effort, as when a failure is shrunk.
    """

    hides_values = False

    def __init__(
        self,
        ring: PolynomialRing,
        seed: int,
        source: Source = at_random,
        mood: Mood = "usual",
        thorough: bool = False,
    ) -> None:
        self._ring, self.seed, self.source, self.thorough = ring, seed, source, thorough
        self.dice, self.tally = Dice(random.Random(seed).randrange, mood), Tally(trials=1)
        self.tape: list[Plain] = []
        self.taken: list[Taken] = []
        self.named: dict[str, tuple[Any, int]] = {}  # each value, and the draws before it
        self.counterexample: Counterexample | None = None
        self.error: str | None = None
        self.uses_field = False
        self._seeded: list[Any] = []
        self.probe = _RESTORER if sys.flags.optimize else None

    @property
    def ring(self) -> PolynomialRing:
        self.uses_field = True
        return self._ring

    def take(self, pool: Pool) -> Any:
        """Draw a value. A pool that is empty drops the trial."""
        if not pool.count():
            where = f" over {self._ring.domain}" * self.uses_field
            raise Dropped(f"The draw at {guard.users_line()} had no {pool.kind} to give{where}.")
        value = self._record(pool, self.source(len(self.tape), pool, self.dice))
        self.tally.note(pool.facts(value))
        return value

    def assume(self, premise: Condition) -> None:
        if not premise.holds:
            raise Dropped

    def version(self, function: T) -> T:
        """Return the function to call for one of the user's: itself, or its twin."""
        if self.probe is _RESTORER:
            _RESTORER.record = Record()
        return self.probe.main(function) if self.probe else function

    def run(self, statement: Statement) -> Trial:
        """Run the statement, and fill in the tally. An exception in it is the verdict "error"."""
        try:
            with self.listening():
                self.counterexample = statement.run(self)
        except Dropped as dropped:
            self.tally = Tally(trials=1, empty=str(dropped) or None, undrawn=self.tally.undrawn)
            self.tally.uses_field = self.uses_field
            return self
        except Refusal as refusal:
            raise refusal.args[0] from None
        except TooLarge:
            raise
        except Exception as error:
            frames = traceback.extract_tb(error.__traceback__)
            theirs = [f for f in frames if not Path(f.filename).is_relative_to(_VERIFIER)]
            lines = [*traceback.format_list(theirs), *traceback.format_exception_only(error)]
            self.error = f"On the small case {statement.describe(self)}:\n{''.join(lines)}".rstrip()
        self._count()
        return self

    @contextlib.contextmanager
    def listening(self) -> Iterator[None]:
        """Hear from the rest of the package of what bears on the verdict."""
        token = LISTENER.set(self)
        try:
            yield
        finally:
            LISTENER.reset(token)

    def seeded(self, generator: Any) -> None:
        self._seeded.append(generator)

    def random(self, generator: Any) -> None:
        if not self.tally.undrawn and not any(generator is known for known in self._seeded):
            self.tally.undrawn = (
                f"{guard.users_line()}: it takes a random value that it did not draw, of which "
                "only one is tried; get the value from draw"
            )

    def unrelated(self, x: object, y: object) -> None:
        if not guard.is_ours(sys._getframe(3).f_code.co_filename):  # noqa: SLF001
            kinds = " and ".join(type(value).__name__ for value in (x, y))
            raise Incomparable(
                f"it compares {checks.brief(x)} with {checks.brief(y)} ({kinds}), which are never "
                "equal since no ring or space holds both; convert one, as with vector(F, values)"
            )

    def zeros(self) -> dict[Site, tuple[Any, bool]]:
        """Return each value that may be degenerate, and whether it is zero."""
        found: dict[Site, tuple[Any, bool]] = {}
        repeats = Counter[tuple[str, int, int]]()
        for plain, (pool, value, callers, line) in zip(self.tape, self.taken, strict=False):
            if callers and (is_zero := pool.is_zero(plain)) is not None:
                repeats[call := (callers[0][0].f_code.co_filename, line, callers[0][1])] += 1
                key = Site(*call, repeats[call], pool.kind)
                key = ELEMENTS if pool.kind == ELEMENTS.kind else key
                found[key] = value, is_zero and found.get(key, (None, True))[1]
        return found

    def _record(self, pool: Pool, plain: Plain) -> Any:
        self.tape.append(plain)
        frame = guard.users_frame()
        self.taken.append(Taken(pool, pool.value(plain), guard.callers(frame), frame.f_lineno))
        return self.taken[-1].value

    def _count(self) -> None:
        tally, domain = self.tally, self._ring.domain
        tally.kept, tally.uses_field = 1, self.uses_field
        tally.distinct.add(hash((domain.order * self.uses_field, _frozen(self.tape))))
        if self.uses_field:
            extension, tally.fields = domain.degree > 1, {domain.order: None}
            kinds = {
                "a prime field": not extension,
                "GF(2^m)": extension and domain.p == 2,
                "an odd extension": extension and domain.p > 2,
            }
            tally.features = Counter({k: int(v) for k, v in kinds.items()} | tally.features)
        if self.error or self.counterexample:
            verdict = "error" if self.error else "refuted"
            tally.failure = Failure(verdict, self._ring, self.tape, self.seed)


@contextlib.contextmanager
def generators_watched(tally: Tally) -> Iterator[None]:
    """Note in the tally if Python's or numpy's global generator is used."""

    def state() -> tuple[Any, ...]:
        return random.getstate(), pickle.dumps(np.random.get_state())

    before = state()
    try:
        yield
    finally:
        if state() != before:
            tally.undrawn = tally.undrawn or (
                "the module random or numpy.random: it takes a value from there, of which only one "
                "is tried; get the value from draw"
            )


def _frozen(plain: Plain) -> Any:
    """Return something to hash. The sign stands apart because -1 and -2 hash alike."""
    return (plain < 0, abs(plain)) if isinstance(plain, int) else tuple(map(_frozen, plain))
