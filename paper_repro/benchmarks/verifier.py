"""The verifier's speed, beside an earlier commit of this package if one is given."""

from __future__ import annotations

import statistics
import subprocess
import tempfile

from document import Section, Table

from .decoding import line_of

_SCRIPT = """
import time, reencode_sym as rs
for _ in range(4):
    start = time.perf_counter()
    assert rs.verify_prop_remove_zeros({})
    print(time.perf_counter() - start)
"""
_CASES = {"": 1, "field=rs.GF(16), n=7, k=3, s=3, y_degree=3": 2}


def run(workers: dict[str, list[str]]) -> Section:
    lines = []
    for options, target in _CASES.items():
        ours, theirs = (
            _seconds(workers[name][:-1], options) if name in workers else None
            for name in ("reencode_sym", "earlier")
        )
        lines.append(line_of([options or "the defaults"], ours, "earlier", theirs, target))
    columns = "options", "peer", "ours", "theirs", "speed-up", "target"
    caption = "verify_prop_remove_zeros on 200 instances: the median of 3 runs after a first."
    return Section("The verifier", [Table(caption, columns, lines, text_columns=2)])


def _seconds(python: list[str], options: str) -> float:
    with tempfile.TemporaryDirectory() as folder:  # so that the checkout is not on the path
        command = [*python, "-c", _SCRIPT.format(options)]
        done = subprocess.run(command, cwd=folder, check=True, capture_output=True, text=True)
    return statistics.median(map(float, done.stdout.split()[1:]))
