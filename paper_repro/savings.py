"""Table 5, which is ours: what re-encoding saves for other codes and other decoders."""

from __future__ import annotations

import functools
import math
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from matplotlib.figure import Figure

import reencode_sym.all as rs
from document import Image, Section, Table, duration, figure
from measure import gains, medians, with_bar

_METHODS = "none", "revisited"
_BATCH = 100
_NOTHING = 1.05  # a speed-up below this is within the noise


Row = dict[str, Any]
Pair = Callable[[int], Sequence[Row]]
"""Given the number of calls to time, it returns a row of ``gains`` for each method."""


class Job(NamedTuple):
    """Work that is not a decoder's, and so is timed here."""

    conditions: int
    call: Callable[[], Any]
    is_right: bool


def run(folder: Path, quick: bool) -> Section:
    section, rows = (
        Section("Table 5, ours and not the paper's: what re-encoding saves elsewhere"),
        [],
    )
    ratios: dict[str, tuple[float, float]] = {}
    for name, measure in with_bar(list(_cases(quick)), "Table 5"):
        plain, reduced = pair = measure(1 if quick else 9)
        section.check(f"{name} finds what was sent", not plain["missed"] and not reduced["missed"])
        ratios[name] = (
            plain["conditions"] / reduced["conditions"],
            plain["seconds"] / reduced["seconds"],
        )
        counts = (row.get(key) for key in ("conditions", "multiplications") for row in pair)
        cells = ["-" if count is None else f"{count:,}" for count in counts]
        cells += (duration(row["seconds"]) for row in pair)
        rows.append([name, *cells, figure(ratios[name][1])])
    columns = (f"{x}\n{method}" for x in ("conditions", "mults", "time") for method in _METHODS)
    caption = (
        "Table 5 (ours): the multiplications and the median time for one word, without the set-up "
        f"of a decoder. Unique decoding takes batches of {_BATCH} words, and the other decoders "
        "take 2. The rows for columns time only the interpolation and the lift. Those for recovery "
        "include set-up."
    )
    _plot(folder / "savings.png", ratios)
    section.blocks += [Table(caption, ["decoder", *columns, "speed-up"], rows, name="table5")]
    if idle := [name for name, (_, gain) in ratios.items() if gain < _NOTHING]:
        section.blocks.append(f"Re-encoding saves no time for: {'; '.join(idle)}.")
    section.blocks.append(Image("savings.png"))
    return section


def _cases(quick: bool) -> Iterator[tuple[str, Pair]]:
    def code(q: int, n: int, k: int) -> rs.ReedSolomonCode:
        return rs.ReedSolomonCode(rs.GF(q), n, k)

    def decoder(kind: Any, code: Any, **options: Any) -> Pair:
        options = {"reencoding": _METHODS, "words": 2, "count": False} | options
        return lambda repeats: gains(code, kind, repeats=repeats, **options).rows

    def family(name: str, code: Any, radius: int | None = None) -> tuple[str, Pair]:
        name += f" [{code.n},{code.k}]"
        if radius:
            return f"{name} at {radius}", decoder(
                rs.GuruswamiSudan, code, radius=radius, count=True
            )
        return name, decoder(rs.WelchBerlekamp, code, words=_BATCH, count=True)

    F = rs.GF(257)
    yield family("Hermitian", rs.HermitianCode(4, 53))
    yield family("Hermitian", rs.HermitianCode(4, 31), 17)
    yield family("Reed-Muller", rs.ReedMullerCode(rs.GF(2), 2, 8))
    yield family("Reed-Muller", rs.ReedMullerCode(rs.GF(2), 2, 6), 8)
    m = 8 if quick else 32
    yield family("Gabidulin", rs.GabidulinCode(rs.GF(2**m), m, m // 2))
    yield "power, RS[64,8]", decoder(rs.PowerDecoder, code(256, 64, 8))
    folded = rs.FoldedReedSolomonCode(F, 16, 64, 16)
    yield "folded, 16 x 16, k = 64", decoder(rs.GuruswamiWang, folded)
    yield "hidden, RS[13,3] at 8", decoder(rs.HiddenDerivative, code(13, 13, 3), radius=8)
    yield "recovery, 2 lists, RS[60,8]", _timed(_recovery, code(256, 60, 8), 33)
    yield "3 columns, s = 4, RS[32,16]", _timed(_interleaved, code(256, 32, 16), 4)
    if quick:
        return
    for m in (191, 411, 475):
        yield family("Hermitian", rs.HermitianCode(8, m))
    yield family("Hermitian", rs.HermitianCode(8, 191), 162)
    for k in (24, 28):
        yield family("Gabidulin", rs.GabidulinCode(rs.GF(2**32), 32, k))
    three, large = rs.InterleavedCode(code(256, 255, 223), 3), rs.GF(2**12)
    yield "3 columns, s = 5, RS[255,223]", _timed(_interleaved, code(256, 255, 223), 5)
    yield "recovery, 2 lists, RS[255,64]", _timed(_recovery, code(256, 255, 64), 195)
    yield "collaborative, 3 x RS[255,223]", decoder(rs.PowerDecoder, three)
    folded = rs.FoldedReedSolomonCode(large, 64, 512, 16)
    yield "folded, 64 x 16, k = 512", decoder(rs.GuruswamiWang, folded)
    for n, k in ((16, 64), (64, 512)):
        derivatives = rs.MultiplicityCode(F.from_labels(np.arange(n)), k, 16)
        yield f"multiplicity, {n} x 16, k = {k}", decoder(rs.GuruswamiWang, derivatives)
    yield "hidden, RS[64,16] at 33", decoder(rs.HiddenDerivative, code(101, 64, 16), radius=33)
    yield "hidden, RS[128,32] at 66", decoder(rs.HiddenDerivative, code(257, 128, 32), radius=66)


def _timed(prepare: Callable[..., Job], *arguments: Any) -> Pair:
    def measure(repeats: int) -> list[Row]:
        jobs = [prepare(*arguments, method) for method in _METHODS]
        times = medians({i: job.call for i, job in enumerate(jobs)}, repeats)
        return [
            {"conditions": job.conditions, "seconds": times[i], "missed": not job.is_right}
            for i, job in enumerate(jobs)
        ]

    return measure


def _recovery(code: rs.ReedSolomonCode, agreement: int, method: str) -> Job:
    sent = code.random_codewords(2, 0)
    lists = [set(column) for column in sent.columns()]
    N, call = (
        sum(map(len, lists)),
        functools.partial(rs.recover, code, lists, agreement, reencoding=method),
    )
    s, _ = rs.gs_parameters(N, code.k, N - agreement)
    left = N - code.k * (method != "none")
    return Job(left * s * (s + 1) // 2, call, set(call()) == set(map(code.message, sent)))


def _interleaved(code: rs.ReedSolomonCode, s: int, method: str) -> Job:
    """Only the interpolation, since no decoder here finds the roots of such a Q."""
    labels = np.random.default_rng(0).integers(code.field.order(), size=(code.n, 3))
    points = [(x, *ys) for x, ys in zip(code.support, code.field.from_labels(labels), strict=True)]
    monomials = [u for u in np.ndindex(s + 1, s + 1, s + 1) if sum(u) <= s]
    lags = {u: sum(u) * (code.k - 1) for u in monomials}
    # The least weighted degree that is sure to leave more unknowns than conditions.
    top = (code.n * math.comb(s + 3, 4) + sum(lags.values())) // len(lags)
    bounds = {u: max(top, *lags.values()) - lag for u, lag in lags.items()}
    problem = rs.InterpolationProblem(code.field, points, s, bounds)

    reduction = rs.reencode(problem, method)

    def call() -> rs.Polynomial:
        return reduction.lift(rs.koetter(reduction.problem))

    return Job(reduction.problem.constraint_count, call, problem.is_solution(call()))


def failures(quick: bool) -> Section:
    section, words = Section("How often power decoding fails"), 50 if quick else 10_000
    plain, rows = rs.ReedSolomonCode(rs.GF(256), 64, 8), []
    for code in (plain, rs.InterleavedCode(rs.ReedSolomonCode(rs.GF(256), 255, 223), 3)):
        decoder = rs.PowerDecoder(code)
        channel = rs.FixedErrors(decoder.radius)
        (point,) = rs.simulate(decoder, channel, max_words=words, max_errors=None, progress=False)
        section.check(f"PowerDecoder corrects most words of {code}", point.rate < 0.1)
        counts = decoder.radius, point.words, point.failures, point.miscorrections
        rows.append([str(code), *(f"{count:,}" for count in counts)])
    columns = "code", "errors", "words", "failures", "wrong codewords"
    section.blocks.append(Table("PowerDecoder at its radius, on uniform errors.", columns, rows))
    return section


def _plot(path: Path, ratios: dict[str, tuple[float, float]]) -> None:
    picture = Figure(figsize=(8, 1.2 + 0.33 * len(ratios)), layout="constrained")
    axes, names = picture.subplots(), sorted(ratios, reverse=True)
    for i, (label, colour, mark) in enumerate(
        [("conditions", "#009E73", "s"), ("time", "#0072B2", "o")]
    ):
        axes.plot(
            [ratios[name][i] for name in names], names, mark, color=colour, label=f"in {label}"
        )
    axes.axvline(1, color="0.4", linewidth=0.8)
    axes.set(xscale="log", xlabel="without re-encoding, over with it")
    axes.set_xticks([0.5, 1, 2, 4, 8], ["0.5", "1", "2", "4", "8"])
    axes.minorticks_off()
    axes.grid(alpha=0.3)
    axes.spines[["top", "right"]].set_visible(False)
    axes.legend(frameon=False)
    picture.savefig(path, dpi=130)
