"""Linear codes, and the channels that damage their words."""

from .alternant import AlternantCode, BCHCode, GoppaCode
from .channels import Channel, FixedErrors, GaussianChannel, Received, SymmetricChannel
from .contract import Code
from .linear import LinearCode
from .reed_solomon import ReedSolomonCode
