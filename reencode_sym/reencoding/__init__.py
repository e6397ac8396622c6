"""Re-encodings: each maps a problem to a smaller one and lifts its solutions back."""

from .choice import METHODS, make_plan, reencode
from .plan import Plan, Reduction

__all__ = ["METHODS", "Plan", "Reduction", "make_plan", "reencode"]
