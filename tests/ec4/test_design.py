"""Each design check, worked separately in N and mm for a unit width."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from support import example, run

L, d, h_c, ribs = 3200, 107, 82, 82 / 207
g = 25e-6 * (h_c + 58 * ribs) + 0.11e-3
w = 1.35 * (g + 1.2e-3) + 1.5 * 3e-3
v_min = 0.035 * 2**1.5 * math.sqrt(30)
BARS = {"area": "393 mm2/m", "from_top": "30 mm", "yield_strength": "500 MPa"}
STUDS = {"diameter": "19 mm", "spacing": "207 mm", "end_distance": "40 mm", "stud_resistance": "60 kN"}
ANCHOR = (1 + 40 / 20.9) * 20.9 * 1.0 * 320 / 207


def design(ruleset="ec4", options=None, deck=None, **changes):
    data = example("ec4-synthetic") | {"rulesets": [{"id": ruleset, "options": options or {}}]}
    data["designs"] = [{k: v for k, v in (data["designs"][0] | changes).items() if v is not None}]
    data["deck"] |= deck or {}
    return run(data)


def V_l(L_s):
    return approx(d * (120.068 * 1.39 / L_s + 0.089505) / 1.25, rel=1e-5)


def test_self_weight_comes_from_the_geometry():
    assert design().sides("longitudinal_shear") == (approx(w * L / 2), V_l(800))


@pytest.mark.parametrize(("position", "factor"), [("end", 0.9), ("internal", 0.8)])
def test_continuity_shortens_the_shear_span_but_not_the_demand(position, factor):
    assert design(position=position).sides("longitudinal_shear") == (approx(w * L / 2), V_l(factor * 800))


def test_uniform_load_with_an_equal_central_load_gives_three_eighths_of_the_span():
    loads = [{"at": "1.6 m", "permanent": "12.8 kN/m"}]
    result = design(self_weight="3 kN/m2", finishes="1 kN/m2", imposed_load="0 kN/m2", line_loads=loads)
    assert result.sides("longitudinal_shear") == (approx(1.35 * 12.8), V_l(3 * L / 8))


def test_two_equal_loads_give_their_distance_to_the_support():
    loads = [{"at": at, "imposed": "5 kN/m"} for at in ("0.95 m", "2.25 m")]
    assert design(imposed_load="0 kN/m2", line_loads=loads).sides("longitudinal_shear")[1] == V_l(950)


def test_sagging_with_the_axis_in_the_topping_against_a_published_figure():
    deck = {"area": "1500 mm2/m", "yield_strength": "350 MPa", "centroid": "28 mm"}
    assert design(deck=deck, depth="128 mm", cylinder_strength="25 MPa").sides("flexure")[1] == approx(
        42800, abs=50
    )


def test_sagging_with_the_axis_in_the_sheet():
    N_cf, N_p = 0.85 * 12 / 1.5 * 42, 1.39 * 320
    expected = N_cf * (100 - 21 - 35 + 2 * N_cf / N_p) + 1.25 * 7000 * (1 - N_cf / N_p)
    assert design(depth="100 mm", cylinder_strength="12 MPa").sides("flexure")[1] == approx(expected)


@settings(max_examples=15)
@given(st.floats(40, 70), st.floats(20, 45), st.floats(20, 45))
def test_sagging_resistance_is_continuous_where_the_axis_enters_the_sheet(topping, e, e_p):
    f_ck = 1.39 * 320 / topping * 1.5 / 0.85
    deck = {"centroid": f"{e} mm", "plastic_axis": f"{e_p} mm"}
    below, above = (
        design(deck=deck, depth=f"{58 + topping} mm", cylinder_strength=f"{f_ck * r} MPa").sides("flexure")[1]
        for r in (1 - 1e-6, 1 + 1e-6)
    )
    assert below == approx(above, rel=1e-5)


def test_hogging():
    T = 0.393 * 500 / 1.15
    assert design(position="end", top_bars=BARS).sides("hogging") == approx(
        (w * L**2 / 8, T * (110 - T / (17 * ribs) / 2))
    )
    assert design(position="end").status("hogging") == "not_assessed"


def stress(ρ):
    return max(0.12 * 2 * (100 * min(ρ, 0.02) * 30) ** (1 / 3), v_min)


@pytest.mark.parametrize(
    ("changes", "shear", "resistance"),
    [
        ({}, 0.5, v_min * ribs * d),
        ({"deck": {"neck_width": "50 mm"}}, 0.5, v_min * 50 / 207 * d),
        ({"sheet_anchored": True}, 0.5, stress(0.02) * ribs * d),
        ({"anchors": STUDS}, 0.5, stress(ANCHOR / 320 / (ribs * d)) * ribs * d),
        ({"position": "internal", "top_bars": BARS}, 0.625, stress(0.393 / (ribs * 110)) * ribs * 110),
    ],
)
def test_vertical_shear(changes, shear, resistance):
    assert design(**changes).sides("vertical_shear") == approx((shear * w * L, resistance))


def test_heavy_studs_anchor_no_more_than_the_effective_area_for_vertical_shear():
    studs = {"diameter": "25 mm", "spacing": "103.5 mm", "end_distance": "150 mm", "stud_resistance": "90 kN"}
    anchored_area = 6 * 27.5 * 1.0 / 103.5
    assert anchored_area > 1.39
    result = design(anchors=studs, deck={"effective_area": "700 mm2/m"})
    assert result.sides("vertical_shear")[1] == approx(stress(0.7 / (ribs * d)) * ribs * d)


def test_a_point_load_punches_and_spreads():
    load = {"at": "1.6 m", "imposed": "8 kN", "length": "100 mm", "width": "150 mm", "finish_depth": "20 mm"}
    result = design(point_loads=[load])
    c_p = 2 * math.pi * h_c + 2 * 190 + 2 * (140 + 2 * d - 2 * h_c)
    assert result.sides("punching") == approx((12000, v_min * c_p * h_c))
    assert result.sides("flexure")[0] == approx(w * L**2 / 8 + 12000 / (354 + 1600) * L / 4)
    assert result.sides("vertical_shear")[0] == approx(w * L / 2 + 6000 / (354 + 800))


@pytest.mark.parametrize("anchors", [None, STUDS])
def test_partial_connection_finds_the_critical_section(anchors):
    loads = [{"at": "0.7 m", "imposed": "6 kN/m"}]
    result = design(options={"connection": "partial_connection"}, anchors=anchors, line_loads=loads)
    x, N_p = np.linspace(0, L, 32001), 1.39 * 320
    N = np.minimum(
        result.fits["all"]["tau_u_rk"] / 1.25 * np.minimum(x, L - x) + (ANCHOR if anchors else 0), N_p
    )
    M_Rd = N * (105 - N / 34 + 2 * N / N_p) + np.minimum(8750 * (1 - N / N_p), 7000)
    M_Ed = w * x * (L - x) / 2 + 9 * np.minimum(x * 2500, 700 * (L - x)) / L
    assert result.check("longitudinal_shear")["utilisation"] == approx((M_Ed / M_Rd).max(), rel=1e-5)


def test_anchors_never_add_to_m_and_k_and_need_their_end_distance():
    result = design(anchors=STUDS | {"end_distance": "31 mm"})
    assert result.sides("longitudinal_shear")[1] == V_l(800)
    assert (result.status("end_anchors"), result.sides("end_anchors")[0]) == ("fail", approx(31.35))
    assert result.sides("vertical_shear")[1] == approx(v_min * ribs * d)


def test_partial_connection_is_closed_to_a_brittle_series():
    data = example("ec4-synthetic") | {
        "rulesets": [{"id": "ec4", "options": {"connection": "partial_connection"}}]
    }
    del data["specimens"][0]["slip_load"]
    assert run(data).status("longitudinal_shear", "D1") == "not_assessed"


def test_deflection():
    n, A = 2 * 210 / (22 * 3.8**0.3), 1.39
    y = -n * A + math.sqrt((n * A) ** 2 + 2 * n * A * d)
    I_cr = y**3 / 3 / n + A * (d - y) ** 2 + 740
    parts = [(h_c / n, 41, h_c**3 / 12 / n), (58 * ribs / n, 111, ribs * 58**3 / 12 / n), (A, d, 740)]
    centre = sum(a * y for a, y, _ in parts) / sum(a for a, _, _ in parts)
    I_u = sum(own + a * (y - centre) ** 2 for a, y, own in parts)
    assert design().sides("deflection") == approx(
        (5 * (g + 4.2e-3) * L**4 / (384 * 210000 * (I_u + I_cr) / 2), 12.8)
    )


def between_the_groups(long, short):
    share = (1 / 800 - 1 / 1000) / (1 / 450 - 1 / 1000)
    return ((long + 13.3) * (1 - share) + (short + 7.4) * share) / 2 / 1.035


def test_end_slip_and_first_slip():
    result = design()
    assert result.sides("end_slip") == approx((1.2 * (g + 4.2e-3) * L / 2, between_the_groups(43.0, 85.1)))
    assert result.table("against first slip")[0]["Shear at first slip"] == approx(
        between_the_groups(40.6, 73.5)
    )
    assert not result.findings("slips_in_service")
    assert design(imposed_load="15 kN/m2").findings("slips_in_service", "D1")


def test_first_slip_and_stiffness_with_and_without_cycling():
    long_span = design().table("without and with cycling")[1]
    assert list(long_span.values()) == approx([1000, 42500, 40900, 4100, 3450])


def test_minimum_dimensions():
    result = design(depth="97 mm")
    assert (result.sides("minimum_depth"), result.sides("minimum_topping")) == ((80, 97), (40, 39))
    assert result.status("minimum_topping") == "fail"


@pytest.mark.parametrize(("ruleset", "limit"), [("ec4", L / 180), ("ec4-uk", L / 130)])
def test_an_unpropped_sheet_ponds(ruleset, limit):
    flexibility = 5 * L**4 / (384 * 210000 * 740)
    wet = g + 0.7 * 25e-6 * g * flexibility
    result = design(ruleset, props=0)
    assert result.sides("sheet_deflection") == approx((wet * flexibility, limit))
    assert result.sides("sheet_sagging") == approx((1.5 * (wet + 1.5e-3) * L**2 / 8, 6400))
    assert result.sides("flexure")[0] == approx((w + 1.35 * (wet - g)) * L**2 / 8)


def test_the_uk_annex_caps_the_sheets_deflection():
    assert (
        design("ec4-uk", span="7.6 m", depth="200 mm", deck={"second_moment": "120 cm4/m"}).sides(
            "sheet_deflection"
        )[1]
        == 20
    )


def test_a_sheet_on_one_row_of_props():
    result, load, span = design(), 1.5 * (g + 1.5e-3), 1600
    assert result.sides("sheet_deflection")[0] == approx(0.005416 * g * span**4 / (210000 * 740), rel=3e-4)
    assert result.sides("sheet_hogging") == approx((load * span**2 / 8, 6100))
    assert result.sides("sheet_bearing") == approx((1.25 * load * span, 36))
    assert result.sides("sheet_shear") == approx((0.625 * load * span, 78))
    assert result.sides("sheet_interaction") == approx(
        (load * span**2 / 8 / 6100 + 1.25 * load * span / 36, 1.25)
    )


def test_without_props_stated_the_sheet_neither_passes_nor_fails():
    for span in ("2 m", "4 m"):
        assert design(props=None, span=span).check("sheet_deflection")["missing"] == ["designs[D1].props"]


def test_lightweight_concrete_is_cautioned_and_its_shear_needs_its_density():
    result = design(concrete_type="lightweight")
    assert result.findings("lightweight_concrete", "D1")
    assert result.status("vertical_shear") == "not_assessed"


@given(st.floats(-200, 200), st.floats(-0.5, 0.2), st.floats(1, 6))
def test_no_negative_resistance_passes(m, k, span):
    data = example("declared")
    data["coefficients"]["ec4"] = {"m": f"{m:.3f} N/mm2", "k": f"{k:.4f} MPa"}
    data["coefficients"]["ec4"] |= {"shortest_shear_span": "0.2 m", "longest_shear_span": "2 m"}
    data["designs"][0] |= {"span": f"{span:.2f} m", "imposed_load": "0 kN/m2"}
    check = run(data).check("longitudinal_shear")
    assert (check["status"] == "pass") == (check["limit"]["value"] >= check["demand"]["value"] > 0)
