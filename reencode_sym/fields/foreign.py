"""Elements and fields of other libraries, recognised without importing those."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import galois

from .. import _checks

if TYPE_CHECKING:
    from .domain import Domain


def label(domain: Domain, name: str, value: Any) -> int | None:
    """Return the label of an element of sympy's, FLINT's or SageMath's, or else None."""
    if callable(parent := getattr(value, "parent", None)) and is_sage_field(parent()):
        from .domain import domain_of

        if parent().degree() == 1:
            return _residue(domain, name, int(value), int(parent().order()))
        domain.require(name, domain_of(parent()))
        return int(value.to_integer())
    kind = type(value).__name__
    if kind == "fmpz_mod":  # it does not tell its modulus
        return _residue(domain, name, int(value), int(value * 0 - 1) + 1)
    if kind == "nmod" or (hasattr(value, "val") and hasattr(value, "mod")):
        modulus = int(value.modulus() if kind == "nmod" else value.mod)
        return _residue(domain, name, int(value) % modulus, modulus)
    return None


def constant(name: str, value: Any) -> Any:
    """Return the coefficient of a constant polynomial, and any other value as it is."""
    if isinstance(value, galois.Poly):
        degree, c = value.degree, value.coeffs[-1]
    elif hasattr(value, "leading_coefficient") and hasattr(value, "y_roots"):
        degree, c = value.degree(), value.leading_coefficient()
    else:
        return value
    if degree > 0:
        raise TypeError(f"{name} is the polynomial {_checks.brief(value)}; give an element")
    return c


def is_sage_field(value: Any) -> bool:
    return type(value).__module__.startswith("sage.rings.finite_rings") and value.is_field()


def _residue(domain: Domain, name: str, residue: int, modulus: int) -> int:
    if modulus != domain.p:
        raise TypeError(
            f"{name} is a residue modulo {modulus}, which is no element of {domain}; "
            "build both over the same field"
        )
    return residue
