"""The context in which the package's kernels compute with fractions in the unknowns."""

from __future__ import annotations

import contextlib
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NoReturn, TypeVar

import numpy as np

from ... import _terms
from ..._kernels import number_theory
from ..._kernels.arrays import Array, Matrix, Vector
from ..._kernels.contexts import Context
from ..inspection import guard
from .algebra import Form, moved
from .case import Case
from .path import Empty, Path
from .values import Characteristic, Value

T = TypeVar("T")


class Unknowns(Context):
    """The arithmetic of values, along the path that is being run.

    :param size: A bound on the number of elements.
    """

    zero: Value
    one: Value

    def __init__(self, root: Case, size: int) -> None:
        self.root, self.algebra, self.size = root, root.algebra, size
        self.running: Path | None = None
        self.zero, self.one = self.integer(0), self.integer(1)
        self._characteristic = Characteristic(self)

    @property
    def path(self) -> Path:
        if self.running is None:
            raise TypeError(
                "this value was made while verify searched the cases of a statement, and has no "
                "meaning outside it; show values with draw.let, and do not keep them"
            )
        return self.running

    @property
    def characteristic(self) -> Any:
        return self.root.p or self.path.case.p or self._characteristic

    def refuse(self, what: str) -> NoReturn:
        self.path.refuse(what)

    def give_up(self) -> NoReturn:
        """Refuse an algorithm that depends on which field this is."""
        self.refuse(f"{guard.method_in_use()} cannot be computed on unknowns")

    @contextlib.contextmanager
    def formally(self) -> Iterator[None]:
        """Run code that skips zeros only to save work. It sees the plain ones, with no fork."""
        path = self.path
        outer, path.formal = path.formal, True
        try:
            yield
        finally:
            path.formal = outer

    # Values.

    def integer(self, n: int) -> Value:
        ring, p = self.root.ring, self.root.p
        return Value(self, ring.constant(n % p if p else n), ring.constant(1), self.root, None)

    def fresh(self, name: str) -> Value:
        top, path = self.path.fresh(name), self.path
        return Value(self, top, path.case.ring.constant(1), path.case, path)

    def choose(self, name: str, options: Sequence[T]) -> T:
        return self.path.choose(name, options)

    def remark(self, name: str, value: Any) -> None:
        self.path.remark(name, value)

    def labelled(self, label: Any) -> Value:
        """Return the value for a label. One below the characteristic is that multiple of 1."""
        if type(label) is Value and label.K is self:
            return label
        if isinstance(label, int | np.integer) and (n := int(label)) >= 0:
            if n < 2:
                return self.one if n else self.zero
            if n < self.characteristic:
                return self.integer(n)
            if (generator := self.root.generator) and n < self.root.p**generator.degree:
                digits, a = number_theory.digits(n, self.root.p), self.root.ring.gen(0)
                top = sum(c * a**i for i, c in enumerate(digits))
                return Value(self, top, self.one.bottom, self.root, None)
        self.refuse(Value.what)

    def current(self, a: Value) -> Value:
        """Return the value with what the path has learnt since put in."""
        path = self.path
        if a.path is not path and a.path is not None:
            self.refuse("it uses a value that it kept from an earlier run")
        case, since = path.case, a.case
        if since.ring is case.ring and (a.path is None or since.solved is case.solved):
            return a
        top, bottom = moved(a.top, case.ring), moved(a.bottom, case.ring)
        if a.path is None:
            return Value(self, top, bottom, case, path)
        for equation in case.solved[len(since.solved) :]:
            (top, i), (bottom, j) = (case.remainder(f, equation) for f in (top, bottom))
            for _ in range(j - i):
                top = self.algebra.product(top, equation.initial)
            for _ in range(i - j):
                bottom = self.algebra.product(bottom, equation.initial)
        (a.top, a.bottom), a.case = self._lowest(top, bottom), case
        return a

    def test(self, a: Value, exactly: bool = False) -> bool:
        """Whether a value is zero. Unless that is plain, the path forks."""
        if self._is_blank(a) or not (top := (a := self.current(a)).top):
            return True
        if top.is_one() or (self.path.formal and not exactly) or not self.path.is_zero(top):
            return False
        if a.path:
            a.top = top - top
        return True

    def require_zero(self, values: Iterable[Value]) -> None:
        """Go on where all these are zero. To solve the shortest first keeps the rest short."""
        for a in sorted(values, key=lambda a: len(a.top)):
            if top := self.current(a).top:
                self.path.require_zero(top)

    def require_nonzero(self, values: Iterable[Value]) -> None:
        self.path.require_nonzero([self.current(a).top for a in values])

    def require_some(self, values: Iterable[Value]) -> None:
        self.path.require_some([self.current(a).top for a in values])

    # Arithmetic.

    def add(self, a: Value, b: Value) -> Value:
        if self._is_blank(b):
            return a
        if self._is_blank(a):
            return b
        a, b, product = self.current(a), self.current(b), self.algebra.product
        self.algebra.spend(5 + (len(a.top) + len(b.top)) // 16)
        if a.bottom == b.bottom:
            return self._made(a.top + b.top, a.bottom, a, b)
        u, v = self.algebra.cancelled(a.bottom, b.bottom)
        return self._made(product(a.top, v) + product(b.top, u), product(a.bottom, v), a, b)

    def neg(self, a: Value) -> Value:
        return Value(self, -a.top, a.bottom, a.case, a.path) if a.top else a

    def difference(self, a: Value, b: Value) -> Value:
        return self.add(a, self.neg(b))

    def mul(self, a: Value, b: Value) -> Value:
        self.algebra.spend(1)
        if self._is_blank(a) or self._is_blank(b):
            return self.zero
        if a is self.one or b is self.one:
            return b if a is self.one else a
        a, b, product = self.current(a), self.current(b), self.algebra.product
        bottom = a.bottom if b.bottom.is_one() else product(a.bottom, b.bottom)
        self.algebra.spend(2)
        return self._made(product(a.top, b.top), bottom, a, b)

    def inv(self, a: Value) -> Value:
        if self.test(a, exactly=True):
            self.refuse("it divides by 0")
        a = self.current(a)
        return Value(self, *self._lowest(a.bottom, a.top), self.path.case, self.path)

    def power(self, a: Value, exponent: int) -> Value:
        a = a if exponent >= 0 else self.inv(a)
        return _terms.power(self.mul, a, abs(exponent)) if exponent else self.one

    def _is_blank(self, a: Value) -> bool:
        return not a.top and (a.path is None or a.path is self.running)

    def _made(self, top: Form, bottom: Form, a: Value, b: Value) -> Value:
        path = self.path
        if generator := path.case.generator:
            top, bottom = top % generator.form, bottom % generator.form
        if a.path is None and b.path is None:
            return Value(self, top, bottom, self.root, None)
        return Value(self, *self._lowest(top, bottom), path.case, path)

    def _lowest(self, top: Form, bottom: Form) -> tuple[Form, Form]:
        if bottom.is_one():
            return top, bottom
        if not bottom:  # it is not zero at any point of the case
            raise Empty
        top, bottom = self.algebra.cancelled(top, bottom)
        lead = bottom.leading_coefficient()
        unit = lead if self.path.case.p else (1 if lead > 0 else -1)
        return (top, bottom) if unit == 1 else (top / unit, bottom / unit)

    # What the kernels and the raw layer ask of a context.

    def is_zero(self, a: Any) -> Any:
        if type(a) is Value:
            return self.test(a)
        return np.fromiter(map(self.test, a.flat), bool, a.size).reshape(a.shape)

    def all_zero(self, raw: Array) -> bool:
        """Stop at the first entry that is not zero. Constants, which need no fork, go first."""
        values = [self.current(a) for a in raw.ravel()[::-1] if not self._is_blank(a)]
        return all(map(self.test, sorted(values, key=lambda a: not a.top.is_constant())))

    def equal(self, A: Array, B: Array) -> bool:
        return self.all_zero(np.fromiter(map(self.difference, A.flat, B.flat), object))

    def clear(self, rows: Matrix, column: int, x: Vector) -> None:
        with self.formally():
            super().clear(rows, column, x)

    def poly_mul(self, y: Vector, u: Vector, v: Vector) -> None:
        with self.formally():
            super().poly_mul(y, u, v)

    def invert(self, y: Vector, x: Vector) -> None:
        y[: len(x)] = [self.inv(a) for a in x]

    def interpret(self, kernel: Callable[..., Any], arguments: Sequence[Any]) -> Any:
        self.algebra.spend(15)
        with self.formally() if vars(kernel).get("is_formal") else contextlib.nullcontext():
            return kernel(self, *arguments)

    @property
    def compiled(self) -> bool:
        return False

    @property
    def field_size(self) -> NoReturn:
        self.give_up()

    @property
    def order(self) -> int:
        """The kernels ask only to find a shortcut for a small field."""
        return sys.maxsize

    @property
    def dtype(self) -> np.dtype[Any]:
        return np.dtype(object)

    def zeros(self, shape: int | tuple[int, ...]) -> Array:
        self.algebra.spend(3 + int(np.prod(shape)) // 8)
        return np.full(shape, self.zero, object)

    def from_integers(self, integers: Iterable[int]) -> Vector:
        return np.fromiter(map(self.integer, integers), object)

    def from_labels(self, labels: Any) -> Array:
        given = np.array(labels, object)
        self.algebra.spend(5 + given.size)
        return np.fromiter(map(self.labelled, given.flat), object, given.size).reshape(given.shape)
