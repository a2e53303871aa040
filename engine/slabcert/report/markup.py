"""Values and tables as HTML fragments. Anything of the user's is escaped here."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from markupsafe import escape

from slabcert.core.exhibits import Cell, Table
from slabcert.core.figures import decimals_for
from slabcert.core.terms import Value
from slabcert.output.display import Display


class HtmlDisplay(Display):
    def translated(self, message: str) -> str:
        # A message marks an input's key with backticks, which suit a terminal but not a page.
        return re.sub("`([^`]+)`", r"“\1”", super().translated(message))

    def plain(self, text: str) -> str:
        # Control and direction marks could reorder or hide the words around them.
        return str(escape(re.sub("[\0-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]", " ", text)))

    def symbol(self, symbol: str) -> str:
        base, _, subscript = map(self.plain, symbol.partition("_"))
        # A run of Latin letters is a word or a unit, and stays upright.
        base = base if re.match("[A-Za-z]{2}", base) else f"<i>{base}</i>"
        return f"{base}<sub>{subscript}</sub>" if subscript else base

    def raised(self, base: str, exponent: str) -> str:
        return f"{base}<sup>{exponent}</sup>"


@dataclass(frozen=True)
class Column:
    heading: str
    unit: str
    numeric: bool
    cells: Sequence[str]

    @property
    def narrow(self) -> bool:
        return all(len(text) <= 10 for text in (self.heading, *self.cells))


def columns(table: Table, show: Display) -> list[Column]:
    cells = [[row[index] for row in table.rows] for index in range(len(table.columns))]
    # Where each row is another quantity, one cell of text must not align its column unlike its neighbours.
    has_text_among_numbers = any(_has_numbers(own) and not _has_only_numbers(own) for own in cells)
    return [
        _column(show.say(heading), own, show, has_text_among_numbers)
        for heading, own in zip(table.columns, cells, strict=True)
    ]


def _has_numbers(cells: Sequence[Cell]) -> bool:
    return any(isinstance(cell, Value) for cell in cells)


def _has_only_numbers(cells: Sequence[Cell]) -> bool:
    return _has_numbers(cells) and all(cell is None or isinstance(cell, Value) for cell in cells)


def _column(heading: str, cells: Sequence[Cell], show: Display, beside_text: bool) -> Column:
    values = [cell for cell in cells if isinstance(cell, Value)]
    numeric = _has_only_numbers(cells)
    # Different quantities may share a unit, but not a number of decimal places.
    units = {value.unit for value in values}
    symbols = {value.symbol for value in values if value.symbol}
    if not numeric or len(units) > 1 or len(symbols) > 1:
        return Column(heading, "", numeric and not beside_text, [cell_text(cell, show) for cell in cells])
    unit = values[0].unit
    places = _places([show.magnitude(value.value, unit) for value in values if value.known])
    shown = [
        show.number(show.magnitude(cell.value, unit), decimals=places)
        if isinstance(cell, Value)
        else show.say(None)
        for cell in cells
    ]
    return Column(heading, show.plain(show.unit(unit)), True, shown)


def cell_text(cell: object, show: Display) -> str:
    if isinstance(cell, Value) and cell.known:
        return show.quantity(cell, 7 if _is_exact(show.magnitude(cell.value, cell.unit)) else 5)
    return show.say(cell)


def _is_exact(x: float) -> bool:
    """Whether it looks typed rather than computed. An input is echoed with all of its figures."""
    return abs(float(f"{x:.7g}") - x) <= 1e-11 * abs(x)


def _places(numbers: Sequence[float]) -> int:
    if all(map(_is_exact, numbers)):
        return max(
            (len(f"{x:.{decimals_for(x, 7)}f}".partition(".")[2].rstrip("0")) for x in numbers), default=0
        )
    # Four figures of the largest, and at least three of the smallest.
    largest = max(map(abs, numbers))
    smallest = min(abs(x) for x in numbers if x)
    return min(max(decimals_for(largest, 4), decimals_for(smallest, 3)), decimals_for(largest, 6))
