"""A claim as data: the directions in which it can be tested."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..._support import checks
from ...display import Derivation
from ..conditions import Judgement
from ..draws.ranges import Assumption, Ranges
from ..instances.instance import Bounds, Instance, Test, roomy_bounds


class Side(NamedTuple):
    name: str
    test: Callable[..., Judgement]  # of an instance and, if there is a premise, a polynomial


class Direction(NamedTuple):
    """Each polynomial within the bounds that meets the premise meets the conclusion.

    Without a premise, the conclusion speaks of the instance alone.
    """

    premise: Side | None
    conclusion: Side
    bounds: Bounds = roomy_bounds
    converse: bool = False  # whether each one that breaks the premise also breaks the conclusion

    @property
    def name(self) -> str:
        return " => ".join(side.name for side in (self.premise, self.conclusion) if side)


def both_ways(left: Side, right: Side, bounds: Bounds = roomy_bounds) -> list[Direction]:
    return [Direction(left, right, bounds, True), Direction(right, left, bounds, True)]


def of_instance(name: str, test: Callable[[Instance], Judgement]) -> Direction:
    """Return a direction that has no premise, and speaks of the instance alone."""
    return Direction(None, Side(name, test))


class Proof(NamedTuple):
    """The result of checking a claim's identities with indeterminate coefficients."""

    holds: bool
    scope: str
    derivation: Derivation
    argued: tuple[str, ...]  # the steps from the identities to the claim, which nothing checks


@dataclass(frozen=True, repr=False)
class Claim:
    """A statement for :func:`verify`. Make one with :meth:`iff`, :meth:`implies` or :meth:`always`.

    A *side* is a function of an :class:`Instance` c and a polynomial Q. It returns a condition
    from ``c.vanishes``, ``c.divides``, ``c.bounded`` or ``c.equal``, or a list of them. It may
    also return truth values. A premise must not branch on Q: see :doc:`/guides/claims`.

    :param name: The title of the report.
    :param given: A test of the instance. The claim says nothing where it is false.
    :param degree_bounds: The bounds on Q_0, Q_1, ..., or a function of the instance that gives
        them. The default has the instance's Y-degree, and room for multiplicity s at n points.

    >>> claim = Claim.implies(
    ...     lambda c, Q: c.vanishes(Q, c.P, c.s),
    ...     lambda c, Q: c.vanishes(Q.hasse(0, 1), c.P, c.s - 1),
    ... )
    >>> verify(claim, trials=20).holds
    True
    """

    name: str
    directions: Sequence[Direction]
    given: Callable[[Instance], object] | None = None
    assumption: Assumption | None = None
    prove: Callable[[Ranges], Proof] | None = None
    function: str | None = None  # the public function that checks a built-in claim
    as_printed: bool = False
    uses_radius: bool = True
    trials: int | None = None  # the default number, for a built-in claim whose trials are slow

    @classmethod
    def iff(
        cls,
        left: Test,
        right: Test,
        *,
        name: str = "Your claim",
        given: Callable[[Instance], object] | None = None,
        degree_bounds: Bounds = roomy_bounds,
    ) -> Claim:
        """Claim that each polynomial meets both sides or neither."""
        _functions(left=left, right=right)
        sides = Side("left", left), Side("right", right)
        return cls(name, both_ways(*sides, degree_bounds), given)

    @classmethod
    def implies(
        cls,
        premise: Test,
        conclusion: Test,
        *,
        name: str = "Your claim",
        given: Callable[[Instance], object] | None = None,
        degree_bounds: Bounds = roomy_bounds,
    ) -> Claim:
        """Claim that each polynomial that meets the premise meets the conclusion."""
        _functions(premise=premise, conclusion=conclusion)
        sides = Side("premise", premise), Side("conclusion", conclusion)
        return cls(name, [Direction(*sides, degree_bounds)], given)

    @classmethod
    def always(
        cls,
        test: Callable[[Instance], Judgement],
        *,
        name: str = "Your claim",
        given: Callable[[Instance], object] | None = None,
    ) -> Claim:
        """Claim that ``test(c)`` is true of each instance."""
        _functions(test=test)
        return cls(name, [of_instance("the test", test)], given)

    def __post_init__(self) -> None:
        if not isinstance(self.name, str):
            raise TypeError(f"name must be a string, not {checks.brief(self.name)}")
        if self.given is not None:
            _functions(given=self.given)

    def __repr__(self) -> str:
        return f"{self.name}: {'; '.join(direction.name for direction in self.directions)}"


def _functions(**arguments: object) -> None:
    for name, value in arguments.items():
        if not callable(value):
            raise TypeError(f"{name} must be a function of the instance, not {checks.brief(value)}")
