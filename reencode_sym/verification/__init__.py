"""The verifier's engine, which knows of no claim in particular."""

from .claim import Claim
from .counterexample import Counterexample
from .draw import Draw
from .instance import Instance
from .marking import conjecture
from .report import Report
from .runner import verify
from .summary import Summary
