"""Values that are declared beside a profile: which one is used, and when the result warns."""

import math
from types import SimpleNamespace

import pytest
from pytest import approx

from profiles import DOVETAIL, SHAPES, TRAPEZOID, mirrored, with_profile, written
from slabcert.composite.profile.remarks import profile_findings
from slabcert.composite.section import Section
from slabcert.composite.sheet import Sheet
from slabcert.core.record import Record
from support import load, problems

# The trapezoid at 1 mm, in N and mm, as two flanges and two webs.
WEB = math.hypot(19.5, 60)
LENGTH = 62 + 106 + 2 * WEB
CENTRE = (106 * 60 + 2 * WEB * 30) / LENGTH
AXIS = (LENGTH / 2 - 62) / (2 * WEB) * 60
AREA = LENGTH / 207
GROSS = {
    "height": 60,
    "pitch": 207,
    "rib_width": 81.5,
    "area": AREA,
    "effective_area": AREA,
    "centroid": CENTRE + 0.5,
    "second_moment": (106 * 60**2 + 2 * WEB * 60**2 / 3 - LENGTH * CENTRE**2) / 207,
    "plastic_moment": 320 * (62 * AXIS + 106 * (60 - AXIS) + WEB / 60 * (AXIS**2 + (60 - AXIS) ** 2)) / 207,
}


def job(points=TRAPEZOID, owner=None, **declared):
    """A deck of 1 mm and one design, in N and mm. A value of None removes the key."""
    data = load(with_profile(points)).data
    deck = {key: value for key, value in (dict(data.data["deck"]) | declared).items() if value is not None}
    return Record({"deck": deck, "specimens": [{"depth": 140} | (owner or {})]}, data.schema)


def sheet_of(data):
    return Sheet(data.record("deck"), data.records("specimens")[0], data)


def remarks(data):
    return [finding.id for finding in profile_findings(data.record("deck"))]


def note(value):
    return value.assumption and value.assumption.id


@pytest.mark.parametrize(
    ("key", "least", "most"),
    [
        ("height", 0.95, 1.05),
        ("pitch", 0.95, 1.05),
        ("effective_area", 0.6, 1.1),
        ("second_moment", 0.75, 1.1),
        ("plastic_moment", 0.75, 1.1),
        ("area", 0.9, 1.1),
        ("rib_width", 0.9, 1.1),
    ],
)
def test_a_declared_value_is_warned_of_just_outside_its_shares_of_the_profiles(key, least, most):
    for share, is_far in (
        (least - 0.01, True),
        (least + 0.01, False),
        (most - 0.01, False),
        (most + 0.01, True),
    ):
        data = job(**{key: share * GROSS[key]})
        assert remarks(data) == ["far_from_profile"] * is_far
        assert note(sheet_of(data)[key]) == ("far_from_profile" if is_far else None)


@pytest.mark.parametrize(("share", "expected"), [(0.97, "gross_beside_declared"), (0.99, "gross_section")])
@pytest.mark.parametrize("key", ["area", "second_moment", "plastic_moment"])
def test_a_gross_value_is_warned_of_if_any_other_thickness_declares_less(key, share, expected):
    others = [{"thickness": 0.8, key: 0.8 * share * GROSS[key]}, {"thickness": 1.2, key: 1.2 * GROSS[key]}]
    assert note(sheet_of(job(other_sheets=others))[key]) == expected


def test_a_lower_centroid_in_another_thickness_is_no_cause_for_a_warning():
    others = [{"thickness": 0.8, "centroid": 0.95 * GROSS["centroid"]}]
    assert note(sheet_of(job(other_sheets=others))["centroid"]) == "gross_section"


@pytest.mark.parametrize(
    ("name", "declared", "expected"),
    [("upstand", {}, ["profile_upstand"]), ("upstand", {"height": 60}, []), ("trapezoid", {}, [])],
)
def test_a_stiffener_above_the_flange_is_printed_unless_the_height_is_declared(name, declared, expected):
    assert remarks(job(SHAPES[name], **declared)) == expected


@pytest.mark.parametrize("left_out", ["height", "rib_width", "top_flange_width"])
def test_only_all_three_dimensions_settle_an_ambiguous_flange(left_out):
    points = mirrored([(0, 0), (45, 0), (65, 60), (100, 60), (115, 90)])
    settled = {"height": 60, "rib_width": 110, "top_flange_width": 100}
    assert remarks(job(points, **settled)) == []
    assert "ambiguous_top_flange" in remarks(job(points, **settled | {left_out: None}))


@pytest.mark.parametrize(("declared", "neck"), [(None, 112), (120, 112), (105, 105)])
def test_the_neck_is_no_wider_than_a_declared_mean_width(declared, neck):
    assert sheet_of(job(DOVETAIL, rib_width=declared))["neck_width"].value == approx(neck)


def test_a_sheet_of_no_known_thickness_has_no_gross_section():
    assert sheet_of(job(thickness=None))["area"].missing == ("deck.thickness",)


def test_a_specimens_own_area_wins_over_the_profiles():
    assert sheet_of(job(owner={"area": 1.35}))["area"].value == 1.35


def test_a_declared_height_holds_for_every_thickness():
    assert sheet_of(job(owner={"thickness": 1.25}, height=62))["height"].value == 62
    assert sheet_of(job(owner={"thickness": 1.25}, height=62, profile=None))["height"].value == 62


def test_a_deck_with_no_thickness_lends_its_values_only_to_a_sheet_that_is_not_described():
    declared = {"thickness": None, "second_moment": 700, "other_sheets": [{"thickness": 0.8}]}
    assert sheet_of(job(owner={"thickness": 1}, **declared))["second_moment"].value == 700
    thinner = sheet_of(job(owner={"thickness": 0.8}, **declared))
    assert thinner["second_moment"].value == approx(0.8 * GROSS["second_moment"], rel=5e-4)
    with_no_profile = sheet_of(job(owner={"thickness": 0.8}, profile=None, **declared))
    assert with_no_profile["second_moment"].missing == ("deck.other_sheets[0.8 mm].second_moment",)


def test_a_thickness_within_rounding_of_the_decks_is_the_decks():
    assert sheet_of(job(owner={"thickness": 1.003}))["thickness"].value == 1


def test_gauges_that_differ_by_more_than_rounding_stay_apart():
    first, second = (sheet_of(job(owner={"thickness": t})).gauge for t in (0.756, 0.764))
    assert first != second


@pytest.mark.parametrize(("area", "share"), [(None, 0.8 / (0.8 * AREA)), (1.2, 0.8 / 1.2)])
def test_the_effective_area_takes_the_least_share_of_a_declared_area_or_else_of_the_gross(area, share):
    thinner = {"thickness": 0.8, "effective_area": 0.8} | ({"area": area} if area else {})
    others = [thinner, {"thickness": 1.2, "area": 1.7, "effective_area": 1.6}]
    assert sheet_of(job(other_sheets=others))["effective_area"].value == approx(share * AREA)


def section_of(data):
    return Section(SimpleNamespace(data=data, rules=None), data.records("specimens")[0])


def test_the_effective_depth_runs_from_the_top_to_the_sheets_centroid():
    assert section_of(job(centroid=33)).d.value == 140 - 33


@pytest.mark.parametrize(
    ("declared", "depth"),
    [
        ({"height": 58}, 140 - 58 + 58 * 81.5 / 207),
        ({"pitch": 200}, 80 + 60 * 81.5 / 200),
        ({"rib_width": 88}, 80 + 60 * 88 / 207),
    ],
)
def test_any_declared_dimension_counts_in_the_volume_of_concrete(declared, depth):
    assert section_of(job(**declared)).mean_depth.value == approx(depth)


@pytest.mark.parametrize("point", [{"x": "0 mm"}, {"y": "0 mm"}, {}, None, "0 mm"])
def test_a_point_without_both_coordinates_is_refused(point):
    found = problems(with_profile(TRAPEZOID, profile=[point, *written(TRAPEZOID)]))
    assert all(problem.key.startswith("deck.profile[1]") for problem in found)


def test_a_profile_far_too_small_for_a_sheet_is_refused():
    (problem,) = problems(with_profile([(x / 10, y / 20) for x, y in TRAPEZOID]))
    assert "is outside the possible range" in problem.cause


def test_a_value_of_a_deck_with_no_thickness_carries_that_assumption_beside_a_profile_too():
    data = job(owner={"thickness": 1}, thickness=None, area=AREA)
    assert note(sheet_of(data)["area"]) == "assumed_deck_thickness"


def test_without_the_whole_input_a_deck_with_no_thickness_stands_for_no_sheet():
    data = job(owner={"thickness": 1}, thickness=None, profile=None, area=AREA)
    assert Sheet(data.record("deck"), data.records("specimens")[0])["area"].missing == ("deck.thickness",)


def test_one_gauge_in_inches_and_in_millimetres_is_one_gauge():
    first, second = (sheet_of(job(owner={"thickness": t})).gauge for t in (0.0295 * 25.4, 0.749))
    assert first == second
