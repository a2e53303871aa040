"""Fire under the codes that have no thermal model here, and what a result says that it leaves out."""

import pytest

from hot_slabs import LIGHTWEIGHT, slab
from support import run

RE_ENTRANT = {"rib_width": "120 mm", "rib_bottom_width": "135 mm"}
UK = ["ec4-uk", "bs-5950-4"]


@pytest.mark.parametrize(
    ("ruleset", "changes", "minutes"),
    [
        ("bs-5950-4", {"depth": "140 mm"}, 90),
        ("bs-5950-4", {"depth": "139 mm"}, 60),
        ("bs-5950-4", {"depth": "119 mm"}, 0),
        ("ec4-uk", {"depth": "140 mm"}, 120),
        ("ec4-uk", {"depth": "130 mm"}, 90),
        ("ec4-uk", {"depth": "120 mm", **LIGHTWEIGHT}, 60),
        ("bs-5950-4", {"depth": "125 mm", "deck": RE_ENTRANT}, 120),
        ("ec4-uk", {"depth": "124 mm", "deck": RE_ENTRANT}, 90),
        ("ec4-uk", {"depth": "115 mm", "deck": RE_ENTRANT, **LIGHTWEIGHT}, 120),
        ("ec4-uk", {"depth": "124 mm", "deck": {"rib_bottom_width": None, "neck_width": "70 mm"}}, 90),
    ],
)
def test_insulation_goes_by_the_least_depths(ruleset, changes, minutes):
    result = run(slab(90, ruleset, **changes))
    assert result.sides("fire_insulation") == (5400, minutes * 60)
    assert result.status("fire_insulation") == ("pass" if minutes >= 90 else "fail")


@pytest.mark.parametrize(
    ("depth", "status"), [("140 mm", "pass"), ("125 mm", "not_assessed"), ("105 mm", "fail")]
)
def test_a_rib_of_unknown_shape_is_decided_only_if_both_shapes_agree(depth, status):
    data = slab(90, "bs-5950-4", deck={"rib_bottom_width": None}, depth=depth)
    assert run(data).status("fire_insulation") == status


def test_on_a_shallow_sheet_the_re_entrant_shape_is_the_stricter():
    # For 90 minutes, a trapezoid needs the topping of 80 mm that it has, and a re-entrant rib a depth of 110.
    deck = {"rib_bottom_width": None, "height": "25 mm", "centroid": "12 mm", "plastic_axis": "12 mm"}
    deck |= {"second_moment": None, "plastic_moment": None}
    deck |= {"sagging_resistance": None, "hogging_resistance": None}
    data = slab(90, "bs-5950-4", deck=deck, depth="105 mm", rib_bars=None)
    assert run(data).status("fire_insulation") == "not_assessed"


@pytest.mark.parametrize("deck", [{}, {"rib_bottom_width": None}])
def test_the_least_depths_need_the_depth(deck):
    check = run(slab(90, "bs-5950-4", deck=deck, depth=None)).check("fire_insulation")
    assert (check["status"], check["missing"]) == ("not_assessed", ["designs[D1].depth"])


def test_a_screed_is_said_not_to_count_in_the_least_depths():
    assert run(slab(90, "bs-5950-4", fire={"screed": "20 mm"})).findings("screed_not_counted")
    assert not run(slab(90, "bs-5950-4")).findings("screed_not_counted")


@pytest.mark.parametrize("ruleset", UK)
def test_strength_is_granted_for_thirty_minutes_and_no_longer(ruleset):
    assert run(slab(30, ruleset)).verdict == "pass"
    assert run(slab(60, ruleset)).unmet() == {"fire_sagging"}
    assert run(slab(60, ruleset)).verdict == "incomplete"
    assert run(slab(30, ruleset, imposed_load="40 kN/m2")).status("fire_sagging") == "not_assessed"


def test_sdi_has_no_method():
    result = run(slab(30, "sdi-t-cd-2011"))
    for check_id in ("fire_insulation", "fire_sagging"):
        assert result.status(check_id) == "not_assessed"
        assert "tested assembly" in result.check(check_id)["message"]


@pytest.mark.parametrize("ruleset", ["ec4", *UK])
def test_without_a_period_fire_is_not_checked_and_the_result_says_so(ruleset):
    result = run(slab(None, ruleset))
    assert result.verdict == "pass"
    assert not result.checks("fire_sagging")
    assert {"Fire resistance", "Vibration"} <= set(result.data["outside_scope"])


def test_only_the_designs_without_a_period_are_outside_the_scope():
    data = slab(least_frequency="4 Hz")
    assert not {"Fire resistance", "Vibration"} & set(run(data).data["outside_scope"])
    data["designs"].append(slab(None, id="D2")["designs"][0])
    assert run(data).data["outside_scope"][:2] == ["Fire resistance (D2)", "Vibration (D2)"]


def test_a_type_of_concrete_that_its_density_denies_cannot_pass():
    result = run(slab(concrete_type="lightweight", unit_weight="24 kN/m3"))
    assert result.status("fire_insulation") == "not_assessed"


def test_a_period_under_thirty_minutes_is_granted_too():
    result = run(slab(15, "bs-5950-4"))
    assert result.status("fire_sagging") == "pass"
    assert result.sides("fire_sagging") == (15 * 60, 30 * 60)


@pytest.mark.parametrize(
    ("deck", "said"),
    [
        ({}, "The topping is 45 mm, and needs 80 mm."),
        (RE_ENTRANT, "The slab is 105 mm deep, and needs 110 mm."),
    ],
)
def test_a_slab_that_is_too_thin_is_told_the_depth_that_it_needs(deck, said):
    check = run(slab(90, "bs-5950-4", deck=deck, depth="105 mm")).check("fire_insulation")
    assert check["message"].endswith(said)


def test_the_width_of_a_ribs_bottom_alone_does_not_tell_its_shape():
    # 125 mm gives 90 minutes with a re-entrant rib, but not with a trapezoid.
    check = run(slab(90, "bs-5950-4", deck={"rib_width": None}, depth="125 mm")).check("fire_insulation")
    assert (check["status"], check["missing"]) == ("not_assessed", ["deck.rib_width"])
