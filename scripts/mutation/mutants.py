"""Finds the mutants of the sources."""

import ast
import itertools
from collections.abc import Iterator
from dataclasses import dataclass, field
from fnmatch import fnmatch
from pathlib import Path

from cosmic_ray.ast import ast_nodes, get_ast
from cosmic_ray.mutating import mutate_code

from mutation.operators import Node, operators

ROOT = Path(__file__).resolve().parents[2]
SOURCES = ("engine/slabcert/composite/**/*.py", "plugins/**/*.py")
# Nothing is changed inside a call of one of these, or in a function that returns one.
_PRESENTATION = {"Text", "Table", "Plot", "Series", "Calculation", "Cell", "Point", "Exhibit", "Method"}
# In these files a Point is a corner of the sheet, and not a point of a plot.
_GEOMETRY = "*/composite/profile/*"


@dataclass(frozen=True)
class Mutant:
    file: str
    # The function or the constant, and its source as it stands.
    name: str
    source: str
    # From this line of the source, counted from 0, the lines `before` become the lines `after`.
    offset: int
    before: str
    after: str
    # The changed statement's lines in the file. A mutant stays the same one when its function moves.
    first_line: int = field(compare=False)
    last_line: int = field(compare=False)

    @property
    def is_function(self) -> bool:
        return self.source.startswith("def ")

    @property
    def lines(self) -> range:
        return range(self.first_line, self.last_line + 1)

    def __str__(self) -> str:
        removed = (f"    - {line.strip()}" for line in self.before.splitlines())
        added = (f"    + {line.strip()}" for line in self.after.splitlines())
        return "\n".join([f"{self.file}:{self.first_line} {self.name}", *removed, *added])


def source_files() -> list[str]:
    return sorted(path.relative_to(ROOT).as_posix() for pattern in SOURCES for path in ROOT.glob(pattern))


def mutants_of(file: str) -> Iterator[Mutant]:
    text = (ROOT / file).read_text("utf-8")
    lines = text.splitlines(keepends=True)
    presentation = _PRESENTATION - {"Point"} if fnmatch(file, _GEOMETRY) else _PRESENTATION
    for name, unit in _units(ast.parse(text)):
        if isinstance(unit, ast.FunctionDef) and _only_presents(unit, presentation):
            continue
        source = "".join(line[unit.col_offset :] or "\n" for line in lines[unit.lineno - 1 : unit.end_lineno])
        seen = {ast.dump(ast.parse(source))}
        for changed in _changes(source, presentation):
            form = ast.dump(ast.parse(changed))
            if form not in seen:
                seen.add(form)
                offset, before, after = _difference(source, changed)
                yield Mutant(file, name, source, offset, before, after, *_statement_at(unit, offset))


def constant_name(node: ast.stmt) -> str | None:
    """The name that a statement of a module or a class gives to a constant."""
    if isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Name):
        return node.targets[0].id
    if isinstance(node, ast.AnnAssign) and node.value and isinstance(node.target, ast.Name):
        is_constant = node.target.id.isupper() or "ClassVar" in ast.unparse(node.annotation)
        return node.target.id if is_constant else None
    return None


def _units(tree: ast.Module | ast.ClassDef, prefix: str = "") -> Iterator[tuple[str, ast.stmt]]:
    """Each function, method and constant."""
    for node in tree.body:
        if isinstance(node, ast.ClassDef):
            yield from _units(node, f"{node.name}.")
        elif isinstance(node, ast.FunctionDef):
            yield prefix + node.name, node
        elif name := constant_name(node):
            yield prefix + name, node


def _only_presents(function: ast.FunctionDef, presentation: set[str]) -> bool:
    returned = {node.id for node in ast.walk(function.returns or ast.Pass()) if isinstance(node, ast.Name)}
    return bool(returned & (presentation - {"Text"})) and not returned & {"Check", "Fit", "Item", "Finding"}


def _changes(source: str, presentation: set[str]) -> Iterator[str]:
    nodes = [(node, _is_wording(node, presentation)) for node in ast_nodes(get_ast(source))]
    for operator in operators():
        skips = [skip for node, skip in nodes for _ in operator.mutation_positions(node)]
        for occurrence, skip in enumerate(skips):
            changed = None if skip else mutate_code(source, operator, occurrence)
            if changed and _compiles(changed):
                yield changed


def _is_wording(node: Node, presentation: set[str]) -> bool:
    """Whether it is part of a message, an exhibit, a signature or an assertion."""
    if node.type == "yield_expr":
        yielded = node.children[1]
        if yielded.get_first_leaf().value in presentation or "exhibits" in yielded.get_code():
            return True
    while node is not None:
        if node.type in ("fstring", "parameters", "assert_stmt"):
            return True
        if node.type == "atom_expr" and node.get_first_leaf().value in presentation:
            return True
        if node.type == "argument" and node.get_first_leaf().value == "strict":
            return True
        node = node.parent
    return False


def _compiles(source: str) -> bool:
    try:
        compile(source, "<mutant>", "exec")
    except SyntaxError:
        return False
    return True


def _difference(source: str, changed: str) -> tuple[int, str, str]:
    """How many lines are the same at the start, and the lines of each that then differ."""
    old, new = source.splitlines(keepends=True), changed.splitlines(keepends=True)
    offset = _same_at_start(old, new)
    old, new = old[offset:], new[offset:]
    same_at_end = _same_at_start(old[::-1], new[::-1])
    return offset, "".join(old[: len(old) - same_at_end]), "".join(new[: len(new) - same_at_end])


def _same_at_start(old: list[str], new: list[str]) -> int:
    return sum(itertools.takewhile(bool, map(str.__eq__, old, new)))


def _statement_at(unit: ast.stmt, offset: int) -> tuple[int, int]:
    """The first and last lines of the innermost statement there. Of an `if` or a loop, only its head."""
    begun = [
        node for node in ast.walk(unit) if isinstance(node, ast.stmt) and node.lineno <= unit.lineno + offset
    ]
    statement = max(begun, key=lambda node: node.lineno)
    body = getattr(statement, "body", None)
    return statement.lineno, body[0].lineno - 1 if body else statement.end_lineno or statement.lineno
