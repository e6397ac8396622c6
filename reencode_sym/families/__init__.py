"""The families of codes. Each adds structure, and perhaps an encoder, to a linear code."""

from .alternant import AlternantCode
from .cyclic import BCHCode, CyclicCode
from .folded import FoldedReedSolomonCode, MultiplicityCode
from .goppa import GoppaCode
from .hamming import HammingCode
from .interleaved import InterleavedCode
from .reed_solomon import ReedSolomonCode
