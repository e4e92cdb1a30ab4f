"""intersect(), partition() and schedule() (§1, §12). Each answer was checked by its witness."""

from __future__ import annotations

import re
from ctypes import c_uint64, c_void_p
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, Hashable, Iterable, Mapping, NamedTuple, Sequence

from . import _numbers
from ._foreign import as_function
from ._handle import Handle
from ._library import Enumeration, array, bounded, decode, header
from ._numbers import Exact, Number
from .errors import InputError, UsageError
from .functions import Function, Graphic, Place, distinct

_LIMITERS = Enumeration("limiter")
_SIDES = Enumeration("side")


class Part(NamedTuple):
    """Some elements of a witness, and the most that they can carry."""

    elements: frozenset[Hashable]
    limit: Fraction


class Share(NamedTuple):
    """A part of each element's weight, and the greatest weight that a vector can have by it."""

    weights: dict[Hashable, Fraction]
    limit: Fraction


@dataclass(frozen=True)
class Intersection:
    size: Fraction  # a RepairedValue after a repair
    interval: tuple[Fraction, Fraction]  # holds the true size
    amounts: dict[Hashable, Fraction]
    witness: dict[str, Part]  # "first", "second" and "own" hold all elements, and allow `size`
    condition: str | None  # what the check assumes of your callables
    # With weights. The size then has its witness only under largest=True.
    weight: Fraction | None = None  # the sum of the shares' limits, less shift * size
    shares: dict[str, Share] | None = None  # the three add up to each weight plus the shift
    shift: Fraction | None = None

    @property
    def elements(self) -> frozenset[Hashable]:
        """Those with an amount: for matroids, a common independent set."""
        return frozenset(element for element, amount in self.amounts.items() if amount)


@dataclass(frozen=True)
class Partition:
    sets: tuple[frozenset[Hashable], ...]
    left_out: frozenset[Hashable]
    witness: frozenset[Hashable]  # Edmonds' set, with too many elements for its rank
    witness_rank: Fraction  # with several matroids, the sum of its ranks
    condition: str | None


class Slice(NamedTuple):
    job: Hashable
    machine: int  # an index into the speeds
    start: Fraction
    end: Fraction


@dataclass(frozen=True)
class Schedule:
    slices: list[Slice]
    undone: Fraction  # needed - available
    overloaded: frozenset[Hashable]  # the witness, which is empty if nothing is left undone
    needed: Fraction  # the work of those jobs
    available: Fraction  # the most that the machines can do for them

    @property
    def feasible(self) -> bool:
        return self.undone == 0


def _fraction(text: bytes) -> Fraction:
    return _numbers.fraction(decode(text))


def _handle(kind: str, names: Sequence[Hashable]) -> Handle:
    """One whose messages say which of the names their numbers stand for."""

    def explain(message: str) -> str:
        lists = re.findall(r"(?:\b(?:arc|element|job) |\be|\{)(\d+(?:,? \d+)*)", message)
        numbers = sorted({int(number) for number in re.findall(r"\d+", " ".join(lists))})
        notes = [f"{n} is {names[n - 1]!r}" for n in numbers if 1 <= n <= len(names)]
        return f"{message} ({', '.join(notes)})" if notes else message

    handle = Handle.create(kind)
    handle.explain = explain
    return handle


def _ground_set(
    functions: list[Function], elements: Iterable[Hashable] | None, has_list: bool = False
) -> tuple[Hashable, ...]:
    """In the order that lists follow: a function's entries, or with `has_list` the weights."""
    if elements is not None:
        return distinct(elements)
    has_list |= any(f.elements is None and f.size is not None for f in functions)
    for function in sorted(functions, key=lambda f: not f._has_order):
        if function.elements is not None:
            if has_list:
                function._require_order("mappings, or `elements`")
            return function.elements
    for function in functions:
        if function.size is not None:
            return tuple(range(function.size))
    raise UsageError("no function names its elements: give `elements`")


def _polymatroids(
    answer: Handle, functions: list[Function], ground_set: tuple[Hashable, ...]
) -> list[c_void_p]:
    """A C network for each function, which lives as long as the answer."""
    numbers = {element: number for number, element in enumerate(ground_set, 1)}
    pointers = []
    for function in functions:
        own = ground_set if function.elements is None else function.elements
        if strays := set(own).symmetric_difference(ground_set):
            raise InputError(f"the ground sets differ in {list(distinct(strays))}")
        if function.size not in (None, len(own)):
            raise InputError(f"{function!r} is given {len(own)} elements")
        network = _handle("network", ground_set)
        network.call("set_ground_set", len(own))
        if own:
            function._add(Place(network, 2, _SIDES["in"], {e: numbers[e] for e in own}))
        answer.callbacks.append(network)
        pointers.append(c_void_p(network.pointer))
    return pointers


def intersect(
    first: Any,
    second: Any,
    elements: Iterable[Hashable] | None = None,
    *,
    bounds: Mapping[Any, Number] | None = None,
    weights: Mapping[Any, Number] | Iterable[Number] | None = None,
    largest: bool = False,
) -> Intersection:
    """A largest vector in two polymatroids, which is whole if their ranks are.

    Each is a Function, a callable that gives ranks, a Sage matroid or a NetworkX graph. `elements`
    is needed if neither names them. `bounds` limits the amounts of some elements.

    With `weights`, of either sign, the vector is a heaviest one, or with `largest` the heaviest of
    the largest. They map every element to its weight, or list them in the order of the elements.
    """
    functions = [as_function(first), as_function(second)]
    has_list = weights is not None and not hasattr(weights, "keys")
    ground_set = _ground_set(functions, elements, has_list)
    limits = []
    if bounds is not None:
        if strays := set(bounds.keys()).difference(ground_set):
            raise InputError(f"{list(distinct(strays))} have bounds, but are no elements")
        limits = [_numbers.capacity(bounds.get(element)) for element in ground_set]
    answer = _handle("answer", ground_set)
    networks = _polymatroids(answer, functions, ground_set)
    problem = *networks, _numbers.to_c_array(limits), len(limits)
    if weights is None:
        return _vector(answer.call("intersect", *problem, long=True).contents, ground_set)
    listed = _numbers.to_c_array(_weights(weights, ground_set))
    found = answer.call("intersect_weighted", *problem, listed, len(listed), largest, long=True)
    result = found.contents
    shares = {
        name: Share(
            {element: _fraction(result.shares[part][i]) for i, element in enumerate(ground_set)},
            _fraction(result.share_limits[part]),
        )
        for name, part in _LIMITERS.values.items()
    }
    weight, shift = _fraction(result.weight), _fraction(result.shift)
    return replace(_vector(result.vector, ground_set), weight=weight, shares=shares, shift=shift)


def _weights(weights: Any, ground_set: tuple[Hashable, ...]) -> list[Exact]:
    if hasattr(weights, "keys"):  # a mapping, or a pandas Series
        if strays := set(weights.keys()).symmetric_difference(ground_set):
            raise InputError(f"the weights and the elements differ in {list(distinct(strays))}")
        weights = [weights[element] for element in ground_set]
    elif isinstance(weights, (str, bytes, set, frozenset)):
        raise TypeError(f"the weights must be a mapping or a list, not {weights!r}")
    return [_numbers.exact(weight) for weight in weights]


def _vector(result: Any, ground_set: tuple[Hashable, ...]) -> Intersection:
    least, size = _fraction(result.least_size), _fraction(result.size)
    witness = {
        name: Part(
            frozenset(e for i, e in enumerate(ground_set) if result.limiters[i] == limiter),
            _fraction(result.limits[limiter]),
        )
        for name, limiter in _LIMITERS.values.items()
        if result.limits[limiter]
    }
    return Intersection(
        size if least == size else _numbers.repaired(least, size),
        (least, size),
        {element: _fraction(result.amounts[i]) for i, element in enumerate(ground_set)},
        witness,
        decode(result.condition) or None,
    )


def partition(
    *matroids: Any, elements: Iterable[Hashable] | None = None, sets: int | None = None
) -> Partition:
    """The fewest independent sets that hold all elements but the loops: for a graph, forests.

    With `sets`, that many hold as much as they can. Several matroids get one set each. They are
    given as for intersect().
    """
    functions = [as_function(matroid) for matroid in matroids]
    ground_set = _ground_set(functions, elements)
    count = 0 if sets is None else bounded(sets, "the number of sets", 2**32, 1)
    answer = _handle("answer", ground_set)
    networks = array(c_void_p, _polymatroids(answer, functions, ground_set))
    graph = functions[0]
    if len(functions) == 1 and isinstance(graph, Graphic) and graph._scale == 1:
        ground_set = graph.elements or ground_set
        ends = array(c_uint64, graph._ends)
        found = answer.call("partition_graph", ends, len(ground_set), count, long=True)
    else:
        found = answer.call("partition", networks, len(networks), count, long=True)
    result = found.contents
    members: list[list[Hashable]] = [[] for _ in range(result.set_count + 1)]
    for i, element in enumerate(ground_set):
        members[result.sets[i]].append(element)
    return Partition(
        tuple(map(frozenset, members[1:])),
        frozenset(members[0]),
        frozenset(e for i, e in enumerate(ground_set) if result.in_witness[i]),
        _fraction(result.witness_rank),
        decode(result.condition) or None,
    )


def schedule(jobs: Mapping[Any, Any] | Iterable[Any], speeds: Iterable[Number]) -> Schedule:
    """A preemptive schedule that does as much work as any, on machines of these speeds.

    `jobs` maps names to (work, release, deadline), or lists such triples, or is a DataFrame with
    those columns and the names as its index.
    """
    table: Any = jobs
    if hasattr(table, "itertuples"):
        names = distinct(table.index)
        rows = list(table[["work", "release", "deadline"]].itertuples(index=False))
    else:
        named = table if isinstance(table, Mapping) else dict(enumerate(table))
        names, rows = tuple(named), list(named.values())
    job = header.types["polyflow_job"]
    listed = array(
        job,
        (
            job(*(_numbers.to_c(_numbers.exact(x)) for x in (work, release, deadline)))
            for work, release, deadline in rows
        ),
    )
    machines = _numbers.to_c_array(map(_numbers.exact, speeds))
    answer = _handle("answer", names)
    found = answer.call("schedule", listed, len(listed), machines, len(machines), long=True)
    result = found.contents
    return Schedule(
        [
            Slice(names[s.job - 1], s.machine - 1, _fraction(s.start), _fraction(s.end))
            for s in result.slices[:result.slice_count]
        ],
        _fraction(result.undone),
        frozenset(name for i, name in enumerate(names) if result.overloaded[i]),
        _fraction(result.needed),
        _fraction(result.available),
    )
