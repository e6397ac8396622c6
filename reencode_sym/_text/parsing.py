"""Read a polynomial from text, by recursive descent. Nothing is ever run as code.

::

    sum      = product (("+" | "-") product)*
    product  = factor (["*" | "/"] factor)*
    factor   = ("+" | "-")* atom ["^" exponent]
    atom     = number | name | "(" sum ")" | "\\frac" atom atom | "Mod(" sum "," sum ")"
    exponent = ["+" | "-"] (number | "(" exponent ")") ["^" exponent]

Square brackets and braces serve as parentheses.
"""

from __future__ import annotations

import functools
import math
import re
from collections.abc import Callable, Sequence
from typing import TypeVar

from .. import _terms
from .._terms import Terms
from . import tokens, wrappers
from .language import Language
from .tokens import Token

T = TypeVar("T")

MAX_LENGTH = 1_000_000
MAX_DEGREE = 100_000
MAX_COEFFICIENTS = 4_000_000
MAX_NESTING = 50
MAX_WORK = 2 * 10**9  # operations in a compiled kernel
_TERM_COST = 1000  # of a term that Python handles, in those operations
_MAX_EXPONENT_BITS = 4096
_LETTER_AND_DIGIT = re.compile("([A-Za-z])([0-9]+)")
_CLOSERS = {"(": ")", "[": "]", "{": "}"}


def parse(language: Language, text: str) -> Terms:
    """Return the terms of the polynomial that ``text`` spells."""
    return parse_all(language, [text], lambda _: "")[0]


def parse_all(language: Language, texts: Sequence[str], about: Callable[[str], str]) -> list[Terms]:
    """Read texts that were written together, and so in one notation.

    :param about: It gives the start of the error for a text.
    """
    with_digits = [text for text in texts if _LETTER_AND_DIGIT.search(text[:MAX_LENGTH])]
    if not with_digits or not tokens.may_be_short(language, ",".join(t.strip() for t in texts)):
        return _parse_all(language, texts, about, short=False)
    try:
        plain = _parse_all(language, texts, about, short=False)
    except ValueError:
        return _parse_all(language, texts, about, short=True)
    try:
        short = _parse_all(language, texts, about, short=True)
    except ValueError:
        return plain
    for text in (text for text, f, g in zip(texts, plain, short, strict=True) if f != g):
        found = next(m for m in _LETTER_AND_DIGIT.finditer(text) if m[0] in language.aliases)
        own, power = language.aliases[found[0]], f"{found[1]}^{found[2]}"
        message = f"{found[0]} may be SageMath's name for {own}, or {power}; write one of those"
        raise wrappers.error(text, found.start(), about(text) + message)
    return plain


def _parse_all(
    language: Language, texts: Sequence[str], about: Callable[[str], str], short: bool
) -> list[Terms]:
    lexicon = tokens.Lexicon(language, short, functools.partial(_reads, language))
    found, work = [], 0
    for text in texts:
        try:
            if len(text) > MAX_LENGTH:
                raise ValueError(
                    f"the text has {len(text):,} characters, and the limit is {MAX_LENGTH:,}; "
                    "give lists of coefficients instead"
                )
            parser = _Parser(lexicon, text, work)
            found.append(parser.sum())
            if parser.token.kind != "end":
                raise parser.error(f"{text[parser.token.place]!r} is not expected here")
        except ValueError as reason:
            raise ValueError(f"{about(text)}{reason}") from None
        work = max(parser.work - _TERM_COST * len(text), 0)  # only expansion adds up
    return found


def _reads(language: Language, text: str) -> bool:
    try:
        parse(language, text)
    except ValueError:
        return False
    return True


class _Parser:
    def __init__(self, lexicon: tokens.Lexicon, text: str, work: int) -> None:
        self.language, self.text, self.work = lexicon.language, text, work
        self.stream = lexicon.tokens(text)
        self.token = self.last = next(self.stream)
        self.depth = 0

    def sum(self) -> Terms:
        first, terms = self.token, [self.product()]
        while self.token.kind in ("+", "-"):
            terms.append(self.product())
        if len(terms) == 1:
            return terms[0]
        total = _terms.collect(item for term in terms for item in term.items())
        self.afford(first, self.shape(total), _TERM_COST * (sum(map(len, terms)) - len(terms)))
        return total

    def product(self) -> Terms:
        value, divided = self.factor(), False
        while True:
            token = self.token
            if token.kind in ("*", "/"):
                self.advance()
            elif token.kind == "number":
                raise self.error("a number cannot follow directly; put '*', '^' or '+' before it")
            elif token.kind not in ("name", "frac", "mod", *_CLOSERS):
                return value
            elif not self.depth and self.starts_a_line():
                raise self.error(
                    "this line may go on with a product, or be another polynomial; end the last "
                    "one with '*', or read each by itself"
                )
            elif divided:
                raise self.error("it is unclear whether this is in the denominator; add brackets")
            divided = token.kind == "/"
            value = (self.divide if divided else self.multiply)(token, value, self.factor())

    def factor(self) -> Terms:
        negative = False
        while self.token.kind in ("+", "-"):
            negative ^= self.advance().kind == "-"
        value = self.atom()
        if self.token.kind == "^":
            self.advance()
            value = self.power(self.token, value, self.exponent())
        return {powers: -c for powers, c in value.items()} if negative else value

    def atom(self) -> Terms:
        token = self.token
        if token.kind in _CLOSERS:
            return self.bracketed(self.sum)
        if token.kind == "frac":
            self.advance()
            return self.divide(token, self.bracketed(self.sum), self.bracketed(self.sum))
        if token.kind == "mod":
            self.advance()
            return self.bracketed(self.residue)
        if token.kind == "number":
            try:
                value = self.language.number(token.value)
            except ValueError as reason:
                raise self.error(str(reason)) from None
            self.advance()
            return self.language.constant(value)
        if token.kind != "name":
            raise self.error("expected a number, a name or an opening bracket")
        return dict(self.advance().value)

    def residue(self) -> Terms:
        """Read the inside of PARI's Mod(f, g), which is f wherever g is 0."""
        value = self.sum()
        if (token := self.advance()).kind != "," or self.sum():
            raise self.error(f"the modulus here must be that of {self.language.title}", token)
        return value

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
        return int(sign * base)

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

    def multiply(self, token: Token, u: Terms, v: Terms) -> Terms:
        shape = [a + b - 1 for a, b in zip(self.shape(u), self.shape(v), strict=True)]
        work = _TERM_COST * (len(u) * len(v) - 1)
        if product := self.language.product:
            self.afford(token, shape, work)
            return product(u, v)
        if (dense := self.language.dense) and min(len(u), len(v)) > 4:
            cost = _TERM_COST * (len(u) + len(v) + min(math.prod(shape), len(u) * len(v)))
            if (cost := cost + 100 * math.prod(shape)) < work:
                self.afford(token, shape, cost)
                return dense(u, v)
        self.afford(token, shape, work)
        return _terms.multiply(u, v)

    def divide(self, token: Token, u: Terms, v: Terms) -> Terms:
        if not v:
            raise self.error("the divisor must be a nonzero polynomial", token)
        if self.language.product:
            if max(self.shape(v)) > 1:
                raise self.error("the divisor must be a constant; use right_quo_rem", token)
            return self.multiply(token, u, {powers: c**-1 for powers, c in v.items()})
        if self.language.dense_quotient and len(v) > 4:
            self.afford(
                token, self.shape(u), _TERM_COST * (len(u) + len(v) + math.prod(self.shape(u)))
            )
            try:
                return self.language.dense_quotient(u, v)
            except ValueError:
                raise self.error("the division leaves a remainder", token) from None
        steps = len(u) - 1 if len(v) == 1 else math.prod(self.shape(u)) * len(v)
        self.afford(token, self.shape(u), _TERM_COST * steps)
        quotient, remainder = _terms.divide(u, v, self.language.quotient, exact=True)
        if remainder:
            raise self.error("the division leaves a remainder", token)
        return quotient

    def power(self, token: Token, base: Terms, exponent: int) -> Terms:
        one = self.language.constant(self.language.number(1))
        if exponent < 0:
            base, exponent = self.divide(token, one, base), -exponent
        shape = [(size - 1) * exponent + 1 for size in self.shape(base)]
        self.afford(token, shape, 0)
        if not self.language.p and exponent > MAX_DEGREE:
            raise self.error(
                f"over an infinite ring an exponent may be at most {MAX_DEGREE:,}", token
            )
        if len(base) == 1 and not (self.language.product and max(shape) > 1):
            ((powers, c),) = base.items()
            if not self.language.p:
                self.afford(token, shape, 10**4 * exponent * (len(str(c)) - (c == 1)))
            return {tuple(e * exponent for e in powers): c**exponent}
        times = functools.partial(self.multiply, token)
        return _terms.power(times, base, exponent) if exponent else one

    def shape(self, value: Terms) -> list[int]:
        return [max(degree, 0) + 1 for degree in _terms.degrees(value, self.language.variables)]

    def afford(self, token: Token, shape: list[int], work: int) -> None:
        """Refuse a step before it is taken, if its result or the work so far passes a limit."""
        self.work += max(work, 0)
        if max(shape) > MAX_DEGREE + 1:
            excess = f"a degree above {MAX_DEGREE:,}"
        elif self.language.dense and math.prod(shape) > MAX_COEFFICIENTS:
            excess = f"more than {MAX_COEFFICIENTS:,} coefficients"
        elif self.work > MAX_WORK:
            excess = "too much to expand"
        else:
            return
        raise self.error(
            f"this is {excess}, the limit for text; compute it from ring.gens()", token
        )

    def advance(self) -> Token:
        self.last, self.token = self.token, next(self.stream, self.token)
        return self.last

    def starts_a_line(self) -> bool:
        """Whether a line break comes before the token. In LaTeX that is only a space."""
        return "\n" in self.text[self.last.place : self.token.place] and "\\" not in self.text

    def error(self, message: str, token: Token | None = None) -> ValueError:
        return wrappers.error(self.text, (token or self.token).place, message)
