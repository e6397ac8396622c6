"""A field over a field: F(b) is F[y] modulo the polynomial of b."""

import itertools
import json
import pickle

import numpy as np
import pytest

import reencode_sym as rs
from reencode_sym.all import GF, PolynomialRing, conjecture, matrix, vector


def extended(F, degree):
    rng = np.random.default_rng(degree)
    draws = ([F.random_element(rng) for _ in range(degree)] for _ in itertools.count())
    return F.extension(next(f for c in draws if (f := F["y"]([*c, 1])).is_irreducible()))


SMALL = GF(9).extension("y^2 - a")
TOWERS = [
    SMALL,
    GF(4).extension("y^3 + a"),
    extended(GF(25, "w", "x^2 + 2"), 3),
    extended(GF(256, modulus=0x11B), 2),
    extended(extended(extended(GF(4), 2), 2), 2),
    extended(SMALL, 3),
    extended(GF(2**32), 4),
    extended(GF(GF("mersenne31").order() ** 2, "i", "x^2 + 1"), 2),
]
each_tower = pytest.mark.parametrize("L", TOWERS, ids=str)


def some(L, count=6):
    rng = np.random.default_rng(0)
    return [L.zero(), L.one(), L.gen(), *(L.random_element(rng) for _ in range(count))]


@pytest.mark.slow
@each_tower
def test_a_tower_is_the_quotient_by_its_modulus(L):
    F, f = L.base_ring(), L.modulus()
    assert f(L.gen()) == 0
    assert L.gen().minpoly() == f
    assert L.order() == F.order() ** f.degree() == L.characteristic() ** L.degree()
    for x, y in itertools.pairwise(some(L)):
        u, v = x.polynomial("x"), y.polynomial("x")
        assert u.base_ring() is x.trace().parent() is x.norm().parent() is F
        assert (x * y).polynomial("x") == u * v % f
        assert (x - y).polynomial("x") == u - v
        assert x == L(u) == L(list(x)) == L(vector(F, x.list())) == u(L.gen())


@each_tower
def test_the_axioms_of_a_field(L):
    for x, y, z in itertools.combinations(some(L, 4), 3):
        assert ((x + y) + z, (x * y) * z, x * y) == (x + (y + z), x * (y * z), y * x)
        assert (x * (y + z), x - x, x + 0, x * 1) == (x * y + x * z, 0, x, x)
        assert not z or z * z**-1 == 1


@each_tower
def test_embeddings_compose(L):
    chain = [L]
    while chain[0].degree() > 1:
        chain.insert(0, chain[0].base_ring())
    chain += [GF(L.order() ** 2)] * (L.degree() <= 16)
    for A, B, C in itertools.combinations(chain, 3):
        for x in some(A, 2):
            assert C(B(x)).to_integer() == C(x).to_integer()
            assert (A(C(x)), hash(C(x)), x in C) == (x, hash(x), True)
            assert x * B.gen() + C.gen() == C(x) * C(B.gen()) + C.gen()


@each_tower
def test_text_and_pickles_give_back_the_same_elements(L):
    xs, ring = some(L), L["X, Y"]
    Q = ring([xs[:4], xs[4:]])
    assert [L(str(x)) for x in xs] == [L(x.latex()) for x in xs] == xs
    assert ring(str(Q)) == ring(Q.latex()) == ring(Q.to_sympy()) == Q
    assert vector(L, str(vector(xs))) == vector(xs)
    assert matrix(L, str(matrix([xs, xs]))) == matrix([xs, xs])
    assert pickle.loads(pickle.dumps((L, xs, Q))) == (L, xs, Q)
    assert GF(L) is L is L.base_ring().extension(2 * L.modulus() if L.order() % 2 else L.modulus())


def test_elements_are_written_in_both_generators():
    a, b = GF(9).gen(), SMALL.gen()
    assert [str(x) for x in (b, b**2, a * b + 2, SMALL)] == ["b", "a", "a*b + 2", "GF(3^2)(b)"]
    assert (a * b).latex() == r"\alpha b"
    assert str((b + a) * SMALL["x"].gen() + b) == "(b + a)*x + b"
    assert str(GF(SMALL, "t").gen() ** 3) == "a*t"
    assert str(GF(9).extension("y^2 - a", "z4")("z4^3")) == "a*z4"
    assert GF(9, "x").extension("y^2 - x").gen().minpoly("t").degree() == 2


def test_towers_of_one_order_are_different_fields():
    for other in (GF(81, "b"), GF(81, "z4"), GF(9).extension("y^2 - a^3")):
        assert other != SMALL
        with pytest.raises(TypeError, match=r"b\^2 \+ a\^5 = 0.*change_ring"):
            SMALL.gen() + other.gen()
        assert SMALL.gen().change_ring(other) ** 2 == GF(9).gen()


@pytest.mark.slow
@pytest.mark.parametrize("L", [*TOWERS[:3], TOWERS[4], TOWERS[-1]], ids=str)
def test_codes_and_decoders_work_over_a_tower(L):
    code, b = rs.ReedSolomonCode(L, 15, 3), L.gen()
    word = code.encode([b, L.base_ring().gen(), 1])
    assert rs.WelchBerlekamp(code).decode_to_code(word + vector([b] * 6 + [0] * 9)) == word
    assert word in rs.GuruswamiSudan(code, 8).decode_to_code(word + vector([b] * 8 + [0] * 7))


@pytest.mark.slow
def test_a_subfield_subcode_over_the_base():
    L = GF(4).extension("y^2 + y + a")
    code = rs.ReedSolomonCode(L, 7, 5)
    small = code.subfield_subcode(GF(4))
    words = (vector(GF(4), w) for w in itertools.product(GF(4), repeat=7))
    assert sum(w in code for w in words) == small.cardinality() > 1
    sent = small.generator_matrix()[0]
    assert small.decode_to_code(sent + vector(GF(4), [1] + [0] * 6)) == sent


@pytest.mark.slow
@pytest.mark.parametrize("L", [SMALL, TOWERS[5]], ids=str)
def test_a_counterexample_keeps_its_tower(L, tmp_path):
    found = rs.verify_prop_lift(as_printed=True, field=L, seed=0).counterexample
    found.save(path := tmp_path / "found.json")
    assert json.loads(path.read_text())["version"] == 4
    assert rs.Counterexample.load(path) == found
    assert rs.Counterexample.load(path).instance.field is L
    exec(found.snippet(), names := {})
    assert names["c"] == found.instance


@pytest.mark.parametrize("sign", [1, -1])
def test_a_proof_by_cases_knows_the_generator(sign):
    a = GF(9).gen()

    @conjecture
    def squares(draw):
        x, b = draw.element(), draw.field.gen()
        return (x + b) * (x - b) == x**2 - sign * a

    report = rs.verify(squares, field=SMALL, evidence="symbolic")
    assert (report.proved, report.verdict) == ((True, "holds") if sign == 1 else (False, "refuted"))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda F: F.extension("y^2 - 1"), "reducible over"),
        (lambda F: F.extension("y - a"), "degree 2 or more"),
        (lambda F: F.extension("y^2 - a", "a"), "name is 'a'"),
        (lambda F: F.extension("y^2 - a", 3), "name must be"),
        (lambda F: F.extension("y^9000 - a"), "order must be below"),
        (lambda F: F.extension(GF(5)["y"]("y^2 + 2")), r"GF\(5\)"),
        (lambda F: SMALL([1, 1, 1]), "3 coefficients"),
        (lambda F: SMALL["a"], "different names"),
        (lambda F: PolynomialRing(SMALL, "x", generator="b"), "different names"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises((TypeError, ValueError), match=message):
        call(GF(9))
