"""Compile the kernels of the timed tables on a second core, while the claims are checked."""

from __future__ import annotations

import contextlib
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import list_decoding
import long_codes
import savings
import unique_decoding


@contextlib.contextmanager
def meanwhile(wanted: bool) -> Iterator[None]:
    """Make those tables in another process, for the sake of its cache, and stop it on leaving."""
    if not wanted or (os.cpu_count() or 1) < 2:
        yield
        return
    with tempfile.TemporaryDirectory() as folder:
        quiet = subprocess.DEVNULL
        with subprocess.Popen(
            [sys.executable, __file__, folder], stdout=quiet, stderr=quiet
        ) as run:
            try:
                yield
            finally:
                run.kill()


if __name__ == "__main__":
    for quick in (True, False):
        for part in (savings, unique_decoding, list_decoding):
            part.run(Path(sys.argv[1]), quick)
        long_codes.run(quick)
