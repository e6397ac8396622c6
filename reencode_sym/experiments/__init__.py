"""Error rates by simulation."""

from .point import Point
from .results import Simulation
from .simulation import simulate
