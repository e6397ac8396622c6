"""Choose an interpolator and a re-encoding by their cost, and refuse what costs too much."""

from __future__ import annotations

import math
from collections.abc import Iterable

from .. import _checks
from .._display import Table
from ..interpolation import Interpolator, choose_interpolator
from ..reencoding import METHODS
from . import parameters as calculators
from .parameters import Parameters

MAX_WORK = 10**12
_TABLE_ROWS = 200


class Strategy:
    """The arguments ``interpolator``, ``reencoding`` and ``max_work`` of a decoder, checked."""

    def __init__(self, interpolator: object, reencoding: object, max_work: object) -> None:
        self.interpolator: Interpolator = choose_interpolator(interpolator)
        self.reencoding = _checks.option("reencoding", reencoding, ["auto", *METHODS])
        self.max_work = (
            math.inf if max_work is None else _checks.real("max_work", max_work, 0, math.inf)
        )

    def method(self, parameters: Parameters) -> str:
        """Return the re-encoding. "auto" leaves the fewest constraints that the interpolator takes."""
        if self.reencoding != "auto":
            return self.reencoding
        methods = ["none", "revisited", *(["prefactor"] if self.interpolator.solve_many else [])]
        return min(methods, key=parameters.constraint_count)

    def fits(self, parameters: Parameters) -> bool:
        constraints = parameters.constraint_count(self.method(parameters))
        return self.interpolator.cost(constraints, parameters.list_size)[0] <= self.max_work

    def require_fit(self, parameters: Parameters, element_bytes: int) -> None:
        """Raise, with an estimate and the ways out, if one word would take too long."""
        if self.fits(parameters):
            return
        n, k, radius, s, size = parameters
        best = calculators.largest_radius(
            n, k, lambda t: self.fits(Parameters(n, k, t, *calculators.gs_parameters(n, k, t)))
        )
        way_out = f"the largest radius that fits is {best}" if best >= 0 else "no radius fits"
        constraints = parameters.constraint_count(self.method(parameters))
        raise ValueError(
            f"radius {radius} on a [{n}, {k}] code with (s, l) = ({s}, {size}) "
            f"{self.refusal(constraints, size, element_bytes)}; {way_out} with this interpolator "
            "and re-encoding, and max_work=None lifts the limit"
        )

    def refusal(self, constraints: int, y_degree: int, element_bytes: int) -> str:
        work, elements = self.interpolator.cost(constraints, y_degree)
        return (
            f"needs {constraints:,} constraints, about {work:.1e} multiplications a word and "
            f"{_memory(elements * element_bytes)} of memory, past max_work={self.max_work:.1e}"
        )


def parameter_table(
    n: int, k: int, radii: Iterable[int] | None = None, *, element_bytes: int = 1
) -> Table:
    """Return a printable table of what each radius costs.

    It gives (s, l), the constraints under each re-encoding, and the estimated memory of Koetter's
    algorithm and of the linear system on the smallest problem. By default there is a row for the
    largest radius of each pair (s, l), up to the Johnson radius or 200 rows.

    >>> rs.parameter_table(255, 191, [32, 33, 34])
    Guruswami-Sudan decoding of a [255, 191] code: constraints by re-encoding, and memory
    radius   s   l    none  revisited  prefactor  koetter   linear
    ──────────────────────────────────────────────────────────────
        32   1   1     255         64         64    384 B   4.2 kB
        33   7   8   7,140      2,010      1,792    48 kB   3.2 MB
        34  13  15  23,205      6,485      5,824   280 kB    34 MB
    """
    largest = calculators.johnson_radius(n, k)
    element_bytes = _checks.integer("element_bytes", element_bytes, 1)
    if radii is None:
        chosen: list[int] = []
        while len(chosen) < _TABLE_ROWS and (radius := chosen[-1] + 1 if chosen else 0) <= largest:
            chosen.append(calculators.gs_radius(n, k, *calculators.gs_parameters(n, k, radius)))
    else:
        chosen = _checks.integers("radii", radii)
    methods, interpolators = ("none", "revisited", "prefactor"), ("koetter", "linear")
    rows = []
    for radius in chosen:
        s, size = calculators.gs_parameters(n, k, radius)
        counts = [Parameters(n, k, radius, s, size).constraint_count(method) for method in methods]
        held = [choose_interpolator(name).cost(min(counts), size)[1] for name in interpolators]
        numbers = (f"{number:,}" for number in (radius, s, size, *counts))
        rows.append((*numbers, *(_memory(elements * element_bytes) for elements in held)))
    return Table(
        f"Guruswami-Sudan decoding of a [{n}, {k}] code: constraints by re-encoding, and memory",
        ("radius", "s", "l", *methods, *interpolators),
        tuple(rows),
    )


def _memory(size: int) -> str:
    units = ("B", "kB", "MB", "GB", "TB", "PB")
    power = min((len(str(size)) - 1) // 3, len(units) - 1)
    value = size / 1000**power
    return f"{value:.{1 if power and value < 10 else 0}f} {units[power]}"
