#!/usr/bin/env python3
"""Measures how well the examples inside specs pin their numbers.

Each number in methods/ is raised by 10 %, then lowered by 10 %, one at a time in a copy. It counts as pinned if
`stackrules test` fails both times. A whole number with no unit moves by one instead, as a count does.

Every key is searched, in methods, modules and regulations alike, unless it is known to hold no formula. Left out are
zeros, powers, the `1 ug/L` by which `measured_as` names a dimension, the `1 day` by which `floor` takes a date's day,
and a value's physical and usual ranges.
"""

import argparse
import os
import random
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from pathlib import Path

import yaml

METHODS = Path(__file__).resolve().parent.parent / "methods"
GOAL = 0.95
HEAD_KEYS = """format release method module regulation version title effective source aliases provenance not_covered
    extends uses parts unconfirmed remove citations interpretations analytes groups methods categories"""
RULE_KEYS = """title name aliases symbol note cite finding action because examples choices unit english metric per by
    fractions analytes members replaces methods categories usual steady"""
NO_FORMULA_IN_FILE = frozenset(HEAD_KEYS.split())
NO_FORMULA_IN_RULE = frozenset(RULE_KEYS.split())
SECTIONS_OF_VALUES = frozenset({"inputs", "equations", "options", "tables"})
PHYSICAL_RANGE = frozenset({"min", "above", "max"})
# Their keys are ids, which may be spelt like any key above.
MAPS_OF_RULES = frozenset({"columns", "equations"})

# Not a part of a name, label, date or unit (`1A`, `in2`, `"3B"`, `23:59`), and not a power.
NUMBER = re.compile(r'(?<![\w.^":])(?<![\w^]-)\d+(?:\.\d+)?(?:e-?\d+)?(?![\w.":]|-\d)')
UNIT_FOLLOWS = re.compile(r" ?(?!(?:and|or|over|where|in [\[a-z])\b)[A-Za-z%°µ]")


@dataclass(frozen=True)
class Site:
    file: Path
    line: int
    start: int
    digits: str
    is_count: bool

    def changes(self) -> list[str]:
        number = Decimal(self.digits)
        steps = [Decimal(1), Decimal(-1)] if self.is_count else [number / 10, -number / 10]
        return [format(number + step, "f") for step in steps]


@dataclass(frozen=True)
class Layer:
    name: str
    builds_on: tuple[str, ...]
    is_module: bool


def entries(node: yaml.Node | None) -> list[tuple[str, yaml.Node]]:
    return [(key.value, value) for key, value in node.value] if isinstance(node, yaml.MappingNode) else []


def formulas(node: yaml.Node, skipped: frozenset[str]) -> Iterator[yaml.ScalarNode]:
    if isinstance(node, yaml.ScalarNode):
        yield node
    elif isinstance(node, yaml.SequenceNode):
        for item in node.value:
            yield from formulas(item, skipped)
    for key, value in entries(node):
        if key not in skipped:
            yield from formulas_of_rules(value, skipped) if key in MAPS_OF_RULES else formulas(value, skipped)


def formulas_of_rules(section: yaml.Node, skipped: frozenset[str]) -> Iterator[yaml.ScalarNode]:
    for rule in [rule for _, rule in entries(section)] or [section]:
        yield from formulas(rule, skipped)


def names_a_dimension(formula: str, at: int) -> bool:
    """Whether the number there starts the second argument of `measured_as`, or is the day of `floor`."""
    functions = ("measured_as", "floor") if formula.startswith("1 day", at) else ("measured_as",)
    depth = 0
    for index in reversed(range(at)):
        depth += {")": 1, "(": -1}.get(formula[index], 0)
        if depth < 0:
            return formula[:index].endswith(functions) and formula[:at].rstrip().endswith(",")
    return False


def sites(file: Path) -> Iterator[Site]:
    text = file.read_text(encoding="utf-8")
    # An alias gives the same node again.
    nodes = {
        id(node): node
        for key, section in entries(yaml.compose(text))
        if key not in NO_FORMULA_IN_FILE
        for node in formulas_of_rules(
            section, NO_FORMULA_IN_RULE | PHYSICAL_RANGE if key in SECTIONS_OF_VALUES else NO_FORMULA_IN_RULE
        )
    }
    for node in nodes.values():
        quotes = 1 if node.style in ('"', "'") else 0
        start = node.start_mark.index + quotes
        formula = text[start : node.end_mark.index - quotes]
        for match in NUMBER.finditer(formula):
            if Decimal(match[0]) and not names_a_dimension(formula, match.start()):
                is_count = match[0].isdigit() and not UNIT_FOLLOWS.match(formula, match.end())
                at = start + match.start()
                yield Site(file.relative_to(METHODS), text.count("\n", 0, at) + 1, at, match[0], is_count)


@cache
def layers() -> dict[Path, Layer]:
    """The spec or module that each file is a part of."""
    found = {}
    for file in sorted(METHODS.rglob("*.yaml")):
        head = yaml.load(file.read_text(encoding="utf-8"), yaml.BaseLoader)
        if "format" in head:
            name = head.get("module") or f"{head.get('method') or head['regulation']}@{head['version']}"
            builds_on = [*head.get("uses", []), *([head["extends"]] if "extends" in head else [])]
            for part in [file.name, *head.get("parts", [])]:
                found[file.with_name(part).relative_to(METHODS)] = Layer(name, tuple(builds_on), "module" in head)
    return found


def includes(layer: Layer, name: str) -> bool:
    below = {other for other in layers().values() if other.name in layer.builds_on}
    return layer.name == name or any(includes(other, name) for other in below)


@cache
def specs_with(file: Path) -> list[str]:
    """The specs that hold the file's rules, the simplest first, since it is the quickest to test."""
    specs = {layer for layer in layers().values() if not layer.is_module and includes(layer, layers()[file].name)}
    size = {spec: sum(includes(spec, layer.name) for layer in layers().values()) for spec in specs}
    return [spec.name for spec in sorted(specs, key=lambda spec: (size[spec], spec.name))]


def fails(binary: str, folder: Path, spec: str) -> bool:
    command = [binary, "test", spec, "--methods", str(folder)]
    return subprocess.run(command, capture_output=True, check=False).returncode != 0


def is_pinned(binary: str, site: Site) -> bool:
    text = (METHODS / site.file).read_text(encoding="utf-8")
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(shutil.copytree(METHODS, Path(scratch) / "methods"))
        for digits in site.changes():
            changed = text[: site.start] + digits + text[site.start + len(site.digits) :]
            (folder / site.file).write_text(changed, encoding="utf-8")
            if not any(fails(binary, folder, spec) for spec in specs_with(site.file)):
                return False
    return True


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("binary", help="the stackrules program")
    parser.add_argument("within", nargs="*", default=[""], help="files or folders within methods/; by default all")
    parser.add_argument("--list", action="store_true", help="list the numbers, and change none")
    parser.add_argument("--sample", type=int, metavar="N", help="try only this many, drawn at random")
    parser.add_argument("--seed", type=int, default=0, help="of the sample")
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="how many to try at once")
    return parser.parse_args()


def main() -> int | str:
    asked = arguments()
    files = [file for file in layers() if any(file.is_relative_to(part) for part in asked.within)]
    found = [site for file in files for site in sites(METHODS / file)]
    if not found:
        return f"There are no numbers in methods/{', methods/'.join(asked.within)}"
    if asked.sample:
        drawn = set(random.Random(asked.seed).sample(found, min(asked.sample, len(found))))
        found = [site for site in found if site in drawn]
    if asked.list:
        print(*(f"methods/{site.file.as_posix()}:{site.line}: {site.digits}" for site in found), sep="\n")
        return 0
    # A spec that fails unchanged would make every number look pinned.
    specs = sorted({spec for site in found for spec in specs_with(site.file)})
    if broken := [spec for spec in specs if fails(asked.binary, METHODS, spec)]:
        return f"These fail unchanged: {', '.join(broken)}"
    pinned = 0
    with ThreadPoolExecutor(asked.jobs) as pool:
        for site, holds in zip(found, pool.map(lambda site: is_pinned(asked.binary, site), found)):
            pinned += holds
            if not holds:
                print(f"methods/{site.file.as_posix()}:{site.line}: {site.digits} is not pinned", flush=True)
    print(f"{pinned} of {len(found)} numbers are pinned ({pinned / len(found):.1%})")
    return int(pinned / len(found) < GOAL)


if __name__ == "__main__":
    sys.exit(main())
