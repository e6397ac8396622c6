"""Render formulas as MathML, which browsers draw with no script and no network."""

from typing import Any

from docutils import nodes
from docutils.utils.math.latex2mathml import tex2mathml


def setup(app: Any) -> dict[str, bool]:
    app.add_html_math_renderer("mathml", (_visit, None), (_visit, None))
    return {"parallel_read_safe": True}


def _visit(writer: Any, node: nodes.Element) -> None:
    latex = node.astext().replace(r"\deg ", r"\deg\, ")  # browsers leave no space there
    latex = latex.replace(r"\allowbreak", "")
    writer.body.append(tex2mathml(latex, as_block=isinstance(node, nodes.math_block)))
    raise nodes.SkipNode
