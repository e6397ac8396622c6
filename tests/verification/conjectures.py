"""Conjectures whose truth is known. Those named false_* each have a witness."""

import itertools
import math

import reencode_sym.all as rs


def distance(u, v):
    return sum(a != b for a, b in zip(u, v, strict=True))


def true_leibniz(draw):
    P, Q = draw.polynomial(2, 2), draw.polynomial(2, 1)
    a, b = draw.integer(0, 2), draw.integer(0, 2)
    orders = itertools.product(range(a + 1), range(b + 1))
    return (P * Q).hasse(a, b) == sum(P.hasse(i, j) * Q.hasse(a - i, b - j) for i, j in orders)


def true_derivatives_compose(draw):
    f, a, b = draw.polynomial(7), draw.integer(0, 4), draw.integer(0, 4)
    return f.hasse(a).hasse(b) == math.comb(a + b, a) * f.hasse(a + b)


def true_taylor(draw):
    f, x = draw.polynomial(4), draw.element()
    return f == sum(f.hasse(i)(x) * (draw.X - x) ** i for i in range(5))


def true_multiplicities_add(draw):
    P, Q = draw.polynomial(3, 2), draw.polynomial(3, 2)
    x, y = draw.element(), draw.element()
    return (P * Q).multiplicity(x, y) == P.multiplicity(x, y) + Q.multiplicity(x, y)


def true_gcd_and_lcm(draw):
    f, g = draw.polynomial(4, nonzero=True), draw.polynomial(4, nonzero=True)
    assert f.gcd(g) * f.lcm(g) == (f * g).monic()


def true_frobenius(draw):
    x, y, p = draw.element(), draw.element(), draw.field.characteristic()
    return (x + y) ** p == x**p + y**p


def true_resultant(draw):
    f, g = draw.polynomial(3), draw.polynomial(3)
    draw.assume(f.degree() > 0 and g.degree() > 0)
    return (f.resultant(g) == 0) == (f.gcd(g).degree() > 0)


def true_singleton(draw):
    code = draw.code()
    f = draw.polynomial(code.k - 1, nonzero=True)
    return distance(code.encode(f), code.encode([0])) >= code.n - code.k + 1


def true_unique_decoding(draw):
    code = draw.code()
    message, word = draw.word(code, draw.integer(0, (code.n - code.k) // 2))
    return rs.WelchBerlekamp(code).decode_to_message(word) == message


def list_size(code, word, radius):
    points = list(zip(code.support, word, strict=True))
    fits = {code.ring.lagrange(some) for some in itertools.combinations(points, code.k)}
    return sum(distance(code.encode(f), word) <= radius for f in fits)


def true_johnson(draw):
    code = draw.code(n=draw.integer(2, 5))
    n, w, radius = code.n, code.k - 1, draw.integer(0, rs.johnson_radius(code.n, code.k))
    _, word = draw.word(code, radius)
    return list_size(code, word, radius) * ((n - radius) ** 2 - n * w) <= n * (n - radius - w)


def zeros_and_bound(draw, most=2):
    f, S = draw.polynomial(5, 1, nonzero=True, others=[1]), draw.elements(most, distinct=True)
    total = sum(f.multiplicity(*point) for point in itertools.product(S, repeat=3))
    return total, f.degree() * len(S) ** 2


def true_schwartz_zippel(draw):
    total, bound = zeros_and_bound(draw, draw.integer(1, 2))
    return total <= bound


def false_strict_schwartz_zippel(draw):
    """X^5 - X meets the bound over GF(5)."""
    f = draw.polynomial(5, 1, nonzero=True, others=[1])
    draw.assume(draw.field.order() == 5 and f.degree() == 5)
    points = itertools.product(range(5), repeat=3)
    return sum(f.multiplicity(*point) for point in points) < 5 * 5**2


def false_degrees_add(draw):
    f, g = draw.polynomial(3), draw.polynomial(3)
    return (f * g).degree() == f.degree() + g.degree()


def false_degree_of_a_sum(draw):
    f, g = draw.polynomial(6, nonzero=True), draw.polynomial(6, nonzero=True)
    return (f + g).degree() >= max(f.degree(), g.degree()) - 2


def false_multiplicity_of_a_sum(draw):
    x, y = draw.element(), draw.element()
    P, Q = draw.polynomial(3, 3), draw.polynomial(3, 3)
    return (P + Q).multiplicity(x, y) <= max(P.multiplicity(x, y), Q.multiplicity(x, y)) + 1


def false_only_constants_have_no_derivative(draw):
    f = draw.polynomial(8)
    return bool(f.derivative()) or f.degree() < 5


def false_leibniz_with_binomials(draw):
    f, g, a = draw.polynomial(3), draw.polynomial(3), draw.integer(0, 3)
    return (f * g).hasse(a) == sum(
        math.comb(a, i) * f.hasse(i) * g.hasse(a - i) for i in range(a + 1)
    )


def false_freshmans_dream(draw):
    x, y = draw.element(), draw.element()
    return (x + y) ** 2 == x**2 + y**2


def false_polynomials_are_functions(draw):
    f = draw.polynomial(7, nonzero=True)
    draw.assume(draw.field.order() >= 7)
    return any(map(f, draw.field))


def false_no_root_means_irreducible(draw):
    f = draw.polynomial(4)
    draw.assume(f.degree() > 1 and not f.roots())
    return f.is_irreducible()


def false_multiplicity_is_below_five(draw):
    x, y = draw.element(), draw.element()
    return draw.polynomial(3, 3, nonzero=True).multiplicity(x, y) < 5


def false_three_polynomials_are_coprime(draw):
    f, g, h = (draw.polynomial(4, nonzero=True) for _ in range(3))
    return f.gcd(g).gcd(h).degree() < 2


def false_fewer_y_roots_than_the_degree(draw):
    return len(draw.polynomial(3, 3, nonzero=True).y_roots()) < 3


def false_squares_sum_to_zero_trivially(draw):
    x, y = draw.element(nonzero=True), draw.element(nonzero=True)
    draw.assume(draw.field.characteristic() > 2)
    return x * x + y * y != 0


def false_in_gf_25(draw):
    x = draw.element(nonzero=True)
    return draw.field.characteristic() != 5 or x**4 == 1


def false_at_the_end_of_a_range(draw):
    return draw.integer(0, 10**6) < 10**6


def false_elements_do_not_sum_to_zero(draw):
    draw.assume(draw.field.order() > 50)
    return sum(draw.elements(5)) != 0


def false_codes_are_shorter_than_the_field(draw):
    code = draw.code()
    return code.n < max(draw.field.order(), 10)


def false_one_error_more(draw):
    code = draw.code()
    message, word = draw.word(code, (code.n - code.k) // 2 + 1)
    draw.assume(code.n - code.k >= 6)
    return not rs.WelchBerlekamp(code).decode_many([word]).ok[0] or message == 0


def false_errors_do_not_cancel(draw):
    code = draw.code()
    draw.assume(draw.field.order() > 60)
    message, word = draw.word(code, 3)
    return sum(word) != sum(code.encode(message))


def false_lists_have_one_word(draw):
    code = draw.code(n=7, k=2)
    return list_size(code, draw.word(code, 3)[1], 3) == 1


def solution(draw, s):
    n = draw.integer(2, 5)
    points = list(zip(draw.elements(n, distinct=True), draw.elements(n), strict=True))
    problem = rs.InterpolationProblem(draw.ring, points, s, [n * s, n * s - 1, n * s - 2])
    return problem, draw.solution(problem)


def true_solutions_are_an_ideal(draw):
    problem, Q = solution(draw, 2)
    return all((Q * (draw.X + draw.Y)).multiplicity(x, y) >= 2 for x, y in problem.points)


def false_solutions_are_never_the_least(draw):
    draw.assume(draw.field.order() > 60)
    problem, Q = solution(draw, 2)
    return Q.monic() != rs.koetter(problem).monic()


def false_solutions_involve_y(draw):
    draw.assume(draw.field.order() > 60)
    return solution(draw, 1)[1].degree(draw.Y) > 0


def false_solutions_have_exact_multiplicity(draw):
    problem, Q = solution(draw, 1)
    return any(Q.multiplicity(x, y) == 1 for x, y in problem.points)


def false_composition_commutes(draw):
    f, g = draw.polynomial(2), draw.polynomial(2)
    assert f(g) == g(f)


def false_discriminants_do_not_vanish(draw):
    Q = draw.polynomial(3, 3)
    draw.assume(Q.degree(draw.Y) == 3 and draw.field.order() > 20)
    return Q.discriminant(draw.Y) != 0


def false_lists_have_two_words(draw):
    code = draw.code(16, 2)
    return len(rs.Sudan(code).decode(draw.word(code, 10)[1])) <= 2


def false_cubes_differ(draw):
    draw.assume(draw.field.order() > 60)
    x, y = draw.element(), draw.element()
    return x**3 != y**3 or x == y


def false_every_term_occurs(draw):
    return len(draw.polynomial(2).terms) == 3
