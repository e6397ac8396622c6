"""Interpolation problems and the algorithms that solve them. Neither knows of re-encoding."""

from . import local_problem
from .choice import Interpolator, interpolators
from .problem import Cost, InterpolationProblem, Shape
