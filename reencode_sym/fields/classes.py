"""Build galois's field classes without its slow searches and compilations."""

from __future__ import annotations

import functools
import threading
from typing import TYPE_CHECKING, Any

from .._kernels.numba_internals import import_galois
from .._support import checks
from .units import generator

if TYPE_CHECKING:
    from galois import FieldArray

_LARGEST_SEARCH_BITS = 1024  # of an odd extension in which a generator is looked for
_LARGEST_TABLES = 256, 2**16  # for a prime, and an extension: galois fills them in Python
_CREATING = threading.RLock()


@functools.cache
def galois_class(p: int, degree: int, modulus: int) -> type[FieldArray]:
    """Return the class for a valid key, or refuse at once if it would take too long to build."""
    if degree > 1 and (p >= 2**64 or (p > 2 and p**degree >> _LARGEST_SEARCH_BITS)):
        raise ValueError(
            f"galois's class for GF({checks.brief(p)}^{degree}) needs a search that may not end; "
            "build it with galois.GF, and give it v.labels()"
        )
    galois = import_galois()
    options: dict[str, Any] = {"primitive_element": generator(p, degree, modulus), "verify": False}
    if degree > 1:
        galois_class(p, 1, p)  # galois would otherwise create the prime field the slow way
        options["irreducible_poly"] = modulus
    # Creating a class uncompiled skips a second of compilation. Classes are shared, so one that
    # exists gets its mode back.
    with _CREATING:
        modes = {id(field): field.ufunc_mode for field in galois.FieldArray.__subclasses__()}
        field: type[FieldArray] = galois.GF(p, degree, compile="python-calculate", **options)
        usual = field.default_ufunc_mode
        if usual == "jit-lookup" and field.order > _LARGEST_TABLES[degree > 1]:
            usual = "jit-calculate"
        # galois's compiled product overflows in GF(2^63).
        field.compile("python-calculate" if field.order == 2**63 else modes.get(id(field), usual))
    return field
