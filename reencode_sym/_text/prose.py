"""Sentences with inline mathematics between dollar signs, as plain text or as LaTeX."""

from __future__ import annotations

import re

_FORMULA = re.compile(r"(?<!\\)\$(?=\S)((?:[^$\\]|\\.)+?)(?<=\S)\$(?!\d)")
_MARKUP = re.compile(r"[\\`*_<>&\[\]#$~|]")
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
        f"${part}$" if i % 2 else escape(part) for i, part in enumerate(pieces(sentence))
    )


def spoken(formula: str) -> str:
    """Write LaTeX as plain text."""
    formula = re.sub(r"\\(?:mathrm|text)\{(.*?)\}", r"\1", formula)
    text = re.sub(r"\\([A-Za-z]+|[,;!])", lambda m: _SPOKEN.get(m[1], m[1].strip(",;!")), formula)
    text = re.sub(r"([_^])\{(\w|\d+|\[.*?\])\}", r"\1\2", text)
    return re.sub(r"\^\{(.*?)\}", r"^(\1)", text)


def escape(text: str) -> str:
    """Return LaTeX that prints this text, whatever it holds."""
    return "".join(_ESCAPES.get(c, c) for c in text)


def markdown(sentence: str) -> str:
    """Keep the formulas of a sentence, and write the rest so that no markup can act in it."""
    parts = enumerate(pieces(sentence))
    return "".join(f"${part}$" if i % 2 else _MARKUP.sub(_entity, part) for i, part in parts)


def display(formula: str) -> str:
    """Set a formula apart. TeX may break it after any operator, comma or factor."""
    flat = re.sub(r"\\(?:left|right)(?![a-z])\.?", "", formula).replace(", ", r",\allowbreak ")
    flat = re.sub(r"\d{20}(?=\d)", r"\g<0>\\allowbreak ", flat)
    flat = re.sub(r" (?=[A-Za-z(]|\\alpha)(?![^{]*\})", r" \\penalty900 ", flat)
    return rf"\par{{\raggedright\leftskip=3em\parindent=0pt\hspace*{{-2em}}${flat}$\par}}"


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
