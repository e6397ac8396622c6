"""The entry point of the verifier: check the options, and hand over to the kind of statement."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from .._support import checks
from .claims.claim import Claim
from .claims.claim_run import ClaimRun
from .conjectures.conjecture import Conjecture
from .conjectures.conjecture_run import ConjectureRun
from .draws.ranges import Ranges
from .engine.run import Settings
from .reports.counterexample import Counterexample
from .reports.report import Report

EVIDENCE = ("random", "exact", "exhaustive", "symbolic")


def verify(
    claim: Claim | Callable[..., Any],
    *,
    field: Any = None,
    n: int | None = None,
    k: int | None = None,
    s: int | None = None,
    y_degree: int | None = None,
    trials: int | None = None,
    seed: int | None = 0,
    n_jobs: int | None = None,
    evidence: str | None = None,
    all_words: bool = False,
    replay: Counterexample | None = None,
    progress: bool | None = None,
    max_work: float | None = None,
) -> Report:
    """Check a :func:`conjecture` or a :class:`Claim`. Stop at the first failure, and shrink it.

    Every ``verify_*`` function takes these options too. A conjecture draws its own sizes, so
    ``n``, ``k``, ``s``, ``y_degree`` and ``all_words`` are for claims alone.

    :param field: The field. By default, every field of up to 32 elements, and those of 37, 49, 64,
        81, 101, 125, 256 and 257.
    :param n: The number of points. By default, 1 to 16.
    :param k: The number of re-encoded points. By default, 1 to n.
    :param s: The multiplicity. By default, 1 to 8, as far as about 260 constraints allow.
    :param y_degree: The bound on the Y-degree. By default, 1 to 9.
    :param trials: The number of trials to draw. By default a run goes on until 2,000 are kept for a
        conjecture, and 200 or 1,000 for a claim with or without a premise. It gives up after 20
        times as many.
    :param seed: It fixes the report, whatever ``n_jobs`` is. None picks one.
    :param n_jobs: The number of processes, as in joblib; -1 is one for each core.
    :param evidence: ``"random"``, the default, draws values that favour special cases, and then
        searches some cases for a rare failure. ``"exhaustive"`` runs through every draw over
        ``field``. ``"symbolic"`` tries for a :doc:`proof by cases </guides/proofs>`.
        ``"exact"``, for a claim, draws instances and settles every polynomial within the degree
        bounds of each.
    :param all_words: What ``"exhaustive"`` means for a claim: check every word of length ``n``
        exactly. The support has the labels 0 to n - 1, and the message is that of a nearest
        codeword. Unless they are given, s goes up to 4 and the Y-degree up to 5.
    :param replay: Check only this :class:`Counterexample`.
    :param progress: Whether to show a bar. By default, for long runs in a terminal or notebook.
    :param max_work: The limit on the work on cases, in units of about a microsecond. By default it
        is 40 million for a proof, and 150 for each random trial, or 1,000 for each instance. With 0
        no case is run.

    >>> claim = Claim.iff(
    ...     lambda c, Q: c.vanishes(Q, c.P, c.s),
    ...     lambda c, Q: c.divides(c.G**c.s, Q(c.X, c.L)),
    ... )
    >>> verify(claim, s=1, trials=20).holds
    True
    >>> verify(claim, s=2, trials=20).counterexample.direction
    'right => left'
    """
    statement = claim if isinstance(claim, Claim) else getattr(claim, "conjecture", None)
    if not isinstance(statement, Claim | Conjecture):
        raise TypeError(
            "claim must be a Claim or a function marked with @conjecture, "
            f"not {checks.brief(claim)}"
        )
    sizes = {"n": n, "k": k, "s": s, "y_degree": y_degree, "all_words": all_words or None}
    if replay is not None:
        checks.instance("replay", replay, Counterexample)
        _refuse(
            {"field": field, "trials": trials, "evidence": evidence, **sizes},
            "replay= fixes the values",
        )
    evidence = None if evidence is None else checks.option("evidence", evidence, EVIDENCE)
    if checks.flag("all_words", all_words) and evidence not in (None, "exact", "exhaustive"):
        raise ValueError(f"all_words=True is exact; leave out evidence={evidence!r}")
    if all_words or evidence == "exhaustive":
        _refuse({"trials": trials}, "an exhaustive run fixes its trials")
    if isinstance(statement, Conjecture):
        _refuse(sizes, "a conjecture draws its own sizes")
        field = statement.defaults["field"] if field is None else field
        trials = statement.defaults["trials"] if trials is None else trials
    assumption = statement.assumption if isinstance(statement, Claim) else None
    orders = () if isinstance(statement, Claim) else statement.orders
    settings = Settings(
        Ranges(field, n, k, s, y_degree, assumption, orders),
        "exhaustive" if all_words else evidence or "random",
        None if trials is None else checks.integer("trials", trials, 1),
        checks.seed(seed),
        checks.jobs(n_jobs),
        None if progress is None else checks.flag("progress", progress),
        None if max_work is None else checks.limit("max_work", max_work),
    )
    if isinstance(statement, Claim):
        return ClaimRun(statement, settings, all_words).report(replay)
    return ConjectureRun(statement, settings).report(replay)


def _refuse(options: dict[str, Any], reason: str) -> None:
    for name, value in options.items():
        if value is not None:
            raise ValueError(f"{reason}; leave out {name}={checks.brief(value)}")
