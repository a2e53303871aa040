"""Reads a record in delimited text.

Arrow parses ever longer stretches for as long as they hold only readings. Around anything else
the stretch shrinks until it is short enough to be read line by line.
"""

import csv
import re
from collections.abc import Sequence
from concurrent.futures import Executor, ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial

import numpy as np

from slabcert.reading.cells import Marks
from slabcert.reading.files import Unreadable, decode, marked_encoding
from slabcert.reading.records.blocks import Gatherer
from slabcert.reading.records.channels import Options
from slabcert.reading.records.curve import MOST_ROWS, Lines
from slabcert.reading.records.layout import holds_readings, is_number
from slabcert.reading.records.stretches import PlainRow, parsed
from slabcert.reading.workbooks import Row

# In bytes: one stretch, and how far ahead to parse.
_SHORTEST, _LONGEST = 2**10, 2**22
_AFTER_A_MISS, _FURTHEST = 2**20, 2**26
_LONGEST_LINE = 2**17
# A prime, so that it keeps step with no usual length of line.
_STRIDE = 1009
_SAMPLE_BYTES, _SAMPLE_LINES = 2**16, 30
# Only the shape of a number tells its marks, and few shapes are quickly judged.
_ALIKE = bytes.maketrans(b"23456789", b"1" * 8)
_DECLARED_MARK = re.compile(rb"(?:^Decimal_Separator.|^MTS793(?:\|[^|\n]*){4}\|)([.,])", re.M)
_LETTER = re.compile(rb"[A-DF-Za-df-z]")
_EXPONENT = re.compile(rb"[0-9][eE][-+][0-9]{2,3}\s*$")
_WORD_WITH_UNIT = re.compile(r'"([^"]*)"|(\S+(?: [(\[][^\s()\[\]]+[)\]])?)')


def gather_text(content: bytes, options: Options) -> Gatherer:
    content = _as_lines(content)
    # Counting the lines takes time, so a sample of the bytes must first suggest too many.
    if _STRIDE * content[::_STRIDE].count(b"\n") > MOST_ROWS:
        _refuse_too_many(content.count(b"\n"))
    sample = [_decoded(line.translate(_ALIKE), options) for line in _sample(content)]
    delimiter = _delimiter(sample)
    rows = [row for row in (_split(line, delimiter) for line in sample) if holds_readings(row)]
    declared = _DECLARED_MARK.search(content[:1000])
    decimal = options.get("decimal") or (declared and ("comma" if declared[1] == b"," else "point"))
    gatherer = Gatherer(options, Marks.of({str(cell) for row in rows for cell in row}, decimal))
    # Two stretches at a time, so that no core waits for the end of one.
    with ThreadPoolExecutor(2) as pool:
        _Reader(content, delimiter, gatherer, pool).read()
    return gatherer


@dataclass
class _Reader:
    content: bytes
    delimiter: str
    gatherer: Gatherer
    pool: Executor
    # The next byte to read, and its line.
    start: int = 0
    line: int = 1

    def read(self) -> None:
        reach = _SHORTEST
        while self.start < len(self.content):
            if row := self._plain_row():
                if self._took(row, self._ends(reach)):
                    reach = min(16 * reach, _FURTHEST)
                    continue
                reach = min(reach, _AFTER_A_MISS)
                cut = self._before_text(self.start + reach)
                if not (cut and self._took(row, [cut])) and reach > _SHORTEST:
                    reach = max(reach // 4, _SHORTEST)
                    continue
            self._read_lines()
            _refuse_too_many(self.line - 1)

    def _plain_row(self) -> PlainRow | None:
        block = self.gatherer.open_block
        if not block or block.width > len(block.heading.channels) + 1:
            return None
        # A cell beyond the headings must be empty, or the row has shifted.
        beyond = () if block.error else tuple(range(len(block.heading.channels), block.width))
        decimal = "," if "," in self.gatherer.marks.decimal else "."
        markers = tuple(self.gatherer.markers)
        return PlainRow(self.delimiter, decimal, block.width, tuple(block.columns), beyond, markers)

    def _ends(self, reach: int) -> list[int]:
        """Where each of the next stretches ends."""
        ends = [self.start]
        while ends[-1] < min(self.start + reach, len(self.content)):
            ends.append(_line_end(self.content, ends[-1] + min(reach, _LONGEST), self.line))
        return ends[1:]

    def _took(self, row: PlainRow, ends: list[int]) -> bool:
        """Takes the stretches in order, up to the first that holds more than plain rows."""
        each = self.pool.map if len(ends) > 1 else map
        stretches = each(partial(parsed, self.content, row), [self.start, *ends[:-1]], ends)
        for end, stretch in zip(ends, stretches, strict=True):
            if not stretch:
                return False
            share = (end - self.start) / (len(self.content) - self.start)
            self.gatherer.add_rows(stretch.parts, _from(self.line, stretch.lines), share)
            self.start, self.line = end, self.line + stretch.line_count
            _refuse_too_many(self.line - 1)
        return True

    def _before_text(self, end: int) -> int | None:
        """Where the readings end, if what looks like a repeated heading follows them."""
        text = _LETTER.search(self.content, self.start, end)
        cut = self.content.rfind(b"\n", self.start, text.start()) + 1 if text else 0
        readings = len(self.content[self.start : cut].rstrip())
        return self.content.index(b"\n", self.start + readings) + 1 if readings else None

    def _read_lines(self) -> None:
        end = _line_end(self.content, self.start + _SHORTEST // 2, self.line)
        for text in self.content[self.start : end].removesuffix(b"\n").split(b"\n"):
            if text.strip():
                row = _split(_decoded(text, self.gatherer.options), self.delimiter)
                # The last line may just be unfinished.
                if self.delimiter == " " and not self.content.endswith(text):
                    self.gatherer.doubt_if_short(row, self.line)
                self.gatherer.add_row(row, self.line)
            self.line += 1
        self.start = end


def _refuse_too_many(lines: int) -> None:
    # Every other line may be blank.
    if lines > 2 * MOST_ROWS:
        raise Unreadable(f"has more than the limit of {MOST_ROWS} rows")


def _from(first: int, lines: Lines) -> Lines:
    return range(first, first + len(lines)) if isinstance(lines, range) else np.add(lines, first)


def _as_lines(content: bytes) -> bytes:
    """With ASCII's digits and delimiters, and a line feed after each line."""
    if marked_encoding(content):
        content = decode(content)[0].encode()
    head = content[:_SAMPLE_BYTES]
    if b"\0" in head[:1000]:
        raise Unreadable("is not text, XLSX or TDMS; export it as delimited text")
    if b"\r" in head and b"\n" not in head:
        content = content.replace(b"\r", b"\n")
    return _without_a_cut_line(content.removesuffix(b"\x1a"))


def _without_a_cut_line(content: bytes) -> bytes:
    """Cut short, 3.0e-02 would be read as 3. The line is left as text, which is skipped and noted."""
    *before, last = content[-_SAMPLE_BYTES:].split(b"\n")[-_SAMPLE_LINES:]
    exponents = [_EXPONENT.search(line) for line in before]
    cut = last.strip() and before and all(exponents) and not _EXPONENT.search(last)
    return content[: -len(last)] + b"cut" if cut else content


def _line_end(content: bytes, position: int, line: int) -> int:
    end = content.find(b"\n", position, position + _LONGEST_LINE)
    if end < 0 and len(content) > position + _LONGEST_LINE:
        raise Unreadable(f"has a line longer than the limit of {_LONGEST_LINE // 1024} kB", line)
    return end + 1 or len(content)


def _sample(content: bytes) -> list[bytes]:
    """Whole lines from the start, the middle and the end."""
    middle = len(content) // 2
    lines = content[:_SAMPLE_BYTES].split(b"\n")[:-1][: 3 * _SAMPLE_LINES]
    lines += content[middle : middle + _SAMPLE_BYTES].split(b"\n")[1:-1][:_SAMPLE_LINES]
    return lines + content[-_SAMPLE_BYTES:].split(b"\n")[1:][-_SAMPLE_LINES:]


def _decoded(line: bytes, options: Options) -> str:
    try:
        return line.decode()
    except UnicodeError:
        # Only names and units can be affected, and the report prints the names that were used.
        return line.decode(options.get("encoding", "cp1252"), errors="replace")


def _delimiter(sample: Sequence[str]) -> str:
    """Of those that split the lines into readings, the one that leaves least text among them."""
    split = {
        mark: [row for line in sample if mark in line and holds_readings(row := _split(line, mark))]
        for mark in "\t;|, "
    }
    split = {mark: [row for row in rows if len(row) > 1] for mark, rows in split.items()}
    most = max(map(len, split.values()))

    def text_share(mark: str) -> float:
        cells = [cell for row in split[mark] for cell in row if cell]
        return 1 - sum(map(is_number, cells)) / len(cells)

    return min((mark for mark, rows in split.items() if 2 * len(rows) > most), key=text_share, default="\t")


def _split(line: str, delimiter: str) -> Row:
    if delimiter == " ":
        return [quoted or word for quoted, word in _WORD_WITH_UNIT.findall(line)]
    cells = line.split(delimiter)
    if '"' in line and len(line) < csv.field_size_limit():
        cells = next(csv.reader([line.replace("\r", "")], delimiter=delimiter, skipinitialspace=True))
    return [cell.strip() for cell in cells]
