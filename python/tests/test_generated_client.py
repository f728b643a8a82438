"""The server, called through a client that `openapi-python-client` generates from its description."""

import importlib
import json
import os
import subprocess
import sys
import sysconfig
from collections.abc import Callable, Iterator
from io import BytesIO
from pathlib import Path
from typing import Any

import httpx
import pytest

Printed = Callable[..., str]

FAILING = "tests/data/failing/m29-1996.yaml"


class Server:
    def __init__(self, url: str) -> None:
        self.models = importlib.import_module("generated.models")
        self.client = importlib.import_module("generated").Client(url, httpx_args={"trust_env": False})

    def file(self, contents: bytes, name: str = "file") -> Any:
        return importlib.import_module("generated.types").File(BytesIO(contents), name)

    def call(self, operation: str, **arguments: object) -> Any:
        return importlib.import_module(f"generated.api.api.{operation}").sync_detailed(client=self.client, **arguments)

    def parsed(self, operation: str, **arguments: object) -> Any:
        """The client's own model of a 200, which must have lost nothing."""
        answer = self.call(operation, **arguments)
        assert answer.status_code == 200, answer.content
        parsed = answer.parsed
        kept = [one.to_dict() for one in parsed] if isinstance(parsed, list) else parsed.to_dict()
        assert kept == json.loads(answer.content)
        return parsed


@pytest.fixture(scope="module")
def server(binary: Path, tmp_path_factory: pytest.TempPathFactory) -> Iterator[Server]:
    folder, scripts = tmp_path_factory.mktemp("client"), sysconfig.get_path("scripts")
    with subprocess.Popen([binary, "serve", "--port", "0", "--format", "json"], stdout=subprocess.PIPE) as process:
        try:
            assert process.stdout
            url = json.loads(process.stdout.readline())["url"]
            (folder / "openapi.json").write_bytes(httpx.get(f"{url}/openapi.json", trust_env=False).content)
            options = ["--path", "openapi.json", "--meta", "none", "--output-path", "generated", "--fail-on-warning"]
            tools = os.environ | {"PATH": scripts + os.pathsep + os.environ["PATH"]}
            generator = Path(scripts, "openapi-python-client")
            subprocess.run([generator, "generate", *options], cwd=folder, env=tools, check=True)
            sys.path.insert(0, str(folder))
            yield Server(url)
        finally:
            process.terminate()


def test_check(server: Server, printed: Printed) -> None:
    result = server.parsed("post_check", body=server.file(Path(FAILING).read_bytes()), name=FAILING)
    assert result.to_dict() == json.loads(printed("check", FAILING, "--format", "json"))
    assert result.verdict is server.models.Verdict.INVALID
    assert server.models.Status.FAIL in {check.status for check in result.checks}


def test_check_of_a_form_and_of_several_locations(server: Server) -> None:
    dataset = server.file(b"{format: 1, method: M29@1996, runs: [{id: 1}]}")
    table = server.file(b"Run,Fraction,Analyte,Result,Unit\n1,1A,Lead,2,mg\n")
    result = server.parsed("post_check", body=server.models.PostCheckFilesBody(dataset=dataset, with_=[table]))
    assert [value.value for value in result.values if value.name == "mass"] == [2000]
    export = server.file(Path("tests/data/ert/two-locations.xml").read_bytes())
    assert [result.brief for result in server.parsed("post_check", body=export, brief=True)] == [True, True]


def test_explain_diff_and_lint(server: Server) -> None:
    dataset = Path(FAILING).read_bytes()
    assert server.parsed("post_explain", body=server.file(dataset), value="total_mass", run="1").derivations
    assert server.parsed("post_diff", body=server.file(dataset), old="M29@1996", new="0060@1996").changes
    assert server.parsed("post_lint", body=server.file(b"format: 1")).errors[0].code == "missing-key"


def test_the_routes_that_look_something_up(server: Server) -> None:
    assert server.parsed("get_healthz").status == "ok"
    assert "M29" in {method.id for method in server.parsed("get_methods").methods}
    assert "runs" in server.parsed("get_schema", method="M11")["properties"]
    assert server.parsed("get_spec", method="M11").files


def test_files(server: Server) -> None:
    formats = server.models.PostReportFormat
    for kind, start in [(formats.HTML, b"<!DOCTYPE"), (formats.XLSX, b"PK"), (formats.CSV, b"\xef\xbb\xbf")]:
        answer = server.call("post_report", body=server.file(Path("examples/m11-2014.yaml").read_bytes()), format_=kind)
        assert answer.content.startswith(start)
    assert server.call("get_template", method="M11").content.startswith(b"PK")


def test_a_refusal(server: Server) -> None:
    answer = server.call("post_check", body=server.file(b"format: 1\nruns: [}"))
    [fault] = answer.parsed.errors
    assert (answer.status_code, fault.code, fault.line) == (422, "syntax", 2)
