"""The encoders and decoders that a code has by name, as in SageMath."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from .._support import checks
from ..codes.messages import MatrixEncoder, SystematicEncoder
from ..decoders.euclid import Gao, KeyEquation
from ..decoders.guruswami_sudan import GRSGuruswamiSudanDecoder
from ..decoders.information_sets import LinearCodeInformationSetDecoder
from ..decoders.nearest import NearestCodeword
from ..decoders.welch_berlekamp import WelchBerlekamp

Makers = dict[str, Callable[..., Any]]
"""The encoders or decoders of a code by name. The first is the default."""

ENCODERS: Makers = {"GeneratorMatrix": MatrixEncoder, "Systematic": SystematicEncoder}
DECODERS: Makers = {
    "Syndrome": NearestCodeword,
    "NearestNeighbor": NearestCodeword,
    "InformationSet": LinearCodeInformationSetDecoder,
}
IN_COVER: Makers = {
    "BerlekampWelch": WelchBerlekamp,
    "ErrorErasure": WelchBerlekamp,
    "Gao": Gao,
    "GuruswamiSudan": GRSGuruswamiSudanDecoder,
    "KeyEquationSyndrome": KeyEquation,
}


def chosen(argument: str, name: str | None, makers: Makers) -> Callable[..., Any]:
    """Return the maker of that name, or the default for None."""
    known = next(iter(makers)) if name is None else checks.option(argument, name, sorted(makers))
    return makers[known]
