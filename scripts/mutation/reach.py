"""Which tests run the place that a mutant changes."""

import functools
import re
from collections.abc import Sequence

from mutation.mutants import ROOT, Mutant, source_files
from mutation.suite import Test


class Reach:
    def __init__(self, tests: Sequence[Test]) -> None:
        self.tests = sorted(tests, key=lambda test: test.seconds)
        self._found: dict[tuple[str, int], list[Test]] = {}

    def tests_of(self, mutant: Mutant) -> list[Test]:
        """The fastest first."""
        statement = mutant.file, mutant.first_line
        if statement not in self._found:
            self._found[statement] = [test for test in self.tests if _reaches(test, mutant)]
        return self._found[statement]


def _reaches(test: Test, mutant: Mutant) -> bool:
    if mutant.is_function:
        return not test.lines[mutant.file].isdisjoint(mutant.lines)
    # A constant may be read through another one, so any line of a file that names it will do.
    return any(test.lines[file] for file in _files_that_name(mutant.file, mutant.name))


@functools.cache
def _files_that_name(own_file: str, constant: str) -> list[str]:
    name = constant.rpartition(".")[2]
    if name.startswith("_"):
        return [own_file]
    return [file for file in source_files() if re.search(rf"\b{name}\b", (ROOT / file).read_text("utf-8"))]
