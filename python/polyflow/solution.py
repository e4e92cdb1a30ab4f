"""A run that is over, or anyone's claim of one, and the checks that judge it."""

from __future__ import annotations

import functools
from fractions import Fraction
from typing import TYPE_CHECKING, Any, Callable, Hashable, NamedTuple

from . import _costs, _numbers
from ._costs import Dual, Optimum
from ._library import Enumeration, bounded, decode, lp_library
from ._numbers import Exact, Value
from ._run import Run, Session, open_session, unless_absent
from .errors import CheckFailed, Error, Undecided, UsageError
from .paths import Path, path_from_c

if TYPE_CHECKING:
    from .network import Network

_CHARGES = Enumeration("charge")
_CHECKS = Enumeration("check")
_RULES = Enumeration("rule")
_STATES = Enumeration("state")
_VERDICTS = Enumeration("verdict")
_PLAIN_CHECKS = ("feasible", "value", "cut", "integral", "bound")


class Finding(NamedTuple):
    """What one check found."""

    verdict: str  # "pass", "fail", "undecided", or "na" where the check does not apply
    detail: str
    condition: str | None = None  # "if ...": the verdict holds only then
    premises: int | None = None  # in an audit, how often the statement was put to the test


class Report(dict[str, Finding]):
    """The findings, by the name of their check."""

    @property
    def condition(self) -> str | None:
        """What some verdicts assume of your callables, or None if none assumes anything."""
        return next((finding.condition for finding in self.values() if finding.condition), None)

    def __repr__(self) -> str:
        width = max(map(len, self), default=0)
        lines = []
        for name, (verdict, detail, condition, _) in self.items():
            proviso = f", {condition}" if condition and condition not in detail else ""
            lines.append(f"{name:{width}}  {verdict:9} {detail}{proviso}".rstrip())
        return "\n".join(lines)


class Cut(NamedTuple):
    """An arc-partitioned cut (§7)."""

    source_side: frozenset[Hashable]
    charges: dict[int, str]  # each arc across it is paid for by its "tail", "head" or "own"


class Solution(Run):
    """An answer with its proof, unchecked until verify(). Network.solve() makes one.

    That is a maximal flow and a minimum cut, or with costs a cheapest flow and its dual. To ask for
    what the `outcome` lacks, such as the flow of an infeasible network, raises UsageError.
    """

    def __init__(self, session: Session, rule: str = "any", seed: int = 0) -> None:
        super().__init__(session)
        self._rule, self._seed = rule, seed
        self._stored_counts: dict[str, int] = {}  # a pickle's, of a run that C has not seen

    def __repr__(self) -> str:
        try:
            if not self._has_costs:
                return f"<polyflow.Solution of value {self.value}>"
            if self.outcome == "optimal":
                return f"<polyflow.Solution of cost {self.cost}>"
            return f"<polyflow.Solution: {self.outcome}>"
        except Error as error:
            return f"<polyflow.Solution: {error}>"

    def __reduce__(self) -> tuple[Any, ...]:
        session = self._session
        trace = unless_absent(lambda: self.text("trace").encode())
        state = {"_rule": self._rule, "_seed": self._seed, "_stored_counts": self.counts}
        arguments = session.network, "memory", self.text().encode(), trace, session.start
        return read_solution, arguments, state

    def _count(self, name: str) -> int:
        return self._stored_counts[name] if name in self._stored_counts else super()._count(name)

    @property
    def outcome(self) -> str:
        """Without costs, "maximal" or "unbounded".

        With costs, "optimal", "infeasible", "unbounded_cost" or "no_maximum".
        """
        return self._state()

    @property
    def cost(self) -> Value:
        """The least cost: a Fraction, or -math.inf."""
        return _numbers.value(self._handle.call("cost_text"))

    @functools.cached_property
    def dual(self) -> Dual:
        """The potentials and prices that prove the flow cheapest, or that there is none."""
        return _costs.get_dual(self._session, "get_dual")

    @functools.cached_property
    def cut_dual(self) -> Dual:
        """With costs, a source and a sink: those that prove the value the greatest."""
        return _costs.get_dual(self._session, "get_cut_dual")

    @property
    def interval(self) -> tuple[Value, Value]:
        """The ends of the true maximal value, which are equal unless ranks were repaired."""
        return self._interval()

    @functools.cached_property
    def flow(self) -> tuple[Fraction, ...]:
        """An amount for each arc."""
        return self._flow()

    @property
    def cut(self) -> Cut:
        nodes = map(self._session.numbering.name, self._handle.items("cut_nodes"))
        charges = (_CHARGES.names[charge] for charge in self._handle.items("cut_arcs"))
        return Cut(frozenset(nodes), {a: name for a, name in enumerate(charges) if name != "none"})

    @property
    def unbounded_path(self) -> Path | None:
        """The path without a limit, if the value is infinite."""
        return self._ray("unbounded", "no_maximum")

    @property
    def unbounded_cycle(self) -> Path | None:
        """The cycle of negative cost without a limit, if the cost is -math.inf."""
        return self._ray("unbounded_cost")

    def verify(self, *, lp: bool = False) -> Report:
        """Checks the flow and its proof exactly, without the engine; with `lp`, against the LP too.

        Raises CheckFailed or Undecided, with a `report`, unless every check that applies passes.
        """
        with self._handle.held():
            if lp:
                self._solve_lp()
            return self._judge(self._findings, "verify")

    def audit(self, rule: str | None = None, seed: int | None = None) -> Report:
        """Replays the trace, and holds it to what the paper says of a rule. Raises as verify().

        The rule is by default the run's, or "any" for paths of your own. It may be "shortest".
        """
        claim = _RULES[self._rule if rule is None else rule]
        seed = self._seed if seed is None else bounded(seed, "the seed", 2**64)
        with self._handle.held():
            return self._judge(self._statements, "audit", claim, seed)

    def lp_interval(self) -> tuple[Value, Value]:
        """Where the LP puts the true maximal value, without the engine. It needs GLPK.

        The ends are equal unless ranks were repaired, or a callable's had to be rounded.
        """
        with self._handle.held():
            self._solve_lp()
            optimum, error = map(_numbers.value, self._handle.call("lp_value_text"))
        if self._has_costs:  # all is exact, and the value may be negative
            return optimum, optimum
        least, most = self.interval
        raised = 0 if least == most else most - least
        return max(optimum - error - raised, _numbers.fraction("0")), optimum + error

    def lp_optimum(self) -> Optimum:
        """The LP's exact answer to a network with costs, without the engine. It needs GLPK."""
        if not self._has_costs:
            raise UsageError("the network has no costs: use lp_interval()")
        with self._handle.held():
            self._solve_lp()
            state, cost = self._handle.call("lp_cost_text")
            value = unless_absent(lambda: _numbers.value(self._handle.call("lp_value_text")[0]))
        return Optimum(_STATES.names[state], _numbers.value(cost) if cost else None, value)

    def _ray(self, *outcomes: str) -> Path | None:
        return path_from_c(self._handle.items("path")) if self.outcome in outcomes else None

    def _solve_lp(self) -> None:
        library = lp_library()

        def solve(solver: int) -> Any:
            status = library.solve_lp(solver)
            library.file.glp_free_env()  # it belongs to this thread, which is about to end
            return status

        self._handle.check(self._handle.work(solve))

    def _judge(self, report: Callable[[], Report], call: str, *arguments: int) -> Report:
        try:
            self._handle.call(call, *arguments, long=True)
        except (CheckFailed, Undecided) as error:
            error.report = unless_absent(report)
            raise
        return report()

    def _findings(self) -> Report:
        report = Report()
        for name in _costs.CHECKS if self._has_costs else _PLAIN_CHECKS:
            check = _CHECKS[name]
            verdict, detail = self._handle.call("get_verdict", check)
            condition = self._handle.call("get_condition", check) or None
            if _VERDICTS.names[verdict] == "fail":
                detail = self._handle.explain(detail)
            report[name] = Finding(_VERDICTS.names[verdict], detail, condition)
        return report

    def _statements(self) -> Report:
        condition = "if every callable obeys the axioms" if self._handle.callbacks else None
        report = Report()
        for found in self._handle.items("get_statements"):
            verdict, detail = _VERDICTS.names[found.verdict], decode(found.detail)
            report[decode(found.name)] = Finding(verdict, detail, condition, found.premise_count)
        return report


def read_solution(
    network: Network,
    medium: str,
    solution: bytes,
    trace: bytes | None,
    start: list[Exact] | None = None,
) -> Solution:
    """Reads from two paths if the medium is "file", or from two texts if it is "memory"."""
    session = open_session(network, start)
    for what, source in (("solution", solution), ("trace", trace)):
        if source is not None:
            size = [len(source)] if medium == "memory" else []
            session.handle.call(f"read_{what}_{medium}", source, *size, long=True)
    return Solution(session)
