"""Re-encodings: each maps a problem to another, as a rule smaller, and lifts its solutions back."""

from .methods import REENCODINGS
from .reduction import Reduction, Reencoding, reencode
