"""Build galois's field classes without its slow searches and compilations."""

from __future__ import annotations

import functools
import threading
import warnings
from typing import Any

import galois

from .._kernels import number_theory
from .._support import checks
from . import galois_internals

BN254 = 21888242871839275222246405745257275088548364400416034343698204186575808495617
BLS12_381 = 0x73EDA753299D7D483339D80809A1D80553BDA402FFFE5BFEFFFFFFFF00000001
_LEAST_PRIMITIVE_ROOTS = {BN254: 5, BLS12_381: 7}
_LARGEST_SEARCH_BITS = 1024  # of an odd extension in which a generator is looked for
_LARGEST_TABLES = 2**16  # galois never frees a class, and tables take 32 bytes for each element
_SAMPLES = (2, 3, 11, 2), (3, 2, 17, 3)  # GF(8) and GF(9)
_CREATING = threading.RLock()


@functools.cache
def galois_class(p: int, degree: int, modulus: int, generator: int) -> type[galois.FieldArray]:
    """Return the class for parameters that are known to be valid."""
    options: dict[str, Any] = {"primitive_element": generator, "verify": False}
    if degree > 1:
        prime_class(p)  # galois would otherwise create the prime field the slow way
        options["irreducible_poly"] = modulus
    # Creating a class uncompiled skips a second of compilation. Classes are shared, so one that
    # exists gets its mode back.
    with _CREATING:
        modes = {id(field): field.ufunc_mode for field in galois.FieldArray.__subclasses__()}
        field = galois.GF(p, degree, compile="python-calculate", **options)
        # galois's compiled product overflows in GF(2^63).
        usual = field.default_ufunc_mode
        if usual == "jit-lookup" and field.order > _LARGEST_TABLES:
            usual = "jit-calculate"
        mode = modes.get(id(field), usual)
        if mode == "jit-lookup" and 256 < field.order <= _LARGEST_TABLES:
            galois_internals.fill_tables(field, galois_class(*_SAMPLES[p % 2]))
        field.compile("python-calculate" if field.order == 2**63 else mode)
    return field


def prime_class(p: int) -> type[galois.FieldArray]:
    return galois_class(p, 1, p, generator(p, 1, p))


def require_buildable(p: int, degree: int) -> None:
    """Refuse at once a class that would take too long to build."""
    if degree > 1 and (p >= 2**64 or (p > 2 and p**degree >> _LARGEST_SEARCH_BITS)):
        raise ValueError(
            f"galois's class for GF({checks.brief(p)}^{degree}) needs a search that may not end; "
            "build it with galois.GF, and give it v.labels()"
        )


def generator(p: int, degree: int, modulus: int) -> int:
    """Return the least label of a generator of the units."""
    if p**degree in _LEAST_PRIMITIVE_ROOTS:
        return _LEAST_PRIMITIVE_ROOTS[p]
    label = number_theory.least_generator(p, degree, modulus)
    if not number_theory.is_factored(p**degree):
        warnings.warn(
            f"The multiplicative generator with label {label} is not proven to be primitive: "
            "order - 1 cannot be factored quickly, so it passed only the tests for the "
            "factors that were found. Arithmetic and decoding do not depend on it.",
            stacklevel=5,
        )
    return label
