"""A rules engine for stack-emission test methods: it computes a test, judges it and shows its work.

result = stackrules.check("unit-2.yaml")
print(result.verdict, pandas.DataFrame(result.values))
"""

from . import _native, rows
from ._answers import Diff, Explanation, Result
from ._engine import Methods, Options, check, check_all, diff, explain, report
from ._error import Diagnostic, Error

__version__ = _native.VERSION
__all__ = [
    "Diagnostic",
    "Diff",
    "Error",
    "Explanation",
    "Methods",
    "Options",
    "Result",
    "check",
    "check_all",
    "diff",
    "explain",
    "report",
    "rows",
]
