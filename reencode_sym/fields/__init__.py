"""Finite fields: :class:`FiniteField`, and the boundary at which galois's fields stand on it."""

from .domain import Domain
from .element import FieldElement
from .field import FiniteField
from .galois_boundary import GF, Field, Word, domain_of, domain_of_value, maker_of
from .labelled import Element
