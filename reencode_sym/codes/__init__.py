"""Linear codes, and the channels that damage their words."""

from .channels import Channel, FixedErrors, GaussianChannel, Received, SymmetricChannel
from .contract import Code
from .families import AlternantCode, BCHCode, CyclicCode, GoppaCode, HammingCode, ReedSolomonCode
from .families.folded import FoldedReedSolomonCode, MultiplicityCode
from .families.interleaved import InterleavedCode
from .linear import LinearCode
from .vector_code import VectorCode
