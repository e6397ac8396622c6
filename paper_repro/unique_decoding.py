"""Tables 1 and 2: Welch-Berlekamp decoding with and without re-encoding."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

import printed
import reencode_sym.all as rs
import stages
from document import Image, Section, Table, figure
from measure import gains, with_bar
from speedups import plot

WORDS = 100
Row = dict[tuple[str, str], dict[str, Any]]
"""One code's rows from ``gains``, by interpolator and re-encoding."""


def run(folder: Path, quick: bool) -> Section:
    codes = [(n, k) for n, k in printed.SECONDS if n <= 31 or not quick]
    rounds = 5 if quick else 15
    rows = {(n, k): _measure(n, k, rounds) for n, k in with_bar(codes, "Tables 1 and 2")}
    cells = [cell for row in rows.values() for cell in row.values()]
    rs.Table(cells).to_csv(folder / "unique_decoding.csv")
    ratios = {
        name: {code: _ratios(row, name) for code, row in rows.items()}
        for name in ("linear", "koetter")
    }
    plot(folder / "speedups.png", ratios)

    section = Section("Tables 1 and 2: Welch-Berlekamp decoding")
    for c in cells:
        section.check(f"{c['code']}, {c['interpolator']}, {c['reencoding']}", not c["missed"])
    section.blocks += [
        f"Each time is the median of up to {rounds} warm calls of decode_many on the same {WORDS} "
        "words, with t errors each, on one thread. Every answer is checked. It covers the whole "
        "decoding: reading the words, re-encoding, interpolation and the lift. All columns of a "
        "table call the same interpolator, and the same last step, which evaluates the lifted "
        "root at the error positions only. A speed-up is none over revisited; the paper's is "
        "missing where it prints a time of 0.",
        _table(rows, "linear", "Table 1: the linear system.", "table1"),
        _table(rows, "koetter", "Table 2: Koetter's algorithm.", "table2"),
        Image("speedups.png"),
        *_discussion(rows[codes[-1]]),
    ]
    stages.add(
        section, [(row["koetter", "none"], row["koetter", "revisited"]) for row in rows.values()]
    )
    return section


def _measure(n: int, k: int, rounds: int) -> Row:
    code, row = rs.ReedSolomonCode(rs.GF(n + 1), n, k), {}
    theirs = dict(zip(printed.COLUMNS, printed.SECONDS[n, k], strict=True))
    for interpolator in ("linear", "koetter"):
        table = gains(
            code,
            interpolator=interpolator,
            reencoding=[method for each, method in printed.COLUMNS if each == interpolator],
            words=WORDS,
            repeats=rounds,
            stages=interpolator == "koetter",
        )
        for cell in table:
            key = interpolator, cell["reencoding"]
            row[key] = {"interpolator": interpolator, **cell, "paper seconds": theirs[key] / WORDS}
    return row


def _ratios(row: Row, interpolator: str) -> tuple[float, ...]:
    """Return the speed-up in our time, in our multiplications and in the paper's time."""
    plain, reduced = row[interpolator, "none"], row[interpolator, "revisited"]
    keys = "seconds", "multiplications", "paper seconds"
    return tuple(plain[key] / reduced[key] if reduced[key] else np.nan for key in keys)


def _table(rows: dict[tuple[int, int], Row], interpolator: str, caption: str, name: str) -> Table:
    methods = [method for each, method in printed.COLUMNS if each == interpolator]
    lines = []
    for (n, k), row in rows.items():
        cells = [row[interpolator, method] for method in methods]
        lines.append(
            [
                f"RS[{n},{k}]",
                *(figure(cell["seconds"] * WORDS * 1e3) for cell in cells),
                *(f"{cell['multiplications']:,}" for cell in cells),
                *("-" if np.isnan(x) else f"{x:.1f}" for x in _ratios(row, interpolator)),
            ]
        )
    columns = [
        "code",
        *(f"{method}\n{unit}" for unit in ("ms", "mults") for method in methods),
        *(f"speed-up\n{kind}" for kind in ("time", "mults", "paper")),
    ]
    units = f" Milliseconds for {WORDS} words, and field multiplications for one."
    return Table(caption + units, columns, lines, name=name)


def _discussion(row: Row) -> list[str]:
    cell, moved = row["koetter", "none"], row["koetter", "original"]
    (n, k), linear = (cell["n"], cell["k"]), _ratios(row, "linear")
    growth = printed.SECONDS[255, 128][0] / printed.SECONDS[127, 64][0]
    return [
        f"Where we differ. At RS[{n},{k}], re-encoding leaves {n / (n - k):.1f} times fewer "
        "points. Software and machine differ from the paper's, so only ratios compare.",
        f"With the linear system we gain {linear[0]:.1f} in time and {linear[1]:.1f} in "
        f"multiplications; the paper gains {linear[2]:.1f}. Our elimination is cubic. The paper's "
        f"times grow {growth:.1f}-fold when n doubles, which suggests that a quadratic cost, such "
        "as building the matrix for Magma's solver, dominates them. Fewer points then save less.",
        f"The original re-encoding gains {moved['gain']:.2f} here and "
        f"{cell['paper seconds'] / moved['paper seconds']:.2f} in the paper. It leaves all n "
        "constraints to an unmodified interpolator, and saves only the products by zero that the "
        "interpolator happens to skip.",
    ]
