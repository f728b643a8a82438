"""The rows of a result. Each is the JSON's item with its `at` spread out and with every column present."""

from collections.abc import Mapping
from typing import Any, Literal, TypedDict

Verdict = Literal["valid", "qualified", "incomplete", "invalid"]
Status = Literal["pass", "fail", "waived", "undetermined"]
Severity = Literal["void", "incomplete", "flag", "note"]
Basis = Literal["method", "screen", "regulation"]
SpecOrigin = Literal["bundled", "modified", "custom"]
DetectionFlag = Literal["ADL", "DLL", "BDL"]


class Place(TypedDict):
    run: str | None
    blank: str | None
    fraction: str | None
    analyte: str | None
    table: str | None
    row: int | None


class Value(Place):
    name: str
    value: float
    unit: str
    detection: DetectionFlag | None
    qualifiers: str | None
    governed_by: str | None
    given: bool


class Check(Place):
    id: str
    status: Status
    severity: Severity
    basis: Basis
    title: str
    cite: str
    message: str
    action: str | None
    reason: str | None
    unconfirmed: bool
    excluded: bool


class Limit(TypedDict):
    name: str
    cite: str | None
    value: float | None
    max: float
    unit: str
    status: Status
    detection: DetectionFlag | None
    message: str | None


class Reported(Place):
    name: str
    reported: float
    below: bool
    computed: float | None
    unit: str
    status: Status
    message: str | None


class Missing(Place):
    name: str


class Fault(Place):
    name: str
    message: str


def rows_of(shape: type, items: list[Mapping[str, Any]]) -> list[Any]:
    columns = shape.__annotations__
    first = "id" if "id" in columns else "name"
    empty = {first: None} | {column: False if kind is bool else None for column, kind in columns.items()}
    flat = (
        {**item, **item.get("at", {}), "qualifiers": " ".join(item.get("qualifiers", ())) or None} for item in items
    )
    return [{column: item.get(column, default) for column, default in empty.items()} for item in flat]
