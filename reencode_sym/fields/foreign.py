"""Recognise fields and elements, ours or of other libraries, without importing those."""

from __future__ import annotations

import functools
from typing import Any

from .._kernels.number_theory import is_prime, undigits
from .._support import checks
from .._support.libraries import galois_kind, is_galois
from ..rings import RingElement
from .element import FieldElement
from .moduli import Key


def field_key(name: str, field: Any) -> Key | None:
    """Return the key of a field of galois's, sympy's or SageMath's, or else None."""
    if isinstance(field, type) and issubclass(field, galois_kind("FieldArray")):
        return galois_key(field) if getattr(field, "order", 0) else None
    if type(field).__module__.startswith("sympy.") and getattr(field, "is_FiniteField", False):
        return _prime(sympy_characteristic(name, field))
    if type(field).__module__.startswith("sage.rings.finite_rings") and field.is_field():
        p, degree = int(field.characteristic()), int(field.degree())
        modulus = undigits(list(map(int, field.modulus().list())), p)
        return (p, degree, modulus) if degree > 1 else _prime(p)
    return None


@functools.cache
def galois_key(field: Any) -> Key:
    p, degree = field.characteristic, field.degree
    return (p, degree, int(field.irreducible_poly)) if degree > 1 else _prime(p)


def identify(value: Any) -> tuple[Key, int] | None:
    """Return the key of the field of an element of any library's, and its label, or else None."""
    if isinstance(value, FieldElement):
        return value.parent().domain.key, value.to_integer()
    if is_galois(value, "FieldArray"):
        return None if value.ndim else (galois_key(value.__class__), int(value))
    kind = type(value)
    if kind.__module__.startswith("sage.") and (key := field_key("", value.parent())):
        return key, int(value if key[1] == 1 else value.to_integer())
    if kind.__name__ == "fmpz_mod":  # it does not tell its modulus
        return _prime(int(value * 0 - 1) + 1), int(value)
    if kind.__name__ == "nmod" or (hasattr(value, "val") and hasattr(value, "mod")):
        modulus = int(value.modulus() if kind.__name__ == "nmod" else value.mod)
        return _prime(modulus), int(value) % modulus
    return None


def constant(name: str, value: Any) -> Any:
    """Return the coefficient of a constant polynomial, and any other value as it is."""
    if is_galois(value, "Poly"):
        c = None if value.degree else value.coeffs[0]
    elif isinstance(value, RingElement):
        c = None if (c := value.as_constant()) is None else value.parent().ground.show(c)
    else:
        return value
    if c is None:
        raise TypeError(f"{name} is the polynomial {checks.brief(value)}; give an element")
    return c


def sympy_characteristic(name: str, field: Any) -> int:
    """Return p for sympy's GF(p), and refuse its GF(n) for any other n."""
    n = int(field.mod)
    if not is_prime(n):
        raise TypeError(
            f"{name} uses sympy's GF({n}), which is the ring of integers modulo {n} and not a "
            "field; build the field with our GF, and write its elements as polynomials in a"
        )
    return n


def _prime(p: int) -> Key:
    return p, 1, p
