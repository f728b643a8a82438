"""What `check`, `explain` and `diff` give."""

import json
from abc import ABC, abstractmethod
from functools import cached_property
from typing import Any, Literal, cast

from . import _native, rows

Units = Literal["english", "metric"]
ReportFormat = Literal["html", "xlsx", "csv"]
Id = str | int


class _Answer(ABC):
    @abstractmethod
    def to_json(self) -> str:
        """What the command prints under `--format json`, on one line."""

    def to_dict(self) -> dict[str, Any]:
        """The same, parsed."""
        return cast(dict[str, Any], json.loads(self.to_json()))


class Explanation(_Answer):
    """How a value or check was derived. It prints as `stackrules explain` does."""

    def __init__(self, as_json: str, text: str) -> None:
        self._json = as_json
        self._text = text

    def to_json(self) -> str:
        return self._json

    def __str__(self) -> str:
        return self._text


class Diff(_Answer):
    """Two specs compared. It prints as `stackrules diff` does."""

    def __init__(self, diff: _native.Diff) -> None:
        self._diff = diff

    @property
    def has_changes(self) -> bool:
        """Whether the command would exit 1."""
        return self._diff.has_changes()

    def to_json(self) -> str:
        return self._diff.json()

    def to_markdown(self) -> str:
        return self._diff.markdown()

    def __str__(self) -> str:
        return self._diff.text()


class Result(_Answer):
    """A test, computed and judged. It prints as `stackrules check` does, and its lists go into a data frame."""

    def __init__(self, outcome: _native.Outcome, brief: bool, strict: bool) -> None:
        self._outcome = outcome
        self._brief = brief
        self._strict = strict

    def to_json(self) -> str:
        return self._outcome.json(self._brief, self._strict)

    @cached_property
    def _fields(self) -> dict[str, Any]:
        return self.to_dict()

    @property
    def verdict(self) -> rows.Verdict:
        """Of the test's conduct. A valid test can exceed a limit: see `limits` or `exit_code`."""
        return cast(rows.Verdict, self._outcome.verdict())

    @property
    def exit_code(self) -> int:
        """0 passed, 1 findings, 3 undetermined."""
        return int(self._fields["exit_code"])

    @property
    def name(self) -> str:
        """The dataset's."""
        return str(self._fields["dataset"]["name"])

    @property
    def method(self) -> str:
        """As `ID@VERSION`."""
        return "{id}@{version}".format_map(self._fields["method"])

    @property
    def origin(self) -> rows.SpecOrigin:
        """Whether the method's spec is the bundled one, an edited one under the same name, or another."""
        return cast(rows.SpecOrigin, self._fields["method"]["origin"])

    @property
    def about(self) -> dict[str, str]:
        """The dataset's own `about`."""
        return dict(self._fields["about"])

    @property
    def counts(self) -> dict[str, int]:
        """The number of checks with each status, outside excluded runs."""
        return dict(self._fields["counts"])

    @property
    def values(self) -> list[rows.Value]:
        """Every computed or given equation; in a brief result, the means over the runs."""
        return rows.rows_of(rows.Value, self._fields["values"])

    @property
    def checks(self) -> list[rows.Check]:
        """Every criterion that applies and each screen that fails; in a brief result, the findings."""
        return rows.rows_of(rows.Check, self._fields["checks"])

    @property
    def limits(self) -> list[rows.Limit]:
        return rows.rows_of(rows.Limit, self._fields["limits"])

    @property
    def reported(self) -> list[rows.Reported]:
        """The values that a report printed, each beside the computed one."""
        return rows.rows_of(rows.Reported, self._fields["reported"])

    @property
    def missing(self) -> list[rows.Missing]:
        """The absent inputs for want of which something was not computed, even where the JSON is brief."""
        whole = json.loads(self._outcome.json(False, False)) if self._brief else self._fields
        return rows.rows_of(rows.Missing, whole["missing"])

    @property
    def faults(self) -> list[rows.Fault]:
        """The equations whose formulas erred, as by a division by zero."""
        return rows.rows_of(rows.Fault, self._fields["faults"])

    @property
    def notices(self) -> list[str]:
        """What was skipped or taken for granted."""
        return list(self._fields["notices"])

    def explain(
        self,
        name: str,
        *,
        check: bool = False,
        run: Id | None = None,
        blank: Id | None = None,
        fraction: Id | None = None,
        analyte: str | None = None,
        table: str | None = None,
        row: int | None = None,
        depth: int | None = None,
        units: Units | None = None,
    ) -> Explanation:
        """Derives a value, a limit or, with `check`, a check, down to the cells of the dataset."""
        indices = [None if index is None else str(index) for index in (run, blank, fraction, analyte, table)]
        return Explanation(*self._outcome.explain((name, check, indices, row, depth), units))

    def report(self, format: ReportFormat = "html", *, units: Units | None = None) -> bytes:
        """The bytes of the file that `stackrules report` writes."""
        return self._outcome.report(format, units)

    def __str__(self) -> str:
        return self._outcome.text()

    def __repr__(self) -> str:
        origin = "" if self.origin == "bundled" else f" ({self.origin})"
        return f"<stackrules.Result {self.name!r} by {self.method}{origin}: {self.verdict}>"
