"""A report as data, written to a terminal, Markdown, LaTeX and CSV."""

from __future__ import annotations

import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from rich.console import Console

import reencode_sym.all as rs


class Table(rs.Table):
    """A table of a report, whose cells are text. A line break splits a heading.

    :param name: That of its LaTeX file, if it gets one.
    """

    def __init__(
        self,
        caption: str,
        columns: Sequence[str],
        rows: Iterable[Sequence[str]],
        text_columns: int = 1,
        name: str = "",
    ) -> None:
        super().__init__(dict(zip(columns, row, strict=True)) for row in rows)
        self.caption, self.name, self._text_columns = caption, name, text_columns

    def markdown(self) -> str:
        def line(cells: Iterable[str]) -> str:
            escaped = (cell.replace("\n", " ").replace("*", r"\*") for cell in cells)
            return f"| {' | '.join(escaped)} |"

        rule = ("---" if i < self._text_columns else "--:" for i in range(len(self.columns)))
        body = (line(row.values()) for row in self)
        return "\n".join([self.caption, "", line(self.columns), line(rule), *body])

    def in_article(self) -> str:
        return "\n".join(
            [r"\begin{table}", self.latex(), rf"\caption{{{self.caption}}}", "\\end{table}\n"]
        )


class Verbatim(str):
    """Text whose lines are kept."""


class Image(str):
    """The name of a picture beside the report."""


@dataclass
class Section:
    """Paragraphs, tables and pictures, and the checks that they rest on."""

    title: str
    blocks: list[str | Table] = field(default_factory=list)
    checks: list[tuple[str, bool]] = field(default_factory=list)

    def check(self, name: str, passed: object) -> bool:
        self.checks.append((name, bool(passed)))
        return bool(passed)

    def show(self, console: Console) -> None:
        console.rule(self.title, align="left")
        for block in self.blocks:
            if isinstance(block, Table):
                console.print(block.caption)
                console.print(repr(block), end="\n\n", soft_wrap=True)
            elif not isinstance(block, Image):
                console.print(block, end="\n\n", soft_wrap=isinstance(block, Verbatim))

    def markdown(self) -> str:
        return "\n\n".join([f"## {self.title}", *map(_markdown, self.blocks)])


def _markdown(block: str | Table) -> str:
    if isinstance(block, Table):
        return block.markdown()
    if isinstance(block, Image):
        return f"![{Path(block).stem}]({block})"
    if isinstance(block, Verbatim):
        return f"```\n{block}\n```"
    return textwrap.fill(block.replace("*", r"\*"), 100, break_on_hyphens=False)


def terminal() -> Console:
    """Return a console that is wide enough for the tables when it is a file."""
    width = None if Console().is_terminal else 120
    return Console(markup=False, highlight=False, emoji=False, width=width)


def write_report(folder: Path, name: str, title: str, sections: Sequence[Section]) -> None:
    """Write the Markdown file, and a LaTeX file for each table that has a name."""
    text = "\n\n".join([f"# {title}", *(section.markdown() for section in sections)])
    (folder / name).write_text(text + "\n", encoding="utf-8")
    for block in (block for section in sections for block in section.blocks):
        if isinstance(block, Table) and block.name:
            (folder / f"{block.name}.tex").write_text(block.in_article(), encoding="utf-8")


def figure(value: float) -> str:
    """Write a measurement with three significant digits, or as a whole number."""
    return f"{value:,.0f}" if value >= 99.95 else f"{value:#.3g}"


def duration(seconds: float) -> str:
    unit, size = ("s", 1) if seconds >= 1 else ("ms", 1e-3) if seconds >= 1e-3 else ("us", 1e-6)
    return f"{figure(seconds / size)} {unit}"
