"""Tells a record's rows of readings from its text, and finds the channels in that text.

No machine is named: catman, MTS 793, Bluehill and plain CSV differ only in the text around a row
of names and a row of units. LabVIEW alone puts the units above the names.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from slabcert.reading.cells import NUMBER, bare_unit, column_name, known_unit, split_heading
from slabcert.reading.records.channels import Channel
from slabcert.reading.workbooks import Row

NO_READING = re.compile(
    r"[-+]?(nan|inf(inity)?|over(flow|load|range)?|under(flow|range)?|ovf?l?|ofl|o\.?l\.?|err(or)?|n/?a"
    r"|null|1[.,]#\w+|[-*#?+]+|#[a-z/0]+[!?]?)",
    re.I,
)
_STAMP = re.compile(r"[0-9]+[-/.:][0-9]+[-/.:T ][-0-9/.,:TZ+ ]+([AP]M)?|[0-9]+:[0-9.,]+", re.I)
_DOTTED_DATE = re.compile(r"[0-9]+\.[0-9]{1,2}\.[0-9]+")
_LABVIEW_KEYS = {"Channels", "Samples", "X0", "Delta_X"}


@dataclass(frozen=True)
class Heading:
    channels: tuple[Channel, ...]
    line: int
    # Seconds between readings, as written, where the file has no column of times.
    interval: str = ""


@lru_cache(1024)
def is_number(cell: str | float) -> bool:
    return not isinstance(cell, str) or bool(NUMBER.fullmatch(cell) and not _DOTTED_DATE.fullmatch(cell))


def holds_readings(row: Row) -> bool:
    filled = [cell for cell in row if cell != ""]
    numbers = sum(map(is_number, filled))
    if numbers == len(filled) or filled[0] in _LABVIEW_KEYS:
        return bool(filled) and numbers == len(filled)
    if not numbers:
        return False
    like = [is_number(c) or bool(NO_READING.fullmatch(str(c)) or _STAMP.fullmatch(str(c))) for c in filled]
    return 2 * sum(like) > len(like) or (like[0] and (numbers > 1 or 2 * sum(like) == len(like)))


def find_heading(text: Sequence[tuple[int, Row]], first: Row) -> Heading | None:
    """From the numbered lines of text above `first`, a row of readings."""
    lines = [(number, [" ".join(str(cell).split()) for cell in row]) for number, row in text]
    keyed = {row[0]: row for _, row in lines}
    if lines and lines[-1][1][0] == "X_Value":
        return _labview(*lines[-1], keyed, first)
    width = max(i for i, cell in enumerate(first) if cell != "") + 1
    wide = [line for line in lines if len(line[1]) >= width or sum(map(bool, line[1])) > 1]
    if wide and not _is_units(last := wide[-1][1]) and _has_units([c for c in last if c[-1:] in (")", "]")]):
        return _heading(*wide[-1], [])
    for (number, names), (_, units) in reversed(list(pairwise(lines))):
        if _is_units(units) and sum(map(bool, names)) >= sum(map(bool, units)) - 1 and len(names) >= width:
            return _heading(number, names, units)
    with_units = [line for line in wide if _has_units(line[1])]
    return _heading(*(with_units or wide)[-1], []) if wide else None


def unnamed(first: Row, line: int) -> Heading:
    return _heading(line, [""] * len(first), [])


def _has_units(headings: Sequence[str]) -> bool:
    return any(known_unit(split_heading(heading)[1]) for heading in headings)


def _is_units(row: Sequence[str]) -> bool:
    units = [unit for unit in map(bare_unit, row) if unit]
    known = sum(1 for unit in units if known_unit(unit))
    return known > 0 and 4 * known >= len(units) and all(len(u) <= 16 and not is_number(u) for u in units)


def _heading(line: int, names: Sequence[str], units: Sequence[str], interval: str = "") -> Heading:
    channels = []
    for index, heading in enumerate(names):
        unit = bare_unit(units[index]) if index < len(units) else ""
        name, unit = (heading, unit) if unit else split_heading(heading.lstrip("# "))
        channels.append(Channel(index, name or column_name(index), unit, heading))
    return Heading(tuple(channels), line, interval)


def _labview(line: int, names: list[str], keyed: dict[str, list[str]], first: Row) -> Heading:
    units = keyed.get("Y_Unit_Label", [""])
    # Each channel may repeat the X column; the first serves for all.
    units = ["" if name == "X_Value" else unit for name, unit in zip(names, units, strict=False)]
    in_time = "Time" in keyed.get("X_Dimension", [])
    units[0] = "s" if in_time and first[0] != "" else ""
    interval = "".join(keyed.get("Delta_X", [])[1:2]) if in_time and first[0] == "" else ""
    return _heading(line, names, units, interval)
