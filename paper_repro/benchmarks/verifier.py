"""The verifier's speed, beside an earlier commit of this package if one is given."""

from __future__ import annotations

import statistics
import subprocess
from pathlib import Path

from document import Section, Table

from .decoding import line_of

_SCRIPT = Path(__file__).resolve().parent / "peers" / "conjectures.py"
_TARGETS = {
    "verify_prop_remove_zeros()": 1,
    "the same over GF(16), n=7, k=3, s=3": 1,
    "a conjecture with draw.solution": 5,
    "a conjecture with ListDecoder": 5,
    "a conjecture with GuruswamiSudan": 5,
}


def run(workers: dict[str, list[str]]) -> Section:
    lines = []
    for call, target in _TARGETS.items():
        ours, theirs = (
            _seconds(workers[name][:-1], call) if name in workers else None
            for name in ("reencode_sym", "earlier")
        )
        lines.append(line_of([call], ours, "earlier", theirs, target))
    columns = "call", "peer", "ours", "theirs", "speed-up", "target"
    caption = "The verifier with its default number of trials: the median of 3 runs after a first."
    return Section("The verifier", [Table(caption, columns, lines, text_columns=2)])


def _seconds(python: list[str], call: str) -> float:
    done = subprocess.run([*python, str(_SCRIPT), call], check=True, capture_output=True, text=True)
    return statistics.median(map(float, done.stdout.split()[1:]))
