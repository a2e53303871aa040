"""Each load takes its own factor, and each effect its own effective width. Units are N and mm."""

import pytest
from pytest import approx

import slabcert
from hot_slabs import slab
from programmes import CONCRETE, EC4, SDI, programme
from slabcert import composite
from slabcert.composite.loading import load_cases
from slabcert.composite.parts import parts_of
from slabcert.composite.statics import Response
from slabcert.core.hooks import Context
from slabcert.plugin import Value
from support import load, run, under, with_design

G, Q, L = 3.5e-3, 3e-3, 3000
γ_G, γ_Q = Value(1.35), Value(1.5)
FULL = 1.35 * G + 1.5 * Q
TOP_BARS = {"area": "400 mm2/m", "from_top": "25 mm", "yield_strength": "500 MPa"}
POINT = {"at": "1.5 m", "imposed": "7 kN", "length": "100 mm", "width": "100 mm", "finish_depth": "0 mm"}
WALL = {"permanent": "2 kN/m", "imposed": "3 kN/m", "width": "100 mm", "finish_depth": "0 mm"}
# A width of 100 mm, once it has spread through the topping.
b_m = 100 + 2 * 80
# The point load, factored, over its effective width in shear.
F_SHEAR = 1.5 * 7000 / (b_m + 1500 * (1 - 1500 / L))


def floor(*spans, **changes):
    spans = [f"{span} mm" for span in spans]
    return slab(None, span=None, position=None, spans=spans, top_bars=TOP_BARS, **changes)


def members(data):
    campaign = load(data)
    (selection,) = campaign.selections
    (design,) = composite.slabs(Context(campaign.data, selection.ruleset, selection.options))
    return [part.slab for part in parts_of(design)]


def test_the_imposed_part_of_a_wall_takes_the_factor_on_imposed_load():
    (span,) = members(slab(None, walls=[WALL]))
    b_e = b_m + 2 * (L / 4) * (1 - 1 / 4)
    assert span.beam(γ_G, γ_Q).w.value == approx(FULL + (1.35 * 2 + 1.5 * 3) / b_e)


@pytest.mark.parametrize(("depth", "spread"), [(101, 2 * 1500 / 2), (99, 0)])
def test_a_load_spreads_while_the_sheet_is_at_most_three_fifths_of_the_whole_depth(depth, spread):
    (span,) = members(slab(None, depth=f"{depth} mm", point_loads=[POINT]))
    (point,) = span.loads.concentrated
    assert span.effective_width(point).value == approx(100 + 2 * (depth - 60) + spread)


def test_each_load_case_keeps_the_factors_of_the_loads_that_remain():
    line = {"at": "1.5 m", "permanent": "2 kN/m", "imposed": "4 kN/m"}
    (span,) = members(slab(None, line_loads=[line]))
    shears = [w * L / 2 + F / 2 for w in (FULL, 1.35 * G) for F in (1.35 * 2 + 1.5 * 4, 1.35 * 2, 0)]
    found = [case.beam.shear.value for case in load_cases(span, γ_G, γ_Q)]
    assert sorted(found) == approx(sorted(shears))


def test_a_load_case_of_a_floor_is_a_simple_span():
    (case,) = load_cases(members(floor(L, L))[0], γ_G, γ_Q)
    assert case.beam.moment.value == approx(FULL * L**2 / 8)


def test_an_alternative_load_with_no_permanent_part_is_wholly_absent_under_the_uniform_load():
    spans = members(slab(None, point_loads=[POINT | {"alternative": True}]))
    assert [len(span.loads.concentrated) for span in spans] == [0, 1]


def test_one_span_answers_each_combination_in_turn():
    (span,) = members(slab(None))
    for factors, w in (((γ_G, None), 1.35 * G), ((γ_G, γ_Q), FULL), ((None, γ_Q), 1.5 * Q)):
        assert span.beam(*factors).w.value == approx(w)


def test_two_equal_spans_answer_each_combination_in_turn():
    span = members(floor(L, L))[0]
    for factors, w in (((γ_G, None), 1.35 * G), ((γ_G, γ_Q), FULL), ((None, γ_Q), 1.5 * Q)):
        beam = span.beam(*factors)
        assert (beam.w.value, beam.hogging.value) == approx((w, w * L**2 / 8))
        assert span.vertical_shear(*factors).value == approx(5 * w * L / 8)


def test_a_floors_shear_takes_the_effective_width_in_shear():
    span = members(floor(L, L, point_loads=[POINT]))[0]
    assert span.vertical_shear(γ_G, γ_Q).value == approx(5 * FULL * L / 8 + 19 * F_SHEAR / 32)


def test_the_shear_along_an_unloaded_span_is_the_slope_of_its_moment():
    strip = members(floor(L, L))[0].layout.strip()
    response = Response(strip, [[], []], [0, -6000, 0])
    assert [response.shear(member, 1000) for member in (0, 1)] == approx([-6000 / L, 6000 / L])


@pytest.mark.parametrize(("short", "factor"), [(1000, 1.35), (2000, 1)], ids=["weight lifts", "weight holds"])
def test_uplift_takes_the_effective_width_in_shear(short, factor):
    g = factor * G
    # The equation of three moments, with the imposed loads on the long span alone.
    loading = (g + 1.5 * Q) * L**3 / 4 + g * short**3 / 4 + 3 * F_SHEAR * L**2 / 8
    uplift = loading / (2 * (L + short)) / short - g * short / 2
    said = run(floor(L, short, point_loads=[POINT])).findings("holding_down")
    assert said == [f"Support 3 must hold the slab down against a factored {uplift:.4g} kN/m."]


@pytest.mark.parametrize(("loads", "g"), [("imposed", 0), ("all", G)])
def test_a_cantilevers_tip_deflects_with_the_turning_of_its_root(loads, g):
    a, I = 1500, 8000
    data = under(floor(L, cantilevers={"right": f"{a} mm"}), EC4, deflection_loads=loads)
    cantilever = members(data)[-1]
    δ = composite.service_deflection(cantilever, Value(I), cantilever.rules["deflection"])
    EIδ = (g + Q) * (a**4 / 8 + a**3 * L / 6) - g * L**3 * a / 24
    assert δ.value == approx(EIδ / (210000 * I), rel=1e-3)


def test_continuity_does_not_raise_the_frequency():
    continuous, single = (
        run(data).check("frequency")["limit"]["value"] for data in (floor(L, L), slab(None))
    )
    assert continuous == approx(single)


def test_an_allowable_shear_bond_strength_is_set_against_service_loads():
    data = programme(SDI, design_method="asd")
    w = CONCRETE[SDI] + 0.11e-3 + 1.2e-3 + 2.5e-3
    assert run(data).sides("longitudinal_shear")[0] == approx(w * L / 2)
    (result,) = slabcert.evaluate(load(data)).results
    assert {γ.value for factors in result.load_factors["D1"] for γ in factors if γ is not None} == {1}


@pytest.mark.parametrize(
    ("wall", "imposed", "are_nominal"), [(7.4, 5, True), (7.6, 5, False), (7.4, 5.1, False)]
)
def test_nominal_transverse_bars_serve_only_while_both_loads_are_light(wall, imposed, are_nominal):
    walls = [{"imposed": f"{wall} kN/m", "width": "100 mm"}]
    result = run(slab(None, walls=walls, imposed_load=f"{imposed} kN/m2"))
    assert ("transverse_bars" in result.conditions()) == are_nominal
    assert ("transverse_bars" in result.unmet()) != are_nominal


def test_a_fully_described_mesh_is_checked_for_the_moment_across_the_span():
    mesh = {"area": "20 mm2/m", "from_top": "20 mm", "yield_strength": "500 MPa"}
    result = run(with_design(programme(SDI), point_loads=[POINT], mesh=mesh))
    assert result.status("transverse_bars") == "fail"
