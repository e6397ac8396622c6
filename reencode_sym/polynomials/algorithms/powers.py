"""Powers that are cut short, and roots of any order."""

from __future__ import annotations

import math
from typing import Any

from ... import _terms
from ..element import P
from .basics import truncated


def truncated_power(f: P, exponent: int, variable: int, size: int) -> P:
    """Return a power modulo the power ``size`` of a variable."""
    if not exponent:
        return truncated(f.ring.one(), variable, size)
    base = truncated(f, variable, size)
    return _terms.power(lambda u, v: truncated(u * v, variable, size), base, exponent)


def nth_root(f: Any, n: int) -> Any:
    """Return a polynomial whose power n is f, or None if there is none."""
    ring, backend = f.ring, f.ring.backend
    if not f:
        return f
    factors = f.factor()
    if any(exponent % n for _, exponent in factors):
        return None
    root = math.prod((g ** (e // n) for g, e in factors), start=ring.one())
    lead, own = (backend.coefficient(g.data, backend.leading(g.data)) for g in (f, root))
    unit = ring.ground.show(ring.ground.quotient(lead, own**n))
    if ring.ground.domain:
        units = unit.nth_root(n, all=True)
    else:  # a positive root is preferred
        units = (ring.line.gen() ** n - unit).roots(multiplicities=False)[::-1]
    return root * units[0] if units else None
