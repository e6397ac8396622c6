"""Interpolation problems and the algorithms that solve them. Neither knows of re-encoding."""

from .choice import Interpolator, interpolators
from .koetter import koetter
from .lee_osullivan import lee_osullivan
from .linear import linear
from .problem import Cost, InterpolationProblem, Shape

__all__ = [
    "Cost",
    "InterpolationProblem",
    "Interpolator",
    "Shape",
    "interpolators",
    "koetter",
    "lee_osullivan",
    "linear",
]
