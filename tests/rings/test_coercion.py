"""The laws that hold across parents."""

import itertools
import operator
import pickle

import pytest

from reencode_sym.all import GF

REFUSED = object()


def parents(p):
    """Rings of which some pairs have a common parent, and some have none."""
    grounds = [GF(p), GF(p**2), GF(p**2, "b"), GF(p**4)]
    shapes = [["x"], ["y"], ["x, y"], ["y, x"], ["x", "y"], ["y", "x"], ["z, x, y"], ["x, y", "z"]]
    rings = [F[shape[0]] for F in grounds[:2] for shape in shapes]
    towers = [R[s[1]] if s[1:] else R for R, s in zip(rings, shapes * 2, strict=True)]
    return [*grounds, *towers, GF(11), GF(11)["x"]]


def field_of(ring):
    return ring if isinstance(ring, GF) else ring.field


def draw(ring, rng):
    """Favour the values that several rings share."""
    ground = field_of(ring)
    x = ring(ground.from_integer(rng.randrange(ground.order())) if rng.random() < 0.3 else 1)
    names = getattr(ring, "letters", ())
    for name in rng.sample(names, rng.randint(0, len(names))):
        x = rng.choice([operator.add, operator.mul])(x, ring(name))
    return x


def attempt(apply, *operands):
    try:
        return REFUSED if any(x is REFUSED for x in operands) else apply(*operands)
    except TypeError:
        return REFUSED


@pytest.fixture(params=[2, 3])
def values(request, rng):
    return [draw(ring, rng) for ring in parents(request.param) for _ in range(4)] + [-1, 0, 1, 5]


@pytest.mark.slow
def test_values_are_equal_exactly_when_their_difference_is_zero(values):
    outcomes = set()
    for x, y in itertools.product(values, repeat=2):
        difference = attempt(operator.sub, x, y)
        if attempt(operator.eq, x, y) is REFUSED:  # only two fields of one order may refuse it
            F, K = field_of(x.parent()), field_of(y.parent())
            assert (difference, F.order(), F is K) == (REFUSED, K.order(), False)
            continue
        same = x == y if difference is REFUSED else not difference
        if difference is REFUSED:  # then they must meet in a ring that has everything
            F, K = field_of(x.parent()), field_of(y.parent())
            whole = GF(F.characteristic() ** 4)["x, y, z"]
            assert same == (F.characteristic() == K.characteristic() and not whole(x) - whole(y))
        assert (x == y, y == x, x != y) == (same, same, not same)
        if same and not isinstance(x, int) and not isinstance(y, int):
            assert hash(x) == hash(y)
            outcomes.add(x.parent() is y.parent())
    assert outcomes == {True, False}


@pytest.mark.slow
def test_the_ring_laws_hold_across_parents(values, rng):
    def plus(x, y):
        return attempt(operator.add, x, y)

    def times(x, y):
        return attempt(operator.mul, x, y)

    compared = 0
    for x, y, z in (rng.choices(values, k=3) for _ in range(1500)):
        assert (plus(x, y) is REFUSED) == (plus(y, x) is REFUSED) == (times(x, y) is REFUSED)
        for left, right in [
            (plus(x, y), plus(y, x)),
            (plus(plus(x, y), z), plus(x, plus(y, z))),
            (times(times(x, y), z), times(x, times(y, z))),
            (times(x, plus(y, z)), plus(times(x, y), times(x, z))),
        ]:
            if left is not REFUSED and right is not REFUSED:
                assert left == right
                compared += 1
    assert compared > 1500


def test_each_value_survives_a_pickle_and_its_own_text(values):
    for x in values[:-4]:
        again = pickle.loads(pickle.dumps(x))
        assert (again.parent() is x.parent(), again, x.parent()(str(x))) == (True, x, x)


@pytest.mark.parametrize(
    ("left", "right", "common"),
    [
        (GF(3), GF(9), GF(9)),
        (GF(9)["x"], GF(81), GF(81)["x"]),
        (GF(3)["x"], GF(9), GF(9)["x"]),
        (GF(9)["y"], GF(3)["x, y"], GF(9)["x, y"]),
        (GF(3)["y"], GF(3)["x"]["y"], GF(3)["x"]["y"]),
        (GF(3)["x"]["y"], GF(3)["y, x"], GF(3)["y, x"]),
        (GF(9), GF(27), GF(3**6)),
        (GF(3)["x"], GF(3)["y"], None),
        (GF(3)["x, y"], GF(3)["y, z"], None),
        (GF(3)["a"], GF(9), GF(9)["a"]),
        (GF(3)["b"], GF(9, "b"), None),
    ],
    ids=str,
)
def test_the_common_parent(left, right, common):
    for x, y in itertools.permutations([left.one(), right.one()]):
        if common:
            assert (x + y).parent() is common
        else:
            assert x == y
            with pytest.raises(TypeError, match=r"build both|rename"):
                x + y


def test_variables_match_by_name():
    ring, other = GF(7)["x, y"], GF(7)["y, x"]
    assert ring(other.gen()) == other.gen() == ring("y") != ring("x")


def test_calling_a_ring_renames_only_where_no_name_is_shared():
    F = GF(7)
    assert F["u, v"](F["x, y"]("x + y^2")) == F["u, v"]("u + v^2")
    assert F["x"](F["x, y"]("x + 1")) == F["x"]("x + 1")
    with pytest.raises(TypeError, match="has a variable that"):
        F["x, y"](F["y, z"]("y + z^2"))
