"""The orders of monomials."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable
from typing import Any

from .. import _terms
from .._support import checks
from .._support.values import Value
from .._terms import Powers

_TIES = {"wdeglex": "deglex", "wdegrevlex": "degrevlex"}  # whose rule breaks the ties of each


class TermOrder(Value):
    """An order of monomials, for the ``order=`` of a :class:`PolynomialRing`.

    :param name: ``"lex"``, ``"invlex"``, ``"deglex"``, ``"degrevlex"``, or one of two that compare
        weighted degrees first. In a tie, ``"wdeglex"`` prefers the higher power of the first
        variable that differs, and ``"wdegrevlex"`` the lower power of the last.
    :param weights: For those two, a positive integer for each variable.

    >>> x, y = PolynomialRing(GF(16), "x, y", order=TermOrder("wdeglex", (4, 5))).gens()
    >>> sorted([x**5, y**4, x * y, y, x**2])
    [y, x^2, x*y, y^4, x^5]
    """

    def __init__(self, name: str = "lex", weights: Iterable[int] | None = None) -> None:
        self._name = checks.option("name", name, [*_terms.ORDERS, *_TIES])
        self._weights = None if weights is None else tuple(checks.integers("weights", weights, 1))
        if name in _TIES and not self._weights:
            raise ValueError(
                f"weights is {checks.brief(weights)}, and {name!r} needs one for each variable; "
                f"write TermOrder({name!r}, (1, 2))"
            )
        if name not in _TIES and weights is not None:
            raise ValueError(
                f"weights is {self._weights}, and {name!r} takes none; "
                "use 'wdeglex' or 'wdegrevlex'"
            )

    def name(self) -> str:
        """Return its name."""
        return self._name

    def weights(self) -> tuple[int, ...] | None:
        """Return the weights of the variables, or None if it has none."""
        return self._weights

    def __repr__(self) -> str:
        return f"TermOrder({self._name!r}{f', {self._weights}' if self._weights else ''})"

    def _identity(self) -> tuple[Any, ...]:
        return self._name, self._weights


def read_order(order: Any, variables: tuple[str, ...]) -> str | TermOrder:
    """Check the order of a ring. One that has no weights is kept as its name."""
    if not isinstance(order, TermOrder):
        return checks.option("order", order, _terms.ORDERS, ", or a TermOrder with weights")
    if (weights := order.weights()) is None:
        return order.name()
    if len(weights) != len(variables):
        raise ValueError(f"order is {order}; give one weight for each of {', '.join(variables)}")
    return order


def sorter(order: str | TermOrder) -> Callable[[Powers], Powers]:
    """Return what sorts exponents. It is linear in them."""
    if isinstance(order, str):
        return _terms.ORDERS[order]
    weights, plain = order.weights() or (), _terms.ORDERS[_TIES[order.name()]]
    return lambda u: (sum(map(operator.mul, u, weights)), *plain(u)[1:])


def carried(order: str | TermOrder, old: tuple[str, ...], new: tuple[str, ...]) -> str | TermOrder:
    """Return the order for other variables. Each keeps its weight, and a new one weighs 1."""
    if isinstance(order, str):
        return order
    weights = dict(zip(old, order.weights() or (), strict=True))
    return TermOrder(order.name(), [weights.get(name, 1) for name in new])
