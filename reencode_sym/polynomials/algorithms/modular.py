"""Arithmetic modulo a polynomial in one variable, which the arguments must all be in.

It is FLINT's over a finite field, and Euclid's algorithm elsewhere.
"""

from __future__ import annotations

from collections.abc import Iterator

from ..._kernels import number_theory
from ..._support import checks
from ..element import P, Poly
from .basics import Subring, divides, leading, truncated


def xgcd(f: P, g: P) -> tuple[P, P, P]:
    _require_field(f)
    if f.ring.ground.domain and not f.ring.ground.is_unknown:
        line = Subring(f, g)
        parts = line.ring.backend.xgcd(line.into(f).data, line.into(g).data)
        d, u, v = (line.back(line.ring.new(part)) for part in parts)
        return d, u, v
    *_, (d, u), _ = _remainders(f, g)
    if not d:
        return d, d, d
    v, c = (d - u * f) / g if g else g, leading(d, 0)
    return d / c, u / c, v / c


def inverse_mod(f: P, modulus: P) -> P:
    _require_field(f)
    d, u, _ = xgcd(f % modulus, modulus)
    if d != f.ring.one():
        raise ValueError(
            f"{checks.brief(f)} has no inverse modulo {checks.brief(modulus)}, since they share "
            f"the factor {checks.brief(d)}; give a modulus that is coprime to it"
        )
    return u


def power(f: P, exponent: int, modulus: P) -> P:
    """Return a power that is not negative modulo any polynomial."""
    base, result = f % modulus, f.ring.one() % modulus
    for bit in bin(exponent)[2:]:
        result = (result * result * base if bit == "1" else result * result) % modulus
    return result


def inverse_series(f: P, index: int, count: int) -> P:
    """Return the first terms of 1 / f as a series in one variable, by Newton's iteration."""
    if not divides(truncated(f, index, 1), f.ring.one()):
        raise ValueError(
            f"the constant term of {checks.brief(f)} has no inverse, so neither has the series; "
            "divide out any power of X first"
        )
    checks.room(f"n={checks.brief(count)}", count, 2**23)
    inverse, known = 1 / truncated(f, index, 1), 1
    while known < count:
        known = min(2 * known, count)
        error = 2 - truncated(truncated(f, index, known) * inverse, index, known)
        inverse = truncated(inverse * error, index, known)
    return truncated(inverse, index, count)


def rational_reconstruction(
    f: Poly, modulus: Poly, n_deg: int | None, d_deg: int | None
) -> tuple[Poly, Poly]:
    _require_field(f)
    if (top := modulus.flat_degrees[0] - 1) < 0:
        raise ValueError(f"modulus is {modulus}; give one of degree at least 1")
    if n_deg is None:
        n_deg = top // 2 if d_deg is None else top - checks.integer("d_deg", d_deg, 0, top)
    n_deg = checks.integer("n_deg", n_deg, 0, top)
    d_deg = top - n_deg if d_deg is None else checks.integer("d_deg", d_deg, 0, top - n_deg)
    if (found := _fraction(f, modulus, n_deg, d_deg)) is None:
        raise ValueError(
            f"{checks.brief(f)} is no fraction with n_deg={n_deg} and d_deg={d_deg} modulo "
            f"{checks.brief(modulus)}; try other degrees"
        )
    return found


def pade(f: Poly, m: int, n: int) -> tuple[Poly, Poly]:
    _require_field(f)
    if (found := _fraction(f, f.ring.gen() ** (m + n + 1), m, n)) is None:
        raise ValueError(
            f"{checks.brief(f)} has no Padé approximant with m={m} and n={n}; try other degrees"
        )
    return found


def _fraction(f: Poly, modulus: Poly, n_deg: int, d_deg: int) -> tuple[Poly, Poly] | None:
    pairs = _remainders(f % modulus, modulus)
    n, d = next(pair for pair in pairs if pair[0].flat_degrees[0] <= n_deg)
    if d.flat_degrees[0] > d_deg or xgcd(d, modulus)[0] != 1:
        return None
    return n / leading(d, 0), d / leading(d, 0)


def least_recurrence(series: P, count: int) -> P:
    """Return the minimal polynomial of a sequence, given its terms as descending coefficients.

    Euclid's algorithm finds what Berlekamp and Massey's does; see Dornstetter, "On the equivalence
    between Berlekamp's and Euclid's algorithms" (1987).
    """
    _require_field(series)
    pairs = _remainders(series, series.ring.gen() ** count)
    u = next(u for r, u in pairs if r.flat_degrees[0] < u.flat_degrees[0])
    return u / leading(u, 0)


def is_primitive(f: Poly) -> bool:
    """Whether X generates the units modulo an irreducible polynomial."""
    units, X = f.ring.domain.order ** f.flat_degrees[0] - 1, f.ring.gens()[0]
    primes, complete = number_theory.prime_factors(units)
    if not X % f or any(power(X, units // prime, f) == 1 for prime in primes):
        return False
    if not complete:
        raise ValueError(
            f"whether {checks.brief(f)} is primitive depends on the factors of q^n - 1, which "
            "cannot be found quickly; give a lower degree"
        )
    return True


def _require_field(f: Poly) -> None:
    if f.ring.base or not f.ring.ground.is_field:
        raise TypeError(
            f"Euclid's algorithm needs a field, not {f.ring.base_ring()}; use change_ring first, "
            "or gcd and resultant, which work in every ring"
        )


def _remainders(f: P, g: P) -> Iterator[tuple[P, P]]:
    """Yield each remainder r of Euclid's algorithm, with the u for which r = u f modulo g."""
    u, w = f.ring.one(), f.ring.zero()
    yield f, u
    while g:
        yield g, w
        quotient, remainder = divmod(f, g)
        f, g, u, w = g, remainder, w, u - quotient * w
    yield g, w
