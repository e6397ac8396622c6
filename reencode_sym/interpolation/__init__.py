"""Interpolation problems and the algorithms that solve them. Neither knows of re-encoding."""

from .choice import Interpolator, interpolators
from .problem import Cost, InterpolationProblem
from .shape import PlaneShape, Shape
