"""The families of codes. Each adds structure, and perhaps an encoder, to a linear code."""

from . import recognition
from .alternant import AlternantCode
from .cyclic import BCHCode, CyclicCode
from .goppa import GoppaCode
from .hamming import HammingCode
from .reed_solomon import ReedSolomonCode
