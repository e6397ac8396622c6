"""Time the decoders of other families of codes, in this package or in SageMath.

The input, as JSON, lists a module to take the names from, and a family. Both sides make the same
words, from the definition of the code. Each line of output has a decoder's name, its mean seconds
for a word, and whether it found every codeword that was sent.
"""

from __future__ import annotations

import importlib
import json
import random
import sys
import time
from collections.abc import Callable
from typing import Any, NamedTuple

_WORDS, _SECONDS = 20, 1.5


class Case(NamedTuple):
    generator: Any
    error: Callable[[], list[Any]]
    ours: Callable[[], Any]
    theirs: dict[str, Callable[[], Any]]


def hermitian(names: Any, rng: random.Random) -> Case:
    F = names.GF(16, "a")
    elements = list(map(F.from_integer, range(16)))
    points = [(x, y) for x in elements for y in elements if y**4 + y == x**5]
    powers = [(i, j) for i in range(4) for j in range(4) if 4 * i + 5 * j <= 15]
    G = names.matrix(F, [[x**i * y**j for x, y in points] for i, j in powers])

    def on_the_curve() -> Any:
        from sage.coding.ag_code import EvaluationAGCode
        from sage.rings.function_field.constructor import FunctionField

        line = FunctionField(F, "x")
        x, Y = line.gen(), line["Y"].gen()
        curve = line.extension(Y**4 + Y - x**5, "y")
        places = [curve.maximal_order().ideal(x - a, curve.gen() - b).place() for a, b in points]
        return EvaluationAGCode(places, curve.places_infinite()[0].divisor(15)).decoder("K")

    return Case(
        G,
        lambda: _errors(F, 64, 24, rng),
        lambda: names.WelchBerlekamp(names.codes.HermitianCode(4, 15)),
        {"K": on_the_curve, **_information_sets(names, G, 24)},
    )


def reed_muller(names: Any, rng: random.Random) -> Case:
    F, masks = names.GF(2, "a"), [mask for mask in range(256) if mask.bit_count() <= 2]
    G = names.matrix(F, [[int(point & mask == mask) for point in range(256)] for mask in masks])
    return Case(
        G,
        lambda: _errors(F, 256, 31, rng),
        lambda: names.WelchBerlekamp(names.codes.ReedMullerCode(F, 2, 8)),
        _information_sets(names, G, 31),
    )


def gabidulin(names: Any, rng: random.Random) -> Case:
    F = names.GF(2**32, "a")
    G = names.matrix(F, [[F.gen() ** (j * 2**i) for j in range(32)] for i in range(16)])

    def code() -> Any:
        return names.codes.GabidulinCode(F, 32, 16, names.GF(2))

    def error() -> list[Any]:
        """Sums of eight elements with distinct leading bits, among them each one alone."""
        basis = [F.from_integer(rng.randrange(2**i, 2 ** (i + 1))) for i in range(24, 32)]
        sums = [sum((b for b in basis if rng.randrange(2)), F.zero()) for _ in range(24)]
        return rng.sample(basis + sums, 32)

    return Case(
        G, error, lambda: names.WelchBerlekamp(code()), {"Gao": lambda: code().decoder("Gao")}
    )


def random_binary(names: Any, rng: random.Random) -> Case:
    F = names.GF(2, "a")
    G = names.matrix(F, [[rng.randrange(2) for _ in range(128)] for _ in range(64)])
    return Case(
        G,
        lambda: _errors(F, 128, 7, rng),
        lambda: names.InformationSetDecoder(names.LinearCode(G), 7),
        _information_sets(names, G, 7),
    )


def _information_sets(names: Any, G: Any, errors: int) -> dict[str, Callable[[], Any]]:
    return {"InformationSet": lambda: names.LinearCode(G).decoder("InformationSet", errors)}


def _errors(F: Any, n: int, count: int, rng: random.Random) -> list[Any]:
    wrong = rng.sample(range(n), count)
    return [F.from_integer(rng.randrange(1, F.order()) if i in wrong else 0) for i in range(n)]


def main(module: str, family: str) -> None:
    names, rng = importlib.import_module(module), random.Random(0)
    case = globals()[family](names, rng)
    F, k = case.generator.base_ring(), case.generator.nrows()
    messages = [[F.from_integer(rng.randrange(F.order())) for _ in range(k)] for _ in range(_WORDS)]
    sent = [names.vector(F, message) * case.generator for message in messages]
    received = [codeword + names.vector(F, case.error()) for codeword in sent]
    makers = case.theirs if module.startswith("passagemath") else {"ours": case.ours}
    for name, make in makers.items():
        decode = make().decode_to_code
        decode(received[0])  # either side may finish its set-up here
        start, calls = time.perf_counter(), 0
        while (seconds := time.perf_counter() - start) < _SECONDS:
            found, calls = list(map(decode, received)), calls + _WORDS
        print(json.dumps([name, seconds / calls, found == sent]), flush=True)


if __name__ == "__main__":
    main(*json.load(sys.stdin))
