"""The functions on graphs, against NetworkX's."""

import functools
import math
import operator
import random
from fractions import Fraction

import networkx
import pytest

import polyflow


def random_graph(seed):
    draw = random.Random(seed)
    graph = draw.choice([networkx.Graph, networkx.DiGraph])()
    nodes = ["s", "t", 0, 1, 7, (1, 2), "x", 2.5][:draw.randint(2, 8)]
    graph.add_nodes_from(nodes)
    for _ in range(draw.randint(0, 25)):
        limit = draw.choice([draw.randint(0, 9), Fraction(draw.randint(1, 30), 7)])
        data = {"limit": limit} if draw.random() < 0.85 else {}
        graph.add_edge(draw.choice(nodes), draw.choice(nodes), **data)
    return graph


@pytest.mark.parametrize("algorithm", ["auto", "paths", "push"])
def test_random_graphs(algorithm):
    unbounded = 0
    for seed in range(100):
        graph = random_graph(seed)
        problem = graph, "s", "t", "limit"
        try:
            expected, shape = networkx.maximum_flow(*problem)
        except networkx.NetworkXUnbounded:
            unbounded += 1
            for function in (polyflow.maximum_flow, polyflow.minimum_cut):
                with pytest.raises(networkx.NetworkXUnbounded):
                    function(*problem, algorithm=algorithm)
            continue
        assert polyflow.minimum_cut(*problem, algorithm=algorithm) == networkx.minimum_cut(*problem)
        value, flow = polyflow.maximum_flow(*problem, algorithm=algorithm)
        assert value == expected
        assert {u: set(flow[u]) for u in flow} == {u: set(shape[u]) for u in shape}
        for u in graph:
            net = sum(flow[u].values()) - sum(flow[v].get(u, 0) for v in graph)
            assert net == {"s": value, "t": -value}.get(u, 0)
            for v, amount in flow[u].items():
                assert 0 <= amount <= graph[u][v].get("limit", amount)
                assert not (amount and flow[v].get(u))
    assert 0 < unbounded < 50


@pytest.mark.parametrize("function", [polyflow.maximum_flow, polyflow.minimum_cut])
def test_mistakes(function):
    path = networkx.path_graph(2)
    for problem in ((path, 0, 0), (path, 0, 5), (networkx.MultiGraph(path), 0, 1)):
        with pytest.raises(networkx.NetworkXError):
            function(*problem)
    with pytest.raises(polyflow.InputError, match="negative"):
        function(networkx.Graph([(0, 1, {"capacity": -1})]), 0, 1)


def priced_graph(seed, kinds):
    """Some flow meets the demands and bounds of most, since it is drawn first."""
    draw = random.Random(seed)
    graph = draw.choice(kinds)()
    nodes = ["s", "t", 0, 1, 7, (1, 2), "x"][:draw.randint(2, 7)]
    graph.add_nodes_from(nodes, need=0)
    for _ in range(draw.randint(0, 16)):
        u, v, flow = draw.choice(nodes), draw.choice(nodes), draw.randint(0, 5)
        data = {"limit": flow + draw.randint(0, 5), "toll": draw.randint(-4, 12)}
        graph.add_edge(u, v, **{key: x for key, x in data.items() if draw.random() < 0.85})
        graph.nodes[u]["need"] -= flow
        graph.nodes[v]["need"] += flow
    return graph


def checked_cost(graph, flow, needs):
    cost, inflow = 0, dict.fromkeys(graph, 0)
    for edge, data in graph.edges.items():
        amount = functools.reduce(operator.getitem, edge, flow)
        assert data.get("lower", 0) <= amount <= data.get("limit", amount)
        cost += amount * data.get("toll", 0)
        inflow[edge[0]] -= amount
        inflow[edge[1]] += amount
    assert inflow == {node: needs.get(node, 0) for node in graph}
    return cost


def shape(flow):
    return {key: shape(part) for key, part in flow.items()} if isinstance(flow, dict) else None


def answer_or_error(function, *problem):
    try:
        return function(*problem)
    except (networkx.NetworkXUnfeasible, networkx.NetworkXUnbounded) as error:
        return type(error)


def has_negative_cycle_without_limit(graph):
    free = networkx.DiGraph()
    free.add_nodes_from(graph)
    # Of parallel edges, the cheapest comes last.
    for u, v, data in sorted(graph.edges(data=True), key=lambda edge: -edge[2].get("toll", 0)):
        if "limit" not in data:
            free.add_edge(u, v, toll=data.get("toll", 0))
    loops = networkx.selfloop_edges(free, data="toll")
    return any(toll < 0 for *_, toll in loops) or networkx.negative_edge_cycle(free, "toll")


def cost_by_networkx(graph):
    """With the lower bounds sent first. Its simplex method is given finite capacities, since it
    can cycle without them."""
    rest, sent = graph.copy(), 0
    for u, v, data in rest.edges(data=True):
        least = data.get("lower", 0)
        data["limit"] = data.get("limit", 1000) - least
        rest.nodes[u]["need"] += least
        rest.nodes[v]["need"] -= least
        sent += least * data.get("toll", 0)
    cost, flow = networkx.network_simplex(rest, "need", "limit", "toll")
    if has_negative_cycle_without_limit(graph):
        raise networkx.NetworkXUnbounded
    return sent + cost, flow


@pytest.mark.parametrize("lower", [False, True])
def test_cheapest_flows_of_random_graphs(lower):
    seen = set()
    for seed in range(150):
        graph = priced_graph(seed, [networkx.DiGraph, networkx.MultiDiGraph])
        for i, (*_, data) in enumerate(graph.edges(data=True) if lower else []):
            data["lower"] = (seed + i) % 4 - 2
        problem = graph, "need", "limit", "toll"
        expected = answer_or_error(cost_by_networkx, graph)
        cost = answer_or_error(polyflow.min_cost_flow_cost, *problem)
        flow = answer_or_error(polyflow.min_cost_flow, *problem)
        if isinstance(expected, type):
            assert cost is flow is expected
        else:
            assert cost == expected[0] == checked_cost(graph, flow, dict(graph.nodes(data="need")))
            assert shape(flow) == shape(expected[1])
        seen.add(expected if isinstance(expected, type) else None)
    assert len(seen) == 3


def test_cheapest_maximal_flows_of_random_graphs():
    bounded = 0
    for seed in range(150):
        graph = priced_graph(seed, [networkx.DiGraph, networkx.Graph])
        arcs = graph.to_directed()
        value = answer_or_error(networkx.maximum_flow_value, graph, "s", "t", "limit")
        flow = answer_or_error(polyflow.max_flow_min_cost, graph, "s", "t", "limit", "toll")
        if isinstance(value, type) or has_negative_cycle_without_limit(arcs):
            assert flow is networkx.NetworkXUnbounded
            continue
        bounded += 1
        expected = networkx.max_flow_min_cost(graph, "s", "t", "limit", "toll")
        needs = {"s": -value, "t": value}
        assert checked_cost(arcs, flow, needs) == checked_cost(arcs, expected, needs)
        assert shape(flow) == shape(expected)
    assert 75 < bounded < 150


def test_cheapest_flows_are_exact_and_take_networkxs_names():
    graph = networkx.MultiDiGraph()
    graph.add_node("s", demand=-10**30)
    graph.add_node("t", demand=10**30)
    graph.add_edge("s", "t", "slow", weight=Fraction(1, 3), capacity=math.inf)
    graph.add_edge("s", "t", "dear", weight=1, capacity=2, lower=0.5)
    assert polyflow.min_cost_flow_cost(graph) == Fraction(10**30 + 1, 3)
    assert polyflow.min_cost_flow(graph)["s"]["t"]["dear"] == 0.5
    graph["s"]["t"]["slow"]["capacity"] = 4
    assert polyflow.max_flow_min_cost(graph, "s", "t")["s"] == {"t": {"slow": 4, "dear": 2}}
    assert polyflow.max_flow_min_cost(graph, "t", "s")["s"] == {"t": {"slow": 0, "dear": 0.5}}


@pytest.mark.parametrize("kind, node, edge, error", [
    (networkx.Graph, {}, {}, networkx.NetworkXNotImplemented),
    (networkx.DiGraph, {"demand": 1}, {}, networkx.NetworkXUnfeasible),
    (networkx.DiGraph, {"demand": math.inf}, {}, networkx.NetworkXError),
    (networkx.DiGraph, {}, {"weight": -math.inf}, networkx.NetworkXError),
    (networkx.DiGraph, {}, {"capacity": -1}, networkx.NetworkXUnfeasible),
])
def test_cheapest_flows_raise_what_networkx_does(kind, node, edge, error):
    graph = kind([(1, 2, edge)])
    graph.add_node(1, **node)
    for module in (networkx, polyflow):
        with pytest.raises(error):
            module.min_cost_flow(graph)


def test_lower_bounds_that_cannot_be_met():
    for edge in ({"lower": 1}, {"lower": 2, "capacity": 1}):
        with pytest.raises(networkx.NetworkXUnfeasible, match="lower bound"):
            polyflow.max_flow_min_cost(networkx.DiGraph([(1, 2), (1, 3, edge)]), 1, 2)
    with pytest.raises(networkx.NetworkXError, match="undirected"):
        polyflow.max_flow_min_cost(networkx.Graph([(1, 2, {"lower": 1})]), 1, 2)
