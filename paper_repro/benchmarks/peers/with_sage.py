"""SageMath, as passagemath, with each decoder that applies. The likely best comes first."""

from collections.abc import Iterator
from typing import Any

import passagemath_modules  # noqa: F401 (it must come before any import from sage)
from protocol import Decoder, Job, serve
from sage.coding.grs_code import GeneralizedReedSolomonCode
from sage.coding.guruswami_sudan.gs_decoder import GRSGuruswamiSudanDecoder
from sage.modules.free_module_element import vector
from sage.rings.finite_rings.finite_field_constructor import GF


def decoders(job: Job) -> Iterator[Decoder]:
    if job.modulus:
        field = GF(job.order, "a", modulus=[int(bit) for bit in bin(job.modulus)[:1:-1]])
        element, label = field.from_integer, lambda x: x.to_integer()
    else:
        field = GF(job.order)
        element, label = field, int
    if job.kind == "goppa":
        yield _goppa(job, field)
        return
    code = GeneralizedReedSolomonCode(list(map(element, job.support)), job.k)

    def prepare(word: list[int]) -> Any:
        return vector(field, list(map(element, word)))

    def codewords(answer: Any) -> list[list[int]]:
        return [list(map(label, c)) for c in (answer if job.kind == "list" else [answer])]

    if job.kind == "word":
        for name in ("KeyEquationSyndrome", "Gao", "BerlekampWelch"):
            yield Decoder(name, prepare, code.decoder(name).decode_to_code, codewords)
        return
    for interpolation in ("LeeOSullivan", "LinearAlgebra"):
        for roots in ("Alekhnovich", "RothRuckenstein"):
            options = {"interpolation_alg": interpolation, "root_finder": roots}
            decoder = GRSGuruswamiSudanDecoder(code, job.radius, tuple(job.pair), **options)
            yield Decoder(f"{interpolation}, {roots}", prepare, decoder.decode_to_code, codewords)


def _goppa(job: Job, field: Any) -> Decoder:
    """SageMath's GoppaCode has no algebraic decoder, so decode in the supercode of g^2.

    Unlike ours, this leaves out the dimension.
    """

    def decode(word: list[int]) -> Any:
        g, xs = (
            field["x"](list(map(field.from_integer, job.goppa))),
            list(map(field.from_integer, job.support)),
        )
        code = GeneralizedReedSolomonCode(xs, 2 * g.degree(), [g(x) ** -2 for x in xs]).dual_code()
        return code.decoder("KeyEquationSyndrome").decode_to_code(vector(field, word))

    return Decoder("KeyEquationSyndrome", list, decode, lambda c: [[x.to_integer() for x in c]])


if __name__ == "__main__":
    serve(decoders)
