"""The warnings about a fitted line. With two shear spans, least squares runs through each span's mean."""

import math
from statistics import correlation

import pytest

from programmes import BS, SDI, d, programme, specimen
from support import run

REVIEW = ("weak_fit", "scatter", "below_final_line", "confounded", "negative_slope", "negative_intercept")
either_code = pytest.mark.parametrize("code", [BS, SDI])


def fitted_to(code, short, long=(0.3, 0.3, 0.3)):
    """The result of tests with these stresses V/(b d), at shear spans of 500 and 1000 mm."""
    specimens = [specimen(f"S{i}", stress * d, 500) for i, stress in enumerate(short)]
    specimens += [specimen(f"L{i}", stress * d, 1000) for i, stress in enumerate(long)]
    return run(programme(code, specimens))


def around(mean, first):
    """Three results with this mean."""
    other = (3 * mean - first) / 2
    return first, other, other


def warnings(result):
    return {name for name in REVIEW if result.findings(name)}


@either_code
def test_results_on_a_falling_line_get_no_warning(code):
    assert warnings(fitted_to(code, (0.5, 0.5, 0.5))) == set()


@either_code
@pytest.mark.parametrize(("r2", "is_weak"), [(0.69, True), (0.71, False)])
def test_a_fit_is_weak_if_it_explains_under_seven_tenths_of_the_scatter(code, r2, is_weak):
    # The line explains 6 × 0.1² of the sum of squares, and leaves 2 e².
    e = math.sqrt(0.03 * (1 / r2 - 1))
    said = fitted_to(code, (0.5 - e, 0.5, 0.5 + e)).findings("weak_fit")
    assert [f"only {r2}:" in message for message in said] == [True] * is_weak


@either_code
@pytest.mark.parametrize(("ratio", "is_far"), [(0.84, True), (0.86, False), (1.14, False), (1.16, True)])
def test_a_specimen_is_named_if_the_line_misses_it_by_over_15_percent(code, ratio, is_far):
    said = fitted_to(code, around(0.5, 0.5 / ratio)).findings("scatter")
    assert said == ["The least-squares line misses 1 of the 6 specimens by more than 15 %: S0."] * is_far


@pytest.mark.parametrize(("code", "factor"), [(BS, 0.85), (SDI, 0.95)])
@pytest.mark.parametrize(("short", "long", "lowest"), [(0.72, 0.8, "S0"), (0.8, 0.72, "L0")])
def test_the_lowest_specimen_is_that_with_the_least_share_of_the_final_line(
    code, factor, short, long, lowest
):
    result = fitted_to(code, around(0.5, short * 0.5), around(0.3, long * 0.3))
    (message,) = result.findings("below_final_line")
    assert f": S0, L0. The lowest, {lowest}, carried {100 * 0.72 / factor:.1f} % of" in message


@either_code
def test_a_line_that_rises_with_the_shear_span_gets_a_warning(code):
    assert warnings(fitted_to(code, (0.25, 0.25, 0.25))) == {"negative_slope"}


@pytest.mark.parametrize(
    ("k5", "k6", "expected"),
    [
        (0, 0.3, {"negative_slope"}),
        (-0.5, 0.3, {"negative_slope"}),
        (0.5, 0.3, set()),
        (200, 0, set()),
        (200, -0.05, {"negative_intercept"}),
    ],
)
def test_declared_coefficients_are_reviewed_too(k5, k6, expected):
    data = programme(SDI)
    del data["specimens"]
    data["coefficients"] = {SDI: {"k5": f"{k5} N/mm", "k6": f"{k6} MPa"}}
    result = run(data)
    assert warnings(result) == expected
    assert all(f"zero at L_s = {200 / 0.05:g} mm" in said for said in result.findings("negative_intercept"))


@pytest.mark.parametrize(
    ("short", "long", "is_confounded"),
    [
        ((140, 140, 140), (153, 153, 153), False),
        ((140, 140, 140), (155, 155, 155), True),
        ((155, 155, 155), (140, 140, 140), True),
        ((127, 140, 153), (157, 170, 183), True),
        ((126, 140, 154), (156, 170, 184), False),
    ],
    ids=["9 % deeper", "11 % deeper", "11 % thinner", "r is 0.82", "r is 0.795"],
)
def test_depth_that_varies_with_the_shear_span(short, long, is_confounded):
    spans = [500] * 3 + [1000] * 3
    depths = [*short, *long]
    specimens = [
        specimen(f"T{i}", (200 / L_s + 0.1) * (h - 33), L_s, depth=h)
        for i, (L_s, h) in enumerate(zip(spans, depths, strict=True))
    ]
    said = run(programme(BS, specimens)).findings("confounded")
    expected = f"Depth and shear span were varied together (correlation {correlation(spans, depths):.2g})"
    assert [message.replace("\N{MINUS SIGN}", "-").startswith(expected) for message in said] == [
        True
    ] * is_confounded


def test_thickness_that_varies_with_the_shear_span():
    tested = [(0.8, 500), (0.8, 600), (1.0, 700), (1.0, 800), (1.2, 900), (1.2, 1000)]
    specimens = [specimen(f"T{L_s}", (200 / L_s + 0.1) * d, L_s, t) for t, L_s in tested]
    (message,) = run(programme(SDI, specimens)).findings("confounded")
    assert message.startswith("Sheet thickness and shear span were varied together")
