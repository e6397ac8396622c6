"""The public base of the codes whose symbols are vectors."""

from __future__ import annotations

from functools import cached_property
from typing import Any

from ..codes.spaces import Systematic
from ..codes.vector_code import OfVectors
from ..decoders.nearest import QUICK, nearest
from ..fields import Word
from .linear import LinearCode


class VectorCode(OfVectors):
    """A linear code whose n symbols are vectors. A word is a matrix with a row for each symbol.

    Errors, erasures and distances count whole symbols. Codes with the same words are equal. This is
    the base of :class:`InterleavedCode`, :class:`FoldedReedSolomonCode` and
    :class:`MultiplicityCode`.

    >>> code = MultiplicityCode(vector(GF(5), [0, 1, 2]), 3, 2)
    >>> code.n, code.width, code.dimension(), code.minimum_distance(), code.unfolded()
    (3, 2, 3, 2, Linear[6, 3] over GF(5))
    """

    def unfolded(self) -> LinearCode:
        """Return the code of single entries whose words are these codewords, row after row."""
        return self._unfolded

    def decode_to_code(self, word: Any, *, max_work: float | None = QUICK) -> Word:
        """Return a nearest codeword: the first of them by its labels, if there are several.

        :param max_work: As in :meth:`LinearCode.decode_to_code`.
        """
        return nearest(self, word, max_work)

    @cached_property
    def _unfolded(self) -> LinearCode:
        rows = self.basis().reshape(-1, self.n * self.width)
        return LinearCode(Systematic.spanned_by(self.domain, rows))
