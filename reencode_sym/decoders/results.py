"""What decoders return."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Generic, TypeVar

import numpy as np

from .._kernels.arrays import Flags
from .._text import prose
from ..codes import LinearCode
from ..display import Derivation, Step
from ..fields import Word

Codewords = TypeVar("Codewords")


@dataclass(frozen=True, eq=False)
class Decoding:
    """A codeword, and how the received word differs from it.

    >>> code = ReedSolomonCode(GF(7), 6, 2)
    >>> found = WelchBerlekamp(code).decode([1, None, 5, 4, 6, 3])
    >>> found.error_positions, found.error_values, found.erasures, found.data
    ((3,), (4), (1,), (1, 2))
    """

    code: LinearCode = field(repr=False)

    codeword: Word
    """The codeword found."""

    error_positions: tuple[int, ...]
    """Where the word differs from it, erasures aside."""

    error_values: Word
    """The word minus the codeword, at those positions."""

    erasures: tuple[int, ...]
    """The erased positions."""

    @cached_property
    def message(self) -> Any:
        """The message whose codeword this is: for a Reed-Solomon code, a polynomial."""
        return self.code.message(self.codeword)

    @property
    def data(self) -> Word:
        """The data symbols of systematic encoding: the first k."""
        return self.code.data(self.codeword)

    def latex(self) -> str:
        """Return the result in LaTeX, for the body of an article. It needs the package amsmath."""
        errors = {"positions": self.error_positions, "values": self.error_values}
        steps = [
            Step.of("c", "The codeword that was found.", self.codeword),
            Step.of("f", "Its message.", self.message),
            Step.of("errors", "The received word differs from it by these errors.", None, errors),
        ]
        steps += [Step.of("erasures", "These positions were erased.", self.erasures)] * bool(
            self.erasures
        )
        return Derivation(prose.with_fields(f"A decoding in {self.code}"), tuple(steps)).latex()


@dataclass(frozen=True, eq=False)
class Batch(Generic[Codewords]):
    """The result of ``decode_many``.

    >>> code = ReedSolomonCode(GF(5), 4, 2)
    >>> batch = WelchBerlekamp(code).decode_many([[1, 1, 1, 3], [0, 0, 1, 1]])
    >>> batch.ok.tolist(), batch.codewords.rows()
    ([True, False], [(1, 1, 1, 1), (0, 0, 1, 1)])
    """

    codewords: Codewords
    """From a unique decoder, a matrix in which a word that failed stays as it was received.
    From a list decoder, a list of codewords for each word."""

    ok: Flags
    """For each word, whether a codeword was found."""

    @staticmethod
    def of_lists(lists: list[list[Word]]) -> Batch[list[list[Word]]]:
        return Batch(lists, np.array(list(map(bool, lists)), bool))

    def __len__(self) -> int:
        return len(self.ok)
