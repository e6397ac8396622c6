"""The verifier's speed, beside an earlier commit of this package if one is given."""

from __future__ import annotations

import statistics
import subprocess
from pathlib import Path

from document import Section, Table

from .decoding import line_of

_SCRIPT = Path(__file__).resolve().parent / "peers" / "conjectures.py"
_CALLS = (
    "verify_prop_remove_zeros()",
    "the same over GF(16), n=7, k=3, s=3",
    "multiplicities add",
    "Leibniz's rule",
    "a conjecture with draw.solution",
    "a conjecture with ListDecoder",
    "a conjecture with GuruswamiSudan",
)
_TARGET = 0.5  # the search by cases may double the time of the trials


def run(workers: dict[str, list[str]]) -> Section:
    lines = []
    for call in _CALLS:
        ours, theirs = (
            _seconds(workers[name][:-1], call) if name in workers else None
            for name in ("reencode_sym", "earlier")
        )
        lines.append(line_of([call], ours, "earlier", theirs, _TARGET))
    columns = "call", "peer", "ours", "theirs", "speed-up", "target"
    caption = "The verifier with its default number of trials: the median of 3 runs after a first."
    return Section("The verifier", [Table(caption, columns, lines, text_columns=2)])


def _seconds(python: list[str], call: str) -> float:
    done = subprocess.run([*python, str(_SCRIPT), call], check=True, capture_output=True, text=True)
    return statistics.median(map(float, done.stdout.split()[1:]))
