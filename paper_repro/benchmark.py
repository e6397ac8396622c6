"""Time this package beside libfec, galois, reedsolo and SageMath, and measure how it scales.

Peers are installed on first use, which takes about 3 GB. The exit status is 1 if a decoder gives a
wrong answer or crashes. A missed target or a missing peer is reported, and is no failure.
"""

from __future__ import annotations

import argparse
import json
import os
import statistics
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

import reencode_sym as rs
import scaling
from document import Section, Table, duration, figure, terminal, write_report
from installation import PEERS, Missing, worker
from measure import machine, noisy_words, timed, with_bar

_ONE_THREAD = dict.fromkeys(["OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "NUMBA_NUM_THREADS"], "1")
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


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=Path("results"), metavar="DIR")
    parser.add_argument("--peers", nargs="*", choices=PEERS, default=PEERS, help="default: all")
    options = parser.parse_args(arguments)
    options.out.mkdir(parents=True, exist_ok=True)
    os.environ.update(_ONE_THREAD)

    section, workers = Section("Beside the peers"), {}
    for name in with_bar(["reencode_sym", *options.peers], "Installing"):
        try:
            workers[name] = worker(name)
        except Missing as reason:
            section.blocks.append(f"{name} is missing: {reason}")
    lines = [line for row in with_bar(ROWS, "Timing") for line in compare(row, workers, section)]
    first = {name: _first_word(workers[name][0], name) for name in _FIRST_WORD if name in workers}
    heading = ["new process to first word", "RS[255,223]", "GF(256)"]
    lines.append(_line(heading, first["reencode_sym"], "galois", first.get("galois"), 3))
    section.blocks += [
        Table(
            f"Median times for one word, warm, on one thread of {machine()}.",
            ("work", "code", "field", "peer", "ours", "theirs", "speed-up", "target"),
            lines,
            text_columns=4,
        ),
        *(f"FAILED: {name}" for name, passed in section.checks if not passed),
    ]
    section.show(terminal())
    growth = scaling.run()
    growth.show(terminal())
    write_report(options.out, "benchmark.md", "Benchmark", [section, growth])
    return 0 if all(passed for _, passed in section.checks) else 1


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
    for peer, target in row.targets.items():
        theirs, label = best(peer)
        lines.append(_line([work, f"RS[{row.n},{row.k}]", name], ours, label, theirs, target))
    return lines


def _line(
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


if __name__ == "__main__":
    sys.exit(main())
