"""What ``interpolator=`` means: a built-in algorithm by name, or a user's function."""

from __future__ import annotations

import dataclasses
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from .._kernels import bivariate
from .._kernels.arrays import Matrix
from .._kernels.koetter import basis
from .._support import checks
from ..errors import InterpolationError
from ..polynomials import Polynomial
from . import solvers
from .problem import Cost, InterpolationProblem, SolveMany


@dataclass(frozen=True)
class Interpolator:
    """A function from problems to polynomials. Only a built-in one has ``solve_many``."""

    name: str
    function: Callable[[InterpolationProblem], Polynomial]
    cost: Callable[[int, int, int], Cost]
    solve_many: SolveMany | None = None

    def __call__(self, problem: InterpolationProblem) -> Polynomial:
        """Solve the problem. A user's answer is checked, and their exceptions pass through."""
        answer: object = self.function(problem)
        if not isinstance(answer, Polynomial):
            fault: str | None = f"it is {checks.brief(answer)}, not a Polynomial"
        elif answer.ring != problem.ring:
            fault = "it is over another field; build it in problem.ring"
        elif self.solve_many or (fault := problem.fault(answer)) is None:
            return answer
        hint = "; if it cannot take prefactors, choose another reencoding" * bool(
            problem.prefactors
        )
        raise InterpolationError(
            f"the interpolator {self.name} returned something that is not a solution: {fault}{hint}"
        )

    def solutions(self, problem: Any) -> Iterator[Matrix]:
        """For several Y, yield rows of solutions that are independent over F[X], least first."""
        K, shape = problem.shape.K, problem.shape
        if self.function is solvers.koetter:  # it has them all at once
            flat, ys = shape.flat(problem.ys)
            for *_, cofactors in basis(K, flat.constraints, flat.bounds, ys):
                yield shape.combination(cofactors)
            return
        yield (rows := shape.rows(self(problem)))
        while True:  # shut out the leading term of the last, and so its multiples
            j, i = bivariate.leading_place(K, rows, bounds := shape.bounds.copy())
            bounds[j] = i - 1
            problem = InterpolationProblem.of(
                shape := dataclasses.replace(shape, bounds=bounds), problem.ys
            )
            try:
                solvers.koetter(problem)  # a user's function is asked only what can be solved
            except InterpolationError:
                return
            yield (rows := shape.rows(self(problem)))


BUILT_IN = {each[0].__name__: Interpolator(each[0].__name__, *each) for each in solvers.BUILT_IN}


def interpolators(choice: object) -> list[Interpolator]:
    """Return the one interpolator that the argument names, or for "auto" all the built-in ones."""
    for built_in in BUILT_IN.values():
        if choice is built_in.function:
            return [built_in]
    if callable(choice):
        name = getattr(choice, "__name__", type(choice).__name__)
        return [Interpolator(name, choice, BUILT_IN["koetter"].cost)]
    name = checks.option("interpolator", choice, ["auto", *BUILT_IN], " or a function")
    return list(BUILT_IN.values()) if name == "auto" else [BUILT_IN[name]]
