"""Error rates by simulation, and sweeps of what re-encoding gains."""

from .gains import gains
from .point import Point
from .results import Simulation
from .simulation import simulate
