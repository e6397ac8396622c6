"""Decoders: a front that reads words and reports, over the methods in ``methods``."""

from .contract import Decoder
from .lists import GuruswamiSudan, ListDecoder, Sudan, Wu
from .planning.parameters import gs_parameters, gs_radius, johnson_radius
from .plot import plot_decoders
from .recovery import recover
from .results import Batch, Decoding
from .several import GuruswamiWang, HiddenDerivative, PowerDecoder
from .soft import KoetterVardy
from .table import parameter_table
from .unique import WelchBerlekamp
