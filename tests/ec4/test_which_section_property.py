"""Which area, depth and force each rule takes, where they differ. Synthetic slabs, worked in N and mm."""

import math

import pytest
from pytest import approx

from hot_slabs import BAR, slab, steps
from programmes import EC4, d, programme, series, specimen
from support import run, with_design

EMBOSSED = {"effective_area": "700 mm2/m"}
LEFT_OUT = "Specimens left out of the fit"


def embossed(data):
    data["deck"] |= EMBOSSED
    return data


def test_bending_takes_the_effective_area_at_the_depth_of_its_centroid():
    N_p = 0.7 * 320
    assert run(embossed(programme(EC4))).sides("flexure")[1] == approx(N_p * (d - N_p / 17 / 2))


def test_an_anchored_sheet_gives_its_effective_area_to_vertical_shear():
    result = run(with_design(embossed(programme(EC4)), sheet_anchored=True))
    rib_area = 82 / 207 * d
    stress = 0.18 / 1.5 * 2 * (100 * 0.7 / rib_area * 30) ** (1 / 3)
    assert result.sides("vertical_shear")[1] == approx(stress * rib_area)


def test_the_fitted_line_takes_the_nominal_area():
    result = run(embossed(programme(EC4, series(300, -0.1))))
    assert result.fits["all"]["m"] == approx(0.9 * 300 / 1.39)
    assert f"zero at L_s = {300 / 0.1:g} mm" in result.findings("negative_intercept")[0]


def test_a_declared_line_reaches_zero_where_the_nominal_area_puts_it():
    data = slab(None, deck=EMBOSSED)
    data["coefficients"]["ec4"]["k"] = "-0.08 MPa"
    assert f"zero at L_s = {160 * 1.029 / 0.08:g} mm" in run(data).findings("negative_intercept")[0]


def test_embossments_do_not_thin_the_sheet_in_fire():
    assert steps(run(slab(deck=EMBOSSED)).check("fire_sagging"))["t_fi"] == approx(0.71)


@pytest.mark.parametrize("changes", [{}, {"acts_with_beam": True}])
def test_the_least_depth_is_of_the_whole_slab(changes):
    result = run(with_design(programme(EC4), depth="110 mm", **changes))
    assert result.sides("minimum_depth") == approx((90 if changes else 80, 110))


def moment_with_the_whole_topping(f_c, N_p, M_pa):
    """Of a slab 100 mm deep, whose topping of 42 mm is weaker than its sheet."""
    N_cf = f_c * 42
    assert N_cf < N_p
    return N_cf * (100 - 21 - 35 + 2 * N_cf / N_p) + 1.25 * M_pa * (1 - N_cf / N_p)


def test_a_weak_topping_limits_the_design_force_however_strong_the_bond():
    data = programme(EC4, connection="partial_connection")
    del data["specimens"]
    data["coefficients"] = {EC4: {"tau_u_rk": "1 MPa"}}
    result = run(with_design(data, depth="100 mm", cylinder_strength="12 MPa"))
    expected = moment_with_the_whole_topping(0.85 * 12 / 1.5, 1.39 * 320, 7000)
    assert result.sides("flexure")[1] == approx(expected)
    assert result.sides("longitudinal_shear")[1] == approx(expected)


def test_a_weak_topping_limits_the_force_that_a_specimen_shows_and_is_set_beside():
    # All pass the plastic moment, so each had full connection over its shear span and overhang.
    specimens = [specimen(f"S{i}", 30, 1000, depth=100) for i in range(3)]
    specimens += [specimen("short", 60, 500, depth=100)]
    specimens += [specimen("long", 20, 1500, depth=100, excluded="The gauge slipped.")]
    data = programme(EC4, specimens, connection="partial_connection")
    data["concrete"]["cylinder_results"] = ["12 MPa"] * 4
    result = run(data)
    assert result.fits["all"]["tau_u_rk"] == approx(0.85 * 12 * 42 / 1100)
    (row,) = result.table(LEFT_OUT)
    moment = moment_with_the_whole_topping(0.85 * 12, 1.39 * 352, 7000 * 352 / 320)
    assert row["Model"] == approx(moment / 1500)


def test_a_deep_specimen_s_size_factor_takes_its_effective_depth():
    deep = specimen("deep", 60, 500, depth=333, failure_mode="vertical_shear")
    (row,) = run(programme(EC4, [*series(), deep])).table(LEFT_OUT)
    k = 1 + math.sqrt(200 / 300)
    assert row["Model"] == approx(0.035 * k**1.5 * math.sqrt(27.5) * 82 / 207 * 300)


@pytest.mark.parametrize(("length", "width"), [(100, 400), (400, 100)])
def test_a_point_load_bends_the_ribs_over_its_length_along_the_span(length, width):
    load = {"at": "1.5 m", "imposed": "10 kN", "length": f"{length} mm", "width": f"{width} mm"}
    bars = {"area": "393 mm2/m", "from_top": "70 mm", "yield_strength": "500 MPa"}
    result = run(with_design(programme(EC4), point_loads=[load], transverse_bars=bars))
    spread = 2 * 1500 * (1 - 1500 / 3000)
    assert result.sides("transverse_moment")[0] == approx(1.5 * 10e3 * spread / 8 / (length + 2 * 82))


def two_spans(data):
    return with_design(data, span=None, position=None, spans=["3 m", "3 m"])


def test_continuity_does_not_relieve_the_moment_for_partial_connection():
    data = slab(None, rib_bars=None)
    data["rulesets"][0]["options"] = {"connection": "partial_connection"}
    data["coefficients"]["ec4"]["tau_u_rk"] = "1 MPa"
    w = 1.35 * 3.5e-3 + 1.5 * 3e-3
    assert run(two_spans(data)).sides("longitudinal_shear")[0] == approx(w * 3000**2 / 8)


def test_continuity_does_not_relieve_the_moment_in_fire():
    assert run(two_spans(slab())).sides("fire_sagging")[0] == approx((3.5e-3 + 0.3 * 3e-3) * 3000**2 / 8)


@pytest.mark.parametrize("key", ["cylinder_strength", "imposed_load", "span"])
def test_with_loose_bars_a_missing_key_is_named_and_no_check_is_lost(key):
    lacking = run(slab(None, rib_bars=BAR, **{key: None}))
    assert lacking.check("flexure")["missing"] == [f"designs[D1].{key}"]
    assert lacking.status("hogging") == "not_applicable"
    assert not lacking.checks("missing_input")
