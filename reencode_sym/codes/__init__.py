"""Reed-Solomon codes, and the channels that damage their words."""

from .reed_solomon import ReedSolomonCode

__all__ = ["ReedSolomonCode"]
