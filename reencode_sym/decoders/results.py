"""What decoders return."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Generic, NoReturn, TypeVar

import numpy as np

from .._kernels.arrays import Flags, Vector
from .._support import checks
from .._support.values import Value
from .._text import prose
from ..codes import Linear
from ..display import Derivation, Step
from ..errors import DecodingError
from ..fields import Word, inputs
from ..polynomials import Polynomial
from .key_equation import Checks

Codewords = TypeVar("Codewords")


@dataclass(frozen=True, eq=False)
class Decoding(Value):
    """A codeword, and how the received word differs from it.

    >>> code = ReedSolomonCode(GF(7), 6, 2)
    >>> found = WelchBerlekamp(code).decode([1, None, 5, 4, 6, 3])
    >>> found.error_positions, found.error_values, found.erasures, found.data
    ((3,), (4), (1,), (1, 2))
    """

    code: Linear = field(repr=False)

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

    @property
    def syndromes(self) -> Word:
        """The sums s_j of u_i y_i x_i^j over the word y, for j below n - k.

        The x_i are the support, and the u_i are the multipliers of the dual, so for a Reed-Solomon
        code this is ``code.syndrome(word)``. Any other code takes them from the Reed-Solomon code
        in which it is decoded. For a BCH code x_i is alpha^i, and the s_j are the word's values at
        the consecutive roots. Erased positions are punctured first, and each costs one syndrome.
        """
        sums = self._checks
        return sums.domain.wrap(sums.syndromes(self.error_positions, self._errors))

    @property
    def error_locator(self) -> Polynomial:
        """The product of X - x_i over the error positions. Its reverse is that of 1 - x_i X."""
        return self._checks.locator(self.error_positions)

    @property
    def error_evaluator(self) -> Polynomial:
        """The polynomial whose quotient by the locator is the sum of u_i e_i / (X - x_i).

        That fraction expands as s_0 / X + s_1 / X^2 + ..., which is the key equation.

        >>> found = WelchBerlekamp(ReedSolomonCode(GF(7), 6, 2)).decode([0, 3, 0, 0, 1, 0])
        >>> found.syndromes, found.error_locator, found.error_evaluator
        ((1, 6, 2, 5), X^2 + 5, X + 6)
        """
        return self._checks.evaluator(self.error_positions, self._errors)

    @property
    def _checks(self) -> Checks:
        return Checks(self.code, self.erasures)

    @property
    def _errors(self) -> Vector:
        return inputs.vector(self.code.domain, "error_values", self.error_values)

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

    def _identity(self) -> tuple[Any, ...]:
        return self.erasures, self.error_positions, self.error_values, self.codeword, self.code


@dataclass(frozen=True, eq=False)
class Batch(Value, Generic[Codewords]):
    """The result of ``decode_many``.

    >>> code = ReedSolomonCode(GF(5), 4, 2)
    >>> batch = WelchBerlekamp(code).decode_many([[1, 1, 1, 3], [0, 0, 1, 1]])
    >>> batch.ok.tolist(), list(batch.codewords), batch.codewords[batch.ok]
    ([True, False], [(1, 1, 1, 1), None], [1  1  1  1])
    """

    codewords: Codewords
    """From a list decoder, a list of codewords for each word. From a unique decoder, a matrix.
    If a word failed there, its row is None, and any other use of that row raises
    :class:`DecodingError`; ``codewords[ok]`` is the matrix of the others."""

    ok: Flags
    """For each word, whether a codeword was found."""

    @staticmethod
    def of_lists(lists: list[list[Word]]) -> Batch[list[list[Word]]]:
        return Batch(lists, np.array(list(map(bool, lists)), bool))

    @staticmethod
    def of_rows(words: Word, ok: Flags) -> Batch[Word]:
        return Batch(words if ok.all() else WithFailures(words, ok.copy()), ok)

    def __len__(self) -> int:
        return len(self.ok)

    def __bool__(self) -> NoReturn:
        raise TypeError("a batch is neither true nor false; use batch.ok.all() or batch.ok.any()")

    def _identity(self) -> tuple[Any, ...]:
        found: Any = self.codewords
        rows = (found[i] if ok else None for i, ok in enumerate(self.ok))
        return tuple(tuple(row) if isinstance(row, list) else row for row in rows)


class WithFailures:
    """Stands for the codewords of a batch in which some word failed. It hides those words."""

    def __init__(self, words: Word, ok: Flags) -> None:
        self._words, self._ok = words, ok

    def __getitem__(self, key: Any) -> Any:
        rows = key[0] if isinstance(key, tuple) else key
        if not self._ok[rows].all():
            return None if checks.is_integer(key) else self._refuse()
        if isinstance(self._words, list) and not checks.is_integer(key):  # of vector symbols
            return [self._words[i] for i in np.arange(len(self))[key]]
        return self._words[key]

    def __len__(self) -> int:
        return len(self._ok)

    def __repr__(self) -> str:
        return f"The codewords of {len(self)} words, of which {np.count_nonzero(~self._ok)} failed"

    def __getattr__(self, name: str) -> NoReturn:
        if name.startswith("_"):
            raise AttributeError(name)
        self._refuse()

    def _refuse(self, *_: object, **__: object) -> NoReturn:
        raise DecodingError(
            f"the words {checks.brief(np.flatnonzero(~self._ok).tolist())} of the batch failed; "
            "take batch.codewords[batch.ok]"
        )

    __bool__ = __bytes__ = __array__ = __eq__ = __add__ = __sub__ = __rsub__ = __mul__ = _refuse
