"""SageMath's constructors of codes. Their polynomials are in ``x``.

>>> C = codes.BCHCode(GF(2), 15, 7)
>>> C, C.generator_polynomial()
(BCH[15, 5] over GF(2), x^10 + x^8 + x^5 + x^4 + x^2 + x + 1)
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from .. import families as ours
from .._kernels import vectors
from .._support import checks
from .._support.checks import Seed
from ..codes.rank import (
    from_matrix_representation,
    rank_distance,
    rank_weight,
    to_matrix_representation,
)
from ..codes.roots import root_of_unity
from ..families import (
    FoldedReedSolomonCode,
    GabidulinCode,
    GoppaCode,
    HermitianCode,
    InterleavedCode,
    LinearCode,
    MultiplicityCode,
    ReedMullerCode,
)
from ..fields import Field, Word, domain_of
from ..finite_field import FiniteField, field_of
from ..polynomials import Polynomial, PolynomialRing
from . import bounds, decoders, encoders

__all__ = [
    "BCHCode",
    "BinaryReedMullerCode",
    "CyclicCode",
    "ExtendedCode",
    "FoldedReedSolomonCode",
    "GabidulinCode",
    "GeneralizedReedSolomonCode",
    "GolayCode",
    "GoppaCode",
    "HammingCode",
    "HermitianCode",
    "InterleavedCode",
    "LinearCode",
    "MultiplicityCode",
    "ParityCheckCode",
    "PuncturedCode",
    "ReedMullerCode",
    "ReedSolomonCode",
    "SubfieldSubcode",
    "bounds",
    "decoders",
    "encoders",
    "from_matrix_representation",
    "from_parity_check_matrix",
    "random_linear_code",
    "rank_distance",
    "rank_weight",
    "to_matrix_representation",
]
_GOLAY = {2: (23, [1, 0, 1, 0, 1, 1, 1, 0, 0, 0, 1, 1]), 3: (11, [2, 0, 1, 2, 1, 1])}


def GeneralizedReedSolomonCode(
    evaluation_points: Iterable[Any],
    dimension: int,
    column_multipliers: Iterable[Any] | None = None,
) -> ours.ReedSolomonCode:
    """Return the Reed-Solomon code on these points, over their field or the multipliers'."""
    points = checks.sequence("evaluation_points", evaluation_points, "elements of a field")
    column = None
    if column_multipliers is not None:
        column = checks.sequence("column_multipliers", column_multipliers, "elements of a field")
    ring = _in_x(field_of("evaluation_points", [*points, *(column or ())]))
    return ours.ReedSolomonCode(
        ring, points, checks.integer("dimension", dimension, 1, len(points)), column
    )


def ReedSolomonCode(
    base_field: Field, length: int, dimension: int, primitive_root: Any = None
) -> ours.ReedSolomonCode:
    """Return the Reed-Solomon code on the powers of an element whose order is the length."""
    domain, n = domain_of(base_field, "base_field"), checks.integer("length", length, 1, 2**24)
    if (domain.order - 1) % n:
        raise ValueError(
            f"length={n} does not divide {domain.order - 1}, the number of units of {domain}; "
            "use GeneralizedReedSolomonCode"
        )
    given = None if primitive_root is None else domain.read("primitive_root", primitive_root)
    _, alpha = root_of_unity(domain, n, given)
    points = domain.adopt(vectors.powers(domain.K, domain.element(alpha), n))
    return ours.ReedSolomonCode(
        _in_x(base_field), points, checks.integer("dimension", dimension, 1, n)
    )


def BCHCode(
    base_field: Field,
    length: int,
    designed_distance: int,
    primitive_root: Any = None,
    offset: int = 1,
    jump_size: int = 1,
) -> LinearCode:
    """Return the cyclic code with the roots alpha^(offset + i jump_size), for i below d - 1.

    With the default jump, it is a :class:`~reencode_sym.BCHCode`.
    """
    ring, first = _in_x(base_field), checks.integer("offset", offset)
    n, step = checks.integer("length", length, 1), checks.integer("jump_size", jump_size, 1)
    if step == 1:
        return ours.BCHCode(ring, n, designed_distance, first, primitive_root)
    count = checks.integer("designed_distance", designed_distance, 1, n) - 1
    exponents = range(first, first + count * step, step)
    return ours.CyclicCode.with_roots(ring, n, exponents, primitive_root)


def CyclicCode(
    length: int | None = None,
    generator_pol: Polynomial | None = None,
    *,
    code: LinearCode | None = None,
    D: Iterable[int] | None = None,
    field: Field | None = None,
    primitive_root: Any = None,
) -> ours.CyclicCode:
    """Return the cyclic code with this generator, or with the roots alpha^i for i in D.

    Given only a ``code`` that is cyclic, it finds the generator.

    >>> codes.CyclicCode(code=codes.BCHCode(GF(2), 7, 3).dual_code()).generator_polynomial()
    x^4 + x^3 + x^2 + 1
    """
    if code is not None:
        if any(given is not None for given in (length, generator_pol, D, field)):
            raise TypeError("code= settles the length, the generator and the field; give it alone")
        return ours.CyclicCode(_generator_of(code), code.n, primitive_root)
    if length is None:
        raise TypeError("give code=, or length= with either generator_pol= or both field= and D=")
    if generator_pol is not None and D is None and field is None:
        return ours.CyclicCode(generator_pol, length, primitive_root)
    if generator_pol is not None or D is None or field is None:
        raise TypeError("give length= with either generator_pol=, or both field= and D=")
    return ours.CyclicCode.with_roots(_in_x(field), length, D, primitive_root)


def HammingCode(base_field: Field, order: int) -> ours.HammingCode:
    """Return the Hamming code with so many parity checks."""
    return ours.HammingCode(base_field, checks.integer("order", order, 2))


def GolayCode(base_field: Field, extended: bool = True) -> LinearCode:
    """Return the Golay code over GF(2) or GF(3), of length 24 or 12 unless it is not extended."""
    if (domain := domain_of(base_field, "base_field")).order not in _GOLAY:
        raise ValueError(f"base_field is {domain}, which has no Golay code; give GF(2) or GF(3)")
    n, coefficients = _GOLAY[domain.order]
    code = ours.CyclicCode(_in_x(base_field)(coefficients), n)
    return code.extended_code() if checks.flag("extended", extended) else code


def BinaryReedMullerCode(order: int, num_of_var: int) -> ReedMullerCode:
    """Return the Reed-Muller code over GF(2)."""
    return ReedMullerCode(FiniteField(2), order, num_of_var)


def ParityCheckCode(base_field: Field, dimension: int) -> LinearCode:
    """Return the code of the words of length ``dimension + 1`` whose symbols sum to 0."""
    domain, k = (
        domain_of(base_field, "base_field"),
        checks.integer("dimension", dimension, 1, 2**24),
    )
    return from_parity_check_matrix(domain.adopt(domain.K.ones((1, k + 1))))


def ExtendedCode(C: LinearCode) -> LinearCode:
    """Return ``C.extended_code()``."""
    return checks.instance("C", C, LinearCode).extended_code()


def PuncturedCode(C: LinearCode, positions: int | Iterable[int]) -> LinearCode:
    """Return ``C.punctured(positions)``, for one position or several."""
    listed: Any = [positions] if checks.is_integer(positions) else positions
    return checks.instance("C", C, LinearCode).punctured(listed)


def SubfieldSubcode(original_code: LinearCode, subfield: Field) -> LinearCode:
    """Return ``original_code.subfield_subcode(subfield)``."""
    return checks.instance("original_code", original_code, LinearCode).subfield_subcode(subfield)


def from_parity_check_matrix(H: Word) -> LinearCode:
    """Return the code of the words c with H c = 0."""
    return LinearCode(H).dual_code()


def random_linear_code(F: Field, length: int, dimension: int, seed: Seed = None) -> LinearCode:
    """Return a uniform code of this length and dimension. A seed, or a generator, fixes it."""
    domain, n, rng = domain_of(F, "F"), checks.integer("length", length, 1), checks.rng(seed)
    k = checks.integer("dimension", dimension, 0, n)
    checks.room("a matrix of this code", k * n, unit="entries")
    while (code := LinearCode(domain.adopt(domain.random(rng, (k, n))))).k < k:
        pass
    return code


def _generator_of(code: LinearCode) -> Polynomial:
    """The last row of a cyclic code's echelon form is a shift of its generator."""
    if not checks.instance("code", code, LinearCode).is_cyclic():
        raise ValueError(f"code is {code}, which is not cyclic; give one that rotation keeps")
    ring, k = _in_x(code.field), code.k
    g: Polynomial = (
        ring.from_vector(code.raw.rows(k - 1, k)[0, k - 1 :]) if k else ring.gen() ** code.n - 1
    )
    return g


def _in_x(field: Field) -> PolynomialRing:
    domain = domain_of(field, "base_field")
    return PolynomialRing(field, domain.free_name("X") if "x" in domain.generators() else "x")
