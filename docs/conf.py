"""Sphinx's settings. The examples are doctests, which pytest runs."""

import sys
from pathlib import Path

import reencode_sym

sys.path.insert(0, str(Path(__file__).parent / "_extensions"))

project = html_title = "reencode_sym"
release = reencode_sym.__version__
extensions = ["sphinx.ext.autodoc", "examples", "line_breaks", "mathml", "raw_layer", "short_names"]
exclude_patterns = ["_build"]
default_role = "math"

autodoc_default_options = {"members": True, "inherited-members": "object,BaseException,Generic"}
autodoc_member_order = "bysource"
autodoc_preserve_defaults = True
autodoc_typehints = "none"
add_module_names = False
toc_object_entries_show_parents = "hide"

html_theme = "furo"
html_math_renderer = "mathml"
html_static_path = ["_static"]
html_css_files = ["manual.css"]
html_show_copyright = False
