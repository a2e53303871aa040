"""Which input key each column of a specimen table holds, and in what unit."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from slabcert.core import units
from slabcert.core.errors import suggestion
from slabcert.core.quantities import parse_number, parse_quantity
from slabcert.core.record import Schema
from slabcert.reading import spanish
from slabcert.reading.cells import NUMBER, Marks, column_name, split_heading
from slabcert.reading.spanish import plain_name

IGNORED = "ignore"
_NOT_GIVEN = {"-", "--", "–", "—", "n/a", "n.a.", "na", "n/d", "s/d"}
_NOT_EXCLUDED = {
    "no",
    "n",
    "nein",
    "false",
    "falso",
    "falsch",
    "0",
    "none",
    "included",
    "incluida",
    "incluido",
}
_ALSO_ID = ("specimen", "specimen id", "slab", "test", "sample")
_FOR_PEOPLE = (
    "note notes remark remarks comment comments date operator nota notas observaciones fecha operador"
)


@dataclass(frozen=True)
class Column:
    index: int
    key: str
    unit: str
    schema: Schema

    def check_unit(self, has_bare_numbers: bool) -> None:
        """Raises ValueError once for the column, in place of once for each cell."""
        if "quantity" not in self.schema:
            return
        kind = units.BY_NAME[self.schema["quantity"]]
        if self.unit:
            parse_quantity(f"1 {self.unit}", kind)
        elif has_bare_numbers and kind.symbol:
            raise ValueError(f"has no unit; head it as in '{self.key} ({kind.si or kind.symbol})'")

    def text(self, cell: str | float, marks: Marks) -> str | None:
        """The cell as it would be typed in YAML. Raises ValueError with the cause."""
        written = cell if isinstance(cell, str) else f"{cell:.15g}"
        if not written or (self.key != "id" and written.lower() in _NOT_GIVEN):
            return None
        if self.key == "excluded" and written.lower().rstrip(".") in _NOT_EXCLUDED:
            # As a reason, "no" would drop the specimen from every fit.
            return None
        if "enum" in self.schema:
            return spanish.WORDS.get(plain_name(written), written)
        number = NUMBER.match(written)
        if not number or not is_numeric(self.schema):
            return written
        digits = marks.settled(number[0]) if isinstance(cell, str) else number[0]
        if "quantity" not in self.schema:
            if re.fullmatch(r"[0-9]+\.[0-9]{3}", digits):
                raise ValueError(f"'{written}' is ambiguous; write a whole number without marks")
            digits = f"{parse_number(' '.join(digits.split())):.15g}"
        unit = written[number.end() :].strip() or (self.unit if "quantity" in self.schema else "")
        return f"{digits} {unit}".strip()


def is_numeric(schema: Schema) -> bool:
    return "quantity" in schema or schema.get("type") == "integer"


class Headings:
    """Reads a heading as a key: by the user's mapping, by the key's name or title, or in Spanish."""

    def __init__(self, specimen: Schema, mapping: Mapping[str, str]) -> None:
        self.keys: dict[str, Schema] = {
            key: schema
            for key, schema in specimen["properties"].items()
            if schema.get("type") not in ("object", "array")
        }
        self._mapping = {name: IGNORED for name in _FOR_PEOPLE.split() if name not in self.keys}
        self._mapping |= {plain_name(heading) or heading: key for heading, key in mapping.items()}
        self._names = spanish.HEADINGS | dict.fromkeys(map(plain_name, _ALSO_ID), "id")
        self._names |= {plain_name(schema.get("title", key)): key for key, schema in self.keys.items()}
        self._names |= {plain_name(key): key for key in self.keys}

    def key(self, heading: str, index: int) -> str | None:
        mapped = self._mapped(heading, index)
        return IGNORED if mapped.lower() == IGNORED else self._key_and_unit(mapped or heading)[0]

    def column(self, heading: str, index: int, unit_below: str) -> Column:
        """Raises ValueError with the cause."""
        name, unit = split_heading(heading)
        mapped = self._mapped(heading, index)
        if mapped.lower() == IGNORED:
            return Column(index, IGNORED, "", {})
        key, stated = self._key_and_unit(mapped or heading)
        if key is None:
            unknown = f"unknown heading '{mapped or heading}'" if heading else "has values but no heading"
            hint = suggestion(split_heading(mapped or name)[0], self.keys) if heading else ""
            raise ValueError(f"{unknown}{hint} (`specimen_table.columns` can map it to a key or to `ignore`)")
        given = list(dict.fromkeys(filter(None, (stated, unit if mapped else "", unit_below))))
        if "quantity" in self.keys[key] and len({text.lower() for text in given}) > 1:
            raise ValueError(f"has two units, {' and '.join(given)}; keep one")
        return Column(index, key, given[0] if given else "", self.keys[key])

    def _mapped(self, heading: str, index: int) -> str:
        spellings = (column_name(index), heading, split_heading(heading)[0])
        return next(filter(None, (self._mapping.get(plain_name(text) or text) for text in spellings)), "")

    def _key_and_unit(self, heading: str) -> tuple[str | None, str]:
        if plain_name(heading) in self._names:
            return self._names[plain_name(heading)], ""
        name, unit = split_heading(heading)
        return self._names.get(plain_name(name)), unit
