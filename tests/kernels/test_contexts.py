"""One suite of axioms for every kind of field. Lengths straddle each SIMD width."""

import galois
import numpy as np
import pytest

import reencode_sym.all as rs
from reencode_sym._kernels import barycentric, linear, univariate, vectors
from reencode_sym.fields import domain_of
from tests.cases import all_fields, over
from tests.reference import arithmetic, distinct

LENGTHS = [0, 1, 7, 8, 15, 16, 17, 31, 32, 33, 63, 64, 65, 130]


def draw(rng, field, count):
    """Random labels, often the extreme ones."""
    q = field.order()
    return [rng.choice([0, 1, q - 1, rng.randrange(q), rng.randrange(q)]) for _ in range(count)]


def lengths(field):
    return LENGTHS if field.order() < 2**64 else LENGTHS[:3]


@over([(7,), (9, 10), (256, 0x11B)])
def test_the_reference_agrees_with_galois(field, rng):
    F, xs, ys = arithmetic(field), draw(rng, field, 50), draw(rng, field, 50)
    G = field.galois
    assert (G(xs) * G(ys)).tolist() == list(map(F.mul, xs, ys))
    assert (G(xs) + G(ys)).tolist() == list(map(F.add, xs, ys))
    assert issubclass(G, galois.FieldArray)


@all_fields
def test_vector_operations(field, rng):
    F, domain = arithmetic(field), domain_of(field)
    K, labels = domain.K, domain.labels
    for size in lengths(field):
        xs, ys, (c,) = draw(rng, field, size), draw(rng, field, size), draw(rng, field, 1)
        x, y, units = K.from_labels(xs), K.from_labels(ys), [v or 1 for v in xs]
        assert labels(vectors.add(K, x, y)) == list(map(F.add, xs, ys))
        assert labels(vectors.negate(K, x)) == list(map(F.neg, xs))
        assert labels(vectors.multiply(K, x, y)) == list(map(F.mul, xs, ys))
        assert labels(vectors.scale(K, x, domain.element(c))) == [F.mul(c, v) for v in xs]
        inverses = labels(vectors.invert(K, K.from_labels(units)))
        assert list(map(F.mul, units, inverses)) == [1] * size


@pytest.mark.slow
@over(
    [
        (8,),
        (256,),
        (2**16,),
        (3,),
        (243,),
        (169,),
        (2**16 - 15,),
        (2**16 + 1,),
        (2**32 - 5,),
        (2**64 - 59,),
        ("bn254",),
        (2**70,),
    ]
)
def test_every_length_of_tail_is_right_and_leaves_its_neighbours_alone(field, rng):
    F, domain = arithmetic(field), domain_of(field)
    K = domain.K
    for size in range(100):
        xs, ys, (c,) = draw(rng, field, size), draw(rng, field, size), draw(rng, field, 1)
        padded = K.from_labels([1, *ys, *[1] * 64])
        vectors._axpy(K, padded[1:], K.from_labels([c]), K.from_labels(xs))
        expected = [F.add(y, F.mul(c, x)) for x, y in zip(xs, ys, strict=True)]
        assert domain.labels(padded) == [1, *expected, *[1] * 64]

    roots, product = draw(rng, field, 70), [1]
    for root in roots:  # each factor shifts a vector in place, one entry longer than the last
        pairs = zip([0, *product], [*product, 0], strict=True)
        product = [F.add(low, F.mul(F.neg(root), high)) for low, high in pairs]
    assert domain.labels(univariate.vanishing(K, K.from_labels(roots))) == product


@all_fields
def test_evaluation_and_matrix_products(field, rng):
    F, domain = arithmetic(field), domain_of(field)
    K = domain.K
    for size in lengths(field):
        xs, cs = draw(rng, field, size), draw(rng, field, rng.randrange(12))
        expected = [F.value({(i, 0): c for i, c in enumerate(cs)}, x) for x in xs]
        assert (
            domain.labels(univariate.evaluate(K, K.from_labels(cs), K.from_labels(xs))) == expected
        )
        rows = [draw(rng, field, size) for _ in cs]
        right = K.from_labels(rows).reshape(len(cs), size)
        product = vectors.matmul(K, K.from_labels([cs]), right)
        expected = [
            F.sum(F.mul(c, row[i]) for c, row in zip(cs, rows, strict=True)) for i in range(size)
        ]
        assert domain.labels(product) == [expected]


@pytest.mark.slow
@over([(9,), (9, 10), (27,), (81,), (243,), (25,), (125,), (49,), (121,), (169,)])
def test_every_pair_of_a_small_odd_extension(field, rng):
    F, K, q = arithmetic(field), domain_of(field).K, field.order()
    everything, G = K.from_labels(range(q)), field.galois
    xs, ys = everything.repeat(q), np.tile(everything, q)
    assert (vectors.add(K, xs, ys) == np.asarray(G(xs) + G(ys))).all()
    assert (vectors.subtract(K, xs, ys) == np.asarray(G(xs) - G(ys))).all()
    assert (vectors.multiply(K, xs, ys) == (products := np.asarray(G(xs) * G(ys)))).all()
    assert (vectors.matmul(K, everything[:, None], everything[None]).ravel() == products).all()
    cs = draw(rng, field, 11)
    expected = [F.value({(i, 0): c for i, c in enumerate(cs)}, x) for x in range(q)]
    assert univariate.evaluate(K, K.from_labels(cs), everything).tolist() == expected


@all_fields
def test_null_space(field, rng):
    F, domain = arithmetic(field), domain_of(field)
    for height, width in [(0, 2), (3, 5), (5, 3), (4, 4)]:
        rows = [draw(rng, field, width) for _ in range(height)]
        rows += rows[:1]
        matrix = domain.K.from_labels(rows).reshape(len(rows), width)
        basis = domain.labels(linear.null_space(domain.K, matrix))
        assert F.rank(basis) == len(basis) == width - F.rank(rows)
        assert not any(F.sum(map(F.mul, row, vector)) for row in rows for vector in basis)
        assert domain.labels(linear.relations(domain.K, matrix.T)) == basis


@pytest.mark.parametrize("largest", [1, 100, 1 << 27])
@pytest.mark.parametrize("q", [16, 17, 101])
def test_extension_in_blocks(q, largest, rng, monkeypatch):
    monkeypatch.setattr(barycentric, "_LARGEST_MATRIX", largest)
    domain, F = domain_of(rs.GF(q)), arithmetic(rs.GF(q))
    xs, f = distinct(rng, q, 16), {(i, 0): rng.randrange(q) for i in range(11)}
    values, raw = [F.value(f, x) for x in xs], domain.K.from_labels
    extension = barycentric.Extension(barycentric.Nodes(domain.K, raw(xs[:11])), raw(xs[11:]))
    assert domain.labels(extension.values(raw([values[:11]]))) == [values[11:]]
