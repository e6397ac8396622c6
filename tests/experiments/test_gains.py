"""Sweeps of what re-encoding gains, and the tables that hold them."""

import csv
import math
import pickle
from decimal import Decimal

import numpy as np
import pytest

import reencode_sym.all as rs

CODES = [rs.ReedSolomonCode(rs.GF(16), 15, k) for k in (3, 7, 11)]
QUICK = {"words": 3, "repeats": 1}


def test_there_is_a_row_for_each_code_and_reencoding():
    table = rs.gains(CODES, **QUICK)
    names = ["none", "original", "revisited", "prefactor"]
    assert [(row["code"], row["reencoding"]) for row in table.rows] == [
        (code, name) for code in CODES for name in names
    ]
    assert table.column("conditions") == [n for c in CODES for n in (15, 15, 15 - c.k, 15 - c.k)]
    assert table.column("missed") == [0] * 12
    for plain, reduced in zip(table.rows[::4], table.rows[2::4], strict=True):
        assert plain["multiplications"] > reduced["multiplications"] > 0
        assert reduced["gain"] == plain["seconds"] / reduced["seconds"]
    assert pickle.loads(pickle.dumps(table)) == table


def test_a_radius_may_depend_on_the_code_and_may_be_several():
    def radii(code):
        return range((15 - code.k) // 2, rs.johnson_radius(15, code.k))

    table = rs.gains(CODES[:2], rs.GuruswamiSudan, radius=radii, reencoding="none", **QUICK)
    assert [(row["k"], row["radius"]) for row in table] == [(3, 6), (3, 7), (3, 8), (7, 4)]
    pairs = (rs.gs_parameters(15, row["k"], row["radius"]) for row in table)
    assert table.column("conditions") == [15 * s * (s + 1) // 2 for s, _ in pairs]


def test_a_generator_of_radii_serves_every_code():
    table = rs.gains(CODES[:2], rs.GuruswamiSudan, radius=iter([1, 2]), reencoding="none", **QUICK)
    assert table.column("radius") == [1, 2, 1, 2]


def test_a_method_that_never_reencodes_has_one_row():
    table = rs.gains(rs.HammingCode(rs.GF(2), 3), rs.ListDecoder, radius=1, **QUICK)
    assert table.column("reencoding") == ["none"]


def test_a_search_that_solves_no_conditions_reports_none():
    code = rs.ReedSolomonCode(rs.GF(16), 15, 3)
    (row,) = rs.gains(code, rs.ListDecoder, radius=9, method="agreement search", words=2).rows
    assert (row["reencoding"], row["conditions"], row["missed"]) == ("none", 0, 0)


@pytest.mark.slow
def test_every_family_is_measured_in_the_ways_that_it_has():
    codes = (
        rs.HermitianCode(3, 12),
        rs.ReedMullerCode(rs.GF(3), 1, 2),
        rs.GabidulinCode(rs.GF(81), 4, 2),
    )
    table = rs.gains(codes, **QUICK)
    assert [table.column("code").count(code) for code in codes] == [4, 4, 2]
    assert not any(table.column("missed"))
    assert all(table.column("multiplications"))
    folded = rs.gains(rs.FoldedReedSolomonCode(rs.GF(17), 4, 4, 4), rs.GuruswamiWang, **QUICK)
    assert set(folded.column("multiplications")) == {None}
    powers = rs.gains(CODES[0], rs.PowerDecoder, count=False, **QUICK)
    assert powers.column("reencoding") == ["none", "revisited"]


def test_the_stages_add_up_to_the_whole():
    options = {"interpolator": "linear", "reencoding": ["none", "revisited"], "words": 1}
    plain, reduced = rs.gains(rs.ReedSolomonCode(rs.GF(13), 12, 4), stages=True, **options)
    for row in (plain, reduced):
        stages = ("re-encoding", "interpolation", "recovery")
        assert sum(row[f"{stage} multiplications"] for stage in stages) == row["multiplications"]
    assert [row["re-encoding multiplications"] for row in (plain, reduced)] == [0, (4 + 1) * 8]


def test_workers_give_the_same_counts():
    alone, shared = (rs.gains(CODES, reencoding="none", n_jobs=n, **QUICK) for n in (1, 2))
    assert alone.column("multiplications") == shared.column("multiplications")
    assert shared.column("code") == CODES


@pytest.mark.parametrize("stop", [KeyboardInterrupt, ZeroDivisionError])
def test_finished_rows_are_kept(stop, tmp_path):
    path, saved = tmp_path / "gains.csv", []

    def build(code, **options):
        if code.k == 11:
            saved.append(path.read_text().count("revisited"))
            raise stop
        return rs.WelchBerlekamp(code, **options)

    try:
        table = rs.gains(CODES, build, path=path, **QUICK)
    except ZeroDivisionError as error:
        table = error.table
    else:
        assert stop is KeyboardInterrupt
    assert (len(table), table.interrupted, saved) == (8, True, [2])
    assert "(interrupted)" in str(table)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: rs.gains([]), "codes is empty"),
        (lambda: rs.gains([CODES[0], 3]), r"codes\[1\]"),
        (lambda: rs.gains(CODES, rs.WelchBerlekamp(CODES[0])), "give a class"),
        (lambda: rs.gains(CODES, rs.KoetterVardy), "hard decisions"),
        (lambda: rs.gains(CODES, rs.InformationSetDecoder, radius=1), "not take a code and reenc"),
        (lambda: rs.gains(CODES, radius=3), "radius=3 is no option of gains or of WelchBerlekamp"),
        (lambda: rs.gains(CODES, rs.ListDecoder), "ListDecoder, which is missing .* 'radius'"),
        (lambda: rs.gains(CODES, rs.Wu, radius=lambda n, k: 1), "function of the code alone"),
        (lambda: rs.gains(CODES, words=10**12), "words=1000000000000 needs"),
        (lambda: rs.gains(CODES, lambda c, **_: rs.Wu(c, 1, reencoding="?")), "reencoding must"),
        (lambda: rs.gains(CODES, reencoding=["nome"]), "reencoding"),
        (lambda: rs.gains(CODES, rs.GuruswamiSudan, radius=lambda code: 2.5), "radius, for RS"),
        (lambda: rs.gains(CODES, rs.GuruswamiSudan, radius=lambda code: []), "no radius"),
        (lambda: rs.gains(CODES, rs.Sudan, stages=True), "stages=True"),
        (lambda: rs.gains(rs.HermitianCode(2, 4), stages=True), "stages=True"),
        (lambda: rs.Table([[1, 2]]), r"rows\[0\]"),
        (lambda: rs.Table([{"a": 1}]).plot(y="b"), "y"),
        (lambda: rs.Table([{"a": "b"}]).plot(), "no column of numbers"),
        (lambda: rs.Table([{"a": 10**400}]).plot(), "too large"),
        (lambda: rs.Table([{"a": 1}])["a"], "column"),
        (lambda: rs.Table([{"a": 1}]).plot(y=[]), "y is empty"),
        (lambda: rs.Table([{"a": 1}], formats=str), "formats is"),
        (lambda: rs.Table([{"a": 1}], formats={"a": ".2f"}), r"formats\['a'\] is '.2f'"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises((TypeError, ValueError), match=message):
        call()


def test_text_stays_text_and_numbers_are_saved_in_full(tmp_path):
    table = rs.Table([{"=name": "=1+1", "x": 1 / 3}, {"=name": "<b>$5 & $6", "y": -(10**30)}])
    table.to_csv(tmp_path / "t.csv")
    with (tmp_path / "t.csv").open(newline="") as file:
        assert list(csv.reader(file)) == [
            ["'=name", "x", "y"],
            ["'=1+1", repr(1 / 3), ""],
            ["<b>$5 & $6", "", str(-(10**30))],
        ]
    assert "&lt;b&gt;" in table._repr_html_()
    assert r"\$5 \& \$6" in rs.latex(table)
    table.plot(tmp_path / "t.png")
    table.rows[0]["x"] = 7
    assert table.column("x") == [1 / 3, None]


def test_no_text_becomes_mathematics_or_a_command(tmp_path):
    text = r"GF(2^3)5\input{x}GF(2^3) \GF(2^4) $\nothing$"
    table = rs.Table([{text: text, "\x1b[2J": "\x1b[31m\r", "y": 1}], text)
    assert rs.latex(table).count(r"$\mathrm{GF}(2^{3})$") == 4
    assert r"\input" not in rs.latex(table)
    assert r"\x1b[31m\x0d" in str(table)
    assert "\x1b" not in str(table)
    assert "mathjax_ignore" in table._repr_html_()
    table.plot(tmp_path / "t.png")


def test_numbers_of_every_kind_and_size_are_kept(tmp_path):
    row = {"ball": 10**5000, "short": np.float32(-0.25), "decimal": Decimal(-2), "half": 1.5}
    table = rs.Table([row], formats={"half": round})
    assert str(table).split()[-4:] == ["100" + ",000" * 1666, "-0.250", "-2", "2"]
    table.to_csv(tmp_path / "t.csv")
    assert (tmp_path / "t.csv").read_text().split()[1] == "1" + "0" * 5000 + ",-0.25,-2,1.5"


def test_a_plot_leaves_out_what_is_not_finite():
    table = rs.Table({"x": x, "y": y} for x, y in enumerate([math.nan, 2, math.inf, 4]))
    assert table.plot().axes[0].lines[0].get_xydata().tolist() == [[1, 2], [3, 4]]


def test_a_table_with_no_rows_has_empty_columns():
    assert rs.Table([]).column("gain") == []


def test_a_plot_has_a_curve_for_each_reencoding():
    table = rs.gains(CODES, reencoding=["none", "revisited"], **QUICK)
    lines = table.plot(x="k", y="conditions").axes[0].lines
    assert [line.get_xydata().tolist() for line in lines] == [
        [[3, 15], [7, 15], [11, 15]],
        [[3, 12], [7, 8], [11, 4]],
    ]
    assert [text.get_text() for text in table.plot().axes[0].get_xticklabels()] == list(
        map(str, CODES)
    )


def test_a_simulation_and_the_parameters_are_tables(tmp_path):
    result = rs.simulate(
        rs.WelchBerlekamp(CODES[1]), [rs.FixedErrors(e) for e in (4, 5)], max_words=20
    )
    parameters = rs.parameter_table(15, 3)
    for table in (result, parameters):
        assert isinstance(table, rs.Table)
        assert "tabular" in rs.latex(table)
        table.to_csv(tmp_path / "t.csv")
        assert len((tmp_path / "t.csv").read_text().splitlines()) == len(table) + 1
        assert table.plot().axes[0].lines
    assert (result.column("parameter"), result.column("rate")) == ([4, 5], [0, 1])
    assert result.plot(y="failures").axes[0].get_ylabel() == "failures"
    assert rs.parameter_table(15, 3, [11]).plot().axes[0].get_ylabel() == "search"
    assert parameters.column("radius") == sorted(parameters.column("radius"))


def test_channels_of_several_kinds_can_be_drawn_by_name():
    channels = [rs.FixedErrors(5), rs.SymmetricChannel(0.3)]
    result = rs.simulate(rs.WelchBerlekamp(CODES[1]), channels, max_words=20)
    assert len(result.plot(x="channel").axes[0].get_xticklabels()) == 2
    with pytest.raises(ValueError, match="one kind"):
        result.plot(y="failures")
    with pytest.raises(TypeError, match="column"):
        result["rate"]
