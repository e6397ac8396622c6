import csv
import dataclasses
import pickle
from pathlib import Path

import joblib
import pytest

import reencode_sym.all as rs

CODE = rs.ReedSolomonCode(rs.GF(8), 7, 2)
NAMES = ["=1+1", "_base", "cost $5 & 10% or $6", "'@x", "a;b,c\né"]


class Burst(rs.Channel):
    axis, parameter = "$ of the burst", -2

    def disturb(self, code, codewords, rng):
        return codewords


@pytest.fixture(scope="module")
def result():
    decoders = dict.fromkeys(NAMES, rs.GuruswamiSudan(CODE, 4))
    return rs.simulate(decoders, [rs.SymmetricChannel(0.5), rs.SymmetricChannel(0.7)], max_words=25)


def test_the_list_sizes(result):
    for point in result:
        assert sum(point.list_sizes.values()) == point.words
        assert (point.list_sizes.get(0, 0), max(point.list_sizes)) == (
            point.failures,
            point.max_list_size,
        )
    bars = result.plot_list_sizes().axes[0].containers[0]
    assert [bar.get_height() * 25 for bar in bars] == pytest.approx(
        list(result[0].list_sizes.values())
    )


def test_names_stay_text(result, tmp_path):
    result.to_csv(path := tmp_path / "rates.csv")
    with path.open(newline="", encoding="utf-8") as file:
        assert not any(cell.startswith(("=", "@")) for row in csv.reader(file) for cell in row)
    again = rs.Simulation.from_csv(path)
    assert (again.points, str(again)) == (result.points, str(result))
    texts = again.plot(tmp_path / "rates.png").axes[0].get_legend().get_texts()
    assert [(text.get_text(), text.get_parse_math()) for text in texts] == [
        (n, False) for n in NAMES
    ]


def test_a_users_channel_is_plotted_again(tmp_path):
    rs.simulate(rs.WelchBerlekamp(CODE), Burst(), max_words=5).to_csv(tmp_path / "r.csv")
    again = pickle.loads(pickle.dumps(rs.Simulation.from_csv(tmp_path / "r.csv")))
    assert (again[0].channel.parameter, again.plot().axes[0].get_xlabel()) == (-2, Burst.axis)


VERSION_1 = Path(__file__).with_name("version_1.csv")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("european", [False, True])
def test_version_one_as_spreadsheets_save_it(encoding, european, tmp_path):
    rows = list(csv.reader(VERSION_1.read_text().splitlines()))
    if european:
        rows = [
            ["My run"],
            [],
            *([*r[:2], *(c.replace(".", ",").upper() for c in r[2:])] for r in rows),
        ]
    with (tmp_path / "r.csv").open("w", newline="", encoding=encoding) as file:
        csv.writer(file, delimiter=";" if european else ",").writerows(rows)
    loaded = rs.Simulation.from_csv(tmp_path / "r.csv", encoding=encoding.removesuffix("-sig"))
    assert [(p.channel, p.words, p.rate) for p in loaded] == [
        (rs.FixedErrors(2), 50, 0),
        (rs.FixedErrors(3, 1), 50, 1),
    ]
    assert loaded.plot().axes[0].lines[0].get_xydata().tolist() == [[3.5, 1]]
    with pytest.raises(ValueError, match="no list sizes"):
        loaded.plot_list_sizes()


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (",3\r\n", ",4\r\n", "version is 4"),
        ("version\r\n", f"version\r\nTotal{',' * 20}\r\n", "line 2 .* a note or a total"),
        (",2 of 10,", ",2/10,", "row is '2/10' on line 3"),
        (",2 of 10,", ",1 of 10,", "line 3, so rows were repeated"),
        (",2 of 10,", ",2 of 12,", "files were joined"),
        (",25,", ",2.5,", "words is '2.5' on line 2"),
        ("rate", "r", "lacks the columns rate"),
        (",False,", ",", "line 2 has 20 cells"),
    ],
)
def test_damage(result, old, new, message, tmp_path):
    result.to_csv(path := tmp_path / "r.csv")
    path.write_bytes(path.read_bytes().replace(old.encode(), new.encode()))
    with pytest.raises(ValueError, match=message):
        rs.Simulation.from_csv(path)


def test_a_failed_plot_keeps_the_old_file(result, tmp_path, monkeypatch):
    def fail(self, out, **_):
        out.write(b"half")
        raise OSError("the disk is full")

    (tmp_path / "r.png").write_text("old")
    monkeypatch.setattr("matplotlib.figure.Figure.savefig", fail)
    with pytest.raises(OSError, match="full"):
        result.plot(tmp_path / "r.png")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


@pytest.mark.parametrize("backend", ["threading", "multiprocessing", "sequential"])
def test_every_backend_of_joblib(backend):
    def run():
        return rs.simulate(rs.WelchBerlekamp(CODE), rs.FixedErrors(3), max_words=200)

    with joblib.parallel_config(backend=backend, n_jobs=2):
        there = run()
    assert there == run()


class Fade(Burst):
    axis = rs.Channel.axis


class Slip(Fade):
    pass


@pytest.mark.parametrize(
    ("channels", "message"),
    [
        ([rs.SymmetricChannel(0.3), rs.GaussianChannel(3)], "'symbol error probability', 'Eb/N0"),
        ([rs.FixedErrors(3), rs.SymmetricChannel(0)], "2 kinds"),
        ([Fade(), Slip(), Fade()], "2 kinds: 'Fade', 'Slip'"),
    ],
)
def test_channels_of_two_kinds_make_no_curve(channels, message, tmp_path):
    mixed = rs.simulate({"WB": rs.WelchBerlekamp(CODE)}, channels, max_words=25)
    mixed.to_csv(path := tmp_path / "r.csv")
    for result in (mixed, rs.Simulation.from_csv(path)):
        with pytest.raises(ValueError, match=message):
            result.crossing("WB", 0.2)
        with pytest.raises(ValueError, match=message):
            result.plot()


def test_version_two():
    loaded = rs.Simulation.from_csv(VERSION_1.with_name("version_2.csv"))
    assert loaded.code == "RS[7, 2] over GF(2^3)"
    assert [(p.channel, p.words, sum(p.list_sizes.values())) for p in loaded] == [
        (rs.FixedErrors(3), 20, 20),
        (rs.SymmetricChannel(0.5), 20, 20),
    ]


def test_a_cut_anywhere_is_seen(result, tmp_path):
    dataclasses.replace(result, points=result.points[-3:]).to_csv(path := tmp_path / "r.csv")
    whole = path.read_bytes().rstrip()
    for length in range(len(whole)):
        path.write_bytes(whole[:length])
        with pytest.raises(ValueError, match="cut short"):
            rs.Simulation.from_csv(path)


def test_sorting_and_filtering(result, tmp_path):
    def load(rows, without=None):
        with path.open("w", newline="", encoding="utf-8") as file:
            names = sorted(set(rows[0]) - {without})
            writer = csv.DictWriter(file, names, extrasaction="ignore")
            writer.writeheader()
            writer.writerows(rows)
        return rs.Simulation.from_csv(path).points

    result.to_csv(path := tmp_path / "r.csv")
    with path.open(newline="", encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert load(rows[::-1]) == result.points
    with pytest.raises(ValueError, match=r"5 of its 10 rows.*filtered.*delete the column"):
        load(rows[1::2])
    assert load(rows[1::2], without="row") == result.points[1::2]


@pytest.mark.parametrize("encoding", ["cp1252", "mac-roman", "utf-16"])
def test_an_encoding_is_never_guessed(result, encoding, tmp_path):
    result.to_csv(path := tmp_path / "r.csv")
    path.write_bytes(path.read_bytes().decode().encode(encoding))
    with pytest.raises(ValueError, match=r"not in encoding='utf-8'.*give its encoding"):
        rs.Simulation.from_csv(path)
    assert rs.Simulation.from_csv(path, encoding=encoding).points == result.points
