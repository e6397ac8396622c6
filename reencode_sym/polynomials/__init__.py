"""Symbolic polynomials in X and Y over a finite field."""

from .derivation import Derivation, Step
from .polynomial import Polynomial
from .ring import PolynomialRing, ring_of
