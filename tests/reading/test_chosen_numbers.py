"""Limits that are this project's own choice or general knowledge, with a synthetic case on each side."""

import pytest
from pytest import approx

from programmes import EC4, SDI, programme, series
from support import example, run, with_design

KG_CM2 = 0.0980665


@pytest.mark.parametrize(("longer", "status"), [(550, "fail"), (551, "pass")])
def test_shear_spans_within_a_tenth_of_each_other_are_one_group(longer, status):
    assert run(programme(EC4, series(spans=(500, longer)))).status("groups") == status


def test_sdi_asks_for_its_mesh_each_way():
    assert run(programme(SDI)).conditions()["mesh"].endswith("each way.")


@pytest.mark.parametrize("props", [0, 1])
@pytest.mark.parametrize(("topping", "least"), [(62, 59), (120, 0.00075 * 120 * 1000)])
def test_the_least_mesh_of_sdi_runs_on_over_the_supports(topping, least, props):
    simple_spans = {"position": "end", "design_as": "simple_spans", "depth": f"{58 + topping} mm"}
    for area, status in ((least, "pass"), (least - 0.1, "fail")):
        data = with_design(programme(SDI), props=props, mesh={"area": f"{area} mm2/m"}, **simple_spans)
        assert run(data).status("support_mesh") == status


@pytest.mark.parametrize(("kind", "limit"), [("cold_twisted", 1800), ("hard", 1300)])
def test_only_cold_twisted_steel_is_special_under_sia(kind, limit):
    options = {"ordinary_steel_stress": "1300 kg/cm2"}
    data = example("almendrales") | {"rulesets": [{"id": "sia-162-1951", "options": options}]}
    data["reinforcement"] = {"kind": kind, "yield_strength": "4400 kg/cm2", "tensile_strength": "5500 kg/cm2"}
    data["floor"]["cube_strength"] = "300 kg/cm2"
    assert run(data).sides("steel_stress")[1] == approx(limit * KG_CM2)


@pytest.mark.parametrize(
    ("first", "repeat", "status"),
    [
        (1, 1, "pass"),
        (1.01, 1, "fail"),
        (2, 0, "not_applicable"),
        (2.01, 0, "fail"),
        (2, 0.01, "fail"),
    ],
)
def test_under_lahuerta_a_quarter_may_remain_or_a_half_if_the_repeat_recovers_fully(first, repeat, status):
    data = example("almendrales")
    data["load_test"]["cycles"] = [
        {"load": "225 kg/m2", "deflections": ["4 mm"] * 2, "residuals": [f"{residual} mm"] * 2}
        for residual in (first, repeat)
    ]
    assert run(data, "es-lahuerta").status("recovery", "cycles[1]") == status
