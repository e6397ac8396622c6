"""The names of variables and generators."""

from __future__ import annotations

import functools
import re
import unicodedata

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


@functools.lru_cache(1024)
def forms(name: str) -> tuple[str, ...]:
    """Return the ways to set one name. The first is the same for ``beta``, ``\\beta`` and ``β``."""
    letters = {unicodedata.lookup(f"greek small letter {s}".replace("mb", "m")): s for s in GREEK}
    name = re.sub(r"[\\{}]", "", "".join(letters.get(c, c) for c in name))
    greek = [
        c + name[len(stem) :] for c, stem in letters.items() if re.match(rf"{stem}(?![a-z])", name)
    ]
    return latex_name(name), name, *greek
