"""The whole package for mathematics: ``from reencode_sym.all import *``.

It adds ``conjecture``, ``Claim`` and SageMath's names to those of ``reencode_sym``.

>>> from reencode_sym.all import *
>>> F = GF(16, "a")
>>> x = F["x"].gen()
>>> gcd(x**5 - 1, x**3 - 1), prod(x - c for c in F), identity_matrix(F, 2).trace()
(x + 1, x^16 + x, 0)
"""

from __future__ import annotations

from copy import copy
from math import ceil, factorial, floor

import reencode_sym as _package
from reencode_sym import *  # noqa: F403

from .catalog import channels, codes, functions, integers, matrices
from .catalog.functions import *  # noqa: F403
from .catalog.integers import *  # noqa: F403
from .catalog.matrices import *  # noqa: F403
from .finite_field import FiniteField
from .matrices import MatrixSpace
from .polynomials import QQ, ZZ
from .verification import Claim, conjecture

__all__ = [
    "GF",
    "QQ",
    "ZZ",
    "Claim",
    "MatrixSpace",
    "ceil",
    "channels",
    "codes",
    "conjecture",
    "copy",
    "factorial",
    "floor",
]
__all__ += _package.__all__ + functions.__all__ + integers.__all__ + matrices.__all__


GF = FiniteField
