"""Cells of text, for terminals, notebooks and LaTeX. rich is imported only to print them."""

from __future__ import annotations

import html
import io
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from .._support.process import import_rich
from .._text import prose

# A terminal would obey these, so they are spelt out. rich lays out tabs and new lines.
_CONTROLS = {c: f"\\x{c:02x}" for c in (*range(32), *range(127, 160)) if chr(c) not in "\t\n"}


@dataclass(frozen=True, repr=False)
class Grid:
    """Rows of text that print aligned in a terminal and as HTML in a notebook."""

    title: str
    columns: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    text_columns: int = 0  # how many columns, from the left, hold words and not numbers

    def __repr__(self) -> str:
        import_rich()
        from rich import box, console, table

        rule = box.Box("    \n" * 2 + " -- \n" + "    \n" * 5, ascii=True)  # under the head only
        grid = table.Table(box=rule, show_edge=False, pad_edge=False, padding=(0, 1, 0, 0))
        for i, column in enumerate(self.columns):
            side: Any = "left" if i < self.text_columns else "right"
            grid.add_column(column.translate(_CONTROLS), justify=side)
        for row in self.rows:
            grid.add_row(*(cell.translate(_CONTROLS) for cell in row))
        out = io.StringIO()
        console.Console(
            file=out, width=10**9, color_system=None, markup=False, emoji=False, force_jupyter=False
        ).print(grid)
        lines = (line.rstrip() for line in out.getvalue().splitlines())
        return "\n".join([*[self.title.translate(_CONTROLS)] * bool(self.title), *lines])

    def html(self) -> str:
        def line(tag: str, cells: tuple[str, ...]) -> str:
            sides = ["left"] * self.text_columns + ["right"] * len(cells)
            return "<tr>{}</tr>".format(
                "".join(
                    f'<{tag} style="text-align: {side}">{html.escape(cell)}</{tag}>'
                    for side, cell in zip(sides, cells, strict=False)
                )
            )

        body = "".join(line("td", row) for row in self.rows)
        return verbatim(
            f"<p><b>{html.escape(self.title)}</b></p>"
            f"<table><thead>{line('th', self.columns)}</thead><tbody>{body}</tbody></table>"
        )

    def latex(self, cell: Callable[[str], str] = prose.escape) -> str:
        """Return the table in LaTeX, without its title. Columns of words wrap to fit the page."""
        share = (1 - 0.15 * (len(self.columns) - self.text_columns)) / max(self.text_columns, 1)
        words = rf"p{{\dimexpr {max(share, 0.15):.3f}\linewidth - 2\tabcolsep\relax}}"
        layout = words * self.text_columns + "r" * (len(self.columns) - self.text_columns)
        start = [r"\raggedright "] * self.text_columns + [""] * len(self.columns)

        def heading(text: str) -> str:
            lines = r" \\{}".join(map(cell, text.split("\n")))
            return rf"\shortstack{{{lines}}}" if "\n" in text else lines

        head, *rows = (
            " & ".join(a + "{}" + b for a, b in zip(start, row, strict=False)) + r" \tabularnewline"
            for row in (map(heading, self.columns), *(map(cell, row) for row in self.rows))
        )
        size = r"\footnotesize" if len(self.columns) < 9 else r"\tiny\setlength{\tabcolsep}{3pt}"
        lines = [rf"\begin{{center}}{size}\begin{{tabular}}{{{layout}}}", head, r"\hline", *rows]
        return "\n".join([*lines, r"\end{tabular}\end{center}"])


def verbatim(markup: str) -> str:
    """Return HTML in which a notebook does not take dollar signs for mathematics."""
    return f'<div class="tex2jax_ignore mathjax_ignore">{markup}</div>'


def memory(size: int) -> str:
    """Write a number of bytes for a reader."""
    units = ("B", "kB", "MB", "GB", "TB", "PB")
    power = min((len(str(size)) - 1) // 3, len(units) - 1)
    value = size / 1000**power
    return f"{value:.{1 if power and value < 10 else 0}f} {units[power]}"


def duration(seconds: float) -> str:
    """Write a time for a reader, with three significant digits."""
    unit, size = ("s", 1) if seconds >= 1 else ("ms", 1e-3) if seconds >= 1e-3 else ("us", 1e-6)
    return (
        f"{seconds / size:,.0f} {unit}"
        if seconds >= 99.95 * size
        else f"{seconds / size:#.3g} {unit}"
    )
