"""Table 4, which is ours: what re-encoding gains with a divide-and-conquer interpolator."""

from __future__ import annotations

import functools

import reencode_sym.all as rs
from document import Section, Table, figure
from measure import medians, noisy_words, with_bar

_REENCODINGS = ("none", "original", "revisited")


def run(quick: bool) -> Section:
    section, rows = Section("Table 4, ours and not the paper's: a fast interpolator"), []
    n = 2**8 if quick else 2**14
    for k in with_bar([n // 4, n // 2, 3 * n // 4, 7 * n // 8], "Table 4"):
        code = rs.ReedSolomonCode(rs.GF(2**8 if quick else "babybear"), n, k)
        (sent,), (word,) = noisy_words(code, (n - k) // 2, 1)
        decoders = {
            name: rs.WelchBerlekamp(code, interpolator="alekhnovich", reencoding=name)
            for name in _REENCODINGS
        }
        for name, decoder in decoders.items():
            section.check(f"{code}, alekhnovich, {name}", decoder.decode_to_code(word) == sent)
        calls = {name: functools.partial(d.decode_to_code, word) for name, d in decoders.items()}
        times = medians(calls, 1 if quick else 5)
        gain = figure(times["none"] / times["revisited"])
        rows.append([f"RS[{n},{k}]", *(figure(t * 1e3) for t in times.values()), gain])
    section.blocks += [
        "The paper says that re-encoding serves the fast interpolators unmodified. This is "
        f"Alekhnovich's, in Welch-Berlekamp decoding over {code.field} with t "
        f"errors. Its time "
        "is nearly linear in the number of points, so the gain is far smaller than for Koetter's.",
        Table(
            "Table 4 (ours): milliseconds for one word.",
            ["code", *(f"{name}\nms" for name in _REENCODINGS), "speed-up"],
            rows,
            name="table4",
        ),
    ]
    return section
