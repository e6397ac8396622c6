"""Time this package beside libfec, FLINT, galois, reedsolo and SageMath, and measure how it scales.

Peers are installed on first use, which takes about 3 GB. The exit status is 1 if a program gives a
wrong answer or crashes. A missed target or a missing peer is reported, and is no failure.
"""

from __future__ import annotations

import argparse
import os
import sys
from pathlib import Path

from benchmarks import (
    algebra,
    balance,
    beside_sage,
    decoding,
    overheads,
    scaling,
    short_codes,
    verifier,
)
from benchmarks.installation import PEERS, Missing, earlier, worker
from document import Section, terminal, write_report
from measure import with_bar

_ONE_THREAD = dict.fromkeys(["OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "NUMBA_NUM_THREADS"], "1")
_PARTS = {
    "decoding": decoding.run,
    "algebra": algebra.run,
    "everyday": beside_sage.everyday,
    "prime": beside_sage.small_prime,
    "overheads": overheads.run,
    "balance": balance.run,
    "lecture": beside_sage.lecture,
    "short": short_codes.run,
    "invariants": beside_sage.invariants,
    "families": beside_sage.families,
    "scaling": scaling.run,
    "verifier": verifier.run,
}


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=Path("results"), metavar="DIR")
    parser.add_argument("--peers", nargs="*", choices=PEERS, default=PEERS, help="default: all")
    parser.add_argument("--parts", nargs="+", choices=_PARTS, default=_PARTS, help="default: all")
    parser.add_argument("--against", metavar="COMMIT", help="also time this commit of the package")
    options = parser.parse_args(arguments)
    options.out.mkdir(parents=True, exist_ok=True)
    os.environ.update(_ONE_THREAD, REENCODE_SYM_ALWAYS_COMPILE="1")

    faults, workers, sections = Section("Missing or failed"), {}, []
    for name in with_bar(["reencode_sym", *options.peers], "Installing"):
        try:
            workers[name] = worker(name)
        except Missing as reason:
            faults.blocks.append(f"{name} is missing: {reason}")
    if options.against:
        try:
            workers["earlier"] = earlier(options.against)
        except Missing as reason:
            parser.error(f"--against {options.against}: {reason}")
    for part in options.parts:
        sections.append(_PARTS[part](workers))
        sections[-1].show(terminal())
    failed = [name for section in sections for name, passed in section.checks if not passed]
    faults.blocks += [f"FAILED: {name}" for name in failed]
    if faults.blocks:
        sections.append(faults)
        faults.show(terminal())
    write_report(options.out, "benchmark.md", "Benchmark", sections)
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
