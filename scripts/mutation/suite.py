"""The fast tests, held in memory, with the lines that each of them runs."""

import functools
import importlib
import inspect
import json
import signal
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence, Set
from contextlib import contextmanager
from dataclasses import dataclass, field
from types import FrameType
from typing import Any, TypeVar

import pytest

import slabcert
import slabcert.output.json
from mutation.effects import NO_EFFECT, Summary, effect, summary
from mutation.mutants import ROOT, Mutant, source_files

QUICK_TESTS = [
    f"tests/{folder}/test_*.py"
    for folder in ("allowable", "bs5950", "composite", "ec4", "faults", "sdi", "tables")
]
# A test is left out if it names a slow thing, or is slow.
_SLOW_NAMES = {"cli", "tool", "write_report", "audit_report", "pdf_text", "subprocess"}
_PROPERTY_TESTS = ("_properties.py", "_invariance.py", "test_workers.py")
_QUICK_FIXTURES = {"private_home", "request", "monkeypatch"}
_MOST_SECONDS = 1.0
# A test that goes this far beyond its time is in an endless loop.
_GRACE_SECONDS = 3

_WRITE_STEP = slabcert.output.json._step

T = TypeVar("T")
# The lines that have run, by file.
Lines = dict[str, set[int]]
_tracers: list[Lines] = []
_summaries: list[Summary] = []
# Each input is read once, unless a mutant changes one of the lines that ran while it was read.
_campaigns: dict[str, slabcert.Campaign] = {}
_lines_of_loading: dict[str, Mapping[str, Set[int]]] = {}


@dataclass(eq=False)
class Test:
    item: pytest.Function
    # Its name and its source, in which to look for the id of a check.
    text: str
    # Writing each step's formula into the JSON takes a third of the time, and few tests read them.
    reads_steps: bool = False
    seconds: float = 0
    lines: dict[str, frozenset[int]] = field(default_factory=dict)
    results: list[Summary] = field(default_factory=list)

    def run(self) -> list[Summary]:
        """Raises if it fails. Returns what it evaluated."""
        _summaries.clear()
        slabcert.output.json._step = _WRITE_STEP if self.reads_steps else lambda step: {}
        self.item.ihook.pytest_runtest_setup(item=self.item)
        try:
            self.item.runtest()
        finally:
            self.item.ihook.pytest_runtest_teardown(item=self.item, nextitem=None)
            self.item._initrequest()
        return list(_summaries)

    def effects(self) -> set[tuple[str, str]] | None:
        """What differs from its first run, or None if it fails. An endless loop ends the process."""
        signal.setitimer(signal.ITIMER_VIRTUAL, _GRACE_SECONDS + 3 * self.seconds)
        try:
            results = self.run()
        except BaseException:
            return None
        return {found for found in map(effect, self.results, results) if found[0] != NO_EFFECT}


def forget_results() -> None:
    """Empty the sources' caches, or a cached function would not run again."""
    for cached in _cached_functions():
        cached.cache_clear()


def read_inputs_again(keys: Iterable[str]) -> None:
    for key in keys:
        del _campaigns[key]


@functools.cache
def inputs_read_through(mutant: Mutant) -> list[str]:
    """The inputs whose reading runs the changed statement, or the file of the changed constant."""
    path = str(ROOT / mutant.file)
    ran = {key: lines[path] for key, lines in _lines_of_loading.items() if lines[path]}
    return [key for key in ran if not mutant.is_function or not ran[key].isdisjoint(mutant.lines)]


def with_tests(patterns: Sequence[str], use: Callable[[list[Test]], None]) -> None:
    """Run the tests whose files match a pattern, as they are, and hand them to `use`."""

    class Plugin:
        def pytest_sessionstart(self) -> None:
            _speed_up()

        def pytest_runtestloop(self, session: pytest.Session) -> bool:
            if session.testsfailed:
                raise SystemExit("Some tests could not be collected.")
            items = [item for item in session.items if isinstance(item, pytest.Function)]
            tests = [_measured(item) for item in items if _is_quick(item)]
            use([test for test in tests if test.seconds < _MOST_SECONDS])
            return True

    paths = [str(path) for pattern in patterns for path in sorted(ROOT.glob(pattern))]
    paths = [path for path in paths if not path.endswith(_PROPERTY_TESTS)]
    if not paths:
        raise SystemExit(f"No file of quick tests matches {patterns}.")
    unused = ("logging", "cacheprovider", "xdist", "unraisableexception", "threadexception", "faulthandler")
    options = ["--capture=no", "--assert=plain", "--quiet", *(f"-pno:{name}" for name in unused)]
    if status := pytest.main([*options, *paths], [Plugin()]):
        raise SystemExit(status)


def _is_quick(item: pytest.Function) -> bool:
    parameters = item.callspec.params if hasattr(item, "callspec") else {}
    fixtures = set(item.fixturenames) - set(parameters) - _QUICK_FIXTURES
    slow_names = _SLOW_NAMES.intersection(item.function.__code__.co_names)
    return not (fixtures or slow_names or hasattr(item.function, "is_hypothesis_test"))


def _speed_up() -> None:
    """Each input is read once, and JSON is not indented. Each evaluation is also noted."""
    support: Any = importlib.import_module("support")
    load: Callable[..., slabcert.Campaign] = support.load
    evaluate = slabcert.evaluate

    def cached_load(data: object, **options: object) -> slabcert.Campaign:
        if not isinstance(data, dict):
            return load(data, **options)
        key = repr((data, options))
        if not _tracers:
            if key not in _campaigns:
                _campaigns[key] = load(data, **options)
            return _campaigns[key]
        if key not in _campaigns:
            with _traced() as lines:
                _campaigns[key] = load(data, **options)
            _lines_of_loading[key] = {path: _shared(frozenset(own)) for path, own in lines.items()}
        _add_lines(_lines_of_loading[key], _tracers[-1])
        return _campaigns[key]

    def noted_evaluate(campaign: slabcert.Campaign) -> slabcert.Evaluation:
        evaluation = evaluate(campaign)
        _summaries.append(summary(evaluation))
        return evaluation

    support.load = cached_load
    slabcert.evaluate = noted_evaluate
    slabcert.to_json = lambda evaluation: _untraced(lambda: slabcert.output.json.to_json(evaluation))
    slabcert.output.json.dumps = lambda data: json.dumps(data, allow_nan=False, default=dict)


def _untraced(call: Callable[[], T]) -> T:
    tracer = sys.gettrace()
    sys.settrace(None)
    try:
        return call()
    finally:
        sys.settrace(tracer)


def _measured(item: pytest.Function) -> Test:
    test = Test(item, item.nodeid + inspect.getsource(item.function))
    forget_results()
    start = time.process_time()
    with _traced() as lines:
        try:
            test.results = _first_results(test)
        except (Exception, pytest.fail.Exception):
            pytest.exit(f"{item.nodeid} fails with no mutant. Mend it first.", returncode=2)
    test.seconds = time.process_time() - start
    test.lines = {file: _shared(frozenset(lines[path])) for path, file in _files_by_path().items()}
    return test


def _first_results(test: Test) -> list[Summary]:
    try:
        return test.run()
    except KeyError:
        test.reads_steps = True
        return test.run()


@contextmanager
def _traced() -> Iterator[Lines]:
    """Collect the sources' lines that run. They also count for an enclosing trace."""
    lines: Lines = {path: set() for path in _files_by_path()}

    def on_line(frame: FrameType, event: str, argument: object) -> Any:
        lines[frame.f_code.co_filename].add(frame.f_lineno)
        return on_line

    enclosing = sys.gettrace()
    _tracers.append(lines)
    sys.settrace(lambda frame, *_: on_line if frame.f_code.co_filename in lines else None)
    try:
        yield lines
    finally:
        sys.settrace(enclosing)
        _tracers.pop()
        if _tracers:
            _add_lines(lines, _tracers[-1])


@functools.cache
def _shared(lines: frozenset[int]) -> frozenset[int]:
    """One copy for all the tests that run the same lines, since a large process is slow to fork."""
    return lines


def _add_lines(lines: Mapping[str, Set[int]], total: Lines) -> None:
    for path, numbers in lines.items():
        total[path] |= numbers


@functools.cache
def _files_by_path() -> dict[str, str]:
    return {str(ROOT / file): file for file in source_files()}


@functools.cache
def _cached_functions() -> list[Any]:
    modules = [importlib.import_module(_module_name(file)) for file in source_files()]
    return [value for module in modules for value in vars(module).values() if _is_cached_here(value, module)]


def _module_name(file: str) -> str:
    _, *parts = file.removesuffix(".py").removesuffix("/__init__").split("/")
    return ".".join(parts)


def _is_cached_here(value: object, module: Any) -> bool:
    return hasattr(value, "cache_clear") and value.__module__ == module.__name__
