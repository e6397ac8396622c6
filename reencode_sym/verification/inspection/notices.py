"""What the rest of the package tells the verifier of one trial."""

from __future__ import annotations

import contextlib
import sys
from collections.abc import Iterator
from typing import Any

from ..._notices import LISTENER
from . import guard


class Notices:
    """The first use of randomness that was not drawn, and the first ambiguous comparison."""

    def __init__(self) -> None:
        self.undrawn: str | None = None
        self.ambiguity: str | None = None
        self._seeded: list[Any] = []

    @contextlib.contextmanager
    def taken(self) -> Iterator[None]:
        token = LISTENER.set(self)
        try:
            yield
        finally:
            LISTENER.reset(token)

    def seeded(self, generator: Any) -> None:
        self._seeded.append(generator)

    def random(self, generator: Any) -> None:
        if not self.undrawn and not any(generator is known for known in self._seeded):
            self.undrawn = (
                f"{guard.users_line()}: it takes a random value that it did not draw, of which "
                "only one is tried; get the value from draw"
            )

    def ambiguous(self, element: Any, integer: int) -> None:
        frame = sys._getframe(2)  # noqa: SLF001
        while frame.f_back and frame.f_code.co_name == "__ne__":
            frame = frame.f_back
        if not self.ambiguity and not guard.is_ours(frame.f_code.co_filename):
            domain = element.domain
            self.ambiguity = (
                f"Over {domain}, {guard.users_line()} compares an element with {integer}, which is "
                f"{domain.shown(integer)} as a label and {integer % domain.p} as a multiple of 1. "
                f"Compare int(x) for the first, or x - {integer} with 0 for the second. Or take "
                "conjecture from reencode_sym.all, where an integer is always a multiple of 1."
            )
