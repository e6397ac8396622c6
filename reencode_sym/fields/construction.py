"""Build galois's field classes without its slow searches and compilations."""

from __future__ import annotations

import functools
import re
import threading
from typing import Any, TypeAlias

import galois

from .. import _checks
from .._kernels import number_theory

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
_TERM = re.compile(r"([+-]?)(?:(\d{1,700})\*?(?=[a-z]))?(?:[a-z](?:\^(\d{1,4}))?|(\d{1,700}))")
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
    :param modulus: A monic irreducible polynomial, as text, as a ``galois.Poly`` or as the integer
        whose digits in base p are its coefficients. The default is the Conway polynomial or, where
        none is known, the first irreducible one with small coefficients.
    :param primitive_element: The label of a generator of the units; the least by default. It must
        be given where ``order - 1`` cannot be factored quickly, and is then checked only against
        the factors found.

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
    # exists gets its mode back. galois fills its lookup tables in Python: keep those small.
    with _CREATING:
        modes = {id(field): field.ufunc_mode for field in galois.FieldArray.__subclasses__()}
        field = galois.GF(p, degree, compile="python-calculate", **options)
        tabulate = field.order <= (2**16 if p == 2 or degree == 1 else 2**12)
        usual = "auto" if tabulate or len(field.ufunc_modes) == 1 else "jit-calculate"
        field.compile(modes.get(id(field), usual))  # type: ignore[arg-type]
    return field


def _split(order: object) -> tuple[int, int]:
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
def _default_modulus(p: int, degree: int) -> int:
    if degree == 1:
        return p
    GF(p)
    try:
        return int(galois.conway_poly(p, degree))
    except (LookupError, OverflowError):
        modulus = number_theory.least_modulus(p, degree)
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
    elif isinstance(modulus, str):
        number = _parse_modulus(p, modulus)
    else:
        number = _checks.integer("modulus", modulus)
    if not p**degree <= number < 2 * p**degree:
        raise ValueError(f"modulus must be monic of degree {degree} over GF({p}), not {shown}")
    if not number_theory.is_irreducible(p, number):
        raise ValueError(
            f"modulus {shown} is reducible over GF({p}); give an irreducible one, or leave it out"
        )
    return number


def _parse_modulus(p: int, text: str) -> int:
    compact = re.sub(r"\s", "", text).lower().replace("**", "^").replace("\N{MINUS SIGN}", "-")
    readable = len(set(re.findall("[a-z]", compact))) == 1 and not re.search(r"\d\s+\d", text)
    coefficients: dict[int, int] = {}
    for term in re.split(r"(?<=.)(?=[+-])", compact):
        match = _TERM.fullmatch(term) if readable else None
        if match:
            sign, factor, exponent, constant = match.groups()
            power, value = 0 if constant else int(exponent or 1), int(constant or factor or 1)
        if not match or power in coefficients or value >= p:
            raise ValueError(
                f"modulus {_checks.brief(text)} cannot be read; write it like 'x^3 + x + 1', "
                f"with each power once and coefficients below {p}"
            )
        coefficients[power] = -value % p if sign == "-" else value
    return sum(value * p**power for power, value in coefficients.items())


def _generator(p: int, degree: int, modulus: int, given: object) -> int:
    if given is None:
        least = _LEAST_PRIMITIVE_ROOTS.get(p) or number_theory.least_generator(p, degree, modulus)
        if least is None:
            raise ValueError(
                f"order - 1 = {_checks.brief(p**degree - 1)} cannot be factored quickly, so no "
                "generator can be found; pass primitive_element="
            )
        return least
    label = _checks.integer("primitive_element", given, 1, p**degree - 1)
    if not number_theory.is_generator(p, degree, modulus, label):
        raise ValueError(
            f"primitive_element={_checks.brief(label)} does not generate the units; "
            "give a generator, or leave it out"
        )
    return label
