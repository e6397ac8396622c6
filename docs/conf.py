"""Sphinx's settings. The examples are doctests, which pytest runs."""

import sys
from pathlib import Path
from typing import Any

import reencode_sym

sys.path.insert(0, str(Path(__file__).parent / "_extensions"))

project = html_title = "reencode_sym"
release = reencode_sym.__version__
extensions = ["sphinx.ext.autodoc", "examples", "mathml"]
exclude_patterns = ["_build"]
default_role = "math"

raw_layer = """
    accepts cover message_of
    argument convert data dense domain exponents fault for_each from_rows from_terms from_vector
    in_x index labels new of operand printer raw refuse_sparse required terms value variable vector
"""

autodoc_default_options = {"members": True, "inherited-members": "object,BaseException,Generic"}
autodoc_member_order = "bysource"
autodoc_preserve_defaults = True
autodoc_typehints = "none"
add_module_names = False
toc_object_entries_show_parents = "hide"


def skip_raw_layer(app: object, what: str, name: str, member: object, *_: object) -> bool | None:
    """Keep the names of the architecture page out of the API."""
    owner = getattr(member, "__qualname__", "")
    hidden = name in raw_layer.split() or owner == "LinearCode.basis"
    return True if hidden and owner not in ("Factorization.value", "Step.of") else None


def setup(app: Any) -> None:
    app.connect("autodoc-skip-member", skip_raw_layer)


html_theme = "furo"
html_math_renderer = "mathml"
html_static_path = ["_static"]
html_css_files = ["manual.css"]
html_show_copyright = False
