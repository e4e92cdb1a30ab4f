"""What only the answer to a network with costs has."""

from __future__ import annotations

import functools
from fractions import Fraction
from typing import Hashable, NamedTuple

from . import _numbers
from ._library import decode
from ._numbers import Value
from ._run import Session

CHECKS = ("feasible", "cost", "proof", "maximal", "lp", "integral")


class Dual(NamedTuple):
    """Potentials d and prices (a, b). A reduced cost is cost + d[tail] - d[head] + a + b."""

    potentials: dict[Hashable, Fraction]  # of a file's nodes, idle ones may be left out
    prices: tuple[tuple[Fraction, Fraction], ...]  # for each arc, at its tail and at its head


class Optimum(NamedTuple):
    """The LP's answer to a network with costs. What the outcome lacks is None."""

    outcome: str
    cost: Value | None
    value: Value | None


def get_dual(session: Session, call: str) -> Dual:
    number = functools.cache(lambda text: _numbers.fraction(decode(text)))
    with session.handle.held():
        dual = session.handle.call(call).contents
        found = dict(zip(dual.nodes[:dual.node_count], dual.potentials[:dual.node_count]))
        ends = dual.tail_prices[:dual.arc_count], dual.head_prices[:dual.arc_count]
    # Nodes that are named by integers leave gaps in C's numbers.
    network, numbering = session.network, session.numbering
    in_file = network._origin.node_count if network._origin else 0
    potentials = {node: number(text) for node, text in found.items() if node <= in_file}
    named = {name: number(found.get(numbering.number(name), b"0")) for name in network._names}
    return Dual({**potentials, **named}, tuple((number(a), number(b)) for a, b in zip(*ends)))
