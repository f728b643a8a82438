"""The tests run on the installed wheel, and hold it against the binary that cargo builds."""

import os
import subprocess
from collections.abc import Callable
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture(autouse=True)
def at_the_top(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(ROOT)


@pytest.fixture(scope="session")
def binary() -> Path:
    return Path(os.environ.get("STACKRULES_BINARY", ROOT / "target/debug/stackrules"))


@pytest.fixture
def printed(binary: Path) -> Callable[..., str]:
    def run(*words: str | Path) -> str:
        return subprocess.run([binary, *words], capture_output=True, encoding="utf-8", check=False).stdout

    return run
