"""Lines of words and worst-case lists, for experiments on proximity gaps."""

from .line import Line, Witness
from .worst import LargestList, largest_list, worst_line
