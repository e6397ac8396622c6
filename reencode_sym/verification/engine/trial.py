"""One run of a statement, on values that are random, given or enumerated."""

from __future__ import annotations

import contextlib
import random
import traceback
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from types import FrameType
from typing import Any, NamedTuple, Protocol, TypeAlias

from ..._support.notices import LISTENER
from ...polynomials import PolynomialRing
from ..draws.dice import Dice, Mood
from ..draws.linear_system import TooLarge
from ..draws.pools import Plain, Pool
from ..inspection import guard
from ..inspection.parts import Parts
from ..reports.counterexample import Counterexample
from .grounds import ELEMENTS, Site
from .tally import Failure, Tally

_VERIFIER = Path(__file__).parents[1]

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
    def watched(self) -> Sequence[Callable[..., Any]]:
        """The user's functions of which each part must run."""

    def run(self, trial: Trial) -> Counterexample | None:
        """Draw from the trial, and return a refutation if there is one."""

    def describe(self, trial: Trial) -> str:
        """Say what a trial has drawn."""


class Taken(NamedTuple):
    pool: Pool
    value: Any
    callers: list[tuple[FrameType, int]]  # the user's frames, each with the offset of its call
    site: Site


def at_random(position: int, pool: Pool, dice: Dice) -> Plain:
    return pool.sample(dice)


class Trial:
    """Hands out values, and records them.

    :param thorough: Whether a claim should spare no effort, as when a failure is shrunk.
    """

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
        self._repeats: Counter[tuple[str, int, int]] = Counter()

    @property
    def ring(self) -> PolynomialRing:
        self.uses_field = True
        return self._ring

    def take(self, pool: Pool) -> Any:
        """Draw a value. A pool that is empty drops the trial."""
        if not pool.count():
            where = f" over {self._ring.domain}" * self.uses_field
            raise Dropped(f"The draw at {guard.users_line()} had no {pool.kind} to give{where}.")
        self.tape.append(self.source(len(self.tape), pool, self.dice))
        frame = guard.users_frame()
        self._repeats[call := (frame.f_code.co_filename, frame.f_lineno, frame.f_lasti)] += 1
        site = Site(*call, self._repeats[call], pool.kind)
        self.taken.append(Taken(pool, pool.value(self.tape[-1]), guard.callers(frame), site))
        self.tally.note(pool.facts(self.taken[-1].value))
        return self.taken[-1].value

    def run(self, statement: Statement, parts: Parts | None = None) -> Trial:
        """Run the statement, and fill in the tally. An exception in it is the verdict "error".

        :param parts: Those of the statement, to record which of them run. That is slower.
        """
        record, recording = None, parts.recording() if parts else contextlib.nullcontext()
        try:
            with self.listening(), recording as record:
                self.counterexample = statement.run(self)
        except Dropped as dropped:
            self.tally = Tally(trials=1, empty=str(dropped) or None, undrawn=self.tally.undrawn)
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
        self.tally.grounds.note(self._zeros(), record)
        return self

    @contextlib.contextmanager
    def listening(self) -> Iterator[None]:
        """Hear from the rest of the package of any use of randomness that was not drawn."""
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

    def _zeros(self) -> dict[Site, tuple[Any, bool]]:
        found: dict[Site, tuple[Any, bool]] = {}
        for plain, (pool, value, _, site) in zip(self.tape, self.taken, strict=False):
            if (is_zero := pool.is_zero(plain)) is not None:
                key = ELEMENTS if site.kind == ELEMENTS.kind else site
                found[key] = value, is_zero and found.get(key, (None, True))[1]
        return found

    def _count(self) -> None:
        tally, domain = self.tally, self._ring.domain
        tally.kept = 1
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


def _frozen(plain: Plain) -> Any:
    """Return something to hash. The sign stands apart because -1 and -2 hash alike."""
    return (plain < 0, abs(plain)) if isinstance(plain, int) else tuple(map(_frozen, plain))
