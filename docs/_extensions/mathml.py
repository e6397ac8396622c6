"""Render formulas as MathML, which browsers draw with no script and no network."""

import re
from typing import Any

from docutils import nodes
from docutils.utils.math.latex2mathml import tex2mathml

LATEX_FIXES = {
    r"\\(deg|det) ": r"\\\1\\, ",  # browsers leave no space there
    r"\\allowbreak": "",
}
MATHML_FIXES = {
    "<mo>'<": "<mo>′<",
    r"<mo([^>]*>[/|(){}⌊⌋′]<)": r'<mo lspace="0" rspace="0"\1',
    r"<mi>([fFPTUVWY])<": r'<mi class="overhang">\1<',  # these lean into what follows
    r"\\textasciicircum\{\}": "^",
}


def setup(app: Any) -> dict[str, bool]:
    app.add_html_math_renderer("mathml", (_visit, None), (_visit, None))
    return {"parallel_read_safe": True}


def _fixed(text: str, fixes: dict[str, str]) -> str:
    for pattern, replacement in fixes.items():
        text = re.sub(pattern, replacement, text)
    return text


def _visit(writer: Any, node: nodes.Element) -> None:
    latex = _fixed(node.astext(), LATEX_FIXES)
    mathml = tex2mathml(latex, as_block=isinstance(node, nodes.math_block))
    writer.body.append(_fixed(mathml, MATHML_FIXES))
    raise nodes.SkipNode
