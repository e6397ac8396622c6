"""A field whose elements are unknowns. The rest of the package takes it for any finite field.

It tells nothing that depends on which field it is. Whatever asks, such as an algorithm that lists
the elements or calls FLINT, leaves the path undecided.
"""

from __future__ import annotations

import itertools
import sys
from collections.abc import Iterable
from typing import Any, NoReturn

from ..._kernels import number_theory
from ..._kernels.arrays import Array, Vector
from ..._support import checks
from ...fields import Domain, Field, FieldElement, foreign
from ...fields.arithmetic import Arithmetic, Multiples
from ...fields.element import wrapper
from ...finite_field import FiniteField
from ...polynomials import ring_of
from ...rings import Ground
from .algebra import Algebra
from .case import Case
from .context import Unknowns
from .polynomials import Unsettled
from .values import Value


class UnknownField(FiniteField):
    """:param fixed: The field that it stands for, or None if it stands for every one."""

    def __init__(self, algebra: Algebra, fixed: Domain | None) -> None:
        modulus = number_theory.digits(fixed.modulus, fixed.p) if fixed else []
        root = Case.first(algebra, fixed.p if fixed else 0, modulus)
        self.K = Unknowns(root, fixed.order if fixed else sys.maxsize)
        self.identity, self._fixed = object(), fixed
        self.ground = self.domain = UnknownDomain(self, self.K, fixed)
        table = vars(self)["table"] = Arithmetic()
        table.add, table.subtract, table.multiply = self.K.add, self.K.difference, self.K.mul
        table.power, table.takes_zero, table.zero = self.K.power, True, self.K.zero
        table.value = table.label = self.K.labelled  # type: ignore[assignment]
        table.field, table.wrap = self, wrapper(table, self.K.order)
        table.multiples = Multiples(self.domain.integer)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Field):
            return NotImplemented
        return other is self or self._known() is other

    def __hash__(self) -> int:
        """A cache must not take it for the field that it stands for, though a set should."""
        if path := self.K.running:
            path.note("it puts its field, or a ring over it, in a set, a dict or a cache")
        return id(self)

    def __reduce__(self) -> NoReturn:
        self.K.refuse("it copies or saves its field")

    def prime_subfield(self) -> Field:
        return self._known().prime_subfield()

    def base_ring(self) -> Field:
        return self._known().base_ring()

    def extension(self, *arguments: Any, **named: Any) -> Any:
        return self._known().extension(*arguments, **named)

    def subfield(self, *_: Any, **__: Any) -> NoReturn:
        self.K.refuse("it asks for a subfield")

    def basis_over(self, *_: Any, **__: Any) -> NoReturn:
        self.K.refuse("it asks for a basis of its field")

    def convert(self, name: str, value: Any) -> FieldElement:
        if checks.is_list(value) or (
            hasattr(value, "ring") and value.ring.ground is not self.ground
        ):
            return self.domain.read(name, self._known().convert(name, value))
        return self.domain.read(name, value)

    def _known(self) -> Field:
        found: Field = self._fixed.field if self._fixed else self.K.refuse(_ASKS)
        return found


_ASKS = "it depends on which field this is, which only field= can fix"


class UnknownDomain(Domain):
    is_unknown, backend = True, Unsettled
    K: Unknowns

    def __init__(self, field: UnknownField, K: Unknowns, fixed: Domain | None) -> None:
        self.field, self.domain, self.K, self._fixed = field, self, K, fixed
        self.name = fixed.name if fixed else "a"

    def __getattr__(self, name: str) -> Any:
        """Give what a fixed field has but its key, which would lead to FLINT's and galois's."""
        if name == "p":
            return self.K.characteristic
        if name not in ("degree", "order", "modulus", "tower", "key"):
            raise AttributeError(name)
        if not self._fixed or name == "key":
            self.K.give_up()
        return getattr(self._fixed, name)

    @property
    def generator(self) -> int:
        return self._fixed.generator if self._fixed else self.K.refuse(_ASKS)

    @property
    def has_generator(self) -> bool:
        return bool(self._fixed and self._fixed.has_generator)

    @property
    def title(self) -> str:
        return "the field"

    def __str__(self) -> str:
        return str(self._fixed) if self._fixed else self.K.refuse("its field is turned into text")

    def __eq__(self, other: object) -> bool:
        return other is self

    def __hash__(self) -> int:
        return id(self)

    def printer(self, latex: bool, names: tuple[str, ...] = ()) -> NoReturn:
        self.K.refuse("a value is turned into text")

    def parts(self, *_: Any) -> NoReturn:
        self.printer(False)

    def sibling(self, order: int) -> Domain:
        return FiniteField(order).domain

    def integer(self, n: int) -> FieldElement:
        return self.of_label(self.K.integer(n))  # type: ignore[arg-type]

    def operand(self, name: str, value: Any) -> Any:
        if type(value) is FieldElement and value.table is self.field.table:
            return value
        if type(value) is Value:
            value.refuse()
        if (known := foreign.identify(value)) is None:
            return super().operand(name, value)
        if not self._fixed:
            self.K.refuse("it uses an element of one field, which only field= can allow")
        return self.of_label(self._fixed.label_from(name, *known))

    def label_of_integer(self, name: str, n: int) -> Any:
        if self._fixed:
            return self._fixed.label_of_integer(name, n)
        if abs(n) > 1 and not abs(n) < self.p:
            self.K.refuse(f"{name} is {n}, which over an extension may be a label")
        return self.K.integer(n)

    def raw_from(self, name: str, key: Any, labels: Array) -> Array:
        if not self._fixed:
            self.K.refuse("it uses a word over one field, which only field= can allow")
        return self.K.from_labels(self._fixed.K.to_labels(self._fixed.raw_from(name, key, labels)))

    def contains(self, other: Ground) -> bool:
        return other is self or bool(self._fixed and self._fixed.contains(other))

    def mismatch(self, name: str, other: Ground) -> NoReturn:
        self.K.refuse(f"{name} is not over draw.field")

    def roots(self, coefficients: Vector) -> Vector:
        return self.raw(ring_of(self).line.from_vector(coefficients).roots(multiplicities=False))

    def are_distinct(self, xs: Vector) -> bool:
        return all(x != y for x, y in itertools.combinations(xs, 2))

    def require_distinct(self, name: str, values: Iterable[Any]) -> None:
        if any(x == y for x, y in itertools.combinations(values, 2)):
            self.K.refuse(f"{name} has a value twice")
