"""Error rates by simulation."""

from .results import Point, Simulation
from .simulation import simulate

__all__ = ["Point", "Simulation", "simulate"]
