"""Codes as spaces of words, and the channels that damage those. ``families`` has the classes."""

from .base import BaseCode
from .channels import Channel, FixedErrors, GaussianChannel, Received, SymmetricChannel
from .contract import Code
from .linear import Linear
from .rank import RankErrors
from .vector_code import Folded, Interleaved, OfVectors, PolynomialCode
