"""This package, with its default choices.

The timed call takes and returns what a program would hold: bytes if a symbol fits in one, and
otherwise arrays of labels.
"""

import functools
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from protocol import BATCHES, Decoder, Job, serve

import reencode_sym.all as rs

_LISTERS = {"list": rs.GuruswamiSudan, "wu": rs.Wu, "any": rs.ListDecoder}


def build(job: Job) -> Any:
    field = rs.GF(job.order, modulus=job.modulus)
    if job.kind == "bch":  # with the words of galois.BCH
        n, distance = len(job.support), 2 * job.radius + 1
        return rs.BCHCode(rs.GF(2), n, distance, alpha=field.gen(), ascending=False)
    support = field.from_labels(job.support)
    if job.kind == "goppa":
        return rs.GoppaCode(field["X"](field.from_labels(job.goppa)), support)
    return rs.ReedSolomonCode(field, support, job.k)


def decoders(job: Job) -> Iterator[Decoder]:
    code = build(job)

    def from_scratch(word: Any) -> Any:
        fresh = build(job)
        assert fresh.k == job.k  # for a Goppa code, this reduces the parity-check matrix
        return rs.WelchBerlekamp(fresh).decode_to_code(word)

    field, name = code.field, "WelchBerlekamp"
    decode: Callable[[Any], Any]
    if lister := _LISTERS.get(job.kind):
        name, decode = lister.__name__, lister(code, job.radius).decode_to_code
    elif job.kind in BATCHES:
        erasures = job.erasures if job.kind == "erasures" else None
        many = functools.partial(rs.WelchBerlekamp(code).decode_many, erasures=erasures)

        def decode(words: Any) -> Any:
            return many(words).codewords
    elif job.kind == "word":
        decode = rs.WelchBerlekamp(code).decode_to_code
    else:
        decode, code = from_scratch, None  # so that nothing that it holds is reused
    small = field.order() <= 256
    yield _on_bytes(job, name, decode) if small else _on_arrays(job, field, name, decode)


def _on_bytes(job: Job, name: str, decode: Callable[[Any], Any]) -> Decoder:
    def prepare(labels: Any) -> Any:
        return list(map(bytes, labels)) if job.kind in BATCHES else bytes(labels)

    def rows(data: bytes) -> Any:
        return np.frombuffer(data, np.uint8).reshape(-1, len(job.support)).tolist()

    if job.kind in _LISTERS:
        return Decoder(name, prepare, lambda word: list(map(bytes, decode(word))), list)
    return Decoder(name, prepare, lambda data: bytes(decode(data)), rows)


def _on_arrays(job: Job, field: Any, name: str, decode: Callable[[Any], Any]) -> Decoder:
    def prepare(labels: Any) -> Any:
        return np.array(labels, np.min_scalar_type(field.order() - 1))

    def call(array: Any) -> Any:
        found = decode(field.from_labels(array))
        return [c.labels() for c in found] if job.kind in _LISTERS else found.labels()

    return Decoder(name, prepare, call, lambda a: np.reshape(a, (-1, len(job.support))).tolist())


if __name__ == "__main__":
    serve(decoders)
