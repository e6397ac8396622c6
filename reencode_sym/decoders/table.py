"""A table of what each radius of list decoding costs."""

from __future__ import annotations

from collections.abc import Iterable

from .. import _checks
from .._display import Table, memory
from ..interpolation import interpolators
from . import parameters as calculators
from .parameters import Parameters

_TABLE_ROWS = 200


def parameter_table(
    n: int, k: int, radii: Iterable[int] | None = None, *, element_bytes: int = 1
) -> Table:
    """Return a printable table of what each radius costs.

    It gives (s, l), the constraints under each re-encoding, and the estimated memory of Koetter's
    algorithm and of the linear system on the smallest problem. By default there is a row for the
    largest radius of each pair (s, l), up to the Johnson radius or 200 rows.

    >>> rs.parameter_table(255, 191, [32, 33, 34])
    Guruswami-Sudan decoding of a [255, 191] code: constraints by re-encoding, and memory
    radius   s   l    none  revisited  prefactor  koetter  linear
    -------------------------------------------------------------
        32   1   1     255         64         64    384 B  4.2 kB
        33   7   8   7,140      2,010      1,792    48 kB  3.2 MB
        34  16  18  34,680      9,410      8,704   496 kB   76 MB
    """
    largest = calculators.johnson_radius(n, k)
    element_bytes = _checks.integer("element_bytes", element_bytes, 1)
    if radii is None:
        chosen: list[int] = []
        while len(chosen) < _TABLE_ROWS and (radius := chosen[-1] + 1 if chosen else 0) <= largest:
            chosen.append(calculators.gs_radius(n, k, *calculators.gs_parameters(n, k, radius)))
    else:
        chosen = _checks.integers("radii", radii)
    methods, names = ("none", "revisited", "prefactor"), ("koetter", "linear")
    rows = []
    for radius in chosen:
        s, size = calculators.gs_parameters(n, k, radius)
        counts = [Parameters(n, k, radius, s, size).constraint_count(method) for method in methods]
        held = [
            interpolators(name)[0].cost(counts[-1], size, counts[-1]).elements for name in names
        ]
        numbers = (f"{number:,}" for number in (radius, s, size, *counts))
        rows.append((*numbers, *(memory(elements * element_bytes) for elements in held)))
    return Table(
        f"Guruswami-Sudan decoding of a [{n}, {k}] code: constraints by re-encoding, and memory",
        ("radius", "s", "l", *methods, *names),
        tuple(rows),
    )
