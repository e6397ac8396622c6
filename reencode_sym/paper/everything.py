"""Every claim in one run."""

from __future__ import annotations

import functools
from collections.abc import Callable
from typing import Unpack

from ..verification import Report, Summary, verify
from ..verification.draws.ranges import NotApplicable
from ..verification.options import Options, with_options
from . import beyond, claims, extension, families, gabidulin, remarks
from . import multivariate as several

_FUNCTIONS: tuple[Callable[..., Report], ...] = (
    claims.verify_lemma_multiplicity,
    claims.verify_prop_divisibility,
    claims.verify_prop_lagrange_translation,
    claims.verify_prop_remove_zeros,
    functools.partial(verify, claims.corollary()),
    claims.verify_prop_lift,
    extension.verify_prop_general_reencoding,
    extension.verify_batch_shortcut,
    remarks.verify_remark_reencode_again,
    remarks.verify_remark_raise_multiplicity,
    beyond.verify_remark_alternant,
    beyond.verify_wu,
    beyond.verify_any_radius,
    several.verify_reencoding_interleaved,
    several.verify_reencoding_power,
    several.verify_reencoding_folded,
    several.verify_reencoding_multiplicity,
    several.verify_reencoding_hidden,
    families.verify_reencoding_hermitian,
    families.verify_reencoding_reed_muller,
    gabidulin.verify_reencoding_gabidulin,
)


@with_options
def verify_all(**options: Unpack[Options]) -> Summary:
    """Check every claim, as corrected, with the options of :func:`verify`.

    A claim is skipped, and the summary says so, if the options break its assumption or ask for a
    kind of evidence that does not apply to it.

    >>> summary = verify_all(field=GF(5), n=4, k=2, s=2, trials=20)
    >>> summary.holds, len(summary), summary.skipped[0]
    (True, 9, 'Section 4.1 assumes s = y_degree = 1, which rules out s=2')
    """
    if options.get("replay") is not None:
        raise ValueError("replay= is for one claim; pass it to the function that found it")
    reports, skipped = [], []
    for function in _FUNCTIONS:
        try:
            reports.append(function(**options))
        except NotApplicable as reason:
            skipped.append(str(reason))
    return Summary(tuple(reports), tuple(skipped))
