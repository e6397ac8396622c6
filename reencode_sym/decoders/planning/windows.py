"""The chance that a trial of information-set decoding succeeds, and the cheapest trials."""

from __future__ import annotations

import bisect
import math
from collections.abc import Iterator
from typing import NamedTuple

from ..._kernels.information_sets import Window
from .counts import HOPELESS, ball

ALGORITHMS = "Lee-Brickell", "Stern"
_LARGEST_FIELD = 2**20  # whose units a trial may run through
_TABLE_WORK = 2**30  # it bounds the memory of Stern's table, at about 100 MB
_ROUNDING = 1 - 1e-6  # it covers the error of lgamma


class Profile(NamedTuple):
    """What the cost of a trial depends on, in a code whose erased positions are left out."""

    q: int
    n: int
    k: int
    width: int
    per_sum: int  # the work of making a sum of rows and weighing it
    samples: list[list[int]]  # for some random orders, the places of the pivots


class Trials(NamedTuple):
    """So many trials with this window miss a codeword with at most the chance that was asked."""

    work: float
    repeats: int
    window: Window
    success: float  # a bound on the chance of each

    @property
    def algorithm(self) -> str:
        return ALGORITHMS[bool(self.window.right)]


def cheapest(
    profile: Profile, radius: int, miss: float, algorithm: str, errors: int | None
) -> Trials:
    """Return the trials of least estimated work, by this algorithm and with so many errors."""
    _, n, k, width, per_sum, _ = profile
    if radius >= (n - k if width == 1 else n):  # any information set gives a codeword
        return Trials(k * k * per_sum // 4, 1, Window(n, 0, 0, 0), 1)
    best = Trials(HOPELESS, 0, Window(0, 0, 0, 0), 0)
    for size in _sizes(profile):
        sets = _sets(profile, size, radius)
        for window in _windows(profile, size, radius, algorithm, errors):
            if (each := _work(profile, window, sets)) < best.work:
                repeats = _repeats(success := _chance(window, n, radius), miss)
                best = min(best, Trials(repeats * each, repeats, window, success))
    return best


def _chance(window: Window, n: int, radius: int) -> float:
    """Bound from below the chance that a random order puts few enough errors in the window."""
    left, right, clean, most = window
    if not radius or (not clean and most >= min(radius, max(left, right))):
        return 1
    splits = ((i, j) for i in range(min(most, left) + 1) for j in range(min(most, right) + 1))
    return _ROUNDING * sum(
        math.exp(
            _log_choose(left, i)
            + _log_choose(right, j)
            + _log_choose(n - window.size, radius - i - j)
            - _log_choose(n, radius)
        )
        for i, j in splits
    )


def can_search(q: int, width: int) -> bool:
    """Whether a trial can allow errors in its window, whose values it must run through."""
    return width == 1 and q <= _LARGEST_FIELD


def table_size(q: int, k: int, window: Window) -> int:
    """Bound the number of sums of rows that the right part of the window allows."""
    return ball(q, min(window.right, k), window.errors)


def _repeats(success: float, miss: float) -> int:
    if success >= 1:
        return 1
    if not miss or success < 1e-250:
        return HOPELESS
    return max(math.ceil(math.log(miss) / math.log1p(-success)), 1)


def _sizes(profile: Profile) -> list[int]:
    """Return sizes of windows, from the least that can have full rank to those that surely do."""
    n, least = profile.n, -(-profile.k // profile.width)
    steps = (least + int(1.4**i) - 1 for i in range(3 * n.bit_length()))
    seen = sorted(places[-1] + 1 for places in profile.samples if places)[::-4]
    return sorted({0, n, *seen, *(size for size in steps if size < n)})


def _windows(
    profile: Profile, size: int, radius: int, algorithm: str, errors: int | None
) -> Iterator[Window]:
    q, n, k, width, per_sum, _ = profile
    choices = {*range(min(radius + 1, 3) + 1), radius * (size == n)}
    if not can_search(q, width):
        choices = {0}
    for most in sorted(choices) if errors is None else [errors]:
        if algorithm != "Stern":
            yield Window(size, 0, 0, most)
        if algorithm != "Lee-Brickell" and most and k <= size:
            window = Window(k - k // 2, k // 2, size - k, most)
            if table_size(q, k, window) * per_sum <= _TABLE_WORK:
                yield window


def _sets(profile: Profile, size: int, radius: int) -> float:
    """Estimate the information sets in a trial. A window that lacks some rank needs several."""
    q, n, k, width, _, samples = profile
    if size == n:
        return 1

    def branches(lacking: int) -> float:
        return math.exp(min(_log_choose(radius * width + lacking, lacking), 600))

    lacks = [k - bisect.bisect_left(places, size) for places in samples] or [0]
    least = max(k - size * width, 0)
    rare = radius * width * math.exp((k - least - size * width - 1) * math.log(q))  # if random
    return max(sum(map(branches, lacks)) / len(lacks), branches(least) + rare)


def _work(profile: Profile, window: Window, sets: float) -> float:
    q, n, k, _, per_sum, _ = profile
    sums, table = ball(q, min(window.left, k), window.errors), table_size(q, k, window)
    pairs = min(sums * (table - 1) // q ** min(window.clean, 64), HOPELESS)
    hashing = (per_sum + 15 * window.clean) * (sums + table) * bool(window.right)
    search = (sums + table + 2 * pairs) * per_sum + hashing
    pivoting = k * per_sum // 4
    return float(200 * n + k * pivoting + sets * min(search + pivoting, HOPELESS))


def _log_choose(n: int, k: int) -> float:
    if not 0 <= k <= n:
        return -math.inf
    return math.lgamma(n + 1) - math.lgamma(k + 1) - math.lgamma(n - k + 1)
