"""The known specs, and the functions that use them."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from functools import cache
from typing import TYPE_CHECKING, TypedDict

from . import _native
from ._answers import Diff, Explanation, Id, ReportFormat, Result, Units
from ._files import Data, Path, file_of

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Methods:
    """The bundled specs, and those in any folders, which take precedence. Each is compiled once, when first used."""

    def __init__(self, *folders: Path) -> None:
        self._engine = _native.Engine([os.fspath(folder) for folder in folders])

    def names(self) -> list[str]:
        """Every version, as `ID@VERSION`."""
        return self._engine.names()


class Options(TypedDict, total=False):
    """How a dataset is to be read. Each but `name` is the command's option; `tables` is its `--with`."""

    name: str
    method: Path | None
    regulation: Path | None
    category: str | None
    tables: Data | Iterable[Data]
    location: str | None
    methods: Methods | Path | None


@cache
def _bundled() -> Methods:
    return Methods()


def _known(methods: Methods | Path | None) -> _native.Engine:
    if methods is None:
        methods = _bundled()
    return (methods if isinstance(methods, Methods) else Methods(methods))._engine


def _word(spec: Path | None) -> str | None:
    return None if spec is None else os.fspath(spec)


def _files(data: Data | Iterable[Data], stem: str) -> list[str | tuple[str, bytes]]:
    if isinstance(data, str | os.PathLike | bytes | bytearray | memoryview | Mapping):
        return [file_of(data, stem)]
    return [file_of(one, f"{stem} {number}") for number, one in enumerate(data, 1)]


def _outcomes(dataset: Data, options: Options, takes_all: bool) -> list[_native.Outcome]:
    for word in options.keys() - Options.__optional_keys__:
        raise TypeError(f"unknown option {word!r}; the options are {', '.join(Options.__annotations__)}")
    file, tables = file_of(dataset, options.get("name", "dataset")), _files(options.get("tables", ()), "table")
    specs = _word(options.get("method")), _word(options.get("regulation"))
    words = (*specs, options.get("category"), options.get("location"))
    return _known(options.get("methods")).check(file, tables, words, takes_all)


def check(dataset: Data, *, brief: bool = False, strict: bool = False, **options: Unpack[Options]) -> Result:
    """Computes and judges one test: a path, a file's bytes in any format, or a dict in the shape of a dataset."""
    [outcome] = _outcomes(dataset, options, takes_all=False)
    return Result(outcome, brief, strict)


def check_all(dataset: Data, *, brief: bool = False, strict: bool = False, **options: Unpack[Options]) -> list[Result]:
    """The same, with a result for each test of a folder, a wildcard, a `.jsonl` file or an ERT export."""
    return [Result(outcome, brief, strict) for outcome in _outcomes(dataset, options, takes_all=True)]


def explain(
    dataset: Data,
    name_or_id: str,
    /,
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
    **options: Unpack[Options],
) -> Explanation:
    """Checks a test and calls `Result.explain`."""
    [outcome] = _outcomes(dataset, options, takes_all=False)
    return Result(outcome, brief=False, strict=False).explain(
        name_or_id,
        check=check,
        run=run,
        blank=blank,
        fraction=fraction,
        analyte=analyte,
        table=table,
        row=row,
        depth=depth,
        units=units,
    )


def report(
    dataset: Data, format: ReportFormat = "html", *, units: Units | None = None, **options: Unpack[Options]
) -> bytes:
    """Checks a test and calls `Result.report`."""
    return check(dataset, **options).report(format, units=units)


def diff(
    old: Path,
    new: Path,
    on: Data | Iterable[Data] = (),
    *,
    tables: Data | Iterable[Data] = (),
    category: str | None = None,
    location: str | None = None,
    methods: Methods | Path | None = None,
) -> Diff:
    """Compares two specs, or two folders of them, by meaning, and by their effect on the datasets in `on`."""
    datasets, words = _files(on, "dataset"), (None, None, category, location)
    return Diff(_known(methods).diff(os.fspath(old), os.fspath(new), datasets, _files(tables, "table"), words))
