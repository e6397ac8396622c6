"""Linear, Reed-Solomon and alternant codes. They stand together, since each makes the others.

See MacWilliams and Sloane, *The Theory of Error-Correcting Codes*, chapters 10 and 12.
"""

from __future__ import annotations

import builtins
from collections.abc import Callable, Iterable
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np

from .._kernels import vectors
from .._kernels.arrays import Matrix, Vector
from .._kernels.contexts import Context
from .._support import checks
from .._support.libraries import is_galois
from ..codes import constructions, recognition
from ..codes.cover import Cover
from ..codes.encoders import ByFactor
from ..codes.evaluation import Evaluation, cyclic_form, usual_support
from ..codes.linear import Linear
from ..codes.messages import Encoder, MatrixEncoder, PolynomialEncoder
from ..codes.spaces import OverSubfield, Space, Systematic
from ..decoders.euclid import Gao
from ..decoders.nearest import QUICK, nearest
from ..fields import Domain, Field, Word, domain_of, domain_of_value, inputs
from ..finite_field import FiniteField, native
from ..matrices.tabular import Tabular
from ..polynomials import Polynomial, PolynomialRing, ring_of
from ..polynomials.sympy_bridge import is_sympy
from . import named
from .named import Makers

if TYPE_CHECKING:
    import galois

MAX_LENGTH = 2**24
SomeCode = TypeVar("SomeCode", bound=Linear)


class LinearCode(Linear):
    """The span of the rows of a matrix over a finite field. The other codes derive from this class.

    Codes with the same words are equal, whatever built them. A message is a list of k symbols,
    which its codeword repeats at the first k independent positions. A code with at most 2^24
    codewords can be iterated.

    >>> code = LinearCode(matrix(GF(2), [[1, 1, 0], [0, 1, 1]]))
    >>> code, code.minimum_distance(), list(code.dual_code())
    (Linear[3, 2] over GF(2), 2, [(0, 0, 0), (1, 1, 1)])
    >>> code.syndrome([1, 0, 0]), code.punctured([0]).k, code.shortened([0]).k
    ((1), 2, 1)
    """

    def __init__(self, generator_matrix: Word) -> None:
        given = generator_matrix
        super().__init__(given if isinstance(given, Space) else _span(native(given)))
        self.inherited: Callable[[], Space | None] | None = None  # a larger code, for the cover

    def decode_to_code(self, word: Any, *, max_work: float | None = QUICK) -> Word:
        """Return a nearest codeword: the first of them by its labels, if there are several.

        A :class:`ReedSolomonCode` decodes up to half its distance, and else raises
        :class:`DecodingError`. For many words, build a decoder.

        :param max_work: Raise ``ValueError`` before the search passes so many estimated
            multiplications in all. A slow one, as in a large field, counts as several. The
            default is a few seconds' worth, and None is no limit.
        """
        return nearest(self, word, max_work)

    def encoder(self, encoder_name: str | None = None, *arguments: Any, **options: Any) -> Encoder:
        """Return one of :meth:`encoders_available`: by default, that of :meth:`generator_matrix`.

        >>> E = HammingCode(GF(2), 3).encoder()
        >>> E([1, 0, 0, 1]), E.unencode([1, 1, 1, 1, 1, 1, 1])
        ((1, 0, 0, 1, 1, 0, 0), (1, 1, 1, 1))
        """
        make = named.chosen("encoder_name", encoder_name, self._encoders())
        encoder: Encoder = make(self, *arguments, **options)
        return encoder

    def decoder(self, decoder_name: str | None = None, *arguments: Any, **options: Any) -> Any:
        """Return one of :meth:`decoders_available`: by default, that of :meth:`decode_to_code`.

        The other arguments go to its class, which ``codes.decoders`` has.

        >>> ReedSolomonCode(GF(16), 15, 3).decoder("GuruswamiSudan", tau=8).parameters()
        (1, 3)
        """
        return named.chosen("decoder_name", decoder_name, self._decoders())(
            self, *arguments, **options
        )

    def encoders_available(self) -> builtins.list[str]:
        """Return the names that :meth:`encoder` takes."""
        return sorted(self._encoders())

    def decoders_available(self) -> builtins.list[str]:
        """Return the names that :meth:`decoder` takes."""
        return sorted(self._decoders())

    def as_reed_solomon(self) -> Any:
        """Return the same code as a :class:`ReedSolomonCode`, or None if it is no such code.

        Its support and multipliers are one choice of many. A code that is longer than the order of
        its field needs the point at infinity, and gives None.

        >>> code = ReedSolomonCode(GF(11), [3, 1, 4, 5, 9, 2], 3)
        >>> LinearCode(code.generator_matrix()).as_reed_solomon() == code
        True
        """
        space = recognition.reed_solomon_form(self.raw)
        return self if space is self.raw else space and code_of(space)

    def dual_code(self) -> LinearCode:
        """Return the code of the words that are orthogonal to every codeword.

        This and the other constructions give a :class:`ReedSolomonCode` for one, where they can.
        """
        return code_of(constructions.dual(self.raw))

    def is_self_orthogonal(self) -> bool:
        """Whether it lies in its dual."""
        return bool(2 * self.k <= self.n and self.is_subcode(self.dual_code()))

    def is_self_dual(self) -> bool:
        """Whether it equals its dual."""
        return bool(2 * self.k == self.n and self.is_self_orthogonal())

    def punctured(self, positions: Iterable[int]) -> LinearCode:
        """Return the code whose words are the codewords without these positions."""
        return self._derived(constructions.punctured, self._dropped(positions))

    def shortened(self, positions: Iterable[int]) -> LinearCode:
        """Return the code of the codewords that are 0 at these positions, without them."""
        return self._derived(constructions.shortened, self._dropped(positions))

    def extended_code(self) -> LinearCode:
        """Return the code with one more position, the last, that makes each codeword sum to 0."""
        return self._derived(constructions.extended)

    def subfield_subcode(self, subfield: Field | None = None) -> LinearCode:
        """Return the code of the codewords over a subfield: by default, the prime field.

        That of a :class:`ReedSolomonCode` is an :class:`AlternantCode`.
        """
        if isinstance(self, ReedSolomonCode):
            return AlternantCode(self, subfield)
        small = constructions.read_subfield(self.domain, subfield)
        return code_of(OverSubfield(self.raw, small), partial(_of_cover, self, None))

    def schur_product(self, other: LinearCode) -> LinearCode:
        """Return the span of the products, position by position, of a codeword of each code.

        >>> code = ReedSolomonCode(GF(101), 40, 8)
        >>> code.schur_product(code)
        RS[40, 15] over GF(101)
        """
        self.domain.require("other", checks.instance("other", other, LinearCode).domain)
        if other.n != self.n:
            raise ValueError(f"other has length {other.n}; give a code of length {self.n}")
        space = constructions.schur_product(self.raw, other.raw)
        return code_of(space, partial(_of_covers, self, other))

    # The raw layer: see the architecture page of the manual.

    @cached_property
    def cover(self) -> Cover | None:
        """It comes from the code that this one was built from, or else from its words."""
        larger = self.inherited and self.inherited()
        return self._cover((larger, self.raw) if larger else recognition.around(self.raw))

    def _encoders(self) -> Makers:
        return named.ENCODERS

    def _decoders(self) -> Makers:
        return named.DECODERS | named.IN_COVER if self.cover else named.DECODERS

    def _cover(self, found: tuple[Space, Space | None] | None) -> Cover | None:
        return Cover(code_of(found[0]), self.domain, found[1]) if found else None

    def _dropped(self, positions: Iterable[int]) -> builtins.list[int]:
        if len(dropped := checks.marked("positions", positions, self.n)) == self.n:
            raise ValueError(f"positions has all {self.n} positions; leave at least one")
        return dropped

    def _derived(self, construction: Callable[..., Space], *arguments: Any) -> LinearCode:
        space = construction(self.raw, *arguments)
        return code_of(space, partial(_of_cover, self, construction, *arguments))


class ReedSolomonCode(LinearCode):
    """The words (v_1 f(x_1), ..., v_n f(x_n)) for the polynomials f of degree below k.

    :param field: A field, or a :class:`PolynomialRing` whose names messages should use.
    :param support: The distinct points x_i, or their number n. A number means the first n powers
        of the primitive element, followed by 0 if n is the order of the field.
    :param k: The dimension, from 1 to n.
    :param multipliers: The nonzero column multipliers v_i; all 1 by default.

    >>> code = ReedSolomonCode(GF(8), 7, 2)
    >>> code
    RS[7, 2] over GF(2^3)
    >>> word = code.encode("a^6*X + a^5")
    >>> word, word in code, code.message(word)
    ((a, a^4, a^6, a^3, a^2, 1, 0), True, a^6*X + a^5)
    """

    raw: Evaluation

    def __init__(
        self,
        field: Field | PolynomialRing,
        support: int | Iterable[Any],
        k: int,
        multipliers: Iterable[Any] | None = None,
    ) -> None:
        ring = ring_of(field)
        domain = ring.domain
        xs, column = read_support(domain, support), None
        k = checks.integer("k", k, 1, len(xs))
        if multipliers is not None:
            column = inputs.word(domain, "multipliers", multipliers, len(xs))
            if len(zeros := np.flatnonzero(domain.K.is_zero(column))):
                raise ValueError(f"multipliers[{zeros[0]}] is 0; every multiplier must be nonzero")
        super().__init__(Evaluation(ring, xs, k, column))

    @classmethod
    def cyclic(
        cls, field: Field, n: int, k: int, first_root: int = 1, alpha: Any = None
    ) -> ReedSolomonCode:
        """Return the code whose generator has the n - k roots alpha^first_root, ...

        Words list their coefficients from the highest power down, as galois, reedsolo and libfec
        emit them. ``alpha`` defaults to the primitive element, and an n below its order gives the
        shortened code. reedsolo and QR codes use ``first_root=0``.

        >>> code = ReedSolomonCode.cyclic(GF(256), 6, 2, first_root=0)
        >>> bytes(code.encode_systematic(b"hi")).hex()
        '68694bc070fa'
        """
        domain = domain_of(field)
        n = checks.integer("n", n, 1, min(domain.order - 1, MAX_LENGTH))
        label = domain.generator if alpha is None else domain.label("alpha", alpha)
        xs, multipliers = cyclic_form(domain, n, checks.integer("first_root", first_root), label)
        return cls(field, domain.adopt(xs), k, domain.adopt(multipliers))

    @classmethod
    def on_subgroup(
        cls, field: Field | PolynomialRing, n: int, k: int, shift: Any = 1
    ) -> ReedSolomonCode:
        """Return the code on the multiplicative subgroup of order n, or on its coset of ``shift``.

        >>> ReedSolomonCode.on_subgroup(GF(13), 4, 2, shift=2).support
        (2, 3, 11, 10)
        """
        domain, n = ring_of(field).domain, checks.integer("n", n, 1, MAX_LENGTH)
        K, (index, rest) = domain.K, divmod(domain.order - 1, n)
        if rest:
            raise ValueError(
                f"n={n} does not divide {domain.order - 1}, the number of units of {domain}; "
                "give a divisor"
            )
        if not (label := domain.label("shift", shift)):
            raise ValueError("shift is 0; give a unit, or leave it out for the subgroup itself")
        root = (domain.of_label(domain.generator) ** index).to_integer()
        xs = vectors.scale(K, vectors.powers(K, domain.element(root), n), domain.element(label))
        return cls(field, domain.adopt(xs), k)

    @classmethod
    def from_galois(cls, code: galois.ReedSolomon, n: int | None = None) -> ReedSolomonCode:
        """Return the code with the words of a ``galois.ReedSolomon``, shortened to ``n`` if given.

        If that code is not systematic, its messages are not our data. Then :meth:`data` and
        :meth:`encode_systematic` use galois's rule, in which a codeword is its message times the
        generator polynomial.

        >>> import galois
        >>> theirs = galois.ReedSolomon(7, 3)
        >>> theirs.encode([1, 2, 3]) in ReedSolomonCode.from_galois(theirs)
        True
        """
        if not is_galois(code, "ReedSolomon"):
            raise TypeError(f"code must be a galois.ReedSolomon, not {checks.brief(code)}")
        redundancy = code.n - code.k
        n = code.n if n is None else checks.integer("n", n, redundancy + 1, code.n)
        return follow_galois(
            cls.cyclic(FiniteField(code.field), n, n - redundancy, code.c, code.alpha), code
        )

    @property
    def ring(self) -> PolynomialRing:
        """The ring F[X, Y] in which it is decoded. Messages are polynomials in X."""
        return self.raw.ring

    @property
    def support(self) -> Word:
        """The points x_i."""
        return self.domain.wrap(self.raw.xs)

    @property
    def multipliers(self) -> Word:
        """The column multipliers v_i."""
        return self.domain.wrap(self.raw.column)

    def encode(self, message: Any) -> Word:
        """Return the codeword of a polynomial in X, or of at most k ascending coefficients.

        A matrix of coefficients gives a matrix of codewords.
        """
        if isinstance(message, Polynomial | str) or is_galois(message, "Poly") or is_sympy(message):
            rows, many = self.ring.read_x("message", message)[None], False
        else:
            rows, many = inputs.rows(self.domain, "message", message)
        if rows.shape[1] > self.k:
            raise ValueError(
                f"message has {rows.shape[1]} coefficients, but the dimension is {self.k}; "
                f"give a polynomial of degree below {self.k}"
            )
        return self.domain.wrap(self.raw.evaluate(rows if many else rows[0]))

    def evaluation_points(self) -> tuple[Any, ...]:
        """Return the elements of :attr:`support`, under SageMath's name."""
        return tuple(self.support)

    def column_multipliers(self) -> tuple[Any, ...]:
        """Return the elements of :attr:`multipliers`, under SageMath's name."""
        return tuple(self.multipliers)

    def is_generalized(self) -> bool:
        """Whether some multiplier is not 1."""
        return bool((self.raw.column != self.domain.K.one).any())

    def parity_column_multipliers(self) -> builtins.list[Any]:
        """Return the multipliers of the dual, which are the first row of the parity checks.

        >>> code = ReedSolomonCode(GF(5), 4, 2)
        >>> code.generator_matrix().rows(), code.parity_check_matrix().rows()
        ([(1, 1, 1, 1), (1, 2, 4, 3)], [(4, 3, 1, 2), (4, 1, 4, 1)])
        >>> code.parity_column_multipliers()
        [4, 3, 1, 2]
        """
        return list(self.domain.wrap(self.raw.dual_multipliers))

    def __repr__(self) -> str:
        prefix = "RS" if self.raw.multipliers is None else "GRS"
        return f"{prefix}[{self.n}, {self.k}] over {self.domain}"

    # The raw layer: see the architecture page of the manual.

    @cached_property
    def cover(self) -> Cover:
        return Cover(self, self.domain)

    def message_of(self, codeword: Vector) -> Polynomial:
        return self.raw.message(codeword)

    def in_context(self, K: Context) -> ReedSolomonCode:
        """Return the same code, computing in another context."""
        ring = PolynomialRing(self.domain.with_context(K))
        return ReedSolomonCode(ring, self.support, self.k, self.multipliers)

    def _generator(self) -> Matrix:
        return self.raw.generator()

    def _encoders(self) -> Makers:
        own: Makers = {"EvaluationVector": MatrixEncoder, "EvaluationPolynomial": PolynomialEncoder}
        return own | super()._encoders()

    def _decoders(self) -> Makers:
        return named.IN_COVER | super()._decoders()


class AlternantCode(LinearCode):
    """The codewords of a Reed-Solomon code whose symbols all lie in a subfield.

    ``k`` is the true dimension. Every decoder takes such a code, and works in its
    supercode with re-encoding.

    :param supercode: A :class:`ReedSolomonCode`, with any support and multipliers.
    :param subfield: By default, the prime field.

    >>> code = AlternantCode(ReedSolomonCode(GF(8), 7, 5))
    >>> code, code.designed_distance()
    (Alternant[7, 4] over GF(2), 3)
    >>> WelchBerlekamp(code).decode_to_code([1, 1, 1, 0, 1, 1, 1])
    (1, 1, 1, 1, 1, 1, 1)
    """

    def __init__(self, supercode: ReedSolomonCode, subfield: Field | None = None) -> None:
        self._supercode = checks.instance("supercode", supercode, ReedSolomonCode)
        super().__init__(self._space(constructions.read_subfield(supercode.domain, subfield)))

    @property
    def supercode(self) -> ReedSolomonCode:
        """The Reed-Solomon code of which it is the subfield subcode."""
        return self._supercode

    def designed_distance(self) -> int:
        """Return the minimum distance of the supercode, which is a lower bound on its own."""
        return self.n - self._supercode.k + 1

    def shortened(self, positions: Iterable[int]) -> LinearCode:
        """Return the code of the codewords that are 0 at these positions, without them."""
        larger = self._supercode.shortened(dropped := self._dropped(positions))
        if not isinstance(larger, ReedSolomonCode):
            return super().shortened(dropped)
        code = AlternantCode(larger, self.field)
        if self.cover.code is not self._supercode:
            smaller = _of_cover(self, constructions.shortened, dropped)
            code.cover = Cover(code_of(smaller), code.domain, code.raw) if smaller else code.cover
        return code

    @cached_property
    def cover(self) -> Cover:
        return Cover(self._supercode, self.domain)

    def _decoders(self) -> Makers:
        return super()._decoders() | {"OriginalCode": Gao}

    def _space(self, subfield: Domain) -> Space:
        return OverSubfield(self._supercode.raw, subfield)


def code_of(space: Space, inherited: Callable[[], Space | None] | None = None) -> LinearCode:
    """Return the code of a space, as a Reed-Solomon code if it is held as one."""
    code = object.__new__(ReedSolomonCode if isinstance(space, Evaluation) else LinearCode)
    LinearCode.__init__(code, space)
    code.inherited = inherited
    return code


def follow_galois(code: SomeCode, theirs: galois.ReedSolomon | galois.BCH) -> SomeCode:
    """Give a cyclic code the same map from data to codewords as galois's has."""
    if not theirs.is_systematic:
        factor = PolynomialRing(code.field)(theirs.generator_poly)
        code.message_map = code.data_map = ByFactor(factor, ascending=False)
    return code


def read_support(domain: Domain, support: Any, name: str = "support") -> Vector:
    if checks.is_list(support):
        xs = inputs.vector(domain, name, support)
        if not len(xs):
            raise ValueError("support is empty; give the points of the code, or their number")
        if not domain.are_distinct(xs):
            domain.require_distinct(name, map(domain.of_label, domain.labels(xs)))
        return xs
    n = checks.integer("support (the length n)", support, 1, min(domain.order, MAX_LENGTH))
    return usual_support(domain, n)


def _of_cover(code: Linear, construction: Callable[..., Space] | None, *arguments: Any) -> Any:
    """Apply to a code's cover what was applied to the code, if a Reed-Solomon code results."""
    if not code.cover:
        return None
    space = code.cover.code.raw
    return recognition.reed_solomon_form(construction(space, *arguments) if construction else space)


def _of_covers(first: Linear, second: Linear) -> Any:
    """Multiply two covers, if they have one support."""
    one, other = (code.cover and code.cover.code.raw for code in (first, second))
    return (
        constructions.schur_product(one, other) if one and other and one.is_beside(other) else None
    )


def _span(matrix: Word) -> Systematic:
    domain = matrix.ring.ground.domain if isinstance(matrix, Tabular) else domain_of_value(matrix)
    if domain is None or getattr(matrix, "ndim", 0) != 2:
        raise TypeError(
            "generator_matrix must be a matrix over a field, such as matrix(F, [[1, 1]]), "
            f"not {checks.brief(matrix)}"
        )
    n = checks.integer("the length of the code", matrix.shape[1], 1)
    rows = inputs.rows(domain, "generator_matrix", matrix, n)[0]
    return Systematic.spanned_by(domain, np.reshape(rows, matrix.shape))
