"""This package, with its default choices."""

from collections.abc import Iterator

from protocol import Decoder, Job, serve

import reencode_sym as rs


def decoders(job: Job) -> Iterator[Decoder]:
    field = rs.GF(job.order, job.modulus)
    code = rs.ReedSolomonCode(field, job.support, job.k)
    if job.kind == "list":
        decode = rs.GuruswamiSudan(code, job.radius).decode_to_code
        yield Decoder("GuruswamiSudan", field, decode, lambda found: [c.tolist() for c in found])
    elif job.kind == "batch":
        many = rs.WelchBerlekamp(code).decode_many
        yield Decoder("WelchBerlekamp", field, many, lambda batch: batch.codewords.tolist())
    else:
        one = rs.WelchBerlekamp(code).decode_to_code
        yield Decoder("WelchBerlekamp", field, one, lambda codeword: [codeword.tolist()])


if __name__ == "__main__":
    serve(decoders)
