"""Reed-Solomon codes, and the channels that damage their words."""

from .channels import Channel, FixedErrors, GaussianChannel, Received, SymmetricChannel
from .reed_solomon import ReedSolomonCode

__all__ = [
    "Channel",
    "FixedErrors",
    "GaussianChannel",
    "Received",
    "ReedSolomonCode",
    "SymmetricChannel",
]
