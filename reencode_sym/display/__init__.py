"""What prints: derivations, tables and figures."""

from .derivation import Derivation, Step
from .table import Table, memory
