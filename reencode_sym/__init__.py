"""Re-encoding for Reed-Solomon decoding, after Morgan Barbier's paper
*Re-encoding reformulation and application to Welch-Berlekamp algorithm*.

>>> code = ReedSolomonCode(GF(8), 7, 2)
>>> WelchBerlekamp(code).decode_to_message(bytes([7, 6, 5, 3, 3, 1, 0]))
a^6*X + a^5
"""

import importlib
import sys
from typing import TYPE_CHECKING

from .catalog.matrices import matrix, vector
from .codes import (
    Channel,
    Code,
    FixedErrors,
    GaussianChannel,
    RankErrors,
    Received,
    SymmetricChannel,
)
from .decoders import (
    Batch,
    Decoder,
    Decoding,
    GuruswamiSudan,
    GuruswamiWang,
    HiddenDerivative,
    InformationSetDecoder,
    KoetterVardy,
    ListDecoder,
    PowerDecoder,
    Sudan,
    WelchBerlekamp,
    Wu,
    gs_parameters,
    gs_radius,
    johnson_radius,
    parameter_table,
    plot_decoders,
    recover,
)
from .display import Derivation, Step, Table
from .errors import DecodingError, InterpolationError
from .families import (
    AlternantCode,
    BCHCode,
    CyclicCode,
    FoldedReedSolomonCode,
    GabidulinCode,
    GoppaCode,
    HammingCode,
    HermitianCode,
    InterleavedCode,
    LinearCode,
    MultiplicityCode,
    ReedMullerCode,
    ReedSolomonCode,
    VectorCode,
)
from .fields import FieldElement, FieldHomomorphism
from .finite_field import FiniteField
from .interpolation import InterpolationProblem
from .interpolation.solvers import alekhnovich, koetter, lee_osullivan, linear
from .matrices import Matrix, Vector, VectorSpace
from .polynomials import (
    Factorization,
    FractionField,
    Ideal,
    Polynomial,
    PolynomialRing,
    QuotientRing,
    RationalFunction,
    Residue,
    SkewPolynomial,
    SkewPolynomialRing,
)
from .reencoding import Reduction, reencode
from .reencoding.zero_removal import remove_zeros, restore_zeros

__version__ = "0.1.0"

__all__ = [
    "AlternantCode",
    "BCHCode",
    "Batch",
    "Channel",
    "Code",
    "Counterexample",
    "CyclicCode",
    "Decoder",
    "Decoding",
    "DecodingError",
    "Derivation",
    "Draw",
    "Factorization",
    "FieldElement",
    "FieldHomomorphism",
    "FiniteField",
    "FixedErrors",
    "FoldedReedSolomonCode",
    "FractionField",
    "GabidulinCode",
    "GaussianChannel",
    "GoppaCode",
    "GuruswamiSudan",
    "GuruswamiWang",
    "HammingCode",
    "HermitianCode",
    "HiddenDerivative",
    "Ideal",
    "InformationSetDecoder",
    "Instance",
    "InterleavedCode",
    "InterpolationError",
    "InterpolationProblem",
    "KoetterVardy",
    "LargestList",
    "Line",
    "LinearCode",
    "ListDecoder",
    "Matrix",
    "MultiplicityCode",
    "Point",
    "Polynomial",
    "PolynomialRing",
    "PowerDecoder",
    "QuotientRing",
    "RankErrors",
    "RationalFunction",
    "Received",
    "Reduction",
    "ReedMullerCode",
    "ReedSolomonCode",
    "Report",
    "Residue",
    "Simulation",
    "SkewPolynomial",
    "SkewPolynomialRing",
    "Step",
    "Sudan",
    "Summary",
    "SymmetricChannel",
    "Table",
    "Vector",
    "VectorCode",
    "VectorSpace",
    "WelchBerlekamp",
    "Witness",
    "Wu",
    "alekhnovich",
    "gains",
    "gs_parameters",
    "gs_radius",
    "johnson_radius",
    "koetter",
    "largest_list",
    "lee_osullivan",
    "linear",
    "matrix",
    "parameter_table",
    "plot_decoders",
    "recover",
    "reencode",
    "remove_zeros",
    "restore_zeros",
    "simulate",
    "strategies",
    "vector",
    "verify",
    "verify_all",
    "verify_any_radius",
    "verify_batch_shortcut",
    "verify_corollary_existence",
    "verify_lemma_multiplicity",
    "verify_prop_divisibility",
    "verify_prop_general_reencoding",
    "verify_prop_lagrange_translation",
    "verify_prop_lift",
    "verify_prop_remove_zeros",
    "verify_reencoding_folded",
    "verify_reencoding_gabidulin",
    "verify_reencoding_hermitian",
    "verify_reencoding_hidden",
    "verify_reencoding_interleaved",
    "verify_reencoding_multiplicity",
    "verify_reencoding_power",
    "verify_reencoding_reed_muller",
    "verify_remark_alternant",
    "verify_remark_raise_multiplicity",
    "verify_remark_reencode_again",
    "verify_wu",
    "worst_line",
]

_MOVED = "import it from reencode_sym.all, where an integer is a multiple of 1 and never a label"
_REMOVED = {
    "GF": "use FiniteField, which reencode_sym.all calls GF, and give labels as bytes or with "
    "F.from_labels",
    "Element": "use FieldElement, whose label is x.to_integer()",
    "PolynomialMatrix": "use Matrix",
    "Claim": _MOVED,
    "conjecture": _MOVED,
}

if TYPE_CHECKING:
    from ._late import *  # noqa: F403
else:

    def __dir__():
        return sorted({*globals(), *__all__})

    def __getattr__(name):
        if name in __all__:
            late = importlib.import_module("._late", __name__)
            return globals().setdefault(name, getattr(late, name))
        if name not in _REMOVED:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        # An import statement would drop the message of an AttributeError.
        importing = sys._getframe(1).f_code.co_name == "_handle_fromlist"  # noqa: SLF001
        error = ImportError if importing else AttributeError
        raise error(f"reencode_sym.{name} was removed; {_REMOVED[name]}")
