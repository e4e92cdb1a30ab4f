"""Networks with costs, and their solutions."""

import copy
import math
import pickle
import random
from fractions import Fraction

import numpy
import pytest
from support import EXCHANGE, ROOT, command, subsets

import polyflow
from polyflow import CheckFailed, InputError, Network, UsageError

CHEAPEST = ROOT / "examples/cheapest.pmf"
STORED = ROOT / "tests/data/costs"


def routes(network=None):
    network = network or Network.with_supplies({"mine": 7, "port": -7})
    network.add_arcs([("mine", "port", None, 1), ("mine", "port", 0, math.inf, 2)])
    network.add_arc("mine", "port", cost=4, lower=1)
    network.add_function("port", "in", polyflow.Cardinality([4, 2, 1]))
    return network


def test_the_stored_cases_have_the_commands_answers():
    for row in (STORED / "EXPECTED.tsv").read_text().splitlines()[1:]:
        name, cost = row.split()
        solution = polyflow.read(STORED / name).solve()
        assert solution.verify(lp=True)["lp"].verdict == "pass"
        assert solution.text() == command("solve", STORED / name)
        assert solution.text("json") == command("solve", "--json", STORED / name)
        if cost == "infeasible":
            assert solution.lp_optimum() == (solution.outcome, None, None) == (cost, None, None)
        else:
            wanted = -math.inf if cost == "-inf" else Fraction(cost)
            assert solution.cost == solution.lp_optimum().cost == wanted


def test_a_built_network_is_that_of_the_file():
    built, read = routes(), polyflow.read(CHEAPEST)
    assert built.text() == read.text() + "e 1\ne 2\ne 3\n"
    assert built.supplies == {"mine": 7, "port": -7} and read.supplies == {1: 7, 2: -7}
    for network in (built, read):
        assert (network.costs, network.lower_bounds) == ((1, 2, 4), (0, 0, 1))
        assert network.has_costs and network.source is network.sink is None
        solution = network.solve()
        assert (solution.outcome, solution.cost, solution.flow) == ("optimal", 12, (4, 2, 1))
        assert " ".join(solution.verify()) == "feasible cost proof maximal lp integral"
        assert repr(solution) == "<polyflow.Solution of cost 12>" and solution.augmentations > 0
        assert network._repr_svg_() is solution._repr_svg_() is None


def test_the_duals_give_the_bounds_of_the_manual():
    def bound(dual, costs):
        (d, prices), heads = dual, sorted((b for _, b in dual.prices), reverse=True)
        reduced = [c + d["mine"] - d["port"] + a + b for c, (a, b) in zip(costs, prices)]
        assert min(reduced) >= 0
        greedy = sum(price * step for price, step in zip(heads, [4, 2, 1]))
        return reduced[2] + 7 * (d["port"] - d["mine"]) - greedy

    solution = routes(Network("mine", "port")).solve()
    assert (solution.value, solution.interval, solution.lp_interval()) == (7, (7, 7), (7, 7))
    assert bound(solution.dual, [1, 2, 4]) == solution.cost == 12
    assert bound(solution.cut_dual, [0, 0, 0]) == 0
    assert solution.cut_dual.potentials["port"] > solution.cut_dual.potentials["mine"]


def test_potentials_are_those_of_the_named_nodes():
    network = Network.with_supplies({4: 1, "x": -1, 10**8: 0}, [(4, "x", None, "1e40")])
    network.add_arc("idle", "idle", 1)
    potentials = network.solve().dual.potentials
    assert set(potentials) == set(network.nodes) == {4, "x", 10**8, "idle"}
    assert potentials["x"] - potentials[4] == 10**40


def test_the_other_outcomes():
    infeasible = Network.with_supplies({1: 2, 2: -2}, [(1, 2, 1)]).solve()
    assert repr(infeasible) == "<polyflow.Solution: infeasible>"
    assert infeasible.dual.potentials[2] > infeasible.dual.potentials[1]
    for absent in ("cost", "flow"):
        with pytest.raises(UsageError, match="no flow is feasible"):
            getattr(infeasible, absent)
    cycle = Network(1, 2, [(1, 2, 3), (3, 4, None, 1), (4, 3, None, -2)]).solve()
    assert (cycle.outcome, cycle.cost, cycle.value) == ("unbounded_cost", -math.inf, 3)
    assert {step.arc for step in cycle.unbounded_cycle} == {1, 2} and cycle.unbounded_path is None
    path = Network(1, 2, [(1, 2, None, 1)]).solve()
    assert path.lp_optimum() == (path.outcome, None, path.value) == ("no_maximum", None, math.inf)
    assert str(path.unbounded_path) == "+1" and path.unbounded_cycle is None
    negative = Network(1, 2, [(1, 2, -5, -2, 3)]).solve()
    assert (negative.value, negative.cost, negative.lp_interval()) == (-2, -6, (-2, -2))
    for solution in (infeasible, cycle, path, negative):
        assert solution.verify(lp=True)["proof"].verdict == "pass"


def test_a_network_that_was_read_takes_additions():
    network = polyflow.parse("c p min 9 9\np min 2 1\nn 1 3\nn 2 -3\na 1 2 0 3 5\n")
    network.add_arcs([(1, "bypass", 2, Fraction(1, 3)), ("bypass", 2)])
    assert network.costs == (5, Fraction(1, 3), 0) and network.solve().cost == Fraction(17, 3)
    network.add_function("bypass", "out", lambda arcs: 1)
    assert network.solve().flow == (2, 1, 1)
    plain = polyflow.read(EXCHANGE)
    priced = plain.copy()
    priced.add_arc(plain.source, plain.sink, 2, cost=-3)
    assert (priced.solve().value, priced.solve().cost) == (8, -6)
    assert not plain.has_costs and set(plain.costs) == {0} and plain.supplies == {}


def test_rows_of_an_array():
    network = Network(1, 2, numpy.array([[1, 2, 1, 4, 3], [2, 1, 2, 9, 1]]))
    assert (network.solve().flow, network.solve().cost) == ((4, 2), 14)
    with pytest.raises(TypeError, match="2 to 5 items"):
        network.add_arcs(numpy.ones((1, 6)))


@pytest.mark.parametrize("size", [5, 13])
def test_callables_give_the_cost_of_their_kind(size):
    def solved(function):
        network = Network.with_supplies({"s": supply, "t": -supply}, arcs)
        network.add_function("t", "in", function)
        solution = network.solve()
        assert (solution.verify(lp=True).condition is None) == (function in unconditional)
        return solution.cost if solution.outcome == "optimal" else solution.outcome

    def rank(x):
        return sum(weight for weight, members in items if members & set(x))

    def room(flow, needed):
        # The items of a set that has the needed arcs, less the flow that only they can take.
        closed = [{e for e in flow if own[e] <= chosen} for chosen in subsets(range(3))]
        return min(rank(x) - sum(flow[e] for e in x) for x in closed if needed <= x)

    for seed in range(4):
        draw = random.Random(seed)
        own = [{e % 3, draw.randrange(3)} for e in range(size)]
        items = [(draw.randint(2, 9), {e for e in range(size) if i in own[e]}) for i in range(3)]
        arcs = [("s", "t", e < 2, None, Fraction(draw.randint(-9, 30), 7)) for e in range(size)]
        supply = draw.randint(2, 20)
        functions = [
            polyflow.Coverage(items),
            polyflow.Rank(rank),
            polyflow.PrefixRank(lambda x: [rank(x[:i + 1]) for i in range(len(x))]),
            polyflow.Delta(lambda flow, e: room(flow, {e})),
            polyflow.Feasibility(lambda flow: room(flow, set()) >= 0),
        ]
        unconditional = functions[:3 if size <= 12 else 1]
        assert len(set(map(solved, functions))) == 1


@pytest.mark.parametrize("terminals", [False, True])
def test_anyones_flow_is_judged(terminals):
    network = routes(Network("mine", "port") if terminals else None)
    assert network.solution_of([4, 2, 1]).verify()["proof"].verdict == "pass"
    short = "maximal" if terminals else "feasible"
    for flow, check in [([2, 4, 1], "proof"), ([5, 1, 1], "feasible"), ([4, 1, 1], short)]:
        with pytest.raises(CheckFailed) as caught:
            network.solution_of(flow).verify()
        assert caught.value.report[check].verdict == "fail"
    tied = Network.with_supplies({1: 1, 2: -1}, [(1, 2, 1, 3)] * 2)
    assert tied.solution_of(["1/3", "2/3"]).verify()["integral"].verdict == "na"


def test_files_and_pickles(tmp_path):
    network = routes()
    solution = network.solve()
    network.write(tmp_path / "network")
    solution.write(tmp_path / "solution")
    assert "no flow costs less" in command("verify", tmp_path / "network", tmp_path / "solution")
    twins = [pickle.loads(pickle.dumps(solution)), copy.deepcopy(solution)]
    assert [twin.augmentations for twin in twins] == [solution.augmentations] * 2
    for twin in (*twins, network.read_solution(tmp_path / "solution")):
        assert (twin.cost, twin.flow, twin.dual) == (12, solution.flow, solution.dual)
        twin.verify()
    assert pickle.loads(pickle.dumps(polyflow.read(CHEAPEST))).solve().cost == 12


@pytest.mark.parametrize("mistake", [
    lambda n: n.solve("queue"),
    lambda n: n.solve(algorithm="push"),
    lambda n: n.solve(algorithm="paths"),
    lambda n: n.solve(start=[4, 2, 1]),
    lambda n: n.solve(trace=True),
    lambda n: n.solve(limit=5),
    lambda n: n.dot(),
    lambda n: polyflow.Solver(n).augment(),
    lambda n: n.solve().cut,
    lambda n: n.solve().trace,
    lambda n: n.solve().audit(),
    lambda n: polyflow.read(EXCHANGE).solve().cost,
    lambda n: polyflow.read(EXCHANGE).solve().dual,
    lambda n: polyflow.read(EXCHANGE).solve().lp_optimum(),
])
def test_what_is_for_the_other_kind_of_network_is_refused(mistake):
    with pytest.raises(UsageError, match="costs"):
        mistake(routes(Network("mine", "port")))


@pytest.mark.parametrize("mistake", [
    lambda n: n.add_arc(1, 2, 3, lower=4),
    lambda n: n.add_arc(1, 2, -1, cost=4),
    lambda n: n.add_arc(1, 2, cost=math.inf),
    lambda n: n.add_arc(1, 2, lower=math.nan),
    lambda n: Network.with_supplies({1: math.inf}),
    lambda n: Network.with_supplies({math.nan: 1}),
    lambda n: (n.add_arc("mine", "port", lower=-1), n.solve()),
    lambda n: (n.add_function("mine", "out", polyflow.Rank(len, tolerance=1e-9)), n.solve()),
])
def test_bad_input(mistake):
    with pytest.raises(InputError):
        mistake(routes())
