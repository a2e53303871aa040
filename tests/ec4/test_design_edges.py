"""Designs at the edges of the rules: loose bars, end slip, given data and a laboratory's own numbers."""

import math
import tempfile

import numpy as np
import pytest
from pytest import approx

from hot_slabs import BAR, slab, steps
from programmes import EC4, d, programme, series
from slabcert import evaluate
from slabcert.plugin import Value
from slabcert.reading.certified.rules import certified_options
from slabcert_ec4.concentrated_loads import transverse_moment
from slabcert_ec4.fire.temperatures import strength_left
from support import load, run, with_design, write

STUDS = {"diameter": "19 mm", "spacing": "207 mm", "end_distance": "50 mm", "stud_resistance": "60 kN"}
F_C = 0.85 * 25 / 1.5
N_P = 1.029 * 350


def bar_force(Ø, count=1):
    return count * math.pi * Ø**2 / 4 / 207 * 500 / 1.15


def full_moment(N_s):
    """Of the sheet and of bars 35 mm above the soffit, with the block in the topping."""
    x = (N_P + N_s) / F_C
    return N_P * (140 - 33.7 - x / 2) + N_s * (105 - x / 2)


@pytest.mark.parametrize(("L", "at", "L_x"), [(3000, 100, 100), (3000, 2900, 100), (600, 300, 300)])
def test_loose_bars_grow_from_the_nearer_support(L, at, L_x):
    loads = [{"at": f"{at} mm", "imposed": "5000 kN/m"}]
    result = run(slab(None, span=f"{L} mm", rib_bars=BAR, line_loads=loads))
    assert result.sides("flexure")[1] == approx(full_moment(bar_force(10) * L_x / 400))


def test_loose_bars_add_nothing_where_a_support_sags():
    """The cantilever lifts the first span, and bends the slab upwards over the middle support."""
    floor = {"span": None, "position": None, "spans": ["0.6 m", "0.6 m"], "cantilevers": {"left": "1.5 m"}}
    data = slab(None, rib_bars=BAR, self_weight="3 kN/m2", finishes="1 kN/m2", **floor)
    g = 1.35 * 4e-3
    at_the_root = (g + 1.5 * 3e-3) * 1500**2 / 2
    # By the equation of three moments, with the imposed load on the cantilever alone.
    at_the_middle_support = at_the_root / 4 - g * 600**2 / 8
    assert run(data).sides("flexure") == approx((at_the_middle_support, full_moment(0)))


def test_bars_below_the_topping_are_never_inside_the_stress_block():
    assert bar_force(18, count=2) < 80 * F_C < 95 * F_C < N_P + bar_force(18, count=2)
    bars = BAR | {"diameter": "18 mm", "count": 2, "height": "45 mm", "anchored": True}
    assert run(slab(None, rib_bars=bars)).status("flexure") == "pass"


def test_a_load_that_is_wider_than_its_effective_width_bends_nothing_across_the_ribs():
    assert transverse_moment(Value(10e3), Value(300), Value(400), Value(8)).value == 0


def test_a_stated_modulus_of_the_concrete_is_used():
    assert steps(run(slab(None, concrete_modulus="20000 MPa")).check("deflection"))["n"] == approx(21)


def test_the_sheet_is_at_least_0_8_as_strong_as_the_tested_one():
    data = programme(EC4)
    data["deck"]["yield_results"] = ["401 MPa"] * 3
    assert "320 MPa is under 320.8 MPa" in run(data).check("tested_range")["message"]


@pytest.mark.parametrize(("imposed", "status"), [(2.5, "pass"), (20, "not_assessed")])
def test_the_load_at_first_slip_stands_in_as_an_assumption_and_can_show_only_a_pass(imposed, status):
    specimens = [{key: x for key, x in s.items() if key != "large_slip_load"} for s in series()]
    result = run(with_design(programme(EC4, specimens), imposed_load=f"{imposed} kN/m2"))
    assert result.status("end_slip") == status
    if status == "pass":
        assert result.sides("end_slip")[1] == approx(0.8 * d * (200 / 750 + 0.1))
        assert result.findings("assumed_large_slip_load")


def test_end_slip_that_passes_keeps_its_figures_beside_studs():
    result = run(with_design(programme(EC4), anchors=STUDS))
    assert result.sides("end_slip")[1] == approx(0.9 * d * (200 / 750 + 0.1))
    assert not result.findings("assumed_large_slip_load")


def test_a_design_does_not_inherit_the_liberties_that_the_laboratory_took_with_its_own():
    (basis,) = load(programme(EC4, extrapolate=True, construction_load="working_area")).selections
    assert not {"extrapolate", "construction_load"} & set(certified_options(basis.ruleset, {}, basis))


def test_in_fire_the_sheet_may_be_left_out_and_bars_of_unstated_kind_are_the_weaker():
    bars = {key: value for key, value in BAR.items() if key != "kind"}
    (row,) = run(slab(rib_bars=bars, fire={"ignore_sheet": True})).table("Steel of D1")
    # Cold-worked steel at 657.6 °C.
    assert row["Strength left"] == approx(0.40 - 0.28 * 0.576, abs=2e-4)


@pytest.mark.parametrize(
    ("L", "Ø", "loads", "ignore_sheet"),
    [
        (480, 6, [], False),
        (2000, 20, [(1, 200)], True),
        (500, 20, [(20, 2), (300, 0.5)], False),
        (600, 20, [(30, 0.5), (350, 0.5)], False),
    ],
)
def test_in_fire_the_worst_section_of_either_half_of_the_span_is_found(L, Ø, loads, ignore_sheet):
    line_loads = [{"at": f"{at} mm", "permanent": f"{G} kN/m"} for at, G in loads] or None
    bars = BAR | {"diameter": f"{Ø} mm"}
    data = slab(span=f"{L} mm", rib_bars=bars, line_loads=line_loads, fire={"ignore_sheet": ignore_sheet})
    result = run(data)
    *sheet, bar = [row["Force"] for row in result.table("Steel of D1 in fire")]

    x = np.append(np.arange(Ø, L - Ø + 0.1, 0.25), [at for at, _ in loads if at])
    M = 4.4e-3 * x * (L - x) / 2 + sum(G * np.minimum(x * (L - at), at * (L - x)) / L for at, G in loads)
    developed = np.minimum(np.minimum(x, L - x) / (40 * Ø), 1)
    parts = [(bar * developed, 35), *zip(sheet, (0, 30, 60), strict=False)]
    block = sum(F for F, _ in parts) / (0.85 * 25 * 207)
    M_Rd = sum(F * (140 - y - block / 2) for F, y in parts) / 207
    assert result.utilisation("fire_sagging") == approx((M / M_Rd).max())


def test_the_load_level_in_fire_is_that_of_the_most_bent_span():
    floor = {"span": None, "position": None, "spans": ["2 m", "3 m"]}
    exhibits = run(slab(line_loads=[{"at": "3.5 m", "permanent": "4 kN/m"}], **floor)).data["exhibits"]
    (level,) = [each for each in exhibits if "Load level" in each["title"]]
    G, Q = 3.5 * 9 / 8 + 4 * 3 / 4, 3 * 9 / 8
    assert steps(level)["η_fi"] == approx((G + 0.3 * Q) / (1.35 * G + 1.5 * Q))


def test_a_slab_that_fails_insulation_gets_no_word_of_a_margin():
    result = run(slab(240))
    assert result.status("fire_insulation") == "fail"
    assert not result.findings("fire_insulation_margin")


def own_rules(data, **rules):
    with tempfile.TemporaryDirectory() as folder:
        write(folder, {"extends": "ec4", "rules": rules}, "own.yaml")
        path = write(folder, data | {"rulesets": ["own.yaml"], "coefficients": {}})
        return run(path), load(path).selections[0].ruleset


def test_a_laboratory_s_greater_least_depth_also_binds_a_slab_that_acts_with_its_beam():
    result, _ = own_rules(slab(None, acts_with_beam=True), minimum_depth={"numbers": {"least": "150 mm"}})
    assert result.status("minimum_depth") == "fail"


def test_a_laboratory_may_ask_for_more_short_specimens():
    two_short = {"numbers": {"least_short_specimens": 2}}
    result, _ = own_rules(programme(EC4, series()[2:]), connection_series=two_short)
    assert "tau_u_rk" not in result.fits["all"]


def test_a_laboratory_s_lower_strengths_in_fire_are_used():
    concrete = {"table": {"rows": {"normal": [0.5] * 12}}}
    steel = {"table": {"rows": {"cold worked": [0.9, 0.7, *[0.1] * 10]}}}
    result, rules = own_rules(slab(), fire_concrete_strength=concrete, fire_steel_strength=steel)
    force = sum(row["Force"] for row in result.table("Steel of D1"))
    assert steps(result.check("fire_sagging"))["x_fi"] == approx(force / (0.5 * 0.85 * 25 * 207))
    left = [strength_left(rules["fire_steel_strength"], "cold worked", Value(θ)).value for θ in (20, 150)]
    assert left == approx([0.9, 0.8])


def test_only_the_first_design_is_plotted_against_its_span():
    data = slab(None)
    data["designs"].append(data["designs"][0] | {"id": "D2"})
    (result,) = evaluate(load(data)).results
    assert sum("Resistance against span" in str(each.title) for each in result.exhibits) == 1
