"""The C libraries, declared from their header."""

from __future__ import annotations

import ctypes
import functools
import operator
import os
import re
from pathlib import Path
from typing import Any, Iterable, SupportsIndex, Union

from . import errors
from ._header import Header

FilePath = Union[str, "os.PathLike[str]"]

_FOLDER = Path(__file__).parent
if not (_FOLDER / "polyflow.h").exists():
    raise ImportError(f"{_FOLDER} is only the source: use `pip install` or `make python`")
header = Header((_FOLDER / "polyflow.h").read_text("utf-8"))


class _Library:
    """Its attributes are the functions of the header, without `polyflow_`."""

    def __init__(self, name: str) -> None:
        self.file = ctypes.CDLL(str(_FOLDER / name))

    def __getattr__(self, name: str) -> Any:
        function = getattr(self.file, f"polyflow_{name}")
        function.restype, *parameters = header.prototypes[f"polyflow_{name}"]
        function.argtypes = parameters
        setattr(self, name, function)
        return function


lib = _Library("libpolyflow.so")


@functools.lru_cache(maxsize=None)
def lp_library() -> _Library:
    """Loads GLPK, which nothing else needs."""
    try:
        return _Library("libpolyflow-lp.so")
    except OSError as error:
        raise errors.Undecided(f"the LP needs GLPK: {error}") from error


class Enumeration:
    """A C enumeration whose values go by lower-case names: POLYFLOW_RULE_LEX is "lex"."""

    def __init__(self, name: str) -> None:
        values = header.enumerations[f"polyflow_{name}"]
        start = os.path.commonprefix(list(values)).rindex("_") + 1
        self._what = name
        self.values = {key[start:].lower(): value for key, value in values.items()}
        self.names = {value: key for key, value in self.values.items()}

    def __getitem__(self, name: str) -> int:
        if not isinstance(name, str) or name not in self.values:
            raise errors.UsageError(f"the {self._what} {name!r} is none of {list(self.values)}")
        return self.values[name]


_STATUS = Enumeration("status")
_EXCEPTIONS: dict[str, type[Exception]] = {
    "check_failed": errors.CheckFailed,
    "bad_input": errors.InputError,
    "undecided": errors.Undecided,
    "misuse": errors.UsageError,
    "no_memory": MemoryError,
    "write_failed": errors.WriteError,
    "oracle_failed": errors.OracleError,
    "cancelled": errors.Cancelled,
}

# Where a message names the way out in C, and the same in Python.
_ADVICE = {
    r"(use|give the ranks to) polyflow_add_real_\w+\(\) with the": "give Rank() or Table() the",
    r"call polyflow_set_keep_trace\(\) first": "solve with trace=True",
    r"polyflow_check_axioms\(\) before solving": "Solver(network).check_axioms()",
    r"use polyflow_get_cut_dual\(\)": "use cut_dual",
    r"polyflow_(\w+\(\))": r"\1",
}


def exception(status: int, message: str) -> Exception:
    for pattern, replacement in _ADVICE.items():
        message = re.sub(pattern, replacement, message)
    kind = _EXCEPTIONS.get(_STATUS.names[status], errors.Error)
    return kind(message or decode(lib.status_text(status)))


def decode(text: bytes | None) -> str:
    return (text or b"").decode("utf-8", "replace")


def c_text(text: FilePath) -> bytes:
    encoded = os.fsencode(text)
    if b"\0" in encoded:
        raise errors.UsageError(f"{text!r} holds a null character")
    return encoded


def bounded(value: SupportsIndex, what: str, end: int, start: int = 0) -> int:
    """An integer of range(start, end). ctypes would wrap one that is too large, in silence."""
    whole = operator.index(value)
    if not start <= whole < end:
        raise errors.UsageError(f"{what} must be from {start} to {end - 1}, not {whole}")
    return whole


def array(ctype: Any, items: Iterable[Any]) -> Any:
    listed = list(items)
    result = (ctype * len(listed))()
    result[:] = listed
    return result
