"""The verifier's engine, which knows of no claim in particular."""

from .claims.claim import Claim
from .conjectures.draw import Draw
from .instances.instance import Instance
from .marking import conjecture
from .reports.counterexample import Counterexample
from .reports.report import Report
from .reports.summary import Summary
from .runner import verify
