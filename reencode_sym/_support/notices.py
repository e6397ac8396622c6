"""Tell the verifier, while it runs a user's statement, of things that bear on its verdict."""

from __future__ import annotations

from contextvars import ContextVar
from typing import Any, Protocol


class Listener(Protocol):
    hides_values: bool  # whether the values are unknowns, which a message cannot show

    def seeded(self, generator: Any) -> None:
        """A generator was made from a seed, so that what it gives is fixed."""

    def random(self, generator: Any) -> None:
        """A generator is used, or with None a fresh seed."""

    def unrelated(self, x: object, y: object) -> None:
        """Two values are compared that lie in no ring together, and so are never equal."""


LISTENER: ContextVar[Listener | None] = ContextVar("listener", default=None)


def unrelated(x: object, y: object, answer: Any = NotImplemented) -> Any:
    """Return the answer of an ``__eq__`` whose operands have no common parent."""
    if y is not None and (listener := LISTENER.get()):
        listener.unrelated(x, y)
    return answer
