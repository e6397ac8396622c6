"""A method is one class and one line in a table, and the front gives it the rest."""

import numpy as np
import pytest

import reencode_sym.all as rs
from reencode_sym.decoders.lists import METHODS
from reencode_sym.decoders.method import Method, Plan, in_order
from reencode_sym.fields import inputs
from tests.decoders.batches import outcomes


class Codebook(Method):
    name = "codebook"

    @classmethod
    def plan_for(cls, task):
        return Plan(cls, task.radius, len(task.code)) if task.code.k <= 3 else None

    def decode(self, word, page=None):
        book = inputs.array(self.code.domain, "codewords", self.code.list())
        distances = (book != word)[:, self.present].sum(axis=1)
        if page:
            page.add("nearest", "The least distance.", int(distances.min()))
        return in_order(self.code.domain, book[distances <= self.radius])


@pytest.fixture
def decoder():
    METHODS.append(Codebook)
    yield rs.ListDecoder(rs.ReedSolomonCode(rs.GF(5), 5, 2), 2)
    METHODS.remove(Codebook)


def test_it_is_chosen_where_it_is_the_cheapest(decoder):
    assert decoder.method == "codebook"
    assert rs.ListDecoder(rs.ReedSolomonCode(rs.GF(5), 5, 4), 1).method != "codebook"


def test_it_gets_batches_and_erasures(decoder):
    other = rs.ListDecoder(decoder.code, 2, method="enumeration")
    words = np.random.default_rng(0).integers(5, size=(20, 5))
    erasures = [[i % 5][: i % 2] for i in range(20)]
    ours, theirs = (each.decode_many(words, erasures, n_jobs=2) for each in (decoder, other))
    assert outcomes(ours) == outcomes(theirs)


def test_it_explains_and_simulates(decoder):
    steps = decoder.explain([1, 1, 1, 1, 3])
    assert "by codebook, at radius 2" in str(steps)
    assert (steps["nearest"], steps["messages"]) == (1, [1])
    result = rs.simulate(decoder, [rs.FixedErrors(2), rs.FixedErrors(3)], max_words=20)
    assert [point.rate for point in result] == [0, 1]
