import gc
import os
import random
import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
os.environ.setdefault("REENCODE_SYM_ALWAYS_COMPILE", "1")  # so that no test depends on its order
gc.set_threshold(50_000)  # the compiler makes many objects, and a tenth of its time was collection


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


# These spend most of their time in another library's compiler, in new processes, on a kind of
# field that little else needs, or on thousands of the verifier's trials.
SLOW = re.compile(
    "words_of_galois|those_of_galois|dask|test_cache|default_run|every_word_with|quick_run"
    "|cache_is_reused|ctrl_c|against_galois|agrees_with_galois|not_systematic|workers"
    "|first_look|memory|another_process|command_line|numba_w|galois_own_class|fits_an_article"
    r"|a_long_code|long_codes|a_long_bch|a_large_field|splits_at_every|GF\(218882|GF\(5\^2\)"
    "|get_each_right|tempting_variant|test_planted|fuzzed|standard_code|paper_hold|the_benchmark"
    "|verification/test_multivariate|is_its_words|every_word_of_tiny|is_writable|figure_of_soft"
    "|past_the_bound|distance_of_cyclic|lengths_past|goppa_code_corrects|has_the_members"
)


def pytest_collection_modifyitems(items):
    """Mark as slow what `make test` leaves to `make test-all`.

    That is also each seed but the first, and each field above 256 elements, since every
    kind of field compiles every kernel again.
    """
    for item in items:
        values = getattr(getattr(item, "callspec", None), "params", {})
        order = getattr(
            values.get("field", values.get("F")), "order", values.get("order", values.get("q") or 0)
        )
        order = order() if callable(order) else order
        large = isinstance(order, str) or order > 256
        if SLOW.search(item.nodeid) or values.get("seed") or large:
            item.add_marker(pytest.mark.slow)
