# Sage's numbers and matroids, against Sage's own algorithms. sage_test.sh runs it.
import polyflow

for number, meant in [(3, "3"), (7/3, "7/3"), (0.5, "1/2"), (RDF(0.25), "1/4"), (oo, "inf"),
                      (RealField(200)(2^100 + 1), str(2^100 + 1))]:
    assert str(polyflow.Network(0, 1, [(0, 1, number)]).solve().value) == meant, number

solution = polyflow.Network(0, 1, [(0, 1, 7/3), (0, 1, 2/3)]).solve()
first = solution.flow[0]
assert solution.value == 3 == sum(solution.flow) and 7/3 == first and first != 2 and not first != 7/3
assert 2 < first < 3 and first >= 2.0 and first^2 == 49/9 and QQ(first) == 7/3
assert 3 * first == first * 3 == 7 and 1 - first == -4/3 and 1 / first == 3/7 and -first + 1 < 0
assert len({first, solution.flow[0]}) == 1

named = matroids.named_matroids
k6 = Matroid(groundset=range(15), graph=graphs.CompleteGraph(6))
set_random_seed(1)
linear = [Matroid(random_matrix(field, 4, 15)) for field in (GF(2), GF(3), GF(5), GF(4), QQ)]
pairs = [(named.Fano(), named.NonFano().dual()), (named.Vamos(), named.P8()),
         (k6, matroids.Uniform(4, 15)), (k6.dual(), k6)] + [(k6, other) for other in linear]
for first, second in pairs:
    answer = polyflow.intersect(first, second)
    assert answer.size == len(first.intersection(second))
    assert first.is_independent(answer.elements) and second.is_independent(answer.elements)
    parts = answer.witness
    assert first.rank(parts["first"].elements) + second.rank(parts["second"].elements) == answer.size
    weights = {e: randint(1, 30) / 7 for e in sorted(first.groundset())}
    heaviest = polyflow.intersect(first, second, weights=weights)
    assert heaviest.weight == sum(weights[e] for e in first.intersection(second, weights))
    assert first.is_independent(heaviest.elements) and second.is_independent(heaviest.elements)
    raised = {e: 1000 - weight for e, weight in weights.items()}
    lightest = polyflow.intersect(first, second, weights={e: -weights[e] for e in weights}, largest=True)
    assert lightest.weight == -sum(weights[e] for e in first.intersection(second, raised))
    for matroid in (first, second):
        answer = polyflow.partition(matroid)
        assert answer.left_out == matroid.loops()
        assert all(matroid.is_independent(part) for part in answer.sets)
        assert len(answer.witness - answer.left_out) > (len(answer.sets) - 1) * matroid.rank(answer.witness)

assert polyflow.intersect(k6, linear[0]).condition is None
assert polyflow.intersect(k6, linear[4]).condition
assert polyflow.intersect(lambda x: min(len(x), 5) / 3, len, range(14)).size == 5/3
assert polyflow.intersect(polyflow.Linear(matrix(GF(3), [[1, 2], [2, 1]]), 3), len).size == 1
assert polyflow.Network.with_supplies({0: 1/2, 1: -1/2}, [(0, 1, 1/3, oo, -2/3)]).solve().cost == -1/3
assert polyflow.schedule({"a": (7/2, 0, 1)}, [3]).undone == 1/2
# PARI works only in the thread that started it.
assert polyflow.intersect(lambda x: len(factor(prod(Primes()[i] for i in x))), len, range(14)).size == 14
print("Sage agrees")
