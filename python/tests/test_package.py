"""The package, as a program uses it."""

import datetime
import json
import os
import pickle
import shutil
import signal
import subprocess
import sys
import typing
import zipfile
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from io import BytesIO
from pathlib import Path
from typing import Any

import numpy
import pandas
import pytest

import stackrules

Printed = Callable[..., str]

ROOT = Path(__file__).resolve().parents[2]
EXAMPLE = "examples/m29-1996.yaml"
FAILING = "tests/data/failing/m29-1996.yaml"
SMALL = "tests/data/small/spec.yaml"
COMMAND = shutil.which("stackrules") or "stackrules"


def iron(**filter_values: object) -> dict[str, Any]:
    """A synthetic test for the small spec, with 2 dscm of gas."""
    return {"format": 1, "runs": [{"id": 1, "gas": "2 dscm", "fractions": {"filter": filter_values}}]}


def concentration(result: stackrules.Result) -> float:
    [value] = [row["value"] for row in result.values if row["name"] == "concentration"]
    return value


def test_it_is_installed_with_its_types_and_has_the_engines_version(printed: Printed) -> None:
    home = Path(stackrules.__file__).parent
    assert not home.is_relative_to(ROOT)
    assert (home / "py.typed").exists() and (home / "_native.pyi").exists()
    assert printed("--version").split()[:2] == ["stackrules", stackrules.__version__]


@pytest.mark.parametrize("path", [EXAMPLE, FAILING, "examples/m29-furnace.yaml", "examples/ert-export.xml"])
def test_a_path_and_its_bytes_give_the_commands_json(printed: Printed, path: str) -> None:
    line = printed("check", path, "--format", "jsonl")
    result = stackrules.check(Path(path))
    assert result.to_json() + "\n" == line
    assert stackrules.check(Path(path).read_bytes(), name=path).to_json() + "\n" == line
    assert result.verdict == json.loads(line)["verdict"]
    assert str(result) == printed("check", path)


def test_the_options_are_the_commands(printed: Printed) -> None:
    path = "examples/m12-2014.yaml"
    result = stackrules.check(
        path, brief=True, strict=True, method="M12@2023", regulation="60-KKa", category="grid casting"
    )
    words = ["--brief", "--strict", "--method", "M12@2023", "--regulation", "60-KKa", "--category", "grid casting"]
    assert result.to_json() + "\n" == printed("check", path, *words, "--format", "jsonl")
    assert (result.name, result.method, result.origin) == (path, "M12@2023", "bundled")
    with pytest.raises(TypeError, match="metod"):
        stackrules.check(path, metod="M12")  # type: ignore[call-arg]


def test_a_dict_is_computed_by_a_folder_of_specs(tmp_path: Path) -> None:
    (tmp_path / "small.yaml").write_bytes(Path(SMALL).read_bytes())
    methods = stackrules.Methods(tmp_path)
    assert {"Small@1", "M29@1996"} <= set(methods.names())
    assert "Small@1 (custom)" in repr(stackrules.check(iron(), method="Small@1", methods=tmp_path))

    def check(micrograms: int) -> float:
        return concentration(stackrules.check(iron(mass={"Fe": f"{micrograms} ug"}), method="Small@1", methods=methods))

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(check, [10, 20, 30, 60])) == [5, 10, 15, 30]


def test_a_laboratorys_table_is_merged() -> None:
    table = b"Run,Fraction,Analyte,Result,Unit,Qualifier\n1,1A,Pb,0.05,mg,J\n"
    result = stackrules.check({"format": 1, "method": "M29@1996", "runs": [{"id": 1}]}, tables=[table])
    assert [(row["value"], row["qualifiers"]) for row in result.values if row["name"] == "mass"] == [(50, "J")]


def lead(dilution: object) -> dict[str, Any]:
    """1 ug/mL in 100 mL, which is 100 ug undiluted."""
    fraction = {"reading": {"Pb": "1 ug/mL"}, "volume": "100 mL", "dilution": dilution}
    run = {"id": numpy.int64(1), "fractions": {"1A": fraction}}
    return {"format": 1, "method": "M29", "date": datetime.date(1998, 5, 14), "runs": (run,)}


@pytest.mark.parametrize("dilution", [2.1, "2.1", Decimal("2.1"), numpy.float64(2.1), numpy.float32(2.1)])
def test_any_kind_of_number_is_taken(dilution: object) -> None:
    result = stackrules.check(lead(dilution))
    assert result.method == "M29@1996"
    assert [row["value"] for row in result.values if row["name"] == "mass"] == [210]


@pytest.mark.parametrize(
    "gap", [float("nan"), float("inf"), Decimal("NaN"), numpy.float32("nan"), pandas.NA, pandas.NaT]
)
def test_a_gap_in_a_data_frame_does_not_become_a_default(gap: object) -> None:
    with pytest.raises(stackrules.Error, match=r"`runs\[0\]\.fractions\.1A\.dilution`"):
        stackrules.check(lead(gap))


def test_a_dict_that_holds_itself_is_refused() -> None:
    dataset = iron()
    dataset["about"] = dataset
    with pytest.raises(stackrules.Error, match="too deeply"):
        stackrules.check(dataset)


def test_rows_go_into_a_data_frame() -> None:
    frame = pandas.DataFrame(stackrules.check("tests/data/small/test.yaml", method=SMALL).values)
    table = frame[frame["name"] == "concentration"].pivot(index="analyte", columns="run", values="value")
    # The dataset's first line works these out.
    assert table.to_dict("index") == {"Fe": {"1": 25, "2": 0.5}, "Sn": {"1": 57.5, "2": 4.5}}
    assert [frame[column].dtype.name for column in ["value", "given"]] == ["float64", "bool"]


def test_the_rows_types_are_those_of_the_results_schema(printed: Printed) -> None:
    schema, rows = json.loads(printed("schema", "result")), stackrules.rows
    kinds = schema["$defs"]
    shapes = {"values": rows.Value, "checks": rows.Check, "limits": rows.Limit}
    for name, shape in (shapes | {"reported": rows.Reported, "missing": rows.Missing, "faults": rows.Fault}).items():
        keys = set(kinds[schema["properties"][name]["items"]["$ref"].split("/")[-1]]["properties"])
        keys |= set(kinds["At"]["properties"]) if "at" in keys else set()
        assert set(shape.__annotations__) == keys - {"at", "sources"}, name
    for name in ["Verdict", "Status", "Severity", "Basis", "SpecOrigin", "DetectionFlag"]:
        assert set(typing.get_args(getattr(rows, name))) == set(kinds[name]["enum"]), name


def test_every_list_of_a_result_is_there() -> None:
    for path in [FAILING, "examples/m29-furnace.yaml"]:
        result = stackrules.check(path)
        whole = result.to_dict()
        for name in ["values", "checks", "limits", "reported", "missing", "faults"]:
            for row, item in zip(getattr(result, name), whole[name], strict=True):
                item.pop("sources", None)
                assert (item.pop("at", {}) | item).items() <= row.items()
        assert [result.notices, result.counts, result.about] == [whole["notices"], whole["counts"], whole["about"]]
        assert result.exit_code == whole["exit_code"]
        assert stackrules.check(path, brief=True).missing == result.missing


def test_several_tests_need_check_all(printed: Printed) -> None:
    export = "tests/data/ert/two-locations.xml"
    lines = printed("check", export, "--format", "jsonl").splitlines()
    assert len(lines) == 2 and [result.to_json() for result in stackrules.check_all(export)] == lines
    with pytest.raises(stackrules.Error, match="holds 2 tests"):
        stackrules.check(export)


def test_explain_gives_what_the_command_prints(printed: Printed) -> None:
    words = ["explain", EXAMPLE, "concentration", "--run", "1", "--analyte", "Pb", "--depth", "2", "--units", "english"]
    derived = stackrules.explain(EXAMPLE, "concentration", run=1, analyte="Pb", depth=2, units="english")
    assert derived.to_dict() == json.loads(printed(*words, "--format", "json"))
    assert str(derived) == printed(*words)
    criterion = stackrules.check(EXAMPLE).explain("isokinetic", check=True, run="2", units="metric")
    assert str(criterion) == printed("explain", EXAMPLE, "isokinetic", "--check", "--run", "2", "--units", "metric")


def test_diff_gives_what_the_command_prints(printed: Printed) -> None:
    words = ["diff", "M12@2014", "M12@2023", "--on", "examples/m12-2014.yaml"]
    diff = stackrules.diff("M12@2014", "M12@2023", on="examples/m12-2014.yaml")
    assert diff.to_dict() == json.loads(printed(*words, "--format", "json"))
    assert (str(diff), diff.to_markdown()) == (printed(*words), printed(*words, "--format", "markdown"))


def test_diff_tells_a_changed_spec_from_the_same_one(tmp_path: Path) -> None:
    edited = tmp_path / "edited.yaml"
    edited.write_text(Path(SMALL).read_text(encoding="utf-8").replace(">= 1 dscm", ">= 3 dscm"), encoding="utf-8")
    assert stackrules.diff(SMALL, edited).has_changes
    assert not stackrules.diff(SMALL, SMALL, on=[iron(mass={"Fe": "1 ug"})]).has_changes


def test_report_gives_what_the_command_writes(printed: Printed, tmp_path: Path) -> None:
    for name in ["report.html", "report.csv"]:
        printed("report", EXAMPLE, "-o", tmp_path / name, "--units", "english")
    assert stackrules.report(EXAMPLE, units="english") == (tmp_path / "report.html").read_bytes()
    assert stackrules.check(EXAMPLE).report("csv", units="english") == (tmp_path / "report.csv").read_bytes()
    assert "xl/workbook.xml" in zipfile.ZipFile(BytesIO(stackrules.report(iron(), "xlsx", method=SMALL))).namelist()
    with pytest.raises(ValueError, match="pdf"):
        stackrules.report(EXAMPLE, "pdf")  # type: ignore[arg-type]


def test_an_error_has_its_place_and_crosses_processes(printed: Printed) -> None:
    with pytest.raises(stackrules.Error, match="out-of-range") as raised:
        stackrules.check(b"format: 1\nmethod: M29@1996\ntest: {oxygen: 120 %}", name="unit-2.yaml")
    error = pickle.loads(pickle.dumps(raised.value))
    [fault] = error.diagnostics
    assert (error.kind, fault["file"], fault["line"], fault["column"]) == ("dataset", "unit-2.yaml", 3, 16)
    with pytest.raises(stackrules.Error) as raised:
        stackrules.check("absent.yaml")
    assert raised.value.kind == "file"
    assert raised.value.to_json() + "\n" == printed("check", "absent.yaml", "--format", "json")


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs a named pipe")
def test_other_threads_run_while_it_works(tmp_path: Path) -> None:
    """The engine waits on a pipe that only another Python thread can fill, so with the lock held it would never end."""
    script = f"""
import os, pathlib, sys, threading, stackrules
os.mkfifo(sys.argv[1])
data = pathlib.Path({EXAMPLE!r}).read_bytes()
threading.Thread(target=lambda: pathlib.Path(sys.argv[1]).write_bytes(data)).start()
print(stackrules.check(sys.argv[1]).verdict)
"""
    assert subprocess.check_output([sys.executable, "-c", script, tmp_path / "pipe"], timeout=300) == b"valid\n"


@pytest.mark.parametrize("words", [["check", EXAMPLE], ["check", FAILING], ["check", "absent.yaml"], ["--help"], []])
def test_the_command_is_the_binary(binary: Path, words: list[str]) -> None:
    def run(*program: str | Path) -> tuple[int, bytes, bytes]:
        done = subprocess.run([*program, *words], capture_output=True, check=False)
        return done.returncode, done.stdout, done.stderr

    assert run(COMMAND) == run(sys.executable, "-m", "stackrules") == run(binary)


@pytest.mark.skipif(os.name != "posix", reason="sends a signal")
def test_ctrl_c_ends_the_command() -> None:
    def as_in_a_terminal() -> None:
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    for words, code in [(["check", "-", "--format", "jsonl"], -signal.SIGINT), (["serve", "--port", "0"], 0)]:
        pipe = subprocess.PIPE
        with subprocess.Popen([COMMAND, *words], stdin=pipe, stdout=pipe, preexec_fn=as_in_a_terminal) as process:  # noqa: PLW1509
            assert process.stdin and process.stdout
            process.stdin.write(b"{}\n")
            process.stdin.flush()
            assert process.stdout.readline()
            process.send_signal(signal.SIGINT)
            assert process.wait(timeout=300) == code


def test_the_manuals_examples_run(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    blocks = [block.split("```")[0] for block in Path("docs/python.md").read_text("utf-8").split("```python\n")[1:]]
    (tmp_path / "examples").mkdir()
    (tmp_path / EXAMPLE).write_bytes(Path(EXAMPLE).read_bytes())
    monkeypatch.chdir(tmp_path)
    assert subprocess.check_output([sys.executable, "-X", "utf8", "-c", "".join(blocks)]).startswith(b"valid\n")
