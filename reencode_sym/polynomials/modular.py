"""Arithmetic in X modulo a polynomial, by FLINT over a finite field and by Euclid elsewhere."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from .. import _checks
from .._kernels import contexts, products

if TYPE_CHECKING:
    from .polynomial import Polynomial
    from .ring import PolynomialRing


def to_flint(f: Polynomial) -> Any:
    """Convert a polynomial in X of a dense ring."""
    domain = f.ring.domain
    F = contexts.flint_context(*domain.key)
    return F.polynomial(list(map(F.element, domain.labels(f.rows.ravel()))))


def from_flint(ring: PolynomialRing, f: Any) -> Polynomial:
    F = contexts.flint_context(*ring.domain.key)
    return ring.from_vector(ring.domain.K.from_labels(list(map(F.label, f.coeffs()))))


def xgcd(f: Polynomial, g: Polynomial) -> tuple[Polynomial, Polynomial, Polynomial]:
    if f.ring.dense and min(f.degree(), g.degree()) > 4:
        d, u, v = (from_flint(f.ring, h) for h in to_flint(f).xgcd(to_flint(g)))
        return d, u, v
    *_, (d, u), _ = _remainders(f, g)
    if not d:
        return d, d, d
    v, c = (d - u * f) / g if g else g, d.leading_coefficient()
    return d / c, u / c, v / c


def inverse_mod(f: Polynomial, modulus: Polynomial) -> Polynomial:
    d, u, _ = xgcd(f % modulus, modulus)
    if d != 1:
        raise ValueError(
            f"{_checks.brief(f)} has no inverse modulo {_checks.brief(modulus)}, since they share "
            f"the factor {_checks.brief(d)}; give a modulus that is coprime to it"
        )
    return u


def inverse_series(f: Polynomial, count: int) -> Polynomial:
    ring = f.ring
    if not f.truncate(1).divides(1):
        raise ValueError(
            f"the constant term of {_checks.brief(f)} has no inverse, so neither has the series; "
            "divide out any power of X first"
        )
    if ring.dense:
        _checks.room(f"n={_checks.brief(count)}", count, 2**23)
        return ring.from_rows(products.inverse_series(ring.domain.K, f.rows, count))
    inverse, known = 1 / f.truncate(1), 1
    while known < count:
        known = min(2 * known, count)
        inverse = (inverse * (2 - (f.truncate(known) * inverse).truncate(known))).truncate(known)
    return inverse.truncate(count)


def rational_reconstruction(
    f: Polynomial, modulus: Polynomial, n_deg: int | None, d_deg: int | None
) -> tuple[Polynomial, Polynomial]:
    if (top := modulus.degree() - 1) < 0:
        raise ValueError(f"modulus is {modulus}; give one of degree at least 1")
    if n_deg is None:
        n_deg = top // 2 if d_deg is None else top - _checks.integer("d_deg", d_deg, 0, top)
    n_deg = _checks.integer("n_deg", n_deg, 0, top)
    d_deg = top - n_deg if d_deg is None else _checks.integer("d_deg", d_deg, 0, top - n_deg)
    n, d = next(pair for pair in _remainders(f % modulus, modulus) if pair[0].degree() <= n_deg)
    if d.degree() > d_deg or d.gcd(modulus) != 1:
        raise ValueError(
            f"{_checks.brief(f)} is no fraction with n_deg={n_deg} and d_deg={d_deg} modulo "
            f"{_checks.brief(modulus)}; try other degrees"
        )
    return n / d.leading_coefficient(), d.monic()


def _remainders(f: Polynomial, g: Polynomial) -> Iterator[tuple[Polynomial, Polynomial]]:
    """Yield each remainder r of Euclid's algorithm, with the u for which r = u f modulo g."""
    if not f.ring.scalars.p and not f.field.is_Field:
        raise TypeError(f"Euclid's algorithm needs a field, not {f.field}; use change_ring first")
    u, w = f.ring.one(), f.ring.zero()
    yield f, u
    while g:
        yield g, w
        quotient, remainder = divmod(f, g)
        f, g, u, w = g, remainder, w, u - quotient * w
    yield g, w
