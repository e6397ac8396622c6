"""A FiniteField and galois's field of the same modulus give the same mathematics."""

import json
import pickle

import pytest

import reencode_sym as rs
import reencode_sym.all as sage
from tests.cases import INTERPOLATORS, REENCODINGS
from tests.reference import noisy

# In each, most labels are no multiples of 1, so a label that is read as an integer shows.
orders = pytest.mark.parametrize("order", [9, 16])


def kinds(order):
    return rs.GF(order), rs.FiniteField(order)


def plain(value):
    """Labels, for what either kind of field returns."""
    if isinstance(value, rs.Polynomial):
        terms = value.terms.items()
        return {(*u, 0)[:2]: c.to_integer() for u, c in terms}
    if isinstance(value, rs.FieldElement):
        return value.to_integer()
    if isinstance(value, int | str) or getattr(value, "ndim", 1) == 0:
        return value if isinstance(value, str) else int(value)
    return [plain(part) for part in value]


def elements(field, labels):
    """A word or a matrix, as that kind of field has it."""
    if not isinstance(field, rs.FiniteField):
        return field(labels)
    array = field.galois(labels)
    return rs.matrix(array) if array.ndim == 2 else rs.vector(array)


def agree(order, program):
    theirs, ours = (plain(program(field)) for field in kinds(order))
    assert ours == theirs


@orders
def test_polynomials(order):
    def program(field):
        ring = rs.PolynomialRing(field)
        f, g, h = (ring.random_element(3, seed) for seed in range(3))
        (X, Y), (x, y) = ring.gens(), elements(field, [5, 7])
        yield f * g - h**2, divmod(f * g + X, h), f(g, h), f(x, y), f.hasse(1, 1), f.taylor(x, y)
        yield f.resultant(g, Y), list((f * g * h).factor()), (f * (Y - X * x)).y_roots()
        yield ring.lagrange([(x, y), (y, x)]), (f * h).gcd(g * h).divides(h), f([x, y], [y, y])

    agree(order, program)


@orders
def test_codes(order):
    def program(field):
        support, multipliers = elements(field, [[8, 2, 5, 0, 7, 3], [3, 4, 5, 6, 7, 8]])
        code = rs.ReedSolomonCode(field, support, 2, multipliers)
        g = rs.PolynomialRing(field)("X^2 + a*X + a")
        for C in (
            code,
            code.dual_code(),
            code.shortened([1]),
            code.punctured([0]),
            rs.ReedSolomonCode.cyclic(field, 7, 3),
            rs.LinearCode(code.generator_matrix()),
            rs.AlternantCode(code.dual_code()),
            rs.GoppaCode(g),
            rs.BCHCode(field, 5 if order == 9 else 17, 2),
        ):
            C = pickle.loads(pickle.dumps(C))
            word = C.random_element(seed=1)
            yield str(C), C.generator_matrix(), C.parity_check_matrix(), word, word in C
            yield C.message(word), C.encode(C.message(word)), C.data(word), C.syndrome(word[::-1])

    agree(order, program)


@orders
@pytest.mark.parametrize(
    ("interpolator", "reencoding"), [*zip(INTERPOLATORS, REENCODINGS, strict=True)]
)
def test_decoders(order, interpolator, reencoding, rng):
    words = [noisy(rng, rs.ReedSolomonCode(rs.GF(order), 8, 2), errors)[1] for errors in (1, 2, 4)]
    options = {"interpolator": interpolator, "reencoding": reencoding}

    def program(field):
        code, received = rs.ReedSolomonCode(field, 8, 2), elements(field, words)
        listers = [rs.GuruswamiSudan(code, 4, **options), rs.Wu(code, 4, **options)]
        listers += [rs.ListDecoder(code, 5, method=m) for m in ("error search", "enumeration")]
        for decoder in (rs.WelchBerlekamp(code, **options), *listers):
            batch = pickle.loads(pickle.dumps(decoder)).decode_many(received, [3])
            yield batch.codewords, batch.ok, decoder.decode_to_message(received[1])
            yield str(decoder.explain(received[2])), decoder.explain(received[1]).latex()
        found = rs.WelchBerlekamp(code).decode([None, *received[1][1:]])
        yield found.codeword, found.error_values, found.message, found.latex()
        yield rs.WelchBerlekamp(code, **options).count_multiplications(received)

    agree(order, program)


@orders
def test_problems_and_reencodings(order):
    def program(field):
        points = elements(field, [[2, 3], [4, 8], [5, 5], [7, 6], [0, 4]])
        problem = pickle.loads(
            pickle.dumps(rs.InterpolationProblem(field, points, 2, [6, 5, 4, 3]))
        )
        yield problem.points, problem.matrix(), problem.groebner_basis(), str(problem.explain())
        for method in REENCODINGS:
            reduction = pickle.loads(pickle.dumps(rs.reencode(problem, method)))
            yield reduction.problem.points, reduction.lift(rs.koetter(reduction.problem))

    agree(order, program)


def test_simulations(tmp_path):
    class Burst(rs.Channel):
        parameter = 1

        def disturb(self, code, codewords, rng):
            codewords[:, :5] = 0
            return codewords

    def program(field):
        code = rs.ReedSolomonCode(field, 15, 5)
        decoders = [rs.WelchBerlekamp(code), rs.Sudan(code)]
        channels = [rs.FixedErrors(5, 1), rs.SymmetricChannel(0.3), rs.GaussianChannel(2.0)]
        result = rs.simulate(decoders, [*channels, Burst()], max_words=25)
        result.to_csv(tmp_path / "rates.csv")
        soft = rs.simulate(rs.KoetterVardy(code), channels[1:], max_words=10)
        for point in (*rs.Simulation.from_csv(tmp_path / "rates.csv"), *soft):
            yield point.words, point.failures, point.miscorrections
        yield channels[0].transmit(code, code.random_element(1), seed=1).word

    agree(16, program)


@pytest.mark.parametrize("field", kinds(9))
def test_symbols_that_are_vectors(field):
    class Repeated:  # three copies of a pair, with its own decoder by majority
        n, k = 3, 1

        def random_codewords(self, count, seed):
            pairs = seed.integers(0, 9, (count, 2)).tolist()
            return [elements(field, [pair] * 3) for pair in pairs]

        def decode_to_code(self, word):
            rows = [tuple(plain(row)) for row in word]
            return [list(elements(field, max(rows, key=rows.count)))] * self.copies

    code = Repeated()
    vars(code).update(field=field, code=code, copies=3)
    assert [point.rate for point in rs.simulate(code, rs.FixedErrors(1), max_words=25)] == [0]
    code.copies = 2
    with pytest.raises(ValueError, match=r"has the shape \(2, 2\)"):
        rs.simulate(code, rs.FixedErrors(1), max_words=25)


def test_what_a_finite_field_returns():
    F = rs.FiniteField(8)
    code = rs.ReedSolomonCode(F["x"], 7, 2)
    message = F["t"]([F.gen(), 1])
    word = code.encode(message)
    found = rs.WelchBerlekamp(code).decode_to_message(word + rs.vector(F, 7, {3: 1}))
    assert (found.parent(), found.list(), code.ring) == (F["x"], message.list(), F["x, y"])
    assert (type(word), type(code.generator_matrix())) == (rs.Vector, rs.Matrix)
    assert (code.minimum_distance(), rs.ReedSolomonCode(F.galois, 7, 2).minimum_distance) == (6, 6)
    assert word.to_galois() in code


@orders
@pytest.mark.parametrize("evidence", ["random", "exact", "symbolic"])
def test_the_claims_of_the_paper_hold(order, evidence):
    assert rs.verify_all(field=rs.FiniteField(order), trials=12, evidence=evidence).holds


def test_the_namespace_for_mathematics_draws_from_finite_fields():
    def is_finite(draw):
        return isinstance(draw.element(), rs.FieldElement)

    assert sage.GF is rs.FiniteField
    assert set(rs.__all__) < set(sage.__all__)
    assert rs.verify(sage.conjecture(is_finite), trials=20).holds
    assert not sage.verify(rs.conjecture(is_finite), trials=20).holds
    assert not rs.verify(sage.conjecture(is_finite), field=rs.GF(4), trials=20).holds
    assert rs.verify(sage.Claim.always(lambda c: c.field.order() > 1), trials=20).holds
    assert sage.verify_prop_remove_zeros(trials=20).holds
    assert isinstance(sage.verify_prop_lift(as_printed=True).counterexample.instance.field, sage.GF)


def no_square_is_minus_one(draw):
    return draw.element() ** 2 != -1


def twice_is_two(draw):
    x = draw.element()
    return x + x == 2 * x and (x - x == 2) == (draw.field.characteristic() == 2)


def one_error_more(draw):
    code = draw.code(n=6, k=2)
    f, word = draw.word(code, 3)
    return f in rs.ListDecoder(code, 2).decode_to_message(word)


@pytest.mark.parametrize("field", [*kinds(5), *kinds(9)])
def test_minus_one_is_a_square_where_it_is(field):
    report = rs.verify(rs.conjecture(no_square_is_minus_one), field=field, evidence="exhaustive")
    assert report.verdict == "refuted"


def test_integers_in_a_conjecture_are_multiples_of_one():
    assert rs.verify(sage.conjecture(twice_is_two), trials=100).holds

    def at_minus_three(draw):
        f, g = draw.polynomial(2), draw.polynomial(2)
        return [(f * g)(-3) == f(-3) * g(-3), (f + 5)[0] == f(0) + 5]

    assert rs.verify(sage.conjecture(at_minus_three), evidence="symbolic").holds


@pytest.mark.parametrize(
    "statement",
    [
        lambda f: len(f.list()) == 3,
        lambda f: len(list(f)) == 3,
        lambda f: not f.is_zero(),
        lambda f: not f.is_constant(),
        lambda f: f.number_of_terms() == 3,
        lambda f: f.lc() == f[2],
        lambda f: f > f.truncate(2),
        lambda f: f.valuation() == 0,
    ],
)
def test_symbolic_evidence_does_not_look_at_generic_terms(statement):
    conjecture = sage.conjecture(lambda draw: statement(draw.polynomial(2)))
    assert rs.verify(conjecture, evidence="symbolic").verdict in ("refuted", "inconclusive")


def test_a_counterexample_keeps_its_kind_of_field(tmp_path, capsys):
    F, path = rs.FiniteField(9, "b", "x^2 + 1"), tmp_path / "found.json"
    claim = rs.Claim.implies(
        lambda c, Q: c.vanishes(Q, c.P), lambda c, Q: c.equal(Q(F.gen(), F.gen() + 1) + c.X * 0, 0)
    )
    for statement in (claim, rs.conjecture(one_error_more)):
        report = rs.verify(statement, field=F)
        for found in filter(None, (report.counterexample, report.typical)):
            found.save(path)
            loaded = rs.Counterexample.load(path)
            assert json.loads(path.read_text())["version"] == 3
            assert (loaded, str(loaded)) == (found, str(found))
            assert pickle.loads(pickle.dumps(found)) == found
            assert (loaded.field or loaded.instance.field) is F
            assert rs.verify(statement, replay=loaded).verdict == "refuted"
            exec(found.snippet(), {"claim": statement})
            assert ": refuted" in capsys.readouterr().out
