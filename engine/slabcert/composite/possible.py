"""What no real slab can be. Each test is skipped when one of its inputs is not given."""

import math
from collections.abc import Iterator

from slabcert.composite.declared import declared_shear_spans, has_own_coefficients
from slabcert.composite.layout import Layout
from slabcert.composite.profile.bars import bar_centres, lie_in_concrete
from slabcert.composite.profile.line import ProfileError
from slabcert.composite.profile.values import profile_of, read_profile
from slabcert.composite.sheet import Sheet
from slabcert.core.errors import suggestion
from slabcert.core.messages import Message
from slabcert.core.record import Invalid, Record
from slabcert.core.terms import Term, exceeds, minimum

_HEAVIEST_CONCRETE = 40e-6
_OVER_A_FLAT_SHEET = Message("is over five times a flat sheet's; check its unit")
_ABOVE_THE_SHEET = Message("is not below the top of the sheet (deck.height)")


def impossibilities(data: Record) -> Iterator[Invalid]:
    deck = data.record("deck")
    specimens = data.records("specimens")
    designs = data.records("designs")
    yield from _deck(deck)
    for slab in (*specimens, *designs, *data.record("catalogue").records("entries")):
        yield from _under(
            slab,
            "depth",
            _dimension(deck, "height"),
            slab["depth"],
            Message("is not more than the deck's height"),
        )
    for specimen in specimens:
        yield from _specimen(specimen, deck)
    for design in designs:
        yield from _design(design, data)
    yield from _references(data)


def _dimension(deck: Record, key: str) -> Term:
    """Return a dimension of the ribs, as declared or from the profile."""
    return Sheet(deck, deck)[key]


def _profile(deck: Record) -> Iterator[Invalid]:
    try:
        read_profile(deck)
    except ProfileError as error:
        yield deck.invalid("profile", str(error))


def _deck(deck: Record) -> Iterator[Invalid]:
    yield from _profile(deck)
    yield from _within(deck, "rib_width", _dimension(deck, "pitch"), Message("is more than the pitch"))
    yield from _within(
        deck, "neck_width", _dimension(deck, "rib_width"), Message("is more than the mean rib width")
    )
    yield from _within(deck, "top_flange_width", _dimension(deck, "pitch"), Message("is more than the pitch"))
    yield from _rib_bottom(deck)
    thicknesses = set()
    for sheet in (deck, *deck.records("other_sheets")):
        yield from _section(sheet, deck)
        yield from _within(sheet, "effective_area", sheet["area"], Message("is more than the nominal `area`"))
        yield from _within(sheet, "effective_area", 5 * sheet["thickness"], _OVER_A_FLAT_SHEET)
        yield from _under(
            sheet, "plastic_axis", sheet["plastic_axis"], _dimension(deck, "height"), _ABOVE_THE_SHEET
        )
        if "thickness" in sheet and Sheet.gauge_of(sheet["thickness"]) in thicknesses:
            yield sheet.invalid("thickness", Message("this thickness is described twice"))
        thicknesses.add(Sheet.gauge_of(sheet["thickness"]))
        # No section beats one with all of its steel at the very top and bottom.
        A = _most_area(sheet, deck)
        half_height = (_dimension(deck, "height") + sheet["thickness"]) / 2
        too_much = Message("is more than a sheet of this area and height can have; check its unit")
        yield from _within(sheet, "second_moment", A * half_height**2, too_much)
        for key in ("plastic_moment", "sagging_resistance", "hogging_resistance"):
            yield from _within(sheet, key, 1.5 * A * deck["yield_strength"] * half_height, too_much)
        yield from _within(sheet, "shear_resistance", A * deck["yield_strength"], too_much)
        for key in ("bearing_resistance", "internal_bearing_resistance"):
            yield from _within(sheet, key, A * deck["yield_strength"], too_much)
        yield from _within(
            sheet, "kept_moment", sheet["hogging_resistance"], Message("is more than `hogging_resistance`")
        )


def _most_area(sheet: Record, deck: Record) -> Term:
    """Return the sheet's area. If only an effective area is given, the whole is at most twice that."""
    if "profile" in deck:
        return Sheet(deck, sheet)["area"]
    return sheet["area"] if "area" in sheet else 2 * sheet["effective_area"]


def _rib_bottom(deck: Record) -> Iterator[Invalid]:
    bottom = _dimension(deck, "rib_bottom_width")
    top = 2 * _dimension(deck, "rib_width") - bottom
    if "rib_bottom_width" not in deck:
        pitch = _dimension(deck, "pitch").value
        is_impossible = top.value <= 0 or exceeds(top.value, pitch) or exceeds(bottom.value, pitch)
        for key in ("rib_width", "pitch"):
            if is_impossible and key in deck:
                yield deck.invalid(key, Message("gives no possible rib with the profile's other widths"))
    elif exceeds(bottom.value, _dimension(deck, "pitch").value):
        yield deck.invalid("rib_bottom_width", Message("is more than the pitch"))
    elif top.value <= 0:
        yield deck.invalid("rib_bottom_width", Message("is not less than twice the mean rib width"))
    elif exceeds(top.value, _dimension(deck, "pitch").value):
        cause = Message("with this mean width, the rib's top is wider than the pitch")
        yield deck.invalid("rib_bottom_width", cause)


def _section(sheet: Record, deck: Record) -> Iterator[Invalid]:
    yield from _under(sheet, "centroid", sheet["centroid"], _dimension(deck, "height"), _ABOVE_THE_SHEET)
    thickness = sheet["thickness"] if "thickness" in sheet else deck["thickness"]
    yield from _within(sheet, "area", 5 * thickness, _OVER_A_FLAT_SHEET)


def _specimen(specimen: Record, deck: Record) -> Iterator[Invalid]:
    yield from _section(specimen, deck)
    yield from _within(specimen, "span", specimen["length"], Message("is more than the specimen's length"))
    span = specimen["span"] if "span" in specimen else specimen["length"]
    yield from _within(specimen, "shear_span", span / 2, Message("is more than half the span"))
    for key in ("slip_load", "first_slip_load", "large_slip_load", "deflection_limit_load"):
        yield from _within(specimen, key, specimen["failure_load"], Message("is more than the failure load"))
    yield from _within(
        specimen, "cycle_lower_load", specimen["cycle_upper_load"], Message("is above the upper load")
    )
    section = specimen["width"] * specimen["depth"]
    block = section * (specimen["length"] if "length" in specimen else 1.5 * span)
    yield from _within(specimen, "shear_area", section, Message("is more than the whole section"))
    yield from _within(specimen, "concrete_volume", block, Message("is more than length × width × depth"))
    heaviest = block * _HEAVIEST_CONCRETE
    yield from _within(
        specimen, "self_weight", heaviest, Message("is far more than solid concrete of this size")
    )
    if specimen.get("cycles") and specimen.get("loading") == "static":
        yield specimen.invalid("cycles", Message("a static test has no cycles"))


def _design(design: Record, data: Record) -> Iterator[Invalid]:
    yield from _floor(design)
    yield from _loads(design)
    yield from list(_rib_bars(design, data.record("deck"))) or _bars_in_profile(design, data.record("deck"))
    yield from _cover_of_stiffener(design, data.record("deck"))
    yield from _sheet_spans(design)
    topping = design["depth"] - _dimension(data.record("deck"), "height")
    for bars in map(design.record, ("top_bars", "mesh", "transverse_bars")):
        yield from _under(bars, "from_top", bars["from_top"], topping, Message("is not inside the topping"))
    for bars in map(design.record, ("mesh", "transverse_bars")):
        too_much = Message("is over a tenth of the topping's area; check its unit")
        yield from _within(bars, "area", topping / 10, too_much)
    bearing = design.record("bearing")
    shortest_span = minimum(*Layout(design).spans)
    for key in ("slab", "sheet"):
        yield from _within(bearing, key, shortest_span, Message("is more than a span; check its unit"))
    yield from _within(design, "shear_area", design["depth"], Message("is more than the whole section"))
    yield from _within(design, "dry_density", design["unit_weight"], Message("is more than the unit weight"))
    if "anchors" in design and design.get("acts_with_beam") is False:
        cause = Message("cannot be false: `anchors` are studs welded to the beam")
        yield design.invalid("acts_with_beam", cause)
    segments = data.get("segments", {})
    if "segment" in design and design.get("segment") not in segments:
        cause = Message("unknown segment") + suggestion(design.get("segment"), segments)
        yield design.invalid("segment", cause)


def _cover_of_stiffener(design: Record, deck: Record) -> Iterator[Invalid]:
    profile = profile_of(deck)
    if profile is not None and exceeds(design["depth"].value, _dimension(deck, "height").value):
        top = Term(profile.ribs.height + profile.ribs.upstand)
        cause = Message("does not cover the profile's top stiffener")
        yield from _under(design, "depth", top, design["depth"], cause)


def _rib_bars(design: Record, deck: Record) -> Iterator[Invalid]:
    bars = design.record("rib_bars")
    diameter = bars["diameter"]
    yield from _under(
        bars, "height", diameter / 2, bars["height"], Message("puts the bar through the soffit")
    )
    yield from _under(bars, "height", bars["height"], design["depth"], Message("is not inside the slab"))
    side_by_side = bars.get("count", 1) * diameter
    yield from _under(
        bars,
        "diameter",
        side_by_side,
        _dimension(deck, "rib_width"),
        Message("is too wide for the rib, at this `count`"),
    )


def _bars_in_profile(design: Record, deck: Record) -> Iterator[Invalid]:
    """In fire the bars lie side by side at the rib's centre. Otherwise they may be spread across it."""
    profile = profile_of(deck)
    bars = design.record("rib_bars")
    if profile is None or not (bars["height"].known and bars["diameter"].known):
        return
    count = bars.get("count", 1)
    diameter = bars["diameter"].value
    spacings = [diameter] if "fire" in design else [diameter, profile.ribs.mean_width / count]
    rows = (bar_centres(profile.ribs, bars["height"].value, count, spacing) for spacing in spacings)
    if not any(lie_in_concrete(profile.line, centres, diameter) for centres in rows):
        cause = Message("puts a bar at the rib's centre through or under the sheet of `deck.profile`")
        yield bars.invalid("height", cause)


def _floor(design: Record) -> Iterator[Invalid]:
    if "spans" in design:
        for key in ("span", "position"):
            if key in design:
                yield design.invalid(key, Message("cannot be given with `spans`, which takes its place"))
        return
    for key in ("cantilevers", "redistribution"):
        if key in design:
            cause = Message("needs `spans` in place of `span` and `position`, even for one span")
            yield design.invalid(key, cause)


def _sheet_spans(design: Record) -> Iterator[Invalid]:
    spans = Layout(design).spans
    if "spans" in design and design.get("sheet_spans", 1) > len(spans):
        cause = Message("is more than the number of spans, {count}", count=len(spans))
        yield design.invalid("sheet_spans", cause)
    shortest = minimum(*spans)
    yield from _under(
        design, "support_width", design["support_width"], shortest, Message("leaves no clear span")
    )


def _loads(design: Record) -> Iterator[Invalid]:
    layout = Layout(design)
    for load in (*design.records("line_loads"), *design.records("point_loads"), *design.records("walls")):
        if "permanent" not in load and "imposed" not in load:
            yield Invalid(load.path, Message("needs `permanent`, `imposed` or both"))
        elif load.data.get("alternative") and "imposed" not in load:
            yield load.invalid("alternative", Message("needs `imposed`, since a permanent load always acts"))
        if load.get("on_span", 1) > len(layout.spans):
            cause = Message("is more than the number of spans, {count}", count=len(layout.spans))
            yield load.invalid("on_span", cause)
        elif "at" in load:
            yield from _place_of(load, layout)


def _place_of(load: Record, layout: Layout) -> Iterator[Invalid]:
    at = load["at"].value
    span = layout.spans[load.get("on_span", 1) - 1].value
    if not layout.is_floor:
        if at <= 0 or (math.isfinite(span) and not exceeds(span, at)):
            yield load.invalid("at", Message("is not inside the span"))
    elif "on_span" in load and (at < 0 or exceeds(at, span)):
        yield load.invalid("at", Message("is not inside the span that `on_span` names"))
    elif not layout.is_on_the_floor(load):
        yield load.invalid("at", Message("is not on the floor; it counts from the first support"))


def _references(data: Record) -> Iterator[Invalid]:
    specimens = data.records("specimens")
    ids = [specimen.id for specimen in specimens]
    for name, members in data.get("segments", {}).items():
        if name == "all" or "t=" in name:
            yield Invalid(("segments", name), Message("this name is kept for the fits of the whole series"))
        for index, member in enumerate(members):
            if member is not None and member not in ids:
                cause = Message("no specimen is '{specimen}'", specimen=member) + suggestion(member, ids)
                yield Invalid(("segments", name, index), cause)
    groups = sorted({specimen.get("group") for specimen in specimens if "group" in specimen})
    for entry in data.record("catalogue").records("entries"):
        if "group" in entry and entry.get("group") not in groups:
            cause = Message("no specimen is in this group") + suggestion(entry.get("group"), groups)
            yield entry.invalid("group", cause)
    coefficients = data.record("coefficients")
    for declared in map(coefficients.record, coefficients.data):
        yield from _declared(declared, data.record("deck"))


def _declared(declared: Record, deck: Record) -> Iterator[Invalid]:
    items = declared.records("by_thickness") if "by_thickness" in declared else []
    for block in (declared, *items):
        shortest, longest = declared_shear_spans(declared, block)
        if exceeds(shortest.value, longest.value):
            yield block.invalid("shortest_shear_span", Message("is more than the longest"))
    gauges = [Sheet.gauge_of(deck["thickness"])] if has_own_coefficients(declared) else []
    if items and "thickness" not in deck:
        yield declared.invalid("by_thickness", Message("needs `deck.thickness`, to tell the sheets apart"))
        return
    for item in items:
        gauge = Sheet(deck, item).gauge
        if gauge in gauges:
            yield item.invalid("thickness", Message("this thickness has coefficients already"))
        gauges.append(gauge)


def _within(record: Record, key: str, most: Term, cause: str) -> Iterator[Invalid]:
    if exceeds(record[key].value, most.value):
        yield record.invalid(key, cause)


def _under(record: Record, key: str, lower: Term, upper: Term, cause: str) -> Iterator[Invalid]:
    if lower.known and upper.known and lower >= upper:
        yield record.invalid(key, cause)
