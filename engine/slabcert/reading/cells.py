"""What specimen tables and records share: headings, and numbers whose marks depend on the file."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from slabcert.core.measures import Measure, measure

MOST_COLUMNS = 2000

NUMBER = re.compile(r"[-+−]?(?:[0-9]{1,3}(?:[\s'’][0-9]{3})+|[.,]?[0-9])[0-9.,]*(?:[eE][-+]?[0-9]+)?")
_EITHER = re.compile(r"[-+−]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_GROUPED = re.compile(r"[-+−]?[1-9][0-9]{0,2}([.,])[0-9]{3}(?:(?:\1[0-9]{3})+|(?:\1[0-9]{3})*[.,][0-9]+)")
_BRACKETED = re.compile(r"(.*)[(\[]([^()\[\]]*)[)\]]", re.S)
_TRAILING = re.compile(r"(.*?\w)(?:\s*[,/]\s*|[\s_]+)([^\s_,]{1,24})")
_OTHER = {".": ",", ",": "."}


# A record may repeat its headings thousands of times.
@lru_cache(1024)
def folded(name: str) -> str:
    """A name without case, accents or punctuation, with underscores between its words."""
    letters = "".join(c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    return "_".join(re.findall(r"[^\W_]+", letters.casefold()))


def known_unit(written: str) -> Measure | None:
    try:
        found = measure(written)
    except ValueError:
        return None
    # "S1" is a name, although it could be read as a second to the first power.
    return found if written and not written.endswith("1") else None


def bare_unit(cell: str) -> str:
    """A cell of a units row, without its brackets."""
    unit = cell.strip("()[] ")
    return "" if unit in ("-", "–", "—") else unit


def split_heading(heading: str) -> tuple[str, str]:
    """The name and the unit of `load (kN)`, `load [kN]`, `load, kN` or `load_kN`."""
    heading = " ".join(heading.split())[:200]
    if match := _BRACKETED.fullmatch(heading):
        return match[1].strip(), bare_unit(match[2])
    match = _TRAILING.fullmatch(heading)
    # In "Time t" the letter is a symbol, not a tonne.
    if match and match[2].lower() != "t" and known_unit(match[2]):
        return match[1], match[2]
    return heading, ""


def column_name(index: int) -> str:
    """`column A` for the first, as a spreadsheet shows it."""
    letters, rest = "", index + 1
    while rest:
        rest, letter = divmod(rest - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return f"column {letters}"


@dataclass(frozen=True)
class Marks:
    """The marks that a file's unambiguous numbers use. They settle `8,402`, or fail to."""

    decimal: frozenset[str]
    thousands: frozenset[str]

    @classmethod
    def of(cls, cells: Iterable[str], declared: str | None = None) -> "Marks":
        if declared:
            mark = "," if declared == "comma" else "."
            return cls(frozenset(mark), frozenset(_OTHER[mark]))
        decimal, thousands = set(), set()
        for number in filter(NUMBER.fullmatch, cells):
            marks = re.findall("[.,]", number)
            if grouped := _GROUPED.fullmatch(number):
                thousands.add(grouped[1])
                decimal.add(_OTHER[grouped[1]])
            elif len(marks) == 1 and not _EITHER.fullmatch(number):
                decimal.add(marks[0])
        return cls(frozenset(decimal), frozenset(thousands))

    def settled(self, number: str) -> str:
        """The number in a form that has one reading. Raises ValueError if the file does not tell."""
        either = _EITHER.fullmatch(number)
        if not either:
            return number
        mark = either[1]
        decimal, whole = number.replace(",", "."), number.replace(mark, "")
        if _OTHER[mark] not in self.decimal and (mark == "." or mark in self.decimal):
            return decimal
        if mark in self.thousands and mark not in self.decimal:
            return whole
        raise ValueError(
            f"'{number}' is ambiguous: it may be {decimal} or {whole}; "
            "state the file's decimal mark with `decimal: comma` or `decimal: point`"
        )
