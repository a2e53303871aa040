"""What is reported of a fit, for synthetic series on V/(b d) = slope/L_s + intercept, with f_cm = 34.2."""

import math

import pytest
from pytest import approx

from programmes import BS, d, programme, series, specimen
from support import run, with_design

ROOT_F_CM = math.sqrt(34.2)


def two_areas(m, intercept):
    """Tests on V/(b d) = m A/L_s + intercept, of sheets whose measured areas differ."""
    return [
        specimen(f"{L_s}-{i}", (m * A / L_s + intercept) * d, L_s, area=f"{A} mm2/mm")
        for L_s in (500, 1000)
        for i, A in enumerate((1.2, 1.25, 1.25))
    ]


def test_both_readings_of_a_negative_intercept_are_reported():
    result = run(programme(BS, series(300, -0.1), negative_k="keep"))
    fit = result.fits["all"]
    assert (fit["mr"], fit["kr"]) == approx((0.85 * 300 / 1.39, -0.85 * 0.1 / ROOT_F_CM))
    assert (fit["mr_origin"], fit["kr_origin"]) == approx((0.85 * (300 - 0.1 * 1000) / 1.39, 0))
    assert fit["r2"] == approx(1)
    assert "design uses: Reduction line" in result.findings("negative_k")[0]


def test_a_kept_line_reaches_zero_soonest_for_the_least_sheet():
    result = run(programme(BS, two_areas(200, -0.1), negative_k="keep"))
    (message,) = result.findings("negative_intercept")
    assert f"zero at L_s = {200 * 1.2 / 0.1:g} mm" in message


def test_the_area_counts_up_to_a_tenth_beyond_the_greatest_tested():
    expected = d * 0.85 * (150 * 1.1 * 1.25 / 750 + 0.1 * math.sqrt(37) / ROOT_F_CM) / 1.25
    assert run(programme(BS, two_areas(150, 0.1))).sides("longitudinal_shear")[1] == approx(expected)


def test_each_specimen_is_set_beside_the_final_line():
    rows = run(programme(BS)).table("Tested against computed")
    stresses = [200 / L_s + 0.1 for L_s in (500, 1000) for _ in range(3)]
    assert [row["Final line"] for row in rows] == approx([0.85 * v / ROOT_F_CM for v in stresses])
    assert [row["Final / tested"] for row in rows] == approx([0.85] * 6)


@pytest.mark.parametrize("is_weighed", [True, False])
def test_the_fit_is_shown_but_its_margins_need_every_specimens_weight(is_weighed):
    data = programme(BS)
    if not is_weighed:
        del data["specimens"][1]["self_weight"], data["specimens"][1]["length"]
    titles = {one["title"] for one in run(data).data["exhibits"]}
    assert titles >= {"The regression and reduction lines", "Specimen 1.0-500-0 and the final line"}
    assert ("From the tests to the design resistance" in titles) == is_weighed


@pytest.mark.parametrize(("intercept", "is_said"), [(-0.1, True), (0.1, False)])
def test_a_line_through_the_origin_is_said_to_ignore_a_weaker_concrete(intercept, is_said):
    result = run(with_design(programme(BS, series(300, intercept)), cube_strength="30 MPa"))
    assert bool(result.findings("weaker_concrete")) == is_said


def test_a_series_that_cannot_be_fitted_says_what_is_missing():
    data = programme(BS)
    del data["concrete"]["cube_results"], data["concrete"]["cylinder_results"]
    result = run(data)
    assert not result.fits
    assert "concrete.cube_results" in result.findings("not_fitted")[0]


def test_a_design_with_no_strength_is_asked_for_its_cubes():
    result = run(with_design(programme(BS), cube_strength=None, cylinder_strength=None))
    assert result.check("flexure")["missing"] == ["designs[D1].cube_strength"]


def test_a_failure_mode_that_is_taken_on_trust_is_printed():
    data = programme(BS)
    del data["specimens"][0]["failure_mode"]
    assert run(data).findings("assumed_failure_mode")


def test_segments_are_fitted():
    data = programme(BS)
    data["segments"] = {"some": [one["id"] for one in data["specimens"][1:5]]}
    result = run(data)
    assert result.fits["some"]["mr"] == approx(0.85 * 200 / 1.39)
    assert not result.findings("segments_not_fitted")


def test_a_static_specimen_is_named_and_does_not_hide_the_cycles_of_the_others():
    specimens = [specimen("S", 0.5 * d, 500, loading="static", cycles=0), *series()]
    result = run(programme(BS, specimens))
    assert result.check("all_cycled")["message"] == "Not cycled: S."
    assert result.status("cycles") == "pass"
    assert "Not cycled" not in run(programme(BS)).check("all_cycled")["message"]


def test_a_slope_alone_is_not_a_declared_line():
    data = programme(BS)
    del data["specimens"]
    data["coefficients"] = {BS: {"mr": "120 MPa"}}
    result = run(data)
    assert not result.fits
    assert "coefficients.bs-5950-4.kr" in result.check("longitudinal_shear")["missing"]


def test_sheets_whose_area_grows_with_the_shear_span_give_one_abscissa_and_no_line():
    specimens = [
        specimen(f"{L_s}-{i}", 43 + i, L_s, area=f"{1.8 * L_s} mm2/m") for L_s in (700, 800) for i in range(3)
    ]
    result = run(programme(BS, specimens))
    assert not result.fits
    assert result.status("longitudinal_shear") == "not_assessed"


def test_equal_results_have_no_r2():
    assert "r2" not in run(programme(BS, series(0, 0.4))).fits["all"]
