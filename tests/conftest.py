import os
import random
import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
os.environ.setdefault("REENCODE_SYM_ALWAYS_COMPILE", "1")  # so that no test depends on its order


@pytest.fixture
def rng(request):
    """A generator seeded by the test's name."""
    return random.Random(request.node.name)


@pytest.fixture
def python(tmp_path):
    """Run Python in a new process, in an empty folder, and return the finished process."""

    def run(*arguments, check=True, **environment):
        done = subprocess.run(
            [sys.executable, *map(str, arguments)],
            cwd=tmp_path,
            env={**os.environ, "PYTHONPATH": str(ROOT), **environment},
            capture_output=True,
            encoding="utf-8",
            timeout=600,
        )
        assert not check or done.returncode == 0, done.stdout + done.stderr
        return done

    return run


# These spend most of their time in another library's compiler, or in new processes.
SLOW = re.compile(
    "words_of_galois|those_of_galois|dask|test_cache|default_run|every_word_with|quick_run"
    "|cache_is_reused|ctrl_c|against_galois|agrees_with_galois|not_systematic|workers"
    "|first_look|memory"
)


def pytest_collection_modifyitems(items):
    """Mark as slow what `make test` leaves to `make test-all`.

    That is also each seed but the first, and each field above 256 elements outside the tests of
    the kernels, since every kind of field compiles every kernel again.
    """
    for item in items:
        values = getattr(getattr(item, "callspec", None), "params", {})
        order = getattr(
            values.get("field", values.get("F")), "order", values.get("order", values.get("q") or 0)
        )
        order = order() if callable(order) else order
        large = isinstance(order, str) or order > 256
        if (
            SLOW.search(item.nodeid)
            or values.get("seed")
            or (large and "kernels/" not in item.nodeid)
        ):
            item.add_marker(pytest.mark.slow)
