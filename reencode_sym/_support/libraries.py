"""Recognise the values of a library that is slow to import, without importing it.

Until something has imported a library, no value can be of its classes.
"""

from __future__ import annotations

import sys
from typing import Any


def galois_kind(name: str) -> Any:
    """Return a class of galois's for ``isinstance`` or ``issubclass``, or one that nothing is."""
    return getattr(sys.modules.get("galois"), name, ())


def is_galois(value: object, name: str) -> bool:
    """Whether a value is of the class of galois's with this name, such as ``"Poly"``."""
    return "galois" in sys.modules and isinstance(value, galois_kind(name))
