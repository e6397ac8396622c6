"""What vectors and matrices share: their entries, linear operations and comparison."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any, NoReturn, Self

import numpy as np

from .._kernels.arrays import Array
from .._support import checks
from .._support.notices import unrelated
from ..errors import Incomparable
from ..fields import Field, inputs
from ..polynomials import QQ, ZZ, FractionField, QuotientRing
from ..polynomials.numbers import Numbers
from ..polynomials.ring import parent_of
from ..rings import Ring, RingElement, common_parent, unify
from . import reading
from .entries import Entries, entries_for, is_polynomial

if TYPE_CHECKING:
    import galois


class Tabular(inputs.Elements):
    """An array of elements of one ring. It can be changed until it is hashed."""

    __array_ufunc__ = None  # so that numpy leaves ``a * M`` to this class

    ring: Any
    """The ring of the entries."""
    _frozen = False

    def base_ring(self) -> Any:
        """Return the ring of the entries."""
        return self.ring

    def list(self) -> Any:
        """Return the entries in one list."""
        return self.entries.unpack(self.data)

    def is_zero(self) -> bool:
        """Whether every entry is 0."""
        return self.entries.all_zero(self.data)

    def change_ring(self, ring: Any) -> Self:
        """Return it over a larger or smaller field, or over another ring of polynomials."""
        ring = reading.entry_ring(ring)
        entries = self.list() if self.ring.letters and not ring.letters else ()
        if any(f.as_constant() is None for f in entries):
            raise ValueError(
                f"ring is {ring}, and an entry is not constant; give a ring of "
                f"polynomials, such as {ring}[{', '.join(self.ring.letters)!r}]"
            )
        return self.made(ring, entries_for(ring).changed(self.data, self.entries))

    def apply_map(self, function: Callable[[Any], Any]) -> Self:
        """Apply a function to each entry. The result is over the ring of the values."""
        values = list(map(function, self.list()))
        ring = reading.ring_of_entries(values, self.ring)
        if self.ring.ground.domain is None and not any(isinstance(x, RingElement) for x in values):
            parents = [parent_of(x) for x in values]  # sympy's expressions have none
            own = QQ if self.ring.ground.is_field else ZZ
            ring = (QQ if QQ in parents else own) if all(parents) else ring
        return self.made(
            ring, entries_for(ring).read("the values", values).reshape(self.data.shape)
        )

    def subs(self, values: Any = None, /, **named: Any) -> Self:
        """Substitute in each entry, as :meth:`Polynomial.subs` does."""
        return self.of_polynomials("subs").apply_map(lambda f: f.subs(values, **named))

    def labels(self) -> Array:
        """Return a new numpy array of the labels of the entries, which must lie in a field.

        Its type is the least unsigned one that holds every label, or ``object`` past 64 bits.
        ``bytes(v)`` has the same labels, row after row, if each is below 256.
        """
        domain = self.field_domain("labels")
        return np.array(domain.K.to_labels(self.data), np.min_scalar_type(domain.order - 1))

    def to_galois(self) -> galois.FieldArray:
        """Return the array of galois's with the same elements, over a field."""
        field = self.field_domain("to_galois").field.galois
        return field(self.labels())

    def copy(self) -> Self:
        """Return a copy that can be changed."""
        return self.like(self.data.copy())

    def set_immutable(self) -> None:
        """Refuse any later change, as hashing does too."""
        self._frozen = True

    def is_immutable(self) -> bool:
        """Whether it has been hashed, or made immutable."""
        return self._frozen

    def latex(self) -> str:
        raise NotImplementedError

    def __call__(self, /, *values: Any, **named: Any) -> Any:
        """Evaluate each entry, or substitute in it."""
        return self.of_polynomials("a call").apply_map(lambda f: f(*values, **named))

    def __getitem__(self, key: Any) -> Any:
        part = self.data[(*self._key(key), ..., None)]
        return self.entries.unpack(part)[0] if part.ndim == 1 else self.like(part[..., 0].copy())

    def __setitem__(self, key: Any, value: Any) -> None:
        if self._frozen:
            raise ValueError(
                f"this {type(self).__name__.lower()} is immutable, since it was hashed or is a row "
                "of a matrix; change its copy(), or write M[i, j] = x"
            )
        shape = np.broadcast_to(False, self.data.shape)[key := self._key(key)].shape
        if not checks.is_list(value):
            new = self.entries.read("the value", [value])
            self.data[key] = new if shape else new[0]
            return
        nested = len(shape) == 2 or getattr(value, "ndim", 1) == 2
        new = (reading.matrix if nested else reading.vector)(self.ring, value)[1]
        new = new.ravel() if len(shape) == 1 and 1 in new.shape else new
        if new.shape != shape:
            raise ValueError(f"the value has the shape {new.shape}; give one of shape {shape}")
        self.data[key] = new

    def __bytes__(self) -> bytes:
        labels = self.field_domain("bytes").K.to_labels(self.data)
        if labels.dtype != np.uint8 and (top := int(labels.max(initial=0))) > 255:
            raise ValueError(
                f"an entry has the label {checks.brief(top)}, which fits no byte; use labels()"
            )
        return labels.astype(np.uint8, copy=False).tobytes()

    def __len__(self) -> int:
        return len(self.data)

    def __iter__(self) -> Iterator[Any]:
        raise NotImplementedError

    def __add__(self, other: Any) -> Any:
        return self._linear("add", other)

    def __sub__(self, other: Any) -> Any:
        return self._linear("subtract", other)

    __radd__, __copy__ = __add__, copy

    def __rsub__(self, other: Any) -> Any:
        return (-self).__add__(other)

    def __neg__(self) -> Self:
        return self * -1

    def __pos__(self) -> Self:
        return self.copy()

    def __mul__(self, other: Any) -> Any:
        return self @ other

    def __rmul__(self, other: Any) -> Any:
        if (c := self._scalar(other)) is None:
            return NotImplemented
        scaled = self.over(self._ring_of(c))
        return scaled.like(scaled.entries.scale(scaled.data, c))

    def __matmul__(self, other: Any) -> Any:
        if not isinstance(other, Tabular):
            return self.__rmul__(other)
        A, B = self.beside(other)
        if A.data.shape[-1] != len(B.data):
            raise ValueError(
                f"cannot multiply {A.described()} by {B.described()}; match their sizes"
            )
        left = A.data if A.ndim == 2 else A.data[None]
        product = A.entries.matmul(left, B.data if B.ndim == 2 else B.data[:, None])
        shape = A.data.shape[:-1] + B.data.shape[1:]
        return A.like(product.reshape(shape)) if shape else A.entries.unpack(product)[0]

    def __truediv__(self, other: Any) -> Any:
        if (c := self._scalar(other)) is None:
            return NotImplemented
        if not c:
            raise ZeroDivisionError(f"division by 0, of {self.described()}")
        ring = self._ring_of(c)
        return self.over(ring).apply_map(lambda f: f / c) if is_polynomial(ring) else self * c**-1

    def __xor__(self, other: object) -> NoReturn:
        raise TypeError("^ is not a power in Python; write M**2, and u + v for a sum")

    def __bool__(self) -> bool:
        return not self.is_zero()

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Tabular):
            if self.shape != other.shape:
                return self.ndim != other.ndim and unrelated(self, other, False)
            if self.ring is not other.ring:
                return self.list() == other.list()
            return self.entries.equal(self.data, other.data)
        try:
            operand = self._operand(other)
        except (TypeError, ValueError) as error:  # it is no scalar of this ring, or none fits
            if isinstance(error, Incomparable) and not isinstance(other, RingElement):
                raise
            return (c := self._as_scalar(self.list())) is not None and bool(c == other)
        return unrelated(self, other) if operand is None else self == operand

    def __array_function__(self, function: Any, types: Any, given: Any, named: Any) -> Any:
        domain = self.entries_domain
        if function in (np.array_equal, np.array_equiv) and domain and domain.degree > 1:
            for other in given[:2]:  # numpy would take each label for a multiple of 1
                if (array := np.asarray(other)).dtype != object:
                    self._scalar(array)
        return function.__wrapped__(*given, **named)

    def __hash__(self) -> int:
        self._frozen = True
        c = self._as_scalar(entries := self.list())
        return hash(tuple(entries) if c is None else c)

    def __reduce__(self) -> tuple[Any, ...]:
        domain = self.entries.domain
        return _restore, (
            self.made,
            self.ring,
            domain.K.to_labels(self.data) if domain else self.data,
        )

    def _repr_latex_(self) -> str:
        return f"${self.latex()}$"

    # The raw layer: see the architecture page of the manual.

    @property
    def entries(self) -> Entries:
        return entries_for(self.ring)

    @property
    def entries_domain(self) -> Any:
        return self.ring.domain if isinstance(self.ring, Field) else None

    @property
    def shape(self) -> tuple[int, ...]:
        return self.data.shape

    def field_domain(self, operation: str) -> Any:
        if not isinstance(self.ring, Field):
            raise TypeError(
                f"{operation} needs entries in a FiniteField, not in {self.ring}; evaluate the "
                "entries, or use change_ring"
            )
        return self.ring.domain

    def over_a_field(self) -> Self:
        """Return it over its ring if that is a field, and otherwise over the fractions."""
        if (ring := self.ring).is_field():
            return self
        if ring.cover:
            raise TypeError(
                f"the entries are in {ring}, which is no field and may have divisors of 0; use "
                "determinant or inverse, or apply_map(lambda x: x.lift())"
            )
        return self.over(FractionField(ring) if ring.letters else QQ)

    def of_polynomials(self, operation: str) -> Self:
        if not self.ring.letters or isinstance(self.ring, QuotientRing):
            raise TypeError(
                f"{operation} needs entries that are polynomials, not in {self.ring}; "
                "use change_ring(F['x'])"
            )
        return self

    @staticmethod
    def made(ring: Any, data: Array) -> Any:
        raise NotImplementedError

    def like(self, data: Array) -> Any:
        return self.made(self.ring, data)

    def over(self, ring: Ring) -> Self:
        """Return it over a ring that its own goes into."""
        if ring is self.ring:
            return self
        entries = map(ring if isinstance(self.ring, Numbers) else ring.coerce, self.list())
        return self.made(ring, entries_for(ring).pack(entries).reshape(self.shape))

    def beside(self, other: Any, name: str = "the other operand") -> tuple[Any, Any]:
        """Return this and another vector or matrix, over their common ring."""
        if not isinstance(other, Tabular):
            raise TypeError(
                f"{name} must be a Vector or a Matrix, not {checks.brief(other)}; "
                "make one with vector(...) or matrix(...)"
            )
        ring = common_parent(self.ring, other.ring, name)
        return self.over(ring), other.over(ring)

    def described(self) -> str:
        if self.ndim == 1:
            return f"a vector of length {len(self.data)}"
        return "a {} by {} matrix".format(*self.data.shape)

    def _as_scalar(self, entries: Any) -> Any:
        """Return the scalar that it equals, given its entries, or None if there is none."""
        if not any(entries):
            return self.ring.zero()
        size, c = len(self.data), entries[0]
        if self.data.shape != (size, size) or entries[:: size + 1] != [c] * size:
            return None
        return c if c and sum(map(bool, entries)) == size else None

    def _scalar(self, other: Any) -> Any:
        """Return an operand as an element, or None if it is no scalar. Refuse raw data."""
        if isinstance(other, checks.BYTES) or (isinstance(other, np.ndarray) and other.ndim):
            raise Incomparable(
                f"the other operand is the data {checks.brief(other)}; convert it first, with "
                "F.from_labels, or compare it with bytes(v), v.labels() or v.to_galois()"
            )
        if isinstance(self.ring, Numbers):
            theirs = parent_of(other)
            return theirs and common_parent(self.ring, theirs).convert("the scalar", other)
        return (pair := unify(self.ring.one(), other)) and pair[1]

    def _ring_of(self, c: Any) -> Any:
        """Return the ring in which a result of :meth:`_scalar` meets the entries."""
        return c.parent() if isinstance(c, RingElement) else common_parent(self.ring, parent_of(c))

    def _operand(self, other: Any) -> Tabular | None:
        """Read a term of a sum. A scalar stands for a multiple of the identity, or for zero."""
        if isinstance(other, Tabular):
            return other
        if (c := self._scalar(other)) is None:
            return None
        size = len(self.data)
        if not c:
            return self.like(self.entries.zeros(*self.shape))
        if self.shape != (size, size):
            raise TypeError(
                f"cannot add the scalar {c} to {self.described()}; give one of its shape"
            )
        return self.made(ring := self._ring_of(c), entries_for(ring).scalar(size, c))

    def _linear(self, verb: str, other: Any) -> Any:
        if (operand := self._operand(other)) is None:
            return NotImplemented
        A, B = self.beside(operand)
        if A.shape != B.shape:
            raise ValueError(
                f"cannot {verb} {A.described()} and {B.described()}; match their sizes"
            )
        return A.like(getattr(A.entries, verb)(A.data, B.data))

    def _key(self, key: Any) -> Any:
        """Check an index. Two lists select a submatrix, as in SageMath."""
        parts = [*key] if isinstance(key, tuple) else [key]
        if len(parts) > self.ndim:
            raise IndexError(f"{self.described()} takes at most {self.ndim} indices, not {key}")
        for axis, part in enumerate(parts):
            if checks.is_list(part):
                mask = isinstance(part, np.ndarray) and part.dtype == bool
                parts[axis] = part if mask else np.array(checks.integers("the index", part), int)
            elif not isinstance(part, slice):
                parts[axis] = checks.integer("the index", part)
        both = len(parts) == 2 and all(isinstance(part, np.ndarray) for part in parts)
        return np.ix_(*parts) if both else tuple(parts)


def _restore(made: Callable[[Any, Array], Any], ring: Any, data: Array) -> Any:
    return made(ring, ring.domain.K.from_labels(data) if isinstance(ring, Field) else data)
