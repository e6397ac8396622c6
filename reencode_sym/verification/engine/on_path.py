"""A trial whose values are unknowns."""

from __future__ import annotations

import itertools
from typing import Any

from ..._kernels import number_theory
from ...fields import Domain
from ...polynomials import PolynomialRing
from ..cases import points, wording
from ..cases.context import Unknowns
from ..cases.path import GENERATOR, Path
from ..cases.values import Value
from ..conditions import Condition
from ..draws.pools import Digits, Plain, Pool
from ..reports.cases import CaseLine
from .naming import names_of
from .trial import Dropped, Trial


class OnPath(Trial):
    """Hands out unknowns."""

    hides_values = True

    def __init__(self, ring: PolynomialRing, K: Unknowns, path: Path) -> None:
        super().__init__(ring, 0)
        self.path, self.K = path, K

    def take(self, pool: Pool) -> Any:
        self.path.draw = len(self.tape)
        plain = pool.generic(self.K)
        self.path.draw = None
        return self._record(pool, plain)

    def assume(self, premise: Condition) -> None:
        if not all(premise.plain):
            raise Dropped
        for part in premise.parts:
            self.K.require_zero(part.residuals.flat)

    def unrelated(self, x: object, y: object) -> None:
        self.path.refuse("it compares values that lie in no ring or space together")

    def tape_at(self, domain: Domain, point: points.Point) -> list[Plain]:
        """Return what it has drawn, at a point of its case."""
        return [_at(plain, domain, point) for plain in self.tape]

    def line(self, outcome: str, fixed: Domain | None) -> CaseLine:
        """Describe its case, in the names that the statement gave to its draws."""
        path, drawn = self.path, [list(map(_short, some)) for some in names_of(self)]
        unpacked = {
            number: iter(own)
            for number, own in enumerate(drawn)
            if own[1:] and self.taken[number].pool.kind == "elements"
        }

        def named(number: int | None, name: str) -> str:
            if number in unpacked:
                return next(unpacked[number])
            is_made = number is not None and number < len(drawn)
            return name.format(*(drawn[number or 0] if is_made else ["draw", "draw"]))

        names = list(itertools.starmap(named, path.names))
        choices = [(named(number, name), value) for number, name, value in path.choices]
        if fixed and GENERATOR in names and fixed.name not in names:
            names[0] = fixed.name
        text, latex = (wording.written(path, names, choices, x, bool(fixed)) for x in (False, True))
        return CaseLine(text, latex, outcome)


def _short(name: str) -> str:
    """Write "draw 2 (vector)" as a variable."""
    return "".join(name.split()[:2]) if name.startswith("draw ") else name


def _at(plain: Plain, domain: Domain, point: points.Point) -> Plain:
    """Put the labels at a point for the unknowns in a plain value."""
    if type(plain) is Value:
        return points.label_at(plain, domain, point)
    if not isinstance(plain, list | tuple):
        return plain
    items = [_at(item, domain, point) for item in plain]
    return (
        number_theory.undigits(items, domain.order) if type(plain) is Digits else type(plain)(items)
    )
