"""The invariants of a code.

Each takes its space, a function that gives a lower bound on its minimum distance, and a budget.
"""

from .budget import MAX_WORK, Budget
from .covering import covering_radius
from .distance import minimum_distance
from .weights import weight_distribution
