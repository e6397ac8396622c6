"""The verifier's engine, which knows of no claim in particular."""

from .claim import Claim
from .counterexample import Counterexample
from .instance import Instance
from .report import Report
from .runner import verify
from .summary import Summary
