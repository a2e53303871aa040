"""Helpers shared by the tests."""

import copy
import csv
import io
import json
import os
import subprocess
import sys
import tempfile
from functools import cache
from pathlib import Path

import pytest
import yaml

import slabcert
from slabcert.output.display import Display
from slabcert.tables.catalogue import compute
from slabcert.tables.plan import plan_of
from slabcert.tables.spreadsheets import as_csv

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"
FAULTS = ROOT / "tests" / "faults" / "inputs"
ALLOWED, INDICATIVE = "allowed_imposed_load (kN/m2)", "indicative_load (kN/m2)"
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_DUMPER = getattr(yaml, "CSafeDumper", yaml.SafeDumper)


@cache
def _parsed(name):
    # Through JSON, so that parts shared by a YAML alias become separate.
    return json.loads(json.dumps(yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text("utf-8")), default=str))


def example(name):
    """An example input as a dict that the caller may change."""
    return copy.deepcopy(_parsed(name))


def fault(name):
    """One of the hard jobs of `tests/faults`, as a dict."""
    return yaml.load((FAULTS / f"{name}.yaml").read_text("utf-8"), _LOADER)


def under(data, ruleset, **options):
    return data | {"rulesets": [{"id": ruleset, "options": options}]}


def with_design(data, **changes):
    """The input with its first design alone. A change to None removes the key."""
    design = {key: value for key, value in (data["designs"][0] | changes).items() if value is not None}
    return data | {"designs": [design]}


def catalogue(data, units="si", **options):
    campaign = load(data)
    return compute(campaign, plan_of(campaign, Display(units=units)), **options)


def cells(data, kind="allowed_load", units="si"):
    """The rows of one kind of table of `slabcert tables`, as CSV."""
    written = as_csv(catalogue(data, units), kind, Display(units=units))
    return list(csv.DictReader(io.StringIO(written.decode("utf-8-sig"))))


def write(folder, data, name="input.yaml"):
    path = Path(folder) / name
    text = (
        data
        if isinstance(data, str)
        else yaml.dump(data, Dumper=_DUMPER, sort_keys=False, allow_unicode=True)
    )
    path.write_text(text, encoding="utf-8")
    return path


def load(data, **options):
    if isinstance(data, Path):
        return slabcert.load(data, **options)
    with tempfile.TemporaryDirectory() as folder:
        return slabcert.load(write(folder, data), **options)


def problems(data):
    with pytest.raises(slabcert.InputError) as raised:
        load(data)
    return raised.value.problems


def run(data, ruleset=None):
    """The first ruleset's result, as `check --json` gives it."""
    evaluation = slabcert.evaluate(load(data, rulesets=[ruleset] if ruleset else ()))
    result = Result(json.loads(slabcert.to_json(evaluation))["results"][0])
    assert not result.checks("plugin_error"), result.check("plugin_error")["message"]
    return result


class Result:
    def __init__(self, data):
        self.data, self.verdict = data, data["verdict"]
        self.fits = {fit["id"]: {k: v["value"] for k, v in fit["values"].items()} for fit in data["fits"]}

    def checks(self, check_id, subject=None):
        return [c for c in self.data["checks"] if c["id"] == check_id and subject in (None, c["subject"])]

    def check(self, check_id, subject=None):
        (check,) = self.checks(check_id, subject)
        return check

    def status(self, check_id, subject=None):
        return self.check(check_id, subject)["status"]

    def sides(self, check_id, subject=None):
        check = self.check(check_id, subject)
        return check["demand"]["value"], check["limit"]["value"]

    def utilisation(self, check_id, subject=None):
        return self.check(check_id, subject)["utilisation"]

    def unmet(self):
        """The ids of the checks that fail or are not assessed."""
        return {c["id"] for c in self.data["checks"] if c["status"] in ("fail", "not_assessed")}

    def conditions(self):
        return {f["id"]: f["message"] for f in self.data["findings"] if f["kind"] == "condition"}

    def findings(self, finding_id, subject=None):
        found = [f for f in self.data["findings"] if f["id"] == finding_id]
        return [f["message"] for f in found if subject is None or subject in f["subject"].split(", ")]

    def table(self, title):
        """Rows as dicts, with bare numbers."""
        tables = [e for e in self.data["exhibits"] if e["kind"] == "table" and title in e["title"]]
        (table,) = [e for e in tables if e["title"] == title] or tables
        return [
            {
                name: cell["value"] if isinstance(cell, dict) else cell
                for name, cell in zip(table["columns"], row, strict=True)
            }
            for row in table["rows"]
        ]


def cli(*arguments, env=None, cwd=None):
    return subprocess.run(
        [sys.executable, "-m", "slabcert", *map(str, arguments)],
        capture_output=True,
        encoding="utf-8",
        stdin=subprocess.DEVNULL,
        env={**os.environ, "SLABCERT_DEBUG": "1", "PYTHONUTF8": "1", **(env or {})},
        cwd=cwd,
        check=False,
    )


def tool(*arguments):
    """What an outside tool, such as `pdfsig`, prints."""
    return subprocess.run(
        list(map(str, arguments)), capture_output=True, encoding="utf-8", check=False
    ).stdout


def pdf_text(path, page=None):
    pages = ["-f", page, "-l", page] if page else []
    return " ".join(tool("pdftotext", "-layout", *pages, path, "-").split())
