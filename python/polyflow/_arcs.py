"""A network's arcs: those that a user adds, and those of a network that C read or generated."""

from __future__ import annotations

import functools
from ctypes import c_uint32
from fractions import Fraction
from typing import Any, Hashable, Iterable, NamedTuple, Sequence

from . import _numbers
from ._handle import Handle
from ._library import array, decode, lib
from ._names import Numbering
from ._numbers import Exact, Number, Value
from .errors import InputError


class Arc(NamedTuple):
    tail: Hashable
    head: Hashable
    capacity: Value


Added = tuple[Any, ...]
"""(tail, head, capacity), and then (lower, cost) if either was given. Infinity is None."""


def added_arc(tail: Hashable, head: Hashable, capacity: Number | None = None, *rest: Any) -> Added:
    """From a row of Network.add_arcs()."""
    if tail != tail or head != head:
        raise InputError("NaN cannot name a node")
    if not rest:
        return tail, head, _numbers.capacity(capacity)
    if len(rest) > 2:
        raise TypeError(f"an arc is a row of 2 to 5 items, not {3 + len(rest)}")
    lower, capacity, cost = (None, capacity, *rest)[-3:]
    if lower is None and cost is None:
        return added_arc(tail, head, capacity)
    least, price = (0 if number is None else _numbers.exact(number) for number in (lower, cost))
    most = _numbers.upper_bound(capacity)
    if most is not None and most < least:
        raise InputError(
            f"the capacity {capacity} from {tail!r} to {head!r} is below the lower bound {least}"
        )
    return tail, head, most, least, price


def terms(arc: Added) -> tuple[Exact, ...]:
    """Its lower bound and its cost."""
    return arc[3:] or (0, 0)


def _joined(numbers: Iterable[Exact | None]) -> bytes:
    return " ".join(map(_numbers.text, numbers)).encode()


def send(network: Handle, numbering: Numbering, arcs: Sequence[Added], has_costs: bool) -> None:
    tails, heads, capacities, *_ = zip(*arcs)
    ends = [array(c_uint32, map(numbering.number, nodes)) for nodes in (tails, heads)]
    if has_costs:
        lowers, costs = map(_joined, zip(*map(terms, arcs)))
        network.call("add_cost_arcs_text", *ends, lowers, _joined(capacities), costs, len(arcs))
    else:
        network.call("add_arcs_text", *ends, _joined(capacities), len(arcs))


class Costs(NamedTuple):
    lowers: list[Fraction]
    costs: list[Fraction]
    supplies: dict[Hashable, Fraction]


class Origin:
    """A network that C read or generated. It never changes, so copies share it."""

    def __init__(self, call: str, *arguments: Any) -> None:
        self.handle = Handle.create("network")
        self.handle.call(call, *arguments, long=True)
        self.node_count, self.arc_count = map(int, self.handle.call("network_size"))
        self.has_costs = bool(lib.network_has_costs(self.handle.pointer))

    @functools.cached_property
    def arcs(self) -> list[Arc]:
        with self.handle.held():
            tails, heads, capacities, count = self.handle.call("network_arcs")
            return list(map(Arc, tails[:count], heads[:count], _numbers.values(capacities)))

    @functools.cached_property
    def costs(self) -> Costs:
        if not self.has_costs:
            zeros = [_numbers.fraction("0")] * self.arc_count
            return Costs(zeros, zeros, {})
        with self.handle.held():
            found = self.handle.call("network_costs").contents
            texts = found.lowers, found.costs, found.supplies
            lowers, costs, supplies = (_numbers.fractions(decode(text)) for text in texts)
            return Costs(lowers, costs, dict(zip(found.nodes[:found.supply_count], supplies)))

    def text(self) -> bytes:
        return str(self.handle.call("write_network_text")).encode()

    def __reduce__(self) -> tuple[Any, ...]:
        text = self.text()
        return Origin, ("read_network_memory", text, len(text))
