"""Finite fields, with SageMath's meanings."""

from __future__ import annotations

import dataclasses
import functools
import itertools
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, TypeAlias

from .._kernels.arrays import Array
from .._kernels.number_theory import digits, undigits
from .._support import checks
from .._support.checks import Seed
from ..rings import Ground, Ring, RingElement
from . import classes, embedding, extension, foreign, inputs, moduli, reading
from .arithmetic import Arithmetic, Multiples, arithmetic_for
from .bases import Basis
from .domain import Domain
from .element import FieldElement, wrapper
from .homomorphism import FieldHomomorphism
from .tower import Tower

if TYPE_CHECKING:
    import galois

_LISTED_BY_POWERS = 2**16  # below this order, SageMath lists an extension by powers
_MOST_LISTED = 2**24
_MOST_TABULATED, _MOST_HASHED = 256, 2**12

Word: TypeAlias = Any
"""One word or several: a Vector or a Matrix."""


class Field(Ring):
    """All of ``FiniteField`` but the making of polynomials and vectors, which lie above it."""

    domain: Domain

    def __init__(self, order: Any, name: str | None = None, modulus: Any = None) -> None:
        key, name = foreign.field_key("order", order), extension.checked_name(name)
        tower = order if isinstance(order, Tower) else None
        if isinstance(order, Field):
            key, tower = order.domain.key, order.domain.tower
            if tower and name:
                tower = dataclasses.replace(tower, name=name)
            name = name or order.domain.name
        if tower:
            key, name = tower.key, tower.standard_name
        if key and modulus is not None:
            raise ValueError("order is a field, which has a modulus of its own; leave out modulus=")
        if not key:
            p, degree = moduli.split(order)
            key = p, degree, _modulus(type(self), p, degree, modulus)
        self.identity = key, name if name and key[1] > 1 else "a", tower
        self.ground = self.domain = Domain(self, *self.identity)

    def __call__(self, value: Any = 0) -> FieldElement:
        """Return the element for an integer, a fraction, text, or an element of any library's.

        A list, a vector or a polynomial over :meth:`base_ring` gives the coefficients in the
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

    def degree(self, subfield: Field | None = None) -> int:
        """Return the dimension over a subfield: by default the prime field, even in a tower."""
        return self.domain.degree // (1 if subfield is None else self.below(subfield).degree())

    def gen(self, i: int = 0) -> FieldElement:
        """Return the root of the modulus. In a prime field it is 1."""
        checks.integer("i", i, 0, 0)
        domain = self.domain
        return domain.of_label(domain.tower.root if domain.tower else domain.root)

    def gens(self) -> tuple[FieldElement]:
        """Return :meth:`gen` in a tuple."""
        return (self.gen(),)

    def ngens(self) -> int:
        """Return 1, the length of :meth:`gens`."""
        return 1

    def variable_name(self) -> str:
        """Return the name of :meth:`gen`."""
        return [*self.domain.generators()][-1] if self.degree() > 1 else "x"

    def modulus(self) -> Any:
        """Return the minimal polynomial of :meth:`gen` over :meth:`base_ring`, in x."""
        return self.polynomial(self.base_ring().domain.free_name("x"))

    def polynomial(self, name: str | None = None) -> Any:
        """Return the modulus in another variable, by default that of the generator's name."""
        p, degree, modulus = self.domain.key
        ring = self.base_ring()[name or self.variable_name()]
        if tower := self.domain.tower:
            return ring([*map(tower.base.of_label, tower.modulus)])
        return ring(digits(modulus, p) if degree > 1 else [-1, 1])

    def base_ring(self) -> Field:
        """Return the field that it was built over, which is GF(p) unless it is a tower."""
        return self.domain.tower.base.field if self.domain.tower else self._prime

    def prime_subfield(self) -> Field:
        """Return GF(p)."""
        return self._prime

    def is_prime_field(self) -> bool:
        """Whether the order is a prime."""
        return self.degree() == 1

    def is_finite(self) -> bool:
        """Return True."""
        return True

    def is_field(self) -> bool:
        """Return True. A ring of polynomials returns False."""
        return True

    def extension(
        self, degree: Any, name: str | None = None, map: bool = False, *, names: Any = None
    ) -> Any:
        """Return the extension of a degree, or that by a root of an irreducible polynomial.

        Over a field that is not prime, a polynomial gives a *tower*. Its elements are written in
        the new generator, which is ``b`` by default, and in those of this field. With ``map``,
        the result is a pair of the extension and the embedding. ``names`` is the same as ``name``.

        >>> F = GF(4)
        >>> L = F.extension("y^2 + y + a")
        >>> L, L.order(), L.gen() ** 3, L.gen().norm()
        (GF(2^2)(b), 16, a^2*b + a, a)
        """
        name, kind = extension.checked_name(names if name is None else name), type(self)
        if checks.is_integer(degree):
            large = kind(self.order() ** checks.integer("degree", degree, 1, 2048), name)
        else:
            f = extension.polynomial(self.domain, degree)
            if self.degree() > 1:
                large = kind(extension.tower(self.domain, f, name))
            else:
                large = kind(self.order() ** max(f.degree(), 1), name, f)
        return (large, FieldHomomorphism(self, large, 0)) if checks.flag("map", map) else large

    def subfield(self, degree: int, name: str | None = None, map: bool = False) -> Any:
        """Return the subfield with p^degree elements, or with ``map`` it and its embedding.

        It is ``GF(p**degree, name)``, unless this field or one beneath it in a tower is that large.

        >>> GF(64).subfield(2, "w", map=True)
        (GF(2^2), GF(2^2) -> GF(2^6), w -> a^21)
        """
        if self.degree() % (degree := checks.integer("degree", degree, 1)):
            raise ValueError(
                f"{self} has no subfield with degree={checks.brief(degree)}; "
                f"give a divisor of {self.degree()}"
            )
        small = self
        while small.degree() > degree:
            small = small.base_ring()
        small = type(self)(small if small.degree() == degree else self.domain.p**degree, name)
        return (small, FieldHomomorphism(small, self, 0)) if checks.flag("map", map) else small

    def subfields(self) -> Any:
        """Return a pair of each subfield and its embedding, from the least to the whole field."""
        n = self.degree()
        return [self.subfield(m, map=True) for m in range(1, n + 1) if n % m == 0]

    def embeddings(self, field: Field) -> Any:
        """Return all the homomorphisms into a field. The first is the one that arithmetic uses."""
        count = self.degree() * embedding.has_copy(domain_of(field).key, self.domain.key)
        return [FieldHomomorphism(self, field, twist) for twist in range(count)]

    def hom(self, images: Any, codomain: Field | None = None) -> FieldHomomorphism:
        """Return the homomorphism that fixes :meth:`base_ring`, given ``[the image of gen()]``.

        >>> GF(4, "w").hom([GF(16).gen() ** 10])
        GF(2^2) -> GF(2^4), w -> a^10
        """
        items = checks.sequence("images", images, "one element")
        if len(items) != 1:
            raise ValueError(f"images has {len(items)} elements; give only that of the generator")
        known = domain_of_value(items[0]) if codomain is None else domain_of(codomain, "codomain")
        target = known or self.domain
        image = target.read("images[0]", items[0])
        for each in self.embeddings(target.field)[:: self.base_ring().degree()]:
            if each(self.gen()) == image:
                return each
        raise ValueError(
            f"no homomorphism from {self} to {target} takes the generator to images[0]={image}; "
            f"give a root of {self.modulus()} in an extension"
        )

    def basis(self, subfield: Field | None = None) -> Any:
        """Return the usual basis over a subfield, which is by default :meth:`base_ring`.

        That is the powers of :meth:`gen`. Over a subfield of a tower's base, each is multiplied by
        the basis of that base. Over any other that :meth:`gen` does not generate the tower from,
        it is the basis of the plain field.
        """
        return [*self.basis_over(subfield).elements]

    @checks.also_takes(check=(False, True))
    def dual_basis(self, basis: Any = None, subfield: Field | None = None) -> Any:
        """Return the d_j such that the trace of b_i d_j is 1 if i = j, and 0 otherwise.

        The b_i are a basis over the subfield, by default :meth:`basis`.

        >>> GF(8).dual_basis()
        [1, a^2, a]
        """
        return self.basis_over(subfield, basis).dual()

    def multiplicative_generator(self) -> FieldElement:
        """Return the element of least label whose powers are all the nonzero elements."""
        return self.domain.of_label(self.domain.generator)

    def zeta(self, n: int | None = None) -> FieldElement:
        """Return an element of order n, which must divide the order of the field less 1."""
        units = self.order() - 1
        if units % (n := units if n is None else checks.integer("n", n, 1)):
            raise ValueError(f"{self} has no element of order n={n}; give a divisor of {units}")
        return self.multiplicative_generator() ** (units // n)

    def frobenius_endomorphism(self, n: int = 1) -> FieldHomomorphism:
        """Return the map that takes x to x^(p^n)."""
        return FieldHomomorphism(self, self, checks.integer("n", n) % self.degree())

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

    cardinality, primitive_element = order, multiplicative_generator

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
        if tower := self.domain.tower:
            return type(self), (Tower(tower.base, tower.modulus, tower.name),)
        modulus = self.domain.modulus if self.degree() > 1 else None
        return type(self), (self.order(), self.domain.name, modulus)

    # The raw layer: see the architecture page of the manual.

    @functools.cached_property
    def table(self) -> Arithmetic:
        table = arithmetic_for(self.domain.key)
        table.field, table.wrap = self, wrapper(table, self.order())
        table.multiples = Multiples(self.domain.integer)
        if self.degree() > 1:
            form = functools.partial(embedding.least_form, self.domain.key)
            table.digest = functools.lru_cache(_MOST_HASHED)(lambda label: hash(form(label)[1]))
        if self.order() <= _MOST_TABULATED:
            table.sums, table.products = [None] * self.order(), [None] * self.order()
        return vars(self).setdefault("table", table)  # another thread may have been first

    def array(self, raw: Array) -> Word:
        """Return the vector or the matrix that takes over a raw array."""
        raise NotImplementedError

    def below(self, subfield: Any) -> Field:
        """Check the argument ``subfield``, whose default is the base."""
        if subfield is None:
            return self.base_ring()
        small = domain_of(subfield, "subfield")
        if not embedding.has_copy(self.domain.key, small.key):
            raise ValueError(
                f"subfield is {small}, which does not lie in {self}; give GF({self.domain.p}^m) "
                f"for a divisor m of {self.degree()}"
            )
        if small.degree == self.degree():
            self.domain.require("subfield", small)
        return small.field

    def basis_over(self, subfield: Any, given: Any = None) -> Basis:
        """Check the arguments ``subfield`` and ``basis``."""
        small = self.below(subfield).domain
        if given is not None:
            return Basis(self.domain, small, given)
        if small not in self._bases:
            self._bases[small] = Basis(self.domain, small)
        return self._bases[small]

    def convert(self, name: str, value: Any) -> FieldElement:
        domain, base = self.domain, self.base_ring().domain
        if (
            isinstance(value, RingElement)
            and (ring := value.parent()).letters
            and ring.commutes
            and self.degree() > 1
            and base.contains(ring.ground)
        ):
            f = ring.in_x(name, value)
            return self._at_generator(f.list()) if domain.tower else self(f(self.gen()))
        if checks.is_list(value) and not isinstance(value, checks.BYTES):
            for i, c in enumerate(value := list(value)):
                if checks.is_integer(c):  # galois reads F([3, 7]) as labels
                    domain.label_of_integer(f"{name}[{i}]", int(c))
            raw, degree = inputs.vector(base, name, value), domain.degree // base.degree
            if len(raw) > degree:
                raise ValueError(
                    f"{name} has {len(raw)} coefficients, and {self} has degree "
                    f"{degree}{f' over {base}' * (base.degree > 1)}; "
                    f"for a word, use vector(F, {name})"
                )
            if domain.tower:
                return self._at_generator(base.elements(raw))
            return domain.of_label(undigits(base.labels(raw), domain.p))
        return domain.read(name, value)

    def constant(self, c: FieldElement) -> FieldElement:
        return c

    def coerce(self, element: FieldElement) -> FieldElement:
        return self.domain.read("the element", element)

    def over(self, ground: Ground) -> Any:
        return ground.field

    def _at_generator(self, coefficients: Any) -> FieldElement:
        terms = (self(c) * self.gen() ** i for i, c in enumerate(coefficients))
        return sum(terms, self.domain.zero)

    @functools.cached_property
    def _bases(self) -> dict[Domain, Basis]:
        return {}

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
