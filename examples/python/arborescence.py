"""A cheapest arborescence: a tree of arcs along which the root reaches every node.

    python3 arborescence.py FILE ROOT     with a line TAIL HEAD COST for each arc

It is a forest that enters every node but the root once, so it is independent in two matroids.
For a NetworkX graph, pass graph.nodes and graph.edges(data="weight").
"""

import sys
from fractions import Fraction
from pathlib import Path
from typing import Hashable, Iterable

import polyflow

Arc = tuple[Hashable, Hashable, Fraction]


def cheapest_arborescence(
    nodes: Iterable[Hashable], arcs: Iterable[Arc], root: Hashable
) -> list[Arc] | None:
    usable = {e: arc for e, arc in enumerate(arcs) if arc[1] != root}
    entering: dict[Hashable, list[int]] = {node: [] for node in nodes if node != root}
    for e, (_, head, _) in usable.items():
        entering[head].append(e)
    forests = polyflow.Graphic({e: (tail, head) for e, (tail, head, _) in usable.items()})
    one_each = polyflow.Laminar([(1, group) for group in entering.values() if group])
    weights = {e: -cost for e, (_, _, cost) in usable.items()}
    found = polyflow.intersect(forests, one_each, weights=weights, largest=True)
    if found.size < len(entering):
        return None
    return [arc for e, arc in usable.items() if found.amounts[e]]


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    rows = [line.split() for line in Path(sys.argv[1]).read_text().splitlines() if line.strip()]
    arcs: list[Arc] = [(tail, head, Fraction(cost)) for tail, head, cost in rows]
    tree = cheapest_arborescence({end for arc in arcs for end in arc[:2]}, arcs, sys.argv[2])
    if tree is None:
        sys.exit(f"{sys.argv[2]} does not reach every node.")
    print(f"A cheapest arborescence costs {sum(cost for _, _, cost in tree)}.")
    for arc in tree:
        print(*arc)
