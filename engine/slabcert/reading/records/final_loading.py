"""When the final loading starts, and how long it takes. Waiting earns nothing."""

import numpy as np

from slabcert.core import units
from slabcert.core.terms import Value
from slabcert.core.text import Text
from slabcert.reading.records import signals
from slabcert.reading.records.cleaning import Test, force
from slabcert.reading.records.curve import Log, Readings

# The rise is timed in steps. The top ones set the pace, since a ductile slab is slowest there.
_STEPS, _TOP_STEPS = 8, 2
_SLOWEST = 2


def start_of(test: Test, turning: signals.Indices, last_cycle: int) -> int:
    """The last moment at the bottom, after the last cycle or unloading."""
    tops, bottoms = turning[::2], turning[1::2]
    # A lesser fall is the slab slipping, which is part of the loading.
    unloaded = tops[test.load[bottoms] < test.load[tops] / 2]
    loading = test.load[int(unloaded.max(initial=last_cycle)) : test.peak + 1]
    bottom = loading.min() + 0.002 * test.peak_load + 4 * signals.noise(test.load, test.peak)
    return test.peak - (signals.first(loading[::-1] <= bottom) or 0)


def time_taken(test: Test, time: Readings, start: int, log: Log) -> float:
    levels = np.linspace(test.load[start], test.peak_load, _STEPS + 1)
    reached = [test.highest_load.first(level, start) for level in levels[:-1]]
    edges = [*(test.peak if index is None else min(index, test.peak) for index in reached), test.peak]
    times = np.diff(time[edges])
    waits = times > _SLOWEST * times[-_TOP_STEPS:].max()
    if test.deflection:
        # Under a steady stroke the load lingers wherever the slab yields, but the deflection keeps pace.
        moves = np.diff(test.deflection.readings[edges])
        top_move, top_time = moves[-_TOP_STEPS:].sum(), times[-_TOP_STEPS:].sum()
        if top_move > 0:
            waits &= _SLOWEST * moves * top_time <= top_move * times
    lost = float(np.maximum(times[waits] - np.median(times), 0).sum())
    whole = float(time[test.peak] - time[start])
    if lost <= 0.01 * whole:
        return whole
    message = Text(
        "the final loading lingers between {low} and {high}, so {lost} of it counts as waiting, "
        "and not towards the time to failure.",
        low=force(levels[:-1][waits].min()),
        high=force(levels[1:][waits].max()),
        lost=Value(lost, units.BY_NAME["duration"]),
    )
    log.add("record_waiting", message)
    return whole - lost
