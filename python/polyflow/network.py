"""Networks (§3): building, reading, writing and generating them."""

from __future__ import annotations

import copy
import re
import warnings
from fractions import Fraction
from typing import Any, Hashable, Iterable, Literal, Mapping, NamedTuple, Sequence

from . import _arcs, _numbers
from ._arcs import Added, Arc, Origin
from ._foreign import as_function
from ._handle import Handle
from ._library import Enumeration, FilePath, bounded, c_text, decode, lib
from ._names import Numbering, own_number
from ._numbers import Exact, Number
from ._sage import for_user
from .errors import Error, InputError, UsageError
from .functions import Function, Place, distinct
from .solution import Solution, read_solution
from .solver import Solver

Side = Literal["in", "out"]
_SIDES = Enumeration("side")


class _Use(NamedTuple):
    """A function at a side of a node."""

    node: Hashable
    side: Side
    function: Function
    arcs: tuple[int, ...] | None  # None for all of that side
    elements: tuple[Hashable, ...] | None  # None if they are the arcs


class Network:
    """A network whose nodes have any hashable names. Its arcs are 0, 1, ... as they are added.

    It is only a description: the library sees it, and checks the axioms, at each solve or write.
    Once an arc has a cost or a lower bound, the problem is the cheapest of the maximal flows. For
    supplies in place of a source and a sink, see with_supplies().
    """

    def __init__(self, source: Hashable, sink: Hashable, arcs: Iterable[Any] = ()) -> None:
        if len({source, sink}) == 1:
            raise InputError(f"{source!r} is both the source and the sink")
        self._begin((source, sink), {}, arcs)

    @classmethod
    def with_supplies(cls, supplies: Mapping[Any, Number], arcs: Iterable[Any] = ()) -> Network:
        """A network with costs, in which each node's outflow less inflow must be its supply.

        A demand is a negative supply, and a node that is not listed has 0.
        """
        if any(node != node for node in supplies.keys()):
            raise InputError("NaN cannot name a node")
        network = object.__new__(cls)
        network._begin((), {node: _numbers.exact(x) for node, x in supplies.items()}, arcs)
        return network

    def _begin(
        self, terminals: tuple[Hashable, ...], supplies: dict[Hashable, Exact], arcs: Iterable[Any]
    ) -> None:
        self._terminals, self._supplies = terminals, supplies
        self._has_costs = not terminals
        self._names = dict.fromkeys((*terminals, *supplies))
        self._origin: Origin | None = None  # what follows was added to it
        self._added: list[Added] = []
        self._uses: list[_Use] = []
        self._arcs: tuple[Arc, ...] = ()  # caches
        self._terms: tuple[tuple[Fraction, ...], ...] = (), ()
        self.add_arcs(arcs)

    def __copy__(self) -> Network:
        twin = object.__new__(type(self))
        vars(twin).update(vars(self))
        twin._added, twin._uses = list(self._added), list(self._uses)
        twin._names = dict(self._names)
        return twin

    def copy(self) -> Network:
        return copy.copy(self)

    def __repr__(self) -> str:
        ends = f"from {self.source!r} to {self.sink!r}" if self._terminals else "with supplies"
        costs = " with costs" if self._has_costs else ""
        return f"<polyflow.Network {ends}, {self.arc_count} arcs{costs}>"

    @property
    def source(self) -> Hashable:
        """None in a network with supplies, as the sink is."""
        return self._terminals[0] if self._terminals else None

    @property
    def sink(self) -> Hashable:
        return self._terminals[1] if self._terminals else None

    @property
    def has_costs(self) -> bool:
        """Whether it was given costs, lower bounds or supplies, even if they are 0."""
        return self._has_costs

    @property
    def supplies(self) -> dict[Hashable, Fraction]:
        """Those that were given."""
        if self._origin:
            return dict(self._origin.costs.supplies)
        return {node: for_user(Fraction(supply)) for node, supply in self._supplies.items()}

    @property
    def nodes(self) -> Sequence[Hashable]:
        if not self._origin:
            return tuple(self._names)
        numbered = range(1, self._origin.node_count + 1)
        named = [name for name in self._names if not own_number(name, len(numbered))]
        return (*numbered, *named) if named else numbered

    @property
    def arc_count(self) -> int:
        return len(self._added) + (self._origin.arc_count if self._origin else 0)

    @property
    def arcs(self) -> tuple[Arc, ...]:
        """Their ends and capacities. `lower_bounds` and `costs` have the rest."""
        if len(self._arcs) != self.arc_count:
            added = (
                Arc(tail, head, float("inf") if capacity is None else for_user(Fraction(capacity)))
                for tail, head, capacity, *_ in self._added
            )
            self._arcs = (*(self._origin.arcs if self._origin else ()), *added)
        return self._arcs

    @property
    def lower_bounds(self) -> tuple[Fraction, ...]:
        return self._arc_terms()[0]

    @property
    def costs(self) -> tuple[Fraction, ...]:
        return self._arc_terms()[1]

    def node_number(self, node: Hashable) -> int:
        """The node's number in files and messages, if the network were written as it is."""
        self._require_node(node)
        return self._numbering().number(node)

    def add_arc(
        self,
        tail: Hashable,
        head: Hashable,
        capacity: Number | None = None,
        *,
        cost: Number | None = None,
        lower: Number | None = None,
    ) -> int:
        """Returns the new arc. Without a capacity of its own, only functions limit it."""
        return self.add_arcs([(tail, head, lower, capacity, cost)])[0]

    def add_arcs(self, arcs: Iterable[Any]) -> range:
        """Adds rows such as an array's, or else none.

        A row is (tail, head), (tail, head, capacity), (tail, head, capacity, cost), or as in a file
        (tail, head, lower, capacity, cost).
        """
        rows = arcs.tolist() if hasattr(arcs, "tolist") else arcs
        if hasattr(arcs, "itertuples"):
            rows = arcs.itertuples(index=False)
        added = [_arcs.added_arc(*row) for row in rows]
        self._has_costs = self._has_costs or max(map(len, added), default=0) > 3
        self._names.update({end: None for arc in added for end in arc[:2]})
        self._added += added
        return range(self.arc_count - len(added), self.arc_count)

    def add_function(
        self,
        node: Hashable,
        side: Side,
        function: Any,
        arcs: Mapping[Any, int] | Iterable[int] | None = None,
    ) -> None:
        """Limits the flow on each set of some arcs "in" to a node or "out" of it.

        `function` is a Function, a callable that gives ranks, or a Sage matroid. `arcs` maps its
        elements to arcs, or lists the arcs in the order of its elements. Without `arcs`, the
        elements that it names are arcs; if it names none, it governs the whole side.
        """
        self._require_node(node)
        _SIDES[side]
        function = as_function(function)
        elements = function.elements
        governed: Any = elements if arcs is None else arcs
        if isinstance(arcs, Mapping):
            elements = tuple(arcs) if elements is None else elements
            if set(elements) != set(arcs):
                raise InputError("`arcs` must map exactly the function's elements")
            governed = [arcs[element] for element in elements]
        elif arcs is not None:
            function._require_order("`arcs` as a mapping")
        if governed is not None:
            governed = tuple(bounded(arc, "an arc", self.arc_count) for arc in distinct(governed))
            _require_size(function, governed)
        self._uses.append(_Use(node, side, function, governed, elements))

    def solve(self, rule: str = "lex", **settings: Any) -> Solution:
        """A maximal flow and a minimum cut, or a cheapest flow. See Solver for the settings."""
        return Solver(self, rule, **settings).solve()

    def read_solution(self, path: FilePath, trace: FilePath | None = None) -> Solution:
        """Anyone's solution file, to verify; with the file of its trace, to audit."""
        return read_solution(self, "file", c_text(path), None if trace is None else c_text(trace))

    def solution_of(self, flow: Iterable[Number]) -> Solution:
        """The claim that a flow, with an amount for each arc, is maximal: verify() decides it.

        With costs, the claim is also that it is cheapest. It gets the engine's potentials and
        prices, which prove any cheapest flow and no other.
        """
        amounts = [_numbers.exact(amount) for amount in flow]
        if len(amounts) != self.arc_count:
            raise UsageError(f"the flow has {len(amounts)} amounts for {self.arc_count} arcs")
        number = self._numbering().number
        source = number(self.source)
        rows = [(number(arc.tail), number(arc.head), x) for arc, x in zip(self.arcs, amounts)]
        value = sum(x * ((tail == source) - (head == source)) for tail, head, x in rows)
        lines = "".join(f"f {tail} {head} {_numbers.text(x)}\n" for tail, head, x in rows)
        claim = self._cost_claim(amounts, value) if self._has_costs else f"s {_numbers.text(value)}"
        return read_solution(self, "memory", f"{claim}\n{lines}".encode(), None)

    def _cost_claim(self, flow: list[Exact], value: Exact) -> str:
        cost = sum(x * price for x, price in zip(flow, self.costs))
        lines = [f"s {_numbers.text(cost)}"]
        if self._terminals:
            lines.append(f"v {_numbers.text(value)}")
        return "\n".join(lines + re.findall(r"(?m)^[dyuw] .*", self.solve().text()))

    def write(self, path: FilePath) -> None:
        """Writes a .pmf file, whole or not at all. It has numbers for nodes: see node_number()."""
        self._build()[0].call("write_network_file", c_text(path), long=True)

    def text(self) -> str:
        """What write() would write."""
        return str(self._build()[0].call("write_network_text", long=True))

    def dot(self) -> str:
        """A drawing, for Graphviz."""
        return Solver(self).dot()

    def _repr_svg_(self) -> str | None:
        try:
            return Solver(self)._repr_svg_() if self.arc_count <= Solver._LARGEST_DRAWN else None
        except Error:
            return None  # a network that is half built still has its repr

    def _require_node(self, node: Hashable) -> None:
        if node not in self._names:
            if not (self._origin and own_number(node, self._origin.node_count)):
                raise UsageError(f"there is no node {node!r}: add its arcs first")

    def _arc_terms(self) -> tuple[tuple[Fraction, ...], ...]:
        if len(self._terms[0]) != self.arc_count:
            first = self._origin.costs[:2] if self._origin else ([], [])
            self._terms = tuple(
                (*first[i], *(for_user(Fraction(_arcs.terms(arc)[i])) for arc in self._added))
                for i in (0, 1)
            )
        return self._terms

    def _numbering(self) -> Numbering:
        return Numbering(self._names, self._origin.node_count if self._origin else 0)

    def _build(self) -> tuple[Handle, Numbering]:
        """The C network, which nothing changes afterwards."""
        numbering = self._numbering()
        if self._origin and not self._added and not self._uses:
            return self._origin.handle, numbering
        handle = Handle.create("network")
        handle.explain = numbering.explain
        if self._origin:
            header = rb"\1 %d" % numbering.count
            text = re.sub(rb"(?m)^(p \w+) \d+", header, self._origin.text(), count=1)
            handle.call("read_network_memory", text, len(text), long=True)
        elif self._terminals:
            handle.call("set_nodes", numbering.count, *map(numbering.number, self._terminals))
        else:
            handle.call("set_supply_nodes", numbering.count)
            for node, supply in self._supplies.items():
                handle.call("set_supply", numbering.number(node), _numbers.to_c(supply))
        if self._added:
            _arcs.send(handle, numbering, self._added, self._has_costs)
        self._add_functions(handle, numbering)
        return handle, numbering

    def _add_functions(self, handle: Handle, numbering: Numbering) -> None:
        sides: dict[tuple[Hashable, Side], list[int]] = {}
        if any(use.arcs is None for use in self._uses):
            for index, arc in enumerate(self.arcs):
                sides.setdefault((arc.tail, "out"), []).append(index)
                sides.setdefault((arc.head, "in"), []).append(index)
        for node, side, function, arcs, elements in self._uses:
            if arcs is None:
                arcs = tuple(sides.get((node, side), ()))
                _require_size(function, arcs)
            if arcs:
                numbers = {element: arc + 1 for element, arc in zip(elements or arcs, arcs)}
                function._add(Place(handle, numbering.number(node), _SIDES[side], numbers))


def _require_size(function: Function, arcs: Sequence[int]) -> None:
    if function.size not in (None, len(arcs)):
        raise InputError(f"{function!r} is given {len(arcs)} arcs")


def _from_c(call: str, *arguments: Any) -> Network:
    origin = Origin(call, *arguments)
    for line in decode(lib.network_warnings(origin.handle.pointer)).splitlines():
        warnings.warn(line, stacklevel=3)
    source, sink = origin.handle.call("network_terminals")
    network = Network(source, sink) if source else Network.with_supplies({})
    network._origin, network._has_costs = origin, origin.has_costs
    return network


def read(path: FilePath) -> Network:
    """Reads a .pmf or DIMACS `p max` or `p min` file, gzipped or not. Its nodes are 1, 2, ..."""
    return _from_c("read_network_file", c_text(path))


def parse(text: str | bytes) -> Network:
    """The same, from the file's contents."""
    data = text.encode() if isinstance(text, str) else bytes(memoryview(text))
    return _from_c("read_network_memory", data, len(data))


def generate(family: str, size: int, seed: int = 1, **parameters: object) -> Network:
    """The network of `polyflow gen`, with about `size` arcs."""
    name = family + "".join(f":{key}={value}" for key, value in parameters.items())
    return _from_c(
        "generate", c_text(name), bounded(size, "the size", 2**64), bounded(seed, "the seed", 2**64)
    )


def families() -> dict[str, str]:
    """The families of generate(), each with a line on what it is."""
    found: dict[str, str] = {}
    while name := lib.family_name(len(found)):
        found[decode(name)] = decode(lib.family_summary(len(found)))
    return found
