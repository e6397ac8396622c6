"""One block of words, sent through a channel and given to every decoder."""

from __future__ import annotations

import time
from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

import numpy as np

from .._kernels.arrays import Array, Flags, Indices
from ..codes import Channel, Received
from ..decoders import GuruswamiSudan, KoetterVardy, WelchBerlekamp

AnyDecoder: TypeAlias = WelchBerlekamp | GuruswamiSudan | KoetterVardy


class Tally(NamedTuple):
    words: int = 0
    failures: int = 0
    miscorrections: int = 0
    listed: int = 0
    seconds: float = 0.0
    longest_list: int = 0

    def plus(self, other: Tally) -> Tally:
        return Tally(
            self.words + other.words,
            self.failures + other.failures,
            self.miscorrections + other.miscorrections,
            self.listed + other.listed,
            self.seconds + other.seconds,
            max(self.longest_list, other.longest_list),
        )


def run_block(
    decoders: Sequence[AnyDecoder], channel: Channel, size: int, seed: Sequence[int]
) -> list[Tally]:
    code, rng = decoders[0].code, np.random.default_rng(seed)
    sent = code._complete(code._domain.random(rng, (size, code.k)))
    noisy = channel._disturb(code, sent, rng)
    labels, words = code._domain.K.to_labels(sent), code._domain.wrap(noisy.symbols)
    erasures = list(map(np.flatnonzero, noisy.erased)) if noisy.erased.any() else None

    def decode(decoder: AnyDecoder, count: int) -> tuple[Indices, Flags, float]:
        """Return the size of each list, whether each word was recovered, and the seconds."""
        if isinstance(decoder, KoetterVardy):
            lists, seconds = [], 0.0
            for row in range(count):  # one matrix at a time, since each is q times a word
                reliabilities = Received(code, channel, noisy, row).reliabilities
                start = time.perf_counter()
                lists.append(decoder.decode_to_code(reliabilities))
                seconds += time.perf_counter() - start
            return _sizes(lists), _contain([found[:1] for found in lists], labels), seconds
        start = time.perf_counter()
        batch = decoder.decode_many(words[:count], erasures and erasures[:count])
        seconds = time.perf_counter() - start
        if isinstance(batch.codewords, list):
            return _sizes(batch.codewords), _contain(batch.codewords, labels), seconds
        right = batch.ok & (np.asarray(batch.codewords) == labels[:count]).all(axis=1)
        return batch.ok.astype(np.int64), right, seconds

    tallies = []
    for decoder in decoders:
        decode(decoder, 1)  # so that the time leaves out set-up and compilation
        sizes, right, seconds = decode(decoder, size)
        failures, wrong = int((sizes == 0).sum()), int(((sizes > 0) & ~right).sum())
        tallies.append(Tally(size, failures, wrong, int(sizes.sum()), seconds, int(sizes.max())))
    return tallies


def _sizes(lists: Sequence[Sequence[Array]]) -> Indices:
    return np.array(list(map(len, lists)))


def _contain(lists: Sequence[Sequence[Array]], sent: Array) -> Flags:
    pairs = zip(lists, sent.tolist(), strict=False)
    return np.array([word in [codeword.tolist() for codeword in found] for found, word in pairs])
