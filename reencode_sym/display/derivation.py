"""A sequence of named steps, which prints as text, displays in a notebook and exports to LaTeX."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from .._support import checks
from .._text import prose
from .._text.names import NAME, latex_names, look
from ..fields import domain_of_value, inputs
from ..rings import RingElement

_SCRIPT = r"(?:\{[A-Za-z0-9+\-, ]+\}|[A-Za-z0-9]++|\[[A-Za-z0-9,]+\])"
_FORMULA = re.compile(rf"(?:[A-Za-z0-9 ,()+\-/](?:_{_SCRIPT})?(?:\^{_SCRIPT})?)+")


@dataclass(frozen=True)
class Step:
    r"""One step of a :class:`Derivation`: a sentence, then formulas, and the object that they show.

    Make one with :meth:`of`. In the sentence, mathematics goes between dollar signs, in LaTeX.
    ``note`` then holds the sentence as plain text, and ``text`` and ``latex`` hold the formulas.

    >>> X, Y = PolynomialRing(GF(7)).gens()
    >>> step = Step.of("Q", r"Square $Y - X$.", (Y - X) ** 2)
    >>> step.note, step.text, step.latex
    ('Square Y - X.', 'Q = Y^2 + 5*X*Y + X^2', 'Q = Y^{2} + 5 X Y + X^{2}')
    """

    name: str
    note: str
    text: str = ""
    latex: str = ""
    value: Any = None

    def __post_init__(self) -> None:
        for name in ("name", "note", "text", "latex"):
            if not isinstance(value := getattr(self, name), str):
                raise TypeError(f"{name} must be a string, not {checks.brief(value)}")
        vars(self).update(prose=self.note, note=prose.plain(self.note))

    @classmethod
    def of(cls, name: str, note: str, value: Any, shown: Mapping[str, Any] | None = None) -> Step:
        """Return a step that shows ``name = value``, or else each entry of ``shown``.

        A value may be a polynomial, a matrix, an element, an expression of sympy's, or a list.
        """
        facts = ({name: value} if shown is None else shown).items()
        rings = _to_tell_apart([fact for _, fact in facts])
        text = "\n".join(f"{key} = {written(fact, False, rings)}" for key, fact in facts)
        latex = "\n".join(f"{symbol(key)} = {written(fact, True, rings)}" for key, fact in facts)
        return cls(name, note, text, latex, value)


@dataclass(frozen=True, repr=False)
class Derivation:
    """The steps of a decoding, of a symbolic proof, or of an argument of your own.

    Iterating gives each :class:`Step`, and ``derivation[name]`` is the value of one.

    >>> code = ReedSolomonCode(GF(8), 7, 2)
    >>> derivation = WelchBerlekamp(code).explain(bytes([7, 6, 5, 3, 3, 1, 0]))
    >>> derivation["L_k"]
    a^4*X + 1
    >>> Derivation("Mine", [Step.of("D", "Differentiate $L_k$.", derivation["L_k"].hasse(1))])
    Mine
     1. Differentiate L_k.
          D = a^4
    """

    title: str
    steps: tuple[Step, ...]

    def __post_init__(self) -> None:
        if not isinstance(self.title, str):
            raise TypeError(f"title must be a string, not {checks.brief(self.title)}")
        steps = enumerate(checks.sequence("steps", self.steps, "steps"))
        vars(self)["steps"] = tuple(checks.instance(f"steps[{i}]", s, Step) for i, s in steps)
        vars(self).update(prose=self.title, title=prose.plain(self.title))

    def __iter__(self) -> Iterator[Step]:
        return iter(self.steps)

    def __contains__(self, name: object) -> bool:
        return any(step.name == name for step in self.steps)

    def __getitem__(self, name: str) -> Any:
        values = {step.name: step.value for step in self.steps}
        if name not in values:
            raise KeyError(f"no step is named {checks.brief(name)}; the steps are {list(values)}")
        return values[name]

    def __repr__(self) -> str:
        lines = [self.title]
        for number, step in enumerate(self.steps, 1):
            lines += _wrap(step.note, f"{number:>2}. ", " " * 4)
            for line in step.text.splitlines():
                lines += _wrap(line, " " * 6, " " * 10)
        return "\n".join(lines)

    def latex(self) -> str:
        """Return LaTeX for the body of an article: a heading and a numbered list. It needs amsmath.

        Long formulas break across lines and pages by themselves.
        """
        items = [
            "\n".join(
                [
                    rf"\item{{}} {prose.latex(vars(step)['prose'])}",
                    *map(prose.display, step.latex.splitlines()),
                ]
            )
            for step in self.steps
        ]
        return prose.section(
            prose.latex(vars(self)["prose"]), prose.environment("enumerate", items)
        )

    def markdown(self) -> str:
        """Return the Markdown, with formulas, that a notebook shows."""
        blocks = [f"**{prose.markdown(vars(self)['prose'])}**"]
        for number, step in enumerate(self.steps, 1):
            blocks.append(f"{number}. {prose.markdown(vars(step)['prose'])}")
            blocks += [f"    ${line}$" for line in step.latex.splitlines()]
        return "\n\n".join(blocks)

    _repr_markdown_ = markdown


def symbol(name: str) -> str:
    """Return a name such as ``g_10``, ``Q^[0,b]`` or ``degree bounds`` in LaTeX."""
    if not _FORMULA.fullmatch(name) or re.search(r"[A-Za-z]{2}_|\d \([a-z]{2}", name):
        return rf"\text{{{prose.escape(name)}}}"
    braced = re.sub(r"([_^])([A-Za-z0-9]+|\[.*?\])", r"\1{\2}", name)
    words = re.sub(r"[A-Za-z]{3,}(?: [A-Za-z]{2,})*", r"\\text{\g<0>}", braced)
    return re.sub(r"(?<![\w\\])l\b", r"\\ell", words.replace(r"\text{deg}", r"\deg"))


def written(value: Any, latex: bool, rings: Mapping[Any, str] | None = None) -> str:
    """Write a value as mathematics. Where a symbol has two meanings, each part names its ring."""
    rings = _to_tell_apart(value) if rings is None else rings
    if rings and (title := rings.get(_ring_of(value))):
        where = rf" \text{{ over {prose.escape(title)}}}" if latex else f" over {title}"
        return written(value, latex, {}) + where
    if domain_of_value(value) and getattr(value, "ndim", 0) == 1:
        value = tuple(value)
    if isinstance(value, list | tuple):
        left, right = "[]" if isinstance(value, list) else "()"
        return left + ", ".join(written(item, latex, rings) for item in value) + right
    if not latex or (checks.is_integer(value) or isinstance(value, float)):
        return str(value)
    if type(value).__module__.startswith("sympy."):
        import sympy

        return str(sympy.latex(value))
    if callable(getattr(value, "latex", None)):
        return str(value.latex())
    pieces = re.findall(r"\S{1,30}\s*", str(value))  # a box of text cannot break
    return r"\allowbreak ".join(rf"\text{{{prose.escape(piece)}}}" for piece in pieces)


def _ring_of(value: Any) -> Any:
    if isinstance(value, RingElement):
        return value.parent()
    return getattr(value, "ring", None) if isinstance(value, inputs.Elements) else None


def _leaves(value: Any) -> Iterator[Any]:
    if isinstance(value, list | tuple):
        for item in value:
            yield from _leaves(item)
    elif _ring_of(value):
        yield value


def _to_tell_apart(value: Any) -> dict[Any, str]:
    """Return a title for each ring in which a printed symbol means what it does not in another."""
    leaves = list(_leaves(value))
    if len(set(map(_ring_of, leaves))) < 2:
        return {}
    uses: dict[str, set[tuple[Any, Any]]] = {}
    for leaf in leaves:
        ring = _ring_of(leaf)
        domain, names = ring.ground.domain, getattr(ring, "names", None)
        names = names or (domain.name if domain else "",)
        for name in set(re.findall(NAME, str(leaf))) & set(names):
            meaning = name if name in ring.letters else domain
            for key in (name, look(latex_names(names)[names.index(name)])):
                uses.setdefault(key, set()).add((meaning, ring))
    rings = {ring for found in uses.values() if len(dict(found)) > 1 for _, ring in found}
    titles = list(map(str, rings))
    return {
        ring: f"{ring} with modulus {ring.ground.field.modulus()}"
        if titles.count(str(ring)) > 1 and ring.ground.domain
        else str(ring)
        for ring in rings
    }


def _wrap(text: str, first: str, rest: str) -> list[str]:
    options: dict[str, Any] = {"break_long_words": False, "break_on_hyphens": False}
    return textwrap.wrap(text, 96, initial_indent=first, subsequent_indent=rest, **options)
