"""Decoders: a front that reads words and reports, and a file for each algorithm."""

from .contract import Decoder
from .guruswami_sudan import GuruswamiSudan, Sudan
from .guruswami_wang import GuruswamiWang
from .hidden import HiddenDerivative
from .information_sets import InformationSetDecoder
from .koetter_vardy import KoetterVardy
from .lists import ListDecoder
from .planning.parameters import gs_parameters, gs_radius, johnson_radius
from .plot import plot_decoders
from .power import PowerDecoder
from .recovery import recover
from .results import Batch, Decoding
from .table import parameter_table
from .welch_berlekamp import WelchBerlekamp
from .wu import Wu
