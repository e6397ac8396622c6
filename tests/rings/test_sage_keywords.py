"""SageMath's keywords are honoured or refused, and never ignored."""

import pytest

from reencode_sym.all import GF, matrix, vector


@pytest.mark.parametrize(("q", "large"), [(7, 7**6), (4, 4**3), (9, 9**2)])
def test_roots_of_elements(q, large):
    F, t = GF(q), GF(large)["t"].gen()
    for x in F:
        for n in (1, 2, 3):
            roots = sorted(y for y in F if y**n == x)
            assert x.nth_root(n, extend=False, all=True, algorithm=None) == roots
            if len((t**n - x).roots()) == len(roots):
                assert x.nth_root(n, True, True) == roots
            else:
                with pytest.raises(ValueError, match="extend=True"):
                    x.nth_root(n, extend=True, all=True)
        assert (x * x).sqrt(extend=True) == min(x, -x)


@pytest.mark.parametrize("q", [3, 4])
def test_roots_of_polynomials(q):
    R = GF(q)["x"]
    small = list(R.polynomials(max_degree=1))
    for f in R.polynomials(max_degree=2):
        roots = sorted(g for g in small if g * g == f)
        assert f.sqrt(extend=False, all=True) == roots
        assert f.is_square(root=True) in ([(True, g) for g in roots] or [(False, None)])
    with pytest.raises(ValueError, match="extend=True"):
        R.gen().sqrt(extend=True, all=True)


def test_keywords_that_change_nothing():
    M = matrix(GF(7), [[1, 2], [2, 4]])
    assert M.det(algorithm=None) == 0
    assert M.right_kernel(basis="echelon").basis() == [vector(GF(7), [1, 3])]
    assert len(M.charpoly().factor(proof=False)) == 2
    with pytest.raises(ValueError, match=r"basis='pivot'.*leave it out"):
        M.right_kernel_matrix(basis="pivot")


def test_a_number_of_terms_is_not_taken_for_a_seed():
    R = GF(7)["x, y"]
    with pytest.raises(TypeError, match="seed="):
        R.random_element(3, 1)
    assert R.random_element((3, 2), 1) == R.random_element((3, 2), seed=1)
