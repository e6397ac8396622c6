"""The integers and the rationals, as base rings. Their elements are sympy's numbers."""

from __future__ import annotations

import functools
from collections.abc import Callable
from typing import Any

from .._support import checks
from .._support.checks import Seed
from ..rings import Ground, Ring, RingElement
from .sympy_ground import sympy_ground


class Numbers(Ring):
    """``ZZ`` or ``QQ``. Each equals sympy's domain of its name, but ``QQ["x"]`` is a ring of ours.

    >>> QQ(2, 6), QQ("3/4") in ZZ, QQ["x"]("x/2 + 1") ** 2, matrix(ZZ, [[1, 2], [3, 4]]).det()
    (1/3, False, 1/4*x^2 + x + 1, -2)
    """

    def __init__(self, name: str, polynomials: Callable[[Ground, Any], Any]) -> None:
        self.identity, self._polynomials = name, polynomials

    def __call__(self, value: Any = 0, denominator: Any = 1) -> Any:
        top, bottom = (
            self.fraction_field().convert(*pair)
            for pair in (("value", value), ("denominator", denominator))
        )
        if not bottom:
            raise ZeroDivisionError(f"division by 0 in {self}")
        return self.convert("value", top / bottom)

    def is_field(self) -> bool:
        """Whether it is QQ."""
        return bool(self.identity == "QQ")

    def fraction_field(self) -> Numbers:
        """Return QQ."""
        return Numbers("QQ", self._polynomials)

    def random_element(self, seed: Seed = None) -> Any:
        """Return an integer from -9 to 9. A seed, or a numpy generator, fixes it."""
        return self(int(checks.rng(seed).integers(-9, 10)))

    def __eq__(self, other: object) -> bool:
        is_sympys = type(other).__module__.startswith("sympy.polys.domains")
        return other is self or (is_sympys and bool(self.ground.field == other))

    def __hash__(self) -> int:
        return hash(self.ground.field)

    def __repr__(self) -> str:
        return str(self.identity)

    def __reduce__(self) -> tuple[Any, ...]:
        return Numbers, (self.identity, self._polynomials)

    # The raw layer: see the architecture page of the manual.

    @functools.cached_property
    def ground(self) -> Ground:  # type: ignore[override]
        import sympy

        return sympy_ground(getattr(sympy, str(self)))

    def polynomial_ring(self, variables: Any) -> Any:
        return self._polynomials(self.ground, variables)

    def convert(self, name: str, value: Any) -> Any:
        if isinstance(value, str):
            value = self["x"].convert(name, value)
        if isinstance(value, RingElement):
            if (c := value.as_constant()) is None or value.parent().characteristic():
                raise TypeError(
                    f"{name} is {checks.brief(value)}, which is no rational number; give one, or "
                    "lift() an element of a prime field"
                )
            value = value.parent().ground.show(c)
        return self.constant(self.ground.read(name, value))

    def constant(self, c: Any) -> Any:
        return self.ground.show(c)

    def coerce(self, element: Any) -> Any:
        return element

    def over(self, ground: Ground) -> Numbers:
        return Numbers("QQ" if ground.is_field else "ZZ", self._polynomials)
