"""SageMath's decoders, which ``code.decoder(name)`` also builds.

Those that stop at half the distance all return the same codeword, so here all decode as
:class:`WelchBerlekamp` does, and each explains its own algorithm. All take the pair that
``channels.ErrorErasureChannel`` gives.

>>> C = codes.ReedSolomonCode(GF(16), 15, 3)
>>> D = codes.decoders.GRSGuruswamiSudanDecoder(C, tau=8)
>>> D.decoding_radius(), D.parameters(), codes.decoders.GRSGaoDecoder(C).decoding_radius()
(8, (1, 3), 6)
"""

from __future__ import annotations

from ..decoders import WelchBerlekamp
from ..decoders.euclid import Gao, KeyEquation
from ..decoders.gabidulin import GabidulinGaoDecoder
from ..decoders.guruswami_sudan import GRSGuruswamiSudanDecoder
from ..decoders.information_sets import LinearCodeInformationSetDecoder
from ..decoders.nearest import NearestCodeword

__all__ = [
    "BCHUnderlyingGRSDecoder",
    "CyclicCodeSurroundingBCHDecoder",
    "GRSBerlekampWelchDecoder",
    "GRSErrorErasureDecoder",
    "GRSGaoDecoder",
    "GRSGuruswamiSudanDecoder",
    "GRSKeyEquationSyndromeDecoder",
    "GabidulinGaoDecoder",
    "LinearCodeInformationSetDecoder",
    "LinearCodeNearestNeighborDecoder",
    "LinearCodeSyndromeDecoder",
    "SubfieldSubcodeOriginalCodeDecoder",
]

GRSBerlekampWelchDecoder = GRSErrorErasureDecoder = WelchBerlekamp
GRSGaoDecoder = SubfieldSubcodeOriginalCodeDecoder = Gao
GRSKeyEquationSyndromeDecoder = KeyEquation
BCHUnderlyingGRSDecoder = CyclicCodeSurroundingBCHDecoder = KeyEquation
LinearCodeSyndromeDecoder = LinearCodeNearestNeighborDecoder = NearestCodeword
