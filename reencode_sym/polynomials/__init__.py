"""Symbolic polynomials."""

from .factorization import Factorization
from .polynomial import Polynomial
from .ring import PolynomialRing, ring_of
