"""The ring of polynomials."""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from typing import Any

from .._kernels import bivariate, multipoint
from .._kernels.arrays import Vector
from .._kernels.barycentric import Nodes
from .._kernels.number_theory import digits
from .._support import checks
from .._support.checks import Seed
from .._text.names import NAME
from ..fields import Domain, Field, FieldElement, inputs, moduli
from ..rings import RingElement
from . import conversion
from .ideals import Ideal
from .numbers import Numbers
from .orders import TermOrder, read_order
from .polynomial import Polynomial
from .quotient import QuotientRing
from .rational import FractionField
from .raw import RawRing

_BY_HAND = 24  # roots, up to which FLINT multiplies their factors with no kernel to compile


class PolynomialRing(RawRing[Polynomial]):
    r"""The polynomials in one or more variables. ``F["x"]`` and ``F["X, Y"]`` are short for it.

    :param field: A :class:`FiniteField`; another ring of polynomials; or sympy's ``ZZ`` or ``QQ``,
        alone or with indeterminates, as in ``ZZ[b, c]`` and ``QQ.frac_field(b)``.
    :param variables: The names of the variables, of which the first two play the parts of X and Y.
        As in SageMath, a number and a name give numbered variables, and ``names=`` is the same.
    :param generator: The name under which the root of the modulus is printed and read. It is
        the field's by default. Where that is ``a`` and so is a variable, it is ``z3`` in degree 3.
    :param order: Which term leads: ``"degrevlex"``, the default; ``"deglex"``; ``"lex"``;
        ``"invlex"``, in which the leading term is the one that is printed first; or a
        :class:`~reencode_sym.all.TermOrder`, which may have weights.

    The variables of two rings are matched by their names.

    >>> F = GF(8)
    >>> a, (X, Y) = F.gen(), F["X, Y"].gens()
    >>> Y - F["X"].gen() ** 2 == X.parent()(r"Y - X^2"), F["x"]["y"](r"\alpha^2 x y + y")
    (True, (a^2*x + 1)*y)
    >>> PolynomialRing(F, 3, "t"), PolynomialRing(GF(9), "t, u", generator="z")("z*t + u")
    (GF(2^3)[t0, t1, t2], u + z*t)
    """

    def __init__(
        self,
        field: Any,
        variables: Sequence[str] | int = ("X", "Y"),
        generator: str | int | None = None,
        *,
        names: Sequence[str] | None = None,
        order: str | TermOrder | None = None,
    ) -> None:
        base = field if isinstance(field, RawRing) else None
        ground = base.ground if base else conversion.ground_of(field)
        count = next((n for n in (variables, generator) if checks.is_integer(n)), None)
        if count is not None:
            variables, generator = generator if count is variables else variables, None  # type: ignore[assignment]
        own = _names(variables if names is None else names, count)
        if generator is not None and not (
            isinstance(generator, str) and re.fullmatch(NAME, generator)
        ):
            raise ValueError(f"generator={checks.brief(generator)} must be a name, such as 'z8'")
        order = read_order(order or "degrevlex", own)
        given = generator or (base.given_generator if base else None)
        self.set_up(ground, base, own, given, order, base.kind if base else Polynomial)
        self.distinctly_named()

    @property
    def field(self) -> Any:
        """The field of the constants, or their domain of sympy's."""
        return self.ground.field

    def base_ring(self) -> Any:
        """Return the ring of the coefficients: the field, or in a tower the ring below."""
        if self.base or self.ground.p or (name := str(self.field)) not in ("ZZ", "QQ"):
            return self.base or self.field
        return Numbers(name, PolynomialRing)

    def zero(self) -> Polynomial:
        """Return the polynomial 0."""
        return self.from_terms({})

    def gen(self, i: int = 0) -> Polynomial:
        """Return one of the variables."""
        return self.gens()[checks.integer("i", i, 0, self.ngens() - 1)]

    def variable_names(self) -> tuple[str, ...]:
        """Return :attr:`variables`."""
        return self.variables

    def variable_name(self) -> str:
        """Return the name of the first variable."""
        return self.variables[0]

    def is_field(self) -> bool:
        """Return False."""
        return False

    def term_order(self) -> TermOrder:
        """Return the order of its monomials."""
        return TermOrder(self.order) if isinstance(self.order, str) else self.order

    def ideal(self, *generators: Any) -> Ideal:
        """Return the ideal that some polynomials generate, given one by one or as a list.

        >>> GF(7)["x"].ideal("x^2 - 1", "x^3 - 1"), GF(7)["x, y"].ideal(["x*y", "x^2"]).dimension()
        (Ideal (x + 6) of GF(7)[x], 1)
        """
        if len(generators) == 1 and isinstance(generators[0], Ideal):
            return Ideal(self, generators[0].gens())
        listed = len(generators) == 1 and checks.is_list(generators[0])
        return Ideal(self, generators[0] if listed else generators)

    def change_ring(self, field: Any) -> PolynomialRing:
        """Return the ring with the same variables over another field, or over another ring."""
        generator = None if isinstance(field, RawRing) else self.given_generator
        return PolynomialRing(field, self.variables, generator, order=self.order)

    def fraction_field(self) -> FractionField:
        """Return the field of its rational functions."""
        return FractionField(self)

    def quotient(self, modulus: Any, name: Any = None, *, names: Any = None) -> QuotientRing:
        """Return the :class:`QuotientRing` by a polynomial. SageMath's ``names=`` is the name."""
        given = name if names is None else names
        return QuotientRing(self, modulus, None if given is None else _names(given, 1)[0])

    quo = quotient_ring = quotient

    def __call__(self, value: Any = 0) -> Polynomial:
        """Make a polynomial from text, coefficients, or a polynomial of any library's.

        A list holds the ascending coefficients in X, and a list of lists holds one such list for
        each power of Y. A dict maps exponents to coefficients. Text is parsed and never run;
        :doc:`/reference/text` gives the notation and its limits. A polynomial keeps the names of
        its variables or, if the two rings share none, their positions.

        >>> ring = GF(7)["X, Y"]
        >>> ring([-1, 5]), ring([[1], [0, 2]]), ring({(2, 1): 1, (0, 0): 3}), ring("(x + 1)²")
        (5*X + 6, 2*X*Y + 1, X^2*Y + 3, X^2 + 2*X + 1)
        """
        if (n := checks.bare_integer(value)) is not None:
            return self.constant(self.ground.integer(n))
        if type(value) in (list, tuple) and FieldElement in map(
            type, value
        ):  # so no list of labels
            value = [self.ground.integer(c) if type(c) is int else c for c in value]
        return self.convert("value", value)

    def monomial(self, *exponents: int) -> Polynomial:
        """Return the product of the variables to these exponents."""
        return self({exponents: 1})

    def lagrange(self, points: Iterable[Any]) -> Polynomial:
        """Return the polynomial in X of least degree through pairs (x, y) whose x differ.

        >>> GF(7)["X"].lagrange([(0, 1), (1, 2), (-1, 2)])
        X^2 + 1
        """
        pairs = checks.pairs("points", points, self._coefficient)
        distinct = self.domain.require_distinct if self.ground.domain else checks.distinct
        distinct("the x of points", [x for x, _ in pairs])
        if self.ground.domain and not self.base:
            xs, ys = (self.domain.raw(pair[i] for pair in pairs) for i in range(2))
            return self.from_vector(Nodes(self.domain.K, xs).interpolate(ys))
        L, Z, X = self.zero(), self.one(), self.gen()
        for x, y in ((self._lifted(x), self._lifted(y)) for x, y in pairs):  # Newton's form
            L, Z = L + (Z * (y - L.subs({X: x}))).exact_quotient(Z.subs({X: x})), Z * (X - x)
        return L

    lagrange_polynomial = lagrange

    def vanishing(self, roots: Iterable[Any]) -> Polynomial:
        """Return the product of X - x over the given elements.

        >>> GF(7)["X"].vanishing([1, -1])
        X^2 + 6
        """
        if self.ground.domain and not self.base:
            xs = inputs.vector(self.domain, "roots", roots)
            if self.dense or len(xs) > _BY_HAND:
                return self.from_vector(multipoint.points(self.domain.K, xs).vanishing)
            roots = self.domain.elements(xs)
        items = enumerate(checks.sequence("roots", roots, "elements"))
        factors = (self.gen() - self._lifted(self._coefficient(f"roots[{i}]", x)) for i, x in items)
        return math.prod(factors, start=self.one())

    def from_y_coefficients(self, coefficients: Iterable[Any]) -> Polynomial:
        """Return Q_0 + Q_1 Y + ..., which undoes :meth:`Polynomial.y_coefficients`.

        >>> GF(7)["X, Y"].from_y_coefficients([3, 0, "X + 1"])
        (X + 1)*Y^2 + 3
        """
        if self.base:  # it would read a list as coefficients in its own variable
            return self.new(self.flat.from_y_coefficients(coefficients).data)
        items = enumerate(checks.sequence("coefficients", coefficients, "polynomials in X"))
        rows = [self.convert(f"coefficients[{j}]", item) for j, item in items]
        if self.dense and all(len(f.padded_rows) <= 1 for f in rows):
            flat = [f.padded_rows.ravel() for f in rows]
            return self.from_rows(bivariate.stack(self.domain.K, flat))
        if len(rows) > 1 and len(self.letters) < 2:
            raise ValueError(f"coefficients has powers of Y, and {self} has one variable; add one")
        return sum(
            (f * self.flat_gens[1] ** j if j else f for j, f in enumerate(rows)), self.zero()
        )

    def random_element(
        self, degree: int | Sequence[int] = 2, *more: Seed, seed: Seed = None, monic: bool = False
    ) -> Polynomial:
        """Return a polynomial with uniform coefficients, or over sympy's domains ones from -9 to 9.

        :param degree: A bound on the total degree, or one for each variable. In one variable it is
            the exact degree, as in SageMath, or a pair of the least and the largest.
        :param seed: An integer or a numpy generator, which fixes the polynomial. It may go without
            its name only after a list of degrees, since SageMath has a number of terms there.

        >>> ring = GF(101)["X, Y"]
        >>> ring.random_element(4, seed=1).degree(), ring.random_element((9, 0), seed=1).degrees()
        (4, (9, 0))
        """
        listed, least = checks.is_list(degree), -1
        if len(more) > (listed and seed is None):
            raise TypeError(
                f"the argument {checks.brief(more[-1])} has no name; write seed= for a seed, "
                "and leave out SageMath's number of terms"
            )
        rng = checks.rng(more[0] if more else seed)
        numbers = (
            checks.integers("degree", degree, -1)
            if listed
            else [checks.integer("degree", degree, -1)]
        )
        if self.ngens() == 1:
            if not 1 <= len(numbers) <= 2 or numbers[0] > numbers[-1]:
                raise ValueError(
                    f"degree is {tuple(numbers)}; give one, or the least and the largest"
                )
            least, bounds = numbers[0], (numbers[-1],)
        else:
            bounds = self.for_each("degree", numbers * (1 if listed else self.ngens()))  # type: ignore[assignment]
        size = math.prod(bound + 1 for bound in bounds)
        limit = 2**26 if self.dense else 2**22
        checks.room(f"degree={checks.brief(degree)}", size, limit)
        if checks.flag("monic", monic):
            checks.integer("with monic=True, degree", min(bounds), 0)
        while True:
            f = self._uniform(bounds, sum(bounds) if listed else bounds[0], rng)
            if f.degree() >= max(least, monic - 1):
                return f - f.leading_term() + f.leading_monomial() if monic else f

    def cyclotomic_polynomial(self, n: int) -> Polynomial:
        """Return the image of the integer polynomial whose roots are those of 1 of order n."""
        import sympy

        found = sympy.cyclotomic_poly(checks.integer("n", n, 1, 2**16), polys=True)
        coefficients = (self.ground.integer(int(c)) for c in reversed(found.all_coeffs()))
        return self(list(map(self.ground.show, coefficients)))

    def irreducible_element(self, n: int) -> Polynomial:
        """Return a monic irreducible polynomial of degree n: if there is one, Conway's."""
        n, domain = checks.integer("n", n, 1, 2**12), self.domain
        if domain.degree == 1 and (modulus := moduli.conway_modulus(domain.p, n)):
            return self(digits(modulus, domain.p))
        rng = checks.rng(0)
        candidates = (self.line.random_element(n, seed=rng, monic=True) for _ in itertools.count())
        return self(next(f for f in candidates if f.is_irreducible()).list())

    def polynomials(
        self, of_degree: int | None = None, max_degree: int | None = None
    ) -> Iterator[Polynomial]:
        """Yield each polynomial in X of a degree, or each up to a degree, 0 among them."""
        return self._listed(of_degree, max_degree, monic=False)

    def monics(
        self, of_degree: int | None = None, max_degree: int | None = None
    ) -> Iterator[Polynomial]:
        """Yield the monic ones among :meth:`polynomials`."""
        return self._listed(of_degree, max_degree, monic=True)

    def __reduce__(self) -> tuple[Any, ...]:
        arguments = self.base or self.ground, self.variables, self.given_generator
        return _restore, (*arguments, self.order)

    # The raw layer: see the architecture page of the manual.

    def polynomial_ring(self, variables: Any) -> PolynomialRing:
        return PolynomialRing(self, variables)

    def convert(self, name: str, value: Any) -> Polynomial:
        return conversion.convert(self, name, value)

    def read_x(self, name: str, value: Any) -> Vector:
        """Return the raw coefficients of anything that stands for a polynomial in X."""
        others = isinstance(value, Polynomial) and set(value.ring.variables) - set(self.letters)
        if others and any(str(variable) in others for variable in value.variables()):
            raise TypeError(
                f"{name} is {checks.brief(value)}, which is not in {self.letters[0]}; give its "
                f"coefficients, f.list(), or put its ring {value.ring} in place of the field"
            )
        return self.convert(name, value).vector(name)

    def _coefficient(self, name: str, value: Any) -> Any:
        return self.base.convert(name, value) if self.base else self.ground.read(name, value)

    def _lifted(self, c: Any) -> Polynomial:
        return self.coerce(c) if self.base else self.constant(c)

    def _uniform(self, bounds: Sequence[int], total: int, rng: Any) -> Polynomial:
        domain = self.ground.domain
        if self.dense:
            rows = domain.random(rng, (bounds[1] + 1, bounds[0] + 1))
            for j in range(max(total - bounds[0] + 1, 0), len(rows)):
                rows[j, total - j + 1 :] = domain.K.zero
            return self.from_rows(rows)
        if domain and len(self.letters) == 1:
            return self.from_vector(domain.random(rng, bounds[0] + 1))
        box = [u for u in itertools.product(*(range(b + 1) for b in bounds)) if sum(u) <= total]
        if base := self.base_ring() if self.base else None:
            values = [base.random_element(seed=rng) for _ in box]
        else:
            values = (
                domain.elements(domain.random(rng, len(box)))
                if domain
                else rng.integers(-9, 10, len(box))
            )
        return self(dict(zip(box, values, strict=True)))

    def _listed(self, of_degree: Any, max_degree: Any, monic: bool) -> Iterator[Polynomial]:
        if (of_degree is None) == (max_degree is None) or self.base:
            raise TypeError("give either of_degree= or max_degree=, in a ring over a finite field")
        top = checks.integer("the degree", max_degree if of_degree is None else of_degree, 0)
        checks.room(f"listing over {self.domain}", self.domain.order, 2**24, "elements")
        labels, line = [x.to_integer() for x in self.field], self.line
        leads = [1] if monic else labels[1:]
        degrees = range(0 if of_degree is None else top, top + 1)
        lists = itertools.chain.from_iterable(
            itertools.product(leads, *[labels] * d) for d in degrees
        )
        zero = [self.zero()] * (of_degree is None and not monic)
        found = (self.coerce(line.new(line.backend.from_labels(c[::-1]))) for c in lists)
        return itertools.chain(zero, found)


def _names(given: Any, count: Any) -> tuple[str, ...]:
    """Read the variables. With a count, a single name is numbered, or has a letter for each."""
    names = given.replace(",", " ").split() if isinstance(given, str) else given
    names = checks.sequence("variables", names, "names")
    if (
        (
            count is not None
            and (count := checks.integer("the number of variables", count, 1, 10**4)) > 1
        )
        and len(names) == 1
        and isinstance(stem := names[0], str)
    ):
        names = list(stem) if len(stem) == count else [f"{stem}{i}" for i in range(count)]
    readable = all(isinstance(name, str) and re.fullmatch(NAME, name) for name in names)
    if not names or not readable or count not in (None, len(names)):
        raise ValueError(
            f"variables={checks.brief(given)} must be {count or 'one or more'} different names, "
            "each letters then digits, such as 'x, y1'"
        )
    return tuple(names)


def _restore(base: Any, variables: Any, generator: str | None, order: Any) -> PolynomialRing:
    return PolynomialRing(base, variables, generator, order=order)


def ring_of(field: Field | PolynomialRing | Domain) -> PolynomialRing:
    """Return the ring F[X, Y] that problems and codes work in, under the names of a given ring."""
    ring = field.flat if isinstance(field, PolynomialRing) else PolynomialRing(field)
    if len(ring.letters) == 1:
        free = (y for y in ("y", "z", "w") if y not in ring.names and y.upper() not in ring.names)
        second = next(free)
        ring = ring.relative(
            variables=(*ring.letters, second.upper() if ring.letters[0].isupper() else second)
        ).distinctly_named()
    if not ring.dense:
        ring.refuse_sparse("field")
    return ring


ZZ, QQ = Numbers("ZZ", PolynomialRing), Numbers("QQ", PolynomialRing)


def parent_of(value: Any) -> Any:
    """Return the ring of an element, ZZ or QQ for a number, and otherwise None."""
    if isinstance(value, RingElement):
        return value.parent()
    if checks.is_integer(value):
        return ZZ
    return (
        QQ if isinstance(value, Fraction) or getattr(value, "is_Rational", False) is True else None
    )
