"""Mesh, bearing and aggregate. The design is 140 mm deep, with a topping of 82 mm and ribs 82 mm wide."""

import pytest
from pytest import approx

import slabcert
from programmes import BS, CODES, EC4, SDI, programme
from support import load, problems, run, with_design

UK = "ec4-uk"
SIMPLE = {"position": "end", "design_as": "simple_spans"}
FLOOR = {"span": None, "position": None, "spans": ["3 m", "2.8 m", "3 m"]}


def design(code, **changes):
    return run(with_design(programme(code), **changes))


def required_area(code, condition, **changes):
    """In mm²/m, from the slot that tables read."""
    (result,) = slabcert.evaluate(load(with_design(programme(code), **changes))).results
    (finding,) = [finding for finding in result.stated_findings if finding.id == condition]
    assert finding.kind == "condition"
    return 1000 * finding.message.slots["area"].value


@pytest.mark.parametrize(
    ("code", "depth", "least"),
    [
        (EC4, 140, 80),
        (UK, 200, 80),
        (BS, 140, 82),
        (SDI, 140, 61.5),
        (SDI, 120, 59),
    ],
)
def test_the_mesh_is_a_condition_until_it_is_given(code, depth, least):
    assert required_area(code, "mesh", depth=f"{depth} mm") == approx(least)
    for area, status in ((least, "pass"), (least - 1, "fail")):
        result = design(code, depth=f"{depth} mm", mesh={"area": f"{area} mm2/m"})
        assert (result.status("mesh"), result.sides("mesh")) == (status, approx((least / 1000, area / 1000)))
        assert "mesh" not in result.conditions()


def test_bs_asks_for_its_mesh_across_the_span():
    assert design(BS).conditions()["mesh"].endswith("across the span.")
    assert design(EC4).conditions()["mesh"].endswith("each way.")


@pytest.mark.parametrize(("depth", "most"), [(140, 280), (200, 350)])
def test_the_spacing_stands_apart_from_the_area(depth, most):
    conditions = design(EC4, depth=f"{depth} mm", mesh={"area": "142 mm2/m"}).conditions()
    assert f"{most} mm" in conditions["mesh_spacing"]
    result = design(EC4, depth=f"{depth} mm", mesh={"spacing": "300 mm"})
    assert result.status("mesh_spacing") == ("pass" if most >= 300 else "fail")
    assert result.sides("mesh_spacing") == (300, most)
    assert "mesh" in result.conditions()


@pytest.mark.parametrize(
    ("code", "props", "least"),
    [
        (EC4, 0, 164),
        (EC4, 1, 328),
        (EC4, None, 328),
        (UK, 1, 328),
        (BS, 0, 140),
        (BS, 1, 140),
        (SDI, 1, 61.5),
    ],
)
def test_simple_spans_need_steel_over_their_supports(code, props, least):
    assert required_area(code, "support_mesh", props=props, **SIMPLE) == approx(least)


@pytest.mark.parametrize(
    ("changes", "is_needed"),
    [
        ({}, False),
        ({"design_as": "simple_spans"}, False),
        ({"design_as": "simple_spans", "position": None}, True),
        ({"position": None}, False),
        ({"position": "end"}, False),
        (FLOOR, False),
        (FLOOR | {"design_as": "simple_spans"}, True),
        (FLOOR | {"design_as": "simple_spans", "spans": ["3 m"]}, False),
    ],
)
def test_which_slabs_need_it(changes, is_needed):
    assert ("support_mesh" in design(EC4, **changes).conditions()) == is_needed


@pytest.mark.parametrize(
    ("mesh", "top_bars", "props", "status"),
    [
        (193, None, 0, "pass"),
        (193, None, 1, "fail"),
        (193, 335, 1, "pass"),
        (193, 193, 1, "fail"),
        (393, 100, 1, "pass"),
        (142, None, None, "fail"),
        (193, None, None, "not_assessed"),
        (393, None, None, "pass"),
    ],
)
def test_the_mesh_or_the_top_bars_serve_but_are_never_added(mesh, top_bars, props, status):
    bars = top_bars and {"area": f"{top_bars} mm2/m"}
    result = design(EC4, mesh={"area": f"{mesh} mm2/m"}, top_bars=bars, props=props, **SIMPLE)
    assert result.status("support_mesh") == status
    assert "support_mesh" not in result.conditions()
    assert ("mesh included" in result.check("support_mesh")["message"]) == (status == "fail")


@pytest.mark.parametrize(
    ("code", "material", "slab", "sheet"),
    [
        (EC4, "steel", 75, 50),
        (UK, "concrete", 75, 50),
        (EC4, "timber", 100, 70),
        (BS, "steel", 50, 50),
        (BS, "masonry", 70, 70),
    ],
)
def test_bearing_depends_on_the_support(code, material, slab, sheet):
    result = design(code, bearing={"material": material, "sheet": "60 mm"})
    assert f"at least {slab} mm." in result.conditions()["bearing_of_slab"].replace("\xa0", " ")
    assert result.sides("bearing_of_sheet") == (sheet, 60)
    assert result.verdict == ("pass" if sheet <= 60 else "fail")


@pytest.mark.parametrize(("length", "status"), [(74, "fail"), (75, "not_assessed"), (100, "pass")])
def test_a_support_of_unknown_material_may_be_masonry(length, status):
    result = design(EC4, bearing={"slab": f"{length} mm"})
    assert result.status("bearing_of_slab") == status
    assert all(figure in result.conditions()["bearing_of_sheet"] for figure in ("50 mm", "70 mm"))


@pytest.mark.parametrize(
    ("depth", "deck", "most"),
    [
        (110, {}, 20.8),
        (140, {}, 82 / 3),
        (140, {"rib_width": "120 mm"}, 31.5),
        (140, {"neck_width": "57 mm"}, 19),
    ],
)
def test_the_aggregate_must_fit_the_topping_and_the_ribs(depth, deck, most):
    data = with_design(programme(EC4), depth=f"{depth} mm")
    data["deck"] |= deck
    assert f"{most:.4g} mm" in run(data).conditions()["aggregate_size"]
    result = run(with_design(data, aggregate_size="20 mm"))
    assert result.sides("aggregate_size") == approx((20, most))
    assert result.status("aggregate_size") == ("pass" if most >= 20 else "fail")


def test_a_fact_that_a_code_has_no_rule_for_is_said_to_be_unchecked():
    result = design(SDI, bearing={"slab": "10 mm"}, aggregate_size="20 mm")
    assert len(result.findings("detail_not_checked")) == 2
    assert "Bearing lengths" in result.data["outside_scope"]
    assert "Bearing lengths" not in design(UK).data["outside_scope"]


@pytest.mark.parametrize(("code", "changes"), [(SDI, {}), (EC4, {"aggregate_size": "20 mm"})])
def test_a_fact_that_is_checked_or_not_given_is_not_called_unchecked(code, changes):
    assert not design(code, **changes).findings("detail_not_checked")


@pytest.mark.parametrize("code", CODES)
def test_a_floor_has_each_condition_once(code):
    findings = design(code, design_as="simple_spans", **FLOOR).data["findings"]
    ids = [finding["id"] for finding in findings if finding["kind"] == "condition"]
    assert ids.count("mesh") == ids.count("support_mesh") == 1
    assert len(ids) == len(set(ids))


def test_a_figure_that_cannot_be_worked_out_is_not_assessed():
    result = design(BS, depth=None)
    assert result.check("mesh")["missing"] == ["designs[D1].depth"]


@pytest.mark.parametrize(
    ("changes", "key", "cause"),
    [
        ({"mesh": {"from_top": "82 mm"}}, "mesh.from_top", "inside the topping"),
        ({"transverse_bars": {"from_top": "100 mm"}}, "transverse_bars.from_top", "inside the topping"),
        ({"mesh": {"area": "142 cm2/m"}}, "mesh.area", "check its unit"),
        ({"mesh": {"spacing": "200 m"}}, "mesh.spacing", "2 m"),
        ({"span": "1.2 m", "bearing": {"slab": "1.5 m"}}, "bearing.slab", "more than a span"),
        ({"bearing": {"material": "steal"}}, "bearing.material", "steel"),
        ({"aggregate_size": "20 cm"}, "aggregate_size", "150 mm"),
    ],
)
def test_impossible_details_are_refused(changes, key, cause):
    (problem,) = problems(with_design(programme(EC4), **changes))
    assert key in str(problem)
    assert cause in str(problem)
