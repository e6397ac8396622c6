"""Run a claim over instances, in parallel, and report."""

from __future__ import annotations

import itertools
import random
from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple, TypedDict, Unpack

from .. import _checks
from .._parallel import in_order
from .._progress import progress_bar
from ..fields import Field
from .claim import Claim
from .counterexample import Counterexample
from .instance import Instance
from .ranges import NotApplicable, Ranges
from .report import Counts, Report
from .trial import Outcome, run_trial

EVIDENCE = ("random", "exact", "symbolic")
_TRIALS, _BLOCK, _CHUNK = 200, 200, 10


class Options(TypedDict, total=False):
    field: Field | None
    n: int | None
    k: int | None
    s: int | None
    y_degree: int | None
    trials: int
    seed: int | None
    n_jobs: int | None
    evidence: str
    all_words: bool
    replay: Counterexample | None
    progress: bool | None


def verify(claim: Claim, **options: Unpack[Options]) -> Report:
    """Check a claim. Stop at the first instance that refutes it, and shrink that.

    Every ``verify_*`` function takes these options:

    :param field: The field. By default, twelve fields from GF(2) to GF(256), of every kind.
    :param n: The number of points. By default, 1 to 7.
    :param k: The number of re-encoded points. By default, 1 to n.
    :param s: The multiplicity. By default, 1 to 4.
    :param y_degree: The bound on the Y-degree. By default, 1 to 5.
    :param trials: The number of instances. By default, 200.
    :param seed: By default 0; None picks one. It fixes the report, whatever ``n_jobs`` is.
    :param n_jobs: The number of processes, as in joblib; -1 is one for each core.
    :param evidence: ``"random"`` draws solutions, near misses and arbitrary polynomials.
        ``"exact"`` compares solution spaces, which settles every polynomial within the degree
        bounds of each instance. ``"symbolic"`` checks identities over the integers with sympy.
    :param all_words: Run through every word of length ``n`` over a tiny ``field``, exactly. The
        support has the labels 0 to n - 1, and the message is that of a nearest codeword.
    :param replay: Check only this :class:`Counterexample`.
    :param progress: Whether to show a bar. By default, for long runs in a terminal or notebook.

    >>> claim = rs.Claim.iff(
    ...     lambda c, Q: c.vanishes(Q, c.P, c.s),
    ...     lambda c, Q: c.divides(c.G**c.s, Q(c.X, c.L)),
    ... )
    >>> rs.verify(claim, s=1, trials=20).holds
    True
    >>> rs.verify(claim, s=2, trials=20).counterexample.direction
    'right => left'
    """
    _checks.instance("claim", claim, Claim)
    for name in options:
        if name not in Options.__annotations__:
            known = ", ".join(Options.__annotations__)
            raise TypeError(f"{name}= is no option of the verifier; the options are {known}")
    run = _Run(claim, options)
    if run.evidence == "symbolic":
        if claim.prove is None:
            raise NotApplicable(f"{claim.name} has no symbolic check, only random and exact ones")
        try:
            holds, scope, derivation = claim.prove(run.ranges)
        except NotApplicable as reason:
            raise NotApplicable(f"{claim.name}: {reason}") from None
        verdict = "holds" if holds else "refuted"
        return Report(claim.name, verdict, "symbolic", scope, derivation=derivation)
    replay = options.get("replay")
    return run.search() if replay is None else run.replay(replay)


class _Task(NamedTuple):
    instance: Instance
    seed: int  # of its polynomials
    block: tuple[int, int] | None = None  # the count and seed that drew it


class _Run:
    """Checked options, and the totals of the trials so far."""

    def __init__(self, claim: Claim, options: Options) -> None:
        get: Any = options.get
        self.claim = claim
        self.ranges = Ranges(
            get("field"), get("n"), get("k"), get("s"), get("y_degree"), claim.assumption
        )
        self.planned, self.trials = _checks.integer("trials", get("trials", _TRIALS), 1), 0
        self.seed = _checks.seed(get("seed", 0))
        self.n_jobs, self.progress = _checks.jobs(get("n_jobs")), get("progress")
        self.all_words = _checks.flag("all_words", get("all_words", False))
        default = "exact" if self.all_words else "random"
        self.evidence = _checks.option("evidence", get("evidence", default), EVIDENCE)
        self.of_instances = claim.directions[0].premise is None
        if self.all_words and self.evidence != "exact":
            raise ValueError(f"all_words=True is exact; leave out evidence={self.evidence!r}")
        if self.all_words and "trials" in options:
            raise ValueError("all_words=True fixes the instances; leave out trials=")
        if self.of_instances and self.evidence == "exact" and not self.all_words:
            raise NotApplicable("Claim.always has no solution space to compare; use all_words=True")
        if get("replay") is not None and (rest := sorted(set(options) - {"replay"})):
            raise ValueError(f"replay= fixes the instance; leave out {rest[0]}=")
        self.counts: Counter[tuple[str, str]] = Counter()
        self.coverage: Counter[str] = Counter()
        self.distinct: set[int] = set()
        self.given = 0

    def replay(self, example: Counterexample) -> Report:
        c, claim = _checks.instance("replay", example, Counterexample).instance, self.claim
        Ranges(s=c.s, y_degree=c.y_degree, assumption=claim.assumption)
        if example.polynomial is None and not self.of_instances:
            raise ValueError(f"replay has no polynomial, and {claim.name} speaks of one")
        outcome = run_trial(claim, c, example.polynomial or c.ring(0), 0)
        self.counts, self.trials = outcome.counts, 1
        self.evidence = "exact"
        return self._report(outcome, "one given example", enough=False)

    def search(self) -> Report:
        if self.all_words:
            words = self.ranges.every_word(self.claim.uses_radius)
            self.planned, blocks = len(words), iter([[_Task(c, self.seed) for c in words]])
            source = f"with every word over {self.ranges.domain} at x = 0 to {words[0].n - 1}"
            source += ", taking a nearest codeword as sent"
        else:
            blocks, source = self._draw(), f"drawn with seed {self.seed}"
        failure = self._until_failure(blocks)
        stopped = f"the first {self.trials} of " if self.trials < self.planned else ""
        scope = f"{stopped}{self.planned} instances {source}"
        if self.claim.given is not None:
            scope += f", of which {self.given} met given="
        if len(self.distinct) < self.given:
            scope += f" ({len(self.distinct)} distinct)"
        if self.evidence == "exact" and not self.of_instances:
            scope = f"every polynomial within the degree bounds, on {scope}"
            scope += "" if self.claim.function else ", if both sides are linear as they seem"
        return self._report(self._shrink(*failure) if failure else Outcome(), scope)

    def _until_failure(self, blocks: Iterator[list[_Task]]) -> tuple[_Task, Outcome] | None:
        """Add up trials in order, so that the totals do not depend on the workers."""
        with progress_bar(self.claim.name, self.planned, self.progress) as advance:
            for block in blocks:
                chunks = (block[i : i + _CHUNK] for i in range(0, len(block), _CHUNK))
                jobs = [(self.claim, chunk, self.evidence) for chunk in chunks]
                with in_order(_run_chunk, jobs, self.n_jobs) as results:
                    outcomes = itertools.chain.from_iterable(results)
                    for task, outcome in zip(block, outcomes, strict=True):
                        self._add(task.instance, outcome)
                        advance(1)
                        if outcome.verdict:
                            return task, outcome
        return None

    def _add(self, c: Instance, outcome: Outcome) -> None:
        self.trials += 1
        if outcome.given:
            self.given += 1
            self.distinct.add(hash(c))
            self.counts.update(outcome.counts)
            self.coverage.update(_features(c))

    def _draw(self) -> Iterator[list[_Task]]:
        from . import drawing

        rng = random.Random(self.seed)
        for done in range(0, self.planned, _BLOCK):
            block = min(_BLOCK, self.planned - done), rng.getrandbits(64)
            yield [_Task(c, rng.getrandbits(64), block) for c in drawing.draw(self.ranges, *block)]

    def _shrink(self, task: _Task, outcome: Outcome) -> Outcome:
        from . import drawing

        def attempt(c: Instance) -> Outcome:
            return run_trial(
                self.claim, c, "exact" if self.evidence == "exact" else "both", task.seed
            )

        def fails(c: Instance) -> bool:
            return attempt(c).verdict == outcome.verdict

        c = drawing.shrink(self.ranges, *task.block, task.instance, fails) if task.block else None
        smallest = attempt(c or task.instance)
        return smallest if smallest.verdict == outcome.verdict else outcome

    def _report(self, outcome: Outcome, scope: str, enough: bool = True) -> Report:
        counts = {
            direction.name: Counts(*(self.counts[direction.name, kind] for kind in Counts._fields))
            for direction in self.claim.directions
        }
        enough = enough and all(count.exercised for count in counts.values())
        return Report(
            self.claim.name,
            outcome.verdict or ("holds" if enough else "inconclusive"),
            self.evidence,
            scope,
            self.trials,
            self.seed,
            counts,
            dict(self.coverage),
            None if outcome.error else outcome.counterexample,
            outcome.error,
        )


def _run_chunk(claim: Claim, tasks: list[_Task], evidence: str) -> list[Outcome]:
    return [run_trial(claim, task.instance, evidence, task.seed) for task in tasks]


def _features(c: Instance) -> dict[str, int]:
    p, extension = c.field.characteristic, c.field.degree > 1
    return {
        "a prime field": int(not extension),
        "GF(2^m)": int(extension and p == 2),
        "an odd extension": int(extension and p > 2),
        "s > p": int(c.s > p),
        "0 in the support": int(any(x == 0 for x, _ in c.P)),
        "k = 1": int(c.k == 1),
        "k = n": int(c.k == c.n),
    }
