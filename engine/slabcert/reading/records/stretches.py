"""Hands a stretch of plain rows to Arrow's parser, which uses every core."""

import re
import time
from dataclasses import dataclass

import numpy as np
import pyarrow  # type: ignore[import-untyped]
import pyarrow.csv  # type: ignore[import-untyped]
from numpy.typing import NDArray

from slabcert.reading.records.curve import Lines, Readings

# More than the longest line, which must fit in one part.
_FOR_EACH_THREAD = 2**19
# In seconds.
_LONGEST_WAIT = 2
_BLANK_LINE = re.compile(rb"\n\r*\n|\r\r\n")
_FIRST_LINES = 2**10


@dataclass(frozen=True)
class PlainRow:
    """What every line of a stretch must look like."""

    delimiter: str
    decimal: str
    width: int
    # The columns to read, and those that must be empty.
    wanted: tuple[int, ...]
    empty: tuple[int, ...]
    # What may stand for a missing reading.
    markers: tuple[str, ...]


@dataclass(frozen=True)
class Stretch:
    # The wanted columns, part by part.
    parts: list[list[Readings]]
    # The line of each row, from 0, and how many lines there are with the blank ones.
    lines: Lines
    line_count: int


def parsed(content: bytes, row: PlainRow, start: int, end: int) -> Stretch | None:
    """None unless every line is such a row."""
    # Telling which lines are blank takes time, and few files space their rows.
    spaced = bool(_BLANK_LINE.search(content, start, min(end, start + _FIRST_LINES)))
    text = np.frombuffer(content, np.uint8, end - start, start)
    lent = (_without_padding(text) if row.delimiter == " " else text).data
    table = _table(lent, row, spaced)
    _take_back(lent)
    if table is None or not table.num_rows:
        return None
    lines: Lines = range(table.num_rows)
    line_count = len(lines)
    # An open quotation mark would swallow lines.
    if spaced or content.find(b'"', start, end) >= 0:
        lines, line_count = _filled_lines(text)
    batches = [batch.columns[: len(row.wanted)] for batch in table.to_batches() if batch.num_rows]
    parts = [[_readings(array) for array in arrays] for arrays in batches]
    # A line with no reading at all may be blank, or text.
    if table[0].null_count and any(np.isnan(columns).all(axis=0).any() for columns in parts):
        return None
    return Stretch(parts, lines, line_count) if len(lines) == table.num_rows else None


def _filled_lines(text: NDArray[np.uint8]) -> tuple[Lines, int]:
    starts = np.append(0, np.flatnonzero(text[:-1] == ord("\n")) + 1)
    filled = np.maximum.reduceat(text, starts) > ord(" ")
    return range(len(starts)) if filled.all() else np.flatnonzero(filled), len(starts)


def _table(text: memoryview, row: PlainRow, spaced: bool) -> pyarrow.Table | None:
    types = {str(i): pyarrow.float64() for i in row.wanted} | {str(i): pyarrow.null() for i in row.empty}
    try:
        return pyarrow.csv.read_csv(
            pyarrow.BufferReader(text),
            pyarrow.csv.ReadOptions(
                column_names=list(map(str, range(row.width))),
                use_threads=len(text) > _FOR_EACH_THREAD,
                block_size=_FOR_EACH_THREAD,
            ),
            pyarrow.csv.ParseOptions(delimiter=row.delimiter, ignore_empty_lines=spaced),
            pyarrow.csv.ConvertOptions(
                include_columns=list(types),
                column_types=types,
                null_values=list(row.markers),
                decimal_point=row.decimal,
            ),
            # Arrow's own allocator holds on to tens of megabytes more.
            memory_pool=pyarrow.system_memory_pool(),
        )
    except pyarrow.ArrowException:
        return None


def _take_back(text: memoryview) -> None:
    """Arrow's threads let go of the text a moment late, and abort Python if it is exiting by then."""
    deadline = time.monotonic() + _LONGEST_WAIT
    while time.monotonic() < deadline:
        try:
            return text.release()
        except BufferError:
            time.sleep(1e-4)


def _without_padding(text: NDArray[np.uint8]) -> NDArray[np.uint8]:
    """One space between cells, and none at either end of a line."""
    before_a_cell = (text[1:] != ord(" ")) & (text[1:] != ord("\r")) & (text[1:] != ord("\n"))
    text = text[(text != ord(" ")) | np.append(before_a_cell, False)]
    return np.asarray(text[(text != ord(" ")) | np.append(False, text[:-1] != ord("\n"))])


def _readings(array: pyarrow.DoubleArray) -> Readings:
    # Arrow's own `to_numpy` imports pandas if it is installed, which takes longer than the parsing.
    valid, data = array.buffers()
    readings = np.frombuffer(data, np.float64, len(array), 8 * array.offset)
    if not array.null_count:
        return readings
    known = np.unpackbits(np.frombuffer(valid, np.uint8), bitorder="little")[array.offset :]
    return np.where(known[: len(array)], readings, np.nan)
