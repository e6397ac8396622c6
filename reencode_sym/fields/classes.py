"""Build galois's field classes without its slow searches and compilations."""

from __future__ import annotations

import functools
import threading
import warnings
from typing import Any

import galois
import numpy as np

from .. import _checks
from .._kernels import contexts, number_theory
from .._kernels.contexts.tables import Logarithmic

BN254 = 21888242871839275222246405745257275088548364400416034343698204186575808495617
BLS12_381 = 0x73EDA753299D7D483339D80809A1D80553BDA402FFFE5BFEFFFFFFFF00000001
_LEAST_PRIMITIVE_ROOTS = {BN254: 5, BLS12_381: 7}
_LARGEST_SEARCH_BITS = 1024  # of an odd extension in which a generator is looked for
_LARGEST_TABLES = 2**16  # galois never frees a class, and tables take 32 bytes for each element
_CREATING = threading.Lock()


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
            _fill_tables(field, (p, degree, modulus))
        field.compile("python-calculate" if field.order == 2**63 else mode)
    return field


def prime_class(p: int) -> type[galois.FieldArray]:
    return galois_class(p, 1, p, generator(p, 1, p))


def require_buildable(p: int, degree: int, primitive_element: object = None) -> None:
    """Refuse at once a class that would take too long to build."""
    if degree > 1 and p >= 2**64:
        raise ValueError(
            f"order is {_checks.brief(p)}**{degree}, for which galois would factor p - 1, "
            "perhaps without end; use FiniteField, or build the class with galois.GF"
        )
    if p > 2 and degree > 1 and primitive_element is None and p**degree >> _LARGEST_SEARCH_BITS:
        raise ValueError(
            f"order is {p}**{degree}, and a generator of an odd extension is looked for only below "
            f"2**{_LARGEST_SEARCH_BITS}; pass modulus= and primitive_element="
        )


def generator(p: int, degree: int, modulus: int, given: object = None) -> int:
    """Return the label of a generator of the units: the one given, or else the least."""
    if given is None:
        label = _LEAST_PRIMITIVE_ROOTS.get(p) or _least_generator(p, degree, modulus)
    else:
        label = _checks.integer("primitive_element", given, 1, p**degree - 1)
        if not number_theory.is_generator(p, degree, modulus, label):
            raise ValueError(
                f"primitive_element={_checks.brief(label)} does not generate the units; "
                "give a generator, or leave it out"
            )
    if label != _LEAST_PRIMITIVE_ROOTS.get(p) and not number_theory.is_factored(p**degree):
        warnings.warn(
            f"The primitive_element of this field, label {label}, is not proven to be primitive: "
            "order - 1 cannot be factored quickly, so it passed only the tests for the "
            "factors that were found. Arithmetic and decoding do not depend on it.",
            stacklevel=3,
        )
    return label


_least_generator = functools.cache(number_theory.least_generator)


def _fill_tables(field: Any, key: tuple[int, int, int]) -> None:
    """Give galois the tables that it would take seconds to fill in Python.

    A galois that keeps them under other names just fills its own.
    """
    if getattr(getattr(field, "_EXP", None), "size", 1):
        return
    K, q, p = contexts.fastest(*key), field.order, key[0]
    generator = int(field.primitive_element)
    if isinstance(K, Logarithmic):
        powers = K.exp[np.arange(q) * int(K.log[generator]) % (q - 1)].astype(np.int64)
    else:
        powers = np.ones(1, np.int64)
        while len(powers) < q:
            powers = np.concatenate([powers, powers * pow(generator, len(powers), p) % p])[:q]
    logs = np.zeros(q, np.int64)
    logs[powers[:-1]] = np.arange(q - 1)
    tables = {
        "_EXP": np.concatenate([powers, powers[1:], [0]]),
        "_LOG": logs,
        "_ZECH_LOG": logs[powers - powers % p + (powers + 1) % p],
        "_ZECH_E": 0 if p == 2 else (q - 1) // 2,
    }
    for name, table in tables.items():
        setattr(field, name, table)
