"""Keep a formula on one line with its punctuation, and a number in a table with its unit."""

import re
from typing import Any

from docutils import nodes


def _take(formula: nodes.math, side: int, pattern: str) -> list[nodes.Text]:
    """Cut what matches out of the text on one side of a formula, and return it."""
    parent = formula.parent
    i = parent.index(formula) + side
    if not (0 <= i < len(parent) and isinstance(text := parent[i], nodes.Text)):
        return []
    if not (found := re.search(pattern, text)):
        return []
    parent[i] = nodes.Text(text[: found.start()] + text[found.end() :])
    return [nodes.Text(found[0])]


def _join(app: object, tree: nodes.document, name: str) -> None:
    for formula in list(tree.findall(nodes.math)):
        before, after = _take(formula, -1, r"\S+\Z"), _take(formula, 1, r"\A\S+")
        if before or after:
            whole = nodes.inline("", "", *before, formula.deepcopy(), *after, classes=["unbroken"])
            formula.replace_self(whole)
    for cell in tree.findall(nodes.entry):
        for text in list(cell.findall(nodes.Text)):
            joined = re.sub(r"(?<=\d) (?=([nµm]?s|MB|dB)\b)", "\N{NO-BREAK SPACE}", text)
            text.parent.replace(text, nodes.Text(joined))


def setup(app: Any) -> dict[str, bool]:
    app.connect("doctree-resolved", _join)
    return {"parallel_read_safe": True}
