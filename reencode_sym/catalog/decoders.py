"""SageMath's decoders of Reed-Solomon codes.

Its unique decoders all return the same codeword, so here all are :class:`WelchBerlekamp`.

>>> C = codes.ReedSolomonCode(GF(16), 15, 3)
>>> D = codes.decoders.GRSGuruswamiSudanDecoder(C, tau=8)
>>> D.decoding_radius(), D.parameters(), codes.decoders.GRSGaoDecoder(C).decoding_radius()
(8, (1, 3), 6)
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from .._support import checks
from ..decoders import GuruswamiSudan, WelchBerlekamp
from ..families import LinearCode

__all__ = [
    "BCHUnderlyingGRSDecoder",
    "GRSBerlekampWelchDecoder",
    "GRSErrorErasureDecoder",
    "GRSGaoDecoder",
    "GRSGuruswamiSudanDecoder",
    "GRSKeyEquationSyndromeDecoder",
]

GRSBerlekampWelchDecoder = GRSGaoDecoder = GRSKeyEquationSyndromeDecoder = WelchBerlekamp
BCHUnderlyingGRSDecoder = WelchBerlekamp


class GRSErrorErasureDecoder(WelchBerlekamp):
    """Takes the pair that ``channels.ErrorErasureChannel`` gives: a word, and 1 at each erasure."""

    def decode_to_code(self, word: Any, erasures: Iterable[int] | None = None) -> Any:
        """Return the codeword."""
        return super().decode_to_code(*self._split(word, erasures))

    def decode_to_message(self, word: Any, erasures: Iterable[int] | None = None) -> Any:
        """Return its message."""
        return super().decode_to_message(*self._split(word, erasures))

    def _split(self, word: Any, erasures: Any) -> tuple[Any, Any]:
        is_pair = isinstance(word, tuple) and len(word) == 2 and checks.is_list(word[1])
        return (
            (word[0], list(map(bool, word[1])))
            if is_pair and erasures is None
            else (word, erasures)
        )


class GRSGuruswamiSudanDecoder(GuruswamiSudan):
    """Takes the radius as ``tau``, or the pair (s, l) as ``parameters``, or both."""

    _shown = "radius", "interpolator", "reencoding"  # type: ignore[assignment]

    def __init__(
        self, code: LinearCode, tau: int | None = None, parameters: Iterable[int] | None = None
    ) -> None:
        if tau is None and parameters is None:
            raise TypeError("give the radius as tau=, or the pair (s, l) as parameters=")
        pair = [None, None] if parameters is None else checks.integers("parameters", parameters, 1)
        if len(pair) != 2:
            raise ValueError(f"parameters is {checks.brief(parameters)}; give a pair (s, l)")
        radius = None if tau is None else checks.integer("tau", tau, 0)
        super().__init__(code, radius, multiplicity=pair[0], list_size=pair[1])

    def multiplicity(self) -> int:  # type: ignore[override]
        """Return s."""
        return super().multiplicity

    def list_size(self) -> int:  # type: ignore[override]
        """Return l."""
        return super().list_size

    def parameters(self) -> tuple[int, int]:
        """Return (s, l)."""
        return self.multiplicity(), self.list_size()
