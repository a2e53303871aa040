"""What no real slab can be is refused, and its nearest possible neighbour is read. All is synthetic."""

import pytest

import slabcert
from support import load


def refusals(**parts):
    """Each refused key with its cause."""
    try:
        load({"slabcert": 1, "rulesets": ["ec4"], **parts})
    except slabcert.InputError as error:
        return [f"{problem.key}: {problem.cause}" for problem in error.problems]
    return []


def assert_refused(found, key, cause):
    (refusal,) = found
    assert refusal.startswith(f"{key}: ")
    assert cause in refusal


def mm(**sizes):
    return {key: f"{size} mm" for key, size in sizes.items()}


def profile(*points):
    return {"profile": [mm(x=x, y=y) for x, y in points]}


def design(**keys):
    return [{"id": "D", **keys}]


# 40 mm high at a pitch of 200. The rib is 60 wide at its bottom and 120 at its top. The line is 240 long.
TRAPEZOID = profile((0, 0), (30, 0), (60, 40), (140, 40), (170, 0), (200, 0))
# The same, with a stiffener 10 mm high in the middle of one flange.
LOW_STIFFENER = profile((0, 10), (10, 0), (30, 0), (60, 40), (140, 40), (170, 0), (190, 0), (200, 10))
TOP_STIFFENER = profile(
    (0, 0), (30, 0), (60, 40), (90, 40), (100, 50), (110, 40), (140, 40), (170, 0), (200, 0)
)
# With all its steel (40 + 2)/2 = 21 mm from the axis, I = 2400 × 21² = 105.8 cm4/m and M = 2400 × 300 × 21
# = 15.12 kN·m/m. Tested steel may be half as strong again: 22.68 kN·m/m. The whole area yields at 720 kN/m.
SHEET = mm(thickness=2, height=40) | {"area": "2400 mm2/m", "yield_strength": "300 MPa"}
EFFECTIVE_ONLY = mm(thickness=2, height=40) | {"effective_area": "1200 mm2/m", "yield_strength": "300 MPa"}
DRAWN_SHEET = TRAPEZOID | {"thickness": "2 mm"}
FLAT = "over five times a flat sheet's"
TOO_MUCH = "more than a sheet of this area and height can have"
NO_RIB = "gives no possible rib"


@pytest.mark.parametrize(
    ("deck", "key", "possible", "impossible", "unit", "cause"),
    [
        (mm(pitch=200), "rib_width", 200, 201, "mm", "more than the pitch"),
        (mm(pitch=200), "top_flange_width", 200, 201, "mm", "more than the pitch"),
        (mm(rib_width=90), "neck_width", 90, 91, "mm", "more than the mean rib width"),
        (mm(pitch=200, rib_width=150), "rib_bottom_width", 200, 201, "mm", "more than the pitch"),
        (mm(pitch=200, rib_width=90), "rib_bottom_width", 179.5, 180, "mm", "twice the mean rib width"),
        (mm(pitch=200, rib_width=150), "rib_bottom_width", 100, 99, "mm", "top is wider than the pitch"),
        # The rib's top is twice its mean width less its bottom. It must be over zero, and within the pitch.
        (TRAPEZOID, "rib_width", 30.25, 30, "mm", NO_RIB),
        (TRAPEZOID, "rib_width", 130, 131, "mm", NO_RIB),
        (TRAPEZOID, "pitch", 120, 119, "mm", NO_RIB),
        (mm(height=40), "centroid", 39, 40, "mm", "not below the top of the sheet"),
        (TRAPEZOID, "plastic_axis", 39, 40, "mm", "not below the top of the sheet"),
        (mm(thickness=0.8), "area", 4000, 4010, "mm2/m", FLAT),
        (mm(thickness=0.8), "effective_area", 4000, 4010, "mm2/m", FLAT),
        (SHEET, "effective_area", 2400, 2410, "mm2/m", "more than the nominal `area`"),
        (SHEET, "second_moment", 105, 106, "cm4/m", TOO_MUCH),
        (DRAWN_SHEET, "second_moment", 105, 106, "cm4/m", TOO_MUCH),
        (SHEET, "plastic_moment", 22.6, 22.7, "kN*m/m", TOO_MUCH),
        (SHEET, "sagging_resistance", 22.6, 22.7, "kN*m/m", TOO_MUCH),
        (EFFECTIVE_ONLY, "sagging_resistance", 22.6, 22.7, "kN*m/m", TOO_MUCH),
        (SHEET, "hogging_resistance", 22.6, 22.7, "kN*m/m", TOO_MUCH),
        (SHEET, "shear_resistance", 720, 721, "kN/m", TOO_MUCH),
        (SHEET, "bearing_resistance", 720, 721, "kN/m", TOO_MUCH),
        (SHEET, "internal_bearing_resistance", 720, 721, "kN/m", TOO_MUCH),
        ({"hogging_resistance": "5 kN*m/m"}, "kept_moment", 5, 5.1, "kN*m/m", "`hogging_resistance`"),
    ],
)
def test_the_bounds_of_a_deck(deck, key, possible, impossible, unit, cause):
    assert not refusals(deck=deck | {key: f"{possible} {unit}"})
    assert_refused(refusals(deck=deck | {key: f"{impossible} {unit}"}), f"deck.{key}", cause)


def test_the_drawn_bottom_of_a_rib_must_fit_in_a_declared_pitch():
    assert not refusals(deck=TRAPEZOID | mm(rib_width=40, pitch=60))
    found = refusals(deck=TRAPEZOID | mm(rib_width=40, pitch=59))
    assert [refusal.split(":")[0] for refusal in found if NO_RIB in refusal] == [
        "deck.rib_width",
        "deck.pitch",
    ]


def test_a_profile_must_end_at_the_height_at_which_it_starts():
    (refusal,) = refusals(deck=profile((0, 0), (30, 0), (60, 40), (140, 40), (170, 10), (200, 10)))
    assert refusal.startswith("deck.profile: ")


def test_an_effective_area_does_not_bound_the_gross_section():
    deck = mm(thickness=2, height=40) | {"effective_area": "1800 mm2/m", "second_moment": "90 cm4/m"}
    assert not refusals(deck=deck)


def test_each_other_sheet_has_a_thickness_of_its_own_which_bounds_its_area():
    def with_other(**sheet):
        return refusals(deck={"thickness": "1 mm", "other_sheets": [sheet]})

    assert not with_other(thickness="1.2 mm", area="6000 mm2/m")
    assert_refused(with_other(thickness="0.8 mm", area="4010 mm2/m"), "deck.other_sheets[1].area", FLAT)
    assert_refused(with_other(thickness="0.1 cm"), "deck.other_sheets[1].thickness", "described twice")


# The section is 0.08 m², so 2 m of it hold 0.16 m³. No concrete is heavier than 40 kN/m³.
BLOCK = mm(width=800, depth=100, length=2000)
# Of unknown length, a specimen may overhang by half its span in all: 0.24 m³.
OVERHUNG = mm(width=800, depth=100, span=2000)
FAILED = {"failure_load": "50 kN"}


@pytest.mark.parametrize(
    ("specimen", "key", "possible", "impossible", "unit", "cause"),
    [
        ({}, "depth", 41, 40, "mm", "not more than the deck's height"),
        ({}, "centroid", 39, 40, "mm", "not below the top of the sheet"),
        ({}, "area", 4000, 4010, "mm2/m", FLAT),
        (mm(thickness=1.2), "area", 6000, 6010, "mm2/m", FLAT),
        (mm(length=2000), "span", 2000, 2001, "mm", "more than the specimen's length"),
        (mm(length=2000), "shear_span", 1000, 1001, "mm", "more than half the span"),
        (mm(length=2000, span=1800), "shear_span", 900, 901, "mm", "more than half the span"),
        (FAILED, "slip_load", 50, 51, "kN", "more than the failure load"),
        (FAILED, "first_slip_load", 50, 51, "kN", "more than the failure load"),
        (FAILED, "large_slip_load", 50, 51, "kN", "more than the failure load"),
        (FAILED, "deflection_limit_load", 50, 51, "kN", "more than the failure load"),
        ({"cycle_upper_load": "30 kN"}, "cycle_lower_load", 30, 31, "kN", "above the upper load"),
        (BLOCK, "shear_area", 80000, 80100, "mm2", "more than the whole section"),
        (BLOCK, "concrete_volume", 0.16, 0.161, "m3", "more than length × width × depth"),
        (OVERHUNG, "concrete_volume", 0.24, 0.241, "m3", "more than length × width × depth"),
        (BLOCK, "self_weight", 6.4, 6.5, "kN", "far more than solid concrete"),
    ],
)
def test_the_bounds_of_a_specimen(specimen, key, possible, impossible, unit, cause):
    def at(number):
        specimens = [{"id": "S", **specimen, key: f"{number} {unit}"}]
        return refusals(deck=mm(thickness=0.8, height=40), specimens=specimens)

    assert not at(possible)
    assert_refused(at(impossible), f"specimens[S].{key}", cause)


def test_a_static_test_has_no_cycles():
    specimens = [
        {"id": "A", "loading": "static", "cycles": 5000},
        {"id": "B", "loading": "static"},
        {"id": "C", "loading": "cyclic", "cycles": 5000},
    ]
    assert refusals(specimens=specimens) == ["specimens[A].cycles: a static test has no cycles"]


# Over the 40 mm deck the topping is 60 mm deep, and has 60 000 mm²/m.
SLAB = mm(depth=100)
FLOOR = {"spans": ["3 m", "1.5 m"]}
BAR = {"rib_bars": mm(diameter=12)}


@pytest.mark.parametrize(
    ("keys", "path", "possible", "impossible", "unit", "cause"),
    [
        ({}, "depth", 41, 40, "mm", "not more than the deck's height"),
        (SLAB, "top_bars.from_top", 59, 60, "mm", "not inside the topping"),
        (SLAB, "mesh.from_top", 59, 60, "mm", "not inside the topping"),
        (SLAB, "transverse_bars.from_top", 59, 60, "mm", "not inside the topping"),
        (SLAB, "mesh.area", 6000, 6010, "mm2/m", "over a tenth of the topping's area"),
        (SLAB, "transverse_bars.area", 6000, 6010, "mm2/m", "over a tenth of the topping's area"),
        (SLAB, "shear_area", 100000, 100100, "mm2/m", "more than the whole section"),
        (FLOOR, "bearing.slab", 1500, 1501, "mm", "more than a span"),
        (FLOOR, "bearing.sheet", 1500, 1501, "mm", "more than a span"),
        (FLOOR, "support_width", 1499, 1500, "mm", "leaves no clear span"),
        ({"unit_weight": "19 kN/m3"}, "dry_density", 19, 19.1, "kN/m3", "more than the unit weight"),
        (BAR, "rib_bars.height", 6.1, 6, "mm", "through the soffit"),
        (SLAB, "rib_bars.height", 99, 100, "mm", "not inside the slab"),
        ({}, "rib_bars.diameter", 44, 45, "mm", "too wide for the rib"),
        ({"rib_bars": {"count": 3}}, "rib_bars.diameter", 14.9, 15, "mm", "too wide for the rib"),
    ],
)
def test_the_bounds_of_a_design(keys, path, possible, impossible, unit, cause):
    def at(number):
        part, _, key = path.rpartition(".")
        change = {key: f"{number} {unit}"}
        if part:
            change = {part: keys.get(part, {}) | change}
        return refusals(deck=mm(height=40, rib_width=45), designs=design(**keys | change))

    assert not at(possible)
    assert_refused(at(impossible), f"designs[D].{path}", cause)


@pytest.mark.parametrize(
    ("depth", "causes"),
    [
        (51, []),
        (50, ["does not cover the profile's top stiffener"]),
        (40, ["is not more than the deck's height"]),
    ],
)
def test_the_slab_covers_a_stiffener_on_the_top_flange(depth, causes):
    found = refusals(deck=TOP_STIFFENER, designs=design(**mm(depth=depth)))
    assert found == [f"designs[D].depth: {cause}" for cause in causes]


FIRE = {"fire": {"period": "60 min"}}


@pytest.mark.parametrize(
    ("deck", "bars", "keys", "fits"),
    [
        # A single 8 mm bar lies over the 10 mm stiffener.
        (LOW_STIFFENER, mm(diameter=8, height=14.5), {}, True),
        (LOW_STIFFENER, mm(diameter=8, height=13.5), {}, False),
        (LOW_STIFFENER, mm(diameter=8), {}, True),
        (LOW_STIFFENER, mm(height=5), {}, True),
        # Two may lie on either side of it, but in fire they are taken side by side.
        (LOW_STIFFENER, mm(diameter=8, height=6) | {"count": 2}, {}, True),
        (LOW_STIFFENER, mm(diameter=8, height=6) | {"count": 2}, FIRE, False),
        # Spread 30 mm apart these would cut the webs, but side by side they fit.
        (TRAPEZOID, mm(diameter=12, height=7) | {"count": 3}, {}, True),
    ],
)
def test_bars_lie_clear_of_the_drawn_sheet(deck, bars, keys, fits):
    found = refusals(deck=deck, designs=design(rib_bars=bars, **keys))
    if fits:
        assert not found
    else:
        assert_refused(found, "designs[D].rib_bars.height", "through or under the sheet")


SPAN = {"span": "3 m"}
ONE_SPAN = {"spans": ["3 m"]}
OVERHANG = {"cantilevers": {"left": "1 m"}}
STUDS = {"anchors": mm(diameter=19)}


@pytest.mark.parametrize(
    ("possible", "change", "cause"),
    [
        (ONE_SPAN, SPAN, "cannot be given with `spans`"),
        (ONE_SPAN, {"position": "end"}, "cannot be given with `spans`"),
        (SPAN, OVERHANG, "needs `spans`"),
        (SPAN | {"sheet_spans": 3}, {"redistribution": "10 %"}, "needs `spans`"),
        (FLOOR | {"sheet_spans": 2}, {"sheet_spans": 3}, "more than the number of spans, 2"),
        (STUDS, {"acts_with_beam": False}, "cannot be false"),
        ({"acts_with_beam": False}, {"segment": "thick"}, "unknown segment"),
    ],
)
def test_keys_of_a_design_that_contradict_each_other(possible, change, cause):
    (key,) = change
    assert not refusals(designs=design(**possible))
    assert_refused(refusals(designs=design(**possible | change)), f"designs[D].{key}", cause)


@pytest.mark.parametrize(
    ("keys", "on_span", "possible", "impossible", "cause"),
    [
        (SPAN, None, 0.5, 0, "not inside the span"),
        (SPAN, None, 2999, 3000, "not inside the span"),
        ({}, None, 9000, -1, "not inside the span"),
        (FLOOR, 2, 0, -0.9, "not inside the span that `on_span` names"),
        (FLOOR, 2, 1500, 1501, "not inside the span that `on_span` names"),
        (FLOOR, 1, 3000, 3001, "not inside the span that `on_span` names"),
        (FLOOR, None, 4500, 4501, "not on the floor"),
        (FLOOR | OVERHANG, None, -1000, -1001, "not on the floor"),
    ],
)
def test_a_load_stands_on_the_slab(keys, on_span, possible, impossible, cause):
    def at(distance):
        point_load = mm(at=distance) | {"on_span": on_span, "permanent": "5 kN"}
        return refusals(designs=design(**keys, point_loads=[point_load]))

    assert not at(possible)
    assert_refused(at(impossible), "designs[D].point_loads[1].at", cause)


def test_a_load_needs_a_size_and_a_span_that_exists():
    line_loads = [
        {"at": "1 m", "imposed": "2 kN/m", "alternative": True},
        {"at": "1 m", "permanent": "2 kN/m", "alternative": True},
        {"at": "1 m"},
        {"at": "1 m", "permanent": "2 kN/m", "on_span": 3},
    ]
    walls = [{"permanent": "2 kN/m", "on_span": 2}]
    assert refusals(designs=design(**FLOOR, line_loads=line_loads, walls=walls)) == [
        "designs[D].line_loads[2].alternative: needs `imposed`, since a permanent load always acts",
        "designs[D].line_loads[3]: needs `permanent`, `imposed` or both",
        "designs[D].line_loads[4].on_span: is more than the number of spans, 2",
    ]


SPECIMENS = [{"id": "slab1", "group": "deep"}, {"id": "B"}]


def test_a_segment_names_specimens_and_a_design_names_a_segment():
    def found(member, segment):
        segments = {"thick": [member, "B"]}
        return refusals(specimens=SPECIMENS, segments=segments, designs=design(segment=segment))

    assert not found("slab1", "thick")
    assert found("slab2", "thik") == [
        "segments.thick[1]: no specimen is 'slab2'; did you mean 'slab1'?",
        "designs[D].segment: unknown segment; did you mean 'thick'?",
    ]


@pytest.mark.parametrize("name", ["all", "t=1"])
def test_a_segment_cannot_take_the_name_of_a_fit_of_the_whole_series(name):
    found = refusals(specimens=SPECIMENS, segments={name: ["slab1", "B"]})
    assert_refused(found, f"segments.{name}", "kept for the fits of the whole series")


def test_a_catalogue_entry_names_a_tested_group_and_is_deeper_than_the_deck():
    entry = {"depth": "100 mm", "length": "3 m", "load": "5 kN/m2", "self_weight": "2 kN/m2"}
    entries = [entry, entry | {"group": "deep"}, entry | {"group": "dep"}, entry | mm(depth=40)]
    assert refusals(deck=mm(height=40), specimens=SPECIMENS, catalogue={"entries": entries}) == [
        "catalogue.entries[3].group: no specimen is in this group; did you mean 'deep'?",
        "catalogue.entries[4].depth: is not more than the deck's height",
    ]


M_K = {"m": "150 MPa", "k": "0.02 MPa"}


def by_thickness(*thicknesses, **keys):
    return {"by_thickness": [mm(thickness=t) | M_K | keys for t in thicknesses]}


@pytest.mark.parametrize(
    ("possible", "impossible", "key", "cause"),
    [
        (M_K | by_thickness(1.2), M_K | by_thickness(1), "by_thickness[1].thickness", "coefficients already"),
        (by_thickness(1, 1.2), by_thickness(1.2, 1.2), "by_thickness[2].thickness", "coefficients already"),
        (
            M_K | mm(shortest_shear_span=900, longest_shear_span=900),
            M_K | mm(shortest_shear_span=901, longest_shear_span=900),
            "shortest_shear_span",
            "more than the longest",
        ),
        (
            mm(longest_shear_span=900) | by_thickness(1, shortest_shear_span="900 mm"),
            mm(longest_shear_span=900) | by_thickness(1, shortest_shear_span="901 mm"),
            "by_thickness[1].shortest_shear_span",
            "more than the longest",
        ),
    ],
)
def test_declared_coefficients_are_one_set_a_thickness_with_ordered_spans(possible, impossible, key, cause):
    assert not refusals(deck=mm(thickness=1), coefficients={"ec4": possible})
    found = refusals(deck=mm(thickness=1), coefficients={"ec4": impossible})
    assert_refused(found, f"coefficients.ec4.{key}", cause)


def test_only_coefficients_by_thickness_need_the_decks_thickness():
    assert not refusals(coefficients={"ec4": M_K})
    found = refusals(coefficients={"ec4": by_thickness(1.2)})
    assert_refused(found, "coefficients.ec4.by_thickness", "needs `deck.thickness`")
