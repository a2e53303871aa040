"""SDI takes the deck's nominal area, and a floor's own moments and deflections. Synthetic, in N and mm."""

import math

from pytest import approx

from hot_slabs import steps
from programmes import CONCRETE, SDI, programme, series
from support import run, with_design

DEAD, LIVE = CONCRETE[SDI] + 0.11e-3 + 1.2e-3, 2.5e-3
BARS = {"area": "393 mm2/m", "from_top": "30 mm", "yield_strength": "500 MPa"}
TWO_SPANS = {"span": None, "position": None, "spans": ["3 m", "3 m"]}


def test_embossments_do_not_make_an_over_reinforced_slab_under_reinforced():
    data = with_design(programme(SDI), depth="110 mm", cylinder_strength="15 MPa")
    plain = run(data).check("flexure")
    data["deck"]["effective_area"] = "700 mm2/m"
    check = run(data).check("flexure")
    assert steps(check)["(c/d)"] == approx(1.39 * 320 / (0.85 * 15 * 77 * 0.85))
    assert steps(check)["(c/d)"] > steps(check)["(c/d)_b"]
    assert steps(check) == approx(steps(plain))


def test_two_spans_hog_over_their_middle_support():
    result = run(with_design(programme(SDI), top_bars=BARS, **TWO_SPANS))
    assert result.sides("hogging")[0] == approx((1.2 * DEAD + 1.6 * LIVE) * 3000**2 / 8)


def test_a_cantilever_hogs_over_its_root():
    floor = TWO_SPANS | {"spans": ["3 m"], "cantilevers": {"right": "1.8 m"}}
    result = run(with_design(programme(SDI), top_bars=BARS, **floor))
    assert result.sides("hogging")[0] == approx((1.2 * DEAD + 1.6 * LIVE) * 1800**2 / 2)


def test_both_parts_of_the_long_term_deflection_are_those_of_the_continuous_floor():
    single = steps(run(programme(SDI)).check("long_term_deflection"))
    floor = steps(run(with_design(programme(SDI), **TWO_SPANS)).check("long_term_deflection"))
    # The peaks, in w L⁴/EI: one of two spans loaded, both loaded, and a simple span.
    one, both, simple = 0.00915, (39 + 55 * math.sqrt(33)) / 65536, 5 / 384
    assert floor["δ_L"] == approx(single["δ_L"] * one / simple, rel=1e-3)
    assert floor["δ_sus"] == approx(single["δ_sus"] * both / simple, rel=1e-3)


def test_the_deflection_is_under_the_live_load_alone_and_needs_no_assumption():
    result = run(programme(SDI))
    assert result.sides("deflection")[0] == approx(steps(result.check("long_term_deflection"))["δ_L"])
    assert not result.findings("deflection_loads")


def test_the_fit_is_plotted_against_the_tests_once_even_with_a_segment():
    data = programme(SDI)
    data["segments"] = {"some": [data["specimens"][i]["id"] for i in (0, 1, 3, 4)]}
    titles = [one["title"] for one in run(data).data["exhibits"]]
    assert sum("fitted against tested shear" in title for title in titles) == 1


def test_tests_at_one_shear_span_give_no_line():
    result = run(programme(SDI, series(spans=(500,))))
    assert not result.fits
    assert result.status("longitudinal_shear") == "not_assessed"


def test_an_unweighed_specimen_does_not_silence_the_warning_about_the_catalogue():
    specimens = series()
    del specimens[0]["self_weight"], specimens[0]["length"], specimens[1]["failure_load"]
    # The entry implies (17 + 3) × 4/2 = 40 N/mm, and the long specimens carried 32.1.
    entry = {"depth": "140 mm", "length": "4 m", "load": "17 kN/m2", "self_weight": "3 kN/m2"}
    result = run(programme(SDI, specimens) | {"catalogue": {"entries": [entry]}})
    (message,) = result.findings("catalogue_exceeds_tests")
    assert message.endswith(": 1.0-1000-0, 1.0-1000-1, 1.0-1000-2.")
