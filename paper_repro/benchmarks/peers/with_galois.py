"""galois, on the narrow-sense cyclic code."""

from collections.abc import Iterator
from importlib.metadata import version

import galois
from protocol import Decoder, Job, serve


def decoders(job: Job) -> Iterator[Decoder]:
    field = galois.GF(job.order, irreducible_poly=job.modulus)
    n = len(job.support)
    code = galois.BCH(n, job.k) if job.kind == "bch" else galois.ReedSolomon(n, job.k, field=field)
    yield Decoder(
        version("galois"),
        code.field,
        lambda words: code.decode(words, output="codeword"),
        lambda found: found.reshape(-1, code.n).tolist(),
    )


if __name__ == "__main__":
    serve(decoders)
