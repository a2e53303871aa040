"""A specimen's values, from its cleaned record."""

from dataclasses import dataclass, field

import numpy as np

from slabcert.core.text import Text
from slabcert.reading.records import signals
from slabcert.reading.records.cleaning import Gauge, Test, force, length
from slabcert.reading.records.curve import Log, Readings
from slabcert.reading.records.cycles import duration, find_cycles, turns

SLIPS = {"first_slip_load": 0.01, "slip_load": 0.1, "large_slip_load": 0.5}
_CYCLE_KEYS = ("cycles", "cycle_lower_load", "cycle_upper_load")
# Shares of the peak load.
_NOTABLE = 0.02
_TOO_EARLY_FOR_SLIP = 0.05
_STIFFNESS_UP_TO = 0.4


@dataclass
class Reduction:
    # By specimen key. None where the record has the channels to show a value, and shows none.
    values: dict[str, float | None] = field(default_factory=dict)
    # Where a value was read: the reading, and the deflection or slip there.
    points: dict[str, tuple[int, float]] = field(default_factory=dict)
    # The reading at which the final loading starts.
    final_loading: int = 0


def reduce(test: Test, span: float | None, log: Log) -> Reduction:
    found = Reduction({"failure_load": test.peak_load})
    turning = turns(test.load, test.peak, test.peak_load)
    _cycles_and_times(test, turning, found, log)
    if test.slips:
        _slips(test, found, log)
    if test.deflection:
        _deflections(test, test.deflection, span, found, log)
        ends = [test.peak, *turning[:1], *found.points.get("first_slip_load", ())[:1]]
        found.values["initial_stiffness"] = _stiffness(test, test.deflection, int(min(ends)))
    return found


def _cycles_and_times(test: Test, turning: signals.Indices, found: Reduction, log: Log) -> None:
    cycles = find_cycles(test.load, test.peak, test.peak_load, turning)
    found.values |= dict.fromkeys(_CYCLE_KEYS)
    if cycles:
        found.values |= zip(_CYCLE_KEYS, (cycles.count, cycles.lower, cycles.upper), strict=True)
    if others := len(turning) // 2 - (cycles.count if cycles else 0):
        log.steps.append(
            Text("falls of the load before the peak not counted as cycles: {count}", count=others)
        )
    start = int(cycles.tops[-1]) if cycles else 0
    loading = test.load[start : test.peak + 1]
    # The last moment at the bottom, so that waiting does not count as loading.
    bottom = loading.min() + 0.002 * test.peak_load + 4 * signals.noise(test.load, test.peak)
    found.final_loading = test.peak - (signals.first(loading[::-1] <= bottom) or 0)
    if test.time is not None:
        found.values["cycling_time"] = (duration(cycles, test.time) or None) if cycles else None
        found.values["time_to_failure"] = float(test.time[test.peak] - test.time[found.final_loading]) or None


def _slips(test: Test, found: Reduction, log: Log) -> None:
    if len(test.slips) == 1:
        log.add("record_one_end", Text("slip was read at one end only; the other may have slipped sooner."))
    reached = [(gauge, _first_slip_level(gauge, log)) for gauge in test.slips]
    for key, level in SLIPS.items():
        levels = [(gauge, least if key == "first_slip_load" else level) for gauge, least in reached]
        crossings = [(*at, x) for gauge, x in levels if (at := _slip_load(test, gauge, x, key, log))]
        found.values[key] = None
        if crossings:
            load, index, slip = min(crossings)
            found.values[key], found.points[key] = min(load, test.peak_load), (index, slip)
    if (first := found.values["first_slip_load"]) is not None and first <= 0:
        log.add("record_early_slip", Text("a slip gauge moves under no load, so no first slip is given."))
        found.values["first_slip_load"] = None
    slip_load = found.values["slip_load"]
    if slip_load is None:
        message = Text(
            "the end slip never reaches 0.1 mm (at most {most}), so no load at 0.1 mm slip is given.",
            most=length(max(gauge.readings.max() for gauge in test.slips)),
        )
        log.add("record_no_slip", message)
    elif slip_load < _TOO_EARLY_FOR_SLIP * test.peak_load:
        message = Text(
            "a slip gauge reads 0.1 mm under only {load}, as if it was knocked. That would make the slab "
            "look ductile, so no load at 0.1 mm slip is given.",
            load=force(slip_load),
        )
        log.add("record_early_slip", message)
        found.values["slip_load"] = None


def _first_slip_level(gauge: Gauge, log: Log) -> float:
    scatter = signals.noise(gauge.readings, 0)
    level = min(max(SLIPS["first_slip_load"], 3 * scatter), SLIPS["slip_load"])
    if level > SLIPS["first_slip_load"]:
        message = Text(
            "“{name}” is noisy (standard deviation {scatter}), so its first slip is taken at {level}.",
            name=gauge.name,
            scatter=length(scatter),
            level=length(level),
        )
        log.add("record_noise", message)
    return level


def _slip_load(test: Test, gauge: Gauge, level: float, key: str, log: Log) -> tuple[float, int] | None:
    """The highest load carried before the slip. The load at that instant may already have fallen,
    which would make a brittle failure look ductile."""
    index = gauge.highs.first_held(level)
    if index is None:
        return None
    # Across a gap, the side that favours the slab less: a low load at 0.1 mm slip is to its credit.
    load, before = _load_at(test.load, gauge, index, level, late=key == "slip_load")
    load = max(load, test.highest_load.up_to(before))
    earlier = test.highest_load.up_to(gauge.highs.first(level) or 0)
    if key != "first_slip_load" and load - earlier > _NOTABLE * test.peak_load:
        message = Text(
            "“{name}” briefly reads {level} at {earlier}, which was taken as noise; "
            "it stays there from {load}.",
            name=gauge.name,
            level=length(level),
            earlier=force(earlier),
            load=force(load),
        )
        log.add("record_noise", message)
    return load, index


def _load_at(load: Readings, gauge: Gauge, index: int, level: float, late: bool) -> tuple[float, int]:
    """The load where the gauge reaches the level, and the last reading that is not after that."""
    x, before = gauge.readings, max(0, index - 1)
    if not gauge.known[before]:
        at = index if late else before - (signals.first(gauge.known[before::-1]) or 0)
        return float(load[at]), at
    if not x[before] < level <= x[index]:
        return float(load[index]), index
    return float(np.interp(level, x[before : index + 1], load[before : index + 1])), before


def _deflections(test: Test, gauge: Gauge, span: float | None, found: Reduction, log: Log) -> None:
    x, peak = gauge.readings, test.peak
    found.values["failure_deflection"] = None
    if span:
        found.values["deflection_limit_load"] = None
        index = gauge.highs.first_held(span / 50)
        if index is not None and index <= peak:
            load = min(_load_at(test.load, gauge, index, span / 50, late=False)[0], test.peak_load)
            found.values["deflection_limit_load"] = load
            found.points["deflection_limit_load"] = index, span / 50
    # A gauge that was taken off, or ran out of travel, shows too little.
    since = peak - (signals.first(x[peak::-1] != x[peak]) or peak + 1) + 1
    stopped = test.load[peak] - test.load[since] > _NOTABLE * test.peak_load
    if stopped or (not gauge.known[peak:].any() and peak - since > signals.half_window(len(x))):
        message = Text(
            "“{name}” stops at {deflection}, under {load}, before the peak; "
            "the deflection at failure is more.",
            name=gauge.name,
            deflection=length(x[peak]),
            load=force(test.load[since]),
        )
        log.add("record_deflection_stops", message)
        # Beyond L/50 it is enough to know that it was beyond.
        if "deflection_limit_load" not in found.points:
            return
    if x[peak] > 0:
        found.values["failure_deflection"] = float(x[peak])
        found.points["failure_load"] = peak, float(x[peak])


def _stiffness(test: Test, gauge: Gauge, end: int) -> float | None:
    """Least squares on the first loading, before any slip or unloading."""
    upper = min(_STIFFNESS_UP_TO * test.peak_load, test.highest_load.up_to(end))
    end = signals.first(test.load[: end + 1] > upper) or end
    chosen = (test.load[:end] >= upper / 4) & gauge.known[:end]
    load, x = test.load[:end][chosen], gauge.readings[:end][chosen]
    if len(load) < 3:
        return None
    load = load - load.mean()
    squares, products = float((load * load).sum()), float((load * (x - x.mean())).sum())
    return squares / products if products > 1e-12 * squares > 0 else None
