"""Run Hypothesis as a library: seeded, silent, and without files in the user's folder."""

from __future__ import annotations

import contextlib
import copy
import functools
import itertools
import random
import tempfile
import threading
from collections import defaultdict
from collections.abc import Callable, Iterator

import hypothesis
from hypothesis import HealthCheck, Phase, configuration
from hypothesis.errors import Flaky

from .generation import within
from .instance import Instance
from .ranges import Ranges

_OVERDRAW = 4
_HOME = threading.RLock()


class _Found(Exception):
    pass


def draw(ranges: Ranges, count: int, seed: int) -> list[Instance]:
    """Return so many new instances, the smallest first. They repeat only if there are no more."""
    chosen = itertools.islice(itertools.cycle(_varied(ranges, count, seed)), count)
    return sorted(map(copy.copy, chosen), key=_size)


@functools.lru_cache(16)  # many claims are checked on the same ranges
def _varied(ranges: Ranges, count: int, seed: int) -> list[Instance]:
    """Draw more than are needed, and keep those whose parameters are new, each field in turn.

    Hypothesis follows each example with close variants of it, which would add little.
    """
    drawn: list[Instance] = []
    _search(ranges, count, seed, drawn.append)
    random.Random(seed).shuffle(drawn)
    seen: defaultdict[object, Iterator[int]] = defaultdict(itertools.count)

    def rank(c: Instance) -> tuple[int, int]:
        repeats = next(seen[c.ring, c.n, c.k, c.s, c.y_degree])
        return repeats, next(seen[c.ring, repeats])

    return sorted(drawn, key=rank)[:count]


def shrink(
    ranges: Ranges, count: int, seed: int, start: Instance, fails: Callable[[Instance], bool]
) -> Instance:
    """Return a small instance that fails, given one that :func:`draw` made from these arguments."""
    found: list[Instance] = []

    def visit(instance: Instance) -> None:
        if _size(instance) <= _size(start) and fails(instance):
            found.append(instance)
            raise _Found

    with contextlib.suppress(_Found, Flaky):  # Flaky: a user's claim may change its mind
        _search(ranges, count, seed, visit)
    return found[-1] if found else start


def _size(c: Instance) -> tuple[int, int]:
    return c.field.order, c.n


def _search(ranges: Ranges, count: int, seed: int, visit: Callable[[Instance], None]) -> None:
    def test(instance: Instance) -> None:
        visit(instance)

    settings = hypothesis.settings(
        hypothesis.settings.get_profile("default"),
        max_examples=_OVERDRAW * count,
        database=None,
        deadline=None,
        phases=[Phase.generate, Phase.shrink],
        report_multiple_bugs=False,
        suppress_health_check=list(HealthCheck),
        verbosity=hypothesis.Verbosity.quiet,
    )
    with _temporary_home():
        hypothesis.seed(seed)(settings(hypothesis.given(within(ranges))(test)))()


@contextlib.contextmanager
def _temporary_home() -> Iterator[None]:
    """Even with no database, Hypothesis keeps caches in its home: the working folder."""
    with _HOME, tempfile.TemporaryDirectory() as folder:
        home = configuration.storage_directory(intent_to_write=False)
        configuration.set_hypothesis_home_dir(folder)
        try:
            yield
        finally:
            configuration.set_hypothesis_home_dir(str(getattr(home, "path", home)))
