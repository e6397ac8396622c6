"""Symbolic polynomials."""

from .factorization import Factorization
from .ideals import Ideal
from .orders import TermOrder
from .polynomial import Polynomial
from .quotient import QuotientRing, Residue
from .rational import FractionField, RationalFunction
from .ring import QQ, ZZ, PolynomialRing, ring_of
from .skew import SkewPolynomial, SkewPolynomialRing
