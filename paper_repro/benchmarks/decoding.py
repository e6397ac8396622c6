"""Decoding beside libfec, galois, reedsolo, SageMath and an earlier commit of this package."""

from __future__ import annotations

import json
import statistics
import subprocess
from typing import NamedTuple

import reencode_sym as rs
from document import Section, Table, duration, figure
from measure import machine, noisy_words, timed, with_bar

_WORK = {"batch": "decode_many", "word": "one word", "list": "list"}
_FIRST_WORD = {
    "reencode_sym": "import reencode_sym as rs; "
    "c = rs.ReedSolomonCode.cyclic(rs.GF(256), 255, 223); "
    "assert not rs.WelchBerlekamp(c).decode_to_code([1] * 16 + [0] * 239).any()",
    "galois": "import galois; c = galois.ReedSolomon(255, 223); "
    "assert not c.decode([1] * 16 + [0] * 239).any()",
}


class Row(NamedTuple):
    kind: str
    field: int | str
    n: int
    k: int
    radius: int
    targets: dict[str, float | None]  # for each peer, the speed-up that we aim at


ROWS = [
    Row("batch", 256, 255, 223, 16, {"libfec": 1, "galois": None}),
    Row("batch", 256, 255, 128, 63, {"libfec": 1, "galois": None}),
    Row("batch", 1024, 1023, 511, 256, {"libfec": 1}),
    Row("batch", 4096, 4095, 3583, 256, {"libfec": 1}),
    Row("word", 256, 255, 223, 16, {"galois": 10, "reedsolo": None, "sage": None, "libfec": None}),
    Row("word", "babybear", 256, 128, 64, {"sage": 10}),
    Row("word", "goldilocks", 256, 128, 64, {"sage": 10}),
    Row("word", "bn254", 256, 128, 64, {"sage": 1}),
    Row("list", 256, 255, 128, 70, {"sage": 100}),
    Row("list", 256, 255, 64, 120, {"sage": 100}),
    Row("list", 256, 255, 191, 33, {"sage": 100}),
    Row("list", 251, 250, 70, 110, {"sage": 20}),
    Row("list", "goldilocks", 128, 32, 58, {"sage": 10}),
]


def run(workers: dict[str, list[str]]) -> Section:
    section = Section("Decoding, beside the peers")
    lines = [line for row in with_bar(ROWS, "Timing") for line in compare(row, workers, section)]
    first = {name: _first_word(workers[name][0], name) for name in _FIRST_WORD if name in workers}
    heading = ["new process to first word", "RS[255,223]", "GF(256)"]
    lines.append(line_of(heading, first["reencode_sym"], "galois", first.get("galois"), 3))
    caption = f"Median times for one word, warm, on one thread of {machine()}."
    columns = "work", "code", "field", "peer", "ours", "theirs", "speed-up", "target"
    section.blocks.append(Table(caption, columns, lines, text_columns=4))
    return section


def compare(row: Row, workers: dict[str, list[str]], section: Section) -> list[list[str]]:
    """Time us, then the best install and decoder of each peer, on the same words."""
    field = rs.GF(row.field)
    # Listed from its last point, the support gives the words of the narrow-sense cyclic code.
    code = rs.ReedSolomonCode(field, rs.ReedSolomonCode(field, row.n, 1).support[::-1], row.k)
    sent, received = noisy_words(code, row.radius, 20 if row.kind != "batch" else 255_000 // row.n)
    job = {
        "kind": row.kind,
        "order": field.order,
        "modulus": int(field.irreducible_poly) if field.degree > 1 else None,
        "support": code.support.tolist(),
        "k": row.k,
        "radius": row.radius,
        "pair": rs.gs_parameters(row.n, row.k, row.radius),
        "sent": sent.tolist(),
        "received": received.tolist(),
    }

    def best(peer: str) -> tuple[float | None, str]:
        found: list[tuple[float, str]] = []
        for name in (name for name in workers if name.partition("-")[0] == peer):
            text = json.dumps({**job, "patience": 1 + 3 * min(found)[0] if found else 120})
            done = subprocess.run(workers[name], input=text, capture_output=True, text=True)
            if section.check(f"{name} on {row[:5]}: {done.stderr[-300:]}", not done.returncode):
                times = json.loads(done.stdout.splitlines()[-1])
                found += [(seconds, f"{name} ({decoder})") for decoder, seconds in times.items()]
        return min(found) if found else (None, peer)

    work = _WORK[row.kind] + (f", radius {row.radius}" if row.kind == "list" else "")
    name = row.field if isinstance(row.field, str) else f"GF({row.field})"
    ours, lines = best("reencode_sym")[0], []
    earlier = {"earlier": 0.91} if "earlier" in workers else {}  # at most 10% slower
    for peer, target in {**row.targets, **earlier}.items():
        theirs, label = best(peer)
        lines.append(line_of([work, f"RS[{row.n},{row.k}]", name], ours, label, theirs, target))
    return lines


def line_of(
    heading: list[str], ours: float | None, peer: str, theirs: float | None, target: float | None
) -> list[str]:
    if ours is None or theirs is None:
        return [*heading, peer, duration(ours) if ours else "missing", "missing", "-", "-"]
    verdict = (
        "" if target is None else f"{target}, {'met' if theirs >= target * ours else 'MISSED'}"
    )
    return [*heading, peer, duration(ours), duration(theirs), figure(theirs / ours), verdict]


def _first_word(python: str, name: str) -> float:
    def once() -> object:
        return subprocess.run([python, "-c", _FIRST_WORD[name]], check=True)

    once()  # fills the caches
    return statistics.median(timed(once)[0] for _ in range(3))
