"""Maps from a field into its extensions, chosen so that they compose.

Here a field is its key, and an element is its label. The *standard* field of an order is the one
with the default modulus.
"""

from __future__ import annotations

import functools
from collections.abc import Callable

import numpy as np

from .._kernels import contexts
from .._kernels.arrays import Array
from .._kernels.number_theory import digits, echelon_form, prime_factors
from . import moduli
from .moduli import Key

_QUICK = 32  # past this degree, the roots of a modulus take seconds to find


class Embedding:
    """The map that sends the root of the small modulus to one of its roots in the large field."""

    def __init__(self, small: Key, large: Key, root: int) -> None:
        self._K, self._p, self._degree = contexts.flint_context(*large), large[0], large[1]
        self._basis = [self._K.element(root) ** i for i in range(small[1])]

    def up(self, label: int) -> int:
        """Return the image."""
        pairs = zip(digits(int(label), self._p), self._basis, strict=False)
        return self._K.label(sum((digit * power for digit, power in pairs), self._K.zero))

    def down(self, label: int) -> int | None:
        """Return the element that has this image, if there is one."""
        coefficients = self._coordinates(int(label)) @ self._inverse
        found = sum(int(c) % self._p * self._p**i for i, c in enumerate(coefficients))
        return found if self.up(found) == label else None

    def _coordinates(self, label: int) -> Array:
        return np.array([label // self._p**i % self._p for i in range(self._degree)], object)

    @functools.cached_property
    def _inverse(self) -> Array:
        """A matrix over GF(p) that takes the digits of an image to those of its source."""
        rows = [self._coordinates(self._K.label(b)) for b in self._basis]
        reduced = echelon_form(self._p, np.hstack([rows, np.eye(len(rows), dtype=int)]))
        inverse = np.zeros((self._degree, len(rows)), object)
        inverse[(reduced != 0).argmax(axis=1)] = reduced[:, self._degree :]
        return inverse


@functools.lru_cache(64)
def embedding(small: Key, large: Key) -> Embedding:
    """Return the one embedding that the package uses.

    The root of a Conway polynomial goes to the norm of the root of the larger one. Without those,
    it goes to the least root that agrees with the embeddings of the small field's own subfields.
    There always is one: see Bosma, Cannon and Steel, "Lattices of compatibly embedded finite
    fields" (1997). A field that is not standard goes by way of the one that is.
    """
    (p, m, modulus), n = small, large[1]
    if m == 1 or small == large:
        return Embedding(small, large, p if m > 1 else 1)
    if small != (usual := standard(p, m)):
        root = embedding(usual, large).up(embedding(usual, small).down(p) or 0)
        return Embedding(small, large, root)
    K, conway = contexts.flint_context(*large), moduli.conway_modulus(p, n)
    if conway and (conway == large[2] or n <= _QUICK):
        anchor = K.element(p if conway == large[2] else min(K.roots(digits(conway, p))))
        return Embedding(small, large, K.label(anchor ** ((p**n - 1) // (p**m - 1))))
    below = [standard(p, m // r) for r in prime_factors(m)[0] if r < m]
    wanted = {embedding(key, small).up(p): embedding(key, large).up(p) for key in below}
    maps = (Embedding(small, large, root) for root in sorted(K.roots(digits(modulus, p))))
    return next(each for each in maps if all(each.up(x) == y for x, y in wanted.items()))


def standard(p: int, degree: int) -> Key:
    return p, degree, moduli.default_modulus(p, degree)


def has_copy(large: Key, small: Key) -> bool:
    """Whether the first field has a subfield with as many elements as the second."""
    return large[0] == small[0] and large[1] % small[1] == 0


def is_placed(key: Key) -> bool:
    """Whether a field lies in its extensions by itself. Its hashes need the standard field."""
    return key[1] <= _QUICK or key == standard(*key[:2])


def least_form(key: Key, label: int) -> tuple[Key, int]:
    """Return the least standard field that has an element, and its label there.

    Equal elements have the same form. One that generates a field that is not placed stays as it is.
    """
    p, degree, _ = key
    if label < p:
        return standard(p, 1), label
    x, m = contexts.flint_context(*key).element(label), degree
    for r in prime_factors(degree)[0]:
        while m % r == 0 and x ** (p ** (m // r)) == x:
            m //= r
    home = standard(p, m) if m < degree or is_placed(key) else key
    return home, label if home == key else embedding(home, key).down(label) or 0


def moved(source: Key, target: Key, label: int) -> int | None:
    """Return an element's label in another field, if it lies there."""
    if source[0] == target[0] and not has_copy(target, source):
        source, label = least_form(source, label)
    return embedding(source, target).up(label) if has_copy(target, source) else None


def mapped(function: Callable[[int], int | None], labels: Array) -> Array:
    """Apply a function to each label, calling it once for each that is distinct."""
    distinct, places = np.unique(labels, return_inverse=True)
    images: Array = np.array(list(map(function, distinct.tolist())), object)
    return images[places].reshape(labels.shape)
