"""Build galois's field classes without its slow searches and compilations."""

from __future__ import annotations

import functools
import re
import threading
import warnings
from typing import Any, TypeAlias

import galois
import numpy as np

from .. import _checks
from .._kernels import contexts, number_theory
from .._kernels.contexts.tables import Logarithmic

Field: TypeAlias = type[galois.FieldArray]

_BN254 = 21888242871839275222246405745257275088548364400416034343698204186575808495617
_BLS12_381 = 0x73EDA753299D7D483339D80809A1D80553BDA402FFFE5BFEFFFFFFFF00000001
_NAMED = {
    "babybear": 15 * 2**27 + 1,
    "koalabear": 2**31 - 2**24 + 1,
    "mersenne31": 2**31 - 1,
    "goldilocks": 2**64 - 2**32 + 1,
    "bn254": _BN254,
    "bls12-381": _BLS12_381,
}
_LEAST_PRIMITIVE_ROOTS = {_BN254: 5, _BLS12_381: 7}
_LARGEST_BITS = 2048
_LARGEST_SEARCH_BITS = 1024  # of an odd extension in which a generator is looked for
_ORDER = re.compile(r"(?:GF\()?(\d{1,700})(?:(?:\^|\*\*)\{?(\d{1,4})\}?)?\)?")
_CREATING = threading.Lock()


def GF(
    order: int | str,
    modulus: int | str | galois.Poly | None = None,
    *,
    primitive_element: int | None = None,
) -> Field:
    """Return the galois class of the finite field with ``order`` elements.

    :param order: A prime power, or one of ``"babybear"``, ``"koalabear"``, ``"mersenne31"``,
        ``"goldilocks"``, ``"bn254"`` and ``"bls12-381"`` (the scalar fields of those two curves).
    :param modulus: A monic irreducible polynomial, as text, as a polynomial of any library's, or as
        the integer whose digits in base p are its coefficients. The default is the Conway
        polynomial or, where none is known, the first irreducible one with small coefficients.
    :param primitive_element: The label of a generator of the units; the least by default. Where
        ``order - 1`` cannot be factored quickly, it is checked only against the factors found, and
        a warning says so.

    >>> rs.GF(8).irreducible_poly
    Poly(x^3 + x + 1, GF(2))
    >>> rs.GF(256, modulus="x^8 + x^4 + x^3 + x + 1") is rs.GF(256, modulus=0x11B)
    True
    >>> rs.GF("goldilocks").order == 2**64 - 2**32 + 1
    True
    >>> rs.GF(6)
    Traceback (most recent call last):
    ValueError: order must be a prime power, such as 7 or 2**8, not 6
    """
    p, degree = _split(order)
    if p > 2 and degree > 1 and primitive_element is None and p**degree >> _LARGEST_SEARCH_BITS:
        raise ValueError(
            f"order is {p}**{degree}, and a generator of an odd extension is looked for only below "
            f"2**{_LARGEST_SEARCH_BITS}; pass modulus= and primitive_element="
        )
    checked = _default_modulus(p, degree) if modulus is None else _read_modulus(p, degree, modulus)
    return galois_class(p, degree, checked, _generator(p, degree, checked, primitive_element))


@functools.cache
def galois_class(p: int, degree: int, modulus: int, generator: int) -> Field:
    """Return the class for parameters that are known to be valid."""
    options: dict[str, Any] = {"primitive_element": generator, "verify": False}
    if degree > 1:
        GF(p)  # galois would otherwise create the prime field the slow way
        options["irreducible_poly"] = modulus
    # Creating a class uncompiled skips a second of compilation. Classes are shared, so one that
    # exists gets its mode back.
    with _CREATING:
        modes = {id(field): field.ufunc_mode for field in galois.FieldArray.__subclasses__()}
        field = galois.GF(p, degree, compile="python-calculate", **options)
        # galois's compiled product overflows in GF(2^63).
        mode = modes.get(id(field), field.default_ufunc_mode)
        if mode == "jit-lookup" and 256 < field.order <= 2**20:
            _fill_tables(field, (p, degree, modulus))
        field.compile("python-calculate" if field.order == 2**63 else mode)
    return field


def _split(order: object) -> tuple[int, int]:
    if isinstance(order, str) and (power := _ORDER.fullmatch(order.replace(" ", ""))):
        order = int(power[1]) ** min(int(power[2] or 1), _LARGEST_BITS + 1)
    if isinstance(order, str):
        return _NAMED[_checks.option("order", order.lower(), _NAMED, " or a prime power")], 1
    number = _checks.integer("order", order)
    if number.bit_length() > _LARGEST_BITS:
        raise ValueError(f"order must be below 2**{_LARGEST_BITS}, not {_checks.brief(number)}")
    parts = number_theory.prime_power(number) if number > 1 else None
    if parts is None:
        raise ValueError(
            f"order must be a prime power, such as 7 or 2**8, not {_checks.brief(number)}"
        )
    if parts[1] > 1 and parts[0] >= 2**64:
        raise ValueError(
            f"order is {_checks.brief(parts[0])}**{parts[1]}, for which galois would factor p - 1, "
            "perhaps without end; build the class with galois.GF and pass that instead"
        )
    return parts


@functools.cache
def conway_modulus(p: int, degree: int) -> int | None:
    """Return the Conway polynomial, if it is known."""
    GF(p)
    try:
        return int(galois.conway_poly(p, degree))
    except (LookupError, OverflowError):
        return None


@functools.cache
def _default_modulus(p: int, degree: int) -> int:
    if degree == 1:
        return p
    modulus = conway_modulus(p, degree) or number_theory.least_modulus(p, degree)
    if modulus is None:
        raise ValueError(f"no default modulus is known for GF({p}^{degree}); pass modulus=")
    return modulus


def _read_modulus(p: int, degree: int, modulus: object) -> int:
    shown = _checks.brief(modulus)
    if degree == 1:
        raise ValueError(
            f"GF({p}) is a prime field and takes no modulus; leave out modulus={shown}, "
            f"and write GF({p}**m) for an extension"
        )
    if isinstance(modulus, galois.Poly):
        if modulus.field.order != p:
            raise ValueError(f"modulus must be over GF({p}), not {modulus.field.name}")
        number = int(modulus)
    else:
        number = _foreign_modulus(p, modulus)
    if not p**degree <= number < 2 * p**degree:
        raise ValueError(f"modulus must be monic of degree {degree} over GF({p}), not {shown}")
    if not number_theory.is_irreducible(p, number):
        raise ValueError(
            f"modulus {shown} is reducible over GF({p}); give an irreducible one, or leave it out"
        )
    return number


def _foreign_modulus(p: int, modulus: Any) -> int:
    """Read a modulus that is text, or another library's polynomial, which is read as it prints."""
    from .reading import read_modulus

    if isinstance(modulus, list | tuple | np.ndarray):
        raise TypeError(
            f"modulus is the list {_checks.brief(modulus)}, which galois would read downward and "
            "SageMath upward; write it as text, such as 'x^3 + x + 1'"
        )
    scalars = getattr(getattr(modulus, "ring", None), "scalars", None)
    if (order := getattr(getattr(scalars, "domain", None), "order", p)) != p:
        raise ValueError(f"modulus must be over GF({p}), not over a field of {order} elements")
    if not isinstance(modulus, str) and not any(hasattr(modulus, n) for n in ("degree", "as_expr")):
        return _checks.integer("modulus", modulus)
    try:
        return read_modulus(GF(p), str(modulus))
    except ValueError as reason:
        raise ValueError(f"modulus {_checks.brief(modulus)} cannot be read: {reason}") from None


def _generator(p: int, degree: int, modulus: int, given: object) -> int:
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
            "factors that "
            "were found. Arithmetic and decoding do not depend on it.",
            stacklevel=3,
        )
    return label


_least_generator = functools.cache(number_theory.least_generator)


def _fill_tables(field: Any, key: tuple[int, int, int]) -> None:
    """Give galois the tables that it would take up to a minute to fill in Python.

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
