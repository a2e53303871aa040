"""What is reported of a fit, of its segments, and of a series that gives no line. The tests are synthetic."""

import math

import pytest
from pytest import approx

import slabcert
from programmes import SDI, d, programme, resistance, series, specimen
from support import load, run, with_design


def scattered(ratio):
    """The first result is the line's 0.5 MPa over `ratio`. The others keep the mean of its shear span."""
    first = 0.5 / ratio
    short = [first, (1.5 - first) / 2, (1.5 - first) / 2]
    return [specimen(f"S{i}", v * d, 500) for i, v in enumerate(short)] + series(spans=(1000,))


def three_thicknesses(k1, k2, k3, k4):
    return [one for t in (0.8, 1.0, 1.2) for one in series(k1 * t + k2, k3 * t + k4, t)]


def exhibits(data, title):
    return [
        one for one in slabcert.evaluate(load(data)).results[0].exhibits if str(one.title).endswith(title)
    ]


def with_segment(*indices, specimens=None):
    data = programme(SDI, specimens)
    return data | {"segments": {"some": [data["specimens"][i]["id"] for i in indices]}}


@pytest.mark.parametrize(("ratio", "factor"), [(0.84, 0.95), (0.86, 1), (1.14, 1), (1.16, 0.95)])
def test_one_ratio_outside_the_band_reduces_the_line(ratio, factor):
    result = run(programme(SDI, scattered(ratio)))
    assert result.sides("longitudinal_shear")[1] == approx(factor * resistance(SDI, 200, 0.1, 750))
    ratios = sorted([ratio, 0.5 / ((1.5 - 0.5 / ratio) / 2)])
    assert [result.fits["all"][f"{end}_ratio"] for end in ("lowest", "highest")] == approx(ratios)


def test_the_confidence_interval_of_the_slope():
    miss = 0.5 - 0.5 / 1.1
    standard_error = math.sqrt(1.5 * miss**2 / 4)
    # Student's t for 97.5 % and 4 degrees of freedom, from tables. Each 1/L_s is 0.0005 from the mean.
    half_width = 2.776445 * standard_error / math.sqrt(6 * 0.0005**2)
    fit = run(programme(SDI, scattered(1.1))).fits["all"]
    assert (fit["k5_low"], fit["k5_high"]) == approx((200 - half_width, 200 + half_width))


def test_the_headline_of_a_fit_has_its_coefficients_and_its_reduction():
    (fit,) = slabcert.evaluate(load(programme(SDI))).results[0].fits
    assert list(fit.headline) == ["k5", "k6", "r2", "reduction"]


def test_two_tests_show_nothing_of_the_scatter():
    result = run(programme(SDI, series()[2:4]))
    assert result.findings("no_scatter")
    assert "standard_error" not in result.fits["all"]
    assert not run(programme(SDI, series()[1:4])).findings("no_scatter")


def test_four_coefficients_are_reviewed_at_each_thickness():
    result = run(programme(SDI, three_thicknesses(100, 200, 0.125, -0.2)))
    for t in (0.8, 1.2):
        (message,) = result.findings("negative_intercept", f"all t={t}mm")
        assert f"zero at L_s = {(100 * t + 200) / (0.2 - 0.125 * t):g} mm" in message


def test_the_line_of_one_thickness_is_reviewed_under_the_name_of_its_fit():
    (message,) = run(programme(SDI, series(300, -0.1))).findings("negative_intercept", "all")
    assert "zero at L_s = 3000 mm" in message


def test_each_thickness_is_plotted_with_its_own_tests_and_line():
    plots = exhibits(programme(SDI, three_thicknesses(100, 200, 0.05, 0.02)), "the m-k line")
    for plot, t in zip(plots, (0.8, 1.0, 1.2), strict=True):
        assert len(plot.series[0].points) == 6
        for x, y in (point for drawn in plot.series for point in drawn.points):
            assert y == approx((100 * t + 200) * x + 0.05 * t + 0.02)


@pytest.mark.parametrize(("span", "t", "status"), [("4.4 m", 1.2, "pass"), ("4.4 m", 0.8, "not_assessed")])
def test_the_bound_beyond_the_tests_needs_the_intercept_of_the_designs_own_thickness(span, t, status):
    # The intercept is 0.02 MPa at 1.2 mm, and -0.02 MPa at 0.8 mm.
    data = programme(SDI, three_thicknesses(100, 200, 0.1, -0.1), outside_range="bound")
    result = run(with_design(data, span=span, thickness=f"{t} mm", imposed_load="1 kN/m2"))
    assert result.status("longitudinal_shear") == status


def test_a_thicker_sheet_is_not_said_to_add_resistance():
    assert not run(with_design(programme(SDI), thickness="1.2 mm")).findings("thicker_than_tested")


def test_a_segment_of_too_few_tests_is_only_indicative():
    result = run(with_segment(0, 1, 3))
    (message,) = result.findings("segment_not_conforming", "some")
    assert message.endswith(f"Not met: {result.check('test_count')['title']}.")
    assert not result.findings("segments_not_fitted")


@pytest.mark.parametrize(
    "data",
    [
        with_segment(0, 1, 3, 4),
        with_segment(0, 1, 2),
        with_design(with_segment(0, 1, 3), segment="some"),
        programme(SDI, series()[1:4]),
    ],
    ids=["it conforms", "it has no coefficients", "a design names it", "the whole series has its checks"],
)
def test_no_other_segment_is_called_indicative(data):
    assert not run(data).findings("segment_not_conforming")


def test_a_design_on_one_segment_must_satisfy_a_weaker_one_of_its_depth():
    strong, weak = series(), series(150, 0.1, prefix="W")
    data = programme(SDI, strong + weak)
    data["segments"] = {"strong": [one["id"] for one in strong], "weak": [one["id"] for one in weak]}
    result = run(with_design(data, segment="strong"))
    assert result.sides("segment_shear")[1] == approx(resistance(SDI, 150, 0.1, 750))


def test_the_count_of_tests_names_the_thickness_that_is_short():
    check = run(programme(SDI, series() + series(t=1.2)[1:4])).check("test_count")
    assert check["status"] == "fail"
    assert "t = 1.2 mm governs" in check["message"]


def test_a_segment_whose_specimens_are_all_excluded_has_too_few_tests():
    excluded = [specimen(name, 0.5 * d, 500, excluded="dropped") for name in "XY"]
    data = with_segment(0, 1, specimens=excluded + series())
    result = run(with_design(data, segment="some"))
    assert result.status("test_count", "some") == "fail"


@pytest.mark.parametrize(
    "specimens",
    [series(spans=(750,)), series(t=0.8) + series(t=1.2, spans=(500,))],
    ids=["one thickness", "the thicker of two"],
)
def test_tests_that_give_no_line_cover_no_design(specimens):
    result = run(programme(SDI, specimens))
    assert result.status("tested_range") == "not_assessed"
    assert "The tests give no line" in result.check("tested_range")["message"]


def test_a_slope_alone_is_not_a_declared_line():
    data = programme(SDI)
    del data["specimens"]
    data["coefficients"] = {SDI: {"k5": "200 N/mm"}}
    result = run(data)
    assert not result.fits
    assert "coefficients.sdi-t-cd-2011.k6" in result.check("longitudinal_shear")["missing"]


@pytest.mark.parametrize(
    ("ratio", "factor", "outcome"),
    [(1.1, 1, "no reduction"), (1.2, 0.95, "the coefficients are multiplied by 0.95")],
)
def test_the_tables_show_the_fitted_and_the_final_shear(ratio, factor, outcome):
    data = programme(SDI, scattered(ratio))
    row = run(data).table("tested against computed shear")[0]
    V = 0.5 * 1035 * d
    assert [row[f"{name} V_t"] for name in ("Tested", "Fitted", "Final")] == approx(
        [V / ratio, V, factor * V]
    )
    assert outcome in str(exhibits(data, ": coefficients")[0].note)


def test_no_specimen_lies_outside_the_plot_of_fitted_against_tested_shear():
    (plot,) = exhibits(programme(SDI, scattered(1.2)), "fitted against tested shear")
    for tested, fitted in plot.series[0].points:
        assert tested < plot.x.limits[1] and fitted < plot.y.limits[1]


def test_a_thickness_with_one_test_is_fitted_but_fails_the_count():
    result = run(programme(SDI, series(t=0.8) + series() + series(t=1.2)[:1]))
    assert result.fits["all"]["k2"] == approx(200)
    assert result.status("test_count") == "fail"


def test_equal_results_have_no_r2():
    (fit,) = slabcert.evaluate(load(programme(SDI, series(0, 0.4)))).results[0].fits
    assert "r2" not in {*fit.values, *fit.headline}
