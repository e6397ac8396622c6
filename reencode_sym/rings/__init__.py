"""What all rings share: parents, their elements, and the one rule by which operands meet."""

from .coercion import binary, common_parent, common_parent_of, mixed, unify
from .parent import Ground, Ring, RingElement
