"""The public names that decoding does not need. The package imports them on first use."""

import reencode_sym.strategies as strategies  # the package would ask this file for it

from .experiments import Point, Simulation, gains, simulate
from .paper.beyond import verify_any_radius, verify_remark_alternant, verify_wu
from .paper.claims import (
    verify_corollary_existence,
    verify_lemma_multiplicity,
    verify_prop_divisibility,
    verify_prop_lagrange_translation,
    verify_prop_lift,
    verify_prop_remove_zeros,
)
from .paper.everything import verify_all
from .paper.extension import verify_batch_shortcut, verify_prop_general_reencoding
from .paper.families import verify_reencoding_hermitian, verify_reencoding_reed_muller
from .paper.gabidulin import verify_reencoding_gabidulin
from .paper.multivariate import (
    verify_reencoding_folded,
    verify_reencoding_hidden,
    verify_reencoding_interleaved,
    verify_reencoding_multiplicity,
    verify_reencoding_power,
)
from .paper.remarks import verify_remark_raise_multiplicity, verify_remark_reencode_again
from .proximity import LargestList, Line, Witness, largest_list, worst_line
from .verification import Counterexample, Draw, Instance, Report, Summary, verify
