"""Symbolic polynomials."""

from .factorization import Factorization
from .ideals import Ideal
from .orders import TermOrder
from .polynomial import Polynomial
from .ring import PolynomialRing, ring_of
