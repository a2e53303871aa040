"""Gathers a record's rows, under each heading that it has, into one curve."""

from collections import deque
from dataclasses import dataclass, field

import numpy as np

from slabcert.core.quantities import parse_number
from slabcert.core.text import Text
from slabcert.reading.cells import MOST_COLUMNS, NUMBER, Marks, column_name, known_unit
from slabcert.reading.files import Unreadable
from slabcert.reading.records.channels import Choice, Options, choose
from slabcert.reading.records.curve import (
    FEWEST_ROWS,
    MOST_ROWS,
    Bounds,
    Curve,
    Lines,
    Log,
    Readings,
    Trace,
    bounds_of,
    converted,
    evenly_timed,
    first_step_back,
    widest,
)
from slabcert.reading.records.layout import (
    NO_READING,
    Heading,
    find_heading,
    holds_readings,
    is_number,
    unnamed,
)
from slabcert.reading.workbooks import Row

_MOST_HEADING_LINES = 200
_MOST_TEXT_LINES = 200_000
_ROWS_AT_ONCE = 10_000
_LARGEST_SUMMARY = 20
_MOST_MARKERS, _LONGEST_MARKER = 20, 30


@dataclass
class Block:
    """The rows under one heading."""

    heading: Heading
    # The columns to read, and how many cells the latest row had.
    columns: list[int]
    width: int = 0
    choice: Choice = field(default_factory=dict)
    # Raised only if the block is part of the curve: a table of results may hold anything.
    error: Unreadable | None = None
    rows: int = 0
    # By column, each with room for `room` rows.
    readings: dict[int, Readings] = field(default_factory=dict)
    room: int = 0
    # Noted as the rows arrive, while they are still in the processor's cache.
    bounds: dict[int, list[Bounds]] = field(default_factory=dict)
    lines: list[Lines] = field(default_factory=list)

    def make_room(self, rows: int, share: float = 1) -> None:
        """For rows that are this share of the rest of the file, so that a long record is seldom copied."""
        needed = self.rows + rows
        if needed <= self.room:
            return
        # The rest of the file may belong to other blocks.
        self.room = int(1.25 * min(self.rows + rows / share, 16 * needed))
        for index in self.columns:
            longer = np.empty(self.room)
            if self.rows:
                longer[: self.rows] = self.readings[index][: self.rows]
            self.readings[index] = longer

    def extend(self, columns: list[Readings], lines: Lines) -> None:
        self.make_room(len(lines))
        for index, column in zip(self.columns, columns, strict=True):
            self.readings[index][self.rows : self.rows + len(lines)] = column
            self.bounds.setdefault(index, []).append(bounds_of(column))
        self.lines.append(lines)
        self.rows += len(lines)

    def doubt_width(self, row: Row, line: int, advice: str) -> None:
        cause = f"has {len(row)} cells under {len(self.heading.channels)} headings; {advice}"
        self.error = self.error or Unreadable(cause, line)

    @property
    def kind(self) -> tuple[str, ...]:
        """Blocks of one kind continue one another, whatever the order of their columns."""
        chosen = tuple(f"{role} {c.name}" for role, channels in self.choice.items() for c in channels)
        return tuple(sorted(chosen)) or tuple(channel.name for channel in self.heading.channels)


class Gatherer:
    def __init__(self, options: Options, marks: Marks) -> None:
        self.options, self.marks = options, marks
        self.blocks: list[Block] = []
        # What the file has written so far where a reading is missing.
        self.markers = {""}
        self._text: deque[tuple[int, Row]] = deque(maxlen=_MOST_HEADING_LINES)
        self._text_lines = self._rows = 0
        self._stray: list[int] = []
        self._held: dict[int, list[float]] = {}

    @property
    def open_block(self) -> Block | None:
        """The block that the next row of readings would join, if that is certain."""
        return self.blocks[-1] if self.blocks and not self._text else None

    def add_row(self, row: Row, line: int) -> None:
        if len(row) > MOST_COLUMNS:
            raise Unreadable(f"has more than the limit of {MOST_COLUMNS} columns", line)
        if not (self._continues(row) or holds_readings(row)):
            if any(row):
                self._text.append((line, row))
                self._text_lines += 1
            if self._text_lines > _MOST_TEXT_LINES:
                raise Unreadable(f"has more than the limit of {_MOST_TEXT_LINES} lines of text", line)
            return
        block = self.open_block or self._block_for(row, line)
        block.width = len(row)
        if any(map(is_number, row[len(block.heading.channels) :])):
            block.doubt_width(row, line, "is the comma both the separator and the decimal mark?")
        self._held[line] = [self._reading(row, index, line, block) for index in block.columns]
        if len(self._held) >= _ROWS_AT_ONCE:
            self._flush()

    def doubt_if_short(self, row: Row, line: int) -> None:
        """For cells that only spaces divide, where a blank moves the later ones under other headings."""
        block = self.open_block
        if block and len(row) < min(block.width, len(block.heading.channels)) and holds_readings(row):
            block.doubt_width(row, line, "write NaN where a reading is missing")

    def add_rows(self, parts: list[list[Readings]], lines: Lines, share: float) -> None:
        """Rows of the open block, already parsed: this share of the rest of the file."""
        self._flush()
        self.blocks[-1].make_room(len(lines), share)
        for columns in parts:
            self._add(columns, lines[: len(columns[0])])
            lines = lines[len(columns[0]) :]

    def curve_blocks(self) -> list[Block]:
        """The blocks of the kind that has the most rows."""
        self._flush()
        rows: dict[tuple[str, ...], int] = {}
        for block in self.blocks:
            rows[block.kind] = rows.get(block.kind, 0) + block.rows
        kind = max(rows, key=rows.__getitem__, default=())
        return [block for block in self.blocks if block.kind == kind and rows[kind] >= FEWEST_ROWS]

    def curve(self, log: Log) -> Curve:
        blocks = self.curve_blocks()
        if not blocks:
            raise Unreadable(f"has no run of {FEWEST_ROWS} or more rows of numbers; is it a record?")
        for block in blocks:
            if block.error:
                raise block.error
        first = blocks[0]
        for block in self.blocks:
            if block.choice and block.kind != first.kind and block.rows > _LARGEST_SUMMARY:
                raise Unreadable(
                    f"the channels here differ from those at line {first.heading.line}, and part of the test "
                    "would be lost; name the load, deflection, slip and time under `records`",
                    block.heading.line,
                )
        traces = {
            role: [_joined(blocks, role, n) for n in range(len(channels))]
            for role, channels in first.choice.items()
        }
        if traces["time"]:
            _refuse_time_running_back(traces["time"][0].readings, blocks)
        elif "time" not in self.options and NUMBER.fullmatch(first.heading.interval):
            interval = float(self._number(first.heading.interval))
            if 0 < interval < 1e9:
                traces["time"] = [Trace.of("Delta_X", evenly_timed(sum(b.rows for b in blocks), interval))]
        self._log(blocks, log)
        return Curve(traces, [c for c in first.heading.channels if c.index not in first.columns])

    def _continues(self, row: Row) -> bool:
        """A row with a number for the load is one of readings, however much text stands beside it."""
        block = self.open_block
        if not block or not block.choice or len(row) != block.width:
            return False
        cells = row[block.columns[0] : block.columns[0] + 1]
        return any(is_number(cell) or NO_READING.fullmatch(str(cell)) for cell in cells)

    def _block_for(self, first: Row, line: int) -> Block:
        self._flush()
        heading = find_heading(self._text, first)
        last = self.blocks[-1] if self.blocks else None
        if last and last.choice and not (heading and _is_new_heading(heading, last.heading)):
            self._stray.append(self._text[0][0])
        else:
            self.blocks.append(self._new_block(heading or unnamed(first, line), first))
        self._text.clear()
        return self.blocks[-1]

    def _new_block(self, heading: Heading, first: Row) -> Block:
        try:
            choice = choose(heading.channels, self.options)
        except Unreadable as error:
            # One column is still read, to tell where the block ends.
            column = next(index for index, cell in enumerate(first) if is_number(cell))
            return Block(heading, [column], error=Unreadable(str(error), heading.line))
        return Block(heading, [c.index for channels in choice.values() for c in channels], choice=choice)

    def _reading(self, row: Row, index: int, line: int, block: Block) -> float:
        cell = row[index] if index < len(row) else ""
        try:
            return self._number(cell) if isinstance(cell, str) else cell
        except ValueError as error:
            block.error = block.error or Unreadable(f"{column_name(index)}: {error}", line)
            return np.nan

    def _number(self, cell: str) -> float:
        if NUMBER.fullmatch(cell):
            return parse_number(self.marks.settled(" ".join(cell.split())))
        if cell and not NO_READING.fullmatch(cell):
            raise ValueError(f"'{cell[:40]}' is not a number")
        if len(self.markers) < _MOST_MARKERS and len(cell) <= _LONGEST_MARKER:
            self.markers.add(cell)
        return np.nan

    def _flush(self) -> None:
        if self._held:
            held, self._held = self._held, {}
            self._add(list(np.array(list(held.values())).T), list(held))

    def _add(self, columns: list[Readings], lines: Lines) -> None:
        self.blocks[-1].extend(columns, lines)
        self._rows += len(lines)
        if self._rows > MOST_ROWS:
            raise Unreadable(f"has more than the limit of {MOST_ROWS} rows", int(lines[-1]))

    def _log(self, blocks: list[Block], log: Log) -> None:
        if len(blocks) > 1:
            log.steps.append(Text("{count} blocks under repeated headings were joined", count=len(blocks)))
        others = [block for block in self.blocks if block.kind != blocks[0].kind]
        if others:
            message = Text(
                "rows under other headings were left out: {rows}, the first from line {line}.",
                rows=sum(block.rows for block in others),
                line=str(others[0].lines[0][0]),
            )
            summaries = all(block.rows <= _LARGEST_SUMMARY for block in others)
            log.add("record_rows_left_out", message, "note" if summaries else "warning")
        if stray := self._stray + [line for line, _ in self._text][:1]:
            message = Text(
                "text among or after the readings was skipped. Places: {count}, the first at line {line}.",
                count=len(stray),
                line=str(stray[0]),
            )
            log.add("record_text_skipped", message, "warning" if self._stray else "note")


def _is_new_heading(heading: Heading, last: Heading) -> bool:
    """A remark among the readings has no units, and does not repeat the channels' names."""
    names = {channel.heading for channel in heading.channels} & {c.heading for c in last.channels}
    return bool(names - {""}) or any(known_unit(channel.unit) for channel in heading.channels)


def _joined(blocks: list[Block], role: str, number: int) -> Trace:
    parts = []
    for block in blocks:
        name = blocks[0].choice[role][number].name
        channel = next(c for c in block.choice[role] if c.name == name and c.index in block.readings)
        written = block.readings.pop(channel.index)[: block.rows]
        parts.append(converted(written, widest(block.bounds[channel.index]), channel))
    return parts[0] if len(parts) == 1 else Trace.of(name, np.concatenate([part.readings for part in parts]))


def _refuse_time_running_back(time: Readings, blocks: list[Block]) -> None:
    row = first_step_back(time)
    if row is None:
        return
    for lines in (lines for block in blocks for lines in block.lines):
        if row < len(lines):
            raise Unreadable(
                "the time runs backwards here; a record must hold one test, in order. "
                "If only the clock was reset, write `time: none` under `records`",
                int(lines[row]),
            )
        row -= len(lines)
