"""Sentences with inline mathematics between dollar signs, as plain text or as LaTeX."""

from __future__ import annotations

import itertools
import re
import unicodedata
from collections.abc import Iterator

from .names import GREEK

_FORMULA = re.compile(r"(?<!\\)\$(?=\S)((?:[^$\\]|\\.)+?)(?<=\S)\$(?!\d)")
_MARKUP = re.compile(r"[\\`*_<>&\[\]#$~|]")
_MATHEMATICS = re.compile(
    r"(?:GF|[A-Za-z](?![A-Za-z])(?:_(?:[a-z0-9]|\{[a-z-]+\}))?|[0-9()\[\]*+\-=<>,/]|(?<=[\w)])\^(?:\d++|[a-z])(?![\^_]))++[.:;]?"
)
_SPOKEN = {
    "le": "<=",
    "ge": ">=",
    "ne": "!=",
    "ell": "l",
    "cdot": "*",
    "alpha": "a",
    "left": "",
    "right": "",
}
_ESCAPES = {c: "\\" + c for c in "_&%#${}"} | {
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
}


def pieces(sentence: str) -> list[str]:
    """Return the words and the formulas in turn, starting with words."""
    parts = _FORMULA.split(sentence)
    return [part if i % 2 else part.replace(r"\$", "$") for i, part in enumerate(parts)]


def plain(sentence: str) -> str:
    """Write the formulas of a sentence as a terminal shows them."""
    return "".join(spoken(part) if i % 2 else part for i, part in enumerate(pieces(sentence)))


def with_fields(text: str) -> str:
    """Turn the names of fields in some text, such as GF(2^3), into formulas."""
    return re.sub(r"GF\((\d+)\^(\d+)\)", r"$\\mathrm{GF}(\1^{\2})$", text.replace("$", r"\$"))


def latex(sentence: str) -> str:
    """Keep the formulas of a sentence, and escape the rest."""
    return "".join(
        f"${_breakable(part)}$" if i % 2 else escape(part)
        for i, part in enumerate(pieces(sentence))
    )


def spoken(formula: str) -> str:
    """Write LaTeX as plain text."""
    formula = re.sub(r"\\(?:mathrm|text)\{(.*?)\}", r"\1", formula)
    text = re.sub(r"\\([A-Za-z]+|[,;!])", lambda m: _SPOKEN.get(m[1], m[1].strip(",;!")), formula)
    text = re.sub(r"([_^])\{(\w|\d+|\[.*?\])\}", r"\1\2", text)
    return re.sub(r"\^\{(.*?)\}", r"^(\1)", text)


def escape(text: str) -> str:
    """Return LaTeX that prints this text, whatever it holds."""
    pieces = (piece for word in re.findall(r"\s+|\S+", text) for piece in _cut(word))
    return "".join(pieces)


def _cut(word: str) -> Iterator[str]:
    """Escape a word, and let a very long one break."""
    for start in range(0, len(word), 30):
        yield r"\hspace{0pt}" * bool(start)
        yield from (_ESCAPES.get(c) or _beyond_latin(c) for c in word[start : start + 30])


def _beyond_latin(c: str) -> str:
    """Keep Latin letters. Write Greek ones as symbols, and the rest by their number."""
    if (
        c.isspace()
        or " " <= c < "\x7f"
        or (c.isalpha() and "\xc0" <= c <= "\xff" and c not in "ÐÞðþ")
    ):
        return " " if c.isspace() else c
    name = (
        unicodedata.name(c, "")
        .removeprefix("GREEK SMALL LETTER ")
        .lower()
        .replace("lamda", "lambda")
    )
    return rf"\ensuremath{{\{name}}}" if name in GREEK else f"[U+{ord(c):04X}]"


def markdown(sentence: str) -> str:
    """Keep the formulas of a sentence, and write the rest so that no markup can act in it."""
    parts = enumerate(pieces(sentence))
    return "".join(f"${part}$" if i % 2 else _MARKUP.sub(_entity, part) for i, part in parts)


def display(formula: str) -> str:
    """Set a formula apart. TeX may break it after any operator, comma or factor."""
    layout = r"\raggedright\leftskip=3em\parindent=0pt\binoppenalty=0 \hspace*{-2em}"
    return rf"\par{{{layout}${_breakable(formula)}$\par}}"


def _breakable(formula: str) -> str:
    flat = re.sub(r"\\(?:left|right)(?![a-z])\.?", "", formula).replace(", ", r",\allowbreak{} ")
    flat = re.sub(r"\d{20}(?=\d)", r"\g<0>\\allowbreak ", flat)
    return re.sub(r"(?<![\\+=-]) (?=[A-Za-z(]|\\alpha)(?![^{]*\})", r" \\penalty300 ", flat)


def paragraph(latex: str) -> str:
    return rf"\par{{\raggedright\noindent {latex}\par}}"


def environment(name: str, lines: list[str]) -> str:
    """Return a list environment, or nothing if it would be empty."""
    return "\n".join(
        [rf"\begin{{{name}}}\raggedright", *lines, rf"\end{{{name}}}"] if lines else []
    )


def section(title: str, *blocks: str) -> str:
    """Return a heading that stays with its text, and the blocks under it."""
    heading = rf"\par\medskip{{\raggedright\noindent\textbf{{{title}}}\par}}\nopagebreak"
    return "\n".join([heading, *filter(None, blocks)]) + "\n"


def _entity(match: re.Match[str]) -> str:
    return r"\\$" if match[0] == "$" else f"&#{ord(match[0])};"


def marked(text: str) -> str:
    """Put dollar signs round the mathematics in one of the package's own plain sentences."""
    words, out = text.replace("$", r"\$").replace("y_degree", "l").split(), list[str]()
    kinds = [bool(_MATHEMATICS.fullmatch(word)) for word in words]
    for i, word in enumerate(words):  # the article is no variable
        kinds[i] &= word not in ("a", "A") or (kinds[i + 1 : i + 2] != [False] and word == "a")
    for is_formula, group in itertools.groupby(
        zip(kinds, words, strict=True), lambda pair: pair[0]
    ):
        run = " ".join(word for _, word in group)
        is_formula &= run.count("(") == run.count(")")
        body = run.rstrip(".,:;")
        out.append(
            f"${_formula(body)}${run[len(body) :]}"
            if is_formula and re.search("[A-Za-z=]", body)
            else run
        )
    return " ".join(out)


def _formula(text: str) -> str:
    text = re.sub(r"(?<=[a-z;]) (?=[\da-z])", r"\\ ", text)  # a list of sizes, and no product
    text = re.sub(r"\^(\d+)", r"^{\1}", text.replace("*", " ").replace("=>", r"\Rightarrow"))
    text = re.sub(r"(?<![A-Za-z\\])a\b", r"\\alpha", text.replace("GF", r"\mathrm{GF}"))
    return re.sub(r"(?<![A-Za-z\\])l\b", r"\\ell", text)
