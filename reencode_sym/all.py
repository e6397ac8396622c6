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

from .catalog import channels, codes
from .catalog.functions import (
    crt,
    det,
    factor,
    gcd,
    inverse_mod,
    latex,
    lcm,
    polygen,
    power_mod,
    prod,
    xgcd,
)
from .catalog.integers import binomial, divisors, euler_phi, is_prime, is_prime_power, next_prime
from .catalog.matrices import (
    block_diagonal_matrix,
    block_matrix,
    column_matrix,
    companion_matrix,
    diagonal_matrix,
    identity_matrix,
    ones_matrix,
    random_matrix,
    random_vector,
    span,
    zero_matrix,
    zero_vector,
)
from .finite_field import FiniteField
from .matrices import MatrixSpace
from .verification import Claim, conjecture

__all__ = [
    "GF",
    "Claim",
    "MatrixSpace",
    "binomial",
    "block_diagonal_matrix",
    "block_matrix",
    "ceil",
    "channels",
    "codes",
    "column_matrix",
    "companion_matrix",
    "conjecture",
    "copy",
    "crt",
    "det",
    "diagonal_matrix",
    "divisors",
    "euler_phi",
    "factor",
    "factorial",
    "floor",
    "gcd",
    "identity_matrix",
    "inverse_mod",
    "is_prime",
    "is_prime_power",
    "latex",
    "lcm",
    "next_prime",
    "ones_matrix",
    "polygen",
    "power_mod",
    "prod",
    "random_matrix",
    "random_vector",
    "span",
    "xgcd",
    "zero_matrix",
    "zero_vector",
]
__all__ += _package.__all__


GF = FiniteField
