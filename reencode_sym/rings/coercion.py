"""The one rule by which two operands meet.

Integers go into any ring, a field into its extensions, a base ring into its polynomials, and
a ring into one with more variables, into its fractions, and into its quotients. Arithmetic
then sees like operands only.
"""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterable
from typing import Any

from .parent import Ring, RingElement

_OTHER = "the other operand"


def common_parent(ours: Ring, theirs: Ring, name: str = _OTHER) -> Any:
    """Return the least ring that both go into, or raise a ``TypeError`` about ``name``.

    Of two rings with the same variables it is the first, unless only that one is a tower.
    """
    if ours is theirs:
        return ours
    if not (ours.commutes and theirs.commutes):
        return theirs.beside(ours, name) if ours.commutes else ours.beside(theirs, name)
    if ours.cover or theirs.cover:
        return ours.beside(theirs, name) if ours.cover else theirs.beside(ours, name)
    ground = ours.ground
    if ground is not theirs.ground and not ground.contains(theirs.ground):
        if not theirs.ground.contains(ground):
            raise ground.mismatch(name, theirs.ground)
        ground = theirs.ground
    own, other = set(ours.letters), set(theirs.letters)
    if not (own >= other or own <= other):
        both = ", ".join(map(str, dict.fromkeys(ours.letters + theirs.letters)))
        raise TypeError(
            f"{name} is in {theirs}, and neither that ring nor {ours} has all the variables of "
            f"the other; build both in one ring with the variables {both}"
        )
    larger = theirs if own < other or (own == other and ours.split and not theirs.split) else ours
    return larger if larger.ground is ground else larger.over(ground)


def common_parent_of(name: str, rings: Iterable[Ring]) -> Any:
    """Return the least ring that all go into, whatever their order, or None if there are none."""
    distinct = list({id(ring): ring for ring in rings}.values())
    if len({id(ring.ground) for ring in distinct}) > 1:
        distinct.sort(key=lambda ring: -getattr(ring.ground, "degree", 0))
    distinct.sort(key=lambda ring: -len(ring.letters))
    join = functools.partial(common_parent, name=name)
    return functools.reduce(join, distinct) if distinct else None


def unify(x: RingElement, y: object, name: str = _OTHER) -> tuple[Any, Any] | None:
    """Return both in their common parent, or None if the second is no kind of scalar."""
    ring = x.parent()
    if isinstance(y, RingElement):
        ring = common_parent(ring, y.parent(), name)
        return ring.coerce(x), ring.coerce(y)
    c = ring.ground.operand(name, y)
    return None if c is None else (x, ring.constant(c))


def mixed(apply: Callable[[Any, Any], Any], x: RingElement, y: object, swap: bool = False) -> Any:
    """Apply an operator to operands that are not alike. ``swap`` puts the second on the left."""
    if (pair := unify(x, y)) is None:
        return NotImplemented
    return apply(pair[1], pair[0]) if swap else apply(*pair)


def binary(apply: Callable[[Any, Any], Any], name: str = "") -> Any:
    """Return an operator that calls a method on like operands, or with no name its reflection."""

    def method(self: Any, other: Any) -> Any:
        if name and type(other) is type(self) and other.ring is self.ring:
            return getattr(self, name)(other)
        return mixed(apply, self, other, swap=not name)

    return method
