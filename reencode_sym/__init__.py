"""Re-encoding for Reed-Solomon decoding, after Morgan Barbier's paper
*Re-encoding reformulation and application to Welch-Berlekamp algorithm*.

>>> code = rs.ReedSolomonCode(rs.GF(8), 7, 2)
>>> rs.WelchBerlekamp(code).decode_to_message([7, 6, 5, 3, 3, 1, 0])
a^6*X + a^5
"""

from .codes import ReedSolomonCode
from .decoders import (
    Batch,
    Decoding,
    GuruswamiSudan,
    Sudan,
    WelchBerlekamp,
    gs_parameters,
    gs_radius,
    johnson_radius,
    parameter_table,
)
from .errors import DecodingError, InterpolationError
from .fields import GF
from .interpolation import InterpolationProblem, koetter, lee_osullivan, linear
from .polynomials import Derivation, Polynomial, PolynomialRing
from .reencoding import Reduction, reencode

__version__ = "0.1.0"

__all__ = [
    "GF",
    "Batch",
    "Decoding",
    "DecodingError",
    "Derivation",
    "GuruswamiSudan",
    "InterpolationError",
    "InterpolationProblem",
    "Polynomial",
    "PolynomialRing",
    "Reduction",
    "ReedSolomonCode",
    "Sudan",
    "WelchBerlekamp",
    "gs_parameters",
    "gs_radius",
    "johnson_radius",
    "koetter",
    "lee_osullivan",
    "linear",
    "parameter_table",
    "reencode",
]
