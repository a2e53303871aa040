"""Specimens that leave the fit are still evidence."""

import math

import pytest
from pytest import approx

from programmes import BS, CODES, EC4, SDI, d, programme, series, specimen
from support import cells, run, with_design

every_code = pytest.mark.parametrize("code", CODES)
PSI = 4.4482216152605 / 25.4**2
A, f_ym, f_cm, cubes, ribs = 1.39, 352, 27.5, 34.2, 82 / 207


def sdi_yield_moment():
    n = 29.5e6 / (57000 * math.sqrt(f_cm / PSI))
    y = -n * A + math.sqrt((n * A) ** 2 + 2 * n * A * d)
    return f_ym * (y**3 / (3 * n) + A * (d - y) ** 2 + 740) / (140 - y)


# What each code gives for a specimen, from the measured strengths and with no factors.
MODELS = {
    "flexure": {
        EC4: A * f_ym * (d - A * f_ym / (0.85 * f_cm) / 2),
        BS: A * f_ym * (d - A * f_ym / (0.67 * cubes) / 2),
        SDI: sdi_yield_moment(),
    },
    "vertical_shear": {
        EC4: 0.035 * 2**1.5 * math.sqrt(f_cm) * ribs * d,
        BS: 0.79 * 3 ** (1 / 3) * (400 / d) ** 0.25 * (cubes / 25) ** (1 / 3) * ribs * d,
        SDI: 4 * math.sqrt(f_cm * PSI) * ribs * d,
    },
    "longitudinal_shear": {EC4: 0.9 * 0.3 * d, BS: 0.85 * 0.3 * d, SDI: 0.3 * d},
}


def with_extra(code, shear, L_s=1000, **changes):
    return programme(code, [*series(), specimen("X", shear, L_s, **changes)])


@every_code
@pytest.mark.parametrize("mode", MODELS)
@pytest.mark.parametrize(("share", "status"), [(0.899, "not_assessed"), (0.901, "pass")])
def test_under_90_percent_of_the_model_that_check_cannot_pass(code, mode, share, status):
    model = MODELS[mode][code]
    shear = share * model / (1000 if mode == "flexure" else 1)
    changes = {"excluded": "an outlier"} if mode == "longitudinal_shear" else {"failure_mode": mode}
    result = run(with_extra(code, shear, **changes))
    (row,) = result.table("left out of the fit")
    assert (row["Model"], row["Ratio"]) == approx((model, share))
    assert result.status(mode) == status
    assert result.unmet() == ({mode} if status != "pass" else set())
    assert bool(result.findings("model_in_doubt")) == (status != "pass")


@every_code
def test_excluding_a_flexural_failure_does_not_hide_it(code):
    assert (
        run(with_extra(code, 22, failure_mode="flexure", excluded="odd")).status("flexure") == "not_assessed"
    )


@every_code
def test_leaving_out_a_measured_strength_does_not_lift_the_doubt(code):
    data = with_extra(code, 22, failure_mode="flexure")
    del data["deck"]["yield_results"]
    result = run(data)
    assert result.status("flexure") == "not_assessed"
    assert "deck.yield_results" in result.check("flexure")["message"]


@every_code
@pytest.mark.parametrize(
    ("mode", "L_s", "carried"),
    [("other", 500, 10), ("other", 900, 10 * 900 / 750), ("flexure", 900, 12), ("vertical_shear", 900, 10)],
)
def test_a_specimen_that_failed_another_way_bounds_a_like_design(code, mode, L_s, carried):
    result = run(with_extra(code, 10, L_s, failure_mode=mode))
    assert (result.status("weakest_test"), result.sides("weakest_test")[1]) == ("fail", approx(carried))


@every_code
def test_a_thinner_sheet_does_not_bound_a_thicker_one_but_a_thicker_one_bounds_a_thinner(code):
    assert run(with_extra(code, 10, 750, t=0.8, failure_mode="other")).verdict == "pass"
    assert run(with_extra(code, 10, 750, t=1.2, failure_mode="other")).verdict == "fail"


@every_code
@pytest.mark.parametrize("key", ["failure_load", "self_weight", "shear_span"])
def test_leaving_out_a_weak_specimens_facts_does_not_lift_the_bound(code, key):
    data = with_extra(code, 10, 750, failure_mode="other")
    del data["specimens"][-1][key]
    del data["specimens"][-1]["length"]
    assert run(data).status("weakest_test") == "not_assessed"


@every_code
def test_a_damaged_specimen_that_would_bound_the_design_gives_a_warning(code):
    data = with_extra(code, 10, 750, failure_mode="other", excluded="dropped by the crane")
    result = run(data)
    assert result.verdict == "pass"
    assert "specimen X" in result.findings("excluded_specimen_weaker", "D1")[0]
    (cell,) = cells(data | {"tables": {"spans": ["3 m"], "depths": ["140 mm"], "thicknesses": ["1 mm"]}})
    assert {"excluded_specimen_weaker", "specimen_excluded"} <= set(cell["warnings"].split())
    strong = run(with_extra(code, 20, 750, failure_mode="other", excluded="dropped by the crane"))
    assert not strong.findings("excluded_specimen_weaker")


@every_code
def test_a_specimen_that_was_never_loaded_is_only_a_deviation(code):
    result = run(programme(code, [*series(), {"id": "X", "excluded": "never cast"}]))
    assert (result.verdict, bool(result.findings("specimen_excluded", "X"))) == ("pass", True)


def test_a_discarded_result_far_below_the_line_stops_the_design():
    specimens = series()
    specimens[-1] = specimen("X", 0.25 * 0.9 * d, 1000, cycle_lower_load="3 kN", cycle_upper_load="45 kN")
    result = run(programme(EC4, specimens, outliers="discard"))
    assert result.table("left out of the fit")[0]["Ratio"] == approx(0.25 / 0.3)
    assert result.unmet() == {"longitudinal_shear"}


@pytest.mark.parametrize("code", [EC4, BS])
def test_an_excluded_specimen_casts_doubt_only_on_its_own_family(code):
    weak = specimen("X", 20, 1000, t=0.8, excluded="an outlier")
    data = programme(code, [*series(t=0.8), *series(t=1.2), weak])
    data["tables"] = {"spans": ["3 m"], "depths": ["140 mm"], "thicknesses": ["0.8 mm", "1.2 mm"]}
    thin, thick = cells(data)
    assert (thin["status"], thin["warnings"]) == (
        "not_assessed",
        "synthetic_data specimen_excluded model_in_doubt",
    )
    assert (thick["status"], thick["warnings"]) == ("pass", "synthetic_data")


@every_code
def test_a_short_specimen_is_not_held_to_the_line_beyond_its_range(code):
    assert run(with_extra(code, 0.5 * d, 200, excluded="too short")).verdict == "pass"


def test_partial_connection_is_bounded_by_the_weakest_test_and_what_anchors_add():
    weak = specimen("X", 10, 750, failure_mode="other")
    data = programme(EC4, [*series(), weak], connection="partial_connection")
    assert run(data).sides("weakest_test")[1] == approx(10)
    studs = {"diameter": "19 mm", "spacing": "207 mm", "end_distance": "50 mm", "stud_resistance": "20 kN"}
    assert run(with_design(data, anchors=studs)).verdict == "pass"
    few = run(with_design(data, anchors=studs | {"spacing": "3 m"}))
    assert few.sides("weakest_test")[1] == approx(10 + 20000 / 3000 * d / 750)


def test_excluding_a_brittle_specimen_does_not_open_partial_connection():
    brittle = specimen("X", 0.3 * d, 1000, excluded="odd")
    data = programme(EC4, [*series(), brittle], connection="partial_connection")
    assert run(data).verdict == "pass"
    brittle["slip_load"] = brittle["failure_load"]
    assert run(data).unmet() == {"longitudinal_shear"}


@every_code
def test_an_excluded_specimen_that_slipped_needs_its_failure_load(code):
    data = with_extra(code, 10, excluded="odd")
    del data["specimens"][-1]["failure_load"]
    assert "specimens[X].failure_load" in run(data).check("longitudinal_shear")["message"]


@every_code
def test_leaving_out_a_weak_specimens_thickness_does_not_lift_the_bound(code):
    weak = specimen("X", 10, 750, failure_mode="other")
    data = with_design(programme(code, [*series(), *series(t=1.2), weak]), thickness="1.2 mm")
    assert run(data).verdict == "pass"
    del weak["thickness"]
    assert run(data).check("weakest_test")["missing"] == ["specimens[X].thickness"]


def test_with_no_specimen_left_out_there_is_no_table_of_them():
    titles = [exhibit["title"] for exhibit in run(programme(EC4)).data["exhibits"]]
    assert not [title for title in titles if "left out" in title]


@pytest.mark.parametrize(("tested", "excluded"), [((0.8, 1.2), 1.2), ((1.0,), 0.8)])
def test_an_excluded_specimen_casts_no_doubt_on_the_fit_of_another_sheet(tested, excluded):
    weak = specimen("X", 20, 1000, t=excluded, excluded="an outlier")
    data = programme(EC4, [*(s for t in tested for s in series(t=t)), weak])
    assert run(with_design(data, thickness=f"{tested[0]} mm")).status("longitudinal_shear") == "pass"


@every_code
def test_with_every_specimen_excluded_nothing_passes_and_the_reason_is_given(code):
    result = run(programme(code, [s | {"excluded": "Wrong mix"} for s in series()]))
    assert result.status("longitudinal_shear") == result.status("tested_range") == "not_assessed"
    assert "No line could be fitted" in result.check("longitudinal_shear")["message"]
    assert "The tests give no line" in result.check("tested_range")["message"]


def test_a_strong_failure_of_another_kind_does_not_lift_the_envelope_of_the_fitted_tests():
    sound = [s for prefix in "ab" for s in series(prefix=prefix)]
    low = [specimen("short", 16, 500), specimen("long", 12, 1000)]
    result = run(programme(BS, [*sound, *low, specimen("X", 60, 750, failure_mode="other")]))
    # Straight in 1/L_s, on which 750 mm is a third of the way from 1000 mm to 500 mm.
    assert result.sides("weakest_test")[1] == approx(12 + (16 - 12) / 3)
    assert result.status("weakest_test") == "fail"


def test_the_only_specimen_as_thick_as_the_design_needs_its_failure_load():
    data = with_design(with_extra(EC4, 10, 750, t=1.2, failure_mode="other"), thickness="1.2 mm")
    del data["specimens"][-1]["failure_load"]
    assert run(data).check("weakest_test")["missing"] == ["specimens[X].failure_load"]


@pytest.mark.parametrize(("shear", "missing"), [(10, [["specimens[X].self_weight"]]), (20, [])])
def test_a_specimens_weight_is_asked_for_only_if_the_design_needs_it(shear, missing):
    data = with_extra(EC4, shear, 750, failure_mode="other")
    del data["specimens"][-1]["self_weight"], data["specimens"][-1]["length"]
    assert [check["missing"] for check in run(data).checks("weakest_test")] == missing


def test_where_one_sheet_was_tested_a_specimen_with_no_thickness_does_not_bound_a_thicker():
    data = with_design(with_extra(EC4, 10, 750, failure_mode="other"), thickness="1.2 mm")
    del data["specimens"][-1]["thickness"]
    assert not run(data).checks("weakest_test")


def test_a_fitted_specimen_with_no_thickness_is_of_the_decks_sheet_and_does_not_bound_a_thicker():
    weak = specimen("X", 10, 500)
    del weak["thickness"]
    result = run(with_design(programme(EC4, [*series(), weak, *series(t=1.2)]), thickness="1.2 mm"))
    assert result.status("longitudinal_shear") == "pass"
    assert not result.checks("weakest_test")


def test_an_excluded_specimen_warns_once_however_many_load_cases_exceed_it():
    data = with_extra(EC4, 5, 750, failure_mode="other", excluded="Dropped")
    result = run(with_design(data, line_loads=[{"at": "1.5 m", "imposed": "1 kN/m"}]))
    assert len(result.findings("excluded_specimen_weaker")) == 1


def test_what_anchors_add_counts_beside_an_excluded_specimen_too():
    weak = specimen("X", 10, 750, failure_mode="other", excluded="Dropped")
    data = programme(EC4, [*series(), weak], connection="partial_connection")
    assert run(data).findings("excluded_specimen_weaker")
    # They add 20 kN / 207 mm × 107 / 750 = 13.8 N/mm, which is the design's whole shear.
    studs = {"diameter": "19 mm", "spacing": "207 mm", "end_distance": "50 mm", "stud_resistance": "20 kN"}
    assert not run(with_design(data, anchors=studs)).findings("excluded_specimen_weaker")
