"""Simulate hard and soft decoding of one code over Gaussian noise, and time re-encoding."""

from __future__ import annotations

import argparse
import functools
from pathlib import Path

import reencode_sym.all as rs
from document import Section, Table, Verbatim, duration, terminal, write_report
from measure import machine, medians, noisy_words

_BUDGET, _RADIUS, _WORDS = 3000, 17, 50


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=Path("results"), metavar="DIR")
    parser.add_argument("--quick", action="store_true", help="stop at an error rate of 0.5")
    options = parser.parse_args(arguments)
    options.out.mkdir(parents=True, exist_ok=True)
    levels, rate = (
        ((2, 3.5, 4.5, 5.5), 0.5) if options.quick else ((3.5, 4, 4.5, 5, 5.5, 6, 6.5), 1e-3)
    )

    code = rs.ReedSolomonCode(rs.GF(64), 63, 32)
    decoders: dict[str, rs.WelchBerlekamp | rs.GuruswamiSudan | rs.KoetterVardy] = {
        "Welch-Berlekamp, radius 15": rs.WelchBerlekamp(code),
        f"Guruswami-Sudan, radius {_RADIUS}": rs.GuruswamiSudan(code, _RADIUS),
        f"Koetter-Vardy, budget {_BUDGET}": rs.KoetterVardy(code, _BUDGET),
    }
    result = rs.simulate(
        decoders,
        [rs.GaussianChannel(level) for level in levels],
        max_words=75 if options.quick else 50_000,
        n_jobs=1 if options.quick else -1,
    )
    result.plot(options.out / "soft_decoding.png")
    result.to_csv(options.out / "soft_decoding.csv")

    needed = {name: result.crossing(name, rate) for name in decoders}
    hard = next(iter(needed.values()))
    gains = [(name, f"{level:.2f}", f"{hard - level:.2f}") for name, level in needed.items()]
    section = Section(str(code), [Verbatim(result)])
    section.blocks += [
        Table(f"For a frame error rate of {rate:g}.", ("decoder", "Eb/N0, dB", "gain, dB"), gains),
        _reencoding(code, rounds=1 if options.quick else 7),
    ]
    section.show(terminal())
    write_report(options.out, "soft_decoding.md", "Soft decoding", [section])


def _reencoding(code: rs.ReedSolomonCode, rounds: int) -> Table:
    channel, rows = rs.GaussianChannel(5), []
    sent = enumerate(noisy_words(code, 0, _WORDS)[0])
    matrices = [channel.transmit(code, word, seed).reliabilities for seed, word in sent]
    for budget in (_BUDGET // 5, _BUDGET, _BUDGET * 5)[: 1 if rounds == 1 else None]:
        calls = {
            name: functools.partial(
                rs.KoetterVardy(code, budget, interpolator="koetter", reencoding=name).decode_many,
                matrices,
            )
            for name in ("none", "prefactor")
        }
        plain, reduced = (seconds / _WORDS for seconds in medians(calls, rounds).values())
        rows.append((str(budget), duration(plain), duration(reduced), f"{plain / reduced:.1f}"))
    caption = f"Koetter-Vardy at {channel.ebn0_db:g} dB, median time for a word, on {machine()}."
    return Table(caption, ("budget", "none", "prefactor", "speed-up"), rows)


if __name__ == "__main__":
    main()
