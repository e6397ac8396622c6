"""Error rates by simulation."""

from .gains import gains
from .point import Point
from .results import Simulation
from .simulation import simulate
