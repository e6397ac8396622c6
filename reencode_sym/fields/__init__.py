"""Finite fields: building galois classes quickly, and moving their elements to and from kernels."""

from .construction import GF, Field
from .domain import Domain, domain_of
from .element import Element
