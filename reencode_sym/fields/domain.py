"""A field as the rest of the package sees it: checked input in, galois arrays out."""

from __future__ import annotations

import functools
from collections.abc import Set
from typing import Any

import galois
import numpy as np

from .. import _checks
from .._kernels import bivariate, contexts, univariate, vectors
from .._kernels.arrays import Array, Matrix, Vector
from .._kernels.arrays import Element as Raw
from .._kernels.contexts.tables import Logarithmic
from . import element as elements
from . import foreign
from .construction import GF, Field, galois_class
from .printing import Printer

_LARGEST_SCAN = 2**12


class Domain:
    """A galois class with its arithmetic context ``K``.

    Two domains are equal when their labels mean the same: same characteristic, same modulus.
    """

    def __init__(self, field: Field, K: contexts.Context | None = None) -> None:
        self.field = field
        self.p, self.degree, self.order = field.characteristic, field.degree, field.order
        self.modulus = int(field.irreducible_poly) if self.degree > 1 else self.p
        self.generator = int(field.primitive_element)
        self.key = (self.p, self.degree, self.modulus)
        self.K = K or contexts.context(*self.key)
        self.element_bytes = 128 if self.K.dtype.hasobject else self.K.dtype.itemsize
        self._dtype = field.dtypes[0]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Domain) and self.key == other.key

    def __hash__(self) -> int:
        return hash(self.key)

    def __str__(self) -> str:
        return self.field.name

    def __reduce__(self) -> tuple[Any, ...]:
        return _restore, (*self.key, self.generator)

    def source(self) -> str:
        """Return Python that builds the field."""
        modulus = f", {self.modulus}" if self.degree > 1 else ""
        generator = f", primitive_element={self.generator}" if self.order > 2**64 else ""
        return f"rs.GF({self.order}{modulus}{generator})"

    @functools.cached_property
    def Element(self) -> type[elements.Element]:
        """The class of this field's single elements, which takes a label."""
        return elements.element_class(self)

    def operand(self, name: str, value: Any) -> Any:
        """Return an operand of arithmetic as an element, or None. An integer is a multiple of 1."""
        if isinstance(value, elements.Element) or (
            isinstance(value, galois.FieldArray) and not value.ndim
        ):
            return self.Element(self.label(name, value))
        if type(value) is not int and (label := foreign.label(self, name, value)) is not None:
            return self.Element(label)
        return self.Element(int(value) % self.p) if _checks.is_integer(value) else None

    def read(self, name: str, value: Any) -> Any:
        """Return an argument as an element. An integer is a label."""
        return self.Element(self.label(name, value))

    def require(self, name: str, other: Any) -> None:
        """Refuse an argument that belongs to another field."""
        if other is not self and other != self:
            theirs, ours = str(other), str(self)
            if theirs == ours:
                theirs += f" with modulus {other.field.irreducible_poly}"
                ours += f" with modulus {self.field.irreducible_poly}"
            raise TypeError(f"{name} is over {theirs}, not {ours}; build both over the same field")

    def label(self, name: str, value: Any) -> int:
        """Check one element, given as a label, as text, or as an element of any library's."""
        if type(value) is not int and not isinstance(value, elements.Element | np.integer):
            value = self._translated(name, value)
        if isinstance(value, galois.FieldArray) and value.ndim == 0:
            self.require(name, domain_of(type(value)))
        elif isinstance(value, elements.Element):
            self.require(name, value.domain)
        elif not _checks.is_integer(value):
            raise TypeError(
                f"{name} must be an element of {self} or an integer label, "
                f"not {_checks.brief(value)} ({type(value).__name__})"
            )
        label = int(value)
        if not 0 <= label < self.order:
            raise ValueError(
                f"{name} is {_checks.brief(label)}, which is no label of {self}; "
                f"labels run from 0 to {_checks.brief(self.order - 1)}"
            )
        return label

    def _translated(self, name: str, value: Any) -> Any:
        from .reading import read_element

        if isinstance(value, str):
            return read_element(self, name, value)
        label = foreign.label(self, name, value)
        return foreign.constant(name, value) if label is None else label

    def element(self, name: str, value: Any) -> Raw:
        """Check one element, and return it raw."""
        return self.K.from_labels([self.label(name, value)])[0]

    def word(
        self, name: str, values: Any, length: int, letter: str = "n", gaps: list[int] | None = None
    ) -> Vector:
        """Like :meth:`vector`, for a list whose length is known by a letter."""
        symbols = self.vector(name, values, gaps)
        if len(symbols) != length:
            raise ValueError(f"{name} has length {len(symbols)}; give {letter} = {length} symbols")
        return symbols

    def vector(self, name: str, values: Any, gaps: list[int] | None = None) -> Vector:
        """Check a list of elements, and return a new raw vector.

        If ``gaps`` is given, None is read as 0 and its position is added to that list.
        """
        if isinstance(values, bytes | bytearray):
            values = np.frombuffer(values, np.uint8)
        if isinstance(values, np.ndarray) and values.ndim > 1:
            raise ValueError(f"{name} must be one-dimensional, not of shape {values.shape}")
        if (raw := self.plain_array(name, values)) is not None:
            return raw
        if isinstance(values, Set):
            raise TypeError(f"{name} must be in order, not a set; give a list")
        if isinstance(values, np.ndarray) and values.ndim:
            values = values.tolist()  # a masked entry becomes None
        items = _checks.sequence(name, values, f"elements of {self}")
        if set(map(type, items)) != {int} or min(items) < 0 or max(items) >= self.order:
            for i, item in enumerate(items):
                if item is None and gaps is not None:
                    gaps.append(i)
                    items[i] = 0
                else:
                    items[i] = self.label(f"{name}[{i}]", item)
        return self.K.from_labels(items)

    def rows(
        self, name: str, values: Any, length: int | None = None, letter: str = "n"
    ) -> tuple[Matrix, bool]:
        """Check one list of elements or several. Return a raw matrix, and if there were several."""
        first = values[0] if isinstance(values, list | tuple) and len(values) else None
        many = getattr(values, "ndim", 1) == 2 or _checks.is_list(first)
        raw = self.plain_array(name, values) if many else None
        if raw is not None and length in (None, raw.shape[1]):
            return raw, True
        items = (
            [(f"{name}[{i}]", row) for i, row in enumerate(values)] if many else [(name, values)]
        )
        found = [
            self.vector(*item) if length is None else self.word(*item, length, letter)
            for item in items
        ]
        return bivariate.stack(self.K, found), many

    def points(self, points: Any) -> tuple[Vector, Vector]:
        """Check a list of pairs, and return their raw abscissas and ordinates."""
        pairs = _checks.pairs("points", points, self.label)
        xs, ys = self.K.from_labels(pairs).reshape(-1, 2).T
        return xs.copy(), ys.copy()

    def plain_array(self, name: str, values: Any) -> Array | None:
        """Return a raw copy of an integer array of valid labels, and None for anything else."""
        if isinstance(values, galois.FieldArray):
            if type(values) is not self.field:
                self.require(name, domain_of(type(values)))
            values = np.asarray(values)
        if type(values) is not np.ndarray or values.dtype.kind not in "iu" or not values.ndim:
            return None
        doubtful = values.size and (values.dtype.kind == "i" or 256**values.itemsize > self.order)
        if doubtful and (int(values.min()) < 0 or int(values.max()) >= self.order):
            return None
        return self.K.from_labels(values)

    def labels(self, raw: Array) -> Any:
        """Return nested lists of integer labels."""
        return self.K.to_labels(raw).tolist()

    def wrap(self, raw: Array | Raw) -> galois.FieldArray:
        """Return a new galois array, or scalar, for raw elements."""
        labels = self.K.to_labels(np.asarray(raw, self.K.dtype))
        # Unlike a view, an array that numpy creates empty is not checked again by galois.
        array = np.ndarray.__new__(self.field, labels.shape, self._dtype)
        np.asarray(array)[...] = labels
        return array

    def adopt(self, raw: Array) -> galois.FieldArray:
        """Like :meth:`wrap`, but it may keep the memory of a contiguous array."""
        if raw.dtype != self._dtype or raw.dtype.hasobject or not raw.size:
            return self.wrap(raw)
        return np.ndarray.__new__(self.field, raw.shape, raw.dtype, raw.data)

    def scalar(self, label: int, generator: str = "a") -> galois.FieldArray:
        """Return a galois scalar that prints as an element. Other scalars of its class do not."""
        scalar = self.wrap(self.K.from_labels([label]).reshape(()))
        printer = Printer((generator,), False, self)
        vars(scalar)["_display"] = functools.partial(_spell, printer, np.asarray(scalar))
        return scalar

    def printer(self, latex: bool) -> Printer:
        return Printer(("a",), latex, self)

    def pairs(self, xs: Vector, ys: Vector) -> list[tuple[elements.Element, elements.Element]]:
        """Return points for a user, given their raw coordinates."""
        columns = (map(self.Element, self.labels(column)) for column in (xs, ys))
        return list(zip(*columns, strict=True))

    def root_logarithm(self, label: int) -> int | None:
        """Return e with label = a^e, where the root a of the modulus is primitive and tabulated."""
        K = contexts.fastest(*self.key)
        if self.degree > 1 and isinstance(K, Logarithmic) and K.exp[1] == self.p:
            return int(K.log[label])
        return None

    def roots(self, coefficients: Vector) -> Vector:
        """Return the distinct roots of a nonzero polynomial."""
        K = self.K
        coefficients = coefficients[: vectors.length(K, coefficients)]
        if len(coefficients) <= 1:
            return K.zeros(0)
        if self.order <= _LARGEST_SCAN:
            everything = K.from_labels(np.arange(self.order))
            roots: Vector = everything[K.is_zero(univariate.evaluate(K, coefficients, everything))]
            return roots
        return K.from_labels(contexts.flint_context(*self.key).roots(self.labels(coefficients)))

    def random(
        self, rng: np.random.Generator, shape: int | tuple[int, ...], least: int = 0
    ) -> Array:
        """Return uniform raw elements whose labels are at least ``least``."""
        if self.order <= 2**63:
            return self.K.from_labels(rng.integers(least, self.order, shape))
        size = self.order.bit_length() // 8 + 16  # the spare bytes make the bias negligible
        draws = [int.from_bytes(rng.bytes(size), "little") for _ in range(int(np.prod(shape)))]
        labels = [least + draw % (self.order - least) for draw in draws]
        return self.K.from_labels(labels).reshape(shape)


def _spell(printer: Printer, label: Array, *_: object, **__: object) -> str:
    return printer.element(int(label))


def domain_of(field: object, name: str = "field") -> Domain:
    """Return the domain of a galois class, of a prime field of sympy's, or of SageMath's."""
    if isinstance(field, Domain):
        return field
    if isinstance(field, type) and issubclass(field, galois.FieldArray) and field.order:
        return _cached(field)
    if type(field).__module__.startswith("sympy.") and getattr(field, "is_FiniteField", False):
        return _cached(GF(sympy_characteristic(name, field)))
    if foreign.is_sage_field(field):
        sage: Any = field
        return _cached(GF(int(sage.order()), str(sage.modulus()) if sage.degree() > 1 else None))
    raise TypeError(f"{name} must be a field such as rs.GF(8), not {_checks.brief(field)}")


def sympy_characteristic(name: str, field: Any) -> int:
    """Return p for sympy's GF(p), and refuse its GF(n) for any other n."""
    n = int(field.mod)
    if not galois.is_prime(n):
        raise TypeError(
            f"{name} uses sympy's GF({n}), which is the ring of integers modulo {n} and not a "
            "field; build the field with rs.GF, and write its elements as polynomials in a"
        )
    return n


_cached = functools.cache(Domain)


def _restore(p: int, degree: int, modulus: int, generator: int) -> Domain:
    return _cached(galois_class(p, degree, modulus, generator))
