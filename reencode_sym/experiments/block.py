"""One block of words, sent through a channel and given to every decoder."""

from __future__ import annotations

import operator
import time
from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ..codes import Channel, Received
from ..codes.channels import send
from ..decoders import Decoder
from ..errors import DecodingError
from ..fields import domain_of, inputs


class Tally(NamedTuple):
    words: int = 0
    failures: int = 0
    miscorrections: int = 0
    seconds: float = 0.0
    sizes: Counter[int] = Counter()  # noqa: RUF012 (no one changes it)

    def plus(self, other: Tally) -> Tally:
        return Tally._make(map(operator.add, self, other))


def run_block(
    decoders: Sequence[Decoder], channel: Channel, size: int, seed: Sequence[int]
) -> list[Tally]:
    code, rng = decoders[0].code, np.random.default_rng(seed)
    domain = domain_of(code.field)
    sent = inputs.array(domain, "the codewords", code.random_codewords(size, rng))
    noisy = send(channel, code, sent, rng)
    erasures = list(map(np.flatnonzero, noisy.erased)) if np.any(noisy.erased) else None

    def raw(answer: Any) -> list[Any]:
        """Return one codeword, or a list of them, as a list. Only its shape tells which it is."""
        found = inputs.array(domain, "the answer of a decoder", answer)
        if found.shape == sent.shape[1:]:
            return [found]
        if len(found) and found.shape[1:] != sent.shape[1:]:
            raise ValueError(
                f"a decoder's answer has the shape {found.shape}; return a codeword of shape "
                f"{sent.shape[1:]}, or a list of them"
            )
        return list(found)

    def decode(decoder: Any, count: int) -> tuple[list[Any], float]:
        """Return the list of raw codewords for each word, and the seconds in the decoder."""
        soft, start = getattr(decoder, "soft", False), time.perf_counter()
        if hasattr(decoder, "decode_many") and not soft:
            batch = decoder.decode_many(noisy.words[:count], erasures and erasures[:count])
            seconds, found = time.perf_counter() - start, batch.codewords
            ok = np.asarray(batch.ok, bool)
            if isinstance(found, list):
                return [raw(c) if good else [] for c, good in zip(found, ok, strict=True)], seconds
            rows = iter(inputs.array(domain, "the codewords", found[ok]))
            return [[next(rows)] if good else [] for good in ok.tolist()], seconds
        lists, seconds = [], 0.0
        for row in range(count):  # one at a time, since reliabilities are q times a word
            received = Received(code, channel, noisy, row)
            given = received.reliabilities if soft else received.word
            start = time.perf_counter()
            lists.append(_answer(decoder, given, () if soft else received.erasures))
            seconds += time.perf_counter() - start
        return list(map(raw, lists)), seconds

    tallies = []
    for decoder in decoders:
        decode(decoder, 1)  # so that the time leaves out set-up and compilation
        lists, seconds = decode(decoder, size)
        sizes, chosen = list(map(len, lists)), slice(1 if getattr(decoder, "soft", False) else None)
        pairs = zip(lists, sent, strict=True)
        right = sum(any(np.array_equal(word, c) for c in found[chosen]) for found, word in pairs)
        wrong = size - sizes.count(0) - right
        tallies.append(Tally(size, sizes.count(0), wrong, seconds, Counter(sizes)))
    return tallies


def _answer(decoder: Any, word: Any, erasures: tuple[int, ...]) -> Any:
    try:
        return decoder.decode_to_code(word, **({"erasures": erasures} if erasures else {}))
    except DecodingError:
        return []
