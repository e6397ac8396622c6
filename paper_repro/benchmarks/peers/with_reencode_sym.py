"""This package, with its default choices."""

import functools
from collections.abc import Iterator
from typing import Any

from protocol import BATCHES, Decoder, Job, serve

import reencode_sym as rs

_LISTERS = {"list": "GuruswamiSudan", "wu": "Wu", "any": "ListDecoder"}


def build(job: Job) -> Any:
    field = rs.GF(job.order, job.modulus)
    if job.kind == "bch":
        return rs.BCHCode(rs.GF(2), len(job.support), 2 * job.radius + 1)
    if job.kind == "goppa":
        return rs.GoppaCode(rs.PolynomialRing(field)(job.goppa), job.support)
    return rs.ReedSolomonCode(field, job.support, job.k)


def decoders(job: Job) -> Iterator[Decoder]:
    code = build(job)

    def from_scratch(word: Any) -> Any:
        fresh = build(job)
        assert fresh.k == job.k  # for a Goppa code, this reduces the parity-check matrix
        return rs.WelchBerlekamp(fresh).decode_to_code(word)

    if name := _LISTERS.get(job.kind):
        decode = getattr(rs, name)(code, job.radius).decode_to_code
        yield Decoder(name, code.field, decode, lambda found: [c.tolist() for c in found])
    elif job.kind in BATCHES:
        erasures = job.erasures if job.kind == "erasures" else None
        many = functools.partial(rs.WelchBerlekamp(code).decode_many, erasures=erasures)
        yield Decoder("WelchBerlekamp", code.field, many, lambda batch: batch.codewords.tolist())
    else:
        one = rs.WelchBerlekamp(code).decode_to_code if job.kind == "word" else from_scratch
        field = code.field
        if job.kind != "word":
            code = None  # so that nothing that it holds is reused
        yield Decoder("WelchBerlekamp", field, one, lambda codeword: [codeword.tolist()])


if __name__ == "__main__":
    serve(decoders)
