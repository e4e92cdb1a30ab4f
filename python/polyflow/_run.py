"""What a run shows, whether it is over or not."""

from __future__ import annotations

import re
import shutil
import subprocess
from ctypes import c_uint32
from fractions import Fraction
from typing import TYPE_CHECKING, Any, Callable, Hashable, Iterable, Literal, NamedTuple

from . import _numbers
from ._handle import Handle
from ._library import Enumeration, FilePath, array, bounded, c_text, decode, lib
from ._names import Numbering
from ._numbers import Exact, Value
from .errors import CheckFailed, UsageError
from .paths import Augmentation, path_from_c

if TYPE_CHECKING:
    from .network import Network, Side

_COUNTERS = Enumeration("counter")
_OUTPUTS = Enumeration("output")
_SIDES = Enumeration("side")
_STATES = Enumeration("state")

Output = Literal["solution", "json", "trace", "drawing"]


class FunctionInfo(NamedTuple):
    node: Hashable
    side: str
    kind: str
    arcs: tuple[int, ...]


class Session(NamedTuple):
    """A C solver, with what Python must remember of it."""

    handle: Handle
    network: Network  # a copy that is never handed out
    numbering: Numbering
    start: list[Exact] | None


def open_session(network: Network, start: list[Exact] | None = None) -> Session:
    network = network.copy()
    built, numbering = network._build()
    handle = Handle("solver")
    handle.callbacks, handle.explain = built.callbacks, numbering.explain

    def create(pointer: int) -> None:
        handle.pointer = lib.solver_create(pointer)

    built.work(create)
    if not handle.pointer:
        raise MemoryError
    handle.check(lib.solver_status(handle.pointer))
    if start is not None:
        handle.call("set_start", _numbers.to_c_array(start), len(start), long=True)
    return Session(handle, network, numbering, start)


def unless_absent(question: Callable[[], Any]) -> Any:
    """The answer, or None if the library says that this run has no such thing."""
    try:
        return question()
    except UsageError:
        return None


class Run:
    """The base of Solver and Solution."""

    _LARGEST_DRAWN = 100

    def __init__(self, session: Session) -> None:
        self._session = session
        self._handle = session.handle
        self._arc_count = session.network.arc_count
        self._has_costs = session.network.has_costs

    @property
    def network(self) -> Network:
        """A copy of the network, as it was when the run began."""
        return self._session.network.copy()

    @property
    def value(self) -> Value:
        """The flow's value: a Fraction, or math.inf. A network with supplies has none.

        If ranks were repaired, the maximal value is a RepairedValue: report `interval`.
        """
        with self._handle.held():
            value = _numbers.value(self._handle.call("value_text"))
            try:
                least = value if self._state() == "unfinished" else self._interval()[0]
            except CheckFailed:  # a refuted claim has no interval, but it has its value
                return value
        return value if least == value else _numbers.repaired(Fraction(least), Fraction(value))

    @property
    def counts(self) -> dict[str, int]:
        """The run's counts: augmentations, phases, longest_path, pushes and others.

        Those that the algorithm does not keep are left out.
        """
        counts = {name: unless_absent(lambda: self._count(name)) for name in _COUNTERS.values}
        return {name: count for name, count in counts.items() if count is not None}

    @property
    def augmentations(self) -> int:
        return self._count("augmentations")

    @property
    def trace(self) -> list[Augmentation]:
        """The augmentations so far, ready for pandas.DataFrame()."""
        with self._handle.held():
            trace = self._handle.call("get_trace").contents
            rows = []
            for i, delta in enumerate(_numbers.fractions(decode(trace.deltas))):
                path = path_from_c(trace.steps[trace.starts[i]:trace.starts[i + 1]])
                rows.append(Augmentation(i + 1, trace.phases[i], len(path), delta, path))
            return rows

    @property
    def functions(self) -> list[FunctionInfo]:
        """The network's functions, also those of its file."""
        name = self._session.numbering.name
        with self._handle.held():
            return [
                FunctionInfo(
                    name(found.node),
                    _SIDES.names[found.side],
                    decode(found.kind),
                    tuple(arc - 1 for arc in found.arcs[:found.arc_count]),
                )
                for found in self._handle.items("get_functions")
            ]

    def rank(self, side: Side, arcs: Iterable[int]) -> Value:
        """What the functions allow on some arcs of one side of a node, after any repair."""
        listed = array(c_uint32, map(self._arc_number, arcs))
        return _numbers.value(self._handle.call("rank_text", _SIDES[side], listed, len(listed)))

    def check_axioms(self) -> None:
        """Tries every set of each callable of up to 20 arcs, so that verdicts need no condition."""
        self._handle.call("check_axioms", long=True)

    def write(self, path: FilePath, output: Output = "solution") -> None:
        """Writes a file as `polyflow solve` does, whole or not at all."""
        self._handle.call("write_file", _OUTPUTS[output], c_text(path), long=True)

    def text(self, output: Output = "solution") -> str:
        """What write() would write."""
        return str(self._handle.call("write_text", _OUTPUTS[output], long=True))

    def dot(self) -> str:
        """A drawing of the flow with the nodes' names, for Graphviz."""

        def named(match: re.Match[str]) -> str:
            name = str(self._session.numbering.name(int(match[2])))
            escaped = re.sub(r'["\\]', r"\\\g<0>", name).replace("&", "&amp;")
            return match[1] + re.sub(r"[\0-\x1f\ud800-\udfff]", " ", escaped)

        return re.sub(r'(?m)^( *(\d+) \[label=")\2', named, self.text("drawing"))

    def _repr_svg_(self) -> str | None:
        if self._has_costs or self._arc_count > self._LARGEST_DRAWN or not shutil.which("dot"):
            return None
        drawn = subprocess.run(["dot", "-Tsvg"], input=self.dot().encode(), capture_output=True)
        return decode(drawn.stdout) if drawn.returncode == 0 else None

    def _arc_number(self, arc: int) -> int:
        return bounded(arc, "an arc", self._arc_count) + 1

    def _count(self, name: str) -> int:
        return int(self._handle.call("count", _COUNTERS[name]))

    def _state(self) -> str:
        return _STATES.names[self._handle.call("get_state")]

    def _interval(self) -> tuple[Value, Value]:
        least, most = _numbers.values(" ".join(self._handle.call("value_interval_text")))
        return least, most

    def _flow(self) -> tuple[Fraction, ...]:
        return tuple(_numbers.fractions(self._handle.call("flows_text")))
