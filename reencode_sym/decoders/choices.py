"""The decoding methods, and the table of those that ``ListDecoder`` chooses from."""

from .algebraic import Algebraic, Sizes
from .by_parts import ByColumns, Unfolding
from .enumeration import Enumeration
from .guruswami_sudan import Interpolation
from .guruswami_wang import LinearInterpolation
from .hidden import Differential
from .method import METHODS, Plan
from .planning.strategy import Strategy
from .pruning import Pruning
from .searches import AgreementSearch, ErrorSearch
from .welch_berlekamp import Division
from .wu import CurveFitting

__all__ = ["METHODS", "plans_in_general"]

METHODS += [
    Division,
    Interpolation,
    CurveFitting,
    ErrorSearch,
    AgreementSearch,
    Enumeration,
    Differential,
    Pruning,
    ByColumns,
    LinearInterpolation,
    Unfolding,
]


def plans_in_general(n: int, k: int, radius: int) -> list[Plan]:
    """Return the plans that hold for every [n, k] Reed-Solomon code, whatever its field."""
    kinds = (kind for kind in METHODS if issubclass(kind, Algebraic))
    strategy = Strategy("auto", "auto", None)
    return list(filter(None, (kind.plan_at(Sizes(n, k), radius, strategy) for kind in kinds)))
