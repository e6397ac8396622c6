"""Finite fields, with SageMath's meanings."""

from __future__ import annotations

import functools
import itertools
import re
from collections.abc import Callable, Iterator
from typing import Any, TypeAlias

import galois

from .._kernels.arrays import Array
from .._kernels.number_theory import digits, undigits
from .._support import checks
from .._support.checks import Seed
from .._text.names import NAME
from ..rings import Ground, Ring, RingElement
from . import classes, embedding, foreign, inputs, moduli, reading
from .arithmetic import Arithmetic, arithmetic_for
from .domain import Domain
from .element import FieldElement, wrapper

_LISTED_BY_POWERS = 2**16  # below this order, SageMath lists an extension by powers
_MOST_LISTED = 2**24
_MOST_TABULATED, _MOST_HASHED = 256, 2**12

Word: TypeAlias = Any
"""One word or several: a Vector or a Matrix."""


class Field(Ring):
    """All of ``FiniteField`` but the making of polynomials and vectors, which lie above it."""

    domain: Domain

    def __init__(self, order: Any, name: str | None = None, modulus: Any = None) -> None:
        key = foreign.field_key("order", order)
        if isinstance(order, Field):
            key, name = order.domain.key, name or order.domain.name
        if key and modulus is not None:
            raise ValueError("order is a field, which has a modulus of its own; leave out modulus=")
        if not key:
            p, degree = moduli.split(order)
            key = p, degree, _modulus(type(self), p, degree, modulus)
        if name is not None and not (isinstance(name, str) and re.fullmatch(NAME, name)):
            raise (ValueError if isinstance(name, str) else TypeError)(
                f"name must be letters and then digits, such as 'a' or 'z8', not "
                f"{checks.brief(name)}; a modulus is given as modulus="
            )
        self.identity = key, name if name and key[1] > 1 else "a"
        self.ground = self.domain = Domain(self, *self.identity)

    def __call__(self, value: Any = 0) -> FieldElement:
        """Return the element for an integer, a fraction, text, or an element of any library's.

        A list, a vector or a polynomial over the prime field gives the coefficients in the
        generator. An element of another field is taken if it lies in this one.
        """
        n = value if type(value) is int else checks.bare_integer(value)
        return self.convert("value", value) if n is None else self.domain.integer(n)

    def from_integer(self, label: int) -> FieldElement:
        """Return the element whose coefficients in the generator are the digits in base p."""
        domain = self.domain
        return domain.of_label(domain.checked_label("label", checks.integer("label", label)))

    def from_labels(self, labels: Any) -> Any:
        """Return the vector, or the matrix, of the elements with these labels.

        They may be bytes, a numpy array or lists. Three dimensions give a list of matrices.

        >>> GF(8).from_labels([7, 2, 0])
        (a^5, a, 0)
        """
        return self.domain.adopt(inputs.of_labels(self.domain, "labels", labels))

    def order(self) -> int:
        """Return the number of elements."""
        return self.domain.order

    def degree(self) -> int:
        """Return the dimension over the prime field."""
        return self.domain.degree

    def gen(self, i: int = 0) -> FieldElement:
        """Return the root of the modulus. In a prime field it is 1."""
        checks.integer("i", i, 0, 0)
        return self.domain.of_label(self.domain.p if self.degree() > 1 else 1)

    def gens(self) -> tuple[FieldElement]:
        """Return :meth:`gen` in a tuple."""
        return (self.gen(),)

    def variable_name(self) -> str:
        """Return the name of :meth:`gen`."""
        return self.domain.name if self.degree() > 1 else "x"

    def modulus(self) -> Any:
        """Return the minimal polynomial of :meth:`gen`, in x."""
        return self.polynomial("x")

    def polynomial(self, name: str | None = None) -> Any:
        """Return the modulus in another variable, by default that of the generator's name."""
        p, degree, modulus = self.domain.key
        ring = self.prime_subfield()[name or self.variable_name()]
        return ring(digits(modulus, p) if degree > 1 else [-1, 1])

    def prime_subfield(self) -> Field:
        """Return GF(p)."""
        return self._prime

    def is_prime_field(self) -> bool:
        """Whether the order is a prime."""
        return self.degree() == 1

    def is_field(self) -> bool:
        """Return True, as a ring of polynomials does not."""
        return True

    def extension(self, degree: Any, name: str | None = None) -> Field:
        """Return the extension of a degree or, over a prime field, by an irreducible polynomial."""
        if checks.is_integer(degree) or self.degree() > 1:
            return type(self)(self.order() ** checks.integer("degree", degree, 1, 2048), name)
        modulus = self["x"].convert("degree", degree)
        return type(self)(self.order() ** max(modulus.degree(), 1), name, modulus)

    def multiplicative_generator(self) -> FieldElement:
        """Return the element of least label whose powers are all the nonzero elements."""
        return self.domain.of_label(self.domain.generator)

    def zeta(self, n: int | None = None) -> FieldElement:
        """Return an element of order n, which must divide the order of the field less 1."""
        units = self.order() - 1
        if units % (n := units if n is None else checks.integer("n", n, 1)):
            raise ValueError(f"{self} has no element of order n={n}; give a divisor of {units}")
        return self.multiplicative_generator() ** (units // n)

    def frobenius_endomorphism(self, k: int = 1) -> Callable[[Any], FieldElement]:
        """Return the function that takes x to x^(p^k)."""
        return lambda x: self(x).frobenius(k)

    def random_element(self, seed: Seed = None) -> FieldElement:
        """Return a uniform element. A seed, or a numpy generator, fixes it."""
        return self.domain.elements(self.domain.random(checks.rng(seed), 1))[0]

    def list(self) -> Any:
        """Return the elements in SageMath's order, which iterating follows too.

        That is by labels, but for an extension below 2^16 elements, where 0 is followed by the
        powers of the multiplicative generator up to 1.
        """
        checks.room(f"a list of {self}", self.order(), _MOST_LISTED, "elements")
        return [*self]

    @property
    def galois(self) -> type[galois.FieldArray]:
        """The class of galois's for this field, in which elements have the same labels."""
        return classes.galois_class(*self.domain.key)

    cardinality, primitive_element, base_ring = order, multiplicative_generator, prime_subfield

    def __iter__(self) -> Iterator[FieldElement]:
        if self.degree() == 1 or self.order() >= _LISTED_BY_POWERS:
            return map(self.domain.of_label, range(self.order()))
        powers = map(self.multiplicative_generator().__pow__, range(1, self.order()))
        return itertools.chain([self.zero()], powers)

    def __len__(self) -> int:
        return self.order()

    def __repr__(self) -> str:
        return str(self.domain)

    def _repr_latex_(self) -> str:
        p, degree, _ = self.domain.key
        return rf"$\mathbb{{F}}_{{{p}{f'^{{{degree}}}' * (degree > 1)}}}$"

    def __reduce__(self) -> tuple[Any, ...]:
        modulus = self.domain.modulus if self.degree() > 1 else None
        return type(self), (self.order(), self.domain.name, modulus)

    # The raw layer: see the architecture page of the manual.

    @functools.cached_property
    def table(self) -> Arithmetic:
        table = arithmetic_for(self.domain.key)
        table.field, table.wrap = self, wrapper(table, self.order())
        if self.degree() > 1:
            form = functools.partial(embedding.least_form, self.domain.key)
            table.digest = functools.lru_cache(_MOST_HASHED)(lambda label: hash(form(label)[1]))
        if self.order() <= _MOST_TABULATED:
            table.sums, table.products = [None] * self.order(), [None] * self.order()
        return vars(self).setdefault("table", table)  # another thread may have been first

    def array(self, raw: Array) -> Word:
        """Return the vector or the matrix that takes over a raw array."""
        raise NotImplementedError

    def convert(self, name: str, value: Any) -> FieldElement:
        domain, prime = self.domain, self._prime.domain
        if (
            isinstance(value, RingElement)
            and (ring := value.parent()).letters
            and self.degree() > 1
            and ring.ground == prime
        ):
            return self(ring.in_x(name, value)(self.gen()))
        if checks.is_list(value) and not isinstance(value, checks.BYTES):
            for i, c in enumerate(value := list(value)):
                if checks.is_integer(c):  # galois reads F([3, 7]) as labels
                    domain.label_of_integer(f"{name}[{i}]", int(c))
            if len(coefficients := prime.labels(inputs.vector(prime, name, value))) > self.degree():
                raise ValueError(
                    f"{name} has {len(coefficients)} coefficients, and {self} has degree "
                    f"{self.degree()}; for a word, use vector(F, {name})"
                )
            return domain.of_label(undigits(coefficients, domain.p))
        return domain.read(name, value)

    def constant(self, c: FieldElement) -> FieldElement:
        return c

    def coerce(self, element: FieldElement) -> FieldElement:
        return self.domain.read("the element", element)

    def over(self, ground: Ground) -> Any:
        return ground.field

    @functools.cached_property
    def _prime(self) -> Field:
        return type(self)(self.domain.p)


def domain_of(field: object, name: str = "field") -> Domain:
    """Return the domain of a field, and refuse another library's."""
    if isinstance(field, Domain | Field):
        return field.domain
    if foreign.field_key(name, field):
        raise TypeError(
            f"{name} is {checks.brief(field)}, which is another library's field; for such a "
            "field G write GF(G), with GF from reencode_sym.all"
        )
    raise TypeError(f"{name} must be a field such as GF(8), not {checks.brief(field)}")


def domain_of_value(value: object) -> Domain | None:
    """Return the domain of an element, a word or a matrix that knows its field, or else None."""
    if isinstance(value, FieldElement):
        return value.parent().domain
    return value.entries_domain if isinstance(value, inputs.Elements) else None


def _modulus(kind: type[Field], p: int, degree: int, given: Any) -> int:
    """Return the modulus in the key of a field, for the argument ``modulus``."""
    if given is None:
        return moduli.default_modulus(p, degree)
    named = isinstance(given, str) and given in ("conway", "primitive")
    number = None if named else reading.read_modulus(kind(p).domain, degree, given)
    if degree == 1:
        if number != 2 * p - 1:  # that is x - 1
            raise ValueError(
                f"the generator of GF({p}) is always 1; leave out modulus={checks.brief(given)}, "
                "and use multiplicative_generator() for a primitive root"
            )
        return p
    if (number := number or moduli.conway_modulus(p, degree)) is None:
        raise ValueError(
            f"modulus is {given!r}, and no Conway polynomial is known for GF({p}^{degree}); "
            "give a polynomial"
        )
    return number
