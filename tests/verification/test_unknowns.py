"""Whatever the package computes on unknowns is what it computes at each point of that case."""

import inspect
import itertools
import random
import re

import pytest

import reencode_sym.all as rs
from reencode_sym.verification.cases import points
from reencode_sym.verification.cases.algebra import Algebra, OutOfWork, TooBig
from reencode_sym.verification.cases.field import UnknownField
from reencode_sym.verification.cases.path import Empty, Queue, Undecided
from reencode_sym.verification.cases.values import Characteristic
from reencode_sym.verification.draws.dice import Dice

COUNT = 8


def subjects(F, v):
    """Return some of each kind of object, and the arguments to try their methods on."""
    X, Y = F["X, Y"].gens()
    x, (s, t, u) = F["x"].gen(), F["s, t, u"].gens()
    M, w = rs.matrix(F, [v[:2], v[2:4]]), rs.vector(F, v[4:6])
    Q, f = v[0] * X * Y + v[1] * Y**2 + v[2] * X + v[3], v[0] * x**2 + v[1] * x + v[2]
    return {
        "element": lambda: (v[0], [v[1], 2, -1]),
        "line": lambda: (f, [v[3] * x + v[4], v[5], 1, 2]),
        "plane": lambda: (
            Q,
            [v[4] * Y + v[5] * X, v[6], 1, Y, (v[6], v[7]), (1, 1), (X, X + v[6])],
        ),
        "space": lambda: (v[0] * s * u + v[1] * t + v[2], [v[3] * u + t, u, 1, tuple(v[4:7])]),
        "vector": lambda: (w, [rs.vector(F, v[6:]), M, v[0], 0]),
        "matrix": lambda: (M, [w, M.T, v[4], 1, 2]),
        "wide": lambda: (rs.matrix(F, [v[:3], v[3:6]]), [rs.vector(F, v[6:]), 1]),
        "module": lambda: (rs.matrix([[v[0] * x + v[1], x], [v[2] * x, v[3] + 0 * x]]), [v[4], 1]),
        "subspace": lambda: (M.row_space(), [w, M.T.row_space()]),
        "ring": lambda: (x.parent(), [[v[0], v[1]], [(v[0], v[1]), (v[0] + 1, v[2])], 2]),
        "field": lambda: (F, [2, v[0], rs.GF(3)]),
        "code": lambda: (
            rs.LinearCode(rs.matrix(F, [v[:3]])),
            [rs.vector(F, v[3:6]), [v[6]], [0], rs.LinearCode(rs.matrix(F, [v[3:6]]))],
        ),
        "reed_solomon": lambda: (
            code := rs.ReedSolomonCode(F, [v[0], v[0] + 1, v[1]], 2),
            [rs.vector(F, v[3:6]), v[6:], [0], code.dual_code()],
        ),
        "problem": lambda: (rs.InterpolationProblem(F, [v[:2], v[2:4]], 1, [1, 0]), [Y + v[4]]),
    }


OPERATORS = (
    "add sub mul truediv floordiv mod pow eq lt call getitem contains bool neg len hash repr"
)


LEFT_OUT = re.compile(
    "random|plot|root|__lt__|^terms|domain|table|value$|data|labels|to_integer|cover$"
)


def calls(kind):
    """Yield each method and argument that gives a result in some field."""
    F = rs.GF(101)
    subject, arguments = subjects(F, v := [F(n) for n in (3, 7, 11, 19, 29, 41, 53, 67)])[kind]()
    public = [name for name in dir(type(subject)) if name[0] != "_"]
    for name in [*public, *(f"__{name}__" for name in OPERATORS.split())]:
        for i in range(-1, len(arguments)):
            if not LEFT_OUT.search(name) and isinstance(outcome(F, v, kind, name, i), list):
                yield name, i


def outcome(F, v, kind, name, i):
    """Return the result in a list, or the type of the error."""
    try:
        subject, arguments = subjects(F, v)[kind]()
        given = () if i < 0 else arguments[i] if type(arguments[i]) is tuple else [arguments[i]]
        found = getattr(subject, name)
        return [plain(found(*given) if inspect.isroutine(found) or i >= 0 else found)]
    except Exception as error:
        return type(error)


def plain(value):
    """Return nested lists of elements and of Python's own values."""
    if isinstance(value, rs.FieldElement | int | float | str | None):
        return value
    if value is NotImplemented:
        return False
    if isinstance(value, rs.Polynomial):
        return {"terms": value.ring.backend.summands(value.data)}
    if isinstance(value, rs.LinearCode):
        return plain(value.generator_matrix())
    if isinstance(value, rs.VectorSpace):
        return plain(value.basis())
    if isinstance(value, dict):
        return [(key, plain(item)) for key, item in value.items()]
    if isinstance(value, list | tuple | rs.Vector | rs.Matrix):
        return list(map(plain, value))
    if isinstance(value, Characteristic):
        return next((p for p in (2, 3) if value == p), 13)
    return type(value).__name__.replace("Unknown", "Finite")


def at(value, F, point):
    if isinstance(value, rs.FieldElement) and value.parent().ground.is_unknown:
        return F.from_integer(points.label_at(value.value, F.domain, point))
    if isinstance(value, dict):
        return {"terms": {u: x for u, c in value["terms"].items() if (x := at(c, F, point))}}
    return type(value)(at(x, F, point) for x in value) if type(value) in (list, tuple) else value


def disagreements(kind, name, i, fixed, fields):
    field = UnknownField(Algebra(60_000), fixed and fixed.domain)
    K, dice = field.K, Dice(random.Random(0).randrange)
    for path in itertools.islice(Queue(K.root), 8):
        K.running = path
        try:
            v = [field.domain.of_label(K.fresh("v")) for _ in range(COUNT)]
            found = outcome(field, v, kind, name, i)
        except (Undecided, Empty, TooBig):
            continue
        K.running, case = None, path.case
        for F in fields * (not path.doubt):
            if case.p in (0, F.characteristic()) and F.characteristic() not in case.excluded:
                for point in points.some(case, F.domain, len(path.names), dice):
                    wanted = outcome(F, at(v, F, point), kind, name, i)
                    got = at(found, F, point)
                    if name.startswith("eigen") and type(wanted) is type(got) is list:
                        # Roots come in every order, and a point lies on the path of each.
                        wanted, got = (sorted(result[0], key=str) for result in (wanted, got))
                    if wanted != got:
                        yield name, i, F, at(v, F, point), wanted, got
                        return


@pytest.mark.slow
@pytest.mark.parametrize("fixed", [None, rs.GF(9)])
@pytest.mark.parametrize("kind", subjects(rs.GF(101), [rs.GF(101)(1)] * COUNT))
def test_each_method_agrees_with_its_points_or_refuses(kind, fixed):
    fields, wrong = [fixed] if fixed else [rs.GF(q) for q in (2, 4, 9, 13)], []
    for name, i in calls(kind):
        try:
            wrong += disagreements(kind, name, i, fixed, fields)
        except OutOfWork:
            continue
    assert not wrong, "\n".join(map(str, wrong))
