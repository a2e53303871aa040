"""Hands stretches of plain rows to Arrow's parser, which uses every core."""

import time
from dataclasses import dataclass, field

import numpy as np
import pyarrow  # type: ignore[import-untyped]
import pyarrow.csv  # type: ignore[import-untyped]
from numpy.typing import NDArray

from slabcert.reading.records.blocks import Block, Gatherer
from slabcert.reading.records.curve import Readings

# More than the longest line, which must fit in one part.
_FOR_EACH_THREAD = 2**19
_LONGEST_WAIT_MS = 2000


@dataclass
class Stretches:
    content: bytes
    delimiter: str
    gatherer: Gatherer
    _lent: list[memoryview] = field(default_factory=list)

    def parsed(self, start: int, end: int) -> list[list[Readings]] | None:
        """The open block's columns, part by part, if every line is a plain row of readings."""
        block = self.gatherer.open_block
        if not block or block.width > len(block.heading.channels) + 1:
            return None
        text = np.frombuffer(self.content, np.uint8, end - start, start)
        text = _without_padding(text) if self.delimiter == " " else text
        try:
            table = self._table(text.data, block)
        except pyarrow.ArrowException:
            return None
        # An open quotation mark would swallow lines.
        quoted = self.content.find(b'"', start, end) >= 0
        if quoted and table.num_rows != np.count_nonzero(text[:-1] == ord("\n")) + 1:
            return None
        batches = [batch.columns[: len(block.columns)] for batch in table.to_batches() if batch.num_rows]
        parts = [[_readings(array) for array in arrays] for arrays in batches]
        # A line with no reading at all may be blank, or text.
        if table[0].null_count and any(np.isnan(columns).all(axis=0).any() for columns in parts):
            return None
        return parts

    def close(self) -> None:
        """Arrow's threads let go of the text a moment late, and abort Python if it is exiting by then."""
        for _ in range(_LONGEST_WAIT_MS):
            if all(map(_released, self._lent)):
                return
            time.sleep(0.001)

    def _table(self, text: memoryview, block: Block) -> pyarrow.Table:
        self._lent = [*(view for view in self._lent if not _released(view)), text]
        names = [str(index) for index in range(block.width)]
        wanted = [str(index) for index in block.columns]
        # A cell beyond the headings must be empty, or the row has shifted.
        beyond = names[len(block.heading.channels) :] if not block.error else []
        return pyarrow.csv.read_csv(
            pyarrow.BufferReader(text),
            pyarrow.csv.ReadOptions(
                column_names=names, use_threads=len(text) > _FOR_EACH_THREAD, block_size=_FOR_EACH_THREAD
            ),
            pyarrow.csv.ParseOptions(delimiter=self.delimiter, ignore_empty_lines=False),
            pyarrow.csv.ConvertOptions(
                include_columns=wanted + beyond,
                column_types=dict.fromkeys(wanted, pyarrow.float64()) | dict.fromkeys(beyond, pyarrow.null()),
                null_values=list(self.gatherer.markers),
                decimal_point="," if "," in self.gatherer.marks.decimal else ".",
            ),
            # Arrow's own allocator holds on to tens of megabytes more.
            memory_pool=pyarrow.system_memory_pool(),
        )


def _released(view: memoryview) -> bool:
    try:
        view.release()
    except BufferError:
        return False
    return True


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
