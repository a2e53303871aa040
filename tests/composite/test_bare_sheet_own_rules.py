"""The bare sheet and its details under a laboratory's own numbers. Figures are in kN and m."""

import tempfile

import pytest
from pytest import approx

from sheets import BS, EC4, HOGGING, INTERNAL_BEARING, PSF, SDI, SHEAR, WET, demand, sheet_input, sides
from support import run, write

W = 1.6 * WET + 1.4 * 20 * PSF
# Under SDI, on two spans of 3 m.
IN_HOGGING = 0.125 * W * 3**2 / (0.9 * HOGGING)
WITH_SHEAR = IN_HOGGING**2 + (0.625 * W * 3 / (0.85 * SHEAR)) ** 2
WITH_BEARING = IN_HOGGING + 1.25 * W * 3 / (0.75 * INTERNAL_BEARING)


def under_own(code, rule, numbers, options=None, **design):
    with tempfile.TemporaryDirectory() as folder:
        write(folder, {"extends": code, "rules": {rule: {"numbers": numbers}}}, "own.yaml")
        return run(write(folder, sheet_input("own.yaml", options, **design)))


def test_a_working_area_never_carries_less_than_the_floor_outside_it():
    options = {"construction_load": "working_area"}
    result = under_own(EC4, "construction_load", {"uniform": "0.5 kN/m2"}, options)
    assert demand(result, "sagging") == approx(1.5 * (WET + 0.75) * 3**2 / 8)


def test_without_a_concentrated_load_sdi_takes_the_uniform_one():
    result = under_own(SDI, "construction_load", {"concentrated": "none"}, sheet_spans=2)
    assert demand(result, "sagging") == approx(0.096 * W * 3**2)


@pytest.mark.parametrize(
    ("numbers", "governing"),
    [
        ({"most_sum": 1.25}, (WITH_BEARING, 1.25)),
        ({"most_sum": 3}, (WITH_SHEAR, 1)),
        ({"most_sum": 3, "most_sum_of_squares": "none"}, (WITH_BEARING, 3)),
    ],
)
def test_each_limit_that_is_set_on_the_interaction_applies(numbers, governing):
    assert sides(under_own(SDI, "sheet_interaction", numbers, sheet_spans=2), "interaction") == approx(
        governing
    )


def test_an_interaction_with_no_limit_is_not_assessed():
    result = under_own(SDI, "sheet_interaction", {"most_sum_of_squares": "none"}, sheet_spans=2)
    assert result.status("sheet_interaction") == "not_assessed"


@pytest.mark.parametrize("share", [0.5, 2])
def test_the_effective_span_takes_the_rulesets_share_of_the_sheets_height(share):
    result = under_own(EC4, "effective_span", {"share_of_height": share}, support_width="200 mm")
    L = 3 - 0.2 + share * 0.06
    assert demand(result, "sagging") == approx(1.5 * (WET + 1.5) * L**2 / 8)


def test_a_rule_that_sets_no_least_mesh_asks_for_none():
    result = under_own(EC4, "mesh", {"least": "none"}, mesh={"area": "50 mm2/m"})
    assert result.sides("mesh") == approx((0, 0.05))


def test_a_code_that_cannot_design_transverse_bars_does_not_pass_a_load_above_its_limit():
    load = {"at": "1 m", "imposed": "8 kN", "length": "100 mm", "width": "100 mm"}
    design = {"point_loads": [load], "mesh": {"area": "393 mm2/m"}}
    check = under_own(BS, "transverse_bars", {"most_load": "7.5 kN"}, **design).check("transverse_bars")
    assert check["status"] == "not_assessed"
    assert "does not design them" in check["message"]
