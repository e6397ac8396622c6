"""What the reader needs to know of the ring that it reads for."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

from .._terms import Terms
from .names import forms


class Language(NamedTuple):
    """The names and the arithmetic of a ring."""

    title: str
    variables: int  # their number
    p: int  # the characteristic
    names: dict[str, Terms]  # the meaning of each declared name
    aliases: dict[str, str]  # the declared name for each other way to write one
    advice: str  # what to do about any other name
    number: Callable[[int], Any]  # the coefficient for an integer; it may raise ValueError
    quotient: Callable[[Any, Any], Any]  # of two coefficients, or None if there is none
    dense: Callable[[Terms, Terms], Terms] | None = None  # a product that is quick on many terms
    dense_quotient: Callable[[Terms, Terms], Terms] | None = None  # it raises if inexact
    order: int = 0  # of a finite field, which also has the next two
    label: Callable[[int], Any] | None = None  # the element with a label, as galois prints them
    primitive: Callable[[int], Any] | None = None  # GAP's Z(q)
    alpha_generates: Callable[[], bool] = lambda: True  # is galois's alpha our generator?
    product: Callable[[Terms, Terms], Terms] | None = None  # if the factors do not commute

    def constant(self, c: Any) -> Terms:
        return {(0,) * self.variables: c} if c else {}

    def spellings(self) -> dict[str, str]:
        """Return the declared name for each spelling. No alias hides a form of such a name."""
        found: dict[str, str] = {}
        for known in (self.aliases, {name: name for name in self.names}):
            found |= {form: own for name, own in known.items() for form in forms(name)}
        return found | {name: name for name in self.names}

    def unknown(self, name: str) -> str:
        return f"{name!r} is not a name in {self.title}, {self.advice}"
