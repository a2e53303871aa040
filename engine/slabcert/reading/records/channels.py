"""Which of a record's channels are the load, the deflection, the slips and the time."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from slabcert.core.measures import measure
from slabcert.reading.cells import column_name, folded, known_unit, split_heading
from slabcert.reading.files import Unreadable

Options = Mapping[str, Any]

_USUAL_UNIT = {"load": "kN", "deflection": "mm", "slip": "mm", "time": "s"}
_NAMES = {
    "load": re.compile("load|force|kraft|carga|fuerza"),
    "deflection": re.compile("defl|mid_?span|flecha|durchbiegung"),
    "slip": re.compile("slip|desliz|schlupf"),
}
# What the machine was told to do, or worked out, is not what was measured.
_NOT_MEASURED = re.compile("soll|set_?point|command|(^|_)cmd|target|demand|consigna|error|limit")
# A deflection measured anywhere else is less than the midspan's.
_NOT_MIDSPAN = re.compile(
    "quarter|third|support|cuarto|tercio|apoyo|load_?point|under_load|bajo_carga|(^|_)3?[l1]_[34](_|$)"
)


@dataclass(frozen=True)
class Channel:
    index: int
    name: str
    unit: str
    # The whole heading, where the unit was part of it.
    heading: str = ""

    def __str__(self) -> str:
        return f"{self.name} ({self.unit})" if self.unit else self.name

    def can_be(self, role: str) -> bool:
        found = known_unit(self.unit)
        return found is not None and found.dimension == measure(_USUAL_UNIT[role]).dimension


Choice = dict[str, list[Channel]]


def choose(channels: Sequence[Channel], options: Options) -> Choice:
    """By role. Raises Unreadable, listing the channels, if a choice is not clear."""
    try:
        named = {role: _named(role, options[role], channels) for role in _USUAL_UNIT if role in options}
        taken = [channel.index for chosen in named.values() for channel in chosen]
        free = [channel for channel in channels if channel.index not in taken]
        choice = {role: named[role] if role in named else _evident(role, free) for role in _USUAL_UNIT}
        used = [channel.index for chosen in choice.values() for channel in chosen]
        if len(set(used)) < len(used):
            raise ValueError("one channel would be used twice; name each under `records`")
    except ValueError as error:
        listed = ", ".join(map(str, channels[:60]))
        raise Unreadable(f"{error}. The channels are: {listed}") from None
    return choice


def _named(role: str, names: str | Sequence[str | None], channels: Sequence[Channel]) -> list[Channel]:
    if isinstance(names, str):
        return [] if names.lower() == "none" and role != "load" else [_find(role, names, channels)]
    return [_find(role, name or "", channels) for name in names]


def _find(role: str, wanted: str, channels: Sequence[Channel]) -> Channel:
    name, unit = wanted, ""
    found = _called(wanted, channels)
    if not found:
        name, unit = split_heading(wanted)
        found = _called(name, channels)
    if len(found) != 1:
        how_many = "several channels are" if found else "no channel is"
        raise ValueError(f"{how_many} called '{name}', which is named as the {role}")
    channel = found[0] if found[0].unit else replace(found[0], unit=unit)
    if unit and known_unit(unit) != known_unit(channel.unit):
        raise ValueError(f"'{channel.name}' is in {channel.unit} by the file, not in {unit}")
    if not channel.unit:
        raise ValueError(_no_unit(role, channel))
    if not channel.can_be(role):
        raise ValueError(f"'{channel}' cannot be the {role}, which needs a unit such as {_USUAL_UNIT[role]}")
    return channel


def _called(wanted: str, channels: Sequence[Channel]) -> list[Channel]:
    """An exact name wins: `Slip +` and `Slip -` fold to the same."""
    exact = [channel for channel in channels if wanted in (channel.name, channel.heading)]
    return exact or [channel for channel in channels if folded(wanted) in _spellings(channel)]


def _spellings(channel: Channel) -> set[str]:
    # catman appends the channel's number to its name.
    short = re.sub(r"\s*CH=\d+$", "", channel.name)
    return set(map(folded, (channel.name, channel.heading, short, column_name(channel.index)))) - {""}


def _evident(role: str, channels: Sequence[Channel]) -> list[Channel]:
    measured = [channel for channel in channels if not _NOT_MEASURED.search(folded(channel.name))]
    by_name = [c for c in measured if role in _NAMES and _NAMES[role].search(folded(c.name))]
    if role == "deflection":
        by_name = [channel for channel in by_name if not _NOT_MIDSPAN.search(folded(channel.name))]
    # "Slip at load point (mm)" is no load, but "Load (V)" is one that cannot be read.
    for channel in by_name:
        if not known_unit(channel.unit):
            raise ValueError(
                f"the unit of '{channel}' is not known; name the {role} channel under `records`"
                if channel.unit
                else _no_unit(role, channel)
            )
    # Forces and times are told by their unit; only a name tells one length from another.
    found = [c for c in (measured if role in ("load", "time") else by_name) if c.can_be(role)]
    if role == "load" and not found:
        raise ValueError("no channel is in a unit of force; name it, as in `records: {load: NAME (kN)}`")
    if role != "slip" and len(found) > 1:
        names = " or ".join(f"'{channel.name}'" for channel in found)
        raise ValueError(f"the {role} could be {names}; choose with `records: {{{role}: NAME}}`")
    return found


def _no_unit(role: str, channel: Channel) -> str:
    example = f"{role}: {channel.name} ({_USUAL_UNIT[role]})"
    return f"'{channel.name}' has no unit; state it, as in `records: {{{example}}}`"
