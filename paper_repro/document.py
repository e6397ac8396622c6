"""A report as data, written to a terminal, Markdown, LaTeX and CSV."""

from __future__ import annotations

import csv
import textwrap
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import rich.table
from rich import box
from rich.console import Console


@dataclass
class Table:
    caption: str
    columns: Sequence[str]  # a line break splits a heading
    rows: Sequence[Sequence[str]]
    text_columns: int = 1  # how many columns, from the left, hold words and not numbers
    name: str = ""  # of its LaTeX file, if it gets one

    def rich(self) -> rich.table.Table:
        table = rich.table.Table(box=box.SIMPLE_HEAD, pad_edge=False, padding=(0, 1, 0, 0))
        for column, left in zip(self.columns, self._left(), strict=True):
            table.add_column(column, justify="left" if left else "right", overflow="fold")
        for row in self.rows:
            table.add_row(*row)
        return table

    def markdown(self) -> str:
        def line(cells: Iterable[str]) -> str:
            escaped = (cell.replace("\n", " ").replace("*", r"\*") for cell in cells)
            return f"| {' | '.join(escaped)} |"

        rule = ("---" if left else "--:" for left in self._left())
        return "\n".join([self.caption, "", line(self.columns), line(rule), *map(line, self.rows)])

    def latex(self) -> str:
        def line(cells: Iterable[str]) -> str:
            return " & ".join(cells).replace("_", r"\_") + r" \\"

        headings = (r"\shortstack{" + column.replace("\n", r"\\") + "}" for column in self.columns)
        lines = [
            r"\begin{table}\centering\footnotesize",
            rf"\begin{{tabular}}{{{''.join('l' if left else 'r' for left in self._left())}}}",
            r"\hline",
            line(headings),
            r"\hline",
            *map(line, self.rows),
            r"\hline",
            r"\end{tabular}",
            rf"\caption{{{self.caption}}}",
            r"\end{table}",
        ]
        return "\n".join(lines) + "\n"

    def _left(self) -> list[bool]:
        return [i < self.text_columns for i in range(len(self.columns))]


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
                console.print(block.caption, block.rich())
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
            (folder / f"{block.name}.tex").write_text(block.latex(), encoding="utf-8")


def write_csv(path: Path, rows: Sequence[Mapping[str, object]]) -> None:
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)


def figure(value: float) -> str:
    """Write a measurement with three significant digits, or as a whole number."""
    return f"{value:,.0f}" if value >= 99.95 else f"{value:#.3g}"


def duration(seconds: float) -> str:
    unit, size = ("s", 1) if seconds >= 1 else ("ms", 1e-3) if seconds >= 1e-3 else ("us", 1e-6)
    return f"{figure(seconds / size)} {unit}"
