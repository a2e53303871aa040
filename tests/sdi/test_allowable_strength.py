"""Allowable strength design and lightweight concrete, worked in pounds and inches for a strip of one foot."""

from math import sqrt

import pytest
from pytest import approx

from support import example, fault, run, under, with_design

SDI = "sdi-t-cd-2011"
LB = 4.4482216152605
IN = 25.4
SHEAR = LB / (12 * IN)
MOMENT = LB / 12

# The synthetic example's D1.
b, h, d, A, I_sf, L, f_c = 12, 5.5, 4.5, 0.54, 0.41, 84, 3500
DEAD = (149.8271 * 4.5 / 12 + 1.9 + 20) / 12
LIVE = 150 / 12
POINT_LOAD = {"at": "42 in", "imposed": "2000 lb", "length": "4 in", "width": "4 in", "finish_depth": "0 in"}
BARS = {"area": "0.2 in2/ft", "from_top": "1.5 in", "yield_strength": "60 ksi"}


def design(method="asd", **changes):
    return run(under(with_design(example("sdi-synthetic"), **changes), SDI, design_method=method))


def yield_moment(E_c):
    n = 29.5e6 / E_c
    y_cc = (-n * A + sqrt((n * A) ** 2 + 2 * b * n * A * d)) / b
    I_cr = b * y_cc**3 / (3 * n) + A * (d - y_cc) ** 2 + I_sf
    return 40000 * I_cr / (h - y_cc)


def test_the_service_moment_against_the_yield_moment():
    expected = ((DEAD + LIVE) * L**2 / 8 * MOMENT, yield_moment(57000 * sqrt(f_c)) / 1.75 * MOMENT)
    assert design().sides("flexure") == approx(expected)


def test_an_over_reinforced_section_has_its_own_safety_factor():
    allowable = run(under(fault("sdi-over-reinforced"), SDI, design_method="asd")).sides("flexure")[1]
    assert allowable == approx(23200 / 0.65 / 2.30, rel=3e-3)


@pytest.mark.parametrize("A_c", [54, 24], ids=["the sum", "the upper limit"])
def test_one_way_shear(A_c):
    root_area = sqrt(f_c) * A_c
    limit = min(2 * root_area / 2 + 3200 / 1.75, 4 * root_area / 2)
    result = design(shear_area=f"{A_c} in2/ft")
    assert result.sides("vertical_shear") == approx(((DEAD + LIVE) * L / 2 * SHEAR, limit * SHEAR))


def test_shear_bond_is_half_of_the_tested_strength():
    V_t = design("lrfd").sides("longitudinal_shear")[1] / 0.75
    result = design()
    assert result.sides("longitudinal_shear") == approx(((DEAD + LIVE) * L / 2 * SHEAR, V_t / 2))
    assert result.verdict == "pass"


def test_punching():
    strength = 4 * sqrt(f_c) * 4 * (4 + 3.5) * 3.5
    assert design(point_loads=[POINT_LOAD]).sides("punching") == approx((2000 * LB, strength / 2 * LB))


def test_hogging():
    force = 0.1 * 60000
    M_n = force * (4 - force / (0.85 * f_c * 6) / 2)
    result = design(position="end", top_bars=BARS | {"area": "0.1 in2/ft"})
    assert result.sides("hogging") == approx(((DEAD + LIVE) * L**2 / 8 * MOMENT, M_n / 1.78 * MOMENT))


@pytest.mark.parametrize(
    "load", [{"point_loads": [POINT_LOAD]}, {"walls": [{"permanent": "300 lb/ft", "width": "6 in"}]}]
)
def test_transverse_bars_keep_their_load_factors(load):
    by_each = [
        design(method, transverse_bars=BARS, **load).sides("transverse_bars") for method in ("asd", "lrfd")
    ]
    assert by_each[0] == approx(by_each[1])


@pytest.mark.parametrize(("method", "symbol"), [("asd", "M_n,a"), ("lrfd", "φM_n")])
def test_an_allowable_strength_is_not_printed_as_a_factored_one(method, symbol):
    assert symbol in [step["symbol"] for step in design(method).check("flexure")["steps"]]


def test_deflection_is_the_same_by_either_method():
    assert design().sides("deflection") == approx(design("lrfd").sides("deflection"))


@pytest.mark.parametrize(
    ("given", "E_c"),
    [
        ({}, 110**1.5 * sqrt(3.5) * 1000),
        ({"dry_density": "104 pcf"}, 104**1.5 * sqrt(3.5) * 1000),
        ({"concrete_modulus": "1900 ksi"}, 1.9e6),
    ],
)
def test_the_modulus_of_lightweight_concrete(given, E_c):
    result = design("lrfd", concrete_type="lightweight", unit_weight="110 pcf", **given)
    assert result.sides("flexure")[1] == approx(0.85 * yield_moment(E_c) * MOMENT)


def test_a_floors_envelope_is_under_the_service_loads_too():
    result = design(span=None, position=None, spans=["84 in", "84 in"], top_bars=BARS)
    hogging = result.table("Envelope of the floor")[2]["Hogging"]
    assert hogging == approx((DEAD + LIVE) * L**2 / 8 * MOMENT, rel=1e-4)
