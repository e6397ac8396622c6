"""Phil Karn's libfec, through ctypes. The argument is the path of the library."""

import ctypes
import sys
from collections.abc import Iterator
from typing import Any

from protocol import Decoder, Job, serve


def decoders(job: Job) -> Iterator[Decoder]:
    library, n, bits = ctypes.CDLL(sys.argv[1]), len(job.support), job.order.bit_length() - 1
    name, symbol = ("char", ctypes.c_ubyte) if bits <= 8 else ("int", ctypes.c_uint)
    create, correct = (getattr(library, f"{verb}_rs_{name}") for verb in ("init", "decode"))
    create.restype = ctypes.c_void_p
    code = ctypes.c_void_p(create(bits, job.modulus, 1, 1, n - job.k, 0))

    def decode(words: list[Any]) -> list[Any]:
        for word in words:
            correct(code, word, None, 0)
        return words

    def prepare(words: Any) -> list[Any]:
        return [(symbol * n)(*word) for word in (words if job.kind == "batch" else [words])]

    yield Decoder(f"decode_rs_{name}", prepare, decode, list)


if __name__ == "__main__":
    serve(decoders)
