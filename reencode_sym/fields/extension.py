"""Check the polynomial and the name by which a user extends a field."""

from __future__ import annotations

import itertools
import re
from typing import Any

from .._support import checks
from .._text.names import NAME
from . import embedding, moduli
from .domain import Domain
from .tower import Tower


def checked_name(name: Any) -> str | None:
    """Check the name of a generator. SageMath's ``L.<b> = ...`` gives it in a tuple."""
    if isinstance(name, tuple | list) and len(name) == 1:
        name = name[0]
    if name is not None and not (isinstance(name, str) and re.fullmatch(NAME, name)):
        raise (ValueError if isinstance(name, str) else TypeError)(
            f"name must be letters and then digits, such as 'a' or 'z8', not "
            f"{checks.brief(name)}; a modulus is given as modulus="
        )
    return name


def polynomial(base: Domain, given: Any) -> Any:
    """Return a polynomial over the base, made monic. Text may have any letter as its variable."""
    words = re.findall(NAME, given) if isinstance(given, str) else []
    letters = {word for word in words if re.fullmatch("[A-Za-z]", word)} - set(base.generators())
    variable = letters.pop() if len(letters) == 1 else base.free_name("x")
    f = base.field[variable].convert("degree", given)
    return f.monic() if f else f


def tower(base: Domain, f: Any, name: str | None) -> Tower:
    """Return the tower that a monic polynomial defines over an extension."""
    if f.degree() < 2:
        raise ValueError(
            f"the polynomial {checks.brief(f)} adds nothing to {base}; give one of degree 2 or more"
        )
    moduli.split(base.order ** f.degree())  # a field that is too large is refused before any work
    if not embedding.is_placed(base.key):
        raise ValueError(
            f"{base} has a modulus of its own, and is too large to be found in an extension; "
            "build it without modulus="
        )
    if not f.is_irreducible():
        raise ValueError(
            f"the polynomial {checks.brief(f)} is reducible over {base}; give an irreducible one"
        )
    names = itertools.chain("bcdefgh", (f"b{i}" for i in itertools.count(1)))
    name = name or next(x for x in names if x not in base.generators())
    return Tower(base, tuple(c.to_integer() for c in f.list()), name)
