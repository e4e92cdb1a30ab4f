"""A run (§5), taken at once, one augmentation at a time, or along paths of your own."""

from __future__ import annotations

from ctypes import c_int32
from fractions import Fraction
from typing import TYPE_CHECKING, Any, Iterable, Iterator, NoReturn

from . import _numbers
from ._library import Enumeration, array, bounded
from ._numbers import Number, Value
from ._run import Run, open_session
from .errors import UsageError
from .paths import Augmentation, Path, Step, path_from_c
from .solution import Solution

if TYPE_CHECKING:
    from .network import Network, Side

_ALGORITHMS = Enumeration("algorithm")
_RULES = Enumeration("rule")
_SEARCHES = Enumeration("search")
_SIDES = Enumeration("side")
_LARGEST_TRACED = 10_000


class Solver(Run):
    """One run on a copy of the network. Iterating over it augments until the flow is maximal.

    algorithm  "paths", the paper's and the default; "push"; or "auto", the fastest
    rule       how paths are chosen: "lex", "queue", "random", "depth", "shuffle" or "worst"
    seed       for the rules that need one
    search     "phased", or "literal" for a labelling per augmentation
    start      a feasible flow to start from, with an amount for each arc
    limit      the most augmentations, past which the run raises Undecided
    trace      whether to keep the paths; by default, on up to 10,000 arcs

    A network with costs has one algorithm, "auto", and takes no other setting and no single steps.
    """

    def __init__(
        self,
        network: Network,
        rule: str = "lex",
        *,
        algorithm: str | None = None,
        seed: int = 0,
        search: str = "phased",
        start: Iterable[Number] | None = None,
        limit: int | None = None,
        trace: bool | None = None,
    ) -> None:
        flow = None if start is None else [_numbers.exact(amount) for amount in start]
        super().__init__(open_session(network, flow))
        self._rule, self._seed = rule, bounded(seed, "the seed", 2**64)
        call = self._handle.call
        if algorithm is None:
            algorithm = "auto" if self._has_costs else "paths"
        call("set_algorithm", _ALGORITHMS[algorithm])
        if algorithm == "paths":
            call("set_rule", _RULES[rule], self._seed)
            call("set_search", _SEARCHES[search])
        elif (rule, search, limit) != ("lex", "phased", None) or trace:
            needed = "a network without costs" if self._has_costs else "the algorithm 'paths'"
            raise UsageError(f"a rule, search, limit or trace needs {needed}")
        if limit is not None:
            call("set_augmentation_limit", bounded(limit, "the limit", 2**64, 1))
        if trace is None:
            trace = algorithm == "paths" and self._arc_count <= _LARGEST_TRACED
        call("set_keep_trace", bool(trace))

    def __reduce__(self) -> NoReturn:
        raise TypeError("a Solver cannot be copied: start another from its flow")

    def __repr__(self) -> str:
        return f"<polyflow.Solver on {self._arc_count} arcs>"

    @property
    def flow(self) -> tuple[Fraction, ...]:
        """The present flow, with an amount for each arc."""
        return self._flow()

    def solve(self) -> Solution:
        """Finishes the run."""
        self._handle.call("solve", long=True)
        # C finds the cut at the first question. That belongs to the run, and not to a check.
        self._handle.call("get_state", long=True)
        return Solution(self._session, self._rule, self._seed)

    def augment(self) -> Augmentation | None:
        """Augments along the rule's next path, or returns None if the run is over."""
        with self._handle.held():
            return self._last() if self._handle.call("augment", long=True) else None

    def __iter__(self) -> Iterator[Augmentation]:
        return iter(self.augment, None)

    def next_steps(self, step: Step | None = None) -> Path:
        """The steps that may follow one on an augmenting path, or without one begin a path (§4).

        A path may pass a node more than once, so search over steps and not over nodes.
        """
        with self._handle.held():
            before = 0 if step is None else self._signed(step)
            steps, count, _ = self._handle.call("next_steps", before)
            return path_from_c(steps[:count])

    def may_end(self, step: Step) -> bool:
        """Whether an augmenting path may end with this step."""
        return bool(self._handle.call("next_steps", self._signed(step))[2])

    def saturated_set(self, arc: int, side: Side) -> frozenset[int]:
        """H(e) for "in", or T(e) for "out". It is empty if that end of the arc is not saturated."""
        with self._handle.held():
            arcs, count = self._handle.call("saturated_set", self._arc_number(arc), _SIDES[side])
            return frozenset(number - 1 for number in arcs[:count])

    def take_shortcuts(self, path: Iterable[Step]) -> Path:
        """What is left of an augmenting path when its shortcuts (§8) are taken."""
        with self._handle.held():
            steps, count = self._handle.call("take_shortcuts", *self._c_path(path))
            return path_from_c(steps[:count])

    def delta(self, path: Iterable[Step]) -> Value:
        """δ(P) of §9: what a path without shortcuts can carry."""
        return _numbers.value(self._handle.call("path_delta_text", *self._c_path(path)))

    def augment_along(self, path: Iterable[Step]) -> Augmentation | None:
        """Augments by δ(P). Returns None if that is infinite, which ends the run.

        Any list but an augmenting path without shortcuts raises InputError, and changes nothing.
        """
        with self._handle.held():
            self._handle.call("augment_along", *self._c_path(path))
            self._rule = "any"
            return None if self._state() == "unbounded" else self._last()

    def _signed(self, step: Step) -> int:
        arc, forward = step
        return self._arc_number(arc) * (1 if forward else -1)

    def _c_path(self, path: Iterable[Step]) -> tuple[Any, int]:
        steps = array(c_int32, map(self._signed, path))
        return steps, len(steps)

    def _last(self) -> Augmentation:
        path = path_from_c(self._handle.items("path"))
        delta = _numbers.fraction(self._handle.call("delta_text"))
        return Augmentation(self.augmentations, self._count("phases"), len(path), delta, path)
