"""Measure what re-encoding gains, over a list of codes."""

from __future__ import annotations

import functools
import inspect
import statistics
import time
from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np

from .._kernels import patience
from .._support import checks
from .._support.files import PathLike, writable_path
from .._support.parallel import Failure, attempt, in_order
from .._support.progress import progress_bar
from ..codes import FixedErrors, RankErrors
from ..codes.base import BaseCode, any_code
from ..codes.channels import send
from ..decoders import WelchBerlekamp
from ..decoders.front import HardDecoder, Lister
from ..display import duration
from ..display.table import Row, Table
from ..fields import inputs
from ..reencoding import REENCODINGS
from .stopping import kept

_MOST_WORDS, _COUNTED, _WORK_AT_ONCE = 100, 10, 10**8
_FEWEST_WORDS = 2  # a decoder may remember the translation of its last word
_PATIENCE = 0.5  # seconds, after which a call is not timed again
_HEAVY = 10**10  # multiplications, beside which the set-up of a first call is nothing


class _Settings(NamedTuple):
    build: Callable[..., Any]
    reencodings: list[str] | None
    words: int | None
    repeats: int
    counts: bool
    stages: bool
    seed: int


def gains(
    codes: Any,
    decoder: Callable[..., Any] = WelchBerlekamp,
    *,
    reencoding: str | Iterable[str] | None = None,
    words: int | None = None,
    repeats: int = 9,
    count: bool = True,
    stages: bool = False,
    seed: int | None = 0,
    n_jobs: int | None = None,
    progress: bool | None = None,
    path: PathLike | None = None,
    **options: Any,
) -> Table:
    """Return a :class:`Table` of what a decoder costs, with a row for each code and re-encoding.

    The re-encodings of a code get the same random words, with as many errors as the radius. A row
    has ``"code"``, ``"n"``, ``"k"``, ``"radius"`` and ``"reencoding"``, and then, for one word:

    * ``"conditions"``, which the interpolator gets;
    * ``"multiplications"``, as a mean over the first 10 words, or None if symbols are vectors;
    * ``"seconds"``, in ``decode_many`` with its kernels compiled, and without set-up;
    * ``"gain"``, which is the seconds of the code's first row over those of this one;
    * ``"missed"``, which is the share of words whose codeword was not found.

    On Ctrl-C the finished rows are returned, marked as interrupted. Any other exception is raised
    with them as its attribute ``table``.

    :param codes: A code, or several.
    :param decoder: A class of the package's hard decoders that takes ``reencoding=``, or a function
        that builds one in the same way. It gets the other options. Among those, ``radius`` may be a
        function of the code, and may be or return a list of radii.
    :param reencoding: The names to compare. By default, all that the decoder has for the code.
    :param words: How many words a call decodes: by default 100, or fewer where they are slow.
    :param repeats: The calls of which a time is the median. They end after half a second.
    :param count: Whether to count multiplications, which can take 100 times as long as decoding.
    :param stages: For :class:`WelchBerlekamp`, add the multiplications and the seconds of
        ``"re-encoding"``, ``"interpolation"`` and ``"recovery"``, each run alone.
    :param n_jobs: The number of processes, as in joblib. Workers disturb each other's times.
    :param path: A CSV file, which is written again after each code.

    ``seed`` and ``progress`` are as in :func:`simulate`.

    >>> family = [ReedSolomonCode(GF(16), 15, k) for k in (3, 7)]
    >>> radius = lambda code: (code.n - code.k) // 2 + 1
    >>> table = gains(family, GuruswamiSudan, radius=radius, reencoding=["none", "prefactor"])
    >>> table.column("radius"), table.column("conditions")
    ([7, 7, 5, 5], [15, 12, 150, 80])
    """
    listed = [codes] if isinstance(codes, BaseCode) else checks.sequence("codes", codes, "codes")
    if not listed:
        raise ValueError("codes is empty; give at least one, such as ReedSolomonCode(GF(8), 7, 3)")
    if not callable(decoder):
        raise TypeError(f"decoder is {checks.brief(decoder)}; give a class, such as WelchBerlekamp")
    _check_options(decoder, options)
    if checks.is_list(radii := options.get("radius")):  # a generator must serve every code
        options["radius"] = checks.integers("radius", radii, 0)
    settings = _Settings(
        decoder,
        None if reencoding is None else _read_names(reencoding),
        None if words is None else checks.integer("words", words, 1),
        checks.integer("repeats", repeats, 1),
        checks.flag("count", count),
        checks.flag("stages", stages),
        checks.seed(seed),
    )
    jobs = [
        (_measure, code, each, settings)
        for i, code in enumerate(listed)
        for each in _by_radius(any_code(f"codes[{i}]", code), options)
    ]
    symbols = max(code.n * code.width for code in listed)
    checks.room(f"words={checks.brief(words)}", (settings.words or 0) * symbols, 2**31, "entries")
    n_jobs, target = checks.jobs(n_jobs), None if path is None else writable_path(path)
    rows: list[Row] = []

    def so_far(interrupted: bool) -> Table:
        name = decoder.__name__ if isinstance(decoder, type) else "a decoder"
        times = {key: duration for row in rows[:1] for key in row if key.endswith("seconds")}
        formats = times | {"missed": "{:.3g}".format}
        table = Table(rows, f"What re-encoding gains in {name}, for one word", formats=formats)
        table.interrupted = interrupted
        table.axes = "radius" if len(listed) == 1 else "code", ["gain"], "reencoding"
        return table

    def run() -> None:
        with (
            progress_bar("Measuring", len(jobs), progress) as advance,
            in_order(attempt, jobs, n_jobs) as results,
        ):
            for result in results:
                if isinstance(result, Failure):
                    raise result.error
                rows.extend(result)
                if target:
                    so_far(True).to_csv(target)
                advance(1)

    return kept(run, so_far, target, "table")


def _check_options(decoder: Callable[..., Any], options: dict[str, Any]) -> None:
    """Refuse a call that the decoder, or a function for the radius, would not take."""
    name = getattr(decoder, "__name__", "the decoder")
    if _misfit(decoder, {"reencoding": "none"}, whole=False):
        raise TypeError(
            f"decoder is {name}, which does not take a code and reencoding=; give one that does, "
            "such as GuruswamiSudan"
        )
    for key, value in options.items():
        if _misfit(decoder, {key: value}, whole=False):
            raise TypeError(
                f"{key}={checks.brief(value)} is no option of gains or of {name}; leave it out, "
                "or give a decoder that takes it"
            )
    if reason := _misfit(decoder, {"reencoding": "none"} | options):
        raise TypeError(f"decoder is {name}, which is {reason}; give that to gains by its name")
    if callable(radius := options.get("radius")) and _misfit(radius, {}):
        raise TypeError(f"radius is {checks.brief(radius)}; give a function of the code alone")


def _misfit(function: Callable[..., Any], named: dict[str, Any], whole: bool = True) -> str | None:
    """Say why a function cannot take a code and these arguments, as all or some of its own."""
    try:
        signature = inspect.signature(function)
        (signature.bind if whole else signature.bind_partial)(None, **named)
    except TypeError as reason:
        return str(reason)
    except ValueError:  # it has no signature, so only a call can tell
        pass
    return None


def _read_names(given: Any) -> list[str]:
    names = [given] if isinstance(given, str) else checks.sequence("reencoding", given, "names")
    if not names:
        raise ValueError("reencoding is empty; give some names, or leave it out for all")
    names = [checks.option("reencoding", name, ["auto", *REENCODINGS]) for name in names]
    checks.distinct("reencoding", names)
    return names


def _by_radius(code: BaseCode, options: dict[str, Any]) -> list[dict[str, Any]]:
    """Return the decoder's options for each radius of a code."""
    if (radius := options.get("radius")) is None:
        return [options]
    radius = radius(code) if callable(radius) else radius
    given = radius if checks.is_list(radius) else [radius]
    radii = [checks.integer(f"radius, for {code},", each, 0) for each in given]
    if not radii:
        raise ValueError(f"radius gives no radius for {code}; give one, or leave that code out")
    return [options | {"radius": each} for each in radii]


def _measure(code: Any, options: dict[str, Any], settings: _Settings) -> list[Row]:
    patience.seconds_left = 0  # small work would otherwise be timed uncompiled
    decoders = _decoders(code, options, settings)
    heaviest, rng = (
        max(each.work for each in decoders.values()),
        np.random.default_rng(settings.seed),
    )
    size = settings.words or min(int(_WORK_AT_ONCE // (heaviest + 1)) + _FEWEST_WORDS, _MOST_WORDS)
    radius = min(each.radius for each in decoders.values())
    sent = code.random_codewords(size, rng)
    channel = (FixedErrors if code.metric == "Hamming" else RankErrors)(radius)
    words = send(channel, code, inputs.array(code.domain, "the codewords", sent), rng).words

    rows, calls = {}, dict[tuple[str, str], Callable[[], Any]]()
    for name, decoder in decoders.items():
        parts = _parts(decoder, words, settings.stages)
        calls |= {(name, part): call for part, call in parts.items()}
        rows[name] = {"code": code, "n": code.n, "k": code.k, "radius": radius, "reencoding": name}
        rows[name] |= {"conditions": decoder.constraint_count}
        rows[name] |= dict.fromkeys(["multiplications", "seconds", "gain", "missed"])
        rows[name] |= {f"{part}{x}": None for x in ("multiplications", "seconds") for part in parts}
        if settings.counts and (code.cover or code.methods):
            twin = decoder.counting_twin()
            for part, call in _parts(twin, words[:_COUNTED], settings.stages).items():
                rows[name][f"{part}multiplications"] = round(twin.tally(call) / min(size, _COUNTED))
    lightest = min(decoders, key=lambda name: decoders[name].work)
    for (name, _), call in calls.items():  # the lightest compiles the kernels for the heavy ones
        if name == lightest or decoders[name].work < _HEAVY:
            call()
    for (name, part), (seconds, result) in _medians(calls, settings.repeats).items():
        rows[name][f"{part}seconds"] = seconds / size
        if not part:
            pairs, is_list = (
                zip(sent, result.codewords, strict=True),
                isinstance(decoders[name], Lister),
            )
            right = (
                c in found if is_list else found is not None and c == found for c, found in pairs
            )
            rows[name]["missed"] = 1 - sum(right) / size
    first, *_ = found = list(rows.values())
    return [row | {"gain": first["seconds"] / row["seconds"]} for row in found]


def _decoders(code: Any, options: dict[str, Any], settings: _Settings) -> dict[str, HardDecoder]:
    decoders, refusals = dict[str, HardDecoder](), []
    for name in settings.reencodings or REENCODINGS:
        try:
            decoder = settings.build(code, reencoding=name, **options)
        except ValueError as refusal:
            if settings.reencodings or not str(refusal).startswith("reencoding"):
                raise
            refusals.append(refusal)
            continue
        if not isinstance(decoder, HardDecoder):
            raise TypeError(
                f"decoder builds {checks.brief(decoder)}; give one of the package's decoders of "
                "hard decisions, such as GuruswamiSudan"
            )
        if settings.stages and not isinstance(decoder, WelchBerlekamp):
            raise ValueError(f"stages=True is for WelchBerlekamp, not {decoder}; leave it out")
        if settings.reencodings or not decoders or decoder.reencoding != "none":
            decoders[name] = decoder  # a method that never re-encodes is not timed against itself
    if not decoders:
        raise refusals[0]
    return decoders


def _parts(decoder: Any, words: Any, stages: bool) -> dict[str, Callable[[], Any]]:
    """Return the calls to measure, each under the start of the names of its columns."""
    parts = decoder.stages(words) if stages else {}
    whole = {"": functools.partial(decoder.decode_many, words)}
    return whole | {f"{stage} ": call for stage, call in parts.items()}


def _medians(calls: Mapping[Any, Callable[[], Any]], repeats: int) -> dict[Any, tuple[float, Any]]:
    """Return each call's median seconds and its result. They take turns, so noise falls on all."""
    times, results = {key: list[float]() for key in calls}, {}
    for _ in range(repeats):
        for key, call in calls.items():
            if sum(times[key]) < _PATIENCE:
                if times[key] and times[key][-1] < _PATIENCE / 100:
                    call()  # so that it does not pay for the caches that the last one emptied
                start = time.perf_counter()
                results[key] = call()
                times[key].append(time.perf_counter() - start)
    return {key: (statistics.median(times[key]), results[key]) for key in calls}
