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
# No reading lies outside these. Both are NaN if a reading is missing.
Bounds = tuple[float, float]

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
    bounds: Bounds

    @classmethod
    def of(cls, name: str, readings: Readings) -> "Trace":
        return cls(name, readings, bounds_of(readings))

    @property
    def has_gaps(self) -> bool:
        return bool(np.isnan(self.bounds[0]))


@dataclass(frozen=True)
class Curve:
    # By role: load, deflection, slip and time.
    traces: dict[str, list[Trace]]
    unused: Sequence[Channel]

    @property
    def rows(self) -> int:
        return len(self.traces["load"][0].readings)


def bounds_of(x: Readings) -> Bounds:
    return float(x.min()), float(x.max())


def widest(bounds: Sequence[Bounds]) -> Bounds:
    return bounds_of(np.array(bounds))


def converted(written: Readings, bounds: Bounds, channel: Channel) -> Trace:
    """In N, mm or s, with NaN for each overflow value. Changes `written`."""
    largest = max(-bounds[0], bounds[1])
    if not largest < _BEYOND_ANY_READING:
        written[np.abs(written) >= _BEYOND_ANY_READING] = np.nan
        bounds, largest = bounds_of(written), np.fmax.reduce(np.abs(written), initial=0)
    if int(largest) in _STAND_INS and not channel.can_be("time"):
        apart = np.abs(written)
        # A real reading of 9999 N has others near it.
        if not np.any((apart > largest / 2) & (apart < largest)):
            written[apart == largest] = np.nan
            bounds = bounds_of(written)
    if (size := measure(channel.unit).size) != 1:
        written *= size
    return Trace(channel.name, written, (bounds[0] * size, bounds[1] * size))


def evenly_timed(rows: int, interval: float) -> Readings:
    return np.linspace(0.0, (rows - 1) * interval, rows, dtype=np.float64)


def first_step_back(time: Readings) -> int | None:
    """The first reading that is earlier than one before it."""
    if np.all(time[1:] >= time[:-1]):
        return None
    back = time < np.fmax.accumulate(time)
    return int(back.argmax()) if back.any() else None
