"""Interpolation problems and the algorithms that solve them. Neither knows of re-encoding."""

from .choice import Interpolator, choose_interpolator
from .koetter import koetter
from .lee_osullivan import lee_osullivan
from .linear import linear
from .problem import InterpolationProblem, Shape

__all__ = [
    "InterpolationProblem",
    "Interpolator",
    "Shape",
    "choose_interpolator",
    "koetter",
    "lee_osullivan",
    "linear",
]
