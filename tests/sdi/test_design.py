"""The synthetic example's D1, worked separately in pounds and inches for a strip of one foot."""

from math import nan, sqrt

import pytest
from pytest import approx

from slabcert.plugin import Value
from slabcert_sdi.one_way_shear import one_way_shear_strength
from support import example, run, write

LB, IN = 4.4482216152605, 25.4
SHEAR, MOMENT = LB / (12 * IN), LB / 12

b, h, h_c, d, A, I_sf, L, f_c = 12, 5.5, 3.5, 4.5, 0.54, 0.41, 84, 3500
n = 29.5e6 / (57000 * sqrt(f_c))
own_psf = 149.8271 * 4.5 / 12 + 1.9
w_u = (1.2 * (own_psf + 20) + 1.6 * 150) / 12
y_cc = (-n * A + sqrt((n * A) ** 2 + 2 * b * n * A * d)) / b
I_cr = b * y_cc**3 / (3 * n) + A * (d - y_cc) ** 2 + I_sf


def design(**changes):
    data = example("sdi-synthetic")
    data["designs"][0] |= changes
    return run(data)


@pytest.fixture(scope="module")
def result():
    return design()


def test_a_complete_input_passes(result):
    assert result.verdict == "pass"


def test_yield_moment(result):
    expected = w_u * L**2 / 8 * MOMENT, 0.85 * 40000 * I_cr / (h - y_cc) * MOMENT
    assert result.sides("flexure") == approx(expected)


def test_dead_load_alone_can_govern():
    demand, _ = design(imposed_load="1 psf").sides("longitudinal_shear")
    assert demand == approx(1.4 * (own_psf + 20) * 3.5 * SHEAR)


def test_one_way_shear(result):
    root_area = sqrt(f_c) * 6 * d
    limit = min(0.75 * 2 * root_area + 0.85 * 3200, 0.75 * 4 * root_area)
    assert result.sides("vertical_shear") == approx((w_u * L / 2 * SHEAR, limit * SHEAR))


def test_one_way_shear_without_the_deck_and_in_lightweight_concrete():
    data = example("sdi-synthetic")
    del data["deck"]["shear_resistance"]
    data["designs"][0] |= {"concrete_type": "lightweight", "shear_area": "30 in2/ft"}
    result = run(data)
    assert result.sides("vertical_shear")[1] == approx(0.75 * 2 * 0.75 * sqrt(f_c) * 30 * SHEAR)
    assert result.check("flexure")["missing"] == ["designs[D1].concrete_modulus"]


def test_live_load_deflection(result):
    parts = [(b * h_c / n, h_c / 2, b * h_c**3 / 12 / n), (12 / n, 4.5, 6 * 8 / 12 / n), (A, d, I_sf)]
    centre = sum(a * y for a, y, _ in parts) / sum(a for a, _, _ in parts)
    I_u = sum(own + a * (y - centre) ** 2 for a, y, own in parts)
    sag = 5 * 12.5 * L**4 / (384 * 29.5e6 * (I_u + I_cr) / 2)
    assert result.sides("deflection") == approx((sag * IN, L / 360 * IN))


def test_bare_sheet(result):
    sag = 5 * own_psf / 12 * L**4 / (384 * 29.5e6 * I_sf)
    assert result.sides("sheet_deflection") == approx((sag * IN, L / 180 * IN))
    moment = 1.6 * own_psf / 12 * L**2 / 8 + 1.4 * 150 * L / 4
    assert result.sides("sheet_sagging") == approx((moment * MOMENT, 0.9 * 13600 * MOMENT))
    reaction = 1.6 * own_psf * 3.5 + 1.4 * 150
    assert result.sides("sheet_bearing") == approx((reaction * SHEAR, 0.75 * 1400 * SHEAR))
    assert result.sides("sheet_shear") == approx((reaction * SHEAR, 0.85 * 3200 * SHEAR))


def test_formwork_deflection_is_capped_at_19_mm():
    assert design(span="13 ft").sides("sheet_deflection")[1] == 19


def test_hogging():
    result = design(
        position="end", top_bars={"area": "0.2 in2/ft", "from_top": "1 in", "yield_strength": "60 ksi"}
    )
    block = 12000 / (0.85 * f_c * 6)
    assert result.sides("hogging") == approx(
        (w_u * L**2 / 8 * MOMENT, 0.9 * 12000 * (4.5 - block / 2) * MOMENT)
    )
    assert result.sides("vertical_shear")[0] == approx(0.625 * w_u * L * SHEAR)


def test_punching():
    result = design(point_loads=[{"at": "3 ft", "imposed": "2 kip", "length": "12 in", "width": "3 in"}])
    assert result.sides("punching") == approx((3200 * LB, 0.75 * 3 * sqrt(f_c) * 2 * (15 + 7) * h_c * LB))


def test_the_transverse_moment_under_a_wall_factors_its_dead_and_live_parts():
    wall = {"permanent": "140 lb/ft", "imposed": "400 lb/ft", "width": "4 in", "finish_depth": "0 in"}
    bars = {"area": "0.07 in2/ft", "from_top": "2 in", "yield_strength": "60 ksi"}
    result = design(walls=[wall], transverse_bars=bars)
    # A wall spreads as a point load does at a quarter of the span.
    b_e = 4 + 2 * h_c + 2 * (L / 4) * (1 - 1 / 4)
    assert result.sides("transverse_bars")[0] == approx((1.2 * 140 + 1.6 * 400) * b_e / 15 * MOMENT)


def test_an_undescribed_thickness_does_not_borrow_the_decks_properties():
    assert "deck.other_sheets[1 mm].area" in design(thickness="1 mm").check("flexure")["missing"]


def live_and_creep(result):
    return result.sides("long_term_deflection")[0] / result.sides("deflection")[0]


def test_creep_is_twice_the_deflection_under_sustained_load(result):
    assert live_and_creep(result) == approx(1 + 2 * 20 / 150)
    assert live_and_creep(design(props=1)) == approx(1 + 2 * (20 + own_psf) / 150)
    assert result.sides("long_term_deflection")[1] == approx(L / 240 * IN)
    wall = design(line_loads=[{"at": "42 in", "permanent": "100 lb/ft"}])
    assert live_and_creep(wall) == approx(1 + 2 * (20 + 100 * 8 / 5 / 7) / 150)


def test_creep_cannot_pass_until_the_shores_are_stated():
    assert design(props=None).check("long_term_deflection")["missing"] == ["designs[D1].props"]


def test_creep_that_fails_unshored_fails_whatever_the_shores():
    assert design(props=None, span="16 ft").status("long_term_deflection") == "fail"


@pytest.mark.parametrize(("depth", "status"), [("3.96 in", "fail"), ("3.98 in", "pass")])
def test_the_topping_is_at_least_50_mm(depth, status):
    assert design(depth=depth).status("minimum_topping") == status


def test_one_way_shear_shows_its_strength_while_a_load_is_unknown():
    check = design(finishes=None).check("vertical_shear")
    assert (check["status"], check["missing"]) == ("not_assessed", ["designs[D1].finishes"])
    assert check["limit"]["value"] == approx(0.75 * 4 * sqrt(f_c) * 6 * d * SHEAR)


def test_the_limit_on_one_way_shear_binds_the_concrete_alone_too():
    V_D = Value(nan, missing=("deck.shear_resistance",))
    assert one_way_shear_strength(Value(50), Value(0.85), V_D, limit=Value(40)).value == 40


def test_upright_webs_have_the_shear_area_of_a_rectangle():
    data = example("sdi-synthetic")
    del data["deck"]["shear_resistance"]
    data["deck"]["rib_bottom_width"] = "6 in"
    assert run(data).sides("vertical_shear")[1] == approx(0.75 * 2 * sqrt(f_c) * 6 * h * SHEAR)


@pytest.mark.parametrize(("psi", "β_1"), [(3000, 0.85), (5000, 0.8), (9000, 0.65)])
def test_an_over_reinforced_section(psi, β_1):
    data = example("sdi-synthetic")
    data["deck"] |= {"yield_strength": "200 ksi", "area": "2 in2/ft"}
    data["designs"][0]["cylinder_strength"] = f"{psi} psi"
    ρm = 2 / (b * d) * 0.003 * 29.5e6 / (psi * β_1)
    c = d * (sqrt(ρm + (ρm / 2) ** 2) - ρm / 2)
    assert run(data).sides("flexure")[1] == approx(0.65 * psi * b * β_1 * c * (d - β_1 * c / 2) * MOMENT)


@pytest.mark.parametrize(("share", "is_over_reinforced"), [(0.999, False), (1.001, True)])
def test_where_a_section_becomes_over_reinforced(share, is_over_reinforced):
    balanced = 0.003 * h_c / (80 / 29500 + 0.003) * 0.85 * f_c * b * 0.85 / 80000
    data = example("sdi-synthetic")
    data["deck"] |= {"yield_strength": "80 ksi", "area": f"{share * balanced} in2/ft"}
    (strength,) = [step for step in run(data).check("flexure")["steps"] if step["symbol"] == "φM_n"]
    assert ("M_ro" in strength["formula"]) == is_over_reinforced


@pytest.mark.parametrize("name", ["concrete", "concrete_shear_coefficient"])
def test_a_laboratory_may_set_a_number_by_its_earlier_name(tmp_path, name):
    rules = {"vertical_shear": {"numbers": {name: 1, "deck_factor": 0}}}
    write(tmp_path, {"extends": "sdi-t-cd-2011", "rules": rules}, "mine.yaml")
    data = example("sdi-synthetic") | {"rulesets": ["mine.yaml"]}
    data["designs"][0]["shear_area"] = "30 in2/ft"
    limit = run(write(tmp_path, data)).sides("vertical_shear")[1]
    assert limit == approx(0.75 * 1 * sqrt(f_c) * 30 * SHEAR)
