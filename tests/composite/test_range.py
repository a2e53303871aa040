"""The tested range: its tolerance on depth, its concrete, and the bound outside its shear spans."""

import pytest
from pytest import approx

from programmes import BS, CODES, EC4, SDI, programme, resistance, series
from slabcert.reading.certified.rules import certified_options
from support import cells, load, run, with_design

every_code = pytest.mark.parametrize("code", CODES)
LIGHT = {"concrete_type": "lightweight", "unit_weight": "18 kN/m3", "concrete_modulus": "20 GPa"}


@every_code
def test_a_design_is_as_deep_as_the_specimens_within_3_percent(code):
    results = {h: run(with_design(programme(code), depth=f"{h} mm")) for h in (135.7, 135.9, 144.1, 144.3)}
    deeper = "not_assessed" if code == SDI else "pass"
    assert [r.status("tested_range") for r in results.values()] == ["not_assessed", "pass", "pass", deeper]
    assert [bool(r.findings("deeper_than_tested")) for r in results.values()] == [
        False,
        False,
        False,
        code != SDI,
    ]


@every_code
@pytest.mark.parametrize(("span", "L_t", "share"), [(1.6, 500, 1), (4.4, 1000, 1000 / 1100)])
def test_the_bound_outside_the_tested_shear_spans(code, span, L_t, share):
    design = {"span": f"{span} m", "imposed_load": "0.5 kN/m2", "finishes": "0 kN/m2", "props": 2}
    assert run(with_design(programme(code), **design)).unmet() == {"longitudinal_shear", "tested_range"}
    result = run(with_design(programme(code, outside_range="bound"), **design))
    assert result.sides("longitudinal_shear")[1] == approx(share * resistance(code, 200, 0.1, L_t))
    assert (result.verdict, bool(result.findings("bounded_outside_range", "D1"))) == ("pass", True)


@every_code
def test_a_negative_intercept_has_no_bound_beyond_the_longest(code):
    data = programme(code, series(330, -0.02), outside_range="bound")
    light = {"imposed_load": "0.5 kN/m2", "finishes": "0 kN/m2", "props": 2}
    assert run(with_design(data, span="4.1 m", **light)).unmet() == {"longitudinal_shear", "tested_range"}
    assert run(with_design(data, span="1.9 m", **light)).verdict == "pass"


def test_with_a_negative_slope_the_line_is_the_bound_below_the_shortest():
    data = with_design(programme(SDI, series(-50, 0.4), outside_range="bound"), span="1.6 m")
    assert run(data).sides("longitudinal_shear")[1] == approx(resistance(SDI, -50, 0.4, 400))


@every_code
@pytest.mark.parametrize("change", [{"depth": "130 mm"}, {"thickness": "0.9 mm"}])
def test_the_bound_is_only_for_the_shear_span(code, change):
    data = with_design(programme(code, outside_range="bound"), span="1.6 m", **change)
    assert run(data).status("longitudinal_shear") == "not_assessed"


def test_partial_connection_is_bounded_by_the_force_at_the_longest():
    def steps(**options):
        data = with_design(programme(EC4, connection="partial_connection", **options), span="4.4 m")
        return {step["symbol"]: step["value"] for step in run(data).check("longitudinal_shear")["steps"]}

    bounded = steps(outside_range="bound")
    assert bounded["N_c"] == approx(steps()["τ_u,Rd"] * 1000 / 1100 * bounded["L_x"])


def test_a_bounded_cell_is_marked():
    data = programme(EC4, outside_range="bound")
    data["tables"] = {"spans": ["3 m", "4.2 m"], "depths": ["140 mm"], "thicknesses": ["1 mm"]}
    marks = [(cell["status"], "bounded_outside_range" in cell["warnings"]) for cell in cells(data)]
    assert marks == [("pass", False), ("pass", True)]


@every_code
@pytest.mark.parametrize(
    ("tested", "verdict"),
    [
        ({"type": "normal"}, "incomplete"),
        ({"type": "lightweight", "unit_weight": "24 kN/m3"}, "incomplete"),
        ({"type": "lightweight", "unit_weight": "18 kN/m3"}, "pass"),
        ({"type": "lightweight"}, "pass"),
    ],
)
def test_only_lightweight_tests_cover_a_lightweight_design(code, tested, verdict):
    data = with_design(programme(code), **LIGHT)
    data["concrete"] |= tested
    assert run(data).verdict == verdict


@every_code
@pytest.mark.parametrize(("stated", "weight"), [("normal", 18), (None, 18), ("lightweight", 24)])
def test_a_type_that_the_density_denies_passes_nothing_that_depends_on_it(code, stated, weight):
    data = with_design(programme(code), **LIGHT | {"concrete_type": stated, "unit_weight": f"{weight} kN/m3"})
    data["concrete"]["type"] = "lightweight"
    assert run(data).unmet() >= {"concrete_type", "longitudinal_shear", "vertical_shear", "deflection"}


@pytest.mark.parametrize(
    ("code", "light", "normal"),
    [(EC4, "19.99 kN/m3", "20 kN/m3"), (BS, "19.99 kN/m3", "20 kN/m3"), (SDI, "130 pcf", "130.1 pcf")],
)
def test_where_lightweight_begins(code, light, normal):
    assert "concrete_type" in run(with_design(programme(code), unit_weight=light)).unmet()
    assert run(with_design(programme(code), unit_weight=normal)).verdict == "pass"


def test_declared_coefficients_serve_lightweight_concrete_on_a_condition():
    data = with_design(programme(EC4), **LIGHT)
    del data["specimens"]
    declared = {"m": "150 MPa", "k": "0.05 MPa", "slip_stress": "0.3 MPa"}
    data["coefficients"] = {EC4: declared | {"shortest_shear_span": "0.5 m", "longest_shear_span": "1 m"}}
    result = run(data)
    assert result.verdict == "pass"
    assert "lightweight_tests" in result.conditions()


@every_code
def test_a_light_dry_density_is_lightweight_too(code):
    assert "concrete_type" in run(with_design(programme(code), dry_density="16 kN/m3")).unmet()


@pytest.mark.parametrize(("weight", "unmet"), [(2.49, {"stated_density"}), (2.5, set())])
def test_a_declared_self_weight_must_agree_with_the_stated_density(weight, unmet):
    # 95 % of 25 kN/m³ on 105.0 mm of concrete is 2.493 kN/m².
    assert (
        run(with_design(programme(EC4), unit_weight="25 kN/m3", self_weight=f"{weight} kN/m2")).unmet()
        == unmet
    )


def beside_a_support(at, imposed):
    return {"at": f"{at} mm", "imposed": f"{imposed} kN/m"}


def under_a_line_load(**options):
    """With every load, L_s = M/V is inside the tests. Without the uniform imposed load it is under 500 mm."""
    return with_design(programme(EC4, **options), line_loads=[beside_a_support(200, 8)])


def test_one_load_case_outside_the_tests_withholds_the_pass():
    result = run(under_a_line_load())
    assert result.utilisation("longitudinal_shear") < 1
    assert result.status("longitudinal_shear") == result.status("tested_range") == "not_assessed"


@pytest.mark.parametrize(
    ("options", "finding"),
    [
        ({}, "outside_tested_range"),
        ({"outside_range": "bound"}, "bounded_outside_range"),
        ({"extrapolate": True}, "extrapolated"),
    ],
)
def test_the_load_case_that_is_outside_the_tests_is_named_once(options, finding):
    (message,) = run(under_a_line_load(**options)).findings(finding)
    assert message.count("without the uniform imposed load") == 1


@pytest.mark.parametrize(("span", "at", "side"), [(1800, 100, "is under"), (4400, 2200, "is over")])
def test_of_many_load_cases_outside_the_tests_the_furthest_is_named(span, at, side):
    """The less uniform load there is, the more the line load draws the shear span towards its own place."""
    data = with_design(programme(EC4), span=f"{span} mm", line_loads=[beside_a_support(at, 2)])
    (message,) = run(data).findings("outside_tested_range")
    assert message.count(side) == 1
    assert "without the uniform imposed load" in message


@every_code
@pytest.mark.parametrize("loads", [None, [beside_a_support(1500, 1)]])
def test_thicknesses_that_share_no_shear_span_cover_no_load_case_between_them(code, loads):
    specimens = [*series(t=0.8, spans=(500, 700)), *series(t=1.2, spans=(800, 1000))]
    result = run(with_design(programme(code, specimens), line_loads=loads))
    assert result.status("longitudinal_shear") == result.status("tested_range") == "not_assessed"
    assert "outside_range" not in result.check("tested_range")["message"]


@pytest.mark.parametrize(("L_s", "L_t"), [(640, 600), (760, 800), (900, 900)])
def test_in_a_gap_between_tested_shear_spans_the_bound_starts_from_the_nearer_side(L_s, L_t):
    spans = {0.8: (800, 1000), 1.0: (500, 600), 1.2: (800, 1000)}
    specimens = [s for t in spans for s in series(t=t, spans=spans[t])[2:4]]
    result = run(with_design(programme(SDI, specimens, outside_range="bound"), span=f"{4 * L_s} mm"))
    bound = resistance(SDI, 200, 0.1, L_t) * min(L_t / L_s, 1)
    assert result.sides("longitudinal_shear")[1] == approx(bound)


@pytest.mark.parametrize(
    ("intercept", "changes", "is_offered"),
    [
        (0.1, {"span": "4.4 m"}, True),
        (0.1, {}, False),
        (0.1, {"depth": "120 mm"}, False),
        (0.1, {"span": "4.4 m", "cylinder_strength": None, "thickness": "1.1 mm"}, False),
        (-0.02, {"span": "4.4 m"}, False),
    ],
)
def test_the_bound_is_suggested_only_where_there_is_one(intercept, changes, is_offered):
    result = run(with_design(programme(EC4, series(330, intercept)), **changes))
    assert ("`outside_range: bound`" in result.check("tested_range")["message"]) == is_offered


def test_a_covered_design_says_what_is_covered():
    message = run(programme(EC4)).check("tested_range")["message"]
    assert all(name in message for name in ("sheet thickness", "depth", "shear span"))


def test_a_range_that_is_only_unknown_gives_no_warning_that_the_design_is_outside_it():
    data = programme(EC4)
    del data["deck"]["yield_results"]
    result = run(data)
    assert result.status("tested_range") == "not_assessed"
    assert not result.findings("outside_tested_range")


def test_a_specimen_of_unknown_thickness_leaves_the_range_unknown():
    data = with_design(programme(EC4), thickness="1 mm")
    del data["deck"]["thickness"], data["specimens"][-1]["thickness"]
    assert run(data).status("tested_range") == "not_assessed"


def test_a_slab_as_deep_as_the_deepest_specimen_gets_no_warning_of_depth():
    data = programme(EC4, [*series(), *series(depth=160, prefix="deep")])
    assert not run(with_design(data, depth="160 mm")).findings("deeper_than_tested")


def test_a_certificate_neither_passes_on_nor_fixes_the_bound_outside_the_tests():
    (of_the_laboratory,) = load(programme(EC4, outside_range="bound")).selections
    ruleset = of_the_laboratory.ruleset
    assert "outside_range" not in certified_options(ruleset, {}, of_the_laboratory)
    assert "outside_range" not in certified_options(ruleset, {"outside_range": "withhold"}, of_the_laboratory)
