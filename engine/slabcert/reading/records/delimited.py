"""Reads a record in delimited text.

Arrow parses ever longer stretches for as long as they hold only readings. Around anything else
the stretch shrinks until it is short enough to be read line by line.
"""

import csv
import re
from collections.abc import Sequence
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from contextlib import closing
from dataclasses import dataclass

from slabcert.reading.cells import Marks
from slabcert.reading.files import Unreadable, decode, marked_encoding
from slabcert.reading.records.blocks import Gatherer
from slabcert.reading.records.channels import Options
from slabcert.reading.records.curve import MOST_ROWS
from slabcert.reading.records.layout import holds_readings, is_number
from slabcert.reading.records.stretches import Stretches
from slabcert.reading.workbooks import Row

_SHORTEST, _LONGEST = 2**10, 2**24
_AFTER_A_MISS = 2**20
_LONGEST_LINE = 2**17
_SAMPLE_BYTES, _SAMPLE_LINES = 2**16, 30
_DECLARED_MARK = re.compile(rb"(?:^Decimal_Separator.|^MTS793(?:\|[^|\n]*){4}\|)([.,])", re.M)
_LETTER = re.compile(rb"[A-DF-Za-df-z]")
_WORD_WITH_UNIT = re.compile(r'"([^"]*)"|(\S+(?: [(\[][^\s()\[\]]+[)\]])?)')


def gather_text(content: bytes, options: Options) -> Gatherer:
    content = _as_lines(content)
    # Every other line may be blank. A smaller file is not worth counting beforehand.
    if len(content) > 4 * MOST_ROWS and content.count(b"\n") > 2 * MOST_ROWS:
        raise Unreadable(f"has more than the limit of {MOST_ROWS} rows")
    sample = [_decoded(line, options) for line in _sample(content)]
    delimiter = _delimiter(sample)
    rows = [row for row in (_split(line, delimiter) for line in sample) if holds_readings(row)]
    declared = _DECLARED_MARK.search(content[:1000])
    decimal = options.get("decimal") or (declared and ("comma" if declared[1] == b"," else "point"))
    gatherer = Gatherer(options, Marks.of((str(cell) for row in rows for cell in row), decimal))
    with ThreadPoolExecutor(1) as storer, closing(Stretches(content, delimiter, gatherer)) as stretches:
        _Reader(content, delimiter, gatherer, stretches, storer).read()
    return gatherer


@dataclass
class _Reader:
    content: bytes
    delimiter: str
    gatherer: Gatherer
    stretches: Stretches
    storer: Executor
    storing: Future[None] | None = None
    # The next byte to read, and its line.
    start: int = 0
    line: int = 1

    def read(self) -> None:
        reach = _SHORTEST
        while self.start < len(self.content):
            if self.gatherer.open_block:
                end = _line_end(self.content, self.start + reach, self.line)
                if self._took(end):
                    reach = min(16 * reach, _LONGEST)
                    continue
                cut = self._before_text(min(end, self.start + _AFTER_A_MISS))
                if not (cut and self._took(cut)) and reach > _SHORTEST:
                    reach = max(min(reach, _AFTER_A_MISS) // 4, _SHORTEST)
                    continue
            self._read_lines()
        self._finish_storing()

    def _took(self, end: int) -> bool:
        parts = self.stretches.parsed(self.start, end)
        self._finish_storing()
        if not parts:
            return False
        # A long stretch is stored while Arrow parses the next.
        if len(parts) > 1:
            self.storing = self.storer.submit(self.gatherer.add_rows, parts, self.line)
        else:
            self.gatherer.add_rows(parts, self.line)
        self.start, self.line = end, self.line + sum(len(columns[0]) for columns in parts)
        return True

    def _finish_storing(self) -> None:
        if self.storing:
            self.storing.result()

    def _before_text(self, end: int) -> int | None:
        """Where the readings end, if what looks like a repeated heading follows them."""
        text = _LETTER.search(self.content, self.start, end)
        cut = self.content.rfind(b"\n", self.start, text.start()) + 1 if text else 0
        readings = len(self.content[self.start : cut].rstrip())
        return self.content.index(b"\n", self.start + readings) + 1 if readings else None

    def _read_lines(self) -> None:
        self._finish_storing()
        end = _line_end(self.content, self.start + _SHORTEST // 2, self.line)
        for text in self.content[self.start : end].removesuffix(b"\n").split(b"\n"):
            if text.strip():
                self.gatherer.add_row(
                    _split(_decoded(text, self.gatherer.options), self.delimiter), self.line
                )
            self.line += 1
        self.start = end


def _as_lines(content: bytes) -> bytes:
    """With ASCII's digits and delimiters, and a line feed after each line."""
    if marked_encoding(content):
        content = decode(content)[0].encode()
    head = content[:_SAMPLE_BYTES]
    if b"\0" in head[:1000]:
        raise Unreadable("is not text, XLSX or TDMS; export it as delimited text")
    if b"\r" in head and b"\n" not in head:
        content = content.replace(b"\r", b"\n")
    return content.removesuffix(b"\x1a")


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
