"""A table of what each radius of list decoding costs."""

from __future__ import annotations

from collections.abc import Iterable

from .._support import checks
from ..display import Table, memory
from ..interpolation import interpolators
from .lists import plans_in_general
from .planning import parameters as calculators
from .planning.curves import through_points
from .planning.parameters import Given, Parameters
from .searches import AgreementSearch, ErrorSearch

_TABLE_ROWS = 200
_METHODS, _NAMES = ("none", "revisited", "prefactor"), ("koetter", "linear")
_COLUMNS = "radius", "s", "l", *_METHODS, *_NAMES, "Wu's s", "Wu", "search", "cheapest"


def parameter_table(
    n: int, k: int, radii: Iterable[int] | None = None, *, element_bytes: int = 1
) -> Table:
    """Return a :class:`Table` of what each radius costs.

    It gives (s, l), the constraints under each re-encoding, and the estimated memory of Koetter's
    algorithm and of the linear system on the smallest problem. By default there is a row for the
    largest radius of each pair (s, l), up to the Johnson radius or 200 rows. Its rows give the
    memory in bytes.

    Beside those stand the pair and the constraints of :class:`Wu`, the trials of the cheaper
    search, and the method that :class:`ListDecoder` takes. A radius may be past the Johnson bound.

    >>> parameter_table(255, 223, [16, 17, 18])
    List decoding of a [255, 223] code: constraints by re-encoding, memory, and other methods
    radius   s   l      none revisited prefactor koetter linear Wu's s    Wu search        cheapest
    ---...
        16   1   1       255        32        32   192 B 1.1 kB      -     -      - Welch-Berlekamp
        17 112 120 1,613,640   216,816   202,496   74 MB  41 GB      8 9,180    240    error search
        18   -   -         -         -         -       -      -      -     - 43,648    error search
    """
    largest = calculators.johnson_radius(n, k)
    element_bytes = checks.integer("element_bytes", element_bytes, 1)
    if radii is None:
        chosen: list[int] = []
        while len(chosen) < _TABLE_ROWS and (radius := chosen[-1] + 1 if chosen else 0) <= largest:
            chosen.append(calculators.gs_radius(n, k, *calculators.gs_parameters(n, k, radius)))
    else:
        chosen = checks.integers("radii", radii)
    rows = []
    for i, radius in enumerate(chosen):
        checks.integer(f"radii[{i}]", radius, 0, n - k)
        trials = min(kind.trials(n, k, radius) for kind in (ErrorSearch, AgreementSearch))
        cells = _interpolating(n, k, radius, element_bytes) if radius <= largest else [None] * 9
        best = min(plans_in_general(n, k, radius), key=lambda plan: plan.work).method.name
        values = radius, *cells, trials if 2 * radius > n - k else None, best
        rows.append(dict(zip(_COLUMNS, values, strict=True)))
    table = Table(
        rows,
        f"List decoding of a [{n}, {k}] code: constraints by re-encoding, memory, and "
        f"other methods",
        formats={**dict.fromkeys(_NAMES, memory), "search": _count},
    )
    table.axes = "radius", (*_METHODS, "Wu"), None
    return table


def _interpolating(n: int, k: int, radius: int, element_bytes: int) -> list[int | None]:
    s, size = calculators.gs_parameters(n, k, radius)
    counts = [Parameters(n, k, radius, s, size).constraint_count(method) for method in _METHODS]
    held = [interpolators(name)[0].cost(counts[-1], size, counts[-1]).elements for name in _NAMES]
    dual = through_points(n, k, Given(radius)) if 2 * radius > n - k else None
    theirs = (dual.multiplicity, dual.constraint_count()) if dual else (None, None)
    return [s, size, *counts, *(elements * element_bytes for elements in held), *theirs]


def _count(trials: int) -> str:
    return f"{trials:,}" if trials < 10**9 else f"10^{len(str(trials)) - 1}"
