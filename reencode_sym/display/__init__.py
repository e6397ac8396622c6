"""What prints: derivations, tables and figures."""

from .derivation import Derivation, Step
from .grid import Grid, duration, memory
from .table import Table
