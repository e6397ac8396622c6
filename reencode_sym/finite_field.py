"""The public class of finite fields, and the way in for galois's values that name their own."""

from __future__ import annotations

from typing import Any

from ._kernels.arrays import Array
from ._support import checks
from ._support.libraries import is_galois
from .fields import Field, FieldElement, Word
from .matrices import Vector, VectorSpace
from .polynomials import PolynomialRing, SkewPolynomialRing


class FiniteField(Field):
    """The field with ``order`` elements. In it, an integer is a multiple of 1.

    ``reencode_sym.all`` calls this class ``GF``. The same arguments give the same object.
    ``F["x"]`` is a ring of polynomials, ``F["x", F.frobenius_endomorphism()]`` is one of skew
    polynomials, and ``F**n`` is a space of vectors.

    :param order: A prime power, or the pair (p, m); one of ``"babybear"``, ``"koalabear"``,
        ``"mersenne31"``, ``"goldilocks"``, ``"bn254"`` and ``"bls12-381"`` (the scalar fields of
        those two curves); or a field of galois's, sympy's or SageMath's.
    :param name: The name of the generator, which is the root of the modulus. Extensions whose
        generators have different names are different fields, but a subfield lies in each. A prime
        field ignores it.
    :param modulus: A monic irreducible polynomial over the prime field: as a polynomial, as text,
        as its ascending coefficients, as the integer whose digits in base p they are, or as
        ``"conway"`` or ``"primitive"``. The
        default is the Conway polynomial or, where none is known, the first with small coefficients.

    >>> F = GF(9)
    >>> a = F.gen()
    >>> F, F.modulus(), F(5), F("a^2 - 1"), F.from_integer(5), a**4 == -1
    (GF(3^2), x^2 + 2*x + 2, 2, a, a^7, True)
    >>> [x for x in GF(13) if x**2 == -1]
    [5, 8]
    """

    def vector_space(
        self, subfield: Field | None = None, basis: Any = None, map: bool = False
    ) -> Any:
        """Return the field as a space V of vectors over a subfield, by default :meth:`base_ring`.

        With ``map``, return V, the map from V to the field, and its inverse, which gives an
        element's coordinates in the basis. The default is :meth:`basis`.

        >>> L = GF(16)
        >>> V, from_V, to_V = L.vector_space(GF(4, "w"), map=True)
        >>> V.dimension(), to_V(L.gen() ** 2), from_V([1, 1])
        (2, (w, 1), a^4)
        """
        small, chosen = self.below(subfield), self.basis_over(subfield, basis)
        space = VectorSpace(small, len(chosen.elements))

        def to_vector(x: Any) -> Word:
            return small.array(small.domain.raw(chosen.coordinates(x)))

        return (space, chosen.combination, to_vector) if checks.flag("map", map) else space

    def __pow__(self, n: int) -> VectorSpace:
        return VectorSpace(self, n)

    # The raw layer: see the architecture page of the manual.

    def polynomial_ring(self, variables: Any) -> PolynomialRing | SkewPolynomialRing:
        if len(variables) == 2 and callable(variables[1]) and isinstance(variables[0], str):
            return SkewPolynomialRing(self, variables[1], variables[0])
        return PolynomialRing(self, variables)

    def array(self, raw: Array) -> Word:
        return Vector.made(self, raw)


def native(value: Any) -> Any:
    """Return ours for an array, a scalar or a polynomial of galois's, also inside lists."""
    if is_galois(value, "FieldArray"):
        field = FiniteField(type(value))
        return field.from_labels(value) if value.ndim else field(value)
    if is_galois(value, "Poly"):
        return PolynomialRing(FiniteField(value.field), "X")(value)
    return type(value)(map(native, value)) if type(value) in (list, tuple) else value


def field_of(name: str, elements: list[Any]) -> FiniteField:
    """Return the largest field that some elements name."""
    parents = (x.parent() for x in native(elements) if isinstance(x, FieldElement))
    if not (fields := list({id(field): field for field in parents}.values())):
        raise TypeError(
            f"{name} is {checks.brief(elements)}, which names no field; "
            "give elements, as in [F(1), F(2)]"
        )
    largest: FiniteField = max(fields, key=FiniteField.order) if fields[1:] else fields[0]
    return largest
