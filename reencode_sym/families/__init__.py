"""The public classes of codes. They stand above the decoders, since a code can decode a word."""

from .cyclic import BCHCode, CyclicCode
from .folded import FoldedReedSolomonCode, MultiplicityCode
from .gabidulin import GabidulinCode
from .goppa import GoppaCode
from .hamming import HammingCode
from .hermitian import HermitianCode
from .interleaved import InterleavedCode
from .linear import AlternantCode, LinearCode, ReedSolomonCode
from .reed_muller import ReedMullerCode
from .vector_code import VectorCode
