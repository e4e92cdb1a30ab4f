"""Exact numbers, to C and back."""

from __future__ import annotations

import functools
import numbers
import operator
from decimal import Decimal
from fractions import Fraction
from typing import Any, Iterable, SupportsFloat, Union

from ._library import array, header
from ._sage import SageFraction, for_user
from .errors import InputError

Number = Union[SupportsFloat, str]
"""An int, Fraction, float, Decimal, NumPy or Sage number, or a text such as "7/3"."""
Exact = Union[int, Fraction]
Value = Union[Fraction, float]
"""A Fraction. The only floats are infinite."""

CNumber = header.types["polyflow_number"]
INT64_END = 2**63
_LARGEST_EXPONENT = 100_000  # past the library's limits, and still quick to expand


def exact(number: Any) -> Exact:
    """The very value of a finite number: 0.1 is not 1/10."""
    if type(number) is int or type(number) is Fraction:
        return number
    if isinstance(number, numbers.Integral):
        return operator.index(number)
    if getattr(number, "shape", None) == () and hasattr(number, "__len__"):
        return exact(number[()])  # an array without dimensions
    try:
        if isinstance(number, str):
            number = Fraction(number) if "/" in number else Decimal(number)
        if isinstance(number, Decimal) and abs(number.adjusted()) > _LARGEST_EXPONENT:
            raise InputError("its exponent is too large")
        if hasattr(number, "as_integer_ratio"):
            return Fraction(*map(int, number.as_integer_ratio()))
        if isinstance(number, numbers.Rational):
            return Fraction(int(number.numerator), int(number.denominator))
    except (ArithmeticError, ValueError) as error:
        raise InputError(f"{number!r} is not a finite number within the limits") from error
    if getattr(getattr(number, "dtype", None), "kind", None) == "b":
        return int(number)
    raise TypeError(f"{number!r} is not a rational number, but a {type(number).__name__}")


def is_floating(number: Any) -> bool:
    return isinstance(number, numbers.Real) and not isinstance(number, numbers.Rational)


def upper_bound(number: Any) -> Exact | None:
    """A number of either sign, or None for infinity."""
    try:
        return None if number is None else exact(number)
    except (InputError, TypeError):
        if str(number).lower().lstrip("+") in ("inf", "infinity"):
            return None
        raise


def capacity(number: Any) -> Exact | None:
    """An arc's own capacity, or None for infinity."""
    value = upper_bound(number)
    if value is not None and value < 0:
        raise InputError(f"the capacity {number} is negative")
    return value


def to_c(value: Exact | None) -> Any:
    if value is None:
        return CNumber(0, 0, b"inf")
    numerator, denominator = value.numerator, value.denominator
    if abs(numerator) < INT64_END and denominator < INT64_END:
        return CNumber(numerator, denominator, None)
    return CNumber(0, 0, text(value).encode())


def text(value: Exact | None) -> str:
    if value is None:
        return "inf"
    # Unlike int, Decimal converts any number of digits.
    numerator = str(Decimal(value.numerator))
    return numerator if value.denominator == 1 else f"{numerator}/{Decimal(value.denominator)}"


def to_c_array(values: Iterable[Exact | None]) -> Any:
    return array(CNumber, map(to_c, values))


def fraction(text: str) -> Fraction:
    numerator, _, denominator = text.partition("/")
    value = Fraction(Decimal(numerator))
    return for_user(value / int(Decimal(denominator)) if denominator else value)


def value(text: str) -> Value:
    return float(text) if text in ("inf", "-inf") else fraction(text)


def fractions(text: str) -> list[Fraction]:
    """Numbers with blanks between. Most recur, so each is converted once."""
    return list(map(functools.cache(fraction), text.split()))


def values(text: str) -> list[Value]:
    return list(map(functools.cache(value), text.split()))


class RepairedValue(SageFraction):
    """The value of a problem whose ranks were repaired. The true one is from `least` to this."""

    least: Fraction

    def __str__(self) -> str:
        return f"{Fraction(self)} (repaired: the true value is in [{self.least}, {Fraction(self)}])"

    def __repr__(self) -> str:
        return f"<{self}>"

    def __format__(self, specification: str) -> str:
        return format(Fraction(self), specification) if specification else str(self)

    def __reduce__(self) -> tuple[Any, ...]:
        return repaired, (self.least, Fraction(self))

    def __copy__(self) -> RepairedValue:
        return self

    def __deepcopy__(self, memo: object) -> RepairedValue:
        return self


def repaired(least: Fraction, most: Fraction) -> RepairedValue:
    result = RepairedValue(most)
    result.least = least
    return result
