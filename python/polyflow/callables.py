"""Capacity functions that are Python callables: the oracle models of §12."""

from __future__ import annotations

import math
from fractions import Fraction
from typing import Any, Callable, Hashable, Iterable

from ._library import bounded, header
from ._numbers import INT64_END, Exact, Number, exact, is_floating, to_c
from ._worker import ask_caller
from .errors import InputError, OracleError
from .functions import Function, Place, Table, tabulate, tolerance_of

LARGEST_TABULATED = 12


def _callback(place: Place, type_name: str, answer: Callable[..., list[Any]]) -> Any:
    """A C callback of (user, array, count, ..., output) that stores answer(list, ...) in output.

    The array is copied first: after an interrupt C may free it while `answer` still runs.
    """

    def callback(user: None, items: Any, count: int, *rest: Any) -> int:
        listed = items[:count]
        values = ask_caller(lambda: answer(listed, *rest[:-1]))
        if values is None:
            return 1
        for i, value in enumerate(values):
            rest[-1][i] = value
        return 0

    place.network.callbacks.append(header.types[f"polyflow_{type_name}"](callback))
    return place.network.callbacks[-1]


class UserFunction(Function):
    """The base of the functions that call one of yours."""

    def __init__(
        self, function: Callable[..., Any], elements: Iterable[Hashable] | None = None
    ) -> None:
        if not callable(function):
            raise TypeError(f"{function!r} is not callable")
        self._function = function
        self._name(elements)


def _exact_answer(answer: Any, question: object) -> Exact:
    try:
        return exact(answer)
    except InputError:
        raise OracleError(f"the answer for {question} is {answer}: no finite number") from None
    except TypeError as error:
        raise TypeError(f"the answer for {question}: {error}") from None


class Rank(UserFunction):
    """ρ(X) is rank(X), where X is a nonempty frozenset of elements.

    Answers are taken exactly. A `tolerance` states that each is that near a polymatroid's, and
    asks for a repair. On up to 12 elements the function becomes a table, and is checked in full.
    On more, exact answers need a common `denominator`, which is by default that of a few sets.
    """

    _oracle = "rank_oracle"

    def __init__(
        self,
        rank: Callable[[Any], Any],
        elements: Iterable[Hashable] | None = None,
        *,
        tolerance: Number | None = None,
        denominator: int | None = None,
    ) -> None:
        super().__init__(rank, elements)
        self._tolerance = tolerance_of(tolerance)
        self._denominator = None
        if denominator is not None:
            self._denominator = bounded(denominator, "the denominator", INT64_END, 1)

    def _answers(self, members: list[Any]) -> list[Any]:
        """What the oracle gives C for a list of elements. The last is the rank of them all."""
        return [self._function(frozenset(members))]

    def _add(self, place: Place) -> None:
        elements = list(place.arcs)
        if len(elements) <= LARGEST_TABULATED:
            ranks = tabulate(lambda x: _exact_answer(self._answers(x)[-1], x), elements)
            Table(ranks, tolerance=self._tolerance)._add(place)
            return
        sets = [[e] for e in elements] + [elements[:n] for n in range(2, len(elements) + 1)]
        answers = [self._answers(members)[-1] for members in sets]
        sample = list(map(_exact_answer, answers, sets))
        denominator = self._denominator or math.lcm(*(rank.denominator for rank in sample))
        floating = any(map(is_floating, answers)) and not self._denominator
        if self._tolerance or floating and (denominator > 1 or max(sample) >= INT64_END):
            self._add_real(place, all(float(rank) == rank for rank in sample) and floating)
        else:
            self._add_exact(place, denominator)

    def _converted(
        self, place: Place, convert: Callable[[Any, list[Any]], Any]
    ) -> Callable[[list[int]], list[Any]]:
        elements = list(place.arcs)

        def answer(positions: list[int]) -> list[Any]:
            members = [elements[position] for position in positions]
            return [convert(rank, members) for rank in self._answers(members)]

        return answer

    def _add_exact(self, place: Place, denominator: int) -> None:
        def scaled(answer: Any, members: list[Any]) -> int:
            rank = _exact_answer(answer, members) * denominator
            if rank.denominator != 1:
                raise OracleError(
                    f"the rank {answer} among {members} is no multiple of 1/{denominator}: "
                    "give Rank() the `denominator` of all ranks, or a `tolerance`"
                )
            if abs(rank.numerator) >= INT64_END:
                raise OracleError(
                    f"the rank {answer} over the denominator {denominator} needs more than 63 "
                    "bits: use a Table, or give Rank() a `tolerance`"
                )
            return rank.numerator

        callback = _callback(place, self._oracle, self._converted(place, scaled))
        place.add(f"scaled_{self._oracle}", callback, None, to_c(Fraction(1, denominator)))

    def _add_real(self, place: Place, gives_doubles: bool) -> None:
        # C takes doubles. Other numbers may be rounded by the tolerance, which is then doubled.
        tolerance = self._tolerance or 0
        rounding = 0 if gives_doubles else tolerance

        def double(answer: Any, members: list[Any]) -> float:
            if isinstance(answer, float) and math.isfinite(answer):
                return answer
            rank = _exact_answer(answer, members)
            if abs(Fraction(float(rank)) - rank) > rounding:
                raise OracleError(f"the rank {answer} among {members} is too fine for a double")
            return float(rank)

        oracle = f"real_{self._oracle}"
        callback = _callback(place, oracle, self._converted(place, double))
        place.add(oracle, callback, None, to_c(tolerance + rounding))


class PrefixRank(Rank):
    """As Rank, for a callable that takes a list of elements and gives the rank of each prefix.

    One Cholesky factorisation gives all of a log-determinant's, which is far quicker.
    """

    _oracle = "prefix_oracle"

    def _answers(self, members: list[Any]) -> list[Any]:
        ranks = list(self._function(list(members)))
        if len(ranks) != len(members):
            raise OracleError(f"{len(members)} elements have as many prefixes, not {len(ranks)}")
        return ranks


class Delta(UserFunction):
    """delta(flow, element) is the most that the element's flow can rise.

    `flow` maps each element to an int. All numbers of the network but its costs must be whole.
    """

    def _add(self, place: Place) -> None:
        elements = list(place.arcs)

        def answer(amounts: list[int], position: int) -> list[int]:
            flow, element = dict(zip(elements, amounts)), elements[position]
            room = _exact_answer(self._function(flow, element), element)
            if room.denominator != 1 or abs(room.numerator) >= INT64_END:
                raise OracleError(f"δ of {element!r} is {room}: no whole number of 63 bits")
            return [room.numerator]

        place.add("delta_oracle", _callback(place, "delta_oracle", answer), None)


class Feasibility(UserFunction):
    """feasible(flow) says whether a flow is within the rank of every set. See Delta."""

    def _add(self, place: Place) -> None:
        elements = list(place.arcs)

        def answer(amounts: list[int]) -> list[bool]:
            feasible = self._function(dict(zip(elements, amounts)))
            if feasible not in (True, False):
                raise TypeError(f"a feasibility test gives True or False, not {feasible!r}")
            return [bool(feasible)]

        place.add("feasibility_oracle", _callback(place, "feasibility_oracle", answer), None)
