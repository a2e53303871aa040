"""The steel across the span, through which a point load or a wall spreads over its effective width."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from slabcert.composite.detailing import check_steel
from slabcert.composite.point_loads import heaviest_at_one_place
from slabcert.composite.slab import Slab
from slabcert.composite.worst_part import Provision
from slabcert.core import units
from slabcert.core.checks import Check, not_assessed
from slabcert.core.record import Record
from slabcert.core.rules import Rule
from slabcert.core.terms import Term, Value, exceeds, minimum
from slabcert.core.text import Finding, Text

# Checks the moment across the span against the bars that it is given.
Bending = Callable[[Record], Check]

_FOR_BENDING = ("area", "from_top", "yield_strength")


def transverse_bars(slab: Slab, bending: Bending | None = None) -> Iterator[Check | Finding]:
    """Check the bars that let point loads and walls spread, or give them as a condition.

    If the rule `transverse_bars` has a `topping_share`, that area serves up to its `most_load` and
    `most_imposed_load`. Heavier loads are not assessed unless the design gives bars for `bending` to check.
    If it has none, the bars are always designed, and their moment is a condition until they are given.
    `bending` gets the bars' `area`, `from_top` and `yield_strength`, and checks the moment across the span.
    """
    if not (slab.record.records("point_loads") or slab.loads.walls):
        return
    rule = slab.rules["transverse_bars"]
    if "topping_share" not in rule.numbers and bending is not None:
        yield _moment_or_condition(slab, rule, bending)
        return
    area = rule["topping_share"] * slab.h_c
    area = area.named("A_t,min", units.AREA_PER_WIDTH, "Least area of steel", rule)
    nominal = check_steel(slab, rule, "transverse_bars", area)
    if not _need_designing(slab, rule):
        yield nominal or _nominal_condition(slab, rule, area)
    elif bending is None:
        yield not_assessed(rule, slab.id, _why_designed(rule, Text("This ruleset does not design them.")))
    elif nominal is None:
        yield _without_bars(slab, rule, bending(_bars_of(slab)).demand)
    else:
        yield nominal
        yield bending(_bars_of(slab))


def transverse_resistance(bars: Record, f_s: Term, f_c: Term, deepest_block: Value) -> Term:
    """Return the moment across the ribs that the topping resists, for a unit length of span, in N·mm/mm.

    The bars are at the stress f_s. The block is at f_c, and no deeper than a share of the bars' depth.
    """
    d_t = bars["from_top"]
    x = minimum(bars["area"] * f_s / f_c, deepest_block * d_t)
    x = x.named("x_t", units.LENGTH, "Depth of the stress block")
    return f_c * x * (d_t - x / 2)


def _bars_of(slab: Slab) -> Record:
    """The mesh stands in for the transverse bars if it alone is given."""
    has_only_mesh = "mesh" in slab.record and "transverse_bars" not in slab.record
    return slab.record.record("mesh" if has_only_mesh else "transverse_bars")


def _need_designing(slab: Slab, rule: Rule) -> bool:
    heaviest = heaviest_at_one_place(slab)
    if slab.loads.walls:
        walls = sum(wall.get("permanent", 0) + wall.get("imposed", 0) for wall in slab.loads.walls)
        # A wall runs the whole span, so it stands beside every point load.
        heaviest += walls * slab.rules["walls"]["length_as_one_load"].value
    # The design's own imposed load counts even where a point load acts in its place.
    imposed = slab.design["imposed_load"].value
    return exceeds(heaviest, rule["most_load"].value) or exceeds(imposed, rule["most_imposed_load"].value)


def _nominal_condition(slab: Slab, rule: Rule, area: Value) -> Check | Finding:
    if not area.known:
        return not_assessed(rule, slab.id, area.missing)
    message = Text("Provide transverse bars of at least {area} under each point load and wall.", area=area)
    return Provision(rule.id, message, slab.id, "condition", rule, area.value)


def _moment_or_condition(slab: Slab, rule: Rule, bending: Bending) -> Check | Finding:
    bars = _bars_of(slab)
    check = bending(bars)
    are_given = "transverse_bars" in slab.record or all(key in bars for key in _FOR_BENDING)
    if are_given or check.demand is None:
        return check
    if not check.demand.known:
        return not_assessed(rule, slab.id, check.demand.missing)
    message = Text(
        "Provide transverse bars for a factored moment of {moment} under the point loads and walls.",
        moment=check.demand,
    )
    return Provision(rule.id, message, slab.id, "condition", rule, check.demand.value)


def _without_bars(slab: Slab, rule: Rule, moment: Value | None) -> Check:
    check = not_assessed(rule, slab.id, [slab.record.key("transverse_bars")])
    return replace(check, message=_why_designed(rule, check.message), demand=moment)


def _why_designed(rule: Rule, note: Text) -> Text:
    return Text(
        "A point load or a wall spreads only through transverse bars. Above {point} at one place, or "
        "{uniform} of imposed load, those must be designed. {note}",
        point=rule["most_load"],
        uniform=rule["most_imposed_load"],
        note=note,
    )
