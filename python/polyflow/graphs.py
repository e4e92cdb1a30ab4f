"""Maximal flows, minimum cuts and cheapest flows, as in NetworkX but exact and verified."""

from __future__ import annotations

import math
from fractions import Fraction
from typing import Any, Hashable, cast

from . import _numbers
from .network import Network
from .solution import Solution


def _require_terminals(graph: Any, source: Hashable, sink: Hashable) -> None:
    import networkx

    for node in (source, sink):
        if node not in graph:
            raise networkx.NetworkXError(f"node {node} not in graph")
    if source == sink:
        raise networkx.NetworkXError("source and sink are the same node")


def _arcs(graph: Any, source: Hashable, sink: Hashable, capacity: str) -> list[Any]:
    import networkx

    if graph.is_multigraph():
        raise networkx.NetworkXError("MultiGraph and MultiDiGraph not supported: use a Network")
    _require_terminals(graph, source, sink)
    # An undirected edge is listed from both of its ends.
    return [
        (tail, head, data.get(capacity))
        for tail, heads in graph.adjacency()
        for head, data in heads.items()
    ]


def _solve(network: Network, algorithm: str) -> Solution:
    import networkx

    solution = network.solve(algorithm=algorithm, trace=False)
    solution.verify()
    if solution.unbounded_path is not None:
        raise networkx.NetworkXUnbounded("Infinite capacity path, flow unbounded above.")
    return solution


def maximum_flow(
    graph: Any,
    source: Hashable,
    sink: Hashable,
    capacity: str = "capacity",
    *,
    algorithm: str = "auto",
) -> tuple[Fraction, dict[Any, dict[Any, Fraction]]]:
    """The value, and flow[u][v] for each edge. An edge without a capacity has no limit."""
    arcs = _arcs(graph, source, sink, capacity)
    solution = _solve(Network(source, sink, arcs), algorithm)
    flow: dict[Any, dict[Any, Fraction]] = {node: {} for node in graph}
    for (tail, head, _), amount in zip(arcs, solution.flow):
        flow[tail][head] = amount
        # As in NetworkX, only one of two opposite edges carries flow.
        if amount and flow[head].get(tail):
            both = min(amount, flow[head][tail])
            flow[tail][head], flow[head][tail] = amount - both, flow[head][tail] - both
    return cast(Fraction, solution.value), flow


def minimum_cut(
    graph: Any,
    source: Hashable,
    sink: Hashable,
    capacity: str = "capacity",
    *,
    algorithm: str = "auto",
) -> tuple[Fraction, tuple[set[Any], set[Any]]]:
    """The value, and the nodes on the source's and on the sink's side."""
    # NetworkX gives the least sink side, which is the least source side of the reversed network.
    arcs = [(head, tail, limit) for tail, head, limit in _arcs(graph, source, sink, capacity)]
    solution = _solve(Network(sink, source, arcs), algorithm)
    sink_side = set(solution.cut.source_side)
    return cast(Fraction, solution.value), (set(graph) - sink_side, sink_side)


def _finite(number: Any, owner: str, name: Any, what: str) -> Any:
    import networkx

    if _numbers.is_floating(number) and math.isinf(number):
        raise networkx.NetworkXError(f"{owner} {name!r} has infinite {what}")
    return _numbers.exact(number)


def _cost_arcs(graph: Any, capacity: str, weight: str, lower: str) -> list[Any]:
    """A row for each of graph.edges."""
    import networkx

    rows = []
    for tail, head, data in graph.edges(data=True):
        least = _finite(data.get(lower, 0), "edge", (tail, head), "lower bound")
        cost = _finite(data.get(weight, 0), "edge", (tail, head), "weight")
        most = _numbers.upper_bound(data.get(capacity))
        if most is not None and most < least:
            cause = "a capacity below its lower bound" if least else "negative capacity"
            raise networkx.NetworkXUnfeasible(f"edge {(tail, head)!r} has {cause}")
        rows.append((tail, head, least, most, cost))
    return rows


def _cheapest(network: Network, why_infeasible: str) -> Solution:
    import networkx

    solution = _solve(network, "auto")
    if solution.outcome == "infeasible":
        raise networkx.NetworkXUnfeasible(why_infeasible)
    if solution.unbounded_cycle is not None:
        raise networkx.NetworkXUnbounded("negative cycle with infinite capacity found")
    return solution


def _meet_demands(graph: Any, demand: str, capacity: str, weight: str, lower: str) -> Solution:
    import networkx

    if not graph.is_directed():
        raise networkx.NetworkXNotImplemented("not implemented for undirected type")
    if len(graph) == 0:
        raise networkx.NetworkXError("graph has no nodes")
    demands = graph.nodes(data=demand, default=0)
    supplies = {node: -_finite(amount, "node", node, "demand") for node, amount in demands}
    arcs = _cost_arcs(graph, capacity, weight, lower)
    if total := sum(supplies.values()):
        raise networkx.NetworkXUnfeasible(f"total node demand is not zero, but exactly {-total}")
    network = Network.with_supplies({node: x for node, x in supplies.items() if x}, arcs)
    return _cheapest(network, "no flow satisfies all node demands and lower bounds")


def _flow_dict(graph: Any, solution: Solution) -> dict[Any, dict[Any, Any]]:
    flow: dict[Any, dict[Any, Any]] = {node: {} for node in graph}
    for (tail, head, *key), amount in zip(graph.edges, solution.flow):
        if key:
            flow[tail].setdefault(head, {})[key[0]] = amount
        else:
            flow[tail][head] = amount
    return flow


def min_cost_flow(
    graph: Any,
    demand: str = "demand",
    capacity: str = "capacity",
    weight: str = "weight",
    *,
    lower: str = "lower",
) -> dict[Any, dict[Any, Any]]:
    """flow[u][v], or in a multigraph flow[u][v][key], of a cheapest flow that meets the demands.

    A node's demand is its inflow less its outflow. The arguments name attributes: a missing
    capacity is infinite, and any other is 0. Raises NetworkXUnfeasible or NetworkXUnbounded.
    """
    return _flow_dict(graph, _meet_demands(graph, demand, capacity, weight, lower))


def min_cost_flow_cost(
    graph: Any,
    demand: str = "demand",
    capacity: str = "capacity",
    weight: str = "weight",
    *,
    lower: str = "lower",
) -> Fraction:
    """What the flow of min_cost_flow() costs."""
    return cast(Fraction, _meet_demands(graph, demand, capacity, weight, lower).cost)


def max_flow_min_cost(
    graph: Any,
    source: Hashable,
    sink: Hashable,
    capacity: str = "capacity",
    weight: str = "weight",
    *,
    lower: str = "lower",
) -> dict[Any, dict[Any, Any]]:
    """The cheapest of the maximal flows, as min_cost_flow() gives one. Demands play no part.

    An undirected edge is two opposite arcs, and can have no lower bound.
    """
    import networkx

    _require_terminals(graph, source, sink)
    if not graph.is_directed():
        if any(least for _, _, least in graph.edges(data=lower, default=0)):
            raise networkx.NetworkXError("an undirected edge cannot have a lower bound")
        graph = graph.to_directed(as_view=True)
    network = Network(source, sink, _cost_arcs(graph, capacity, weight, lower))
    return _flow_dict(graph, _cheapest(network, "no flow satisfies all lower bounds"))
