"""Polynomials with unknown coefficients, which fork only when their terms are asked for.

Sums, products, derivatives and substitutions commute with giving values to the unknowns. So the
usual backends compute them, and keep any term that may be zero.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Any, NoReturn

from ... import _terms
from ..._kernels.arrays import Matrix, Vector
from ..._terms import Powers, Terms
from ...polynomials.backends import Backend, Dense, Sparse
from .context import Unknowns
from .values import Sealed


class _Held(Sealed):
    """The usual backend's data. It is sealed, since its shape is only a bound on the degrees."""

    __slots__ = ("data",)
    what = "it reads the raw data of a polynomial"

    def __init__(self, K: Unknowns, data: Any) -> None:
        self.K, self.data = K, data

    __len__ = __iter__ = __getitem__ = Sealed.refuse


def _formal(name: str, is_polynomial: bool = True) -> Any:
    def method(self: Unsettled, *arguments: Any) -> Any:
        with self.K.formally():
            found = getattr(self.usual, name)(
                *(x.data if type(x) is _Held else x for x in arguments)
            )
            return self.trim(found) if is_polynomial else found

    return method


class Unsettled(Backend):
    def __init__(self, domain: Any, count: int) -> None:
        super().__init__(domain, count)
        self.K: Unknowns = domain.K
        self.usual: Any = (Dense if count == 2 else Sparse)(domain, count)

    def __getattr__(self, name: str) -> NoReturn:
        self.K.give_up()

    def trim(self, f: Any) -> _Held:
        if type(f) is _Held:
            return f
        self.K.algebra.spend(20)
        with self.K.formally():
            return _Held(self.K, self.usual.trim(f) if self.count == 2 else f)

    # What needs no fork.

    add, subtract, multiply = _formal("add"), _formal("subtract"), _formal("multiply")
    hasse, slice, truncate = _formal("hasse"), _formal("slice"), _formal("truncate")
    constant, from_terms = _formal("constant"), _formal("from_terms")
    summands, degree_bounds = _formal("terms", False), _formal("degrees", False)
    coefficient, evaluate = _formal("coefficient", False), _formal("evaluate", False)

    def from_vector(self, coefficients: Vector) -> _Held:
        elements = enumerate(self.ground.elements(coefficients))
        return self.trim(self.from_terms({(i, *self.origin[1:]): c for i, c in elements}))

    def compose(self, f: Any, source: Backend, values: Sequence[_Held]) -> _Held:
        if self.count != 2 or source.count != 2:
            return self.trim(super().compose(f, source, values))
        with self.K.formally():
            return self.trim(self.usual.compose(f.data, self.usual, [g.data for g in values]))

    # What forks.

    def divide(self, f: _Held, g: _Held, exact: bool) -> tuple[_Held, _Held]:
        """Only the divisor's leading term must be known, and its degrees if it is dense."""
        divisor, top = self._within(g, self.degrees(g)), _terms.rank(self.leading(g))
        terms = {u: c for u, c in divisor.items() if _terms.rank(u) <= top}
        with self.K.formally():
            q, r = self.usual.divide(f.data, self.from_terms(terms).data, False)
            return self.trim(q), self.trim(r)

    def is_zero(self, f: _Held) -> bool:
        terms = self.summands(f)
        return self.K.all_zero(self.ground.raw(terms[u] for u in sorted(terms, key=_terms.rank)))

    def equal(self, f: _Held, g: _Held) -> bool:
        return self.is_zero(self.subtract(f, g))

    def terms(self, f: _Held) -> Terms:
        terms = self.summands(f)
        return {u: terms[u] for u in sorted(terms, key=_terms.rank) if terms[u]}

    def greatest(self, f: _Held, key: Callable[[Powers], Any]) -> Powers | None:
        return next(self._descending(f, lambda u: (key(u), _terms.rank(u))), None)

    def leading(self, f: _Held) -> Powers:
        return next(self._descending(f, _terms.rank))

    def degrees(self, f: _Held) -> Powers:
        tops = [self.greatest(f, lambda u, i=i: u[i]) for i in reversed(range(self.count))]  # type: ignore[misc]
        return tuple(-1 if top is None else top[i] for i, top in enumerate(reversed(tops)))

    def rows(self, f: _Held, padded: bool = False) -> Matrix:
        width, height = (
            degree + 1 for degree in (self.degree_bounds if padded else self.degrees)(f)
        )
        rows: Matrix = f.data[:height, :width].copy()
        return rows

    def vector(self, f: _Held) -> Vector:
        size = self.degrees(f)[0] + 1
        raw: Vector = self.ground.raw(
            self.coefficient(f, (i, *self.origin[1:])) for i in range(size)
        )
        return raw

    def roots(self, f: _Held) -> list[tuple[Any, int]]:
        """Fork on whether there is one more root, which is then a new unknown.

        The path with no more roots takes in some points that have one. That only asks for more, and
        so does listing the roots in every order.
        """
        K, found = self.K, list[tuple[Any, int]]()
        while degree := self.degrees(f)[0]:
            root = self.ground.of_label(K.fresh(f"root{(unknown := len(K.path.names))}"))
            value = K.current(self.evaluate(f, [root]).value)
            certain = degree == 1 or K.path.case.has_root(value.top, unknown)
            if not certain and not K.choose("", [False, True]):
                K.remark("the degree of a factor with no root", degree)
                break
            K.require_zero([value])
            factor, exponent = self.from_terms({(0,): -root, (1,): self.ground.integer(1)}), 0
            while not exponent or not self.evaluate(f, [root]):
                f, exponent = self.divide(f, factor, True)[0], exponent + 1
            found.append((root, exponent))
        return found

    def _descending(self, f: _Held, key: Callable[[Powers], Any]) -> Iterator[Powers]:
        terms = self.summands(f)
        return (u for u in sorted(terms, key=key, reverse=True) if terms[u])

    def _within(self, f: _Held, degrees: Powers) -> Terms:
        terms = self.summands(f).items()
        return {u: c for u, c in terms if all(e <= d for e, d in zip(u, degrees, strict=True))}
