"""What ``simulate`` and the channels ask of a code."""

from __future__ import annotations

from typing import Any, Protocol, runtime_checkable


@runtime_checkable
class Code(Protocol):
    """The contract of a code: any object with these four members is one.

    A symbol may be a vector of field elements, as in an interleaved or folded code.

    >>> isinstance(ReedSolomonCode(GF(7), 6, 2), Code)
    True
    """

    @property
    def field(self) -> Any:
        """The field of its symbols, or of their entries."""

    @property
    def n(self) -> int:
        """The number of symbols in a word."""

    @property
    def k(self) -> float:
        """The number of symbols' worth of information in a word, so that the rate is k / n.

        A :class:`VectorCode` of the package states its ``rate()`` instead.
        """

    def random_codewords(self, count: int, seed: Any) -> Any:
        """Return a matrix or a list of uniform codewords, given a numpy generator."""
