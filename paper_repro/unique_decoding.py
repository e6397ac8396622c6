"""Tables 1 and 2: Welch-Berlekamp decoding with and without re-encoding."""

from __future__ import annotations

import functools
from dataclasses import asdict, dataclass
from pathlib import Path

import numpy as np

import printed
import reencode_sym.all as rs
from document import Image, Section, Table, figure, write_csv
from measure import medians, noisy_words, timed, with_bar
from speedups import plot

WORDS = 100


@dataclass
class Cell:
    """One column of one row, with the seconds for all its words."""

    n: int
    k: int
    interpolator: str
    reencoding: str
    seconds: float
    paper_seconds: float
    setup_seconds: float
    multiplications_per_word: float
    correct: bool


Row = dict[tuple[str, str], Cell]


def run(folder: Path, quick: bool) -> Section:
    codes = [(n, k) for n, k in printed.SECONDS if n <= 31 or not quick]
    rounds = 5 if quick else 15
    _measure(*codes[0], rounds=1)  # so that no set-up includes loading the kernels
    rows = [_measure(n, k, rounds) for n, k in with_bar(codes, "Tables 1 and 2")]
    cells = [cell for row in rows for cell in row.values()]
    write_csv(folder / "unique_decoding.csv", list(map(asdict, cells)))
    plot(folder / "speedups.png", {name: _speedups(rows, name) for name in ("linear", "koetter")})

    section = Section("Tables 1 and 2: Welch-Berlekamp decoding")
    for cell in cells:
        section.check(
            f"RS[{cell.n},{cell.k}], {cell.interpolator}, {cell.reencoding}", cell.correct
        )
    section.blocks += [
        f"Each time is the median of {rounds} warm calls of decode_many on the same {WORDS} words, "
        "with t errors each, on one thread. Every answer is checked. It covers the whole decoding: "
        "reading the words, re-encoding, interpolation and the lift. All columns of a table call "
        "the same interpolator, and the same last step, which evaluates the lifted root at the "
        "error positions only. Set-up is building the revisited decoder and decoding a first word. "
        "A speed-up is none over revisited; the paper's is missing where it prints a time of 0.",
        _table(rows, "linear", "Table 1: the linear system.", "table1"),
        _table(rows, "koetter", "Table 2: Koetter's algorithm.", "table2"),
        Image("speedups.png"),
        *_discussion(rows[-1]),
    ]
    return section


def _measure(n: int, k: int, rounds: int) -> Row:
    code = rs.ReedSolomonCode(rs.GF(n + 1), n, k)
    sent, received = noisy_words(code, (n - k) // 2, WORDS)

    def prepare(interpolator: str, reencoding: str) -> rs.WelchBerlekamp:
        decoder = rs.WelchBerlekamp(code, interpolator=interpolator, reencoding=reencoding)
        decoder.decode_many(received[:1])
        return decoder

    prepared = {column: timed(functools.partial(prepare, *column)) for column in printed.COLUMNS}
    calls = {c: functools.partial(d.decode_many, received) for c, (_, d) in prepared.items()}
    seconds, row = medians(calls, rounds), {}
    for column, theirs in zip(printed.COLUMNS, printed.SECONDS[n, k], strict=True):
        (setup, decoder), batch = prepared[column], calls[column]()
        correct = bool(batch.ok.all()) and batch.codewords == sent
        count = decoder.count_multiplications(received) / WORDS
        row[column] = Cell(n, k, *column, seconds[column], theirs, setup, count, correct)
    return row


def _ratios(row: Row, interpolator: str) -> tuple[float, float, float]:
    """Return the speed-up in our time, in our multiplications and in the paper's time."""
    plain, reduced = row[interpolator, "none"], row[interpolator, "revisited"]
    return (
        plain.seconds / reduced.seconds,
        plain.multiplications_per_word / reduced.multiplications_per_word,
        plain.paper_seconds / reduced.paper_seconds if reduced.paper_seconds else np.nan,
    )


def _speedups(rows: list[Row], interpolator: str) -> dict[tuple[int, int], tuple[float, ...]]:
    cells = [row[interpolator, "none"] for row in rows]
    return {(c.n, c.k): _ratios(row, interpolator) for c, row in zip(cells, rows, strict=True)}


def _table(rows: list[Row], interpolator: str, caption: str, name: str) -> Table:
    methods = [method for each, method in printed.COLUMNS if each == interpolator]
    lines = []
    for row in rows:
        cells = [row[interpolator, method] for method in methods]
        lines.append(
            [
                f"RS[{cells[0].n},{cells[0].k}]",
                *(figure(cell.seconds * 1e3) for cell in cells),
                figure(cells[-1].setup_seconds * 1e3),
                *(f"{cell.multiplications_per_word:,.0f}" for cell in cells),
                *("-" if np.isnan(x) else f"{x:.1f}" for x in _ratios(row, interpolator)),
            ]
        )
    columns = [
        "code",
        *(f"{method}\nms" for method in methods),
        "set-up\nms",
        *(f"{method}\nmults" for method in methods),
        *(f"speed-up\n{kind}" for kind in ("time", "mults", "paper")),
    ]
    units = f" Milliseconds for {WORDS} words, and field multiplications for one."
    return Table(caption + units, columns, lines, name=name)


def _discussion(row: Row) -> list[str]:
    cell = row["koetter", "none"]
    fewer = cell.n / (cell.n - cell.k)
    linear, koetter = _ratios(row, "linear"), _ratios(row, "koetter")
    original = cell.seconds / row["koetter", "original"].seconds
    paper_original = cell.paper_seconds / row["koetter", "original"].paper_seconds
    growth = printed.SECONDS[255, 128][0] / printed.SECONDS[127, 64][0]
    return [
        f"Where we differ. At RS[{cell.n},{cell.k}], re-encoding leaves {fewer:.1f} times fewer "
        "points. Software and machine differ from the paper's, so only ratios compare.",
        f"With the linear system we gain {linear[0]:.1f} in time and {linear[1]:.1f} in "
        f"multiplications; the paper gains {linear[2]:.1f}. Our elimination is cubic. The paper's "
        f"times grow {growth:.1f}-fold when n doubles, which suggests that a quadratic cost, such "
        "as building the matrix for Magma's solver, dominates them. Fewer points then save less.",
        f"With Koetter's algorithm we gain {koetter[0]:.1f} in time and {koetter[1]:.1f} in "
        f"multiplications; the paper gains {koetter[2]:.1f}. Interpolation alone is quadratic, and "
        f"would gain {fewer**2:.1f}. Our count adds k (n - k) products for re-encoding and about "
        "n t to find the errors. Our time gains less again, because one vector instruction does "
        "many products: a constraint then costs nearly the same whatever the length, and short "
        "codes are dominated by the fixed cost of a call.",
        f"The original re-encoding gains {original:.2f} here and {paper_original:.2f} in the "
        "paper. It leaves all n constraints to an unmodified interpolator, and saves only the "
        "products by zero that the interpolator happens to skip.",
    ]
