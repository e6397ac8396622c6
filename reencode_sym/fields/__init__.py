"""Finite fields, their elements, and the boundary at which a user's values become those."""

from .domain import Domain
from .element import FieldElement
from .field import Field, Word, domain_of, domain_of_value
from .homomorphism import FieldHomomorphism
