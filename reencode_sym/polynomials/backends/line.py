"""FLINT's dense polynomials, for one variable over any finite field."""

from __future__ import annotations

import functools
import operator
from collections.abc import Callable, Sequence
from typing import Any

from ..._kernels import contexts, number_theory, splitting
from ..._kernels.arrays import Vector
from ..._support import checks
from ..._support.apart import apart
from ..._terms import Powers, Terms
from ...fields import Domain
from .base import Backend


class Line(Backend):
    def __init__(self, domain: Domain, count: int) -> None:
        super().__init__(domain, count)
        self._flint = contexts.polynomial_context(*domain.key)
        self._longest = 2**24 if domain.order < 2**64 and domain.degree == 1 else 2**22
        self.quick_product, self.quick_gcd, self.quick_split = self._flint.quick
        self.quick_product = min(self.quick_product, self._longest)

    def from_labels(self, labels: Sequence[int]) -> Any:
        return self._flint.polynomial(list(map(self._flint.element, labels)))

    def labels(self, f: Any) -> list[int]:
        return list(map(self._flint.label, f.coeffs()))

    def from_vector(self, coefficients: Vector) -> Any:
        return self.from_labels(self.ground.labels(coefficients))

    def vector(self, f: Any) -> Vector:
        return self.ground.K.from_labels(self.labels(f))

    def from_terms(self, terms: Terms) -> Any:
        labels = [0] * self._room("this polynomial", max(terms, default=(-1,))[0] + 1)
        for (i,), c in terms.items():
            labels[i] = c.to_integer()
        return self.from_labels(labels)

    def terms(self, f: Any) -> Terms:
        element = self.ground.of_label
        return {(i,): element(label) for i, label in enumerate(self.labels(f)) if label}

    def constant(self, c: Any) -> Any:
        return self._flint.polynomial([self._flint.element(c.to_integer())])

    def degrees(self, f: Any) -> Powers:
        return (int(f.degree()),)

    leading = degrees

    def coefficient(self, f: Any, powers: Powers) -> Any:
        return self._element(f[powers[0]]) if powers[0] < f.length() else self.ground.zero

    def slice(self, f: Any, variable: int, exponent: int) -> Any:
        return self.constant(self.coefficient(f, (exponent,)))

    def truncate(self, f: Any, variable: int, size: int) -> Any:
        return f.truncate(size) if size < f.length() else f

    def multiply(self, f: Any, g: Any) -> Any:
        if len(f) + len(g) > self.quick_product:
            self._room("this product", len(f) + len(g) - 1)
            return self._apart("this product", lambda: [f * g])[0]
        return f * g

    def power(self, f: Any, exponent: int) -> Any:
        if f.length() <= 1:
            return self.constant(self.coefficient(f, (0,)) ** exponent)
        if (size := int(f.degree()) * exponent + 1) > self.quick_product:
            self._room(f"the exponent {checks.brief(exponent)}", size)
            return self._apart("this power", lambda: [f**exponent])[0]
        return f**exponent

    def divide(self, f: Any, g: Any, exact: bool) -> tuple[Any, Any]:
        if len(f) > self.quick_product:
            return self._apart("this division", lambda: divmod(f, g))
        return divmod(f, g)

    def hasse(self, f: Any, orders: Powers) -> Any:
        if orders[0] == 1:
            return f.derivative()
        kept = f.coeffs()[orders[0] :]
        factors = [c % self.ground.p for c in number_theory.binomials(len(kept), orders[0])]
        return self._flint.polynomial(list(map(operator.mul, kept, factors)))

    def evaluate(self, f: Any, point: Sequence[Any]) -> Any:
        return self._element(f(self._flint.element(point[0].to_integer())))

    def compose(self, f: Any, source: Backend, values: Sequence[Any]) -> Any:
        if source.count > 1:
            return super().compose(f, source, values)
        size = self._room("this substitution", int(f.degree()) * int(values[0].degree()) + 1)
        if size > 4 * self.quick_gcd:
            return self._apart("this substitution", lambda: [f.compose(values[0])])[0]
        return f.compose(values[0])

    def gcd(self, f: Any, g: Any) -> Any:
        if len(f) > self.quick_gcd and len(g) > self.quick_gcd:
            return self._apart("this gcd", lambda: [f.gcd(g)])[0]
        return f.gcd(g)

    def xgcd(self, f: Any, g: Any) -> tuple[Any, Any, Any]:
        if max(len(f), len(g)) > self.quick_gcd:
            return self._apart("this gcd", lambda: f.xgcd(g))
        return f.xgcd(g)

    def simple_factors(self, f: Any) -> list[Any]:
        find = functools.partial(splitting.factors, self._flint, f)
        is_long = len(f) > self.quick_split
        return list(self._apart("this factorization", find)) if is_long else find()

    def squarefree_parts(self, f: Any) -> list[tuple[Any, int]]:
        find = functools.partial(splitting.squarefree_parts, self._flint, f)
        if len(f) > self.quick_gcd:
            parts = apart("this factorization", lambda: [(self.labels(g), e) for g, e in find()])
            return [(self.from_labels(g), exponent) for g, exponent in parts]
        return find()

    def roots(self, f: Any) -> list[tuple[Any, int]]:
        if splitting.has_quick_roots(f):
            return [(self._element(x), int(exponent)) for x, exponent in f.roots()]
        return [
            (x, exponent)
            for g, exponent in self.squarefree_parts(f)
            for x in self.ground.elements(self.ground.roots(self.vector(g)))
        ]

    def _apart(self, what: str, work: Callable[[], Sequence[Any]]) -> tuple[Any, ...]:
        return tuple(map(self.from_labels, apart(what, lambda: list(map(self.labels, work())))))

    def _element(self, scalar: Any) -> Any:
        return self.ground.of_label(self._flint.label(scalar))

    def _room(self, what: str, size: int) -> int:
        checks.room(what, size, self._longest)
        return size
