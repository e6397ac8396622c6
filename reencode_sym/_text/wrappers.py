"""Find the polynomial in pasted text, by blanking out what surrounds it.

Every character keeps its place, so that an error can point into the text as it was given.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable

from .language import Language

NUMBER = r"[0-9]{1,700}"
_POWER = rf"({NUMBER})(?:\s*(?:\^|\*\*|,)\s*\{{?([0-9]{{1,4}})\}}?)?"
_TYPESETTING = re.compile(
    r"\\(?:begin|end)\{[a-z]+\*?\}(?:\{[lcr]+\})?|\\(?:label|tag\*?)\{[^{}]*\}|\\\\(?:\[\w+\])?"
    r"|\\(?:nonumber|notag|displaystyle|textstyle|q?quad)(?![A-Za-z])|\\[,;:!\s()\[\]]"
    r"|\$(?!\.\d)|[&~\u200b\u2061\u2062\ufeff]|^\s*(?:sage:|gap>|>>>|Out\[\d+\]:?=?|%\d+ =)"
)
_FONT = re.compile(r"\\(?:math(?:rm|it|bf|sf)|text(?:rm|it)?|operatorname)\s*\{([^{}]*)\}")
_INDEX = r"(?:\s*[_^]\s*(?:\{(?:[^{}]|\{[^{}]*\})*\}|\\?\w+|\*)|['′]|\[\d+\])*+"
_LEFT_SIDE = re.compile(
    rf"\s*+(\\[A-Za-z]++(?:\s*\{{\\?\w+\}}| \w\b)?|[^\W\d][^\W_]*+){_INDEX}\s*+"
    r"((?:\\left)?\([\w\s,\\^_{}]*\)|\[[\w\s,]*\])?\s*+(?::?=(?!=)|≡|\\equiv|\\coloneqq)"
)
_MODULUS = re.compile(
    rf"(?:\(\s*\\?b?mod(?:ulo)?\s*({NUMBER})\s*\)|(?:\\[pb]?mod|(?<![A-Za-z])mod(?:ulo)?)\s*\{{?\s*({NUMBER})\s*\}}?)\Z"
)
_SYMPY = re.compile(
    r"\s*\$?(?:\\operatorname\{)?(?:Pure)?Poly(?:\}\{\\left)?\(([^,]*)(?:,[^,=()]+)+,\s*"
    r"(?:modulus=[0-9]+|domain=[^=\n]+)\s*(?:\\right\)\}|\))\$?\s*"
)
_SYMPY_MODULUS = re.compile(rf"(?:modulus=|[GF]F\(|\\mathbb\{{F\}}_\{{)({NUMBER})")
_BARE = re.compile(r"(?:(?!mod|Poly|GF)[A-Za-z0-9^*+() -]|,(?= ?[0-9]))*+")  # it has no wrapper
_GALOIS = (
    re.compile(rf"\s*Poly\('([^,]*)',\s*field=GF\({_POWER}\)\)\s*"),
    re.compile(rf"\s*Poly\(([^,]*),\s*GF\({_POWER}\)\)\s*"),  # before galois 0.5
    re.compile(rf"\s*GF\(([^,]*),\s*order={_POWER}\)\s*"),
)
_BARE_NUMBERS = re.compile(r"^[ \t]*+([0-9][0-9 \t]*+)(?=\r?\n\s*+(\S))", re.MULTILINE)
GAP_ROOT = re.compile(rf"Z\(\s*{_POWER}\s*\)")


def error(text: str, place: int, message: str) -> ValueError:
    """Return an error that shows the line and points at the place."""
    start = text.rfind("\n", 0, place) + 1
    before = text[start:place][-40:]
    shown = re.sub(r"\s", " ", before + text[place : place + 30].split("\n")[0])
    line = text.count("\n", 0, place) + 1
    return ValueError(
        f"{message} (line {line}, column {place - start + 1})\n"
        f"    {shown}\n    {' ' * len(before)}^"
    )


def power(base: str, exponent: str | None = None) -> int:
    """Return the order of a field, or 0 if it is far too large to be one."""
    return int(base) ** int(exponent or 1) if len(base) * int(exponent or 1) < 5000 else 0


def unwrap(language: Language, text: str, reads: Callable[[str], bool]) -> tuple[str, bool]:
    """Return the text with only its polynomial left, and whether its integers are labels.

    ``reads`` tells a polynomial from a name. With one on its left, the text is an equation.
    """
    if _BARE.fullmatch(text):
        return text, False
    _refuse_raised_exponents(text)
    for wrapper in _GALOIS:
        if found := wrapper.fullmatch(text):
            if power(found[2], found[3]) != language.order:
                raise error(text, found.start(2), f"this field is not that of {language.title}")
            return _only(text, *found.span(1)), True
    if found := _SYMPY.fullmatch(text):
        if modulus := _SYMPY_MODULUS.search(text, found.end(1)):
            _require_characteristic(language, text, modulus)
        text = _only(text, *found.span(1))
    plain = re.sub("[\U0001d400-\U0001d7cb]", lambda m: unicodedata.normalize("NFKC", m[0]), text)
    plain = _FONT.sub(lambda m: m[1].rjust(len(m[0]) - 1) + " ", plain)
    plain = _TYPESETTING.sub(lambda m: m[0] if _breaks_a_number(m) else " " * len(m[0]), plain)
    start, end = len(plain) - len(plain.lstrip()), _end(plain, len(plain))
    if re.match(r"\{\s*\\(?:display|text)style", text[start:]) and plain[end - 1 : end] == "}":
        start, end = start + 1, _end(plain, end - 1)
    tail = max(end - 750, start)
    if found := _MODULUS.search(plain[:end], tail):
        _require_characteristic(language, text, found)
        end = _end(plain, found.start())
    if (left := _LEFT_SIDE.match(plain, start, end)) and (
        left[2] or not reads(re.sub(r":?=$|≡|\\equiv|\\coloneqq", "", left[0]))
    ):
        start = left.end()
    return _only(plain, start, end), False


def _refuse_raised_exponents(text: str) -> None:
    """A line of bare numbers is a term only between two operators, and else may be exponents."""
    for line in _BARE_NUMBERS.finditer(text):
        before, after = text[max(line.start() - 200, 0) : line.start()].rstrip(), line[2]
        if not (before.endswith("\\") or (before.endswith(tuple("+-*^(")) and after in "+-*)")):
            raise error(
                text,
                line.start(1),
                "this line looks like exponents that are raised above the next; write them with ^, "
                "as Macaulay2's toString and sympy's str do",
            )


def _breaks_a_number(match: re.Match[str]) -> bool:
    """Magma and GAP break a long number with a backslash at the end of the line."""
    return match[0] in ("\\\n", "\\\r") and match.string[match.start() - 1].isdigit()


def _require_characteristic(language: Language, text: str, found: re.Match[str]) -> None:
    last = found.lastindex or 0
    if int(found[last]) != language.p:
        raise error(
            text, found.start(last), f"the modulus must be {language.p} in {language.title}"
        )


def _end(text: str, end: int) -> int:
    """Step back over spaces and a sentence's last mark."""
    end = len(text[:end].rstrip())
    return len(text[: end - 1].rstrip()) if end and text[end - 1] in ".,;" else end


def _only(text: str, start: int, end: int) -> str:
    return " " * start + text[start:end]
