"""Gabidulin codes: see Gabidulin, "Theory of codes with maximum rank distance" (1985)."""

from __future__ import annotations

import builtins
from collections.abc import Iterable
from functools import cached_property
from typing import Any, NoReturn

import numpy as np

from .. import matrices
from .._kernels.arrays import Matrix, Vector
from .._kernels.contexts import Context
from .._support import checks
from ..codes import rank
from ..codes.invariants import MAX_WORK
from ..codes.messages import FunctionEncoder, MatrixEncoder
from ..codes.moore import Moore
from ..decoders.gabidulin import EveryCodeword, GabidulinGaoDecoder, SkewDivision
from ..decoders.nearest import QUICK, NearestCodeword
from ..decoders.welch_berlekamp import WelchBerlekamp
from ..fields import Field, FieldHomomorphism, Word, domain_of, inputs
from ..polynomials import SkewPolynomialRing
from ..polynomials.skew.ring import exponent_of
from .evaluated import EvaluationCode
from .named import ENCODERS, Makers


def _in_hamming_metric(name: str) -> Any:
    """Return a method that refuses, for a construction whose result would count positions."""

    def refuse(self: GabidulinCode, *_: object, **__: object) -> NoReturn:
        raise TypeError(
            f"{name} gives a code in the Hamming metric, and {self} counts rank; "
            f"for that, write LinearCode(code.generator_matrix()).{name}"
        )

    refuse.__doc__ = "Refuse, since the result would not be in the rank metric."
    return refuse


class GabidulinCode(EvaluationCode):
    """The words (f(g_1), ..., f(g_n)) for the skew polynomials f of degree below k.

    Every weight, distance and radius of this code and of its decoders is a rank over the subfield.
    ``LinearCode(code.generator_matrix())`` has the same words in the Hamming metric.

    :param length: It is at most the degree of the field over the subfield.
    :param sub_field: By default the field that the twist fixes, or with no twist the base of the
        field. ``subfield=`` is the same.
    :param twisting_homomorphism: An automorphism that fixes just the subfield GF(q). By default it
        takes a to a^q.
    :param evaluation_points: The g_i, which are independent over the subfield: by default, the
        first elements of ``base_field.basis(sub_field)``.

    >>> code = codes.GabidulinCode(GF(32), 5, 3)
    >>> code, code.minimum_distance()
    (Gabidulin[5, 3] over GF(2^5)/GF(2), 3)
    >>> word = code.encode("a*x^2 + 1") + vector(GF(32), ["a^7"] * 5)
    >>> code.decode_to_message(word)
    a*x^2 + 1
    """

    raw: Moore

    def __init__(
        self,
        base_field: Field,
        length: int,
        dimension: int,
        sub_field: Field | None = None,
        twisting_homomorphism: FieldHomomorphism | None = None,
        evaluation_points: Iterable[Any] | None = None,
        *,
        subfield: Field | None = None,
    ) -> None:
        if sub_field is not None and subfield is not None:
            raise TypeError("sub_field and subfield are the same argument; give one of them")
        domain = domain_of(base_field, "base_field")
        given = subfield if sub_field is None else sub_field
        small, twist = _read_twist(domain.field, given, twisting_homomorphism)
        ring = SkewPolynomialRing(domain.field, twist, domain.free_name("x"))
        if (n := checks.integer("length", length, 1)) > ring.period:
            raise ValueError(
                f"length is {checks.brief(n)}, and {domain} has degree {ring.period} over {small}; "
                f"give at most {ring.period}, or a larger field"
            )
        k = checks.integer("dimension", dimension, 0, n)
        points = domain.field.basis(small)[:n] if evaluation_points is None else evaluation_points
        xs = inputs.word(domain, "evaluation_points", points, n)
        ring.require_independent("evaluation_points", xs)
        super().__init__(Moore(ring, small, xs, k))

    def sub_field(self) -> Any:
        """Return the field over which rank is counted."""
        return self.raw.small

    def extension_degree(self) -> int:
        """Return the degree of the field over :meth:`sub_field`."""
        return int(self.ring.period)

    def twisting_homomorphism(self) -> FieldHomomorphism:
        """Return the automorphism of :attr:`ring`."""
        twist: FieldHomomorphism = self.ring.twisting_morphism()
        return twist

    def evaluation_points(self) -> builtins.list[Any]:
        """Return the points g_i."""
        return self.domain.elements(self.raw.xs)

    def parity_evaluation_points(self) -> builtins.list[Any]:
        """Return the points of the dual, which are the first row of the parity checks."""
        return self.dual_code().evaluation_points()

    # The metric.

    def rank_weight_of_vector(self, word: Any) -> int:
        """Return the rank of a list of elements."""
        return rank.rank_weight(self._vector("word", word), self.sub_field())

    def rank_distance_between_vectors(self, left: Any, right: Any) -> int:
        """Return the rank of their difference."""
        pair = self._vector("left", left), self._vector("right", right)
        return rank.rank_distance(*pair, self.sub_field())

    def matrix_form_of_vector(self, word: Any) -> Word:
        """Return the matrix over the subfield that has a column of coordinates for each symbol."""
        return rank.to_matrix_representation(self._vector("word", word), self.sub_field())

    def vector_form_of_matrix(self, word: Any) -> Word:
        """Undo :meth:`matrix_form_of_vector`."""
        return rank.from_matrix_representation(matrices.Matrix(self.sub_field(), word), self.field)

    def minimum_distance(
        self, *, max_work: float | None = MAX_WORK, progress: bool | None = None
    ) -> int:
        """Return n - k + 1, the least rank of a nonzero codeword."""
        return self.n - self.k + 1

    def weight_distribution(
        self, *, max_work: float | None = MAX_WORK, progress: bool | None = None
    ) -> builtins.list[int]:
        """Return the number of codewords of each rank from 0 to n.

        >>> codes.GabidulinCode(GF(16), 4, 2).weight_distribution()
        [1, 0, 0, 225, 30]
        """
        return self.raw.rank_distribution()

    def covering_radius(
        self, *, max_work: float | None = MAX_WORK, progress: bool | None = None
    ) -> int:
        """Return n - k, the largest rank distance to the code. The values of x^k are that far."""
        return self.n - self.k

    def decode_to_code(self, word: Any, *, max_work: float | None = QUICK) -> Word:
        """Return the codeword within rank (n - k) // 2, or raise :class:`DecodingError`."""
        decoder = self._decoder if max_work == QUICK else WelchBerlekamp(self, max_work=max_work)
        return decoder.decode_to_code(word)

    # Related codes.

    def dual_code(self) -> GabidulinCode:
        """Return the dual, which is a Gabidulin code with the same twist."""
        return self._on(self.raw.dual_points(), self.n - self.k)

    def punctured(self, positions: Iterable[int]) -> GabidulinCode:
        """Return the Gabidulin code on the other points."""
        xs = np.delete(self.raw.xs, self._dropped(positions))
        return self._on(xs, min(self.k, len(xs)))

    def shortened(self, positions: Iterable[int]) -> GabidulinCode:
        """Return the code of the codewords that are 0 at these positions, without them.

        Its points are the Z(g_i), where Z vanishes on the points that are dropped.
        """
        dropped, xs = self._dropped(positions), self.raw.xs
        Z = self.ring.newton(xs[dropped], xs[dropped])[0]
        return self._on(self.ring.values(Z.data, np.delete(xs, dropped)), self.k - len(dropped))

    as_reed_solomon = _in_hamming_metric("as_reed_solomon")
    extended_code = _in_hamming_metric("extended_code")
    schur_product = _in_hamming_metric("schur_product")
    subfield_subcode = _in_hamming_metric("subfield_subcode")

    def __repr__(self) -> str:
        return f"Gabidulin[{self.n}, {self.k}] over {self.domain}/{self.sub_field()}"

    def __reduce__(self) -> tuple[Any, ...]:
        metric = self.sub_field(), self.twisting_homomorphism()
        return GabidulinCode, (self.field, self.n, self.k, *metric, self.evaluation_points())

    # The raw layer: see the architecture page of the manual.

    metric, methods, cover = "rank", (SkewDivision, EveryCodeword), None

    def in_context(self, K: Context) -> GabidulinCode:
        domain: Any = self.domain.with_context(K)
        ring = SkewPolynomialRing(domain, self.twisting_homomorphism(), self.ring.letters)
        return self._on(domain.raw(self.evaluation_points()), self.k, ring)

    @cached_property
    def _parity_checks(self) -> Matrix:
        return self.dual_code().raw.generator

    @cached_property
    def _decoder(self) -> WelchBerlekamp:
        return WelchBerlekamp(self)

    def _on(self, xs: Vector, k: int, ring: Any = None) -> GabidulinCode:
        code = object.__new__(GabidulinCode)
        EvaluationCode.__init__(code, Moore(ring or self.ring, self.sub_field(), xs, max(k, 0)))
        return code

    def _vector(self, name: str, word: Any) -> Word:
        return self.domain.adopt(inputs.vector(self.domain, name, word))

    def _encoders(self) -> Makers:
        own: Makers = {"VectorEvaluation": MatrixEncoder, "PolynomialEvaluation": SkewEncoder}
        return own | ENCODERS

    def _decoders(self) -> Makers:
        return {
            "Gao": GabidulinGaoDecoder,
            "BerlekampWelch": WelchBerlekamp,
            "NearestNeighbor": NearestCodeword,
        }


class SkewEncoder(FunctionEncoder):
    """Evaluates a skew polynomial of degree below k at the points of a Gabidulin code."""

    _code: GabidulinCode

    def encode(self, message: Any, form: str = "vector") -> Word:
        """Return the codeword of a message, or with ``form="matrix"`` its matrix form."""
        as_matrix = checks.option("form", form, ["vector", "matrix"]) == "matrix"
        codeword = super().encode(message)
        return self._code.matrix_form_of_vector(codeword) if as_matrix else codeword


def _read_twist(field: Any, sub_field: Any, twist: Any) -> tuple[Any, FieldHomomorphism]:
    """Return the subfield and the twist, of which either may be missing."""
    if twist is None:
        small = field.below(sub_field)
        return small, field.frobenius_endomorphism(small.degree())
    exponent_of("twisting_homomorphism", twist, field)
    fixed = twist.fixed_field()[0]
    small = fixed if sub_field is None else field.below(sub_field)
    if small.order() != fixed.order():
        raise ValueError(
            f"twisting_homomorphism fixes {fixed}, and sub_field is {small}; leave out one of them"
        )
    return small, twist
