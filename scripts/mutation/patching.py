"""Puts mutants into a forked copy of the running process. No file is written."""

import ast
import functools
import gc
import json
import os
import resource
import signal
import sys
import warnings
from collections.abc import Callable, Sequence
from types import CodeType, FunctionType
from typing import Any

from mutation.mutants import ROOT, Mutant, constant_name, source_files
from mutation.suite import forget_results, inputs_read_through, read_inputs_again
from slabcert import plugin

# A mutant that takes this much memory is in an endless loop.
_MOST_BYTES = 4 << 30


class Broken(Exception):
    """The mutants cannot even be imported, or the process that held them was ended by its timer."""


class Patcher:
    """Made once everything is imported."""

    def __init__(self) -> None:
        modules = {getattr(module, "__file__", None): module for module in list(sys.modules.values())}
        self._names = {file: vars(modules[str(ROOT / file)]) for file in source_files()}
        self._functions: dict[tuple[str, str], list[FunctionType]] = {}
        for function in gc.get_objects():
            if type(function) is FunctionType:
                key = function.__code__.co_filename, function.__code__.co_qualname
                self._functions.setdefault(key, []).append(function)

    def call_with(self, mutants: Sequence[Mutant], call: Callable[[], Any]) -> Any:
        """What `call` returns, through JSON, with the mutants in place. No two may change one statement."""
        by_unit: dict[tuple[str, str], list[Mutant]] = {}
        for mutant in mutants:
            by_unit.setdefault((mutant.file, mutant.name), []).append(mutant)
        # Compiled here, so that a function is compiled once for all the processes that hold it.
        units = [(group[0], _compiled(tuple(group))) for group in by_unit.values()]
        stale_inputs = set().union(*map(inputs_read_through, mutants))

        def patch_and_call() -> Any:
            resource.setrlimit(resource.RLIMIT_AS, (_MOST_BYTES, _MOST_BYTES))
            for mutant, code in units:
                self._apply(mutant, code)
            # Many mutants divide by zero, of which NumPy would warn each time.
            warnings.simplefilter("ignore")
            forget_results()
            read_inputs_again(stale_inputs)
            return call()

        return _in_fork(patch_and_call)

    def _apply(self, mutant: Mutant, code: CodeType) -> None:
        names = self._names[mutant.file]
        # A module may import only one of two opposites.
        for name in ("minimum", "maximum", "at_most", "at_least"):
            names.setdefault(name, getattr(plugin, name))
        if mutant.is_function:
            for function in self._functions[code.co_filename, mutant.name]:
                function.__code__ = code
            return
        owner, _, name = mutant.name.rpartition(".")
        try:
            value = eval(code, names)
            if owner:
                setattr(names[owner], name, value)
            else:
                self._set_constant(mutant.file, name, value)
        except Exception:
            signal.raise_signal(signal.SIGKILL)

    def _set_constant(self, file: str, name: str, value: object) -> None:
        """Also in each source that imports it, and in each constant that is derived from it."""
        old = self._names[file][name]
        for holder, names in self._names.items():
            if holder == file or (not name.startswith("_") and names.get(name) is old):
                names[name] = value
                for derived, expression in _derived_from(holder, name):
                    self._set_constant(holder, derived, eval(expression, names))


def _in_fork(call: Callable[[], Any]) -> Any:
    reading, writing = os.pipe()
    child = os.fork()
    if not child:
        try:
            os.write(writing, json.dumps([call()]).encode())
        finally:
            os._exit(0)
    os.close(writing)
    with os.fdopen(reading) as pipe:
        answer = pipe.read()
    _, status = os.waitpid(child, 0)
    if os.WIFSIGNALED(status):
        raise Broken
    if not answer:
        raise RuntimeError("a mutant could not be applied")
    return json.loads(answer)[0]


@functools.lru_cache(maxsize=4096)
def _compiled(mutants: tuple[Mutant, ...]) -> CodeType:
    """The code of one function, or the value of one constant, with these changes."""
    lines = mutants[0].source.splitlines(keepends=True)
    for mutant in sorted(mutants, key=lambda mutant: -mutant.offset):
        lines[mutant.offset : mutant.offset + len(mutant.before.splitlines())] = [mutant.after]
    statement: Any = ast.parse("".join(lines)).body[0]
    path = str(ROOT / mutants[0].file)
    if not mutants[0].is_function:
        return compile(ast.Expression(statement.value), path, "eval")
    # In a class, so that `super()` compiles.
    module: Any = ast.parse("class Owner: pass")
    module.body[0].body = [statement]
    return _last_code(_last_code(compile(module, path, "exec")))


def _last_code(code: CodeType) -> CodeType:
    return [constant for constant in code.co_consts if isinstance(constant, CodeType)][-1]


def _derived_from(file: str, name: str) -> list[tuple[str, str]]:
    """The name and the expression of each constant of the file that is worked out from this one."""
    found = []
    for statement in ast.parse((ROOT / file).read_text("utf-8")).body:
        derived = constant_name(statement)
        if derived and derived != name:
            expression = statement.value  # type: ignore[attr-defined]
            if any(isinstance(node, ast.Name) and node.id == name for node in ast.walk(expression)):
                found.append((derived, ast.unparse(expression)))
    return found
