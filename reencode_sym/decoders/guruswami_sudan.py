"""List decoding: Algorithm 2 of the paper."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any

import numpy as np

from .._kernels import vectors
from .._kernels.arrays import Vector
from .._support import checks
from ..codes import Linear
from ..errors import DecodingError
from ..interpolation import PlaneShape
from .algebraic import Algebraic, Interpolating, Sizes, sizes_of
from .explanation import Page
from .front import Lister, SameByEncoder
from .method import Found, Plan
from .planning import parameters as calculators
from .planning.parameters import MAX_PARAMETER, Given, Parameters, johnson_radius
from .planning.strategy import MAX_WORK, InterpolatorChoice, Strategy


def algorithm_2(method: Algebraic, word: Vector, page: Page | None = None) -> Found:
    """Take the received points, interpolate, find the Y-roots, and keep those that are near."""
    roots = method.pipeline.roots(method.ordinates(word), method.large.k, page)
    return method.near(roots, word, page)


class UpToJohnson(Interpolating):
    """The plans of Guruswami and Sudan's decoder, in any family."""

    name = "Guruswami-Sudan"

    @classmethod
    def plan_at(cls, sizes: Sizes, radius: int, strategy: Strategy) -> Plan | None:
        parameters = cls.complete(sizes, Given(radius), strategy)
        if parameters is None or not strategy.applies(parameters):
            return None
        choice = strategy.cheapest_for(parameters)
        return Plan(cls, radius, choice.time, parameters, choice)

    @staticmethod
    def complete(sizes: Sizes, given: Given, strategy: Strategy) -> Parameters | None:
        """Fill in what is not given. For a radius alone, a subfield may use all its symbols."""
        (n, k, q, *_), radius = sizes, given.radius
        found = [calculators.complete(n, k, *given, sizes.make)]
        if q and radius is not None and given == Given(radius) and 2 * radius > n - k:
            found.append(calculators.over_subfield(n, k, radius, q))
        return min(
            filter(None, found), key=lambda p: p.y_degree * p.constraint_count() ** 2, default=None
        )

    @staticmethod
    def unreachable(sizes: Sizes, given: Given) -> ValueError:
        """Return the error for what :meth:`complete` cannot complete."""
        n, k, q, _, title, make = sizes
        if q and given == Given(given.radius):
            return calculators.past_subfield_bound(n, k, given, q)
        past = calculators.past_johnson_bound(n, k, given.radius or 0, title)
        return past or calculators.unreachable(n, k, given, title, make)


class Interpolation(UpToJohnson, Algebraic):
    """Over a subfield, a position may have one more point for each symbol that was not received."""

    decode = algorithm_2

    def ordinates(self, word: Vector) -> Vector:
        if not self.parameters.other:
            return super().ordinates(word)
        K, ordinates = self.code.domain.K, super().ordinates
        offsets = K.from_labels(np.arange(self.parameters.alphabet)[:, None].repeat(len(word), 1))
        return np.concatenate([ordinates(vectors.add(K, word, offset)) for offset in offsets])

    def _shape(self) -> Any:
        plain, parameters = super()._shape(), self.parameters
        if not parameters.other:
            return plain
        orders = np.full(parameters.points, parameters.other)
        orders[: parameters.n] = parameters.multiplicity
        return PlaneShape(plain.ring, np.tile(plain.xs, parameters.alphabet), orders, plain.bounds)


class _WithPair(Lister):
    """A decoder of one method, which is given a radius, a pair (s, l), or some of those."""

    _kind: Any  # Interpolation, or Wu's method

    def __init__(
        self,
        code: Linear,
        radius: int | None = None,
        *,
        multiplicity: int | None = None,
        list_size: int | None = None,
        interpolator: InterpolatorChoice = "auto",
        reencoding: str = "auto",
        positions: Iterable[int] | None = None,
        max_work: float | None = MAX_WORK,
    ) -> None:
        self._kind = self._kind.on(code)
        sizes, self._positions = (
            self._kind.sizes(code, 0),
            self._kind.read_positions(code, positions),
        )
        if radius is None and multiplicity is None and list_size is None:
            is_q_ary = sizes.alphabet == 2 or self._kind is Interpolation
            most = johnson_radius(sizes.n, sizes.k, sizes.alphabet if is_q_ary else None)
            raise TypeError(
                f"give radius= (at most {most} for this code), or multiplicity= and list_size="
            )
        s, size = _optional("multiplicity", multiplicity), _optional("list_size", list_size)
        radius = None if radius is None else checks.integer("radius", radius, 0)
        self._given = Given(radius, s, size)
        super().__init__(code, Strategy(interpolator, reencoding, max_work))

    def _radius(self, erased: int) -> int:
        return int(self._parameters(self._kind.sizes(self._code, erased)).radius)

    def _plan(self, erased: int) -> Plan:
        sizes = self._kind.sizes(self._code, erased)
        plan: Plan = self._kind.affordable(sizes, self._parameters(sizes), self._strategy)
        return plan._replace(positions=self._positions)

    def _parameters(self, sizes: Sizes) -> Any:
        given, erased = self._given, self._code.n - sizes.n
        if found := self._kind.complete(sizes, given, self._strategy):
            return found
        if not erased:
            error, most = self._kind.unreachable(sizes, given), johnson_radius(*sizes[:3])
            if given == Given(given.radius) and self._strategy.max_work < math.inf:
                way_out = self._kind.way_out(sizes, self._strategy)
                if not way_out.endswith(f" {most}"):
                    error = ValueError(f"{error}; within max_work, {way_out}")
            raise error
        lower = (given._replace(radius=t) for t in range((given.radius or 0) - 1, -1, -1))
        best = next(
            filter(None, (self._kind.complete(sizes, g, self._strategy) for g in lower)), None
        )
        reach = "no radius is left; build a decoder with a smaller multiplicity"
        if best:
            reach = (
                f"the largest radius is {best.radius}, not {given.radius}; "
                "build a decoder with a smaller radius"
            )
        raise DecodingError(f"with {erased} erasures {reach}")


class WithMultiplicities(_WithPair):
    """Such a decoder, which shows its pair."""

    _shown = "radius", "multiplicity", "list_size", "interpolator", "reencoding"

    @property
    def multiplicity(self) -> int:
        """s, the multiplicity at each point of a word with no erasures."""
        return int(self._usual.parameters.multiplicity)

    @property
    def list_size(self) -> int:
        """l, the bound on the Y-degree and so on the length of the list, with no erasures."""
        return int(self._usual.parameters.list_size)


class GuruswamiSudan(WithMultiplicities):
    """Lists exactly the codewords within a radius, which may go up to the Johnson bound.

    Give ``radius``, or ``multiplicity`` and ``list_size``; what is left out is chosen, for the
    largest radius and then the least cost. The other options are those of :class:`WelchBerlekamp`.
    For an :class:`AlternantCode`, a ``radius`` given alone may go up to the q-ary Johnson bound.
    Lists may be empty. All are sorted by the labels of the codewords, so that they line up.

    With erasures, the radius counts errors among the other positions. A ``radius`` that you gave is
    kept, and :class:`DecodingError` is raised if the erasures put it out of reach. Otherwise it
    shrinks: see :meth:`decoding_radius`.

    >>> code = ReedSolomonCode(GF(7), 7, 2)
    >>> decoder = GuruswamiSudan(code, radius=4)
    >>> decoder.multiplicity, decoder.list_size, decoder.reencoding
    (3, 7, 'prefactor')
    >>> decoder.decode_to_message([0, 0, 0, 1, 1, 1, 2])
    [0, 5*X + 2, 1, 4*X + 2]
    """

    _kind = Interpolation


class Sudan(GuruswamiSudan):
    """Guruswami-Sudan decoding with multiplicity 1. The radius is by default the largest possible.

    >>> decoder = Sudan(ReedSolomonCode(GF(16), 15, 3))
    >>> decoder.radius, decoder.list_size
    (8, 3)
    """

    def __init__(
        self,
        code: Linear,
        radius: int | None = None,
        *,
        list_size: int | None = None,
        interpolator: InterpolatorChoice = "auto",
        reencoding: str = "auto",
        positions: Iterable[int] | None = None,
        max_work: float | None = MAX_WORK,
    ) -> None:
        super().__init__(
            code,
            radius,
            multiplicity=1,
            list_size=list_size,
            interpolator=interpolator,
            reencoding=reencoding,
            positions=positions,
            max_work=max_work,
        )


class GRSGuruswamiSudanDecoder(SameByEncoder, _WithPair):
    """:class:`~reencode_sym.GuruswamiSudan` with SageMath's arguments and methods.

    It takes the radius as ``tau``, or the pair (s, l) as ``parameters``, or both.
    """

    _kind = Interpolation

    def __init__(
        self, code: Linear, tau: int | None = None, parameters: Iterable[int] | None = None
    ) -> None:
        if tau is None and parameters is None:
            raise TypeError("give the radius as tau=, or the pair (s, l) as parameters=")
        pair = [None, None] if parameters is None else checks.integers("parameters", parameters, 1)
        if len(pair) != 2:
            raise ValueError(f"parameters is {checks.brief(parameters)}; give a pair (s, l)")
        radius = None if tau is None else checks.integer("tau", tau, 0)
        super().__init__(code, radius, multiplicity=pair[0], list_size=pair[1])

    def multiplicity(self) -> int:
        """Return s."""
        return int(self._usual.parameters.multiplicity)

    def list_size(self) -> int:
        """Return l."""
        return int(self._usual.parameters.list_size)

    def parameters(self) -> tuple[int, int]:
        """Return (s, l)."""
        return self.multiplicity(), self.list_size()

    @staticmethod
    def parameters_given_tau(
        tau: int, C: Linear | None = None, n_k: Iterable[int] | None = None
    ) -> tuple[int, int]:
        """Return :func:`~reencode_sym.gs_parameters` for a code, or for the pair (n, k)."""
        return calculators.gs_parameters(*_n_k(C, n_k), checks.integer("tau", tau, 0))

    @staticmethod
    def guruswami_sudan_decoding_radius(
        C: Linear | None = None,
        n_k: Iterable[int] | None = None,
        l: int | None = None,  # noqa: E741
        s: int | None = None,
    ) -> tuple[int, tuple[int, int]]:
        """Return the largest radius with this s or l, or both or neither, and a pair for it.

        >>> kind = codes.decoders.GRSGuruswamiSudanDecoder
        >>> kind.guruswami_sudan_decoding_radius(n_k=(15, 3), s=1)
        (8, (1, 3))
        """
        (n, k), given = _n_k(C, n_k), Given(None, _optional("s", s), _optional("l", l))
        if (found := calculators.complete(n, k, *given)) is None:
            raise calculators.unreachable(n, k, given, calculators.numbered(n, k))
        return found.radius, (found.multiplicity, found.list_size)

    @staticmethod
    def gs_satisfactory(
        tau: int,
        s: int,
        l: int,  # noqa: E741
        C: Linear | None = None,
        n_k: Iterable[int] | None = None,
    ) -> bool:
        """Whether the pair (s, l) reaches the radius: there are more unknowns than constraints."""
        pair = checks.integer("s", s, 1), checks.integer("l", l, 1)
        return bool(calculators.complete(*_n_k(C, n_k), checks.integer("tau", tau, 0), *pair))

    def _identity(self) -> tuple[Any, ...]:
        return *super()._identity(), self._given


def _optional(name: str, value: int | None) -> int | None:
    return None if value is None else checks.integer(name, value, 1, MAX_PARAMETER)


def _n_k(code: Linear | None, n_k: Iterable[int] | None) -> tuple[int, int]:
    """Return the length and the dimension of a code's cover, or check a pair of them."""
    if (code is None) == (n_k is None):
        raise ValueError("give either the code as C=, or its length and dimension as n_k=")
    pair = checks.integers("n_k", n_k, 1) if code is None else sizes_of(code, 0)[:2]
    if len(pair) != 2 or pair[0] < pair[1]:
        raise ValueError(f"n_k is {checks.brief(n_k)}; give a pair (n, k) with k at most n")
    return pair[0], pair[1]
