"""A record as it was read: the chosen channels in N, mm and s, not yet cleaned."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from slabcert.core.measures import measure
from slabcert.core.text import Finding, Text
from slabcert.reading.records.channels import Channel

Readings = NDArray[np.float64]
Lines = Sequence[int] | NDArray[np.intp]

MOST_ROWS = 20_000_000
FEWEST_ROWS = 5
# What loggers write for a reading that is out of range.
_STAND_INS = (999, 9999, 32767, 32768, 99999, 999999, 1e6, 9999999)
_BEYOND_ANY_READING = 1e15


@dataclass
class Log:
    """What was done to one record. Routine steps share a note; each doubt is a warning."""

    file: str
    specimen: str
    steps: list[Text] = field(default_factory=list)
    others: list[Finding] = field(default_factory=list)

    def add(self, name: str, message: Text, kind: Literal["warning", "note"] = "warning") -> None:
        message = Text("{file}: {message}", file=self.file, message=message)
        self.others.append(Finding(name, message, self.specimen, kind))

    def findings(self) -> list[Finding]:
        steps = self.steps[0]
        for step in self.steps[1:]:
            steps = Text("{first}; {second}", first=steps, second=step)
        message = Text("{file}: {steps}.", file=self.file, steps=steps)
        return [Finding("record_read", message, self.specimen, "note"), *self.others]


@dataclass(frozen=True)
class Trace:
    """One channel. NaN stands where it has no reading."""

    name: str
    readings: Readings


@dataclass(frozen=True)
class Curve:
    # By role: load, deflection, slip and time.
    traces: dict[str, list[Trace]]
    unused: Sequence[Channel]

    @property
    def rows(self) -> int:
        return len(self.traces["load"][0].readings)


def converted(written: Readings, channel: Channel) -> Readings:
    """In N, mm or s, with NaN for each overflow value. Changes `written`."""
    largest = max(np.fmax.reduce(written, initial=0), -np.fmin.reduce(written, initial=0))
    if largest >= _BEYOND_ANY_READING:
        written[np.abs(written) >= _BEYOND_ANY_READING] = np.nan
        return converted(written, channel)
    if int(largest) in _STAND_INS and not channel.can_be("time"):
        apart = np.abs(written)
        # A real reading of 9999 N has others near it.
        if not np.any((apart > largest / 2) & (apart < largest)):
            written[apart == largest] = np.nan
    if (size := measure(channel.unit).size) != 1:
        written *= size
    return written


def evenly_timed(rows: int, interval: float) -> Readings:
    return np.linspace(0.0, (rows - 1) * interval, rows, dtype=np.float64)


def first_step_back(time: Readings) -> int | None:
    """The first reading that is earlier than one before it."""
    if np.all(time[1:] >= time[:-1]):
        return None
    back = time < np.fmax.accumulate(time)
    return int(back.argmax()) if back.any() else None
