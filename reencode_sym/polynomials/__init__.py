"""Symbolic polynomials, and matrices of them."""

from .derivation import Derivation, Step
from .factorization import Factorization
from .matrices import PolynomialMatrix, matrix
from .polynomial import Polynomial
from .ring import PolynomialRing, ring_of
