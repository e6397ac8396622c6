"""The decoders that work with several Y."""

from __future__ import annotations

import itertools
from collections.abc import Iterable
from typing import Any

from .._support import checks
from ..codes import Interleaved, Linear, PolynomialCode
from .algebraic import sizes_of
from .front import Lister
from .guruswami_wang import LinearInterpolation, Windows, windows
from .hidden import Differential
from .method import Plan, Task, require_few
from .planning import derivatives
from .planning.derivatives import Derivatives
from .planning.strategy import MAX_WORK, InterpolatorChoice, Strategy, largest_that_fits
from .power import MOST_EQUATIONS, Collaboration, Equations, column_code
from .solver import choose
from .unique import UniqueDecoder


class GuruswamiWang(Lister):
    """Lists the codewords of a folded or a multiplicity code within a radius.

    It interpolates Q = A_0 + A_1 Y_1 + ... + A_s Y_s, whose roots form an affine space, and then
    prunes that space. The other arguments are those of :class:`WelchBerlekamp`. With erasures the
    radius counts errors among the other symbols. In characteristic below k, the space of a
    multiplicity code may be too large to prune within ``max_work``. It then raises
    :class:`DecodingError`.

    :param radius: By default, the largest that it reaches. That falls with each erasure; see
        :meth:`decoding_radius`.
    :param variables: s, from 1 to the width of a symbol. By default, the least that reaches it.

    >>> code = FoldedReedSolomonCode(GF(257), 16, 64, 16)
    >>> [GuruswamiWang(code, variables=s).radius for s in (1, 2, 3)]
    [6, 7, 8]
    >>> GuruswamiWang(code).decode_to_message([[1] * 16] * 8 + [[0] * 16] * 8)
    [0, 1]
    """

    _shown = "radius", "variables", "interpolator", "reencoding"

    def __init__(
        self,
        code: PolynomialCode,
        radius: int | None = None,
        *,
        variables: int | None = None,
        interpolator: InterpolatorChoice = "auto",
        reencoding: str = "auto",
        max_work: float | None = MAX_WORK,
    ) -> None:
        if not isinstance(code, PolynomialCode):
            raise TypeError(
                "code must be a FoldedReedSolomonCode or a MultiplicityCode, not "
                f"{checks.brief(code)}; ListDecoder takes any code"
            )
        self._wanted = None if radius is None else checks.integer("radius", radius, 0)
        self._s = (
            None if variables is None else checks.integer("variables", variables, 1, code.width)
        )
        super().__init__(code, Strategy(interpolator, reencoding, max_work))

    @property
    def variables(self) -> int:
        """s, the number of Y for a word with no erasures."""
        return int(self._usual.parameters.s)

    def _options(self, erased: int) -> list[Windows]:
        require_few(self._code, erased)
        every = windows(self._code, self._code.n - erased)
        return [each for each in every if self._s in (None, each.s)]

    def _radius(self, erased: int) -> int:
        largest = max(each.radius for each in self._options(erased))
        if largest < (self._wanted or 0):
            reach = f"the largest radius is {largest}" if largest >= 0 else "lower it"
            given = f"radius={self._wanted}" if largest >= 0 else f"variables={self._s}"
            raise ValueError(
                f"{given} is out of reach on {self._code}; {reach}, "
                "and ListDecoder may reach further"
            )
        return largest if self._wanted is None else self._wanted

    def _plan(self, erased: int) -> Plan:
        def plan(radius: int) -> Plan:
            task = Task(self._code, self._code.n - erased, radius, self._strategy)
            least = next(each for each in self._options(erased) if each.radius >= radius)
            return LinearInterpolation.plan_with(task, least)

        return _within_limit(self._code, self._strategy, plan, self._radius(erased))


class HiddenDerivative(Lister):
    """Lists the codewords of a Reed-Solomon code near the Johnson bound, or a little past it.

    It interpolates Q(X, Y_1, Y_2) so that each near message has Q(X, f, f') = 0, and eliminates
    Y_2 by a resultant. If every resultant that it tries is zero, it falls back on an exact search,
    or raises :class:`DecodingError`. It never returns part of a list. The other arguments are
    those of :class:`WelchBerlekamp`.

    :param parameters: (m, M, mu): the order at each point, and the largest degree of Q in Y_2 and
        in both Y. By default, the cheapest that reach the radius.

    >>> decoder = HiddenDerivative(ReedSolomonCode(GF(13), 10, 2), radius=7)
    >>> decoder.parameters, johnson_radius(10, 2)
    ((4, 2, 12), 6)
    >>> decoder.decode_to_message([0, 0, 0, 1, 1, 1, 2, 2, 2, 2])
    [0, 7*X + 6, 8*X + 5, 1, 2, 10*X + 12]
    """

    _shown = "radius", "parameters", "interpolator", "reencoding"

    def __init__(
        self,
        code: Linear,
        radius: int,
        *,
        parameters: Iterable[int] | None = None,
        interpolator: InterpolatorChoice = "auto",
        reencoding: str = "auto",
        max_work: float | None = MAX_WORK,
    ) -> None:
        sizes_of(code, 0)
        self._wanted, self._given = checks.integer("radius", radius, 0, code.n), None
        if parameters is not None:
            if len(given := checks.sequence("parameters", parameters, "integers")) != 3:
                raise ValueError(f"parameters is {checks.brief(given)}; give (m, M, mu)")
            names = "m in parameters", "M in parameters", "mu in parameters"
            self._given = tuple(map(checks.integer, names, given, (1, 0, 0), derivatives.LARGEST))
        super().__init__(code, Strategy(interpolator, reencoding, max_work))

    @property
    def parameters(self) -> tuple[int, int, int]:
        """(m, M, mu) for a word with no erasures."""
        m, M, mu = self._usual.parameters[3:]
        return m, M, mu

    def _radius(self, erased: int) -> int:
        require_few(self._code, erased)
        return self._wanted

    def _plan(self, erased: int) -> Plan:
        n, k, *_ = sizes_of(self._code, erased)

        def plan(radius: int) -> Plan | None:
            if radius > n - k:
                return None
            found = (
                Derivatives(n, k, radius, *self._given)
                if self._given
                else derivatives.cheapest(n, k, radius)
            )
            if not found or found.unknowns() <= n * found.rank():
                return None
            return Differential.plan_with(found, self._strategy)

        what = f"{self._code} with parameters={self._given}" if self._given else self._code
        return _within_limit(what, self._strategy, plan, self._wanted)


class PowerDecoder(UniqueDecoder):
    """Finds one error locator for all the columns of an interleaved code, and for their powers.

    The code is a Reed-Solomon code, interleaved or not. Up to half the distance it never fails.
    Past that, up to its radius, it corrects most words. It returns a nearest codeword or raises
    :class:`DecodingError`, and it may raise although a codeword is within the radius. At the very
    lowest rates, a word at the radius is often nearer to another codeword than to the one sent.

    :param power: The largest degree of a product of columns. By default, the least that gives the
        largest radius.
    :param reencoding: ``"none"``, ``"revisited"``, or ``"auto"`` for the quicker of the two.

    >>> code = ReedSolomonCode(GF(256), 64, 8)
    >>> PowerDecoder(code)
    PowerDecoder(RS[64, 8] over GF(2^8), radius=36, power=3, reencoding='none')
    >>> PowerDecoder(code).decode_to_message(bytes(range(1, 37)) + bytes(28))
    0
    >>> PowerDecoder(InterleavedCode(ReedSolomonCode(GF(256), 255, 223), 3)).radius
    24
    """

    _shown = "radius", "power", "reencoding"

    def __init__(
        self,
        code: Linear | Interleaved,
        *,
        power: int | None = None,
        reencoding: str = "auto",
        max_work: float | None = MAX_WORK,
    ) -> None:
        if isinstance(code, PolynomialCode):
            raise TypeError(f"code is {code}; give a Reed-Solomon code, interleaved or not")
        sizes_of(column_code(code), 0)
        self._power = None if power is None else checks.integer("power", power, 1, MOST_EQUATIONS)
        checks.option("reencoding", reencoding, ["auto", "none", "revisited"])
        super().__init__(code, Strategy("koetter", reencoding, max_work))

    @property
    def power(self) -> int:
        """The largest degree of a product of columns, for a word with no erasures."""
        return int(self._usual.parameters.power)

    def _equations(self, erased: int) -> Equations:
        n, k, *_ = sizes_of(base := column_code(self._code), erased)
        depth = 1 if base is self._code else self._code.width
        every = (Equations(n, k, depth, power) for power in itertools.count(1))
        sound = [
            next(every),
            *itertools.takewhile(lambda e: e.is_sound and e.count <= MOST_EQUATIONS, every),
        ]
        if self._power is None:  # from the q-th on, the powers of a symbol repeat
            return max(sound[: base.domain.order - 1], key=lambda each: each.radius)
        if self._power > len(sound) and not erased:
            raise ValueError(
                f"power={self._power} is too high for {self._code}; give at most {len(sound)}"
            )
        return sound[: self._power][-1]

    def _radius(self, erased: int) -> int:
        return self._equations(erased).radius

    def _plan(self, erased: int) -> Plan:
        equations, strategy = self._equations(erased), self._strategy
        n, k, depth, _ = equations
        choice = choose(strategy, (count := equations.count) + 1, count * n, count * k, depth)
        if not strategy.fits(choice):
            refusal = strategy.refusal(choice, self._code.domain.element_bytes)
            raise ValueError(
                f"{self._code} {refusal}; lower the depth or power, or give max_work=None"
            )
        return Plan(Collaboration, equations.radius, choice.time, equations, choice)


def _within_limit(code: Any, strategy: Strategy, plan: Any, radius: int) -> Plan:
    """Return the plan for a radius, or refuse with the largest radius that has one."""

    def fits(radius: int) -> bool:
        return (found := plan(radius)) is not None and found.work <= strategy.max_work

    found: Plan | None = plan(radius)
    if found and found.work <= strategy.max_work:
        return found
    reason = "is out of reach"
    if found:
        reason = f"needs about {found.work:.1e} multiplications a word, "
        reason += f"past max_work={strategy.max_work:.1e}"
    raise ValueError(f"radius {radius} on {code} {reason}; {largest_that_fits(radius, fits)}")
