"""Phil Karn's libfec, through ctypes. The argument is the path of the library."""

import ctypes
import sys
from collections.abc import Iterator
from typing import Any

from protocol import BATCHES, Decoder, Job, serve


def decoders(job: Job) -> Iterator[Decoder]:
    library, n, bits = ctypes.CDLL(sys.argv[1]), len(job.support), job.order.bit_length() - 1
    name, symbol = ("char", ctypes.c_ubyte) if bits <= 8 else ("int", ctypes.c_uint)
    create, correct = (getattr(library, f"{verb}_rs_{name}") for verb in ("init", "decode"))
    create.restype = ctypes.c_void_p
    code = ctypes.c_void_p(create(bits, job.modulus, 1, 1, n - job.k, 0))

    def decode(words: list[Any]) -> list[Any]:
        for word, erased, count in words:
            correct(code, word, erased, count)
        return [word for word, _, _ in words]

    def prepare(words: Any) -> list[Any]:
        pairs = zip(words if job.kind in BATCHES else [words], job.erasures, strict=False)
        return [
            ((symbol * n)(*word), (ctypes.c_int * n)(*e) if e else None, len(e))
            for word, e in pairs
        ]

    yield Decoder(f"decode_rs_{name}", prepare, decode, list)


if __name__ == "__main__":
    serve(decoders)
