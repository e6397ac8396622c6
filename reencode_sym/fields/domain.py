"""The boundary of a field: what each value that a user gives means in it."""

from __future__ import annotations

import functools
import math
from fractions import Fraction
from typing import Any

import numpy as np

from .._kernels import contexts
from .._kernels.arrays import Array
from .._support import checks
from .._support.libraries import is_galois
from .._text.names import latex_name
from ..errors import Incomparable
from ..rings import Ground
from . import embedding, foreign, printing, reading
from .element import FieldElement
from .moduli import Key
from .printing import Printer
from .raw import RawField
from .tower import Tower, TowerPrinter

_LARGEST_COMPOSITUM = 64  # past this degree, a sum could wait seconds for its field
_ONE_FIELD = "build both over the same field, or map one with change_ring"


class Domain(RawField, Ground):
    """A field as the rest of the package sees it. It is also the ground of that field's rings."""

    is_field = True

    def __init__(self, field: Any, key: Key, name: str, tower: Tower | None = None) -> None:
        super().__init__(field, key, name, tower)
        self.domain = self

    def sibling(self, order: int) -> Domain:
        """Return the domain of another field."""
        return type(self.field)(order).domain

    def with_context(self, K: contexts.Context) -> Domain:
        """Return a copy that computes in another context."""
        twin = Domain(self.field, self.key, self.name, self.tower)
        twin.K = K
        return twin

    def operand(self, name: str, value: Any) -> Any:
        if type(value) is int or isinstance(value, bool | np.bool_) or checks.is_integer(value):
            return self.integer(int(value))
        if isinstance(value, Fraction):
            return self.integer(value.numerator) / self.integer(value.denominator)
        if known := foreign.identify(value):
            return self.of_label(self.label_from(name, *known))
        if is_galois(value, "FieldArray") or is_galois(value, "Poly"):
            raise Incomparable(
                f"{name} is galois's {checks.brief(value)}; convert it first, with "
                "vector(array), matrix(array) or ring(f)"
            )
        return None

    def label(self, name: str, value: Any) -> int:
        """Check one element, given as an integer, as text, or as an element of any library's."""
        if type(value) is FieldElement and value.table is self.field.table:
            return value.to_integer()
        if type(value) is checks.Byte:
            return self.checked_label(name, int(value))
        if (n := checks.bare_integer(value := foreign.constant(name, value))) is not None:
            return self.label_of_integer(name, n)
        if isinstance(value, str):
            return reading.read_elements(self, [value], lambda _: name)[0].to_integer()
        if (c := self.operand(name, value)) is None:
            raise TypeError(
                f"{name} must be an element of {self} or an integer, "
                f"not {checks.brief(value)} ({type(value).__name__})"
            )
        return c.to_integer()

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

    def written(self, labels: Any) -> str:
        """Return Python for a nested list of elements, which this field's readers take."""
        if isinstance(labels, list | tuple):
            inner = ", ".join(map(self.written, labels))
            return f"[{inner}]" if isinstance(labels, list) else f"({inner})"
        return repr(labels if labels < self.p else self.printer(latex=False).element(labels))

    def __reduce__(self) -> tuple[Any, ...]:
        return getattr, (self.field, "domain")

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and (self.key, self.name, self.tower) == (
            other.key,
            other.name,
            other.tower,
        )

    def __hash__(self) -> int:
        return hash(self.key)

    def contains(self, other: Ground) -> bool:
        if not isinstance(other, Domain) or other.degree >= self.degree:
            return self == other
        return embedding.has_copy(self.key, other.key) and embedding.is_placed(other.key)

    def compositum(self, other: Domain) -> Domain | None:
        """Return the least field that two lie in, if it is larger than both.

        Its generator has the default name, so a user who chose other names must make it.
        """
        if self.is_unknown or other.is_unknown or self.p != other.p:
            return None
        if not self.name == other.name == "a" or self.tower or other.tower:
            return None
        degree = math.lcm(self.degree, other.degree)
        if degree in (self.degree, other.degree):
            return None
        placed = embedding.is_placed(self.key) and embedding.is_placed(other.key)
        quick = degree <= _LARGEST_COMPOSITUM and degree * self.p.bit_length() <= 2048
        return self.sibling(self.p**degree) if placed and quick else None

    def in_full(self) -> str:
        """Return a title that tells it from every other field."""
        if not self.tower:
            return f"{printing.title(self.key, True)} and generator {self.name}"
        base, name = self.tower.base, self.tower.name
        modulus = printing.join(self.tower.written(self.tower.modulus, (), False))
        return f"{self} with {modulus} = 0, where {name} is over {base.in_full()}"

    def mismatch(self, name: str, other: Ground) -> TypeError:
        if isinstance(other, Domain) and other.order == self.order:
            if self.tower or other.tower:
                return Incomparable(
                    f"{name} is over {other.in_full()}, not {self.in_full()}; {_ONE_FIELD}"
                )
            return self._other_field(name, other.key, other.name)
        return TypeError(f"{name} is over {other}, not {self}; {_ONE_FIELD}")

    def _other_field(self, name: str, key: Key, generator: str = "") -> TypeError:
        alike = key[:2] == self.key[:2]
        theirs, ours = (printing.title(k, alike) for k in (key, self.key))
        if generator:
            theirs, ours = (
                f"{theirs} and generator {generator}",
                f"{ours} and generator {self.name}",
            )
        error = Incomparable if alike else TypeError
        return error(f"{name} is over {theirs}, not {ours}; {_ONE_FIELD}")

    def require_related(self, name: str, key: Key) -> None:
        """Refuse another characteristic, and another modulus of the same degree."""
        if key != self.key and (key[0] != self.p or key[1] == self.degree):
            raise self._other_field(name, key)

    def require(self, name: str, other: Domain) -> None:
        """Refuse an argument that belongs to another field."""
        if other is not self and other != self:
            raise self.mismatch(name, other)

    def is_same(self, other: Domain) -> bool:
        """Whether two sets of words are over one field. Between isomorphic ones, refuse to say."""
        if other is self:
            return True
        if self.order == other.order:
            self.require("the other operand", other)
        return self.order == other.order

    def label_from(self, name: str, key: Key, label: int) -> int:
        """Return our label for an element of a related field, if it lies in this one."""
        if key == self.key or (key[0] == self.p and label < self.p):
            return label
        self.require_related(name, key)
        if (found := embedding.moved(key, self.key, label)) is None:
            raise self._other_field(name, key)
        return found

    def raw_from(self, name: str, key: Key, labels: Array) -> Array:
        """Like :meth:`label_from`, for an array. Return a new raw one."""
        if key != self.key and key != (self.p, 1, self.p):
            self.require_related(name, key)
            labels = embedding.mapped(functools.partial(self.label_from, name, key), labels)
        return self.K.from_labels(labels)

    def integer(self, n: int) -> FieldElement:
        return self.of_label(n % self.p)

    def parts(self, c: FieldElement, names: tuple[str, ...], latex: bool) -> list[str]:
        return self.printer(latex, names).parts(c.to_integer())

    def constants(self, generator: str) -> dict[str, Any]:
        if not self.has_generator:
            return {}
        labels = (self.generators() if self.tower else {}) | {generator: self.p}
        return {name: self.of_label(label) for name, label in labels.items()}

    def symbols(self, generator: str) -> list[tuple[str, str]]:
        if not (self.has_generator and self.tower):
            return super().symbols(generator)
        return [(name, latex_name(name)) for name in (*self.generators(), generator)]

    def printer(self, latex: bool, names: tuple[str, ...] = ()) -> Printer:
        """``names`` are those of a ring: its variables, then the root of the modulus."""
        arguments = names or (self.name,), latex, self.key
        return TowerPrinter(*arguments, self.tower) if self.tower else Printer(*arguments)

    def checked_label(self, name: str, label: int) -> int:
        if not 0 <= label < self.order:
            raise ValueError(
                f"{name} is {checks.brief(label)}, which is no label of {self}; "
                f"labels run from 0 to {checks.brief(self.order - 1)}"
            )
        return label

    def read(self, name: str, value: Any) -> FieldElement:
        """Check one element, and return it as a coefficient."""
        if type(value) is FieldElement and value.table is self.field.table:
            return value
        return self.of_label(self.label(name, value))
