"""Write the conditions of a case, as text and in LaTeX."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from ..._kernels.number_theory import is_prime
from ..._text import prose
from ...fields.printing import join
from .algebra import Form, lifted
from .path import Path

_MOST_TERMS, _MOST_NONZERO = {"=": 40, "!=": 8}, 6


def written(
    path: Path, names: Sequence[str], choices: Sequence[tuple[str, Any]], latex: bool, fixed: bool
) -> str:
    """List the choices, the characteristic unless it is fixed, the equations, and the rest."""
    case = path.case
    words = prose.escape if latex else str
    spelt = [_typeset(name) for name in names] if latex else names

    def relation(f: Form, sign: str) -> str:
        if len(f) > _MOST_TERMS[sign]:
            return f"a polynomial of {len(f):,} terms is {'not ' * (sign != '=')}0"
        text = _polynomial(lifted(f, case.p) if case.p else f, spelt, latex)
        return "${} {} 0$".format(text, sign.replace("!=", r"\ne")) if latex else f"{text} {sign} 0"

    found = [words(f"{name} = {value}") for name, value in choices]
    if case.p and not fixed:
        found.append(f"characteristic {case.p}")
    if primes := case.excluded:
        initial = len(primes) > 2 and all(n in primes or not is_prime(n) for n in range(primes[-1]))
        listed = " or ".join(map(str, primes))
        found.append(f"characteristic {f'above {primes[-1]}' if initial else f'not {listed}'}")
    found += [relation(equation.form, "=") for equation in (*case.chain[::-1], *case.solved)]
    # The latest say most about this case, and those that the draws asked for say least.
    forms = sorted(case.forms, key=lambda f: str(f) not in path.given)[::-1]
    found += [relation(f, "!=") for f in forms[:_MOST_NONZERO][::-1]]
    if more := len(forms[_MOST_NONZERO:]):
        found.append(f"and {more:,} more that {'are' if more > 1 else 'is'} not 0")
    return ", ".join(found) or "no condition"


def _polynomial(f: Form, names: Sequence[str], latex: bool) -> str:
    summands = []
    for u, c in (f if f.leading_coefficient() > 0 else -f).terms():
        powers = [
            names[i] + ("" if e == 1 else f"^{{{e}}}" if latex else f"^{e}")
            for i, e in enumerate(u)
            if e
        ]
        factors = [str(abs(c))] * (abs(c) != 1 or not powers) + powers
        summands.append("-" * (c < 0) + (" " if latex else "*").join(factors))
    return join(summands)


def _typeset(name: str) -> str:
    """Set ``f[1,2]`` with an index, and a name of several letters as a word."""
    stem, index = re.findall(r"(?s)(.*?)(?:\[([0-9,]+)\])?\Z", name)[0]
    stem = stem if re.fullmatch("[A-Za-z]", stem) else rf"\textit{{{prose.escape(stem)}}}"
    return f"{stem}_{{{index}}}" if index else stem
