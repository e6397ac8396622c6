"""A sequence of named steps that prints as text in a terminal and as LaTeX in a notebook."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from .. import _checks
from .._text import prose


@dataclass(frozen=True)
class Step:
    """A sentence, then a formula in two notations, and the object that the formula shows."""

    name: str
    note: str
    text: str = ""
    latex: str = ""
    value: Any = None

    def __post_init__(self) -> None:
        vars(self).update(prose=self.note, note=prose.plain(self.note))


@dataclass(frozen=True, repr=False)
class Derivation:
    """The steps of a decoding or of a symbolic proof. ``derivation[name]`` is a step's object.

    Iterating gives the steps, each with a ``name``, a ``note``, its ``text``, its ``latex`` and its
    ``value``.

    >>> code = rs.ReedSolomonCode(rs.GF(8), 7, 2)
    >>> derivation = rs.WelchBerlekamp(code).explain([7, 6, 5, 3, 3, 1, 0])
    >>> derivation["L_k"]
    a^4*X + 1
    >>> [step.name for step in derivation][:4]
    ['P', 'L_k', 'Z', 'P_n']
    """

    title: str
    steps: tuple[Step, ...]

    def __iter__(self) -> Iterator[Step]:
        return iter(self.steps)

    def __contains__(self, name: object) -> bool:
        return any(step.name == name for step in self.steps)

    def __getitem__(self, name: str) -> Any:
        values = {step.name: step.value for step in self.steps}
        if name not in values:
            raise KeyError(f"no step is named {_checks.brief(name)}; the steps are {list(values)}")
        return values[name]

    def __repr__(self) -> str:
        lines = [self.title]
        for number, step in enumerate(self.steps, 1):
            lines += _wrap(step.note, f"{number:>2}. ", " " * 4)
            for line in step.text.splitlines():
                lines += _wrap(line, " " * 6, " " * 10)
        return "\n".join(lines)

    def latex(self) -> str:
        """Return the derivation as a LaTeX display. It needs the package amsmath."""
        rows = [_words("textbf", line) for line in textwrap.wrap(self.title, 80)]
        for number, step in enumerate(self.steps, 1):
            rows += [_words("text", line) for line in textwrap.wrap(f"{number}. {step.note}", 90)]
            rows += [rf"\qquad {line}" for line in step.latex.splitlines()]
        return "\\begin{aligned}\n& " + " \\\\\n& ".join(rows) + "\n\\end{aligned}"

    def _repr_latex_(self) -> str:
        return f"$${self.latex()}$$"


def _words(command: str, text: str) -> str:
    """Set text inside a formula. Special characters go outside it, as MathJax needs."""
    parts = re.split(r"(\^\d+|[_<>&%#${}])", text)
    for i, part in enumerate(parts):
        if i % 2 == 0:
            parts[i] = rf"\{command}{{{part}}}" if part else ""
        elif part.startswith("^"):
            parts[i] = f"^{{{part[1:]}}}"
        elif part not in "<>":
            parts[i] = "\\" + part
    return "".join(parts)


def _wrap(text: str, first: str, rest: str) -> list[str]:
    return textwrap.wrap(
        text,
        96,
        initial_indent=first,
        subsequent_indent=rest,
        break_long_words=False,
        break_on_hyphens=False,
    )
