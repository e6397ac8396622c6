"""Table 3, which is ours: Guruswami-Sudan decoding under each re-encoding."""

from __future__ import annotations

import functools
import statistics
from dataclasses import asdict, dataclass
from pathlib import Path

import reencode_sym.all as rs
from document import Section, Table, figure, write_csv
from measure import noisy_words, timed, with_bar

_CODES = [(255, 64, 120), (255, 96, 92), (255, 128, 70), (255, 160, 50), (255, 191, 33)]
_QUICK_CODES = [(31, 8, 14), (31, 16, 8)]
_INTERPOLATORS = ("koetter", "lee_osullivan", "alekhnovich", "linear")
_REENCODINGS = ("none", "original", "revisited", "prefactor")
_WORDS, _SECONDS = 15, 0.5


@dataclass
class Cell:
    n: int
    k: int
    radius: int
    multiplicity: int
    list_size: int
    interpolator: str
    reencoding: str
    constraints: int
    seconds: float
    words: int
    correct: bool


def run(folder: Path, quick: bool) -> Section:
    codes = _QUICK_CODES if quick else _CODES
    _measure(*_QUICK_CODES[0])  # so that no time includes loading the kernels
    cells = [cell for code in with_bar(codes, "Table 3") for cell in _measure(*code)]
    write_csv(folder / "list_decoding.csv", list(map(asdict, cells)))

    section = Section("Table 3, ours and not the paper's: Guruswami-Sudan decoding")
    for c in cells:
        section.check(f"list, RS[{c.n},{c.k}], {c.interpolator}, {c.reencoding}", c.correct)
    rows = []
    for start in range(0, len(cells), len(_INTERPOLATORS)):
        c, row = cells[start], cells[start : start + len(_INTERPOLATORS)]
        heading = [f"RS[{c.n},{c.k}]", str(c.radius), f"({c.multiplicity}, {c.list_size})"]
        heading = heading if c.reencoding == "none" else [""] * 3
        times = (figure(cell.seconds * 1e3) for cell in row)
        rows.append([*heading, c.reencoding, f"{c.constraints:,}", *times])
    columns = ["code", "radius", "(s, l)", "re-encoding", "constraints"]
    section.blocks += [
        "The paper stops at unique decoding. Here the Y-degree l exceeds s. Each time is the "
        "median for a whole decoding of a word with as many errors as the radius, over "
        f"{_WORDS} words, or as many as start within {_SECONDS} s. Every list is checked.",
        Table(
            "Table 3 (ours): milliseconds for one word.",
            [*columns, *(f"{name}\nms" for name in _INTERPOLATORS)],
            rows,
            text_columns=4,
            name="table3",
        ),
    ]
    return section


def _constraints(code: rs.ReedSolomonCode, radius: int, reencoding: str, word: object) -> int:
    """Return the constraints that an interpolator receives."""
    seen = []

    def spy(problem: rs.InterpolationProblem) -> rs.Polynomial:
        seen.append(problem.constraint_count)
        return rs.koetter(problem)

    rs.GuruswamiSudan(code, radius, interpolator=spy, reencoding=reencoding).decode_to_code(word)
    return seen[0]


def _measure(n: int, k: int, radius: int) -> list[Cell]:
    """Time every decoder of one code. They take turns, so that noise falls on all alike."""
    code = rs.ReedSolomonCode(rs.GF(n + 1), n, k)
    sent, received = noisy_words(code, radius, _WORDS)
    decoders = [
        rs.GuruswamiSudan(code, radius, interpolator=interpolator, reencoding=reencoding)
        for reencoding in _REENCODINGS
        for interpolator in _INTERPOLATORS
    ]
    times: dict[rs.GuruswamiSudan, list[float]] = {decoder: [] for decoder in decoders}
    for decoder in decoders:  # so that no time includes the compiler's
        if decoder.interpolator != "linear" or decoder.reencoding == "prefactor":
            decoder.decode_to_code(received[0])
    wrong = set()
    for codeword, word in zip(sent, received, strict=True):
        for decoder in (d for d in decoders if sum(times[d]) < _SECONDS):
            seconds, found = timed(functools.partial(decoder.decode_to_code, word))
            times[decoder].append(seconds)
            near = all((c - word).hamming_weight() <= radius and c in code for c in found)
            if not near or codeword not in found:
                wrong.add(decoder)
    sizes = {name: _constraints(code, radius, name, received[0]) for name in _REENCODINGS}
    return [
        Cell(
            *(n, k, radius, d.multiplicity, d.list_size, d.interpolator, d.reencoding),
            *(sizes[d.reencoding], statistics.median(times[d]), len(times[d]), d not in wrong),
        )
        for d in decoders
    ]
