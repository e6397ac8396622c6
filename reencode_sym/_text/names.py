"""The names of variables and generators."""

from __future__ import annotations

import re

NAME = r"[^\W\d_]+_?\d*|(?:\$|[A-Za-z]+)\.\d"  # such as z8, or Magma's F.1 and $.1

GREEK = re.findall(
    r"\w+",
    "alpha beta gamma delta zeta eta theta kappa lambda mu nu xi rho sigma tau phi psi omega",
)


def latex_name(name: str) -> str:
    """Spell a variable in LaTeX: ``z3`` as ``z_{3}`` and ``beta`` as ``\\beta``."""
    if "." in name:
        return name.replace("$", r"\$")
    stem, index = re.findall(r"(.*?)_?(\d*)$", name)[0]
    if stem in GREEK:
        stem = "\\" + stem
    return f"{stem}_{{{index}}}" if index else stem
