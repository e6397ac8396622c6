"""Table 2 by stage: where the gain with Koetter's algorithm is made, and where it is lost."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import printed
from document import Section, Table, figure

STAGES = "re-encoding", "interpolation", "recovery"
Cell = dict[str, Any]


def predicted(n: int, k: int, reencodes: bool) -> tuple[int, int, int]:
    """Return the leading terms of the multiplications of each stage, for a word with t errors.

    The manual derives them, on its page about the paper's gain.
    """
    t, points = (n - k) // 2, n - k * reencodes
    recovery = n * t + 3 * t * t if reencodes else 2 * n * t
    return (k + 1) * (n - k) * reencodes, 3 * points**2 // 2, recovery


def add(section: Section, pairs: Sequence[tuple[Cell, Cell]]) -> None:
    """Add the tables, given each code's row without re-encoding and its row with it."""
    counts, times, ratios = [], [], []
    for pair in pairs:
        (plain, reduced), n, k = pair, pair[0]["n"], pair[0]["k"]
        name = f"RS[{n},{k}]"
        for cell in pair:
            found = [cell[f"{stage} multiplications"] for stage in STAGES]
            expected = predicted(n, k, cell is reduced)
            start = [name * (cell is plain), cell["reencoding"]]
            both = (x for each in zip(found, expected, strict=True) for x in each)
            counts.append([*start, *(f"{x:,}" for x in (*both, cell["multiplications"]))])
            seconds = [*(cell[f"{stage} seconds"] for stage in STAGES), cell["seconds"]]
            times.append([*start, *(figure(x * 1e6) for x in seconds)])
            # The terms that the prediction leaves out are linear in n.
            near = all(abs(a - b) <= 8 * n for a, b in zip(found, expected, strict=True))
            section.check(f"{name}, {cell['reencoding']}: the predicted counts", near)
        keys = (
            f"{part}{x}" for x in ("multiplications", "seconds") for part in ("interpolation ", "")
        )
        gains = [plain[key] / reduced[key] for key in (*keys, "paper seconds")]
        ratios.append([name, *(f"{x:.1f}" for x in ((n / (n - k)) ** 2, *gains))])
    start = ["code", "re-encoding"]
    section.blocks += [
        Table(
            "Table 2a (ours): the multiplications for one word in each stage, with Koetter's "
            "algorithm, beside the leading terms of their prediction.",
            [*start, *(f"{s}\n{x}" for s in STAGES for x in ("counted", "predicted")), "whole"],
            counts,
            text_columns=2,
            name="table2a",
        ),
        Table(
            "Table 2b (ours): the microseconds for one word. Each stage is timed alone. The whole "
            "also reads the words and, with re-encoding, runs the stages in one kernel.",
            [*start, *(f"{stage}\nus" for stage in (*STAGES, "whole"))],
            times,
            text_columns=2,
            name="table2b",
        ),
        Table(
            "Table 2c (ours): what re-encoding gains, in the interpolation and in the whole.",
            [
                "code",
                "predicted\ninterpolation",
                *(f"{x}\n{part}" for x in ("mults", "time") for part in ("interpolation", "whole")),
                "the paper\ntime",
            ],
            ratios,
            name="table2c",
        ),
        *_discussion(*pairs[-1]),
    ]


def _discussion(plain: Cell, reduced: Cell) -> list[str]:
    def gain(key: str) -> str:
        return f"{plain[key] / reduced[key]:.1f}"

    share = 1 - reduced["interpolation multiplications"] / reduced["multiplications"]
    column = printed.COLUMNS.index(("koetter", "none"))
    long, middle, short = (printed.SECONDS[x][column] for x in ((255, 224), (127, 112), (31, 16)))
    return [
        f"At RS[{plain['n']},{plain['k']}] the paper gains {gain('paper seconds')}. Our "
        f"interpolation gains {gain('interpolation multiplications')} in multiplications, and our "
        f"whole decoding {gain('multiplications')}, since the other two stages are then "
        f"{share:.0%} of the work. In time those gains are {gain('interpolation seconds')} and "
        f"{gain('seconds')}: one instruction does many products, so a short vector costs nearly "
        "as much as a long one.",
        "The paper's text says that it times the Welch-Berlekamp algorithm, which is interpolation "
        "and a division. It does not say whether the re-encoding and the lift are timed, or what "
        "is prepared beforehand. Its only count, O((n - k)^2), is that of the interpolation.",
        f"Its times without re-encoding grow {long / middle:.1f}-fold from n = 127 to 255, which "
        f"is faster than any quadratic count, and {long / short:.0f}-fold from 31 points to 255. "
        "So its gains do not show that only the interpolation was timed. They fit as well a whole "
        "decoding in which the interpolator takes about 99% of the time without re-encoding.",
    ]
