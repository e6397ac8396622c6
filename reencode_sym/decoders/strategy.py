"""Choose an interpolator and a re-encoding by their cost, and refuse what costs too much."""

from __future__ import annotations

import math
from typing import NamedTuple

from .. import _checks
from .._display import memory
from ..interpolation import Cost, Interpolator, interpolators
from ..reencoding import REENCODINGS
from .parameters import Parameters, gs_parameters, largest_radius

MAX_WORK = 10**12


class Choice(NamedTuple):
    interpolator: Interpolator
    reencoding: str
    constraints: int
    cost: Cost


class Strategy:
    """The arguments ``interpolator``, ``reencoding`` and ``max_work`` of a decoder, checked."""

    def __init__(self, interpolator: object, reencoding: object, max_work: object) -> None:
        self.interpolators = interpolators(interpolator)
        self.methods = [_checks.option("reencoding", reencoding, ["auto", *REENCODINGS])]
        if reencoding == "auto":  # a user's function gets prefactors only on request
            built_in = self.interpolators[0].solve_many is not None
            self.methods = [name for name, m in REENCODINGS.items() if built_in or m.plain]
        self.max_work = math.inf
        if max_work is not None:
            self.max_work = _checks.real("max_work", max_work, 0, math.inf)

    def cheapest(self, method: str, *size: int) -> Choice:
        """Choose the interpolator, given the three numbers that a :class:`Cost` is made from."""
        choices = [Choice(each, method, size[0], each.cost(*size)) for each in self.interpolators]
        return min(choices, key=lambda choice: choice.cost.multiplications + choice.cost.overhead)

    def choose(self, parameters: Parameters, element_bytes: int) -> Choice:
        """Choose for a radius, or raise with an estimate and the ways out if it is too costly."""
        n, k, radius, s, size = parameters
        if self.fits(choice := self._cheapest_for(parameters)):
            return choice
        best = largest_radius(
            n,
            k,
            lambda t: self.fits(self._cheapest_for(Parameters(n, k, t, *gs_parameters(n, k, t)))),
        )
        way_out = f"the largest radius that fits is {best}" if best >= 0 else "no radius fits"
        raise ValueError(
            f"radius {radius} on a [{n}, {k}] code with (s, l) = ({s}, {size}) "
            f"{self.refusal(choice, element_bytes)}; {way_out} with this interpolator "
            "and re-encoding, and max_work=None lifts the limit"
        )

    def fits(self, choice: Choice) -> bool:
        return choice.cost.multiplications <= self.max_work

    def refusal(self, choice: Choice, element_bytes: int) -> str:
        return (
            f"needs {choice.constraints:,} constraints, about {choice.cost.multiplications:.1e} "
            f"multiplications a word and {memory(choice.cost.elements * element_bytes)} of memory, "
            f"past max_work={self.max_work:.1e}"
        )

    def _cheapest_for(self, parameters: Parameters) -> Choice:
        count = parameters.constraint_count
        method = min(self.methods, key=count)
        choice = self.cheapest(
            method, count(method), parameters.y_degree, min(map(count, REENCODINGS))
        )
        # Where k is n, no constraints remain, and the powers of Z in the lift are all the work.
        lift = parameters.y_degree * (parameters.k * (parameters.multiplicity - 1)) ** 2 // 6
        work = max(choice.cost.multiplications, lift)
        return choice._replace(cost=choice.cost._replace(multiplications=work))
