"""Decoding beside libfec, galois, reedsolo, SageMath and an earlier commit of this package."""

from __future__ import annotations

import json
import math
import random
import statistics
import subprocess
from typing import Any, NamedTuple

import galois

import reencode_sym.all as rs
from document import Section, Table, duration, figure
from measure import machine, timed, with_bar

WORK = {
    "batch": "decode_many",
    "erasures": "decode_many, own erasures",
    "bch": "decode_many, BCH",
    "word": "one word",
    "any support": "set-up and one word, any support",
    "subgroup": "set-up and one word, subgroup",
    "goppa": "set-up and one word, Goppa",
    "list": "Guruswami-Sudan",
    "wu": "Wu",
    "any": "ListDecoder",
}
TURNS, _NEAR = 3, ("earlier", "flint", "libfec", "reencode_sym")
_INSTEAD = {"libfec, unique": "word", "reencode_sym, Guruswami-Sudan": "list"}
_FIRST_WORD = {
    "reencode_sym": "import reencode_sym.all as rs; "
    "c = rs.ReedSolomonCode.cyclic(rs.GF(256), 255, 223); "
    "assert not any(bytes(rs.WelchBerlekamp(c).decode_to_code(bytes([1] * 16 + [0] * 239))))",
    "galois": "import galois; c = galois.ReedSolomon(255, 223); "
    "assert not c.decode([1] * 16 + [0] * 239).any()",
}


class Row(NamedTuple):
    kind: str
    field: int | str
    n: int
    k: int
    radius: int
    targets: dict[str, float | None]  # for each peer, the speed-up that we aim at


ROWS = [
    Row("batch", 256, 255, 223, 16, {"libfec": 1, "galois": None}),
    Row("batch", 256, 255, 128, 63, {"libfec": 1, "galois": None}),
    Row("batch", 1024, 1023, 511, 256, {"libfec": 1}),
    Row("batch", 4096, 4095, 3583, 256, {"libfec": 1}),
    Row("word", 256, 255, 223, 16, {"galois": 10, "reedsolo": None, "sage": None, "libfec": 1.5}),
    Row("word", "babybear", 256, 128, 64, {"sage": 10}),
    Row("word", "goldilocks", 256, 128, 64, {"sage": 10}),
    Row("word", "bn254", 256, 128, 64, {"sage": 30}),
    Row("word", "bls12-381", 256, 128, 64, {"sage": 30}),
    Row("word", 2**128, 256, 128, 64, {"sage": 30}),
    Row("erasures", 256, 255, 223, 8, {"libfec": 2}),
    Row("bch", 256, 255, 131, 18, {"galois": 20}),
    Row("bch", 1024, 1023, 923, 10, {"galois": 20}),
    Row("goppa", 4096, 3488, 2720, 64, {"sage": None}),
    *(
        Row(kind, field, 2**e, 2**e // 2, 2**e // 4, {"flint": target})
        for field in ("babybear", "goldilocks")
        for kind, target in (("any support", 1), ("subgroup", 3))
        for e in (12, 14, 16)
    ),
    Row("any", 256, 255, 223, 17, {"libfec, unique": 1 / 100}),
    Row("any", 256, 255, 223, 18, {"libfec, unique": 1 / 10_000}),
    Row("wu", 256, 255, 191, 33, {"reencode_sym, Guruswami-Sudan": 3}),
    Row("list", 256, 255, 128, 70, {"sage": 100}),
    Row("list", 256, 255, 64, 120, {"sage": 100}),
    Row("list", 256, 255, 191, 33, {"sage": 100}),
    Row("list", 251, 250, 70, 110, {"sage": 20}),
    Row("list", "goldilocks", 128, 32, 58, {"sage": 10}),
]


def run(workers: dict[str, list[str]]) -> Section:
    section = Section("Decoding, beside the peers")
    lines = [line for row in with_bar(ROWS, "Timing") for line in compare(row, workers, section)]
    first = {name: _first_word(workers[name][0], name) for name in _FIRST_WORD if name in workers}
    heading = ["new process to first word", "RS[255,223]", "GF(256)"]
    lines.append(line_of(heading, first["reencode_sym"], "galois", first.get("galois"), 3))
    caption = f"Median times for one word, warm, on one thread of {machine()}."
    columns = "work", "code", "field", "peer", "ours", "theirs", "speed-up", "target"
    section.blocks.append(Table(caption, columns, lines, text_columns=4))
    return section


def compare(row: Row, workers: dict[str, list[str]], section: Section) -> list[list[str]]:
    """Time us, then the best install and decoder of each peer, on the same words.

    A shared machine has slow spells. So a peer that is near our speed takes several turns with us,
    and each side keeps its best.
    """
    same = _job(row)

    def best(peer: str) -> tuple[float | None, str]:
        job, label = same, peer
        if kind := _INSTEAD.get(peer):
            radius = (row.n - row.k) // 2 if kind == "word" else row.radius
            job, peer = _job(row._replace(kind=kind, radius=radius)), peer.partition(",")[0]
        found: list[tuple[float, str]] = []
        for name in (name for name in workers if name.partition("-")[0] == peer):
            text = json.dumps({**job, "patience": 1 + 3 * min(found)[0] if found else 120})
            done = subprocess.run(workers[name], input=text, capture_output=True, text=True)
            if section.check(f"{name} on {row[:5]}: {done.stderr[-300:]}", not done.returncode):
                times = json.loads(done.stdout.splitlines()[-1])
                found += [(seconds, f"{name} ({decoder})") for decoder, seconds in times.items()]
        return min(found) if found else (None, label)

    work = WORK[row.kind] + f", radius {row.radius}" * (2 * row.radius > row.n - row.k)
    name = row.field if isinstance(row.field, str) else str(rs.GF(row.field))
    targets = dict(row.targets)
    if "earlier" in workers:
        targets["earlier"] = 0.91  # at most 10% slower
    turns = {peer: TURNS if peer.startswith(_NEAR) else 1 for peer in targets}
    turns = {"reencode_sym": max(turns.values()), **turns}
    runs: dict[str, list[tuple[float | None, str]]] = {peer: [] for peer in turns}
    for turn in range(TURNS):
        for peer in (peer for peer in turns if turn < turns[peer]):
            runs[peer].append(best(peer))

    def quickest(peer: str, count: int) -> tuple[float | None, str]:
        return min(runs[peer][:count], key=lambda run: run[0] or math.inf)

    lines = []
    for peer, target in targets.items():
        (ours, _), (theirs, label) = (quickest(who, turns[peer]) for who in ("reencode_sym", peer))
        lines.append(line_of([work, f"[{row.n},{row.k}]", name], ours, label, theirs, target))
    return lines


def _job(row: Row) -> dict[str, Any]:
    """Return the code and the words of a row, as the fields of ``protocol.Job``."""
    field, rng, g = rs.GF(row.field), random.Random(0), []
    p, q = field.characteristic(), field.order()
    if row.kind == "bch":  # galois.BCH takes its roots from this field
        field = rs.GF(q, modulus=int(galois.matlab_primitive_poly(p, field.degree())))
    modulus = sum(int(c) * p**i for i, c in enumerate(field.modulus().list()))
    # Listed from its last point, the support gives the words of the narrow-sense cyclic code.
    support = rs.ReedSolomonCode(field, row.n, 1).support[::-1].labels().tolist()
    if row.kind == "subgroup":
        root = field.zeta(row.n).to_integer()
        support = [pow(root, i, q) for i in range(row.n)]
    elif row.kind == "any support":
        support = rng.sample(range(min(q, 2**62)), row.n)
    points = field.from_labels(support)
    code: rs.LinearCode = rs.ReedSolomonCode(field, points, row.k)
    if row.kind == "bch":
        code = rs.BCHCode(rs.GF(2), row.n, 2 * row.radius + 1, alpha=field.gen(), ascending=False)
    elif row.kind == "goppa":
        ring = rs.PolynomialRing(field)
        draws = (ring.random_element((row.radius, 0), seed) for seed in range(10_000))
        goppa = next(f for f in draws if f.degree() == row.radius and f.is_irreducible())
        code, g = rs.GoppaCode(goppa, points), [c.to_integer() for c in goppa.list()]
    count = (
        255_000 // row.n if WORK[row.kind].startswith("decode_many") else 20 if row.n < 4000 else 2
    )
    erased = row.n - row.k - 2 * row.radius if row.kind == "erasures" else 0
    sent, channel = code.random_codewords(count, 0), rs.FixedErrors(row.radius, erased)
    received = [channel.transmit(code, word, seed) for seed, word in enumerate(sent)]
    return {
        "kind": row.kind,
        "order": q,
        "modulus": modulus if field.degree() > 1 else None,
        "support": support,
        "k": row.k,
        "radius": row.radius,
        "pair": rs.gs_parameters(row.n, row.k, row.radius) if row.kind == "list" else (1, 1),
        "sent": sent.labels().tolist(),
        "received": [each.word.labels().tolist() for each in received],
        "erasures": [each.erasures for each in received],
        "goppa": g,
    }


def line_of(
    heading: list[str], ours: float | None, peer: str, theirs: float | None, target: float | None
) -> list[str]:
    if ours is None or theirs is None:
        return [*heading, peer, duration(ours) if ours else "missing", "missing", "-", "-"]
    verdict = (
        "" if target is None else f"{target:g}, {'met' if theirs >= target * ours else 'MISSED'}"
    )
    return [*heading, peer, duration(ours), duration(theirs), figure(theirs / ours), verdict]


def _first_word(python: str, name: str) -> float:
    def once() -> object:
        return subprocess.run([python, "-c", _FIRST_WORD[name]], check=True)

    once()  # fills the caches
    return statistics.median(timed(once)[0] for _ in range(3))
