"""The limit on the work for an invariant, and its progress bar."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Callable
from decimal import Decimal

from ..._support import checks
from ..._support.progress import progress_bar

MAX_WORK = 10**12
QUICK = 3 * 10**8
"""So many operations take well under a second. One is about a comparison of 64 bits."""


class Budget:
    """The options ``max_work`` and ``progress``, checked, for one question about a code."""

    def __init__(self, question: str, code: object, max_work: object, progress: object) -> None:
        self._question, self._code = question, code
        self.limit = checks.limit("max_work", max_work)
        self._progress = None if progress is None else checks.flag("progress", progress)

    def __str__(self) -> str:
        return f"{self._question} of {self._code}"

    def require(self, work: float, known: str = "") -> None:
        """Refuse work that is past the limit, and say what is known without it."""
        if work > self.limit:
            size = f"about {Decimal(work):.1e}" if work < math.inf else "more than 1e+300"
            raise ValueError(
                f"{self}{known} needs {size} operations, past max_work={self.limit:.1e}; "
                "use a smaller code, or lift the limit with max_work=None"
            )

    def bar(self, total: float) -> contextlib.AbstractContextManager[Callable[[float], None]]:
        """Return a bar for so many operations."""
        if total < QUICK and not self._progress:
            return contextlib.nullcontext(lambda amount: None)
        return progress_bar(f"Finding {self}", max(int(min(total, 1e300)), 1), self._progress)
