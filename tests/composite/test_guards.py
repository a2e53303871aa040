"""Ways to a pass that the codes' own rules leave open, and what a pass must still say."""

import pytest
from pytest import approx

from profiles import TRAPEZOID, with_profile
from programmes import EC4, SDI, programme, series
from support import example, run, with_design


@pytest.mark.parametrize("name", ["sdi-synthetic", "ec4-synthetic", "bs-synthetic"])
def test_a_self_weight_lighter_than_concrete_cannot_pass(name):
    data = example(name)
    data["designs"][0]["self_weight"] = "0.3 kN/m2"
    assert run(data).status("declared_weight", "D1") == "not_assessed"


def test_a_design_cannot_ask_for_more_than_a_like_specimen_carried():
    data = example("bs-synthetic")
    data["specimens"][0] |= {"failure_load": "8 kN", "slip_load": "6 kN", "cycle_upper_load": "8 kN"}
    for specimen in data["specimens"][1:3]:
        specimen["failure_load"] = "70 kN"
    data["designs"][0] |= {"span": "4 m", "imposed_load": "1 kN/m2"}
    result = run(data)
    assert result.check("longitudinal_shear")["utilisation"] < 1
    assert result.sides("weakest_test")[1] == approx((8 + 2 + 11.3) / 2 / 1.035)
    assert result.verdict == "fail"


def test_a_thin_sheet_tested_at_only_one_shear_span_is_not_covered():
    data = example("ec4-synthetic")
    for specimen in data["specimens"][3:]:
        specimen["thickness"] = "1.2 mm"
    result = run(data)
    assert result.status("shear_spans", "all t=1mm") == "fail"
    assert result.status("longitudinal_shear", "D1") == "not_assessed"


def test_no_more_than_two_studs_in_a_rib_count():
    limits = []
    for spacing in ("25 mm", "103.5 mm", "207 mm"):
        data = example("ec4-synthetic")
        del data["designs"][0]["sheet_anchored"]
        studs = {"diameter": "19 mm", "end_distance": "40 mm", "stud_resistance": "60 kN"}
        data["designs"][0]["anchors"] = studs | {"spacing": spacing}
        limits.append(run(data).sides("vertical_shear", "D1")[1])
    assert limits[0] == limits[1] > limits[2]


def lacking(key):
    return programme(EC4, [{k: v for k, v in s.items() if k != key} for s in series()])


ALTERNATIVE = {"at": "1.5 m", "imposed": "1 kN/m", "alternative": True}
UNUSED_SHEET = {"thickness": "1.5 mm", "area": "3000 mm2/m"}
SAID = {
    "assumed_failure_mode": lacking("failure_mode"),
    "not_fitted": lacking("failure_load"),
    "assumed_position": with_design(programme(EC4), position=None),
    "alternative_load_not_moved": with_design(programme(EC4), line_loads=[ALTERNATIVE]),
    "deeper_than_tested": with_design(programme(EC4), depth="160 mm"),
    "far_from_profile": with_profile(TRAPEZOID, other_sheets=[UNUSED_SHEET]),
}


@pytest.mark.parametrize("finding", SAID)
def test_what_is_assumed_or_doubtful_is_said(finding):
    assert run(SAID[finding]).findings(finding)


def test_a_plain_job_gives_its_frequency_and_no_remark_that_is_not_due():
    result = run(lacking("thickness"))
    assert result.verdict == "pass"
    assert result.findings("natural_frequency")
    not_due = {*SAID, "assumed_thickness", "lightweight_tests", "governing_load_case"}
    assert not [finding for finding in not_due if result.findings(finding)]


def test_a_series_that_states_no_thickness_at_all_is_still_fitted():
    data = lacking("thickness")
    del data["deck"]["thickness"]
    assert run(data, EC4).fits["all"]["k"] == approx(0.9 * 0.1)


def test_a_cantilever_shorter_than_any_tested_shear_span_asks_nothing_of_the_bond():
    floor = {"span": None, "position": None, "spans": ["3 m"], "cantilevers": {"right": "0.4 m"}}
    result = run(with_design(programme(SDI), **floor))
    assert result.status("tested_range") == result.status("longitudinal_shear") == "pass"


def test_a_full_panel_may_be_stated_where_its_width_is_not_given():
    data = programme(EC4)
    del data["deck"]["cover_width"]
    data["series"]["full_panel"] = True
    assert run(data).status("full_panel") == "pass"
