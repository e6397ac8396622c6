"""A field as the rest of the package sees it: checked input in, and wrapped output out."""

from __future__ import annotations

import functools
from collections.abc import Iterable
from fractions import Fraction
from typing import Any

import galois
import numpy as np

from .._kernels import contexts, univariate, vectors
from .._kernels.arrays import Array, Vector
from .._kernels.arrays import Element as Raw
from .._support import checks
from ..errors import Incomparable
from ..rings import Ground
from . import classes, embedding, foreign, printing, reading
from .element import FieldElement
from .moduli import Key
from .printing import Printer

_LARGEST_SCAN = 2**12, 2**16  # for roots in a prime field, and in an extension
_ONE_FIELD = "build both over the same field, or map one with change_ring"


class Domain(Ground):
    """A field with its arithmetic context ``K``. It is also the ground of that field's rings."""

    is_field = True

    def __init__(self, field: Any, key: Key, name: str) -> None:
        self.field, self.domain = field, self
        self.key, self.name = key, name  # the name is that of the root of the modulus
        self.p, self.degree, self.modulus = key
        self.order: int = self.p**self.degree

    def label_of_integer(self, name: str, n: int) -> int:
        """Read an integer in a word, a point or a list, unless it may be a label."""
        if self.degree > 1 and abs(n) >= self.p:
            shown = checks.brief(n)
            raise ValueError(
                f"{name} is {shown}, which over {self} may be a label or a multiple of 1; give "
                "labels as bytes, F.from_labels(values) or F.from_integer(n), and write "
                f"F({shown}) for {shown} times 1"
            )
        return n % self.p

    def operand(self, name: str, value: Any) -> Any:
        """Return an operand of arithmetic as a coefficient, or None if it is of another kind."""
        if type(value) is int or isinstance(value, bool | np.bool_):
            return self.integer(int(value))
        if checks.is_integer(value):
            return self.integer(int(value))
        if isinstance(value, Fraction):
            return self.integer(value.numerator) / self.integer(value.denominator)
        if known := foreign.identify(value):
            return self.of_label(self.label_from(name, *known))
        if isinstance(value, galois.FieldArray | galois.Poly):
            raise Incomparable(
                f"{name} is galois's {checks.brief(value)}; convert it first, with "
                "vector(array), matrix(array) or ring(f)"
            )
        return None

    def adopt(self, raw: Array) -> Any:
        """Return a word, or a matrix of them, for raw elements. It may keep their memory."""
        if raw.ndim > 2:
            return list(map(self.adopt, raw))
        if self.K is not (K := self.field.domain.K):
            raw = K.from_labels(self.K.to_labels(raw))
        return self.field.array(raw)

    def wrap(self, raw: Array) -> Any:
        """Like :meth:`adopt`, on a copy."""
        return self.adopt(raw.copy())

    def sibling(self, order: int) -> Domain:
        """Return the domain of another field."""
        return type(self.field)(order).domain

    def written(self, labels: Any) -> str:
        """Return Python for a nested list of elements, which this field's readers take."""
        if isinstance(labels, list | tuple):
            inner = ", ".join(map(self.written, labels))
            return f"[{inner}]" if isinstance(labels, list) else f"({inner})"
        return repr(self._literal(labels))

    @functools.cached_property
    def generator(self) -> int:
        """The label of the primitive element."""
        return classes.generator(*self.key)

    @property
    def galois(self) -> type[galois.FieldArray]:
        """galois's class for the field."""
        classes.require_buildable(self.p, self.degree)
        return classes.galois_class(*self.key, self.generator)

    def __reduce__(self) -> tuple[Any, ...]:
        return getattr, (self.field, "domain")

    def _literal(self, label: int) -> int | str:
        return label if label < self.p else self.printer(latex=False).element(label)

    def labels_of_integers(self, name: str, values: Array) -> Array | None:
        """Return the labels for an array of integers, or None to have each entry checked."""
        if self.degree > 1 and ((values >= self.p) | (values <= -self.p)).any():
            return None
        wide = np.int64 if values.dtype.itemsize < 8 and self.p < 2**63 else object
        return values.astype(wide) % self.p

    @functools.cached_property
    def K(self) -> contexts.Context:
        return contexts.context(*self.key)

    @property
    def element_bytes(self) -> int:
        return 128 if self.K.dtype.hasobject else self.K.dtype.itemsize

    @property
    def zero(self) -> FieldElement:
        return self.of_label(0)

    def with_context(self, K: contexts.Context) -> Domain:
        """Return a copy that computes in another context."""
        twin = object.__new__(Domain)
        vars(twin).update(vars(self), K=K, domain=twin)
        return twin

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and (self.key, self.name) == (other.key, other.name)

    def __hash__(self) -> int:
        return hash(self.key)

    def __str__(self) -> str:
        return printing.title(self.key)

    def contains(self, other: Ground) -> bool:
        if not isinstance(other, Domain) or other.degree >= self.degree:
            return self == other
        return embedding.has_copy(self.key, other.key) and embedding.is_placed(other.key)

    def mismatch(self, name: str, other: Ground) -> TypeError:
        if isinstance(other, Domain) and other.order == self.order:
            theirs, ours = (
                printing.title(d.key, True) + f" and generator {d.name}" for d in (other, self)
            )
            return Incomparable(f"{name} is over {theirs}, not {ours}; {_ONE_FIELD}")
        return TypeError(f"{name} is over {other}, not {self}; {_ONE_FIELD}")

    def require(self, name: str, other: Domain) -> None:
        """Refuse an argument that belongs to another field."""
        if other is not self and other != self:
            raise self.mismatch(name, other)

    def require_related(self, name: str, key: Key) -> None:
        """Refuse another characteristic, and another modulus of the same degree."""
        if key != self.key and (key[0] != self.p or key[1] == self.degree):
            raise self._foreign(name, key)

    def label_from(self, name: str, key: Key, label: int) -> int:
        """Return our label for an element of a related field, if it lies in this one."""
        if key == self.key or (key[0] == self.p and label < self.p):
            return label
        self.require_related(name, key)
        if (found := embedding.moved(key, self.key, label)) is None:
            raise self._foreign(name, key)
        return found

    def _foreign(self, name: str, key: Key) -> TypeError:
        alike = key[:2] == self.key[:2]
        theirs, ours = (printing.title(k, alike) for k in (key, self.key))
        return (Incomparable if alike else TypeError)(
            f"{name} is over {theirs}, not {ours}; {_ONE_FIELD}"
        )

    def raw_from(self, name: str, key: Key, labels: Array) -> Array:
        """Like :meth:`label_from`, for an array. Return a new raw one."""
        if key != self.key and key != (self.p, 1, self.p):
            self.require_related(name, key)
            labels = embedding.mapped(functools.partial(self.label_from, name, key), labels)
        return self.K.from_labels(labels)

    def carried(self, source: Domain, raw: Array) -> Array:
        """Return the raw elements of another field in this one, as ``change_ring`` does."""
        labels = source.K.to_labels(raw)
        if source.p != self.p:
            raise ValueError(
                f"field is {self}, and the values are in {source}; give GF({source.p}^m)"
            )

        def moved(label: int) -> int:
            if (found := embedding.moved(source.key, self.key, label)) is None:
                raise ValueError(f"{source.of_label(label)} is not in {self}; give a larger field")
            return found

        same = source.degree == 1 or source.key == self.key
        return self.K.from_labels(labels if same else embedding.mapped(moved, labels))

    def of_label(self, label: int) -> FieldElement:
        """Return the coefficient with a label that is known to be in range."""
        table = self.field.table
        return table.wrap(table.value(label))

    def integer(self, n: int) -> FieldElement:
        return self.of_label(n % self.p)

    def parts(self, c: FieldElement, names: tuple[str, ...], latex: bool) -> list[str]:
        return Printer(names, latex, self.key).parts(c.to_integer())

    def constants(self, generator: str) -> dict[str, Any]:
        return {generator: self.of_label(self.p)} if self.degree > 1 else {}

    def printer(self, latex: bool) -> Printer:
        return Printer((self.name,), latex, self.key)

    def checked_label(self, name: str, label: int) -> int:
        if not 0 <= label < self.order:
            raise ValueError(
                f"{name} is {checks.brief(label)}, which is no label of {self}; "
                f"labels run from 0 to {checks.brief(self.order - 1)}"
            )
        return label

    def label(self, name: str, value: Any) -> int:
        """Check one element, given as an integer, as text, or as an element of any library's."""
        if type(value) is int:
            return self.label_of_integer(name, value)
        if type(value) is FieldElement and value.table is self.field.table:
            return value.to_integer()
        if isinstance(value, str):
            if (n := checks.bare_integer(value)) is not None:
                self.label_of_integer(name, n)
            return reading.read_element(self, name, value)
        if known := foreign.identify(value := foreign.constant(name, value)):
            return self.label_from(name, *known)
        if checks.is_integer(value) or (self.order == 2 and isinstance(value, bool | np.bool_)):
            return self.label_of_integer(name, int(value))
        if (
            isinstance(value, bool | np.bool_ | Fraction)
            and (c := self.operand(name, value)) is not None
        ):
            return c.to_integer()
        raise TypeError(
            f"{name} must be an element of {self} or an integer, "
            f"not {checks.brief(value)} ({type(value).__name__})"
        )

    def read(self, name: str, value: Any) -> FieldElement:
        """Check one element, and return it as a coefficient."""
        if type(value) is FieldElement and value.table is self.field.table:
            return value
        return self.of_label(self.label(name, value))

    def element(self, label: int) -> Raw:
        """Return the raw element with a label that is known to be in range."""
        return self.K.from_labels([label])[0]

    def from_labels(self, labels: Any) -> Any:
        """Return a word, or a matrix of them, for labels that are known to be in range."""
        return self.adopt(self.K.from_labels(labels))

    def labels(self, raw: Array) -> Any:
        """Return nested lists of integer labels."""
        return self.K.to_labels(raw).tolist()

    def elements(self, raw: Vector) -> list[FieldElement]:
        """Return the coefficients that a raw vector holds."""
        table = self.field.table
        return list(map(table.wrap, map(table.value, self.labels(raw))))

    def raw(self, elements: Iterable[FieldElement]) -> Vector:
        """Undo :meth:`elements`."""
        return self.K.from_labels([c.to_integer() for c in elements])

    def pairs(self, xs: Vector, ys: Vector) -> list[tuple[Any, Any]]:
        """Return points for a user, given their raw coordinates."""
        columns = (map(self.of_label, self.labels(column)) for column in (xs, ys))
        return list(zip(*columns, strict=True))

    def roots(self, coefficients: Vector) -> Vector:
        """Return the distinct roots of a nonzero polynomial."""
        K = self.K
        coefficients = coefficients[: vectors.length(K, coefficients)]
        if len(coefficients) <= 1:
            return K.zeros(0)
        if self.order <= _LARGEST_SCAN[self.degree > 1]:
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
