"""Parameters of Guruswami-Sudan decoding, computed with integers only."""

from __future__ import annotations

import bisect
import math
from collections.abc import Callable
from typing import NamedTuple, Self

from ..._support import checks
from ...reencoding import REENCODINGS

MAX_PARAMETER = 10**6
LONGEST_LIST = 20_000


class Given(NamedTuple):
    """What a user fixed of a radius and a pair (s, l). The rest is None."""

    radius: int | None
    multiplicity: int | None = None
    list_size: int | None = None


class Parameters(NamedTuple):
    """A length and dimension, with a radius and a pair (s, l) that reaches it.

    For a code over a subfield, the other symbols of the alphabet may have a multiplicity too.
    """

    n: int
    k: int
    radius: int
    multiplicity: int
    list_size: int
    other: int = 0
    alphabet: int = 1

    @property
    def points(self) -> int:
        return self.n * self.alphabet if self.other else self.n

    @property
    def x_degree(self) -> int:
        return self.multiplicity * (self.n - self.radius) + self.other * self.radius - 1

    @property
    def y_degree(self) -> int:
        """The list size, less the powers of Y that the least solution cannot have."""
        useful = self.x_degree // (self.k - 1) if self.k > 1 else self.points * self.multiplicity
        return min(self.list_size, useful)

    @property
    def height(self) -> int:
        """The number of polynomials in X that make up Q."""
        return self.y_degree + 1

    def least(self) -> Self:
        """Return it with the least pair for its radius, which must be within the Johnson bound."""
        s, size = _least_pair(self.n, self.k, self.radius)
        return self._replace(multiplicity=s, list_size=size)

    def degree_bounds(self) -> list[int]:
        return [self.x_degree - j * (self.k - 1) for j in range(self.y_degree + 1)]

    def constraint_count(self, reencoding: str = "none") -> int:
        """Count the constraints that the interpolator receives."""
        count = REENCODINGS[reencoding].constraints(
            self.n, self.k, self.multiplicity, self.y_degree
        )
        return count + (self.points - self.n) * _triangle(self.other)

    def solvable(self) -> bool:
        """Whether there are more unknowns than constraints."""
        first, step, terms = self.x_degree + 1, self.k - 1, self.list_size + 1
        if step:
            terms = min(terms, -(-first // step))
        return terms * first - step * _triangle(terms - 1) > self.constraint_count()


Maker = Callable[[int, int, int, int, int], Parameters]
"""A family that counts its unknowns or its constraints in another way gives a subclass."""


def johnson_radius(n: int, k: int, q: int | None = None) -> int:
    """Return the largest radius of list decoding: the largest T with (n - T)^2 > n (k - 1).

    With ``q``, return the larger q-ary bound, for the subcode over GF(q) of an [n, k] code. It is
    the largest T below the smaller root of q T^2 - 2 (q - 1) n T + (q - 1) n (n - k + 1).

    >>> johnson_radius(250, 70), johnson_radius(63, 43), johnson_radius(63, 43, q=2)
    (118, 11, 13)
    """
    n, k = _code(n, k)
    if q is None:
        return n - math.isqrt(n * (k - 1)) - 1
    middle = (checks.integer("q", q, 2) - 1) * n
    discriminant = middle * (middle - q * (n - k + 1))
    bound = (middle - math.isqrt(max(discriminant, 0)) - 1) // q
    return max(bound, johnson_radius(n, k))


def over_subfield(n: int, k: int, radius: int, q: int) -> Parameters | None:
    """Return the least l, with multiplicities s and r, for a radius within the q-ary bound.

    See Augot, Barbier and Couvreur, "List-decoding of binary Goppa codes up to the binary Johnson
    bound" (2011).
    """
    for size in range(1, LONGEST_LIST if radius <= johnson_radius(n, k, q) else 0):
        # These maximise the unknowns less the constraints, in which s and r do not interact.
        s, r = (size + 1) * (n - radius) // n, (size + 1) * radius // (n * (q - 1))
        found = Parameters(n, k, radius, max(s, r, 1), size, r, q)
        while found.solvable():
            lower = found._replace(multiplicity=found.multiplicity - 1)
            if lower.multiplicity < max(r, 1) or not lower.solvable():
                return found
            found = lower
    return None


def gs_parameters(n: int, k: int, radius: int) -> tuple[int, int]:
    """Return (s, l) for a radius: the least list size l, then the least multiplicity s.

    >>> gs_parameters(255, 128, 70)
    (5, 7)
    >>> gs_parameters(255, 128, 80)
    Traceback (most recent call last):
    ValueError: radius=80 is past the Johnson bound of a [255, 128] code; the largest radius is 75
    """
    n, k = _code(n, k)
    radius = checks.integer("radius", radius, 0)
    if error := past_johnson_bound(n, k, radius, numbered(n, k)):
        raise error
    return _least_pair(n, k, radius)


def gs_radius(n: int, k: int, multiplicity: int, list_size: int) -> int:
    """Return the largest radius that the pair (s, l) reaches.

    >>> gs_radius(255, 128, 5, 7)
    70
    """
    s, size = (
        checks.integer("multiplicity", multiplicity, 1),
        checks.integer("list_size", list_size, 1),
    )
    found = complete(*_code(n, k), None, s, size)
    if found is None:
        raise unreachable(n, k, Given(None, s, size), numbered(n, k))
    return found.radius


def numbered(n: int, k: int) -> str:
    return f"a [{n}, {k}] code"


def past_johnson_bound(n: int, k: int, radius: int, title: object) -> ValueError | None:
    """Return the error for a radius that is past the bound."""
    if radius <= (largest := johnson_radius(n, k)):
        return None
    return ValueError(
        f"radius={radius} is past the Johnson bound of {title}; the largest radius is {largest}"
    )


def complete(
    n: int, k: int, radius: int | None, s: int | None, size: int | None, make: Maker = Parameters
) -> Parameters | None:
    """Fill in what is None with the largest radius and the cheapest pair, if any fit."""
    if radius is None:
        radius = largest_radius(n, k, lambda t: complete(n, k, t, s, size, make) is not None)
    if not 0 <= radius <= johnson_radius(n, k):
        return None
    if s is None:
        least = make(n, k, radius, 1, 1).least()
        s, size = least.multiplicity, size or least.list_size
    if size is None:
        sizes = range(1, n * (s + 1))  # at the last, Q_0 to Q_l have enough unknowns if any do
        size = 1 + bisect.bisect(sizes, False, key=lambda j: make(n, k, radius, s, j).solvable())
    parameters = make(n, k, radius, s, size)
    return parameters if parameters.solvable() else None


def largest_radius(n: int, k: int, fits: Callable[[int], bool]) -> int:
    """Return the last radius that fits, or -1, for a test that fails from some radius on."""
    low, high = -1, johnson_radius(n, k)
    while low < high:
        middle = (low + high + 1) // 2
        low, high = (middle, high) if fits(middle) else (low, middle - 1)
    return low


def unreachable(
    n: int, k: int, wanted: Given, title: object, make: Maker = Parameters
) -> ValueError:
    """Return the error for arguments that :func:`complete` cannot complete."""
    radius, s, size = wanted
    given = [
        f"{name}={value}" for name, value in (("multiplicity", s), ("list_size", size)) if value
    ]
    best = complete(n, k, None, s, size, make)
    reach = f"reaches radius {best.radius}, not {radius}," if best else "reaches no radius"
    return ValueError(
        f"{' with '.join(given)} {reach} on {title}; "
        "give GuruswamiSudan only radius=, and it chooses the rest"
    )


def past_subfield_bound(n: int, k: int, given: Given, q: int) -> ValueError:
    return ValueError(
        f"radius={given.radius} is out of reach, as the q-ary Johnson bound of this code is "
        f"{johnson_radius(n, k, q)}; use ListDecoder, which takes any radius"
    )


def _least_pair(n: int, k: int, radius: int) -> tuple[int, int]:
    # With u = l + 1, twice (unknowns - constraints) is s * (2 u A - n) - n s^2 - u (u - 1) w.
    # Its maximum over real s is positive only where gap * u^2 - slope * u + n^2 / 4 is.
    agreement, weight = n - radius, k - 1
    gap, slope = agreement**2 - n * weight, n * (agreement - weight)
    u = 2
    while True:
        if 4 * u * (gap * u - slope) + n * n <= 0:
            u = max(u, (slope + math.isqrt(slope**2 - gap * n * n)) // (2 * gap))
        linear = 2 * u * agreement - n
        discriminant = linear**2 - 4 * n * u * (u - 1) * weight
        if discriminant > 0:
            first = max((linear - math.isqrt(discriminant)) // (2 * n), 1)
            for s in (first, first + 1):
                if s * linear - n * s * s > u * (u - 1) * weight:
                    return s, u - 1
        u += 1


def _code(n: object, k: object) -> tuple[int, int]:
    length = checks.integer("n", n, 1)
    return length, checks.integer("k", k, 1, length)


def _triangle(s: int) -> int:
    return s * (s + 1) // 2
