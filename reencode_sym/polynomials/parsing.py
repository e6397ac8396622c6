"""Read a polynomial from text, by recursive descent. Nothing is ever run as code.

::

    sum      = product (("+" | "-") product)*
    product  = factor (["*" | "/"] factor)*
    factor   = ("+" | "-")* atom ["^" exponent]
    atom     = number | name | "(" sum ")" | "\\frac" atom atom
    exponent = ["+" | "-"] (number | "(" exponent ")") ["^" exponent]

Square brackets and braces serve as parentheses.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple, TypeVar

import numpy as np

from .._kernels import bivariate, vectors
from .._kernels.arrays import Matrix
from . import tokens
from .tokens import Token

if TYPE_CHECKING:
    from .polynomial import Polynomial
    from .ring import PolynomialRing

T = TypeVar("T")

MAX_LENGTH = 1_000_000
MAX_DEGREE = 100_000
MAX_COEFFICIENTS = 4_000_000
MAX_NESTING = 50
MAX_WORK = 10**9  # field operations, over a field with compiled kernels
_UNCOMPILED_COST = 200
_MAX_EXPONENT_BITS = 4096
_CLOSERS = {"(": ")", "[": "]", "{": "}"}


class _Value(NamedTuple):
    """The polynomial ``rows * X^i * Y^j``, so that a term of high degree takes no room."""

    rows: Matrix
    j: int = 0
    i: int = 0


def parse(ring: PolynomialRing, text: str, labels_possible: bool = True) -> Polynomial:
    """Read ``text``. If its integers may be labels, those that would be ambiguous are refused."""
    if len(text) > MAX_LENGTH:
        raise ValueError(
            f"the text has {len(text):,} characters, and the limit is {MAX_LENGTH:,}; "
            "give lists of coefficients instead"
        )
    parser = _Parser(ring, text, labels_possible)
    value = parser.sum()
    if parser.token.kind != "end":
        raise parser.error(f"{text[parser.token.place]!r} is not expected here")
    return ring.from_rows(parser.dense(value))


class _Parser:
    def __init__(self, ring: PolynomialRing, text: str, labels_possible: bool) -> None:
        self.ring, self.text, self.labels_possible = ring, text, labels_possible
        self.K = ring.domain.K
        self.stream = tokens.tokenize(ring, text)
        self.token = next(self.stream)
        self.depth = self.work = 0

    def sum(self) -> _Value:
        first, terms = self.token, [self.product()]
        while self.token.kind in ("+", "-"):
            terms.append(self.product())
        if len(terms) == 1:
            return terms[0]
        height = max(term.j + term.rows.shape[0] for term in terms)
        width = max(term.i + term.rows.shape[1] for term in terms)
        self.afford(first, height, width, height * width + sum(term.rows.size for term in terms))
        total = self.K.zeros((height, width))
        for rows, j, i in terms:
            part = total[j : j + rows.shape[0], i : i + rows.shape[1]]
            part[:] = vectors.add(self.K, part, rows)
        return _Value(bivariate.trim(self.K, total))

    def product(self) -> _Value:
        value, divided = self.factor(), False
        while True:
            token = self.token
            if token.kind in ("*", "/"):
                self.advance()
            elif token.kind == "number":
                raise self.error("a number cannot follow directly; put '*', '^' or '+' before it")
            elif token.kind not in ("name", "frac", *_CLOSERS):
                return value
            elif divided:
                raise self.error("it is unclear whether this is in the denominator; add brackets")
            divided = token.kind == "/"
            value = (self.divide if divided else self.multiply)(token, value, self.factor())

    def factor(self) -> _Value:
        negative = False
        while self.token.kind in ("+", "-"):
            negative ^= self.advance().kind == "-"
        value = self.atom()
        if self.token.kind == "^":
            self.advance()
            value = self.power(self.token, value, self.exponent())
        return value._replace(rows=vectors.negate(self.K, value.rows)) if negative else value

    def atom(self) -> _Value:
        token = self.token
        if token.kind in _CLOSERS:
            return self.bracketed(self.sum)
        if token.kind == "frac":
            self.advance()
            return self.divide(token, self.bracketed(self.sum), self.bracketed(self.sum))
        if token.kind == "number":
            return self.constant(self.number(self.advance()))
        if token.kind != "name":
            raise self.error("expected a number, a name or an opening bracket")
        self.advance()
        if token.value == 2:
            return self.constant(self.ring.domain.p)
        return _Value(self.K.ones((1, 1)), token.value, 1 - token.value)

    def exponent(self) -> int:
        sign = -1 if self.token.kind in ("+", "-") and self.advance().kind == "-" else 1
        token = self.token
        if token.kind in _CLOSERS:
            base = self.bracketed(self.exponent)
        elif token.kind == "number":
            base = self.advance().value
        else:
            raise self.error("expected an integer exponent")
        if self.token.kind == "^":
            self.advance()
            power = self.nested(self.exponent)
            if power < 0 or (base.bit_length() - 1) * power > _MAX_EXPONENT_BITS:
                raise self.error(
                    f"an exponent must be an integer below 2^{_MAX_EXPONENT_BITS}", token
                )
            base **= power
        return sign * base

    def bracketed(self, read: Callable[[], T]) -> T:
        if self.token.kind not in _CLOSERS:
            raise self.error("expected an opening bracket")
        closer = _CLOSERS[self.advance().kind]
        value = self.nested(read)
        if self.token.kind != closer:
            raise self.error(f"expected {closer!r}")
        self.advance()
        return value

    def nested(self, read: Callable[[], T]) -> T:
        self.depth += 1
        if self.depth > MAX_NESTING:
            raise self.error(f"brackets and exponents may nest at most {MAX_NESTING} deep")
        value = read()
        self.depth -= 1
        return value

    def number(self, token: Token) -> int:
        domain, n = self.ring.domain, token.value
        if self.labels_possible and domain.degree > 1 and n >= domain.p:
            label = f"it is no label, as those are below {domain.order}; write"
            if n < domain.order:
                spelled = self.ring.printer(latex=False).element(n)
                label = f"write {spelled} for the element with label {n}, or"
            raise self.error(
                f"{n} is ambiguous over {domain}: {label} {n % domain.p} for {n} times 1", token
            )
        return n % domain.p

    def constant(self, label: int) -> _Value:
        return _Value(self.K.from_labels([[label]]))

    def multiply(self, token: Token, u: _Value, v: _Value) -> _Value:
        height, width = (a + b - 1 for a, b in zip(u.rows.shape, v.rows.shape, strict=True))
        self.afford(token, height + u.j + v.j, width + u.i + v.i, u.rows.size * v.rows.size)
        return _Value(bivariate.multiply(self.K, u.rows, v.rows), u.j + v.j, u.i + v.i)

    def divide(self, token: Token, u: _Value, v: _Value) -> _Value:
        dividend, divisor = self.dense(u), self.dense(v)
        if len(divisor) != 1:
            x = self.ring.variables[0]
            raise self.error(f"the divisor must be a nonzero polynomial in {x} alone", token)
        self.afford(token, 1, 1, dividend.size * divisor.size)
        quotient, remainder = bivariate.divide(self.K, dividend, divisor[0])
        if bivariate.trim(self.K, remainder).size:
            raise self.error("the division leaves a remainder", token)
        return _Value(quotient)

    def power(self, token: Token, base: _Value, exponent: int) -> _Value:
        if exponent < 0:
            base, exponent = self.divide(token, self.constant(1), base), -exponent
        height, width = (
            (shift + max(size, 1) - 1) * exponent + 1
            for shift, size in zip((base.j, base.i), base.rows.shape, strict=True)
        )
        self.afford(token, height, width, 1000 * exponent.bit_length())
        if base.rows.size == 1:
            rows = vectors.power(self.K, base.rows[0], exponent)[None]
            return _Value(rows, base.j * exponent, base.i * exponent)
        result = self.constant(1)
        for bit in bin(exponent)[2:]:
            result = self.multiply(token, result, result)
            if bit == "1":
                result = self.multiply(token, result, base)
        return result

    def dense(self, value: _Value) -> Matrix:
        height, width = np.add(value.rows.shape, (value.j, value.i)).tolist()
        self.afford(self.token, height, width, height * width)
        rows = self.K.zeros((height, width))
        rows[value.j :, value.i :] = value.rows
        return bivariate.trim(self.K, rows)

    def afford(self, token: Token, height: int, width: int, work: int) -> None:
        """Refuse a step before it is taken, if its result or the work so far passes a limit."""
        self.work += work * (1 if self.K.compiled or work < 10**4 else _UNCOMPILED_COST)
        if max(height, width) > MAX_DEGREE + 1:
            excess = f"a degree above {MAX_DEGREE:,}"
        elif height * width > MAX_COEFFICIENTS:
            excess = f"more than {MAX_COEFFICIENTS:,} coefficients"
        elif self.work > MAX_WORK:
            excess = "too much to expand"
        else:
            return
        raise self.error(
            f"this is {excess}, the limit for text; compute it from ring.gens()", token
        )

    def advance(self) -> Token:
        token, self.token = self.token, next(self.stream, self.token)
        return token

    def error(self, message: str, token: Token | None = None) -> ValueError:
        return tokens.error(self.text, (token or self.token).place, message)
