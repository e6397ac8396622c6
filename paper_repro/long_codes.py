"""Table 4, which is ours: what re-encoding gains with a divide-and-conquer interpolator."""

from __future__ import annotations

import reencode_sym.all as rs
from document import Section, Table, figure
from measure import gains, with_bar

_REENCODINGS = ("none", "original", "revisited")


def run(quick: bool) -> Section:
    section, rows = Section("Table 4, ours and not the paper's: a fast interpolator"), []
    n = 2**8 if quick else 2**14
    for k in with_bar([n // 4, n // 2, 3 * n // 4, 7 * n // 8], "Table 4"):
        code = rs.ReedSolomonCode(rs.GF(2**8 if quick else "babybear"), n, k)
        options = {"interpolator": "alekhnovich", "reencoding": _REENCODINGS, "count": False}
        table = gains(code, words=1, repeats=1 if quick else 5, **options)
        for row in table:
            section.check(f"{code}, alekhnovich, {row['reencoding']}", not row["missed"])
        times = (figure(seconds * 1e3) for seconds in table.column("seconds"))
        rows.append([f"RS[{n},{k}]", *times, figure(table[-1]["gain"])])
    section.blocks += [
        "The paper says that re-encoding serves the fast interpolators unmodified. This is "
        f"Alekhnovich's, in Welch-Berlekamp decoding over {code.field} with t errors. Its time "
        "is nearly linear in the number of points, so the gain is far smaller than for Koetter's.",
        Table(
            "Table 4 (ours): milliseconds for one word.",
            ["code", *(f"{name}\nms" for name in _REENCODINGS), "speed-up"],
            rows,
            name="table4",
        ),
    ]
    return section
