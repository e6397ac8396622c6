"""Linear codes, and the channels that damage their words."""

from .channels import Channel, FixedErrors, GaussianChannel, Received, SymmetricChannel
from .contract import Code
from .linear import LinearCode
from .vector_code import VectorCode
