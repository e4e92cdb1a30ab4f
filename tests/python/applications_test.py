"""The applications' answers, held against their witnesses in Python's own terms."""

import math
import random
from fractions import Fraction

import networkx
import pandas
import pytest
from support import subsets

import polyflow
from polyflow import InputError, intersect, partition, schedule


def random_coverage(draw, elements):
    items = [(Fraction(draw.randint(1, 9), 2), set(draw.sample(elements, 2))) for _ in range(4)]
    return lambda x: sum(weight for weight, members in items if members & x)


@pytest.mark.parametrize("size", [5, 14])
def test_an_intersection_meets_its_witness(size):
    elements = [f"x{i}" for i in range(size)]
    for seed in range(8):
        draw = random.Random(seed)
        ranks = {name: random_coverage(draw, elements) for name in ("first", "second")}
        answer = intersect(*ranks.values(), elements, bounds={"x1": "1/3"})
        assert answer.size == sum(answer.amounts.values()) and answer.amounts["x1"] * 3 <= 1
        assert answer.size == sum(part.limit for part in answer.witness.values())
        assert sorted(e for part in answer.witness.values() for e in part[0]) == sorted(elements)
        assert (answer.condition is None) == (size <= 12)
        for name, rank in ranks.items():
            assert answer.witness[name].limit == rank(answer.witness[name].elements)
            for x in subsets(answer.elements):
                assert sum(answer.amounts[e] for e in x) <= rank(x)


def test_elements_are_matched_by_name_and_not_by_order():
    first = polyflow.Concave({"a": 1, "b": 5}, [(0, 1)])
    second = polyflow.Concave({"b": 4, "a": 2}, [(0, 1)])
    assert intersect(first, second).amounts == {"a": 1, "b": 4}
    assert intersect(len, len, []).size == 0
    with pytest.raises(InputError, match="differ in .'c'."):
        intersect(first, polyflow.Rank(len, "abc"))
    with pytest.raises(InputError, match="no elements"):
        intersect(first, second, bounds={"c": 1})
    with pytest.raises(polyflow.UsageError, match="`elements`"):
        intersect(len, len)
    with pytest.raises(InputError, match="is 'b'"):
        intersect(first, lambda x: len(x) ** 2)


def test_a_repaired_intersection_says_so():
    answer = intersect(polyflow.Rank(lambda x: math.sqrt(len(x)), tolerance=1e-9), len, "abcd")
    assert answer.interval[0] <= 2 <= answer.interval[1] and "repaired" in repr(answer)


def test_an_exception_leaves_an_application():
    calls = iter(range(40))
    with pytest.raises(StopIteration):
        intersect(lambda x: len(x) + 0 * next(calls), len, range(14))


def test_forests_and_their_witness():
    graph = networkx.MultiGraph(networkx.complete_graph("abcde"))
    graph.add_edges_from(["ab", "cc"])
    answer = partition(graph)
    assert (len(answer.sets), answer.left_out) == (3, {("c", "c", 0)})
    assert sum(map(len, answer.sets)) == 11
    assert all(networkx.is_forest(graph.edge_subgraph(edges)) for edges in answer.sets)
    assert answer.witness_rank == len(graph.edge_subgraph(answer.witness)) - 1
    assert len(answer.witness - answer.left_out) > 2 * answer.witness_rank
    assert len(partition(graph, sets=2).left_out) == 4


def test_partitions_of_callables_and_unions():
    answer = partition(lambda x: min(len(x), 3), elements=range(14))
    assert (len(answer.sets), answer.witness_rank) == (5, 3) and answer.condition
    union = partition(polyflow.Cardinality([1]), lambda x: len(x & {"a"}), elements="abc")
    assert (union.sets[1], len(union.left_out)) == ({"a"}, 1)
    for wrong in ({"sets": 0}, {"sets": 2**32 + 1}, {}):
        with pytest.raises(ValueError):
            partition(lambda x: len(x) / 2, elements="ab", **wrong)


def test_schedules():
    jobs = {"render": (12, 0, 5), "backup": (6, 0, 8), "report": (4.5, 3, 6)}
    answer = schedule(jobs, [3, 2])
    assert answer.feasible and not answer.overloaded
    for name, (work, release, deadline) in jobs.items():
        slices = [s for s in answer.slices if s.job == name]
        assert sum((s.end - s.start) * [3, 2][s.machine] for s in slices) == work
        assert all(release <= s.start < s.end <= deadline for s in slices)
    frame = pandas.DataFrame(jobs, ["work", "release", "deadline"]).T
    assert schedule(frame[["deadline", "work", "release"]], [3, 2]) == answer
    late = schedule(jobs.values(), [2])
    assert (late.feasible, late.undone) == (False, late.needed - late.available)
    assert late.needed == sum(list(jobs.values())[job][0] for job in late.overloaded)
    with pytest.raises(InputError, match="is 'x'"):
        schedule({"x": (1, 5, 2)}, [1])


@pytest.mark.parametrize("largest", [False, True])
def test_a_weighted_intersection_is_the_best_of_all_sets_and_meets_its_witness(largest):
    for seed in range(25):
        draw = random.Random(seed)
        edges = {name: (draw.randrange(5), draw.randrange(5)) for name in "abcdefg"}
        colours = {name: draw.randrange(4) for name in edges}
        weights = {name: Fraction(draw.randint(-9, 20), 3) for name in reversed(edges)}

        def forest(x):
            graph = networkx.MultiGraph([edges[name] for name in x])
            return len(graph) - networkx.number_connected_components(graph)

        def rainbow(x):
            return len({colours[name] for name in x})

        def score(x):
            return len(x) * largest, sum(weights[name] for name in x)

        answer = intersect(polyflow.Graphic(edges), rainbow, weights=weights, largest=largest)
        common = [x for x in subsets(edges) if len(x) == rainbow(x) and len(x) == forest(x)]
        assert answer.elements in common and answer.size == len(answer.elements)
        assert score(answer.elements) == max(map(score, common))
        assert answer.weight == score(answer.elements)[1]
        shares = answer.shares.values()
        assert sum(share.limit for share in shares) - answer.shift * answer.size == answer.weight
        for name, weight in weights.items():
            assert sum(share.weights[name] for share in shares) == weight + answer.shift
        second = answer.shares["second"]
        colourful = (x for x in subsets(edges) if len(x) == rainbow(x))
        assert second.limit == max(sum(second.weights[name] for name in x) for x in colourful)
        assert sum(part.limit for part in answer.witness.values()) == answer.size * largest


def test_the_forms_of_weights():
    def heaviest(weights, **options):
        return intersect(polyflow.Cardinality([2, 1]), len, "ba", weights=weights, **options)

    for weights in ([1, "1e30"], {"a": 10**30, "b": 1}, pandas.Series({"a": "1e30", "b": "1"})):
        assert heaviest(weights, bounds={"a": "1/2"}).weight == 10**30 // 2 + 1
    assert intersect(len, len, [], weights=[]).weight == 0
    assert intersect(len, len, "ab").weight is None
    for weights in ({"a": 1}, {"a": 1, "b": 1, "c": 1}, [1], [1, math.inf]):
        with pytest.raises(ValueError):
            heaviest(weights)
    with pytest.raises(TypeError):
        heaviest("12")
    with pytest.raises(InputError, match="tolerance"):
        intersect(polyflow.Rank(len, tolerance=1e-9), len, "ab", weights=[1, 2])


def test_a_list_never_follows_the_order_in_which_groups_name_elements():
    loop_and_edge = polyflow.Graphic([(0, 0), (0, 1)])
    assert intersect(loop_and_edge, polyflow.Laminar([(1, [1]), (1, [0])])).elements == {1}
    one = polyflow.Laminar([(1, [1, 0])])
    assert intersect(one, one, weights=[5, 1]).elements == {0}
    network = polyflow.Network("s", "t", [("s", "t")] * 2)
    network.add_function("t", "in", polyflow.Coverage([(5, [1]), (2, [0])]), [0, 1])
    assert network.solve().flow == (2, 5)

    named = polyflow.Laminar([(1, "ba")])
    with pytest.raises(InputError, match="no order"):
        intersect(named, named, weights=[5, 1])
    with pytest.raises(InputError, match="no order"):
        partition(named, loop_and_edge)
    with pytest.raises(InputError, match="no order"):
        network.add_function("s", "out", named, [0, 1])
    assert intersect(named, named, "ab", weights=[5, 1]).elements == {"a"}
    edges = polyflow.Graphic({"a": (0, 1), "b": (1, 2)})
    assert intersect(named, edges, weights=[5, 1]).elements == {"a"}
