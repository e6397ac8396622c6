"""The ``derivation`` directive: a doctest that sets ``steps``, followed by those steps, typeset."""

import doctest
from typing import Any

from docutils import nodes
from sphinx.util.docutils import SphinxDirective

import reencode_sym
from reencode_sym._text import prose


def run_examples(source: str) -> dict[str, Any]:
    """Run the code of a doctest, and return its names. pytest checks its output."""
    names: dict[str, Any] = {"rs": reencode_sym}
    for example in doctest.DocTestParser().get_examples(source):
        exec(example.source, names)
    return names


class Derivation(SphinxDirective):
    has_content = True

    def run(self) -> list[nodes.Node]:
        source = "\n".join(self.content)
        steps = nodes.enumerated_list(enumtype="arabic", classes=["derivation"])
        for step in run_examples(source)["steps"]:
            parts = enumerate(prose.pieces(step.prose))
            words = [nodes.math(text, text) if i % 2 else nodes.Text(text) for i, text in parts]
            options = {"nowrap": False, "no-wrap": False, "number": None, "label": None}
            shown = [nodes.math_block(tex, tex, **options) for tex in step.latex.splitlines()]
            steps += nodes.list_item("", nodes.paragraph("", "", *words), *shown)
        return [nodes.doctest_block(source, source), steps]


def setup(app: Any) -> dict[str, bool]:
    app.add_directive("derivation", Derivation)
    return {"parallel_read_safe": True}
