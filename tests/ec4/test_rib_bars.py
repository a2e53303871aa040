"""Bars in the ribs. The slab is synthetic, and the expected figures are separate arithmetic."""

import math

import pytest
from pytest import approx

from support import example, problems, run, under, with_design

BARS = {"diameter": "10 mm", "height": "35 mm", "yield_strength": "500 MPa", "anchored": True}
F_C = 0.85 * 25 / 1.5
N_P = 1.029 * 350


def slab(connection="partial_connection", bars=BARS, **changes):
    deck = {"name": "Synthetic", "thickness": "0.75 mm", "height": "59 mm", "pitch": "207 mm"}
    deck |= {"rib_width": "80 mm", "area": "1029 mm2/m", "yield_strength": "350 MPa", "centroid": "33.7 mm"}
    deck |= {"plastic_axis": "39.7 mm", "plastic_moment": "6 kN*m/m"}
    declared = {"m": "120 MPa", "k": "0.05 MPa", "tau_u_rk": "0.125 MPa"}
    design = {"id": "D1", "span": "4 m", "depth": "140 mm", "position": "single", "props": 1}
    design |= {"cylinder_strength": "25 MPa", "self_weight": "2.7 kN/m2", "finishes": "1 kN/m2"}
    design |= {"imposed_load": "3 kN/m2"}
    data = {"slabcert": 1, "deck": deck, "coefficients": {"ec4": declared}, "designs": [design]}
    return with_design(under(data, "ec4", connection=connection), rib_bars=bars, **changes)


def bar_force(diameter=10, count=1):
    return count * math.pi * diameter**2 / 4 / 207 * 500 / 1.15


def moment(N_c, N_s):
    N_c = min(N_c, N_P, F_C * 81 - N_s)
    x = (N_c + N_s) / F_C
    z_1 = 140 - x / 2 - 39.7 + 6 * N_c / N_P
    return N_c * z_1 + min(1.25 * 6000 * (1 - N_c / N_P), 6000) + N_s * (105 - x / 2)


def under_a_line_load(at, **changes):
    """A load so heavy that the section under it is the critical one."""
    return slab(span="9 m", line_loads=[{"at": f"{at} mm", "imposed": "50000 kN/m"}], **changes)


@pytest.mark.parametrize(("L_x", "expected"), [(1, 22.36), (1000, 30.46), (4000, 45.87)])
def test_the_resistance_grows_from_the_support(L_x, expected):
    data = under_a_line_load(L_x, self_weight=None, depth="140 mm")
    data["deck"]["weight"] = "0.08 kN/m2"
    if L_x == 1:
        data = with_design(data, span="0.4 m")
    result = run(data)
    # A millimetre of bond adds 0.1 N/mm on a lever arm of under 100 mm.
    allowance = 0.01 if L_x == 1 else 0
    assert result.sides("longitudinal_shear")[1] / 1000 - allowance == approx(expected, abs=0.005)


@pytest.mark.parametrize("connection", ["m_and_k", "partial_connection"])
def test_flexure_is_the_case_of_full_connection(connection):
    assert run(slab(connection)).sides("flexure")[1] == approx(45870, abs=5)


def test_the_sheet_s_force_is_cut_to_keep_the_block_in_the_topping():
    N_s = bar_force(16, count=2)
    assert N_s < F_C * 81 < N_s + N_P
    result = run(slab(bars=BARS | {"diameter": "16 mm", "count": 2}))
    assert result.sides("flexure")[1] == approx(moment(N_P, N_s))


@pytest.mark.parametrize("change", [{"diameter": "20 mm", "count": 2}, {"height": "120 mm"}])
def test_bars_that_would_not_yield_are_not_assessed(change):
    result = run(slab(bars=BARS | change))
    for check_id in ("flexure", "longitudinal_shear"):
        assert (result.status(check_id), result.utilisation(check_id)) == ("not_assessed", None)


@pytest.mark.parametrize(("d_s", "is_assessed"), [(36, False), (38, True)])
def test_the_bars_own_force_deepens_the_block_that_they_must_lie_below(d_s, is_assessed):
    assert N_P / F_C < 36 < (N_P + bar_force()) / F_C < 38
    result = run(slab(bars=BARS | {"height": f"{140 - d_s} mm"}))
    assert (result.status("flexure") != "not_assessed") == is_assessed


def test_bars_that_are_not_anchored_grow_over_forty_diameters():
    loose = {key: value for key, value in BARS.items() if key != "anchored"}
    result = run(under_a_line_load(100, bars=loose))
    N_s = bar_force() * 100 / 400
    assert result.sides("longitudinal_shear")[1] == approx(moment(0.1 * 100, N_s))
    assert result.sides("flexure")[1] == approx(moment(N_P, N_s))
    assert result.findings("assumed_rib_bars_anchored")
    assert run(slab(bars=loose)).sides("flexure")[1] == approx(45870, abs=5)


def test_where_the_bars_are_still_growing_each_load_keeps_its_own_factor():
    loads = [{"at": "300 mm", "permanent": "10 kN/m", "imposed": "100 kN/m"}]
    loose = BARS | {"diameter": "20 mm", "anchored": False}
    result = run(slab(bars=loose, span="3.2 m", line_loads=loads))
    w = 1.35 * (2.7e-3 + 1e-3) + 1.5 * 3e-3
    F = 1.35 * 10 + 1.5 * 100
    M_Ed = w * 300 * 2900 / 2 + F * 300 * 2900 / 3200
    assert result.sides("flexure") == approx((M_Ed, moment(N_P, bar_force(20) * 300 / 800)))


def test_a_continuous_span_keeps_its_own_moment_beside_bars_that_are_not_anchored():
    data = slab(bars=BARS | {"anchored": False}, span=None, position=None, spans=["4 m", "4 m"])
    with_bars = run(data).sides("flexure")
    assert with_bars[0] == approx(run(with_design(data, rib_bars=None)).sides("flexure")[0])
    assert with_bars[1] == approx(45870, abs=5)


def test_only_anchored_bars_count_in_vertical_shear():
    d = 140 - 33.7
    ribs = 80 / 207 * d
    ρ = math.pi * 25 / 207 / ribs
    assert run(slab()).sides("vertical_shear")[1] == approx(0.12 * 2 * (100 * ρ * 25) ** (1 / 3) * ribs)
    loose = run(slab(bars=BARS | {"anchored": False}))
    assert loose.sides("vertical_shear")[1] == approx(0.035 * 2**1.5 * 5 * ribs)


def test_an_anchored_sheet_and_anchored_bars_count_together_in_vertical_shear():
    d = 240 - 33.7
    ribs = 80 / 207 * d
    ρ = (1.029 + math.pi * 25 / 207) / ribs
    stress = 0.12 * (1 + math.sqrt(200 / d)) * (100 * ρ * 25) ** (1 / 3)
    result = run(slab(depth="240 mm", self_weight="5.2 kN/m2", sheet_anchored=True))
    assert result.sides("vertical_shear")[1] == approx(stress * ribs)


def test_anchorage_is_an_assumption_only_where_it_is_not_stated():
    assert run(slab()).findings("assumed_sheet_anchored")
    stated = run(slab(bars=BARS | {"anchored": False}, sheet_anchored=False))
    assert not stated.findings("assumed_sheet_anchored")
    assert not stated.findings("assumed_rib_bars_anchored")


def test_bars_add_nothing_to_m_and_k():
    result = run(slab("m_and_k"))
    assert result.sides("longitudinal_shear")[1] == approx(106.3 * (120 * 1.029 / 1000 + 0.05) / 1.25)
    assert result.findings("rib_bars_not_counted")


@pytest.mark.parametrize("name", ["bs-synthetic", "sdi-synthetic"])
def test_bars_add_nothing_under_the_other_codes(name):
    plain = run(with_design(example(name)))
    result = run(with_design(example(name), rib_bars=BARS))
    for check_id in ("flexure", "longitudinal_shear", "vertical_shear"):
        assert result.sides(check_id) == plain.sides(check_id)
    assert result.findings("rib_bars_not_counted")


def test_bars_may_carry_more_than_the_specimens_did_without_them():
    data = under(example("ec4-synthetic"), "ec4", connection="partial_connection")
    heavy = with_design(data, imposed_load="14 kN/m2")
    assert run(heavy).status("longitudinal_shear") == "fail"
    result = run(with_design(heavy, rib_bars=BARS | {"diameter": "16 mm"}))
    assert result.status("longitudinal_shear") == "pass"
    assert not result.checks("weakest_test")


def test_a_bar_that_lacks_a_fact_is_not_assessed():
    result = run(slab(bars={"diameter": "10 mm", "height": "35 mm"}))
    assert result.check("flexure")["missing"] == ["designs[D1].rib_bars.yield_strength"]
    assert result.status("longitudinal_shear") == "not_assessed"


@pytest.mark.parametrize(
    ("change", "cause"),
    [({"height": "4 mm"}, "soffit"), ({"height": "150 mm"}, "inside the slab"), ({"count": 9}, "too wide")],
)
def test_an_impossible_bar_is_refused(change, cause):
    (problem,) = problems(slab(bars=BARS | change))
    assert cause in str(problem)
