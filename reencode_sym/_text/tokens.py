"""Split pasted text into tokens, dropping what is only typesetting."""

from __future__ import annotations

import functools
import re
from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

from .._terms import Terms
from . import wrappers
from .language import Language
from .names import GREEK, latex_name, look
from .wrappers import NUMBER, error

MAX_DIGITS = 700

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_WORD_END = r"(?![A-Za-z])"
_KINDS = {
    "space": rf"\s+|\\\s|\\(?:left|right|[bB]igg?[lr]?){_WORD_END}",
    "gap": wrappers.GAP_ROOT.pattern,
    # PARI's, GAP's and sympy's ways to write a residue
    "residue": (
        rf"(?:Mod|ZmodpZObj)\(\s*(-?{NUMBER})\s*,\s*({NUMBER})\s*\)|(?<![\^*])({NUMBER}) mod "
        rf"({NUMBER})"
    ),
    "mod": r"Mod(?=\()",
    "hexadecimal": r"0x[0-9a-fA-F]{2,}|0b[01]{2,}",
    "number": r"[0-9](?:[0-9]|\\\r?\n[ \t]*(?=[0-9]))*",  # Magma breaks numbers with a backslash
    "superscript": r"⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+",
    "power": r"\^|\*\*",
    "times": rf"[*·×⋅∗]|\\(?:cdot|times){_WORD_END}",
    "minus": r"[-−–]",
    "underbrace": r"\\underbrace\s*\{",
    "frac": rf"\\[dt]?frac{_WORD_END}",
    "literal": r"[+/()\[\]{},]",
}
_SIGNS = {"power": "^", "times": "*", "minus": "-"}
_GALOIS_ALPHA = (
    "galois's α is its primitive element, which the generator of this field is not; "
    "print the labels instead, with repr='int'"
)
_HINTS = {
    ".": "; coefficients are integers or powers of the generator",
    "=": "; if this is an equation, move every term to one side",
}
_INDEX = re.compile(r"\(\s*[0-9]+\s*\)|\[\s*[0-9]+\s*\]")
_LETTERS = re.compile(r"[^\W\d_]{2,40}")
_CAPTION = re.compile(r"\s*_\s*(?:\{(?:[^{}]|\{[^{}]*\})*\}|\w)")


class Token(NamedTuple):
    kind: str  # "number", "name", "frac", "mod", "end", or an operator or bracket
    value: Any  # the number, or the terms that a name stands for
    place: int


class Lexicon:
    """Splits texts that were written together, and so have one spelling for each name.

    :param short: Whether digits after a letter are its exponent, as in Singular's ``x2y``.
    """

    def __init__(self, language: Language, short: bool, reads: Callable[[str], bool]) -> None:
        self.language, self.reads, self.spellings = language, reads, language.spellings()
        self.pattern = _pattern(tuple(self.spellings), tuple(language.names), short)
        self.used: dict[str, str] = {}  # the first spelling of each declared name

    def tokens(self, given: str) -> Iterator[Token]:
        """Yield the tokens of a text, the last of kind "end"."""
        language = self.language
        text, labelled = wrappers.unwrap(language, given, self.reads)
        place, end, last = 0, len(text), ""
        braces: list[bool] = []  # for each open brace: whether it is an underbrace's
        while place < end:
            if (match := self.pattern.match(text, place)) is None:
                raise error(given, place, _unknown(language, text, place))
            kind, start, place, found = match.lastgroup or "", place, match.end(), match.group()
            exponent, last = last == "power", last if kind == "space" else kind
            try:
                if kind == "name":
                    if labelled and found == "α" and not language.alpha_generates():
                        raise ValueError(_GALOIS_ALPHA)
                    yield Token(kind, self._meaning(found, text, start), start)
                elif kind == "short":
                    yield Token("name", self._meaning(found[0], text, start), start)
                    yield from (Token("^", 0, start), Token("number", int(found[1:]), start))
                elif kind in ("gap", "residue") or (kind == "number" and labelled and not exponent):
                    yield Token("name", language.constant(_constant(language, kind, found)), start)
                elif kind in ("number", "superscript"):
                    digits = re.sub(r"[\\\s]", "", found).translate(_SUPERSCRIPTS)
                    if len(digits) > MAX_DIGITS:
                        raise ValueError(f"a number may have at most {MAX_DIGITS} digits")
                    if kind == "superscript":
                        yield Token("^", 0, start)
                    yield Token("number", int(digits), start)
                elif kind == "hexadecimal":
                    raise ValueError(
                        f"{found} may be a label or a product with 0; give a label with "
                        "F.from_integer, and write an integer in base 10"
                    )
                elif kind == "underbrace" or found == "{":
                    braces.append(kind == "underbrace")
                    yield Token("{", 0, start)
                elif found == "}" and braces and braces.pop():
                    caption = _CAPTION.match(text, place)
                    place = caption.end() if caption else place
                    yield Token("}", 0, start)
                elif kind != "space":
                    yield Token(found if kind == "literal" else _SIGNS.get(kind, kind), 0, start)
            except ValueError as reason:
                raise error(given, start, str(reason)) from None
        yield Token("end", 0, end)

    def _meaning(self, found: str, text: str, start: int) -> Terms:
        """Return what a name stands for, unless the text gives it a second reading."""
        own = self.spellings[found]
        first = self.used.setdefault(own, found)
        if first != found and look(latex_name(first)) != look(latex_name(found)):
            raise ValueError(
                f"{first} and {found} may be two things, or both be {own} of "
                f"{self.language.title}; declare each name, or write {own} for both"
            )
        if index := _INDEX.match(text, start + len(found)):
            raise ValueError(
                f"{found}{index[0]} may be a name with an index, or a product; "
                f"write {found}*{index[0][1:-1]} for the product"
            )
        word = _LETTERS.match(text, start)
        if word and word[0] not in self.spellings and len(ways := self._splits(word[0])) > 1:
            raise ValueError(f"{word[0]} may be {ways[0]} or {ways[1]}; write one of those")
        return self.language.names[own]

    def _splits(self, word: str) -> list[str]:
        """Return up to two ways to write some letters as a product of names."""
        ways = {len(word): [""]}
        for i in reversed(range(len(word))):
            heads = (name for name in self.spellings if word.startswith(name, i))
            ways[i] = [f"*{name}{rest}" for name in heads for rest in ways[i + len(name)]][:2]
        return [way[1:] for way in ways[0]]


def may_be_short(language: Language, text: str) -> bool:
    """Whether a text may be in short form, which has no space, no ^, and no * after a variable."""
    variables = (name for name, terms in language.names.items() if any(map(any, terms)))
    starred = "".join(rf"|(?i:{re.escape(name)})[0-9]*\*" for name in variables)
    return not re.search(rf"[\s^]|\*\*{starred}", text.strip())


@functools.lru_cache(256)
def _pattern(spellings: tuple[str, ...], declared: tuple[str, ...], short: bool) -> re.Pattern[str]:
    def any_of(names: Iterable[str]) -> str:
        return "|".join(map(re.escape, sorted(names, key=len, reverse=True))) or "(?!)"

    kinds = dict(_KINDS)
    if short:
        letter = any_of(name for name in spellings if re.fullmatch("[A-Za-z]", name))
        kinds["short"] = (
            rf"(?!(?:{any_of(declared)})(?![0-9_]))(?:{letter})(?:[1-9][0-9]{{1,8}}|[2-9])(?![0-9_])"
        )
    # A name followed by digits that it does not own, such as z32 for z3, is not that name.
    kinds["name"] = f"(?:{any_of(spellings)})(?![0-9_])"
    return re.compile("|".join(f"(?P<{kind}>{pattern})" for kind, pattern in kinds.items()))


def _constant(language: Language, kind: str, found: str) -> Any:
    if language.label is None or language.primitive is None:
        raise ValueError(f"this is an element of a finite field, which {language.title} lacks")
    if kind == "number":
        return language.label(int(re.sub(r"\D", "", found)[: MAX_DIGITS + 1]))
    numbers = re.findall("-?[0-9]+", found)
    if kind == "gap":
        if "Z" in language.names and "^" not in found and "," not in found:
            raise ValueError(
                f"{found} may be GAP's root, or a product with the variable Z; write "
                f"Z({numbers[0]}^1) or Z*{numbers[0]}"
            )
        return language.primitive(wrappers.power(*numbers))
    residue, modulus = map(int, numbers)
    if modulus != language.p:
        raise ValueError(f"the modulus must be {language.p} in {language.title}")
    return language.label(residue % modulus)


def _unknown(language: Language, text: str, place: int) -> str:
    if not (word := re.match(r"(?:\$|\w+)\.\d+|\\?[^\W\d]\w*", text[place : place + 30])):
        return f"{text[place]!r} has no place in a polynomial{_HINTS.get(text[place], '')}"
    name = word[0]
    if re.fullmatch(r"\\?[pb]?mod(?:ulo)?", name):
        return (
            f"only the characteristic may follow {name}, at the end; reduce by a polynomial with %"
        )
    if name.startswith("\\") and name[1:].rstrip("_0123456789") not in GREEK:
        reason = "leaves terms out" if "dots" in name else "is not understood"
        return f"LaTeX's {name} {reason}; write out each term of the polynomial"
    short = re.match(r"([A-Za-z])([0-9]+)", name)
    hint = (
        f"; for a power, write {short[1]}^{short[2]}"
        if short and short[1] in language.spellings()
        else ""
    )
    return language.unknown(name) + hint
