"""Tell the verifier, while it runs a user's statement, of things that bear on its verdict."""

from __future__ import annotations

from contextvars import ContextVar
from typing import Any, Protocol


class Listener(Protocol):
    def seeded(self, generator: Any) -> None:
        """A generator was made from a seed, so that what it gives is fixed."""

    def random(self, generator: Any) -> None:
        """A generator is used, or with None a fresh seed."""


LISTENER: ContextVar[Listener | None] = ContextVar("listener", default=None)
