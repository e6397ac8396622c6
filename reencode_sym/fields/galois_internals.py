"""All that this package uses of galois's private names.

With a galois that has changed them, a field takes longer to build.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from .._kernels import contexts
from .._kernels.contexts.tables import Logarithmic


def fill_tables(field: Any, sample: Any) -> None:
    """Give galois the tables of logarithms that it would take seconds to fill in Python.

    ``sample`` is a small field whose tables galois has filled. Ours must be the same for it.
    """
    if getattr(getattr(field, "_EXP", None), "size", 1):
        return
    expected = _tables(sample).items()
    if all(np.array_equal(getattr(sample, name, None), table) for name, table in expected):  # type: ignore[arg-type]
        for name, table in _tables(field).items():
            setattr(field, name, table)


def _tables(field: Any) -> dict[str, Any]:
    q, p, generator = field.order, field.characteristic, int(field.primitive_element)
    K = contexts.fastest(p, field.degree, int(field.irreducible_poly) if q > p else p)
    if isinstance(K, Logarithmic):
        powers = K.exp[np.arange(q) * int(K.log[generator]) % (q - 1)].astype(np.int64)
    else:
        powers = np.ones(1, np.int64)
        while len(powers) < q:
            powers = np.concatenate([powers, powers * pow(generator, len(powers), p) % p])[:q]
    logs = np.zeros(q, np.int64)
    logs[powers[:-1]] = np.arange(q - 1)
    return {
        "_EXP": np.concatenate([powers, powers[1:], [0]]),
        "_LOG": logs,
        "_ZECH_LOG": logs[powers - powers % p + (powers + 1) % p],
        "_ZECH_E": 0 if p == 2 else (q - 1) // 2,
    }
