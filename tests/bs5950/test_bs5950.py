"""Expected values are the reference cases' (separate arithmetic), or are worked here in N and mm."""

import math

import numpy as np
import pytest
from pytest import approx

from support import example, run, write

L, d, h_c, ribs = 3000, 107, 82, 82 / 207
g = 2400 * 9.80665e-9 * (h_c + 58 * ribs) + 0.11e-3
w = 1.4 * (g + 1.2e-3) + 1.6 * 2.5e-3


def under_bs(name, options=None, **changes):
    data = example(name) | {"rulesets": [{"id": "bs-5950-4", "options": options or {}}]}
    data["designs"][0] |= changes
    return data


def design(**changes):
    return run(under_bs("bs-synthetic", **changes))


def test_six_slabs():
    result = run(under_bs("six-slabs"))
    assert (result.fits["all"]["mr"], result.fits["all"]["kr"]) == approx((129.135, 0.0048083), rel=1e-5)
    assert result.sides("longitudinal_shear") == approx((16.192, 21.710), abs=5e-4)
    assert (result.sides("cycles"), result.verdict) == ((10000, 5000), "fail")
    assert result.status("longitudinal_shear") == "not_assessed"


def test_novalosa_has_eight_tests_cylinders_and_both_readings_of_a_negative_intercept():
    origin, kept = run(under_bs("novalosa")), run(under_bs("novalosa", {"negative_k": "keep"}))
    assert (origin.fits["all"]["mr"], origin.fits["all"]["kr"]) == approx((84.155, 0), abs=5e-4)
    assert (kept.fits["all"]["mr"], kept.fits["all"]["kr"]) == approx((348.281, -0.056180), rel=1e-5)
    assert {row["Line"] for row in kept.table("The lines")} >= {"Through the origin", "Reduction line"}
    assert origin.findings("cube_from_cylinder", "series")
    assert "concrete strength" in kept.check("tested_range")["message"]


def test_an_option_adds_the_slabs_weight():
    shear = np.array([52.4, 49.8, 54.1, 112.6, 105.9, 109.3]) + np.repeat([13.3, 7.4], 3)
    slope, _ = np.polyfit(1.39 / np.repeat([1000, 450], 3), shear * 500 / (1035 * d), 1)
    assert run(under_bs("six-slabs", {"add_slab_weight": True})).fits["all"]["mr"] == approx(0.85 * slope)


def test_area_and_cube_strength_count_only_a_tenth_beyond_the_tests():
    data = under_bs("six-slabs", thickness="1.2 mm", cube_strength="50 MPa")
    data["deck"]["other_sheets"] = [{"thickness": "1.2 mm", "area": "1680 mm2/m"}]
    expected = d * (129.135 * 1.1 * 1.39 / 800 + 0.0048083 * math.sqrt(1.1 * 34.2)) / 1.25
    assert run(data).sides("longitudinal_shear")[1] == approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("spoil", "check"),
    [
        (lambda data: data["specimens"][0].update(failure_mode="flexure"), "groups"),
        (lambda data: data["specimens"][3].update(shear_span="449 mm"), "specimen_shear_span"),
        (lambda data: data["specimens"][0].update(cycles=9999), "cycles"),
        (lambda data: data["specimens"][0].update(loading="static", cycles=0), "all_cycled"),
        (lambda data: data["concrete"].update(cube_results=["24.9 MPa"]), "tested_concrete"),
    ],
)
def test_each_requirement_on_the_series(spoil, check):
    data = under_bs("bs-synthetic")
    spoil(data)
    result = run(data)
    assert (result.status(check), result.status("longitudinal_shear")) == ("fail", "not_assessed")


def test_the_complete_example_passes():
    assert design().verdict == "pass"


def test_moment():
    T = 0.93 * 320 * 1.39
    assert design().sides("flexure") == approx((w * L**2 / 8, T * (d - T / (0.45 * 37) / 2)))
    assert design(cube_strength="15 MPa").sides("flexure")[1] == approx(0.45 * 15 * 0.45 * d * 0.775 * d)
    assert design(depth="333 mm").sides("flexure")[1] == approx(T * 0.95 * 300)


def test_hogging():
    T, bars = 0.87 * 460 * 0.3, {"area": "300 mm2/m", "from_top": "25 mm", "yield_strength": "460 MPa"}
    expected = w * L**2 / 8, T * (115 - T / (0.45 * 37 * ribs) / 2)
    assert design(position="internal", top_bars=bars).sides("hogging") == approx(expected)


def v_c(percent, f_cu):
    return 0.79 * percent ** (1 / 3) * (400 / d) ** 0.25 * (f_cu / 25) ** (1 / 3) / 1.25


def test_vertical_shear_with_both_of_its_caps():
    assert design(cube_strength="50 MPa").sides("vertical_shear") == approx(
        (w * L / 2, v_c(3, 40) * ribs * d)
    )


def test_vertical_shear_of_a_deep_slab_takes_the_steel_in_its_ribs():
    rib_area = ribs * 200
    stress = 0.79 * (139 / rib_area) ** (1 / 3) * (400 / 200) ** 0.25 * (37 / 25) ** (1 / 3) / 1.25
    assert design(depth="233 mm").sides("vertical_shear")[1] == approx(stress * rib_area)


def test_punching():
    result = design(point_loads=[{"at": "1 m", "permanent": "5 kN", "length": "100 mm", "width": "100 mm"}])
    perimeter = 2 * math.pi * h_c + 400 + 4 * (d - h_c)
    assert result.sides("punching") == approx((7000, v_c(139 / d, 37) * perimeter * h_c))


def test_deflections():
    n, A = 12, 1.39
    y = -n * A + math.sqrt((n * A) ** 2 + 2 * n * A * d)
    parts = [(h_c / n, 41, h_c**3 / 12 / n), (58 * ribs / n, 111, ribs * 58**3 / 12 / n), (A, d, 740)]
    centre = sum(a * y for a, y, _ in parts) / sum(a for a, _, _ in parts)
    I = (sum(own + a * (y - centre) ** 2 for a, y, own in parts) + y**3 / 3 / n + A * (d - y) ** 2 + 740) / 2
    flexibility = 5 * L**4 / (384 * 205000 * I)
    assert design().sides("deflection") == approx((2.5e-3 * flexibility, L / 350))
    assert design().sides("total_deflection") == approx(((g + 3.7e-3) * flexibility, 12))
    assert design(span="7.5 m").sides("deflection")[1] == 20


def test_a_short_bare_sheet_takes_a_heavier_construction_load():
    result = design(span="2 m", props=0)
    assert result.sides("sheet_sagging") == approx(((1.4 * g + 1.6 * 2.25e-3) * 2000**2 / 8, 0.93 * 6400))
    assert (result.sides("minimum_depth")[0], result.sides("minimum_topping")[0]) == (90, 50)


def test_declared_coefficients_need_the_tested_concrete():
    data = under_bs("bs-synthetic")
    del data["specimens"]
    declared = {"mr": "120 MPa", "kr": 0.01, "shortest_shear_span": "0.45 m", "longest_shear_span": "1 m"}
    data["coefficients"] = {"bs-5950-4": declared}
    assert run(data).check("tested_range")["missing"] == ["coefficients.bs-5950-4.tested_cube_strength"]
    declared["tested_cube_strength"] = "30 MPa"
    result = run(data)
    assert result.sides("longitudinal_shear")[1] == approx(
        d * (120 * 1.39 / 750 + 0.01 * math.sqrt(33)) / 1.25
    )
    assert result.verdict == "pass"


@pytest.mark.parametrize(
    ("change", "check"),
    [
        ({"width": "599 mm", "self_weight": "6 kN"}, "specimen_width"),
        ({"depth": "346 mm"}, "specimen_width"),
        ({"width": "1000 mm"}, "full_panel"),
        ({"cycling_time": "179 min"}, "cycling_time"),
        ({"cycle_upper_load": "16.4 kN"}, "cycle_upper_load"),
    ],
)
def test_each_rule_of_the_set_up(change, check):
    data = under_bs("bs-synthetic")
    data["specimens"][0] |= change
    result = run(data)
    assert (result.status(check), result.status("longitudinal_shear")) == ("fail", "not_assessed")


def test_cycles_of_little_range_get_a_warning():
    data = under_bs("bs-synthetic")
    assert not run(data).findings("narrow_cycles")
    data["specimens"][0]["cycle_lower_load"] = "14 kN"
    assert run(data).findings("narrow_cycles")[0].endswith(": A1.")


@pytest.mark.parametrize(("concrete_type", "least"), [("normal", 25), ("lightweight", 20)])
def test_the_least_concrete(concrete_type, least):
    assert design(concrete_type=concrete_type).sides("concrete_class") == (least, 37)


@pytest.mark.parametrize(("f_cu", "status"), [(27.3, "not_assessed"), (27.4, "pass")])
def test_the_concrete_is_at_least_four_fifths_of_the_tested(f_cu, status):
    assert design(cube_strength=f"{f_cu} MPa").status("tested_range") == status


def test_lightweight_concrete_has_four_fifths_of_the_shear():
    assert design(concrete_type="lightweight").sides("vertical_shear")[1] == approx(
        0.8 * v_c(3, 37) * ribs * d
    )


@pytest.mark.parametrize("name", ["factor", "concrete_shear_coefficient"])
def test_a_laboratory_may_set_a_number_by_its_earlier_name(tmp_path, name):
    rules = {"vertical_shear": {"numbers": {name: 0.79 / 2}}}
    write(tmp_path, {"extends": "bs-5950-4", "rules": rules}, "mine.yaml")
    halved = run(write(tmp_path, example("bs-synthetic") | {"rulesets": ["mine.yaml"]}))
    installed = run(example("bs-synthetic"))
    assert halved.sides("vertical_shear")[1] == approx(installed.sides("vertical_shear")[1] / 2)
