"""J. Lahuerta, "Enseñanzas del ensayo de un forjado". Expected values are the paper's, or worked here."""

import pytest
from pytest import approx

import slabcert
from slabcert.plugin import Term, Value, units
from slabcert_allowable.end_walls import edge_stresses
from support import EXAMPLES, example, load, pdf_text, run

KG_CM2 = 9.80665e-2
KG_M2 = 9.80665e-6
KG_M = 9.80665e-3
KG = 9.80665


def under(ruleset):
    return run(example("almendrales"), ruleset)


def fitted(name, ruleset="es-lahuerta"):
    return under(ruleset).fits["all"][name]


def test_the_instruccion_allows_2200_with_crack_precautions():
    data = example("almendrales")
    data["rulesets"] = [{"id": "es-1941", "options": {"crack_precautions": True}}]
    result = run(data)
    assert result.sides("steel_stress")[1] == approx(2200 * KG_CM2)
    assert result.status("steel_stress") == "pass"
    assert result.fits["all"]["customary_steel"] == approx(1800 * KG_CM2)
    assert result.findings("concrete_grade_waived")


def test_without_precautions_the_concrete_governs():
    result = under("es-1941")
    assert result.sides("steel_stress")[1] == approx(1530 * KG_CM2)
    assert [row["Limit"] for row in result.table("Limits on") if row["Governs"]] == ["Cube strength"]
    # The paper rounds 258.8 to 260.
    assert fitted("required_cube", "es-1941") == approx(4400 / 17 * KG_CM2)
    assert result.sides("concrete_grade") == approx((4400 / 17 * KG_CM2, 180 * KG_CM2))


def test_his_own_design_passes_at_exactly_its_limits():
    result = under("es-lahuerta")
    for check_id, limit in (("steel_stress", 2200), ("concrete_hogging", 75), ("shear_stress", 4.3)):
        assert result.sides(check_id) == approx((limit * KG_CM2, limit * KG_CM2))
        assert result.status(check_id) == "pass"
    assert (fitted("safety_on_yield"), fitted("safety_on_rupture")) == approx((2, 2.5))


def test_exposed_it_would_need_a_cube_of_220():
    data = example("almendrales")
    data["floor"]["exposed"] = True
    result = run(data)
    assert result.sides("cracking") == approx((220 * KG_CM2, 180 * KG_CM2))
    assert result.status("cracking") == "fail"
    assert fitted("exposed_cube") == approx(220 * KG_CM2)


def test_din_gives_ribs_2000_at_best_and_asks_for_a_cube_of_225():
    result = under("din-1045-1943")
    assert fitted("best_steel", "din-1045-1943") == approx(2000 * KG_CM2)
    assert result.sides("concrete_grade") == approx((225 * KG_CM2, 180 * KG_CM2))
    assert result.sides("steel_stress")[1] == approx(1400 * KG_CM2)
    assert result.status("steel_stress") == result.status("concrete_grade") == "fail"
    assert result.findings("concrete_not_qualified")


@pytest.mark.parametrize(
    ("ruleset", "on_yield", "on_tensile", "on_cube"),
    [
        ("din-1045-1943", 0.52, 0.84, 9.8),
        # The paper prints 2200/300 as 7.4.
        ("sia-162-1951", 0.63, 0.83, 7.3),
        ("rd-2229-1940", 0.65, 0.52, 8.9),
        ("cp-114-1948", 0.50, 0.86, None),
    ],
)
def test_his_comparison_of_the_codes(ruleset, on_yield, on_tensile, on_cube):
    values = under(ruleset).fits["all"]
    assert round(values["code_stress_to_yield"], 2) == on_yield
    assert round(values["code_yield_to_tensile"], 2) == on_tensile
    assert (round(values["code_stress_to_cube"], 1) if "code_stress_to_cube" in values else None) == on_cube


def test_computed_and_measured_deflections():
    rows = under("es-lahuerta").table("Cycles of")
    assert [round(rows[0][column], 1) for column in ("Computed, clear", "Computed, full")] == [8.6, 9.1]
    assert under("es-lahuerta").sides("test_deflection", "cycles[2]") == approx((4, 8.6), abs=0.05)
    assert [round(100 * row["Residual share"]) for row in rows[:4]] == [33, 43, 0, 0]


def test_the_second_cycle_is_reported_beside_the_first():
    din = under("din-1045-1943")
    own = under("es-lahuerta")
    assert [check["status"] for check in din.checks("recovery")] == ["fail", "pass", "pass"]
    assert [check["status"] for check in own.checks("recovery")] == ["not_applicable", "pass", "pass"]
    assert "cycle 2" in din.findings("repeated_cycle")[0]


def test_failure_load_and_as_built_design_load():
    assert fitted("total_failure_load") == approx(690 * KG_M2)
    assert round(fitted("safety_factor"), 2) == 2.09
    assert fitted("as_built_load") == approx(276 * KG_M2)
    assert round(100 * fitted("shortfall"), 1) == 16.4
    assert under("es-lahuerta").status("as_built_load") == "fail"


def test_figure_10():
    assert fitted("stiffness") == approx(225 * KG_M2 / 4)
    assert round(fitted("self_weight_deflection")) == 2
    assert round(fitted("yield_deflection")) == 22
    assert round(fitted("floor_softening"), 1) == 2.2
    assert round(fitted("steel_softening"), 2) == 1.95


def test_the_linear_range_ends_about_30_percent_above_the_as_built_design_load():
    # In mm, 10 % above the line: 0.58667 to spare at 330 kg/m², and 0.53333 too much at 375.
    assert fitted("linear_limit") == approx((330 + 45 * 0.58667 / 1.12) * KG_M2, rel=1e-5)
    assert round(fitted("linear_limit") / fitted("as_built_load"), 1) == 1.3


def test_the_three_hinges_and_the_wall():
    half = (4.08 - 0.125 - 0.45) / 2
    load = 690 * half
    e = (350 + load * 0.125) / load
    assert fitted("collapse_half_length") == approx(1000 * half)
    assert fitted("collapse_wall_load") == approx(load * KG_M)
    assert round(fitted("collapse_steel_stress") / KG_CM2) == 5476
    assert round(fitted("collapse_wall_moment") / KG, -1) == 500
    assert round(fitted("collapse_wall_eccentricity") / 10) == 41
    assert fitted("collapse_wall_compression") == approx(load / 2500 * (1 + 6 * e / 0.25) * KG_CM2)
    assert fitted("collapse_wall_tension") == approx(load / 2500 * (1 - 6 * e / 0.25) * KG_CM2)


def test_the_wall_from_his_rounded_figures():
    N = Term(1220 * KG_M)
    stresses = edge_stresses(N, N * 410, Value(250, units.LENGTH))
    assert [round(stress.value / KG_CM2, 2) for stress in stresses] == [5.29, -4.31]


def test_the_report_shows_the_test_in_kg_and_cm_and_says_that_the_codes_are_withdrawn(tmp_path):
    campaign = load(EXAMPLES / "almendrales.yaml", rulesets=["es-lahuerta"])
    slabcert.write_report(slabcert.evaluate(campaign), tmp_path / "report.pdf")
    text = pdf_text(tmp_path / "report.pdf")
    for words in ("withdrawn", "2200 kg/cm²", "276 kg/m²", "Load against deflection", "Cycle 3"):
        assert words in text
