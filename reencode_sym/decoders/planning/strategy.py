"""Choose an interpolator and a re-encoding by their cost, and refuse what costs too much."""

from __future__ import annotations

import bisect
import copy
from collections.abc import Callable
from typing import NamedTuple, TypeAlias

from ..._support import checks
from ...display import memory
from ...interpolation import Cost, InterpolationProblem, Interpolator, interpolators
from ...interpolation.solvers import koetter
from ...polynomials import Polynomial
from ...reencoding import REENCODINGS
from .counts import PER_CALL
from .parameters import Parameters

MAX_WORK = 10**12
_SET_UP = 4 * PER_CALL  # of a re-encoding, for each power of Y
_LARGEST_TRANSLATION = 2048  # coefficients that are solved for at once, whose set-up is cubic
InterpolatorChoice: TypeAlias = str | Callable[[InterpolationProblem], Polynomial]


class Choice(NamedTuple):
    interpolator: Interpolator
    reencoding: str
    constraints: int
    cost: Cost

    @property
    def time(self) -> int:
        """The estimate, in multiplications, with the time outside the kernels."""
        return self.cost.multiplications + self.cost.overhead


def largest_that_fits(radius: int, fits: Callable[[int], bool]) -> str:
    """Say which is the largest radius below one that does not fit."""
    largest = bisect.bisect(range(radius), False, key=lambda t: not fits(t)) - 1
    return f"the largest radius that fits is {largest}" if largest >= 0 else "no radius fits"


class Strategy:
    """The arguments ``interpolator``, ``reencoding`` and ``max_work`` of a decoder, checked."""

    def __init__(self, interpolator: object, reencoding: object, max_work: object) -> None:
        self.interpolators = interpolators(interpolator)
        self.methods = [checks.option("reencoding", reencoding, ["auto", *REENCODINGS])]
        if reencoding == "auto":  # a user's function gets prefactors only on request
            built_in = self.interpolators[0].solve_many is not None
            self.methods = [name for name, m in REENCODINGS.items() if built_in or m.plain]
        self.is_default = reencoding == "auto" and len(self.interpolators) > 1
        self.max_work = checks.limit("max_work", max_work)

    def among(self, *functions: object) -> Strategy | None:
        """Return the strategy that may take only these interpolators, if it allows any of them."""
        limited = copy.copy(self)
        limited.interpolators = [each for each in self.interpolators if each.function in functions]
        return limited if limited.interpolators else None

    def cheapest(self, method: str, *size: int) -> Choice:
        """Choose the interpolator, given the three numbers that a :class:`Cost` is made from."""
        choices = [Choice(each, method, size[0], each.cost(*size)) for each in self.interpolators]
        return min(choices, key=lambda choice: choice.time)

    def fits(self, choice: Choice) -> bool:
        return choice.cost.multiplications <= self.max_work

    def refusal(self, choice: Choice, element_bytes: int) -> str:
        return (
            f"needs {choice.constraints:,} constraints, about {choice.cost.multiplications:.1e} "
            f"multiplications a word and {memory(choice.cost.elements * element_bytes)} of memory, "
            f"past max_work={self.max_work:.1e}"
        )

    def applies(self, parameters: Parameters) -> list[str]:
        """Return the re-encodings that are allowed, and that suit these parameters.

        Where points share an x, the zeros are removed with prefactors, which a built-in
        interpolator can take.
        """
        if parameters.other and self.methods == ["revisited"] and self.interpolators[0].solve_many:
            return ["prefactor"]
        return [m for m in self.methods if REENCODINGS[m].shared_abscissas or not parameters.other]

    def cheapest_for(self, parameters: Parameters) -> Choice:
        count = parameters.constraint_count
        if not (methods := self.applies(parameters)):
            raise ValueError(
                f"reencoding={self.methods[0]!r} cannot apply at radius {parameters.radius}, where "
                "several points share each x; use 'prefactor'"
            )
        method = min(methods, key=count)
        choice = self.cheapest(
            method, count(method), parameters.height - 1, min(map(count, REENCODINGS))
        )
        # Where k is n, no constraints remain, and the powers of Z in the lift are all the work.
        lift = parameters.y_degree * (parameters.k * (parameters.multiplicity - 1)) ** 2 // 6
        work = max(choice.cost.multiplications, lift)
        return choice._replace(cost=choice.cost._replace(multiplications=work))

    def for_one_word(self, parameters: Parameters) -> Choice:
        """Choose likewise, where a single word must also repay the set-up of a re-encoding."""
        best = self.cheapest_for(parameters)
        if "none" not in self.methods:
            return best
        count = parameters.constraint_count("none")
        plain = self.cheapest("none", count, parameters.height - 1, best.constraints)
        pays = plain.time - best.time > _SET_UP * parameters.height
        return best if pays or not self.fits(plain) else plain

    def for_several(self, height: int, constraints: int, removed: int, translated: int) -> Choice:
        """Choose for so many monomials and constraints, of which re-encoding would remove some.

        By default it takes Koetter's algorithm, and re-encodes where that repays the translation,
        which solves for so many coefficients at once.
        """
        method, *others = self.methods
        if others:
            saved = height * removed * (2 * constraints - removed) // 2
            pays = saved > PER_CALL * height // 4 + translated**2
            possible = self.interpolators[0].solve_many and translated <= _LARGEST_TRANSLATION
            method = "revisited" if pays and possible else "none"
        left = constraints - removed * (method in ("revisited", "prefactor"))
        return (self.among(koetter) or self).cheapest(method, left, height - 1, left)
