"""A specimen table as the tree that the same specimens would give in YAML."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from slabcert.core.errors import Problem
from slabcert.core.record import Record, Schema
from slabcert.core.text import Finding, Text
from slabcert.reading.cells import NUMBER, Marks, bare_unit, column_name, folded, known_unit
from slabcert.reading.document import Document
from slabcert.reading.files import Files, Unreadable
from slabcert.reading.table_columns import IGNORED, Column, Headings, is_numeric
from slabcert.reading.table_grid import Grid, read_grid
from slabcert.reading.workbooks import Row
from slabcert.reading.yamltree import Node

# The first words mark a summary whatever follows. The others could begin an id, as in "Max 1".
_SUMMARY = re.compile(
    r"(mean|average|avg|promedio|mittelwert|characteristic)(_.+)?"
    r"|(valor_)?(totals?|suma?|summe|medi[ao]n?a?|m(ax|in)(imum|imo)?|caracteristico|cov"
    r"|(std?|standard)_?dev(iation)?|desviacion(_tipica)?)(_value|_of_.+|_group_.+|_grupo_.+)?"
)
_UNITS_LABELS = {"", "unit", "units", "unidad", "unidades", "text"}


def with_specimen_table(root: Node, schema: Schema, files: Files, problems: list[Problem]) -> Node:
    """The input, with the table that `specimens` names in the place of its name."""
    named, keys = root.child("specimens"), schema["properties"]
    assert named and isinstance(named.value, str) and isinstance(root.value, dict)
    # Errors in the options are reported with the rest of the input.
    given = root.child("specimen_table") or Node(None, root.file, root.line)
    options = Document(given, keys["specimen_table"], []).record
    headings = Headings(keys["specimens"]["items"], options.get("columns", {}))
    specimens, path = None, None
    try:
        path = files.named(named.value)
        grid = read_grid(path, files, options, headings)
        specimens = _Table(grid, path, files, problems).specimens(headings, options)
    except Unreadable as error:
        if error.line:
            problems.append(Problem(str(path), error.line, "", str(error)))
        else:
            problems.append(Problem(named.file, named.line, "specimens", f"{named.value}: {error}"))
    return replace(root, value=root.value | {"specimens": replace(named, value=specimens)})


class _Table:
    def __init__(self, grid: Grid, path: Path, files: Files, problems: list[Problem]) -> None:
        self.grid, self.file, self.files, self.problems = grid, str(path), files, problems
        self.name = files.read(path, 0).name
        self.heading = grid.rows[grid.heading_row]
        self.body = {n: row for n, row in grid.rows.items() if n > grid.heading_row}
        self.units: Row = []

    def specimens(self, headings: Headings, options: Record) -> list[Node] | None:
        keys = [headings.key(str(cell), index) for index, cell in enumerate(self.heading)]
        if "id" not in keys:
            self._refuse(
                self.grid.heading_row, "no column is headed 'id'; map one in `specimen_table.columns`"
            )
            return None
        self._drop_other_rows(keys.index("id"))
        self._refuse_shifted_rows()
        columns = list(self._columns(headings))
        if not self.body:
            self._refuse(self.grid.heading_row, "there are no specimens below the headings")
        cells = [
            cell for column in columns if is_numeric(column.schema) for cell in self._cells(column.index)
        ]
        numbers = [match[0] for cell in cells if isinstance(cell, str) and (match := NUMBER.match(cell))]
        marks = Marks.of(numbers, options.get("decimal"))
        self._note_settled(numbers, marks)
        return [
            Node(dict(self._values(number, columns, marks)), self.file, number, self._place())
            for number in self.body
        ]

    def _drop_other_rows(self, ids: int) -> None:
        """Units, repeated headings, remarks and totals are not specimens."""
        repeats, dropped = [self.heading], []
        for number, row in list(self.body.items())[:1]:
            if folded(str(_at(row, ids))) in _UNITS_LABELS and _holds_units(row):
                self.units = [bare_unit(str(cell)) for cell in row]
                repeats.append(self.body.pop(number))
        for number, row in list(self.body.items()):
            first, *others = (str(cell) for cell in row if cell != "")
            # A word or two alone may be a specimen whose values are still to come, and must not vanish.
            remark = not others and (len(first.split()) > 2 or re.search(r"^# |:|^\W+$", first))
            if row in repeats or remark or _SUMMARY.fullmatch(folded(str(_at(row, ids)) or first)):
                del self.body[number]
                dropped.append(Text("row {number} ({text})", number=str(number), text=first[:40]))
        if dropped:
            message = Text("{file}: not read as specimens: {rows}.", file=self.name, rows=dropped)
            self.files.notes.append(Finding("table_rows_skipped", message, kind="note"))

    def _refuse_shifted_rows(self) -> None:
        if self.grid.delimiter != ",":
            return
        shortest = min(map(len, self.body.values()), default=0)
        for number, row in list(self.body.items()):
            if len(row) > max(len(self.heading), shortest) or any(row[len(self.heading) :]):
                cause = f"has {len(row)} cells under {len(self.heading)} headings"
                self._refuse(number, f"{cause}; put any value that holds a comma in quotes")
                del self.body[number]

    def _columns(self, headings: Headings) -> Iterator[Column]:
        first: dict[str, int] = {}
        ignored = []
        for index in range(max(map(len, (self.heading, *self.body.values())))):
            heading, cells = str(_at(self.heading, index)), self._cells(index)
            if not cells and not headings.key(heading, index):
                continue
            try:
                column = headings.column(heading, index, str(_at(self.units, index)))
                if column.key == IGNORED:
                    ignored.append(heading or column_name(index))
                    continue
                if first.setdefault(column.key, index) != index:
                    raise ValueError(f"'{column.key}' is already in {column_name(first[column.key])}")
                column.check_unit(any(NUMBER.fullmatch(str(cell)) for cell in cells))
                yield column
            except ValueError as error:
                self._refuse(self.grid.heading_row, str(error), index, heading)
        if ignored:
            message = Text("{file}: columns not read: {columns}.", file=self.name, columns=ignored)
            self.files.notes.append(Finding("table_columns_ignored", message, kind="note"))

    def _values(self, number: int, columns: list[Column], marks: Marks) -> Iterator[tuple[str, Node]]:
        for column in columns:
            try:
                text = column.text(_at(self.body[number], column.index), marks)
            except ValueError as error:
                self._refuse(number, str(error), column.index, column.key)
            else:
                yield column.key, Node(text, self.file, number, self._place(column.index))

    def _note_settled(self, numbers: list[str], marks: Marks) -> None:
        for number in numbers:
            with suppress(ValueError):
                if (settled := marks.settled(number)) != number:
                    message = Text(
                        "{file}: by the file's decimal mark, numbers such as {written} are read as {read}.",
                        file=self.name,
                        written=number,
                        read=settled,
                    )
                    self.files.notes.append(Finding("decimal_mark", message, kind="note"))
                    return

    def _cells(self, index: int) -> Row:
        return [row[index] for row in self.body.values() if _at(row, index) != ""]

    def _place(self, index: int | None = None) -> str:
        sheet = f"sheet '{self.grid.sheet}'" if self.grid.sheet else ""
        return ", ".join(filter(None, (sheet, "" if index is None else column_name(index))))

    def _refuse(self, number: int, cause: str, index: int | None = None, key: str = "") -> None:
        self.problems.append(Node(None, self.file, number, self._place(index)).problem(key, cause))


def _holds_units(row: Row) -> bool:
    written = [bare_unit(str(cell)) for cell in row]
    return any(map(known_unit, written)) and not any(map(NUMBER.fullmatch, written))


def _at(row: Row, index: int) -> str | float:
    return row[index] if index < len(row) else ""
