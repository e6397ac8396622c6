"""What the pictures share. matplotlib is imported only when one is drawn."""

from __future__ import annotations

import io
from collections.abc import Iterable
from typing import Any

from matplotlib.figure import Figure as _Figure

from .._support.files import PathLike, checked_path, write_atomically

# These differ for colour-blind readers, and the styles differ in grey.
COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#000000", "#E69F00", "#56B4E9")
STYLES = ("o-", "s--", "^-.", "D:", "P-", "X--")


class Figure(_Figure):
    """A figure that a notebook shows even if pyplot was never imported."""

    def _repr_png_(self) -> bytes:
        self.savefig(out := io.BytesIO(), format="png", dpi=110)
        return out.getvalue()


def new(width: float, height: float = 3.8) -> Figure:
    return Figure(figsize=(width, height), layout="constrained")


def legend(owner: Any, entries: Iterable[tuple[Any, str]], **options: Any) -> None:
    """Add a legend whose names stay text, even with dollar signs or a leading underscore."""
    handles, names = zip(*entries, strict=True)
    made = owner.legend(handles, ["-"] * len(names), fontsize=8.5, **options)
    for text, name in zip(made.get_texts(), names, strict=True):
        text.set(text=name, parse_math=False, usetex=False)


def saved(figure: Figure, path: PathLike | None) -> Figure:
    """Return the figure, after writing it atomically if a path is given."""
    if path is not None:
        target, out = checked_path(path), io.BytesIO()
        kind = target.suffix[1:].lower()
        if kind not in ("", *figure.canvas.get_supported_filetypes()):
            raise ValueError(f"path ends in {target.suffix!r}; end it in .pdf, .svg or .png")
        figure.savefig(out, format=kind or "png", dpi=200)
        write_atomically(target if kind else f"{str(target).rstrip('.')}.png", out.getvalue())
    return figure
