"""Which thicknesses and segments serve a design, where some are lacking or there are more than two."""

import pytest
from pytest import approx

import slabcert
from programmes import BS, CODES, EC4, SDI, d, programme, resistance, series
from support import load, run, with_design

SPANS = {"shortest_shear_span": "500 mm", "longest_shear_span": "1 m"}
M_AND_K = {"m": "150 MPa", "k": "0.05 MPa"}


def declared(block):
    data = programme(EC4)
    del data["specimens"]
    return data | {"coefficients": {EC4: block}}


def segmented(code, **groups):
    data = programme(code, [s for group in groups.values() for s in group])
    return data | {"segments": {name: [s["id"] for s in group] for name, group in groups.items()}}


def test_of_three_thicknesses_only_the_two_beside_the_design_serve_it():
    specimens = [*series(200, t=0.8), *series(300, t=1.0), *series(100, t=1.2)]
    result = run(with_design(programme(EC4, specimens), thickness="0.9 mm"))
    assert result.sides("longitudinal_shear")[1] == approx(resistance(EC4, 200, 0.1, 750, 0.9 / 0.8))
    assert not result.findings("thicker_than_tested")


def test_a_sheet_thinner_than_tested_is_set_beside_the_thinnest_alone_and_cannot_pass():
    result = run(with_design(programme(EC4, [*series(), *series(100, t=1.2)]), thickness="0.9 mm"))
    assert result.sides("longitudinal_shear")[1] == approx(resistance(EC4, 200, 0.1, 750, 0.9))
    assert result.status("longitudinal_shear") == "not_assessed"


@pytest.mark.parametrize(("code", "warns"), [(EC4, True), (BS, True), (SDI, False)])
def test_a_thicker_sheet_gets_a_warning_if_the_code_credits_its_area(code, warns):
    result = run(with_design(programme(code), thickness="1.2 mm"))
    assert result.status("tested_range") == "pass"
    assert bool(result.findings("thicker_than_tested")) == warns


@pytest.mark.parametrize(("thicknesses", "cited"), [((1.0,), False), ((1.0, 1.2), True)])
def test_the_rule_on_families_is_cited_only_if_there_are_several(thicknesses, cited):
    data = programme(EC4, [s for t in thicknesses for s in series(t=t)])
    (result,) = slabcert.evaluate(load(data)).results
    assert ("families" in result.rules_read) == cited


@pytest.mark.parametrize(
    ("block", "item", "fits"),
    [(SPANS, {}, ["all t=1.2mm"]), (M_AND_K, SPANS, ["all t=1mm", "all t=1.2mm"])],
)
def test_the_decks_own_thickness_is_declared_only_by_coefficients_of_its_own(block, item, fits):
    by_thickness = [M_AND_K | item | {"thickness": "1.2 mm"}]
    assert list(run(declared(block | {"by_thickness": by_thickness})).fits) == fits


def test_a_range_that_neither_a_thickness_nor_its_block_gives_is_asked_of_the_thickness():
    item = M_AND_K | {"thickness": "1 mm", "shortest_shear_span": "500 mm"}
    missing = run(declared({"by_thickness": [item]})).check("tested_range")["missing"]
    assert missing == ["coefficients.ec4.by_thickness[1].longest_shear_span"]


def beside_a_segment_of_one_shear_span(code):
    near = series(depth=130, spans=(730, 770), prefix="n")
    return run(segmented(code, near=near, far=series(150, depth=120, prefix="f")))


@pytest.mark.parametrize("code", [EC4, BS])
def test_a_segment_that_covers_the_design_but_gives_no_line_withholds_the_pass(code):
    assert beside_a_segment_of_one_shear_span(code).status("segment_shear") == "not_assessed"


def test_under_sdi_a_segment_with_no_line_gives_way_to_the_next():
    limit = beside_a_segment_of_one_shear_span(SDI).sides("segment_shear")[1]
    assert limit == approx(resistance(SDI, 150, 0.1, 750))


def test_a_segment_outside_its_shear_spans_does_not_displace_one_that_covers_the_design():
    near = series(depth=130, spans=(500, 600), prefix="n")
    data = segmented(EC4, near=near, far=series(150, depth=120, prefix="f"))
    assert run(data).sides("segment_shear")[1] == approx(resistance(EC4, 150, 0.1, 750))


@pytest.mark.parametrize(("code", "slopes"), [(EC4, []), (SDI, [150])])
def test_only_sdi_holds_a_design_to_another_segment_as_deep_as_its_own(code, slopes):
    data = segmented(code, a=series(prefix="a"), b=series(150, prefix="b"))
    limits = [
        check["limit"]["value"] for check in run(with_design(data, segment="a")).checks("segment_shear")
    ]
    assert limits == approx([resistance(code, slope, 0.1, 750) for slope in slopes])


@pytest.mark.parametrize("code", CODES)
def test_a_design_cannot_pass_on_a_segment_whose_specimens_are_all_excluded(code):
    excluded = [s | {"excluded": "Wrong mix"} for s in series(prefix="x")]
    data = with_design(segmented(code, sound=series(), void=excluded), segment="void")
    assert run(data).status("longitudinal_shear") == "not_assessed"


def test_a_design_rests_on_its_own_family_and_the_series_and_on_no_other_family():
    namesake, *thick = series(t=1.2)
    data = programme(EC4, [*series(), namesake | {"id": "series"}, *thick])
    (result,) = slabcert.evaluate(load(data)).results
    (check,) = (check for check in result.checks if check.id == "longitudinal_shear")
    assert check.unrelated == {"all t=1.2mm", *(s["id"] for s in thick)}


def test_a_line_that_lacks_a_fact_asks_for_that_fact_alone():
    data = programme(SDI)
    del data["specimens"][0]["failure_load"], data["concrete"]["cylinder_results"]
    result = run(data)
    for check_id in ("longitudinal_shear", "tested_range"):
        assert result.check(check_id)["missing"] == ["specimens[1.0-500-0].failure_load"]


@pytest.mark.parametrize(
    ("method", "factors", "limit"),
    [("lrfd", (1.2, 1.6), 0.75), ("asd", (1, 1), 1 / 2)],
)
def test_the_line_is_set_against_the_loads_of_its_design_method(method, factors, limit):
    data = with_design(programme(SDI, design_method=method), self_weight="2.8 kN/m2")
    shear = (factors[0] * (2.8 + 1.2) + factors[1] * 2.5) * 3 / 2
    assert run(data).sides("longitudinal_shear") == approx((shear, limit * d * (200 / 750 + 0.1)))
    (result,) = slabcert.evaluate(load(data)).results
    assert factors in [(G.value, Q.value) for G, Q in result.load_factors["D1"] if Q is not None]


def test_a_segment_of_unknown_depth_may_be_as_deep_as_the_design_and_so_binds_it():
    unmeasured = series(prefix="u")
    del unmeasured[0]["depth"]
    checks = run(segmented(EC4, measured=series(), unmeasured=unmeasured)).checks("segment_shear")
    assert any("Segment unmeasured" in check["message"] for check in checks)


def test_a_range_alone_does_not_declare_the_decks_own_thinner_sheet():
    data = declared(SPANS | {"by_thickness": [M_AND_K | {"thickness": "1.2 mm"}]})
    assert run(data).status("tested_range") == "not_assessed"


@pytest.mark.parametrize(
    ("thicknesses", "subjects"), [((1.0,), ["series"]), ((1.0, 1.2), ["all t=1mm", "all t=1.2mm"])]
)
def test_each_thickness_is_checked_as_a_series_of_its_own(thicknesses, subjects):
    result = run(programme(EC4, [s for t in thicknesses for s in series(t=t)]))
    assert [check["subject"] for check in result.checks("shear_spans")] == subjects


@pytest.mark.parametrize(("thicknesses", "fits"), [((1.0, 1.2), 2), ((0.8, 1.0, 1.2), 1)])
def test_sdi_pools_three_thicknesses_but_not_two(thicknesses, fits):
    assert len(run(programme(SDI, [s for t in thicknesses for s in series(t=t)])).fits) == fits


def test_the_condition_on_lightweight_tests_needs_both_lightweight_concrete_and_a_declaration():
    assert not run(declared(M_AND_K | SPANS)).findings("lightweight_tests")
    assert not run(with_design(programme(EC4), concrete_type="lightweight")).findings("lightweight_tests")


def test_a_withheld_check_still_names_its_segment():
    data = segmented(EC4, weaker=series(150), deeper=series(depth=200, prefix="d"))
    for specimen in data["specimens"]:
        specimen.pop("cycles", None)
    check = run(data).check("segment_shear")
    assert check["status"] == "not_assessed"
    assert check["message"].startswith("Segment weaker: Within its limit, but cannot pass")
