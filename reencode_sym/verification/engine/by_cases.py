"""Run a statement on unknowns, along each of its paths, and settle those that do not end true."""

from __future__ import annotations

import contextlib
import itertools
import random
from collections import Counter
from collections.abc import Iterator
from typing import Any, Protocol

from ..._support.progress import progress_bar
from ...fields import Domain
from ...polynomials import PolynomialRing, ring_of
from ..cases import points
from ..cases.algebra import Algebra, OutOfWork, TooBig
from ..cases.field import UnknownField
from ..cases.path import Empty, Path, Queue, Undecided
from ..conditions import Condition
from ..draws.dice import Dice
from ..draws.linear_system import TooLarge
from ..draws.pools import Plain
from ..reports.cases import CaseLine
from .grounds import Grounds
from .on_path import OnPath
from .tally import Tally
from .trial import Dropped, Statement, Trial, generators_watched, like

_PATH, _TRIAL = 300, 1500  # the work that is counted for starting each
_GRACE = 300_000  # more work: for the points of a false case, or after an undecided case
_LISTED, _CROSS_CHECKED = 100, 200  # cases
_FALSE_POINTS, _UNDECIDED_POINTS = 30, 4


class Provable(Statement, Protocol):
    def judge(self, trial: Trial) -> Condition:
        """Draw from the trial, and return what must hold."""


class Exploration:
    """The cases of a statement, as far as a limit of work allows.

    :param fixed: The field, or None for every finite field.
    :param rings: Where to look first for points.
    :param grounds: If given, it is a proof that is wanted. Cases that end true are then also run
        at a point, in case the statement tells unknowns from elements.
    """

    def __init__(
        self,
        statement: Provable,
        fixed: Domain | None,
        rings: list[PolynomialRing],
        seed: int,
        grounds: Grounds | None = None,
    ) -> None:
        self.statement, self.fixed, self.grounds = statement, fixed, grounds
        self._usual = [ring.domain for ring in rings]
        self._dice = Dice(random.Random(seed).randrange)
        self.outcomes, self.lines = Counter[str](), list[CaseLine]()
        self.tally = Tally()  # of the paths, but for its failure, which is at a point
        self.finished = False  # whether no path is left
        self.doubt: str | None = None  # why the first case that is undecided is so
        self.false: CaseLine | None = None  # the case that has the failure
        self.is_met = False  # whether a case that ends true is known to have a point

    @property
    def is_complete(self) -> bool:
        """Whether some point meets the assumptions, and the statement is true at all that do."""
        return self.finished and not (self.doubt or self.tally.undrawn) and self.is_met

    def run(self, limit: float, progress: bool | None) -> Exploration:
        algebra = self._algebra = Algebra(limit)
        field = UnknownField(algebra, self.fixed)
        ring, queue = PolynomialRing(field), Queue(field.K.root)
        with (
            progress_bar(self.statement.name, int(min(limit, 2**62)), progress) as advance,
            generators_watched(self.tally),
            contextlib.suppress(OutOfWork),
        ):
            shown = 0
            for path in queue:
                self._follow(OnPath(ring, field.K, path))
                if self.tally.failure:
                    break
                if self.doubt and self.grounds and algebra.limit == limit:
                    algebra.limit = min(limit, algebra.spent + _GRACE)
                advance(algebra.spent - shown)
                shown = algebra.spent
            else:
                self.finished = True
        self.doubt = self.doubt or queue.doubt
        algebra.forget()
        return self

    def _follow(self, trial: OnPath) -> None:
        self._algebra.spend(_PATH)
        outcome, why = self._outcome(trial)
        if outcome == "true" and (not self.is_met or self._is_cross_checked()):
            self.is_met |= self._try_points(trial, 1 if self.is_met else 3)
        elif outcome == "false":
            outcome = self._settle(trial)
        elif outcome == "undecided" and self._is_special(trial.path):
            self._try_points(trial, _UNDECIDED_POINTS)
        outcome = "false" if self.tally.failure else outcome
        if outcome == "empty":
            return
        self.outcomes[outcome] += 1
        if self.tally.failure:
            self.false = trial.line(outcome, self.fixed)
        elif outcome == "undecided" and not self.doubt:
            self.doubt = why
        if self.grounds and len(self.lines) < _LISTED:
            self.lines.append(trial.line(outcome, self.fixed))

    def _outcome(self, trial: OnPath) -> tuple[str, str]:
        """Run the statement on a path. Return how it ended, and why that may leave it undecided."""
        path, why = trial.path, "it is false on unknowns"
        self._algebra.obstacle = None
        trial.K.running = path
        try:
            try:
                with trial.listening():
                    holds = self.statement.judge(trial).holds
            except Exception as error:
                holds, why = False, f"it raises {error!r} on unknowns"
            if not holds:
                path.settle()
            outcome = "true" if holds else "false"
        except Dropped:
            outcome = "set aside"
        except Empty:
            outcome = "empty"
        except (Undecided, TooBig):
            outcome = "undecided"
        finally:
            trial.K.running = None
        self._algebra.spend(0)  # the statement may have caught the end of the work
        if self._algebra.obstacle:
            path.note(self._algebra.obstacle, located=False)
        path.finish()
        self.tally.undrawn = self.tally.undrawn or trial.tally.undrawn
        if path.doubt:
            return "undecided", path.doubt
        if outcome == "true":
            self.tally.add(trial.tally)
        if outcome == "false":
            conditions = trial.line(outcome, self.fixed).conditions
            why = f"the case [{conditions}]: {why}, but no field was found to show that"
        return outcome, why

    def _settle(self, trial: OnPath) -> str:
        """Find a point at which a false case fails, or show that the case has none."""
        case, count, algebra = trial.path.case, len(trial.path.names), self._algebra
        algebra.limit += _GRACE
        try:
            with contextlib.suppress(TooBig):
                if case.chain and case.is_empty():
                    return "empty"
            if self.fixed and points.has_none(case, self.fixed, count):
                return "empty"
            self._try_points(trial, _FALSE_POINTS, is_false=True)
        finally:
            algebra.limit -= _GRACE
        return "undecided"

    def _try_points(self, trial: OnPath, most: int, is_false: bool = False) -> bool:
        """Run the statement at points of a case until it fails. Return whether it passed at any."""
        passed = False
        for domain, tape in itertools.islice(self._tapes(trial, is_false), most):
            self._algebra.spend(_TRIAL)
            ring, seed = ring_of(domain), self._dice.pick(2**32)
            with contextlib.suppress(TooLarge):
                tally = Trial(ring, seed, like(tape)).run(self.statement).tally
                # An error in an unusual field may only be a refusal of its size.
                trusted = is_false or domain in self._usual
                if tally.failure and (trusted or tally.failure.verdict == "refuted"):
                    self.tally.failure = tally.failure
                    break
                passed |= bool(tally.kept and not tally.failure)
                if self.grounds and tally.kept and self.grounds.statement is self.statement:
                    self.grounds.count(Trial(ring, seed, like(tape)))
        return passed

    def _tapes(self, trial: OnPath, is_false: bool) -> Iterator[tuple[Domain, list[Plain]]]:
        """Yield what the statement would draw at some points of its case."""
        case, count = trial.path.case, len(trial.path.names)
        fields: Any = [self.fixed] * (8 if is_false else 2)
        if not self.fixed:
            allowed = [d for d in self._usual if case.p in (0, d.p) and d.p not in case.excluded]
            some = self._dice.shuffled([d for d in allowed if d.order > 8] or allowed)
            fields = itertools.chain(allowed[:4] * is_false, some[:3], points.fields_of(case))
        for domain in fields:
            for point in itertools.islice(points.some(case, domain, count, self._dice), 2):
                with contextlib.suppress(ZeroDivisionError):
                    yield domain, trial.tape_at(domain, point)
        if self.fixed and is_false:
            for point in points.every(case, self.fixed, count) or ():
                with contextlib.suppress(ZeroDivisionError):
                    yield self.fixed, trial.tape_at(self.fixed, point)

    def _is_cross_checked(self) -> bool:
        count = self.outcomes["true"]
        return bool(self.grounds) and (count < _CROSS_CHECKED or count % 20 == 0)

    def _is_special(self, path: Path) -> bool:
        """Whether random trials may well miss its case."""
        return bool(path.case.solved or path.case.chain or (path.case.p and not self.fixed))
