"""Directives that show a doctest, then what it made: ``steps`` typeset, or ``figure`` drawn."""

import base64
import doctest
import io
import re
from typing import Any

from docutils import nodes
from sphinx.util.docutils import SphinxDirective

from reencode_sym._text import prose


def run_examples(source: str) -> dict[str, Any]:
    """Run the code of a doctest, and return its names. pytest checks its output."""
    names: dict[str, Any] = {}
    exec("from reencode_sym.all import *", names)  # as each page does, before the directive
    for example in doctest.DocTestParser().get_examples(source):
        exec(example.source, names)
    return names


def _formula(latex: str) -> nodes.Node:
    """Set a formula in pieces, since a browser breaks a line only between two of them."""
    pieces = [""]
    for piece in re.split(r"(?<=, )|(?= [-+] )", re.sub(r"\\left|\\right", "", latex)):
        bare = re.sub(r"\\[{}]", "", pieces[-1])
        if bare.count("{") > bare.count("}") or not bare:
            pieces[-1] += piece
        else:
            pieces.append("{}" * piece.startswith((" +", " -")) + piece)
    parts = (nodes.math(piece, piece) for piece in pieces)
    return nodes.paragraph("", "", *parts, classes=["formula"])


class Derivation(SphinxDirective):
    has_content = True

    def run(self) -> list[nodes.Node]:
        source = "\n".join(self.content)
        steps = nodes.enumerated_list(enumtype="arabic", classes=["derivation"])
        for step in run_examples(source)["steps"]:
            parts = enumerate(prose.pieces(step.prose))
            words = [nodes.math(text, text) if i % 2 else nodes.Text(text) for i, text in parts]
            shown = map(_formula, step.latex.splitlines())
            steps += nodes.list_item("", nodes.paragraph("", "", *words), *shown)
        return [nodes.doctest_block(source, source), steps]


class Picture(SphinxDirective):
    has_content, required_arguments, final_argument_whitespace = True, 1, True

    def run(self) -> list[nodes.Node]:
        source, out = "\n".join(self.content), io.BytesIO()
        figure = run_examples(source)["figure"]
        figure.savefig(out, format="png", dpi=130)
        uri = "data:image/png;base64," + base64.b64encode(out.getvalue()).decode()
        (title,) = self.arguments
        image = nodes.image(uri=uri, alt=title, width=f"{round(96 * figure.get_figwidth())}px")
        shown = nodes.figure("", image, nodes.caption("", f"{title}."), align="center")
        return [nodes.doctest_block(source, source), shown]


def setup(app: Any) -> dict[str, bool]:
    app.add_directive("derivation", Derivation)
    app.add_directive("picture", Picture)
    return {"parallel_read_safe": True}
