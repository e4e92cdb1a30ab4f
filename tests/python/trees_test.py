"""The examples of weighted intersection, against NetworkX and against trying every choice."""

import itertools
import random
import runpy
import sys
from collections import Counter
from fractions import Fraction

import networkx
import pytest
from support import ROOT

EXAMPLES = ROOT / "examples/python"
cheapest_arborescence = runpy.run_path(str(EXAMPLES / "arborescence.py"))["cheapest_arborescence"]
cheapest_trees = runpy.run_path(str(EXAMPLES / "spanning_trees.py"))["cheapest_trees"]


def random_edges(draw, nodes, count):
    """With loops, parallel edges, ties, and costs of either sign."""
    unit = draw.choice([1, 1, Fraction(1, 7), 10**25])
    return [
        (draw.choice(nodes), draw.choice(nodes), unit * draw.randint(-3, 12)) for _ in range(count)
    ]


def graph_of(kind, nodes, edges):
    graph = kind()
    graph.add_nodes_from(nodes)
    graph.add_weighted_edges_from(edges)
    return graph


def cost_of(edges):
    return sum(cost for _, _, cost in edges)


def is_tree(nodes, edges):
    return networkx.is_tree(graph_of(networkx.MultiGraph, nodes, edges))


def is_arborescence(nodes, arcs, root):
    return Counter(head for _, head, _ in arcs) == Counter(set(nodes) - {root}) and is_tree(
        nodes, arcs
    )


def arborescence_cost(nodes, arcs, root):
    tree = cheapest_arborescence(nodes, arcs, root)
    if tree is None:
        return None
    assert is_arborescence(nodes, tree, root) and Counter(tree) <= Counter(arcs)
    return cost_of(tree)


def trees_cost(nodes, edges, k):
    trees = cheapest_trees(nodes, edges, k)
    if trees is None:
        return None
    assert len(trees) == k and all(is_tree(nodes, tree) for tree in trees)
    assert Counter(itertools.chain(*trees)) <= Counter(edges)
    return sum(map(cost_of, trees))


def assert_both_outcomes(costs):
    assert len(costs) / 10 < costs.count(None) < len(costs) * 9 / 10


def test_no_arborescence_is_cheaper():
    draw, costs = random.Random(1), []
    for _ in range(150):
        nodes = "rabcd"[: draw.randint(1, 5)]
        arcs = random_edges(draw, nodes, draw.randint(0, 14))
        choices = itertools.product(*([arc for arc in arcs if arc[1] == v] for v in nodes[1:]))
        trees = [tree for tree in choices if is_arborescence(nodes, tree, "r")]
        costs.append(arborescence_cost(nodes, arcs, "r"))
        assert costs[-1] == min(map(cost_of, trees), default=None)
    assert_both_outcomes(costs)


def test_the_arborescence_costs_what_networkx_finds():
    draw, costs = random.Random(2), []
    for _ in range(60):
        nodes = range(draw.randint(2, 25))
        graph = graph_of(networkx.DiGraph, nodes, random_edges(draw, nodes, 4 * len(nodes)))
        costs.append(arborescence_cost(graph.nodes, graph.edges(data="weight"), 0))
        # NetworkX takes any root, so only ours may be without an arc into it.
        graph.remove_edges_from([*graph.in_edges(0), *networkx.selfloop_edges(graph)])
        try:
            tree = networkx.minimum_spanning_arborescence(graph)
            assert costs[-1] == cost_of(tree.edges(data="weight"))
        except networkx.NetworkXException:
            assert costs[-1] is None
    assert_both_outcomes(costs)


def test_one_tree_costs_what_networkx_finds():
    draw, costs = random.Random(3), []
    for _ in range(60):
        nodes = range(draw.randint(1, 40))
        graph = graph_of(networkx.MultiGraph, nodes, random_edges(draw, nodes, 2 * len(nodes)))
        forest = networkx.minimum_spanning_tree(graph).edges(data="weight")
        costs.append(trees_cost(graph.nodes, graph.edges(data="weight"), 1))
        assert costs[-1] == (cost_of(forest) if networkx.is_connected(graph) else None)
    assert_both_outcomes(costs)


@pytest.mark.parametrize("k, most_nodes", [(2, 5), (3, 3)])
def test_no_disjoint_trees_are_cheaper(k, most_nodes):
    draw, costs = random.Random(k), []
    for _ in range(60):
        nodes = range(draw.randint(2, most_nodes))
        edges = random_edges(draw, nodes, draw.randint(6, 11))
        choices = itertools.combinations(range(len(edges)), len(nodes) - 1)
        trees = [tree for tree in choices if is_tree(nodes, [edges[e] for e in tree])]
        unions = {frozenset().union(*some) for some in itertools.combinations(trees, k)}
        disjoint = [union for union in unions if len(union) == k * (len(nodes) - 1)]
        costs.append(trees_cost(nodes, edges, k))
        assert costs[-1] == min((cost_of(edges[e] for e in u) for u in disjoint), default=None)
    assert_both_outcomes(costs)


def run(monkeypatch, script, *arguments):
    monkeypatch.setattr(sys, "argv", [script, *map(str, arguments)])
    runpy.run_path(str(EXAMPLES / script), run_name="__main__")


def test_the_scripts_read_a_file(tmp_path, monkeypatch, capsys):
    path = tmp_path / "graph.txt"
    path.write_text("r a 5\nr b 7\na b 1\n\nb c 2\nc a 0.5\nr c 4\n")
    run(monkeypatch, "arborescence.py", path, "r")
    assert capsys.readouterr().out == "A cheapest arborescence costs 11/2.\na b 1\nc a 1/2\nr c 4\n"
    run(monkeypatch, "spanning_trees.py", path, 2)
    assert capsys.readouterr().out.startswith("The cheapest trees cost 39/2.\n")
    with pytest.raises(SystemExit, match="a does not reach every node"):
        run(monkeypatch, "arborescence.py", path, "a")
    with pytest.raises(SystemExit, match="no 3 spanning trees"):
        run(monkeypatch, "spanning_trees.py", path, 3)
