"""Maximal and cheapest polymatroidal network flows (Lawler and Martel, 1980), exact and verified.

>>> network = Network("s", "t", [("s", "t", 4)] * 3)
>>> network.add_function("t", "in", Cardinality([5, "7/3"]))
>>> network.solve().value
Fraction(22, 3)
"""

from ._arcs import Arc
from ._costs import Dual, Optimum
from ._library import decode as _decode
from ._library import lib as _lib
from ._numbers import RepairedValue
from .applications import Intersection, Partition, Schedule, intersect, partition, schedule
from .callables import Delta, Feasibility, PrefixRank, Rank
from .errors import (
    Cancelled,
    CheckFailed,
    Error,
    InputError,
    OracleError,
    Undecided,
    UsageError,
    WriteError,
)
from .functions import Cardinality, Concave, Coverage, Function, Graphic, Laminar, Linear, Table
from .graphs import max_flow_min_cost, maximum_flow, min_cost_flow, min_cost_flow_cost, minimum_cut
from .network import Network, families, generate, parse, read
from .paths import Augmentation, Path, Step
from .solution import Cut, Finding, Report, Solution
from .solver import Solver

__version__ = _decode(_lib.version())

__all__ = [
    "Arc", "Network", "families", "generate", "parse", "read",
    "Cardinality", "Concave", "Coverage", "Function", "Graphic", "Laminar", "Linear", "Table",
    "Delta", "Feasibility", "PrefixRank", "Rank",
    "Augmentation", "Path", "Solver", "Step",
    "Cut", "Dual", "Finding", "Optimum", "RepairedValue", "Report", "Solution",
    "max_flow_min_cost", "maximum_flow", "min_cost_flow", "min_cost_flow_cost", "minimum_cut",
    "Intersection", "Partition", "Schedule", "intersect", "partition", "schedule",
    "Cancelled", "CheckFailed", "Error", "InputError", "OracleError", "Undecided", "UsageError",
    "WriteError",
]
