"""Why something could not run."""

import json
from typing import Literal, TypedDict

ErrorKind = Literal["file", "dataset", "spec", "request"]


class Diagnostic(TypedDict):
    """One fault, with its place as far as it is known."""

    code: str
    message: str
    file: str | None
    line: int | None
    column: int | None
    help: str | None
    sheet: str | None
    cell: str | None


class Error(Exception):
    """Every fault that was found. It prints as the command prints it."""

    def __init__(self, text: str, kind: ErrorKind, error_object: str) -> None:
        super().__init__(text, kind, error_object)
        self.kind = kind
        self._text = text
        self._json = error_object

    def __str__(self) -> str:
        return self._text

    @property
    def diagnostics(self) -> list[Diagnostic]:
        """At least one, in the order of their places."""
        return [{"sheet": None, "cell": None} | fault for fault in json.loads(self._json)["errors"]]

    def to_json(self) -> str:
        """The error object that the command prints under `--format json`."""
        return self._json


def dataset_error(code: str, file: str, message: str, advice: str) -> Error:
    fault = {"code": code, "message": message, "file": file, "line": None, "column": None, "help": advice}
    text = f"error[{code}]: {message}\n --> {file}\n  = help: {advice}"
    return Error(text, "dataset", json.dumps({"format": 1, "errors": [fault]}))
