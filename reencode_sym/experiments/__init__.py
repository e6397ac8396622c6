"""Error rates by simulation."""

from .results import Point, Simulation
from .simulation import simulate
