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
def look(latex: str) -> str:
    """Return what two spellings share if they are typeset alike, as ``α`` and ``\\alpha`` are."""
    text = unicodedata.normalize("NFKC", latex)
    return re.sub("[Α-ω]", lambda letter: _command(letter[0]), text)


@functools.lru_cache(1024)
def latex_names(names: tuple[str, ...]) -> tuple[str, ...]:
    """Spell some variables, and last a field's generator, so that a reader can tell them apart.

    The generator ``a`` is alpha, unless a variable is. ``xy`` beside x and y is no product.
    """
    spelled = [
        rf"\mathit{{{name}}}" if len(name) > 1 and set(name) <= set(names) else latex_name(name)
        for name in names
    ]
    if names[-1] == "a" and r"\alpha" not in map(look, spelled):
        spelled[-1] = r"\alpha"
    return tuple(spelled)


@functools.lru_cache(1024)
def forms(name: str) -> tuple[str, ...]:
    """Return the ways to type one name, such as ``beta``, ``\\beta`` and ``β``."""
    typeset = look(latex_name(name))
    letters = {_command(letter): letter for letter in map(chr, range(ord("α"), ord("ω") + 1))}
    if letter := letters.get(typeset):
        return typeset, typeset[1:], letter
    return typeset, name


def _command(letter: str) -> str:
    name = unicodedata.name(letter, "?").split()[-1].replace("LAMDA", "LAMBDA")
    return "\\" + (name.lower() if letter.islower() else name.title())
