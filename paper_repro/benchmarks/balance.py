"""Like work should cost alike. Each row times this package beside itself."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import reencode_sym.all as rs
from document import Section, Table
from measure import machine, medians, noisy_words, with_bar

from .decoding import ROWS, line_of

_REENCODINGS = "none", "original", "revisited", "prefactor"
_WORDS, _ROUNDS, _DEPTH = 4, 25, 4096


class Work(NamedTuple):
    call: Callable[[], Any]
    is_right: bool


class Case(NamedTuple):
    title: str
    ours: Work
    others: dict[str, Work]  # of which the fastest counts
    target: float


def run(workers: dict[str, list[str]]) -> Section:
    section, lines = Section("Like work at a like cost"), []
    for title, ours, others, target in with_bar(list(_cases()), "Timing"):
        section.check(title, all(work.is_right for work in (ours, *others.values())))
        calls = {name: work.call for name, work in {"": ours, **others}.items()}
        times = medians(calls, _ROUNDS)
        best = min(others, key=times.__getitem__)
        lines.append(line_of([title], times[""], best, times[best], target))
    columns = "work", "beside", "ours", "theirs", "speed-up", "target"
    caption = f"Medians of {_ROUNDS} turns on {machine()}. A list decoder takes {_WORDS} words."
    section.blocks.append(Table(caption, columns, lines, text_columns=2))
    return section


def _cases() -> Iterator[Case]:
    code = rs.ReedSolomonCode(rs.GF(256), 255, 191)
    hard = {"33 errors": _lists(code, 33, 33)}
    yield Case("RS[255,191] at radius 33, with 1 error", _lists(code, 33, 1), hard, 0.91)
    plain, reduced = (
        _lists(code, 33, 33, interpolator="koetter", reencoding=name)
        for name in ("none", "prefactor")
    )
    yield Case("prefactors there, with Koetter's algorithm", reduced, {"none": plain}, 5)
    sizes = [(row.field, row.n, row.k, row.radius) for row in ROWS if row.kind == "list"]
    for field, n, k, radius in [*sizes, (64, 63, 31, 17)]:
        lists = functools.partial(_lists, rs.ReedSolomonCode(rs.GF(field), n, k), radius, radius)
        named = {name: lists(reencoding=name) for name in _REENCODINGS}
        yield Case(f"the default, RS[{n},{k}] at radius {radius}", lists(), named, 0.91)
    for field, n, k in [(row.field, row.n, row.k) for row in ROWS if row.kind == "batch"]:
        batch = functools.partial(_batch, rs.ReedSolomonCode(rs.GF(field), n, k), 25_500 // n)
        named = {name: batch(reencoding=name) for name in _REENCODINGS}
        yield Case(f"the default, a batch of RS[{n},{k}]", batch(), named, 0.91)
    odd, even = (_batch(rs.ReedSolomonCode(rs.GF(q), 242, 210), 1000) for q in (243, 256))
    yield Case("1,000 words of RS[242,210] over GF(243)", odd, {"GF(256)": even}, 1 / 3)
    yield _interleaved(rs.ReedSolomonCode(rs.GF(256), 14, 10), [0, 3, 7, 12])


def _lists(code: rs.ReedSolomonCode, radius: int, errors: int, **options: Any) -> Work:
    sent, received = noisy_words(code, errors, _WORDS)
    call = functools.partial(rs.GuruswamiSudan(code, radius, **options).decode_many, received)
    pairs = zip(sent, call().codewords, strict=True)
    return Work(call, all(word in found for word, found in pairs))


def _batch(code: rs.ReedSolomonCode, count: int, **options: Any) -> Work:
    decoder = rs.WelchBerlekamp(code, **options)
    sent, received = noisy_words(code, decoder.radius, count)
    call = functools.partial(decoder.decode_many, received)
    return Work(call, call().codewords == sent)


def _interleaved(base: rs.ReedSolomonCode, erased: list[int]) -> Case:
    sent = base.random_codewords(_DEPTH, 0)
    labels = sent.labels().copy()
    labels[:, erased] = 0
    columns, word = base.field.from_labels(labels), base.field.from_labels(labels.T)
    code = rs.InterleavedCode(base, _DEPTH)
    deep = functools.partial(rs.ListDecoder(code, 0).decode_to_code, word, erased)
    batch = functools.partial(rs.WelchBerlekamp(base).decode_many, columns, erased)
    return Case(
        f"{len(erased)} erasures in {_DEPTH:,} interleaved words of RS[{base.n},{base.k}]",
        Work(deep, deep() == [sent.transpose()]),
        {"a batch of them": Work(batch, batch().codewords == sent)},
        0.91,
    )
