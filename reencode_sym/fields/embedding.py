"""Maps from a field into an extension of it."""

from __future__ import annotations

import functools
from collections.abc import Callable

import numpy as np

from .._caching import RECENT
from .._kernels import contexts, number_theory
from .._kernels.arrays import Array
from . import moduli
from .domain import Domain

_ANCHORED = 32  # past this degree, the roots of a Conway polynomial take seconds to find


class Embedding:
    """The map that sends the root of the small modulus to one of its roots in the large field.

    Each field has an *anchor*, which is a fixed root of its Conway polynomial. The small anchor
    goes to the norm of the large one, so embeddings compose whatever the moduli are. A field with
    no anchor offers its own root. If that fits no embedding, the root of least label is taken.
    """

    def __init__(self, small: Domain, large: Domain) -> None:
        self.small, self.large = small, large
        root = large.zero
        if small.degree > 1:
            norm = large.of_label(_anchor(large)) ** ((large.order - 1) // (small.order - 1))
            roots = list(map(large.of_label, _roots(large, small.modulus)))
            digits = list(enumerate(number_theory.digits(_anchor(small), small.p)))
            root = next((x for x in roots if sum(c * x**i for i, c in digits) == norm), roots[0])
        self._basis = [root**i for i in range(small.degree)]

    def up(self, label: int) -> int:
        """Return the label of the image."""
        pairs = zip(number_theory.digits(int(label), self.small.p), self._basis, strict=False)
        return sum((digit * power for digit, power in pairs), self.large.zero).to_integer()

    def down(self, label: int) -> int | None:
        """Return the label that has this image, if there is one."""
        p, label = self.small.p, int(label)
        digits = np.array([label // p**i % p for i in range(self.large.degree)], object)
        found = sum(int(c) % p * p**i for i, c in enumerate(digits @ self._inverse))
        return found if self.up(found) == label else None

    @functools.cached_property
    def _inverse(self) -> Array:
        """A matrix over GF(p) that takes the digits of an image to those of its source."""
        p, m, size = self.small.p, self.small.degree, self.large.degree
        rows = [[b.to_integer() // p**i % p for i in range(size)] for b in self._basis]
        reduced = number_theory.echelon_form(
            p, np.hstack([np.array(rows, object), np.eye(m, dtype=int)])
        )
        inverse = np.zeros((size, m), object)
        inverse[(reduced != 0).argmax(axis=1)] = reduced[:, size:]
        return inverse


def _roots(domain: Domain, modulus: int) -> list[int]:
    digits = number_theory.digits(modulus, domain.p)
    return sorted(contexts.flint_context(*domain.key).roots(digits))


def _anchor(domain: Domain) -> int:
    conway = domain.degree <= _ANCHORED and moduli.conway_modulus(domain.p, domain.degree)
    return _roots(domain, conway)[0] if conway and conway != domain.modulus else domain.p


def contains(large: Domain, small: Domain) -> bool:
    """Whether the first field has a copy of the second."""
    return large.p == small.p and large.degree % small.degree == 0


embedding = functools.lru_cache(RECENT)(Embedding)


def carried(source: Domain, target: Domain, raw: Array) -> Array:
    """Return raw elements in a field that contains theirs, or that lies in it and holds them."""
    labels = source.K.to_labels(raw)
    if contains(target, source):
        same = source.degree == 1 or source.key == target.key
        return target.K.from_labels(
            labels if same else mapped(embedding(source, target).up, labels)
        )
    if not contains(source, target):
        raise ValueError(
            f"field is {target}, which neither contains {source} nor lies in it; "
            f"give GF({source.p}^m) for a multiple or a divisor m of {source.degree}"
        )

    def down(label: int) -> int:
        if (found := embedding(target, source).down(label)) is None:
            raise ValueError(f"{source.of_label(label)} is not in {target}; give a larger field")
        return found

    return target.K.from_labels(mapped(down, labels))


def mapped(function: Callable[[int], int | None], labels: Array) -> Array:
    """Apply a function to each label, calling it once for each that is distinct."""
    distinct, places = np.unique(labels, return_inverse=True)
    images: Array = np.array(list(map(function, distinct.tolist())), object)
    return images[places].reshape(labels.shape)
