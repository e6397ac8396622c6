"""What the rest of the package tells the verifier of one trial."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from typing import Any

from ..._support.notices import LISTENER
from . import guard


class Notices:
    """The first use of randomness that was not drawn."""

    def __init__(self) -> None:
        self.undrawn: str | None = None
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
