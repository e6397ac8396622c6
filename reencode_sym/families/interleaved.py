"""Several codewords side by side."""

from __future__ import annotations

from typing import Any

import numpy as np

from .._kernels.arrays import Array, Matrix, Vector
from .._support import checks
from ..codes.base import require_hamming
from ..codes.vector_code import Interleaved
from ..fields import inputs
from .linear import LinearCode
from .vector_code import VectorCode


class InterleavedCode(VectorCode, Interleaved):
    """The matrices whose ``depth`` columns are codewords of a linear code.

    A message is a tuple with a message for each column.

    >>> code = InterleavedCode(ReedSolomonCode(GF(5), 4, 2), 2)
    >>> code, code.encode(("X", "X + 1")).rows()
    (2-fold interleaved RS[4, 2] over GF(5), [(1, 2), (2, 3), (4, 0), (3, 4)])
    """

    def __init__(self, code: LinearCode, depth: int) -> None:
        self.base = checks.instance("code", code, LinearCode)
        require_hamming(code)
        super().__init__(code.domain, code.n, code.k, checks.integer("depth", depth, 1))

    def dimension(self) -> int:
        """Return k times the depth."""
        return self.k * self.width

    def minimum_distance(self) -> int:
        """Return the minimum distance, which is that of the code of each column."""
        return self.base.minimum_distance()

    def __repr__(self) -> str:
        return f"{self.width}-fold interleaved {self.base}"

    def __reduce__(self) -> tuple[Any, ...]:
        return InterleavedCode, (self.base, self.width)

    def from_data(self, data: Matrix) -> Array:
        columns = self.base.raw.complete(data.reshape(len(data) * self.width, self.k))
        return columns.reshape(len(data), self.width, self.n).swapaxes(1, 2).copy()

    def to_data(self, codeword: Matrix) -> Vector:
        data: Vector = codeword[self.base.raw.information].T.ravel()
        return data

    def encoded(self, name: str, message: Any) -> Matrix:
        if len(parts := checks.sequence(name, message, "messages")) != self.width:
            raise ValueError(
                f"{name} has {len(parts)} parts; give a tuple of depth = {self.width} messages"
            )
        words = (inputs.vector(self.domain, name, self.base.encode(part)) for part in parts)
        return np.stack(list(words), axis=1)

    def message_of(self, codeword: Matrix) -> tuple[Any, ...]:
        return tuple(map(self.base.message_of, codeword.T.copy()))
