"""Check claims about interpolation from the definitions: the paper's, and a user's own."""

from .claim import Claim
from .counterexample import Counterexample
from .extension import verify_prop_general_reencoding
from .instance import Instance
from .paper import (
    verify_corollary_existence,
    verify_lemma_multiplicity,
    verify_prop_divisibility,
    verify_prop_lagrange_translation,
    verify_prop_lift,
    verify_prop_remove_zeros,
)
from .report import Report
from .runner import verify
from .summary import Summary, verify_all

__all__ = [
    "Claim",
    "Counterexample",
    "Instance",
    "Report",
    "Summary",
    "verify",
    "verify_all",
    "verify_corollary_existence",
    "verify_lemma_multiplicity",
    "verify_prop_divisibility",
    "verify_prop_general_reencoding",
    "verify_prop_lagrange_translation",
    "verify_prop_lift",
    "verify_prop_remove_zeros",
]
