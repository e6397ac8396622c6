"""Skew polynomials: see Ore, "Theory of non-commutative polynomials" (1933)."""

from .polynomial import SkewPolynomial
from .ring import SkewPolynomialRing
