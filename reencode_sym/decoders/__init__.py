"""Decoders: each composes a re-encoding, an interpolator and a search for Y-roots."""

from .guruswami_sudan import GuruswamiSudan, Sudan
from .koetter_vardy import KoetterVardy
from .parameters import gs_parameters, gs_radius, johnson_radius
from .results import Batch, Decoding
from .table import parameter_table
from .welch_berlekamp import WelchBerlekamp

__all__ = [
    "Batch",
    "Decoding",
    "GuruswamiSudan",
    "KoetterVardy",
    "Sudan",
    "WelchBerlekamp",
    "gs_parameters",
    "gs_radius",
    "johnson_radius",
    "parameter_table",
]
