"""Subfield subcodes of Reed-Solomon codes.

See MacWilliams and Sloane, *The Theory of Error-Correcting Codes*, chapter 12.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

from .._support import checks
from ..codes.constructions import read_subfield
from ..codes.cover import Cover, around_same
from ..codes.linear import LinearCode
from ..codes.spaces import OverSubfield, Space
from ..fields import Domain, Field
from ..rings import builders
from .reed_solomon import ReedSolomonCode


class AlternantCode(LinearCode):
    """The codewords of a Reed-Solomon code whose symbols all lie in a subfield.

    ``k`` is the true dimension. Every decoder takes such a code, and works in its
    supercode with re-encoding.

    :param supercode: A :class:`ReedSolomonCode`, with any support and multipliers.
    :param subfield: By default, the prime field.

    >>> code = AlternantCode(ReedSolomonCode(GF(8), 7, 5))
    >>> code, code.designed_distance()
    (Alternant[7, 4] over GF(2), 3)
    >>> WelchBerlekamp(code).decode_to_code([1, 1, 1, 0, 1, 1, 1])
    (1, 1, 1, 1, 1, 1, 1)
    """

    def __init__(self, supercode: ReedSolomonCode, subfield: Field | None = None) -> None:
        self._supercode = checks.instance("supercode", supercode, ReedSolomonCode)
        super().__init__(self._space(read_subfield(supercode.domain, subfield)))

    @property
    def supercode(self) -> ReedSolomonCode:
        """The Reed-Solomon code of which it is the subfield subcode."""
        return self._supercode

    def designed_distance(self) -> int:
        """Return the minimum distance of the supercode, which is a lower bound on its own."""
        return self.n - self._supercode.k + 1

    def shortened(self, positions: Iterable[int]) -> LinearCode:
        """Return the code of the codewords that are 0 at these positions, without them."""
        larger = self._supercode.shortened(dropped := self._dropped(positions))
        if not isinstance(larger, ReedSolomonCode):
            return super().shortened(dropped)
        code = AlternantCode(larger, self.field)
        if self.cover.code is not self._supercode:
            smaller = around_same(self, "shortened", dropped)
            code.cover = Cover(smaller, code.domain, code.raw) if smaller else code.cover
        return code

    @cached_property
    def cover(self) -> Cover:
        return Cover(self._supercode, self.domain)

    def _space(self, subfield: Domain) -> Space:
        return OverSubfield(self._supercode, subfield)


builders.alternant_code = AlternantCode
