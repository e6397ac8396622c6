"""What a conjecture draws its values from."""

from __future__ import annotations

import functools
import math
from collections.abc import Callable, Iterable, Sequence, Set
from typing import Any, TypeVar

from ..._support import checks
from ..._terms import Powers
from ...codes.base import any_code
from ...families import (
    FoldedReedSolomonCode,
    GabidulinCode,
    InterleavedCode,
    LinearCode,
    MultiplicityCode,
    ReedSolomonCode,
    VectorCode,
)
from ...families.evaluated import EvaluationCode
from ...fields import Domain, Field, domain_of
from ...interpolation import InterpolationProblem
from ...polynomials import Polynomial, PolynomialRing, SkewPolynomial
from .. import conditions
from ..draws import pools
from ..draws.code_pools import Codes, FunctionWords, ReedSolomonWords, Words
from ..draws.family_pools import HermitianCodes, ReedMullerCodes
from ..draws.matrix_pools import LinearCodes, Matrices, Vectors
from ..draws.ranges import Ranges
from ..draws.rank_pools import GabidulinCodes, RankWords, SkewPolynomials
from ..draws.solution_pools import OfConditions, OfProblem
from ..draws.vector_pools import VectorCodes, VectorWords
from ..engine.trial import Dropped, Trial

T = TypeVar("T")

_MAX_DRAWN = 100_000  # elements in one value
_WORDS: list[tuple[type, type[Words]]] = [
    (ReedSolomonCode, ReedSolomonWords),
    (GabidulinCode, RankWords),
    (EvaluationCode, FunctionWords),
    (VectorCode, VectorWords),
    (object, Words),
]


class Draw:
    """The argument of a :func:`conjecture`. Its values favour special cases.

    A draw that has nothing to give, such as five distinct elements of GF(4), drops the trial.

    >>> @conjecture
    ... def roots_divide(draw):
    ...     f, x = draw.polynomial(4), draw.element()
    ...     return (draw.X - x).divides(f - f(x))
    >>> verify(roots_divide, trials=50).holds
    True
    """

    def __init__(self, trial: Trial) -> None:
        self._trial = trial

    @property
    def field(self) -> Any:
        """The field of this trial."""
        return self.ring.domain.field

    @property
    def ring(self) -> PolynomialRing:
        """Its ring F[X, Y]."""
        return self._ring(2)

    @property
    def X(self) -> Polynomial:
        """The first variable."""
        return self.ring.gens()[0]

    @property
    def Y(self) -> Polynomial:
        """The second variable."""
        return self.ring.gens()[1]

    def integer(self, low: int, high: int) -> int:
        """Draw an integer from ``low`` to ``high``, both included."""
        pool = pools.Integers(checks.integer("low", low), checks.integer("high", high))
        return int(self._trial.take(pool))

    def choice(self, options: Iterable[T]) -> T:
        """Draw one of the options, which must be in a fixed order."""
        if isinstance(options, Set):
            raise TypeError("options is a set, whose order may change; give sorted(options)")
        listed = options if isinstance(options, Sequence) else list(options)
        chosen: T = self._trial.take(pools.Choices(listed))
        return chosen

    def element(self, nonzero: bool = False) -> Any:
        """Draw an element. It is often 0, 1, -1, or equal to an earlier one."""
        return self._trial.take(pools.Elements(self.ring, checks.flag("nonzero", nonzero)))

    def elements(self, n: int, distinct: bool = False) -> list[Any]:
        """Draw a list of n elements."""
        n, distinct = checks.integer("n", n, 0, _MAX_DRAWN), checks.flag("distinct", distinct)
        xs: list[Any] = self._trial.take(pools.Lists(self.ring, n, distinct))
        return xs

    def polynomial(
        self, x_degree: int, y_degree: int = 0, nonzero: bool = False, *, others: Iterable[int] = ()
    ) -> Polynomial:
        """Draw a polynomial whose degrees are at most these.

        It is often sparse, a product or a power, or vanishes at earlier elements.

        :param others: The degrees in further variables, which are named Y2, Y3, ... The polynomial
            is then in a ring of its own, ``f.ring``.
        """
        degrees = self._degrees(x_degree, y_degree, others)
        pool = pools.Polynomials(self._ring(len(degrees)), degrees, checks.flag("nonzero", nonzero))
        f: Polynomial = self._trial.take(pool)
        return f

    def skew_polynomial(self, degree: int, twist: int = 1) -> SkewPolynomial:
        """Draw one of at most this degree, in which x a = a^(p^twist) x."""
        degree = checks.integer("degree", degree, -1, _MAX_DRAWN)
        pool = SkewPolynomials(self.ring, degree, checks.integer("twist", twist))
        f: SkewPolynomial = self._trial.take(pool)
        return f

    def vector(self, n: int) -> Any:
        """Draw a word of length n. It is often sparse, constant, or a progression."""
        return self._trial.take(Vectors(self.ring, checks.integer("n", n, 0, _MAX_DRAWN)))

    def matrix(self, m: int, n: int) -> Any:
        """Draw an m by n matrix. It often has a low rank."""
        return self._trial.take(Matrices(self.ring, *self._shape(m=m, n=n)))

    def solution(
        self,
        problem: InterpolationProblem | Callable[[Polynomial], Any],
        x_degree: int | None = None,
        y_degree: int | None = None,
    ) -> Polynomial:
        """Draw a nonzero solution: a generic one, the least, a basis vector or a sparse one.

        :param problem: An interpolation problem, or a function of Q that returns the values that
            must be 0. Those are elements or polynomials, alone or in lists. They must be affine in
            Q, and that is checked.
        :param x_degree: With a function, the bound on the degree in X.
        :param y_degree: Likewise in Y, where it is 0 by default.
        """
        if callable(problem):
            degrees = self._degrees(x_degree, 0 if y_degree is None else y_degree, ())
            return self._trial.take(OfConditions(self.ring, problem, degrees))  # type: ignore[no-any-return]
        ring = checks.instance("problem", problem, InterpolationProblem).ring
        if (x_degree, y_degree) != (None, None):
            raise TypeError("problem has degree bounds of its own; leave out x_degree and y_degree")
        self.ring.domain.require("problem", ring.domain)
        Q: Polynomial = self._trial.take(OfProblem(self.ring, problem))
        return Q

    def code(self, n: int | None = None, k: int | None = None) -> ReedSolomonCode:
        """Draw a Reed-Solomon code on any support, with no multipliers. By default n <= 16."""
        code: ReedSolomonCode = self._trial.take(Codes(self.ring, Ranges(n=n, k=k)))
        return code

    def linear_code(self, n: int, k: int) -> LinearCode:
        """Draw a linear code of length n and dimension k. Its minimum distance is often small."""
        n, k = self._shape(n=checks.integer("n", n, 1), k=k)
        code: LinearCode = self._trial.take(LinearCodes(self.ring, k, n))
        return code

    def interleaved_code(self, depth: int, n: int | None = None, k: int | None = None) -> Any:
        """Draw an :class:`InterleavedCode` of a Reed-Solomon code. By default n <= 10."""
        return self._vector_code(InterleavedCode, "depth", depth, n, k)

    def folded_code(self, folding: int, n: int | None = None, k: int | None = None) -> Any:
        """Likewise, draw a :class:`FoldedReedSolomonCode` whose gamma is the primitive element."""
        return self._vector_code(FoldedReedSolomonCode, "folding", folding, n, k)

    def multiplicity_code(self, order: int, n: int | None = None, k: int | None = None) -> Any:
        """Likewise, draw a :class:`MultiplicityCode`."""
        return self._vector_code(MultiplicityCode, "order", order, n, k)

    def hermitian_code(self, m: int | None = None, *, longest: int = 125) -> Any:
        """Draw a :class:`HermitianCode`. Only a field GF(q^2) with q^3 <= ``longest`` has one.

        >>> @conjecture
        ... def weighs_enough(draw):
        ...     code = draw.hermitian_code()
        ...     f, word = draw.word(code, 0)
        ...     return not f or word.hamming_weight() >= code.designed_distance()
        >>> verify(weighs_enough, field=GF(9), trials=50).holds
        True
        """
        m = None if m is None else checks.integer("m", m, 0)
        longest = checks.integer("longest", longest, 1, _MAX_DRAWN)
        return self._trial.take(HermitianCodes(self.ring, m, longest))

    def reed_muller_code(
        self, order: int | None = None, num_of_var: int | None = None, *, longest: int = 125
    ) -> Any:
        """Likewise, draw a :class:`ReedMullerCode` whose length is at most ``longest``."""
        order = None if order is None else checks.integer("order", order, 0)
        m = None if num_of_var is None else checks.integer("num_of_var", num_of_var, 1)
        longest = checks.integer("longest", longest, 1, _MAX_DRAWN)
        return self._trial.take(ReedMullerCodes(self.ring, order, m, longest))

    def gabidulin_code(
        self,
        n: int | None = None,
        k: int | None = None,
        sub_field: Field | None = None,
        *,
        generalized: bool = False,
        extension: int = 1,
    ) -> GabidulinCode:
        """Draw a Gabidulin code on any points, over a proper subfield GF(q) of the trial's field.

        A field that has no such code, as a prime field has none, drops the trial. By default n is
        one of the 16 least lengths that are possible.

        :param generalized: Whether the twist may be any that fixes just GF(q), and not only a^q.
        :param extension: Take the extension of this degree in place of the trial's field.

        >>> @conjecture
        ... def corrects_rank_one(draw):
        ...     code = draw.gabidulin_code(n=3, k=1)
        ...     f, word = draw.word(code, 1)
        ...     return code.decode_to_message(word) == f
        >>> verify(corrects_rank_one, field=GF(27), trials=50).holds
        True
        """
        n = None if n is None else checks.integer("n", n, 1, 500)
        k = None if k is None else checks.integer("k", k, 1, n or 500)
        small = None if sub_field is None else domain_of(sub_field, "sub_field").field
        degree = checks.integer("extension", extension, 1, 128)
        ring = self.ring if degree == 1 else _ring_for(self.field.extension(degree).domain, 2)
        pool = GabidulinCodes(ring, n, k, small, checks.flag("generalized", generalized))
        code: GabidulinCode = self._trial.take(pool)
        return code

    def word(self, code: LinearCode | VectorCode, errors: int) -> tuple[Any, Any]:
        """Draw a message of any code, and its codeword with exactly so many errors.

        The errors often form a burst, or lead toward another codeword. For a Reed-Solomon code they
        are also often equal, or sum to 0. For a Gabidulin code, ``errors`` is their rank.
        """
        ring, domain = self.ring, any_code("code", code).domain
        if isinstance(code, GabidulinCode) and not ring.domain.is_unknown:
            ring = _ring_for(domain, 2) if domain.contains(ring.domain) else ring
        ring.domain.require("code", domain)
        pool = next(pool for family, pool in _WORDS if isinstance(code, family))
        message, word = self._trial.take(pool(ring, code, checks.integer("errors", errors, 0)))
        return message, word

    def let(self, name: str, value: T) -> T:
        """Return the value, and show it under this name in a counterexample."""
        if not isinstance(name, str):
            raise TypeError(f"name must be a string, not {checks.brief(name)}")
        self._trial.named[name] = value, len(self._trial.taken)
        return value

    def assume(self, condition: object) -> None:
        """Drop the trial unless the condition holds, or each in a list of them.

        A run with too few trials left is inconclusive.
        """
        if not conditions.truth(condition):
            raise Dropped

    def _vector_code(self, family: type[Any], name: str, width: int, *sizes: int | None) -> Any:
        given = zip("nk", sizes, strict=True)
        n, k = (
            None if size is None else checks.integer(letter, size, 1, 500) for letter, size in given
        )
        width = checks.integer(name, width, 1, 100)
        return self._trial.take(VectorCodes(self.ring, family, width, n, k))

    def _ring(self, count: int) -> PolynomialRing:
        return _ring_for(self._trial.ring.domain, count)

    @staticmethod
    def _shape(**sizes: int) -> list[int]:
        shape = [checks.integer(name, size, 0) for name, size in sizes.items()]
        checks.room("this draw", math.prod(shape), _MAX_DRAWN)
        return shape

    @staticmethod
    def _degrees(x_degree: Any, y_degree: int, others: Iterable[int]) -> Powers:
        first = checks.integer("x_degree", x_degree, -1), checks.integer("y_degree", y_degree, -1)
        degrees = (*first, *checks.integers("others", others, -1))
        checks.room("this draw", math.prod(degree + 1 for degree in degrees), _MAX_DRAWN)
        return degrees


@functools.lru_cache(256)
def _ring_for(domain: Domain, count: int) -> PolynomialRing:
    return PolynomialRing(domain, ["X", "Y", *(f"Y{i}" for i in range(2, count))])
