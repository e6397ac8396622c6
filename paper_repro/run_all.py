"""Rebuild the example and the tables of the paper, and check its claims.

The paper is Morgan Barbier, "Re-encoding reformulation and application to Welch-Berlekamp
algorithm". The exit status is 1 if a check fails. No check depends on a time.
"""

from __future__ import annotations

import argparse
import functools
import os
import sys
from collections.abc import Callable
from pathlib import Path

import claims
import example
import list_decoding
import long_codes
import savings
import second_core
import unique_decoding
from document import Section, terminal, write_report
from measure import machine


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--out", type=Path, default=Path("results"), metavar="DIR", help="default: results"
    )
    parser.add_argument("--quick", action="store_true", help="short codes and fewer instances")
    options = parser.parse_args(arguments)
    os.environ["REENCODE_SYM_ALWAYS_COMPILE"] = "1"  # so that no time is that of uncompiled code
    folder, quick = options.out, options.quick
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        parser.error(f"--out {folder} cannot be made ({error.strerror}); name another folder")

    console, sections = terminal(), []

    def show(*parts: Callable[[], Section]) -> None:
        for part in parts:
            sections.append(part())
            sections[-1].show(console)

    with second_core.taking_work(not quick) as start:  # nothing in here is timed
        deeper, proofs = start(claims.deeper_evidence, quick), start(claims.run_proofs, quick)
        pending = start(savings.failures, quick)
        show(
            example.run,
            functools.partial(claims.run_claims, quick, deeper),
            proofs,
            claims.run_errata,
        )
        failures = pending()
    show(
        functools.partial(unique_decoding.run, folder, quick),
        functools.partial(list_decoding.run, folder, quick),
        functools.partial(long_codes.run, quick),
        functools.partial(savings.run, folder, quick),
        lambda: failures,
    )

    checks = [check for section in sections for check in section.checks]
    failed = [f"FAILED: {name}" for name, passed in checks if not passed]
    run = f"{'A quick' if quick else 'A full'} run on {machine()}."
    summary = Section("Summary", [f"{len(checks) - len(failed)} of {len(checks)} checks passed."])
    summary.blocks += [*failed, run]
    title = "Barbier's re-encoding paper, reproduced"
    write_report(folder, "report.md", title, [summary, *sections])
    summary.show(console)
    console.print(f"The report, tables and plot are in {folder}.")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
