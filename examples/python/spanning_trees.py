"""k spanning trees that share no edge, and cost the least together.

    python3 spanning_trees.py FILE K     with a line END END COST for each edge

The elements are k copies of each edge. One matroid wants a forest in each copy of the graph, and
the other allows one copy of each edge. For a NetworkX graph, pass graph.nodes and
graph.edges(data="weight").
"""

import sys
from fractions import Fraction
from pathlib import Path
from typing import Collection, Hashable, Iterable

import polyflow

Edge = tuple[Hashable, Hashable, Fraction]


def cheapest_trees(
    nodes: Collection[Hashable], edges: Iterable[Edge], k: int
) -> list[list[Edge]] | None:
    edge_of = dict(enumerate(edges))
    copies = {(e, i): edge for e, edge in edge_of.items() for i in range(k)}
    forests = polyflow.Graphic({(e, i): ((u, i), (v, i)) for (e, i), (u, v, _) in copies.items()})
    once = polyflow.Laminar([(1, [(e, i) for i in range(k)]) for e in edge_of])
    weights = {copy: -cost for copy, (_, _, cost) in copies.items()}
    found = polyflow.intersect(forests, once, weights=weights, largest=True)
    if found.size < k * (len(nodes) - 1):
        return None
    return [[edge for e, edge in edge_of.items() if found.amounts[e, i]] for i in range(k)]


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    rows = [line.split() for line in Path(sys.argv[1]).read_text().splitlines() if line.strip()]
    edges: list[Edge] = [(u, v, Fraction(cost)) for u, v, cost in rows]
    trees = cheapest_trees({end for edge in edges for end in edge[:2]}, edges, int(sys.argv[2]))
    if trees is None:
        sys.exit(f"The graph has no {sys.argv[2]} spanning trees that share no edge.")
    print(f"The cheapest trees cost {sum(cost for tree in trees for _, _, cost in tree)}.")
    for tree in trees:
        print(", ".join(f"{u}--{v}" for u, v, _ in tree))
