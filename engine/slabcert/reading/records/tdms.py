"""Reads a record in National Instruments' TDMS, through npTDMS."""

import io
import logging
from typing import Any

import numpy as np

from slabcert.core.errors import suggestion
from slabcert.reading.cells import split_heading
from slabcert.reading.files import Unreadable
from slabcert.reading.records.channels import Channel, Options, choose
from slabcert.reading.records.curve import (
    FEWEST_ROWS,
    MOST_ROWS,
    Curve,
    Trace,
    bounds_of,
    converted,
    evenly_timed,
    first_step_back,
)

_DAMAGED = "is not a complete TDMS file; open it in LabVIEW and save it again"


def read_tdms(content: bytes, group: str | None, options: Options) -> Curve:
    try:
        from nptdms import TdmsFile  # type: ignore[import-untyped]
        from nptdms.log import log_manager  # type: ignore[import-untyped]
    except ImportError:
        raise Unreadable("is a TDMS file, which needs: pip install 'slabcert[tdms]'") from None
    log_manager.set_level(logging.ERROR)
    try:
        with TdmsFile.open(io.BytesIO(content)) as file:
            if file.file_status.incomplete_final_segment:
                raise Unreadable(_DAMAGED)
            return _curve(_group(file, group).channels(), options)
    except Unreadable:
        raise
    except Exception:
        # A damaged file can raise nearly anything.
        raise Unreadable(_DAMAGED) from None


def _group(file: Any, wanted: str | None) -> Any:
    groups = {g.name: g for g in file.groups() if any(len(c) >= FEWEST_ROWS for c in g.channels())}
    if wanted in groups or (wanted is None and len(groups) == 1):
        return groups[wanted or next(iter(groups))]
    if wanted:
        raise Unreadable(f"has no group '{wanted}' with readings" + suggestion(wanted, groups))
    if not groups:
        raise Unreadable(f"has no channel with {FEWEST_ROWS} or more readings")
    raise Unreadable(f"has readings in groups {', '.join(groups)}; choose with `record_sheet`")


def _curve(stored: list[Any], options: Options) -> Curve:
    stored = [source for source in stored if source.dtype.kind in "fiu"]
    channels = [_channel(index, source) for index, source in enumerate(stored)]
    choice = choose(channels, options)
    used = {channel.index: stored[channel.index] for chosen in choice.values() for channel in chosen}
    timings = {(len(source), source.properties.get("wf_increment")) for source in used.values()}
    intervals = {interval for _, interval in timings if interval}
    rows = max(length for length, _ in timings)
    if len({length for length, _ in timings}) > 1 or len(intervals) > 1:
        raise Unreadable("its channels were not sampled together; export them at one rate")
    if rows < FEWEST_ROWS:
        raise Unreadable(f"has fewer than {FEWEST_ROWS} readings of the load")
    if rows > MOST_ROWS:
        raise Unreadable(f"has more than the limit of {MOST_ROWS} rows")
    traces = {role: [_trace(used[c.index], c) for c in chosen] for role, chosen in choice.items()}
    if traces["time"] and (row := first_step_back(traces["time"][0].readings)):
        raise Unreadable(f"the time runs backwards at reading {row + 1}; a record must hold one test")
    if not traces["time"] and "time" not in options and intervals and 0 < min(intervals) < 1e9:
        traces["time"] = [Trace.of("wf_increment", evenly_timed(rows, min(intervals)))]
    return Curve(traces, [channel for channel in channels if channel.index not in used])


def _trace(source: Any, channel: Channel) -> Trace:
    written = np.array(source[:], dtype=np.float64)
    return converted(written, bounds_of(written), channel)


def _channel(index: int, source: Any) -> Channel:
    unit = source.properties.get("unit_string") or source.properties.get("NI_UnitDescription")
    name, unit = (source.name, str(unit)) if unit else split_heading(source.name)
    return Channel(index, name, unit, source.name)
