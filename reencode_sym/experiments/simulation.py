"""Run blocks of words until each point of a curve has enough errors."""

from __future__ import annotations

import collections
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np

from .._support import checks
from .._support.files import PathLike, writable_path
from .._support.parallel import Failure, attempt, in_order
from .._support.progress import progress_bar
from ..codes import Channel, Code, FixedErrors
from ..decoders import Decoder
from ..errors import DecodingError
from .block import Tally, run_block
from .point import point_of
from .results import Simulation
from .stopping import kept

_FIRST_BLOCK, _LARGEST_BLOCK, _BLOCK_SYMBOLS = 25, 400, 2**18


def simulate(
    decoders: Decoder | Iterable[Decoder] | Mapping[str, Decoder],
    channels: Channel | Iterable[Channel],
    *,
    max_errors: int | None = 100,
    max_words: int = 10_000,
    confidence: float = 0.95,
    seed: int | None = 0,
    n_jobs: int | None = None,
    progress: bool | None = None,
    path: PathLike | None = None,
) -> Simulation:
    """Estimate frame error rates, giving every decoder the same random words.

    A frame is right if the word sent is the answer of a unique decoder, is in the list of a list
    decoder, or is the first choice of :class:`KoetterVardy`. On Ctrl-C, the counts so far are
    returned, marked as interrupted. Any other exception is raised with those counts as its
    attribute ``simulation``.

    :param decoders: Decoders of one code, ours or any :class:`Decoder`: a list, or a dict of names.
    :param channels: A channel for each point of the curves.
    :param max_errors: Leave a channel once every decoder has this many frame errors. This is
        checked after each block of up to 400 words. None is no limit.
    :param max_words: Leave a channel after this many words in any case.
    :param confidence: The level of the intervals.
    :param seed: It fixes the counts, whatever the workers. None picks one.
    :param n_jobs: The number of processes, as in joblib; -1 is one for each core.
    :param progress: Whether to show a bar. By default, for long runs in a terminal or notebook.
    :param path: A CSV file for the counts, however the run ends. It is checked before the run.

    >>> decoder = WelchBerlekamp(ReedSolomonCode(GF(16), 15, 9))
    >>> result = simulate(decoder, [FixedErrors(3), FixedErrors(4)], max_words=1000)
    >>> [(point.words, point.rate) for point in result]
    [(1000, 0.0), (175, 1.0)]
    """
    named, chosen = _read_decoders(decoders), _read_list("channels", channels, Channel)
    code = next(iter(named.values())).code
    for channel in chosen:
        _check_channel(named, code, channel)
    max_words = checks.integer("max_words", max_words, 1)
    enough = max_words if max_errors is None else checks.integer("max_errors", max_errors, 1)
    confidence = checks.real("confidence", confidence, 0.5, 0.999999)
    seed, n_jobs = checks.seed(seed), checks.jobs(n_jobs)
    target = None if path is None else writable_path(path)
    tallies = [[Tally()] * len(named) for _ in chosen]

    def share(index: int) -> float:
        """Return how much of a channel's work is done, from 0 to 1."""
        errors = min(tally.failures + tally.miscorrections for tally in tallies[index])
        return min(max(errors / enough, tallies[index][0].words / max_words), 1)

    # Workers run ahead of the counts. Results are added in order, and those that come after a
    # channel is done are dropped, so the counts do not depend on how far ahead that is.
    sent: collections.deque[int] = collections.deque()

    def jobs() -> Iterator[tuple[Any, ...]]:
        for index, channel in enumerate(chosen):
            for block, size in enumerate(_block_sizes(code.n, max_words)):
                if share(index) == 1:
                    break
                sent.append(index)
                yield run_block, list(named.values()), channel, size, (seed, index, block)

    def counted(interrupted: bool) -> Simulation:
        points = tuple(
            point_of(name, channel, row[column], confidence)
            for column, name in enumerate(named)
            for channel, row in zip(chosen, tallies, strict=True)
            if row[column].words
        )
        return Simulation(code, points, confidence, seed, interrupted)

    def run() -> None:
        with (
            progress_bar("Simulating", len(chosen), progress) as advance,
            in_order(attempt, jobs(), n_jobs) as results,
        ):
            for result in results:
                if (before := share(index := sent.popleft())) < 1:
                    if isinstance(result, Failure):
                        raise result.error
                    tallies[index] = list(map(Tally.plus, tallies[index], result))
                    advance(share(index) - before)

    return kept(run, counted, target, "simulation")


def _check_channel(decoders: Mapping[str, Decoder], code: Code, channel: Channel) -> None:
    """Refuse a channel that cannot carry the code, or whose erasures alone defeat a decoder."""
    codeword = code.random_codewords(1, rng := np.random.default_rng(0))[0]
    erased = channel.transmit(code, codeword, rng).erasures
    most = getattr(code, "redundancy", code.n - code.k)
    if isinstance(channel, FixedErrors) and 0 < len(erased) <= most:
        for name, decoder in decoders.items():
            try:
                if not getattr(decoder, "soft", False):
                    decoder.decode_to_code(codeword, erasures=erased)  # type: ignore[call-arg]
            except DecodingError as reason:
                raise ValueError(f"{name} cannot decode from {channel}: {reason}") from None


def _block_sizes(n: int, total: int) -> Iterator[int]:
    """Start small, for channels on which most words fail."""
    size, largest = _FIRST_BLOCK, min(_LARGEST_BLOCK, max(_BLOCK_SYMBOLS // n, 1))
    while total:
        size = min(size, largest, total)
        yield size
        total, size = total - size, 2 * size


def _read_decoders(decoders: Any) -> dict[str, Decoder]:
    given = decoders.values() if isinstance(decoders, Mapping) else decoders
    items: list[Decoder] = _read_list("decoders", given, Decoder)
    checks.instance("decoders[0].code", items[0].code, Code)  # type: ignore[type-abstract]
    for i, decoder in enumerate(items):
        if decoder.code != items[0].code:
            raise ValueError(
                f"decoders[{i}] is for {decoder.code}, which is not the code of decoders[0]; "
                "they share their words, so simulate each code apart"
            )
    if isinstance(decoders, Mapping):
        names = list(map(str, decoders))
    else:
        kinds = [type(decoder).__name__ for decoder in items]
        names = [
            f"{kind} {i}" if kinds.count(kind) > 1 else kind for i, kind in enumerate(kinds, 1)
        ]
    checks.distinct("the names of decoders", names)
    return dict(zip(names, items, strict=True))


def _read_list(name: str, values: Any, kind: Any) -> list[Any]:
    example = "SymmetricChannel(0.1)" if kind is Channel else "WelchBerlekamp(code)"
    items = [values] if isinstance(values, kind) else checks.sequence(name, values, name)
    if not items:
        raise ValueError(f"{name} is empty; give at least one, such as {example}")
    for i, item in enumerate(items):
        if not isinstance(item, kind):
            raise TypeError(f"{name}[{i}] must be like {example}, not {checks.brief(item)}")
    return items
