"""reedsolo in pure Python, as pip installs it, on the narrow-sense cyclic code."""

from collections.abc import Iterator
from importlib.metadata import version

import reedsolo
from protocol import Decoder, Job, serve


def decoders(job: Job) -> Iterator[Decoder]:
    codec = reedsolo.RSCodec(len(job.support) - job.k, fcr=1, prim=job.modulus)
    yield Decoder(version("reedsolo"), bytearray, codec.decode, lambda answer: [answer[1]])


if __name__ == "__main__":
    serve(decoders)
