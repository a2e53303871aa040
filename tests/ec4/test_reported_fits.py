"""Which line a series gets, and what is reported beside it. The series are synthetic."""

from types import SimpleNamespace

import numpy as np
import pytest
from pytest import approx

from programmes import EC4, d, programme, series, specimen
from slabcert import evaluate
from slabcert.plugin import Value
from slabcert_ec4.m_k import fractile_line, simplified_line
from support import load, run

A = 1.39
PARTIAL = {"connection": "partial_connection"}
# The least-squares line through these is below zero at the longest shear span.
NO_LINE = [(1000, 12), (1000, 12), (1000, 12), (800, 12), (800, 12), (800, 12), (600, 160), (600, 160)]


def of_shears(shears, **options):
    """From each specimen's shear span in mm and its shear in N/mm. Nothing is designed."""
    data = programme(EC4, [specimen(f"S{i}", V, L_s) for i, (L_s, V) in enumerate(shears)], **options)
    del data["designs"]
    return data


def declared(deck=None, **coefficients):
    data = programme(EC4)
    del data["specimens"]
    data["deck"] = {key: value for key, value in (data["deck"] | (deck or {})).items() if value is not None}
    return data | {"coefficients": {EC4: {name: f"{value} MPa" for name, value in coefficients.items()}}}


def said(result):
    return {finding["id"] for finding in result.data["findings"]}


def fit_of(data):
    (fit,) = evaluate(load(data)).results[0].fits
    return fit


def test_a_series_without_scatter_gives_its_own_line_less_a_tenth_and_no_caution():
    result = run(programme(EC4))
    fit = result.fits["all"]
    assert (fit["m"], fit["k"]) == approx((0.9 * 200 / A, 0.9 * 0.1))
    assert (fit["m_simplified"], fit["m_fitted"]) == approx((0.9 * 200 / A, 200 / A))
    assert not said(result) & {"scatter", "below_final_line", "outliers_discarded", "fractile_line_used"}
    assert not said(result) & {"full_connection", "no_shear_strength", "rib_bars_not_counted"}


@pytest.mark.parametrize("specimens", [series()[1:], series(spans=(500, 750, 1000))])
def test_only_two_groups_of_three_get_the_simplified_line(specimens):
    result = run(programme(EC4, specimens))
    assert "m_simplified" not in result.fits["all"]
    assert result.findings("fractile_line_used")
    assert [row["Line"] for row in result.table("The lines") if row["Used for design"]] == ["Fractile line"]
    assert str(fit_of(programme(EC4, specimens)).title) == "Fractile line"


def test_there_is_no_simplified_line_unless_the_short_group_lies_to_the_right():
    rule = load(programme(EC4)).selections[0].ruleset["simplified_line"]
    short, long = ([SimpleNamespace(x=Value(x), y=Value(y))] for x, y in ((0.001, 0.5), (0.002, 0.3)))
    assert simplified_line(rule, short, long) is None


@pytest.mark.parametrize(
    ("specimens", "options", "headline"),
    [
        (series(), {}, ["m", "k", "tau_u_rk"]),
        (series()[2:], {}, ["m", "k", "tau_u_rk"]),
        (series(), PARTIAL, ["m", "k", "tau_u_rk"]),
        (series()[2:], PARTIAL, ["tau_u_rk"]),
    ],
)
def test_partial_connection_disowns_m_and_k_only_if_their_groups_are_lacking(specimens, options, headline):
    data = programme(EC4, specimens, **options)
    assert list(fit_of(data).headline) == headline
    result = run(data)
    titles = [exhibit["title"] for exhibit in result.data["exhibits"]]
    assert ("The m-k line" in titles) == ("m" in headline)
    assert ("m_k_not_for_design" in said(result)) == ("m" not in headline)


@pytest.mark.parametrize("shears", [[(500, 50), (1000, 30)], NO_LINE])
def test_too_few_or_too_scattered_results_give_no_line(shears):
    result = run(of_shears(shears))
    assert result.status("shear_spans") == "fail"
    assert "too few or too scattered" in result.check("shear_spans")["message"]
    assert not result.fits


def test_partial_connection_needs_no_line():
    result = run(of_shears(NO_LINE, **PARTIAL))
    assert result.status("shear_spans") == "pass"
    assert set(result.fits["all"]) == {"tau_u_rk"}


def test_one_abscissa_gives_no_fractile_line():
    rule = load(programme(EC4)).selections[0].ruleset["fractile_line"]
    assert fractile_line(rule, [0.002] * 3, [0.3, 0.31, 0.32]) is None


@pytest.mark.parametrize("outliers", ["keep", "discard"])
@pytest.mark.parametrize("key", ["failure_load", "shear_span"])
def test_a_missing_result_is_named_as_the_reason_that_nothing_is_fitted(key, outliers):
    data = programme(EC4, outliers=outliers)
    del data["specimens"][0][key]
    result = run(data)
    assert not result.fits
    assert key in result.findings("not_fitted")[0]


@pytest.mark.parametrize("connection", ["m_and_k", "partial_connection"])
def test_with_every_specimen_excluded_no_design_passes(connection):
    result = run(programme(EC4, [s | {"excluded": "Dropped"} for s in series()], connection=connection))
    assert result.status("longitudinal_shear") == "not_assessed"


def test_the_specimens_that_the_least_squares_line_misses_are_named():
    # The line runs through each group's mean, so it is 30/22 − 1 = 36 % above S3 and 21 % below S5.
    result = run(of_shears([(500, 50)] * 3 + [(1000, 22), (1000, 30), (1000, 38)]))
    assert result.findings("scatter")[0].endswith(": S3, S5.")


def test_discarding_leaves_two_results_of_a_group_however_far_apart():
    data = of_shears([(500, 50)] * 3 + [(1000, 20), (1000, 28), (1000, 45)], outliers="discard")
    assert list(fit_of(data).specimens) == ["S0", "S1", "S2", "S3", "S4"]


def test_partial_connection_sets_no_outlier_aside():
    data = programme(EC4, [*series(), specimen("Low", 22, 1000)], outliers="discard")
    assert "Low" in str(run(data).table("left out of the fit"))
    result = run(data | {"rulesets": [{"id": EC4, "options": {"outliers": "discard"} | PARTIAL}]})
    assert not [each for each in result.data["exhibits"] if "left out of the fit" in each["title"]]

    few = of_shears([(500, 50), (1000, 30), (1000, 30), (1000, 22)], outliers="discard", **PARTIAL)
    assert list(fit_of(few).specimens) == ["S0", "S1", "S2", "S3"]


@pytest.mark.parametrize("data", [programme(EC4, series(300, -0.1)), declared(m=300 / A, k=-0.1)])
def test_a_negative_intercept_is_said_to_leave_nothing_beyond_a_shear_span(data):
    # 300/L_s − 0.1 is zero at 3000 mm.
    assert "= 3000 mm" in run(data).findings("negative_intercept")[0]


@pytest.mark.parametrize("coefficients", [{"m": 160, "k": 0.06}, {"tau_u_rk": 0.2}, {"m": 160}])
def test_declared_coefficients_are_reported_as_given(coefficients):
    assert run(declared(**coefficients)).fits == {"all": coefficients}


def test_a_declared_line_needs_no_measured_strengths():
    data = declared({"yield_results": None}, m=160, k=0.06)
    data["coefficients"][EC4] |= {"shortest_shear_span": "500 mm", "longest_shear_span": "1000 mm"}
    del data["concrete"]
    assert run(data).status("longitudinal_shear") == "pass"


def test_a_declared_line_is_not_reviewed_without_the_sheet_s_area():
    result = run(declared({"area": None}, m=160, k=-0.06))
    assert result.status("longitudinal_shear") == "not_assessed"
    assert not result.findings("negative_intercept")


def test_a_brittle_series_is_told_why_it_has_no_shear_strength():
    specimens = series()
    specimens[0]["slip_load"] = specimens[0]["failure_load"]
    result = run(programme(EC4, specimens, **PARTIAL))
    assert [row["Behaviour"] for row in result.table("Ductile or brittle")] == ["brittle", *["ductile"] * 5]
    assert "1.0-500-0" in result.findings("no_partial_connection")[0]
    assert result.status("longitudinal_shear") == "not_assessed"


def test_an_excluded_specimen_with_no_slip_load_does_not_make_the_series_brittle():
    excluded = specimen("X", 32, 1000, excluded="The slip gauge failed")
    del excluded["slip_load"]
    result = run(programme(EC4, [*series(), excluded]))
    assert "tau_u_rk" in result.fits["all"]
    assert result.table("Ductile or brittle")[-1]["Behaviour"] == "left out"


def test_a_series_that_leaves_no_shear_strength_says_so_and_fails_each_design_for_that_reason():
    result = run(programme(EC4, [*series()[3:], specimen("Weak", 9, 500)], **PARTIAL))
    (warning,) = [finding for finding in result.data["findings"] if finding["id"] == "no_shear_strength"]
    assert warning["subject"] == ""
    assert result.table("Partial connection")[-1]["τ_u"] == 0
    assert result.status("longitudinal_shear") == "fail"
    assert "no positive" in result.check("longitudinal_shear")["message"]


def test_a_group_is_long_only_if_all_of_it_is_in_the_upper_half_of_the_shear_spans():
    result = run(of_shears([(1000, 26), (1000, 25), (755, 33), (745, 33), (500, 44)], **PARTIAL))
    assert result.check("groups")["message"] == "Long specimens: 2; shorter ones: 3."


def test_a_warning_on_the_shear_strength_names_its_family_and_its_specimens():
    strong = [*series(t=0.8)[:5], specimen("Strong", 50, 1000, t=0.8)]
    result = run(programme(EC4, [*strong, *series(t=1.2)]))
    (warning,) = [finding for finding in result.data["findings"] if finding["id"] == "full_connection"]
    assert warning["subject"] == next(iter(result.fits))
    assert warning["message"].endswith(": Strong.")


def test_segments_are_fitted():
    data = programme(EC4)
    result = run(data | {"segments": {"whole": [s["id"] for s in data["specimens"]]}})
    assert not result.findings("segments_not_fitted")


def exhibit(data, title):
    (found,) = [each for each in evaluate(load(data)).results[0].exhibits if title in str(each.title)]
    return found


def test_the_plot_and_the_tables_show_the_final_line_a_tenth_below_the_tests():
    data = programme(EC4)
    _, final, *_ = exhibit(data, "The m-k line").series
    assert str(final.label) == "Simplified rule (final)"
    assert [y for _, y in final.points] == approx([0.9 * (200 * x / A + 0.1) for x, _ in final.points])
    result = run(data)
    assert [row["Line"] for row in result.table("The lines") if row["Used for design"]] == ["Simplified rule"]
    assert [row["Final / tested"] for row in result.table("Tested against computed")] == approx([0.9] * 6)
    assert [row["Ratio"] for row in result.table("Ductile or brittle")] == approx([1 / 0.8] * 6)
    assert [row["Design value"] for row in result.table("From the tests")] == approx(
        [0.9 * d * stress / 1.25 for stress in (0.5, 0.3)]
    )


def test_each_specimen_lies_on_the_interaction_diagram_which_ends_at_full_connection():
    specimens, curve = exhibit(programme(EC4), "partial-interaction").series
    assert curve.points[-1] == approx((1, 1))
    for η, share in specimens.points:
        assert share == approx(np.interp(η, *zip(*curve.points, strict=True)), abs=1e-3)
