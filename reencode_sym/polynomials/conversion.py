"""Polynomials from whatever a user has, and from one ring to another."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from .._kernels import bivariate
from .._support import checks
from .._support.libraries import is_galois
from ..fields import domain_of, inputs
from ..rings import Ground, Ring
from . import reading, sympy_bridge
from .covered import CoveredElement
from .element import P, Poly
from .raw import RawRing
from .sympy_bridge import is_sympy
from .sympy_ground import SympyGround, expression, sympy_ground


def ground_of(field: Any) -> Ground:
    """Return the ground for the first argument of a ring."""
    if isinstance(field, Ground):
        return field
    if isinstance(field, Ring) and not field.letters:
        return field.ground
    if type(field).__module__.startswith("sympy.polys.domains") and not field.is_FiniteField:
        return sympy_ground(field)
    return domain_of(field)


def convert(ring: RawRing[Any], name: str, value: Any) -> Any:
    if isinstance(value, CoveredElement):
        value = value.as_polynomial(name)
    if isinstance(value, Poly):
        return value if value.ring is ring else _from_polynomial(ring, name, value)
    if (n := checks.bare_integer(value)) is not None:
        return ring.constant(ring.ground.read(name, n if isinstance(value, str) else value))
    if isinstance(value, str):
        return reading.read(ring, value)
    if is_sympy(value):
        return sympy_bridge.from_sympy(ring, value)
    if isinstance(value, Mapping):
        return _from_dict(ring, name, value)
    if is_galois(value, "Poly"):
        value = value.coeffs[::-1]
    if not checks.is_list(value):
        return ring.constant(ring.ground.read(name, value))
    domain, count = ring.ground.domain, ring.ngens()
    nested = count > 1 and hasattr(value, "__getitem__") and len(value) and checks.is_list(value[0])
    rows = [(f"{name}[{j}]", row) for j, row in enumerate(value)] if nested else [(name, value)]
    if domain and not ring.base and not nested:
        return ring.from_vector(inputs.vector(domain, name, value))
    if ring.dense:
        return ring.from_rows(
            bivariate.stack(domain.K, [inputs.vector(domain, *row) for row in rows])
        )
    items = (enumerate(checks.sequence(where, row, "coefficients")) for where, row in rows)
    terms = {(i, j, *ring.origin)[:count]: c for j, row in enumerate(items) for i, c in row}
    return _from_dict(ring, name, terms)


def change_ring(f: P, field: Any, values: Mapping[Any, Any] | None) -> P:
    old = f.ring
    if isinstance(field, RawRing):
        if not set(old.variables) & set(field.letters):
            new = field.relative(base=field, variables=old.variables, order=old.order)
            changed = change_ring(f, field.ground, values)
            return convert(new.distinctly_named(), "the polynomial", changed)
        if len(field.letters) != len(old.letters):
            raise ValueError(
                f"field is {field}, which has not as many variables as {old}; use subs"
            )
        changed = change_ring(f, field.ground, values)
        return convert(field, "the polynomial", changed)
    new = old.over(ground_of(field))
    if not isinstance(values, Mapping | None):
        raise TypeError(f"values must be a dict such as {{b: 3}}, not {checks.brief(values)}")
    given = {str(key): new.ground.read(f"values[{key}]", v) for key, v in (values or {}).items()}
    if unknown := set(given) - set(() if old.ground.p else old.ground.constants("")):
        raise ValueError(f"values has {sorted(unknown)}, which are no indeterminates of {old}")
    if not old.ground.p:
        return new.from_terms(
            {u: c for u, c in sympy_bridge.specialised(f, new, given).items() if c}
        )
    if not new.ground.domain:
        raise ValueError(
            f"field is {new.ground}, which is no finite field; give GF({old.ground.p}^m)"
        )
    return embedded(f, new)


def embedded(f: Poly, ring: RawRing[Any]) -> Any:
    """Return f in a ring with the same letters, over a larger or a smaller finite field."""
    source, target = f.ring.domain, ring.domain
    if ring.dense:
        return ring.from_rows(target.carried(source, f.rows))
    terms = f.terms
    images = target.elements(target.carried(source, source.raw(terms.values())))
    return ring.from_terms(dict(zip(terms, images, strict=True)))


def _from_polynomial(ring: RawRing[Any], name: str, f: Poly) -> Poly:
    """Match variables as arithmetic does or, where no name is shared, by their positions."""
    source, domain = f.ring, ring.ground.domain
    if domain and (theirs := source.ground.domain):
        if theirs is not domain:
            domain.require_related(name, theirs.key)
    elif type(ring.ground) is type(source.ground) is SympyGround and (
        not ring.ground.contains(source.ground) or ring.ground.constants("").keys() & source.letters
    ):
        return sympy_bridge.from_sympy(ring, expression(f))
    elif not ring.ground.contains(source.ground):
        raise ring.ground.mismatch(name, source.ground)
    places = [ring.letters.index(x) if x in ring.letters else None for x in source.letters]
    if None not in places or all(f.flat_degrees[i] <= 0 for i, j in enumerate(places) if j is None):
        return ring.moved(f, places)
    if len(places) != len(ring.letters) or set(source.letters) & set(ring.letters):
        raise TypeError(
            f"{name} is in {source}, and has a variable that {ring} lacks; use subs, or build both "
            "in the same ring"
        )
    return ring.moved(f, range(len(places)))


def _from_dict(ring: RawRing[Any], name: str, value: Mapping[Any, Any]) -> Poly:
    terms: dict[Any, Any] = {}
    for key, c in value.items():
        listed = [key] if ring.ngens() == 1 and checks.is_integer(key) else key
        exponents = checks.integers(f"the key {checks.brief(key)} of {name}", listed, 0)
        own, where = ring.for_each(f"a key of {name}", exponents), f"{name}[{key}]"
        parts = (
            convert(ring.base, where, c).terms if ring.base else {(): ring.ground.read(where, c)}
        )
        terms |= {(*u, *own): part for u, part in parts.items() if part}
    return ring.from_terms(terms)
