"""Annex D of EN 1994-1-2. Expected figures are separate arithmetic, unless a source is named."""

import math

import numpy as np
import pytest
from pytest import approx

from hot_slabs import BAR, LIGHTWEIGHT, calculation, slab, steps
from slabcert import evaluate
from slabcert.plugin import Value
from slabcert_ec4.fire.temperatures import strength_left
from support import load, problems, run, write

RE_ENTRANT = {"height": "51 mm", "pitch": "152.5 mm", "rib_width": "126 mm", "rib_bottom_width": "138 mm"}
RE_ENTRANT |= {"centroid": "17 mm", "plastic_axis": "5 mm", "area": "1400 mm2/m"}


def rounds_to(written):
    return approx(float(written), abs=0.5 * 10 ** -len(written.partition(".")[2]))


def hot_moment(bar_force, sheet_forces):
    """From the forces in one pitch: the bars', and the lower flange's, the webs' and the upper flange's."""
    parts = [(bar_force, 35), *zip(sheet_forces, (0, 30, 60), strict=False)]
    x = sum(F for F, _ in parts) / (0.85 * 25 * 207)
    return sum(F * (140 - y - x / 2) for F, y in parts) / 207


def test_the_rib_and_its_insulation():
    result = run(slab())
    found = steps(result.check("fire_sagging"))
    assert found["r_A"] == rounds_to("25.986")
    assert found["Φ"] == rounds_to("0.71713")
    assert found["α"] == rounds_to("71.996")
    assert found["z"] == rounds_to("2.0658")
    assert calculation(result, "Effective thickness")["h_eff"] == rounds_to("103.62")
    check = result.check("fire_insulation")
    assert check["limit"]["value"] / 60 == rounds_to("99.573")
    assert check["demand"] == {"value": 5400, "unit": "s"}
    assert result.verdict == "pass"


def test_lightweight_concrete_insulates_for_longer():
    assert run(slab(**LIGHTWEIGHT)).sides("fire_insulation")[1] / 60 == rounds_to("115.71")


@pytest.mark.parametrize(
    ("period", "expected"),
    [
        (60, ["863.9", "780.9", "715.0", "485.3"]),
        (90, ["960.9", "908.0", "853.1", "657.6"]),
        (120, ["1018.1", "978.1", "933.5", "763.2"]),
    ],
)
def test_temperatures(period, expected):
    rows = run(slab(period)).table("Steel of D1 in fire")
    assert [row["Temperature"] for row in rows] == list(map(rounds_to, expected))


def test_lightweight_temperatures_take_their_own_rows():
    rows = run(slab(60, **LIGHTWEIGHT)).table("Steel of D1 in fire")
    lower_flange = 955 - 622 / 106 - 1.32 * 25.986 + 47.7 * 0.71713 - 81.1 * 0.71713**2
    bar = 1336 - 242 * 35 / 60 - 292 * 2.0658 - 6.11 * 25.986 + 1.63 * 71.996 - 900 / 106
    assert [rows[0]["Temperature"], rows[3]["Temperature"]] == approx([lower_flange, bar], abs=0.03)


def test_the_sagging_resistance():
    result = run(slab())
    forces = [row["Force"] / 1000 for row in result.table("Steel of D1 in fire")]
    assert forces == list(map(rounds_to, ["0.74", "1.83", "2.20", "9.37"]))
    check = result.check("fire_sagging")
    assert steps(check)["x_fi"] == rounds_to("3.21")
    assert check["limit"]["value"] / 1000 == rounds_to("6.966")
    assert check["demand"]["value"] == approx((3.5 + 0.3 * 3) * 3000**2 / 8000)


def test_the_load_level_of_steel_buildings_in_europe_part_6():
    assert calculation(run(slab()), "Load level")["η_fi"] == rounds_to("0.477")


def test_the_moments_of_access_steel_sx037():
    result = run(slab(span="4.8 m", finishes="2.02 kN/m2", imposed_load="5 kN/m2", fire={"psi": 0.6}))
    assert result.sides("flexure")[0] / 1000 == rounds_to("39.56")
    assert result.sides("fire_sagging")[0] / 1000 == rounds_to("21.95")
    assert result.status("fire_sagging") == "fail"


def test_the_sheet_may_be_left_out():
    F = 9370
    expected = F * (140 - 35 - F / (0.85 * 25 * 207) / 2) / 207
    assert run(slab(fire={"ignore_sheet": True})).sides("fire_sagging")[1] == approx(expected, rel=1e-3)
    assert run(slab(fire={"ignore_sheet": True}, rib_bars=None)).status("fire_sagging") == "not_assessed"


def test_the_sheet_is_no_thicker_than_its_area_allows():
    developed = 62 + 2 * math.hypot(60, 19.5) + 106
    check = run(slab(deck={"thickness": "0.9 mm"})).check("fire_sagging")
    assert steps(check)["t_fi"] == approx(1.029 * 207 / developed)


def test_bars_of_unstated_kind_are_the_weaker():
    def left_after(period, **kind):
        bars = {key: value for key, value in BAR.items() if key != "kind"} | kind
        return run(slab(period, rib_bars=bars)).table("Steel of D1")[3]["Strength left"]

    assert left_after(90, kind="hot_rolled") == approx(0.47 - 0.24 * 0.576, abs=2e-4)
    assert left_after(90) == approx(0.40 - 0.28 * 0.576, abs=2e-4)


def test_the_kind_of_bar_is_an_assumption_only_where_it_is_not_stated():
    unstated = {key: value for key, value in BAR.items() if key != "kind"}
    assert run(slab(rib_bars=unstated)).findings("assumed_rib_bars_kind")
    assert not run(slab()).findings("assumed_rib_bars_kind")


def test_steel_keeps_all_its_strength_below_the_table_and_none_above_it():
    rule = evaluate(load(slab())).results[0].ruleset["fire_steel_strength"]
    for kind in ("hot rolled", "cold worked"):
        assert [strength_left(rule, kind, Value(θ)).value for θ in (10, 1300)] == [1, 0]


def test_the_sheet_alone_resists_without_bars():
    result = run(slab(rib_bars=None))
    assert result.sides("fire_sagging")[1] == approx(hot_moment(0, (740, 1830, 2200)), rel=3e-3)
    assert "fire_bar_position" not in result.conditions()


def test_the_sheet_alone_may_pass():
    assert run(slab(60, rib_bars=None)).status("fire_sagging") == "pass"


def test_each_bar_of_a_rib_adds_its_force():
    bars = run(slab(rib_bars=BAR | {"count": 2})).table("Steel of D1")[3]
    assert bars["Force"] == approx(bars["Strength left"] * 500 * 2 * math.pi * 25)


def test_two_bars_are_hotter_than_one():
    u = 31 * math.sin(math.radians(71.996)) + 35 * math.cos(math.radians(71.996))
    shift = 5 * math.sin(math.radians(71.996))
    z = 1 / sum(distance**-0.5 for distance in (u - shift, u + shift, 35))
    assert steps(run(slab(rib_bars=BAR | {"count": 2})).check("fire_sagging"))["z"] == approx(z, rel=1e-5)
    assert z < 2.0658


def test_a_re_entrant_rib():
    result = run(slab(deck=RE_ENTRANT, depth="120 mm", rib_bars=BAR | {"height": "45 mm", "anchored": True}))
    found = steps(result.check("fire_sagging"))
    assert found["α"] == approx(math.degrees(math.atan2(102, -24)))
    assert found["u_1"] == approx(min(69 * 51 / math.hypot(51, 12) - 45 * 12 / math.hypot(51, 12), 57))
    assert result.status("fire_insulation") == "pass"


@pytest.mark.parametrize("count", [1, 2, 3])
def test_low_bars_in_a_re_entrant_rib_are_no_further_from_a_web_than_from_its_neck(count):
    bars = BAR | {"height": "20 mm", "count": count}
    found = steps(run(slab(deck=RE_ENTRANT, depth="120 mm", rib_bars=bars)).check("fire_sagging"))
    offset = 5 * (count - 1)
    assert found["z"] == approx(1 / sum(u**-0.5 for u in (57 - offset, 57 + offset, 20)))
    assert found["u_1"] == approx(57 - offset)


def test_a_thin_slab_fails_insulation_and_cannot_pass_in_strength():
    result = run(slab(depth="125 mm", span="2 m"))
    assert result.sides("fire_insulation")[1] / 60 == approx(99.573 - 1.55 * 15, abs=1e-3)
    assert result.status("fire_insulation") == "fail"
    assert result.status("fire_sagging") == "not_assessed"


@pytest.mark.parametrize(
    "changes", [{"depth": "190 mm", "self_weight": "3.8 kN/m2"}, {"deck": {"pitch": "300 mm"}}]
)
@pytest.mark.parametrize("span", ["2 m", "6 m"])
def test_outside_the_field_the_figures_are_printed_and_decide_nothing(changes, span):
    result = run(slab(span=span, **changes))
    for check_id in ("fire_insulation", "fire_sagging"):
        assert result.status(check_id) == "not_assessed"
        assert result.utilisation(check_id) > 0
        assert "Outside the field" in result.check(check_id)["message"]


@pytest.mark.parametrize("period", [45, 75, 180])
def test_a_period_is_never_interpolated(period):
    check = run(slab(period)).check("fire_sagging")
    assert check["status"] == "not_assessed"
    assert "60 min, 90 min, 120 min" in check["message"]


def test_thirty_minutes_need_no_calculation_but_every_cold_check():
    result = run(slab(30, rib_bars=None, fire={"psi": None}))
    assert result.verdict == "pass"
    assert result.check("fire_sagging")["clause"].endswith("4.3.2")
    assert result.sides("fire_insulation")[0] == 1800
    assert run(slab(30, imposed_load="30 kN/m2")).status("fire_sagging") == "not_assessed"
    assert run(slab(30, deck={"sagging_resistance": None})).status("fire_sagging") == "not_assessed"


def test_thirty_minutes_are_calculated_only_if_they_are_not_granted_and_have_a_row():
    assert run(slab(30, **LIGHTWEIGHT)).check("fire_sagging")["clause"].endswith("4.3.2")
    overloaded = run(slab(30, imposed_load="30 kN/m2"))
    assert "normal temperature must pass first" in overloaded.check("fire_sagging")["message"]


def test_lightweight_concrete_has_a_row_for_thirty_minutes():
    check = run(slab(30, imposed_load="30 kN/m2", **LIGHTWEIGHT)).check("fire_sagging")
    assert "θ_s" in steps(check)


@pytest.mark.parametrize(
    ("data", "key"),
    [
        (slab(fire={"psi": None}), "designs[D1].fire.psi"),
        (slab(deck={"rib_bottom_width": None}), "deck.rib_bottom_width"),
        (slab(rib_bars={"diameter": "10 mm", "yield_strength": "500 MPa"}), "designs[D1].rib_bars.height"),
        (slab(span=None), "designs[D1].span"),
        (slab(depth=None), "designs[D1].depth"),
    ],
)
def test_a_missing_fact_is_named(data, key):
    check = run(data).check("fire_sagging")
    assert check["status"] == "not_assessed"
    assert key in check["missing"]


def test_a_bar_above_the_rib_is_not_assessed():
    assert run(slab(rib_bars=BAR | {"height": "65 mm"})).status("fire_sagging") == "not_assessed"


def test_a_block_below_the_topping_cannot_pass():
    bars = BAR | {"diameter": "40 mm", "kind": "hot_rolled", "anchored": True}
    assert "below the topping" in run(slab(60, rib_bars=bars)).check("fire_sagging")["message"]


def test_every_span_of_a_floor_is_a_simple_one():
    floor = {"span": None, "position": None, "spans": ["2.5 m", "3.6 m", "3 m"]}
    assert run(slab(**floor)).sides("fire_sagging")[0] == approx(4.4 * 3600**2 / 8000)
    assert run(slab(position="internal")).sides("fire_sagging")[0] == approx(4.4 * 3000**2 / 8000)


def test_a_cantilever_cannot_pass():
    floor = {"span": None, "position": None, "spans": ["3 m"], "cantilevers": {"right": "0.5 m"}}
    assert "cantilever" in run(slab(**floor)).check("fire_sagging")["message"]


def test_concentrated_loads_take_psi_on_their_imposed_part():
    load = {"at": "1.5 m", "permanent": "1 kN/m", "imposed": "2 kN/m"}
    assert run(slab(line_loads=[load])).sides("fire_sagging")[0] == approx(4950 + 1.6 * 3000 / 4)


def test_bars_that_start_at_a_support_lack_their_force_beside_it():
    def status(anchored):
        bars = BAR | {"diameter": "20 mm", "anchored": anchored}
        wall = {"at": "150 mm", "permanent": "55 kN/m"}
        return run(slab(rib_bars=bars, line_loads=[wall])).status("fire_sagging")

    # Under the wall 8.8 kN·m/m acts. The bars give 18, but only 150/800 of that if they start at the support.
    assert (status(True), status(False)) == ("pass", "fail")


@pytest.mark.parametrize(
    ("L", "at", "G", "ignore_sheet"),
    [
        *((L, 0, 0, False) for L in (900, 2000, 6000)),
        *((2000, at, 2, False) for at in (700, 1300)),
        *((3000, at, 55, False) for at in (150, 2850)),
        *((1000, at, 500, False) for at in (450, 550)),
        *((6000, at, 80, False) for at in (790, 1000, 5210)),
        *((2000, at, 2, True) for at in (700, 1300)),
        *((2000, at, 200, True) for at in (10, 1990)),
    ],
)
def test_the_critical_section_beside_bars_that_start_at_a_support(L, at, G, ignore_sheet):
    loads = [{"at": f"{at} mm", "permanent": f"{G} kN/m"}] if G else None
    bars = BAR | {"diameter": "20 mm"}
    result = run(slab(span=f"{L} mm", rib_bars=bars, line_loads=loads, fire={"ignore_sheet": ignore_sheet}))
    *sheet_forces, bar_force = [row["Force"] for row in result.table("Steel of D1 in fire")]

    x = np.append(np.arange(20, L - 19.9, 0.25), at or 20)
    M = 4.4e-3 * x * (L - x) / 2 + G * np.minimum(x * (L - at), at * (L - x)) / L
    developed = np.minimum(np.minimum(x, L - x) / (40 * 20), 1)
    expected = (M / hot_moment(bar_force * developed, sheet_forces)).max()
    assert result.utilisation("fire_sagging") == approx(expected)


def test_what_the_method_leaves_out_is_said():
    result = run(slab())
    assert "neither shear nor bond" in result.findings("fire_simple_spans")[0]
    assert result.findings("fire_integrity")
    assert result.findings("fire_effective_thickness")
    assert not result.findings("low_fire_load")
    assert run(slab(ruleset="ec4-uk")).findings("fire_annex_d_barred")


def test_the_cautions():
    result = run(slab())
    assert result.findings("fire_insulation_margin")
    assert "not seen" in result.findings("fire_annex_d")[0]
    assert "fire_bar_position" in result.conditions()
    assert not run(slab(60)).findings("fire_insulation_margin")
    assert run(slab(fire={"psi": 0.1})).findings("low_fire_load")


def test_the_effective_thickness_does_not_decide():
    # At 135 mm, t_i is 91.8 min, but h_eff is 98.6 mm against 100.
    result = run(slab(depth="135 mm"))
    assert result.status("fire_insulation") == "pass"
    assert result.findings("fire_insulation_methods_disagree")
    with_screed = run(slab(depth="135 mm", fire={"screed": "50 mm"}))
    assert calculation(with_screed, "Effective thickness")["h_eff,min"] == 80
    assert not with_screed.findings("fire_insulation_methods_disagree")


def test_a_thin_screed_counts_for_its_own_thickness():
    assert calculation(run(slab(fire={"screed": "8 mm"})), "Effective thickness")["h_eff,min"] == 92


def test_the_effective_thickness_of_a_deep_rib():
    result = run(slab(depth="125 mm", deck={"height": "80 mm"}))
    assert calculation(result, "Effective thickness")["h_eff"] == approx(45 * (1 + 0.75 * 163 / 207))


def test_a_topping_of_forty_millimetres_has_no_effective_thickness():
    exhibits = run(slab(depth="100 mm")).data["exhibits"]
    assert not [each for each in exhibits if "Effective thickness" in each["title"]]


@pytest.mark.parametrize("fire", [{"psi": 1.2}, {"period": "90"}, {"period": "90 h"}, {"period": None}])
def test_an_impossible_fire_is_refused(fire):
    assert problems(slab(fire=fire))


def test_a_laboratory_can_correct_a_row_of_a_table(tmp_path):
    row = {"rows": {"normal": [-38.8, 1.55, -12.6, 0.33, -735, 48]}}
    write(tmp_path, {"extends": "ec4", "rules": {"fire_insulation": {"table": row}}}, "own.yaml")
    result = run(write(tmp_path, slab() | {"rulesets": ["own.yaml"], "coefficients": {}}))
    assert result.sides("fire_insulation")[1] / 60 == rounds_to("89.573")
    assert result.check("fire_insulation")["source"] == "unchecked"
    assert [change["value"]["value"] for change in result.data["changed_numbers"]] == [-38.8]


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ({"rows": {"norml": [1] * 6}}, "unknown row"),
        ({"rows": {"normal": [1] * 5}}, "5 numbers, for 6 columns"),
        ({"rows": {"normal": ["1 mm"] * 6}}, "wrong kind of unit"),
        ({"columns": ["a"], "rows": {}}, "must stay as they are"),
    ],
)
def test_a_faulty_table_is_refused(tmp_path, table, cause):
    write(tmp_path, {"extends": "ec4", "rules": {"fire_insulation": {"table": table}}}, "own.yaml")
    (problem,) = problems(write(tmp_path, slab() | {"rulesets": ["own.yaml"], "coefficients": {}}))
    assert cause in str(problem)
