"""Paths, bytes and mappings as the files that the engine reads."""

import datetime
import json
import math
import numbers
import os
from collections.abc import Mapping
from decimal import Decimal
from typing import Any, TypeAlias

from ._error import dataset_error

Path: TypeAlias = str | os.PathLike[str]
Data: TypeAlias = Path | bytes | bytearray | memoryview | Mapping[str, Any]

# Deeper than the engine reads. It ends a mapping that holds itself.
_DEEPEST = 100


def file_of(data: Data, name: str) -> str | tuple[str, bytes]:
    """`name` is for data that are no path."""
    if isinstance(data, str | os.PathLike):
        return os.fspath(data)
    if isinstance(data, bytes | bytearray | memoryview):
        return name, bytes(data)
    if isinstance(data, Mapping):
        return name, json.dumps(_plain(data, name, ()), indent=2).encode()
    raise TypeError(f"expected a path, bytes or a dict, not {type(data).__name__}")


def _plain(value: Any, file: str, place: tuple[object, ...]) -> object:
    """As JSON can hold it. A data frame's NaN is refused: as an absent value, it would take the method's default."""
    if len(place) > _DEEPEST:
        raise dataset_error("limit-exceeded", file, "the data are nested too deeply", "see that nothing holds itself")
    if value is None or isinstance(value, str | bool | int):
        return value
    if isinstance(value, Mapping):
        return {_key(key, file, place): _plain(item, file, (*place, key)) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item, file, (*place, index)) for index, item in enumerate(value)]
    if isinstance(value, float | Decimal):
        if value.is_finite() if isinstance(value, Decimal) else math.isfinite(value):
            return str(value) if isinstance(value, Decimal) else value
        message = f"`{_path(place)}` is {value}, which is no number"
        raise dataset_error("bad-number", file, message, "give its value, or leave it out if it is not known")
    # pandas' "not a time" passes for a date.
    if isinstance(value, datetime.date | datetime.time) and str(value) != "NaT":
        return str(value)
    # A narrow float's own digits, not those of the nearest wide one.
    if isinstance(value, numbers.Real) and not isinstance(value, numbers.Rational):
        return _plain(float(str(value)), file, place)
    if type(value).__module__ == "numpy" and getattr(value, "shape", None) == () and value.dtype.kind in "biu":
        return value.item()
    message = f"`{_path(place)}` is a {type(value).__name__}, which a dataset cannot hold"
    raise dataset_error("wrong-shape", file, message, "give text, a number, a date, a list or a dict")


def _key(key: object, file: str, place: tuple[object, ...]) -> str | int:
    if isinstance(key, str | int):
        return key
    raise dataset_error("wrong-shape", file, f"`{_path((*place, key))}` has a key that is no text", "give it a name")


def _path(place: tuple[object, ...]) -> str:
    return "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in place).removeprefix(".")
