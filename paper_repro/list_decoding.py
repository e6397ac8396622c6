"""Table 3 and a map, which are ours: Guruswami-Sudan decoding under each re-encoding."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.colors import LogNorm
from matplotlib.figure import Figure

import reencode_sym.all as rs
from document import Image, Section, Table, figure
from measure import gains, with_bar

_CODES = [(255, 64, 120), (255, 96, 92), (255, 128, 70), (255, 160, 50), (255, 191, 33)]
_QUICK_CODES = [(31, 8, 14), (31, 16, 8)]
_INTERPOLATORS = ("koetter", "lee_osullivan", "alekhnovich", "linear")
_REENCODINGS = ("none", "original", "revisited", "prefactor")
_MOST_CONDITIONS = 2500  # on the map, without re-encoding


def run(folder: Path, quick: bool) -> Section:
    section = Section("Table 3, ours and not the paper's: Guruswami-Sudan decoding")
    cells, lines = [], []
    for n, k, radius in with_bar(_QUICK_CODES if quick else _CODES, "Table 3"):
        code, seconds, conditions = rs.ReedSolomonCode(rs.GF(n + 1), n, k), {}, {}
        for interpolator in _INTERPOLATORS:
            # The translation alone leaves the linear system as large, and that takes seconds.
            names = [x for x in _REENCODINGS if (interpolator, x) != ("linear", "original")]
            options = {"radius": radius, "interpolator": interpolator, "reencoding": names}
            for row in gains(code, rs.GuruswamiSudan, count=False, repeats=15, words=1, **options):
                name = row["reencoding"]
                section.check(f"list, RS[{n},{k}], {interpolator}, {name}", not row["missed"])
                seconds[interpolator, name] = figure(row["seconds"] * 1e3)
                conditions[name] = f"{row['conditions']:,}"
                cells.append({"interpolator": interpolator, **row})
        heading = [f"RS[{n},{k}]", str(radius), str(rs.gs_parameters(n, k, radius))]
        for name in _REENCODINGS:
            times = (seconds.get((each, name), "-") for each in _INTERPOLATORS)
            lines.append(
                [*(heading if name == "none" else [""] * 3), name, conditions[name], *times]
            )
    rs.Table(cells).to_csv(folder / "list_decoding.csv")
    columns = ["code", "radius", "(s, l)", "re-encoding", "constraints"]
    section.blocks += [
        "The paper stops at unique decoding. Here the Y-degree l exceeds s. Each time is for a "
        "whole decoding of a word with as many errors as the radius, as a median of 15 calls, or "
        "of as many as start within half a second. Each list must hold the codeword that was sent.",
        Table(
            "Table 3 (ours): milliseconds for one word.",
            [*columns, *(f"{name}\nms" for name in _INTERPOLATORS)],
            lines,
            text_columns=4,
            name="table3",
        ),
    ]
    _add_map(section, folder, 15 if quick else 63)
    return section


def _add_map(section: Section, folder: Path, n: int) -> None:
    def radii(code: rs.ReedSolomonCode) -> list[int]:
        every = range((n - code.k) // 2, rs.johnson_radius(n, code.k) + 1)
        orders = {radius: rs.gs_parameters(n, code.k, radius)[0] for radius in every}
        return [radius for radius, s in orders.items() if n * s * (s + 1) <= 2 * _MOST_CONDITIONS]

    codes = [rs.ReedSolomonCode(rs.GF(n + 1), n, k) for k in range(4, n - 2, 4)]
    options = {"radius": radii, "interpolator": "koetter", "reencoding": ["none", "prefactor"]}
    table = gains(codes, rs.GuruswamiSudan, words=2, repeats=5, **options)
    table.to_csv(folder / "list_gains.csv")
    section.check("each list on the map holds its codeword", not any(table.column("missed")))
    _draw(folder / "list_gains.png", n, table.rows)
    section.blocks += [
        f"The map has Koetter's algorithm on codes of length {n}, at each radius from half the "
        f"distance up that needs at most {_MOST_CONDITIONS:,} constraints. A gain is none over "
        "prefactor. Re-encoding removes the share k / n of the constraints at any radius. That "
        "counts for most near the Johnson bound, where the interpolation is nearly all the work.",
        Image("list_gains.png"),
    ]


def _draw(path: Path, n: int, rows: list[dict[str, Any]]) -> None:
    picture = Figure(figsize=(10.5, 4.6), layout="constrained")
    panels, pairs = (
        picture.subplots(1, 2, sharey=True),
        list(zip(rows[::2], rows[1::2], strict=True)),
    )
    places = [[row[key] / n for row, _ in pairs] for key in ("k", "radius")]
    rates, scale = np.linspace(0, 1, 200), LogNorm(0.5, 8)
    for axes, key in zip(panels, ("multiplications", "seconds"), strict=True):
        ratios = [plain[key] / reduced[key] for plain, reduced in pairs]
        dots = axes.scatter(
            *places, 150, ratios, marker="_", linewidths=4, norm=scale, cmap="viridis"
        )
        axes.plot(rates, 1 - np.sqrt(rates), "-", color="0.3", linewidth=0.8, label="Johnson bound")
        axes.plot(
            rates, (1 - rates) / 2, ":", color="0.3", linewidth=0.8, label="half the distance"
        )
        axes.set(title=f"in {'time' if key == 'seconds' else key}", xlabel="rate k / n")
        axes.set(xlim=(0, 1), ylim=(0, 0.8))
        axes.spines[["top", "right"]].set_visible(False)
    panels[0].set_ylabel("radius / n")
    panels[1].legend(frameon=False)
    bar = picture.colorbar(dots, ax=panels, extend="both", label="gain from re-encoding")
    bar.set_ticks([0.5, 1, 2, 4, 8], labels=["0.5", "1", "2", "4", "8"])
    bar.minorticks_off()
    picture.savefig(path, dpi=130)
