"""Decoders: each composes a re-encoding, an interpolator and a search for Y-roots."""

from .contract import Decoder
from .guruswami_sudan import GuruswamiSudan, Sudan
from .koetter_vardy import KoetterVardy
from .list_decoder import ListDecoder
from .parameters import gs_parameters, gs_radius, johnson_radius
from .plot import plot_decoders
from .results import Batch, Decoding
from .table import parameter_table
from .welch_berlekamp import WelchBerlekamp
from .wu import Wu
