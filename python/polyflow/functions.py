"""The built-in kinds of capacity function (§2).

A function is described apart from any network. Its elements are arcs in Network.add_function(),
and any hashable names in intersect() and partition(). Where a kind takes a mapping from elements,
it also takes a sequence or an array with an entry for each element, in their order. Groups, as of
Laminar and Coverage, put whole numbers in rising order, and give other elements none.
"""

from __future__ import annotations

import numbers
import operator
from ctypes import c_int64, c_uint32, c_uint64
from typing import Any, Callable, Hashable, Iterable, Mapping, NamedTuple, Sequence

from ._handle import Handle
from ._library import array, bounded, header
from ._numbers import Exact, Number, exact, to_c, to_c_array
from .errors import InputError

LARGEST_TABLE = 20


class Place(NamedTuple):
    """Where a function goes in a C network."""

    network: Handle
    node: int
    side: int
    arcs: dict[Any, int]  # each element's arc in C's numbers, in the order of the elements

    def add(self, kind: str, *arguments: Any, arcs: Iterable[int] | None = None) -> None:
        listed = array(c_uint32, self.arcs.values() if arcs is None else arcs)
        self.network.call(f"add_{kind}", self.node, self.side, listed, len(listed), *arguments)


class Function:
    """The base of all capacity functions."""

    elements: tuple[Hashable, ...] | None = None
    """Its elements, or None if it takes them from where it is used."""
    size: int | None = None
    """How many elements it must be given, if it names none."""
    _has_order = True

    def _require_order(self, remedy: str) -> None:
        if not self._has_order:
            raise InputError(f"{self!r} has no order that a list could follow: give {remedy}")

    def _name(self, elements: Iterable[Hashable] | None) -> None:
        if elements is not None:
            self.elements = distinct(elements)
            self.size = len(self.elements)

    def _entries(self, entries: Mapping[Any, Any] | Iterable[Any]) -> list[Any]:
        if isinstance(entries, Mapping):
            self._name(entries)
            return list(entries.values())
        listed = list(entries)
        self.size = len(listed)
        return listed

    def _add(self, place: Place) -> None:
        raise NotImplementedError

    def __repr__(self) -> str:
        size = "" if self.size is None else f" on {self.size} elements"
        return f"<polyflow.{type(self).__name__}{size}>"


def distinct(elements: Iterable[Any]) -> tuple[Any, ...]:
    """The elements in their order. A set has none that lasts from run to run, so it is sorted."""
    listed = list(elements)
    if isinstance(elements, (set, frozenset)):
        try:
            listed = sorted(elements)
        except TypeError:
            listed.sort(key=repr)
    seen = set()
    for element in listed:
        if element in seen:
            raise InputError(f"{element!r} is listed twice")
        seen.add(element)
    return tuple(listed)


class Cardinality(Function):
    """ρ(X) is the sum of the first |X| increments, which never rise; missing ones are 0."""

    def __init__(
        self, increments: Iterable[Number], elements: Iterable[Hashable] | None = None
    ) -> None:
        self._increments = [exact(increment) for increment in increments] or [0]
        self._name(elements)

    def _add(self, place: Place) -> None:
        place.add("cardinality", to_c_array(self._increments), len(self._increments))


class Concave(Function):
    """ρ(X) is the least of intercept + slope · weight(X), over the pieces (intercept, slope)."""

    def __init__(
        self,
        weights: Mapping[Any, Number] | Iterable[Number],
        pieces: Iterable[tuple[Number, Number]],
    ) -> None:
        self._weights = [exact(weight) for weight in self._entries(weights)]
        self._pieces = [(exact(intercept), exact(slope)) for intercept, slope in pieces]

    def _add(self, place: Place) -> None:
        intercepts, slopes = (to_c_array(piece[i] for piece in self._pieces) for i in (0, 1))
        place.add("concave", to_c_array(self._weights), intercepts, slopes, len(slopes))


class _Groups(Function):
    _kind: str

    def __init__(self, groups: Iterable[tuple[Number, Iterable[Hashable]]]) -> None:
        self._groups = [(exact(value), distinct(members)) for value, members in groups]
        named = {member for _, members in self._groups for member in members}
        self._name(named)
        self._has_order = all(isinstance(member, numbers.Integral) for member in named)

    def _add(self, place: Place) -> None:
        group = header.types["polyflow_group"]
        groups = [
            group(to_c(value), array(c_uint32, (place.arcs[m] for m in members)), len(members))
            for value, members in self._groups
            if members
        ]
        place.network.call(
            f"add_{self._kind}", place.node, place.side, array(group, groups), len(groups)
        )


class Laminar(_Groups):
    """Each group (capacity, elements) carries at most that. Groups are nested or disjoint."""

    _kind = "laminar"


class Coverage(_Groups):
    """ρ(X) is the weight of the items (weight, elements) that name an element of X."""

    _kind = "coverage"


def tolerance_of(tolerance: Number | None) -> Exact | None:
    if tolerance is not None and exact(tolerance) < 0:
        raise InputError(f"the tolerance {tolerance} is negative")
    return None if tolerance is None else exact(tolerance)


def tabulate(rank: Callable[[list[Any]], Any], elements: Sequence[Hashable]) -> list[Any]:
    """The rank of every set, in the order of a table. The empty set's is 0, unasked."""
    sets = range(1, 2 ** len(elements))
    return [0] + [rank([e for i, e in enumerate(elements) if x >> i & 1]) for x in sets]


class Table(Function):
    """Every rank, on up to 20 elements.

    `values` maps each nonempty set (a tuple or frozenset) to its rank, or is a sequence in which
    bit i of the index stands for element i. With `closure`, ρ(X) is the least value of a superset
    (§3). A `tolerance` states that each value is that near a polymatroid's, and asks for a repair.
    """

    def __init__(
        self,
        values: Mapping[Any, Number] | Iterable[Number],
        elements: Iterable[Hashable] | None = None,
        *,
        closure: bool = False,
        tolerance: Number | None = None,
    ) -> None:
        self._name(elements)
        self._values = [
            exact(value)
            for value in (self._in_order(values) if isinstance(values, Mapping) else values)
        ]
        if self.size is None:
            self.size = max(len(self._values).bit_length() - 1, 0)
        if len(self._values) != 2**self.size:
            raise InputError(f"a table has 2^n values for n elements, not {len(self._values)}")
        self._closure = bool(closure)
        self._tolerance = tolerance_of(tolerance)

    def _in_order(self, values: Mapping[Any, Number]) -> list[Number]:
        ranks = {frozenset(members): value for members, value in values.items()}
        if len(ranks) != len(values):
            raise InputError("the table gives a set twice")
        named = frozenset().union(*ranks)
        elements = distinct(named) if self.elements is None else self.elements
        self._name(elements)
        if len(elements) > LARGEST_TABLE or not named.issubset(elements):
            raise InputError(f"a table's sets must be of its elements, at most {LARGEST_TABLE}")
        try:
            table = tabulate(lambda members: ranks[frozenset(members)], elements)
        except KeyError as error:
            raise InputError(f"the table lacks the set {set(error.args[0])}") from None
        return [ranks.get(frozenset(), 0)] + table[1:]

    def _add(self, place: Place) -> None:
        values = to_c_array(self._values)
        if self._tolerance is None:
            place.add("table", values, self._closure)
        else:
            place.add("real_table", values, self._closure, to_c(self._tolerance))


class Graphic(Function):
    """Each element is an edge (u, v). ρ(X) is `scale` times the size of a largest forest in X."""

    def __init__(self, edges: Mapping[Any, Any] | Iterable[Any], scale: Number = 1) -> None:
        vertices: dict[Hashable, int] = {}
        self._ends = [
            vertices.setdefault(end, len(vertices) + 1)
            for u, v in self._entries(edges)
            for end in (u, v)
        ]
        self._scale = exact(scale)

    def _add(self, place: Place) -> None:
        place.add("graphic", array(c_uint64, self._ends), to_c(self._scale))


class Linear(Function):
    """ρ(X) is `scale` times the rank of X's vectors modulo `prime`.

    Each element has a vector of integers, or a list of several.
    """

    def __init__(
        self, vectors: Mapping[Any, Any] | Iterable[Any], prime: int, scale: Number = 1
    ) -> None:
        self._prime = bounded(prime, "the prime", 2**62, 2)
        self._scale = exact(scale)
        self._rows: list[tuple[int, list[int]]] = []  # an element's position, and a vector
        for position, entry in enumerate(self._entries(vectors)):
            entry = entry.tolist() if hasattr(entry, "tolist") else list(entry)
            for row in entry if entry and isinstance(entry[0], Iterable) else [entry]:
                self._rows.append((position, [self._residue(x) for x in row]))
        if len({len(row) for _, row in self._rows}) > 1:
            raise InputError("the vectors differ in length")

    def _residue(self, coordinate: Any) -> int:
        try:
            return operator.index(coordinate) % self._prime
        except TypeError:
            value = exact(coordinate)
        if value.denominator != 1:
            raise InputError(f"the coordinate {coordinate} is not whole")
        return value.numerator % self._prime

    def _add(self, place: Place) -> None:
        arcs = list(place.arcs.values())
        rows = [row or [0] for _, row in self._rows]
        place.add(
            "linear",
            array(c_int64, (x for row in rows for x in row)),
            len(rows[0]),
            self._prime,
            to_c(self._scale),
            arcs=(arcs[position] for position, _ in self._rows),
        )
