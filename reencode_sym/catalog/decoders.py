"""SageMath's decoders of Reed-Solomon codes.

Its unique decoders all return the same codeword, so here all are :class:`WelchBerlekamp`. It
also takes the pair that ``channels.ErrorErasureChannel`` gives.

>>> C = codes.ReedSolomonCode(GF(16), 15, 3)
>>> D = codes.decoders.GRSGuruswamiSudanDecoder(C, tau=8)
>>> D.decoding_radius(), D.parameters(), codes.decoders.GRSGaoDecoder(C).decoding_radius()
(8, (1, 3), 6)
"""

from __future__ import annotations

from ..decoders import WelchBerlekamp
from ..decoders.guruswami_sudan import GRSGuruswamiSudanDecoder

__all__ = [
    "BCHUnderlyingGRSDecoder",
    "GRSBerlekampWelchDecoder",
    "GRSErrorErasureDecoder",
    "GRSGaoDecoder",
    "GRSGuruswamiSudanDecoder",
    "GRSKeyEquationSyndromeDecoder",
]

GRSBerlekampWelchDecoder = GRSGaoDecoder = GRSKeyEquationSyndromeDecoder = WelchBerlekamp
BCHUnderlyingGRSDecoder = GRSErrorErasureDecoder = WelchBerlekamp
