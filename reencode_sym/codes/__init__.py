"""Reed-Solomon codes, and the channels that damage their words."""

from .channels import Channel, FixedErrors, GaussianChannel, Received, SymmetricChannel
from .contract import Code
from .reed_solomon import ReedSolomonCode
