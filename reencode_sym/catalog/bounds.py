"""Bounds on the size and the rate of codes, under SageMath's names.

>>> codes.bounds.hamming_upper_bound(7, 2, 3), codes.bounds.dimension_upper_bound(7, 3, 2)
(16, 4)
"""

from __future__ import annotations

from ..codes.asymptotic import (
    elias_bound_asymp,
    entropy,
    entropy_inverse,
    gv_bound_asymp,
    hamming_bound_asymp,
    mrrw1_bound_asymp,
    plotkin_bound_asymp,
    singleton_bound_asymp,
)
from ..codes.bounds import (
    codesize_upper_bound,
    dimension_upper_bound,
    elias_upper_bound,
    gilbert_lower_bound,
    griesmer_upper_bound,
    hamming_upper_bound,
    plotkin_upper_bound,
    singleton_upper_bound,
    volume_hamming,
)
from ..codes.delsarte import delsarte_bound_hamming_space, krawtchouk

__all__ = [
    "codesize_upper_bound",
    "delsarte_bound_hamming_space",
    "dimension_upper_bound",
    "elias_bound_asymp",
    "elias_upper_bound",
    "entropy",
    "entropy_inverse",
    "gilbert_lower_bound",
    "griesmer_upper_bound",
    "gv_bound_asymp",
    "hamming_bound_asymp",
    "hamming_upper_bound",
    "krawtchouk",
    "mrrw1_bound_asymp",
    "plotkin_bound_asymp",
    "plotkin_upper_bound",
    "singleton_bound_asymp",
    "singleton_upper_bound",
    "volume_hamming",
]
